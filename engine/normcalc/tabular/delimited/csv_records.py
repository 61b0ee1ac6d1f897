"""Splitting CSV text into cells: by pyarrow where it is regular, and line by line where it is not."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from normcalc.tabular.model import RowBlock

# A quote that is still open after this much text was not meant to open a cell.
MOST_CELL_LENGTH = 1 << 17

_QUOTE, _NEWLINE = b'"\n'


class Record(NamedTuple):
    """`end` is where the next record starts in the text."""

    cells: list[str]
    end: int
    open_quote: bool = False


def records(text: str, delimiter: str, final: bool = True) -> Iterator[Record]:
    """The records of whole lines of text. Unless the text is `final`, stops at one that more text may complete."""
    mark = re.escape(delimiter)
    space = rf"[^\S\n{mark}]*+"
    # Quoted; or bare, which includes `"Kyiv" station`.
    cell = re.compile(
        rf'(?:{space}"((?:[^"]++|"")*+)"{space}|({space}(?:"[^"\n{mark}]*+"(?!")|(?!"))[^\n{mark}]*+))([\n{mark}])'
    )
    unfinished = re.compile(rf'{space}"(?:[^"]++|"")*+\Z')
    start = 0
    while start < len(text):
        end = text.index("\n", start) + 1
        line = text[start:end]
        if '"' not in line:
            yield Record([part.strip() for part in line.split(delimiter)], end)
            start = end
            continue
        cells, position = [], start
        while match := cell.match(text, position):
            cells.append((match[2] if match[1] is None else match[1].replace('""', '"')).strip())
            position = match.end()
            if match[3] == "\n":
                yield Record(cells, position)
                start = position
                break
        else:
            if not final and len(text) - position < MOST_CELL_LENGTH and unfinished.match(text, position):
                return
            yield Record([part.strip() for part in line.split(delimiter)], end, open_quote=True)
            start = end


def split_block(data: bytes, delimiter: str, width: int, final: bool) -> tuple[RowBlock, bytes]:
    """The rows in `data`, and the start of a last record that is not yet whole."""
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
            if len(cells) > width:
                hint = "; a decimal comma needs quotes" if delimiter == "," else ""
                errors[len(rows)] = f"this row has {len(cells)} cells, but the header has {width}{hint}"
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
