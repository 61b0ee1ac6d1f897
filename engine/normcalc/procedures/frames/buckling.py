"""Linear buckling under the axial forces, between the nodes as well as of the whole.

A member's slope is a series of Legendre polynomials: P0 is its chord, P1 and P2 come from the turns of its ends, and
the rest from shapes of its own, whose curvatures are P2, P3 and so on. The work of N is then a plain sum of squares.
Those shapes, and the turns of hinged or sprung ends, store their energy apart from the nodes', so K gains only an
identity block and the factors of the statics serve again.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np
from numpy.polynomial import legendre
from scipy import sparse

from normcalc.procedures.frames.eigen import Pencil
from normcalc.procedures.frames.elements import TURNS, block_diagonal, chord_matrix, end_stiffness
from normcalc.procedures.frames.stiffness import Stiffness
from normcalc.procedures.frames.structure import Array, Structure

_HIGHEST_DEGREE = 24
# A factor that would squeeze a member by a million times its length is none.
_MOST_STRAIN = 1e6
# From the turns of a member's ends to the terms P1 and P2 of its slope.
_TURNS_TO_TERMS = np.array([[-0.5, 0.5], [0.5, 0.5]])
_BEAM_FLEXIBILITY = np.array([[2, -1], [-1, 2]]) / 6


class Buckling:
    def __init__(self, stiffness: Stiffness, N: Array) -> None:
        self.stiffness, self.structure, self.N = stiffness, stiffness.structure, N
        self.planes = 1 if self.structure.is_plane else 2

    def alpha_cr(self) -> float | None:
        return self._whole.least_factor(self._ceiling) if (self.N < 0).any() else None

    def alpha_D(self) -> float | None:
        """With the chord term of K_g alone, which sees only modes that move nodes."""
        if not (self.N < 0).any():
            return None
        stiffness, forces = self.stiffness, np.repeat(self.N * self.structure.lengths, self.planes)
        return Pencil(stiffness.K, stiffness.solve, stiffness.energy, self._chords, forces).least_factor(self._ceiling)

    def mode(self, alpha_cr: float, places: Array) -> tuple[Array, Array]:
        """The shifts of the nodes, and the deflections from the chords by member, plane and place."""
        structure, mode = self.structure, self._whole.mode(alpha_cr)
        terms = (self._whole.slopes @ mode).reshape(len(self.N), self.planes, -1)
        bows = legendre.legint(np.eye(terms.shape[2])[:, 1:], lbnd=-1, scl=0.5)
        deflections = np.zeros((len(self.N), 2, len(places)))
        deflections[:, : self.planes] = terms[:, :, 1:] @ legendre.legval(2 * places - 1, bows)
        motion = self.stiffness.at_all_freedoms(mode[: len(self.stiffness.free)])
        return motion.reshape(-1, 6)[:, :3], deflections * structure.lengths[:, None, None]

    @cached_property
    def _ceiling(self) -> float:
        return _MOST_STRAIN / float((-self.N / (self.structure.E * self.structure.A)).max())

    @cached_property
    def _chords(self) -> sparse.csr_array:
        return chord_matrix(self.structure)[:: 2 // self.planes][:, self.stiffness.free]

    @cached_property
    def _whole(self) -> Pencil:
        stiffness, count = self.stiffness, len(self.stiffness.free)
        own = _own_shapes(self.structure, _degrees(self.structure, self.N))
        terms = own.shape[1]
        of_own = block_diagonal(np.repeat(own, self.planes, axis=0)).tocsc()
        of_own = of_own[:, np.flatnonzero(np.diff(of_own.indptr))]
        forces = np.repeat(self.N * self.structure.lengths, self.planes)[:, None] / (2 * np.arange(terms) + 1)
        return Pencil(
            K=sparse.block_diag([stiffness.K, sparse.eye_array(of_own.shape[1])], "csr"),
            solve=lambda loads: np.concatenate([stiffness.solve(loads[:count]), loads[count:]]),
            energy=lambda mode: stiffness.energy(mode[:count]) + float(mode[count:] @ mode[count:]),
            slopes=sparse.hstack([self._slopes_of_nodes(terms), of_own], "csr"),
            forces=forces.ravel(),
        )

    def _slopes_of_nodes(self, terms: int) -> sparse.csr_array:
        """A hinge or spring passes on to the member's end only a part of its node's turn."""
        count = len(self.N) * self.planes
        of_chords, of_turns = np.zeros((count, terms, 1)), np.zeros((count, terms, 2))
        of_chords[:, 0] = 1
        passed_on = _BEAM_FLEXIBILITY @ end_stiffness(self.structure)
        of_turns[:, 1:3] = np.repeat(_TURNS_TO_TERMS @ passed_on, self.planes, axis=0)
        rows = 6 * np.arange(len(self.N))[:, None] + TURNS.start + np.arange(2 * self.planes)
        turns = self.stiffness.deformations[rows.ravel()][:, self.stiffness.free]
        return block_diagonal(of_chords) @ self._chords + block_diagonal(of_turns) @ turns


def _degrees(structure: Structure, N: Array) -> Array:
    """The highest degree of curvature that each member needs. A taut slender tie bends only close to its ends."""
    squared = N * structure.lengths / np.where(structure.bending > 0, structure.bending, np.inf)
    if not (squared < 0).any():
        return np.where(squared > 0, _HIGHEST_DEGREE, 0)
    # No factor exceeds that of the weakest member with both its ends clamped, where kl = 2 pi.
    kl = 2 * np.pi * np.sqrt(abs(squared) / -squared.min())
    degrees: Array = np.minimum(1.5 + 2 * np.sqrt(kl), _HIGHEST_DEGREE).astype(int)
    return degrees


def _own_shapes(structure: Structure, degrees: Array) -> Array:
    """By member, the terms of the slope for each of its own shapes, which are scaled to a stiffness of 1."""
    highest = max(int(degrees.max()), 1)
    shapes = np.zeros((len(degrees), highest + 2, highest + 1))
    shapes[:, 1:3, :2] = _TURNS_TO_TERMS @ _released_turns(structure)
    for degree in range(2, highest + 1):
        size = np.where(degree <= degrees, 0.5 / np.sqrt(2 * degree + 1), 0)
        shapes[:, degree - 1, degree], shapes[:, degree + 1, degree] = -size, size
    scaled: Array = shapes / np.sqrt(np.where(structure.bending > 0, structure.bending, np.inf))[:, None, None]
    return scaled


def _released_turns(structure: Structure) -> Array:
    """By member, two shapes that turn its ends while its nodes stand still. A rigid end does not turn."""
    start, end = ((1 - structure.fixity) / (4 - structure.fixity)).T  # 1/(4 + s l/EI)
    second = np.sqrt(end / (1 - 4 * start * end))
    return np.moveaxis(np.array([[np.sqrt(start), -2 * start * second], [0 * end, second]]), -1, 0)
