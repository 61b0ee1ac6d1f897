"""A table that is read whole, as named cells of text with their lines: a pack's table, or a case's."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from normcalc.tabular.delimited.csv_layout import csv_layout, numbered_records
from normcalc.tabular.headings import name_and_unit
from normcalc.tabular.layout.data_rows import DataRows, Line
from normcalc.tabular.layout.decimal_marks import decimal_of
from normcalc.tabular.layout.header import is_comment
from normcalc.tabular.layout.odd_rows import RowRules
from normcalc.tabular.layout.unused import Unused
from normcalc.tabular.layout.wanted import Wanted
from normcalc.tabular.workbooks.workbook_text import is_workbook_text, worksheets_in
from normcalc.tabular.workbooks.worksheet_tables import cell_text, table_in
from normcalc.text.errors import Error, located
from normcalc.text.first_release import is_first_release
from normcalc.text.places import Place, Source
from normcalc.units.unit import Unit, is_unit, read_unit

MOST_COLUMNS = 500
MOST_ROWS = 200_000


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
    """`header` maps each column's name to its heading as written; a unit is None where the heading has none.

    `unused` has the lines and worksheets that were passed over, and `worksheet` names the one that was read.
    """

    header: Row
    units: dict[str, Unit | None]
    rows: tuple[Row, ...]
    decimal: str | None
    unused: Unused = field(default_factory=dict)
    worksheet: str = ""


def read_grid(source: Source, wanted: Wanted, worksheet: str | None = None) -> Grid:
    """`source` is CSV text, or a workbook as `tabular.sources` gives it."""
    if is_first_release():
        from normcalc.tabular.first_release_grid import replayed_grid

        return replayed_grid(source, wanted)
    return _from_workbook(source, wanted, worksheet) if is_workbook_text(source.text) else csv_grid(source, wanted)


def csv_grid(source: Source, wanted: Wanted) -> Grid:
    if not source.text.strip():
        raise Error("the table is empty", Place(source))
    if len(source.lines) > MOST_ROWS:
        raise Error(f"the table passes the limit of {MOST_ROWS} lines", Place(source))
    text, where = source.text + "\n", source.shown or source.path
    delimiter, header, _ = csv_layout(text, wanted, where)
    _require_few_columns(len(header.headings), Place(source, header.line))
    lines = [
        Line(number, record.cells, record.open_quote)
        for number, record in numbered_records(text, delimiter)
        if number > header.last
    ]
    rows = [line.cells for line in lines if not is_comment(line.cells)] + ([header.headings] if wanted.is_wide else [])
    columns = [[cells[index] for cells in rows if index < len(cells)] for index in range(len(header.headings))]
    decimal = decimal_of(header.headings, columns, wanted, delimiter)
    return _grid(DataRows(source, RowRules(header, wanted, where), delimiter, decimal), lines)


def _from_workbook(book: Source, wanted: Wanted, worksheet: str | None) -> Grid:
    sheets = worksheets_in(book)
    hint = f"Name one after the file: {book.path}#NAME, or {book.path}#NAME!COLUMN for a list."
    table = table_in(list(sheets), wanted, book.shown or book.path, worksheet, hint)
    source = sheets[table.sheet]
    _require_few_columns(len(table.header.headings), Place(source, table.header.line))
    lines = [Line(number, [cell_text(cell, table.decimal) for cell in cells]) for number, cells in table.rows.items()]
    grid = _grid(DataRows(source, RowRules(table.header, wanted, table.where), "", table.decimal), lines)
    return replace(grid, unused={**grid.unused, **table.unused}, worksheet=table.sheet.name)


def _require_few_columns(count: int, place: Place) -> None:
    if count > MOST_COLUMNS:
        raise Error(f"the table passes the limit of {MOST_COLUMNS} columns", place)


def _grid(rows: DataRows, lines: list[Line]) -> Grid:
    rows.sort(lines)
    source, wanted, found = rows.source, rows.rules.wanted, rows.rules.header
    names = wanted.names_of(found.headings)
    columns: dict[str, int] = {}
    for index, (name, heading) in enumerate(zip(names, found.headings, strict=True)):
        if name in columns and (wanted.reads(heading) or wanted.keeps(heading)):
            raise Error(f"the column `{name}` appears twice", Row(source, found.line, {name: heading}).place(name))
        if heading or any(line.cells[index] for line in rows.data):
            columns[name if name and name not in columns else f"{name} (column {index + 1})".strip()] = index
    header = Row(source, found.line, {name: found.headings[index] for name, index in columns.items()})
    units = {}
    for name, heading in header.cells.items():
        with located(header.place(name)):
            units[name] = _unit(name, heading, wanted)
    if not rows.data:
        raise Error("the table has no rows", header.place())
    data = (Row(source, line.number, {name: line.cells[at] for name, at in columns.items()}) for line in rows.data)
    return Grid(header, units, tuple(data), rows.decimal, {"title": found.title, **rows.passed})


def _unit(name: str, heading: str, wanted: Wanted) -> Unit | None:
    text = name_and_unit(heading)[1]
    if text is None or (wanted.is_wide and name not in wanted.names):
        return None
    return read_unit(text) if wanted.reads(heading) or is_unit(text) else None
