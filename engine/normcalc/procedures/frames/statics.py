"""First-order displacements, member forces and reactions under one combination."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from normcalc.procedures.frames.elements import STRETCH, TURNS, TWIST
from normcalc.procedures.frames.reading.combinations import Combination
from normcalc.procedures.frames.stiffness import Mechanism, Stiffness
from normcalc.procedures.frames.structure import FREEDOMS, Array, Structure, at_both_ends, first_greatest, magnitude

SECTIONS = np.arange(21) / 20

# A result below this share of the greatest of its kind is rounding, and is given as 0.
_NOISE = 1e-10


@dataclass(frozen=True, eq=False)
class State:
    displacements: Array  # by node and freedom
    reactions: Array  # by node and freedom
    applied: Array  # the loads by node and freedom, with half of each member's weight at either end
    N: Array  # at mid-length; tension is positive
    N_abs: Array  # the greater magnitude of the two ends
    T: Array
    V_max: Array
    moments: Array  # magnitudes, by member and section
    end_moments: Array  # by member, plane and end, with the sign of the end's turn
    across: Array  # the load across each member, in its two planes


def solve_statics(stiffness: Stiffness, combination: Combination) -> State:
    structure = stiffness.structure
    _refuse_unresisted_moments(stiffness, combination)
    lengths = structure.lengths
    across = -combination.weight[:, None] * structure.across[:, :, 2]
    # Each member first hangs from its nodes as a simple beam. Its joints then resist the turns of its ends.
    applied = combination.nodal.copy()
    applied[:, 2] -= structure.at_nodes(at_both_ends(combination.weight * lengths / 2))
    hanging = _hanging_deformations(structure, across)
    B, k = stiffness.deformations, stiffness.of_members
    motion = stiffness.displacements(applied.ravel() + B.T @ (k @ hanging))
    forces = k @ (B @ motion - hanging)
    reactions = np.where(structure.is_supported, (B.T @ forces).reshape(-1, 6) - applied, 0)

    # With a lever, forces and moments have one scale, and so have shifts and rotations.
    lever = np.array([1, 1, 1, *np.full(3, lengths.mean())])
    force_noise = _NOISE * max(abs(applied / lever).max(), abs(forces[STRETCH::6]).max())
    moment_noise = force_noise * lever[3]
    motion, forces = motion.reshape(-1, 6), forces.reshape(-1, 6)
    N, end_moments = _cleaned(forces[:, STRETCH], force_noise), forces[:, TURNS].reshape(-1, 2, 2)
    return State(
        displacements=_cleaned(motion, _NOISE * abs(motion * lever).max() / lever),
        reactions=_cleaned(reactions, force_noise * lever),
        applied=applied,
        N=N,
        N_abs=abs(N) + abs(combination.weight * structure.spans[:, 2]) / 2,
        T=_cleaned(abs(forces[:, TWIST]), moment_noise),
        V_max=_cleaned(_greatest_shear(end_moments, across, lengths), force_noise),
        moments=_cleaned(_moments(end_moments, across, lengths), moment_noise),
        end_moments=end_moments,
        across=across,
    )


def deflections(structure: Structure, state: State, places: Array) -> Array:
    """From each member's chord, by member, plane and place. A bar with no I stays straight."""
    x, lengths = places, structure.lengths[:, None, None]
    start, end = state.end_moments[:, :, :1], state.end_moments[:, :, 1:]
    by_moments = x * (1 - x) * (start * (2 - x) - end * (1 + x)) / 6
    by_weight = state.across[:, :, None] * lengths**2 * x * (1 - x) * (1 + x - x * x) / 24
    bowed: Array = (by_moments + by_weight) * lengths**2 * _flexibility(structure)[:, None, None]
    return bowed


def _flexibility(structure: Structure) -> Array:
    """1/EI, and 0 for a bar with no I."""
    return 1 / (structure.E * np.where(structure.inertia > 0, structure.inertia, np.inf))


def _hanging_deformations(structure: Structure, across: Array) -> Array:
    lengths = structure.lengths
    turn = across * (lengths * lengths * lengths * _flexibility(structure) / 24)[:, None]
    deformations = np.zeros((len(lengths), 6))
    deformations[:, TURNS] = (turn[:, :, None] * [1, -1]).reshape(-1, 4)
    return deformations.ravel()


def _moments(end_moments: Array, across: Array, lengths: Array) -> Array:
    x = SECTIONS[:, None]
    start, end = end_moments[:, None, :, 0], end_moments[:, None, :, 1]
    sagging = (across * lengths[:, None] ** 2 / 2)[:, None]
    return magnitude(end * x - start * (1 - x) - sagging * x * (1 - x))


def _greatest_shear(end_moments: Array, across: Array, lengths: Array) -> Array:
    """The shear is linear along a member, so it is greatest at an end."""
    mean, change = end_moments.sum(axis=2) / lengths[:, None], across * lengths[:, None] / 2
    greatest: Array = np.maximum(magnitude(mean - change), magnitude(mean + change))
    return greatest


def _cleaned(amounts: Array, noise: Array | float) -> Array:
    return np.where(abs(amounts) <= noise, 0, amounts)


def _refuse_unresisted_moments(stiffness: Stiffness, combination: Combination) -> None:
    shapes, nodal = stiffness.spins.shapes, combination.nodal
    # A moment across an inclined chord, typed to six digits, is not one about it.
    is_driven = abs(shapes @ nodal.ravel()) > 1e-5 * (abs(shapes) @ np.repeat(magnitude(nodal[:, 3:]), 6))
    if is_driven.any():
        driving = abs(shapes[[int(np.argmax(is_driven))]].toarray().ravel() * nodal.ravel())
        node, freedom = divmod(first_greatest(driving), 6)
        raise Mechanism(
            f"nothing resists the moment on node {stiffness.structure.nodes[node]}: "
            f"it is free to turn in {FREEDOMS[freedom]}",
            hint="Make a joint rigid there, or hold the rotation in `supports`.",
        )
