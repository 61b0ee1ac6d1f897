"""Where passing turns to failing along a scan, for many cases at once."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from normcalc.evaluation.checks import BROKEN
from normcalc.evaluation.values import Array, Mask, Rows
from normcalc.studies.limits.check_grid import ALL_CHECKS, Cases, Probed
from normcalc.studies.limits.scans import Scan

DIGITS = 4
REFUSED = -1
_HALVINGS = 32
_FEW_BOUNDARIES = 400


@dataclass(frozen=True)
class Boundaries:
    """`safe` is `exact` rounded to the passing side and tested there. `cause` is the check beyond it, or REFUSED."""

    exact: Array
    safe: Array
    cause: Array
    beyond: Array


def scanned(cases: Cases, scan: Scan, rows: Rows) -> Probed:
    """Point after point for each case in turn."""
    return cases.probe(np.repeat(rows, len(scan.points)), {scan.item.key: np.tile(scan.points, len(rows))}, True)


def deciding_cell(passes: Mask, refused: Mask) -> Array:
    """For each line of a scan, the cell whose boundary is the limit; -1 if there is no boundary.

    It is the first boundary seen from the end that passes, so a passing stretch beyond a gap never sets the limit. A
    boundary set by a check goes before one where the method stops applying.
    """
    if passes.shape[1] < 2:
        return np.full(len(passes), -1)
    turns = passes[:, :-1] != passes[:, 1:]
    by_check = turns & ~(refused[:, :-1] | refused[:, 1:])
    lines, last = np.arange(len(passes)), passes.shape[1] - 1
    starts_well = passes[lines, np.argmin(refused, axis=1)]
    ends_well = passes[lines, last - np.argmin(refused[:, ::-1], axis=1)]
    downward = ends_well & ~starts_well
    upper, lower = turns & passes[:, :-1], turns & passes[:, 1:]
    cell = np.where(
        downward | ~upper.any(axis=1), last - 1 - np.argmax(lower[:, ::-1], axis=1), np.argmax(upper, axis=1)
    )
    other = np.argmax(lower, axis=1)
    # With one passing stretch that a refusal ends, it is its other end that a check sets.
    is_swapped = (turns.sum(axis=1) == 2) & ~by_check[lines, cell] & by_check[lines, other]
    return np.where(turns.any(axis=1), np.where(is_swapped, other, cell), -1)


def fallback_point(strain: Array, passes: Mask, refused: Mask) -> Array:
    """With no boundary: the less favourable end where all points pass, and the best point where none does."""
    worse_end = np.where(strain[:, 0] > strain[:, -1], 0, passes.shape[1] - 1)
    best = np.argmin(np.where(refused, np.inf, np.clip(strain, -1e300, 1e300)), axis=1)
    return np.where(passes[:, 0], worse_end, best)


def refine(cases: Cases, scan: Scan, rows: Rows, lines: Rows, cells: Rows, is_upper: Mask) -> Boundaries:
    """`lines` says which check each boundary is of, or ALL_CHECKS."""
    good, bad = scan.points[cells + ~is_upper], scan.points[cells + is_upper]
    first_good, columns = good, np.arange(len(rows))

    def passes(points: Array) -> Mask:
        tried = np.rint(points) if scan.item.is_integer else points
        probed = cases.probe(np.tile(rows, len(points)), {scan.item.key: tried.ravel()})
        return probed.passes[np.tile(lines, len(points)), np.arange(points.size)].reshape(points.shape)

    # A few boundaries are cut into sixteen at a time, since a run costs the same for one row as for some thousands.
    halvings = 4 if len(rows) < _FEW_BOUNDARIES and not cases.program.model.procedures else 1
    for _ in range(_HALVINGS // halvings):
        if scan.item.is_integer and (np.abs(np.rint(bad) - np.rint(good)) <= 1).all():
            break
        shares = np.linspace(0, 1, 2**halvings + 1)[:, None]
        with np.errstate(invalid="ignore"):
            points = np.where(np.isfinite(bad - good), good + (bad - good) * shares, np.where(shares < 1, good, bad))
        points[0], points[-1] = good, bad
        turn = np.argmin(np.vstack([passes(points[1:-1]), np.zeros(len(rows), bool)]), axis=0)
        good, bad = points[turn, columns], points[turn + 1, columns]
    if scan.item.is_integer:
        good, bad = np.rint(good), np.rint(bad)
    safe, is_settled = good.copy(), np.isinf(good) | scan.item.is_integer
    for digits in range(DIGITS, 13, 2):
        if is_settled.all():
            break
        # The boundary itself may be a round number, which then lies just beyond `good`.
        candidates = np.array(
            [_rounded(scan, end, is_upper, digits, first_good) for end in (np.where(np.isinf(bad), good, bad), good)]
        )
        for candidate, is_safe in zip(candidates, passes(candidates), strict=True):
            safe[is_safe & ~is_settled] = candidate[is_safe & ~is_settled]
            is_settled |= is_safe
    beyond = cases.probe(rows, {scan.item.key: bad}, True)
    weight = np.where((beyond.states == BROKEN) & beyond.deciding[:, None], np.fmax(beyond.utilisations, 1), 0)
    cause = np.where(lines == ALL_CHECKS, np.argmax(weight, axis=0) if len(weight) else REFUSED, lines)
    return Boundaries(good, safe, np.where(beyond.refused, REFUSED, cause), bad)


def turning_points(cases: Cases, scan: Scan, rows: Rows, probed: Probed) -> tuple[Rows, Array]:
    """More points to scan, with their rows: two checks that turn between the same two points may both be met there."""
    passes = probed.passes.reshape(-1, len(rows), len(scan.points))
    turns = passes[..., :-1] != passes[..., 1:]
    # Only where one check stops being met as another starts.
    opposed = (turns & passes[..., :-1])[:-1][probed.deciding].any(axis=0)
    opposed &= (turns & passes[..., 1:])[:-1][probed.deciding].any(axis=0)
    lines, at, cells = np.nonzero(turns[:-1] & opposed)
    if not len(lines):
        return rows[:0], np.empty(0)
    return rows[at], refine(cases, scan, rows[at], lines, cells, passes[lines, at, cells]).exact


def _rounded(scan: Scan, points: Array, is_down: Mask, digits: int, nearby: Array) -> Array:
    unit = scan.item.unit
    amounts = np.nan_to_num(unit.from_si(points), posinf=0, neginf=0)
    # Near zero, significant digits would only describe the last step of the search.
    size = np.maximum(np.abs(amounts), 1e-3 * np.abs(np.nan_to_num(unit.from_si(nearby), posinf=0)))
    places = digits - 1 - np.floor(np.log10(np.where(size > 0, size, 1)))
    up, down = 10.0 ** np.maximum(places, 0), 10.0 ** np.maximum(-places, 0)
    scaled = amounts * up / down
    rounded: Array = np.where(is_down, np.floor(scaled), np.ceil(scaled)) * down / up + 0.0
    return unit.to_si(rounded)
