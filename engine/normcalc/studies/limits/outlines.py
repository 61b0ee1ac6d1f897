"""What a scan finds in each of many cases, without the points at which nothing changes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from normcalc.evaluation.values import Array, Mask, Rows
from normcalc.studies.limits.boundaries import refine, strain_rank
from normcalc.studies.limits.check_grid import ALL_CHECKS, Cases, Probed
from normcalc.studies.limits.scans import Scan


@dataclass(frozen=True)
class Outline:
    """A line for each case: the two ends of the scan, both sides of each change, and the point of least strain.

    `positions` count in the scan's points. A short line is filled up with its last point.
    """

    positions: Rows
    passes: Mask
    refused: Mask
    is_unassessed: Mask
    strain: Array


@dataclass(frozen=True)
class Visits:
    """The points that were looked at, case after case, and what was found there."""

    rows: Rows
    positions: Rows
    probed: Probed

    def outline(self) -> Outline:
        probed = self.probed
        passes, refused, strain = probed.passes[ALL_CHECKS], probed.refused, probed.strain
        is_unassessed = probed.is_unassessed & ~refused
        is_first = np.diff(self.rows, prepend=-1) != 0
        lines = np.cumsum(is_first) - 1
        rank = strain_rank(strain, refused)
        is_least = rank == np.minimum.reduceat(rank, np.flatnonzero(is_first))[lines]
        changes = is_first.copy()
        for mark in (passes, refused, is_unassessed, is_least):
            changes[1:] |= mark[1:] != mark[:-1]
        kept = np.flatnonzero(changes | np.roll(changes, -1))
        counts = np.bincount(lines[kept])
        starts = np.cumsum(counts) - counts
        at = kept[starts[:, None] + np.minimum(np.arange(counts.max()), counts[:, None] - 1)]
        return Outline(self.positions[at], passes[at], refused[at], is_unassessed[at], strain[at])

    def windows(self, cases: Cases, scan: Scan) -> dict[int, Array]:
        """More points to scan, by row: two checks that turn between the same two points may both be met there."""
        passes, deciding = self.probed.passes[:ALL_CHECKS], self.probed.deciding
        is_cell = (np.diff(self.rows) == 0) & (np.diff(self.positions) == 1)
        stops, starts = passes[:, :-1] & ~passes[:, 1:], ~passes[:, :-1] & passes[:, 1:]
        is_opposed = is_cell & stops[deciding].any(axis=0) & starts[deciding].any(axis=0)
        if not is_opposed.any():
            return {}
        lines, at = np.nonzero((stops | starts) & is_opposed)
        rows = self.rows[at]
        points = refine(cases, scan, rows, lines, self.positions[at], passes[lines, at]).exact
        is_met = cases.passing(rows, scan.item.key)(points[None])[0]
        return {row: points[rows == row] for row in rows[is_met].tolist()}


def visit(cases: Cases, scan: Scan, rows: Rows, positions: Rows) -> Visits:
    return Visits(rows, positions, cases.probe(rows, {scan.item.key: scan.points[positions]}, True))
