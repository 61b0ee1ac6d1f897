"""Properties of rail-lateral and vehicle-impact that their own examples cannot state."""

import csv

import pandas as pd
import pytest
import yaml

import normcalc
from normcalc.record.plots import plots_of
from support import ROOT, cli

DESIGN = ROOT / "examples" / "vehicle-impact-design.yaml"
WAGON = yaml.safe_load(DESIGN.read_text("utf-8"))["inputs"]
GEAR = dict.fromkeys(["a", "delta", "c_roll", "l_c", "a1", "r_w"])


def check_cases(stem):
    """Each case of a pack's check values that is not a refusal, with its rows."""
    cases = []
    with (ROOT / "formulas" / "track" / f"{stem}-examples.csv").open(encoding="utf-8") as table:
        for row in csv.DictReader(table):
            if row["inputs"]:
                cases.append((row["case"], dict(pair.split("=") for pair in row["inputs"].split("; ")), []))
            cases[-1][2].append(row)
    computed = [case for case in cases if not case[2][0]["expected"].startswith("refused")]
    assert computed
    return computed


@pytest.fixture(scope="module")
def lateral():
    return normcalc.load("rail-lateral")


@pytest.fixture(scope="module")
def impact():
    return normcalc.load("vehicle-impact")


@pytest.mark.parametrize("stem", ["lateral", "impact"])
def test_one_part_of_the_method_runs_whole_without_the_others(stem, request):
    pack = request.getfixturevalue(stem)
    for name, inputs, rows in check_cases(stem):
        result = pack.run(inputs)
        for row in rows:
            if row["tolerance_kind"] == "exact":
                assert result.record["checks"][row["quantity"]]["verdict"] == row["expected"], name
            else:
                expected = pytest.approx(float(row["expected"]), **{row["tolerance_kind"]: float(row["tolerance"])})
                assert result[row["quantity"]].m_as(row["unit"]) == expected, name


def test_the_drawn_modulus_runs_between_the_printed_ends(lateral):
    curve = plots_of(lateral.run({"fastening": "KB", "r": 2})._record)[0].traces[0]
    assert (curve.x[-1], curve.y[0], curve.y[-1]) == pytest.approx((3.4, 255.81, 6678.109), rel=1e-4)


def test_only_the_row_past_the_table_fails_in_a_batch(lateral):
    rows = pd.DataFrame({"fastening": ["KB", "KPP-5", "D0"], "r": [2, 3.5, 7]})
    moduli = lateral.batch(rows, only=["U_y"])["U_y [kgf/cm^2]"]
    assert list(moduli) == pytest.approx([490.3797, float("nan"), 1474.037], rel=1e-4, nan_ok=True)


def test_unverified_data_come_only_by_choice_and_are_declared(impact):
    def unverified(change):
        return impact.run(WAGON | change).record["checks"]["Y_check"]["rests_on"].get("unverified", [])

    assert unverified({"Y_lim": "100 kN"}) == []
    assert unverified({"example_limits": True}) == ["tables/track/impact-example-limits.csv:2"]
    assert unverified(GEAR | {"Y_lim": "100 kN", "example_gear": "freight"}) == [
        "tables/track/impact-example-gear.csv:2"
    ]
    with pytest.raises(normcalc.Error, match="c_roll"):
        impact.run(WAGON | {"c_roll": None})


def test_stage_2_is_stage_1_with_the_measured_values(impact):
    both = impact.run(WAGON | {"K_dv_2": 0.35, "k_d_2": 0.3, "H_mean_2": "30 kN"})
    direct = impact.run(WAGON | {"K_dv": 0.35, "k_d": 0.3, "H_mean": "30 kN"})
    for name in ("P_dyn", "sigma_edge", "sigma_subgrade", "Y", "shear_ratio", "frame_ratio", "q_lin"):
        assert both[f"{name}_2"].magnitude == pytest.approx(direct[name].magnitude)
        assert both[f"{name}_2"].magnitude != pytest.approx(both[name].magnitude)


def test_records_are_read_from_their_file():
    outcome = cli("run", ROOT / "examples" / "vehicle-impact.yaml", "--only", "Y_prob", "--json")
    column = pd.read_csv(ROOT / "examples" / "vehicle-impact-records.csv")["Y [kN]"]
    assert yaml.safe_load(outcome.stdout)["values"]["Y_prob"]["value"] == pytest.approx(
        column.mean() + 2.5 * column.std()
    )


def test_a_batch_of_speeds_meets_the_closed_form(impact):
    rows = impact.batch(pd.DataFrame({"V [m/s]": [10, 15, 25]}), WAGON | {"V": None})
    # Three axles of 214 kN on 3.5 m, with f_st = 50 mm; (37) is refused below 15 m/s.
    loads = [3 * 214 * (1 + 0.75 * k_dv) / 5.7 for k_dv in (float("nan"), 0.1, 0.16)]
    assert list(rows["q_lin [kN/m]"]) == pytest.approx(loads, nan_ok=True)


def test_the_speed_limit_set_by_the_frame_force():
    # 0.15 = (5/6)*0.003*(5 + V)*2.112981 at V = 23.396 m/s.
    outcome = cli("limit", DESIGN, "--vary", "V", "--set", "frame_lim=0.15")
    assert "V = 84.2" in outcome.stdout


def test_a_speed_below_the_formula_is_refused_in_words(impact):
    with pytest.raises(normcalc.Error, match=r"for a lower speed give `K_dv`; here V = 40 km/h"):
        impact.run(WAGON | {"V": "40 km/h"})


@pytest.mark.parametrize("heading", ["V [km/h]", "P0 [kN]"])
def test_more_speed_or_load_never_lowers_the_governing_utilisation(impact, heading):
    rows = pd.DataFrame({heading: range(60, 200, 10) if heading.startswith("V") else range(150, 290, 10)})
    assert impact.batch(rows, WAGON | {"example_limits": True})["utilisation"].is_monotonic_increasing
