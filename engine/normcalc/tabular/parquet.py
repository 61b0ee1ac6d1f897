"""Reading and writing Parquet."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from functools import reduce
from pathlib import Path
from typing import BinaryIO

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from normcalc.tabular.cells import arrays_of, is_text, with_points
from normcalc.tabular.header import decimal_of
from normcalc.tabular.headings import split_heading
from normcalc.tabular.model import BLOCK_ROWS, ReadOptions, RowBlock, RowFile
from normcalc.text.errors import Error

SAMPLED_ROWS = 4096


def open_parquet(path: Path, names: Collection[str], options: ReadOptions) -> RowFile:
    with _opened(path) as file:
        headings, row_count = tuple(name.strip() for name in file.schema_arrow.names), file.metadata.num_rows
        sample = next(file.iter_batches(SAMPLED_ROWS), file.schema_arrow.empty_table())
    texts = [list(filter(None, column.to_pylist())) if is_text(column.type) else [] for column in sample.columns]
    decimal = options.decimal or decimal_of(headings, texts, names)
    return RowFile(headings, decimal, row_count, lambda: _blocks(path, headings))


@contextmanager
def _opened(path: Path) -> Iterator[pq.ParquetFile]:
    try:
        # Reading ahead would hold whole row groups in memory.
        with path.open("rb") as stream, pq.ParquetFile(stream, pre_buffer=False, buffer_size=1 << 20) as file:
            yield file
    except (pa.ArrowException, OSError) as error:
        raise Error(f"{path} is damaged or is not a Parquet file: {str(error).strip()}") from None


def _blocks(path: Path, headings: tuple[str, ...]) -> Iterator[RowBlock]:
    with _opened(path) as file:
        any_rows = False
        for batch in file.iter_batches(BLOCK_ROWS, use_threads=False):
            table = pa.table(batch.columns, names=headings)
            if headings and all(column.null_count for column in table.columns):
                table = table.filter(reduce(pc.or_, map(pc.is_valid, table.columns)))
            if len(table):
                any_rows = True
                yield RowBlock(table)
        if not any_rows:
            yield RowBlock(pa.table(file.schema_arrow.empty_table().columns, names=headings))


class ParquetWriter:
    def __init__(self, file: BinaryIO, about: dict[str, str], decimal: str | None) -> None:
        self._file, self._about, self._decimal = file, about, decimal
        self._writer: pq.ParquetWriter | None = None

    def encode(self, table: pa.Table) -> pa.Table:
        columns = [self._column(column) for column in arrays_of(table)]
        return pa.table(columns, names=_distinct(table.column_names), metadata=self._about)

    def append(self, encoded: pa.Table) -> None:
        if self._writer is None:
            repetitive = [field.name for field in encoded.schema if not pa.types.is_floating(field.type)]
            self._writer = pq.ParquetWriter(self._file, encoded.schema, use_dictionary=repetitive)
        self._writer.write_table(encoded.cast(self._writer.schema))

    def finish(self) -> None:
        if self._writer is None:
            self.append(self.encode(pa.table({})))

    def close(self) -> None:
        if self._writer is not None:
            self._writer.close()

    def _column(self, column: pa.Array) -> pa.Array:
        if not is_text(column.type):
            return column
        if pa.types.is_dictionary(column.type):
            return self._column(column.dictionary).take(column.indices)
        return with_points(column.cast(pa.string()), self._decimal)


def _distinct(headings: Sequence[str]) -> list[str]:
    """Most readers of Parquet refuse a name that repeats."""
    distinct: list[str] = []
    for position, heading in enumerate(headings, 1):
        candidate = heading or f"column {position}"
        (name, unit), count = split_heading(candidate), 1
        while candidate in distinct or (candidate != heading and candidate in headings):
            count += 1
            candidate = f"{name} ({count})" + ("" if unit is None else f" [{unit}]")
        distinct.append(candidate)
    return distinct
