"""A lattice tower of 2,000 members beside PyNiteFEA, and how time and memory grow up to 20,000.

The tower is square, with rigid joints and 13 members to a level. Times are processor times on one thread, in this
process, with the pack loaded; normcalc starts from the CSV files and keeps nothing between runs. PyNiteFEA builds the
same model from rows that are already read, and runs its sparse linear analysis: as it comes, with its check of
stability, since normcalc also tests for a mechanism; and again without that check.
A whole run has two ultimate combinations and one for service, both codes, and the three schemes.
Memory is the peak resident size of a fresh process.
"""

from __future__ import annotations

import csv
import gc
import itertools
import math
import statistics
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from Pynite import FEModel3D
from threadpoolctl import threadpool_limits

import normcalc
from measuring import peak_megabytes, report_speed, report_time, seconds
from normcalc.procedures.frames import analysis

Tables = dict[str, list[list[Any]]]

STEEL = {"R_y": "240 MPa", "f_y": "245 MPa", "en_curve": "c", "f_limit": "500 mm"}


def tower(levels: int) -> Tables:
    corners = [(0, 0), (4, 0), (4, 4), (0, 4)]
    bars = []
    for level, corner in itertools.product(range(1, levels + 1), range(4)):
        here, below, beside = f"n{level}_{corner}", f"n{level - 1}_{corner}", f"n{level}_{(corner + 1) % 4}"
        bars += [(below, here, 219, 8, "chord"), (here, beside, 89, 4, "web"), (below, beside, 89, 4, "web")]
        if corner == 0:
            bars.append((here, f"n{level}_2", 89, 4, "web"))
    places = itertools.product(range(levels + 1), range(4))
    tops = [f"n{levels}_{corner}" for corner in range(4)]
    return {
        "nodes": [["node", "x [m]", "y [m]", "z [m]"], *([f"n{n}_{c}", *corners[c], n] for n, c in places)],
        "members": [
            ["member", "start", "end", "D [mm]", "t [mm]", "role"],
            *([f"m{number}", *bar] for number, bar in enumerate(bars)),
        ],
        "supports": [["node", "ux", "uy", "uz"], *([f"n0_{corner}", *["fixed"] * 3] for corner in range(4))],
        "loads": [
            ["case", "node", "Fx [kN]", "Fz [kN]"],
            *(["weight", top, 0, -1] for top in tops),
            *(["wind", top, 0.2, 0] for top in tops),
        ],
        "combinations": [
            ["combination", "case", "factor", "kind"],
            *(["use", case, 1, "service"] for case in ("weight", "wind")),
            *(["storm", case, 1.4, "ultimate"] for case in ("weight", "wind")),
            ["calm", "weight", 1.4, "ultimate"],
        ],
    }


def saved(tables: Tables, folder: Path) -> Path:
    folder.mkdir()
    for name, rows in tables.items():
        with (folder / f"{name}.csv").open("w", newline="") as file:
            csv.writer(file).writerows(rows)
    inputs = {name: f"{name}.csv" for name in tables} | STEEL
    case = folder / "tower.yaml"
    case.write_text("pack: steel-truss\ninputs:\n" + "".join(f"  {name}: {text}\n" for name, text in inputs.items()))
    return case


def ours(case: Path, only: list[str] | None, rounds: int) -> tuple[float, Any]:
    def once() -> tuple[float, Any]:
        pack = normcalc.load(case)
        analysis._KEPT.clear()
        gc.collect()
        return timed(lambda: pack.run(only=only))

    runs = [once() for _ in range(rounds)]
    return statistics.median(taken for taken, _ in runs), runs[0][1]


def pynite(tables: Tables, checks_stability: bool = True) -> tuple[Any, Any]:
    """N in kN and ux in mm. Its axial force is positive in compression."""
    model = FEModel3D()
    model.add_material("steel", 206e6, 79e6, 0.3, 0)
    for name, *point in tables["nodes"][1:]:
        model.add_node(name, *point)
    for name, start, end, D, t, _ in tables["members"][1:]:
        if (section := f"{D}x{t}") not in model.sections:
            inertia = math.pi / 64 * (D**4 - (D - 2 * t) ** 4) * 1e-12
            model.add_section(section, math.pi * t * (D - t) * 1e-6, inertia, inertia, 2 * inertia)
        model.add_member(name, start, end, "steel", section)
    for name, *_ in tables["supports"][1:]:
        model.def_support(name, True, True, True)
    for _, name, Fx, Fz in tables["loads"][1:]:
        model.add_node_load(name, "FX", Fx)
        model.add_node_load(name, "FZ", Fz)
    model.analyze_linear(check_stability=checks_stability)
    N = [-member.f()[0, 0] for member in model.members.values()]
    return np.array(N), np.array([1000 * node.DX["Combo 1"] for node in model.nodes.values()])


def timed(routine: Callable[[], Any]) -> tuple[float, Any]:
    start = time.process_time()
    found = routine()
    return time.process_time() - start, found


def main() -> None:
    tables = tower(154)
    with tempfile.TemporaryDirectory() as folder, threadpool_limits(1):
        small, large = saved(tables, Path(folder, "small")), saved(tower(1539), Path(folder, "large"))
        three, _ = ours(small, ["N", "ux", "alpha_cr"], 5)
        print(f"| Tower of 2,000 members, files to `N`, `ux` and `alpha_cr` | {seconds(three)} | at most 1.5 s |")
        (statics, result), (baseline, theirs) = ours(small, ["N", "ux"], 5), timed(lambda: pynite(tables))
        pairs = zip((result["N"].magnitude, result["ux"].magnitude), theirs, strict=True)
        difference = max(abs(found - due).max() / abs(due).max() for found, due in pairs)
        if difference > 1e-6:
            raise SystemExit(f"the results differ from PyNiteFEA's by {difference:.1e}")
        report_speed(f"Its statics, beside PyNiteFEA (equal to {difference:.0e})", statics, baseline, "at least 10")
        unchecked, _ = timed(lambda: pynite(tables, checks_stability=False))
        report_speed("The same, beside PyNiteFEA with no check of stability", statics, unchecked)
        whole_small, whole_large = ours(small, None, 2)[0], ours(large, None, 1)[0]
        report_time("Tower of 20,000 members with all checks, beside 2,000", whole_large, whole_small, "about 10")
        peaks = [peak_megabytes("run", case) for case in (large, small)]
        print(f"| The same, peak memory | {peaks[0]:.0f} MB ({peaks[1]:.0f} MB for 2,000) | |")


if __name__ == "__main__":
    main()
