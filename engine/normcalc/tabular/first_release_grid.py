"""A table as normcalc 1.0.0 read it, misreadings included. Only what was stored with that release comes here."""

from __future__ import annotations

import csv
import re
from collections.abc import Collection, Iterator
from contextlib import suppress

from normcalc.tabular.grid import Grid, Row, csv_grid
from normcalc.tabular.headings import split_heading
from normcalc.tabular.layout.wanted import Wanted
from normcalc.text.errors import Error, quoted
from normcalc.text.first_release import refuse_since_first_release
from normcalc.text.numbers import decimal_mark, is_number, read_number
from normcalc.text.places import Place, Source
from normcalc.units.unit import read_unit


def replayed_grid(source: Source, wanted: Wanted) -> Grid:
    """The old reading, with a note of the first thing that is read otherwise today."""
    old = _old_grid(source, wanted.names)
    try:
        change = next(_changes(old, csv_grid(source, wanted), wanted), None)
    except Error as error:
        change = error
    if change:
        refuse_since_first_release(change)
    return old


def _changes(old: Grid, new: Grid, wanted: Wanted) -> Iterator[Error]:
    for name, heading in new.header.cells.items():
        if name in wanted.names and name not in old.units:
            yield Error(f"the column {quoted(heading)} was not read", new.header.place(name))
    lines = {row.line for row in new.rows}
    for row in old.rows:
        if row.line not in lines:
            yield Error("this line was read as data", row.place())
        for name, cell in row.cells.items() if old.decimal != new.decimal else ():
            if wanted.reads(old.header.cells[name]) and is_number(cell):
                with suppress(Error):
                    if (was := read_number(cell, old.decimal)) != _number(cell, new.decimal):
                        yield Error(f"{quoted(cell)} is ambiguous, and was read as {was:g}", row.place(name))


def _number(cell: str, decimal: str | None) -> float | None:
    with suppress(Error):
        return read_number(cell, decimal)
    return None


def _old_grid(source: Source, expected: Collection[str]) -> Grid:
    delimiter, header_line = _old_layout(source, expected)
    (_, headings), *records = _old_records(source, delimiter, header_line)
    names = [split_heading(heading)[0] for heading in headings]
    header = Row(source, header_line, {name: heading for name, heading in zip(names, headings, strict=True) if name})
    texts = {name: split_heading(heading)[1] for name, heading in header.cells.items()}
    units = {name: None if text is None else read_unit(text) for name, text in texts.items()}
    rows = []
    for line, cells in records:
        padded = cells + [""] * len(names)
        if any(cell for index, cell in enumerate(cells) if not any(names[index : index + 1])):
            raise Error("this row has more cells than the header", Place(source, line))
        if any(cells):
            rows.append(Row(source, line, {name: padded[index] for index, name in enumerate(names) if name}))
    if not rows or len(header.cells) < sum(map(bool, names)):
        raise Error("the table has no rows, or has a column twice", header.place())
    numbers = {cell for row in rows for name, cell in row.cells.items() if name not in ("source", "note", "note_uk")}
    return Grid(header, units, tuple(rows), decimal_mark(numbers))


def _old_layout(source: Source, expected: Collection[str]) -> tuple[str, int]:
    best = (0, 0, 0, ",")
    for line, text in enumerate(source.lines[:30], 1):
        if re.fullmatch(r'"?sep=."?', text.strip()) or text.startswith("#"):
            continue
        for delimiter in ",;\t|":
            names = {split_heading(cell.strip(' "'))[0] for cell in text.split(delimiter)} - {""}
            known = len(names.intersection(expected))
            if names:
                best = max(best, (known, len(names) if known else min(len(names), 2), -line, delimiter))
    if not best[1]:
        raise Error("the table is empty", Place(source))
    line, delimiter = -best[2], best[3]
    if best[0] == 0 or best[1] == 1:
        delimiter = max(";,\t|", key=source.lines[line - 1].count)
    return delimiter, line


def _old_records(source: Source, delimiter: str, first_line: int) -> list[tuple[int, list[str]]]:
    lines = (f"{line}\n" for line in [*source.lines[first_line - 1 :], ""])
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    records, line = [], first_line
    try:
        for cells in reader:
            records.append((line, [cell.strip() for cell in cells]))
            line = first_line + reader.line_num
    except csv.Error as error:
        raise Error(f"broken CSV: {error}", Place(source, line)) from None
    if any(records[-1][1]):
        raise Error("broken CSV: a quote is not closed", Place(source, records[-1][0]))
    return records
