"""Writing XLSX in constant memory: numbers as exact numbers, and all text as text."""

from __future__ import annotations

import datetime
import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, BinaryIO

import pyarrow as pa
import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from normcalc.tabular.cells import PLAIN_NUMBER, arrays_of, as_text, is_text, with_points
from normcalc.text.errors import Error

MOST_ROWS = 1_048_576
MOST_COLUMNS = 16_384
MOST_CHARACTERS = 32_767
MOST_PROPERTY_CHARACTERS = 255
# A spreadsheet keeps no more digits of a number.
MOST_DIGITS = 15

_NUMBER = re.compile(PLAIN_NUMBER)
# A leading zero, a telephone number, a code like 12E3, a long code.
_IDENTIFIER = re.compile(rf"[+-]?0[0-9].*|\+[0-9]{{10,}}|[0-9]+E[0-9]+|[+-]?[0-9]{{{MOST_DIGITS + 1},}}")
_TIME_FORMATS = {
    datetime.date: "yyyy-mm-dd",
    datetime.datetime: "yyyy-mm-dd hh:mm:ss",
    datetime.time: "hh:mm:ss",
    datetime.timedelta: "[h]:mm:ss",
}
_OTHER_FORMATS = "Write .csv or .parquet instead."


class _Exact(float):
    """XlsxWriter prints 16 digits, and a float may need 17."""

    def __format__(self, _: str) -> str:
        return repr(self).removesuffix(".0")


@dataclass(frozen=True)
class _Cells:
    headings: list[str]
    columns: list[list[Any]]


def require_rows(count: int) -> None:
    if count >= MOST_ROWS:
        raise Error(f"a worksheet holds at most {MOST_ROWS - 1} rows under its header", hint=_OTHER_FORMATS)


class WorkbookWriter:
    def __init__(self, file: BinaryIO, scratch_folder: str, about: dict[str, str], decimal: str | None) -> None:
        options = {"constant_memory": True, "tmpdir": scratch_folder, "use_zip64": True, "remove_timezone": True}
        self.book = xlsxwriter.Workbook(file, options)
        self._sheet = self.book.add_worksheet("Results")
        self._bold = self.book.add_format({"bold": True})
        self._heading = self.book.add_format({"bold": True, "align": "center", "bottom": 1, "bg_color": "#EEEEEE"})
        self._times = {kind: self.book.add_format({"num_format": code}) for kind, code in _TIME_FORMATS.items()}
        self._about, self._decimal = about, decimal
        self._widths: list[int] = []
        self._row = 0
        # Called at the end, to add worksheets after the results and their origin.
        self.more_sheets: Callable[[], None] = lambda: None

    def encode(self, table: pa.Table) -> _Cells:
        return _Cells(table.column_names, [self._values(column) for column in arrays_of(table)])

    def append(self, encoded: _Cells) -> None:
        if len(encoded.headings) > MOST_COLUMNS:
            raise Error(f"a worksheet holds at most {MOST_COLUMNS} columns", hint=_OTHER_FORMATS)
        require_rows(max(0, self._row - 1) + len(encoded.columns[0]))
        if not self._row:
            self._widths = [len(heading) + 4 for heading in encoded.headings]
            for column, heading in enumerate(encoded.headings):
                self.write_text(self._sheet, 0, column, heading, self._heading)
            self._row = 1
        self._widths = [max(width, _width(cells)) for width, cells in zip(self._widths, encoded.columns, strict=True)]
        for cells in zip(*encoded.columns, strict=True):
            for column, cell in enumerate(cells):
                if isinstance(cell, _Exact):
                    self._sheet.write_number(self._row, column, cell)
                elif isinstance(cell, str):
                    self.write_text(self._sheet, self._row, column, cell)
                elif isinstance(cell, bool):
                    self._sheet.write_boolean(self._row, column, cell)
                elif cell is not None:
                    self._sheet.write_datetime(self._row, column, cell, self._times[type(cell)])
            self._row += 1

    def finish(self) -> None:
        for column, width in enumerate(self._widths):
            self._sheet.set_column(column, column, min(width, 60))
        if self._row:
            self._sheet.freeze_panes(1, 0)
            self._sheet.autofilter(0, 0, self._row - 1, len(self._widths) - 1)
        about = self.book.add_worksheet("About")
        about.set_column(0, 0, 18)
        about.set_column(1, 1, 80)
        for row, (key, value) in enumerate(self._about.items()):
            self.write_text(about, row, 0, key, self._bold)
            self.write_text(about, row, 1, value)
            if value:
                self.book.set_custom_property(key, value[:MOST_PROPERTY_CHARACTERS], "text")
        self.more_sheets()
        try:
            self.book.close()
        except FileCreateError as error:
            raise error.args[0] from None

    def close(self) -> None:
        """XlsxWriter has no way to give a workbook up, and would leave its scratch files open."""
        for sheet in self.book.worksheets():
            sheet.row_data_fh.close()

    def _values(self, column: pa.Array) -> list[Any]:
        if pa.types.is_dictionary(column.type):
            column = column.dictionary_decode()
        kind = column.type
        if is_text(kind):
            texts = column.cast(pa.string())
            pairs = zip(texts.to_pylist(), with_points(texts, self._decimal).to_pylist(), strict=True)
            return [self._number_or_text(typed, pointed) if typed else None for typed, pointed in pairs]
        if pa.types.is_floating(kind) or pa.types.is_integer(kind) or pa.types.is_decimal(kind):
            return [None if value is None else _number(value) for value in column.to_pylist()]
        if pa.types.is_timestamp(kind):
            column = column.cast(pa.timestamp("us", kind.tz), safe=False)
        values: list[Any] = column.to_pylist()
        if not all(value is None or type(value) in (bool, *_TIME_FORMATS) for value in values):
            values = as_text(column).to_pylist()
        return values

    def _number_or_text(self, typed: str, pointed: str) -> _Exact | str:
        # Among decimal commas, `1.10` is a clause or a date.
        foreign = self._decimal == "," and "." in typed and "," not in typed
        if foreign or not _NUMBER.fullmatch(pointed) or _IDENTIFIER.fullmatch(pointed):
            return typed
        value = _Exact(pointed)
        return value if math.isfinite(value) else typed

    def write_text(self, sheet: Any, row: int, column: int, text: str, *style: Any) -> None:
        if len(text) > MOST_CHARACTERS:
            message = f"a cell in row {row + 1} is longer than the {MOST_CHARACTERS} characters that a worksheet holds"
            raise Error(message, hint=_OTHER_FORMATS)
        if text.startswith("<r>") and text.endswith("</r>"):
            # XlsxWriter would take this for its own markup and write it unescaped.
            sheet.write_rich_string(row, column, text[0], text[1], text[2:], *style)
        else:
            sheet.write_string(row, column, text, *style)


def _number(value: float | int | Decimal) -> _Exact | str | None:
    if math.isnan(value):
        return None
    too_long = isinstance(value, int) and abs(value) >= 10**MOST_DIGITS
    return str(value) if too_long or math.isinf(value) else _Exact(value)


def _width(cells: list[Any]) -> int:
    """A number in the general format shows at most 11 characters."""
    lengths = (min(len(f"{cell}"), 11) if isinstance(cell, _Exact) else len(str(cell)) for cell in cells[:2000])
    return max(lengths, default=0) + 2
