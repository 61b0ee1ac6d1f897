"""The sheets of the packs that show off the language: rows, systems, extremes and picks."""

from functools import cache

import pytest
import yaml

import normcalc
from example_sheets import lines_of, program_text_in
from normcalc.sheets.content.calculation import sheet_document
from normcalc.sheets.content.norm import norm_document
from normcalc.sheets.document import Step
from normcalc.sheets.formats import document_bytes
from normcalc.sheets.maths.line_breaks import lines
from normcalc.sheets.maths.notation import EQUALS, Grid, Sign, Word, as_text, joined, row
from support import ROOT, write_pack

FOLDER = ROOT / "tests" / "language" / "reference" / "formulas"
PACKS = sorted(path.stem for path in FOLDER.glob("*.yaml"))


@cache
def record_of(pack):
    path = FOLDER / f"{pack}.yaml"
    inputs = yaml.load(path.read_text("utf-8"), yaml.BaseLoader)["examples"][0]["inputs"]
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(FOLDER)
        return normcalc.load(path).run(inputs)._record


def text_of(record):
    return "\n".join(" ".join(line.split()) for line in lines_of(sheet_document(record, "en")))


@pytest.mark.slow
@pytest.mark.parametrize("pack", PACKS)
def test_each_pack_writes_every_format_with_no_program_text(pack):
    sheet = sheet_document(record_of(pack), "uk" if len(pack) % 2 else "en")
    assert program_text_in(sheet) == program_text_in(norm_document(record_of(pack).run.model, "en")) == []
    starts = {".html": b"<!DOCTYPE", ".pdf": b"%PDF", ".docx": b"PK", ".md": b"# "}
    assert all(document_bytes(sheet, suffix).startswith(start) for suffix, start in starts.items())


@pytest.mark.parametrize(
    ("pack", "expected"),
    [
        ("layer-settlement", "z_i = z_(i−1) + h_i = 0.8 m + 0.8 m = 1.6 m, i = 2"),
        ("layer-settlement", "In the first row σ_(g,i−1) = σ_0"),
        ("layer-settlement", "if σ_(p,i−1) > 0.2·σ_(g,i−1); 0, otherwise}"),
        ("layer-settlement", "\n7 | clay 3 | 5.6 | 134.2 | 10.26 | 0\n"),
        ("bolt-group", "row 5: 57.95 kN ≤ 94.08 kN"),
        ("bolt-group", "min_(i = 1…n) min_(j = 1…i − 1) √((x_i − x_j)² + (y_i − y_j)²)"),
        ("storey-drift", "V_i = ∑_(j = i)^n F_j"),
        ("storey-drift", "\n1 | Ground | left out\n2 | First | 0.69 passes\n"),
        ("cracked-section", "{N_int = N; M_int = M} ⇒ {x = 241 mm; σ_c = 13.7 MPa}"),
        ("cracked-section", "300 kN = 300 kN; 150 kN·m = 150 kN·m"),
        ("three-moments", "A·M_s = b : (24, 7, 0; 7, 22, 4; 0, 4, 20) m·M_s = (−1911.25; −1766.25; −1020) kN·m²"),
        ("three-moments", "w_i·L_i³ + w_(i+1)·L_(i+1)³"),
        ("three-moments", "The greatest value is 34.47 kN·m at s = 1.857 m"),
        ("lightest-beam", "\nIPE200 | Bending | 1.22 | FAILS\nIPE220 | Bending | 0.95 | passes\n"),
        ("elastic-settlement", "1 tsf = 2000 lbf/ft²"),
        ("test-value", "∏_(i = 1)^n"),
        ("chloride-cover", "c(x_cr + Φ⁻¹(0.9)·s_c)"),
        ("wind-pressure", "\n2 | 22.5 | 0.92 | 26.5\n"),
    ],
)
def test_the_sheet_says(pack, expected):
    assert expected in text_of(record_of(pack))


def test_only_the_chosen_candidate_is_worked():
    assert "Steps repeated" not in text_of(record_of("lightest-beam"))


@pytest.fixture(scope="module")
def ties(tmp_path_factory):
    folder = tmp_path_factory.mktemp("ties")
    tie = (
        "inputs: {N: {unit: kN}}\nquantities: {N_d: {unit: kN, expr: 1.5*N}}\nchecks: {holds: {expr: 'N_d <= 135[kN]'}}"
    )
    write_pack(folder, tie, "tie")
    body = """
inputs: {bars: {type: table, columns: {name: {type: text}, N: {unit: kN}}}}
uses: {tie: {pack: tie, each: bars, with: {N: bars.N}}}
quantities: {total: {unit: kN, expr: sum(bars.N)}}
"""
    bars = [{"name": f"B{force}", "N": f"{force} kN"} for force in range(1, 101)]
    return text_of(normcalc.load(write_pack(folder, body)).run({"bars": bars})._record)


def test_a_used_pack_is_worked_for_its_governing_row(ties):
    assert "The working is that of the governing row 100 (B100)." in ties
    assert "N_d = 1.5·N = 1.5·100 kN = 150 kN" in ties
    assert "Table R1" not in ties


def test_of_many_rows_the_worst_are_listed(ties):
    assert "The 60 worst of 100 rows" in ties
    assert "\n41 | B41 | 0.46 passes\n" in ties and "\n91 | B91 | 1.01 FAILS\n" in ties
    assert "\n40 | B40 | 0.44" not in ties


def test_a_very_long_sum_shows_its_ends(ties):
    assert "1 kN + 2 kN + … + 100 kN = 5050 kN" in ties


def test_the_number_of_a_row_never_starts_a_line_as_a_result_would():
    steps = [block for block in sheet_document(record_of("layer-settlement"), "en").blocks if isinstance(block, Step)]
    equations = [step.equation for step in steps if as_text(step.equation).endswith("i = 2")]
    assert equations
    for equation in equations:
        assert all(as_text(lines(equation, limit)[-1]).endswith("i = 2") for limit in range(20, 70))


def test_each_case_of_a_wide_formula_starts_its_own_line():
    terms = [Word(name) for name in ("a", "second", "third", "fourth", "fifth")]
    cases = Grid(((Word("first"), Word("if thin")), (joined(terms, Sign("+", "sum")), Word("otherwise"))))
    first, second, *_ = lines(row(Word("y"), EQUALS, cases), 40)
    assert as_text(first).strip() == "y = {first, if thin;"
    assert as_text(second).startswith("a + second")
