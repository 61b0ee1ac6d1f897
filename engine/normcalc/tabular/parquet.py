"""Reading and writing Parquet."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import reduce
from pathlib import Path
from typing import BinaryIO

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from normcalc.tabular.block_checks import checked
from normcalc.tabular.cells import arrays_of, as_text, is_text, with_points
from normcalc.tabular.delimited.csv_layout import MOST_COLUMNS
from normcalc.tabular.headings import split_heading
from normcalc.tabular.layout.decimal_marks import decimal_of
from normcalc.tabular.layout.header import Header
from normcalc.tabular.layout.odd_rows import RowRules
from normcalc.tabular.layout.wanted import Wanted
from normcalc.tabular.row_stream import BLOCK_ROWS, ReadOptions, RowBlock, RowFile
from normcalc.tabular.workbooks.worksheet_tables import Worksheet
from normcalc.text.errors import Error
from normcalc.text.files import MOST_BYTES

SAMPLED_ROWS = 4096


def open_parquet(path: Path, wanted: Wanted, options: ReadOptions) -> RowFile:
    with _opened(path) as file:
        headings, row_count = tuple(name.strip() for name in file.schema_arrow.names), file.metadata.num_rows
        if len(headings) > MOST_COLUMNS:
            raise Error(f"{path} passes the limit of {MOST_COLUMNS} columns")
        sample = next(file.iter_batches(SAMPLED_ROWS), file.schema_arrow.empty_table())
        sample.validate(full=True)
    texts = [list(filter(None, column.to_pylist())) if is_text(column.type) else [] for column in sample.columns]
    decimal = options.decimal or decimal_of(headings, texts, wanted)
    rules = RowRules(Header(list(headings), 1, 1), wanted, str(path))
    return RowFile(headings, decimal, row_count, lambda: checked(_blocks(path, headings), rules))


def parquet_worksheet(data: bytes, name: str) -> Worksheet:
    """A small file as the one worksheet of a workbook."""
    with _damage_refused(name):
        names = pq.read_schema(pa.BufferReader(data)).names
        # A text that repeats is stored once, so it is measured before it is written out.
        file = pq.ParquetFile(pa.BufferReader(data), read_dictionary=names)
        rows, size = [list(names)], 0
        for batch in file.iter_batches(256, use_threads=False):
            batch.validate(full=True)
            size += sum(map(_unpacked_size, batch.columns)) + batch.num_rows * batch.num_columns
            if size > MOST_BYTES:
                raise Error(f"{name} unpacks to more than the limit of {MOST_BYTES // 1_000_000} MB")
            rows += map(list, zip(*map(_cells, batch.columns), strict=True))
    return Worksheet("", {number: cells for number, cells in enumerate(rows, 1) if cells.count("") < len(cells)})


def _unpacked_size(column: pa.Array) -> int:
    if pa.types.is_dictionary(column.type) and not pa.types.is_primitive(column.type.value_type):
        return pc.sum(pc.binary_length(column.dictionary).take(column.indices)).as_py() or 0
    return int(column.nbytes)


def _cells(column: pa.Array) -> list[float | str]:
    """Numbers go by way of their text, so that a float of single precision gains no digits."""
    texts = [text or "" for text in as_text(column).to_pylist()]
    if pa.types.is_floating(column.type) or pa.types.is_integer(column.type) or pa.types.is_decimal(column.type):
        return ["" if text in ("", "nan") else float(text) for text in texts]
    return list(texts)


@contextmanager
def _damage_refused(name: str) -> Iterator[None]:
    try:
        yield
    except (pa.ArrowException, OSError, ValueError) as error:
        raise Error(f"{name} is damaged or is not a Parquet file: {str(error).strip()}") from None


@contextmanager
def _opened(path: Path) -> Iterator[pq.ParquetFile]:
    with _damage_refused(str(path)), path.open("rb") as stream:
        # Reading ahead would hold whole row groups in memory.
        yield pq.ParquetFile(stream, pre_buffer=False, buffer_size=1 << 20)


def _blocks(path: Path, headings: tuple[str, ...]) -> Iterator[RowBlock]:
    with _opened(path) as file:
        any_rows = False
        for batch in file.iter_batches(BLOCK_ROWS, use_threads=False):
            # Arrow takes any bytes for text.
            batch.validate(full=True)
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
