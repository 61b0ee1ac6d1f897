"""A frame as arrays: its nodes, members and supports."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]

# The six freedoms of a node. A plane model lies in x-z, and those out of its plane are held.
FREEDOMS = ("ux", "uy", "uz", "rx", "ry", "rz")
OUT_OF_PLANE = np.array([False, True, False, True, False, True])

# Results that differ by less than this, relatively, tie.
TIE = 1e-6


@dataclass(frozen=True, eq=False)
class Structure:
    nodes: list[str]
    points: Array  # by node and axis
    is_plane: bool
    is_fixed: Array  # by node and freedom, as the supports state it
    support_springs: Array  # by node and freedom
    members: list[str]
    ends: Array  # the numbers of each member's two nodes
    roles: Array
    end_springs: Array  # by member and end: 0 is a hinge, and infinity a rigid end
    A: Array
    inertia: Array  # 0 for a bar that is given by its area alone
    J: Array
    E: float
    G: float

    @cached_property
    def is_held(self) -> Array:
        is_held: Array = self.is_fixed | (OUT_OF_PLANE & self.is_plane)
        return is_held

    @cached_property
    def is_supported(self) -> Array:
        return self.is_fixed | (self.support_springs > 0)

    @cached_property
    def spans(self) -> Array:
        spans: Array = self.points[self.ends[:, 1]] - self.points[self.ends[:, 0]]
        return spans

    @cached_property
    def lengths(self) -> Array:
        return magnitude(self.spans)

    @cached_property
    def along(self) -> Array:
        """Each member's unit vector."""
        along: Array = self.spans / self.lengths[:, None]
        return along

    @cached_property
    def across(self) -> Array:
        """By member, two unit vectors across it. The first lies in a vertical plane; of an upright member, in x-z."""
        is_upright = magnitude(self.along[:, :2]) < 1e-3
        level = np.where(is_upright[:, None], np.cross(self.along, [1, 0, 0]), np.cross([0, 0, 1], self.along))
        level /= magnitude(level)[:, None]
        return np.stack([np.cross(self.along, level), level], axis=1)

    @cached_property
    def transverse(self) -> Array:
        """By member, the matrix 1 - e e' that keeps the part of a vector across it."""
        transverse: Array = np.eye(3) - self.along[:, :, None] * self.along[:, None, :]
        return transverse

    @cached_property
    def bending(self) -> Array:
        """EI/l."""
        bending: Array = self.E * self.inertia / self.lengths
        return bending

    @cached_property
    def is_hinged(self) -> Array:
        """By member and end. A bar with no I can take no moment, whatever its joints."""
        is_hinged: Array = (self.end_springs == 0) | (self.inertia == 0)[:, None]
        return is_hinged

    @cached_property
    def fixity(self) -> Array:
        """By member and end, 1/(1 + 3EI/(l s)): from 0 at a hinge to 1 at a rigid end."""
        springs = np.where(self.is_hinged, 1, self.end_springs)
        return np.where(self.is_hinged, 0, 1 / (1 + 3 * self.bending[:, None] / springs))

    def at_nodes(self, by_end: Array) -> Array:
        """The sum at each node of what is given by member and end."""
        total = np.zeros((len(self.nodes), *by_end.shape[2:]))
        np.add.at(total, self.ends, by_end)
        return total

    def with_joints(self, scheme: str) -> Structure:
        """A scheme replaces the joints of chords and webs, and leaves those of `frame` members."""
        if scheme == "as_given":
            return self
        chord, web = {"hinged": (0, 0), "continuous_chords": (np.inf, 0), "rigid": (np.inf, np.inf)}[scheme]
        roles = self.roles[:, None]
        return replace(self, end_springs=np.select([roles == "chord", roles == "web"], [chord, web], self.end_springs))


def magnitude(vectors: Array) -> Array:
    lengths: Array = np.sqrt((vectors * vectors).sum(axis=-1))
    return lengths


def at_both_ends(by_member: Array) -> Array:
    return np.stack([by_member, by_member], axis=1)


def first_greatest(amounts: Array) -> int:
    """The first of those that tie, so that every processor picks the same."""
    return int(np.argmax(amounts >= amounts.max() * (1 - TIE)))
