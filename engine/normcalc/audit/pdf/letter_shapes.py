"""Whether a glyph looks like the letter that it claims to be. A font inside a PDF can draw an 8 for a 3."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from typing import Any

import numpy as np
from fontTools.pens.basePen import BasePen
from fontTools.pens.recordingPen import replayRecording

from normcalc.audit.pdf.glyphs import Letter, Outline
from normcalc.audit.pdf.marks import Point
from normcalc.audit.pdf.painting import read_pages
from normcalc.audit.pdf.pdf_file import opened
from normcalc.sheets.pdf.literals import string
from normcalc.sheets.typst_runs import compiled

# The type in which any release has set its sheets. All of it comes with typst.
_SPECIMEN = """
#set page(width: auto, height: auto)
#set text(ligatures: false)
#for weight in ("regular", "bold") {
  for style in ("normal", "italic") {
    text(font: "Libertinus Serif", number-width: "tabular", weight: weight, style: style, words)
  }
  text(font: "DejaVu Sans Mono", weight: weight, words)
}
#for variant in ((:), (ssty: 1), (ssty: 2)) {
  text(font: "New Computer Modern Math", weight: 450, features: variant, words)
}
#for size in range(100, 500, step: 20) { $lr([x], size: #(size * 1%)) lr((x), size: #(size * 1%))$ }
"""
_LACKED_BY_EVERY_FONT = "\u65e5"
_PIXELS_TO_THE_EM = 50


def misdrawn(letters: Iterable[Letter], words: Iterable[str]) -> list[Letter]:
    """Some letters change their shape with their neighbours, so the specimen is set in the page's own `words`."""
    shapes = _specimen(" ".join(sorted({*words, _LACKED_BY_EVERY_FONT})))
    return [letter for letter in letters if not _is_among(letter.outline, shapes.get(letter.text, []))]


@lru_cache(maxsize=4)
def _specimen(text: str) -> dict[str, list[Outline]]:
    with opened(compiled({"main.typ": f"#let words = {string(text)}{_SPECIMEN}".encode()}, pdf_tags=False)) as reader:
        letters = {id(glyph.letter): glyph.letter for page in read_pages(reader) for glyph in page.glyphs}
    shapes: dict[str, list[Outline]] = {}
    for letter in letters.values():
        shapes.setdefault(letter.text, []).append(letter.outline or ())
    return shapes


def _is_among(outline: Outline | None, known: list[Outline]) -> bool:
    return outline is not None and (outline in known or any(_look_alike(outline, each) for each in known))


def _look_alike(one: Outline, other: Outline) -> bool:
    """A later version of a font may move an edge by a pixel, but adds no stroke and drops none."""
    from scipy.ndimage import binary_dilation

    ours, theirs = _inked(one), _inked(other)
    near_ours, near_theirs = (binary_dilation(pixels, np.ones((3, 3))) for pixels in (ours, theirs))
    return not ((ours & ~near_theirs).any() or (theirs & ~near_ours).any())


def _inked(outline: Outline) -> Any:
    """The pixels of a glyph. Ink beyond its neighbourhood counts as everywhere."""
    from matplotlib.backends.backend_agg import RendererAgg
    from matplotlib.path import Path
    from matplotlib.transforms import Affine2D

    side = 3 * _PIXELS_TO_THE_EM
    pen = _PathPen()
    replayRecording(outline[1:], pen)
    if not pen.points:
        return np.zeros((side, side), bool)
    path = Path(pen.points, pen.codes).transformed(Affine2D.from_values(*outline[0]).translate(1, 1))
    if np.min(path.vertices) < 0 or np.max(path.vertices) > 3:
        return np.ones((side, side), bool)
    renderer: Any = RendererAgg(side, side, 72)  # type: ignore[no-untyped-call]
    brush = renderer.new_gc()
    brush.set_linewidth(0)
    renderer.draw_path(brush, path, Affine2D().scale(_PIXELS_TO_THE_EM), (0, 0, 0))
    return np.asarray(renderer.buffer_rgba())[..., 3] > 64


class _PathPen(BasePen):  # type: ignore[misc]
    """`codes` are matplotlib's: 1 moves, 2 draws a line, and 4 a curve."""

    def __init__(self) -> None:
        super().__init__()
        self.points: list[Point] = []
        self.codes: list[int] = []

    def _add(self, code: int, *points: Point) -> None:
        self.points += points
        self.codes += [code for _ in points]

    def _moveTo(self, point: Point) -> None:
        self._add(1, point)

    def _lineTo(self, point: Point) -> None:
        self._add(2, point)

    def _curveToOne(self, *points: Point) -> None:
        self._add(4, *points)
