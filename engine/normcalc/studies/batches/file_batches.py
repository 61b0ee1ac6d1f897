"""A batch from file to file, a block at a time."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

import pyarrow as pa

from normcalc.studies.batches.added_columns import Block, TextColumn
from normcalc.studies.batches.batch import Batch, Piece, pieces
from normcalc.studies.batches.block_results import compute_block
from normcalc.studies.batches.column_report import Usage, closing_remarks
from normcalc.studies.batches.inputs.crossing import distinct_headings
from normcalc.studies.batches.inputs.input_columns import RENAMING_HINT
from normcalc.studies.batches.jobs import Job, PortablePack, about, unpacked
from normcalc.studies.batches.row_details import not_checked_remarks
from normcalc.studies.batches.workers import cluster, in_order, thread_count
from normcalc.tabular.row_writers import RowWriter, require_room, row_writer
from normcalc.text.errors import Error
from normcalc.text.places import Source
from normcalc.text.progress import Advance, progress
from normcalc.text.translation import Translator
from normcalc.text.words import Words
from normcalc.units.unit import units_in_force


@dataclass
class Computed:
    """`counts` has how many rows have each verdict, or an `error`. `blocks` and `files` are kept only with details."""

    job: Job
    writers: list[RowWriter] = field(default_factory=list)
    counts: Counter[str] = field(default_factory=Counter)
    usage: Usage = field(default_factory=Usage)
    not_checked: dict[Words, None] = field(default_factory=dict)
    blocks: list[Block] = field(default_factory=list)
    files: dict[str, Source | Error] = field(default_factory=dict)


def run_batch(
    batch: Batch, output: Path, remark: Callable[[str], None], on_block: Callable[[Any], None] = lambda table: None
) -> Counter[str]:
    with running_batch(batch, [output], remark, on_block) as computed:
        return computed.counts


@contextmanager
def running_batch(
    batch: Batch,
    outputs: Sequence[Path | None],
    remark: Callable[[str], None],
    on_block: Callable[[Any], None] = lambda table: None,
) -> Iterator[Computed]:
    """Every row is computed on entry. The tables take their names only on a good exit; None is standard output."""
    program, rows = batch.program, batch.opened()
    headings, job = [*rows.headings, *batch.crossing.names], batch.job(rows)
    for output in outputs:
        require_room(output, (len(block.table) * len(batch.crossing.combinations) for block in rows.blocks()))
    for text in job.remarks:
        remark(text)
    computed, origin = Computed(job), about(program.model, batch.case)
    say = Translator(batch.language, program.model.texts())
    total = rows.row_count and rows.row_count * len(batch.crossing.combinations)
    with units_in_force(program.model.units), ExitStack() as files:
        computed.writers = [files.enter_context(row_writer(output, origin, rows.decimal)) for output in outputs]
        with _computer(batch) as (compute, threads), progress("Computing", total, "rows") as advance:

            def work(piece: Piece) -> tuple[Piece, Block, Any, list[Any]]:
                cells = [piece.table.column(column.position) for column in job.columns]
                block = compute(job, len(piece.table), cells, piece.broken, piece.files, advance=advance)
                table = with_results(piece.table, block, say)
                return piece, block, table, [writer.encode(table) for writer in computed.writers]

            for piece, block, table, encoded in in_order(work, pieces(batch, rows, job, headings), threads):
                _note(computed, piece, block)
                # Parquet takes these with its first block, and the other formats at their end.
                closing = list(closing_remarks(program.model, job, headings, computed.usage))
                closing += not_checked_remarks(computed.not_checked)
                origin["remarks"] = " ".join([*job.remarks, *closing])
                for writer, part in zip(computed.writers, encoded, strict=True):
                    writer.append(part)
                on_block(table)
        yield computed
    for text in closing:
        remark(text)


def _note(computed: Computed, piece: Piece, block: Block) -> None:
    if block.lacking and not computed.counts:
        if block.lacking.missing:
            block.lacking.hint += f"\nGive each with --set, or as a column. {RENAMING_HINT}"
        raise block.lacking
    computed.usage.add(block.usage)
    computed.not_checked |= block.not_checked
    verdicts = block.text("verdict")
    computed.counts += Counter({verdict or "error": verdicts.count(verdict) for verdict in verdicts.texts})
    if computed.job.is_detailed:
        computed.blocks.append(block)
        computed.files |= piece.files


@contextmanager
def _computer(batch: Batch) -> Iterator[tuple[Callable[..., Block], int]]:
    """What computes a block, here or on a cluster, and how many to keep under way."""
    if not batch.scheduler:
        yield partial(compute_block, batch.program), thread_count(batch.threads)
        return
    portable = PortablePack.of(batch.program.model)
    with cluster(batch.scheduler) as (call, threads):

        def compute(job: Job, size: int, *arguments: Any, advance: Advance) -> Block:
            block: Block = call(_compute_elsewhere, _Parcel(portable, (job, size, *arguments)))
            advance(size)
            return block

        yield compute, threads


class _Parcel:
    """Dask would search lists, tuples and dataclasses for tasks of its own."""

    def __init__(self, pack: PortablePack, arguments: tuple[Any, ...]) -> None:
        self.pack, self.arguments = pack, arguments


def _compute_elsewhere(parcel: _Parcel) -> Block:
    return compute_block(unpacked(parcel.pack), *parcel.arguments)


def with_results(table: Any, block: Block, say: Callable[[str], str] = str) -> Any:
    added = [
        pa.DictionaryArray.from_arrays(column.codes, list(map(say if heading == "error" else str, column.texts)))
        if isinstance(column, TextColumn)
        else pa.array(column, from_pandas=True)
        for heading, column in block.columns.items()
    ]
    return pa.Table.from_arrays(
        [*table.columns, *added], [*table.column_names, *distinct_headings(block.columns, table.column_names)]
    )
