"""A batch from file to file, a block at a time."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa

from normcalc.evaluation.frame import Program
from normcalc.packs.cases import Case
from normcalc.packs.typed_values import as_typed
from normcalc.studies.blocks import Block, TextColumn, compute_block
from normcalc.studies.cells import is_empty
from normcalc.studies.columns import InputColumn, known_headings, match_columns
from normcalc.studies.crossing import Crossing, distinct_headings
from normcalc.studies.jobs import Job, PortablePack, about, plan_job, unpacked
from normcalc.studies.probing import BLOCK_ROWS
from normcalc.studies.rows.reading import ReadOptions, RowFile, open_rows
from normcalc.studies.rows.writing import row_writer
from normcalc.studies.workers import cluster, in_order, thread_count
from normcalc.text.errors import Error
from normcalc.text.files import read_source
from normcalc.text.numbers import read_number, shortest, split_number
from normcalc.text.places import Source
from normcalc.text.progress import progress

# Each row of a search for a limit is some hundreds of runs, and each row of a procedure a solution.
_LIMIT_ROWS, _PROCEDURE_ROWS = 2048, 16


@dataclass(frozen=True)
class Batch:
    """`folder` is where the tables lie that cells name; without one they are refused."""

    program: Program
    case: Case
    path: Path
    options: ReadOptions = field(default_factory=ReadOptions)
    only: Sequence[str] | None = None
    limit: str = ""
    keep: Sequence[str] = ()
    crossing: Crossing = field(default_factory=Crossing)
    folder: Path | None = None

    def opened(self) -> RowFile:
        return open_rows(self.path, known_headings(self.program.model), self.options)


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
        program.model, batch.case, headings, only=batch.only, limit=batch.limit, keep=batch.keep, decimal=rows.decimal
    )
    for text in job.remarks:
        remark(text)
    counts, total = Counter[str](), rows.row_count and rows.row_count * len(batch.crossing.combinations)
    with ExitStack() as stack:
        call, threads = stack.enter_context(cluster(scheduler)) if scheduler else (None, thread_count(threads))
        writer = stack.enter_context(row_writer(output, about(program.model, batch.case), rows.decimal))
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
                block.lacking.hint += "\nGive each as a column, or with --set."
                raise block.lacking
            writer.append(encoded)
            on_block(table)
            verdicts = block.text("verdict")
            counts.update({verdict or "error": verdicts.count(verdict) for verdict in verdicts.texts})
            advance(len(table))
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


def case_of_row(batch: Batch, number: int) -> Case:
    """The case of one row, counted from 1 under the header and past empty rows."""
    rows, passed = batch.opened(), 0
    columns, _ = match_columns(batch.program.model, rows.headings, batch.case.inputs, batch.keep)
    for block in rows.blocks():
        if 0 <= (row := number - 1 - passed) < len(block.table):
            if row in block.errors:
                raise Error(f"row {number}: {block.errors[row]}")
            cells = {column: block.table.column(column.position)[row] for column in columns}
            typed = {
                column.key: _typed(batch, column, cell, rows.decimal)
                for column, cell in cells.items()
                if not is_empty(cell.as_py())
            }
            return batch.case.with_inputs(typed, batch.folder)
        passed += len(block.table)
    raise Error(f"there is no row {number}: {batch.path.name} has {passed}")


def _typed(batch: Batch, column: InputColumn, cell: Any, decimal: str | None) -> Any:
    """The cell as a case file would have it: with its column's unit, and with nothing left to the file's habits."""
    typed = as_typed(cell.cast(pa.string()).as_py() if pa.types.is_float32(cell.type) else cell.as_py())
    unit, kind = column.unit.text if column.unit else "", batch.program.model.kinds[column.key]
    if kind.family != "number":
        return typed
    if isinstance(typed, list):
        return [f"{item} {unit}".strip() for item in typed] if kind.rank == 1 else typed
    number, rest = split_number(typed)
    if kind.rank:
        text = (
            typed.strip()
            if typed.lstrip().startswith("[") or not (number and not rest.strip("0123456789.,; -"))
            else f"[{typed};]".replace(";]", "]")
        )
        return f"{text} {unit}".strip() if text.endswith("]") else text
    if number and isinstance(cell.as_py(), str) and decimal:
        number = shortest(read_number(number, decimal))
    return f"{number} {rest or unit}".strip() if number else typed
