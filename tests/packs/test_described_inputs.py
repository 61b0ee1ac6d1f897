"""A pack tells a program, and a notebook, what it asks for."""

import math
from xml.etree import ElementTree

import pytest

import normcalc
from support import write_pack

PACK = """
    title: "<script>alert(1)</script> & co"
    description: "From $5 to $6 <b>each</b>"
    inputs:
      V: {title: "<i>Speed</i>", unit: km/h, range: "(0, 200]"}
      t: {unit: degC, range: [-40, inf], default: 20 degC}
      grade: {choices: [mild, hard], default: mild}
      d: {unit: mm, choices: [16, 20], default: 20 mm}
      R: {unit: m, optional: true, named: {straight: inf}}
      loads:
        type: table
        columns:
          P: {title: Force, unit: kN, range: [0, inf]}
          factor: {default: 1}
    quantities:
      total: {title: Sum, expr: sum(loads.P * loads.factor), unit: kN}
    checks:
      slow: {expr: "V < 100[km/h]"}
"""


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    return normcalc.load(write_pack(tmp_path_factory.mktemp("library"), PACK))


def test_an_input_is_read_by_attribute_or_by_key(pack):
    speed = pack.inputs["V"]
    assert list(pack.inputs) == ["V", "t", "grade", "d", "R", "loads"]
    assert (speed.title, speed.unit, speed.range, speed.choices) == ("<i>Speed</i>", "km/h", (0, 200), ())
    assert (speed["unit"], speed["default"], dict(speed)["optional"]) == ("km/h", None, False)
    assert "above 0 km/h and at most 200 km/h" in speed.accepts
    with pytest.raises(KeyError):
        speed["units"]


def test_ranges_choices_and_defaults_are_as_declared(pack):
    inputs = pack.inputs
    assert (inputs["t"].range, inputs["t"].default, inputs["t"].optional) == ((-40, math.inf), "20 degC", True)
    assert (inputs["grade"].choices, inputs["grade"].default) == (("mild", "hard"), "mild")
    assert (inputs["d"].choices, inputs["d"].default) == (("16 mm", "20 mm"), "20 mm")
    assert (inputs["R"].range, inputs["R"].named, inputs["R"].optional) == (None, ("straight",), True)


def test_a_table_describes_its_columns(pack):
    force, factor = pack.inputs["loads"].columns.values()
    assert (force.name, force.title, force.unit, force.range, force.optional) == (
        "P",
        "Force",
        "kN",
        (0, math.inf),
        False,
    )
    assert (factor.default, factor.optional) == ("1", True)


def test_a_notebook_shows_the_packs_text_as_text(pack):
    page = ElementTree.fromstring(pack._repr_html_())
    assert {"script", "b", "i"}.isdisjoint(element.tag for element in page.iter())
    assert page.findtext("h3").startswith("<script>alert(1)</script> & co")
    assert page.findtext("p") == "From $5 to $6 <b>each</b>"
    rows = [[cell.text for cell in row] for row in page.iter("tr")]
    assert ["V", "<i>Speed</i>", "km/h; above 0 km/h and at most 200 km/h"] in rows
    assert ["total", "Sum", "kN"] in rows
    assert rows[-1][0] == "slow"
