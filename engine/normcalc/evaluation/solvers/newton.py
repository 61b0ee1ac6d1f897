"""Newton's method in the unit box, from many starts at once. Points are columns, and none depends on another."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from normcalc.evaluation.values import Array, Mask, Rows

TOLERANCE = 1e-9
_MOST_ITERATIONS = 80
_SHARES = (1.0, 0.5, 0.25, 0.1, 0.03, 0.01, 0.001)
# Differences give the slopes to about 1e-7, so equations that are this near to dependent cannot be told from it.
_LEAST_INDEPENDENCE = 1e-6

# The scaled residuals at points, given the number of each point's start. NaN where they have no value.
Residual = Callable[[Array, Rows], Array]


@dataclass(frozen=True)
class Ends:
    """Where each start has led."""

    points: Array
    is_root: Mask
    is_loose: Mask  # the equations do not fix the unknowns there
    iterations: Array


def spread_starts(unknowns: int) -> Array:
    """The centre, then an additive sequence whose steps are powers of the generalised golden ratio."""
    ratio = max(np.roots([1, *[0] * (unknowns - 1), -1, -1]).real)
    steps = np.round(ratio ** -np.arange(1.0, unknowns + 1), 9)
    starts: Array = (0.5 + steps[:, None] * np.arange(16 * unknowns)) % 1
    return starts


def converge(residual: Residual, starts: Array, heights: Array, origin: Array) -> Ends:
    """`heights` are the residuals at the starts. `origin` is where each unknown is zero, which sets its differences."""
    points, heights, count = starts.copy(), heights.copy(), starts.shape[1]
    stride, is_loose, iterations = np.full(count, np.inf), np.zeros(count, bool), np.zeros(count, int)
    moving = np.flatnonzero(np.isfinite(heights).all(axis=0))
    for _ in range(_MOST_ITERATIONS):
        if not len(moving):
            break
        slopes = _slopes(residual, points[:, moving], heights[:, moving], moving, origin[:, moving])
        step, is_loose[moving] = _newton_step(slopes, heights[:, moving])
        stride[moving] = np.abs(step).max(axis=0)
        iterations[moving] += 1
        is_settled = (np.abs(step) <= 1e-14 * np.abs(points[:, moving] - origin[:, moving])).all(axis=0)
        moving = _advance(residual, points, heights, moving[~is_settled], step[:, ~is_settled])
    is_root = (np.abs(heights) <= TOLERANCE).all(axis=0) & (stride <= TOLERANCE)
    return Ends(points, is_root, is_loose, iterations)


def _slopes(residual: Residual, points: Array, heights: Array, numbers: Rows, origin: Array) -> Array:
    """By point, equation and unknown. Each difference is taken inwards, or outwards where that has no value."""
    size = len(points)
    nudge = np.clip(1e-7 * np.abs(points - origin), 1e-11, 1e-5) * np.where(points > 0.5, -1, 1)

    def along(nudges: Array) -> Array:
        trial = points[:, None, :] + np.eye(size)[:, :, None] * nudges[None]
        moved = residual(trial.reshape(size, -1), np.tile(numbers, size)).reshape(size, size, -1)
        return np.asarray(np.moveaxis((moved - heights[:, None, :]) / nudges[None], 2, 0))

    slopes = along(nudge)
    if not np.isfinite(slopes).all():
        slopes = np.where(np.isfinite(slopes), slopes, along(-nudge))
    return np.where(np.isfinite(slopes), slopes, 0.0)


def _newton_step(slopes: Array, heights: Array) -> tuple[Array, Mask]:
    """The shortest step where the slopes are singular, so that loose equations still come to a root."""
    by_equation = _lengths(slopes, 2)
    by_unknown = _lengths(slopes / by_equation, 1)
    left, singular, right = np.linalg.svd(slopes / by_equation / by_unknown)
    is_kept = singular > _LEAST_INDEPENDENCE
    projected = (left * (heights.T[:, :, None] / by_equation)).sum(axis=1)
    shares = np.where(is_kept, projected / np.where(is_kept, singular, 1), 0)
    step = -(right * shares[:, :, None]).sum(axis=1) / by_unknown[:, 0]
    return step.T, np.asarray(~is_kept.all(axis=1))


def _lengths(slopes: Array, axis: int) -> Array:
    lengths = np.abs(slopes).max(axis=axis, keepdims=True)
    return np.where(lengths > 0, lengths, 1.0)


def _advance(residual: Residual, points: Array, heights: Array, numbers: Rows, step: Array) -> Rows:
    """Move each point by the longest share of its step that lowers the residuals. Returns those that moved."""
    moved = [numbers[:0]]
    for share in _SHARES:
        if not len(numbers):
            break
        trial = np.clip(points[:, numbers] + share * step, 0, 1)
        found = residual(trial, numbers)
        is_lower = (found**2).sum(axis=0) < (heights[:, numbers] ** 2).sum(axis=0)
        points[:, numbers[is_lower]], heights[:, numbers[is_lower]] = trial[:, is_lower], found[:, is_lower]
        moved.append(numbers[is_lower])
        numbers, step = numbers[~is_lower], step[:, ~is_lower]
    return np.concatenate(moved)
