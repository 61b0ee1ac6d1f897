"""Narrowing many brackets at once, each to its root, by Chandrupatla's method (Adv. Eng. Softw. 28, 1997).

SciPy has this method, and the tests hold this against it. But importing `scipy.optimize` takes longer than a whole run.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from normcalc.evaluation.values import Array, Mask, Rows

_TINY, _EPSILON = np.finfo(float).smallest_normal, np.finfo(float).eps
# Enough to halve the widest bracket down to the smallest number.
_MOST_STEPS = 2046


@dataclass(frozen=True)
class Narrowed:
    """`residual` is the height at `root`, and `jump` the difference of heights across the last bracket."""

    root: Array
    residual: Array
    jump: Array
    steps: Array
    has_converged: Mask


def narrowed(height: Callable[[Array, Rows], Array], ends: Array, heights: Array) -> Narrowed:
    """`ends` has a column for each bracket, and `heights` have opposite signs in each.

    `height` takes points and the numbers of their brackets. A bracket in which it gives NaN is given up.
    """
    count = ends.shape[1]
    found = Narrowed(np.empty(count), np.empty(count), np.empty(count), np.zeros(count, int), np.zeros(count, bool))
    live, share = np.arange(count), np.full(count, 0.5)
    # Each is a line of points over a line of heights. The root lies between `newest` and `far`.
    newest, far = np.stack([ends, heights], axis=1)
    for step in range(1, _MOST_STEPS + 1):
        points = newest[0] + share * (far[0] - newest[0])
        trial = np.stack([points, height(points, live)])
        is_same_side = np.sign(trial[1]) == np.sign(newest[1])
        newest, far, dropped = trial, np.where(is_same_side, far, newest), np.where(is_same_side, newest, far)

        root, residual = np.where(np.abs(newest[1]) < np.abs(far[1]), newest, far)
        width, tolerance = np.abs(far[0] - newest[0]), 4 * (_EPSILON * np.abs(root) + _TINY)
        is_lost = np.isnan(trial[1])
        is_found = ~is_lost & ((width < tolerance) | (np.abs(residual) <= _TINY))
        found.root[live], found.residual[live], found.jump[live] = root, residual, np.abs(far[1] - newest[1])
        found.steps[live], found.has_converged[live] = step, is_found

        goes_on = ~(is_found | is_lost)
        if not goes_on.any():
            break
        live, newest, far, dropped = (part[..., goes_on] for part in (live, newest, far, dropped))
        margin = 0.5 * tolerance[goes_on] / width[goes_on]
        share = np.clip(_next_share(newest, far, dropped), margin, 1 - margin)
    return found


def _next_share(newest: Array, far: Array, dropped: Array) -> Array:
    """How far towards `far` to try next: by an inverse parabola where that is monotone, and else half way."""
    (x1, f1), (x2, f2), (x3, f3) = newest, far, dropped
    with np.errstate(all="ignore"):
        along, up = (x1 - x2) / (x3 - x2), (f1 - f2) / (f3 - f2)
        is_monotone = (1 - np.sqrt(1 - along) < up) & (up < np.sqrt(along))
        parabola = f1 / (f1 - f2) * f3 / (f3 - f2) - (x3 - x1) / (x2 - x1) * f1 / (f3 - f1) * f2 / (f2 - f3)
    return np.where(is_monotone, parabola, 0.5)
