"""The search for the lowest modes of a body, over its harmonics or over its two families."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterable, Sequence

import numpy as np

from normcalc.procedures.rings.eigen import PRECISE, ROUGH, Mode, Tick, has_mode_below, lowest_modes
from normcalc.procedures.rings.elements import Elements, build_elements
from normcalc.procedures.rings.harmonics import ANTISYMMETRIC, SYMMETRIC, System
from normcalc.procedures.rings.mesh import Mesh, require_within_limits
from normcalc.procedures.rings.shapes import main_harmonic
from normcalc.text.errors import Error

TORSION = -1
MOST_MODES = 100
MOST_HARMONICS = 1000
LEAST_COUPLED = 32


def single(elements: Elements, harmonic: int) -> System:
    return System(elements, np.array([max(harmonic, 0)]), ANTISYMMETRIC if harmonic == TORSION else SYMMETRIC)


def lowest(modes: Iterable[Mode], count: int) -> list[Mode]:
    """Frequencies that are equal but for rounding keep the order in which they were found."""
    return sorted(modes, key=lambda mode: float(f"{mode.omega:.9e}"))[:count]


def search_harmonics(elements: Elements, count: int, tick: Tick) -> tuple[list[Mode], dict[int, float]]:
    """The lowest modes of an intact body, and the first circular frequency of each harmonic that was solved."""
    found = lowest_modes(single(elements, TORSION), count, tick)
    firsts: dict[int, float] = {}
    for harmonic in range(MOST_HARMONICS + 1):
        system, highest = single(elements, harmonic), found[-1].omega
        recent = list(firsts.values())[-4:]
        has_risen = len(recent) == 4 and recent[-1] > highest and all(a < b for a, b in itertools.pairwise(recent))
        # A thinner part of the body can have a second dip at higher harmonics.
        if has_risen and _ring_frequency(elements.mesh, harmonic) > 1.5 * highest:
            return found, firsts
        matters = harmonic < 2 or has_mode_below(system, highest)
        if matters or not has_risen:
            modes = lowest_modes(system, count if matters else 1, tick)
            firsts[harmonic], found = modes[0].omega, lowest([*found, *modes], count)
    raise Error(f"the lowest modes may lie beyond harmonic {MOST_HARMONICS}", hint="Ask for one `harmonic` at a time.")


def coupled_modes(system: System, count: int, harmonic: int | None, tick: Tick) -> list[Mode]:
    """The lowest modes of one family; with `harmonic`, those in which it has most of the kinetic energy."""
    asked = count if harmonic is None else min(2 * count + 2, MOST_MODES)
    while True:
        require_within_limits(system.elements.mesh, len(system.harmonics), asked)
        modes = lowest_modes(system, asked, tick)
        kept = [mode for mode in modes if harmonic in (None, main_harmonic(system, mode.field)[0])]
        if len(kept) >= count:
            return kept[:count]
        if asked == MOST_MODES:
            raise Error(f"only {len(kept)} of the lowest {asked} {system.family} modes belong to harmonic {harmonic}")
        asked = min(2 * asked, MOST_MODES)


def default_highest_harmonic(mesh: Mesh, count: int, harmonic: int | None) -> int:
    """Twice the highest harmonic of interest, judged by the same body without its openings."""
    if harmonic is None:
        intact = build_elements(Mesh(mesh.body, (), mesh.ring_masses, mesh.lines, mesh.across))
        modes, _ = search_harmonics(intact, count, tick=lambda steps: None)
        harmonic = max(int(mode.system.harmonics[0]) for mode in modes)
    return max(LEAST_COUPLED, 2 * harmonic)


def greatest_change(modes: Sequence[Mode], varied: Callable[[System], System], tick: Tick) -> float:
    """The greatest change, in percent, in the frequencies of `modes` when their systems are varied."""
    change = 0.0
    for system in dict.fromkeys(mode.system for mode in modes):
        own = [mode for mode in modes if mode.system is system]
        accuracy = ROUGH if system.sectors else PRECISE
        again = lowest_modes(varied(system), max(mode.rank for mode in own), tick, accuracy)
        change = max(change, *(abs(again[mode.rank - 1].omega / mode.omega - 1) for mode in own))
    return round(100 * change, 4)


def _ring_frequency(mesh: Mesh, harmonic: int) -> float:
    """That of the body's most flexible ring bending alone, in rad/s. The shell tends to it from above."""
    body, omega = mesh.body, math.inf
    for part in body.segments:
        radii = (part.end, part.end) if body.is_disc else part.centre
        cosine = math.cos(part.slope)
        for radius, thickness in zip(radii, part.thickness, strict=True):
            density = part.density + part.added_mass / (2 * math.pi * radius * thickness)
            omega = min(omega, thickness * cosine / radius**2 * math.sqrt(part.modulus / (12 * density)))
    return omega * harmonic * (harmonic**2 - 1) / math.hypot(harmonic, 1)
