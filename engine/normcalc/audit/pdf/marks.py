"""What a page of a PDF paints: every glyph and shape, with its place and colour. Lengths are in points, y upwards."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from typing import Any

from pypdf.generic import ContentStream

from normcalc.audit.pdf.glyphs import Font, Letter

Point = tuple[float, float]
Box = tuple[float, float, float, float]
Matrix = tuple[float, ...]

_IDENTITY = (1.0, 0.0, 0.0, 1.0, 0.0, 0.0)
_DEEPEST_FORM = 6
_WITHOUT_EFFECT = {"BMC", "BDC", "EMC", "MP", "DP", "ET", "M", "j", "J", "i", "ri"}
_FILLING, _STROKING = {"f", "F", "f*", "B", "B*", "b", "b*"}, {"S", "s", "B", "B*", "b", "b*"}


@dataclass(frozen=True)
class Glyph:
    """`is_plain` unless it is slanted, mirrored, cut off, transparent or otherwise not simply printed."""

    letter: Letter
    page: int
    x: float
    y: float
    size: float
    colour: tuple[float, ...]
    is_plain: bool

    @property
    def right(self) -> float:
        return self.x + self.letter.advance * self.size


@dataclass(frozen=True)
class Shape:
    """`thickness` is None for a filled shape. `glyphs_before` counts the glyphs of the page that it may paint over."""

    paths: tuple[tuple[Point, ...], ...]
    colour: tuple[float, ...]
    thickness: float | None
    clip: Box
    effects: str
    glyphs_before: int


@dataclass(frozen=True)
class _State:
    clip: Box
    matrix: Matrix = _IDENTITY
    fill: tuple[float, ...] = (0, 0, 0)
    stroke: tuple[float, ...] = (0, 0, 0)
    thickness: float = 1
    effects: str = ""
    font: Font | None = None
    size: float = 0
    leading: float = 0


@dataclass
class Page:
    """`extras` names whatever else it paints, of kinds that a sheet never has."""

    number: int
    glyphs: list[Glyph] = field(default_factory=list)
    shapes: list[Shape] = field(default_factory=list)
    extras: list[str] = field(default_factory=list)


def read_pages(reader: Any) -> list[Page]:
    fonts: dict[int, Font] = {}
    pages = [Page(number) for number in range(1, len(reader.pages) + 1)]
    for page, source in zip(pages, reader.pages, strict=True):
        clip = _common(*(box_of(_pairs(list(map(float, box)))) for box in (source.mediabox, source.cropbox)))
        _Painter(page, fonts, source.get("/Resources", {}), _State(clip)).paint(source.get_contents())
    return pages


def box_of(points: list[Point]) -> Box:
    across, up = zip(*points, strict=True)
    return min(across), min(up), max(across), max(up)


class _Painter:
    def __init__(self, page: Page, fonts: dict[int, Font], resources: Any, state: _State, depth: int = 0) -> None:
        self.page, self.fonts, self.state, self.depth = page, fonts, state, depth
        self.resources = resources.get_object() if resources else {}
        self.saved: list[_State] = []
        self.paths: list[list[Point]] = []
        self.is_clipping = False
        self.line: Matrix = _IDENTITY
        self.cursor = 0.0

    def paint(self, content: ContentStream | None) -> None:
        for operands, name in content.operations if content is not None else ():
            operator = name.decode("latin-1")
            if operator == "BDC" and operands[0] == "/OC":
                self.page.extras.append("a layer")
            elif operator in ("m", "l", "c", "v", "y", "re", "h", "W", "W*", "n", *_FILLING, *_STROKING):
                self._path(operator, [float(number) for number in operands])
            elif operator in ("BT", "Tm", "Td", "TD", "T*", "Tj", "TJ"):
                self._text(operator, operands)
            elif operator == "q":
                self.saved.append(self.state)
            elif operator == "Q":
                self.state = self.saved.pop() if self.saved else self.state
            elif operator == "Do":
                self._object(self.resources["/XObject"][operands[0]])
            elif operator not in _WITHOUT_EFFECT and (changes := self._settings(operator, operands)):
                self.state = replace(self.state, **changes)

    def _settings(self, operator: str, operands: Any) -> dict[str, Any]:
        match operator:
            case "cm":
                return {"matrix": _times(tuple(map(float, operands)), self.state.matrix)}
            case "sc" | "scn" | "rg" | "g" | "k" | "SC" | "SCN" | "RG" | "G" | "K":
                colour = tuple(float(part) for part in operands if not isinstance(part, str))
                return {"fill" if operator.islower() else "stroke": colour * 3 if len(colour) == 1 else colour}
            case "cs" | "CS":
                spaces = self.resources["/ColorSpace"] if "/ColorSpace" in self.resources else {}  # noqa: SIM401
                space = spaces[operands[0]][0] if operands[0] in spaces else operands[0]
                return {} if space in ("/ICCBased", "/DeviceRGB", "/DeviceGray") else self._effect(space)
            case "w":
                return {"thickness": float(operands[0])}
            case "TL":
                return {"leading": float(operands[0])}
            case "Tf":
                entry = self.resources["/Font"][operands[0]]
                if id(entry) not in self.fonts:
                    self.fonts[id(entry)] = Font(entry)
                return {"font": self.fonts[id(entry)], "size": float(operands[1])}
            case "Tr" | "Tc" | "Tw" | "Ts" | "Tz":
                return {} if operands[0] == (100 if operator == "Tz" else 0) else self._effect(operator)
            case "d":
                return self._effect([round(float(length), 1) for length in operands[0]]) if operands[0] else {}
            case "gs":
                entry = self.resources["/ExtGState"][operands[0]]
                return self._effect([(key, entry[key]) for key in sorted(entry) if key != "/Type"])
        self.page.extras.append("text" if operator in ("'", '"') else "a picture")
        return {}

    def _effect(self, effect: object) -> dict[str, Any]:
        return {"effects": f"{self.state.effects}{effect} "}

    def _path(self, operator: str, numbers: list[float]) -> None:
        if operator == "re":
            x, y, across, up = numbers
            numbers = [x, y, x + across, y, x + across, y + up, x, y + up, x, y]
        points = [_placed(point, self.state.matrix) for point in _pairs(numbers)]
        if operator in ("m", "re"):
            self.paths.append(points)
        elif operator in ("W", "W*"):
            self.is_clipping = True
        elif points or operator == "h":
            self.paths[-1] += points or self.paths[-1][:1]
        elif self.paths:
            self._finish_path(operator)

    def _finish_path(self, operator: str) -> None:
        state, paths = self.state, tuple(map(tuple, self.paths))
        rest = (state.clip, state.effects, len(self.page.glyphs))
        if operator in _FILLING:
            self.page.shapes.append(Shape(paths, state.fill, None, *rest))
        if operator in _STROKING:
            scale = max(math.hypot(*state.matrix[:2]), math.hypot(*state.matrix[2:4]))
            self.page.shapes.append(Shape(paths, state.stroke, state.thickness * scale, *rest))
        if self.is_clipping:
            left, bottom, right, top = box = box_of([point for path in paths for point in path])
            corners = {(left, bottom), (left, top), (right, bottom), (right, top)}
            is_box = len(paths) == 1 and len(paths[0]) <= 6 and set(paths[0]) == corners
            self.state = replace(state, clip=_common(state.clip, box), **({} if is_box else self._effect("cut")))
        self.paths, self.is_clipping = [], False

    def _text(self, operator: str, operands: Any) -> None:
        if operator in ("Tj", "TJ"):
            for part in operands[0] if operator == "TJ" else operands:
                if isinstance(part, str | bytes):
                    self._show(part.original_bytes)  # type: ignore[union-attr]
                else:
                    self.cursor -= float(part) / 1000 * self.state.size
            return
        numbers = tuple(map(float, operands))
        shift = (1, 0, 0, 1, *(numbers or (0, -self.state.leading)))
        self.line = _IDENTITY if operator == "BT" else numbers if operator == "Tm" else _times(shift, self.line)
        self.cursor = 0

    def _show(self, codes: bytes) -> None:
        state = self.state
        if state.font is None:
            raise ValueError("text without a font")
        a, b, c, d, _, _ = matrix = _times(self.line, state.matrix)
        size = state.size * a
        is_upright = size > 0 and abs(a - d) + abs(b) + abs(c) < 0.01 * abs(a) and not state.effects
        left, bottom, right, top = state.clip
        for letter in state.font.letters(codes):
            x, y = _placed((self.cursor, 0), matrix)
            self.cursor += letter.advance * state.size
            is_seen = left <= x <= right - letter.advance * size and bottom <= y <= top - size
            if letter.text.strip() or letter.outline:
                self.page.glyphs.append(Glyph(letter, self.page.number, x, y, size, state.fill, is_upright and is_seen))

    def _object(self, entry: Any) -> None:
        if entry["/Subtype"] != "/Form" or "/OC" in entry or self.depth >= _DEEPEST_FORM:
            self.page.extras.append("a picture")
            return
        own = tuple(map(float, entry["/Matrix"])) if "/Matrix" in entry else _IDENTITY
        matrix = _times(own, self.state.matrix)
        box = box_of([_placed(corner, matrix) for corner in _pairs(list(map(float, entry["/BBox"])))])
        state = replace(self.state, matrix=matrix, clip=_common(self.state.clip, box))
        inner = _Painter(self.page, self.fonts, entry.get("/Resources", self.resources), state, self.depth + 1)
        inner.paint(ContentStream(entry, None))


def _pairs(numbers: list[float]) -> list[Point]:
    return list(zip(numbers[0::2], numbers[1::2], strict=True))


def _placed(point: Point, matrix: Matrix) -> Point:
    (x, y), (a, b, c, d, e, f) = point, matrix
    return a * x + c * y + e, b * x + d * y + f


def _times(inner: Matrix, outer: Matrix) -> Matrix:
    turn = (*outer[:4], 0, 0)
    return (
        *_placed((inner[0], inner[1]), turn),
        *_placed((inner[2], inner[3]), turn),
        *_placed((inner[4], inner[5]), outer),
    )


def _common(one: Box, other: Box) -> Box:
    return max(one[0], other[0]), max(one[1], other[1]), min(one[2], other[2]), min(one[3], other[3])
