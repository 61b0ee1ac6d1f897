"""Seeded properties: units change no result, and what is printed means what was computed."""

import math
import re

import pint
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from normcalc.expressions.printing import to_text
from support import WAGON, formula_pack, parse_text

SEEDED = settings(derandomize=True, database=None, deadline=None, max_examples=100)
INPUTS = {
    "V": (st.floats(1, 200), ["km/h", "m/s", "mph", "ft/s"]),
    "wear": (st.sampled_from([0, 6, 9]) | st.floats(0.01, 9), ["mm", "cm", "m", "in"]),
    "R": (st.sampled_from([300, 600, 1000]) | st.floats(300, 5000), ["m", "km", "ft", "mm"]),
    "h": (st.floats(0.2, 1.5), ["m", "cm", "mm", "in"]),
    "P_st": (st.floats(40, 150), ["kN", "N", "MN", "kgf", "lbf"]),
    "U": (st.floats(20, 200), ["MPa", "kPa", "kgf/cm^2", "N/mm^2", "psi"]),
    "traffic": (st.sampled_from([10, 25, 50, 80]) | st.floats(1, 120), ["Mt/year", "t/year", "kg/year"]),
}
FORMULAS = st.recursive(
    st.sampled_from(["a", "b", "c", "2", "0.5", "1.5e-3"]),
    lambda parts: (
        st.tuples(parts, st.sampled_from(["+", "-", "*", "/", "**"]), parts).map(lambda p: f"({p[0]} {p[1]} {p[2]})")
        | st.tuples(st.sampled_from(["-", "sin", "abs"]), parts).map(lambda p: f"({p[0]}({p[1]}))")
        | st.tuples(parts, parts, parts).map(lambda p: f"({p[0]} if {p[1]} < 0.71 else {p[2]})")
    ),
    max_leaves=8,
)
NAMES = {"a": 1.7, "b": -3.0, "c": 0.3}


@SEEDED
@given(st.data())
def test_the_units_of_the_inputs_change_no_result(strength, data):
    plain, other = dict(WAGON), dict(WAGON)
    for name, (amounts, units) in INPUTS.items():
        amount, unit = data.draw(amounts), data.draw(st.sampled_from(units))
        plain[name] = f"{amount!r} {units[0]}"
        other[name] = f"{pint.Quantity(float(amount), units[0]).m_as(unit)!r} {unit}"
    first, second = strength.run(plain), strength.run(other)
    assert first.verdict == second.verdict
    for name in ("P_dyn", "sigma_head", "sigma_subgrade", "sigma_ballast_allow", "y"):
        assert second[name].magnitude == pytest.approx(first[name].magnitude, rel=1e-12)


def by_python(text):
    return eval(text, {"sin": math.sin} | NAMES)


@SEEDED
@given(FORMULAS)
def test_a_printed_formula_parses_back_to_the_same_value(tmp_path_factory, formula):
    """Python is the judge: of the bracketed original, of the printed formula, and of the working with its numbers."""
    try:
        expected = float(by_python(formula))
        assume(abs(expected) < 1e6 and "**" not in re.sub(r"\*\*", "", formula, count=1))
    except (ArithmeticError, TypeError):
        assume(False)
    printed = to_text(parse_text(formula))
    assert by_python(printed) == pytest.approx(expected, rel=1e-12)
    assert to_text(parse_text(printed)) == printed
    try:
        pack = formula_pack(tmp_path_factory.mktemp("pack"), printed, a="", b="", c="")
        entry = pack.run(NAMES).record["values"]["y"]
    except Exception as error:
        # Python goes on with a complex number, and `abs` makes it real again.
        assert "root of a negative number" in str(error)
        return
    for value in (entry["value"], *map(by_python, entry.get("working", ()))):
        assert value == pytest.approx(expected, rel=1e-7, abs=1e-9)
