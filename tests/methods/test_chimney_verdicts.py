"""The verdict of `chimney-wind`: closed forms, what must never improve it, and ways to a pass that is not deserved."""

import re

import numpy as np
import pandas as pd
import pytest

import normcalc
from support import ROOT, cli, settings

pytestmark = pytest.mark.slow

DECIDING = ["stability", "sway", "vortex", "wall_compression", "wall_tension", "overturning", "ovalling"]
STEEL = ["210 GPa", "0.3", "7850 kg/m^3"]
WIND = {"q0": "300 Pa", "terrain": "B", "c": 0.7, "n_f": 1.4, "delta": 0.15, "check_convergence": "no", "modes": 2}
LIMITS = {"sway_limit": "1 m", "vortex_limit": "0.3 m", "R_c": "200 MPa", "R_t": "200 MPa", "k_over": 1.3}
SOUND = WIND | LIMITS | {"delta_s": 0.04, "v_m": "25 m/s", "h_found": "2 m", "M_hold": "50 MN*m"}


def segment(bottom, top, radius=1.25, wall=12):
    return [f"{bottom} m", f"{top} m", *[f"{radius} m"] * 2, *[f"{wall} mm"] * 2, *STEEL]


@pytest.fixture(scope="module")
def wind():
    return normcalc.load("chimney-wind")


@pytest.fixture(scope="module")
def stack():
    return normcalc.load(ROOT / "examples" / "chimney-steel-stack.yaml")


@pytest.fixture(scope="module")
def by_dbn():
    return normcalc.load(ROOT / "examples" / "chimney-dbn.yaml")


def demands(pack, column, values):
    """Demand over capacity of every deciding check, with a row for each value."""
    names = ["theta", "top_sway_2", "y_max", "sigma_c_max", "sigma_t_max", "M_over", "M_hold", "v_oval"]
    found = pack.batch(pd.DataFrame({column: values}), only=names)
    found.columns = [heading.partition(" ")[0] for heading in found.columns]
    assert set(found["error"]) == {""}
    return np.column_stack([found[names[:5]], found["M_over"] / found["M_hold"], 1 / found["v_oval"]])


def verdicts(result):
    return {name: check["verdict"] for name, check in result.checks.items()}


def test_a_uniform_tube_meets_rayleigh_and_virtual_work(wind):
    """By the first mode's quotient the buckling weight is 3.516^2/1.5709 EI/H^2, 0.4 % above Greenhill's."""
    height, radius, wall = 60, 0.5, 0.01
    stiffness = 210e9 * np.pi * radius**3 * wall
    weight = 9.80665 * 7850 * 2 * np.pi * radius * wall * height
    case = WIND | {"segments": [segment(0, height, radius, 10)], "k": str([1] * 20), "gamma_g": 1, "modes": 3}
    result = wind.run(case, only=["theta", "static_top_sway"])
    assert result["theta"] == pytest.approx(weight * height**2 / (3.516**2 / 1.5709 * stiffness), rel=1e-3)
    line_load = 300 * 0.7 * (2 * radius + wall)
    assert result["static_top_sway"].m_as("m") == pytest.approx(line_load * height**4 / (8 * stiffness), rel=3e-3)


@pytest.mark.parametrize(
    ("column", "worsening"),
    [
        ("q0 [Pa]", [100, 300, 351, 352, 900, 2000]),
        ("c", [0.4, 0.7, 1.2]),
        ("n_f", [1, 1.4, 2]),
        ("terrain", ["C", "B", "A"]),
        ("delta", [0.3, 0.15, 0.05, 0.01]),
        ("delta_s", [0.5, 0.1, 0.02, 0.005]),
        ("gamma_g", [1, 1.1, 1.5]),
        ("gamma_g_min", [1, 0.9, 0.5]),
        ("d_found [m]", [12, 8, 3]),
        ("h_found [m]", [0, 2, 5]),
        ("G_found [kN]", [5000, 2800, 0]),
        ("W_wall [m^3]", [str([modulus] * 10) for modulus in (0.08, 0.05, 0.02)]),
        ("f_oval [Hz]", ["[9]", "[5]", "[2]"]),
    ],
)
def test_more_load_or_less_resistance_eases_no_check(stack, column, worsening):
    used = demands(stack, column, worsening)
    assert (np.diff(used, axis=0) >= -1e-12 * np.abs(used[1:])).all()
    assert (used[-1] > used[0]).any()


@pytest.mark.parametrize(
    ("column", "worsening"), [("W_0 [Pa]", [200, 400, 900]), ("C_d", [0.95, 1.2]), ("T_return [year]", [5, 50, 500])]
)
def test_more_wind_by_dbn_eases_no_check(by_dbn, column, worsening):
    used = demands(by_dbn, column, worsening)
    assert (np.diff(used, axis=0) >= 0).all()
    assert (used[-1] > used[0]).any()


def test_more_wind_lessens_the_moment_only_where_the_guide_drops_its_resonance(stack):
    """V_cr is 12 m/s, which 0.64 sqrt(q0) passes at 351.6 Pa. It shows only if a damper makes Annex E the lesser."""
    rows = pd.DataFrame({"q0 [Pa]": [300, 351, 352, 400]})
    moments = stack.batch(rows, {"delta": 0.03, "delta_s": 0.2}, only=["governing_base_moment"]).iloc[:, 1]
    assert list(np.diff(moments) > 0) == [True, False, True]


def test_a_thinner_tube_sways_and_ovals_more(wind):
    thick, thin = (wind.run(SOUND | {"segments": [segment(0, 60, wall=wall)]}) for wall in (12, 8))
    assert (thick.verdict, thin.verdict) == ("pass", "fail")
    for name in ("sway", "vortex", "wall_compression", "wall_tension", "ovalling"):
        assert thin.checks[name]["utilisation"] > thick.checks[name]["utilisation"]


@pytest.mark.parametrize(
    ("name", "waiting"),
    [
        ("sway_limit", {"sway"}),
        ("vortex_limit", {"vortex"}),
        ("delta_s", {"vortex"}),
        ("v_m", {"ovalling"}),
        ("R_c", {"wall_compression"}),
        ("R_t", {"wall_tension"}),
        ("k_over", {"overturning"}),
        ("h_found", {"overturning"}),
        ("M_hold", {"overturning"}),
    ],
)
def test_a_check_that_lacks_an_input_is_not_assessed(wind, name, waiting):
    case = {key: value for key, value in SOUND.items() if key != name}
    result = wind.run(case | {"segments": [segment(0, 60)], "section_count": 4})
    assert result.verdict == "not_assessed"
    assert {check for check in DECIDING if verdicts(result)[check] != "pass"} == waiting


def test_a_case_by_sections_is_asked_for_its_wall_and_not_for_segments():
    sections = {"sections": ROOT / "formulas" / "chimney" / "steel-stack-sections.csv", "T": "1 s"}
    summary = cli("run", "chimney-wind", *settings(SOUND | sections)).stdout
    asked = next(line for line in summary.splitlines() if line.startswith("For a verdict, give"))
    assert set(re.findall(r"[:;] (\w+) \(", asked)) == {"A_wall", "W_wall", "f_oval"}


def test_a_short_thin_course_between_the_levels_is_found(wind):
    segments = [segment(0, 10), segment(10, 10.5, wall=2), segment(10.5, 60)]
    result = wind.run(SOUND | {"segments": segments})
    assert verdicts(result)["wall_compression"] == "fail"
    assert result["z_c"].m_as("m") == 9
    assert result["A_wall"][3].m_as("m^2") == pytest.approx(2 * np.pi * 1.25 * 0.002)


def test_a_joint_within_a_millimetre_of_a_level_belongs_to_it(wind):
    segments = [segment(0, 29.9995), segment(29.9995, 45.0005, wall=8), segment(45.0005, 60)]
    areas = wind.run({"segments": segments, "section_count": 4}, only=["A_wall"])["A_wall"]
    assert areas.m_as("m^2") / (2 * np.pi * 1.25) == pytest.approx([0.012, 0.012, 0.008, 0.012])


def test_an_opening_leaves_the_wall_to_the_user(wind):
    case = SOUND | {"segments": [segment(0, 60)], "openings": [["1 m", "3 m", 0, 40]]}
    found = verdicts(wind.run(case, only=["wall_compression", "wall_tension"]))
    assert set(found.values()) == {"not_assessed"}


def test_levels_that_skip_the_base_cannot_pass_the_wall_or_the_foundation(stack):
    found = verdicts(stack.run({"levels": f"{list(range(40, 51))} m"}))
    assert {found[name] for name in ("wall_compression", "wall_tension", "overturning")} == {"not_assessed"}


@pytest.mark.parametrize(
    ("limit", "lenient", "warning", "listed"),
    [
        ({"vortex_limit": "0.1 m"}, {"v_m": "10 m/s"}, "mean_speed", "in a wind above `v_m`"),
        ({"vortex_limit": "0.1 m"}, {"delta_s": 0.15}, "own_damping", "The damper"),
        ({"R_c": "100 MPa"}, {"n_f": 0.7}, "full_load", "The full wind"),
        ({"vortex_limit": "0.1 m"}, {"b": "1.5 m"}, "plain_top", "below a nozzle"),
    ],
)
def test_a_pass_that_rests_on_a_lenient_input_says_so(stack, limit, lenient, warning, listed):
    honest, result = stack.run(limit), stack.run(limit | lenient)
    assert (honest.verdict, result.verdict, verdicts(result)[warning]) == ("fail", "pass", "warn")
    assert listed in " ".join(result.record["not_checked"])
    assert listed not in " ".join(honest.record["not_checked"])


@pytest.mark.parametrize("radius", [0.6, 2.4], ids=["nozzle", "cap"])
def test_a_short_top_of_another_diameter_is_pointed_out(wind, radius):
    cone = ["59 m", "60 m", "1.25 m", f"{radius} m", "12 mm", "12 mm", *STEEL]
    assert verdicts(wind.run(SOUND | {"segments": [segment(0, 59), cone]}, only=["plain_top"])) == {"plain_top": "warn"}


def test_a_nozzle_does_not_spare_the_shaft_its_vortices(wind):
    nozzle = ["59 m", "60 m", "1.25 m", "0.6 m", "12 mm", "12 mm", *STEEL]
    case = SOUND | {"segments": [segment(0, 59), nozzle], "vortex_limit": "0.1 m", "f_oval": "[20] Hz"}
    assert verdicts(wind.run(case | {"b": "2.512 m"}))["vortex"] == "fail"
    result = wind.run(case)
    assert (verdicts(result)["vortex"], verdicts(result)["shaft_vortices"], result.verdict) == ("pass", "fail", "fail")


def test_a_slender_stack_whose_second_mode_locks_in_is_pointed_out(wind):
    case = SOUND | {"segments": [segment(0, 60, radius=0.6)]}
    assert verdicts(wind.run(case, only=["second_mode"])) == {"second_mode": "warn"}


def test_no_factor_can_take_the_weight_away(stack):
    for given in ({"gamma_g": 0.5}, {"gamma_g_min": 1.5}, {"k_over": 0.9}, {"h_found": "-2 m"}):
        with pytest.raises(normcalc.Error, match="out of range"):
            stack.run(given)


def test_by_dbn_the_gust_is_counted_once(by_dbn):
    result = by_dbn.run({"C_d": 1})
    assert result["design_base_moment"].m_as("MN*m") == pytest.approx(1.143, abs=5e-4)
    assert result["base_moment"] == result["static_base_moment"]
