"""The cells of a workbook's worksheets, as their user sees them."""

from __future__ import annotations

import io
import zlib
from dataclasses import dataclass
from typing import Any, Protocol
from xml.etree.ElementTree import ParseError
from zipfile import BadZipFile, ZipFile

from python_calamine import CalamineError, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from normcalc.tabular.sources import COMPOUND_FILE
from normcalc.tabular.workbooks.cell_looks import Markup, TooLarge, struck_out
from normcalc.tabular.workbooks.number_formats import as_shown
from normcalc.tabular.workbooks.ods_markup import OdsBook
from normcalc.tabular.workbooks.worksheet_tables import Covered, Worksheet, cell_text, named_worksheet
from normcalc.tabular.workbooks.xlsx_markup import XlsxBook
from normcalc.text.errors import Error, quoted

MB = 1_000_000


@dataclass(frozen=True)
class Limits:
    """`cells` counts the rectangles of all the worksheets that are read."""

    unpacked_bytes: int
    cells: int


MOST_BATCH_BYTES = 200 * MB
BATCH_LIMITS = Limits(1000 * MB, 40_000_000)
CASE_LIMITS = Limits(100 * MB, 2_000_000)

# Real worksheets pack some ten to fifty times.
_MOST_PACKING = 200
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
_DAMAGE = (
    CalamineError,
    BadZipFile,
    zlib.error,
    ParseError,
    LookupError,
    ValueError,
    ArithmeticError,
    EOFError,
    OSError,
    RuntimeError,
)


class _Book(Protocol):
    def markup(self, sheet: str, most_cells: int, /) -> Markup: ...


def worksheets(
    data: bytes, file: str, limits: Limits, only: str | None = None, with_hidden: bool = True
) -> list[Worksheet]:
    """All of them, in order. Those besides `only`, and hidden ones unless asked for, come without their rows."""
    try:
        return _worksheets(data, file, limits, only, with_hidden)
    except PasswordError:
        raise Error(f"{file} is locked with a password", hint="Save a copy without one.") from None
    except TooLarge:
        message = f"{file} passes the limit of {limits.cells} cells, counted from A1 to the last cell of each worksheet"
        raise Error(message, hint="Delete any stray cell far from the table, or save the table as CSV.") from None
    except _DAMAGE as error:
        raise Error(
            f"{file} is damaged or is not a workbook: {quoted(error)}", hint="Save it again as .xlsx."
        ) from None


def _worksheets(data: bytes, file: str, limits: Limits, only: str | None, with_hidden: bool) -> list[Worksheet]:
    marked = _marked(data, file, limits)
    # Given a stream, calamine goes by the content, and so opens a workbook under the wrong extension.
    with CalamineWorkbook.from_filelike(io.BytesIO(data)) as book:
        listed = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        sheets = [Worksheet(sheet.name, {}, sheet.visible != SheetVisibleEnum.Visible) for sheet in listed]
        shown = [sheet for sheet in sheets if with_hidden or not sheet.is_hidden]
        cells_left = limits.cells
        for sheet in shown if only is None else [named_worksheet(only, sheets, file)]:
            markup = marked.markup(sheet.name, cells_left)
            cells_left -= markup.height * markup.width
            _fill(sheet, book.get_sheet_by_name(sheet.name), markup)
    return sheets


def _marked(data: bytes, file: str, limits: Limits) -> _Book:
    """The reader of the markup, once it is known that the file is safe to unpack."""
    if data.startswith(COMPOUND_FILE):
        from normcalc.tabular.workbooks.xls_markup import XlsBook

        if _ENCRYPTED in data:
            raise PasswordError
        return XlsBook(data)
    archive = ZipFile(io.BytesIO(data))
    size = sum(part.file_size for part in archive.infolist())
    if size > min(limits.unpacked_bytes, max(CASE_LIMITS.unpacked_bytes, _MOST_PACKING * len(data))):
        limit = f"{limits.unpacked_bytes // MB} MB, or of {_MOST_PACKING} times its size"
        raise Error(f"{file} unpacks to {size // MB} MB, beyond the limit of {limit}", hint="Save the table as CSV.")
    # A part that is longer than it claims fails here.
    if damaged := archive.testzip():
        raise BadZipFile(damaged)
    if "content.xml" not in archive.namelist():
        return XlsxBook(archive)
    if b"encryption-data" in archive.read("META-INF/manifest.xml"):
        raise PasswordError
    return OdsBook(archive, limits.cells)


def _fill(sheet: Worksheet, read: Any, markup: Markup) -> None:
    grid: list[list[Any]] = read.to_python(skip_empty_area=False)
    width = max(markup.width, len(grid[0]) if grid else 0)
    grid.extend([] for _ in range(markup.height - len(grid)))
    for cells in grid:
        cells.extend([""] * (width - len(cells)))
    for (row, column), code in markup.formats.items():
        if type(grid[row][column]) in (int, float):
            grid[row][column] = as_shown(grid[row][column], code)
    for row, column in markup.struck:
        if text := cell_text(grid[row][column]).strip():
            grid[row][column] = struck_out(text)
    for (row, column), value in markup.values.items():
        grid[row][column] = value
    _spread_merged(grid, markup.merged or read.merged_cell_ranges or [])
    for number, cells in enumerate(grid, 1):
        cells[:] = [cell.strip() if isinstance(cell, str) else cell for cell in cells]
        if cells.count("") < len(cells):
            sheet.rows[number] = cells
    sheet.hidden_rows.update(row + 1 for row in markup.hidden_rows)
    sheet.hidden_columns.update(column for column in markup.hidden_columns if column < width)


def _spread_merged(grid: list[list[Any]], merged: list[tuple[tuple[int, int], tuple[int, int]]]) -> None:
    """A merged cell belongs to each of its rows that holds anything else, and to each of its columns."""
    for (top, left), (bottom, right) in merged:
        if top >= len(grid) or left >= len(grid[top]) or grid[top][left] == "":
            continue
        for cells in grid[top : bottom + 1]:
            if any(cell != "" for cell in cells):
                covered = len(cells[left + 1 : right + 1])
                cells[left : right + 1] = [grid[top][left], *[Covered.CELL] * covered]
