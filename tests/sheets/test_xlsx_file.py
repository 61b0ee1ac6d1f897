"""What can be told of a workbook without a spreadsheet program."""

import io
import re
import zipfile

import openpyxl
import pytest

import normcalc
from support import EXAMPLES, ROOT, write_pack

pytestmark = pytest.mark.slow

CLASSIC_NAMES = """
ABS ACOS AND ASIN ASINH ATAN ATAN2 CHOOSE COS COSH COUNT EXACT EXP FIXED IF IFERROR INDEX INT ISBLANK ISERROR ISLOGICAL
ISNUMBER ISTEXT LN LOG10 MATCH MAX MID MIN MOD NA PI ROUND SIGN SIN SINH SQRT SUBSTITUTE SUMPRODUCT TAN TANH
"""
CLASSIC = set(CLASSIC_NAMES.split())


def saved(result, folder, language="en"):
    result.save(folder / "sheet.xlsx", language)
    return (folder / "sheet.xlsx").read_bytes()


def opened(data, data_only=False):
    return openpyxl.load_workbook(io.BytesIO(data), data_only=data_only)


def cell_of(workbook, name):
    ((sheet, area),) = workbook.defined_names[name].destinations
    return workbook[sheet][area.replace("$", "")]


def all_cells(workbook):
    return [cell for sheet in workbook for row in sheet.iter_rows() for cell in row if cell.value is not None]


def assert_fits_excel(workbook):
    formulas = [cell.value for cell in all_cells(workbook) if cell.data_type == "f"]
    assert formulas
    for formula in formulas:
        assert len(formula) <= 8192
        assert all(len(text) <= 257 for text in re.findall('"[^"]*"', formula))
        bare, depth = re.sub("\"[^\"]*\"|'[^']*'", "", formula), 0
        assert set(re.findall(r"([\w.]+)\(", bare)) <= CLASSIC
        for bracket in re.findall("[()]", bare):
            depth += 1 if bracket == "(" else -1
            assert depth <= 64


@pytest.fixture(scope="module")
def wagon(tmp_path_factory):
    result = normcalc.load(ROOT / "examples" / "track-strength.yaml").run()
    return result, saved(result, tmp_path_factory.mktemp("wagon"))


def test_names_are_distinct_and_valid_and_the_pack_s_own_stay_visible(tmp_path):
    expected = {"q": "q", "Q": "_Q", "R": "_R", "r": "__r", "C1": "_C1", "C_1": "C_1", "a1": "_a1", "R2D2": "_R2D2"}
    expected |= {"omega": "omega", "Omega": "_Omega", "verdict": "verdict"}
    inputs = "".join(f"  {name}: {{default: {number}}}\n" for number, name in enumerate(expected, 1))
    pack = normcalc.load(write_pack(tmp_path, f"inputs:\n{inputs}quantities:\n  y: {{expr: {' + '.join(expected)}}}"))
    workbook = opened(saved(pack.run(), tmp_path), data_only=True)
    assert len({name.lower() for name in workbook.defined_names}) == len(workbook.defined_names)
    for number, (name, cell_name) in enumerate(expected.items(), 1):
        cell = cell_of(workbook, cell_name)
        assert (cell.value, cell.offset(0, -1).value.split()[0]) == (number, name)
    assert cell_of(workbook, "y").value == 66
    assert cell_of(workbook, "_verdict").value == "Calculation"


@pytest.mark.parametrize("text", ["=1+1", "a < b & #c $d <script>", "<r>x</r>", '{=1}"', "https://example.org", "#N/A"])
def test_text_from_cases_and_packs_stays_text(tmp_path, text):
    body = f"""
    inputs:
      label: {{type: text, title: '{text}'}}
      x: {{default: 1}}
    quantities:
      y: {{expr: x if given(label) else 0, title: '{text}'}}
    """
    write_pack(tmp_path, body)
    (tmp_path / "case.yaml").write_text(f"pack: demo\ntitle: '{text}'\nproject: '{text}'\ninputs:\n  label: '{text}'\n")
    workbook = opened(saved(normcalc.load(tmp_path / "case.yaml", library=tmp_path).run(), tmp_path))
    cells = [cell for cell in all_cells(workbook) if cell.value == text]
    assert len(cells) == 5
    assert {(cell.data_type, cell.hyperlink) for cell in cells} == {("s", None)}


def test_the_same_record_gives_the_same_bytes_and_is_left_as_it_was(wagon, tmp_path):
    result, data = wagon
    assert saved(result, tmp_path) == data
    assert result.record == normcalc.load(ROOT / "examples" / "track-strength.yaml").run().record


def test_formulas_read_named_cells_in_their_declared_units(wagon):
    formulas, values = opened(wagon[1]), opened(wagon[1], data_only=True)
    assert "P_mean+2.5*S" in cell_of(formulas, "P_dyn").value
    assert [cell_of(values, name).value for name in ("V", "wear", "vehicle")] == [80, 6, "wagon-4"]
    assert cell_of(values, "sigma_foot").value == pytest.approx(wagon[0]["sigma_foot"].m_as("MPa"), rel=1e-14)
    assert "Fixed values" not in formulas.sheetnames


def test_choices_have_drop_down_lists_and_only_entries_are_unlocked(wagon):
    workbook = opened(wagon[1])
    cell = cell_of(workbook, "rail")
    (rule,) = [rule for rule in cell.parent.data_validations.dataValidation if cell.coordinate in rule.sqref]
    sheet, area = rule.formula1.replace("'", "").replace("$", "").split("!")
    assert [option.value for (option,) in workbook[sheet][area]] == ["R50", "R65", "R75", "UIC60"]
    assert (cell.protection.locked, cell_of(workbook, "k").protection.locked) == (False, True)


def test_figures_are_included_and_said_to_be_of_the_original_inputs(wagon):
    assert sum(name.endswith(".png") for name in zipfile.ZipFile(io.BytesIO(wagon[1])).namelist()) == 4
    assert "original inputs" in opened(wagon[1])["Figures"]["A2"].value


def test_a_run_of_some_results_has_no_pass(wagon, tmp_path):
    result = normcalc.load(ROOT / "examples" / "track-strength.yaml").run(only=["rail_foot"])
    workbook = opened(saved(result, tmp_path), data_only=True)
    assert [cell_of(workbook, name).value for name in ("check_rail_foot", "verdict")] == ["passes", "NOT ASSESSED"]


def test_long_and_deep_formulas_stay_live_within_the_limits_of_excel(tmp_path):
    deep = "x"
    for _ in range(38):
        deep = f"atan2({deep}, 1)"
    arms = " else ".join(f"{n} if x == {n}" for n in range(100))
    body = f"""
    inputs:
      x: {{default: 70}}
    quantities:
      deep:
        expr: {deep}
      arms:
        expr: {arms} else 0
      long:
        expr: sum(x*j for j in range(900))
    """
    data = saved(normcalc.load(write_pack(tmp_path, body)).run(), tmp_path)
    assert_fits_excel(opened(data))
    workbook = opened(data, data_only=True)
    assert "Fixed values" not in workbook.sheetnames
    assert [cell_of(workbook, name).value for name in ("arms", "long")] == [70, 70 * 899 * 450]


def test_what_is_too_large_for_formulas_is_a_fixed_value(tmp_path):
    body = """
    inputs:
      x: {default: 2}
    quantities:
      y:
        expr: sum(sum(x*i*j for i in range(150)) for j in range(150))
    """
    workbook = opened(saved(normcalc.load(write_pack(tmp_path, body)).run(), tmp_path), data_only=True)
    assert [cell_of(workbook, name).value for name in ("y", "residual_y")] == [2 * (149 * 75) ** 2, 0]
    assert "FIXED VALUE" in cell_of(workbook, "y").offset(0, 3).value


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_every_example_has_a_ukrainian_workbook_with_its_verdict(path, tmp_path, monkeypatch):
    monkeypatch.setattr("normcalc.sheets.content.calculation.plots_of", lambda record: [])
    result = normcalc.load(path).run()
    data = saved(result, tmp_path, "uk")
    assert_fits_excel(opened(data))
    words = {"pass": "ВИКОНАНО", "fail": "НЕ ВИКОНАНО", "not_assessed": "НЕ ОЦІНЕНО"}
    expected = "Розрахунок" if result._record.run.model.is_calculation else words[result.verdict]
    assert cell_of(opened(data, data_only=True), "verdict").value == expected
