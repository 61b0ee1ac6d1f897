"""The worksheets after the calculation: fixed values, figures, sources, tables and intermediate results."""

from __future__ import annotations

import io
import math
from collections.abc import Iterator

from normcalc.sheets.document import Block, Document, Heading, Paragraph, Picture, Table, plain_text
from normcalc.sheets.drawing import draw, size_of
from normcalc.sheets.xlsx.formulas import intermediates
from normcalc.sheets.xlsx.formulas.lookup_terms import FIRST_ROW, TableSheet
from normcalc.sheets.xlsx.formulas.terms import relation, when
from normcalc.sheets.xlsx.worksheets.page import BAD, Cell, Page, Paper
from normcalc.sheets.xlsx.worksheets.row_wording import Wording
from normcalc.text.errors import Error

_CARRIED_OVER = ("Weak evidence and given values", "Errata of the sources", "Sources, editions and digests")
_ROW_INCHES = 15 / 72
_PAGE_INCHES = 10.4
_MOST_ROWS = 1_048_576


def write_fixed(paper: Paper, words: Wording) -> None:
    book, say = words.book, words.say
    page = paper.page(book.sheets["Fixed values"], (22, 16, 13, 10, 10, 10, 16, 28))
    page.line(say("Fixed values"), "title")
    page.line(say("about fixed"))
    header = ("Quantity", "Name", "Root", "Unit", "Residual", "Tolerance", "State", "note")
    styles = ("", "", "right", "apart", "right", "right", "apart", "")
    page.add([Cell(say(key), style) for key, style in zip(header, styles, strict=True)], "header")
    first, named = page.row, set[str]()
    for fixed in book.fixed.values():
        item, cell = fixed.item, fixed.cell
        note = say(f"why {fixed.why}") + (f" {words.maths(item, fixed.equation)}" if fixed.equation else "")
        style = "right residual" if cell else "right"
        name = "" if item.key in named else book.shared.names.cell(f"residual {item.key}")
        named.add(item.key)
        cells = [
            Cell(words.text(item.title)),
            Cell(item.name),
            Cell(cell.value, "right entry", cell.text) if cell else Cell(),
            Cell(words.unit(item.unit) if cell else "", "apart"),
            Cell(fixed.residual, style, name),
            Cell(fixed.tolerance, style),
            Cell(when(relation(fixed.state, "=", 0), say("up to date"), book.reason(fixed.state)), "apart"),
            Cell(note, "muted"),
        ]
        page.add(cells, "ruled")
    page.mark((first, 6, page.row - 1, 6), f"EXACT({{0}},INDEX({book.reasons.text},{intermediates.STALE}))", BAD)


def write_figures(paper: Paper, words: Wording, pictures: list[Picture]) -> None:
    page = paper.page(words.book.sheets["Figures"], (100,))
    page.add([words.say("Figures")], "title", 22)
    page.add([words.say("about figures")], "weak strong", 22)
    used, breaks = 0.6, []
    for picture in pictures:
        caption, height = plain_text(picture.caption), size_of(picture.plot)[1]
        if used + height + 0.5 > _PAGE_INCHES:
            used = 0.0
            breaks.append(page.row)
        image = io.BytesIO(draw(picture.plot, paper.language, "png"))
        page.sheet.insert_image(page.row, 0, "figure.png", {"image_data": image, "description": caption})
        for _ in range(math.ceil(height / _ROW_INCHES)):
            page.add([], least_height=15)
        page.add([f"{caption} ({words.say('original inputs')})"], least_height=24)
        used += height + 0.5
    page.sheet.set_h_pagebreaks(breaks)


def write_sources(paper: Paper, words: Wording, document: Document) -> None:
    page = paper.page(words.book.sheets["Sources"], (16, 30, 72))
    page.line(words.say("Sources"), "title")
    page.line(words.say("about sources"), "weak strong")
    for block in _carried_over(document, {words.say(key) for key in _CARRIED_OVER}):
        if isinstance(block, Heading):
            page.heading(block.text)
        elif isinstance(block, Paragraph):
            page.line(plain_text(block.text))
        elif isinstance(block, Table):
            for number, row in enumerate((block.header, *block.rows)):
                spans = [1 if at else max(1, 4 - len(row)) for at in range(len(row))]
                cells = [Cell(plain_text(text), span=span) for text, span in zip(row, spans, strict=True)]
                page.add(cells, "ruled" if number else "header")


def _carried_over(document: Document, headings: set[str]) -> Iterator[Block]:
    is_wanted = False
    for block in document.blocks:
        if isinstance(block, Heading) and block.level == 1:
            is_wanted = block.text in headings
        if is_wanted:
            yield block


def write_table(paper: Paper, words: Wording, table: TableSheet) -> None:
    entry, data = table.entry, table.entry.table
    remarks = [". ".join(filter(None, map(words.text, (row.source, row.note)))) for row in data.evidence]
    # A remark that many rows share is printed once, below them.
    numbered = {text: number for number, text in enumerate(dict.fromkeys(filter(None, remarks)), 1)}
    headings = []
    for name, part in table.columns:
        unit = words.unit(data.columns[name].unit) if name and part in ("", "from", "to") else ""
        headings.append(", ".join(filter(None, (name, part and words.say(part), unit))))
    widths = [
        max(
            7,
            *(len(word) + 2 for word in heading.split()),
            *(min(40, len(v) + 2) for v in values if isinstance(v, str)),
        )
        for heading, values in zip(headings, table.columns.values(), strict=True)
    ]
    page = paper.page(table.sheet, [*(max(10, width) for width in widths), 28, 10])
    page.line(words.text(entry.title) or entry.name, "heading", 18)
    page.line(", ".join(dict.fromkeys(row.source.path for row in data.rows)), "muted")
    page.line(words.text(entry.partial), "muted")
    page.add(
        [*(Cell(text, "right") for text in headings), Cell(words.say("Status"), "apart"), words.say("note")], "header"
    )
    assert page.row == FIRST_ROW
    for row, evidence in enumerate(data.evidence, FIRST_ROW):
        for column, values in enumerate(table.columns.values()):
            value = values[row - FIRST_ROW]
            page.put(row, column, value, "ruled right" if isinstance(value, str | bool) else "ruled right endless")
        page.put(row, len(widths), words.say(evidence.status), f"ruled apart {'weak' if evidence.is_weak else 'muted'}")
        remark = remarks[row - FIRST_ROW]
        page.put(row, len(widths) + 1, f"[{numbered[remark]}]" if remark else "", "ruled muted")
    page.row += len(data.rows) + 1
    for text, number in numbered.items():
        page.line(f"[{number}] {text}", "muted")
    page.sheet.freeze_panes(FIRST_ROW, 0)
    page.sheet.repeat_rows(FIRST_ROW - 1)


def write_working(paper: Paper, words: Wording) -> None:
    """It prints only its heading: its cells would fill many pages and tell a reader nothing."""
    book = words.book
    if len(book.working.lines) + intermediates.FIRST_ROW > _MOST_ROWS:
        raise Error(f"the workbook needs more than the {_MOST_ROWS} rows of a worksheet")
    page: Page = paper.page(book.sheets["Working"], (30, 20, 24, 6, 24))
    page.line(words.say("Working"), "title")
    page.line(words.say("about working"))
    page.row += 1
    page.add([*map(words.say, ("For", "Holds")), Cell(words.say("Value"), "right"), "", words.say("State")], "header")
    assert page.row == intermediates.FIRST_ROW
    for row, reason in enumerate(book.reasons.value, page.row):
        page.put(row, 3, row - page.row + 1, "muted")
        page.put(row, 4, reason)
    page.define(book.reasons.text, page.row, 4, len(book.reasons.value))
    purposes = {key: words.say(key) for key in ("part", "state", "list")}
    for row, line in enumerate(book.working.lines, page.row):
        page.put(row, 0, line.subject, "line")
        page.put(row, 1, purposes[line.purpose], "line muted")
        page.put(row, intermediates.COLUMN, line.term, "line right")
    page.sheet.freeze_panes(intermediates.FIRST_ROW, 0)
    page.sheet.print_area(0, 0, 1, 4)
