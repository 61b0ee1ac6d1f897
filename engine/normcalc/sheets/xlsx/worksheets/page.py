"""One worksheet, filled from the top down, and set up to print on A4."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from normcalc.sheets.xlsx.formulas.terms import BLANK, VARIES, Term
from normcalc.sheets.xlsx.names import address, column_letters
from normcalc.sheets.xlsx.workbook_phrases import say

_LINE_POINTS = 11.5
_MOST_TEXT = 32_000
_PORTRAIT_WIDTH, _LANDSCAPE_WIDTH = 135, 180

FONT = {"font_name": "Arial", "font_size": 9}
_STYLES: dict[str, dict[str, Any]] = {
    "plain": {"valign": "top", "text_wrap": True},
    "title": {"font_size": 14, "bold": True},
    "heading": {"font_size": 11, "bold": True, "font_color": "#1F4E79", "valign": "bottom"},
    "header": {"bold": True, "bottom": 1, "bottom_color": "#000000", "bg_color": "#EEF2F6"},
    "ruled": {"bottom": 1, "bottom_color": "#D9D9D9"},
    "signed": {"bottom": 1, "valign": "bottom"},
    "strong": {"bold": True},
    "muted": {"font_color": "#595959", "font_size": 8},
    "weak": {"font_color": "#9A4A00", "font_size": 8},
    "right": {"align": "right"},
    "apart": {"align": "left", "indent": 1},
    "entry": {"locked": False, "bg_color": "#FFF8DC", "font_color": "#0B3D91", "border": 1, "border_color": "#C8B560"},
    "text": {"num_format": "@"},
    "endless": {"num_format": '[>=1E+60]"∞";[<=-1E+60]"−∞";General'},
    "residual": {"num_format": "0.0E+00"},
    "ratio": {"num_format": "0.000"},
    "banner": {"font_size": 13, "bold": True, "border": 2, "align": "center", "valign": "vcenter"},
    "line": {"text_wrap": False},
    "middle": {"valign": "vcenter"},
}
BAD = {"font_color": "#B3261E", "bold": True}
FAINT = {"font_color": "#808080"}
# About five digits, whatever the value becomes.
_DIGITS = (
    ("{0}=INT({0}),ABS({0})<1E+9", "0"),
    ("OR(ABS({0})<0.001,ABS({0})>=1E+9)", "0.0000E+00"),
    ("ABS({0})<0.1", "0.000000"),
    ("ABS({0})<10", "0.0000"),
    ("ABS({0})<1000", "0.00"),
    ("TRUE", "0.0"),
)


@dataclass(frozen=True)
class Cell:
    """`style` lists styles by name. A `name` is defined for the cell; `span` joins it with those to its right."""

    content: Any = ""
    style: str = ""
    name: str = ""
    span: int = 1


@dataclass
class Paper:
    """The workbook that is being written."""

    workbook: Any
    language: str
    footer: str
    _formats: dict[str, Any] = field(default_factory=dict)

    def format(self, style: str) -> Any:
        if style not in self._formats:
            stated = {key: value for name in ("plain", *style.split()) for key, value in _STYLES[name].items()}
            self._formats[style] = self.workbook.add_format(stated)
        return self._formats[style]

    def page(self, name: str, widths: Sequence[float]) -> Page:
        page = Page(self, self.workbook.add_worksheet(name), name)
        page.set_widths(widths)
        sheet = page.sheet
        sheet.set_paper(9)
        sheet.set_margins(0.6, 0.4, 0.6, 0.7)
        sheet.hide_gridlines(2)
        numbered = say("Page {page} of {pages}", self.language, page="&P", pages="&N")
        sheet.set_footer(f"&L&8 {self.footer[:80].replace('&', '&&')}&C&8&A&R&8{numbered}")
        sheet.protect("", {"format_cells": True, "format_columns": True, "format_rows": True, "objects": True})
        return page


@dataclass
class Page:
    paper: Paper
    sheet: Any
    name: str
    widths: Sequence[float] = ()
    row: int = 0

    def set_widths(self, widths: Sequence[float]) -> None:
        self.widths = widths
        for column, width in enumerate(widths):
            self.sheet.set_column(column, column, width)
        (self.sheet.set_landscape if sum(widths) > _PORTRAIT_WIDTH else self.sheet.set_portrait)()
        self.sheet.fit_to_pages(math.ceil(sum(widths) / _LANDSCAPE_WIDTH) or 1, 0)

    def add(self, cells: Sequence[Cell | str], style: str = "", least_height: float = 0) -> None:
        """A row. Its height is worked out here, for not every spreadsheet fits it to wrapped text."""
        column, lines = 0, 1.0
        for cell in (Cell(cell) if isinstance(cell, str) else cell for cell in cells):
            styles = f"{style} {cell.style}"
            if cell.span > 1:
                self.sheet.merge_range(
                    self.row, column, self.row, column + cell.span - 1, "", self.paper.format(styles)
                )
            self.put(self.row, column, cell.content, styles)
            if cell.name:
                self.define(cell.name, self.row, column)
            text = cell.content.value if isinstance(cell.content, Term) else cell.content
            if isinstance(text, str):
                size = max(_STYLES[name].get("font_size", 0) for name in ("plain", *styles.split())) or 9
                room = sum(self.widths[column : column + cell.span]) * 9.6 / size / (1.15 if "strong" in styles else 1)
                lines = max(lines, size / 9 * _lines(text, int(room)))
            column += cell.span
        self.sheet.set_row(self.row, min(409, max(least_height, lines * _LINE_POINTS + 2)))
        self.row += 1

    def line(self, content: Any, style: str = "", least_height: float = 0) -> None:
        self.add([Cell(content, style, span=len(self.widths))], least_height=least_height)

    def heading(self, text: str) -> None:
        self.line(text, "heading", 26)

    def put(self, row: int, column: int, content: Any, style: str = "") -> None:
        """Text is always typed as text, so that none becomes a formula, a number or a link."""
        sheet, look = self.sheet, self.paper.format(style)
        if isinstance(content, Term):
            value = 0 if content.value is BLANK else content.value
            if content.traits & VARIES or not content.is_simple:
                sheet.write_formula(row, column, f"={content.text}", look, "#VALUE!" if value is None else value)
                return
            content = value
        if isinstance(content, bool):
            sheet.write_boolean(row, column, content, look)
        elif content is BLANK or content == "" or content != content:
            sheet.write_blank(row, column, None, look)
        elif not isinstance(content, str):
            sheet.write_number(row, column, content, look)
        elif content.startswith("<r>") and content.endswith("</r>"):
            # XlsxWriter would take this for the markup of a rich string.
            sheet.write_rich_string(row, column, "<", "r", content[2:_MOST_TEXT], look)
        else:
            sheet.write_string(row, column, content[:_MOST_TEXT], look)

    def define(self, name: str, row: int, column: int, height: int = 1, width: int = 1) -> None:
        self.paper.workbook.define_name(name, f"={address(self.name, row, column, height, width)}")

    def mark(self, area: tuple[int, int, int, int], test: str, look: dict[str, Any]) -> None:
        """Change the look of the cells for which `test` holds, in which {0} stands for the cell."""
        criteria = test.replace("{0}", f"{column_letters(area[1])}{area[0] + 1}")
        rule = {"type": "formula", "criteria": f"={criteria}", "stop_if_true": True}
        self.sheet.conditional_format(*area, rule | {"format": self.paper.workbook.add_format(look)})

    def round_off(self, area: tuple[int, int, int, int]) -> None:
        """Only the look is rounded, and only in cells that are computed: an entry shows as it is typed."""
        for test, pattern in _DIGITS:
            self.mark(area, f"IF(ISNUMBER({{0}}),AND({test}))", {"num_format": pattern})

    def show_digits(self, area: tuple[int, int, int, int], digits: int | None) -> None:
        """With the significant digits that an entry declares. It must come before `round_off`."""
        if digits is None:
            return
        for decimals in range(digits + 3):
            least = f"1E{digits - 1 - decimals}"
            pattern = f"0.{'0' * decimals}".rstrip(".")
            self.mark(area, f"IF(ISNUMBER({{0}}),ABS({{0}})>={least})", {"num_format": pattern})


def _lines(text: str, room: int) -> int:
    return sum(1 if len(line) <= room else len(textwrap.wrap(line, room)) for line in text[:5000].split("\n"))
