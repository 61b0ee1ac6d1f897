"""How the pages that were found differ from those that were expected."""

from __future__ import annotations

import itertools
import unicodedata
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from normcalc.audit.pdf.marks import Box, Glyph, Page, Shape, box_of
from normcalc.sheets.pdf.blocks import page_number
from normcalc.text.errors import quoted

# As in sheet.typ: the bottom margin, in points, and the colour of the heads of tables.
_FOOTER_TOP = 17 / 25.4 * 72
_HEAD_INK = (0x4C / 255, 0x53 / 255, 0x5C / 255)

# A program that saves a PDF again may round its numbers.
_SAME_PLACE = 0.05
_SAME_COLOUR = 0.01
_CONTEXT = 16


def text_differences(found: list[Page], expected: list[Page], language: str) -> Iterator[str]:
    """The first text that differs, wherever lines and pages break, and the first footer that does."""
    shown, wanted = _letters(_body(found)), _letters(_body(expected))
    pairs = itertools.zip_longest(*([letter for letter, _ in letters] for letters in (shown, wanted)))
    at = next((index for index, (one, other) in enumerate(pairs) if one != other), None)
    if at is not None and at >= len(shown):
        yield f"the pages end before {_excerpt(wanted, at)}"
    elif at is not None:
        due = _excerpt(wanted, at) if at < len(wanted) else "nothing"
        yield f"page {shown[at][1].page} shows {_excerpt(shown, at)} where the record gives {due}"
    label = _footer(expected[0]).removesuffix(_squeezed(page_number(1, len(expected), language)))
    for page in found:
        number = page_number(page.number, len(found), language)
        if _footer(page) != label + _squeezed(number):
            letters = _letters(glyph for glyph in page.glyphs if glyph.y < _FOOTER_TOP)
            said = f"is {quoted(_spaced(letters))}" if letters else "is missing"
            yield f"page {page.number} of {len(found)}: the footer {said}, which does not belong there"
            return


def layout_differences(found: list[Page], expected: list[Page]) -> Iterator[str]:
    """For pages of the same text and the same typesetter, on which every mark must be where it is expected."""
    for page, model in zip(found, expected, strict=False):
        for glyph, due in itertools.zip_longest(page.glyphs, model.glyphs):
            if not (glyph and due and _is_same_glyph(glyph, due)):
                near = _near(page if glyph else model, (glyph or due).x, (glyph or due).y)
                yield f"page {page.number}: {near} is moved, hidden or drawn differently"
                break
        for shape, drawn in itertools.zip_longest(page.shapes, model.shapes):
            if not (shape and drawn and _is_same_shape(shape, drawn)):
                left, bottom, right, top = box_of([point for path in (shape or drawn).paths for point in path])
                near = _near(model, (left + right) / 2, (bottom + top) / 2)
                yield f"page {page.number}: a line, shape or figure near {near} is added, changed or removed"
                break


def disguises(found: list[Page], expected: list[Page]) -> Iterator[str]:
    """For pages of the same text in another layout: what makes that text look like something else."""
    meanings: dict[object, set[str]] = {}
    for letter in {id(glyph.letter): glyph.letter for page in expected for glyph in page.glyphs}.values():
        meanings.setdefault(letter.outline, set()).add(letter.text)
    pairs = zip(_letters(_body(found)), _letters(_body(expected)), strict=True)
    models = {id(glyph): due for (_, glyph), (_, due) in pairs}
    overlaps = {key: paint for page in (*found, *expected) for key, paint in _overlaps(page).items()}
    for page in found:
        line_ends: dict[float, float] = {}
        for glyph in page.glyphs:
            letter, due = glyph.letter, models.get(id(glyph), glyph)
            fault = ""
            if not letter.outline or letter.text not in meanings.get(letter.outline, {letter.text}):
                fault = "is drawn with other letters"
            elif not (glyph.is_plain and _close(glyph.colour, due.colour, _SAME_COLOUR) and glyph.size > due.size / 2):
                fault = "is hidden or drawn differently"
            elif overlaps.get(id(glyph), set()) - overlaps.get(id(due), set()):
                fault = "is painted over"
            elif letter.text.isalnum():
                fault = "is moved" if glyph.x < line_ends.get(round(glyph.y, 2), 0) else ""
                line_ends[round(glyph.y, 2)] = glyph.x
            if fault:
                yield f"page {page.number}: {_near(page, glyph.x, glyph.y)} {fault}"
                break


def _body(pages: list[Page]) -> Iterator[Glyph]:
    """Without the footers, and without the head of a table where it repeats the head before."""
    last_head = ""
    for page in pages:
        above_footer = (glyph for glyph in page.glyphs if glyph.y >= _FOOTER_TOP)
        for is_head, group in itertools.groupby(above_footer, lambda glyph: _close(glyph.colour, _HEAD_INK, 0.003)):
            glyphs = list(group)
            text = "".join(glyph.letter.text for glyph in glyphs)
            if not is_head or text != last_head:
                yield from glyphs
            last_head = text if is_head else last_head


def _squeezed(text: str) -> str:
    return "".join(text.split())


def _letters(glyphs: Iterable[Glyph]) -> list[tuple[str, Glyph]]:
    """Without accents, which some versions of typst paint before their letter and others after it."""
    pairs = ((letter, glyph) for glyph in glyphs for letter in _squeezed(glyph.letter.text))
    return [pair for pair in pairs if not unicodedata.combining(pair[0])]


def _footer(page: Page) -> str:
    return _squeezed("".join(glyph.letter.text for glyph in page.glyphs if glyph.y < _FOOTER_TOP))


def _is_apart(before: Glyph, after: Glyph) -> bool:
    gap = after.x - before.x - before.letter.advance * before.size
    return before is not after and (abs(gap) > 0.15 * before.size or abs(after.y - before.y) > 0.6 * before.size)


def _spaced(letters: list[tuple[str, Glyph]]) -> str:
    pairs = itertools.pairwise([*letters[:1], *letters])
    text = "".join(" " * _is_apart(before, glyph) + letter for (_, before), (letter, glyph) in pairs)
    return unicodedata.normalize("NFKC", text)


def _excerpt(letters: list[tuple[str, Glyph]], at: int) -> str:
    """Whole words around a letter, from its page."""
    around = [
        index
        for index in range(max(0, at - _CONTEXT), min(len(letters), at + _CONTEXT) + 1)
        if index in (0, len(letters)) or _is_apart(letters[index - 1][1], letters[index][1])
    ]
    start = min((index for index in around if index <= at), default=max(0, at - _CONTEXT))
    end = max((index for index in around if index > at), default=at + _CONTEXT)
    return quoted(_spaced([pair for pair in letters[start:end] if pair[1].page == letters[at][1].page]))


def _near(page: Page, x: float, y: float) -> str:
    letters = _letters(page.glyphs)
    distances = [abs(glyph.x - x) + 3 * abs(glyph.y - y) for _, glyph in letters]
    return _excerpt(letters, distances.index(min(distances))) if letters else "the text"


def _close(one: Sequence[float], other: Sequence[float], tolerance: float = _SAME_PLACE) -> bool:
    return len(one) == len(other) and all(abs(a - b) <= tolerance for a, b in zip(one, other, strict=True))


def _is_same_glyph(one: Glyph, other: Glyph) -> bool:
    return (
        (one.letter.outline, one.is_plain) == (other.letter.outline, other.is_plain)
        and _close((one.x, one.y, one.size), (other.x, other.y, other.size))
        and _close(one.colour, other.colour, _SAME_COLOUR)
    )


def _is_same_shape(one: Shape, other: Shape) -> bool:
    kinds = [(s.thickness is None, s.effects, s.glyphs_before, list(map(len, s.paths))) for s in (one, other)]
    lengths = [[s.thickness or 0, *s.clip, *(n for path in s.paths for at in path for n in at)] for s in (one, other)]
    return kinds[0] == kinds[1] and _close(lengths[0], lengths[1]) and _close(one.colour, other.colour, _SAME_COLOUR)


def _overlaps(page: Page) -> dict[int, set[object]]:
    """For each letter, digit or sign of a number that a shape touches: the shape's colour, and whether it is on top."""
    places = np.array([(g.x, g.y, g.letter.advance * g.size, g.size) for g in page.glyphs]).reshape(-1, 4)
    x, y, advance, size = places.T
    found: dict[int, set[object]] = {}
    for shape in page.shapes:
        colour = tuple(round(part, 1) for part in shape.colour)
        for left, bottom, right, top in _inked(shape):
            across = (left < x + 0.8 * advance) & (right > x + 0.2 * advance)
            for index in np.flatnonzero(across & (bottom < y + 0.5 * size) & (top > y + 0.02 * size)):
                glyph = page.glyphs[index]
                if glyph.letter.text.isalnum() or glyph.letter.text in tuple(".,−-<>≤≥"):
                    found.setdefault(id(glyph), set()).add((colour, bool(index < shape.glyphs_before)))
    return found


def _inked(shape: Shape) -> Iterator[Box]:
    reach = (shape.thickness or 0) / 2
    for path in shape.paths:
        for points in [path] if shape.thickness is None else itertools.pairwise(path):
            left, bottom, right, top = box_of(list(points))
            start, floor, end, ceiling = shape.clip
            box = (
                max(left - reach, start),
                max(bottom - reach, floor),
                min(right + reach, end),
                min(top + reach, ceiling),
            )
            if box[0] < box[2] and box[1] < box[3]:
                yield box
