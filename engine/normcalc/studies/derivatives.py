"""Derivatives of one run with respect to several inputs at once.

Arithmetic is differentiated by sympy and chained forward, and a root through its equation. A step that has no symbolic
derivative, such as a look-up, an integral or a procedure, takes differences.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

import numpy as np
import sympy

from normcalc.evaluation.formulas import evaluate
from normcalc.evaluation.lists.comprehensions import turns
from normcalc.evaluation.state.frame import Frame
from normcalc.evaluation.state.scope import Scope
from normcalc.evaluation.values import Array, truth
from normcalc.expressions import tree
from normcalc.expressions.functions import is_straight
from normcalc.expressions.symbolic import to_sympy
from normcalc.expressions.tree import Node
from normcalc.packs.proving.graph import reach
from normcalc.record.provenance import step_of

# An array with an element for each input, or a tuple of them for a list.
Tangent = Any


class NotSymbolic(Exception):
    pass


@lru_cache(maxsize=1024)
def _partials(skeleton: Node, count: int) -> list[Any]:
    symbols = {str(position): sympy.Symbol(f"x{position}", real=True) for position in range(count)}
    expression = to_sympy(skeleton, symbols.__getitem__)
    return [(sympy.diff(expression, symbol), list(symbols.values())) for symbol in symbols.values()]


@dataclass
class Differentiator:
    """`known` starts with the tangents of the inputs. `by_differences` gives the tangent of any value; inside a root's
    equation there is none, since the unknown is held still there."""

    frame: Frame
    size: int
    known: dict[str, Tangent]
    by_differences: Callable[[str], Tangent] | None
    outer: Differentiator | None = None
    moving: set[str] = field(default_factory=set)

    def __post_init__(self) -> None:
        self.moving = reach(self.frame.program.model.readers, self.known)

    def of(self, key: str) -> Tangent:
        if key not in self.known:
            self.known[key] = self._item(key)
        return self.known[key]

    def still(self, data: Any) -> Tangent:
        return tuple(self.still(item.data) for item in data) if isinstance(data, tuple) else np.zeros(self.size)

    def _item(self, key: str) -> Tangent:
        model, step = self.frame.program.model, step_of((self.frame, key))
        item, value = model.items[key], self.frame.value(key)
        if key not in self.moving and self.outer:
            return _widened(self.outer.of(key))
        if key not in self.moving or not step.rules or model.kinds[key].family != "number" or value.faults:
            return self.still(value.data)
        rule = item.rules[min(step.rules)]
        try:
            if item.each or key in model.coupled:
                raise NotSymbolic
            tangent = self.formula(rule.formula, Scope(self.frame, key), {})
            return _scaled(tangent, float(item.unit.factor)) if rule.is_empirical else tangent
        except NotSymbolic:
            if self.by_differences is None:
                raise
            return self.by_differences(key)

    def formula(self, node: Node, scope: Scope, local: Mapping[str, Tangent]) -> Tangent:
        def part(child: Node) -> Tangent:
            return self.formula(child, scope, local)

        match node:
            case tree.Number() | tree.Pi() | tree.Text() | tree.Truth():
                return np.zeros(self.size)
            case tree.Name():
                return _scaled(self.of(node.name), 1 / float(node.stripped.factor) if node.stripped else 1)
            case tree.Local():
                return local[node.name]
            case tree.Branch():
                return part(node.then if truth(evaluate(node.condition, scope))[0] else node.otherwise)
            case tree.Apply():
                function = self.frame.program.model.functions[node.function]
                arguments = dict(zip(function.parameters, node.arguments, strict=True))
                values = {name: evaluate(argument, scope) for name, argument in arguments.items()}
                passed = {name: part(argument) for name, argument in arguments.items()}
                return self.formula(function.body, scope.with_locals(values), passed)
            case tree.ListOf():
                return tuple(map(part, node.items))
            case tree.Index():
                return part(node.sequence)[round(evaluate(node.position, scope).data[0])]
            case tree.Each(is_flat=False):
                walked = zip(turns(node, scope, evaluate)[1], *map(part, node.sequences), strict=True)
                return tuple(
                    self.formula(node.body, inner, {**local, **dict(zip(node.variables, tangents, strict=True))})
                    for inner, *tangents in walked
                    if not node.condition or truth(evaluate(node.condition, inner))[0]
                )
            case tree.Root():
                return self.root(node, scope)
            case _ if is_straight(node):
                return self.arithmetic(node, scope, local)
            case tree.Call(function="sum" | "mean"):
                terms = part(node.arguments[0])
                return sum(terms, np.zeros(self.size)) / (len(terms) if node.function == "mean" else 1)
            case tree.Call(function="min" | "max"):
                chosen = evaluate(replace(node, function=f"arg{node.function}"), scope)
                return part(node.arguments[0])[int(chosen.data[0])]
        raise NotSymbolic

    def arithmetic(self, node: Node, scope: Scope, local: Mapping[str, Tangent]) -> Tangent:
        operands = self.frame.program.kernel(node).operands
        values = [evaluate(operand, scope).data for operand in operands]
        if any(isinstance(value, tuple) or not np.isfinite(value[0]) for value in values):
            raise NotSymbolic

        def skeleton(part: Node) -> Node:
            return tree.Local(str(operands.index(part))) if part in operands else tree.with_children(part, skeleton)

        total = np.zeros(self.size)
        for operand, (partial, symbols) in zip(operands, _partials(skeleton(node), len(operands)), strict=True):
            tangent = self.formula(operand, scope, local)
            if tangent.any():
                total = total + _value_of(partial, symbols, values) * tangent
        return total

    def root(self, node: tree.Root, scope: Scope) -> Array:
        """The unknown is taken as one more input; the equation then says how it must move to stay true."""
        inner = Differentiator(self.frame, self.size + 1, {node.unknown: np.eye(self.size + 1)[-1]}, None, self)
        slopes: Array = inner.formula(node.left, scope, {}) - inner.formula(node.right, scope, {})
        if not slopes[-1]:
            raise NotSymbolic
        return np.asarray(-slopes[:-1] / slopes[-1])


def _value_of(partial: Any, symbols: list[Any], values: list[Array]) -> float:
    if partial.has(sympy.Derivative, sympy.Subs):
        raise NotSymbolic
    point = {symbol: sympy.Float(float(value[0])) for symbol, value in zip(symbols, values, strict=True)}
    slope = partial.xreplace(point)
    if not slope.is_real:
        raise NotSymbolic
    return float(slope)


def _scaled(tangent: Tangent, factor: float) -> Tangent:
    return tuple(_scaled(item, factor) for item in tangent) if isinstance(tangent, tuple) else tangent * factor


def _widened(tangent: Tangent) -> Tangent:
    return tuple(map(_widened, tangent)) if isinstance(tangent, tuple) else np.append(tangent, 0.0)
