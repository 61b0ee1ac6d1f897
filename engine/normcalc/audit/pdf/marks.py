"""What a page of a PDF paints: every glyph and shape, with its place and colour. Lengths are in points, y upwards."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field

from normcalc.audit.pdf.glyphs import Letter

Point = tuple[float, float]
Box = tuple[float, float, float, float]
Colour = tuple[float, ...]


@dataclass(frozen=True, eq=False)
class Glyph:
    """`axes` are its em square as painted. `effects` names what else changes its look, such as being cut off."""

    letter: Letter
    page: int
    x: float
    y: float
    axes: tuple[float, ...]
    colour: Colour
    effects: str

    @property
    def size(self) -> float:
        return self.axes[0]

    @property
    def right(self) -> float:
        return self.x + self.letter.advance * self.size

    @property
    def is_accent(self) -> bool:
        return len(self.letter.text) == 1 and bool(unicodedata.combining(self.letter.text))

    @property
    def is_plain(self) -> bool:
        across, tilt, slant, up = self.axes
        return not self.effects and abs(across - up) + abs(tilt) + abs(slant) < 0.01 * across

    @property
    def core(self) -> Box:
        """The middle of a letter, which nothing else on an honest page touches."""
        return self.placed((0.2 * self.letter.advance, 0.05, 0.8 * self.letter.advance, 0.5))

    def placed(self, box: Box) -> Box:
        """A box in ems, on the page."""
        across, tilt, slant, up = self.axes
        corners = ((u, v) for u in box[0::2] for v in box[1::2])
        return box_of((self.x + across * u + slant * v, self.y + tilt * u + up * v) for u, v in corners)


@dataclass(frozen=True)
class Shape:
    """`thickness` is None for a filled shape. `glyphs_before` counts the glyphs of the page that it may paint over.

    A picture is its filled frame, with the digest of its pixels among the `effects`.
    """

    paths: tuple[tuple[Point, ...], ...]
    colour: Colour
    thickness: float | None
    clip: Box
    effects: str
    opacity: float
    glyphs_before: int

    @property
    def box(self) -> Box:
        return box_of(point for path in self.paths for point in path)


@dataclass
class Page:
    """`extras` names whatever else it has, of kinds that a sheet never has.

    `spoken` has the texts that are copied, searched and read aloud in place of some of its marks.
    """

    number: int
    box: Box
    glyphs: list[Glyph] = field(default_factory=list)
    shapes: list[Shape] = field(default_factory=list)
    extras: list[str] = field(default_factory=list)
    spoken: list[str] = field(default_factory=list)


def box_of(points: Iterable[Point]) -> Box:
    across, up = zip(*points, strict=True)
    return min(across), min(up), max(across), max(up)


def points_of(numbers: Iterable[float]) -> list[Point]:
    listed = list(map(float, numbers))
    return list(zip(listed[0::2], listed[1::2], strict=True))


def common(one: Box, other: Box) -> Box:
    return max(one[0], other[0]), max(one[1], other[1]), min(one[2], other[2]), min(one[3], other[3])


def overlap(one: Box, other: Box) -> bool:
    left, bottom, right, top = common(one, other)
    return left < right and bottom < top


def widened(box: Box, across: float, up: float = 0) -> Box:
    return box[0] - across, box[1] - up, box[2] + across, box[3] + up
