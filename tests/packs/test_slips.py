"""Bare numbers beside degrees and per cent."""

import re

import pytest

import normcalc
from support import cli, formula_pack, write_pack

CASE = {"phi": "30 deg", "RH": "70 %"}


def value(library, expr, unit=""):
    return formula_pack(library, expr, unit, phi="deg", RH="%").run(CASE)["y"]


@pytest.mark.parametrize(
    ("wrong", "right", "expected"),
    [
        ("tan(45 + phi/2)**2", "tan(45[deg] + phi/2)**2", 3),
        ("phi <= 25", "phi <= 25[deg]", False),
        ("abs(2*phi) > 50", "abs(2*phi) > 50[deg]", True),
        ("sin(min(phi, 0.5))*0", "sin(min(phi, 0.5[deg]))*0", 0),
        ("any(a > 20 for a in [phi])", "any(a > 20[deg] for a in [phi])", True),
        ("1 - RH/100", "1 - RH", 0.3),
        ("1 - 0.01*5*RH", "1 - 5*RH", -2.5),
        ("RH < 60", "RH < 60[%]", False),
        ("100 - RH", "100[%] - RH", 0.3),
    ],
)
def test_a_slip_is_refused_with_its_right_spelling(tmp_path, wrong, right, expected):
    with pytest.raises(normcalc.Error, match=re.escape(f"Write `{right}`")):
        value(tmp_path, wrong)
    assert float(value(tmp_path, right)) == pytest.approx(float(expected))


@pytest.mark.parametrize(
    ("expr", "expected"),
    [
        ("tan(pi/4 + phi/2)**2", 3),
        ("phi >= 0", True),
        ("phi*180/pi <= 25", False),
        ("phi/1[deg] + 5", 35),
        ("100*RH > 60", True),
        ("RH <= 0.8", True),
        ("(1 + RH) < 2", True),
        ("phi - sin(phi) < 0.1", True),
    ],
)
def test_what_is_no_slip(tmp_path, expr, expected):
    assert float(value(tmp_path, expr)) == pytest.approx(float(expected))


def test_a_slip_in_a_function_and_in_a_heading(tmp_path):
    body = """
    inputs: {phi: {unit: deg}}
    functions: {K(a): {expr: tan(45 + a/2)**2}}
    tables: {rows: {file: rows.csv, keys: {phi: linear}}}
    quantities: {K_p: {expr: K(phi)}, k: {lookup: rows}, limit: {unit: deg, expr: 25}}
    """
    path = write_pack(tmp_path, body, rows="phi,k\n0,1\n40,5")
    refusal = cli("run", path, "--set", "phi=30 deg")
    assert refusal.exit_code == 2
    for right in ("`tan(45[deg] + a/2)**2`", "`phi [deg]`", "`25[deg]`"):
        assert right in refusal.stderr
        assert right in cli("check", path).stderr
    assert cli("show", path).exit_code == cli("diff", path, path).exit_code == 0


def test_degrees_for_kelvins_are_a_difference_and_the_output_says_so(tmp_path):
    path, cases = (
        write_pack(tmp_path, "inputs: {T: {unit: K}}\nquantities: {y: {unit: K, expr: T}}"),
        tmp_path / "in.csv",
    )
    assert "35 °C as 35 K" in " ".join(cli("run", path, "--set", "T=35 degC").stdout.split())
    assert "difference" not in cli("run", path, "--set", "T=35 K").stdout
    cases.write_text("T [°C]\n35\n")
    assert "taken as a difference" in cli("batch", path, cases).stderr
