"""Solving (K - shift M) x = b by Cholesky's method.

Away from openings the harmonics are independent and the matrix is a narrow band. That part is eliminated first, which
leaves dense blocks only at the stations inside openings.
"""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Callable
from functools import partial

import numpy as np
from scipy import sparse
from scipy.linalg import blas, cho_solve_banded, cholesky, cholesky_banded

from normcalc.procedures.rings.body import Array
from normcalc.procedures.rings.elements import MOTIONS_IN_PHASE, STRAINS_IN_PHASE
from normcalc.procedures.rings.harmonics import System, density_change, stiffness_change

Solver = Callable[[Array], Array]
Blocks = dict[tuple[int, int], Array]


def factorise(system: System, shift: float) -> Solver:
    """Raises `LinAlgError` unless the matrix is positive definite. The solver returns 0 for what the supports hold."""
    mesh, shape = system.elements.mesh, system.free.shape
    band, free = system.band(shift), system.free.ravel()
    numbers = np.arange(free.size).reshape(len(system.harmonics), -1, mesh.width)
    coupled = numbers[:, mesh.coupled_stations].transpose(1, 0, 2).ravel()
    is_rest = free.copy()
    is_rest[coupled] = False
    factor = cholesky_banded(_restricted(band, is_rest), lower=True, check_finite=False)

    def solve_rest(loads: Array) -> Array:
        return np.asarray(cho_solve_banded((factor, True), (loads.T * is_rest).T, check_finite=False))

    if not len(coupled):
        return lambda loads: solve_rest(loads.ravel()).reshape(shape)
    lower = sparse.dia_array((_restricted(band, free), -np.arange(len(band))), shape=(free.size,) * 2).tocsr()
    rows = (lower + sparse.triu(lower.T, 1)).tocsr()[coupled]
    links = (rows @ sparse.diags_array(is_rest.astype(float))).tocsr()
    blocks = _condensed(system, rows[:, coupled].tocsc(), links, solve_rest)
    _add_openings(blocks, system, shift, free[coupled].reshape(len(mesh.coupled_stations), -1))
    solve_coupled = _block_cholesky(blocks, len(mesh.coupled_stations))

    def solve(loads: Array) -> Array:
        flat = loads.ravel() * free
        inner = solve_coupled(flat[coupled] - links @ solve_rest(flat))
        solution = solve_rest(flat - links.T @ inner)
        solution[coupled] = inner
        return solution.reshape(shape)

    return solve


def _restricted(band: Array, kept: Array) -> Array:
    """The band with a unit row and column for each unknown that is not kept."""
    below = np.lib.stride_tricks.sliding_window_view(np.pad(kept, (0, len(band) - 1)), len(kept))
    restricted = band * (below & kept)
    restricted[0, ~kept] = 1
    return np.asarray(restricted)


def _condensed(system: System, inner: sparse.csc_array, links: sparse.csr_array, solve_rest: Solver) -> Blocks:
    """The Schur complement of the intact body. It joins no harmonics, so one solution serves them all."""
    count, width = len(system.harmonics), system.elements.mesh.width
    size, blocks = count * width, {}
    units = np.tile(np.eye(width), (count, 1))
    for station in range(inner.shape[0] // size):
        own = slice(station * size, (station + 1) * size)
        columns = inner[:, own] @ units
        if (pull := links[own].T @ units).any():
            columns -= links @ solve_rest(pull)
        for other, parts in enumerate(columns.reshape(-1, count, width, width)[station : station + 3], station):
            if parts.any():
                blocks[station, other] = np.einsum("lm,lji->limj", np.eye(count), parts).reshape(size, size)
    return blocks


def _add_openings(blocks: Blocks, system: System, shift: float, free: Array) -> None:
    elements, mesh, n = system.elements, system.elements.mesh, system.harmonics
    width, size = mesh.width, free.shape[1]
    for opening, inside, in_phase, shifted in system.sectors:
        weights, matrices = [], []
        for is_in_phase, products in ((True, in_phase), (False, shifted)):
            rows = is_in_phase == STRAINS_IN_PHASE
            parts = [(np.ones_like(n), elements.strain[inside, rows]), (n, elements.strain_per_harmonic[inside, rows])]
            for (left_factor, left), (right_factor, right) in itertools.product(parts, repeat=2):
                weights.append(stiffness_change(opening) * products * np.outer(left_factor, right_factor))
                matrices.append(left.mT @ right)
            motion = elements.motion[inside, is_in_phase == MOTIONS_IN_PHASE]
            weights.append(-shift * density_change(opening) * products)
            matrices.append(motion.mT @ motion)
        terms: Blocks = defaultdict(partial(np.zeros, (len(weights), width, width)))
        for unknowns, matrix in zip(elements.unknowns[inside], np.stack(matrices, axis=1), strict=True):
            first = int(np.searchsorted(mesh.coupled_stations, unknowns[0] // width))
            own = slice(unknowns[0] % width, unknowns[0] % width + 9)
            for i, j in itertools.combinations_with_replacement(range(3), 2):
                terms[first + i, first + j][:, own, own] += matrix[:, 9 * i : 9 * i + 9, 9 * j : 9 * j + 9]
        for (i, j), term in terms.items():
            block = np.einsum("plm,pij->limj", np.array(weights), term, order="C").reshape(size, size)
            blocks[i, j] = blocks.get((i, j), 0) + block * np.outer(free[i], free[j])


def _block_cholesky(blocks: Blocks, count: int) -> Solver:
    """Overwrites the blocks with those of the upper factor."""
    later = [[j for j in (i + 1, i + 2) if (i, j) in blocks] for i in range(count)]
    for i in range(count):
        blocks[i, i] = cholesky(blocks[i, i], check_finite=False)
        for j in later[i]:
            blocks[i, j] = blas.dtrsm(1.0, blocks[i, i], blocks[i, j], trans_a=True)
        for j, k in itertools.combinations_with_replacement(later[i], 2):
            blocks[j, k] = blas.dgemm(-1.0, blocks[i, j], blocks[i, k], 1.0, blocks[j, k], trans_a=True)

    def solve(loads: Array) -> Array:
        x = loads.reshape(count, -1).copy()
        for i in range(count):
            x[i] = blas.dtrsv(blocks[i, i], x[i], trans=True)
            for j in later[i]:
                x[j] -= blas.dgemv(1.0, blocks[i, j], x[i], trans=True)
        for i in reversed(range(count)):
            for j in later[i]:
                x[i] -= blas.dgemv(1.0, blocks[i, j], x[j])
            x[i] = blas.dtrsv(blocks[i, i], x[i])
        return x.ravel()

    return solve
