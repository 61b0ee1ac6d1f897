"""Rotations that nothing resists and that move no node. They are no mechanism, unless a moment acts on one.

A node where all ends are hinged can spin about any axis, and a straight continuous chord between hinged webs about its
own. Each spin is found from the geometry and held at one node. A very soft spring would turn rounding into rotations.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from normcalc.procedures.frames.elements import carries_torque
from normcalc.procedures.frames.structure import Array, Structure, at_both_ends

# Members that meet within about 1e-5 rad of a straight line are in line.
_IN_LINE = 1e-10


@dataclass(frozen=True, eq=False)
class Spins:
    """The matrices have a row for each spin and a column for each freedom."""

    shapes: sparse.csr_array
    holds: sparse.csr_array  # each shape at its first node alone
    weights: Array  # by freedom, the sum of EI/l at the node

    def removed_from(self, motion: Array) -> Array:
        """The motion with no spin on average, so that it does not depend on which node was held."""
        amounts = (self.shapes @ (self.weights * motion)) / (self.shapes.power(2) @ self.weights)
        rest: Array = motion - self.shapes.T @ amounts
        return rest


def find_spins(structure: Structure) -> Spins:
    nodes, axes = _unbent_axes(structure)
    chains, spinning = _chains(structure, nodes)
    first = np.unique(chains, return_index=True)[1]
    axes *= np.where((axes * axes[first[chains]]).sum(axis=1) < 0, -1, 1)[:, None]
    axes[structure.is_held[nodes, 3:]] = 0
    places = (np.repeat(np.arange(len(nodes)), 3), (6 * nodes[:, None] + [3, 4, 5]).ravel())
    rotations = sparse.csr_array((axes.ravel(), places), (len(nodes), structure.is_held.size))
    in_chain = sparse.csr_array((np.ones(len(nodes)), (chains, np.arange(len(nodes)))), (len(first), len(nodes)))
    bending = structure.at_nodes(at_both_ends(structure.bending))
    weights = np.repeat(np.where(bending > 0, bending, 1), 6)
    return Spins((in_chain @ rotations)[spinning], rotations[first[spinning]], weights)


def _unbent_axes(structure: Structure) -> tuple[Array, Array]:
    """The nodes and axes of all rotations that bend no member and meet no support."""
    joined = ~structure.is_hinged[:, :, None, None] * at_both_ends(structure.transverse)
    is_supported = (structure.is_held | structure.is_supported)[:, 3:]
    resistances, axes = np.linalg.eigh(structure.at_nodes(joined) + is_supported[:, :, None] * np.eye(3))
    nodes, numbers = np.nonzero(resistances < _IN_LINE)
    return nodes, axes[nodes, :, numbers]


def _chains(structure: Structure, nodes: Array) -> tuple[Array, Array]:
    """Torsion ties those rotations into chains. Returns the chain of each, and the chains that reach no firm node."""
    firm = len(nodes)
    rotation_at = np.full(len(structure.nodes), firm)
    rotation_at[nodes] = np.arange(len(nodes))
    start, end = rotation_at[structure.ends[carries_torque(structure)]].T
    ties = sparse.coo_array((np.ones(len(start)), (start, end)), (firm + 1, firm + 1))
    groups = connected_components(ties, directed=False)[1]
    found, chains = np.unique(groups[:firm], return_inverse=True)
    return chains, np.flatnonzero(found != groups[firm])
