"""The limit of one input in each row of a batch."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from normcalc.evaluation.checks import BROKEN
from normcalc.evaluation.values import Array, Mask, Rows, alike_rows
from normcalc.studies.limits.boundaries import REFUSED, deciding_cell, fallback_point, refine_limits
from normcalc.studies.limits.check_grid import Cases, Outcomes
from normcalc.studies.limits.multiples import MOST_RETRIES, failing_points, safe_multiples
from normcalc.studies.limits.outlines import Outline, visit
from normcalc.studies.limits.scans import Scan
from normcalc.studies.limits.taped_cases import taped
from normcalc.text.progress import Advance

FINDINGS = ("highest", "lowest", "all", "none")
HIGHEST, LOWEST, ALL, NONE = range(len(FINDINGS))


@dataclass(frozen=True)
class RowLimits:
    """`point` is the limit; where nothing passes, it is the point at which to show why. `finding` counts in FINDINGS.

    `unrounded` is the limit without regard to the step, or NaN. `exact` and `beyond` are as in `Boundaries`.
    A limit `is_partial` if a deciding check fails or is not assessed somewhere on its safe side.
    """

    point: Array
    unrounded: Array
    exact: Array
    beyond: Array
    finding: Array
    cause: Array
    has_gaps: Mask
    is_partial: Mask

    @staticmethod
    def blank(size: int) -> RowLimits:
        point, unrounded, exact, beyond = np.zeros((4, size))
        has_gaps, is_partial = np.zeros((2, size), bool)
        return RowLimits(
            point, unrounded, exact, beyond, np.zeros(size, int), np.full(size, REFUSED), has_gaps, is_partial
        )

    def put(self, rows: Rows, own: RowLimits) -> None:
        for whole, part in zip(vars(self).values(), vars(own).values(), strict=True):
            whole[rows] = part

    def taken(self, rows: Rows) -> RowLimits:
        return RowLimits(*(whole[rows] for whole in vars(self).values()))


def row_limits(cases: Cases, scan: Scan, advance: Advance) -> tuple[RowLimits, Outcomes]:
    """With a whole run of each row at its point, so that no limit rests on a tape alone."""
    found = _of_distinct_rows(cases, scan, advance)
    outcomes = cases.outcomes({scan.item.key: found.point})
    fails = np.zeros(cases.size, bool)
    for rows, outcome in outcomes:
        fails[rows] = outcome.refused | (outcome.verdict() == BROKEN)
    if not len(doubtful := np.flatnonzero(fails & (found.finding != NONE))):
        return found, outcomes
    found.put(doubtful, searched(cases.only(doubtful), scan))
    return found, cases.outcomes({scan.item.key: found.point})


def _of_distinct_rows(cases: Cases, scan: Scan, advance: Advance) -> RowLimits:
    """Rows that agree in all but the varied input are searched once."""
    given = {key: value for key, value in cases.given.items() if key != scan.item.key}
    firsts, kinds = alike_rows(given.values(), cases.size)
    found, counts = RowLimits.blank(len(firsts)), np.bincount(kinds)
    for rows, group in taped(replace(cases, given=given).only(firsts), scan):
        found.put(rows, searched(group, scan))
        advance(int(counts[rows].sum()))
    return found.taken(kinds)


def searched(cases: Cases, scan: Scan, retries: int = MOST_RETRIES) -> RowLimits:
    found = _unrounded_limits(cases, scan)
    rows = np.flatnonzero(np.isfinite(found.unrounded))
    if not (scan.step and len(rows)):
        return found
    finding, unrounded = found.finding[rows], found.unrounded[rows]
    is_upper = np.where(finding == ALL, unrounded == scan.points[-1], finding == HIGHEST)
    multiples = safe_multiples(cases, scan, rows, unrounded, found.exact[rows], is_upper)
    found.point[rows] = multiples.point
    if (failed := ~multiples.passes).any():
        lost = rows[failed]
        found.finding[lost], found.has_gaps[lost] = NONE, False
        found.point[lost] = failing_points(
            cases, scan, lost, multiples.point[failed], is_upper[failed], found.beyond[lost]
        )
    for position in np.flatnonzero(multiples.is_surprise).tolist() if retries else ():
        closer = scan.with_points(np.array([multiples.point[position], unrounded[position]]))
        found.put(rows[[position]], searched(cases.only(rows[[position]]), closer, retries - 1))
    return found


def _unrounded_limits(cases: Cases, scan: Scan, is_retried: bool = False) -> RowLimits:
    found = RowLimits.blank(cases.size)
    windows: dict[int, Array] = {}
    for rows, positions in cases.visits(scan.points):
        visits = visit(cases, scan, rows, positions)
        own = rows[np.diff(rows, prepend=-1) != 0]
        found.put(own, _from_outline(cases, scan, own, visits.outline()))
        if not is_retried:
            windows |= visits.windows(cases, scan)
    for row, points in windows.items():
        alone = np.array([row])
        found.put(alone, _unrounded_limits(cases.only(alone), scan.with_points(points), True))
    return found


def _from_outline(cases: Cases, scan: Scan, rows: Rows, outline: Outline) -> RowLimits:
    passes, refused, lines = outline.passes, outline.refused, np.arange(len(rows))
    cells = deciding_cell(passes, refused)
    is_bounded, is_upper = cells >= 0, passes[lines, cells]
    finding = np.where(is_bounded, np.where(is_upper, HIGHEST, LOWEST), np.where(passes[:, 0], ALL, NONE))
    has_gaps = passes[:, 0] + (passes[:, 1:] & ~passes[:, :-1]).sum(axis=1) > 1
    is_safe_side = (np.arange(passes.shape[1]) <= cells[:, None]) == is_upper[:, None]
    is_safe_side[~is_bounded] = passes[~is_bounded]
    is_partial = (is_safe_side & (~passes | outline.is_unassessed) & ~refused).any(axis=1)
    point = scan.points[outline.positions[lines, fallback_point(outline.strain, passes, refused)]]
    exact, beyond, cause = point.copy(), point.copy(), np.full(len(rows), REFUSED)
    if len(at := np.flatnonzero(is_bounded)):
        positions = outline.positions[at, cells[at]]
        edges = refine_limits(cases, scan, rows[at], positions, is_upper[at])
        point[at], exact[at], beyond[at], cause[at] = edges.safe, edges.exact, edges.beyond, edges.cause
    unrounded = np.where(finding == NONE, np.nan, point)
    return RowLimits(point, unrounded, exact, beyond, finding, cause, has_gaps, is_partial)
