"""What stands beside a verdict, and the words, digits, sketches and tables of a pack, on sheets and in the terminal."""

import base64
import io
import re

import docx
import pytest
from pypdf import PdfReader

import normcalc
from example_sheets import lines_of
from normcalc.sheets.content.calculation import sheet_document
from normcalc.sheets.content.norm import norm_document
from support import ROOT, cli, write_pack

PACK = """
title: A tie
description: A bar in tension.
not_checked: [{en: Fatigue, uk: Втома}, {title: Sag, when: not given(L)}]
sections:
  bar: {title: The bar, text: "It has {A}.\\n\\nIt is called {name}."}
inputs:
  N: {title: Force, unit: kN, optional: true}
  L: {title: Length, unit: m, optional: true}
  d: {title: Diameter, unit: mm, default: 19}
  name: {type: text, default: "`d` <&>"}
tables:
  sizes:
    keys: {d_n: next_larger}
    data: |
      d_n [mm],A [mm^2]
      16,201.06
      20,314.16
  factors:
    keys: {d: {match: linear, clamp: high}, grade: exact}
    wide: {key: grade, column: k}
    data: |
      d [mm],mild,hard
      10,1.0,1.2
      16,0.9,1.1
quantities:
  A: {title: Area, unit: mm^2, digits: 2, expr: sizes.A(d_n=d), section: bar}
  R: {title: Resistance, unit: kN, expr: "factors.k(d=d, grade='mild')*A*200[MPa]"}
  order: {title: To order, text: {en: "A bar of {d}", uk: "Стрижень {d}"}}
checks:
  strength: {title: Strength, expr: N <= R}
  length: {title: Length of a bar, applies_if: given(L), expr: "L <= 12[m]"}
results: [A, order]
figures:
  bar: {title: The bar, sketch: bar.svg, section: bar}
"""
SKETCH = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 300 60"><text x="9" y="30">d = {d}; {name}</text></svg>'


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    path = write_pack(tmp_path_factory.mktemp("tie"), PACK)
    path.with_name("bar.svg").write_text(SKETCH)
    return path


@pytest.fixture(scope="module")
def result(path):
    return normcalc.load(path).run()


def said(result, language="en", detail="full"):
    return lines_of(sheet_document(result._record, language, detail=detail))


@pytest.mark.parametrize("detail", ["summary", "calculation", "full"])
def test_a_sheet_says_first_what_would_settle_its_verdict_and_then_what_it_leaves_out(result, detail):
    description, verdict, not_checked, *rest = said(result, detail=detail)
    assert description == "A bar in tension."
    assert verdict.startswith("NOT ASSESSED | For a verdict, give: Force N.")
    assert not_checked == "Not checked here: Fatigue; Sag."
    assert "Checks left out, as they do not apply to this case: Length of a bar." in rest


def test_the_terminal_says_the_same_and_names_the_defaults(path):
    text = cli("run", path).stdout
    assert text.splitlines()[1:4] == [
        "Verdict: NOT ASSESSED",
        "For a verdict, give: N (Force)",
        "Not checked here: Fatigue; Sag",
    ]
    assert "Checks left out\n  length\n" in text
    assert "Defaults used\n  d = 19 mm" in text
    assert "For a verdict" not in cli("run", path, "--set", "N=1 kN").stdout


def test_where_every_check_is_left_out_the_input_that_would_bring_one_in_is_named(tmp_path):
    body = "inputs: {x: {optional: true}}\nchecks: {small: {applies_if: given(x), expr: x <= 1}}"
    assert "For a verdict, give: x\n" in cli("run", write_pack(tmp_path, body)).stdout


def test_a_pack_with_no_deciding_check_is_a_calculation(tmp_path):
    path = write_pack(tmp_path, "quantities: {y: {expr: 1 + 1}}\nchecks: {small: {expr: y <= 1, severity: warn}}")
    done = cli("run", path, "-o", tmp_path / "sheet.md")
    assert (done.exit_code, done.stdout.splitlines()[1]) == (0, "Calculation")
    sheet = (tmp_path / "sheet.md").read_text("utf-8")
    assert "> **Calculation**" in sheet and "not assessed" not in (sheet + done.stdout).lower()


def test_prose_and_the_sketch_open_their_section(result):
    lines = said(result)
    assert lines[lines.index("The bar") :][1:4] == [
        "It has 310 mm².",
        "It is called `d` <&>.",
        "Figure 1. The bar (not to scale); d = 19 mm; `d` <&>",
    ]


def test_digits_round_a_value_but_not_the_steps_that_use_it(result):
    text = "\n".join(said(result))
    assert "Area | A | 310 mm²" in text
    assert "314.16 mm²·200 MPa = 56.5488 kN" in text


def test_a_result_in_words_is_in_the_language_of_the_sheet(result):
    lines = said(result, "uk")
    assert "Тут не перевірено: Втома; Sag." in lines
    assert any(line.startswith("To order | Стрижень 19 мм") for line in lines)


def test_a_key_that_was_moved_or_held_is_shown_with_both_values(result):
    text = "\n".join(said(result))
    assert "d_n = 19 mm has no row of its own; the next is that of 20 mm" in text
    assert "d = 19 mm lies beyond the table, and is held at its end, 16 mm" in text


def test_the_sketch_is_in_every_format(result, tmp_path):
    for suffix in ("html", "pdf", "docx", "md"):
        result.save(tmp_path / f"sheet.{suffix}", detail="summary")
    (svg,) = re.findall('src="data:image/svg.xml;base64,([^"]+)"', (tmp_path / "sheet.html").read_text("utf-8"))
    assert "d = 19 mm; `d` &lt;&amp;&gt;" in base64.b64decode(svg).decode()
    assert "d = 19 mm; `d` <&>" in PdfReader(tmp_path / "sheet.pdf").pages[0].extract_text()
    assert len(docx.Document(io.BytesIO((tmp_path / "sheet.docx").read_bytes())).inline_shapes) == 1
    assert "data:image/png" in (tmp_path / "sheet.md").read_text("utf-8")


def test_the_norm_has_no_values_and_prints_a_wide_table_wide(result):
    lines = lines_of(norm_document(result._record.run.model, "en"))
    assert "It has A." in lines and "Figure 1. The bar (not to scale); d = …; name" in lines
    assert " ".join(lines[1].split()) == "Not checked here: Fatigue; Sag (if L is not given)"
    start = lines.index("d, mm | mild | hard | Status")
    assert [line.split(" | ")[:3] for line in lines[start + 1 : start + 3]] == [
        ["10", "1", "1.2"],
        ["16", "0.9", "1.1"],
    ]


CONDITIONS = """
inputs:
  a: {unit: m, default: 3}
  b: {unit: m, default: 7}
  sizes: {type: table, optional: true, columns: {a: {unit: m}}}
quantities:
  c: {title: Chosen, unit: m, cases: [{when: "a > 1[m] and b < 5[m]", expr: a}, {expr: b}]}
  others: {title: Others, unit: m, each: sizes, expr: "at(c, a=sizes.a)"}
checks:
  both: {title: Both, expr: "1[m] < a < 2[m] or b < 5[m] or given(sizes)"}
results: [c, others]
"""


def test_no_false_inequality_and_no_table_of_dashes_is_printed(tmp_path):
    text = "\n".join(said(normcalc.load(write_pack(tmp_path, CONDITIONS)).run()))
    text = " ".join(text.split())
    assert "(3 m > 1 m; 7 m ≥ 5 m)" in text
    assert "1 m < 3 m; 3 m ≥ 2 m; 7 m ≥ 5 m" in text
    assert "Steps repeated" not in text


def test_every_missing_limit_is_asked_for_at_once():
    summary = cli("run", ROOT / "examples" / "vehicle-impact-design.yaml").stdout
    asked = next(line for line in summary.splitlines() if line.startswith("For a verdict, give"))
    assert re.findall(r"(\w+)_lim\b", asked) == ["P_dyn", "Y", "shear", "frame", "q"]
