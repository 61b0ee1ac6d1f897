"""Limits of small packs, where the answer is known in closed form, and of the track."""

import json
import math

import pandas as pd
import pytest

import normcalc
from support import WAGON, cli, settings, write_pack


def pack_with(folder, checks, x="{unit: m, range: [0, 10]}", quantities=""):
    body = f"inputs:\n  x: {x}\n  spare: {{optional: true}}\n" + (f"quantities:\n  {quantities}\n" * bool(quantities))
    return normcalc.load(write_pack(folder, body + "checks:\n" + "".join(f"  {check}\n" for check in checks)))


@pytest.mark.parametrize(
    ("check", "finding", "value"),
    [
        ("x*x <= 2[m^2]", "highest", 1.414),
        ("x*x >= 2[m^2]", "lowest", 1.415),
        ("x <= 3[m]", "highest", 3),
        ("x < 3[m]", "highest", 2.999),
        ("x >= 0.0123456[m]", "lowest", 0.01235),
    ],
)
def test_the_limit_is_rounded_to_the_safe_side(tmp_path, check, finding, value):
    limit = pack_with(tmp_path, [f"c: {{expr: '{check}'}}"]).limit({}, "x")
    assert (limit.finding, limit.value.m_as("m"), limit.governing) == (finding, value, "c")
    assert limit.result.verdict == "pass"
    assert limit.result["x"].m_as("m") == value


def test_each_check_has_its_own_limit_and_only_deciding_ones_govern(tmp_path):
    checks = [
        "wide: {expr: 'x <= 7[m]'}",
        "tight: {expr: 'x <= 5[m]'}",
        "advice: {expr: 'x <= 1[m]', severity: warn}",
        "open: {expr: spare <= 1}",
    ]
    limit = pack_with(tmp_path, checks).limit({}, "x")
    assert (limit.value.magnitude, limit.governing) == (5, "tight")
    own = {name: value and value.magnitude for name, value in limit.checks.items()}
    assert own == {"wide": 7, "tight": 5, "advice": 1, "open": None}
    assert limit.result.verdict == "not_assessed"


def test_a_passing_stretch_beyond_a_gap_does_not_set_the_limit(tmp_path):
    path = write_pack(tmp_path, "inputs:\n  x: {range: [0, 10]}\nchecks:\n  c: {expr: sin(x) <= 0.5}")
    limit = normcalc.load(path).limit({}, "x")
    ends = [end.magnitude for stretch in limit.passing for end in stretch]
    assert ends == pytest.approx([0, math.pi / 6, 5 * math.pi / 6, 13 * math.pi / 6, 17 * math.pi / 6, 10], abs=1e-3)
    assert limit.value.magnitude == 0.5235
    assert "gaps" in cli("limit", path, "--vary", "x").stdout


@pytest.mark.parametrize(("bound", "finding", "status"), [(11, "all", 0), (-1, "none", 1)])
def test_everything_or_nothing_passes(tmp_path, bound, finding, status):
    path = write_pack(tmp_path, f"inputs:\n  x: {{range: [0, 10]}}\nchecks:\n  c: {{expr: x <= {bound}}}")
    outcome = cli("limit", path, "--vary", "x", "--json")
    assert (json.loads(outcome.stdout)["limit"]["finding"], outcome.exit_code) == (finding, status)


def test_a_window_between_two_points_of_the_scan_is_found(tmp_path):
    pack = pack_with(tmp_path, ["a: {expr: 'x >= 1.01[m]'}", "b: {expr: 'x <= 1.03[m]'}"])
    assert [end.magnitude for end in pack.limit({}, "x").passing[0]] == [1.01, 1.03]
    assert pack.batch(pd.DataFrame({"spare": [1]}), limit="x")["x limit [m]"][0] == 1.03


def test_a_short_range_of_counts_is_scanned_whole(tmp_path):
    pack = pack_with(tmp_path, ["c: {expr: 'mod(x, 7) != 0 or x < 500'}"], x="{type: integer, range: [1, 999]}")
    assert pack.limit({}, "x").value.magnitude == 503


def test_a_refused_point_does_not_pass(tmp_path):
    pack = pack_with(tmp_path, ["c: {expr: y <= 100}"], quantities="y: {expr: 'sqrt(4 - x/1[m])'}")
    limit = pack.limit({}, "x")
    assert (limit.finding, limit.value.magnitude, limit.governing) == ("highest", 4, None)
    assert "negative" in limit.result.record["limit"]["refused"]


def test_a_stated_range_in_another_unit(tmp_path):
    pack = pack_with(tmp_path, ["c: {expr: 'x <= 2.5[m]'}"], x="{unit: m}")
    assert pack.limit({}, "x=100..900 cm").value.m_as("m") == 2.5
    with pytest.raises(normcalc.Error, match="no range to scan"):
        pack.limit({}, "x")


def test_a_count_has_a_whole_limit(tmp_path):
    pack = pack_with(tmp_path, ["c: {expr: x*x >= 2000}"], x="{type: integer, range: [1, 1000]}")
    assert pack.limit({}, "x").value.magnitude == 45


@pytest.mark.parametrize(("name", "unit", "beyond"), [("V", "km/h", 0.1), ("h", "m", -1e-4), ("P_st", "kN", 0.1)])
def test_the_track_passes_at_its_limit_and_fails_one_digit_beyond(strength, name, unit, beyond):
    limit = strength.limit(WAGON, name)
    assert strength.run(WAGON | {name: limit.value}).verdict == "pass"
    failed = strength.run(WAGON | {name: f"{limit.value.m_as(unit) + beyond:.4f} {unit}"})
    assert failed.checks[limit.governing]["verdict"] == "fail"


def test_for_a_choice_the_passing_values_are_those_that_pass_alone(strength):
    case = WAGON | {"V": "120 km/h", "h": "0.35 m"}
    found = strength.limit(case, "vehicle")
    tried = found.result.record["limit"]["choices"]
    assert found.passing == [name for name in tried if strength.run(case | {"vehicle": name}).verdict == "pass"]
    assert 0 < len(found.passing) < len(tried)


def test_the_sheet_at_the_limit_has_its_plot_and_verifies(tmp_path):
    sheet = tmp_path / "limit.html"
    assert cli("limit", "track-strength", *settings(WAGON), "--vary", "V", "-o", sheet).exit_code == 0
    assert "Utilisation against" in sheet.read_text("utf-8")
    assert cli("verify", sheet).exit_code == 0
