"""A repeated run beside sympy's `subs`, the growth of loading time, and roots beside a loop over `brentq`."""

from __future__ import annotations

import math
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import sympy
from scipy.optimize import brentq

import normcalc
from measuring import ROOT, medians, report_speed, report_time

STRESSES = ["P_dyn", "sigma_foot", "sigma_head", "sigma_sleeper", "sigma_ballast", "sigma_subgrade"]


def formulas_with_lists_or_choices() -> dict[str, Any]:
    """As sympy needs them, for the example's two wheels."""
    k, spacing, dynamic, mean, under = sympy.symbols("k l_s P_dyn P_mean x_Q")

    def influence(distance: Any, sign: int = 1) -> Any:
        t = k * abs(distance)
        return sympy.Piecewise((sympy.exp(-t) * (sympy.cos(t) + sign * sympy.sin(t)), t <= 5.5), (0, True))

    return {
        "P_p_max": sympy.Symbol("c_spring") * sympy.Symbol("z_max"),
        "U": sympy.Symbol("U_summer"),
        "sigma_sleeper_allow": sympy.Float(4e6),
        "x_Q": sympy.Integer(0),
        "P_eq_M": dynamic + mean * influence(1.85, -1),
        "P_eq_Q": dynamic + mean * influence(1.85 - under),
        "P_side_1": dynamic * influence(spacing) + mean * influence(1.85 - (under - spacing)),
        "P_side_2": dynamic * influence(spacing) + mean * influence(1.85 - (under + spacing)),
    }


def repeated_run() -> None:
    """sympy is handed the table values and the branches taken, and it tests no range or check."""
    pack = normcalc.load(ROOT / "examples" / "track-strength.yaml")
    result = pack.run()
    numbers = {name: result[name] for name in result if hasattr(result[name], "units")}
    in_si = {name: number.to_base_units().magnitude for name, number in numbers.items() if number.ndim == 0}
    known: dict[Any, Any] = {}
    spelt_out = formulas_with_lists_or_choices()
    formulas = {}
    for name in in_si:
        if result.record["values"][name]["origin"] == "formula":
            formulas[sympy.Symbol(name)] = spelt_out.get(name, pack.expression(name))
        else:
            known[sympy.Symbol(name)] = in_si[name]
    speeds = iter(np.linspace(60, 100, 10_000).tolist())

    def by_subs(speed: float) -> dict[Any, Any]:
        values = known | {sympy.Symbol("V"): speed / 3.6}
        for symbol, formula in formulas.items():
            values[symbol] = float(formula.subs({free: values[free] for free in formula.free_symbols}))
        return values

    for name in STRESSES:
        assert math.isclose(by_subs(90)[sympy.Symbol(name)], pack.run({"V": "90 km/h"})[name].to_base_units().m)
    ours, theirs = medians(
        lambda: pack.run({"V": f"{next(speeds)} km/h"})["sigma_foot"], lambda: by_subs(next(speeds)), rounds=101
    )
    report_speed(f"`pack.run`, beside its {len(formulas)} formulas through `subs`", ours, theirs, "at least 5")


def chain(folder: Path, length: int) -> Path:
    lines = ["format: 1", "id: chain", "inputs:", "  x_0: {unit: m}", "quantities:"]
    for n in range(1, length + 1):
        lines += [f"  x_{n}:", f"    expr: x_{n - 1}*(1 + 1/{n + 1}) + {n}[mm]", "    unit: m"]
    path = folder / f"chain-{length}.yaml"
    path.write_text("\n".join(lines))
    return path


def loading() -> None:
    with tempfile.TemporaryDirectory() as folder:
        long, short = chain(Path(folder), 5000), chain(Path(folder), 500)
        ours, theirs = medians(lambda: normcalc.load(long), lambda: normcalc.load(short), rounds=5)
    report_time("Loading a chain of 5,000 formulas, beside one of 500", ours, theirs, "about 10")


def critical_force(inertia: float, area: float, lateral: float, longitudinal: float, radius: float) -> float:
    """Mishchenko's three equations in SI, as the source states them, with what is constant taken out of the loop."""
    modulus = 2.1e11
    stiffness, frame = modulus * inertia, modulus * math.sqrt(inertia * area)

    def straight(eta_1: float, eta_2: float) -> float:
        top, scale = eta_1 * math.sqrt(frame * lateral), 4 * longitudinal * math.sqrt(eta_2 * stiffness)
        return float(brentq(lambda p: p - top / (1 + p**1.5 / scale) ** 0.25, 1e3, 2e7))

    scale = 4 * longitudinal * math.sqrt(SHAPES[1][1] * stiffness)
    curve = brentq(lambda p: p - radius * (lateral - p * p * math.sqrt(1 + p**1.5 / scale) / (7.18 * frame)), 1e3, 2e7)
    return min(curve, *(straight(*shape) for shape in SHAPES))


SHAPES = pd.read_csv(ROOT / "tables" / "track" / "buckling-shapes.csv")[["eta_1", "eta_2"]].to_numpy().tolist()


def roots(size: int = 100_000) -> None:
    ranges = {
        "I_frame [m^4]": (1.1e-5, 3.3e-5),
        "F_2 [m^2]": (0.012, 0.019),
        "q_lat [N/m]": (6e3, 12e3),
        "p_long [N/m]": (9e3, 14e3),
        "R [m]": (300, 2000),
    }
    random = np.random.default_rng(1)
    cases = pd.DataFrame({heading: random.uniform(*ends, size) for heading, ends in ranges.items()})
    pack, rows, found = normcalc.load("track-buckling"), cases.to_numpy().tolist(), {}
    *ours, theirs = medians(
        lambda: found.update(ours=pack.batch(cases, only=["P_k"])["P_k [kN]"]),
        lambda: pack.batch(cases, only=["P_k"], threads=1),
        lambda: found.update(theirs=[critical_force(*row) for row in rows]),
        rounds=3,
    )
    np.testing.assert_allclose(1000 * found["ours"], found["theirs"], rtol=1e-9)
    report_speed("100,000 Mishchenko cases, beside a loop over `brentq`", ours[0], theirs, "at least 5")
    report_speed("The same on one thread", ours[1], theirs)


def main() -> None:
    repeated_run()
    loading()
    roots()


if __name__ == "__main__":
    main()
