"""Reading rows from a workbook: choosing the worksheet, finding its header and typing its columns."""

from __future__ import annotations

import datetime
from collections.abc import Collection, Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Any

import pyarrow as pa

from normcalc.tabular import header
from normcalc.tabular.model import BLOCK_ROWS, ReadOptions, RowBlock, RowFile
from normcalc.tabular.workbooks.worksheets import Worksheet, cell_text, worksheets
from normcalc.text.errors import Error, quoted

# Keyed by the types that a column's cells may have.
_COLUMN_TYPES = (
    ({bool}, pa.bool_()),
    ({int, float}, pa.float64()),
    ({datetime.date}, pa.date32()),
    ({datetime.datetime}, pa.timestamp("us")),
    ({datetime.time}, pa.time64("us")),
    ({datetime.timedelta}, pa.duration("us")),
)


def open_workbook(path: Path, names: Collection[str], options: ReadOptions) -> RowFile:
    sheet = _chosen(path, names, options)
    where = f"{path}, worksheet {quoted(sheet.name)}"
    top = _top(sheet, options.header_row or 1)
    if options.header_row and options.header_row not in top:
        raise Error(f"{where} has no header in row {options.header_row}", hint="Correct --header-row.")
    last = options.header_row or header.likeliest_header(top, names)
    header.check_title(top, last, names, where)
    headings, below = top[last], [number for number in top if number > last]
    if joined := header.with_units(headings, [top[number] for number in below], names, where):
        headings, last = joined, below[0]
    rows = [cells for number, cells in sheet.rows.items() if number > last]
    columns = [[cells[index] for cells in rows] for index in range(len(headings))]
    kept = [index for index, cells in enumerate(columns) if headings[index] or cells.count("") < len(cells)]
    headings, columns = [headings[index] for index in kept], [columns[index] for index in kept]
    if not sheet.shows_faults:
        _refuse_doubtful_cells(headings, columns, names, where)
    texts = [[cell for cell in cells if isinstance(cell, str)] for cells in columns]
    decimal = options.decimal or header.decimal_of(headings, texts, names)
    table = pa.table([_array(cells, decimal) for cells in columns], names=headings)
    return RowFile(tuple(headings), decimal, len(table), lambda: _blocks(table))


def _blocks(table: pa.Table) -> Iterator[RowBlock]:
    for start in range(0, max(1, len(table)), BLOCK_ROWS):
        yield RowBlock(table.slice(start, BLOCK_ROWS))


def _chosen(path: Path, names: Collection[str], options: ReadOptions) -> Worksheet:
    scored = [
        (max(header.known_names(cells, names) for cells in _top(sheet, 1).values()), sheet)
        for sheet in worksheets(path, options.sheet)
        if sheet.rows
    ]
    if not scored:
        raise Error(f"{path} is empty" if options.sheet is None else f"{path}: {quoted(options.sheet)} is empty")
    # A legend has one name in a row; a table of cases may have fewer names than its neighbour, yet be the one meant.
    enough = min(2, max(known for known, _ in scored))
    sheets = [sheet for known, sheet in scored if known >= enough]
    if len(sheets) > 1:
        listed = ", ".join(quoted(sheet.name) for sheet in sheets)
        raise Error(f"{path} has several worksheets that could hold the cases: {listed}", hint="Name one with --sheet.")
    return sheets[0]


def _top(sheet: Worksheet, first_row: int) -> dict[int, list[str]]:
    numbers = islice((number for number in sheet.rows if number >= first_row), header.SEARCHED_ROWS)
    return {number: [cell_text(cell) for cell in sheet.rows[number]] for number in numbers}


def _refuse_doubtful_cells(headings: list[str], columns: list[list[Any]], names: Collection[str], where: str) -> None:
    for heading, cells in zip(headings, columns, strict=True):
        if header.known_names([heading], names) and ("" in cells or "%" in heading):
            doubt = "an empty cell may hide an error" if "" in cells else "5% cannot be told from 0.05"
            raise Error(
                f"{where}: in the column {quoted(heading)} of this old format, {doubt}", hint="Save it as .xlsx."
            )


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
