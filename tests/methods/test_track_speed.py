"""The permissible speed, against an independent script and against the conditions worked apart from the pack."""

import csv
import shutil
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import normcalc
from support import ROOT, WAGON, cli

pytestmark = pytest.mark.slow

with Path(__file__).with_name("track-speed-limits.csv").open(encoding="utf-8") as file:
    LIMITS = list(csv.DictReader(file))
CHECK_OF = {
    "curve": "curve",
    "design speed": "design_speed",
    "fastening range": "fastening_range",
    "buckling": "buckling",
    "summer head": "summer.rail_head",
}
TABLES = ROOT / "tables" / "track"
DESIGN_SPEEDS = pd.read_csv(TABLES / "vehicle-speeds.csv", index_col="vehicle")["V_design [km/h]"]
SECTION = WAGON | {"t_max": "60 degC", "t_min": "-33 degC", "t_fasten": "30 degC"}
STRESSES = ["sigma_foot", "sigma_head", "sigma_ballast", "sigma_subgrade"]


@pytest.fixture(scope="module")
def speed():
    return normcalc.load("track-speed")


@pytest.fixture(scope="module")
def sections():
    """Sections and vehicles of every kind, drawn at random."""
    count, draw = 200, np.random.default_rng(1).choice
    built = pd.read_csv(TABLES / "constructions.csv").query("rail in ['R50', 'R65']").iloc[:, :4]
    rows = built.iloc[draw(len(built), count)].reset_index(drop=True)
    options = {
        "vehicle": DESIGN_SPEEDS.index,
        "wear [mm]": [0, 6, 9],
        "R [m]": [300, 450, 700, 1500, np.inf, np.inf, np.inf],
        "cant [mm]": [0, 60, 150],
        "h [m]": [0.3, 0.45, 0.6],
        "heat_treated": ["yes", "no"],
        "tonnage_spent": ["yes", "no"],
        "traffic [Mt/year]": [5, 20, 60],
        "V_line [km/h]": [np.nan, np.nan, np.nan, 70],
        "t_max [degC]": [56, 62],
        "t_min [degC]": [-15, -33],
        "t_fasten [degC]": [np.nan, 5, 20, 32],
    }
    rows = rows.assign(**{heading: draw(values, count) for heading, values in options.items()})
    may_be_welded = (rows["ballast"] == "crushed_stone") & (rows["density [1/km]"] >= 1840)
    return rows.assign(track=np.where(may_be_welded & (draw(4, count) > 0), "welded", "jointed"))


@pytest.fixture(scope="module")
def limits(speed, sections):
    return speed.batch(sections, limit="V")


def inputs_of(row):
    return dict(pair.split("=") for pair in row["inputs"].split("; "))


def permitted(rows, speeds, strength):
    """Each condition of the method written out, on the stresses of track-strength and the rise of track-buckling."""
    rows = rows.assign(**{"V [km/h]": speeds})
    names = [*STRESSES, *(f"{name}_allow" for name in STRESSES)]
    summer, winter = (strength.batch(rows, {"season": season}, names) for season in ("summer", "winter"))
    holds = (speeds <= DESIGN_SPEEDS[rows["vehicle"]].to_numpy()) & ~(speeds > rows["V_line [km/h]"])
    holds &= (speeds / 3.6) ** 2 / rows["R [m]"] - 9.80665 * rows["cant [mm]"] / 1600 <= 0.7
    for season in (summer, winter):
        for name in STRESSES:
            holds &= season[f"{name} [MPa]"] <= season[f"{name}_allow [MPa]"]
    k_n = np.where(rows["tonnage_spent"] == "yes", 1.4, 1.3)
    fall = (winter["sigma_foot_allow [MPa]"] - k_n * winter["sigma_foot [MPa]"]) / 2.478
    by_head = (summer["sigma_head_allow [MPa]"] - k_n * summer["sigma_head [MPa]"]) / 2.478 + 6
    rise = np.minimum(by_head, rows["rise"])
    high, low, fastened = (rows[f"t_{name} [degC]"] for name in ("max", "min", "fasten"))
    thermal = np.where(
        fastened.isna(), fall + rise - 10 >= high - low, (fastened - low <= fall) & (high - fastened <= rise)
    )
    return holds & (thermal | (rows["track"] == "jointed"))


@pytest.mark.parametrize("row", LIMITS, ids=lambda row: row["case"])
def test_the_limit_is_that_of_an_independent_script(speed, row):
    found = speed.limit(inputs_of(row), "V").result.record["limit"]
    expected, check = row["limit of V [km/h]"], CHECK_OF[row["governing condition"]]
    if expected == "none":
        assert (found["finding"], found["checks"][check]["finding"]) == ("none", "none")
    else:
        assert 0 <= float(expected) - found["value"] < 0.1
        assert found["governing"] == check


def test_no_condition_forbids_a_speed_up_to_the_limit_and_one_forbids_the_next(sections, limits, strength):
    rises = normcalc.load("track-buckling").batch(sections, only=["dt_y"], keep=["t_fasten [degC]"])
    rows = sections.assign(rise=rises.filter(like="dt_y").squeeze())
    assert set(limits["limit kind"]) == {"highest", "none passes"}
    assert {"curve", "design_speed", "line_speed", "cold", "fastening_range"} < set(limits["limit governing"])
    has_limit, highest = limits["limit kind"] == "highest", limits["V limit [km/h]"].fillna(0)
    for share in (0, 0.5, 1):
        assert list(permitted(rows, share * highest, strength)) == list(has_limit)
    assert not permitted(rows, highest + 0.11, strength).any()


@pytest.mark.parametrize(
    ("heading", "worse"),
    [
        ("h [m]", 0.25),
        ("cant [mm]", 0),
        ("R [m]", 300),
        ("heat_treated", "no"),
        ("tonnage_spent", "yes"),
        ("traffic [Mt/year]", 90),
        ("t_min [degC]", -40),
        ("t_max [degC]", 65),
        ("V [km/h]", 90),
        ("P_st [kN]", 135),
        ("wear [mm]", 9),
    ],
)
def test_a_worse_case_never_passes_where_a_better_one_fails(speed, sections, heading, worse):
    rows = sections.assign(**{"V [km/h]": 60})
    before, after = speed.batch(rows)["verdict"], speed.batch(rows.assign(**{heading: worse}))["verdict"]
    assert not ((before == "fail") & (after != "fail")).any()
    assert ((before == "pass") & (after == "fail")).any()


@pytest.mark.parametrize("name", [name for name in SECTION if name != "t_fasten"] + ["cant"])
def test_no_speed_comes_of_a_case_that_lacks_an_input(speed, name):
    with pytest.raises(normcalc.Error, match="missing input"):
        speed.run(SECTION | {"R": "600 m", "cant": "100 mm"} | {name: None})


def test_a_check_that_an_edition_adds_decides_too():
    case = SECTION | {"rail": "R50", "sleeper": "timber", "traffic": "60 Mt/year", "track": "jointed", "V": "110 km/h"}
    checks = normcalc.load("track-speed", editions="track-strength@tspt").run(case).record["checks"]
    assert checks["summer.rail_foot_traffic"]["verdict"] == "fail"


def test_a_given_edge_factor_lifts_the_floor_of_the_radius(speed):
    sharp = SECTION | {"track": "jointed", "R": "250 m", "cant": "100 mm"}
    with pytest.raises(normcalc.Error, match="Give `f`"):
        speed.run(sharp)
    assert speed.limit(sharp | {"f": 1.6}, "V").value.magnitude == pytest.approx(65.22)  # 3.6*sqrt(250*1.3129)


def test_the_strength_of_track_alone_names_the_pack_for_speeds():
    shunter = ["--set", "vehicle=ChME3", "--set", "R=300 m", "--set", "V=200 km/h"]
    summary = cli("run", ROOT / "examples" / "track-strength.yaml", *shunter).stdout
    assert "PASS" in summary
    assert "track-speed" in summary


def test_a_vehicle_and_a_station_are_added_in_tables_alone(tmp_path, monkeypatch, speed):
    expected = speed.run(SECTION | {"vehicle": "VL80"})["t_fasten_max"]
    for folder in ("formulas", "tables"):
        shutil.copytree(ROOT / folder / "track", tmp_path / folder / "track")
    twins = {"VL80": "DE1", "ВЛ80": "ДЕ1", "Kyiv": "Fastiv", "Київ": "Фастів"}
    for name in ("vehicles", "vehicle-axles", "edge-factor", "vehicle-speeds", "climate"):
        path = tmp_path / "tables" / "track" / f"{name}.csv"
        lines = path.read_text("utf-8").splitlines(keepends=True)
        added = "".join(line for line in lines if line.startswith(("VL80,", "Kyiv,")))
        for old, new in twins.items():
            added = added.replace(old, new)
        path.write_text("".join(lines) + added, "utf-8")
    monkeypatch.setattr("normcalc.packs.library.folders.shipped_root", lambda: tmp_path)
    case = SECTION | {"vehicle": "ДЕ1", "station": "Фастів", "t_max": None, "t_min": None}
    assert normcalc.load("track-speed").run(case)["t_fasten_max"] == expected
    fleet = case | {"vehicle": None, "vehicles": ["DE1"]}
    assert normcalc.load("track-welded").run(fleet)["t_fasten_max"].magnitude == pytest.approx(expected.magnitude)
