"""Functions of lists, picks, extremes, and several unknowns."""

import math
import statistics

import numpy as np
import pandas as pd
import pytest

import normcalc
from support import formula_pack, write_pack


def plain(pack, name="y", **case):
    return pack.run(case)._record.data["values"][name]["value"]


@pytest.mark.parametrize(
    ("expr", "expected"),
    [
        ("[3, 1, 2][1:]", [1, 2]),
        ("[3, 1, 2][:-1]", [3, 1]),
        ("sum([3, 1, 2][3:])", 0),
        ("[10*a + b for a in range(3) if a != 1 for b in range(a + 1) if b != 1]", [0, 20, 22]),
        ("reverse(cumsum(reverse([1, 2, 3])))", [6, 5, 3]),
        ("product(k for k in range(1, 6)) + product(range(0))", 121),
        ("sort([1, 2, 3, 4], [2, 1, 2, 1])", [2, 4, 1, 3]),
        ("median([7, 1, 4, 2])", 3),
        ("first(1/k for k in [4, 0])", 0.25),
        ("first((k for k in [1, 2] if k > 5), 9)", 9),
        ("first(a*b for a in range(9) if a > 2 for b in range(a) if b > 2)", 12),
        ("erf(0.5)", math.erf(0.5)),
        (
            "normal_quantile(0.05) + normal_cdf(1)",
            statistics.NormalDist().inv_cdf(0.05) + statistics.NormalDist().cdf(1),
        ),
        ("linsolve([[2, 1], [1, 3]], [5, 10])", [1, 3]),
        ("maximum(t*exp(-t), t, 0, 9)", 1 / math.e),
        ("minimum(abs(t - 0.123), t, 0, 1) + 1", 1),
        ("argmaximum(sin(t), t, 0, 20)", math.pi / 2),
        ("argminimum(t, t, 2, 3)", 2),
        ("argmaximum(min(t, 0.3), t, 0, 1)", 0.3),
        ("maximum(t if t < 0.4 else 0, t, 0, 1)", 0.4),
        ("maximum(1 - sqrt(abs(t - 0.3)), t, 0, 0.3, 1)", 1),
        ("maximum(max(0, 1 - 1000*abs(t - 0.31)), t, 0, 0.31, 1)", 1),
        ("maximum(t, t, 2, 2)", 2),
    ],
)
def test_value(tmp_path, expr, expected):
    tolerance = 1e-6 if expr.startswith("arg") else 1e-9
    assert plain(formula_pack(tmp_path, expr)) == pytest.approx(expected, rel=tolerance)


@pytest.mark.parametrize(
    ("expr", "words"),
    [
        ("[1, 2][:3]", "cannot end at 3"),
        ("[1, 2][::2]", "no step"),
        ("product([1[m], 2[m]])", "pure numbers"),
        ("median(range(0))", "at least 1 value"),
        ("sort([1, 2], [1])", "differ in length"),
        ("first(k for k in [1, 2] if k > 5)", "no item"),
        ("first(k for k in [0, 1] if 1/k > 0)", "division by zero"),
        ("first([1], 2[m])", "cannot choose between"),
        ("normal_quantile(1)", "above 0 and below 1"),
        ("linsolve([[1, 2]], [1])", "not square"),
        ("linsolve([[1, 2], [3, 4]], [1])", "differ in length"),
        ("linsolve([[1, 2], [2, 4]], [1, 2])", "condition number"),
        ("maximum(t, t, 0, inf)", "infinite"),
        ("maximum(t, t, 1, 0)", "backwards"),
        ("maximum(1/(t - 0.301), t, 0, 1)", "pole|division by zero"),
        ("maximum(-1/(t - 0.301)**2, t, 0, 1)", "pole|division by zero"),
        ("minimum(log(abs(t - 0.301)), t, 0, 1)", "pole"),
        ("maximum(sqrt(t), t, -1, 1)", "negative"),
        ("passes(bending)", "unknown check"),
    ],
)
def test_refused(tmp_path, expr, words):
    with pytest.raises(normcalc.Error, match=words):
        formula_pack(tmp_path, expr).run({})


@pytest.mark.parametrize(
    "expr",
    [
        "sort([x, 2, 1 - x])[0]",
        "first(k for k in range(5) if sqrt(x) < k)",
        "sum([1, 2, 3][:x])",
        "linsolve([[x, 1], [1, 1]], [1, 2])[0]",
        "argmaximum(-(t - x)**2, t, 0, x + 1)",
        "sum(a*b for a in [1, 2] if a > x for b in [3, 4])",
    ],
)
def test_each_row_of_a_batch_is_as_it_would_be_alone(tmp_path, expr):
    pack, xs = formula_pack(tmp_path, expr, x=""), [-4, 0, 1, 2, 3, 30]

    def alone(x):
        try:
            return plain(pack, x=x)
        except normcalc.Error:
            return np.nan

    np.testing.assert_array_equal(pack.batch(pd.DataFrame({"x": xs}))["y"], list(map(alone, xs)))


def test_a_pack_keeps_its_own_names(tmp_path):
    body = "functions: {median(x): {expr: 2*x}}\nquantities: {first: {expr: 3}, y: {expr: median(first)}}"
    assert plain(normcalc.load(write_pack(tmp_path, body))) == 6


PICK = """
inputs: {N: {}, limit: {optional: true}}
tables:
  sizes: {keys: {size: exact}, data: "size,R\\nbig,9\\nsmall,2\\nmiddle,5"}
quantities:
  size: {expr: "first((s for s in sort(sizes.size, sizes.R) if at(passes(strength, light), size=s)), 'big')"}
  R: {lookup: sizes}
checks:
  strength: {expr: N <= R}
  light: {expr: R <= limit, applies_if: N > 5}
results: [size]
"""


def test_picking_the_first_that_passes(tmp_path):
    pack = normcalc.load(write_pack(tmp_path, PICK))
    table = pack.batch(pd.DataFrame({"N": [1, 4, 8, 8, 20], "limit": [None, None, None, 10, 10]}))
    assert list(table["verdict"]) == ["pass", "pass", "not_assessed", "pass", "fail"]
    assert list(table["size"][[0, 1, 3, 4]]) == ["small", "middle", "big", "big"]
    tried = pack.run({"N": 4})._record.data["values"]["size"]["candidates"]
    assert [(each["with"]["size"], each["verdict"], each["utilisation"]) for each in tried] == [
        ("small", "fail", 2),
        ("middle", "pass", 0.8),
    ]


def test_a_pick_works_inside_a_used_pack_whose_checks_are_not_taken(tmp_path):
    write_pack(tmp_path, PICK)
    outer = normcalc.load(write_pack(tmp_path, "uses: {p: {pack: demo, checks: []}}\nresults: [p.size]", "outer"))
    assert (plain(outer, "p.size", N=4), outer.run({"N": 4}).checks) == ("middle", {})


def test_at_hides_no_real_cycle(tmp_path):
    with pytest.raises(normcalc.Error, match="cycle"):
        normcalc.load(write_pack(tmp_path, PICK.replace("if at(", "if R > 0 and at(")))


def system(library, first, second, box="[0, 10]"):
    unknowns = f"  x: {{solve: '{first}', between: {box}}}\n  y: {{solve: '{second}', between: [0, 10]}}"
    return normcalc.load(
        write_pack(library, f"inputs: {{a: {{default: 25}}}}\nquantities:\n{unknowns}\nresults: [x, y]")
    )


def test_two_unknowns(tmp_path):
    pack = system(tmp_path, "x**2 + y**2 == a", "sqrt(y - x) == 1")
    assert (plain(pack, "x"), plain(pack, "y")) == pytest.approx((3, 4), rel=1e-12)
    assert plain(pack, "x", y=3) == pytest.approx(4)
    table = pack.batch(pd.DataFrame({"a": [25, 900, 5]}))
    assert list(table["x"]) == pytest.approx([3, np.nan, 1], nan_ok=True)


def test_an_equation_need_not_fix_its_own_unknown(tmp_path):
    pack = system(tmp_path, "y**2 == a", "x == 2")
    assert (plain(pack, "x"), plain(pack, "y")) == pytest.approx((2, 5), rel=1e-12)


def test_eight_unknowns_agree_with_numpy(tmp_path):
    matrix = np.random.default_rng(0).integers(1, 9, (8, 8)) + 20 * np.eye(8)
    sums = [" + ".join(f"{k}*x{j}" for j, k in enumerate(line)) for line in matrix]
    entries = "".join(f"  x{i}: {{solve: {terms} == {i}, between: [-5, 5]}}\n" for i, terms in enumerate(sums))
    result = normcalc.load(write_pack(tmp_path, f"quantities:\n{entries}")).run({})
    assert [float(result[f"x{i}"]) for i in range(8)] == pytest.approx(np.linalg.solve(matrix, np.arange(8)), rel=1e-9)


@pytest.mark.parametrize(
    ("equations", "words"),
    [
        (("x + y == 30", "x == y"), "no root"),
        (("x + y == 7", "x*y == 12"), "several roots"),
        (("x + y == 7", "2*x + 2*y == 14"), "do not fix"),
        (("x + y == 7", "x == y", "[0, y]"), "bracket of `x` reads `y`"),
    ],
)
def test_refused_system(tmp_path, equations, words):
    with pytest.raises(normcalc.Error, match=words):
        system(tmp_path, *equations).run({})
