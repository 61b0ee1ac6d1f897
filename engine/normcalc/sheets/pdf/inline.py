"""Running text and mathematics as typst code."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from normcalc.sheets.document import Marked, Rich
from normcalc.sheets.maths.line_breaks import LINE_WIDTH, pieces, width
from normcalc.sheets.maths.notation import (
    Digits,
    Fenced,
    Fraction,
    Gap,
    Grid,
    Large,
    Maths,
    Radical,
    Row,
    Scripts,
    Sign,
    Symbol,
    Word,
    as_text,
    is_tall,
    parts_of,
    spaces_round,
)
from normcalc.sheets.pdf.literals import LONGEST_WORD, array, one_line, prose, sequence, string, visible

_KEPT_WHOLE = 26
_INLINE_WIDTH = LINE_WIDTH / 2
# typst refuses code that is nested much deeper than this.
_DEEPEST = 24
_LETTER = re.compile("[A-Za-zΑ-Ωα-ω]")
_BRACKETS = frozenset("()[]{}|⌊⌋⌈⌉")


@dataclass(frozen=True)
class Inline:
    """`labels` has the typst label of every anchor in the document."""

    labels: Mapping[str, str]

    def rich(self, text: Rich) -> str:
        return sequence(map(self._part, text))

    def display(self, maths: Maths) -> str:
        return sequence(self._piece(piece, LINE_WIDTH, "shown") for piece in pieces(maths))

    def _part(self, part: str | Marked | Maths) -> str:
        if isinstance(part, str):
            return prose(part)
        if isinstance(part, Marked):
            styled = f"marked({string(part.style)},{prose(part.text)})" if part.style else prose(part.text)
            return self._linked(styled, part.link)
        return sequence(self._piece(piece, _INLINE_WIDTH, "formula") for piece in _inline_pieces(part))

    def _piece(self, piece: Maths, limit: float, setter: str) -> str:
        """Words, and what cannot be cut to the width of a line, are set as text, which wraps."""
        if isinstance(piece, Word) or _depth(piece) > _DEEPEST:
            return prose(as_text(piece))
        if width(piece) > limit and isinstance(piece, Row):
            return sequence(self._piece(part, limit, setter) for part in piece.parts)
        if width(piece) > limit:
            return prose(as_text(piece))
        code = f"{setter}({self._set(piece)},{one_line(as_text(piece).strip() or '-')})"
        # The width is an estimate, and wide letters can double it.
        return f"fitted({code})" if width(piece) > _INLINE_WIDTH else code

    def _linked(self, code: str, anchor: str) -> str:
        return f"link({self.labels[anchor]},{code})" if anchor in self.labels else code

    def _symbol(self, symbol: Symbol, exponent: str = "none") -> str:
        letters = symbol.base.removesuffix("\u0304")
        base = f"${letters}$" if _LETTER.fullmatch(letters) else one_line(letters)
        base = base if letters == symbol.base else f"barred({base})"
        below = one_line(symbol.subscript) if symbol.subscript else "none"
        above = one_line(f"({symbol.tag})") if symbol.tag else exponent
        return self._linked(base if below == above == "none" else f"scripted({base},{below},{above})", symbol.link)

    def _set(self, maths: Maths | None) -> str:
        match maths:
            case None:
                return "none"
            case Symbol():
                return self._symbol(maths)
            case Digits():
                return self._linked(f"word({one_line(maths.text)})", maths.link)
            case Word():
                return f"word({one_line(maths.text)})"
            case Sign():
                before, after = spaces_round(maths)
                return f"sign({before}em,{one_line(maths.text)},{after}em)"
            case Gap():
                return "gap"
            case Row():
                return sequence(map(self._set, maths.parts))
            case Fraction():
                return f"math.frac({self._set(maths.above)},{self._set(maths.below)})"
            case Scripts(base=Symbol(tag="") as symbol, below=None, above=Digits()):
                return self._symbol(symbol, self._set(maths.above))
            case Scripts():
                return f"scripted({self._set(maths.base)},{self._set(maths.below)},{self._set(maths.above)})"
            case Radical():
                return f"math.sqrt({self._set(maths.body)})"
            case Fenced():
                opening, body, closing = one_line(maths.opening), self._set(maths.body), one_line(maths.closing)
                grows = is_tall(maths.body) and {maths.opening, maths.closing} <= _BRACKETS
                return f"fenced({opening},{body},{closing})" if grows else sequence([opening, body, closing])
            case Large():
                sign = {"∑": "$∑$", "∏": "$∏$", "∫": "$∫$"}.get(maths.sign) or f"math.limits({one_line(maths.sign)})"
                return f"large({sign},{self._set(maths.below)},{self._set(maths.above)},{self._set(maths.body)})"
            case Grid():
                rows = array(array(map(self._set, cells)) for cells in maths.rows)
                return f"matrix({rows})" if maths.is_matrix else f"alternatives({rows})"


def unbreakable(text: Rich) -> Iterator[str | Marked | Maths]:
    """The stretches of `text` that a line never breaks within."""
    for part in text:
        if isinstance(part, str):
            yield from _words(part)
        elif isinstance(part, Marked):
            yield from (replace(part, text=word) for word in _words(part.text))
        else:
            for piece in _inline_pieces(part):
                is_text = isinstance(piece, Word) or width(piece) > _INLINE_WIDTH
                yield from _words(as_text(piece)) if is_text else [piece]


def _words(text: str) -> list[str]:
    return [word[:LONGEST_WORD] for word in re.split("[ \n]", visible(text)) if word]


def _inline_pieces(maths: Maths) -> list[Maths]:
    return [maths] if width(maths) < _KEPT_WHOLE else pieces(maths, _INLINE_WIDTH)


def _depth(maths: Maths) -> int:
    return 1 + max(map(_depth, parts_of(maths)), default=0)
