"""The text of a PDF as rows of cells.

Glyphs are taken in the order in which they are painted, but they join a cell or a row only by where they stand. So a
number that was moved leaves its row.
"""

from __future__ import annotations

import itertools
from dataclasses import dataclass, field

from normcalc.audit.pdf.marks import Glyph, Page
from normcalc.audit.statements.rows import Cell, Row

# All in ems.
_WORD_GAP = 0.12
_COLUMN_GAP = 0.72
_SAME_LINE = 0.75
_SCRIPT_SHIFT = 0.08
_SCRIPT_SIZE = 0.85
_SMALLEST_CELL = 0.75
_NEXT_LINE_OF_A_PARAGRAPH = 1.6
_NEXT_LINE_OF_A_CELL = 3.0


@dataclass
class _OpenCell:
    """`baseline` and `end` are where its text has got to."""

    first: Glyph
    baseline: float
    size: float
    end: float
    letters: list[tuple[str, Glyph, str]] = field(default_factory=list)  # each with what opens its script

    def continues_line(self, glyph: Glyph) -> bool:
        size = min(self.size, glyph.size)
        # A power stands over a subscript, and an accent over its letter.
        may_go_back = self._script(glyph) or glyph.is_accent or self.letters[-1][1].is_accent
        least = self.first.x - size if may_go_back else self.end - 0.3 * size
        return abs(glyph.y - self.baseline) < _SAME_LINE * self.size and least < glyph.x < self.end + _COLUMN_GAP * size

    def begins_line(self, glyph: Glyph, farthest: float) -> bool:
        is_same_type = abs(glyph.size / self.size - 1) < 0.03 or glyph.size < _SCRIPT_SIZE * self.size
        is_below = _SAME_LINE < (self.baseline - glyph.y) / self.size < farthest
        return is_same_type and is_below and -0.35 < (glyph.x - self.first.x) / self.size < _COLUMN_GAP

    def add(self, glyph: Glyph, is_new_line: bool = False) -> None:
        script = "" if is_new_line else self._script(glyph)
        if not (script or glyph.is_accent):
            self.baseline = glyph.y
        if self.letters and (is_new_line or glyph.x - self.end > _WORD_GAP * self.size):
            self.letters.append((" ", glyph, script))
        self.letters += [(letter, glyph, script) for letter in glyph.letter.text.strip() or "\ufffd"]
        self.end = glyph.right if is_new_line else max(self.end, glyph.right)
        self.size = max(self.size, glyph.size)

    def closed(self) -> Cell:
        marked: list[tuple[str, Glyph | None]] = []
        for script, letters in itertools.groupby(self.letters, lambda letter: letter[2]):
            marked += [(sign, None) for sign in script]
            marked += [(letter, None if letter == " " else glyph) for letter, glyph, _ in letters]
            marked += [("}", None)] if script else []
        text, marks = "".join(letter for letter, _ in marked), tuple(glyph for _, glyph in marked)
        return Cell(text, marks, round(self.first.x))

    def _script(self, glyph: Glyph) -> str:
        shift = (glyph.y - self.baseline) / self.size
        if glyph.size > _SCRIPT_SIZE * self.size or abs(shift) < _SCRIPT_SHIFT:
            return ""
        return "^{" if shift > 0 else "_{"


def rows_of(pages: list[Page]) -> list[Row]:
    return [tuple(cell.closed() for cell in row) for page in pages for row in _rows(page.glyphs)]


def _rows(glyphs: list[Glyph]) -> list[list[_OpenCell]]:
    """A tall formula falls into rows of its own, so the row at the margin stays open for the cells after it."""
    rows: list[list[_OpenCell]] = []
    row: list[_OpenCell] = []
    at_margin = row
    for glyph in (glyph for glyph in glyphs if glyph.size > 0):
        farthest = _NEXT_LINE_OF_A_CELL if len(row) > 1 else _NEXT_LINE_OF_A_PARAGRAPH
        if row and row[-1].continues_line(glyph):
            row[-1].add(glyph)
        elif row and row[-1].begins_line(glyph, farthest):
            row[-1].add(glyph, is_new_line=True)
        else:
            row = next((each for each in (at_margin, row) if each and _is_next_cell(each, glyph)), [])
            if not row:
                rows.append(row)
                at_margin = at_margin if at_margin and glyph.x > at_margin[0].first.x + 1 else row
            row.append(_OpenCell(glyph, glyph.y, glyph.size, glyph.x))
            row[-1].add(glyph)
    return rows


def _is_next_cell(row: list[_OpenCell], glyph: Glyph) -> bool:
    first = row[0].first
    is_level = abs(glyph.y - first.y) < _SAME_LINE * first.size
    return is_level and glyph.x > row[-1].end and glyph.size > _SMALLEST_CELL * first.size
