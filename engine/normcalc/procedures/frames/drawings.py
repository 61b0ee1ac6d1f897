"""The lines and points of a model's figures, on the page. Each is a pair of lists, and None parts two lines."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from normcalc.procedures.frames.analysis import Analysis
from normcalc.procedures.frames.statics import deflections
from normcalc.procedures.frames.structure import Array, Structure, first_greatest, magnitude

# The page's two axes in the model's. In space the eye stands at -y, 28 degrees towards +x and 23 degrees above.
_PLANE = np.array([[1, 0, 0], [0, 0, 1]])
_AXONOMETRIC = np.array([[15 / 17, 8 / 17, 0], [-8 / 17 * 5 / 13, 15 / 17 * 5 / 13, 12 / 13]])
# The greatest displacement that is drawn, as a share of the drawing's size.
_SWING = 0.05
# And the greatest bow of a buckled member, as a share of its length.
_BOW = 0.1
_MOST_CURVE_POINTS = 60_000

Pair = list[list[float | None]]
# The points of a symbol, ahead of its origin and aside.
Shape = list[tuple[float, float]]

_HATCHES: Shape = [(1.5, 0.5), (1.8, 0.3), (1.5, 0.5), (1.5, -0.5), (1.8, -0.7), (1.5, -0.5)]
_GROUND: Shape = [(1.5, 0), *_HATCHES, (1.5, 0), (1.8, -0.2)]
_LINK: Shape = [(0, 0), *_GROUND]
_ZIGZAG: Shape = [(0, 0), (0.3, 0), (0.45, 0.3), (0.75, -0.3), (1.05, 0.3), (1.2, 0), *_GROUND]
_SQUARE: Shape = [(1, 1), (-1, 1), (-1, -1), (1, -1), (1, 1)]
_DIAMOND: Shape = [(1.4, 0), (0, 1.4), (-1.4, 0), (0, -1.4), (1.4, 0)]
_ARROW: Shape = [(0, 0), (1, 0), (0.8, 0.08), (1, 0), (0.8, -0.08)]
_DOUBLE_ARROW: Shape = [*_ARROW, (1, 0), (0.85, 0), (0.65, 0.08), (0.85, 0), (0.65, -0.08)]


class Page:
    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.view = _PLANE if structure.is_plane else _AXONOMETRIC
        self.size = float(np.ptp(self.flat(structure.points), axis=0).max()) or float(structure.lengths.max())
        self.mark = min(self.size / 40, float(np.median(structure.lengths)) / 4)  # the size of a symbol
        self.chords = structure.points[structure.ends]
        self.inwards = np.stack([structure.along, -structure.along], axis=1)  # by member and end
        self.places = np.linspace(0, 1, np.clip(_MOST_CURVE_POINTS // len(structure.members), 3, 17))

    def flat(self, points: Array) -> Array:
        flat: Array = (points[..., None, :] * self.view).sum(axis=-1)
        return flat

    def points(self, points: Array) -> Pair:
        pair: Pair = self.flat(points).T.tolist()
        return pair

    def lines(self, *families: Array) -> Pair:
        """Each family is an array by line, point and axis."""
        lines = [line for family in families for line in self.flat(family).swapaxes(1, 2).tolist()]
        return [[place for line in lines for place in (*line[axis], None)] for axis in range(2)]

    def moved(self, shifts: Array, bows: Array) -> Array:
        """The displacement of each member's places, from its nodes' shifts and its deflections in two planes."""
        moved: Array = self.between(shifts[self.structure.ends]) + bows.swapaxes(1, 2) @ self.structure.across
        return moved

    def between(self, ends: Array) -> Array:
        between: Array = ends[:, :1] + (ends[:, 1:] - ends[:, :1]) * self.places[:, None]
        return between


def scheme_drawing(analysis: Analysis, combination: str | None) -> dict[str, Any]:
    structure, shown = analysis.structure, analysis.loading.named(combination)
    page, state = Page(structure), analysis.state(shown)
    moved = page.moved(state.displacements[:, :3], deflections(structure, state, page.places))
    greatest = float(magnitude(moved).max())
    magnification = _round_below(_SWING * page.size / greatest) if greatest else 1
    return {
        "nodes": page.points(structure.points),
        "members": page.lines(page.chords),
        "ties": page.lines(page.chords[state.N > 0]),
        "struts": page.lines(page.chords[state.N < 0]),
        "idle": page.lines(page.chords[state.N == 0]),
        "supports": page.lines(*_supports(page)),
        **_axial_forces(page, state.N),
        **_joints(page),
        **_loads(page, shown.nodal),
        **_axes(page),
        "deformed": page.lines(page.between(page.chords) + magnification * moved),
        "magnification": magnification,
    }


def mode_drawing(analysis: Analysis, combination: str | None) -> dict[str, Any]:
    shown = analysis.loading.named(combination)
    alpha_cr = analysis.buckling_factor(shown)
    if alpha_cr is None:
        return {"mode": None}
    page = Page(analysis.structure)
    shifts, bows = analysis.buckling(shown).mode(alpha_cr, page.places)
    moved = page.moved(shifts, bows)
    # A mode has no size and no sign of its own.
    peak = moved.ravel()[first_greatest(abs(moved).ravel())]
    curved = (abs(bows).max(axis=(1, 2)) / analysis.structure.lengths).max()
    scale = np.sign(peak) / (max(abs(peak) / (_SWING * page.size), curved / _BOW) or 1)
    return {"mode": page.lines(page.between(page.chords) + scale * moved)}


def _round_below(amount: float) -> float:
    """1, 2 or 5 times a power of ten."""
    amount *= 1 + 1e-6
    power = 10.0 ** math.floor(math.log10(amount))
    return max(step * power for step in (1, 2, 5) if step == 1 or step * power <= amount)


def _rounded(amounts: Array) -> Array:
    """To the third digit of the greatest. A half goes up on every processor."""
    step = 10.0 ** (math.floor(math.log10(abs(amounts).max(initial=0) * (1 + 1e-6) or 1)) - 2)
    rounded: Array = np.round(amounts / step * (1 + 1e-7)) * step
    return rounded


def _axial_forces(page: Page, N: Array) -> dict[str, Any]:
    """The greatest come first, as the first labels get the room."""
    rounded = _rounded(N)
    order = np.argsort(-abs(rounded), kind="stable")[: np.count_nonzero(rounded)]
    return {"N": rounded[order], "N_places": page.lines(page.chords[order])}


def _outline(shape: Shape, origins: Array, forward: Array, sideways: Array) -> Array:
    """A flat shape at each origin."""
    ahead, aside = np.array(shape).T[:, None, :, None]
    lines: Array = origins[:, None] + ahead * forward[..., None, :] + aside * sideways[..., None, :]
    return lines


def _beside(page: Page, directions: Array) -> Array:
    """What the page shows at right angles to each direction, and as long."""
    beside: Array = (page.flat(directions)[..., ::-1] * [-1, 1]) @ page.view
    return beside


def _supports(page: Page) -> list[Array]:
    """A link to the ground for each fixed shift, a zigzag for a spring, and a square for a held rotation."""
    structure = page.structure
    outwards = np.where(structure.points > structure.points.mean(axis=0) + page.mark, [1, 1, -1], -1)
    families = []
    for axis in (0, 2) if structure.is_plane else (0, 1, 2):
        for shape, at in ((_LINK, structure.is_fixed[:, axis]), (_ZIGZAG, structure.support_springs[:, axis] > 0)):
            forward = page.mark * outwards[at] * np.eye(3)[axis]
            families.append(_outline(shape, structure.points[at], forward, _beside(page, forward)))
    turns = [4] if structure.is_plane else [3, 4, 5]
    for shape, is_held in ((_SQUARE, structure.is_fixed), (_DIAMOND, structure.support_springs > 0)):
        centres = structure.points[is_held[:, turns].any(axis=1)]
        families.append(_outline(shape, centres, *(0.4 * page.mark * page.view)))
    return families


def _joints(page: Page) -> dict[str, Pair]:
    """A hinge is marked on its member's end, or on the node if all ends there are hinged."""
    structure = page.structure
    near_ends = page.chords + 0.7 * page.mark * page.inwards
    is_pin = structure.at_nodes(~structure.is_hinged) == 0
    hinges = [structure.points[is_pin], near_ends[structure.is_hinged & ~is_pin[structure.ends]]]
    is_sprung = ~structure.is_hinged & np.isfinite(structure.end_springs)
    return {"hinges": page.points(np.concatenate(hinges)), "springs": page.points(near_ends[is_sprung])}


def _loads(page: Page, nodal: Array) -> dict[str, Any]:
    """A force is an arrow on the freer side of its node. A moment is an arrow with two heads, along its axis."""
    structure = page.structure
    towards_members = structure.at_nodes(page.inwards)
    results: dict[str, Any] = {}
    arrows = []
    for name, vectors, shape in (("force", nodal[:, :3], _ARROW), ("moment", nodal[:, 3:], _DOUBLE_ARROW)):
        sizes = magnitude(vectors)
        at = sizes > 1e-9 * sizes.max()
        forward = 2.6 * page.mark * vectors[at] / sizes[at, None]
        if name == "moment" and structure.is_plane:
            lines = _turning_arrows(page, structure.points[at], np.sign(vectors[at, 1]))
            tips = lines[:, 6]
        else:
            pushes = ((forward * towards_members[at]).sum(axis=1) > -1e-6 * page.mark)[:, None]
            tails = structure.points[at] + np.where(pushes, -1.08, 0.08) * forward
            lines, tips = (
                _outline(shape, tails, forward, _beside(page, forward)),
                np.where(pushes, tails, tails + forward),
            )
        arrows.append(lines)
        results |= {f"{name}_places": page.points(tips), f"{name}s": sizes[at]}
    return results | {"loads": page.lines(*arrows)}


def _turning_arrows(page: Page, centres: Array, senses: Array) -> Array:
    """Arcs over the nodes, clockwise for a positive sense."""
    angles = np.linspace(-2, 2, 13)
    arc = list(zip(np.sin(angles), np.cos(angles), strict=True))
    shape = [*arc, (0.88, 0.05), arc[-1], (1.28, -0.12)]
    return _outline(shape, centres, 1.2 * page.mark * senses[:, None] * page.view[0], 1.2 * page.mark * page.view[1])


def _axes(page: Page) -> dict[str, Any]:
    """The model's axes, below it, with a round length that gives the scale."""
    structure, length = page.structure, _round_below(page.size / 12)
    axes = [0, 2] if structure.is_plane else [0, 1, 2]
    corner = page.flat(structure.points).min(axis=0) - [0, length + 5 * page.mark]
    origins, forward = np.tile(corner @ page.view, (len(axes), 1)), length * np.eye(3)[axes]
    return {
        "axes": page.lines(np.stack([origins, origins + forward], axis=1)),
        "axis_tips": page.points(origins + forward),
        "axis_names": ["xyz"[axis] for axis in axes],
        "axis_length": length,
    }
