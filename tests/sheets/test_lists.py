"""Lists on a sheet: subscripts counted from 1, sums with limits, and no program text."""

import pytest

import normcalc
from example_sheets import MAIN_EXAMPLES, PROGRAM_TEXT, document_of_example, lines_of, program_text_in, record_of
from normcalc.sheets.content.calculation import sheet_document
from normcalc.sheets.content.norm import norm_document
from normcalc.sheets.document import Step
from normcalc.sheets.maths.notation import as_text
from support import EXAMPLES, write_pack

pytestmark = pytest.mark.slow

INPUTS = """
inputs:
  x: {type: list, default: "[3, 5, 4]"}
  z_j: {type: list, default: "[1, 2, 3]"}
  one: {type: list, unit: s, default: "[1]"}
  angles: {type: list, unit: deg, default: "[30, 60]"}
  many: {type: list, default: "[1, 2, 3, 4, 5, 6, 7, 8, 9, 10]"}
"""
WRITTEN = {
    "x[0] + x[-1] + x[-2]": "y = x_1 + x_n + x_(n−1) = 3 + 4 + 5 = 12",
    "z_j[1]": "y = z_2 = 2",
    "len(x)": "y = n_x = 3",
    "sum(x*z_j)": "y = ∑_(j = 1)^n x_j·z_j = 3 + 10 + 12 = 25",
    "sum(many)": "y = ∑_(i = 1)^n many_i = 1 + 2 + … + 10 = 55",
    "sum(x[i] for i in range(2))": "y = ∑_(i = 1)² x_i = 3 + 5 = 8",
    "sum(x[i] - x[i - 1] for i in range(1, 3))": "y = ∑_(i = 2)³ (x_i − x_(i−1)) = 5 − 3 + (4 − 5) = 2 + (−1) = 1",
    "sum(i*x[i] for i in range(3))": "y = ∑_(i = 1)³ (i − 1)·x_i = 0·3 + 1·5 + 2·4 = 0 + 5 + 8 = 13",
    "sum(a for a in x if a > 3)": "y = ∑_(i = 1, x_i > 3)^n x_i = 5 + 4 = 9",
    "argmax(x)": "y = arg max_(i = 1…n) x_i − 1 = arg max(3, 5, 4) − 1 = 1",
    "[0 if j == 0 else x[j - 1] for j in range(len(x) + 1)]": (
        "y_j = {0, if j = 1; x_(j−1), otherwise} = (0, 3, 5, 4)"
    ),
    "[k*k for k in range(2, 9)]": "y_k = (k + 1)·(k + 1), k = 1…7",
    "[[a*b for b in z_j] for a in x]": "y_(i,j) = x_i·z_j = (3, 6, 9; 5, 10, 15; 4, 8, 12)",
    "2*z_j": "y_j = 2·z_j = (2, 4, 6)",
    "one/1[s]": "y_i = one_i/(1 s) = 1",
}


def words(maths):
    return " ".join(as_text(maths).split())


@pytest.fixture(scope="module")
def document(tmp_path_factory):
    entries = "".join(f'  y{n}: {{symbol: y, expr: "{formula}"}}\n' for n, formula in enumerate(WRITTEN))
    path = write_pack(
        tmp_path_factory.mktemp("lists"), f"{INPUTS}quantities:\n{entries}  t: {{expr: 2*angles, unit: deg}}"
    )
    return sheet_document(normcalc.load(path).run()._record, "en")


@pytest.mark.parametrize(("number", "formula"), list(enumerate(WRITTEN)))
def test_a_formula_over_lists_is_written_with_subscripts_from_one(document, number, formula):
    (step,) = [block for block in document.blocks if isinstance(block, Step) and block.anchor == f"v-y{number}"]
    assert words(step.equation) == WRITTEN[formula]


def test_a_list_of_one_is_its_value_and_angles_keep_their_degrees(document):
    lines = lines_of(document)
    assert "one | by default | 1 s" in lines
    assert "t_i = 2·angles_i = (60°, 120°)" in "\n".join(lines)


def test_lists_over_the_same_rows_share_a_table_in_their_section(tmp_path):
    body = """
sections: {first: First, second: Second}
quantities:
  a: {expr: 2*x, section: first}
  b: {expr: 3*x}
  c: {expr: sum(a + b), section: second}
"""
    document = sheet_document(
        normcalc.load(write_pack(tmp_path, INPUTS + body)).run()._record, "en", detail="calculation"
    )
    lines = lines_of(document)
    assert lines[lines.index("Table R1") :][:6] == [
        "Table R1",
        "No. | a | b",
        "1 | 6 | 9",
        "2 | 10 | 15",
        "3 | 8 | 12",
        "Second",
    ]


@pytest.mark.parametrize("text", ["len(z_j) ≥ 10", "j ∈ range(n)", "h_j[j − 1]", "T = [1] s", "V = [Table R5]"])
def test_program_text_is_recognised(text):
    assert PROGRAM_TEXT.search(text)


@pytest.mark.parametrize("case", EXAMPLES, ids=lambda case: case.stem)
def test_no_example_prints_program_text(case):
    assert [text for language in ("en", "uk") for text in program_text_in(document_of_example(case, language))] == []


@pytest.mark.parametrize("case", MAIN_EXAMPLES, ids=lambda case: case.stem)
def test_no_norm_prints_program_text(case):
    assert program_text_in(norm_document(record_of(case).run.model, "en")) == []
