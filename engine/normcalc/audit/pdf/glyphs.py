"""What each code of a font in a PDF claims to be, and what it draws."""

from __future__ import annotations

import io
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from fontTools.cffLib import CFFFontSet
from fontTools.misc.arrayTools import calcBounds
from fontTools.misc.transform import Transform
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.ttLib import TTFont

# The matrix from the font's units to ems, then the strokes of a pen. Empty for a blank.
Outline = tuple[Any, ...]


@dataclass(frozen=True)
class Letter:
    """`advance` is in ems. `outline` is None in a kind of font that typst does not write."""

    text: str
    advance: float
    outline: Outline | None

    @cached_property
    def ink(self) -> tuple[float, float, float, float]:
        """The box that it may paint, in ems."""
        if not self.outline:
            return 0, -0.2, max(self.advance, 0.5), 0.8
        matrix, *strokes = self.outline
        points = Transform(*matrix).transformPoints([point for _, points in strokes for point in points if point])
        box: tuple[float, float, float, float] = calcBounds(points)
        return box


@dataclass
class Font:
    entry: Any
    _letters: dict[int, Letter] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._texts = dict(_meanings(self.entry["/ToUnicode"].get_data())) if "/ToUnicode" in self.entry else {}
        self._is_wide = self.entry.get("/Subtype") == "/Type0"
        face = self.entry["/DescendantFonts"][0].get_object() if self._is_wide else {}
        self._advances = dict(_advances(face["/W"])) if "/W" in face else {}
        self._usual_advance = float(face["/DW"]) if "/DW" in face else 1000 if self._is_wide else 500
        is_direct = self.entry.get("/Encoding") == "/Identity-H" and face.get("/CIDToGIDMap") in (None, "/Identity")
        self._draw = _drawer(face["/FontDescriptor"]) if is_direct else None

    def letters(self, codes: bytes) -> Iterator[Letter]:
        size = 2 if self._is_wide else 1
        for start in range(0, len(codes), size):
            code = int.from_bytes(codes[start : start + size])
            if code not in self._letters:
                text = "\ufffd" if code == 0 else self._texts.get(code, "" if self._is_wide else chr(code))
                advance = self._advances.get(code, self._usual_advance) / 1000
                self._letters[code] = Letter(text, advance, self._draw(code) if self._draw else None)
            yield self._letters[code]


def _meanings(cmap: bytes) -> Iterator[tuple[int, str]]:
    def text(digits: bytes) -> str:
        return bytes.fromhex(digits.decode()).decode("utf-16-be", "replace")

    for section in re.findall(rb"beginbfchar(.*?)endbfchar", cmap, re.DOTALL):
        yield from ((int(code, 16), text(to)) for code, to in re.findall(rb"<(\w+)>\s*<(\w*)>", section))
    for section in re.findall(rb"beginbfrange(.*?)endbfrange", cmap, re.DOTALL):
        for first, last, start, listed in re.findall(rb"<(\w{2,4})>\s*<(\w{2,4})>\s*(?:<(\w+)>|\[(.*?)\])", section):
            codes = range(int(first, 16), int(last, 16) + 1)
            counted = (b"%0*x" % (len(start), int(start, 16) + step) for step in range(len(codes)))
            yield from zip(codes, map(text, counted if start else re.findall(rb"<(\w*)>", listed)), strict=False)


def _advances(widths: Any) -> Iterator[tuple[int, float]]:
    entries = (entry.get_object() for entry in widths)
    for first in entries:
        following = next(entries)
        if isinstance(following, list):
            yield from enumerate(map(float, following), first)
        else:
            yield from dict.fromkeys(range(first, min(following, 0xFFFF) + 1), float(next(entries))).items()


def _drawer(descriptor: Any) -> Callable[[int], Outline] | None:
    """None unless every viewer would find the same glyph for a code."""
    files = [key for key in descriptor if key.startswith("/FontFile")]
    if files == ["/FontFile3"]:
        fonts = CFFFontSet()
        fonts.decompile(io.BytesIO(descriptor["/FontFile3"].get_data()), None)
        shapes, matrix = fonts[0].CharStrings, _compact_matrix(fonts[0])
    elif files == ["/FontFile2"]:
        font = TTFont(io.BytesIO(descriptor["/FontFile2"].get_data()))
        font.setGlyphOrder([_glyph_name(code) for code in range(font["maxp"].numGlyphs)])
        shapes, matrix = font.getGlyphSet(), tuple(Transform().scale(1 / font["head"].unitsPerEm))
    else:
        return None

    def draw(code: int) -> Outline:
        pen = DecomposingRecordingPen(shapes)
        shapes[_glyph_name(code if _glyph_name(code) in shapes else 0)].draw(pen)
        return (matrix, *pen.value) if pen.value else ()

    return draw if matrix else None


def _compact_matrix(font: Any) -> tuple[float, ...] | None:
    """In a font of the compact format, each part may have a matrix of its own."""
    if not hasattr(font, "ROS") or len(set(font.charset)) < len(font.charset):
        return None
    inner = {tuple(part.rawDict.get("FontMatrix", ())) for part in font.FDArray}
    if len(inner) != 1:
        return None
    own = inner.pop()
    outer = font.rawDict.get("FontMatrix") or (Transform() if own else font.FontMatrix)
    return tuple(Transform(*outer).transform(Transform(*own)))


def _glyph_name(code: int) -> str:
    return f"cid{code:05}" if code else ".notdef"
