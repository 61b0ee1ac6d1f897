"""Limits that are rounded to a step, alone and in a batch."""

import pandas as pd
import pytest

import normcalc
from support import cli, write_pack


def pack_with(folder, check, x="{unit: m, range: [0, 10]}"):
    body = f"inputs:\n  x: {x}\n  spare: {{optional: true}}\nchecks:\n  c: {{expr: '{check}'}}\n"
    return normcalc.load(write_pack(folder, body))


def both_ways(pack, step):
    """The limit of one case, once a batch has been seen to agree with it."""
    limit = pack.limit({}, "x", step=step)
    row = pack.batch(pd.DataFrame({"spare": [1]}), limit="x", step=step).iloc[0]
    stepped, unrounded = row.filter(like="x limit")
    assert (None if pd.isna(stepped) else stepped) == getattr(limit.value, "magnitude", None)
    assert unrounded == limit.unrounded.magnitude
    assert row["verdict"] == limit.result.verdict
    assert row["limit kind"].startswith(limit.finding)
    return limit


@pytest.mark.parametrize(
    ("check", "step", "value", "unrounded"),
    [
        ("x*x <= 2[m^2]", "0.25 m", 1.25, 1.414),
        ("x*x >= 2[m^2]", "0.25 m", 1.5, 1.415),
        ("x*x <= 2[m^2]", "0.1 mm", 1.4142, 1.414),
        ("x <= 0.3[m]", "10 cm", 0.3, 0.3),
        ("x >= 0.7[m]", "10 cm", 0.7, 0.7),
        ("x < 3[m]", "0.5 m", 2.5, 2.999),
        ("x > 3[m]", "0.5 m", 3.5, 3.001),
        ("x <= 3.14159[m]", "0.01 mm", 3.14159, 3.141),
        ("x <= 1[m]", "1 ft", 0.9144, 1),
        ("x <= 11[m]", "3 m", 9, 10),
    ],
)
def test_the_limit_is_the_nearest_multiple_that_passes(tmp_path, check, step, value, unrounded):
    limit = both_ways(pack_with(tmp_path, check), step)
    assert (limit.value.magnitude, limit.unrounded.magnitude) == (value, unrounded)
    assert (limit.result["x"].magnitude, limit.result.verdict) == (value, "pass")


@pytest.mark.parametrize(
    ("unit", "bound", "value"),
    [("degC", "<= -12", -15), ("degC", ">= -12", -10), ("degF", "<= 12", 10), ("degF", ">= 12", 15)],
)
def test_the_safe_side_of_a_temperature_below_freezing(tmp_path, unit, bound, value):
    pack = pack_with(tmp_path, f"x {bound}[{unit}]", f"{{unit: {unit}, range: [-40, 40]}}")
    assert both_ways(pack, f"5 {unit}").value.magnitude == value


@pytest.mark.parametrize(
    ("gap", "step", "value"),
    [(7.02, "0.39 m", 6.63), (3.12, "0.39 m", 2.73), (7.13, "0.01 m", 7.12)],
    ids=["at the limit", "far below it", "too many multiples to scan"],
)
def test_a_multiple_in_a_gap_too_narrow_for_the_scan(tmp_path, gap, step, value):
    pack = pack_with(tmp_path, f"x <= 7.135[m] and abs(x - {gap}[m]) > 1[mm]")
    assert pack.limit({}, "x").value.magnitude == 7.135
    limit = both_ways(pack, step)
    assert limit.value.magnitude == value
    assert limit.result.record["limit"]["has_gaps"]


def test_a_passing_stretch_that_holds_no_multiple(tmp_path):
    limit = both_ways(pack_with(tmp_path, "abs(x - 4.5[m]) <= 0.2[m]"), "1 m")
    assert (limit.finding, limit.value, limit.result.verdict) == ("none", None, "fail")
    said = cli("limit", tmp_path / "formulas" / "demo.yaml", "--vary", "x", "--step", "1 m")
    assert said.exit_code == 1
    assert "No multiple of 1 m passes" in said.stdout


def test_a_multiple_outside_the_range_is_no_limit(tmp_path):
    limit = both_ways(pack_with(tmp_path, "x <= 3[m]", "{unit: m, range: [1, 10]}"), "5 m")
    assert (limit.finding, limit.unrounded.magnitude, limit.result["x"].magnitude) == ("none", 3, 5)


@pytest.mark.parametrize(
    ("vary", "step", "reason"),
    [
        ("x", "5", "needs a unit"),
        ("x", "5 kg", "is due"),
        ("x", "0 m", "above zero"),
        ("x", "-1 m", "above zero"),
        ("x", "1e-15 m", "finer than"),
        ("x=1..2 m", "3 m", "no multiple"),
    ],
)
def test_a_step_that_cannot_be_used(tmp_path, vary, step, reason):
    with pytest.raises(normcalc.Error, match=reason):
        pack_with(tmp_path, "x <= 3[m]").limit({}, vary, step=step)


def test_a_step_needs_a_limit(tmp_path):
    with pytest.raises(normcalc.Error, match="no limit is asked for"):
        pack_with(tmp_path, "x <= 3[m]").batch(pd.DataFrame({"x [m]": [1]}), step="1 m")


def test_a_sheet_at_a_stepped_limit_verifies(tmp_path):
    pack_with(tmp_path, "x*x <= 2[m^2]").limit({}, "x", step="25 cm").result.save(tmp_path / "limit.html")
    assert "multiple of 0.25" in (tmp_path / "limit.html").read_text("utf-8")
    assert cli("verify", tmp_path / "limit.html").exit_code == 0
