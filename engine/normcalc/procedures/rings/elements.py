"""The nine-node ring element, for all elements of a mesh at once.

Strain energy and kinetic energy are sums of squares over Gauss points, so each is kept as a square root:
for harmonic n, an element's stiffness is G'G with G = `strain` + n `strain_per_harmonic`, and its mass is N'N.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.polynomial.legendre import leggauss

from normcalc.procedures.rings.body import Array
from normcalc.procedures.rings.mesh import Mesh

U, V, W = range(3)

# The rows that vary round the ring like u_r. The others vary like u_theta.
STRAINS_IN_PHASE = np.array([True, True, True, True, False, False] * 6 + [True] * 3)
MOTIONS_IN_PHASE = np.tile([True, False, True], 9)


@dataclass(frozen=True, eq=False)
class Points:
    """Gauss points. Arrays run by element, point and node; `volume` is r dr dz."""

    shape: Array
    by_r: Array
    by_z: Array
    r: Array
    z: Array
    volume: Array


@dataclass(frozen=True, eq=False)
class Elements:
    """Matrices run by element, row and the element's 27 unknowns. `point_masses` are per radian, by unknown."""

    mesh: Mesh
    unknowns: Array
    strain: Array
    strain_per_harmonic: Array
    motion: Array
    point_masses: Array

    @cached_property
    def bands(self) -> Array:
        """K(n) = K0 + n K1 + n^2 K2, and M, in LAPACK's lower band storage and without the ring's length."""
        cross = self.strain.mT @ self.strain_per_harmonic
        squares = [part.mT @ part for part in (self.strain, self.strain_per_harmonic, self.motion)]
        rows, columns = np.tril_indices(27)
        size = self.mesh.unknowns
        depth = int(np.ptp(self.unknowns[0])) + 1
        places = ((self.unknowns[:, rows] - self.unknowns[:, columns]) * size + self.unknowns[:, columns]).ravel()
        matrices = (squares[0], cross + cross.mT, *squares[1:])
        bands = np.stack([np.bincount(places, each[:, rows, columns].ravel(), depth * size) for each in matrices])
        bands[3, :size] += self.point_masses
        return bands.reshape(4, depth, size)

    def gathered(self, field: Array) -> Array:
        """From harmonic and unknown to element, its unknown and harmonic."""
        return np.asarray(field.T[self.unknowns])

    def scattered(self, forces: Array) -> Array:
        size, places = self.mesh.unknowns, self.unknowns.ravel()
        return np.stack([np.bincount(places, each, size) for each in forces.reshape(len(places), -1).T])


def build_elements(mesh: Mesh) -> Elements:
    body = mesh.body
    owners = np.searchsorted([segment.end for segment in body.segments[:-1]], mesh.middles)
    materials = np.array([(s.modulus, s.poisson, s.density, s.added_mass) for s in body.segments])[owners]
    modulus, poisson, density, added_mass = materials.T
    # Two points along the meridian keep a thin wall from locking in shear.
    reduced = _strains(gauss_points(mesh, 2), _elasticity_root(modulus, poisson))
    points = gauss_points(mesh, 3)
    strain, per_harmonic = (np.hstack(rows) for rows in zip(reduced, _hoop_bulge(points, modulus), strict=True))
    density = density[:, None]
    if not body.is_disc:
        density = density + added_mass[:, None] / (2 * np.pi * body.centre(points.z) * body.thickness(points.z))
    motion = np.sqrt(density * points.volume).repeat(3, axis=1)[..., None] * np.kron(points.shape, np.eye(3))
    unknowns = (3 * mesh.elements[..., None] + np.arange(3)).reshape(-1, 27)
    if body.supports[0] == "axis":
        # A point of the axis can only move as a whole, so there the unknown U stands for U = 1, V = -1.
        for matrix in (strain, per_harmonic, motion):
            matrix[: mesh.across, :, U:9:3] -= matrix[: mesh.across, :, V:9:3]
    point_masses = np.zeros((*mesh.nodes.shape[1:], 3))
    for level, mass in mesh.ring_masses:
        point_masses[np.argmin(np.abs(mesh.stations - level)), mesh.across] += mass / (2 * np.pi)
    return Elements(mesh, unknowns, strain, per_harmonic, motion, point_masses.ravel())


def gauss_points(mesh: Mesh, along: int) -> Points:
    (first, first_slope, first_weight), (second, second_slope, second_weight) = _parabolas(along), _parabolas(3)
    shape, by_first, by_second = np.kron(first, second), np.kron(first_slope, second), np.kron(first, second_slope)
    r, z = (coordinate.ravel()[mesh.elements] for coordinate in mesh.nodes)
    # Measured from the element's centre, a thin wall far from the origin loses no digits.
    (r_1, r_2), (z_1, z_2) = (
        [((x - x[:, 4:5]) @ slope.T)[..., None] for slope in (by_first, by_second)] for x in (r, z)
    )
    jacobian = r_1 * z_2 - r_2 * z_1
    by_r, by_z = (z_2 * by_first - z_1 * by_second) / jacobian, (r_1 * by_second - r_2 * by_first) / jacobian
    volume = np.kron(first_weight, second_weight) * np.abs(jacobian[..., 0]) * (r @ shape.T)
    return Points(shape, by_r, by_z, r @ shape.T, z @ shape.T, volume)


def _parabolas(count: int) -> tuple[Array, Array, Array]:
    x, weights = leggauss(count)
    values = np.stack([x * (x - 1) / 2, 1 - x**2, x * (x + 1) / 2], axis=1)
    return values, np.stack([x - 0.5, -2 * x, x + 0.5], axis=1), weights


def _elasticity_root(modulus: Array, poisson: Array) -> Array:
    """The symmetric square root of Hooke's matrix, for the strains rr, tt, zz, rz, rt, tz."""
    shear, bulk = (modulus / (2 + 2 * poisson))[:, None, None], (modulus / (3 - 6 * poisson))[:, None, None]
    normal = np.array([1.0, 1, 1, 0, 0, 0])
    dilatation = np.outer(normal, normal) / 3
    distortion = np.sqrt(2) * (np.diag(normal) - dilatation) + np.diag(1 - normal)
    return np.asarray(np.sqrt(3 * bulk) * dilatation + np.sqrt(shear) * distortion)


def _strains(points: Points, root: Array) -> tuple[Array, Array]:
    over_r = points.shape / points.r[..., None]
    plain, per_harmonic = np.zeros((2, *points.r.shape, 6, 9, 3))
    plain[:, :, 0, :, U] = plain[:, :, 3, :, W] = points.by_r
    plain[:, :, 2, :, W] = plain[:, :, 3, :, U] = plain[:, :, 5, :, V] = points.by_z
    plain[:, :, 1, :, U] = per_harmonic[:, :, 1, :, V] = over_r
    plain[:, :, 4, :, V] = points.by_r - over_r
    per_harmonic[:, :, 4, :, U] = per_harmonic[:, :, 5, :, W] = -over_r
    weighted = np.sqrt(points.volume)[..., None, None] * root[:, None]
    first, second = ((weighted @ b.reshape(-1, 6, 6, 27)).reshape(-1, 36, 27) for b in (plain, per_harmonic))
    return first, second


def _hoop_bulge(points: Points, modulus: Array) -> tuple[Array, Array]:
    """The energy of the part of the hoop strain that is quadratic along the element, which two points cannot see.

    Without it a wall could ripple from element to element almost freely, giving false modes. It cannot lock, since
    U + n V can vanish throughout an element.
    """
    over_r = (points.shape / points.r[..., None]).reshape(-1, 3, 3, 9)
    legendre = 5 / 9 * (over_r[:, 0] - 2 * over_r[:, 1] + over_r[:, 2])
    rows = np.sqrt(modulus[:, None] * points.volume.reshape(-1, 3, 3).sum(axis=1) / 5)[..., None] * legendre
    return np.kron(rows, np.eye(3)[U]), np.kron(rows, np.eye(3)[V])
