"""US customary units. Conversion factors are those of NIST Special Publication 811, appendix B."""

import io

import openpyxl
import pint
import pytest

import normcalc
from normcalc.units.unit import read_unit
from support import cli, formula_pack, write_pack


@pytest.mark.parametrize(
    ("unit", "in_si"),
    [
        ("psf", 47.88026),
        ("ksf", 47880.26),
        ("plf", 14.59390),
        ("klf", 14593.90),
        ("pcf", 16.01846 * 9.80665),
        ("kcf", 16018.46 * 9.80665),
        ("gal", 3.785412e-3),
        ("gpm", 6.309020e-5),
        ("cfs", 2.831685e-2),
        ("acre", 43560 * 0.3048**2),
        ("ha", 1e4),
        ("hp", 745.6999),
        ("Btu", 1055.056),
        ("kWh", 3.6e6),
        ("mil", 2.54e-5),
        ("1/degF", 1.8),
        ("kip-ft", 1355.818),
    ],
)
def test_size(unit, in_si):
    assert read_unit(unit).to_si(1.0) == pytest.approx(in_si, rel=5e-7)


def test_results_mix_with_the_callers_quantities(tmp_path):
    pack = formula_pack(tmp_path, "p*A", "kip", p="psf", A="acre")
    result = pack.run({"p": "100 psf", "A": "1 acre"})
    assert (result["y"].m, result["p"].m, result["A"].m_as("ft^2")) == pytest.approx((4356, 100, 43560), rel=1e-12)
    survey_acre = pack.run({"p": "100 psf", "A": pint.Quantity(1, "acre")})["A"]
    assert survey_acre.m_as("m^2") == pytest.approx(4046.8726, rel=1e-7)


FAHRENHEIT = """
    inputs:
      t: {unit: degF, range: [-40, 120]}
      dt: {unit: delta_degF, default: 18}
    tables:
      strength: {file: strength.csv, keys: {t: linear}}
    quantities:
      warmer: {expr: t + dt, unit: degF}
      celsius: {expr: t, unit: degC}
      above_frost: {expr: "t - 32[degF]", unit: delta_degF}
      strain: {expr: "6.5e-6[1/degF]*(warmer - 10[degC])"}
      fitted: {expr: 2*t + 1, empirical: {t: degF}, unit: degF}
      middle: {expr: "mean([t, 100[degC]])", unit: degF}
      onset: {lookup: strength, unit: degC}
    checks:
      mild: {expr: "warmer <= 90[degF]"}
"""
AT_68 = {"warmer": 86, "celsius": 20, "above_frost": 36, "strain": 2.34e-4, "fitted": 137, "middle": 140, "onset": 50}


@pytest.fixture(scope="module")
def fahrenheit(tmp_path_factory):
    return write_pack(tmp_path_factory.mktemp("us"), FAHRENHEIT, strength="t [degF],onset [°F]\n0,54\n100,154\n")


@pytest.mark.parametrize("typed", [{"t": "68 degF"}, {"t": "68 °F", "dt": "18 °F"}, {"t": "20 °C", "dt": "10 K"}])
def test_fahrenheit(fahrenheit, typed):
    result = normcalc.load(fahrenheit).run(typed)
    assert {name: result[name].m for name in AT_68} == pytest.approx(AT_68)


def test_below_absolute_zero_in_fahrenheit(tmp_path):
    pack = formula_pack(tmp_path, "t", "degC", t="degC")
    assert pack.run({"t": "-400 degF"})["y"].m == pytest.approx(-240)
    with pytest.raises(normcalc.Error, match="absolute zero"):
        pack.run({"t": "-460 degF"})


def test_fahrenheit_stays_live_in_a_workbook(fahrenheit, tmp_path):
    assert cli("run", fahrenheit, "--set", "t=68 degF", "-o", tmp_path / "sheet.xlsx").exit_code == 0
    data = (tmp_path / "sheet.xlsx").read_bytes()
    formulas, values = (openpyxl.load_workbook(io.BytesIO(data), data_only=only) for only in (False, True))
    for name, expected in AT_68.items():
        ((sheet, address),) = formulas.defined_names[name].destinations
        assert formulas[sheet][address].data_type == "f"
        assert values[sheet][address].value == pytest.approx(expected)


@pytest.mark.parametrize("typed", ["4 mile_", "4 Mm", "4 decameter", "4 milliliter", "4 nm", "4 psig", "4 k"])
def test_a_hint_offers_no_unit_of_another_size(tmp_path, typed):
    with pytest.raises(normcalc.Error) as refusal:
        formula_pack(tmp_path, "x", "m", x="m").run({"x": typed})
    assert "Did you mean" not in str(refusal.value)


@pytest.mark.parametrize(
    ("typed", "meant"), [("mpa", "MPa"), ("KN", "kN"), ("MM", "mm"), ("kilometres", "kilometre"), ("МРа", "MPa")]
)
def test_a_hint_mends_the_spelling(typed, meant):
    with pytest.raises(normcalc.Error, match=f"Did you mean `{meant}`"):
        read_unit(typed)
