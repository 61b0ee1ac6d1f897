"""A CSV file as cells of text with their lines, however a spreadsheet saved it."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Collection
from dataclasses import dataclass

from normcalc.tabular.headings import split_heading
from normcalc.text.errors import Error, located
from normcalc.text.numbers import decimal_mark
from normcalc.text.places import Place, Source
from normcalc.units.unit import Unit, read_unit

MOST_COLUMNS = 500

_DELIMITERS = ",;\t|"


@dataclass(frozen=True)
class Row:
    source: Source
    line: int
    cells: dict[str, str]

    def place(self, column: str = "") -> Place:
        place = Place(self.source, self.line)
        start = 0
        for name, cell in self.cells.items():
            start = max(start, place.line_text.find(cell, start))
            if name == column:
                return Place(self.source, self.line, start + 1, len(cell))
            start += len(cell) + 1
        return Place(self.source, self.line, 1, len(place.line_text))


@dataclass(frozen=True)
class Grid:
    """`header` maps each column's name to its heading as written; a unit is None where the heading has none."""

    header: Row
    units: dict[str, Unit | None]
    rows: tuple[Row, ...]
    decimal: str | None


def read_grid(source: Source, expected: Collection[str] = (), is_wide: bool = False) -> Grid:
    """The header is the first line that names an `expected` column; a title above it is passed over.

    In a wide table every other heading is a value, such as the band `[0, 5]`, and is kept as written.
    """
    delimiter, header_line = _layout(source, expected)
    (_, headings), *records = _records(source, delimiter, header_line)
    names = [split_heading(heading)[0] for heading in headings]
    if is_wide:
        names = [name if name in expected else heading for name, heading in zip(names, headings, strict=True)]
    header = Row(source, header_line, {name: heading for name, heading in zip(names, headings, strict=True) if name})
    for name in header.cells:
        if names.count(name) > 1:
            raise Error(f"the column `{name}` appears twice", header.place(name))
    units: dict[str, Unit | None] = {}
    for name, heading in header.cells.items():
        with located(header.place(name)):
            unit_text = None if is_wide and name not in expected else split_heading(heading)[1]
            units[name] = None if unit_text is None else read_unit(unit_text)
    rows = []
    for line, cells in records:
        row = Row(source, line, {name: cell for name, cell in zip(names, cells, strict=True) if name})
        if any(cell and not name for name, cell in zip(names, cells, strict=True)):
            hint = "A cell that holds a comma, such as a band or a decimal comma, needs quotes."
            raise Error("this row has more cells than the header", row.place(), hint)
        if any(cells):
            rows.append(row)
    if not rows:
        raise Error("the table has no rows", header.place())
    numbers = {cell for row in rows for name, cell in row.cells.items() if name not in ("source", "note", "note_uk")}
    return Grid(header, units, tuple(rows), decimal_mark(numbers))


def _layout(source: Source, expected: Collection[str]) -> tuple[str, int]:
    best = (0, 0, 0, ",")
    for line, text in enumerate(source.lines[:30], 1):
        if re.fullmatch(r'"?sep=."?', text.strip()) or text.startswith("#"):
            continue
        for delimiter in _DELIMITERS:
            names = {split_heading(cell.strip(' "'))[0] for cell in text.split(delimiter)} - {""}
            known = len(names.intersection(expected))
            if names:
                best = max(best, (known, len(names) if known else min(len(names), 2), -line, delimiter))
    if not best[1]:
        raise Error("the table is empty", Place(source))
    line, delimiter = -best[2], best[3]
    if best[0] == 0 or best[1] == 1:
        # A single column has no delimiter to show, and its decimal commas are not one.
        delimiter = max(";,\t|", key=source.lines[line - 1].count)
    return delimiter, line


def _records(source: Source, delimiter: str, first_line: int) -> list[tuple[int, list[str]]]:
    import pandas

    lines = source.lines[first_line - 1 :]
    width = max(line.count(delimiter) for line in lines) + 1
    if width > MOST_COLUMNS:
        raise Error(f"the table passes the limit of {MOST_COLUMNS} columns", Place(source, first_line))
    try:
        frame = pandas.read_csv(
            io.StringIO("\n".join(lines)),
            sep=delimiter,
            header=None,
            names=range(width),
            dtype=object,
            na_filter=False,
            skip_blank_lines=False,
            skipinitialspace=True,
            index_col=False,
        )
    except (ValueError, csv.Error):
        line = next((n for n, text in enumerate(lines, first_line) if text.count('"') % 2), first_line)
        raise Error("broken CSV: a quote is not closed", Place(source, line)) from None
    records, line = [], first_line
    for cells in frame.to_numpy().tolist():
        records.append((line, [cell.strip() for cell in cells]))
        line += 1 + sum(cell.count("\n") for cell in cells)
    return records
