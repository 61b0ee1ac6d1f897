"""Trusses and frames. One that stands is in equilibrium, and is the same when it is turned, moved and renumbered."""

import itertools
from functools import cache

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

import normcalc
from frames import CLAMPED, PINNED, analysed
from fuzz_targets.mutation import SIZES, mutated
from normcalc.procedures.frames.stiffness import Mechanism

ENDS = [{}, {}, {"hinges": "start"}, {"hinges": "end"}, {"hinges": "both"}, {"spring_start": 5e4}, {"spring_end": 2e5}]
SPRUNG = dict.fromkeys(("kx", "ky", "kz"), 2e6)
FORCES, MOMENTS = ("Fx", "Fy", "Fz"), ("Mx", "My", "Mz")

UNITS = {
    **dict.fromkeys(("x", "y", "z", "D", "t"), "m"),
    **dict.fromkeys(FORCES, "N"),
    **dict.fromkeys(MOMENTS, "N*m"),
    **dict.fromkeys(SPRUNG, "N/m"),
    **dict.fromkeys(("spring_start", "spring_end"), "N*m/rad"),
    "A": "m^2",
}


def random_model(chance, is_plane):
    """On a coarse grid, where members often lie in line or in one plane. Its supports are alike in every direction."""
    grid = list(itertools.product(range(4), [0] if is_plane else range(2), range(3)))
    points = chance.sample(grid, chance.randint(2, 7))
    names = [f"n{number}" for number in range(len(points))]
    pairs = [
        (start, end)
        for at, end in enumerate(names)
        for start in chance.sample(names[:at], min(at, chance.randint(1, 3)))
    ]
    out_of_plane = ("y", "ky", "Fy", "Mx", "Mz") if is_plane else ()

    def row(**cells):
        return {name: cell for name, cell in cells.items() if name not in out_of_plane}

    def section():
        tube = {"D": chance.uniform(0.03, 0.3), "t": 0.004, "role": chance.choice(["chord", "web", "frame"])}
        return {"A": 1e-3} if chance.random() < 0.1 else tube | chance.choice(ENDS)

    def load(node):
        acting = FORCES + MOMENTS if chance.random() < 0.2 else FORCES
        return row(node=node, **dict.fromkeys(MOMENTS, 0) | {name: chance.randint(-9, 9) * 1e3 for name in acting})

    held = chance.sample(names, min(len(names), chance.randint(1, 3)))
    return {
        "nodes": [row(node=name, x=x, y=y, z=z) for name, (x, y, z) in zip(names, points, strict=True)],
        "members": [{"member": f"{start}-{end}", "start": start, "end": end, **section()} for start, end in pairs],
        "supports": [row(node=name, **chance.choice([CLAMPED, PINNED, SPRUNG])) for name in held],
        "loads": [load(name) for name in chance.choices(names, k=3)],
    }


def vector(row, names):
    return np.array([row.get(name, 0) for name in names], float)


def turned(model, turn, chance):
    """With its members in their order, but from end to start."""
    shift = np.array([chance.choice([0, 1000]), 0, 7])

    def moved(row, names, by=0):
        return row | {
            name: cell for name, cell in zip(names, turn.apply(vector(row, names)) + by, strict=True) if name in row
        }

    def reversed_member(row):
        other = {"start": "end", "end": "start", "spring_start": "spring_end", "spring_end": "spring_start"}
        return {other.get(name, name): other.get(cell, cell) for name, cell in row.items()}

    return model | {
        "nodes": chance.sample([moved(row, "xyz", shift) for row in model["nodes"]], len(model["nodes"])),
        "members": [reversed_member(row) for row in model["members"]][::-1],
        "loads": [moved(moved(row, FORCES), MOMENTS) for row in model["loads"]],
    }


def solved(model, **inputs):
    """None for a mechanism."""
    analysis = analysed(model, **inputs)
    shown = analysis.loading.named(None)
    try:
        return analysis.state(shown), analysis.buckling_factor(shown), analysis.buckling_factor(shown, chords_only=True)
    except Mechanism:
        return None


def require_equilibrium(model, reactions, has_weight):
    points = {row["node"]: vector(row, "xyz") for row in model["nodes"]}
    acting = [(points[row["node"]], vector(row, FORCES), vector(row, MOMENTS)) for row in model["loads"]]
    acting += [(point, reaction[:3], reaction[3:]) for point, reaction in zip(points.values(), reactions, strict=True)]
    for row in model["members"] if has_weight else ():
        start, end = points[row["start"]], points[row["end"]]
        area = row.get("A") or np.pi * row["t"] * (row["D"] - row["t"])
        acting.append(((start + end) / 2, [0, 0, -7850 * 9.81 * area * np.linalg.norm(end - start)], np.zeros(3)))
    total = sum(np.append(force, moment + np.cross(point, force)) for point, force, moment in acting)
    assert total == pytest.approx(np.zeros(6), abs=0.01)


def mechanics(chance, folder):
    is_plane, has_weight = chance.random() < 0.5, chance.random() < 0.4
    model = random_model(chance, is_plane)
    inputs = {"joints": chance.choice(["as_given", "as_given", "hinged", "continuous_chords", "rigid"])}
    if has_weight:
        inputs["self_weight"] = "own"
    axis = [0, 1, 0] if is_plane else [0, 0, 1] if has_weight else [chance.gauss(0, 1) for _ in "xyz"]
    turn = Rotation.from_rotvec(np.multiply(axis, 0 if is_plane and has_weight else chance.uniform(0, 6)))
    first, second = solved(model, **inputs), solved(turned(model, turn, chance), **inputs)
    assert (first is None) == (second is None), "it is a mechanism in one position only"
    if first:
        require_equilibrium(model, first[0].reactions, has_weight)
        for name in ("N", "T", "V_max"):
            assert getattr(second[0], name)[::-1] == pytest.approx(getattr(first[0], name), abs=0.01), name
        assert second[0].moments[::-1, ::-1] == pytest.approx(first[0].moments, abs=0.01)
        factors = [[factor or np.inf for factor in found[1:]] for found in (first, second)]
        assert factors[1] == pytest.approx(factors[0], rel=1e-3), f"the buckling factors differ: {factors}"


KING_POST = {
    "nodes": "node,x [m],z [m]\nA,0,0\nB,3,0\nC,6,0\nD,3,1.5\n",
    "members": "member,start,end,D [mm],t [mm],role,hinges,spring_end [kN*m/rad],mu\nleft,A,D,89,4,chord,,,\n"
    "right,D,C,89,4,chord,,50,1\nAB,A,B,57,4,chord,,,\nBC,B,C,57,4,frame,,,\npost,B,D,42,3,web,both,,\n",
    "supports": "node,ux,uz,kx [kN/m]\nA,fixed,fixed,\nC,free,fixed,100\n",
    "loads": "case,node,Fx [kN],Fz [kN],My [kN*m]\nroof,D,1,-15,0\nsnow,D,0,-30,1\n",
    "combinations": "combination,case,factor,kind\nfull,own,1.05,ultimate\nfull,snow,1.4,\nuse,roof,1,service\n",
}
EXTREMES = [*SIZES[:7], "", "1e-9", "1e-30", "1e-300", "1e30", "1e150", "3", "2.000001", "A", "D"]


@cache
def truss_pack():
    return normcalc.load("steel-truss")


def with_units(rows):
    return [{f"{name} [{UNITS[name]}]" if name in UNITS else name: cell for name, cell in row.items()} for row in rows]


def verdicts(chance, folder):
    """The whole pack, with its effective lengths."""
    is_plane = chance.random() < 0.6
    model = random_model(chance, is_plane)
    turn = Rotation.from_rotvec([0, 0, 0 if is_plane else chance.uniform(0, 6)])
    inputs = {"R_y": "240 MPa", "self_weight": "own", "joints": chance.choice(["as_given", "rigid"])}
    first, second = (
        truss_pack().run({name: with_units(rows) for name, rows in each.items()} | inputs)
        for each in (model, turned(model, turn, chance))
    )
    for name, check in first.checks.items():
        other = second.checks[name]
        assert other["verdict"] == check["verdict"], name
        assert (other["utilisation"] or 0) == pytest.approx(check["utilisation"] or 0, rel=1e-3, abs=1e-6), name


def spoilt_models(chance, folder):
    name = chance.choice(list(KING_POST))
    lines = [line.split(",") for line in KING_POST[name].splitlines()]
    for _ in range(chance.choice([1, 1, 2])):
        cells = chance.choice(lines[1:])
        at = chance.choice([at for at, cell in enumerate(cells) if cell[-1:].isdigit() or chance.random() < 0.1] or [0])
        cells[at] = chance.choice(EXTREMES) if chance.random() < 0.8 else mutated(cells[at], chance)
    table = "".join(",".join(cells) + "\n" for cells in lines)
    result = truss_pack().run(KING_POST | {name: table, "self_weight": "own", "R_y": "240 MPa", "f_limit": "24 mm"})
    result.save(folder / ("sheet.html" if chance.random() < 0.2 else "record.json"))
