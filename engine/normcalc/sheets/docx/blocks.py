"""The title block, the verdict, tables and steps, as WordprocessingML."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from normcalc.sheets.document import Banner, Document, Office, Rich, Step, Table, plain_text
from normcalc.sheets.docx import omml
from normcalc.sheets.docx.column_widths import TEXT_WIDTH, column_widths
from normcalc.sheets.docx.inline import Inline
from normcalc.sheets.docx.wordml import border, cell, paragraph, run, table, table_row
from normcalc.sheets.maths.line_breaks import lines, width
from normcalc.sheets.maths.notation import Gap

# In widths of a digit. LibreOffice sets every equation at 12 pt and never breaks one, so it decides what fits.
_LINE_WIDTH = 62
_SHORT_WIDTH = 23
# The title, the two parts of a short equation, and the source. A long step's title and source take one part each.
_STEP_COLUMNS = [3500, 2300, 1078, 3100]
ROWS_KEPT_TOGETHER = 6
# A row that may be taller than a page must be allowed to split, or Word cuts it off.
_LONGEST_WHOLE_TEXT = 500
_MOST_WHOLE_LINES = 8
# Rows are ruled above. Where a first row just fits its page but a rule below it does not, LibreOffice loses the rest.
_RULE_ABOVE = border("top", 4, "D5D9DE")
_CLOSING_RULE = border("bottom", 4, "D5D9DE")
_HEADER_RULE = border("bottom", 6, "7D848C")
_BANNER_COLOURS = {"pass": ("1C6B3C", "EEF7F1"), "fail": ("B3261E", "FCEFEE"), "calculation": ("1F4E79", "EEF3F8")}


def letterhead(office: Office) -> str:
    """Its first paragraph is left empty, for the logo."""
    widths = [3200, TEXT_WIDTH - 3200]
    name = run(office.name, "Strong", '<w:color w:val="1F4E79"/><w:sz w:val="24"/>')
    words = paragraph(name, "TableText", is_right=True) + paragraph(run(office.address), "Support")
    cells = [cell(paragraph("", "TableText"), widths[0], align="center"), cell(words, widths[1], align="center")]
    return table([table_row(cells, may_split=True)], widths, "TableNormal")


def title_block(document: Document) -> str:
    labels = [label for label, _ in document.facts + document.signatures]
    first, half = 400 + 110 * min(max(map(len, labels), default=0), 30), TEXT_WIDTH // 2
    widths = [first, half - first, first, TEXT_WIDTH - half - first]
    heading = paragraph(run(document.subtitle), "Subtitle") + paragraph(run(document.title), "Title")
    rows = [[cell(heading, TEXT_WIDTH, 4)]]
    for label, text in document.facts:
        stated = cell(paragraph(run(text), "TableText"), sum(widths[1:]), 3)
        rows.append([cell(paragraph(run(label, "Muted"), "TableText"), first), stated])
    for start in range(0, len(document.signatures), 2):
        rows.append([])
        for (label, name), room in zip(document.signatures[start : start + 2], widths[1::2], strict=False):
            rows[-1].append(cell(paragraph(run(label, "Muted"), "Signature"), first))
            rows[-1].append(cell(paragraph(run(name), "Signature"), room, borders=border("bottom", 4)))
    rows.append([cell(paragraph("", "AfterTable"), TEXT_WIDTH, 4)])
    return table([table_row(cells, may_split=True) for cells in rows], widths, "TitleBlock")


def banner(block: Banner, inline: Inline) -> str:
    colour, fill = _BANNER_COLOURS.get(block.verdict, ("7A5C00", "FDF8E6"))
    first = min(500 + 230 * len(block.text), TEXT_WIDTH // 2)
    verdict = paragraph(run(block.text, properties=f'<w:color w:val="{colour}"/>'), "Verdict")
    detail = paragraph(inline.rich(block.detail), "Normal")
    top, left, bottom, right = (border(side, 10, colour) for side in ("top", "left", "bottom", "right"))
    cells = [
        cell(verdict, first, 1, top + left + bottom, fill, "center"),
        cell(detail, TEXT_WIDTH - first, 1, top + bottom + right, fill, "center"),
    ]
    return table([table_row(cells, may_split=True)], [first, TEXT_WIDTH - first], "Banner")


def data_table(block: Table, inline: Inline, scale: float) -> str:
    widths, is_crowded = column_widths(block, scale)
    size = "Small" if is_crowded else ""

    def cells(texts: tuple[Rich, ...], anchor: str, is_kept: bool, rule: str, is_header: bool = False) -> list[str]:
        style = ("TableHeading" if is_header else "TableText") + size
        place = "bottom" if is_header else ""
        contents = list(map(inline.rich, texts))
        contents[0] = inline.bookmark(anchor) + contents[0]
        return [
            cell(paragraph(content, style, is_kept, side == "r"), room, borders=rule, align=place)
            for content, side, room in zip(contents, block.align, widths, strict=True)
        ]

    rows = [table_row(cells(block.header, "", True, _HEADER_RULE, True), is_header=True)]
    for number, texts in enumerate(block.rows):
        is_last = number + 1 == len(block.rows)
        rule = (_RULE_ABOVE if number else "") + (_CLOSING_RULE if is_last else "")
        # The last row stays with the empty paragraph after it, which alone would make a blank last page.
        is_kept = len(block.rows) <= ROWS_KEPT_TOGETHER or is_last
        anchor = block.anchors[number] if block.anchors else ""
        rows.append(table_row(cells(texts, anchor, is_kept, rule), may_split=_is_long(texts)))
    caption = paragraph(inline.rich(block.caption), "TableCaption") if block.caption else ""
    return caption + table(rows, widths, "Ruled")


def steps_table(steps: Iterable[Step], inline: Inline) -> str:
    return table([row for step in steps for row in _step_rows(step, inline)], _STEP_COLUMNS, "Ruled")


def _step_rows(step: Step, inline: Inline) -> Iterator[str]:
    is_short = step.is_short and width(step.equation) <= _SHORT_WIDTH
    below = [
        paragraph(omml.display(line), "EquationContinued" if number else "Equation")
        for number, line in enumerate([] if is_short else lines(step.equation, _LINE_WIDTH))
    ]
    below += [paragraph(inline.rich(remark), "Remark") for remark in step.remarks]
    title = paragraph(inline.bookmark(step.anchor) + inline.rich(step.title), "TableText", bool(below))
    support = paragraph(inline.rich(step.support), "Support", bool(below))
    if is_short:
        equation = paragraph("" if step.equation == Gap() else omml.display(step.equation), "TableText", bool(below))
        spans = [(title, 0, 1), (equation, 1, 3), (support, 3, 4)]
    else:
        spans = [(title, 0, 2), (support, 2, 4)]
    cells = [
        cell(content, sum(_STEP_COLUMNS[start:end]), end - start, _RULE_ABOVE, align="center" if is_short else "")
        for content, start, end in spans
    ]
    yield table_row(cells, may_split=_is_long((step.title, step.support)))
    if below:
        may_split = len(below) > _MOST_WHOLE_LINES or _is_long(step.remarks)
        yield table_row([cell("".join(below), TEXT_WIDTH, 4)], may_split=may_split)


def _is_long(texts: tuple[Rich, ...]) -> bool:
    return any(
        len(text) > _LONGEST_WHOLE_TEXT or text.count("\n") > _MOST_WHOLE_LINES for text in map(plain_text, texts)
    )
