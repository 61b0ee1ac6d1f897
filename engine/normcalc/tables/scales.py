"""The axis along which a key is interpolated, such as the curvature for a radius."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from normcalc.expressions import tree
from normcalc.expressions.constants import OPERATORS, constant
from normcalc.expressions.functions import FUNCTIONS
from normcalc.text.errors import Error


@dataclass(frozen=True)
class Scale:
    """Plain arithmetic on the key. It runs in SI: a change of unit only stretches or shifts the axis."""

    formula: tree.Node

    def __call__(self, values: NDArray[np.float64]) -> NDArray[np.float64]:
        return np.asarray(_computed(self.formula, values))


def read_scale(formula: tree.Node, key: str) -> Scale:
    _require_plain(formula, key)
    return Scale(formula)


def _require_plain(node: tree.Node, key: str) -> None:
    if node == tree.Name(key) or constant(node) is not None:
        return
    for child in tree.children(node):
        _require_plain(child, key)
    match node:
        case tree.Binary(operator="*" | "/" | "**"):
            return
        case tree.Call(function="sqrt" | "log" | "ln" | "log10", arguments=(_,)):
            return
    raise Error(f"`along` may be a power, root or logarithm of `{key}`", node.place)


def _computed(node: tree.Node, values: NDArray[np.float64]) -> Any:
    if (value := constant(node)) is not None:
        return np.full(len(values), value)
    match node:
        case tree.Binary():
            return OPERATORS[node.operator](_computed(node.left, values), _computed(node.right, values))
        case tree.Call():
            return FUNCTIONS[node.function].numeric(_computed(node.arguments[0], values))
    return values
