"""A tree as a sympy expression."""

from __future__ import annotations

import math
from collections.abc import Callable
from fractions import Fraction
from typing import Any

import sympy

from normcalc.expressions import tree
from normcalc.expressions.constants import OPERATORS
from normcalc.expressions.functions import FUNCTIONS, is_straight
from normcalc.expressions.tree import Node
from normcalc.units.unit import Unit


def exact(amount: float | Fraction) -> Any:
    if isinstance(amount, Fraction):
        return sympy.Rational(amount.numerator, amount.denominator)
    return sympy.Rational(repr(amount)) if math.isfinite(amount) else sympy.oo * int(math.copysign(1, amount))


def in_si(amount: Any, unit: Unit) -> Any:
    return (amount - exact(unit.zero)) * exact(unit.factor)


def _from_si(amount: Any, unit: Unit) -> Any:
    return amount / exact(unit.factor) + exact(unit.zero)


def to_sympy(node: Node, symbol: Callable[[str], Any] = sympy.Symbol) -> Any:
    """The whole formula, with symbols and constants in SI. What sympy has no form for is an undefined function."""
    parts = [to_sympy(child, symbol) for child in tree.children(node)]
    match node:
        case tree.Number():
            return in_si(exact(node.amount), node.unit)
        case tree.Pi():
            return sympy.pi
        case tree.Text():
            return sympy.Symbol(f"'{node.text}'")
        case tree.Truth():
            return sympy.true if node.holds else sympy.false
        case tree.Name():
            return _from_si(symbol(node.name), node.stripped) if node.stripped else symbol(node.name)
        case tree.Local():
            return symbol(node.name)
        case tree.Given():
            return sympy.Symbol(f"given({node.name})")
        case tree.Negative():
            return -parts[0]
        case tree.Binary():
            return OPERATORS[node.operator](*parts)
        case tree.Call() if is_straight(node):
            return FUNCTIONS[node.function].symbolic(sympy, *parts)
        case tree.Compare():
            pairs = zip(parts, parts[1:], node.operators, strict=False)
            return sympy.And(*(sympy.Rel(left, right, sign) for left, right, sign in pairs))
        case tree.Logic():
            return {"and": sympy.And, "or": sympy.Or, "not": sympy.Not}[node.operator](*map(condition, parts))
        case tree.Branch():
            return sympy.Piecewise((parts[1], condition(parts[0])), (parts[2], True))
        case tree.Integral() if len(parts) > 2:
            return sympy.Integral(parts[0], (symbol(node.variable), parts[1], parts[-1]))
    return sympy.Function(_opaque_name(node))(*parts)


def condition(part: Any) -> Any:
    return part if isinstance(part, sympy.logic.boolalg.Boolean) else sympy.Ne(part, 0)


def _opaque_name(node: Node) -> str:
    match node:
        case tree.Call() | tree.Apply():
            return node.function
        case tree.Lookup() | tree.Column():
            return f"{node.table}.{node.column}"
        case tree.Each():
            return "each_" + "_".join(node.variables) + ("_flat" if node.is_flat else "")
        case tree.Slice():
            return "slice" + ("_from" if node.start else "") + ("_to" if node.stop else "")
        case tree.Extreme():
            return f"{node.function}_{node.variable}"
        case tree.At():
            return "at_" + "_".join(node.names)
        case tree.Invoke():
            return "_".join((node.procedure, *node.keywords))
        case tree.Wording():
            return repr((node.en, node.uk))
        case tree.Field():
            return node.part
    return type(node).__name__.lower()
