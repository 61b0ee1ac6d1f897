"""The cells of a workbook's worksheets, as their user sees them."""

from __future__ import annotations

import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import ParseError
from zipfile import BadZipFile, ZipFile, is_zipfile

from python_calamine import CalamineError, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from normcalc.tabular.workbooks.workbook_markup import Markup, ods_markup, xlsx_markup
from normcalc.text.errors import Error, quoted, suggest
from normcalc.text.numbers import shortest

# calamine holds the whole rectangle of a worksheet in memory, empty cells too.
MOST_CELLS = 40_000_000


@dataclass(frozen=True)
class Percentage:
    fraction: float


@dataclass(frozen=True)
class Worksheet:
    """`rows` are those that are not empty, by their numbers. An error cell holds its text, such as #DIV/0!."""

    name: str
    rows: dict[int, list[Any]]
    shows_faults: bool


def worksheets(path: Path, wanted: str | None) -> Iterator[Worksheet]:
    """The `wanted` worksheet, given by its name or its place from 1; without one, all that are not hidden."""
    with _opened(path) as book:
        sheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        names = [sheet.name for sheet in sheets if wanted is not None or sheet.visible == SheetVisibleEnum.Visible]
        for name in names if wanted is None else [_named(wanted, names, path)]:
            yield _worksheet(book, path, name)


def cell_text(cell: object, decimal: str | None = None) -> str:
    """A number is written with the mark that its file's text cells use, so that one reading suits them all."""
    if isinstance(cell, bool):
        return str(cell).lower()
    if isinstance(cell, Percentage):
        return f"{cell_text(float(Decimal(repr(cell.fraction)) * 100), decimal)}%"
    if isinstance(cell, int | float):
        return shortest(cell).replace(".", decimal or ".")
    return str(cell)


@contextmanager
def _opened(path: Path) -> Iterator[CalamineWorkbook]:
    try:
        # Given a stream, calamine goes by the content, and so opens a workbook under the wrong extension.
        with path.open("rb") as stream, CalamineWorkbook.from_filelike(stream) as book:
            yield book
    except PasswordError:
        raise Error(f"{path} is locked with a password", hint="Save a copy without one.") from None
    except (CalamineError, BadZipFile, zlib.error, ParseError, KeyError, ValueError, EOFError, OSError) as error:
        raise Error(f"{path} is damaged or is not a workbook: {error}", hint="Save it again as .xlsx.") from None


def _named(wanted: str, names: list[str], path: Path) -> str:
    places = {str(place): name for place, name in enumerate(names, 1)}
    by_text = places | {name.strip().casefold(): name for name in names}
    if name := (wanted if wanted in names else by_text.get(wanted.strip().casefold())):
        return name
    raise Error(f"{path} has no worksheet {quoted(wanted)}", hint=suggest(wanted, names, "Its worksheets"))


def _worksheet(book: CalamineWorkbook, path: Path, name: str) -> Worksheet:
    markup = _markup(path, name)
    if markup and markup.height * markup.width > MOST_CELLS:
        raise Error(
            f"{path}: the worksheet {quoted(name)} spans {markup.height} rows and {markup.width} columns, "
            f"more than the limit of {MOST_CELLS} cells",
            hint="Delete any stray cell far from the table, or save the table as CSV.",
        )
    sheet = book.get_sheet_by_name(name)
    grid: list[list[Any]] = sheet.to_python(skip_empty_area=False)
    if markup:
        _restore(grid, markup)
    # A cell that is merged down a column belongs to each of its rows.
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or (markup.merged if markup else ()):
        for cells in grid[top + 1 : bottom + 1]:
            if left < len(cells) and any(cell != "" for cell in cells):
                cells[left] = grid[top][left]
    rows = {}
    for number, cells in enumerate(grid, 1):
        cells[:] = [cell.strip() if isinstance(cell, str) else cell for cell in cells]
        if cells.count("") < len(cells):
            rows[number] = cells
    return Worksheet(name, rows, markup is not None)


def _markup(path: Path, sheet: str) -> Markup | None:
    if not is_zipfile(path):
        return None
    with ZipFile(path) as archive:
        parts = archive.namelist()
        if "content.xml" in parts:
            return ods_markup(archive, sheet)
        return xlsx_markup(archive, sheet) if "xl/workbook.xml" in parts else None


def _restore(grid: list[list[Any]], markup: Markup) -> None:
    width = max(markup.width, len(grid[0]) if grid else 0)
    grid.extend([] for _ in range(markup.height - len(grid)))
    for cells in grid:
        cells.extend([""] * (width - len(cells)))
    for row, column in markup.percentages:
        if type(grid[row][column]) in (int, float):
            grid[row][column] = Percentage(grid[row][column])
    for (row, column), text in markup.faults.items():
        grid[row][column] = text
