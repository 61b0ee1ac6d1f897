"""What a mode looks like, and how much of the body's mass it moves sideways."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.linalg import solveh_banded

from normcalc.procedures.rings.body import Array
from normcalc.procedures.rings.elements import U, V, W
from normcalc.procedures.rings.harmonics import SYMMETRIC, System
from normcalc.procedures.rings.openings import solid_at

# Shapes are scaled to 1 and rounded to this, so that another processor gives the same digits.
PLACES = 6


def ring_angles(highest_harmonic: int) -> Array:
    """Round the whole ring, with at least eight points to a wave."""
    return np.linspace(-np.pi, np.pi, 72 * (1 + highest_harmonic // 9) + 1)


def displacements(system: System, field: Array, angles: Array) -> Array:
    """u_r, u_theta and u_z of the mid-surface, by station and angle; NaN in a hole."""
    mesh, phases = system.elements.mesh, np.outer(system.harmonics, angles)
    in_phase, shifted = np.cos(phases), np.sin(phases)
    if system.family != SYMMETRIC:
        in_phase, shifted = shifted, -in_phase
    moved = system.mid_surface(field).mT @ np.stack([in_phase, shifted, in_phase])
    return np.where(solid_at(mesh.openings, mesh.body, mesh.stations, np.abs(angles)), moved, np.nan)


def cuts(system: System, field: Array, angles: Array) -> tuple[list[float | None], list[float | None]]:
    """Through the point that moves most: the main component along the meridian, and the normal one round the ring."""
    moved = displacements(system, field, angles)
    normal = W if system.elements.mesh.body.is_disc else U
    peaks = np.nanmax(np.abs(moved), axis=(1, 2))
    main = normal if 1.5 * peaks[normal] > peaks.max() else last_peak(peaks)
    station, angle = np.unravel_index(last_peak(moved[main]), moved[main].shape)
    scaled = moved / moved[main, station, angle]
    return rounded(scaled[main, :, angle]), rounded(scaled[normal, station])


def sway(system: System, field: Array) -> Array:
    """The mean sideways displacement of each ring, in the plane of symmetry or across it as the family moves."""
    if not system.elements.mesh.openings:
        amplitudes = system.mid_surface(field)[:, system.harmonics == 1].sum(axis=1)
        return np.asarray((amplitudes[U] - amplitudes[V]) / 2)
    angles = (np.arange(720) + 0.5) * np.pi / 720
    moved = displacements(system, field, angles)
    relative = angles if system.family == SYMMETRIC else angles - np.pi / 2
    return np.asarray(np.nanmean(moved[U] * np.cos(relative) - moved[V] * np.sin(relative), axis=1))


def unit_sway(system: System, field: Array, levels: Sequence[float]) -> list[float | None] | None:
    """The sway at `levels`, scaled to 1 at the top; None if the top does not move."""
    line = sway(system, field)
    if abs(line[-1]) < 1e-3 * np.abs(line).max():
        return None
    return rounded(np.array([system.elements.mesh.value_at(level, line / line[-1]) for level in levels]))


def main_harmonic(system: System, field: Array) -> tuple[int, float]:
    """The harmonic with most kinetic energy, and its share. It goes by momentum, since a hole moves but has none."""
    if len(system.harmonics) == 1:
        return int(system.harmonics[0]), 1.0
    momenta = system.mass(field) * system.free
    energies = np.sum(momenta.T * solveh_banded(system.elements.bands[3], momenta.T, lower=True), axis=0)
    shares = energies / system.ring_lengths / np.sum(energies / system.ring_lengths)
    return int(system.harmonics[np.argmax(shares)]), round(float(shares.max()), 3)


def effective_mass(system: System, field: Array) -> float:
    return float(np.sum(field * system.mass(system.field(1, 1, -1, 0))) ** 2)


def last_peak(values: Array) -> int:
    """Symmetry makes peaks equal but for rounding, which must not choose between them."""
    sizes = np.abs(values).ravel()
    return int(np.flatnonzero(sizes >= (1 - 1e-6) * np.nanmax(sizes))[-1])


def rounded(values: Array, places: int = PLACES) -> list[float | None]:
    return [None if np.isnan(value) else value + 0.0 for value in values.round(places).tolist()]
