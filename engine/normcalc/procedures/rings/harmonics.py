"""One eigenproblem: a single harmonic of an intact body, or all harmonics of one family where openings couple them."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from normcalc.procedures.rings.body import Array
from normcalc.procedures.rings.elements import MOTIONS_IN_PHASE, STRAINS_IN_PHASE, Elements, U, V, W
from normcalc.procedures.rings.openings import HOLE_STIFFNESS, Opening

SYMMETRIC, ANTISYMMETRIC = "symmetric", "antisymmetric"


def stiffness_change(opening: Opening) -> float:
    return max(opening.stiffness, HOLE_STIFFNESS) - 1


def density_change(opening: Opening) -> float:
    return opening.density - 1


@dataclass(frozen=True, eq=False)
class System:
    """A field is an array by harmonic and unknown. Harmonic 0 of the antisymmetric family is torsion."""

    elements: Elements
    harmonics: Array
    family: str

    @cached_property
    def ring_lengths(self) -> Array:
        return np.where(self.harmonics == 0, 2 * np.pi, np.pi)

    @cached_property
    def sectors(self) -> list[tuple[Opening, slice, Array, Array]]:
        """Each opening, its elements, and the products of harmonics for what is in phase with u_r and what is not."""
        sectors = []
        for opening in self.elements.mesh.openings:
            inside = np.flatnonzero(opening.spans(self.elements.mesh.middles))
            in_phase, shifted = opening.products(self.harmonics)
            if self.family == ANTISYMMETRIC:
                in_phase, shifted = shifted, in_phase
            sectors.append((opening, slice(inside[0], inside[-1] + 1), in_phase, shifted))
        return sectors

    @cached_property
    def free(self) -> Array:
        mesh = self.elements.mesh
        free = np.ones((len(self.harmonics), *mesh.nodes.shape[1:], 3), bool)
        held = {"clamped": [U, V, W], "simple": [W] if mesh.body.is_disc else [U, V], "free": [], "axis": [V]}
        for station, support in zip((0, -1), mesh.body.supports, strict=True):
            free[:, station, :, held[support]] = False
        if mesh.body.supports[0] == "axis":
            free[self.harmonics != 1, 0, :, U] = free[self.harmonics != 0, 0, :, W] = False
        for component in [V] if self.family == SYMMETRIC else [U, W]:
            free[self.harmonics == 0, :, :, component] = False
        return free.reshape(len(self.harmonics), -1)

    @cached_property
    def rigid_count(self) -> int:
        """How many independent rigid motions the supports leave."""
        mesh = self.elements.mesh
        r, z = (mesh.nodes - mesh.nodes[:, :1, :1] * [[[0]], [[1]]]) / np.ptp(mesh.nodes, axis=(1, 2)).max()
        along = self.field(0, 0, 0, 1) if self.family == SYMMETRIC else self.field(0, 0, r, 0)
        motions = np.stack([along, self.field(1, 1, -1, 0), self.field(1, z, -z, -r)])
        present = int(motions.any(axis=(1, 2)).sum())
        return present - int((np.linalg.svdvals(motions[:, ~self.free]) > 1e-9).sum())

    def field(self, harmonic: int, *components: Array | float) -> Array:
        """U, V and W in one harmonic; nothing if the system lacks it."""
        mesh = self.elements.mesh
        nodal = np.stack([np.broadcast_to(each, mesh.nodes.shape[1:]) for each in components], axis=-1).astype(float)
        if mesh.body.supports[0] == "axis":
            nodal[0, :, V] += nodal[0, :, U]
        return np.outer(self.harmonics == harmonic, nodal)

    def mid_surface(self, field: Array) -> Array:
        """U, V and W by harmonic and station."""
        mesh = self.elements.mesh
        amplitudes = field.reshape(len(self.harmonics), len(mesh.stations), -1, 3)[:, :, mesh.across].copy()
        if mesh.body.supports[0] == "axis":
            amplitudes[:, 0, V] -= amplitudes[:, 0, U]
        return np.moveaxis(amplitudes, -1, 0)

    def stiffness(self, field: Array) -> Array:
        """K times a field. Going through the strains keeps digits that the assembled matrix of a thin wall has lost."""
        elements, nodal = self.elements, self.elements.gathered(field)
        strains = elements.strain @ nodal + elements.strain_per_harmonic @ nodal * self.harmonics
        stresses = self.round_the_ring(strains, STRAINS_IN_PHASE, stiffness_change)
        forces = elements.strain.mT @ stresses + elements.strain_per_harmonic.mT @ stresses * self.harmonics
        return elements.scattered(forces)

    def mass(self, field: Array) -> Array:
        elements = self.elements
        momenta = self.round_the_ring(elements.motion @ elements.gathered(field), MOTIONS_IN_PHASE, density_change)
        lumped = self.ring_lengths[:, None] * elements.point_masses * field
        return np.asarray(elements.scattered(elements.motion.mT @ momenta) + lumped)

    def round_the_ring(self, values: Array, is_in_phase: Array, change: Callable[[Opening], float]) -> Array:
        """The integral over theta of `values` (by element, row and harmonic) against each harmonic."""
        integrals = values * self.ring_lengths
        for opening, inside, in_phase, shifted in self.sectors:
            for rows, products in ((is_in_phase, in_phase), (~is_in_phase, shifted)):
                integrals[inside, rows] += change(opening) * (values[inside, rows] @ products)
        return np.asarray(integrals)

    def band(self, shift: float) -> Array:
        """K - shift M of the intact body, harmonic after harmonic, in lower band storage and with no supports."""
        n, ones = self.harmonics, np.ones(len(self.harmonics))
        factors = self.ring_lengths * np.stack([ones, n, n**2, -shift * ones])
        bands = self.elements.bands
        return np.asarray(np.einsum("ph,pdu->dhu", factors, bands).reshape(bands.shape[1], -1))
