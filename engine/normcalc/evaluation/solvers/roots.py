"""The one root of an equation in a bracket, for all rows at once.

The bracket is scanned first, because a solver that is handed two ends finds a pole, a step or one of several roots
as readily as the root that was meant.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from normcalc.evaluation.state.scope import Evaluate, Scope
from normcalc.evaluation.values import (
    ERROR,
    NAN,
    Array,
    Fault,
    Faults,
    Mask,
    Rows,
    Value,
    at_row,
    faulty,
    merged,
    resting_on,
    returned,
    varies,
)
from normcalc.expressions import tree
from normcalc.packs.proving.graph import reach
from normcalc.text.errors import first_few
from normcalc.text.numbers import brief
from normcalc.text.words import Words

SCAN_INTERVALS = 48
_POINTS_AT_ONCE = 65_536
_BESIDE_ROOT = np.array([-1, 1])[:, None] * 0.5 * 0.55 ** np.arange(8)
_ZOOMS = 12
_HINT = "The bracket in `between` must hold exactly one root, on a stretch where the equation is continuous."


@dataclass
class _Equation:
    node: tree.Root
    scope: Scope
    evaluate: Evaluate
    size: int
    faults: Faults = field(default_factory=dict)

    def sides(self, points: Array, rows: Rows | None) -> tuple[Value, Value]:
        with replace(self.scope, step=None).sampled(rows, {self.node.unknown: Value(points)}) as trial:
            return self.evaluate(self.node.left, trial), self.evaluate(self.node.right, trial)

    def residual(self, points: Array, rows: Rows) -> Array:
        """`rows` says whose equation each point is for; it may have fewer axes than `points`."""
        if points.ndim == 2 and points.size > _POINTS_AT_ONCE and len(points) > 1:
            step = max(1, _POINTS_AT_ONCE // points.shape[1])
            return np.concatenate([self.residual(points[at : at + step], rows) for at in range(0, len(points), step)])
        flat, owners = points.ravel(), np.broadcast_to(rows, points.shape).ravel()
        is_whole = len(owners) == self.scope.frame.size and (np.diff(owners) == 1).all()
        left, right = self.sides(flat, None if is_whole else owners)
        residual = np.broadcast_to(left.data - right.data, flat.shape)
        if faults := merged(left.faults, right.faults):
            found = {key: returned(self.at_trial(fault, flat), owners, self.size) for key, fault in faults.items()}
            self.faults = merged(self.faults, found)
            residual = np.where(faulty(faults), np.nan, residual)
        return residual.reshape(points.shape)

    def at_trial(self, fault: Fault, points: Array) -> Fault:
        if fault.kind != ERROR:
            return fault

        def describe(row: int) -> Words:
            at = f"{tree.whole_name(self.node.unknown)} = {self.show(at_row(points, row))}"
            return Words(f"the equation has a pole or no value at {at}: {fault.describe(row)}")

        return replace(fault, subject=self.node.unknown, describe=describe)

    def show(self, amount: float, digits: int = 6) -> str:
        return self.scope.frame.program.model.items[self.node.unknown].unit.show(amount, digits)

    def refuse(self, name: str, rows: Rows, is_bad: Mask, describe: Callable[[int], str]) -> None:
        """`describe` takes a position in `rows`."""
        bad = is_bad & ~np.broadcast_to(faulty(self.faults), self.size)[rows]
        for fault in self.scope.fault(self.node, bad, describe, hint=_HINT).values():
            self.faults = merged(self.faults, {(self.node.unknown, name): returned(fault, rows, self.size)})


def solve(node: tree.Root, scope: Scope, evaluate: Evaluate) -> Value:
    low, high = evaluate(node.low, scope), evaluate(node.high, scope)
    whole = resting_on(NAN, (low, high))
    if faulty(whole.faults).all():
        return whole
    equation = _Equation(
        node, scope, evaluate, scope.frame.size if differs_by_row(node.unknown, scope) else 1, whole.faults
    )
    rows = np.flatnonzero(~np.broadcast_to(faulty(whole.faults), equation.size))
    start, end = (np.broadcast_to(value.data, equation.size)[rows] for value in (low, high))
    is_valid = np.isfinite(start) & np.isfinite(end) & (start < end)
    equation.refuse(
        "ends",
        rows,
        ~is_valid,
        lambda at: f"the bracket from {equation.show(start[at])} to {equation.show(end[at])} is empty or endless",
    )
    root, iterations = np.full(equation.size, np.nan), np.zeros(equation.size, int)
    if is_valid.any():
        solved, *found = _find(equation, rows[is_valid], start[is_valid], end[is_valid])
        root[solved], iterations[solved] = found
    if scope.step is not None:
        trace_root(node, scope, evaluate, {"bracket": [low.data[0], high.data[0]], "iterations": int(iterations[0])})
    at_root = equation.sides(root, None) if not faulty(equation.faults).all() else ()
    return Value(root, equation.faults, resting_on(NAN, (whole, *at_root)).weakness)


def differs_by_row(unknown: str, scope: Scope) -> bool:
    """An equation that is the same in all rows is solved once."""
    if scope.frame.size == 1:
        return False
    if tree.is_by_row(unknown):
        return True
    supplied = map(scope.frame.supplied, reach(scope.frame.program.model.reads, [unknown]))
    return any(varies(value) for value in supplied if value)


def _find(equation: _Equation, rows: Rows, start: Array, end: Array) -> tuple[Rows, Array, Array]:
    points = start + (end - start) * np.linspace(0, 1, SCAN_INTERVALS + 1)[:, None]
    points[-1] = end
    heights = np.array(equation.residual(points, rows))
    for edge, inner in ((0, 1), (-1, -2)):
        heights[edge, np.abs(heights[edge]) <= 1e-12 * np.abs(heights[inner])] = 0
    above, below = heights > 0, heights < 0
    crossed = (above[:-1] & below[1:]) | (below[:-1] & above[1:])
    touched = heights == 0
    hidden = _hidden_roots(equation, rows, points, heights, crossed)
    count = crossed.sum(axis=0) + touched.sum(axis=0)

    def bracket(at: int) -> str:
        return f"between {equation.show(start[at])} and {equation.show(end[at])}"

    def several(at: int) -> str:
        x, y = points[:, at], heights[:, at]
        cells = np.flatnonzero(crossed[:, at])
        near = [*(x[cells] - y[cells] * np.diff(x)[cells] / np.diff(y)[cells]), *x[touched[:, at]], hidden[at]]
        near = sorted(place for place in near if not np.isnan(place))
        listed = first_few([equation.show(place, 3) for place in near], 6)
        return f"the equation has several roots {bracket(at)}: it meets or crosses zero near {listed}"

    def none(at: int) -> str:
        ends = f"left minus right is {brief(heights[0, at], 4)} and {brief(heights[-1, at], 4)} (SI) at the ends"
        return f"the equation has no root {bracket(at)}: there is no sign change; {ends}"

    equation.refuse("several", rows, (count > 1) | ~np.isnan(hidden), several)
    equation.refuse("none", rows, count == 0, none)
    live = np.flatnonzero(~np.broadcast_to(faulty(equation.faults), equation.size)[rows])
    cell = np.argmax(crossed, axis=0)[live]
    root, iterations = points[np.argmax(touched, axis=0)[live], live], np.zeros(len(live), int)
    if (is_open := crossed[cell, live]).any():
        at, cell = live[is_open], cell[is_open]
        ends = (points[cell, at], points[cell + 1, at])
        root[is_open], iterations[is_open] = _refine(
            equation, rows[at], ends, (heights[cell, at], heights[cell + 1, at])
        )
    return rows[live], root, iterations


def _hidden_roots(equation: _Equation, rows: Rows, points: Array, heights: Array, crossed: Mask) -> Array:
    """Where a dip towards zero between scan points hides a pair of roots; NaN for a row with none."""
    hidden, size = np.full(len(rows), np.nan), np.abs(heights)
    dips = (size[1:-1] < size[:-2]) & (size[1:-1] <= size[2:]) & ~(crossed[:-1] | crossed[1:]) & (size[1:-1] > 0)
    if not dips.any():
        return hidden
    cell, at = np.nonzero(dips)
    low, high, sign, scale = points[cell, at], points[cell + 2, at], np.sign(heights[cell, at]), size[cell, at]
    columns = np.arange(len(at))
    for _ in range(_ZOOMS):
        trial = low + (high - low) * np.linspace(0, 1, 9)[:, None]
        values = sign * equation.residual(trial, rows[at])
        lowest = np.argmin(np.nan_to_num(values, nan=np.inf), axis=0)
        is_root = values[lowest, columns] <= 1e-13 * scale
        hidden[at[is_root]] = trial[lowest, columns][is_root]
        low, high = trial[np.maximum(lowest - 1, 0), columns], trial[np.minimum(lowest + 1, 8), columns]
    return hidden


def _refine(
    equation: _Equation, rows: Rows, ends: tuple[Array, Array], heights: tuple[Array, Array]
) -> tuple[Array, Array]:
    from scipy.optimize.elementwise import find_root

    found: Any = find_root(lambda x, owners: equation.residual(x, owners.astype(np.intp)), ends, args=(rows,))
    root, residual, scale = found.x, np.abs(found.f_x), np.maximum(*np.abs(heights))
    jump = np.abs(found.f_bracket[1] - found.f_bracket[0])

    def near(at: int) -> str:
        return f"{tree.whole_name(equation.node.unknown)} = {equation.show(root[at])}"

    equation.refuse(
        "pole", rows, residual > 1e3 * scale, lambda at: f"the equation has a pole at {near(at)}, not a root"
    )
    is_step = (residual > 1e-7 * scale) & found.success
    equation.refuse(
        "step",
        rows,
        is_step,
        lambda at: f"the equation steps across zero at {near(at)}, by {brief(jump[at], 4)} (SI), and has no root there",
    )
    equation.refuse("slow", rows, ~found.success, lambda at: f"the solver did not converge near {near(at)}")
    # Roots close together look like one from the scan, so the signs on either side are tested at finer distances.
    beside = np.clip(root + _BESIDE_ROOT.reshape(-1, 1) * (ends[1] - ends[0]), *ends)
    expected = np.repeat(np.sign(heights), _BESIDE_ROOT.shape[1], axis=0)
    is_crowded = (expected * equation.residual(beside, rows) < -1e-9 * scale).any(axis=0)
    equation.refuse("crowded", rows, is_crowded, lambda at: f"the equation has several roots close to {near(at)}")
    return root, found.nit


def trace_root(node: tree.Root, scope: Scope, evaluate: Evaluate, search: dict[str, Any]) -> None:
    """Once the root has its place in the frame, evaluate the equation there for the record."""

    def at_root() -> None:
        if scope.step is not None and not faulty(scope.frame.value(node.unknown).faults).all():
            left, right = (float(evaluate(side, scope).data[0]) for side in (node.left, node.right))
            scope.step.reads.pop(node.unknown, None)
            scope.step.solver = search | {"left": left, "right": right}

    scope.frame.shared.afterwards.append(at_root)
