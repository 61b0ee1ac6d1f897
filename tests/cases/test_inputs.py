from fractions import Fraction

import pint
import pytest

import normcalc
from normcalc.units.dimension import BASES
from normcalc.units.known_units import DIFFERENCES, ENTRIES
from normcalc.units.typed import for_pint
from normcalc.units.unit import read_unit
from support import WAGON, formula_pack, write_pack


@pytest.mark.parametrize(
    ("typed", "unit", "expected"),
    [
        ("1,5 m", "m", 1.5),
        ("0,500 m", "m", 0.5),
        ("1 500 kN", "kN", 1500),
        ("1\u00a0500,25 kN", "kN", 1500.25),
        ("1,500.25 kN", "kN", 1500.25),
        ("25 kNm", "N*m", 25000),
        ("2100 kgf/cm2", "MPa", 205.93965),
        ("1 tf", "kN", 9.80665),
        ("3540 cm⁴", "m^4", 3.54e-5),
        ("115 кН", "N", 115000),
        ("80 км/год", "km/h", 80),
        ("72km/h", "m/s", 20),
        ("−32 °C", "degC", -32),
        ("10 degC", "K", 10),
        ("1840 1/km", "1/m", 1.84),
        ("1840 шт/км", "1/m", 1.84),
        ("30 млн т/рік", "Mt/year", 30),
        ("30 млн. т брутто за рік", "Mt/year", 30),
        ("30 млн ткм брутто/км на рік", "Mt/year", 30),
        ("5 %", "", 0.05),
        ("60 rpm", "rad/s", 6.283185307179586),
        (pint.Quantity(20, "m/s"), "km/h", 72),
        (pint.Quantity(1, "furlong"), "m", 201.1684023368),
        (pint.Quantity(212, "degF"), "degC", 100),
        (pint.Quantity(5, "delta_degC"), "K", 5),
    ],
    ids=str,
)
def test_typed_value(tmp_path, typed, unit, expected):
    assert formula_pack(tmp_path, "x", unit, x=unit).run({"x": typed})["y"].magnitude == pytest.approx(
        expected, rel=1e-12
    )


@pytest.mark.parametrize(
    ("typed", "unit", "words"),
    [
        ("1,500 kN", "kN", "ambiguous: it may mean 1.5 or 1500"),
        ("2 1/2 m", "mm", "one decimal number"),
        ("1 5 m", "m", "one decimal number"),
        ("1 ton", "kN", "ambiguous"),
        ("5 kg", "kN", "kgf"),
        ("30 deg", "", "angle"),
        ("60 rpm", "Hz", "angle"),
        ("6 rad/s", "Hz", "angle"),
        ("300 K", "degC", "difference"),
        ("80", "km/h", "needs a unit"),
        (80, "km/h", "needs a unit"),
        ("80 kN", "km/h", "is a force, but a speed"),
        ("nan m", "m", "not a number"),
        ("1e999 m", "m", "too large"),
        ("5 mtr", "m", "unknown unit"),
        ("5 kg/m*s", "kg*s/m", "ambiguous"),
        ("[1, 2] m", "m", "not a number"),
    ],
)
def test_refused_value(tmp_path, typed, unit, words):
    with pytest.raises(normcalc.Error, match=words):
        formula_pack(tmp_path, "x", unit, x=unit).run({"x": typed})


@pytest.mark.parametrize(
    "entry", [entry for entry in ENTRIES if entry.name not in DIFFERENCES], ids=lambda entry: entry.name
)
def test_each_unit_means_what_it_does_in_pint(entry):
    assert float(read_unit(entry.name).factor) == pytest.approx(
        pint.Quantity(*for_pint(1, read_unit(entry.name))).to_base_units().m, rel=1e-14
    )


def test_each_definition_is_worked_out_exactly_as_pint_does():
    registry = pint.UnitRegistry(None, non_int_type=Fraction)
    registry.load_definitions([f"{entry.name} = {entry.definition}" for entry in ENTRIES])
    for entry in ENTRIES:
        ours, theirs = read_unit(entry.name), registry.Unit(registry.UnitsContainer({entry.name: 1}))
        assert ours.factor == registry.get_root_units(theirs)[0]
        assert (*ours.dimension.exponents, ours.angle) == tuple(theirs.dimensionality[b] for b in (*BASES, "[angle]"))


@pytest.mark.parametrize(
    ("name", "typed", "meant"), [("rail", "Р65", "R65"), ("rail", "r65", "R65"), ("vehicle", "ВЛ80", "VL80")]
)
def test_choice_spellings(strength, name, typed, meant):
    assert strength.run(WAGON | {name: typed})[name] == meant


@pytest.mark.parametrize(
    "typed", ["[0, 1.85] m", "[0 m, 185 cm]", "[0; 1,85] m", ["0 m", "1.85 m"], pint.Quantity([0, 1850], "mm")], ids=str
)
def test_list_spellings(strength, typed):
    assert list(strength.run({"axles": typed}, ["axles"])["axles"].m_as("m")) == [0, 1.85]


def test_commas_that_could_be_decimal_are_refused_in_a_list(strength):
    with pytest.raises(normcalc.Error, match="ambiguous"):
        strength.run({"axles": "[0, 1,85] m"}, ["axles"])


def test_all_missing_inputs_are_reported_together(strength):
    with pytest.raises(normcalc.Error, match="missing inputs: V, rail, h, traffic"):
        strength.run(WAGON | dict.fromkeys(["V", "rail", "h", "traffic"]))


def test_an_unlisted_vehicle_is_told_what_to_give(strength):
    with pytest.raises(normcalc.Error, match="or give f instead"):
        strength.run({"M": "20 kN*m", "rail": "R65", "R": "straight"}, ["sigma_foot"])


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"V": "201 km/h"}, "V: 201 km/h is out of range"),
        ({"h": "150 mm"}, "must be above 0.15 m"),
        ({"density": "1700 1/km"}, "not one of 1600"),
        ({"q": "120 kN"}, "q = 120 kN, P_st = 110 kN"),
        ({"rail": "R66"}, "Did you mean `R65`"),
        ({"speed": "1 km/h"}, "no input or quantity `speed`"),
    ],
)
def test_validity_holds_even_for_other_results(strength, change, words):
    with pytest.raises(normcalc.Error, match=words):
        strength.run(WAGON | change, ["E"])


def test_a_construction_with_no_row_names_what_to_give(strength):
    with pytest.raises(normcalc.Error, match=r"no row for .*density = 1680") as refusal:
        strength.run(WAGON | {"density": "1680 1/km"})
    assert all(f"`{name}`" in str(refusal.value) for name in ("U_summer", "omega", "Omega", "b"))


ABSENCE = """
    inputs: {x: , limit: {optional: true}}
    quantities:
      margin: {expr: limit - x}
      inverse: {expr: 1/x, applies_if: x != 0}
    checks:
      small: {expr: x <= limit}
      positive: {expr: x > 0, severity: warn}
      large: {expr: x < 100, applies_if: x > 50}
"""


@pytest.mark.parametrize(
    ("inputs", "verdict", "checks"),
    [
        ({"x": 0}, "not_assessed", {"small": "not_assessed", "positive": "warn"}),
        ({"x": 0, "limit": 1}, "pass", {"small": "pass", "positive": "warn"}),
        ({"x": 200}, "fail", {"small": "not_assessed", "positive": "pass", "large": "fail"}),
    ],
)
def test_verdicts(tmp_path, inputs, verdict, checks):
    result = normcalc.load(write_pack(tmp_path, ABSENCE)).run(inputs)
    assert (result.verdict, {name: check["verdict"] for name, check in result.checks.items()}) == (verdict, checks)


def test_absence_spreads_with_its_reason(tmp_path):
    values = normcalc.load(write_pack(tmp_path, ABSENCE)).run({"x": 0}).record["values"]
    assert (values["margin"]["value"], values["margin"]["reason"]) == (None, "`limit` was not given")
    assert (values["inverse"]["value"], values["inverse"]["reason"]) == (None, "`inverse` applies only if `x != 0`")


def test_some_results_alone_never_pass(strength):
    assert strength.run(WAGON, ["rail_foot"]).verdict == "not_assessed"


SECTIONS = """
    inputs:
      parts:
        type: table
        columns: {L: {unit: m, range: "(0, inf)"}, share: {default: 1}, mode: {type: list, optional: true}}
    quantities:
      total: {expr: sum(parts.L*parts.share), unit: m}
      second: {expr: "sum(parts.mode[1])"}
"""


@pytest.mark.parametrize(
    "typed",
    [
        [{"L": "1 m"}, {"L": "250 cm", "share": 2}],
        [["L [cm]", "share"], [100, None], [250, 2]],
        [["1 m"], ["2.5 m", 2]],
        "L [m];share\n1;\n2,5;2\n",
    ],
    ids=str,
)
def test_table_input(tmp_path, typed):
    assert normcalc.load(write_pack(tmp_path, SECTIONS)).run({"parts": typed})["total"].m_as("m") == 6


def test_table_input_from_a_file_with_numbered_columns(tmp_path):
    (tmp_path / "parts.csv").write_text("L [m],mode_1,mode_2\n1,1,10\n2,2,20\n")
    result = normcalc.load(write_pack(tmp_path, SECTIONS)).run({"parts": tmp_path / "parts.csv"})
    assert result["second"].magnitude == 30


@pytest.mark.parametrize(
    ("typed", "words"),
    [([["1 m"], ["-1 m"]], "item 2: -1 m is out of range"), ("L [m],shares\n1,2\n", "Did you mean `share`")],
)
def test_faulty_table_input(tmp_path, typed, words):
    with pytest.raises(normcalc.Error, match=words):
        normcalc.load(write_pack(tmp_path, SECTIONS)).run({"parts": typed})


def test_a_fault_of_a_case_points_at_the_case(tmp_path):
    write_pack(tmp_path, "inputs: {a: {}, b: {}, c: {}}\nquantities: {d: {expr: a - b}, y: {expr: c + sqrt(d)}}")
    case = tmp_path / "case.yaml"
    case.write_text("pack: demo\ninputs:\n  c: 5\n  a: 1\n  b: 2\n")
    with pytest.raises(normcalc.Error, match=r"case.yaml:4:6: y: .*negative") as refusal:
        normcalc.load(case, library=tmp_path).run()
    assert [place.line for place, _ in refusal.value.marks] == [4, 5]
    with pytest.raises(normcalc.Error, match=r"^y: .*negative"):
        normcalc.load("demo", library=tmp_path).run({"a": 1, "b": 2, "c": 5})
