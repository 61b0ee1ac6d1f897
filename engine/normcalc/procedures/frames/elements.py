"""How the members deform when the nodes move, and how stiffly they resist.

A member has six deformations: its stretch, its twist, and in each of two planes the turn of either end from its chord.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse

from normcalc.procedures.frames.structure import Array, Structure

STRETCH, TWIST, TURNS = 0, 1, slice(2, 6)

_START, _END = 0, 1
_SHIFT, _ROTATION = slice(0, 3), slice(3, 6)


def deformation_matrix(structure: Structure) -> sparse.csr_array:
    """From the freedoms of all nodes to the six deformations of each member."""
    along = structure.along
    terms = np.zeros((len(along), 6, 2, 6))  # by member, deformation, end and freedom
    for end, sign in ((_START, -1), (_END, 1)):
        terms[:, STRETCH, end, _SHIFT] = sign * along
        terms[:, TWIST, end, _ROTATION] = sign * along
    chords = _chord_terms(structure)
    for plane in range(2):
        for end in (_START, _END):
            turn = terms[:, TURNS.start + 2 * plane + end]
            turn[:, end, _ROTATION] = np.cross(along, structure.across[:, plane])
            turn -= chords[:, plane]
    return _over_nodes(structure, terms)


def chord_matrix(structure: Structure) -> sparse.csr_array:
    """From the freedoms of all nodes to the slope of each member's chord, in its two planes."""
    return _over_nodes(structure, _chord_terms(structure))


def end_stiffness(structure: Structure) -> Array:
    """By member, the two end moments for unit turns of its nodes, over EI/l. With rigid ends: [[4, 2], [2, 4]]."""
    start, end = structure.fixity.T
    terms = np.array([[12 * start, 6 * start * end], [6 * start * end, 12 * end]]) / (4 - start * end)
    stiffness: Array = np.moveaxis(terms, -1, 0)
    return stiffness


def stiffness_matrix(structure: Structure) -> sparse.csr_array:
    """From the deformations to the forces that go with them: N, the torque and the end moments."""
    blocks = np.zeros((len(structure.members), 6, 6))
    blocks[:, STRETCH, STRETCH] = structure.E * structure.A / structure.lengths
    blocks[:, TWIST, TWIST] = np.where(carries_torque(structure), structure.G * structure.J / structure.lengths, 0)
    blocks[:, 2:4, 2:4] = blocks[:, 4:6, 4:6] = structure.bending[:, None, None] * end_stiffness(structure)
    return block_diagonal(blocks)


def carries_torque(structure: Structure) -> Array:
    """A hinge is a ball joint."""
    return np.asarray(~structure.is_hinged.any(axis=1))


def block_diagonal(blocks: Array) -> sparse.csr_array:
    count, height, width = blocks.shape
    block, row, column = np.nonzero(blocks)
    places = (block * height + row, block * width + column)
    return sparse.csr_array((blocks[block, row, column], places), (count * height, count * width))


def _chord_terms(structure: Structure) -> Array:
    terms = np.zeros((len(structure.members), 2, 2, 6))  # by member, plane, end and freedom
    terms[:, :, _END, _SHIFT] = structure.across / structure.lengths[:, None, None]
    terms[:, :, _START] = -terms[:, :, _END]
    return terms


def _over_nodes(structure: Structure, terms: Array) -> sparse.csr_array:
    count, height = terms.shape[:2]
    member, row, end, freedom = np.nonzero(terms)
    places = (member * height + row, 6 * structure.ends[member, end] + freedom)
    return sparse.csr_array((terms[member, row, end, freedom], places), (count * height, 6 * len(structure.nodes)))
