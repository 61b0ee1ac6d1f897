"""Cases that were run once over the whole range of one input, and are asked again from the tape of that run.

What does not depend on the input is then computed once, and a stretch whose outcome follows from bounds needs no visit.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from normcalc.evaluation.checks import is_broken, is_unassessed
from normcalc.evaluation.run import Outcome, evaluate_targets, in_groups
from normcalc.evaluation.state.frame import Frame, Shared
from normcalc.evaluation.tapes.tape import Tape, tape_of
from normcalc.evaluation.tapes.varying import Recording
from normcalc.evaluation.values import NONE, Array, Mask, Rows, Split, Value, faulty
from normcalc.studies.limits.check_grid import MOST_VISITS, SIDE_WEIGHT, Cases, Passes, Probed
from normcalc.studies.limits.scans import Scan

# With more stretches than this left open in each row, bounds cost more than they save.
_MOST_OPEN_STRETCHES = 8
# Each is some hundreds of runs, and progress is shown between groups.
_UNTAPED_ROWS = 1024


@dataclass(frozen=True)
class Tapes:
    """The outputs of each, where `outline` stands for: passes, is refused, lacks data."""

    passes: Tape
    outline: Tape
    strain: Tape  # the outline, and `Probed.strain`
    states: Tape  # is refused, and the state of each check
    utilisations: Tape  # the same, and the utilisation of each check


@dataclass(frozen=True, kw_only=True)
class TapedCases(Cases):
    scan: Scan
    tapes: Tapes

    def probe(self, rows: Rows, tried: Mapping[str, Array], with_utilisation: bool = False) -> Probed:
        points, count = tried[self.scan.item.key], len(self.checks)
        if not self.scan.covers(points).all():
            return super().probe(rows, tried, with_utilisation)
        tape = self.tapes.utilisations if with_utilisation else self.tapes.states
        refused, *lines = tape.at(points, rows)
        states = np.array(lines[:count], np.int8).reshape(count, len(rows))
        utilisations = np.array(lines[count:], float).reshape(count, len(rows) * with_utilisation)
        return Probed(states, refused, utilisations, self.deciding)

    def passing(self, rows: Rows, key: str) -> Passes:
        tape = self.tapes.passes.for_rows(rows)

        def passes(points: Array) -> Mask:
            found = tape.at(points)[0]
            if not (is_covered := self.scan.covers(points)).all():
                outside = np.nonzero(~is_covered)
                found[outside] = Cases.passing(self, rows[outside[1]], key)(points[outside][None])[0]
            return found

        return passes

    def visits(self, points: Array) -> Iterator[tuple[Rows, Rows]]:
        """The two ends, and the points of each stretch that its bounds leave open."""
        rows, last = np.arange(self.size), len(points) - 1
        ends = np.repeat(points[[0, last], None], len(rows), axis=1)
        passes, refused, _, strain = self.tapes.strain.at(ends)
        may_all_fail = ~passes.any(axis=0)
        # Of points with the same strain the first is shown, so one that only equals the start's is of no interest.
        strain = np.where(refused, np.inf, strain)
        least = np.minimum(np.nextafter(strain[0], -np.inf), strain[1])
        stretches = [
            (rows * len(points), np.ones_like(rows)),
            *_open_stretches(self.tapes.outline, rows[~may_all_fail], points),
            *_open_stretches(self.tapes.strain, rows[may_all_fail], points, least[may_all_fail]),
            (rows * len(points) + last, np.ones_like(rows)),
        ]
        starts, counts = map(np.concatenate, zip(*stretches, strict=True))
        order = np.argsort(starts, kind="stable")
        return _points_of(starts[order], counts[order], len(points))


def _open_stretches(
    tape: Tape, rows: Rows, points: Array, least_strain: Array | None = None
) -> Iterator[tuple[Rows, Rows]]:
    """Halve each stretch until it is settled or a single cell. Gives the first point and the count of each one left.

    Points are numbered on from row to row.
    """
    owners, firsts, lasts = np.arange(len(rows)), np.zeros(len(rows), np.intp), np.full(len(rows), len(points) - 1)
    while len(owners):
        passes, refused, lacks, *strain = tape.over(rows[owners], points[firsts], points[lasts])
        is_settled = (passes.low == passes.high) & ~refused.high & (lacks.low == lacks.high)
        if least_strain is not None:
            is_settled &= passes.low | (strain[0].low > least_strain[owners])
        is_open = ~(is_settled | refused.low)
        is_final = is_open & ((lasts - firsts < 2) | (is_open.sum() > _MOST_OPEN_STRETCHES * len(rows)))
        final = np.flatnonzero(is_final)
        yield rows[owners[final]] * len(points) + firsts[final], lasts[final] - firsts[final] + 1
        halved = np.flatnonzero(is_open & ~is_final)
        owners, firsts, lasts = owners[halved], firsts[halved], lasts[halved]
        middles = (firsts + lasts) // 2
        owners, firsts, lasts = np.repeat(owners, 2), np.repeat(firsts, 2), np.repeat(lasts, 2)
        lasts[0::2] = firsts[1::2] = middles


def _points_of(starts: Rows, counts: Rows, width: int) -> Iterator[tuple[Rows, Rows]]:
    """Rows and positions, some whole rows at a time: where bounds settle nothing, all would not fit in memory."""
    owners = starts // width
    parts = np.cumsum(np.bincount(owners, counts)) // MOST_VISITS
    cuts = np.flatnonzero(np.diff(parts[owners])) + 1
    for own_starts, own_counts in zip(np.split(starts, cuts), np.split(counts, cuts), strict=True):
        numbers = _runs(own_starts, own_counts)
        rows, positions = np.divmod(numbers[np.diff(numbers, prepend=-1) > 0], width)
        yield rows, positions


def _runs(starts: Rows, counts: Rows) -> Rows:
    """So many numbers from each start on."""
    offsets = np.cumsum(counts) - counts
    numbers: Rows = np.repeat(starts - offsets, counts) + np.arange(counts.sum())
    return numbers


def taped(cases: Cases, scan: Scan) -> Iterator[tuple[Rows, Cases]]:
    """The cases in groups, each with its rows. Those that cannot be taped stay as they are, a few at a time."""
    for rows, group in in_groups(cases.size, lambda rows: _taped(cases if rows is None else cases.only(rows), scan)):
        own = np.arange(cases.size) if rows is None else rows
        if isinstance(group, TapedCases):
            yield own, group
        else:
            yield from ((some, cases.only(some)) for some in np.array_split(own, 1 + len(own) // _UNTAPED_ROWS))


def _taped(cases: Cases, scan: Scan) -> Cases:
    # A frame of one row would take shortcuts that the many runs of a scan do not.
    recording = Recording(max(cases.size, 2))
    given = {**cases.given, scan.item.key: Value(recording.input(scan.points[0], scan.points[-1]))}
    try:
        frame = Frame(cases.program, Shared(cases.labels), recording.size, given)
        tapes = _tapes(recording, evaluate_targets(frame, cases.program.model.targets), cases)
    except Split as split:
        if isinstance(split.keys, np.ndarray):
            raise
        return cases
    # Not only `Untraceable`: bounds may not show that every row has a fault, and the evaluator then goes on to read a
    # list that is not there. A true failure comes again in the plain scan.
    except Exception:
        return cases
    return TapedCases(cases.program, cases.given, cases.labels, cases.size, scan=scan, tapes=tapes)


@np.errstate(all="ignore")
def _tapes(recording: Recording, outcome: Outcome, cases: Cases) -> Tapes:
    def tape(*outputs: Any) -> Tape:
        return tape_of(recording, list(map(recording.operation_of, outputs)))

    values = [outcome.frame.value(check.key) for check in cases.checks]
    deciding = [value for value, decides in zip(values, cases.deciding, strict=True) if decides]
    refused = outcome.refused
    passes = ~reduce(np.bitwise_or, map(is_broken, deciding), refused)
    outline = (passes, refused, reduce(np.bitwise_or, map(is_unassessed, deciding), NONE))
    states = [outcome.state(check) for check in cases.checks]
    used = [outcome.utilisation(check) for check in cases.checks]
    shown = [np.where(refused, np.nan, own) if refused.any() else own for own in used]
    return Tapes(
        tape(passes),
        tape(*outline),
        tape(*outline, _strain(values, used, cases.deciding)),
        tape(refused, *states),
        tape(refused, *states, *shown),
    )


def _strain(checks: list[Value], utilisations: list[Array], deciding: Mask) -> Array:
    """As `Probed.strain`, in operations that have bounds."""
    highest, total = np.array([-np.inf]), np.zeros(1)
    for check, used, decides in zip(checks, utilisations, deciding, strict=True):
        is_void = faulty(check.faults) | np.isnan(used)
        total = total + (np.where(is_void, 0.0, used) if is_void.any() else used)
        if decides:
            highest = np.maximum(highest, np.where(is_void, -np.inf, used) if is_void.any() else used)
    strain: Array = highest + SIDE_WEIGHT * total
    return strain
