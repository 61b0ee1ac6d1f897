"""What an engineer expects of the steel and zinc verdicts, over many seeded cases: worse never comes out better."""

from functools import cache

import numpy as np
import pandas as pd
import pytest

import normcalc

CASES = 3000
VERDICTS = ["pass", "not_assessed", "fail"]

pytestmark = pytest.mark.slow

load = cache(normcalc.load)


def drawn(ranges):
    """Each column spread evenly in its logarithm."""
    random = np.random.default_rng(7)
    return pd.DataFrame({name: np.exp(random.uniform(*np.log(ends), CASES)) for name, ends in ranges.items()})


def before_and_after(pack, cases, fixed, column, factor, shown=()):
    """The results of the cases that run both as they are and with one column scaled."""
    worse = cases.assign(**{column: cases[column] * factor})
    checks = [check.name for check in load(pack)._program.model.with_role("check")]
    before, after = (load(pack).batch(frame, fixed, only=[*checks, *shown]) for frame in (cases, worse))
    ran = before["verdict"].isin(VERDICTS) & after["verdict"].isin(VERDICTS)
    assert ran.mean() > 0.9
    assert (before["verdict"] == "pass").any()
    assert (before["verdict"] != after["verdict"])[ran].any()
    return before[ran], after[ran]


def improves(before, after):
    return (before["verdict"] != "pass") & (after["verdict"] == "pass")


STRUTS = {
    "D [mm]": (50, 400),
    "t [mm]": (2.5, 12),
    "l [mm]": (800, 7000),
    "N [kN]": (3, 900),
    "R_y [MPa]": (230, 400),
    "gamma_c": (0.85, 1.1),
    "gamma_n": (0.95, 1.1),
    "sigma_cr_wall [MPa]": (120, 300),
}
BENDING = {
    "centric": {},
    "moment": {"M_max [kN*m]": (0.05, 40)},
    "bow": {"e [mm]": (1, 500)},
    "both": {"M_max [kN*m]": (0.05, 40), "e [mm]": (1, 500)},
}
STRUT_CHANGES = [("N [kN]", 1.2), ("l [mm]", 1.2), ("D [mm]", 0.85), ("t [mm]", 0.85), ("gamma_n", 1.1)]


@pytest.mark.parametrize(
    ("bending", "column", "factor"),
    [(name, *change) for name in BENDING for change in [*STRUT_CHANGES, *((own, 1.2) for own in BENDING[name])]],
)
def test_a_strut_gains_nothing_from_more_load_or_less_section(bending, column, factor):
    cases = drawn(STRUTS | BENDING[bending])
    before, after = before_and_after("steel-strut", cases, {"mu": 1}, column, factor, ["u_DBN", "m_ef"])
    # The code itself steps where its eccentric table ends and the member becomes a beam.
    same_rule = (before["m_ef"] > 20) == (after["m_ef"] > 20)
    # At one wall a narrower tube buckles locally later, and at one diameter a thinner tube is a little less slender.
    eased = {"D [mm]": "local_buckling", "t [mm]": "slenderness"}.get(column)
    assert not (improves(before, after) & same_rule & (before["governing"] != eased)).any()
    # Below lambda_bar = 0.5 the table's first row holds while eta still falls, which gives a longer strut 0.1 %.
    gain = 1 - after["u_DBN"] / before["u_DBN"]
    assert gain[same_rule].max() < (0.002 if column == "l [mm]" else 1e-9)


FLANGES = {
    "N [kN]": (30, 700),
    "D [mm]": (70, 170),
    "t [mm]": (2.5, 8),
    "t_rib [mm]": (5, 14),
    "a1 [mm]": (15, 50),
    "d_fl [mm]": (300, 420),
    "k_f [mm]": (3, 6),
    "k_fr [mm]": (4, 8),
    "l_wr [mm]": (45, 80),
    "R_y [MPa]": (240, 300),
    "d_hole [mm]": (13, 30),
    "e_min [mm]": (20, 50),
}


@pytest.mark.parametrize(
    ("column", "factor"),
    [("N [kN]", 1.2), ("t [mm]", 0.85), ("R_y [MPa]", 0.85), ("d_hole [mm]", 1.2), ("e_min [mm]", 1.2)],
)
def test_a_flange_gains_nothing_from_more_load_or_less_steel(column, factor):
    fixed = {"electrode": "E60", "R_un": "490 MPa", "beta_f": 1}
    assert not improves(*before_and_after("steel-flange", drawn(FLANGES), fixed, column, factor)).any()


COATINGS = {"t_0 [um]": (60, 140), "t_min [um]": (10, 30), "T_0 [year]": (10, 80)}
SURVEYS = {"t_m [um]": (15, 150), "T_m [year]": (1, 30)}
CLIMATES = {"RH [%]": (45, 85), "P_d [mg/m^2/day]": (1, 100), "S_d [mg/m^2/day]": (1, 400)}


@pytest.mark.parametrize("site", [{}, {"category": "C4"}], ids=["no site", "C4"])
@pytest.mark.parametrize(
    ("column", "factor"), [("t_m [um]", 0.9), ("T_m [year]", 0.8), ("t_min [um]", 1.3), ("T_0 [year]", 1.3)]
)
def test_a_surveyed_coating_gains_nothing_from_less_zinc_or_a_longer_demand(site, column, factor):
    before, after = before_and_after("zinc-coating", drawn(COATINGS | SURVEYS), site, column, factor, ["T_site"])
    # Once a loss can be measured, its own rate takes over from the site's, and may be the milder.
    was_worn, is_worn = (rows["t_0 [um]"] - rows["t_m [um]"] > 2 for rows in (before, after))
    takes_over = is_worn & ~was_worn
    assert not (improves(before, after) & ~takes_over).any()
    if site:
        warns = after["T_site [year]"] < after["T_0 [year]"]
        assert warns[improves(before, after)].all()


@pytest.mark.parametrize("site", [{}, {"category": "C3"}], ids=["climate", "with C3"])
@pytest.mark.parametrize(("column", "factor"), [("t_0 [um]", 0.8), *((name, 1.15) for name in CLIMATES)])
def test_a_forecast_gains_nothing_from_less_zinc_or_a_harsher_site(site, column, factor):
    fixed = site | {"T_air": "9 degC"}
    cases = drawn(COATINGS | CLIMATES)
    before, after = before_and_after("zinc-coating", cases, fixed, column, factor, ["T_end", "r_corr"])
    # A climate below the category takes the category's upper rate, and one within it its own.
    same_rule = before["r_corr [um/year]"].ne(2.1) | after["r_corr [um/year]"].eq(2.1)
    assert not (after["T_end [year]"] > before["T_end [year]"] * (1 + 1e-9))[same_rule].any()
