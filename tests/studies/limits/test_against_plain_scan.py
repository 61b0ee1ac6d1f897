"""Limits in a batch skip most points. The oracle visits every one, on random packs with gaps, kinks and refusals."""

import random
import tracemalloc

import numpy as np
import pandas as pd
import pytest

import normcalc
from normcalc.evaluation.tapes.tape import Tape
from normcalc.studies.limits import row_limits
from normcalc.studies.limits.taped_cases import TapedCases, taped
from support import WAGON, write_pack

GRID = np.linspace(0, 10, 201).round(2)
TABLES = {"bands": 'x,k\n"[0, 3)",1\n"[3, 3.2)",9\n"[3.2, 9]",2\n', "curve": "x,c\n0,1\n4,6\n5,2\n10,8\n"}
SHAPES = [
    "{} + {}",
    "{} - {}",
    "{}*{}/4",
    "{}/(1 + abs({}))",
    "{}/({} - 3.01)",
    "abs({} - {})",
    "min({}, {})",
    "max({}, {})",
    "{}*sin({})",
    "{}*cos(3*{})",
    "sqrt({} - 1) + {}",
    "log({} + 0.5)*{}",
    "{}*exp(-({})**2/9)",
    "atan({})*{}",
    "abs({})**1.3 - {}",
    "floor({}) + mod({}, 2)",
    "({} if x < a else {})",
    "({} if a < b else {})",
    "(99 if abs(x - b) < 0.04 else {} + {})",
    "max(j*{} for j in [0.5, 1] if j*{} < 20 or j == 1)",
    "sum({}/n for j in range(n)) + {}",
    "first(({} for j in [1, 2] if j*x > a), {})",
    "at(bent, x={}) + {}",
    "(late if present(late) else {}) - {}",
    "({} if passes(side) else {})",
    "({} if x > a and not x > b or x == 7 else {})",
    "mean([{}, {}])",
    "round({}) - tan({})",
    "asin(({})/12)*{}",
    "exp(80*({}))/exp(80*({}))",
    "({})**3/50 + 2**({})",
    "interp({}, [0, 5, 20], [1, {}, 3])",
]
LEAVES = ["x", "x", "x", "x", "x", "a", "b", "2", "bent", "k", "c", "capped", "late", "gappy", "sum(runs)"]
RANGES = ["range: [0, 10]", "range: '(0, 10)'", "range: [-4, 6]", "range: [0, inf]", "range: [0, 40], type: integer"]


def expression(chance, depth):
    if not depth or chance.random() < 0.15:
        return chance.choice(LEAVES)
    # Names of loop variables may not be used again inside.
    shape = chance.choice([shape for shape in SHAPES if depth == 1 or " for " not in shape])
    return shape.format(*(f"({expression(chance, depth - 1)})" for _ in range(2)))


def random_pack(folder, chance, declared=RANGES[0]):
    extras = ["", "", "", ", severity: warn", ", applies_if: x > a", ", applies_if: b > 5"]
    checks = [
        f"  c{number}: {{expr: '{expression(chance, 2)} {chance.choice(['<=', '<=', '>'])} "
        f"{chance.choice(['a', 'b', 'b + 9', '4', 'spare'])}'{chance.choice(extras) if number else ''}}}"
        for number in range(chance.randint(1, 3))
    ]
    body = f"inputs:\n  x: {{{declared}}}"
    body += """
  a: {}
  b: {}
  n: {type: integer}
  spare: {optional: true}
tables:
  bands: {file: bands.csv, keys: {x: band}}
  curve: {file: curve.csv, keys: {x: linear}}
quantities:
  bent: {cases: [{when: x < b, expr: x}, {expr: 2*b - x}]}
  k: {lookup: bands, on_request: true}
  c: {lookup: curve, on_request: true}
  capped: {expr: x*a/5, range: [0, 12], requires: abs(capped - 5) > 0.1, on_request: true}
  late: {expr: x - 3, applies_if: x > 3, on_request: true}
  gappy: {lookup: bands, column: k, optional: true, on_request: true}
  shares: {expr: '[0.1, 0.3]'}
  runs: {each: shares, expr: 'previous(runs, 0) + shares*x', on_request: true}
checks:
  side: {expr: x < a + 1, severity: warn}
"""
    return normcalc.load(write_pack(folder, body + "\n".join(checks) + "\n", **TABLES))


def random_rows(seed, count=24):
    numbers = np.random.default_rng(seed)
    rows = pd.DataFrame({name: numbers.uniform(0, 10, count).round(2) for name in ("a", "b", "spare")})
    rows.loc[::3, "spare"] = np.nan
    return rows.assign(n=numbers.integers(1, 3, count))


def without_tapes(cases, scan):
    return [(np.arange(cases.size), cases)]


def assert_as_plain_scan(pack, rows, monkeypatch, **options):
    found = pack.batch(rows, **options)
    with monkeypatch.context() as patch:
        patch.setattr(row_limits, "taped", without_tapes)
        expected = pack.batch(rows, **options)
    pd.testing.assert_frame_equal(found, expected, check_exact=True, check_categorical=False)
    return found


def assert_true_to_every_point(pack, rows, found):
    """By a batch with no limit: a gap that the points show is named, and no limit reaches past a failing point."""
    runs = pack.batch(rows.loc[rows.index.repeat(len(GRID))].assign(x=np.tile(GRID, len(rows))))
    passes = runs["verdict"].isin(["pass", "not_assessed"]).to_numpy().reshape(len(rows), -1)
    for line, kind, limit in zip(passes, found["limit kind"], found["x limit"], strict=True):
        if not kind:
            continue
        stretches = line[0] + (line[1:] & ~line[:-1]).sum()
        assert "gaps" in kind or stretches < 2
        assert kind != "all pass" or line.all()
        assert kind != "none passes" or not line.any()
        if kind.startswith("highest") and line[0]:
            assert line[limit >= GRID].all()
        if kind.startswith("lowest") and line[-1]:
            assert line[limit <= GRID].all()


@pytest.mark.parametrize("seed", range(24))
def test_random_packs(tmp_path, monkeypatch, seed):
    pack, rows = random_pack(tmp_path, random.Random(seed)), random_rows(seed)
    found = assert_as_plain_scan(pack, rows, monkeypatch, limit="x", step=0.25 if seed % 3 == 0 else None)
    if seed % 3:
        assert_true_to_every_point(pack, rows, found)
    alone = pack.batch(rows[5:6], limit="x", step=0.25 if seed % 3 == 0 else None)
    pd.testing.assert_frame_equal(alone.astype(object), found[5:6].astype(object), check_exact=True)


@pytest.mark.parametrize("seed", range(16))
def test_open_negative_endless_and_whole_ranges(tmp_path, monkeypatch, seed):
    pack = random_pack(tmp_path, random.Random(-1 - seed), RANGES[1 + seed % 4])
    assert_as_plain_scan(pack, random_rows(seed, 9), monkeypatch, limit="x")


def test_neither_threads_nor_blocks_change_a_result(strength, monkeypatch):
    rows = pd.DataFrame({"h [m]": np.linspace(0.2, 0.7, 5)})
    common = {name: value for name, value in WAGON.items() if name not in ("h", "V")}
    together = strength.batch(rows, common, limit="V", cross=["vehicle"])
    monkeypatch.setattr("normcalc.studies.batches.batch.LIMIT_ROWS", 23)
    apart = strength.batch(rows, common, limit="V", cross=["vehicle"], threads=3)
    pd.testing.assert_frame_equal(together.astype(object), apart.astype(object), check_exact=True)


@pytest.mark.parametrize("varied", ["V", "h", "R", "wear", "traffic", "P_st=50..200 kN"])
def test_the_track_for_each_kind_of_input(strength, monkeypatch, varied):
    rows = pd.DataFrame({"vehicle": ["VL8", "wagon-4", "wagon-8", "M62"] * 2, "U [MPa]": np.linspace(30, 150, 8)})
    common = {name: value for name, value in WAGON.items() if name not in ("vehicle", varied)}
    found = assert_as_plain_scan(strength, rows, monkeypatch, inputs=common | {"rail": "R50"}, limit=varied)
    assert (found["error"] == "").all()


def test_the_track_is_taped_and_most_points_are_skipped(strength, monkeypatch):
    counts = []

    def counted(cases, scan):
        for rows, group in taped(cases, scan):
            assert isinstance(group, TapedCases)
            counts.extend(len(owners) / group.size for owners, _ in group.visits(scan.points))
            yield rows, group

    monkeypatch.setattr(row_limits, "taped", counted)
    rows = pd.DataFrame({"h [m]": np.linspace(0.2, 0.7, 9)})
    strength.batch(rows, {name: value for name, value in WAGON.items() if name != "h"}, limit="V", cross=["vehicle"])
    assert len(counts) > 1
    assert max(counts) < 20


def test_a_limit_is_run_again_without_the_tape(tmp_path, monkeypatch):
    pack = normcalc.load(write_pack(tmp_path, "inputs: {x: {range: [0, 10]}, a: {}}\nchecks: {c: {expr: x*x <= a}}"))
    at, over = Tape.at, Tape.over
    monkeypatch.setattr(Tape, "at", lambda tape, points, *rows: at(tape, points * 0.9, *rows))
    monkeypatch.setattr(Tape, "over", lambda tape, rows, low, high: over(tape, rows, low * 0.9, high * 0.9))
    assert pack.batch(pd.DataFrame({"a": [2, 9, 99]}), limit="x")["x limit"].tolist() == [1.414, 3, 9.949]


@pytest.mark.parametrize("listed", ["roots*[1 for j in range(n)]", "roots[0:2*n - 2]"])
def test_a_row_without_its_list_is_refused_alone(tmp_path, listed):
    body = f"""
        inputs: {{x: {{range: [0, 10]}}, n: {{type: integer}}}}
        quantities: {{roots: {{expr: '[sqrt(x - 1), 2]'}}, listed: {{expr: '{listed}'}}}}
        checks: {{c: {{expr: sum(listed) <= 4}}}}
    """
    found = normcalc.load(write_pack(tmp_path, body)).batch(pd.DataFrame({"n": [2, 3]}), limit="x")
    assert found["x limit"][0] == 5
    assert (found["error"] != "").tolist() == [False, True]


def test_the_callers_error_state_of_numpy_changes_nothing(tmp_path):
    body = "inputs: {x: {range: [0, 10]}, a: {}}\nchecks: {c: {expr: sqrt(x - 1) <= a}}"
    pack = normcalc.load(write_pack(tmp_path, body))
    with np.errstate(all="raise"):
        assert pack.batch(pd.DataFrame({"a": [1, 2]}), limit="x")["x limit"].tolist() == [2, 5]


def test_points_that_bounds_leave_open_are_never_all_in_memory(tmp_path, monkeypatch):
    monkeypatch.setattr("normcalc.studies.limits.taped_cases.MOST_VISITS", 20_000)
    body = "inputs: {x: {range: [0, 2000], type: integer}, a: {}}\nchecks: {c: {expr: x <= a}}"
    pack, rows = normcalc.load(write_pack(tmp_path, body)), pd.DataFrame({"a": np.arange(3000) / 2})
    pack.batch(rows[:2], limit="x")
    tracemalloc.start()
    try:
        found = pack.batch(rows, limit="x")
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert found["x limit"].tolist() == np.floor(rows["a"]).tolist()
    assert peak < len(rows) * 2000 * np.dtype(np.intp).itemsize


def test_a_check_that_fails_just_before_the_method_ends_governs(tmp_path):
    body = """
        inputs: {x: {range: [0, 10]}, a: {}}
        quantities: {y: {expr: x, requires: x < a}}
        checks: {c: {expr: 1/(a - y) <= 1e6, applies_if: y > 0}}
    """
    pack = normcalc.load(write_pack(tmp_path, body))
    found = pack.batch(pd.DataFrame({"a": [3.3333, 7.7777]}), limit="x")
    assert found["x limit"].tolist() == [3.333, 7.777]
    assert found["limit governing"].tolist() == ["c", "c"]


def test_an_open_end_of_the_range_is_no_check_and_the_same_beside_any_row(tmp_path):
    pack = normcalc.load(write_pack(tmp_path, "inputs: {x: {range: '(0, 1)'}, a: {}}\nchecks: {c: {expr: x <= a}}"))
    errors = pack.batch(pd.DataFrame({"x": [1 - 5e-13, 1]}), {"a": 9})["error"]
    assert (errors != "").tolist() == [False, True]
    assert pack.limit({"a": 9}, "x=0.194..3.88").governing is None
    assert pack.batch(pd.DataFrame({"a": [9]}), limit="x=0.194..3.88")["limit governing"].tolist() == ["refused"]
