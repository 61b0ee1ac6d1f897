"""Reading a CSV file of any size: its layout from its start, then its rows in blocks."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path

from normcalc.tabular import header
from normcalc.tabular.delimited.csv_records import Record, records, split_block
from normcalc.tabular.delimited.decoding import text_pieces
from normcalc.tabular.model import BLOCK_ROWS, ReadOptions, RowBlock, RowFile
from normcalc.text.errors import Error, quoted

PIECE_BYTES = 1 << 16
SAMPLED_PIECES = 4
MOST_BLOCK_BYTES = 1 << 24
MOST_COLUMNS = 16_384

# Among equals the first wins; so in a single column a comma is a decimal mark.
_DELIMITERS = "\t;,|"
_DELIMITER_NAMES = {"tab": "\t", "\\t": "\t", "comma": ",", "semicolon": ";", "space": " "}
_DECLARATION = re.compile(r'\s*"?sep=(.)"?[,;\t ]*\n', re.IGNORECASE)


@dataclass(frozen=True)
class _Layout:
    """`start` counts the bytes of decoded text before the first row."""

    delimiter: str
    headings: list[str]
    start: int


def open_csv(path: Path, names: Collection[str], options: ReadOptions) -> RowFile:
    pieces = list(islice(text_pieces(path, options.encoding, PIECE_BYTES), SAMPLED_PIECES + 1))
    sample, whole = b"".join(pieces[:SAMPLED_PIECES]), len(pieces) <= SAMPLED_PIECES
    layout = _layout(sample.decode(), names, options, str(path))
    width = len(layout.headings)
    first = split_block(sample[layout.start :], layout.delimiter, width, whole)[0]
    columns = [column.to_pylist() for column in first.table.columns]
    for row in first.errors:
        for column in columns:
            column[row] = ""
    decimal = options.decimal or header.decimal_of(layout.headings, columns, names, layout.delimiter)
    if whole:
        # Only here is it known that a column without a heading stays empty to the end.
        kept = [index for index in range(width) if layout.headings[index] or any(first.table[index].to_pylist())]
        headings = tuple(layout.headings[index] for index in kept)
        block = RowBlock(first.table.select(kept).rename_columns(headings), first.errors)
        return RowFile(headings, decimal, len(block.table), lambda: iter([block]))
    row_bytes = SAMPLED_PIECES * PIECE_BYTES / max(1, len(first.table))
    size, row_count = min(MOST_BLOCK_BYTES, round(row_bytes * BLOCK_ROWS)), round(path.stat().st_size / row_bytes)
    return RowFile(tuple(layout.headings), decimal, row_count, lambda: _blocks(path, options.encoding, layout, size))


def _blocks(path: Path, encoding: str | None, layout: _Layout, size: int) -> Iterator[RowBlock]:
    rest, skipped, any_rows = b"", 0, False
    for piece in chain(text_pieces(path, encoding, size), [b""]):
        data = rest + piece[max(0, layout.start - skipped) :]
        skipped += len(piece)
        block, rest = split_block(data, layout.delimiter, len(layout.headings), final=not piece)
        if len(block.table) or not (piece or any_rows):
            any_rows = True
            yield RowBlock(block.table.rename_columns(layout.headings), block.errors)


def _layout(text: str, names: Collection[str], options: ReadOptions, where: str) -> _Layout:
    declared = _DECLARATION.match(text)
    stated = options.delimiter or (declared[1] if declared else None)
    first_line = options.header_row or (declared[0].count("\n") + 1 if declared else 1)
    readings = {
        delimiter: top
        for delimiter in (_DELIMITERS if stated is None else _delimiter(stated))
        if (top := _top(text, delimiter, first_line))
    }
    if options.header_row and not any(first_line in top for top in readings.values()):
        raise Error(f"{where} has no header in line {first_line}", hint="Correct --header-row.")
    if not readings:
        raise Error(f"{where} is empty")
    cells = {mark: {line: record.cells for line, record in top.items()} for mark, top in readings.items()}
    lines = {
        mark: min(top) if options.header_row else header.likeliest_header(top, names) for mark, top in cells.items()
    }
    delimiter = max(cells, key=lambda mark: _merit(cells[mark], lines[mark], names))
    line, top = lines[delimiter], readings[delimiter]
    if top[line].open_quote:
        raise Error(f"{where}: a quote in the header, in line {line}, is not closed")
    if len(top[line].cells) > MOST_COLUMNS:
        raise Error(f"{where} passes the limit of {MOST_COLUMNS} columns")
    header.check_title(cells[delimiter], line, names, where)
    below = [record for number, record in top.items() if number > line]
    joined = header.with_units(top[line].cells, [record.cells for record in below], names, where)
    end = below[0].end if joined else top[line].end
    return _Layout(delimiter, joined or top[line].cells, len(text[:end].encode()))


def _delimiter(stated: str) -> str:
    delimiter = _DELIMITER_NAMES.get(stated.lower(), stated)
    if len(delimiter) != 1 or not delimiter.isascii() or delimiter.isalnum() or delimiter in '"\r\n\0':
        raise Error(
            f"{quoted(stated)} cannot be the delimiter", hint="Give --delimiter one sign, such as `;`, or `tab`."
        )
    return delimiter


def _top(text: str, delimiter: str, first_line: int) -> dict[int, Record]:
    """The first records that are not empty, by their lines."""
    top, line, start = {}, 1, 0
    for record in records(text, delimiter):
        if line >= first_line and any(record.cells):
            top[line] = record
            if len(top) == header.SEARCHED_ROWS:
                break
        line += text.count("\n", start, record.end)
        start = record.end
    return top


def _merit(top: header.Top, line: int, names: Collection[str]) -> tuple[int, bool, int]:
    """How well a delimiter explains the file: the names it finds, rows as wide as the header, and that width."""
    known, width = header.known_names(top[line], names), len(top[line])
    widths = [len(cells) for number, cells in top.items() if number > line]
    return known, (known > 0 or width > 1) and 2 * widths.count(width) >= len(widths), width
