"""Factorising symmetric sparse matrices."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import SuperLU, splu

from normcalc.procedures.frames.structure import Array

Solver = Callable[[Array], Array]


def factorised(matrix: sparse.sparray) -> SuperLU | None:
    """Without pivoting, so that the signs of the pivots are those of the eigenvalues. None if one is exactly 0."""
    try:
        return splu(matrix.tocsc(), "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
    except RuntimeError:
        return None


def definite_solver(matrix: sparse.sparray) -> Solver | None:
    """None unless the matrix is positive definite."""
    factors = factorised(matrix)
    if factors is None or (factors.perm_r != factors.perm_c).any() or (factors.U.diagonal() <= 0).any():
        return None
    solve: Solver = factors.solve
    return solve


def start_vector(size: int) -> Array:
    """Irregular, so that it holds some of every mode, and the same in every release of NumPy."""
    return np.random.RandomState(0).uniform(-1, 1, size)
