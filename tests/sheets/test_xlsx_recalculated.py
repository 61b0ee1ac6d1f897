"""Workbooks are edited, recalculated by LibreOffice, and held against the engine."""

import io

import openpyxl
import pytest

import normcalc
from sheets.workbooks import assert_matches, cells_of, close_to, edited, recalculated, value_of
from support import EXAMPLES, ROOT, write_pack

pytestmark = pytest.mark.slow

STRENGTH = ROOT / "examples" / "track-strength.yaml"

LANGUAGE = """
inputs:
  a: {default: 3}
  b: {default: 2}
  Q: {unit: kN, default: 5}
  q: {unit: N, default: 7}
  R: {unit: m, default: 600, named: {straight: inf}}
  C1: {default: 1.5}
  C_1: {default: 2.5}
  n: {type: integer, range: [1, 50], default: 3}
  t: {unit: degC, default: 20}
  x: {unit: cm, default: 150}
  size: {choices: [s, S, '10'], default: s}
  hot: {type: boolean, default: no}
  load: {unit: kN, optional: true}
  xs: {type: list, unit: m, default: [1, 2, 4]}
  grid: {type: matrix, default: [[1, 2], [3, 4, 5]]}
  parts: {type: table, columns: {w: {unit: kg, range: [0, 100]}, extra: {unit: kg, optional: true}}}
tables:
  plane: {file: plane.csv, keys: {x: linear, t: linear}}
  bands: {file: bands.csv, keys: {x: band}, optional: true}
  sizes: {file: sizes.csv, keys: {size: exact}, many: true}
functions:
  twice(v): {expr: 2*v}
quantities:
  minus: {expr: -a**2}
  tower: {expr: a**b**b}
  chain: {expr: a - (b - a)/(a/b)*-b}
  both: {expr: Q + q*C1*C_1, unit: kN}
  bend: {expr: "1/R if 1/R > 0 else 0", unit: 1/km}
  R_twice: {expr: 2*R, unit: km, named: {straight: inf}}
  is_straight: {expr: R == 'straight'}
  cube_root: {expr: "(a - 1)**(1/3)"}
  rounded:
    expr: round(2.675, 2) + floor(x/10[cm]) + ceil(a/b) + mod(-a, b) + atan2(q, Q) + sign(b - a) + log10(a) + asinh(b)
  height: {lookup: plane, unit: mm}
  grade: {lookup: bands}
  factor: {lookup: bands}
  holes: {lookup: sizes, unit: mm}
  spread:
    expr: stdev(holes) + mean(holes) + holes[-1] + min(holes)*argmin(holes)
    unit: mm
  large:
    expr: "[h for h in holes if h > a*2[mm]]"
    unit: cm
  paired:
    expr: sum(h*j for h, j in zip(large, range(len(large))))
    unit: mm
  steps:
    expr: linspace(0[m], x, n + 1)
    unit: m
  read:
    expr: interp(x, xs, xs*xs)
    unit: m^2
  rows:
    expr: "[[twice(v)*a for v in row] for row in grid]"
  corner:
    expr: rows[b - 1][-1]
  either:
    expr: xs if hot or size == 'S' else holes
    unit: m
  mass:
    expr: sum(w + (e if present(e) else 0) for w, e in zip(parts.w, parts.extra))
    unit: kg
  doubled: {expr: 2*load, unit: kN}
  safe: {expr: doubled if given(load) else Q, unit: kN}
  warm: {expr: "t + 5[K]", unit: degC, applies_if: hot}
  tried:
    expr: "[at(tower + spread/1[mm], a=v, size='S') for v in [1, b]]"
checks:
  loaded: {expr: doubled <= Q}
  margin: {expr: a >= b}
  heat: {expr: "warm < 30[degC]", applies_if: hot}
"""
LANGUAGE_TABLES = {
    "plane": "x [m],t [degC],height [cm]\n1,0,1\n2,0,3\n4,0,4\n1,40,2\n2,40,7\n4,40,5\n",
    "bands": 'x [m],grade,factor\n"[1, 1.5)",low,1\n"[1.5, 2.3]",middle,2\n"(2.3, 3)",high,\n',
    "sizes": "size,holes [mm]\ns,5\nS,9\ns,8\nS,2\nS,12\n10,7\nS,7\n10,20\n",
}
FIXED = """
inputs:
  c: {default: 2}
  p: {default: 1}
  other: {default: 1}
quantities:
  square: {expr: x*x}
  x: {solve: square - c == 0, between: [0, 10]}
  area:
    expr: integral(s**p, s, 0, 2)
checks:
  small: {expr: x + area <= 5*other}
"""

# For each workbook: what is typed into cells, and the same as the engine takes it.
CHANGES = {
    "speed": ("strength", {"V": 117.5}, {"V": "117.5 km/h"}),
    "three axles": ("strength", {"vehicle": "VL60"}, {"vehicle": "VL60"}),
    "four axles": ("strength", {"vehicle": "wagon-8"}, {"vehicle": "wagon-8"}),
    "two axles": ("strength", {"vehicle": "VL80"}, {"vehicle": "VL80"}),
    "wear": ("strength", {"wear": 4.2}, {"wear": "4.2 mm"}),
    "radius": ("strength", {"_R": 437}, {"R": "437 m"}),
    "straight": ("strength", {"_R": "straight"}, {"R": "straight"}),
    "failing": ("strength", {"h": 0.2, "V": 15}, {"h": "0.2 m", "V": "15 km/h"}),
    "other branches": (
        "strength",
        {"sleeper": "timber", "season": "winter", "spring_method": "coefficient", "traffic": 25, "heat_treated": False},
        {"sleeper": "timber", "season": "winter", "spring_method": "coefficient", "heat_treated": "no"}
        | {"traffic": "25 Mt/year"},
    ),
    "as written": ("language", {}, {}),
    "numbers": (
        "language",
        {"a": 4, "b": 1, "n": 6, "t": 33, "x": 310},
        {"a": 4, "b": 1, "n": 6, "t": "33 degC", "x": "310 cm"},
    ),
    "upper case": ("language", {"size": "S", "x": 230, "load": 2}, {"size": "S", "x": "230 cm", "load": "2 kN"}),
    "digits": (
        "language",
        {"size": "10", "hot": "yes", "_R": "straight", "x": 250, "load": 3},
        {"size": "10", "hot": "yes", "R": "straight", "x": "250 cm", "load": "3 kN"},
    ),
    "list items": (
        "language",
        {"xs": [0.5, 1.2, 3], "parts__extra": [5, None], "x": 100},
        {"xs": "[0.5, 1.2, 3] m", "parts": [{"w": "10 kg", "extra": "5 kg"}, {"w": "20 kg"}], "x": "100 cm"},
    ),
    "unrelated to fixed": ("fixed", {"other": 0.5}, {"other": 0.5}),
    "root typed in": ("fixed", {"_c": 9, "root_x": 3}, {"c": 9}),
}
# What is typed, a cell that must then have no number, and what it says.
REFUSALS = {
    "too fast": ("strength", {"V": 250}, "sigma_foot", "out of range"),
    "no input": ("language", {"a": None}, "minus", "input missing"),
    "words for a number": ("language", {"Q": "5 kN"}, "both", "not permitted"),
    "unknown choice": ("language", {"size": "M"}, "spread", "not permitted"),
    "not whole": ("language", {"n": 2.5}, "steps", "out of range"),
    "neither yes nor no": ("language", {"hot": "perhaps"}, "warm", "not permitted"),
    "no such track": ("strength", {"rail": "UIC60", "sleeper": "timber", "ballast": "sand"}, "U", "not in the table"),
    "open end": ("strength", {"h": 0.15}, "sigma_subgrade", "out of range"),
    "requires": ("unlisted", {"q": 500}, "sigma_foot", "condition broken"),
    "outside the grid": ("language", {"t": 41}, "height", "not in the table"),
    "odd root": ("language", {"a": 0.5}, "cube_root", "cannot compute"),
    "no such item": ("language", {"b": 3}, "corner", "cannot compute"),
    "falling knots": ("language", {"xs": [1, 5, 4]}, "read", "cannot compute"),
    "heavy part": ("language", {"parts__w": [10, 200]}, "mass", "out of range"),
    "list outgrown": ("language", {"n": 40}, "steps", "stale: run again"),
    "stale root": ("fixed", {"_c": 2.000001}, "square", "stale: run again"),
    "stale integral": ("fixed", {"p": 2}, "area", "stale: run again"),
}


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    """By title: the pack with its case, the workbook as written, and the same after the change."""
    folder = tmp_path_factory.mktemp("workbooks")
    (folder / "case.yaml").write_text("pack: demo\ninputs:\n  parts: [{w: 10 kg}, {w: 20 kg, extra: 3 kg}]\n")
    write_pack(folder, LANGUAGE, **LANGUAGE_TABLES)
    packs = {path.stem: normcalc.load(path) for path in one_example_of_each_pack()}
    jobs = {name: (name, {}) for name in packs}
    packs |= {
        "strength": normcalc.load(STRENGTH),
        "unlisted": normcalc.load(ROOT / "examples" / "track-strength-unlisted.yaml"),
        "language": normcalc.load(folder / "case.yaml", library=folder),
        "fixed": normcalc.load(write_pack(folder, FIXED, "fixed")),
    }
    jobs |= {title: job[:2] for title, job in (CHANGES | REFUSALS).items()}
    jobs["ukrainian"] = ("ukrainian", {"_R": "пряма", "heat_treated": "ні", "V": 60})
    written = {}
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("normcalc.sheets.content.calculation.plots_of", lambda record: [])
        for name, pack in (packs | {"ukrainian": packs["strength"]}).items():
            pack.run().save(folder / "written.xlsx", "uk" if name == "ukrainian" else "en")
            written[name] = (folder / "written.xlsx").read_bytes()
    changed = {title: edited(written[name], typed) for title, (name, typed) in jobs.items()}
    paths = recalculated(changed, folder)

    def opened(title):
        name = jobs[title][0]
        return (
            packs.get(name),
            written[name],
            openpyxl.load_workbook(paths[title], data_only=True),
        )

    return opened


def one_example_of_each_pack():
    """The one that is named after its pack."""
    return [path for path in EXAMPLES if path.stem == pack_named(path)]


def pack_named(path):
    return next((line.split()[1] for line in path.read_text("utf-8").splitlines() if line.startswith("pack:")), "")


@pytest.mark.parametrize("title", CHANGES)
def test_a_changed_workbook_matches_the_engine(books, title):
    pack, _, workbook = books(title)
    assert_matches(workbook, pack.run(CHANGES[title][2]))


def test_the_changed_vehicles_differ_in_their_axles(books):
    lists = [cells_of(books(f"{count} axles")[2], "axles") for count in ("two", "three", "four")]
    assert [sum(cell.value not in (None, "") for (cell,) in cells) for cells in lists] == [2, 3, 4]


def test_signs_and_powers_are_read_as_the_pack_means_them(books):
    workbook = books("as written")[2]
    assert (value_of(workbook, "minus"), value_of(workbook, "tower")) == (-9, 81)
    assert value_of(workbook, "both") == pytest.approx(5 + 0.007 * 1.5 * 2.5)


def test_absence_shows_as_such_and_leaves_the_check_unassessed(books):
    workbook = books("as written")[2]
    shown = [value_of(workbook, name) for name in ("doubled", "check_loaded", "verdict")]
    assert shown == ["not determined", "not assessed", "NOT ASSESSED"]


@pytest.mark.parametrize("title", [*(path.stem for path in one_example_of_each_pack()), "as written"])
def test_every_cached_value_is_what_a_recalculation_gives(books, title):
    pack, written, workbook = books(title)
    assert_matches(workbook, pack.run())
    cached = openpyxl.load_workbook(io.BytesIO(written), data_only=True)
    assert_matches(cached, pack.run())
    for sheet in cached:
        for cell in (cell for row in sheet.iter_rows() for cell in row):
            again = workbook[sheet.title][cell.coordinate]
            assert again.data_type != "e", again
            # A residual is all rounding, at the size of the sides of its equation.
            is_residual = isinstance(cell.value, float) and sheet.title in ("Fixed values", "Working")
            expected = close_to(cell.value or 0, 1e-6 if is_residual else 1e-12)
            assert (again.value or 0) == expected, cell


@pytest.mark.parametrize("title", REFUSALS)
def test_what_the_engine_would_refuse_has_no_number_and_no_verdict(books, title):
    workbook, (name, message) = books(title)[2], REFUSALS[title][2:]
    assert value_of(workbook, name) == message
    assert value_of(workbook, "verdict") == "NO VERDICT"
    checks = {value_of(workbook, name) for name in workbook.defined_names if name.startswith("check_")}
    assert checks == {"no verdict"}


def test_a_residual_shows_how_stale_a_value_is(books):
    assert value_of(books("stale root")[2], "residual_x") == pytest.approx(-1e-6)
    assert value_of(books("stale integral")[2], "residual_area") == 1
    assert value_of(books("stale integral")[2], "x") == pytest.approx(2**0.5)


def test_a_ukrainian_workbook_takes_ukrainian_words(books):
    workbook = books("ukrainian")[2]
    result = normcalc.load(STRENGTH).run({"R": "straight", "heat_treated": "no", "V": "60 km/h"}).record
    for name in ("sigma_foot", "sigma_foot_allow"):
        assert value_of(workbook, name) == pytest.approx(result["values"][name]["value"], rel=1e-9)
    assert value_of(workbook, "verdict") == "ВИКОНАНО"
