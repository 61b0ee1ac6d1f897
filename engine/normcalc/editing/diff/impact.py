"""What an amendment does to real cases."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from normcalc.cases.case import Case, read_case
from normcalc.evaluation.frame import Program
from normcalc.evaluation.run import prepare
from normcalc.packs.library.request import is_path
from normcalc.packs.model import Item, Model
from normcalc.studies.batches.batch import Batch, pieces
from normcalc.studies.batches.block_results import Block, compute_block, heading_of
from normcalc.studies.batches.jobs import Job, plan_job, plan_single
from normcalc.text.files import read_source

MOST_SHIFTS = 10


@dataclass(frozen=True)
class Shift:
    item: Item
    row: int
    label: str
    old: float
    new: float

    @property
    def relative(self) -> float:
        size = _size(self.item, self.old)
        return float((self.new - self.old) / size) if size else np.inf


@dataclass(frozen=True)
class Flip:
    row: int
    label: str
    old: str
    new: str


@dataclass
class Impact:
    """`shifts` has the largest of each result."""

    rows: int = 0
    refused: int = 0
    first_refusal: str = ""
    shifts: dict[str, Shift] = field(default_factory=dict)
    flips: list[Flip] = field(default_factory=list)

    def largest(self) -> list[Shift]:
        return sorted(self.shifts.values(), key=lambda shift: -abs(shift.relative))[:MOST_SHIFTS]


def impact_on(old: Model, new: Model, batch: Batch) -> Impact:
    """`batch` names the file of cases and how to read it; a case file is a batch of one."""
    impact = Impact()
    for blocks, labels in _both(prepare(old), prepare(new), batch):
        outcomes = [_outcomes(block) for block in blocks]
        for row in np.flatnonzero(outcomes[0][0] != outcomes[1][0]).tolist():
            impact.flips.append(
                Flip(
                    impact.rows + row + 1,
                    labels[row],
                    *(f"{verdicts[row]} ({why[row]})".removesuffix(" ()") for verdicts, why in outcomes),
                )
            )
        refused = (outcomes[0][0] == "refused") & (outcomes[1][0] == "refused")
        impact.refused += int(refused.sum())
        impact.first_refusal = impact.first_refusal or next(iter(outcomes[1][1][refused]), "")
        for key in old.items.keys() & new.items.keys():
            _note_shift(impact, old.items[key], new.items[key], blocks, labels)
        impact.rows += len(labels)
    return impact


def _both(old: Program, new: Program, batch: Batch) -> Iterator[tuple[list[Block], list[str]]]:
    if is_path(batch.path.name):
        case: Case = read_case(read_source(batch.path), batch.path.parent).with_inputs(batch.case.inputs, Path())
        yield (
            _computed([(program, plan_single(program.model, case)) for program in (old, new)], None, {}, {}),
            [batch.path.name],
        )
        return
    rows = replace(batch, program=new).opened()
    jobs = [
        (
            each,
            plan_job(
                each.model,
                batch.case,
                batch.as_read(rows.headings),
                keep=[*batch.keep, *_foreign(each, other, rows.headings)],
                decimal=rows.decimal,
            ),
        )
        for each, other in ((old, new), (new, old))
    ]
    taken = {column.position for _, job in jobs for column in job.columns}
    own = next((position for position in range(len(rows.headings)) if position not in taken), None)
    for piece in pieces(replace(batch, program=new), rows, jobs[1][1], list(rows.headings)):
        labels = [None] * len(piece.table) if own is None else piece.table.column(own).to_pylist()
        yield _computed(jobs, piece.table, piece.broken, piece.files), [str(label or "") for label in labels]


def _foreign(program: Program, other: Program, headings: tuple[str, ...]) -> list[str]:
    """Columns for inputs that only the other side has."""
    return [
        name
        for name in other.model.names()
        if name not in program.model.items and any(name in heading for heading in headings)
    ]


def _computed(jobs: list[tuple[Program, Job]], table: Any, broken: Any, files: Any) -> list[Block]:
    size = 1 if table is None else len(table)
    blocks = [
        compute_block(program, job, size, [table.column(c.position) for c in job.columns], broken, files)
        for program, job in jobs
    ]
    if blocks[0].lacking and blocks[1].lacking:
        raise blocks[1].lacking
    return blocks


def _outcomes(block: Block) -> tuple[Any, Any]:
    verdicts, governing, errors = (
        np.array(list(block.text(name).texts), object)[block.text(name).codes]
        for name in ("verdict", "governing", "error")
    )
    return np.where(errors != "", "refused", verdicts), np.where(
        errors != "", errors, np.where(verdicts == "fail", governing, "")
    )


def _size(item: Item, amount: Any) -> Any:
    """What a shift is measured against. The zero of the Celsius scale is no measure."""
    return np.abs(amount - item.unit.from_si(-273.15) if item.unit.is_temperature else amount)


def _note_shift(impact: Impact, old: Item, new: Item, blocks: list[Block], labels: list[str]) -> None:
    before, after = blocks[0].columns.get(heading_of(old)), blocks[1].columns.get(heading_of(new))
    if isinstance(before, np.ndarray) and isinstance(after, np.ndarray) and old.unit.dimension == new.unit.dimension:
        before = new.unit.from_si(old.unit.to_si(before))
        with np.errstate(all="ignore"):
            sizes = np.nan_to_num(np.abs(after - before) / _size(new, before))
        row = int(np.argmax(sizes))
        known = impact.shifts.get(new.key)
        if sizes[row] > (abs(known.relative) if known else 1e-12):
            impact.shifts[new.key] = Shift(
                new, impact.rows + row + 1, labels[row], float(before[row]), float(after[row])
            )
