"""The response of damped oscillators to a load that is linear within each step of time."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from normcalc.procedures.interface import Parameter, Procedure
from normcalc.text.errors import Error


def respond(
    omegas: NDArray[Any], zeta: float, times: NDArray[Any], loads: NDArray[Any], start: float, velocity: float
) -> NDArray[Any]:
    """x by time and oscillator, for x'' + 2 zeta omega x' + omega^2 x = load. It is exact for steps of any length."""
    if not 0 <= zeta < 1:
        raise Error(f"the damping ratio must be at least 0 and below 1, not {zeta:g}")
    pole = omegas * complex(-zeta, math.sqrt(1 - zeta**2))
    steps = np.diff(times)[:, None]
    z = pole * steps
    # (e^z - 1 - z)/z^2 cancels for a short step, where its series does not.
    series = sum(z**power / math.factorial(power + 2) for power in range(6))
    ramp = np.where(np.abs(z) < 0.01, series, (np.expm1(z) - z) / z**2)
    gains, decays = steps * (loads[:-1] * (1 + z * ramp) + np.diff(loads, axis=0) * ramp), np.exp(z)
    states = np.empty(loads.shape, complex)
    states[0] = velocity - pole.conj() * start
    for step in range(len(steps)):
        states[step + 1] = decays[step] * states[step] + gains[step]
    return np.asarray(states.imag / pole.imag)


def _run(omega: float, zeta: float, dt: float, p: Sequence[float], x0: float, v0: float) -> dict[str, Any]:
    if omega <= 0 or dt <= 0:
        raise Error("the circular frequency and the time step must be positive")
    return {"x": respond(np.array([omega]), zeta, dt * np.arange(len(p)), np.array(p)[:, None], x0, v0)[:, 0]}


OSCILLATOR = Procedure(
    version="1",
    method="A complex recurrence that is exact for a load linear within each step",
    method_uk="Комплексне рекурентне співвідношення, точне для навантаження, лінійного в межах кроку",
    arguments={
        "omega": Parameter("rad/s"),
        "zeta": Parameter(),
        "dt": Parameter("s"),
        "p": Parameter("m/s^2", 1),
        "x0": Parameter("m"),
        "v0": Parameter("m/s"),
    },
    results={"x": Parameter("m", 1, title="Displacement at each step", title_uk="Переміщення на кожному кроці")},
    run=_run,
)
