"""The table in a workbook: its worksheet, its header, and its cells as values."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum
from itertools import compress, islice
from typing import Any

from normcalc.tabular.headings import name_and_unit
from normcalc.tabular.layout.decimal_marks import decimal_of, may_group_by_points
from normcalc.tabular.layout.header import SEARCHED_ROWS, Header, likeliest_header, read_header
from normcalc.tabular.layout.unused import Unused
from normcalc.tabular.layout.wanted import Wanted
from normcalc.text.errors import Error, quoted, suggest
from normcalc.text.numbers import EITHER_MARK, shortest, with_mark
from normcalc.units.unit import is_unit, read_unit


@dataclass(frozen=True)
class Shown:
    """A number whose format shows a unit after it. A percentage is scaled by its format too."""

    amount: float
    unit: str
    stored: float


class Covered(Enum):
    """A cell under one that is merged across from its left."""

    CELL = "<"


@dataclass(frozen=True, eq=False)
class Worksheet:
    """`rows` are those that are not empty, by their numbers. An error cell holds its text, such as #DIV/0!."""

    name: str
    rows: dict[int, list[Any]]
    is_hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)


@dataclass(frozen=True)
class WorksheetTable:
    sheet: Worksheet
    where: str
    header: Header
    rows: dict[int, list[Any]]
    decimal: str | None
    unused: Unused


def table_in(
    sheets: Sequence[Worksheet],
    wanted: Wanted,
    file: str,
    name: str | None,
    hint: str,
    header_row: int | None = None,
) -> WorksheetTable:
    """`name` is the worksheet's, if the user gave one, and `hint` tells how to."""
    sheet = _chosen(sheets, wanted, file, hint) if name is None else named_worksheet(name, sheets, file)
    if not sheet.rows:
        raise Error(f"{file}: {quoted(sheet.name)} is empty")
    where = f"{file}, worksheet {quoted(sheet.name)}" if sheet.name else file
    top = _top(sheet, header_row or 1)
    if header_row and header_row not in top:
        raise Error(f"{where} has no header in row {header_row}", hint="Correct --header-row.")
    header = read_header(top, header_row or likeliest_header(top, wanted), wanted, where)
    rows = {number: cells for number, cells in sheet.rows.items() if number > header.last}
    are_read = [wanted.reads(heading) for heading in header.headings]
    for cells in rows.values():
        for index, cell in enumerate(cells):
            if cell is Covered.CELL:
                cells[index] = cells[index - 1] if are_read[index] else ""
    for cells in rows.values():
        for index, cell in enumerate(cells):
            if type(cell) is Shown:
                cells[index] = _under(header.headings[index], cell, are_read[index])
    texts = [[cells[at] for cells in rows.values() if isinstance(cells[at], str)] for at in range(len(are_read))]
    unused: Unused = {
        "title": header.title,
        "worksheets": [quoted(other.name) for other in sheets if other is not sheet],
        "hidden rows": sorted(sheet.hidden_rows.intersection(rows)),
        "hidden columns": [
            quoted(header.headings[at]) for at in sorted(sheet.hidden_columns) if any(are_read[at : at + 1])
        ],
    }
    decimal = decimal_of(header.headings, texts, wanted)
    # Where the point is decimal, a spreadsheet would have kept `1.840` as a number. Parquet has no named worksheet.
    if decimal is None and sheet.name and any(map(may_group_by_points, compress(texts, are_read))):
        decimal = EITHER_MARK
    return WorksheetTable(sheet, where, header, rows, decimal, unused)


def named_worksheet(name: str, sheets: Sequence[Worksheet], file: str) -> Worksheet:
    """By its name, or its place from 1."""
    by_text = {str(place): sheet for place, sheet in enumerate(sheets, 1)}
    by_text |= {sheet.name.strip().casefold(): sheet for sheet in sheets} | {sheet.name: sheet for sheet in sheets}
    if sheet := by_text.get(name) or by_text.get(name.strip().casefold()):
        return sheet
    hint = suggest(name, [sheet.name for sheet in sheets], "Its worksheets")
    raise Error(f"{file} has no worksheet {quoted(name)}", hint=hint)


def cell_text(cell: object, decimal: str | None = None) -> str:
    """A number is written with the mark that its file's text cells use, so that one reading suits them all."""
    if isinstance(cell, bool):
        return str(cell).lower()
    if isinstance(cell, Shown):
        return cell_text(cell.amount, decimal) + (cell.unit if cell.unit == "%" else f" {cell.unit}")
    if isinstance(cell, int | float):
        return with_mark(shortest(cell), decimal)
    return "" if cell is Covered.CELL else str(cell)


def _chosen(sheets: Sequence[Worksheet], wanted: Wanted, file: str, hint: str) -> Worksheet:
    shown = [sheet for sheet in sheets if sheet.rows and not sheet.is_hidden]
    if not shown:
        raise Error(f"{file} is empty")
    known = {sheet: max(map(wanted.count_in, _top(sheet, 1).values())) for sheet in shown}
    # A legend has one name in a row; a table of cases may have fewer names than its neighbour, yet be the one meant.
    enough = min(2, max(known.values()))
    fitting = [sheet for sheet in shown if known[sheet] >= enough]
    if wanted.required:
        complete = [sheet for sheet in fitting if any(map(wanted.is_complete, _top(sheet, 1).values()))]
        fitting = complete or fitting
    if len(fitting) > 1:
        listed = ", ".join(quoted(sheet.name) for sheet in fitting)
        raise Error(f"{file} has several worksheets that could hold the table: {listed}", hint=hint)
    return fitting[0]


def _top(sheet: Worksheet, first_row: int) -> dict[int, list[str]]:
    numbers = islice((number for number in sheet.rows if number >= first_row), SEARCHED_ROWS)
    return {number: [cell_text(cell) for cell in sheet.rows[number]] for number in numbers}


def _under(heading: str, cell: Shown, is_read: bool) -> Shown | float:
    """A format that only repeats the unit of the heading, or adorns a column of the user's own, leaves a number."""
    if cell.unit == "%" and cell.amount != cell.stored:
        return cell
    if not is_read:
        return cell.stored
    own = name_and_unit(heading)[1] or ""
    if not is_unit(own):
        return cell
    is_same = is_unit(cell.unit) and read_unit(cell.unit) == read_unit(own)
    return cell.amount if is_same or (cell.unit == "°" and read_unit(own).is_temperature) else cell
