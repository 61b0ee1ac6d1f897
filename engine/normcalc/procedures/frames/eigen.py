"""The least positive alpha that makes K + alpha*K_g singular, and its mode."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import linalg, sparse
from scipy.sparse.linalg import ArpackError, LinearOperator, eigsh

from normcalc.procedures.frames.matrices import Solver, definite_solver, start_vector
from normcalc.procedures.frames.structure import Array
from normcalc.text.errors import Error

_MOST_DENSE = 120
_MOST_RESTARTS = 12
# Modes whose factors lie closer than this are drawn as one, in shares that do not depend on rounding.
_ALIKE = 1e-3


@dataclass(frozen=True, eq=False)
class Pencil:
    """K is positive definite; `solve` inverts it and `energy` is x' K x. K_g = slopes' diag(forces) slopes."""

    K: sparse.csr_array
    solve: Solver
    energy: Callable[[Array], float]
    slopes: sparse.csr_array
    forces: Array

    def least_factor(self, ceiling: float) -> float | None:
        """None if there is none below the ceiling."""
        K_g = self._geometric()
        if not K_g.count_nonzero():
            return None
        mode = self._direct_mode(K_g)
        if mode is None:
            mode = self._bracketed_mode(K_g, ceiling)
        if mode is None:
            return None
        # Rayleigh's quotient has twice the correct digits of the mode.
        work, energy = -float(self.forces @ (self.slopes @ mode) ** 2), self.energy(mode)
        return energy / work if energy < ceiling * work else None

    def mode(self, factor: float) -> Array:
        """Inverse iteration from a fixed vector. Of modes that tie, Lanczos would return any mixture."""
        solve = definite_solver(self.K + factor * (1 - _ALIKE) * self._geometric())
        if solve is None:
            raise Error("the buckling mode could not be found")
        mode: Array = start_vector(self.K.shape[0]) / np.sqrt(self.K.diagonal())
        for _ in range(12):
            mode = solve(self.K @ mode)
            mode /= abs(mode).max()
        return mode

    def _geometric(self) -> sparse.csr_array:
        return (self.slopes.T @ sparse.diags_array(self.forces) @ self.slopes).tocsr()

    def _direct_mode(self, K_g: sparse.csr_array) -> Array | None:
        """The greatest nu = 1/alpha of -K_g x = nu K x. None if Lanczos does not settle soon."""
        if K_g.shape[0] <= _MOST_DENSE:
            mode: Array = linalg.eigh(-K_g.toarray(), self.K.toarray())[1][:, -1]
            return mode
        try:
            return _greatest_mode(-K_g, self.K, self.solve, _MOST_RESTARTS)
        except ArpackError:
            return None

    def _bracketed_mode(self, K_g: sparse.csr_array, ceiling: float) -> Array | None:
        """For factors that crowd together, or that strong tension hides. Below the least, the matrix is definite.

        A shift close under it spreads them out: K x = alpha/(alpha - shift) (K + shift K_g) x.
        """
        if definite_solver(self.K + ceiling * K_g):
            return None
        low = high = ceiling
        solve = None
        while solve is None:
            low, high = low / 100, low
            if low < 1e-40 * ceiling:
                raise Error("the buckling load could not be found: the model is too near to a mechanism")
            solve = definite_solver(self.K + low * K_g)
        while high > 1.02 * low:
            middle = math.sqrt(low * high)
            if closer := definite_solver(self.K + middle * K_g):
                low, solve = middle, closer
            else:
                high = middle
        return _greatest_mode(self.K, self.K + low * K_g, solve, 100 * _MOST_RESTARTS)


def _greatest_mode(A: sparse.csr_array, M: sparse.csr_array, solve: Solver, restarts: int) -> Array:
    inverse = LinearOperator(M.shape, solve, dtype=float)
    start = start_vector(M.shape[0])
    mode: Array = eigsh(A, 1, M, Minv=inverse, which="LA", v0=start, tol=1e-9, maxiter=restarts)[1][:, 0]
    return mode
