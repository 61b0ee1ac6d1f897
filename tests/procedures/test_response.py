"""Static and dynamic response against closed forms and Runge-Kutta."""

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from normcalc.procedures.cantilever import CANTILEVER
from normcalc.procedures.oscillator import respond

TUBE = {"segments": [[0, 100, 0.5, 0.5, 0.01, 0.01, 2e11, 0, 7850]]}
STIFFNESS = 2e11 * np.pi * 0.5 * 0.01 * (0.25 + 0.01**2 / 4)
STATIC = 100**4 / (8 * STIFFNESS)


@pytest.mark.parametrize("zeta", [0, 0.05, 0.9])
def test_the_recurrence_is_exact_for_long_and_very_short_steps(zeta):
    times, loads = np.array([0, 1e-12, 1e-3, 0.4, 0.5, 3]), np.array([0, 10, 12, -5, 0, 2.0])

    def rates(t, state):
        return [state[1], np.interp(t, times, loads) - 10 * zeta * state[1] - 25 * state[0]]

    exact = solve_ivp(rates, (0, 3), [0.1, -0.2], t_eval=times, rtol=1e-11, atol=1e-13).y[0]
    assert respond(np.array([5.0]), zeta, times, loads[:, None], 0.1, -0.2)[:, 0] == pytest.approx(exact, abs=1e-8)


def test_a_triangular_load_bends_a_cantilever_as_beam_theory_says(shell):
    case = TUBE | {"line_load": "1 N/m", "load_profile": [[0, 0], [100, 1]]}
    assert shell("static_displacement", **case) == pytest.approx(11 / 120 * 100**4 / STIFFNESS, rel=5e-4)


def test_any_point_can_be_observed(shell):
    found = shell("static_displacement", **TUBE, line_load="1 N/m", response_point="33 m")
    assert found == pytest.approx(33**2 * (6e4 - 400 * 33 + 33**2) / (24 * STIFFNESS), rel=2e-3)


@pytest.mark.parametrize(
    ("harmonic", "expected"),
    [(0, 100 * 0.25 / (2e11 * 0.01)), (1, 100 * np.pi * 0.5 * STATIC), (2, 100 * 0.5**4 * 12 / (9 * 2e11 * 0.01**3))],
)
def test_a_pressure_swells_bends_or_ovalises_the_tube(shell, harmonic, expected):
    found = shell("static_displacement", **TUBE, pressure="100 Pa", load_harmonic=harmonic, response_point="100 m")
    assert found == pytest.approx(expected, rel=1e-3)


def test_a_clamped_edge_disturbs_the_swelling_as_shell_theory_says(shell):
    found = shell("static_displacement", **TUBE, pressure="100 Pa", load_harmonic=0)
    assert found == pytest.approx(100 * 0.25 / (2e11 * 0.01) * (1 + np.exp(-np.pi)), rel=5e-3)


def test_a_released_deflection_dies_away_by_the_decrement(shell):
    case = TUBE | {"line_load": "1 N/m", "delta": 0.3, "modes": 1, "load_history": [[0, 0]], "initial_deflection": 1}
    period = shell("periods", **TUBE, modes=1)[0] * np.hypot(1, 0.3 / (2 * np.pi))
    start, later = (shell("displacement", **case, time=f"{t} s") for t in (0, 3 * period))
    assert start == pytest.approx(STATIC, rel=0.02)
    assert later / start == pytest.approx(np.exp(-0.9))


def test_an_initial_velocity_swings_by_its_ratio_to_the_frequency(shell):
    case = TUBE | {"line_load": "1 N/m", "delta": 0, "modes": 1, "load_history": [[0, 0]], "initial_rate": "2 1/s"}
    omega = 1.8751**2 / 100**2 * np.sqrt(STIFFNESS / (np.pi * 0.01 * 7850))
    assert abs(shell("peak_displacement", **case)) == pytest.approx(0.126673 * 8 * STATIC * 2 / omega, rel=1e-3)


def test_a_slow_ramp_is_static(shell):
    case = TUBE | {"line_load": "1 N/m", "delta": 0.3, "load_history": [[0, 0], [1000, 1]], "time": "1200 s"}
    assert shell("displacement", **case) == pytest.approx(STATIC, rel=5e-4)


@pytest.mark.parametrize("load", [{"line_load": "1 N/m"}, {"pressure": "1 Pa", "load_harmonic": 2}])
def test_both_families_add_up_to_the_intact_body(shell, load):
    case = TUBE | load | {"load_angle": "25 deg", "response_point": "90 m"}
    coupled = shell("static_displacement", **case, openings=[[10, 20, 0, 60, 1, 1]], highest_harmonic=4)
    assert coupled == pytest.approx(shell("static_displacement", **case), rel=1e-4)


def test_a_load_keeps_its_resultant_beside_a_hole(shell):
    """Below the hole the tube feels only the resultant of the load above."""
    case = TUBE | {"line_load": "1 N/m", "response_point": "50 m"}
    holed = shell("static_displacement", **case, openings=[[90, 95, 70, 110]], highest_harmonic=12)
    assert holed == pytest.approx(shell("static_displacement", **case), rel=1e-4)


def test_the_iteration_finds_the_frequency_of_a_top_mass():
    found = CANTILEVER.run(heights=[9.99, 0.01], EI=[1e6, 1e6], m=[1e-6, 1e4])
    assert found["omega"] == pytest.approx(np.sqrt(3 * 1e6 / (100 * 9.995**3)), rel=1e-5)
