"""The greatest or least value of a formula along a variable, for all rows at once.

Each piece is scanned, and every peak is then refined by scanning ever closer round it, which needs no smoothness.
Troughs are refined too, since a pole may point either way.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from normcalc.evaluation.lists.list_functions import refused
from normcalc.evaluation.state.scope import Evaluate, Scope
from normcalc.evaluation.values import NAN, Array, Faults, Mask, Rows, Value, faulty, merged, resting_on, returned
from normcalc.expressions import tree

SCAN_POINTS = 49
TOLERANCE = 1e-9
_TIE = 1e-12
_ZOOM_POINTS = 9
_ZOOMS = 18
_POINTS_AT_ONCE = 65_536


@dataclass
class _Curve:
    """Turned so that the extreme is its highest point."""

    node: tree.Extreme
    scope: Scope
    evaluate: Evaluate
    faults: Faults
    weakness: Array

    def heights(self, points: Array, rows: Rows) -> Array:
        """A column of points for each of `rows`."""
        if points.size > _POINTS_AT_ONCE:
            half = len(rows) // 2
            return np.hstack([self.heights(points[:, :half], rows[:half]), self.heights(points[:, half:], rows[half:])])
        flat, owners = points.ravel(), np.broadcast_to(rows, points.shape).ravel()
        with self.scope.sampled(owners) as inner:
            value = self.evaluate(self.node.body, inner.with_locals({self.node.variable: Value(flat)}))
        np.maximum.at(self.weakness, owners, value.weakness)
        size = len(self.weakness)
        self.faults = merged(self.faults, {key: returned(fault, owners, size) for key, fault in value.faults.items()})
        return np.asarray(self.sign * np.broadcast_to(value.data, flat.shape).reshape(points.shape))

    @property
    def sign(self) -> float:
        return 1.0 if self.node.function.endswith("maximum") else -1.0


def find_extreme(node: tree.Extreme, scope: Scope, evaluate: Evaluate) -> Value:
    stated = [evaluate(point, scope) for point in node.points]
    limits = [item for value in stated for item in (value.data if isinstance(value.data, tuple) else (value,))]
    whole, size = resting_on(NAN, [*stated, *limits]), scope.frame.size
    if not limits or faulty(whole.faults).all():
        return refused(node, whole, ~faulty(whole.faults), "the interval has no ends", scope)
    points = np.stack([np.broadcast_to(limit.data, size) for limit in limits])
    whole = refused(node, whole, ~np.isfinite(points[0] + points[-1]), "an end of the interval is infinite", scope)
    whole = refused(node, whole, points[0] > points[-1], "the interval runs backwards", scope)
    points = np.sort(np.clip(np.vstack([points, points[-1:]]), points[0], points[-1]), axis=0)
    # The first piece counts even if it has no length, so that a single point has its value.
    is_piece = ((points[:-1] < points[1:]) | (np.arange(len(limits)) == 0)[:, None]) & ~faulty(whole.faults)
    if not is_piece.any():
        return whole
    curve = _Curve(node, scope, evaluate, whole.faults, np.zeros(size, np.int8))
    rows, start, end = np.nonzero(is_piece)[1], points[:-1][is_piece], points[1:][is_piece]
    place, height, has_pole = _highest(curve.heights, rows, start, end, size)
    data = place if node.function.startswith("arg") else curve.sign * height + 0.0
    value = Value(data, curve.faults, np.maximum(curve.weakness, whole.weakness))
    return refused(node, value, has_pole, "the formula has a pole in the interval", scope)


def _highest(
    heights_at: Callable[[Array, Rows], Array], rows: Rows, start: Array, end: Array, size: int
) -> tuple[Array, Array, Mask]:
    points = _spaced(start, end, SCAN_POINTS)
    heights = heights_at(points, rows)
    scale = np.zeros(size)
    np.fmax.at(scale, rows, np.median(np.abs(heights), axis=0))
    peaks, troughs = _peaks(heights), _peaks(-heights)
    cell, piece = (np.concatenate(pair) for pair in zip(peaks, troughs, strict=True))
    sign, owners = np.repeat([1.0, -1.0], [len(peaks[0]), len(troughs[0])]), rows[piece]
    low, high = points[np.maximum(cell - 1, 0), piece], points[np.minimum(cell + 1, SCAN_POINTS - 1), piece]
    place, height, climbs = _refined(lambda trial: sign * heights_at(trial, owners), low, high)
    has_pole = np.zeros(size, bool)
    has_pole[
        owners[(climbs[1] > climbs[0] / 4) & (climbs[1] > 100 * TOLERANCE * np.fmax(scale[owners], np.abs(height)))]
    ] = True
    place, height, owners = place[sign > 0], height[sign > 0], owners[sign > 0]
    highest, first = np.full(size, -np.inf), np.full(size, np.inf)
    np.fmax.at(highest, owners, height)
    ties = height >= highest[owners] - _TIE * np.fmax(np.abs(highest), scale)[owners]
    np.fmin.at(first, owners[ties], place[ties])
    return first, highest, has_pole


def _spaced(start: Array, end: Array, count: int) -> Array:
    points: Array = start + (end - start) * np.linspace(0, 1, count)[:, None]
    points[-1] = end
    return points


def _peaks(heights: Array) -> tuple[Array, ...]:
    """The ends count, and of a level stretch only its first point."""
    beyond = np.full((1, heights.shape[1]), -np.inf)
    before, after = np.vstack([beyond, heights[:-1]]), np.vstack([heights[1:], beyond])
    return np.nonzero((heights > before) & (heights >= after))


def _refined(heights_at: Callable[[Array], Array], low: Array, high: Array) -> tuple[Array, Array, Array]:
    """Also how much the flank of each peak climbs in the last two thirds of the search: at a pole it never slows."""
    columns, flanks = np.arange(len(low)), []
    place = height = low
    for _ in range(_ZOOMS if len(low) else 0):
        trial = _spaced(low, high, _ZOOM_POINTS)
        heights = np.nan_to_num(heights_at(trial), nan=-np.inf)
        best = np.argmax(heights, axis=0)
        place, height = trial[best, columns], heights[best, columns]
        flanks.append(np.sort(heights, axis=0)[-3])
        low, high = trial[np.maximum(best - 1, 0), columns], trial[np.minimum(best + 1, _ZOOM_POINTS - 1), columns]
    third = _ZOOMS // 3
    return place, height, np.diff(flanks[third - 1 :: third], axis=0) if flanks else np.zeros((2, 0))
