"""The workbook of one record."""

from __future__ import annotations

import io
from datetime import UTC, datetime

import numpy as np
import xlsxwriter

from normcalc.packs.model import Item
from normcalc.record.record import Record
from normcalc.sheets.content.outline import section_heading, sections_of
from normcalc.sheets.document import Document, Heading, Picture
from normcalc.sheets.maths.typesetting import Typesetter
from normcalc.sheets.xlsx.cells.book import Book
from normcalc.sheets.xlsx.cells.verdict_cells import verdict_of
from normcalc.sheets.xlsx.worksheets import back_sheets
from normcalc.sheets.xlsx.worksheets.front_sheet import header_cells, write_summary
from normcalc.sheets.xlsx.worksheets.item_rows import VALUE, WIDTHS, Rows, is_apart
from normcalc.sheets.xlsx.worksheets.page import FONT, Cell, Page, Paper
from normcalc.sheets.xlsx.worksheets.row_wording import Wording

# The file must carry a date, and the same record must give the same bytes.
_NO_DATE = datetime(1980, 1, 1, tzinfo=UTC)


def write(document: Document, record: Record) -> bytes:
    output = io.BytesIO()
    workbook = xlsxwriter.Workbook(output, {"in_memory": True, "default_format_properties": FONT})
    workbook.set_properties({"title": document.title[:250], "created": _NO_DATE})
    with np.errstate(all="ignore"):
        _fill(Paper(workbook, document.language, document.footer), document, record)
    workbook.close()
    return output.getvalue()


def _fill(paper: Paper, document: Document, record: Record) -> None:
    book = Book(record.run, document.language)
    verdict, model = verdict_of(book), book.model
    aliases = {item.name for item in model.with_role("alias") if item.key not in book.shared.entries}
    words = Wording(book, Typesetter(model, document.language, hidden=aliases))
    summary, calculation = (paper.page(book.sheets[key], WIDTHS) for key in ("Summary", "Calculation"))
    contents = {key: entry.content for key, entry in book.shared.entries.items()} | book.cells
    has_lists = any(is_apart(model.items[key], content) for key, content in contents.items())
    rows = Rows(book, words, paper.page(book.sheets["Lists"], ()) if has_lists else None)
    write_summary(summary, document, record, verdict, rows)
    _write_calculation(calculation, rows)
    rows.finish()
    if book.fixed:
        back_sheets.write_fixed(paper, words)
    if pictures := [block for block in document.blocks if isinstance(block, Picture)]:
        back_sheets.write_figures(paper, words, pictures)
    back_sheets.write_sources(paper, words, document)
    for table in book.shared.tables.values():
        back_sheets.write_table(paper, words, table)
    back_sheets.write_working(paper, words)


def _is_bare_column(item: Item, book: Book) -> bool:
    """A column of a table input that the case does not give."""
    group = book.model.items.get(item.name.rpartition(".")[0])
    return group is not None and group.role != "procedure" and item.role == "field" and not book.cells.get(item.key)


def _write_calculation(page: Page, rows: Rows) -> None:
    book, words = rows.book, rows.wording
    page.line(words.say("Calculation"), "title")
    page.add(header_cells(rows, "Quantity", "Name", "Value", "Unit", "Formula", "Source and status"), "header")
    page.sheet.freeze_panes(page.row, 0)
    page.sheet.repeat_rows(page.row - 1)
    first = page.row
    computed = [item for item in book.items if item.key in book.cells or item.role in ("quantity", "procedure")]
    computed = [item for item in computed if not _is_bare_column(item, book)]
    for items in sections_of(book.model, computed):
        for heading in section_heading(items[0], words.setter):
            if isinstance(heading, Heading):
                page.heading(heading.text)
        for item in items:
            if item.key in book.shared.entries:
                value, unit = Cell(rows.summary(item), "right"), Cell(words.unit(item.unit), "apart")
                given = [Cell(words.say("given instead")), Cell(words.say("given"), "weak strong")]
                page.add([words.text(item.title), item.name, value, unit, *given], "ruled")
            else:
                rows.quantity(page, item)
    if computed:
        area = (first, VALUE, page.row - 1, VALUE)
        rows.flag_messages(page, area)
        page.round_off(area)
    functions = words.functions()
    if functions:
        page.heading(words.say("Functions"))
    for title, equation, support in functions:
        page.add([title, Cell(equation, span=4), Cell(support, "muted")], "ruled")
