"""Straight-line arithmetic, compiled from its tree into nested NumPy calls."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from normcalc.evaluation.values import Array
from normcalc.expressions import tree
from normcalc.expressions.constants import OPERATORS, constant
from normcalc.expressions.functions import FUNCTIONS, is_straight
from normcalc.expressions.tree import Node

_COSTLY = ("exp", "log", "sin", "cos", "tan", "atan")
_LEAST_SHARED, _MOST_SHARED = 2048, 48
_NOISE = 1e-15

Arithmetic = Callable[["Repeats", Sequence[Any]], Any]


@dataclass(frozen=True)
class Kernel:
    """`function` takes a `Repeats` and the values of `operands`: the names, branches and calls that it reads."""

    function: Arithmetic
    operands: tuple[Node, ...]


class Repeats:
    """What one frame has computed from long arrays. A sum over wheels asks for the same sine again and again."""

    def __init__(self) -> None:
        self._known: dict[Hashable, tuple[Array, Any]] = {}

    def __call__(self, function: Callable[[Array], Any], argument: Any, name: Hashable = None) -> Any:
        """`name` stands for a function that is made anew for each call."""
        if type(argument) is not np.ndarray or len(argument) < _LEAST_SHARED:
            return function(argument)
        key = (name or function, argument[0], argument[-1])
        known = self._known.get(key)
        if known is None or not (known[0] is argument or np.array_equal(known[0], argument)):
            if len(self._known) >= _MOST_SHARED:
                self._known.clear()
            known = (argument, function(argument))
            # A fault names the quantity that asked.
            if not getattr(known[1], "faults", None):
                self._known[key] = known
        return known[1]


def power(base: Array, exponent: Any) -> Array:
    """The common exponents cost a tenth of a general power."""
    if type(exponent) is float:
        if exponent in (0.25, 0.5):
            return np.sqrt(base if exponent == 0.5 else np.sqrt(base))
        if exponent in (2.0, 3.0, 4.0):
            square: Array = base * base
            return square if exponent == 2 else square * (base if exponent == 3 else square)
    raised: Array = np.power(base, exponent)
    return raised


def balance(*terms: Array) -> Array:
    """A sum whose terms cancel to their last digit is zero, so that 0.3 m - 0.1 m - 0.2 m is not negative."""
    total: Array = reduce(np.add, terms)
    # Mostly the extremes of long arrays rule it out, at a third of the cost.
    if _is_long(total) and max(total.min(), -total.max()) > _NOISE * sum(map(_most, terms)):
        return total
    is_noise = np.abs(total) < _NOISE * reduce(np.maximum, map(np.abs, terms))
    return np.where(is_noise, 0.0, total) if is_noise.any() else total


def _is_long(array: Any) -> bool:
    return not isinstance(array, float) and len(array) >= _LEAST_SHARED


def _most(term: Any) -> float:
    return abs(term) if isinstance(term, float) else float(np.maximum(term.max(), -term.min()))


def compile_kernel(node: Node) -> Kernel:
    """It keeps the author's order and simplifies nothing, so that `x/x` can still fail at zero."""
    positions: dict[Node, int] = {}
    terms = _terms(node)
    if len(terms) == 1 or not any(is_subtracted or _is_negation(term) for is_subtracted, term in terms):
        return Kernel(_compiled(node, positions), tuple(positions))
    parts = [_compiled(tree.Negative(term) if is_subtracted else term, positions) for is_subtracted, term in terms]
    return Kernel(lambda repeats, values: balance(*[part(repeats, values) for part in parts]), tuple(positions))


def _terms(node: Node) -> list[tuple[bool, Node]]:
    """Those of the outermost sum, and whether each is subtracted."""
    terms = []
    while isinstance(node, tree.Binary) and node.operator in ("+", "-") and constant(node) is None:
        terms.append((node.operator == "-", node.right))
        node = node.left
    return [(False, node), *reversed(terms)]


def _is_negation(node: Node) -> bool:
    return isinstance(node, tree.Negative) and constant(node) is None


def _compiled(node: Node, positions: dict[Node, int]) -> Arithmetic:
    """`positions` gathers the operands."""
    if is_straight(node) and (number := constant(node)) is not None and math.isfinite(number):
        fixed = float(number)
        return lambda repeats, values: fixed
    if not is_straight(node) or isinstance(node, tree.Number):
        position = positions.setdefault(node, len(positions))
        return lambda repeats, values: values[position]
    parts = [_compiled(child, positions) for child in tree.children(node)]
    first, last = parts[0], parts[-1]
    if isinstance(node, tree.Binary):
        operate = power if node.operator == "**" else OPERATORS[node.operator]
        return lambda repeats, values: operate(first(repeats, values), last(repeats, values))
    if not isinstance(node, tree.Call):
        return lambda repeats, values: -first(repeats, values)
    function = FUNCTIONS[node.function].numeric
    if node.function in _COSTLY:
        return lambda repeats, values: repeats(function, first(repeats, values))
    return lambda repeats, values: function(*[part(repeats, values) for part in parts])
