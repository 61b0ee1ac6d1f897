import math

import pytest

import normcalc
from support import formula_pack, write_pack


def root_pack(library, equation, between):
    return normcalc.load(write_pack(library, f"quantities:\n  x:\n    solve: {equation}\n    between: {between}"))


@pytest.mark.parametrize(
    ("equation", "between", "expected"),
    [
        ("sin(x) == x*cos(x)", [4.4, 4.6], 4.493409457909064),
        ("x**2 + x == 12", [0, 9], 3),
        ("x**3 == 0", [-1, 2], 0),
        ("x == 1", [1, 2], 1),
        ("sin(x) == 0", "[2, pi]", math.pi),
        ("1e-30*(x - 1.3) == 0", [0, 2], 1.3),
        ("exp(50*x) == 2", [0, 10], math.log(2) / 50),
    ],
)
def test_root(tmp_path, equation, between, expected):
    assert root_pack(tmp_path, equation, between).run()["x"].magnitude == pytest.approx(expected, rel=1e-13, abs=1e-14)


@pytest.mark.parametrize(
    ("equation", "between", "words"),
    [
        ("tan(x) == x", [1, 2], "pole"),
        ("1/x == 0", [-1, 1], "pole"),
        ("(1 if x > 0.3 else -1) == 0", [0, 1], "steps across zero"),
        ("x - 0.3 + (0.001 if x > 0.3 else -0.001) == 0", [0, 1], "steps across zero"),
        ("x**2 + x == 12", [-9, 9], "several roots.* -4, 3"),
        ("(x - 1)*(x - 2)*(x - 3) == 0", [0, 4.1], "several roots"),
        ("(x - 1.1)*(x - 1.101)*(x - 7) == 0", [0, 10], "several roots"),
        ("(x - 1.1)*(x - 1.11)*(x - 1.12) == 0", [0, 10], "several roots"),
        ("x**2 == -1", [-1, 2], "no sign change"),
        ("x == 1", [2, 0], "empty"),
    ],
)
def test_what_is_not_one_root_is_refused(tmp_path, equation, between, words):
    with pytest.raises(normcalc.Error, match=words):
        root_pack(tmp_path, equation, between).run()


THROUGH = """
    inputs: {A: {unit: m^2}}
    quantities:
      area: {expr: pi*r**2, unit: cm^2, status: estimate}
      r:
        solve: area == A
        between: [1, 1e4]
        unit: mm
        status: printed
"""


def test_a_root_through_another_quantity_is_recorded(tmp_path):
    values = normcalc.load(write_pack(tmp_path, THROUGH)).run({"A": "2 m^2"}, ["area"]).record["values"]
    assert values["r"]["value"] == pytest.approx(1000 * math.sqrt(2 / math.pi), rel=1e-14)
    assert values["r"]["solver"]["bracket"] == [1, 10000]
    assert values["r"]["solver"]["iterations"] > 0
    assert abs(values["r"]["solver"]["residual"]) < 1e-14
    assert values["r"]["rests_on"] == {"estimate": ["area"]}


def test_the_units_of_an_equation_are_proved(tmp_path):
    with pytest.raises(normcalc.Error, match="cannot equate a length and an area"):
        normcalc.load(write_pack(tmp_path, THROUGH.replace("area == A", "r == A")))


@pytest.mark.parametrize(
    ("expr", "expected"),
    [
        ("integral(sin(t), t, 0, pi)", 2),
        ("integral(cos(t), t, 0, pi)", 0),
        ("integral(t, t, 1, 0)", -0.5),
        ("integral(exp(-t**2), t, -inf, inf)", math.sqrt(math.pi)),
        ("integral(t**3/(exp(t) - 1), t, 0, inf)", math.pi**4 / 15),
        ("integral(1/sqrt(t), t, 0, 1)", 2),
        ("integral(abs(t - 0.3), t, 0, 1)", 0.29),
        ("integral(1 if t < 0.3 else 2, t, 0, 1)", 1.7),
        ("integral(1 if t < 0.3 else 2, t, 0, 0.3, 5, 1)", 1.7),
        ("integral(integral(s*t, s, 0, t), t, 0, 1)", 1 / 8),
    ],
)
def test_integral(tmp_path, expr, expected):
    assert formula_pack(tmp_path, expr).run()["y"].magnitude == pytest.approx(expected, abs=1e-9)


@pytest.mark.parametrize(
    "expr", ["1/t, t, 0, 1", "1/t, t, -1, 1", "1/t, t, 1, inf", "sqrt(t), t, -1, 1", "sin(t), t, 0, inf"]
)
def test_an_integral_with_no_value_is_refused(tmp_path, expr):
    with pytest.raises(normcalc.Error, match=r"converge|negative|zero"):
        formula_pack(tmp_path, f"integral({expr})").run()


def test_an_integral_has_units(tmp_path):
    pack = formula_pack(tmp_path, "integral(w*x, x, 0, L)", "kN*m", w="kN/m", L="m")
    assert pack.run({"w": "2 kN/m", "L": "300 cm"})["y"].magnitude == pytest.approx(9)
