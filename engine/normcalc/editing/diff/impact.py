"""What an amendment does to real cases."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from normcalc.evaluation.run import prepare
from normcalc.evaluation.state.program import Program
from normcalc.packs.model import Item, Model
from normcalc.studies.batches.added_columns import Block, heading_of
from normcalc.studies.batches.batch import Batch, pieces
from normcalc.studies.batches.block_results import compute_block
from normcalc.studies.batches.column_report import Usage, closing_remarks
from normcalc.studies.batches.jobs import Job, plan_single
from normcalc.studies.limits.scans import read_limit_scan
from normcalc.tabular.row_stream import RowFile
from normcalc.units.unit import units_in_force

MOST_SHIFTS = 10
_NOISE = 1e-12


@dataclass(frozen=True)
class Shift:
    item: Item
    case: str
    old: float
    new: float

    @property
    def relative(self) -> float:
        size = _size(self.item, self.old)
        return float((self.new - self.old) / size) if size else np.inf


@dataclass(frozen=True)
class Flip:
    case: str
    old: str
    new: str


@dataclass
class Impact:
    """`shifts` has the largest of each result. `remarks` say how the new side read the cases."""

    has_limits: bool
    cases: int = 0
    refused: int = 0
    first_refusal: str = ""
    shifts: dict[str, Shift] = field(default_factory=dict)
    verdicts: list[Flip] = field(default_factory=list)
    limits: list[Flip] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)

    def largest(self) -> list[Shift]:
        return sorted(self.shifts.values(), key=lambda shift: -abs(shift.relative))[:MOST_SHIFTS]


@dataclass(frozen=True)
class _Side:
    program: Program
    job: Job

    def verdicts(self, block: Block) -> list[tuple[str, str]]:
        """Of each case, the verdict and its reason."""
        outcomes = zip(*map(block.plain, ("verdict", "governing", "error")), strict=True)
        return [
            ("refused", error) if error else (verdict, governing if verdict == "fail" else "")
            for verdict, governing, error in outcomes
        ]

    def limits(self, block: Block) -> list[tuple[str, str]]:
        """Of each case, the limit and what governs it."""
        varied = read_limit_scan(self.program.model, self.job.limit, self.job.step).item
        found = zip(*map(block.plain, (heading_of(varied, " limit"), "limit kind", "limit governing")), strict=True)
        return [
            (kind or "refused" if np.isnan(value) else f"{value:.12g} {varied.unit.text}".strip(), governing or kind)
            for value, kind, governing in found
        ]


def impact_on(old: Model, batch: Batch) -> Impact:
    """`batch` has the cases, and the new side as its program."""
    rows, impact, usage = batch.opened(), Impact(bool(batch.limit)), Usage()
    programs = prepare(old), batch.program
    before, after = (_side(batch, rows, program, other) for program, other in (programs, programs[::-1]))
    for (was, now), names in _blocks(batch, rows, before, after):
        verdicts = list(zip(before.verdicts(was), after.verdicts(now), strict=True))
        impact.verdicts += _flips(names, verdicts)
        if batch.limit:
            with units_in_force(old.units | after.program.model.units):
                impact.limits += _flips(names, list(zip(before.limits(was), after.limits(now), strict=True)))
        refusals = [new[1] for old_verdict, new in verdicts if old_verdict[0] == new[0] == "refused"]
        impact.refused += len(refusals)
        impact.first_refusal = impact.first_refusal or next(iter(refusals), "")
        for item in (item for key, item in after.program.model.items.items() if key in old.items):
            _note_shift(impact, old.items[item.key], item, was, now, names)
        impact.cases += len(names)
        usage.add(now.usage)
    if rows.headings:
        headings = [*rows.headings, *batch.crossing.names]
        impact.remarks = [*after.job.remarks, *closing_remarks(after.program.model, after.job, headings, usage)]
    return impact


def _side(batch: Batch, rows: RowFile, program: Program, other: Program) -> _Side:
    if not rows.headings and not batch.crossing.names:
        return _Side(program, replace(plan_single(program.model, batch.case), limit=batch.limit, step=batch.step))
    only_theirs = [name for name in other.model.names() if name not in program.model.items]
    foreign = [name for name in only_theirs if any(name in heading for heading in rows.headings)]
    return _Side(program, replace(batch, program=program, keep=[*batch.keep, *foreign]).job(rows))


def _blocks(batch: Batch, rows: RowFile, *sides: _Side) -> Iterator[tuple[list[Block], list[str]]]:
    """Each block as the two sides compute it, with the names of its cases."""
    headings, variants = [*rows.headings, *batch.crossing.names], len(batch.crossing.combinations)
    read = {column.position for side in sides for column in side.job.columns}
    own = [position for position in range(len(rows.headings)) if position not in read]
    naming = [*own[:1], *range(len(rows.headings), len(headings))]
    count = 0
    for piece in pieces(batch, rows, sides[-1].job, headings):
        size = len(piece.table)
        blocks = []
        for side in sides:
            cells = [piece.table.column(column.position) for column in side.job.columns]
            blocks.append(compute_block(side.program, side.job, size, cells, piece.broken, piece.files))
        if blocks[0].lacking and blocks[1].lacking:
            raise blocks[1].lacking
        labels = [piece.table.column(position).to_pylist() for position in naming]
        numbers = [(count + row) // variants + 1 for row in range(size)]
        yield blocks, [_case_name(*parts) for parts in zip(numbers, *labels, strict=True)]
        count += size


def _case_name(number: int, *labels: Any) -> str:
    return f"row {number} {', '.join(str(label) for label in labels if label not in (None, ''))}".strip()


def _flips(names: list[str], outcomes: list[tuple[tuple[str, str], tuple[str, str]]]) -> Iterator[Flip]:
    def worded(outcome: str, reason: str) -> str:
        return f"{outcome} ({reason})" if reason not in ("", outcome) else outcome

    for name, (old, new) in zip(names, outcomes, strict=True):
        if old[0] != new[0]:
            yield Flip(name, worded(*old), worded(*new))


def _size(item: Item, amount: Any) -> Any:
    """What a shift is measured against. The zero of the Celsius scale is no measure."""
    return np.abs(amount - item.unit.from_si(-273.15) if item.unit.is_temperature else amount)


def _note_shift(impact: Impact, old: Item, new: Item, was: Block, now: Block, names: list[str]) -> None:
    before, after = was.columns.get(heading_of(old)), now.columns.get(heading_of(new))
    if isinstance(before, np.ndarray) and isinstance(after, np.ndarray) and old.unit.dimension == new.unit.dimension:
        before = new.unit.from_si(old.unit.to_si(before))
        with np.errstate(all="ignore"):
            sizes = np.nan_to_num(np.abs(after - before) / _size(new, before))
        row = int(np.argmax(sizes))
        known = impact.shifts.get(new.key)
        if sizes[row] > (abs(known.relative) if known else _NOISE):
            impact.shifts[new.key] = Shift(new, names[row], float(before[row]), float(after[row]))
