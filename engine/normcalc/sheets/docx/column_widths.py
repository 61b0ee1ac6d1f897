"""The widths of a table's columns. Word and LibreOffice fit columns differently, so the file states them."""

from __future__ import annotations

import itertools
import re
from statistics import fmean

from normcalc.sheets.document import Document, Marked, Rich, Table, plain_text
from normcalc.sheets.docx.inline import PIECE_WIDTH, is_flat
from normcalc.sheets.maths.line_breaks import pieces, width
from normcalc.sheets.maths.notation import Maths, as_text

# All in twentieths of a point, and wide enough for the fonts that stand in where Arial and Cambria are missing.
TEXT_WIDTH = 9978
_LETTER = 117
_CODE_LETTER = 92
_EQUATION_DIGIT = 150
_PADDING = 150

# By `Document.is_dense`: the size of type in half points, and the room above and below a row in twentieths of a point.
TYPE_SIZES = {False: (18, 35), True: (15, 20)}

_WORD = re.compile("[^ \n]+[ \n]?")


def type_scale(document: Document) -> float:
    return TYPE_SIZES[document.is_dense][0] / TYPE_SIZES[False][0]


def column_widths(table: Table, scale: float = 1.0) -> tuple[list[int], bool]:
    """The widths, and whether the table needs small type to keep its words whole. `scale` is that of the type."""
    columns = [[_extent(cell, scale) for cell in column] for column in zip(table.header, *table.rows, strict=True)]
    least = [min(max(word for word, _ in column), 0.62 * TEXT_WIDTH) + _PADDING for column in columns]
    # Room goes first to short columns, then to the usual cell of each, and last to long cells and headings.
    bodies = [[line + _PADDING for _, line in column[1:]] or [0] for column in columns]
    wishes = [
        [max(body) if max(body) < 0.25 * TEXT_WIDTH else min(fmean(body), 0.25 * TEXT_WIDTH) for body in bodies],
        [min(fmean(body), TEXT_WIDTH) for body in bodies],
        [min(max(line for _, line in column) + _PADDING, TEXT_WIDTH) for column in columns],
    ]
    stages = list(itertools.accumulate([least, *wishes], lambda had, wish: list(map(max, had, wish))))
    for narrow, wide in itertools.pairwise([[0.0] * len(least), *stages, [TEXT_WIDTH * size for size in stages[-1]]]):
        if sum(wide) >= TEXT_WIDTH:
            share = (TEXT_WIDTH - sum(narrow)) / (sum(wide) - sum(narrow))
            widths = [int(low + share * (high - low)) for low, high in zip(narrow, wide, strict=True)]
            return widths, sum(least) > TEXT_WIDTH
    return [], False


def line_count(text: Rich, room: float) -> int:
    count, used = 1, 0.0
    for word in (word for part in text for word in _words(part)):
        if used and used + word > room - _PADDING + _LETTER:
            count, used = count + 1, 0.0
        used += word
    return count + plain_text(text).count("\n")


def _extent(cell: Rich, scale: float) -> tuple[float, float]:
    """The longest piece that cannot wrap, and the whole on one line."""
    words = [scale * word for part in cell for word in _words(part)]
    return max(words, default=0), sum(words)


def _words(part: str | Marked | Maths) -> list[float]:
    if isinstance(part, Marked) and part.style == "code":
        return [_CODE_LETTER * len(word) for word in _WORD.findall(part.text)]
    if isinstance(part, str | Marked):
        text, style = (part, "") if isinstance(part, str) else (part.text, part.style)
        letter = _LETTER * (1 if style in ("", "muted", "weak") else 1.12)
        return [letter * (len(word) + _extra(word) - _spared(word)) for word in _WORD.findall(text)]
    digit = _LETTER if is_flat(part) else _EQUATION_DIGIT
    return [digit * (width(piece) + _extra(as_text(piece))) for piece in pieces(part, PIECE_WIDTH)]


def _extra(text: str) -> float:
    """What the broad letters take beyond the usual width."""
    return 0.2 * sum(map(str.isupper, text)) + 0.45 * sum(letter in "mwжмфшщю%=" for letter in text.lower())


def _spared(text: str) -> float:
    """What the narrow ones leave of it."""
    return 0.4 * sum(letter in " fijlrtії.,:;'" for letter in text)
