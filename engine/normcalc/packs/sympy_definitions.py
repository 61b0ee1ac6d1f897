"""The whole definition of a quantity as one sympy expression."""

from __future__ import annotations

from typing import Any

import sympy

from normcalc.expressions import tree
from normcalc.expressions.symbolic import condition, in_si, to_sympy
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item, Model, Rule
from normcalc.text.errors import Error


def inlined(model: Model, node: Node, arguments: dict[str, Node] | None = None) -> Node:
    """The tree with each call of a pack's function replaced by its body."""
    if isinstance(node, tree.Local) and arguments and node.name in arguments:
        return arguments[node.name]
    node = tree.with_children(node, lambda child: inlined(model, child, arguments))
    if isinstance(node, tree.Apply):
        function = model.functions[node.function]
        # A function with a variable of its own could capture a name in its arguments.
        if not any(isinstance(part, tree.Each | tree.Integral | tree.Extreme) for part in tree.walk(function.body)):
            return inlined(model, function.body, dict(zip(function.parameters, node.arguments, strict=True)))
    return node


def rule_expression(model: Model, item: Item, rule: Rule) -> Any:
    formula = inlined(model, rule.formula)
    if isinstance(formula, tree.Root):
        return sympy.Eq(to_sympy(formula.left), to_sympy(formula.right), evaluate=False)
    expression = to_sympy(formula)
    return in_si(expression, item.unit) if rule.is_empirical else expression


def item_expression(model: Model, item: Item) -> Any:
    """An input is its own symbol, a root its equation, and alternative cases a Piecewise."""
    if not item.rules:
        return sympy.Symbol(item.name)
    try:
        pieces = [
            (rule_expression(model, item, rule), condition(to_sympy(rule.when)) if rule.when else True)
            for rule in item.rules
        ]
        return pieces[0][0] if pieces[0][1] is True else sympy.Piecewise(*pieces)
    except (TypeError, ValueError, AttributeError) as error:
        raise Error(f"sympy has no form for `{item.name}`: {error}") from None
