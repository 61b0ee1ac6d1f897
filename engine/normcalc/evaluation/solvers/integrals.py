"""Definite integrals for all rows at once.

SciPy's tanh-sinh rule can report success across a kink or a pole, so a piece counts only when it agrees with the sum
of its two parts. A piece that does not is split.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from normcalc.evaluation.state.scope import Scope
from normcalc.evaluation.values import ERROR, NAN, Array, Faults, Rows, Value, faulty, merged, resting_on, returned
from normcalc.expressions import tree

TOLERANCE = 1e-11
# What rounding leaves of an integrand that is infinite at a limit other than zero.
_LEAST_TOLERANCE = 1e-7
_MOST_SPLITS = 45
_MOST_PIECES = 400
_PIECES_AT_ONCE = 600
# Off centre, so that the two sides of a pole cannot cancel.
_SPLIT_AT = 0.4453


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
    from scipy.integrate import tanhsinh

    found: list[Any] = []
    for start in range(0, len(rows), _PIECES_AT_ONCE):
        owners, a, b = (part[start : start + _PIECES_AT_ONCE] for part in (rows, low, high))
        found.append(tanhsinh(integrand, a, b, args=(owners, a, b), minlevel=3, maxlevel=5, rtol=1e-13, atol=1e-300))
    return np.concatenate([part.integral for part in found]), np.concatenate([part.error for part in found])
