"""Following the operators of a PDF page, as a viewer does, to the marks that they paint."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from normcalc.audit.pdf.glyphs import Font
from normcalc.audit.pdf.marks import Box, Colour, Glyph, Page, Point, Shape, box_of, common, points_of
from normcalc.audit.pdf.resources import ColourSpace, Resources, entry_of

Matrix = tuple[float, ...]

_IDENTITY = (1.0, 0.0, 0.0, 1.0, 0.0, 0.0)
_EVERYWHERE = (-math.inf, -math.inf, math.inf, math.inf)
_UNIT_SQUARE = [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)]
_DEEPEST_FORM = 6
_WITHOUT_EFFECT = {"BMC", "EMC", "MP", "DP", "M", "j", "J", "i", "ri"}
_FILLING, _STROKING = {"f", "F", "f*", "B", "B*", "b", "b*"}, {"S", "s", "B", "B*", "b", "b*"}
_PATHS = {"m", "l", "c", "v", "y", "re", "h", "W", "W*", "n", *_FILLING, *_STROKING}
_TEXT = {"BT", "ET", "Tm", "Td", "TD", "T*", "Tj", "TJ"}
_DEVICES = {"g": "/DeviceGray", "rg": "/DeviceRGB", "k": "/DeviceCMYK"}
# Viewers differ in what they make of too many operands, or too few.
_OPERANDS = {
    operator: count
    for count, operators in {
        0: "q Q BT ET T* h",
        1: "Tj TJ Do gs cs CS g G w TL Tr Tc Tw Ts Tz",
        2: "Tf Td TD m l d BDC",
        3: "rg RG",
        4: "re v y k K",
        6: "cm Tm c",
    }.items()
    for operator in operators.split()
}


@dataclass(frozen=True)
class _Ink:
    colour: Colour = (0, 0, 0)
    space: ColourSpace = field(default_factory=ColourSpace)
    pattern: str = ""


@dataclass(frozen=True)
class _State:
    clip: Box
    matrix: Matrix = _IDENTITY
    fill: _Ink = field(default_factory=_Ink)
    stroke: _Ink = field(default_factory=_Ink)
    thickness: float = 1
    effects: str = ""
    opacity: float = 1
    font: Font | None = None
    size: float = 0
    leading: float = 0

    def effects_with(self, ink: _Ink) -> str:
        return self.effects + ink.space.effect + ink.pattern


def read_pages(reader: Any, numbers: Sequence[int] | None = None) -> list[Page]:
    """All, or those with these numbers from 1."""
    shared = Resources(reader.root_object)
    sources = {number: source for number, source in enumerate(reader.pages, 1) if numbers is None or number in numbers}
    contents = [source.get_contents() for source in sources.values()]
    shared.count(sum(len(content.get_data()) for content in contents if content is not None))
    pages = []
    for (number, source), content in zip(sources.items(), contents, strict=True):
        page = Page(number, common(box_of(points_of(source.mediabox)), box_of(points_of(source.cropbox))))
        if source.rotation % 360 or source.user_unit != 1:
            page.extras.append("a turn or a scale")
        if content is not None:
            _Painter(page, shared, entry_of(source, "/Resources"), _State(page.box)).paint(content.operations)
        pages.append(page)
    return pages


def read_form(form: Any, root: Any) -> Page:
    """What a form, such as the face of a signature, paints by itself."""
    page = Page(0, _EVERYWHERE)
    _Painter(page, Resources(root), {}, _State(_EVERYWHERE)).draw_form(form)
    return page


class _Painter:
    def __init__(self, page: Page, shared: Resources, named: Any, state: _State, depth: int = 0) -> None:
        self.page, self.shared, self.named, self.state, self.depth = page, shared, named, state, depth
        self.saved: list[_State] = []
        self.paths: list[list[Point]] = []
        self.is_clipping = self.is_in_text = False
        self.line: Matrix = _IDENTITY
        self.cursor = 0.0

    def paint(self, operations: Any) -> None:
        for operands, name in operations:
            operator = name.decode("latin-1")
            is_misplaced = self.is_in_text and operator in ("q", "Q", "cm", "Do")
            if is_misplaced or len(operands) != _OPERANDS.get(operator, len(operands)):
                self.page.extras.append("a faulty operator")
            elif operator == "BDC":
                self._mark(*operands)
            elif operator in _PATHS:
                self._path(operator, [float(number) for number in operands])
            elif operator in _TEXT:
                self._text(operator, operands)
            elif operator == "q":
                self.saved.append(self.state)
            elif operator == "Q":
                self.state = self.saved.pop() if self.saved else self.state
            elif operator == "Do":
                self._object(self.named["/XObject"][operands[0]])
            elif operator not in _WITHOUT_EFFECT and (changes := self._settings(operator, operands)):
                self.state = replace(self.state, **changes)

    def draw_form(self, form: Any) -> None:
        matrix = _times(tuple(map(float, entry_of(form, "/Matrix"))) or _IDENTITY, self.state.matrix)
        box = box_of(_placed(corner, matrix) for corner in points_of(form["/BBox"]))
        grouped = self._effect(self.shared.digest(form["/Group"])) if "/Group" in form else {}
        state = replace(self.state, matrix=matrix, clip=common(self.state.clip, box), **grouped)
        inner = _Painter(self.page, self.shared, entry_of(form, "/Resources") or self.named, state, self.depth + 1)
        inner.paint(self.shared.operations(form))

    def _mark(self, tag: str, properties: Any) -> None:
        if tag == "/OC":
            self.page.extras.append("a layer")
            return
        stated = self.named["/Properties"][properties] if isinstance(properties, str) else properties
        self.page.spoken += [str(stated[key]) for key in ("/ActualText", "/Alt") if key in stated]

    def _settings(self, operator: str, operands: Any) -> dict[str, Any]:
        match operator:
            case "cm":
                return {"matrix": _times(tuple(map(float, operands)), self.state.matrix)}
            case "cs" | "sc" | "scn" | "rg" | "g" | "k":
                return {"fill": self._ink(self.state.fill, operator, operands)}
            case "CS" | "SC" | "SCN" | "RG" | "G" | "K":
                return {"stroke": self._ink(self.state.stroke, operator.lower(), operands)}
            case "w":
                return {"thickness": float(operands[0])}
            case "TL":
                return {"leading": float(operands[0])}
            case "Tf":
                return {"font": self.shared.font(self.named["/Font"][operands[0]]), "size": float(operands[1])}
            case "Tr" | "Tc" | "Tw" | "Ts" | "Tz":
                is_usual = operands[0] == (100 if operator == "Tz" else 0)
                return {} if is_usual else self._effect(f"{operands[0]} {operator}")
            case "d":
                return self._effect([round(float(length), 1) for length in operands[0]]) if operands[0] else {}
            case "gs":
                entry = self.named["/ExtGState"][operands[0]]
                opacity = float(entry["/ca"]) if "/ca" in entry else self.state.opacity
                return self._effect(self.shared.digest(entry)) | {"opacity": opacity}
        self.page.extras.append("text" if operator in ("'", '"') else "a picture")
        return {}

    def _ink(self, before: _Ink, operator: str, operands: Any) -> _Ink:
        spaces = entry_of(self.named, "/ColorSpace")
        if operator == "cs":
            return _Ink(space=self.shared.colour_space(operands[0], spaces))
        space = self.shared.colour_space(_DEVICES[operator], spaces) if operator in _DEVICES else before.space
        if isinstance(operands[-1], str):
            return _Ink(space=space, pattern=self.shared.digest(self.named["/Pattern"][operands[-1]]))
        return _Ink(space.seen(tuple(map(float, operands))), space)

    def _effect(self, effect: object) -> dict[str, Any]:
        return {"effects": f"{self.state.effects}{effect} "}

    def _path(self, operator: str, numbers: list[float]) -> None:
        if operator == "re":
            x, y, across, up = numbers
            numbers = [x, y, x + across, y, x + across, y + up, x, y + up, x, y]
        points = [_placed(point, self.state.matrix) for point in points_of(numbers)]
        if operator in ("m", "re"):
            self.paths.append(points)
        elif operator in ("W", "W*"):
            self.is_clipping = True
        elif points or operator == "h":
            self.paths[-1] += points or self.paths[-1][:1]
        elif self.paths:
            self._finish_path(operator)
        elif self.is_clipping:
            self.state, self.is_clipping = replace(self.state, **self._effect("cut")), False

    def _finish_path(self, operator: str) -> None:
        state, paths = self.state, tuple(map(tuple, self.paths))
        if operator in _FILLING:
            self._add_shape(paths, state.fill, None)
        if operator in _STROKING:
            scale = max(math.hypot(*state.matrix[:2]), math.hypot(*state.matrix[2:4]))
            self._add_shape(paths, state.stroke, state.thickness * scale)
        if self.is_clipping:
            box = box_of(point for path in paths for point in path)
            is_box = len(paths) == 1 and _is_box(paths[0])
            self.state = replace(state, clip=common(state.clip, box), **({} if is_box else self._effect("cut")))
        self.paths, self.is_clipping = [], False

    def _add_shape(self, paths: tuple[tuple[Point, ...], ...], ink: _Ink, thickness: float | None) -> None:
        state, before = self.state, len(self.page.glyphs)
        shape = Shape(paths, ink.colour, thickness, state.clip, state.effects_with(ink), state.opacity, before)
        self.page.shapes.append(shape)

    def _text(self, operator: str, operands: Any) -> None:
        if operator in ("Tj", "TJ"):
            if not self.is_in_text:
                self.page.extras.append("a faulty operator")
            for part in operands[0] if operator == "TJ" else operands:
                if isinstance(part, str | bytes):
                    self._show(part.original_bytes)  # type: ignore[union-attr]
                else:
                    self.cursor -= float(part) / 1000 * self.state.size
            return
        numbers, self.cursor = tuple(map(float, operands)), 0
        if operator in ("BT", "ET"):
            self.line, self.is_in_text = _IDENTITY, operator == "BT"
        elif operator == "Tm":
            self.line = numbers
        else:
            self.line = _times((1, 0, 0, 1, *(numbers or (0, -self.state.leading))), self.line)
            self.state = replace(self.state, leading=-numbers[1]) if operator == "TD" else self.state

    def _show(self, codes: bytes) -> None:
        state = self.state
        if state.font is None:
            raise ValueError("text without a font")
        matrix = _times(self.line, state.matrix)
        axes = tuple(state.size * part for part in matrix[:4])
        left, bottom, right, top = state.clip
        for letter in state.font.letters(codes):
            x, y = _placed((self.cursor, 0), matrix)
            self.cursor += letter.advance * state.size
            is_whole = left <= x <= right - letter.advance * axes[0] and bottom <= y <= top - axes[3]
            effects = state.effects_with(state.fill) + ("" if is_whole else "cut off")
            if letter.text.strip() or letter.outline != ():
                self.page.glyphs.append(Glyph(letter, self.page.number, x, y, axes, state.fill.colour, effects))

    def _object(self, entry: Any) -> None:
        if "/OC" in entry or "/Ref" in entry or self.depth >= _DEEPEST_FORM:
            self.page.extras.append("a layer")
        elif entry["/Subtype"] == "/Form":
            self.draw_form(entry)
        else:
            frame = tuple(_placed(corner, self.state.matrix) for corner in _UNIT_SQUARE)
            self._add_shape((frame,), _Ink(pattern=self.shared.digest(entry)), None)


def _is_box(path: tuple[Point, ...]) -> bool:
    """Once round, along upright and level edges."""
    corners = [point for point, before in zip(path, (path[-1], *path), strict=False) if point != before]
    edges = zip(corners, (*corners[1:], *corners[:1]), strict=True)
    return len(corners) == len(set(corners)) == 4 and all(a[0] == b[0] or a[1] == b[1] for a, b in edges)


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
