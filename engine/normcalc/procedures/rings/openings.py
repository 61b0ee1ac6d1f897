"""Openings and ring masses: where they may stand, and how a sector couples the harmonics."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from normcalc.procedures.rings.body import SAME, Array, Body, Table, rows_of
from normcalc.text.errors import Error

# A hole keeps this share of the wall's stiffness, so that the stiffness matrix stays regular.
HOLE_STIFFNESS = 1e-6
MOST_OPENINGS = 50


@dataclass(frozen=True)
class Opening:
    """The sector `near` < |theta| < `far`, in radians, where stiffness and density are multiplied by the factors."""

    bottom: float
    top: float
    near: float
    far: float
    stiffness: float
    density: float

    @property
    def is_hole(self) -> bool:
        return self.stiffness <= HOLE_STIFFNESS

    def spans(self, levels: Array) -> Array:
        return (self.bottom < levels) & (levels < self.top)

    def products(self, harmonics: Array) -> tuple[Array, Array]:
        """The integrals over the sector of cos(l theta) cos(m theta) and of sin(l theta) sin(m theta)."""
        difference, total = (
            self.far * np.sinc(k * self.far / np.pi) - self.near * np.sinc(k * self.near / np.pi)
            for k in (harmonics[:, None] - harmonics, harmonics[:, None] + harmonics)
        )
        return difference + total, difference - total


def read_openings(table: Table | None, body: Body) -> tuple[Opening, ...]:
    openings = tuple(Opening(*row) for row in rows_of(table, "z0", "z1", "a", "b", "fE", "frho"))
    if openings and body.is_disc:
        raise Error("openings are for a wall; give a disc's central hole as its inner radius")
    if len(openings) > MOST_OPENINGS:
        raise Error(f"{len(openings)} openings are beyond the limit of {MOST_OPENINGS}")
    for number, opening in enumerate(openings, 1):
        if cause := _fault(opening, body):
            raise Error(f"opening {number}: {cause}")
    for (first, one), (second, other) in itertools.combinations(enumerate(openings, 1), 2):
        height = min(one.top, other.top) - max(one.bottom, other.bottom)
        if height > SAME * body.length and min(one.far, other.far) - max(one.near, other.near) > SAME:
            raise Error(f"openings {first} and {second} overlap")
    if any(opening.is_hole for opening in openings):
        _require_one_piece(openings, body)
    return openings


def read_ring_masses(table: Table | None, body: Body, openings: Sequence[Opening]) -> list[tuple[float, ...]]:
    masses = rows_of(table, "z", "mass")
    if masses and body.is_disc:
        raise Error("ring masses are for a wall, not for a disc")
    for number, (level, mass) in enumerate(masses, 1):
        if not body.holds(level):
            raise Error(f"ring mass {number}: {level:g} m is outside the body, {body.start:g} to {body.end:g} m")
        if mass < 0:
            raise Error(f"ring mass {number}: the mass, {mass:g} kg, is negative")
        if not solid_at(openings, body, np.array([level]), _middles(_sector_edges(openings))).all():
            raise Error(f"ring mass {number}: at {level:g} m it crosses a hole, where nothing would carry it")
    return masses


def solid_at(openings: Sequence[Opening], body: Body, levels: Array, angles: Array) -> Array:
    """Whether there is material, by level and angle (0 to pi). The edge of a hole is material."""
    step = 10 * SAME * body.length
    solid = np.zeros((len(levels), len(angles)), bool)
    for up, aside in itertools.product((-step, step), (-10 * SAME, 10 * SAME)):
        z = np.clip(levels + up, body.start + step, body.end - step)
        theta = np.clip(angles + aside, 10 * SAME, math.pi - 10 * SAME)
        empty = np.zeros_like(solid)
        for hole in (opening for opening in openings if opening.is_hole):
            empty |= np.outer(hole.spans(z), (hole.near < theta) & (theta < hole.far))
        solid |= ~empty
    return solid


def _fault(opening: Opening, body: Body) -> str:
    if opening.top - opening.bottom <= 1e-5 * body.length:
        return f"its top, {opening.top:g} m, is not clearly above its bottom, {opening.bottom:g} m"
    if not (body.holds(opening.bottom) and body.holds(opening.top)):
        return f"{opening.bottom:g} to {opening.top:g} m is outside the body, {body.start:g} to {body.end:g} m"
    if not 0 <= opening.near < opening.far <= math.pi + SAME:
        near, far = math.degrees(opening.near), math.degrees(opening.far)
        return f"its angles, {near:g} and {far:g} degrees, must rise and lie within 0 to 180"
    if opening.stiffness < 0 or opening.density < 0:
        return "the factors fE and frho cannot be negative"
    if opening.is_hole and opening.density > 0:
        return "a hole has no stiffness, so it cannot have mass: frho must be 0"
    if opening.density == 0 and opening.far - opening.near > math.pi - SAME and not opening.is_hole:
        return "a whole ring of material cannot be without mass"
    return ""


def _require_one_piece(openings: Sequence[Opening], body: Body) -> None:
    from scipy.ndimage import label

    edges = np.unique([body.start, body.end, *(level for each in openings for level in (each.bottom, each.top))])
    levels = _middles(edges, SAME * body.length)
    solid = solid_at(openings, body, levels, _middles(_sector_edges(openings)))
    is_cut_through = ~solid.any(axis=1)
    if is_cut_through.any():
        level = levels[is_cut_through][0]
        number = next(number for number, each in enumerate(openings, 1) if each.bottom < level < each.top)
        raise Error(f"opening {number}: at {level:g} m nothing is left of the wall round the whole ring")
    # The grid is half of the body, which joins its mirror image at 0 or at 180 degrees.
    if label(solid)[1] > 1 or not solid[:, [0, -1]].any():
        raise Error("the holes cut the body into separate pieces")


def _sector_edges(openings: Sequence[Opening]) -> Array:
    return np.unique([0, math.pi, *(angle for opening in openings for angle in (opening.near, opening.far))])


def _middles(edges: Array, least: float = SAME) -> Array:
    return np.asarray(((edges[:-1] + edges[1:]) / 2)[np.diff(edges) > least])
