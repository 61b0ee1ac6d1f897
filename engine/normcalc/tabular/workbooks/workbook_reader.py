"""Reading a batch from a workbook, in columns that keep the types of its cells."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import pyarrow as pa

from normcalc.tabular.block_checks import checked
from normcalc.tabular.layout.odd_rows import RowRules
from normcalc.tabular.layout.wanted import Wanted
from normcalc.tabular.row_stream import BLOCK_ROWS, ReadOptions, RowBlock, RowFile
from normcalc.tabular.workbooks.worksheet_tables import cell_text, table_in
from normcalc.tabular.workbooks.worksheets import BATCH_LIMITS, MOST_BATCH_BYTES, worksheets
from normcalc.text.files import read_bytes

# Keyed by the types that a column's cells may have.
_COLUMN_TYPES = (
    ({bool}, pa.bool_()),
    ({int, float}, pa.float64()),
    ({datetime.date}, pa.date32()),
    ({datetime.datetime}, pa.timestamp("us")),
    ({datetime.time}, pa.time64("us")),
    ({datetime.timedelta}, pa.duration("us")),
)


def open_workbook(path: Path, wanted: Wanted, options: ReadOptions) -> RowFile:
    sheets = worksheets(read_bytes(path, MOST_BATCH_BYTES), str(path), BATCH_LIMITS, options.sheet, with_hidden=False)
    found = table_in(sheets, wanted, str(path), options.sheet, "Name one with --sheet.", options.header_row)
    headings, decimal = found.header.headings, options.decimal or found.decimal
    columns = [[cells[index] for cells in found.rows.values()] for index in range(len(headings))]
    kept = [index for index, cells in enumerate(columns) if headings[index] or cells.count("") < len(cells)]
    table = pa.table([_array(cells, decimal) for cells in columns], names=headings)
    rules = RowRules(found.header, wanted, found.where)
    blocks = [RowBlock(block.table.select(kept), block.errors) for block in checked(_blocks(table), rules)]
    return RowFile(tuple(headings[index] for index in kept), decimal, len(table), lambda: iter(blocks), found.unused)


def _blocks(table: pa.Table) -> Iterator[RowBlock]:
    for start in range(0, max(1, len(table)), BLOCK_ROWS):
        yield RowBlock(table.slice(start, BLOCK_ROWS))


def _array(cells: Sequence[Any], decimal: str | None) -> pa.Array:
    values = [None if cell == "" else cell for cell in cells]
    kinds = {type(value) for value in values} - {type(None)}
    if kinds and kinds <= {int, float} and all(value % 1 == 0 and abs(value) < 2**53 for value in values if value):
        # As floats, long codes would be written with an exponent.
        return pa.array(values, pa.float64()).cast(pa.int64())
    for allowed, column_type in _COLUMN_TYPES:
        if kinds and kinds <= allowed:
            return pa.array(values, column_type)
    return pa.array([None if value is None else cell_text(value, decimal) for value in values], pa.string())
