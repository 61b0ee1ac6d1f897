"""Parts of a formula that are known when it loads."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from fractions import Fraction
from typing import Any

from normcalc.expressions.tree import Binary, Negative, Node, Number, Pi
from normcalc.text.errors import Error

MOST_EXPONENT = 1000

OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": operator.pow,
}


def constant(node: Node) -> float | None:
    """The SI value of arithmetic on bare constants; None if anything else is in it."""
    match node:
        case Number():
            return node.unit.to_si(node.amount)
        case Pi():
            return math.pi
        case Negative() if (operand := constant(node.operand)) is not None:
            return -operand
        case Binary() if (right := constant(node.right)) is not None and (left := constant(node.left)) is not None:
            try:
                value = OPERATORS[node.operator](left, right)
            except ZeroDivisionError:
                raise Error("this divides by zero", node.place) from None
            except OverflowError:
                value = math.inf
            if isinstance(value, complex) or not math.isfinite(value):
                problem = "the root of a negative number" if isinstance(value, complex) else "too large a number"
                raise Error(f"this is {problem}", node.place)
            return float(value)
    return None


def rational(node: Node) -> Fraction | None:
    """The exact value of an exponent as written, so that 0.1 + 0.2 is 0.3."""
    match node:
        case Number() if not node.unit.powers and math.isfinite(node.amount):
            return Fraction(repr(node.amount))
        case Negative() if (operand := rational(node.operand)) is not None:
            return -operand
        case Binary() if (left := rational(node.left)) is not None and (right := rational(node.right)) is not None:
            too_long = max(abs(left.numerator), left.denominator) > 1e30 or abs(right) > 16
            if node.operator == "**" and (right.denominator != 1 or too_long):
                return None
            if (node.operator == "/" and not right) or (node.operator == "**" and not left and right < 0):
                raise Error("this divides by zero", node.place)
            return Fraction(OPERATORS[node.operator](left, right))
    return None
