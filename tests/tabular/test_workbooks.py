"""What a workbook shows is what is read, in a batch and in a case; or the cell is refused."""

import base64
import datetime
import io
import json
import zipfile
from pathlib import Path

import pytest
import xlsxwriter

from normcalc import Error
from normcalc.cases.case import Case, understand
from normcalc.tabular.sources import read_table_source, table_source
from normcalc.tabular.workbooks.workbook_text import worksheets_in
from normcalc.tabular.workbooks.worksheet_tables import cell_text
from normcalc.web.case_files import save_case
from normcalc.web.offered_packs import Workbench
from support import cli, write_pack
from tabular.three_places import PACKS, as_batch, as_case_table, batch_rows, program, understood

HEADER = ["name", "L [mm]", "k"]

in_both = pytest.mark.parametrize("read", [as_case_table, as_batch], ids=lambda place: place.__name__)


@pytest.fixture
def workbook(tmp_path):
    def save(change=lambda sheet, style: None, **others):
        with xlsxwriter.Workbook(tmp_path / "parts.xlsx") as book:
            for name, rows in {"Parts": [HEADER, ["a", 5, 2]], **others}.items():
                sheet = book.add_worksheet(name)
                for number, cells in enumerate(rows):
                    sheet.write_row(number, 0, cells)
            change(book.worksheets()[0], lambda **properties: book.add_format(properties))
        return tmp_path / "parts.xlsx"

    return save


def formatted(value, code, cell="B2"):
    return lambda sheet, style: sheet.write(cell, value, style(num_format=code))


def runs(*parts):
    def write(sheet, style):
        sheet.write_rich_string("B2", *(style(**part) if isinstance(part, dict) else part for part in parts))

    return write


RAISED, STRUCK = {"font_script": 1}, {"font_strikeout": True}


@in_both
@pytest.mark.parametrize(
    ("change", "length", "k"),
    [
        (formatted(6, '0.0" m"'), 6000, 2),
        (formatted(6, r"0\ \м\м"), 6, 2),
        (formatted(6, '0\\"'), 152.4, 2),
        (formatted(6000, '0.0," m"'), 6000, 2),
        (formatted(6, '[>=1000]0.0," m";0" cm"'), 60, 2),
        (formatted(20, '"Ø"0'), 20, 2),
        (formatted(1.2345, "#,##0.0"), 1.2345, 2),
        (formatted(-6, r'_(* #,##0.00_);_(* \(#,##0.00\);_(* "-"??_);_(@_)'), -6, 2),
        (formatted(0, r'0;-0;"-"'), 0, 2),
        (formatted(1.5, "# ?/8"), 1.5, 2),
        (formatted(1500, "##0.0E+0"), 1500, 2),
        (formatted(0.74, "0%", "C2"), 5, 0.74),
        (formatted(74, '0" %"', "C2"), 5, 0.74),
        (lambda sheet, style: sheet.merge_range("B2:C2", 400, style()), 400, 400),
        (lambda sheet, style: sheet.write_formula("B2", "=40*2", None, 80), 80, 2),
        (runs("2·10", RAISED, "3"), 2000, 2),
        (runs(STRUCK, "80", " 100"), 100, 2),
    ],
)
def test_what_is_shown(workbook, read, change, length, k):
    assert read(workbook(change)) == [("a", length, k)]


@in_both
@pytest.mark.parametrize(
    ("change", "words"),
    [
        (formatted(250_000, "#,##0,"), "format `#,##0,` shows 250000 as 250"),
        (formatted(25, '0"000"'), "format"),
        (formatted(-5, "0;0"), "format"),
        (formatted(5, ";;;"), "format"),
        (formatted(5, '0" kN"'), "is a force"),
        (formatted(datetime.date(2024, 5, 1), "d.mmm"), "date"),
        (lambda sheet, style: sheet.write_formula("B2", "=60*2"), "never calculated"),
        (lambda sheet, style: sheet.write_formula("B2", "=1/0", None, "#DIV/0!"), "#DIV/0!"),
        (lambda sheet, style: sheet.write("B2", 70, style(**STRUCK)), "`70` is struck out"),
        (lambda sheet, style: sheet.write("A2", "a", style(**STRUCK)), "`a` is struck out"),
        (runs("12", RAISED, "1"), "12¹"),
        (runs("12", RAISED, "m"), "unit"),
        (runs("1", STRUCK, "5", "000"), "unit"),
    ],
)
def test_what_is_refused(workbook, read, change, words):
    with pytest.raises(Error, match=words):
        read(workbook(change))


@in_both
def test_a_calculated_formula_may_be_zero(workbook, read):
    path = workbook(lambda sheet, style: sheet.write_formula("B2", "=2-2", None, 0))
    with zipfile.ZipFile(io.BytesIO(path.read_bytes())) as saved, zipfile.ZipFile(path, "w") as calculated:
        for part in saved.namelist():
            calculated.writestr(part, saved.read(part).replace(b' fullCalcOnLoad="1"', b""))
    assert read(path) == [("a", 0, 2)]


@pytest.mark.parametrize("suffix", [".xls", ".ods"])
def test_the_other_formats_as_libreoffice_saves_them(suffix):
    (sheet,) = worksheets_in(read_table_source(Path(__file__).with_name(f"formatted{suffix}"), "formatted"))
    shown = [[cell_text(cell) for cell in cells[1:]] for cells in sheet.rows.values()]
    assert shown[1] == ["12¹", "6 m"]
    assert (shown[2][0], "shows 250000 as" in shown[2][1]) == ("100", True)
    assert (shown[3][0].endswith("`70` is struck out"), shown[3][1]) == (True, "74%")
    assert (shown[5][0], sheet.hidden_rows) == ("5", {6})


def test_a_password():
    with pytest.raises(Error, match="password"):
        table_source(b"\xd0\xcf\x11\xe0" + bytes(508) + "EncryptedPackage".encode("utf-16-le"), "locked.xlsx")


def test_other_worksheets_and_hidden_rows_are_named(workbook):
    path = workbook(lambda sheet, style: sheet.set_row(1, None, None, {"hidden": True}), Prices=[["steel", 900]])
    said = "worksheets not read: `Prices`; hidden but read, rows: 2."
    assert understood("parts", path).unread[0].en == f"parts, parts.xlsx#Parts: {said}"
    assert f"parts.xlsx: {said}" in batch_rows(path)[2]


def test_a_worksheet_and_a_column_are_named_after_the_file(workbook):
    path = workbook(Old=[HEADER, ["b", 7, 1]])
    with pytest.raises(Error, match=r"`Parts`, `Old`\n.*parts.xlsx#NAME"):
        as_case_table(path)
    assert understood("parts", path, "#Old").values["parts"]["name"] == ["b"]
    assert understood("loads", path, "#Old!L").values["loads"] == [0.007]


def test_the_record_replays_without_the_workbook_and_keeps_only_what_was_read(workbook, tmp_path):
    path = workbook(formatted(6, '0.0" m"'), Prices=[["a secret", 900]])
    pack = write_pack(tmp_path, PACKS["case"] + "\nquantities: {y: {expr: sum(parts.L), unit: mm}}")
    outputs = ["-o", tmp_path / "record.json", "-o", tmp_path / "sheet.html"]
    run = cli("run", pack, "--set", f"parts={path}", *outputs)
    path.unlink()
    text = (tmp_path / "record.json").read_text("utf-8")
    assert (json.loads(text)["values"]["y"]["value"], "secret" in text) == (6000, False)
    page = (tmp_path / "sheet.html").read_text("utf-8").partition("<script")[0]
    assert all("worksheets not read" in view for view in (run.stdout, page, json.loads(text)["unread"][0]))
    assert "2. Page: OK" in cli("verify", tmp_path / "sheet.html").stdout


def test_the_workbench_saves_a_case_with_its_workbook_inside(workbook, tmp_path):
    write_pack(tmp_path, PACKS["case"] + "\nquantities: {y: {expr: sum(parts.L), unit: mm}}")
    files = {"parts.xlsx": base64.b64encode(workbook(Old=[HEADER, ["b", 7, 1]]).read_bytes()).decode()}
    case = {"pack": "demo", "editions": [], "title_block": {}, "inputs": {"parts": "parts.xlsx#Old"}, "files": files}
    (tmp_path / "case.yaml").write_bytes(save_case(Workbench([str(tmp_path)]), {"case": case}).data)
    run = cli("run", tmp_path / "case.yaml", "--library", tmp_path, "--json")
    assert json.loads(run.stdout)["values"]["y"]["value"] == 7


@in_both
def test_a_workbook_is_measured_before_it_is_unpacked(workbook, read):
    path = workbook()
    with (
        zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("xl/x", "w") as part,
    ):
        for _ in range(101):
            part.write(bytes(1_000_000))
    with pytest.raises(Error, match="unpacks to 101 MB, beyond the limit"):
        read(path)


def test_more_rows_than_a_worksheet_holds_are_refused_before_any_is_computed(tmp_path, monkeypatch):
    monkeypatch.setattr("normcalc.studies.batches.file_batches.pieces", None)
    (tmp_path / "cases.csv").write_text("L [mm]\n" + "1\n" * 1024)
    crossed = f"k={','.join(map(str, range(1024)))}"
    pack = write_pack(tmp_path, PACKS["batch"])
    outcome = cli("batch", pack, tmp_path / "cases.csv", "--cross", crossed, "-o", tmp_path / "results.xlsx")
    assert (outcome.exit_code, "at most 1048575 rows" in outcome.stderr) == (2, True)


@in_both
def test_a_point_in_a_text_cell_may_group_digits(workbook, read):
    with pytest.raises(Error, match=r"`1\.840` is ambiguous"):
        read(workbook(lambda sheet, style: sheet.write_row("A3", ["b", "1.840", 1])))
    proved = workbook(lambda sheet, style: sheet.write_row("A3", ["b", "1.840", "0.5"]))
    assert read(proved)[1] == ("b", 1.84, 0.5)


def test_a_number_shown_as_chainage(workbook):
    (sheet,) = worksheets_in(read_table_source(workbook(formatted(12050.5, r"0\+000")), "parts.xlsx"))
    assert sheet.rows[2][1] == "12+050.5"


def test_a_worksheet_that_another_input_reads_is_not_called_unread(workbook):
    path = workbook(Loads=[["loads [mm]"], [1], [2]], Cover=[["Bridge 14"]])
    case = Case().with_inputs({"parts": "parts.xlsx#Parts", "loads": "parts.xlsx#Loads"}, path.parent)
    assert list(map(str, understand(program("case").model, case).unread)) == [
        "parts, parts.xlsx#Parts: worksheets not read: `Cover`."
    ]
