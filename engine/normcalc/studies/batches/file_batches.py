"""A batch from file to file, a block at a time."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from normcalc.cases.case import Case
from normcalc.evaluation.frame import Program
from normcalc.studies.batches.block_results import Block, TextColumn, compute_block
from normcalc.studies.batches.column_report import Usage, closing_remarks
from normcalc.studies.batches.crossing import Crossing, distinct_headings
from normcalc.studies.batches.input_columns import RENAMING_HINT, known_headings, name_and_unit, renamed_headings
from normcalc.studies.batches.jobs import Job, PortablePack, about, plan_job, unpacked
from normcalc.studies.batches.workers import cluster, in_order, thread_count
from normcalc.studies.limits.check_grid import BLOCK_ROWS
from normcalc.tabular.reading import ReadOptions, RowFile, open_rows
from normcalc.tabular.writing import row_writer
from normcalc.text.errors import Error
from normcalc.text.files import read_source
from normcalc.text.places import Source
from normcalc.text.progress import progress

# Each row of a search for a limit is some hundreds of runs, and each row of a procedure a solution.
_LIMIT_ROWS, _PROCEDURE_ROWS = 2048, 16
_TOTAL = r"^(((sub|grand )?totals?|sum)\s*:?$|(разом|[ву]сього|итого|всего)($|[\s:]))"


@dataclass(frozen=True)
class Batch:
    """`folder` is where the tables lie that cells name; without one they are refused.

    `renamed` has, for a heading of the user's, the heading to read it as. `name` is the file's, if `path` is a copy.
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

    def opened(self) -> RowFile:
        own = [part for heading in self.renamed for part in (heading, name_and_unit(heading)[0])]
        return open_rows(self.path, [*known_headings(self.program.model), *own], self.options)

    def as_read(self, headings: Sequence[str]) -> list[str]:
        return renamed_headings(headings, self.renamed)


@dataclass(frozen=True)
class Piece:
    table: Any
    broken: dict[int, str]
    files: dict[str, Source | Error]


def run_batch(
    batch: Batch,
    output: Path | None,
    remark: Callable[[str], None],
    threads: int | None = None,
    scheduler: str = "",
    on_block: Callable[[Any], None] = lambda table: None,
) -> Counter[str]:
    """How many rows have each verdict, or an `error`."""
    program, rows = batch.program, batch.opened()
    headings = [*rows.headings, *batch.crossing.names]
    job = plan_job(
        program.model,
        batch.case,
        [*batch.as_read(rows.headings), *batch.crossing.names],
        only=batch.only,
        limit=batch.limit,
        step=batch.step,
        keep=batch.keep,
        decimal=rows.decimal,
    )
    for text in job.remarks:
        remark(text)
    counts, total = Counter[str](), rows.row_count and rows.row_count * len(batch.crossing.combinations)
    usage, origin = Usage(), about(program.model, batch.case)
    with ExitStack() as stack:
        call, threads = stack.enter_context(cluster(scheduler)) if scheduler else (None, thread_count(threads))
        writer = stack.enter_context(row_writer(output, origin, rows.decimal))
        advance = stack.enter_context(progress("Computing", total, "rows"))
        portable = PortablePack.of(program.model)

        def work(piece: Piece) -> tuple[Block, Any, Any]:
            arguments = (
                job,
                len(piece.table),
                [piece.table.column(c.position) for c in job.columns],
                piece.broken,
                piece.files,
            )
            block = (
                call(_compute_elsewhere, _Parcel(portable, arguments)) if call else compute_block(program, *arguments)
            )
            table = with_results(piece.table, block)
            return block, table, writer.encode(table)

        for block, table, encoded in in_order(work, pieces(batch, rows, job, headings), threads):
            if block.lacking and not counts:
                if block.lacking.missing:
                    block.lacking.hint += f"\nGive each with --set, or as a column. {RENAMING_HINT}"
                raise block.lacking
            usage.add(block.usage)
            # Parquet takes these with its first block, and the other formats at their end.
            origin["remarks"] = " ".join([*job.remarks, *closing_remarks(program.model, job, headings, usage)])
            writer.append(encoded)
            on_block(table)
            verdicts = block.text("verdict")
            counts.update({verdict or "error": verdicts.count(verdict) for verdict in verdicts.texts})
            advance(len(table))
    for text in closing_remarks(program.model, job, headings, usage):
        remark(text)
    return +counts


class _Parcel:
    """Dask would search lists, tuples and dataclasses for tasks of its own."""

    def __init__(self, pack: PortablePack, arguments: tuple[Any, ...]) -> None:
        self.pack, self.arguments = pack, arguments


def _compute_elsewhere(parcel: _Parcel) -> Block:
    return compute_block(unpacked(parcel.pack), *parcel.arguments)


def with_results(table: Any, block: Block) -> Any:
    added = [
        pa.DictionaryArray.from_arrays(column.codes, list(column.texts))
        if isinstance(column, TextColumn)
        else pa.array(column, from_pandas=True)
        for column in block.columns.values()
    ]
    return pa.Table.from_arrays(
        [*table.columns, *added], [*table.column_names, *distinct_headings(block.columns, table.column_names)]
    )


def pieces(batch: Batch, rows: RowFile, job: Job, headings: list[str]) -> Iterator[Piece]:
    crossing, is_any = batch.crossing, False
    most = _PROCEDURE_ROWS if batch.program.model.procedures else _LIMIT_ROWS if job.limit else 2 * BLOCK_ROWS
    step = math.ceil(most / len(crossing.combinations))
    for block in rows.blocks():
        for start in range(0, len(block.table), step):
            table, is_any = block.table.slice(start, step), True
            broken = {row - start: why for row, why in block.errors.items() if start <= row < start + step}
            broken = _totals(table, job) | broken
            if crossing.names:
                sources = crossing.sources(len(table))
                broken = {row: broken[source] for row, source in enumerate(sources.tolist()) if source in broken}
                table = pa.Table.from_arrays([*table.take(sources).columns, *crossing.columns(len(table))], headings)
            yield Piece(
                table,
                broken,
                named_files(batch.program, job, [table.column(c.position) for c in job.columns], batch.folder),
            )
    if not is_any:
        raise Error(f"{batch.path.name} has a header but no rows")


def _totals(table: Any, job: Job) -> dict[int, str]:
    """A line of sums may hold values that pass for a case."""
    inputs = {column.position for column in job.columns}
    labels = [cells for n, cells in enumerate(table.columns[:3]) if n not in inputs and cells.type == pa.string()]
    marks = (pc.match_substring_regex(cells, _TOTAL, ignore_case=True) for cells in labels)
    return {row: "this is a row of totals" for mark in marks for row in pc.indices_nonzero(mark).to_pylist()}


def named_files(program: Program, job: Job, cells: Sequence[Any], folder: Path | None) -> dict[str, Source | Error]:
    """The tables that cells name are read here, so that they travel with the block."""
    files: dict[str, Source | Error] = {}
    for column, array in zip(job.columns, cells, strict=True):
        kind = program.model.kinds[column.key]
        if folder and (kind.rank or kind.family == "group") and not isinstance(array, np.ndarray):
            names = {cell.strip().partition("#")[0] for cell in array.to_pylist() if isinstance(cell, str)}
            for name in filter(re.compile(r"(?i)[^\n]+\.(csv|tsv|txt)$").match, names):
                try:
                    files[name] = read_source(folder / name, name)
                except Error as error:
                    files[name] = error
    return files
