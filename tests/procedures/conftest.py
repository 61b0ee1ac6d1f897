import pytest

import normcalc

WALL = ["z0 [m]", "z1 [m]", "R0 [m]", "R1 [m]", "t0 [m]", "t1 [m]", "E [Pa]", "nu", "rho [kg/m^3]", "added_mass [kg/m]"]
HEADINGS = {
    "segments": WALL,
    "disc": ["r_inner [m]", "r_outer [m]", "thickness [m]", "E [Pa]", "nu", "rho [kg/m^3]"],
    "ring_masses": ["z [m]", "mass [kg]"],
    "openings": ["z0 [m]", "z1 [m]", "a [deg]", "b [deg]", "fE", "frho"],
    "load_profile": ["z [m]", "factor"],
    "load_history": ["t [s]", "factor"],
}


@pytest.fixture(scope="session")
def shell():
    """One result of `shell-vibration` as plain numbers. Tables are given as rows in SI, with angles in degrees."""
    pack = normcalc.load("shell-vibration")

    def run(name="frequencies", supports="clamped free", **inputs):
        tables = {key: [HEADINGS[key][: len(rows[0])], *rows] for key, rows in inputs.items() if key in HEADINGS}
        start, end = supports.split()
        case = {"support_start": start, "support_end": end, "check_convergence": False} | inputs | tables
        value = pack.run(case, only=[name])[name]
        return getattr(value, "magnitude", value)

    return run
