"""The lowest elastic modes of one system, by shift-invert Lanczos."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.sparse.linalg import ArpackError, LinearOperator, eigsh

from normcalc.procedures.rings.body import Array
from normcalc.procedures.rings.factors import Solver, factorise
from normcalc.procedures.rings.harmonics import System
from normcalc.text.errors import Error

# Relative errors of a mode shape. That of its frequency is about the square.
PRECISE, ROUGH = 1e-12, 1e-5

Tick = Callable[[int], object]

_TOO_SLENDER = "the body is too slender, or its parts differ too much, to be solved in double precision"


@dataclass(frozen=True, eq=False)
class Mode:
    """`field` has unit modal mass. `rank` counts the elastic modes of its system from 1."""

    system: System
    rank: int
    omega: float
    field: Array


def lowest_modes(system: System, count: int, tick: Tick, accuracy: float = PRECISE) -> list[Mode]:
    """`tick` is called at every Lanczos step, since one large system can take a minute."""
    body, shape, size = system.elements.mesh.body, system.free.shape, system.free.size
    scale = min(segment.modulus / segment.density for segment in body.segments) / body.length**2
    shift = -1e-3 * scale if system.rigid_count else 0.0
    solve = refined_solver(system, shift, accuracy)

    def operator(apply: Solver) -> LinearOperator:
        return LinearOperator((size, size), lambda x: apply(x.reshape(shape) * system.free).ravel(), dtype=float)

    def step(loads: Array) -> Array:
        tick(1)
        return scale * solve(loads)

    try:
        # ARPACK's test of convergence is absolute for small values, so it gets them free of units.
        values, vectors = eigsh(
            operator(lambda field: system.stiffness(field) / scale),
            count + system.rigid_count,
            operator(lambda field: system.mass(field) * system.free),
            sigma=shift / scale,
            OPinv=operator(step),
            v0=_start(system).ravel(),
            tol=accuracy,
        )
    except ArpackError as error:
        raise Error(f"the modes did not converge: {error}") from error
    modes = []
    for rank, index in enumerate(np.argsort(values)[system.rigid_count :], 1):
        field = vectors[:, index].reshape(shape) * system.free
        field /= math.sqrt(np.sum(field * system.mass(field)))
        modes.append(Mode(system, rank, math.sqrt(np.sum(field * system.stiffness(field))), field))
    return modes


def has_mode_below(system: System, omega: float) -> bool:
    """K - omega^2 M is positive definite exactly when every frequency is higher."""
    try:
        factorise(system, omega**2)
    except np.linalg.LinAlgError:
        return True
    return False


def refined_solver(system: System, shift: float, accuracy: float = PRECISE) -> Solver:
    """Rounding in the assembled matrix of a thin wall costs many digits; iterative refinement wins them back."""
    try:
        direct = factorise(system, shift)
    except np.linalg.LinAlgError:
        raise Error(_TOO_SLENDER) from None

    def correction(loads: Array, field: Array) -> Array:
        residual = loads - system.stiffness(field)
        return direct(residual + shift * system.mass(field) if shift else residual)

    probe = system.mass(_start(system))
    first = direct(probe)
    error = correction(probe, first)
    loss = math.sqrt(abs(np.sum(error * system.mass(error)) / np.sum(first * system.mass(first))))
    if not loss < 0.3:
        raise Error(_TOO_SLENDER)
    steps = math.ceil(math.log(accuracy) / math.log(max(loss, 1e-16))) - 1

    def solve(loads: Array) -> Array:
        field = direct(loads)
        for _ in range(steps):
            field += correction(loads, field)
        return field

    return solve


def _start(system: System) -> Array:
    """The same on every run, and with no symmetry that would hide a mode."""
    return np.asarray(np.random.default_rng(0).uniform(-1, 1, system.free.shape) * system.free)
