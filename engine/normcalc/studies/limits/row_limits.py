"""The limit of one input in each row of a batch."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from normcalc.evaluation.values import Array, Mask, taken
from normcalc.studies.limits.boundaries import REFUSED, deciding_cell, fallback_point, refine, scanned, turning_points
from normcalc.studies.limits.check_grid import ALL_CHECKS, Cases
from normcalc.studies.limits.multiples import MOST_RETRIES, failing_points, safe_multiples
from normcalc.studies.limits.scans import Scan

FINDINGS = ("highest", "lowest", "all", "none")
HIGHEST, LOWEST, ALL, NONE = range(len(FINDINGS))

_MOST_RUNS_AT_ONCE = 250_000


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

    def put(self, row: int, own: RowLimits) -> None:
        for whole, single in zip(vars(self).values(), vars(own).values(), strict=True):
            whole[row] = single[0]


def row_limits(cases: Cases, scan: Scan, retries: int = MOST_RETRIES) -> RowLimits:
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
        found.put(rows[position], row_limits(_alone(cases, rows[position]), closer, retries - 1))
    return found


def _unrounded_limits(cases: Cases, scan: Scan, is_retried: bool = False) -> RowLimits:
    size = cases.size
    point, finding, cause = np.zeros(size), np.zeros(size, int), np.full(size, REFUSED)
    cells, (is_upper, has_gaps, is_partial) = np.full(size, -1), np.zeros((3, size), bool)
    narrow: dict[int, Array] = {}
    for rows in np.array_split(np.arange(size), 1 + size * len(scan.points) // _MOST_RUNS_AT_ONCE):
        probed, shape = scanned(cases, scan, rows), (len(rows), len(scan.points))
        passes, refused = probed.passes[ALL_CHECKS].reshape(shape), probed.refused.reshape(shape)
        if not is_retried:
            owners, points = turning_points(cases, scan, rows, probed)
            is_met = cases.probe(owners, {scan.item.key: points}).passes[ALL_CHECKS]
            narrow |= {row: points[owners == row] for row in owners[is_met].tolist()}
        cells[rows] = deciding_cell(passes, refused)
        is_upper[rows] = passes[np.arange(len(rows)), cells[rows]]
        point[rows] = scan.points[fallback_point(probed.strain.reshape(shape), passes, refused)]
        unbounded = np.where(passes[:, 0], ALL, NONE)
        finding[rows] = np.where(cells[rows] < 0, unbounded, np.where(is_upper[rows], HIGHEST, LOWEST))
        has_gaps[rows] = passes[:, 0] + (passes[:, 1:] & ~passes[:, :-1]).sum(axis=1) > 1
        is_safe_side = (np.arange(shape[1]) <= cells[rows, None]) == is_upper[rows, None]
        is_safe_side[cells[rows] < 0] = passes[cells[rows] < 0]
        is_unproved = (~passes | probed.is_unassessed.reshape(shape)) & ~refused
        is_partial[rows] = (is_safe_side & is_unproved).any(axis=1)
    exact, beyond = point.copy(), point.copy()
    if len(rows := np.flatnonzero(cells >= 0)):
        edges = refine(cases, scan, rows, np.full(len(rows), ALL_CHECKS), cells[rows], is_upper[rows])
        point[rows], exact[rows], beyond[rows], cause[rows] = edges.safe, edges.exact, edges.beyond, edges.cause
    unrounded = np.where(finding == NONE, np.nan, point)
    found = RowLimits(point, unrounded, exact, beyond, finding, cause, has_gaps, is_partial)
    for row, points in narrow.items():
        found.put(row, _unrounded_limits(_alone(cases, row), scan.with_points(points), True))
    return found


def _alone(cases: Cases, row: int) -> Cases:
    return replace(cases, given={key: taken(value, np.array([row])) for key, value in cases.given.items()}, size=1)
