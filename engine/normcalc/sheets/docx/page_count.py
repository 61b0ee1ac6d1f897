"""How many pages a document of tables and paragraphs takes in Word, which sets it more loosely than the other formats.

It is an estimate on the safe side, in points, for the wide fonts that stand in where Arial is missing.
"""

from __future__ import annotations

from collections.abc import Iterator

from normcalc.sheets.document import Banner, Block, Document, Heading, Paragraph, Picture, Rich, Table
from normcalc.sheets.docx.blocks import ROWS_KEPT_TOGETHER
from normcalc.sheets.docx.column_widths import TEXT_WIDTH, TYPE_SIZES, column_widths, line_count, type_scale
from normcalc.sheets.docx.inline import is_flat
from normcalc.sheets.drawing import shown_size
from normcalc.sheets.maths.notation import Maths

_PAGE = 738
_TALL_LINE = 30
_HEADING = 32
_GAP = 7.5
# The widths of columns leave room to spare for letters wider than the usual.
_SPARE = 1.06


def pages_in_word(document: Document) -> int:
    ruler = _Ruler(document)
    pages, used, heading = 1, ruler.title_block(document), 0
    for block in document.blocks:
        if isinstance(block, Heading):
            heading = _HEADING
        for height in ruler.unbroken_parts(block):
            if used + heading + height > _PAGE:
                pages, used = pages + 1, ruler.line + ruler.row
            used, heading = used + heading + height, 0
    return pages


class _Ruler:
    def __init__(self, document: Document) -> None:
        size, padding = TYPE_SIZES[document.is_dense]
        self.line, self.row = 0.585 * size, padding / 10 + 0.6
        self._scale = type_scale(document)

    def title_block(self, document: Document) -> float:
        office = document.office
        letterhead = max(50, 24 + self.height((office.address,), TEXT_WIDTH / 2)) if office else 0
        facts = sum(self.height((text,), 0.78 * TEXT_WIDTH) + self.row for _, text in document.facts)
        return letterhead + 62 + 19 * line_count((document.title,), TEXT_WIDTH / 1.85) + facts

    def unbroken_parts(self, block: Block) -> Iterator[float]:
        match block:
            case Paragraph():
                yield self.height(block.text, TEXT_WIDTH - 200) + _GAP
            case Banner():
                yield max(20, self.height(block.detail, TEXT_WIDTH - 800 - 230 * len(block.text))) + 2 * _GAP
            case Picture():
                yield 72 * shown_size(block)[1] + self.height(block.caption, TEXT_WIDTH) + 2 * _GAP
            case Table():
                widths, _ = column_widths(block, self._scale)
                rows = [max(map(self.height, cells, widths)) + self.row for cells in (block.header, *block.rows)]
                first = len(rows) if len(block.rows) <= ROWS_KEPT_TOGETHER else 2
                yield sum(rows[:first]) + _GAP
                yield from rows[first:]

    def height(self, text: Rich, width: float) -> float:
        is_tall = any(isinstance(part, Maths) and not is_flat(part) for part in text)
        return line_count(text, width * _SPARE / self._scale) * (_TALL_LINE if is_tall else self.line)
