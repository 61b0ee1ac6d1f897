"""The routine `ring-modes`: from the tables of a case to frequencies, labels and shapes."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from normcalc.procedures.rings import shapes, spectrum
from normcalc.procedures.rings.body import Table, read_body
from normcalc.procedures.rings.eigen import Mode, Tick, lowest_modes
from normcalc.procedures.rings.elements import Elements, build_elements
from normcalc.procedures.rings.harmonics import ANTISYMMETRIC, SYMMETRIC, System
from normcalc.procedures.rings.mesh import Mesh, build_mesh, require_within_limits
from normcalc.procedures.rings.openings import read_openings, read_ring_masses
from normcalc.procedures.rings.spectrum import MOST_HARMONICS, MOST_MODES, TORSION
from normcalc.text.errors import Error
from normcalc.text.progress import progress

MOST_REFINEMENT = 64


def whole(name: str, value: float, least: int, most: int) -> int:
    if value != round(value) or not least <= value <= most:
        raise Error(f"`{name}` must be a whole number from {least} to {most}, not {value:g}")
    return round(value)


def read_mesh(
    support_start: str,
    support_end: str,
    segments: Table | None = None,
    disc: Table | None = None,
    ring_masses: Table | None = None,
    openings: Table | None = None,
    refinement: float | None = None,
) -> Mesh:
    body = read_body(segments, disc, (support_start, support_end))
    sectors = read_openings(openings, body)
    times = 1 if refinement is None else whole("refinement", refinement, 1, MOST_REFINEMENT)
    return build_mesh(body, sectors, read_ring_masses(ring_masses, body, sectors), times)


def coupled_count(mesh: Mesh, count: int, harmonic: int | None, highest: float | None) -> int:
    """How many harmonics are solved together. A model that is too large is refused here."""
    require_within_limits(mesh, spectrum.LEAST_COUPLED + 1 if mesh.openings and highest is None else 1, count)
    if not mesh.openings:
        return 1
    if highest is None:
        highest = spectrum.default_highest_harmonic(mesh, count, harmonic)
    together = whole("highest_harmonic", highest, max(4, harmonic or 0), 2 * MOST_HARMONICS) + 1
    require_within_limits(mesh, together, count)
    return together


def natural_modes(
    modes: float,
    harmonic: float | None = None,
    family: str | None = None,
    highest_harmonic: float | None = None,
    check_convergence: bool | None = None,
    sway_levels: Sequence[float] | None = None,
    **geometry: Any,
) -> dict[str, Any]:
    mesh, count = read_mesh(**geometry), whole("modes", modes, 1, MOST_MODES)
    asked = None if harmonic is None else whole("harmonic", harmonic, TORSION, MOST_HARMONICS)
    if family and not mesh.openings:
        raise Error("without openings the two families have the same frequencies", hint="Leave `family` out.")
    if sway_levels and (mesh.body.is_disc or not all(map(mesh.body.holds, sway_levels))):
        raise Error("each of `sway_levels` must lie on the wall")
    finer = None
    if check_convergence:
        finer = build_mesh(mesh.body, mesh.openings, mesh.ring_masses, 2 * round(geometry.get("refinement") or 1))
    together = coupled_count(mesh, count, asked, highest_harmonic)
    require_within_limits(finer or mesh, together, count)
    elements = build_elements(mesh)
    with progress("Natural modes", None) as tick:
        firsts: dict[int, float] = {}
        if mesh.openings:
            found = _coupled(elements, together, count, asked, family, tick)
        elif asked is None:
            found, firsts = spectrum.search_harmonics(elements, count, tick)
        else:
            found = lowest_modes(spectrum.single(elements, asked), count, tick)
        changes = _changes(found, finer, tick)
    sideways = System(elements, np.array([1]), SYMMETRIC)
    shift = sideways.field(1, 1, -1, 0)
    mass = float(np.sum(shift * sideways.mass(shift)))
    return {
        **_described(found, mass, sway_levels),
        **changes,
        "mass": mass,
        "scanned_harmonics": list(firsts) or None,
        "first_frequencies": [omega / (2 * math.pi) for omega in firsts.values()] or None,
        "stations": mesh.stations.tolist(),
        "centres": mesh.body.centre(mesh.stations).tolist(),
        "elements_along": len(mesh.lines) - 1,
        "elements_across": mesh.across,
        "unknowns": mesh.unknowns * together,
        "highest_harmonic": together - 1 if mesh.openings else max([*firsts, asked or 0]),
    }


def _coupled(
    elements: Elements, together: int, count: int, harmonic: int | None, family: str | None, tick: Tick
) -> list[Mode]:
    families = [family] if family else [SYMMETRIC, ANTISYMMETRIC]
    if harmonic is not None and harmonic <= 0:
        own = ANTISYMMETRIC if harmonic == TORSION else SYMMETRIC
        if own not in families:
            raise Error(f"{'torsion' if harmonic else 'harmonic 0'} belongs to the {own} family")
        families, harmonic = [own], 0
    systems = [System(elements, np.arange(together), each) for each in families]
    modes = [mode for system in systems for mode in spectrum.coupled_modes(system, count, harmonic, tick)]
    return spectrum.lowest(modes, count)


def _changes(found: Sequence[Mode], finer: Mesh | None, tick: Tick) -> dict[str, float | None]:
    changes: dict[str, float | None] = {"mesh_change": None, "series_change": None}
    if finer:
        elements = build_elements(finer)
        changes["mesh_change"] = spectrum.greatest_change(found, lambda old: replace(old, elements=elements), tick)
    if finer and finer.openings:
        fewer = np.arange(round(0.75 * found[0].system.harmonics[-1]) + 1)
        changes["series_change"] = spectrum.greatest_change(found, lambda old: replace(old, harmonics=fewer), tick)
    return changes


def _described(found: Sequence[Mode], mass: float, levels: Sequence[float] | None) -> dict[str, Any]:
    harmonics, shares = zip(*(shapes.main_harmonic(mode.system, mode.field) for mode in found), strict=True)
    pairs, angles = list(zip(found, harmonics, strict=True)), shapes.ring_angles(max(harmonics))
    along, around = zip(*(shapes.cuts(mode.system, mode.field, angles) for mode in found), strict=True)
    return {
        "frequencies": [mode.omega / (2 * math.pi) for mode in found],
        "labels": [_label(mode, harmonic) for mode, harmonic in pairs],
        "harmonics": harmonics,
        "ranks": [mode.rank for mode in found],
        "multiplicities": [1 if mode.system.sectors or not n else 2 for mode, n in pairs],
        "harmonic_shares": shares,
        "mass_fractions": [round(shapes.effective_mass(m.system, m.field) / mass, shapes.PLACES) for m in found],
        "meridian_shapes": along,
        "ring_angles": angles.tolist(),
        "ring_shapes": around,
        "sway_shapes": levels and [shapes.unit_sway(m.system, m.field, levels) if n == 1 else None for m, n in pairs],
    }


def _label(mode: Mode, harmonic: int) -> str:
    """The same in every language: S and A are the families, and T is torsion."""
    if mode.system.sectors:
        return f"{mode.system.family[0].upper()}{mode.rank}(n={harmonic})"
    return f"(n={harmonic},m={mode.rank})" if mode.system.family == SYMMETRIC else f"(T,m={mode.rank})"
