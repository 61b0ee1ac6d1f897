"""Rows, functions of lists, keys that take the next row and results in words stay live in a recalculated workbook."""

import openpyxl
import pytest

import normcalc
from sheets.workbooks import assert_matches, edited, recalculated, value_of
from support import ROOT, write_pack

pytestmark = pytest.mark.slow

REFERENCE = ROOT / "tests" / "language" / "reference"
INNER = """
inputs: {load: {}, limit: {default: 10}}
quantities:
  doubled: {expr: 2*load}
checks:
  holds: {expr: doubled <= limit}
"""
PACK = """
uses:
  part: {pack: inner, each: rows, with: {load: rows.a}}
not_checked:
  - Wind
  - {title: Snow, when: n > 2}
inputs:
  xs: {type: list, unit: m, default: [3, 1, 4, 1.5]}
  n: {default: 2}
  x: {unit: cm, default: 250}
  spare: {optional: true}
  size: {choices: sizes.size, default: S}
  rows: {type: table, columns: {a: {}, cap: {optional: true}, counts: {type: boolean, default: yes}}}
tables:
  sizes: {keys: {size: exact}, data: "size,title,mass [kg]\\nS,Small,5\\nM,Middle,9\\nL,Large,7"}
  above: {keys: {x: {match: next_larger, clamp: high}}, data: "x [m],up\\n1,10\\n3,30\\n2,20"}
  below: {keys: {x: {match: next_smaller, clamp: low}}, data: "x [m],down\\n1,10\\n3,30\\n2,20"}
  curve: {keys: {x: {match: linear, clamp: both, along: 1/x}}, data: "x [m],bent\\n1,10\\n2,20\\n3,40"}
quantities:
  up: {lookup: above}
  down: {lookup: below}
  bent: {lookup: curve}
  head: {unit: m, expr: "xs[:n]"}
  tail: {unit: m, expr: "xs[-n:]"}
  sums: {unit: cm, expr: "reverse(cumsum(reverse(head)))"}
  rising: {unit: m, expr: sort(xs)}
  middle: {unit: m, expr: "median(xs[:n + 1])"}
  factor: {expr: product(tail/x)}
  pairs: {unit: m, expr: "[a - b for a in xs for b in head if a > b]"}
  beyond: {unit: m, expr: "first((v for v in xs if v > x), 0)"}
  heavy: {expr: "first(s for s, m in zip(sizes.size, sizes.mass) if m > 2[kg]*n)"}
  far: {expr: "[k*k for k in range(70)][20*n]"}
  by_mass: {expr: "sort(sizes.size, sizes.mass)"}
  total: {each: rows, expr: "previous(total, n) + previous(share, 0)"}
  share: {each: rows, expr: rows.a/total, requires: share < 50}
  scaled: {each: rows, expr: "at(share, n=1)*spare"}
  capped: {each: rows, applies_if: rows.counts, expr: "min(rows.a, rows.cap)"}
  lightest: {each: sizes, unit: kg, expr: sizes.mass*n}
  all_well: {expr: "passes(under_cap, short)"}
  order: {text: "{n} of {size}: {head}, {middle}, {factor}, {spare}, {all_well}"}
checks:
  under_cap: {each: rows, applies_if: rows.counts, expr: rows.a <= rows.cap}
  short: {applies_if: n > 1, expr: "x <= 3[m]"}
"""
UNDUE = """
inputs: {xs: {type: list, default: [1, 2]}, n: {default: 2}}
quantities:
  area: {each: xs, applies_if: n > 5, expr: "integral(s*n, s, 0, xs)"}
  over_areas: {each: area, applies_if: n > 5, expr: "integral(s*n, s, 0, area)"}
checks:
  small: {expr: n < 4}
"""


def rows(a=(1, 2, 3), cap=(5, 5, 5), counts=("yes", "yes", "yes")):
    """As typed in the cells, and as a case gives them."""
    given = [dict(zip(("a", "cap", "counts"), row, strict=True)) for row in zip(a, cap, counts, strict=True)]
    return {"rows__a": list(a), "rows__cap": list(cap), "rows__counts": list(counts)}, {"rows": given}


BOLTS = [{"x": f"{x} mm", "y": f"{y} mm"} for x, y in ((0, 0), (0, 70), (100, 160))]
STOREYS = [{"name": name, "h": "3 m", "m": "300 t", "k": "90 kN/mm"} for name in ("Ground", "First")]
LAYERS = [{"soil": "sand", "h": f"{h} m", "gamma": "18 kN/m^3", "E": "20 MPa"} for h in (1, 2, 4)]
CASES = {
    "demo": rows()[1],
    "undue": {},
    "bolt-group": {"size": "M20", "V": "120 kN", "T": "5 kN*m", "bolts": BOLTS},
    "storey-drift": {"S_d": "1.5 m/s^2", "storeys": STOREYS},
    "layer-settlement": {"D": "2 m", "p": "250 kPa", "sigma_0": "27 kPa", "layers": LAYERS},
    "test-value": {"xs": "[41.2, 35.8, 46.1, 38.4] MPa"},
    "wind-pressure": {"V": "115 mph", "exposure": "B", "z": "[10, 35] ft"},
    "lightest-beam": {"L": "4 m", "g": "10 kN/m", "q": "12 kN/m"},
}
# The pack, what is typed into its workbook, and the same as inputs.
CHANGES = {
    "as written": ("demo", {}, {}),
    "longer": ("demo", {"n": 3, "x": 350, "size": "M", "spare": 2}, {"n": 3, "x": "350 cm", "size": "M", "spare": 2}),
    "shorter": ("demo", {"n": 1, "x": 50, "xs": [2, 5, 2, 0.5]}, {"n": 1, "x": "50 cm", "xs": "[2, 5, 2, 0.5] m"}),
    "on a row": ("demo", {"x": 200}, {"x": "200 cm"}),
    "none beyond": ("demo", {"x": 900}, {"x": "900 cm"}),
    "a row fails": ("demo", *rows(a=(1, 6, 3), cap=(5, 5, None))),
    "a row lacks its cap": ("demo", *rows(cap=(5, None, 5))),
    "the failing row is left out": ("demo", *rows(a=(1, 4, 3), cap=(5, 2, 5), counts=("yes", "no", "yes"))),
    "all rows are left out": ("demo", *rows(counts=("no", "no", "no"))),
    "bolts": ("bolt-group", {"size": "M16", "T": 9}, {"size": "M16", "T": "9 kN*m"}),
    "storeys": ("storey-drift", {"S_d": 3}, {"S_d": "3 m/s^2"}),
    "layers": ("layer-settlement", {"p": 120}, {"p": "120 kPa"}),
    "tests": ("test-value", {"xs": [50, 30, 45, 31]}, {"xs": "[50, 30, 45, 31] MPa"}),
    "wind": ("wind-pressure", {"exposure": "D", "z": [22, 5]}, {"exposure": "D", "z": "[22, 5] ft"}),
}
# The same, with a cell that must then have no number, and what it says.
REFUSALS = {
    "a slice beyond the list": ("demo", {"n": 5}, "head", "cannot compute"),
    "a row breaks its condition": ("demo", rows(a=(200, 2, 3))[0], "share", "condition broken"),
    "a pick is fixed": ("lightest-beam", {"L": 6}, "shape", "stale: run again"),
}


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    """By title: the pack, and its workbook after the change."""
    folder = tmp_path_factory.mktemp("workbooks")
    write_pack(folder, INNER, "inner")
    write_pack(folder, UNDUE, "undue")
    write_pack(folder, PACK)
    packs = {name: normcalc.load(name, library=[folder, REFERENCE]) for name in CASES}
    written = {}
    for name, pack in packs.items():
        pack.run(CASES[name]).save(folder / "written.xlsx")
        written[name] = (folder / "written.xlsx").read_bytes()
    jobs = CHANGES | REFUSALS | {"still undue": ("undue", {"n": 3})}
    paths = recalculated({title: edited(written[job[0]], job[1]) for title, job in jobs.items()}, folder)
    return lambda title: (packs[jobs[title][0]], openpyxl.load_workbook(paths[title], data_only=True))


@pytest.mark.parametrize("title", CHANGES)
def test_a_changed_workbook_matches_the_engine(books, title):
    (pack, workbook), (name, _, inputs) = books(title), CHANGES[title]
    assert "Fixed values" not in workbook.sheetnames
    assert_matches(workbook, pack.run(CASES[name] | inputs))


@pytest.mark.parametrize("title", REFUSALS)
def test_what_the_engine_would_refuse_or_pick_anew_has_no_verdict(books, title):
    workbook, (name, message) = books(title)[1], REFUSALS[title][2:]
    assert (value_of(workbook, name), value_of(workbook, "verdict")) == (message, "NO VERDICT")


def test_rows_that_cannot_be_live_do_not_go_stale_while_they_do_not_apply(books):
    pack, workbook = books("still undue")
    assert [value_of(workbook, name) for name in ("over_areas", "verdict")] == ["not determined", "PASS"]
    assert pack.run({"n": 3}).verdict == "pass"


@pytest.mark.parametrize(("title", "listed"), [("as written", "Wind"), ("longer", "Wind; Snow")])
def test_what_is_not_checked_follows_the_inputs(books, title, listed):
    lines = [row[0] for row in books(title)[1]["Summary"].iter_rows(values_only=True)]
    assert f"Not checked here: {listed}" in lines
