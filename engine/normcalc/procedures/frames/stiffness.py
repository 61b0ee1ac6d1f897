"""The stiffness of the whole structure, factorised once, and the proof that it is no mechanism."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from normcalc.procedures.frames.elements import deformation_matrix, stiffness_matrix
from normcalc.procedures.frames.matrices import Solver, factorised, start_vector
from normcalc.procedures.frames.spins import find_spins
from normcalc.procedures.frames.structure import FREEDOMS, Array, Structure, at_both_ends, first_greatest
from normcalc.text.errors import Error

# A motion is free if its energy is below the first share of what it would take as stretch of the members,
# or below the second, which is rounding, of what it would take to move each node alone.
_FREE, _ROUNDING = 1e-12, 2e-15
_ITERATIONS = 4
_MOST_REFINEMENTS = 12


class Mechanism(Error):
    """The structure, with these joints, cannot stand or cannot take its loads."""


class Stiffness:
    """K = B' k B on the free freedoms. Beside the members, B and k hold the supports' springs and the spins' holds."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.free = np.flatnonzero(~structure.is_held)
        self.spins = find_spins(structure)
        self.deformations, self.of_members = deformation_matrix(structure), stiffness_matrix(structure)
        springs = structure.support_springs.ravel()
        sprung = np.flatnonzero(springs)
        at_springs = sparse.eye_array(len(springs), format="csr")[sprung]
        holds = self.spins.holds.power(2) @ self.spins.weights
        self._B = sparse.vstack([self.deformations, at_springs, self.spins.holds], "csc")[:, self.free]
        self._k = sparse.block_diag([self.of_members, sparse.diags_array(np.append(springs[sprung], holds))], "csr")
        self.K = (self._B.T @ self._k @ self._B).tocsr()
        self._axial = structure.E * structure.A / structure.lengths
        by_node = structure.at_nodes(at_both_ends(self._axial))
        self._weights = np.outer(by_node, [1, 1, 1, 0, 0, 0]).ravel()[self.free]
        self.solve = self._proved_solver()

    def at_all_freedoms(self, free: Array) -> Array:
        motion = np.zeros(self.structure.is_held.size)
        motion[self.free] = free
        return motion

    def energy(self, free: Array) -> float:
        """x' K x by way of the deformations, which keeps its digits where members move far and deform little."""
        deformed = self._B @ free
        return float(deformed @ (self._k @ deformed))

    def displacements(self, loads: Array) -> Array:
        """Refined until they do not depend on how this processor rounded the factors."""
        loads = loads[self.free]
        free = self.solve(loads)
        for _ in range(_MOST_REFINEMENTS):
            correction = self.solve(loads - self._B.T @ (self._k @ (self._B @ free)))
            free += correction
            if abs(correction).max(initial=0) <= 1e-12 * abs(free).max(initial=0):
                break
        return self.spins.removed_from(self.at_all_freedoms(free))

    def _proved_solver(self) -> Solver:
        """A factorisation that succeeds proves nothing: rounding can stand in for a missing stiffness."""
        factors = factorised(self.K)
        if factors and not (self._weights.any() and self._is_free(self._softest_motion(factors.solve))):
            solve: Solver = factors.solve
            return solve
        propped = factorised(self.K + sparse.diags_array(_FREE * self._weights))
        if propped is None:
            raise Error("the stiffnesses of the model differ too much to be solved together")
        shifts = self._shifts(self._softest_motion(propped.solve))
        node, axis = divmod(first_greatest(abs(shifts).ravel()), 3)
        raise Mechanism(
            f"the structure is a mechanism: node {self.structure.nodes[node]} is free to move in {FREEDOMS[axis]}",
            hint="Add a member or a support, or make a joint rigid.",
        )

    def _softest_motion(self, solve: Solver) -> Array:
        motion = start_vector(len(self.free))
        for _ in range(_ITERATIONS):
            motion = solve(self._weights * motion)
            motion /= abs(motion).max()
        return motion

    def _is_free(self, motion: Array) -> bool:
        """A tall tower is soft only because its nodes move far, so the test is on how far they move apart."""
        start, end = self._shifts(motion)[self.structure.ends.T]
        as_stretch = self._axial @ ((end - start) ** 2).sum(axis=1)
        return not self.energy(motion) > _FREE * as_stretch + _ROUNDING * (self._weights @ motion**2)

    def _shifts(self, free: Array) -> Array:
        return self.at_all_freedoms(free).reshape(-1, 6)[:, :3]
