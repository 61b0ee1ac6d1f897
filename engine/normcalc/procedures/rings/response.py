"""The routine `ring-response`: the static displacement under one load, and its history by modal superposition."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from normcalc.procedures.oscillator import respond
from normcalc.procedures.rings import shapes
from normcalc.procedures.rings.body import SAME, Array, Table
from normcalc.procedures.rings.eigen import lowest_modes, refined_solver
from normcalc.procedures.rings.elements import MOTIONS_IN_PHASE, Elements, U, V, W, build_elements, gauss_points
from normcalc.procedures.rings.harmonics import ANTISYMMETRIC, SYMMETRIC, System
from normcalc.procedures.rings.modes import coupled_count, read_mesh, whole
from normcalc.procedures.rings.spectrum import MOST_HARMONICS, MOST_MODES
from normcalc.text.errors import Error
from normcalc.text.progress import progress

MOST_PERIODS = 200
_SHOWN_PER_PERIOD = 40
_STEPS_PER_SHOWN = 10


@dataclass(frozen=True)
class Load:
    """A line load, or a pressure that varies as cos(harmonic (theta - angle)), times `profile` along the meridian."""

    size: float
    is_pressure: bool
    harmonic: int
    angle: float
    profile: Table | None

    def systems(self, elements: Elements, together: int) -> Iterator[tuple[System, float]]:
        """Each family that the load excites, and its share of the load."""
        if together == 1:
            yield System(elements, np.array([self.harmonic]), SYMMETRIC), 1.0
            return
        phase = self.harmonic * self.angle
        for family, share in ((SYMMETRIC, math.cos(phase)), (ANTISYMMETRIC, math.sin(phase))):
            if abs(share) > SAME:
                yield System(elements, np.arange(together), family), share

    def forces(self, system: System) -> Array:
        """The load is spread through the wall. Holes carry none, and a line load moves to the wall beside them."""
        mesh, body = system.elements.mesh, system.elements.mesh.body
        points = gauss_points(mesh, 3)
        along = points.r if body.is_disc else points.z
        density = self.size * points.volume / body.thickness(along)
        if self.profile:
            density *= np.interp(along, self.profile["z"], self.profile["factor"])
        direction = np.zeros(3)
        if self.is_pressure:
            slopes = np.diff(body.centre(mesh.lines)) / np.diff(mesh.lines)
            density *= np.hypot(1, slopes).repeat(mesh.across)[:, None]
            direction[W if body.is_disc else U] = 1
        else:
            holes = sum(each.spans(along) * (each.far - each.near) for each in mesh.openings if each.is_hole)
            density /= 2 * (np.pi - holes) * body.centre(along)
            direction[[U, V]] = 1, -1
        values = np.kron(density, direction)[..., None] * (system.harmonics == self.harmonic)
        integrals = system.round_the_ring(values, MOTIONS_IN_PHASE, lambda opening: -float(opening.is_hole))
        return system.elements.scattered(np.kron(points.shape, np.eye(3)).T @ integrals)

    def observed(self, system: System, field: Array, share: float) -> Array:
        """At each station: the sway along a line load, or the normal displacement under the crest of a pressure."""
        if not self.is_pressure:
            return share * shapes.sway(system, field)
        angle = math.remainder(self.angle, 2 * math.pi) if system.sectors else 0.0
        moved = shapes.displacements(system, field, np.array([angle]))
        return np.asarray(moved[W if system.elements.mesh.body.is_disc else U, :, 0])


def forced_response(
    modes: float,
    zeta: float | None = None,
    line_load: float | None = None,
    pressure: float | None = None,
    load_harmonic: float | None = None,
    load_angle: float | None = None,
    load_profile: Table | None = None,
    load_history: Table | None = None,
    initial_deflection: float | None = None,
    initial_rate: float | None = None,
    response_point: float | None = None,
    time: float | None = None,
    highest_harmonic: float | None = None,
    **geometry: Any,
) -> dict[str, Any]:
    mesh, count = read_mesh(**geometry), whole("modes", modes, 1, MOST_MODES)
    load = _read_load(line_load, pressure, load_harmonic, load_angle or 0.0, load_profile)
    body = mesh.body
    if body.is_disc and not load.is_pressure:
        raise Error("a disc takes `pressure`, not `line_load`")
    if load_profile:
        _require_rising("load_profile", load_profile["z"], body.start, body.end)
    if load_history:
        _require_rising("load_history", load_history["t"], 0.0, 0.0)
    if response_point is not None and not body.holds(response_point):
        raise Error(f"`response_point`, {response_point:g} m, is outside the body, {body.start:g} to {body.end:g} m")
    together = coupled_count(mesh, count, load.harmonic, highest_harmonic)
    static, omegas, lines = np.zeros(len(mesh.stations)), [], []
    with progress("Response", None) as tick:
        for system, share in load.systems(build_elements(mesh), together):
            if system.rigid_count:
                raise Error("the supports leave the body free to move under this load")
            forces = share * load.forces(system)
            static += load.observed(system, refined_solver(system, 0.0)(forces), share)
            damped = [] if zeta is None else lowest_modes(system, count, tick)
            for mode in damped:
                omegas.append(mode.omega)
                lines.append(load.observed(system, mode.field, share) * np.sum(mode.field * forces) / mode.omega**2)
            tick(1)
    if np.isnan(static).all():
        raise Error("at `load_angle` the wall is cut away over its whole height")
    point = mesh.stations[shapes.last_peak(static)] if response_point is None else response_point
    at_point = [mesh.value_at(point, line) for line in (static, *lines)]
    if math.isnan(at_point[0]):
        raise Error(f"`response_point`, {point:g} m, is in a hole")
    results = {"point": point, "static": at_point[0], "stations": mesh.stations.tolist()}
    results["static_line"] = _stable(static)
    if zeta is None:
        return results | dict.fromkeys(("times", "history", "at_time", "peak", "modal_static"))
    start = (initial_deflection or 0.0, initial_rate or 0.0)
    return results | _history(np.array(omegas), np.array(at_point[1:]), zeta, load_history, start, time)


def _read_load(
    line_load: float | None, pressure: float | None, harmonic: float | None, angle: float, profile: Table | None
) -> Load:
    if pressure is not None and line_load is None:
        if harmonic is None:
            raise Error("a `pressure` needs `load_harmonic`, which is 0 if it is the same all round")
        return Load(pressure, True, whole("load_harmonic", harmonic, 0, MOST_HARMONICS), angle, profile)
    if line_load is None or pressure is not None:
        raise Error("give either `line_load` or `pressure`")
    if harmonic not in (None, 1):
        raise Error("a `line_load` always acts in harmonic 1", hint="Leave `load_harmonic` out.")
    return Load(line_load, False, 1, angle, profile)


def _require_rising(name: str, values: Any, start: float, end: float) -> None:
    if (np.diff(values) <= 0).any():
        raise Error(f"the first column of `{name}` must rise from row to row")
    if values[0] > start + SAME * (end - start) or values[-1] < end - SAME * (end - start):
        stretch = f"{start:g} to {end:g}" if end > start else f"{start:g}"
        raise Error(f"`{name}` must cover {stretch}")


def _history(
    omegas: Array, statics: Array, zeta: float, table: Table | None, start: tuple[float, float], time: float | None
) -> dict[str, Any]:
    """`statics` are the modes' shares of the static displacement; each mode is followed in multiples of its own."""
    knots, factors = (table["t"], table["factor"]) if table else ([0.0], [1.0])
    period = 2 * math.pi / omegas.min()
    end = max(knots[-1] + 5 * period, time or 0.0)
    if end > MOST_PERIODS * period:
        raise Error(f"{end:g} s is beyond the limit of {MOST_PERIODS} longest periods, {MOST_PERIODS * period:g} s")
    grid = np.linspace(0, end, _STEPS_PER_SHOWN * math.ceil(_SHOWN_PER_PERIOD * end / period - 1e-6) + 1)
    times = np.union1d(grid, np.maximum([*knots, time or 0.0], 0))
    loads = np.outer(np.interp(times, knots, factors), omegas**2)
    moved = respond(omegas, zeta, times, loads, *start) @ statics
    shown = grid[::_STEPS_PER_SHOWN]
    return {
        "times": shown.tolist(),
        "history": _stable(np.interp(shown, times, moved)),
        "at_time": None if time is None else float(np.interp(time, times, moved)),
        "peak": float(moved[np.argmax(np.abs(moved))]),
        "modal_static": float(statics.sum()),
    }


def _stable(values: Array) -> list[float | None]:
    """Rounded to the same place throughout, since values near zero have no stable digits of their own."""
    peak = np.nanmax(np.abs(values))
    return shapes.rounded(values, shapes.PLACES - (math.ceil(math.log10(peak)) if peak else 0))
