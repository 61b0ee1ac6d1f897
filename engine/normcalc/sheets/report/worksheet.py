"""The readable sheet of a batch's workbook: the report's table, under its title and what needs attention."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from typing import Any

from normcalc.sheets.document import Block, Heading, Paragraph, Table, plain_text
from normcalc.sheets.report.attention import attention_blocks, banner, not_checked_blocks
from normcalc.sheets.report.outcome_table import Column, TableCell, case_labels, outcome_table, result_columns
from normcalc.sheets.report.report_document import about_limits, remark_blocks, title_page
from normcalc.sheets.report.report_words import Wording
from normcalc.tabular.workbooks.workbook_writer import MOST_CHARACTERS, WorkbookWriter

_LOOKS: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 14},
    "heading": {"bold": True, "bottom": 1, "bg_color": "#EEEEEE"},
    "strong": {"bold": True},
    "muted": {"font_color": "#565D66"},
    "pass": {"bold": True, "font_color": "#1C6B3C"},
    "fail": {"bold": True, "font_color": "#B3261E"},
    "warn": {"bold": True, "font_color": "#7A5C00"},
    "not_assessed": {"bold": True, "font_color": "#7A5C00"},
}
# In widths of a digit.
_NARROWEST, _WIDEST, _LEAST_PAGE = 6, 44, 90
_LINE_POINTS = 15
_A4 = 9


def add_report_sheet(writer: WorkbookWriter, wording: Wording) -> None:
    columns, caption = _columns(wording)
    page = _Page(writer, writer.book.add_worksheet(wording.say("Report")), columns)
    head, tally = title_page(wording), banner(wording)
    page.line(head.title, "title")
    for label, text in head.facts:
        page.line(f"{label}: {text}")
    page.line(f"{tally.text}. {plain_text(tally.detail)}", tally.verdict)
    page.blocks([*not_checked_blocks(wording), *attention_blocks(wording)])
    page.row += 1
    page.line(caption, "strong")
    page.blocks(about_limits(wording))
    page.table(columns)
    page.blocks(remark_blocks(wording))
    page.row += 1
    page.line(head.footer, "muted")


def _columns(wording: Wording) -> tuple[list[Column], str]:
    """A worksheet is wide enough for every variant side by side."""
    if wording.is_calculation and not wording.report.varied:
        return [*case_labels(wording), *result_columns(wording)], ""
    table = outcome_table(wording)
    return [*table.labels, *(column for group in table.groups for column in group)], table.caption


class _Page:
    """Rows are written from the top down, as the workbook's constant memory needs."""

    def __init__(self, writer: WorkbookWriter, sheet: Any, columns: Sequence[Column]) -> None:
        self.writer, self.sheet, self.row = writer, sheet, 0
        self.formats: dict[tuple[str, str, str], Any] = {}
        self.widths = [_width(column) for column in columns]
        # Sentences run across the table, and one more column makes room for them beside a narrow one.
        self.widths.append(max(1, _LEAST_PAGE - sum(self.widths)))
        for position, width in enumerate(self.widths):
            sheet.set_column(position, position, width)
        sheet.hide_gridlines(2)
        sheet.set_paper(_A4)
        sheet.fit_to_pages(1, 0)

    def blocks(self, blocks: Iterable[Block]) -> None:
        for block in blocks:
            if isinstance(block, Heading):
                self.row += 1
                self.line(block.text, "strong")
            elif isinstance(block, Paragraph):
                self.line(plain_text(block.text))
            elif isinstance(block, Table):
                for cells in block.rows:
                    self.line(" | ".join(map(plain_text, cells)))

    def line(self, text: str, style: str = "") -> None:
        if not text:
            return
        letters = len(text) * (1.5 if style == "title" else 1.1)
        points = _LINE_POINTS * math.ceil(letters / sum(self.widths)) * (1.3 if style == "title" else 1)
        self.sheet.set_row(self.row, points)
        self.sheet.merge_range(self.row, 0, self.row, len(self.widths) - 1, "", self._format(style))
        self._cell(0, TableCell(text, style))
        self.row += 1

    def table(self, columns: Sequence[Column]) -> None:
        self.sheet.repeat_rows(self.row)
        headings = [TableCell(column.heading, "heading") for column in columns]
        for cells in (headings, *zip(*(column.cells for column in columns), strict=True)):
            for position, (cell, column) in enumerate(zip(cells, columns, strict=True)):
                self._cell(position, cell, column.align)
            self.row += 1

    def _cell(self, position: int, cell: TableCell, align: str = "l") -> None:
        if cell.number is None:
            text = cell.text[:MOST_CHARACTERS]
            self.writer.write_text(self.sheet, self.row, position, text, self._format(cell.style, align))
        else:
            self.sheet.write_number(self.row, position, cell.number, self._format(cell.style, align, _digits(cell)))

    def _format(self, style: str, align: str = "l", digits: str = "General") -> Any:
        if (style, align, digits) not in self.formats:
            look = {"align": "right" if align == "r" else "left", "indent": 1, "valign": "top", "text_wrap": True}
            look |= {"num_format": digits, **_LOOKS.get(style, {})}
            self.formats[style, align, digits] = self.writer.book.add_format(look)
        return self.formats[style, align, digits]


def _digits(cell: TableCell) -> str:
    """The number format that shows a number as the report prints it."""
    found = re.fullmatch(r"([≤≥]\s)?−?[0-9\s]+(?:[.,]([0-9]+))?", cell.text)
    if found is None:
        return "0.000E+00"
    sign = f'"{found[1]}"' if found[1] else ""
    return f"{sign}0.{'0' * len(found[2] or '')}".rstrip(".")


def _width(column: Column) -> int:
    words = (column.heading, *(cell.text for cell in column.cells))
    return min(max(_NARROWEST, *(len(word) + 4 for word in words)), _WIDEST)
