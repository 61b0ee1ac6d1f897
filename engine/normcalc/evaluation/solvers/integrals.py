"""Definite integrals for all rows at once.

The tanh-sinh rule can report success across a kink or a pole, so a piece counts only when it agrees with the sum
of its two parts. A piece that does not is split.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from normcalc.evaluation.frame import Scope
from normcalc.evaluation.values import (
    ERROR,
    NAN,
    Array,
    Faults,
    Mask,
    Rows,
    Value,
    faulty,
    merged,
    resting_on,
    returned,
)
from normcalc.expressions import tree

TOLERANCE = 1e-11
# What rounding leaves of an integrand that is infinite at a limit other than zero.
_LEAST_TOLERANCE = 1e-7
_MOST_SPLITS = 45
_MOST_PIECES = 400
_PIECES_AT_ONCE = 600
# Off centre, so that the two sides of a pole cannot cancel.
_SPLIT_AT = 0.4453
# The fixed rule on a piece of length 1: how far each point is from the start and from the end, and its weight.
_STEP = 1 / 32
_STEPS = _STEP * np.arange(-104, 105)
_SHARES = 1 / (1 + np.exp(-np.pi * np.sinh(_STEPS)))
_RESTS = _SHARES[::-1]
_WEIGHTS = _STEP * np.pi * np.cosh(_STEPS) * _SHARES * _RESTS


def integrate(node: tree.Integral, scope: Scope, evaluate: Callable[[tree.Node, Scope], Value]) -> Value:
    stated = [evaluate(point, scope) for point in node.points]
    limits = [item for value in stated for item in (value.data if isinstance(value.data, tuple) else (value,))]
    whole = resting_on(NAN, [*stated, *limits])
    if faulty(whole.faults).all():
        return whole
    size = scope.frame.size
    points = np.stack([np.broadcast_to(limit.data, size) for limit in limits])
    direction = np.where(points[0] <= points[-1], 1.0, -1.0)
    # A break point outside the limits breaks nothing.
    points = np.sort(np.clip(points, np.minimum(points[0], points[-1]), np.maximum(points[0], points[-1])), axis=0)
    is_piece = (points[:-1] < points[1:]) & ~faulty(whole.faults)
    faults: Faults = whole.faults
    weakness = np.zeros(size, np.int8)

    def integrand(x: Array, owners: Array, low: Array, high: Array) -> Array:
        nonlocal faults
        flat, rows, low, high = (
            np.broadcast_to(part, x.shape).ravel() for part in (x, owners.astype(np.intp), low, high)
        )
        with scope.sampled(rows) as inner:
            value = evaluate(node.body, inner.with_locals({node.variable: Value(flat)}))
        weakness[rows] = np.maximum(weakness[rows], value.weakness)
        is_endless = np.isinf(low) | np.isinf(high)
        margin = np.where(is_endless, 1e-12, 1e-12 * (high - low))
        is_inner = (flat - low > margin) & (high - flat > margin) & (np.abs(flat) < 1e30)
        for key, fault in value.faults.items():
            # The rule also asks at the very ends, with no weight; and a vanishing tail may overflow on its way.
            counts = fault.rows & ((is_inner & ~(is_endless & fault.is_overflow)) | (fault.kind != ERROR))
            if counts.any():
                faults = merged(faults, {key: returned(replace(fault, rows=counts), rows, size)})
        return np.broadcast_to(value.data, flat.shape).reshape(x.shape).astype(float)

    pieces = (np.nonzero(is_piece)[1], points[:-1][is_piece], points[1:][is_piece])
    total, is_unsettled = _adaptive(integrand, *pieces, size, lambda: np.broadcast_to(faulty(faults), size))
    hint = "It may diverge. If it does not, name its kinks, steps and peaks as break points between the limits."
    unsettled = scope.fault(
        node, is_unsettled & ~faulty(faults), lambda row: "the integral does not converge", hint=hint
    )
    return Value(direction * total, merged(faults, unsettled), np.maximum(weakness, whole.weakness))


def _adaptive(
    integrand: Callable[..., Array], rows: Rows, low: Array, high: Array, size: int, has_failed: Callable[[], Array]
) -> tuple[Array, Array]:
    total, scale, doubt = np.zeros(size), np.zeros(size), np.zeros(size)
    for level in range(_MOST_SPLITS):
        if not len(rows):
            break
        middle = _middle(low, high)
        areas, errors = _areas(
            integrand, np.tile(rows, 3), np.concatenate([low, low, middle]), np.concatenate([high, middle, high])
        )
        whole, first, second = areas.reshape(3, -1)
        mismatch = np.abs(whole - first - second) + errors.reshape(3, -1)[1:].sum(axis=0)
        scale = np.maximum(scale, np.bincount(rows, np.nan_to_num(np.abs(first) + np.abs(second)), size))
        is_last = (level == _MOST_SPLITS - 1) | (np.bincount(rows, minlength=size)[rows] > _MOST_PIECES)
        is_done = (mismatch <= TOLERANCE * scale[rows]) | is_last | has_failed()[rows]
        total += np.bincount(rows[is_done], (first + second)[is_done], size)
        doubt += np.bincount(rows[is_done], mismatch[is_done], size)
        rows, low, middle, high = (part[~is_done] for part in (rows, low, middle, high))
        rows, low, high = np.tile(rows, 2), np.concatenate([low, middle]), np.concatenate([middle, high])
    return total, ~(doubt <= _LEAST_TOLERANCE * scale) | ~np.isfinite(total)


def _middle(low: Array, high: Array) -> Array:
    rightwards, leftwards = low + np.maximum(np.abs(low), _SPLIT_AT), high - np.maximum(np.abs(high), _SPLIT_AT)
    endless = np.where(np.isfinite(low), rightwards, np.where(np.isfinite(high), leftwards, _SPLIT_AT))
    return np.where(np.isfinite(high - low), low + _SPLIT_AT * (high - low), endless)


def _areas(integrand: Callable[..., Array], rows: Rows, low: Array, high: Array) -> tuple[Array, Array]:
    """Each with an estimate of its error."""
    areas, errors = np.full((2, len(rows)), np.nan)
    for at in _batches(np.isfinite(low)):
        areas[at], errors[at] = _by_fixed_rule(integrand, rows[at], low[at], high[at])
    for at in _batches(np.isnan(areas)):
        # Its import takes longer than a whole run, so only a piece that is not smooth pays for it.
        from scipy.integrate import tanhsinh

        piece = (rows[at], low[at], high[at])
        found = tanhsinh(integrand, low[at], high[at], args=piece, minlevel=3, maxlevel=5, rtol=1e-13, atol=1e-300)
        areas[at], errors[at] = found.integral, found.error
    return areas, errors


def _batches(is_chosen: Mask) -> list[Rows]:
    chosen = np.flatnonzero(is_chosen)
    return [chosen[start : start + _PIECES_AT_ONCE] for start in range(0, len(chosen), _PIECES_AT_ONCE)]


def _by_fixed_rule(integrand: Callable[..., Array], rows: Rows, low: Array, high: Array) -> tuple[Array, Array]:
    """The tanh-sinh rule at one step. NaN unless twice that step agrees, and the ends add nothing."""
    rows, low, high = rows[:, None], low[:, None], high[:, None]
    with np.errstate(all="ignore"):
        is_endless, length = np.isinf(high), high - low
        points = np.where(_SHARES < 0.5, low + length * _SHARES, high - length * _RESTS)
        points = np.where(is_endless, low + _SHARES / _RESTS, points)
        # A point that rounds to an end would take a value from beyond a step there.
        points = np.clip(points, np.nextafter(low, high), np.nextafter(high, low))
        terms = integrand(points, rows, low, high) * _WEIGHTS * np.where(is_endless, _RESTS**-2, length)
        areas = terms.sum(axis=1)
        errors = np.abs(areas - 2 * terms[:, ::2].sum(axis=1)) + np.abs(terms[:, [0, -1]]).sum(axis=1)
        is_settled = np.isfinite(areas) & (errors <= 1e-13 * np.abs(terms).sum(axis=1))
    return np.where(is_settled, areas, np.nan), errors
