"""Properties of the packs for welded track that their own examples cannot state."""

import numpy as np
import pytest

import normcalc
from normcalc.record.plots import plots_of
from support import ROOT, WAGON

pytestmark = pytest.mark.slow

TRACK = {"rail": "R65", "sleeper": "concrete", "density": "1840 1/km", "ballast": "crushed_stone", "R": "straight"}
MILD = WAGON | {"t_max": "60 degC", "t_min": "-33 degC"}
HARSH = MILD | {"vehicle": "2TE116", "V": "100 km/h", "rail": "R50", "R": "500 m", "t_max": "61 degC"}
HARSH |= {"t_min": "-36 degC"}
TOO_COLD = {"V": "30 km/h", "t_max": "66 degC", "t_min": "-45 degC"}


@pytest.fixture(scope="module")
def buckling():
    return normcalc.load("track-buckling")


@pytest.fixture(scope="module")
def welded():
    return normcalc.load("track-welded")


def notes(result):
    return " ".join(result.record["notes"])


def test_a_flat_curve_tends_to_the_s_shape_but_is_no_stronger_than_straight_track(buckling):
    flat, straight = buckling.run(TRACK | {"R": "1e7 m"}), buckling.run(TRACK)
    # The printed 7.18 is 2.68 squared to three figures.
    assert flat["P_k_curve"].magnitude == pytest.approx(straight["P_k_s_shape"].magnitude, rel=3e-4)
    assert flat["P_k"] == straight["P_k"] < flat["P_k_curve"]


@pytest.mark.parametrize("radius", ["straight", "600 m", "5000 m"])
def test_the_drawn_curves_cross_at_the_marked_root(buckling, radius):
    trial, returned, mark, *_ = plots_of(buckling.run(TRACK | {"R": radius})._record)[0].traces
    gap = np.subtract(trial.x, returned.x)
    assert trial.y == returned.y
    assert (np.interp(0, gap, trial.x), np.interp(0, gap, trial.y)) == pytest.approx((*mark.x, *mark.y))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"rail": "R50", "sleeper": "timber", "ballast": "asbestos"}, "about 1.70"),
        ({"rail": "R75", "sleeper": "timber", "density": "2000 1/km", "R": "800 m"}, "about 366"),
        ({"K_1": 0.9, "K_3": 1.03}, "least cautious"),
    ],
)
def test_buckling_notes_appear_only_when_they_apply(buckling, change, words):
    assert words in notes(buckling.run(TRACK | change))
    assert words not in notes(buckling.run(TRACK))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"station": "Kyiv", "t_max": None, "t_min": None}, "official values"),
        ({"t_min": "-42 degC"}, "more than 10 K"),
        ({"t_min": "-42 degC"}, "no fastening temperature"),
        ({"t_fasten": "15 degC", "t_min": "-50 degC"}, "do not make this track safe"),
        (TOO_COLD, "standing vehicle"),
        (TOO_COLD, "below 20 km/h"),
        (TOO_COLD | {"vehicle": None, "vehicles": ["2TE116"]}, "standing vehicle"),
        (TOO_COLD | {"vehicle": None, "vehicles": ["2TE116"]}, "below 20 km/h"),
    ],
)
def test_welded_notes_appear_only_when_they_apply(welded, change, words):
    assert words in notes(welded.run(HARSH | change))
    assert words not in notes(welded.run(HARSH))


def test_at_each_exact_speed_the_foot_is_fully_used(welded, strength):
    result = welded.run(HARSH)
    case = {name: value for name, value in HARSH.items() if not name.startswith("t_")} | {"season": "winter"}
    falls = result["t_fasten_max_V"].magnitude - result["t_rail"].magnitude
    moving = [strength.run(case | {"V": speed})["sigma_foot"].m_as("MPa") for speed in result["V_exact"]]
    assert 1.3 * np.array(moving) + 11.8e-6 * 2.1e5 * falls == pytest.approx([320] * 6)


def test_a_list_of_one_vehicle_is_that_vehicle(welded):
    alone, listed = welded.run(HARSH), welded.run(HARSH | {"vehicle": None, "vehicles": ["2TE116"]})
    for name in ("t_fasten_min", "t_fasten_max", "t_restrict", "V_winter"):
        assert listed[name].magnitude == pytest.approx(alone[name].magnitude)


@pytest.mark.parametrize("season", ["summer", "winter"])
def test_bare_names_reach_both_seasons(welded, strength, season):
    unlisted = WAGON | {"vehicle": None, "kind": "locomotive", "P_st": "112 kN", "q": "24 kN", "d": "1.25 m", "f": 1.2}
    unlisted |= {"axles": "[0, 2, 4] m", "spring_method": "coefficient", "k_d": 0.3, "rail": "UIC60"}
    unlisted |= {"sleeper": "timber", "U_summer": "30 MPa", "U_winter": "55 MPa", "b": "25 cm", "e_0": "0.6 mm"}
    unlisted |= {"omega": "600 cm^2", "Omega": "2800 cm^2"}
    both = welded.run(unlisted | {"t_max": "60 degC", "t_min": "-33 degC", "dt_y": "45 K"})
    one = strength.run(unlisted | {"season": season})
    for name in ("P_dyn", "sigma_sleeper", "sigma_subgrade"):
        assert both[f"{season}.{name}"] == one[name]


def test_the_tspt_edition_changes_the_stresses_and_keeps_the_limits():
    result = normcalc.load("track-welded", editions="track-strength@tspt").run(MILD)
    # By an independent script, with e_0 = 0.67 mm and l_s = 0.55 m.
    assert (result["dt_p"].magnitude, result["dt_head"].magnitude) == pytest.approx((75.16317, 95.85383))
    assert result.verdict == "pass"


def test_a_sheet_sums_up_the_data_of_an_unlisted_vehicle_by_its_table(tmp_path):
    normcalc.load(ROOT / "examples" / "track-welded-mixed.yaml").run().save(tmp_path / "sheet.md")
    assert r"\text{Unlisted vehicles}" in (tmp_path / "sheet.md").read_text("utf-8")
