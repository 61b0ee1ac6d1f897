"""Where the last digit of a unit conversion, or the radian being 1, would give a wrong answer."""

import pandas as pd
import pint
import pytest

import normcalc
from support import formula_pack


@pytest.mark.parametrize(
    ("length", "step", "rest"), [("6 m", "200 mm", 0), ("300 mm", "100 mm", 0), ("1 m", "3 dm", 100)]
)
def test_the_remainder_of_a_whole_multiple_is_zero(tmp_path, length, step, rest):
    pack = formula_pack(tmp_path, "mod(L, s)", "mm", L="m", s="mm")
    assert pack.run({"L": length, "s": step})["y"].magnitude == pytest.approx(rest)


def test_terms_that_cancel_leave_zero_alone_and_beside_a_bad_row(tmp_path):
    pack = formula_pack(tmp_path, "a*sqrt(k) - b - c", "mm", a="mm", b="mm", c="mm", k="")
    case = {"a": "300 mm", "b": "100 mm", "c": "200 mm"}
    assert pack.run(case | {"k": 1})["y"].magnitude == 0
    assert pack.batch(pd.DataFrame({"k": [1, -1]}), case)["y [mm]"][0] == 0


@pytest.mark.parametrize(
    ("expr", "unit"), [("n >= 1.25*f", ""), ("2*n", "Hz"), ("n - f", "rpm"), ("max(f/2, n)", "Hz")]
)
def test_turns_and_radians_do_not_mix(tmp_path, expr, unit):
    with pytest.raises(normcalc.Error, match="differ by a full turn"):
        formula_pack(tmp_path, expr, unit, n="rpm", f="Hz")


@pytest.mark.parametrize("expr", ["n/(2*pi)", "n/6.2832", "0.15915*n"])
def test_a_stated_turn_converts(tmp_path, expr):
    assert formula_pack(tmp_path, expr, "Hz", n="rpm").run({"n": "60 rpm"})["y"].m == pytest.approx(1, rel=1e-4)


def test_a_sine_of_a_bare_number_of_degrees(tmp_path):
    with pytest.raises(normcalc.Error, match="takes radians"):
        formula_pack(tmp_path, "sin(a)", "", "empirical: {a: deg}", a="deg")
    pack = formula_pack(tmp_path, "sin(a*pi/180)", "", "empirical: {a: deg}", a="deg")
    assert pack.run({"a": "30 deg"})["y"].m == pytest.approx(0.5)


def test_fahrenheit_is_a_temperature_and_never_a_difference(tmp_path):
    pack, warm = formula_pack(tmp_path, "t + dt", "degC", t="degC", dt="K"), pint.Quantity(50, "degF")
    assert pack.run({"t": warm, "dt": pint.Quantity(9, "delta_degF")})["y"].m == pytest.approx(15)
    with pytest.raises(normcalc.Error, match="delta_degF"):
        pack.run({"t": warm, "dt": warm})


def test_a_minus_belongs_to_a_number_in_fahrenheit(tmp_path):
    assert formula_pack(tmp_path, "max(t, -4[degF])", "degC", t="degC").run({"t": "-30 degC"})["y"].m == pytest.approx(
        -20
    )
