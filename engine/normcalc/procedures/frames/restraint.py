"""How firmly the joints hold the ends of the struts, as the flexibility c = EI/(l C) of a spring C."""

from __future__ import annotations

import numpy as np

from normcalc.procedures.frames.structure import Array, Structure, at_both_ends

# Keeps the stiffness of a joint invertible where nothing restrains it.
_SLACK = 1e-8


def end_flexibility(structure: Structure, is_strut: Array) -> Array:
    """By member and end. It is infinite at a hinge, and for a member that is no strut.

    The other members restrain a joint with 2EI/l, the least that one gives whatever its far end does.
    The struts share that restraint by their EI/l. Torsion is left out.
    """
    is_joined, bending = ~structure.is_hinged, at_both_ends(structure.bending)
    is_held, restrains = is_joined & is_strut[:, None], is_joined & ~is_strut[:, None]
    of_spring = bending / np.where(is_joined, structure.end_springs, np.inf)
    offered = np.where(restrains, bending / (1 / 2 + of_spring), 0)
    S = structure.at_nodes(offered[:, :, None, None] * at_both_ends(structure.transverse))
    B = structure.at_nodes(np.where(is_held, bending, 0))
    S += (structure.support_springs[:, 3:] + _SLACK * B[:, None])[:, :, None] * np.eye(3)

    members, nodes = np.nonzero(is_held)[0], structure.ends[is_held]
    is_free = ~structure.is_held[nodes, 3:]
    on_free = np.where(is_free[:, :, None] & is_free[:, None, :], S[nodes], np.eye(3))
    axes = structure.across[members] * is_free[:, None, :]
    c = np.full(is_held.shape, np.inf)
    c[is_held] = B[nodes] * _greatest_flexibility(on_free, axes) + of_spring[is_held]
    return c


def _greatest_flexibility(S: Array, axes: Array) -> Array:
    """The greater eigenvalue of axes S^-1 axes', for each joint.

    S can be all but singular, and then LAPACK's result differs between processors. Elimination by hand does not.
    """
    matrix = np.zeros((len(S), 5, 5))
    matrix[:, :3, :3], matrix[:, 3:, :3], matrix[:, :3, 3:] = S, axes, axes.swapaxes(1, 2)
    for _ in range(3):
        matrix = matrix[:, 1:, 1:] - matrix[:, 1:, :1] * matrix[:, :1, 1:] / matrix[:, :1, :1]
    first, mixed, second = -matrix[:, 0, 0], -matrix[:, 0, 1], -matrix[:, 1, 1]
    greater: Array = (first + second) / 2 + np.hypot((first - second) / 2, mixed)
    return greater
