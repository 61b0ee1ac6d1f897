"""Models for the tests of frames, as rows in SI."""

import itertools

import numpy as np

from normcalc.procedures.frames.analysis import Analysis

E, G = 206e9, 79e9
FREEDOMS = ("ux", "uy", "uz", "rx", "ry", "rz")
PINNED, CLAMPED = dict.fromkeys(FREEDOMS[:3], "fixed"), dict.fromkeys(FREEDOMS, "fixed")
TUBE = {"D": 0.076, "t": 0.004}
AREA, INERTIA = np.pi / 4 * (0.076**2 - 0.068**2), np.pi / 64 * (0.076**4 - 0.068**4)


def columns(rows):
    return {name: [row.get(name) for row in rows] for name in dict.fromkeys(name for row in rows for name in row)}


def analysed(model, **inputs):
    tables = {name: columns(rows) for name, rows in model.items()}
    return Analysis(**tables | {"E": E, "G": G, "density": 7850, "joints": "as_given"} | inputs)


def nodes(**points):
    return [
        {"node": name, **dict(zip("xyz" if len(point) == 3 else "xz", point, strict=True))}
        for name, point in points.items()
    ]


def member(start, end, **more):
    return {"member": f"{start}-{end}", "start": start, "end": end, **({} if "A" in more else TUBE), **more}


def random_frame(seed, size=7):
    """Every kind of end, in space, on three clamps."""
    random = np.random.default_rng(seed)
    names = [f"n{number}" for number in range(size)]
    ends = [
        {},
        {},
        {"hinges": "start"},
        {"hinges": "both"},
        {"spring_start": 5e4},
        {"hinges": "start", "spring_end": 2e5},
    ]
    pairs = [(names[first], names[second]) for second in range(3, size) for first in range(second - 3, second)]
    forces = ("Fx", "Fy", "Fz")
    return {
        "nodes": nodes(**{name: random.uniform(0, 4, 3).tolist() for name in names}),
        "members": [member(*pair, D=random.uniform(0.04, 0.14), **random.choice(ends)) for pair in pairs],
        "supports": [{"node": name, **CLAMPED} for name in names[:3]],
        "loads": [{"node": name, **dict(zip(forces, random.normal(0, 9e3, 3), strict=True))} for name in names[3:]],
    }


def tower(levels, width=2.0):
    """Square, with 13 members to a level of 1.5 m: four legs, four struts, four diagonals and one in plan."""
    corners = [(0, 0), (width, 0), (width, width), (0, width)]
    members = []
    for level, corner in itertools.product(range(1, levels + 1), range(4)):
        here, below, beside = f"{level}.{corner}", f"{level - 1}.{corner}", f"{level}.{(corner + 1) % 4}"
        members += [member(below, here, D=0.219, t=0.008), member(here, beside, role="web")]
        members += [member(below, beside, role="web")]
        if corner == 0:
            members += [member(here, f"{level}.2", role="web")]
    return {
        "nodes": nodes(**{f"{n}.{c}": (*corners[c], 1.5 * n) for n in range(levels + 1) for c in range(4)}),
        "members": members,
        "supports": [{"node": f"0.{corner}", **PINNED} for corner in range(4)],
        "loads": [{"node": f"{levels}.{corner}", "Fx": 100.0, "Fz": -1e3} for corner in range(4)],
    }
