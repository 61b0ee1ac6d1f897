"""How many pages a document of tables and paragraphs takes in Word, which sets it more loosely than the other formats.

It is an estimate on the safe side, in points, for the wide fonts that stand in where Arial is missing.
"""

from __future__ import annotations

from collections.abc import Iterator

from normcalc.sheets.document import Banner, Block, Document, Heading, Paragraph, Picture, Rich, Table
from normcalc.sheets.docx.blocks import ROWS_KEPT_TOGETHER
from normcalc.sheets.docx.column_widths import TEXT_WIDTH, column_widths, line_count
from normcalc.sheets.docx.inline import is_flat
from normcalc.sheets.drawing import size_of
from normcalc.sheets.maths.notation import Maths

_PAGE = 735
_LINE = 11.2
_TALL_LINE = 30
_ROW = 3.6
_HEADING = 36
_GAP = 9


def pages_in_word(document: Document) -> int:
    pages, used = 1, _title_block(document)
    heading = 0.0
    for block in document.blocks:
        if isinstance(block, Heading):
            heading = _HEADING
            continue
        for height in _unbroken_parts(block):
            if used + heading + height > _PAGE:
                pages, used = pages + 1, _LINE + _ROW
            used, heading = used + heading + height, 0
    return pages


def _title_block(document: Document) -> float:
    office = document.office
    letterhead = max(50, 24 + _height((office.address,), TEXT_WIDTH / 2)) if office else 0
    facts = sum(_height((text,), 0.78 * TEXT_WIDTH) + _ROW for _, text in document.facts)
    return letterhead + 50 + 1.8 * _height((document.title,), TEXT_WIDTH / 1.9) + facts + 26 * len(document.signatures)


def _unbroken_parts(block: Block) -> Iterator[float]:
    match block:
        case Paragraph():
            yield _height(block.text, TEXT_WIDTH - 200) + _GAP
        case Banner():
            yield max(2 * _LINE, _height(block.detail, TEXT_WIDTH - 800 - 230 * len(block.text))) + 2 * _GAP
        case Picture():
            yield 72 * size_of(block.plot)[1] + _height(block.caption, TEXT_WIDTH) + 2 * _GAP
        case Table():
            widths, _ = column_widths(block)
            rows = [max(map(_height, cells, widths)) + _ROW for cells in (block.header, *block.rows)]
            first = len(rows) if len(block.rows) <= ROWS_KEPT_TOGETHER else 2
            yield sum(rows[:first]) + _GAP
            yield from rows[first:]


def _height(text: Rich, width: float) -> float:
    is_tall = any(isinstance(part, Maths) and not is_flat(part) for part in text)
    return line_count(text, width) * (_TALL_LINE if is_tall else _LINE)
