"""The delimiter and the header of CSV text, told from its start."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from normcalc.tabular.delimited.csv_records import Record, records
from normcalc.tabular.headings import name_and_unit
from normcalc.tabular.layout.header import SEARCHED_ROWS, Header, Top, is_comment, likeliest_header, read_header
from normcalc.tabular.layout.wanted import Wanted
from normcalc.text.errors import Error, quoted
from normcalc.text.numbers import is_number

MOST_COLUMNS = 16_384

# Among equals the first wins; so in a single column a comma is a decimal mark.
_DELIMITERS = "\t;,|"
_DELIMITER_NAMES = {"tab": "\t", "\\t": "\t", "comma": ",", "semicolon": ";", "space": " "}
_DECLARATION = re.compile(r'\s*"?sep=(.)"?[,;\t ]*\n', re.IGNORECASE)


class Layout(NamedTuple):
    """`start` is where the text under the header starts."""

    delimiter: str
    header: Header
    start: int


def csv_layout(text: str, wanted: Wanted, where: str, delimiter: str | None = None, line: int | None = None) -> Layout:
    """A `delimiter`, or a `line` of the header, that the user states is not looked for."""
    declared = _DECLARATION.match(text)
    stated = delimiter or (declared[1] if declared else None)
    first_line = line or (declared[0].count("\n") + 1 if declared else 1)
    candidates = _delimiter(stated) if stated else [mark for mark in _DELIMITERS if mark in text or mark == "\t"]
    readings = {mark: top for mark in candidates if (top := _top(text, mark, first_line))}
    if line and not any(line in top for top in readings.values()):
        raise Error(f"{where} has no header in line {line}", hint="Correct --header-row.")
    if not readings:
        raise Error(f"{where} is empty")
    cells = {mark: {number: record.cells for number, record in top.items()} for mark, top in readings.items()}
    lines = {mark: min(top) if line else likeliest_header(top, wanted) for mark, top in cells.items()}
    chosen = max(cells, key=lambda mark: _merit(cells[mark], lines[mark], wanted))
    if chosen == "," and not stated and _is_one_heading(text.split("\n", lines[chosen])[lines[chosen] - 1], wanted):
        chosen = "\t"
    line, top = lines[chosen], readings[chosen]
    if top[line].open_quote:
        raise Error(f"{where}: a quote in the header, in line {line}, is not closed")
    if len(top[line].cells) > MOST_COLUMNS:
        raise Error(f"{where} passes the limit of {MOST_COLUMNS} columns")
    header = read_header(cells[chosen], line, wanted, where)
    return Layout(chosen, header, top[header.last].end)


def numbered_records(text: str, delimiter: str) -> Iterator[tuple[int, Record]]:
    """The records that are not empty, with their lines."""
    line, start = 1, 0
    for record in records(text, delimiter):
        if any(record.cells):
            yield line, record
        line += text.count("\n", start, record.end)
        start = record.end


def _delimiter(stated: str) -> str:
    delimiter = _DELIMITER_NAMES.get(stated.lower(), stated)
    if len(delimiter) != 1 or not delimiter.isascii() or delimiter.isalnum() or delimiter in '"\r\n\0':
        raise Error(
            f"{quoted(stated)} cannot be the delimiter", hint="Give --delimiter one sign, such as `;`, or `tab`."
        )
    return delimiter


def _top(text: str, delimiter: str, first_line: int) -> dict[int, Record]:
    numbered = ((line, record) for line, record in numbered_records(text, delimiter) if line >= first_line)
    return dict(islice(numbered, SEARCHED_ROWS))


def _merit(top: Top, line: int, wanted: Wanted) -> tuple[int, bool, bool, int]:
    """How well a delimiter explains the file: by names, a header of words, rows as wide as it, and that width."""
    known, width = wanted.count_in(top[line]), len(top[line])
    widths = [len(cells) for number, cells in top.items() if number > line and not is_comment(cells)]
    is_worded = known > 0 or wanted.is_wide or not all(map(is_number, filter(None, top[line])))
    return known, is_worded, (known > 0 or width > 1) and 2 * widths.count(width) >= len(widths), width


def _is_one_heading(line: str, wanted: Wanted) -> bool:
    """Under `P, kN` the cell `1,5` is one number."""
    unit = name_and_unit(line)[1]
    return line.count(",") == 1 and unit is not None and line.rstrip().endswith(f", {unit}") and not wanted.reads(unit)
