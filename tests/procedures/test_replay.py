"""Results must not depend on rounding, or a record would not verify on another processor."""

import subprocess
import sys

import numpy as np
import pytest

from normcalc.procedures.rings import eigen
from normcalc.procedures.rings.declarations import RING_MODES


def table(names, *row):
    return {name: [value] for name, value in zip(names.split(), row, strict=True)}


def wall(*row):
    return {"segments": table("z0 z1 R0 R1 t0 t1 E nu rho added_mass", *row, 2e11, 0.3, 7850, 0)}


BODIES = {
    "thin plate": {"disc": table("r_inner r_outer thickness E nu rho", 0, 2.5, 0.002, 2e11, 0.3, 7850)}
    | {"support_start": "axis"},
    "slender tube": wall(0, 300, 1, 0.5, 0.01, 0.01) | {"support_end": "free", "sway_levels": [100, 200]},
    "free tube": wall(0, 10, 2, 2, 0.01, 0.01) | {"support_start": "free", "support_end": "free"},
    "cut-out": wall(0, 0.2, 0.12, 0.12, 0.003, 0.003)
    | {"openings": table("z0 z1 a b fE frho", 0.09, 0.11, 0, 0.8, 0, 0), "highest_harmonic": 12},
}


def flat(value):
    return [leaf for item in value for leaf in flat(item)] if isinstance(value, list | tuple) else [value]


@pytest.mark.parametrize("body", BODIES.values(), ids=BODIES)
def test_other_rounding_and_another_start_give_the_same_results(monkeypatch, body):
    case = {"support_start": "clamped", "support_end": "clamped", "modes": 6, "check_convergence": True} | body
    first = RING_MODES.run(**case)
    monkeypatch.setattr(
        eigen, "_start", lambda system: np.random.default_rng(7).normal(size=system.free.shape) * system.free
    )
    for name in ("segments", "disc"):
        if name in case:
            case[name] = case[name] | {"E": [2e11 * (1 + 1e-15)]}
    for name, value in RING_MODES.run(**case).items():
        for found, expected in zip(flat(value), flat(first[name]), strict=True):
            assert found == expected or abs(found / expected - 1) < 1e-10, name


def test_loading_the_packs_does_not_import_the_solver():
    code = "import sys, normcalc; normcalc.load('chimney-wind'); sys.exit('scipy.sparse.linalg' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
