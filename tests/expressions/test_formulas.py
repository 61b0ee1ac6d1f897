import math

import pytest
import sympy

import normcalc
from normcalc.expressions.printing import to_text
from support import formula_pack, parse_text, write_pack


@pytest.mark.parametrize(
    ("expr", "unit", "inputs", "expected"),
    [
        ("E*I", "N*m^2", {"E": "210 GPa", "I": "3000 cm^4"}, 6.3e6),
        ("S + N + Q + beta + gamma + lambda", "", dict.fromkeys(["S", "N", "Q", "beta", "gamma", "lambda"], "2"), 12),
        ("a*b^2", "", {"a": "2", "b": "3"}, 18),
        ("-a^2 + 2^3^2", "", {"a": "3"}, 503),
        ("5[%]", "", {}, 0.05),
        ("1[in]", "mm", {}, 25.4),
        ("sqrt(a**2 + b**2)", "m", {"a": "3 m", "b": "4000 mm"}, 5),
        ("a/b + 2", "", {"a": "1 m", "b": "10 cm"}, 12),
        ("L**0.1*L**0.2/L**0.3", "", {"L": "7 m"}, 1),
        ("sin(x)", "", {"x": "30 deg"}, 0.5),
        ("alpha*(t_1 - t_0)", "", {"alpha": "1e-5 1/K", "t_1": "50 degC", "t_0": "20 degC"}, 3e-4),
        ("t + dt", "degC", {"t": "20 degC", "dt": "10 K"}, 30),
        ("mean([a, b])", "degC", {"a": "60 degC", "b": "-40 degC"}, 10),
        ("a - b", "N", {"a": "20000001 N", "b": "20000000 N"}, 1),
        ("round(x)", "", {"x": "2.5"}, 3),
        ("round(x)", "", {"x": "-2.5"}, -3),
        ("round(x, 2)", "", {"x": "2.675"}, 2.68),
        ("x**2", "", {"x": "-3"}, 9),
        ("0.1234567890123456789*x", "", {"x": "1"}, 0.1234567890123456789),
        ("max(0, x)", "m", {"x": "-2 m"}, 0),
        ("1/x if x != 0 else 7", "", {"x": "0"}, 7),
        ("sum(i**2 for i in range(1, 5))", "", {}, 30),
        ("stdev([2, 4, 4, 4, 5, 5, 7, 9])", "", {}, math.sqrt(32 / 7)),
        ("[10, 30, 20][argmax([1, 5, 5])] + [1, 2][-1]", "", {}, 32),
        ("sum(a*b for a, b in zip([1, 2], [3, 4])) + sum([1, 2]*[3, 4])", "", {}, 22),
        ("interp(x, [0[m], 2[m], 4[m]], [0, 10, 0])", "", {"x": "300 cm"}, 5),
        ("mean(linspace(0[m], x, 5))", "m", {"x": "8 m"}, 4),
        ("mod(-1, 3) + atan2(1[m], 100[cm])", "", {}, 2 + math.pi / 4),
        ("ceil(a/b)", "", {"a": "2.1 m", "b": "0.3 m"}, 7),
    ],
)
def test_value(tmp_path, expr, unit, inputs, expected):
    pack = formula_pack(tmp_path, expr, unit, **{name: value.partition(" ")[2] for name, value in inputs.items()})
    assert pack.run(inputs)["y"].magnitude == pytest.approx(expected, rel=1e-15, abs=1e-15)


@pytest.mark.parametrize(
    ("expr", "unit", "words"),
    [
        ('len("abc")', "", "a list is due"),
        ("x.__class__", "", "has no meaning"),
        ("__import__('os')", "", "has no meaning"),
        ("9**9**9**9", "", "too large|limit"),
        ("x**100000", "", "limit"),
        ("(" * 5000 + "x" + ")" * 5000, "", "limit"),
        ("(" * 500 + "x" + ")" * 500, "", "limit"),
        ("-" * 5000 + "x", "", "limit"),
        ("L if x > 0 else L + F", "m", r"(?s)demo.yaml:\d+:\d+: cannot add a length and a force.*L: m.*F: kN"),
        ("0.3*F**(2/3)", "kN", "empirical"),
        ("L**x", "m", "exponent"),
        ("sin(L)", "", "pure number"),
        ("x*t", "K", "cannot multiply a temperature"),
        ("t + t", "degC", "cannot add a temperature and a temperature"),
        ("t - t", "degC", "temperature difference"),
        ("1 if t > 0 else 0", "", "cannot compare"),
        ("L", "", "declares no `unit`"),
        ("omega", "Hz", "angle"),
        ("omeg", "", "Did you mean `omega`"),
        ("sqr(x)", "", "Did you mean `sqrt`"),
        ("2 x", "", "needs `\\*`"),
        ("1/0", "", "divides by zero"),
        ("y + 1", "", "cycle: y -> y"),
    ],
    ids=lambda value: value[:20],
)
def test_load_error(tmp_path, expr, unit, words):
    with pytest.raises(normcalc.Error, match=words):
        formula_pack(tmp_path, expr, unit, x="", L="m", F="kN", t="degC", omega="rad/s")


@pytest.mark.parametrize(
    ("expr", "words"),
    [
        ("sqrt(1 - x/z)", "root of a negative number, with x = 2, z = 1"),
        ("sqrt(1 - x)**2", "negative number, with x = 2"),
        ("(1 - x)**0.3", "negative number"),
        ("(z - 1)/(z - 1)", "division by zero, with z = 1"),
        ("atan(1/(z - 1))", "division by zero"),
        ("log(z - 1)", "logarithm"),
        ("exp(1000*x)", "too large"),
        ("[1, 2][x]", "no item 2"),
        ("interp(x, [0, 1], [0, 1])", "outside"),
        ("max(i for i in [1] if i > x)", "at least 1 value"),
        ("sum([1, 2]*[x])", "differ in length"),
        ("sum(sum(i*j for i in range(99999)) for j in range(x*10**9))", "whole numbers up to"),
    ],
)
def test_no_silent_number(tmp_path, expr, words):
    with pytest.raises(normcalc.Error, match=words):
        formula_pack(tmp_path, expr, x="", z="").run({"x": 2, "z": 1})


def test_no_case_applies(tmp_path):
    body = (
        "inputs: {x: }\nquantities:\n  y:\n    cases:\n      - {when: x < 0, expr: 1}\n      - {when: x > 5, expr: 2}"
    )
    with pytest.raises(normcalc.Error, match="no case applies to x = 3"):
        normcalc.load(write_pack(tmp_path, body)).run({"x": 3})


def test_empirical_formula_takes_numbers_in_its_own_units(tmp_path):
    pack = formula_pack(tmp_path, "0.3*f_ck**(2/3)", "MPa", "empirical: {f_ck: MPa}", f_ck="GPa")
    assert pack.run({"f_ck": "30000 kPa"})["y"].m_as("MPa") == pytest.approx(2.896, abs=5e-4)


@pytest.mark.parametrize("text", ["(a + b)/2*c", "2*(a + b)", "(U/(4*E*I))**(1/4)", "a - (b - c)", "(-a)**2", "-a**2"])
def test_a_formula_prints_as_written(text):
    assert to_text(parse_text(text)) == text


def test_a_function_is_proved_at_each_call(tmp_path):
    body = """
        inputs: {L: {unit: m}}
        functions:
          sqrt(t): {expr: t*t}
          wave(t): {expr: sin(t)}
        quantities:
          area: {expr: sqrt(L), unit: m^2}
    """
    assert normcalc.load(write_pack(tmp_path, body)).run({"L": "3 m"})["area"].magnitude == 9
    with pytest.raises(normcalc.Error, match=r"`wave` is called at .* with `t` a length"):
        normcalc.load(write_pack(tmp_path, body + "      bad: {expr: wave(L)}"))


def test_sympy_expression(strength):
    modulus, young, inertia = sympy.symbols("U E I_x")
    assert strength.expression("k") == (modulus / (4 * young * inertia)) ** sympy.Rational(1, 4)
    assert strength.expression("k_d").subs({"V": 80 / 3.6, "f_st": 0.048}) == pytest.approx(0.1 + 16 / 48)


def test_a_chain_of_thousands_of_formulas(tmp_path):
    chain = "".join(f"  q{n}:\n    expr: q{n - 1} + 1\n" for n in range(1, 3001))
    result = normcalc.load(write_pack(tmp_path, f"inputs: {{q0: }}\nquantities:\n{chain}")).run({"q0": 0})
    assert result.record["values"]["q3000"]["value"] == 3000
    assert "q0 = 0" in result.explain("q3000")
