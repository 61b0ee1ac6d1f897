"""What a change of a norm means, and what it does to cases."""

import re
import textwrap

import pytest

import normcalc
from normcalc.editing.diff.changes import changes_between
from normcalc.packs.library.loading import load_model
from support import ROOT, cli, write_pack

pytestmark = pytest.mark.slow

BODY = """
inputs:
  a: {unit: m, range: [0, 10], title: Width}
  b: {unit: m}
  grade: {choices: [mild, high]}
tables:
  grades: {file: grades.csv, keys: {grade: exact}}
quantities:
  most: {lookup: grades, unit: m^2}
  area:
    expr: (a + b)**2
    unit: m^2
  twice: {expr: 2*area, unit: m^2}
  apart: {expr: 3*b, unit: m}
checks:
  small: {expr: area <= most}
results: [twice, apart]
"""
GRADES = "grade,most [m^2]\nmild,10\nhigh,20\n"


def diff(folder, old="", new="", *arguments, grades=GRADES):
    assert old in BODY
    write_pack(folder / "old", BODY, grades=GRADES)
    write_pack(folder / "new", BODY.replace(old, new), grades=grades)
    outcome = cli("diff", folder / "old", folder / "new", *arguments)
    assert outcome.exit_code == 0, outcome.output
    return outcome.stdout


@pytest.mark.parametrize(
    ("formula", "finding"),
    [
        ("a**2 + 2*a*b + b**2", "rewritten"),
        ("(a + b)**2*(sin(a/1[m])**2 + cos(a/1[m])**2)", "rewritten"),
        ("a**2 + b**2", "changed"),
        ("(a + b)**2*1.0000001", "changed"),
        ("(a + b)**2 if a != 3.14159[m] else a*b", "changed|could not decide"),
    ],
)
def test_a_formula_is_rewritten_or_changed(tmp_path, formula, finding):
    line = diff(tmp_path, "(a + b)**2", formula).splitlines()[1]
    assert line.startswith("  area")
    assert any(word in line for word in finding.split("|")), line
    assert finding == "rewritten" or "rewritten" not in line


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("sum(abs(p) for p in xs)", "sum(p for p in xs)"),
        ("integral(abs(p), p, -1, 1)", "integral(p, p, -1, 1)"),
        ("at(sqrt(p**2), p=-1)", "at(p, p=-1)"),
        ("abs(R)", "R"),
        ("sum(xs*0 + p)", "sum([p])"),
        ("spare - spare + p", "p"),
        ("sqrt(p - 1)**2", "p - 1"),
    ],
)
def test_what_sympy_alone_would_call_equal_is_not_rewritten(tmp_path, old, new):
    inputs = """inputs:
      p: {range: "(0, 10]"}
      R: {range: "(0, 10]", named: {reverse: -1}}
      xs: {type: list}
      spare: {optional: true}
    """
    body = textwrap.dedent(f"    {inputs}quantities:\n      y:\n        expr: ")
    sides = [write_pack(tmp_path / name, body + formula) for name, formula in (("old", old), ("new", new))]
    report = cli("diff", *sides).stdout
    assert "y, formula" in report
    assert "rewritten" not in report


def test_a_change_lists_the_results_that_it_reaches(tmp_path):
    report = diff(tmp_path, "(a + b)**2", "a*b")
    assert "reaches results: twice\n" in report
    assert "reaches checks: small" in report


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("[0, 10]", "[0, 12]", "range"),
        ("3*b, unit: m", "3*b, unit: cm", "unit"),
        ("area <= most}", "area <= most, severity: warn}", "severity"),
        ("area <= most", "area < most", "small"),
        ("Width", "Breadth", "only wording or layout differs"),
    ],
)
def test_other_changes(tmp_path, old, new, words):
    assert words in diff(tmp_path, old, new)


def test_a_table_is_compared_by_its_values(tmp_path):
    assert "No change in meaning" in diff(tmp_path, grades="grade;most [cm^2]\r\nhigh;200000,0\r\nmild;100000\r\n")
    report = diff(tmp_path, grades=GRADES.replace("20", "25"))
    assert all(words in report for words in ("1 change.", "high", "20", "25", "reaches checks: small"))


def test_cases_show_their_shifts_and_flips_also_on_the_page(tmp_path):
    (cases := tmp_path / "cases.csv").write_text("site,a [m],b [m],grade\nA,1,1,mild\n<b>B,2,2,mild\nC,2,2,high\n")
    report = diff(tmp_path, "(a + b)**2", "a**2 + b**2", "--cases", cases, "-o", tmp_path / "review.html")
    assert "Of 3 cases, the verdict flips in 1." in report
    assert "-50 %" in report
    assert report.splitlines()[-1].split() == ["row", "2", "<b>B", "fail", "(small)", "pass"]
    assert "&lt;b&gt;B" in (tmp_path / "review.html").read_text("utf-8")


def test_the_page_tells_two_libraries_apart_whichever_pack_differs(tmp_path):
    for side in ("old", "new"):
        for name in "abcd":
            write_pack(tmp_path / side, "quantities:\n  y: {expr: 1}", name)
    diff(tmp_path, "3*b", "4*b", "-o", tmp_path / "review.md")
    digests = re.findall(r"\b[0-9a-f]{12}\b", (tmp_path / "review.md").read_text("utf-8"))
    assert len(set(digests)) == len(digests) == 2


def test_the_shipped_edition_against_its_base():
    case = ROOT / "examples" / "track-strength.yaml"
    report = cli("diff", "track-strength@1", "track-strength@tspt", "--cases", case).stdout
    assert all(name in report for name in ("e_0", "r_1", "l_s", "rail_foot_traffic", "Of 1 case"))


@pytest.mark.parametrize(
    ("pack", "old", "new", "words"),
    [
        ("layer-settlement", "previous(z, 0) + layers.h", "layers.h + previous(z, 0)", "z, formula rewritten"),
        ("layer-settlement", "previous(z, 0) + layers.h", "previous(z, 1[m]) + layers.h", "z, formula changed"),
        ("layer-settlement", "Bearing capacity, Tilt, ", "Bearing capacity, ", "not_checked removed: Tilt"),
        ("three-moments", '"maximum(moment', '"minimum(moment', "M_max, formula changed"),
        ("bolt-group", "{n} bolts {size}", "{n} x {size}", "order, formula changed"),
        ("wind-pressure", "clamp: low", "clamp: both", "keys changed"),
        ("wind-pressure", "15,0.57", "15,0.58", "K_z changed: 0.57 -> 0.58"),
        ("test-value", "sort(xs)[:3]", "sort(xs)[1:3]", "X_low, formula changed"),
    ],
)
def test_rows_lists_and_words_are_compared(tmp_path, pack, old, new, words):
    path = ROOT / "tests" / "language" / "reference" / "formulas" / f"{pack}.yaml"
    changed = write_pack(tmp_path, path.read_text("utf-8").replace(old, new), pack)
    changes = changes_between(*(normcalc.load(each)._program.model for each in (path, changed)))
    assert [change.text for change in changes if words in change.text] != [], [change.text for change in changes]


def changes_of(folder, body, old, new):
    packs = (write_pack(folder / "old", body), write_pack(folder / "new", body.replace(old, new)))
    return [(change.text, change.reaches) for change in changes_between(*map(load_model, packs))]


@pytest.mark.parametrize(
    ("definition", "expected"),
    [
        ("expr: 'sizes.d[0]'", [("table sizes, order of rows changed: size = S -> size = L", ("d",))]),
        (
            "each: sizes, expr: 'previous(d, 0) + sizes.d'",
            [("table sizes, order of rows changed: size = S -> size = L", ("d",))],
        ),
        ("lookup: sizes", []),
    ],
)
def test_the_order_of_rows_is_a_change_where_a_column_is_read_whole(tmp_path, definition, expected):
    body = f"""
    inputs: {{size: {{choices: [S, L]}}}}
    quantities: {{d: {{{definition}}}}}
    tables: {{sizes: {{keys: {{size: exact}}, data: "size,d\\nS,1\\nL,2"}}}}
    """
    assert changes_of(tmp_path, body, r"S,1\nL,2", r"L,2\nS,1") == expected


def test_a_unit_that_is_defined_anew_is_a_change(tmp_path):
    body = "units: {load: 2000 lbf}\ninputs: {P: {unit: load}}\nquantities: {F: {unit: kN, expr: P}}\n"
    assert changes_of(tmp_path, body, "2000", "2240") == [("unit load changed: 2000 lbf -> 2240 lbf", ("F",))]
    assert changes_of(tmp_path, body, "2000 lbf", "2 kip") == []
