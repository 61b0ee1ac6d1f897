"""Splitting a block of CSV text into columns: by pyarrow where it is regular, and line by line where it is not."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from normcalc.tabular.delimited.csv_records import records
from normcalc.tabular.layout.odd_rows import count_fault
from normcalc.tabular.row_stream import RowBlock

_QUOTE, _NEWLINE = b'"\n'


def split_block(
    data: bytes, delimiter: str, headings: Sequence[str], needed: int, final: bool
) -> tuple[RowBlock, bytes]:
    """The rows in `data`, and the start of a last record that is not yet whole. A row must have `needed` cells."""
    width = len(headings)
    if _quotes_are_regular(data, delimiter) and (table := _regular_table(data, delimiter, width)) is not None:
        return RowBlock(table), b""
    rows: list[list[str]] = []
    text, errors, end = data.decode(), {}, 0
    for cells, end, open_quote in records(text, delimiter, final):  # noqa: B007
        if not any(cells):
            continue
        if len(cells) != width:
            while len(cells) > width and not cells[-1]:
                cells.pop()
            if fault := count_fault(len(cells), headings, needed, delimiter):
                errors[len(rows)] = fault
            if len(cells) > width:
                cells[width - 1 :] = [delimiter.join(cells[width - 1 :])]
            cells += [""] * (width - len(cells))
        if open_quote:
            errors[len(rows)] = "a quote in this row is not closed"
        rows.append(cells)
    columns = [pa.array([cells[index] for cells in rows], pa.string()) for index in range(width)]
    return RowBlock(pa.table(columns, names=_numbered(width)), errors), text[end:].encode()


def _quotes_are_regular(data: bytes, delimiter: str) -> bool:
    """Whether quotes only enclose whole cells. pyarrow lets any other quote swallow the rows that follow."""
    if b'"' not in data:
        return True
    codes = np.frombuffer(data, np.uint8)
    quotes = np.flatnonzero(codes == _QUOTE)
    # Before the first byte, index -1 finds the line end that closes the data.
    neighbours = np.concatenate([codes[quotes[0::2] - 1], codes[quotes[1::2] + 1]])
    return len(quotes) % 2 == 0 and bool(np.isin(neighbours, [_QUOTE, _NEWLINE, ord(delimiter)]).all())


def _regular_table(data: bytes, delimiter: str, width: int) -> pa.Table | None:
    names = _numbered(width)
    try:
        table = pyarrow.csv.read_csv(
            pa.BufferReader(data),
            pyarrow.csv.ReadOptions(column_names=names, use_threads=False, block_size=len(data) + 1),
            pyarrow.csv.ParseOptions(delimiter=delimiter, newlines_in_values=True),
            pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string()), check_utf8=False),
        )
    except pa.ArrowInvalid:
        return None
    if b" " in data or b'"' in data or (delimiter != "\t" and b"\t" in data) or not data.isascii():
        table = pa.table([pc.utf8_trim_whitespace(column) for column in table.columns], names=names)
    filled = np.zeros(len(table), bool)
    for column in table.columns:
        filled |= pc.binary_length(column).to_numpy() > 0
        if filled.all():
            return table
    return table.filter(filled)


def _numbered(width: int) -> list[str]:
    return [str(index) for index in range(width)]
