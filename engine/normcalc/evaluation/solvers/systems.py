"""The one root, in the box of their brackets, of equations that reach each other."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from normcalc.evaluation.lists.list_functions import same_in_all_rows
from normcalc.evaluation.solvers.newton import converge, spread_starts
from normcalc.evaluation.solvers.roots import differs_by_row, solve, trace_root
from normcalc.evaluation.state.scope import Evaluate, Scope
from normcalc.evaluation.values import (
    ERROR,
    NAN,
    Array,
    Faults,
    Rows,
    Value,
    faulty,
    merged,
    only_in,
    resting_on,
    returned,
    truth,
)
from normcalc.expressions import tree
from normcalc.packs.proving.coupling import system_of

_ROWS_AT_ONCE = 1000
_HINT = "The brackets in `between` must together hold exactly one root."


def solve_any(node: tree.Root, scope: Scope, evaluate: Evaluate) -> Value:
    """One equation alone, or with those that it reaches and that reach it."""
    equations = _equations_with(node, scope, evaluate)
    if len(equations) == 1:
        return solve(node, scope, evaluate)
    key = (_System, *map(id, equations))
    if key not in scope.frame.memo:
        scope.frame.memo[key] = _System(equations, replace(scope, step=None), evaluate).solved()
    roots, whole, iterations = scope.frame.memo[key]
    low, high = evaluate(node.low, scope), evaluate(node.high, scope)
    if scope.step is not None and not faulty(whole.faults).all():
        names = [tree.whole_name(equation.unknown) for equation in equations]
        search = {"bracket": [low.data[0], high.data[0]], "iterations": int(iterations[0]), "system": names}
        trace_root(node, scope, evaluate, search)
    return Value(roots[equations.index(node)], whole.faults, whole.weakness)


def _equations_with(node: tree.Root, scope: Scope, evaluate: Evaluate) -> list[tree.Root]:
    """An unknown that is given, or whose case in force is no equation, is not one of them."""
    frame, model = scope.frame, scope.frame.program.model
    name = tree.whole_name(node.unknown)
    if name not in model.coupled:
        return [node]
    equations = {name: node}
    for other in sorted(system_of(name, model.coupled) - {name}):
        key = other + node.unknown.removeprefix(name)
        if frame.supplied(key) is None and frame.supplied(other) is None:
            formula = _formula_in_force(Scope(frame, key), evaluate)
            equations |= {other: formula} if isinstance(formula, tree.Root) else {}
    edges = {key: model.coupled[key].intersection(equations) for key in equations}
    system = system_of(name, edges)
    return [equations[key] for key in model.coupled if key in system]


def _formula_in_force(scope: Scope, evaluate: Evaluate) -> tree.Node | None:
    def holds(test: tree.Node) -> bool:
        value = evaluate(test, scope)
        live = ~faulty(value.faults)
        return bool(same_in_all_rows(Value(truth(value) & live), np.ones(1, bool)))

    item = scope.frame.program.model.items[scope.subject]
    if item.applies_if and not holds(item.applies_if.test):
        return None
    return next((rule.formula for rule in item.rules if rule.when is None or holds(rule.when)), None)


@dataclass
class _System:
    equations: list[tree.Root]
    scope: Scope
    evaluate: Evaluate
    size: int = 1
    faults: Faults = field(default_factory=dict)

    def solved(self) -> tuple[Array, Value, Array]:
        """A line of roots for each unknown; their faults and evidence; the iterations of each row."""
        lows = [self.evaluate(equation.low, self.scope) for equation in self.equations]
        highs = [self.evaluate(equation.high, self.scope) for equation in self.equations]
        whole = resting_on(NAN, [*lows, *highs])
        if any(differs_by_row(equation.unknown, self.scope) for equation in self.equations):
            self.size = self.scope.frame.size
        self.faults = whole.faults
        low, high = (np.stack([np.broadcast_to(end.data, self.size) for end in ends]) for ends in (lows, highs))
        is_valid = (np.isfinite(high - low) & (low < high)).all(axis=0)
        self.refuse("ends", np.arange(self.size), ~is_valid, lambda at: "a bracket is empty or endless")
        roots, iterations = np.full(low.shape, np.nan), np.zeros(self.size, int)
        live = np.flatnonzero(~np.broadcast_to(faulty(self.faults), self.size))
        for rows in (live[at : at + _ROWS_AT_ONCE] for at in range(0, len(live), _ROWS_AT_ONCE)):
            roots[:, rows], iterations[rows] = self.search(rows, low[:, rows], high[:, rows])
        at_root = [] if faulty(self.faults).all() else self.sides(roots, None)
        return roots, Value(NAN, self.faults, resting_on(NAN, [whole, *at_root]).weakness), iterations

    def sides(self, points: Array, rows: Rows | None) -> list[Value]:
        given = {equation.unknown: Value(line) for equation, line in zip(self.equations, points, strict=True)}
        with self.scope.sampled(rows, given) as trial:
            return [self.evaluate(side, trial) for each in self.equations for side in (each.left, each.right)]

    def residuals(self, points: Array, rows: Rows) -> tuple[Array, Faults]:
        """An error only drops its point, and is returned. What is missing or absent is so for the whole row."""
        sides = self.sides(points, rows)
        faults = resting_on(NAN, sides).faults
        pairs = zip(sides[0::2], sides[1::2], strict=True)
        heights = np.stack([np.broadcast_to(left.data - right.data, len(rows)) for left, right in pairs])
        lacking = {key: returned(fault, rows, self.size) for key, fault in faults.items() if fault.kind != ERROR}
        self.faults = merged(self.faults, lacking)
        return np.where(faulty(faults), np.nan, heights), faults

    def search(self, rows: Rows, low: Array, high: Array) -> tuple[Array, Array]:
        starts = spread_starts(len(low))
        count, width = starts.shape[1], high - low
        at = np.repeat(np.arange(len(rows)), count)
        starts = np.tile(starts, len(rows))
        heights, errors = self.residuals(low[:, at] + starts * width[:, at], rows[at])
        by_row = np.abs(heights).reshape(len(low), len(rows), count)
        has_value = np.isfinite(heights).all(axis=0)
        has_no_value = np.bincount(at, has_value) == 0
        errors = only_in(errors, has_no_value[at])
        self.faults = merged(self.faults, {key: returned(fault, rows[at], self.size) for key, fault in errors.items()})
        scale = np.nanmedian(np.where(has_no_value[:, None], 1.0, by_row), axis=2)
        scale = np.where(scale > 0, scale, 1.0)[:, at]

        def residual(points: Array, numbers: Rows) -> Array:
            own = at[numbers]
            found: Array = self.residuals(low[:, own] + points * width[:, own], rows[own])[0] / scale[:, numbers]
            return found

        ends = converge(residual, starts, heights / scale, (-low / width)[:, at])
        found = (low[:, at] + ends.points * width[:, at]).reshape(by_row.shape)
        is_root = ends.is_root.reshape(len(rows), count)
        first, each_row = np.argmax(is_root, axis=1), np.arange(len(rows))
        roots = found[:, each_row, first]
        slack = (1e-6 * np.abs(roots) + 1e-8 * width)[:, :, None]
        is_other = is_root & (np.abs(found - roots[:, :, None]) > slack).any(axis=0)

        def several(row: int) -> str:
            other = found[:, row, np.argmax(is_other[row])]
            return f"the equations have several roots in the brackets: {self.show(roots[:, row])}; {self.show(other)}"

        is_loose = (is_root & ends.is_loose.reshape(is_root.shape)).any(axis=1)
        self.refuse("loose", rows, is_loose, lambda row: f"the equations do not fix the unknowns {self.names}")
        self.refuse("several", rows, is_other.any(axis=1), several)
        self.refuse(
            "none",
            rows,
            ~is_root.any(axis=1),
            lambda row: f"the equations for {self.names} have no root in the brackets",
        )
        return roots, ends.iterations.reshape(is_root.shape)[each_row, first]

    @property
    def names(self) -> str:
        return ", ".join(f"`{tree.whole_name(equation.unknown)}`" for equation in self.equations)

    def show(self, roots: Array) -> str:
        items = [self.scope.frame.program.model.items[equation.unknown] for equation in self.equations]
        pairs = zip(items, roots, strict=True)
        return ", ".join(f"{tree.whole_name(item.name)} = {item.unit.show(root, 4)}" for item, root in pairs)

    def refuse(self, name: str, rows: Rows, is_bad: Any, describe: Callable[[int], str]) -> None:
        """`describe` takes a position in `rows`."""
        bad = is_bad & ~np.broadcast_to(faulty(self.faults), self.size)[rows]
        for fault in self.scope.fault(self.equations[0], bad, describe, hint=_HINT).values():
            self.faults = merged(self.faults, {(self.equations[0].unknown, name): returned(fault, rows, self.size)})
