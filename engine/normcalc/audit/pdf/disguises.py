"""What can make the text of a PDF look other than it reads, where no page can be built to compare it with."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator

import numpy as np

from normcalc.audit.colours import is_dark, is_light
from normcalc.audit.pdf.letter_shapes import misdrawn
from normcalc.audit.pdf.marks import Box, Glyph, Page, Shape, box_of, common, widened
from normcalc.audit.statements.rows import Cell, shown

_SMALLEST_POINTS = 3
# Of the largest type of a cell, which is what a subscript of a subscript has.
_SMALLEST_SHARE = 0.45
# How far to either side a stray mark would be read as part of a number, in points.
_REACH = 5
# Only a title block that fills the first page pushes the verdict off it.
_GLYPHS_OF_A_FULL_PAGE = 1000


def glyphs_of(cell: Cell) -> list[Glyph]:
    return [glyph for glyph in dict.fromkeys(cell.marks) if glyph]


def disguises(pages: list[Page], cells: list[Cell]) -> Iterator[str]:
    glyphs = {cell: glyphs_of(cell) for cell in cells if any(cell.marks)}
    letters = {id(glyph.letter): glyph.letter for own in glyphs.values() for glyph in own if not glyph.is_accent}
    # A letter with an accent after it would be set as one, and lose its own text.
    words = (word for cell in glyphs for word in re.split(r"[\s\u0300-\u036f]", cell.text))
    false_letters = set(map(id, misdrawn(letters.values(), words)))
    surroundings = {number: _Marks(pages[number - 1]) for number in {own[0].page for own in glyphs.values()}}
    for page in pages[: min(surroundings, default=1) - 1]:
        if len(page.glyphs) < _GLYPHS_OF_A_FULL_PAGE:
            yield f"page {page.number} stands before the verdict, and could be taken for the sheet"
    for cell, own in glyphs.items():
        place = f"page {own[0].page}: {shown(cell)}"
        if any(id(glyph.letter) in false_letters for glyph in own):
            yield f"{place} is drawn with other letters"
        elif not _is_legible(own):
            yield f"{place} is hidden or drawn differently"
        elif surroundings[own[0].page].intrude_on(own):
            yield f"{place} is painted over, or has a mark added to it"


def _is_legible(glyphs: list[Glyph]) -> bool:
    smallest = max(_SMALLEST_POINTS, _SMALLEST_SHARE * max(glyph.size for glyph in glyphs))
    return all(glyph.is_plain and is_dark(glyph.colour) and glyph.size >= smallest for glyph in glyphs)


class _Marks:
    """The boxes of all that a page paints."""

    def __init__(self, page: Page) -> None:
        self.glyphs = page.glyphs
        self.order = {glyph: position for position, glyph in enumerate(page.glyphs)}
        self.glyph_boxes = np.array([_reach_of(glyph) for glyph in page.glyphs]).reshape(-1, 4)
        inked = [(shape, box) for shape in page.shapes for box in _inked(shape)]
        self.shapes = [shape for shape, _ in inked]
        self.shape_boxes = np.array([box for _, box in inked]).reshape(-1, 4)

    def intrude_on(self, own: list[Glyph]) -> bool:
        """Only a light ground may lie under these glyphs, and only their neighbours in the text beside them."""
        positions = [self.order[glyph] for glyph in own if glyph in self.order]
        first, last = min(positions), max(positions)
        for glyph in own:
            on_it = _touching(self.glyph_boxes, glyph.core)
            beside_it = _touching(self.glyph_boxes, widened(glyph.core, _REACH))
            if any(not first <= at <= last for at in on_it) or any(not first - 3 <= at <= last + 3 for at in beside_it):
                return True
            shapes = (self.shapes[at] for at in _touching(self.shape_boxes, widened(glyph.core, _REACH)))
            if not all(_is_ground(shape, first) for shape in shapes):
                return True
        return False


def _is_ground(shape: Shape, first_glyph: int) -> bool:
    return shape.glyphs_before <= first_glyph and is_light(shape.colour) and not shape.effects


def _touching(boxes: np.ndarray, box: Box) -> list[int]:
    left, bottom, right, top = boxes.T
    found: list[int] = np.flatnonzero((left < box[2]) & (right > box[0]) & (bottom < box[3]) & (top > box[1])).tolist()
    return found


def _reach_of(glyph: Glyph) -> Box:
    """A forged font may claim a small letter and draw a large one, so the ink counts where it leaves the em square."""
    ink, square = glyph.letter.ink, (-0.6, -0.4, glyph.letter.advance + 0.4, 1)
    return glyph.core if glyph.letter.outline and common(ink, square) == ink else glyph.placed(ink)


def _inked(shape: Shape) -> Iterator[Box]:
    if shape.thickness is None:
        boxes = [box_of(path) for path in shape.paths]
    else:
        edges = (edge for path in shape.paths for edge in itertools.pairwise((*path, path[-1])))
        boxes = [widened(box_of(edge), shape.thickness / 2, shape.thickness / 2) for edge in edges]
    return (common(box, shape.clip) for box in boxes)
