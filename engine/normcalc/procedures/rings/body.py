"""The geometry and material of a body of revolution, and the refusal of impossible ones. Everything is in SI."""

from __future__ import annotations

import itertools
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from normcalc.text.errors import Error

Array = NDArray[Any]
Table = Mapping[str, Sequence[float]]

# Lengths that differ by less than this share of the meridian, or of the size compared, are the same.
SAME = 1e-9


@dataclass(frozen=True)
class Segment:
    """A stretch of the meridian, which runs along z on a wall and along r on a disc.

    `centre` is the other coordinate of the mid-surface at the two ends, and `thickness` is measured along it.
    """

    start: float
    end: float
    centre: tuple[float, float]
    thickness: tuple[float, float]
    modulus: float
    poisson: float
    density: float
    added_mass: float = 0.0

    @property
    def slope(self) -> float:
        return math.atan2(self.centre[1] - self.centre[0], self.end - self.start)

    def knot(self, position: float) -> tuple[float, float, float]:
        share = (position - self.start) / (self.end - self.start)
        centre, thickness = (first + share * (last - first) for first, last in (self.centre, self.thickness))
        return position, centre, thickness


@dataclass(frozen=True, eq=False)
class Body:
    """`profile` has the rows position, centre and thickness, at the points between which they are linear."""

    segments: tuple[Segment, ...]
    profile: Array
    is_disc: bool
    supports: tuple[str, str]

    @property
    def start(self) -> float:
        return self.segments[0].start

    @property
    def end(self) -> float:
        return self.segments[-1].end

    @property
    def length(self) -> float:
        return self.end - self.start

    def centre(self, positions: Array) -> Array:
        return np.asarray(np.interp(positions, self.profile[0], self.profile[1]))

    def thickness(self, positions: Array) -> Array:
        return np.asarray(np.interp(positions, self.profile[0], self.profile[2]))

    def holds(self, position: float) -> bool:
        return self.start - SAME * self.length <= position <= self.end + SAME * self.length


def rows_of(table: Table | None, *columns: str) -> list[tuple[float, ...]]:
    return list(zip(*(table[column] for column in columns), strict=True)) if table else []


def read_body(segments: Table | None, disc: Table | None, supports: tuple[str, str]) -> Body:
    if segments is None and disc is None:
        raise Error("give the body either as `segments` or as `disc`")
    if segments is not None and disc is not None:
        raise Error("give the body either as `segments` or as `disc`, not both")
    walls = rows_of(segments, "z0", "z1", "R0", "R1", "t0", "t1", "E", "nu", "rho", "added_mass")
    plates = rows_of(disc, "r_inner", "r_outer", "thickness", "E", "nu", "rho")
    parts = [Segment(z0, z1, (r0, r1), (t0, t1), *material) for z0, z1, r0, r1, t0, t1, *material in walls]
    parts += [Segment(inner, outer, (0, 0), (t, t), *material) for inner, outer, t, *material in plates]
    noun = "segment" if disc is None else "disc row"
    for number, part in enumerate(parts, 1):
        if cause := _own_fault(part, disc is not None) or _joint_fault(parts, number):
            raise Error(f"{noun} {number}: {cause}")
    body = Body(tuple(parts), _profile(parts, noun), disc is not None, supports)
    is_solid = body.is_disc and body.start == 0
    if supports[1] == "axis" or (supports[0] == "axis" and not is_solid):
        raise Error("the support `axis` is only for the start of a disc whose inner radius is 0")
    if is_solid and supports[0] != "axis":
        raise Error("a disc whose inner radius is 0 has no inner edge to support: `support_start` must be `axis`")
    return body


def _own_fault(part: Segment, is_disc: bool) -> str:
    if part.end <= part.start:
        return f"its end, {part.end:g} m, is not beyond its start, {part.start:g} m"
    if is_disc and part.start < 0:
        return f"the inner radius, {part.start:g} m, is negative"
    for radius, thickness in zip(part.centre, part.thickness, strict=True):
        if thickness <= 0:
            return f"the thickness, {thickness:g} m, is not positive"
        if not is_disc and thickness >= 2 * radius:
            return f"the thickness, {thickness:g} m, leaves no bore at a mid-wall radius of {radius:g} m"
    if part.modulus <= 0:
        return f"the modulus E, {part.modulus / 1e6:g} MPa, is not positive"
    if part.density <= 0:
        return f"the density rho, {part.density:g} kg/m^3, is not positive"
    if not -1 < part.poisson < 0.5:
        return f"Poisson's ratio nu, {part.poisson:g}, is not between -1 and 0.5"
    return f"the added mass, {part.added_mass:g} kg/m, is negative" if part.added_mass < 0 else ""


def _joint_fault(parts: Sequence[Segment], number: int) -> str:
    if number == 1:
        return ""
    start, previous_end = parts[number - 1].start, parts[number - 2].end
    if abs(start - previous_end) <= SAME * (previous_end - parts[0].start):
        return ""
    cause = "a gap" if start > previous_end else "an overlap"
    return f"it starts at {start:.10g} m but the one before ends at {previous_end:.10g} m, which is {cause}"


def _profile(parts: Sequence[Segment], noun: str) -> Array:
    """A jump in radius or thickness becomes a short taper on both sides of the joint."""
    tapers = [0.0, *itertools.starmap(_taper, itertools.pairwise(parts)), 0.0]
    knots = [parts[0].knot(parts[0].start)]
    for index, part in enumerate(parts):
        below, above = tapers[index : index + 2]
        if below + above > (part.end - part.start) * (1 + SAME):
            raise Error(
                f"{noun} {index + 1}: it is {part.end - part.start:g} m long, and the transitions to the sizes of its "
                f"neighbours need {below + above:g} m"
            )
        if below:
            knots.append(part.knot(part.start + below))
        _, centre, thickness = part.knot(part.end)
        if above:
            knots.append(part.knot(part.end - above))
            following = parts[index + 1]
            centre, thickness = (centre + following.centre[0]) / 2, (thickness + following.thickness[0]) / 2
        knots.append((part.end, centre, thickness))
    return np.array(knots).T


def _taper(lower: Segment, upper: Segment) -> float:
    thickness = max(lower.thickness[1], upper.thickness[0])
    jump = abs(lower.centre[1] - upper.centre[0]) + abs(lower.thickness[1] - upper.thickness[0])
    return thickness / 2 if jump > SAME * (thickness + lower.centre[1]) else 0.0
