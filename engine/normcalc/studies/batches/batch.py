"""What a batch is asked to do, and its rows in pieces that are fit to compute."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa

from normcalc.cases.case import Case
from normcalc.evaluation.state.program import Program
from normcalc.packs.model import Model
from normcalc.studies.batches.inputs.crossing import Crossing
from normcalc.studies.batches.inputs.input_columns import renamed_headings, wanted_columns
from normcalc.studies.batches.jobs import Job, plan_job
from normcalc.tabular.headings import name_and_unit
from normcalc.tabular.layout.unused import unused_remark
from normcalc.tabular.row_files import open_rows
from normcalc.tabular.row_stream import ReadOptions, RowBlock, RowFile
from normcalc.tabular.sources import named_file, read_table_source
from normcalc.text.errors import Error
from normcalc.text.places import Source
from normcalc.units.unit import units_in_force

# Threads wait for each other between array operations, so a block is as long as the allocator keeps warm.
BLOCK_ROWS = 100_000
# The search for a limit holds many values for each row, and each row of a procedure is a solution.
LIMIT_ROWS, PROCEDURE_ROWS = 40_000, 16


@dataclass(frozen=True)
class Batch:
    """`folder` is where the tables lie that cells name; without one they are refused.

    `renamed` has, for a heading of the user's, the heading to read it as. `name` is the file's, if `path` is a copy.
    `rows` and `files` stand in for `path` and `folder` where the cases are in memory.
    """

    program: Program
    case: Case
    path: Path
    options: ReadOptions = field(default_factory=ReadOptions)
    only: Sequence[str] | None = None
    limit: str = ""
    keep: Sequence[str] = ()
    crossing: Crossing = field(default_factory=Crossing)
    folder: Path | None = None
    renamed: Mapping[str, str] = field(default_factory=dict)
    name: str = ""
    step: str = ""
    rows: RowFile | None = None
    files: Mapping[str, Source | Error] = field(default_factory=dict)
    threads: int | None = None
    scheduler: str = ""
    is_detailed: bool = False
    language: str = "en"  # of the column `error`

    def opened(self) -> RowFile:
        if self.rows:
            return self.rows
        own = [part for heading in self.renamed for part in (heading, name_and_unit(heading)[0])]
        with units_in_force(self.program.model.units):
            return open_rows(self.path, wanted_columns(self.program.model, own, self.keep), self.options)

    def as_read(self, headings: Sequence[str]) -> list[str]:
        return renamed_headings(headings, self.renamed)

    def job(self, rows: RowFile) -> Job:
        job = plan_job(
            self.program.model,
            self.case,
            [*self.as_read(rows.headings), *self.crossing.names],
            only=self.only,
            limit=self.limit,
            step=self.step,
            keep=self.keep,
            decimal=rows.decimal,
        )
        unused = str(unused_remark(self.name or self.path.name, rows.unused))
        job = replace(job, remarks=(unused, *job.remarks)) if unused else job
        return replace(job, crossed=self.crossing.names, is_detailed=self.is_detailed)


def rows_in_memory(headings: Sequence[str], blocks: Sequence[RowBlock], decimal: str | None = None) -> RowFile:
    return RowFile(tuple(headings), decimal, sum(len(block.table) for block in blocks), lambda: iter(blocks))


def lone_row() -> RowFile:
    """One row with no cells, for a batch that only crosses the common values."""
    return rows_in_memory((), [RowBlock(pa.table({"none": [0]}).select([]))])


@dataclass(frozen=True)
class Piece:
    table: Any
    broken: dict[int, str]
    files: dict[str, Source | Error]


def block_rows(model: Model, job: Job) -> int:
    if model.procedures:
        return PROCEDURE_ROWS
    return LIMIT_ROWS if job.limit else BLOCK_ROWS


def pieces(batch: Batch, rows: RowFile, job: Job, headings: list[str]) -> Iterator[Piece]:
    crossing, is_any = batch.crossing, False
    step = math.ceil(block_rows(batch.program.model, job) / len(crossing.combinations))
    for block in rows.blocks():
        for start in range(0, len(block.table), step):
            # Arrow does not cut a slice short if the table has no columns.
            table, is_any = block.table.slice(start, min(step, len(block.table) - start)), True
            broken = {row - start: why for row, why in block.errors.items() if start <= row < start + step}
            if crossing.names:
                sources = crossing.sources(len(table))
                broken = {row: broken[source] for row, source in enumerate(sources.tolist()) if source in broken}
                table = pa.Table.from_arrays([*table.take(sources).columns, *crossing.columns(len(table))], headings)
            cells = [table.column(column.position) for column in job.columns]
            yield Piece(table, broken, {**batch.files, **named_files(batch.program, job, cells, batch.folder)})
    if not is_any:
        raise Error(f"{batch.path.name} has a header but no rows")


def named_files(program: Program, job: Job, cells: Sequence[Any], folder: Path | None) -> dict[str, Source | Error]:
    """The tables that cells name are read here, so that they travel with the block."""
    files: dict[str, Source | Error] = {}
    for column, array in zip(job.columns, cells, strict=True):
        kind = program.model.kinds[column.key]
        if folder and (kind.rank or kind.family == "group") and not isinstance(array, np.ndarray):
            for name in {file[0] for file in map(named_file, array.to_pylist()) if file}:
                try:
                    files[name] = read_table_source(folder / name, name)
                except Error as error:
                    files[name] = error
    return files
