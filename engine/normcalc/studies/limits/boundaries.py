"""Where passing turns to failing along a scan, for many cases at once."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from normcalc.evaluation.checks import BROKEN
from normcalc.evaluation.values import Array, Mask, Rows
from normcalc.studies.limits.check_grid import ALL_CHECKS, Cases, Passes, Probed
from normcalc.studies.limits.scans import Scan

DIGITS = 4
REFUSED = -1
_HALVINGS, _FIRST_HALVINGS = 32, 12


@dataclass(frozen=True)
class Boundaries:
    """`safe` is `exact` rounded to the passing side and tested there. `cause` is the check beyond it, or REFUSED.

    One `is_plain` if a closer look could change neither `safe`, nor its multiple of the step, nor `cause`.
    """

    exact: Array
    safe: Array
    cause: Array
    beyond: Array
    is_plain: Mask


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


def strain_rank(strain: Array, refused: Mask) -> Array:
    """Least at the best point. A refused one comes after all others."""
    return np.where(refused, np.inf, np.clip(strain, -1e300, 1e300))


def fallback_point(strain: Array, passes: Mask, refused: Mask) -> Array:
    """With no boundary: the less favourable end where all points pass, and the best point where none does."""
    worse_end = np.where(strain[:, 0] > strain[:, -1], 0, passes.shape[1] - 1)
    best = np.argmin(strain_rank(strain, refused), axis=1)
    return np.where(passes[:, 0], worse_end, best)


def refine(
    cases: Cases, scan: Scan, rows: Rows, lines: Rows, cells: Rows, is_upper: Mask, halvings: int = _HALVINGS
) -> Boundaries:
    """`lines` says which check each boundary is of, or ALL_CHECKS."""
    passes = _passing(cases, scan, rows, lines)
    first_good, first_bad = scan.points[cells + ~is_upper], scan.points[cells + is_upper]
    # A cell is cut into sixteen at a time, which finds most gaps within it, unless each run is a procedure's.
    at_once = 1 if cases.program.model.procedures else 4
    good, bad = first_good, first_bad
    for _ in range(halvings // at_once):
        if scan.item.is_integer and (np.abs(np.rint(bad) - np.rint(good)) <= 1).all():
            break
        good, bad = _narrowed(passes, good, bad, 2**at_once)
    if scan.item.is_integer:
        good, bad = np.rint(good), np.rint(bad)
    safe, is_round = _safe(passes, scan, good, bad, is_upper, first_good)
    beyond = cases.probe(rows, {scan.item.key: bad}, True)
    is_broken = (beyond.states == BROKEN) & beyond.deciding[:, None]
    weight = np.where(is_broken, np.fmax(beyond.utilisations, 1), 0)
    cause = np.where(lines == ALL_CHECKS, np.argmax(weight, axis=0) if len(weight) else REFUSED, lines)
    # A refusal hides the checks, and one may fail just before it.
    has_one_cause = (is_broken.sum(axis=0) == 1) & ~beyond.refused
    is_plain = is_round & has_one_cause & ~scan.has_multiple_between(good, bad)
    return Boundaries(good, safe, np.where(beyond.refused, REFUSED, cause), bad, is_plain)


def refine_limits(cases: Cases, scan: Scan, rows: Rows, cells: Rows, is_upper: Mask) -> Boundaries:
    """Where a case stops passing. `exact` and `beyond` are only as close as the rounded limit and its cause need."""
    lines = np.full(len(rows), ALL_CHECKS)
    if scan.item.is_integer:
        return refine(cases, scan, rows, lines, cells, is_upper)
    edges = refine(cases, scan, rows, lines, cells, is_upper, _FIRST_HALVINGS)
    if len(at := np.flatnonzero(~edges.is_plain)):
        closer = refine(cases, scan, rows[at], lines[at], cells[at], is_upper[at])
        for whole, part in zip(vars(edges).values(), vars(closer).values(), strict=True):
            whole[at] = part
    return edges


def _passing(cases: Cases, scan: Scan, rows: Rows, lines: Rows) -> Passes:
    def own_checks_pass(points: Array) -> Mask:
        probed = cases.probe(np.tile(rows, len(points)), {scan.item.key: points.ravel()})
        return probed.passes[np.tile(lines, len(points)), np.arange(points.size)].reshape(points.shape)

    passes = cases.passing(rows, scan.item.key) if (lines == ALL_CHECKS).all() else own_checks_pass
    return (lambda points: passes(np.rint(points))) if scan.item.is_integer else passes


def _narrowed(passes: Passes, good: Array, bad: Array, parts: int) -> tuple[Array, Array]:
    """The first of so many parts, from `good` on, that ends in a failure."""
    shares = np.linspace(0, 1, parts + 1)[:, None]
    with np.errstate(invalid="ignore"):
        points = good + (bad - good) * shares
        is_endless = ~np.isfinite(bad - good)
    points[:, is_endless] = good[is_endless]
    points[0], points[-1] = good, bad
    turn, has_passed = np.zeros(len(good), np.intp), np.ones(len(good), bool)
    for line in passes(points[1:-1]):
        has_passed &= line
        turn += has_passed
    columns = np.arange(len(good))
    return points[turn, columns], points[turn + 1, columns]


def _safe(passes: Passes, scan: Scan, good: Array, bad: Array, is_upper: Mask, nearby: Array) -> tuple[Array, Mask]:
    """The round number that passes nearest to each boundary, and whether all from `good` to `bad` rounds to it."""
    safe, is_settled = good.copy(), np.isinf(good) | scan.item.is_integer
    is_round = np.zeros(len(good), bool)
    for digits in range(DIGITS, 13, 2):
        if is_settled.all():
            break
        # The boundary itself may be a round number, which then lies just beyond `good`.
        ends = (np.where(np.isinf(bad), good, bad), good)
        candidates = np.array([_rounded(scan, end, is_upper, digits, nearby) for end in ends])
        for candidate, is_safe in zip(candidates, passes(candidates), strict=True):
            safe = np.where(is_safe & ~is_settled, candidate, safe)
            is_settled |= is_safe
        if digits == DIGITS:
            is_round = is_settled & (candidates[0] == candidates[1])
    return safe, is_round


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
