"""The first frequency of a cantilever, by loading it again and again with its own deflection."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from normcalc.procedures.interface import Parameter, Procedure
from normcalc.text.errors import Error

_TOLERANCE = 1e-4
_MOST_PASSES = 100
_SLICES = 2000


def _run(heights: Sequence[float], EI: Sequence[float], m: Sequence[float]) -> dict[str, Any]:
    if not len(heights) == len(EI) == len(m):
        raise Error(f"there are {len(heights)} heights, {len(EI)} values of `EI` and {len(m)} of `m`")
    if min(*heights, *EI, *m) <= 0:
        raise Error("every height, stiffness and mass must be positive")
    counts = np.ceil(_SLICES * np.array(heights) / sum(heights) - 1e-6).clip(1).astype(int)
    slices, stiffness, mass = (np.repeat(values, counts) for values in (heights / counts, EI, m))

    def integral(ends: Any, factor: Any = 1.0, from_top: bool = False) -> Any:
        running = np.concatenate([[0], np.cumsum(factor * slices * (ends[:-1] + ends[1:]) / 2)])
        return running[-1] - running if from_top else running

    shape = (integral(np.ones(len(slices) + 1)) / sum(heights)) ** 2
    omegas: list[float] = []
    for _ in range(_MOST_PASSES):
        moment = integral(integral(shape, mass, from_top=True), from_top=True)
        deflection = integral(integral(moment, 1 / stiffness))
        omegas.append(1 / math.sqrt(deflection[-1]))
        shape = deflection / deflection[-1]
        if len(omegas) > 1 and abs(omegas[-1] / omegas[-2] - 1) < _TOLERANCE:
            return {"first": omegas[0], "omega": omegas[-1], "passes": len(omegas)}
    raise Error(f"the frequency did not settle in {_MOST_PASSES} passes")


CANTILEVER = Procedure(
    version="1",
    method="Successive deflections of a stepped cantilever from a parabola, until the frequency settles to 0.01 %",
    method_uk="Послідовні наближення прогину ступінчастої консолі від параболи до зміни частоти менш ніж на 0,01 %",
    arguments={"heights": Parameter("m", 1), "EI": Parameter("N*m^2", 1), "m": Parameter("kg/m", 1)},
    results={
        "first": Parameter("rad/s", title="First approximation", title_uk="Перше наближення"),
        "omega": Parameter("rad/s", title="Last approximation", title_uk="Останнє наближення"),
        "passes": Parameter(title="Passes", title_uk="Кількість наближень"),
    },
    run=_run,
    diagnostics=("passes",),
)
