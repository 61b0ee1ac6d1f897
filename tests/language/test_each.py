"""Entries written for one row."""

import json
import math

import numpy as np
import pandas as pd
import pytest

import normcalc
from normcalc.evaluation.rows import frames
from support import cli, write_pack

INPUTS = """
inputs:
  q: {unit: kN, default: 1}
  R: {unit: kN, optional: true}
  bars: {type: table, columns: {name: {type: text}, N: {unit: kN}, R: {unit: kN, optional: true}}}
"""
BARS = [
    {"name": "top", "N": "4 kN", "R": "8 kN"},
    {"name": "web", "N": "-9 kN"},
    {"name": "tie", "N": "16 kN", "R": "20 kN"},
]


@pytest.fixture(params=["one by one", "all at once"], autouse=True)
def either_way(request, monkeypatch):
    monkeypatch.setattr(frames, "LEAST_TOGETHER", 2 if request.param == "all at once" else math.inf)


def load(library, quantities="", checks="", more=""):
    return normcalc.load(write_pack(library, f"{INPUTS}{more}quantities:\n  {quantities}\nchecks:\n  {checks}\n"))


def values(pack, name, **case):
    return pack.run({"bars": BARS} | case)._record.data["values"][name]["value"]


@pytest.mark.parametrize(
    ("entries", "expected"),
    [
        ('y: {each: bars, unit: kN, expr: "previous(y, q) + bars.N"}', [5, -4, 12]),
        ('y: {each: bars, unit: kN, expr: "bars.N - previous(bars.N, 0)"}', [4, -13, 25]),
        (
            'a: {each: bars, unit: kN, expr: "previous(y, 0) + q"}\n  y: {each: bars, unit: kN, expr: 2*a}',
            [2, 6, 14],
        ),
        ('y: {each: bars, expr: "previous(y, no) or bars.N < 0"}', [False, True, True]),
        ("y: {each: bars, applies_if: bars.N > 0, expr: sqrt(bars.N/q)}", [2, None, 4]),
        ("a: {each: bars, expr: sqrt(bars.N/q)}\n  y: {each: bars, expr: a if bars.N > 0 else 0}", [2, 0, 4]),
        (
            "y: {each: bars, solve: a == abs(bars.N), between: [0, 9]}\n  a: {each: bars, unit: kN, expr: q*y**2}",
            [2, 3, 4],
        ),
        ('y: {each: bars, solve: "y**2 == previous(y, 256)", between: [0, 99]}', [16, 4, 2]),
        (
            'a: {each: bars, expr: "previous(a, 0) + q/1[kN]"}\n  y: {each: bars, expr: "at(a, q=bars.N)"}',
            [4, -18, 48],
        ),
        ('a: {each: bars, unit: kN, expr: q*2}\n  y: {unit: kN, expr: "at(a, q=3[kN])"}', [6, 6, 6]),
        ('k: {expr: "range(1, 4)"}\n  y: {each: k, expr: "sum(range(k + 1))"}', [1, 3, 6]),
        ('y: {each: bars, text: "{bars.name}: {bars.R}"}', ["top: 8 kN", "web: —", "tie: 20 kN"]),
    ],
)
def test_value(tmp_path, entries, expected):
    assert values(load(tmp_path, entries), "y") == pytest.approx(expected)


def test_a_function_reads_the_whole_list(tmp_path):
    pack = load(
        tmp_path, "y: {each: bars, expr: share(bars.N)}", more="functions:\n  share(x): {expr: x/max(bars.N)}\n"
    )
    assert values(pack, "y") == [0.25, -0.5625, 1]


def test_rows_of_a_table_of_the_pack(tmp_path):
    table = 'tables:\n  t: {keys: {name: exact}, data: "name,k\\na,2\\nb,3"}\n'
    assert values(load(tmp_path, 'y: {each: t, expr: "previous(y, 1)*t.k"}', more=table), "y") == [2, 6]


def test_a_long_recurrence(tmp_path):
    pack = load(tmp_path, 'k: {expr: range(3000)}\n  a: {each: k, expr: "previous(a, 0) + k"}\n  y: {expr: "a[-1]"}')
    assert values(pack, "y") == 3000 * 2999 / 2


@pytest.mark.parametrize(
    ("check", "verdict", "rows", "used"),
    [
        ("expr: bars.N <= bars.R", "not_assessed", ["pass", "not_assessed", "pass"], None),
        ("expr: bars.N <= bars.R, applies_if: bars.N > 0", "pass", ["pass", "left_out", "pass"], 0.8),
        ("expr: 1.5*bars.N <= bars.R", "fail", ["pass", "not_assessed", "fail"], 1.2),
    ],
)
def test_a_check_for_each_row(tmp_path, check, verdict, rows, used):
    result = load(tmp_path, checks=f"c: {{each: bars, {check}}}").run({"bars": BARS})
    entry = result._record.data["checks"]["c"]
    assert (result.verdict, entry["each"]["verdicts"], entry["utilisation"]) == (verdict, rows, pytest.approx(used))
    assert entry["each"]["name"] == ("web" if verdict == "not_assessed" else "tie")


def test_a_check_with_no_table_is_not_assessed_unless_it_does_not_apply(tmp_path):
    checks = "  c: {each: xs, expr: xs > 0}\n  d: {each: xs, expr: xs > 0, applies_if: given(xs)}"
    data = (
        normcalc.load(write_pack(tmp_path, f"inputs:\n  xs: {{type: list, optional: true}}\nchecks:\n{checks}"))
        .run({})
        ._record.data
    )
    assert (data["verdict"], list(data["checks"]), list(data["left_out"])) == ("not_assessed", ["c"], ["d"])


def test_a_case_may_give_the_whole_list(tmp_path):
    pack = load(tmp_path, "a: {each: bars, expr: 1, requires: a < 5}\n  y: {each: bars, expr: 2*a}")
    assert values(pack, "y", a=[1, 2, 3]) == [2, 4, 6]
    with pytest.raises(normcalc.Error, match="`a` has 2 items, and `bars` has 3 rows"):
        values(pack, "y", a=[1, 2])
    with pytest.raises(normcalc.Error, match=r"a: row 3 \(tie\): `a < 5` does not hold"):
        values(pack, "y", a=[1, 2, 7])


@pytest.mark.parametrize(
    ("entries", "words"),
    [
        ("y: {each: bars, expr: sqrt(bars.N/q)}", r"y: row 2 \(web\): .*root of a negative"),
        ("y: {each: bars, unit: kN, range: [-9, 9], expr: bars.N}", r"y: row 3 \(tie\): 16 kN is out of range"),
        ('k: {expr: "[1, 2]"}\n  y: {each: [bars, k], expr: k}', "`k` has 2 items, and `bars` has 3 rows"),
        ('y: {expr: "previous(q, 0)"}', r"demo.yaml:\d+:\d+: `previous` stands only in an entry with `each`"),
        ('y: {each: bars, expr: "previous(q, 0)"}', "has no row before"),
        ('y: {each: bars, unit: kN, expr: "previous(y, 1[m])"}', "the start of `y` must be a force"),
        ("y: {each: bars, expr: y + 1}", "cycle"),
        ('y: {each: bars, expr: "previous(y, 0) + s"}\n  s: {expr: sum(y)}', "cycle"),
        ('y: {each: bars, expr: "previous(a, 0)"}\n  a: {each: bars, expr: s}\n  s: {expr: sum(y)}', "cycle"),
        ("y: {each: q, expr: 1}", "takes a list or a table, but `q` is a force"),
        ("y: {each: bar, expr: 1}", "Did you mean `bars`"),
    ],
)
def test_refused(tmp_path, entries, words):
    with pytest.raises(normcalc.Error, match=words):
        values(load(tmp_path, entries), "y")


def test_in_a_batch_a_bad_case_fails_alone(tmp_path):
    entries = 'a: {each: bars, expr: "previous(a, 0) + sqrt((bars.N + q)/1[kN])"}\n  y: {expr: "a[-1]"}\nresults: [y]'
    pack = load(tmp_path, entries, "c: {each: bars, expr: a <= 12}")
    table = pack.batch(pd.DataFrame({"q [kN]": [9, 5, 13]}), {"bars": BARS})
    assert list(table["y"]) == pytest.approx([13**0.5 + 5, np.nan, 17**0.5 + 2 + 29**0.5], nan_ok=True)
    assert "row 2 (web)" in table["error"][1]


def test_a_used_pack_runs_for_each_row(tmp_path):
    part = """
    not_checked: [{title: Tension, when: N < 0}, {title: Never, when: "N > 99[kN]"}]
    inputs: {N: {unit: kN}, R: {unit: kN}}
    functions: {share(k): {expr: k*N/R}}
    quantities: {u: {expr: abs(share(1))}, half: {expr: R/2, unit: kN}}
    checks: {strength: {expr: u <= 1}}
    """
    write_pack(tmp_path, part, "part")
    uses = "uses:\n  bar: {pack: part, each: bars, with: {N: bars.N*q/q}}\n"
    result = load(tmp_path, "y: {each: bars, unit: kN, expr: bar.u*bar.half}", more=uses).run(
        {"bars": BARS, "R": "10 kN"}
    )
    data = result._record.data
    assert data["values"]["y"]["value"] == pytest.approx([2, 4.5, 8])
    assert data["checks"]["bar.strength"]["each"]["verdicts"] == ["pass", "pass", "fail"]
    assert data["not_checked"] == ["Tension"]


def test_the_record_explains_and_replays(tmp_path):
    entries = 'a: {each: bars, unit: kN, expr: "previous(a, 0) + bars.N", status: estimate}'
    record = tmp_path / "record.json"
    load(tmp_path, entries, "c: {each: bars, expr: a <= 9*q}").run({"bars": BARS}).save(record)
    assert json.loads(record.read_text())["checks"]["c"]["rests_on"]["estimate"] == ["a"]
    assert "= -5[kN] + 16[kN]" in cli("explain", record, "c").stdout
    assert "1. Values: OK" in cli("verify", record).stdout


def test_an_entry_that_does_not_apply_to_the_case_is_absent_as_a_whole(tmp_path):
    entries = "a: {each: bars, applies_if: given(R), expr: bars.N/q}\n  y: {each: bars, expr: 2*a}"
    pack = load(tmp_path, entries)
    assert values(pack, "y") is None
    assert values(pack, "y", R="1 kN") == pytest.approx([8, -18, 32])


def test_an_entry_that_is_read_only_by_row_is_not_called_unused(tmp_path):
    entries = "a: {each: bars, expr: bars.N/q}\n  y: {each: bars, expr: 2*a}"
    path = write_pack(tmp_path, f"{INPUTS}quantities:\n  {entries}\nresults: [y]\n")
    said = cli("check", path).output
    assert "`R` is unused" in said
    assert "`a` is unused" not in said


def test_an_optional_column_is_given_row_by_row(tmp_path):
    quantity = 'y: {each: bars, unit: kN, expr: "bars.R if given(bars.R) else q"}'
    pack = load(tmp_path, quantity, "c: {each: bars, applies_if: given(bars.R), expr: bars.N <= bars.R}")
    assert values(pack, "y") == [8, 1, 20]
    assert pack.run({"bars": BARS}).verdict == "pass"
    assert values(pack, "y", bars=[{"name": "top", "N": "4 kN"}]) == [1]


def test_a_batch_says_what_a_pack_that_runs_for_each_row_does_not_check(tmp_path):
    part = """
    not_checked: [{title: Buckling, when: "N < -10[kN]"}]
    inputs: {N: {unit: kN}}
    checks: {strong: {expr: "abs(N) < 99[kN]"}}
    """
    write_pack(tmp_path, part, "part")
    uses = 'uses:\n  bar: {pack: part, each: bars, with: {N: "bars.N*q/1[kN]"}}\n'
    pack = load(tmp_path, "y: {unit: kN, expr: q}", more=uses)
    for factors, is_listed in (([1, 0.5], False), ([1, 2], True)):
        table = pack.batch(pd.DataFrame({"q [kN]": factors}), {"bars": BARS})
        assert list(table["verdict"]) == ["pass", "pass"]
        assert ("Buckling" in str(table.attrs["normcalc"])) == is_listed
