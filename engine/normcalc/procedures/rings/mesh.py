"""The mesh of the meridian section, and the limit on the size of a model."""

from __future__ import annotations

import bisect
import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from normcalc.procedures.rings.body import SAME, Array, Body
from normcalc.procedures.rings.openings import Opening
from normcalc.text.errors import Error

DIVISIONS = 40
MOST_UNKNOWNS = 100_000
MOST_BYTES = 2e9

_GRADING = (-0.25, -0.05, 0.05, 0.25)  # lines beside the edge of an opening, in heights of the opening
_MOST_FOR_SKEW = 12  # elements through the wall; with more, the finer rerun would be too large
_CLOSEST = 1e-7  # of two mesh lines, in lengths of the meridian


@dataclass(frozen=True, eq=False)
class Mesh:
    """Nine-node elements between `lines` along the meridian, `across` of them through the wall.

    A station is a row of nodes through the wall. Unknowns are numbered by station, then node, then U, V, W.
    """

    body: Body
    openings: Sequence[Opening]
    ring_masses: Sequence[tuple[float, ...]]
    lines: Array
    across: int

    @cached_property
    def stations(self) -> Array:
        return np.asarray(np.interp(np.arange(2 * len(self.lines) - 1) / 2, np.arange(len(self.lines)), self.lines))

    @property
    def width(self) -> int:
        """The unknowns of one station."""
        return 3 * (2 * self.across + 1)

    @property
    def unknowns(self) -> int:
        return len(self.stations) * self.width

    @cached_property
    def nodes(self) -> Array:
        """r and z, by station and node."""
        along = self.stations[:, None]
        through = self.body.centre(along) + self.body.thickness(along) * np.linspace(-0.5, 0.5, 2 * self.across + 1)
        pair = np.broadcast_arrays(along, through)
        return np.stack(pair if self.body.is_disc else pair[::-1])

    @cached_property
    def elements(self) -> Array:
        """The nine nodes of each element, numbered like the nodes: station by station."""
        count = 2 * self.across + 1
        corners = 2 * count * np.arange(len(self.lines) - 1)[:, None] + 2 * np.arange(self.across)
        return np.asarray(corners.reshape(-1, 1) + (count * np.arange(3)[:, None] + np.arange(3)).ravel())

    @cached_property
    def middles(self) -> Array:
        """The position of each element along the meridian."""
        return np.repeat(self.stations[1::2], self.across)

    @cached_property
    def coupled_stations(self) -> Array:
        middles = [2 * np.flatnonzero(opening.spans(self.stations[1::2])) + 1 for opening in self.openings]
        return np.unique(np.concatenate([np.zeros(0, int), *middles])[:, None] + np.arange(-1, 2))

    def value_at(self, position: float, values: Array) -> float:
        """From values at the stations, by the parabola of the element that holds the position."""
        first = 2 * int(np.searchsorted(self.lines[1:-1], position))
        x = (position - self.stations[first + 1]) / (self.stations[first + 1] - self.stations[first])
        weights = np.array([x * (x - 1) / 2, 1 - x**2, x * (x + 1) / 2])
        return float(np.sum((weights * values[first : first + 3])[np.abs(weights) > SAME]))


def build_mesh(
    body: Body, openings: Sequence[Opening], ring_masses: Sequence[tuple[float, ...]], refinement: int
) -> Mesh:
    fixed = [body.start, body.end]
    edges = [(edge, opening.top - opening.bottom) for opening in openings for edge in (opening.bottom, opening.top)]
    for position in (*body.profile[0], *(edge for edge, _ in edges), *(level for level, _ in ring_masses)):
        _add_line(fixed, position, _CLOSEST * body.length)
    for (edge, height), offset in itertools.product(edges, _GRADING):
        _add_line(fixed, edge + offset * height, 0.005 * height)
    for position in () if body.is_disc else (*_abrupt_levels(body), *(level for level, _ in ring_masses)):
        # Beside these a wall bends within about sqrt(R t), which may be far less than an element.
        offset = math.sqrt(body.centre(np.array(position)) * body.thickness(np.array(position)))
        while offset < 0.6 * body.length / DIVISIONS:
            _add_line(fixed, position - offset, offset / 3)
            _add_line(fixed, position + offset, offset / 3)
            offset *= 2.5
    # Round a small central support a plate bends over lengths like the radius of the support.
    radius = 2 * body.start if body.is_disc and body.supports[0] != "free" else 0.0
    while 0 < radius < body.start + 2 * body.length / DIVISIONS:
        _add_line(fixed, radius, max(radius / 6, _CLOSEST * body.length))
        radius *= 1.6
    lines = [np.array([body.start])]
    for start, end in itertools.pairwise(fixed):
        count = refinement * max(1, math.ceil(DIVISIONS * (end - start) / body.length - SAME))
        lines.append(np.linspace(start, end, count + 1)[1:])
    # The dense blocks of openings grow with the square of `across`, so there a thin wall keeps its one element.
    times, denser = (1, refinement) if openings else (refinement, 1)
    across = times * max(1, math.ceil(denser * _layers_needed(body) - SAME))
    return Mesh(body, openings, ring_masses, np.concatenate(lines), across)


def require_within_limits(mesh: Mesh, harmonics: int, modes: int) -> None:
    """`harmonics` is how many are solved together."""
    hint = "Use fewer segments, modes or harmonics, a lower `refinement`, or `check_convergence=no`."
    if mesh.unknowns > MOST_UNKNOWNS:
        raise Error(
            f"the mesh has {mesh.unknowns} unknowns in each harmonic, beyond the limit of {MOST_UNKNOWNS}", hint=hint
        )
    bands = mesh.unknowns * 3 * mesh.width * (4 + 6 * harmonics)
    blocks = 2.5 * len(mesh.coupled_stations) * (harmonics * mesh.width) ** 2
    vectors = mesh.unknowns * (harmonics * (6 * modes + 60) + 600)
    if (size := 8 * (bands + blocks + vectors)) > MOST_BYTES:
        raise Error(
            f"the model needs about {size / 1e9:.1f} GB, beyond the limit of {MOST_BYTES / 1e9:g} GB", hint=hint
        )


def _layers_needed(body: Body) -> float:
    """More elements go through a thick wall, and through a shallow cone, whose level rows of nodes lock in shear."""
    if body.is_disc:
        return float(10 * np.max(body.profile[2]) / body.end)
    skew = max(abs(math.tan(part.slope)) * math.sqrt(max(part.thickness) / max(part.centre)) for part in body.segments)
    return float(max(10 * np.max(body.profile[2] / body.profile[1]), min(10 * skew, _MOST_FOR_SKEW)))


def _abrupt_levels(body: Body) -> Iterator[float]:
    """The ends of a wall, and the joints where its size, slope or material changes markedly."""
    yield from (body.start, body.end)
    for lower, upper in itertools.pairwise(body.segments):
        step = abs(lower.centre[1] - upper.centre[0]) + abs(lower.thickness[1] - upper.thickness[0])
        changes = (step / upper.thickness[0], math.log(upper.modulus / lower.modulus), upper.poisson - lower.poisson)
        if max(map(abs, changes)) > 0.1 or abs(upper.slope - lower.slope) > 0.01:
            yield lower.end


def _add_line(lines: list[float], position: float, closest: float) -> None:
    index = bisect.bisect(lines, position)
    if 0 < index < len(lines) and min(position - lines[index - 1], lines[index] - position) > closest:
        lines.insert(index, position)
