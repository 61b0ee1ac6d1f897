"""How the pages of a PDF differ from those that were expected, mark for mark."""

from __future__ import annotations

import itertools
import unicodedata
from collections.abc import Iterator, Sequence

from normcalc.audit.pdf.marks import Glyph, Page, Shape
from normcalc.text.errors import quoted

# A program that saves a PDF again may round its numbers.
_SAME_PLACE = 0.05
_SAME_COLOUR = 0.01
_CONTEXT = 16


def differences(found: list[Page], expected: list[Page]) -> Iterator[str]:
    """For each page, the first thing that differs."""
    for page, model in zip(found, expected, strict=True):
        kinds = (_text_differences, _glyph_differences, _shape_differences, _other_differences)
        yield from itertools.islice((each for kind in kinds for each in kind(page, model)), 1)


def _words_at(glyphs: list[Glyph], at: int) -> str:
    """Whole words around a glyph, quoted."""
    around = range(max(0, at - _CONTEXT), min(len(glyphs), at + _CONTEXT) + 1)
    breaks = [index for index in around if index in (0, len(glyphs)) or _is_apart(glyphs[index - 1], glyphs[index])]
    start = min((index for index in breaks if index <= at), default=around.start)
    end = max((index for index in breaks if index > at), default=around.stop)
    return quoted(text_of(glyphs[start:end]))


def text_of(glyphs: list[Glyph]) -> str:
    pairs = itertools.pairwise([*glyphs[:1], *glyphs])
    words = (f" {glyph.letter.text}" if _is_apart(before, glyph) else glyph.letter.text for before, glyph in pairs)
    return unicodedata.normalize("NFKC", "".join(words))


def _text_differences(page: Page, model: Page) -> Iterator[str]:
    texts = ([glyph.letter.text for glyph in each.glyphs] for each in (page, model))
    for at, (text, due) in enumerate(itertools.zip_longest(*texts)):
        if text != due:
            shown = "nothing" if text is None else _words_at(page.glyphs, at)
            wanted = "nothing" if due is None else _words_at(model.glyphs, at)
            yield f"page {page.number} shows {shown} where the record gives {wanted}"


def _glyph_differences(page: Page, model: Page) -> Iterator[str]:
    for at, (glyph, due) in enumerate(zip(page.glyphs, model.glyphs, strict=True)):
        if not _is_same_glyph(glyph, due):
            yield f"page {page.number}: {_words_at(model.glyphs, at)} is moved, hidden or drawn differently"


def _shape_differences(page: Page, model: Page) -> Iterator[str]:
    for shape, drawn in itertools.zip_longest(page.shapes, model.shapes):
        if not (shape and drawn and _is_same_shape(shape, drawn)):
            near = _near(model, shape or drawn)
            yield f"page {page.number}: a line, shape or figure near {near} is added, changed or removed"


def _other_differences(page: Page, model: Page) -> Iterator[str]:
    if not _close(page.box, model.box):
        yield f"page {page.number} is cropped or of another size"
    for text in (text for text in page.spoken if text not in model.spoken):
        yield f"page {page.number} has hidden text, {quoted(text)}, which is copied in place of what it shows"


def _near(page: Page, shape: Shape) -> str:
    left, bottom, right, top = shape.box
    x, y = (left + right) / 2, (bottom + top) / 2
    distances = [abs(glyph.x - x) + 3 * abs(glyph.y - y) for glyph in page.glyphs]
    return _words_at(page.glyphs, distances.index(min(distances))) if distances else "the text"


def _is_apart(before: Glyph, after: Glyph) -> bool:
    is_spaced = abs(after.x - before.right) > 0.15 * before.size or abs(after.y - before.y) > 0.6 * before.size
    return before is not after and is_spaced


def _close(one: Sequence[float], other: Sequence[float], tolerance: float = _SAME_PLACE) -> bool:
    return len(one) == len(other) and all(abs(a - b) <= tolerance for a, b in zip(one, other, strict=True))


def _is_same_glyph(one: Glyph, other: Glyph) -> bool:
    return (
        (one.letter.outline, one.effects) == (other.letter.outline, other.effects)
        and _close((one.x, one.y, *one.axes), (other.x, other.y, *other.axes))
        and _close(one.colour, other.colour, _SAME_COLOUR)
    )


def _is_same_shape(one: Shape, other: Shape) -> bool:
    kinds = [(s.thickness is None, s.effects, s.glyphs_before, list(map(len, s.paths))) for s in (one, other)]
    lengths = [[s.thickness or 0, *s.clip, *(n for path in s.paths for at in path for n in at)] for s in (one, other)]
    return kinds[0] == kinds[1] and _close(lengths[0], lengths[1]) and _close(one.colour, other.colour, _SAME_COLOUR)
