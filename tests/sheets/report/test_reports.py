"""The report of a batch, read as its user would."""

import io
import json
import zipfile

import openpyxl
import pandas as pd
import pypdf
import pytest

import normcalc
from floors import HEADER, LIMITS, SOUND, TROUBLED, Page, floor
from normcalc.audit.replay import stored_model
from normcalc.audit.reports.recomputing import recomputed
from normcalc.sheets.report.diagram import line_in_parts, whole_line
from normcalc.sheets.report.report_words import Wording
from support import ROOT, cli, write_pack

pytestmark = pytest.mark.slow

TABLE = [
    ["No.", "bay", "From, m", "To, m", "Low grade", "governed by", "High grade", "governed by"],
    ["1", "A", "0", "4", "50", "Bending", "70", "Shear"],
    ["2", "B", "4", "10", "20", "Bending (!)", "40", "Bending (!)"],
    ["3", "C", "10", "19", "not assessed", "Shear", "not assessed", "Shear"],
    ["4", "D", "20", "25", "refused", "see “Needs attention”", "refused", "see “Needs attention”"],
    ["5", "E", "24", "29", "FAILS", "Shear", "FAILS", "Shear"],
]
KEPT = [part for name in ("M", "order", "w limit", "w limit unrounded") for part in ("--keep", name)]


def outputs(folder, *names):
    return [part for name in names for part in ("-o", folder / name)]


def page_of(folder, command, *options):
    outcome = cli(*command, *options, "-o", folder / "report.html")
    assert outcome.exit_code in (0, 1), outcome.stderr
    return Page(folder / "report.html")


def wording_of(path):
    data = json.loads(path.read_text("utf-8"))
    return Wording(recomputed(stored_model(data), data), "en")


@pytest.fixture(scope="module")
def troubled(tmp_path_factory):
    folder = tmp_path_factory.mktemp("troubled")
    names = ("r.html", "r.pdf", "r.docx", "r.xlsx", "r.csv", "r.json")
    outcome = cli(*floor(folder, TROUBLED), *LIMITS, *outputs(folder, *names))
    assert (outcome.exit_code, outcome.stdout) == (1, "")
    return folder, outcome.stderr


def test_the_table_has_each_limit_and_what_governs_it_and_no_blank(troubled):
    assert Page(troubled[0] / "r.html").sections["Limits"] == TABLE


def test_what_needs_attention_comes_first_with_its_reason(troubled):
    page = Page(troubled[0] / "r.html")
    assert list(page.sections)[:3] == ["Needs attention", "Diagram", "Limits"]
    assert "NEEDS ATTENTION" in page.text
    lines = page.sections["Needs attention"][1:]
    kinds = ["FAILS", "refused", "not assessed", "not assessed", "gap", "overlap"]
    assert [(line[0][0], line[2]) for line in lines] == list(zip("543334", kinds, strict=True))
    for line, words in zip(lines, ("Shear", "unit `x`", "allow 0", "allow 10", "19 – 20 m", "24 – 25 m"), strict=True):
        assert words in line[3]


def test_the_report_and_the_closing_lines_say_what_is_left_open(troubled):
    page = Page(troubled[0] / "r.html")
    assert "Not checked here: Fire; Vibration (rows 2–3)." in page.text
    assert "Handy length (rows 2–3)" in page.text
    assert page.sections["Weak evidence"][1:] == [["estimate", "Bending resistance"]]
    assert page.sections["Common inputs"][1][:2] == ["Load factor", "1"]
    assert "Not checked: Fire; Vibration." in troubled[1]
    assert "Gaps along the line: 19 to 20 m (rows 3 and 4)." in troubled[1]


def test_the_diagram_steps_as_the_table_does(troubled):
    (plot,) = whole_line(wording_of(troubled[0] / "r.json"))
    high = [(trace.x, trace.y, str(trace.title)) for trace in plot.traces if trace.name == "High grade"]
    assert high == [
        ((0, 4), (70,), "Shear"),
        ((4, 10), (40,), "Bending"),
        ((10, 19), (), "not assessed"),
        ((20, 25), (), "refused"),
        ((24, 29), (), "FAILS"),
        ((19, 20), (), "gap"),
        ((24, 25), (), "overlap"),
    ]


def test_every_format_has_the_same_limits(troubled):
    folder = troubled[0]
    table = pd.read_csv(folder / "r.csv")
    assert list(table["w limit [kN/m]"][:4]) == [50, 70, 20, 40]
    assert list(table["w limit unrounded [kN/m]"][:4]) == [50, 75, 22.22, 44.44]
    text = " ".join(page.extract_text() for page in pypdf.PdfReader(folder / "r.pdf").pages)
    assert "1 A 0 4 50 Bending 70 Shear" in " ".join(text.split())
    assert ">70<" in zipfile.ZipFile(folder / "r.docx").read("word/document.xml").decode()
    book = openpyxl.load_workbook(folder / "r.xlsx")
    assert (book.sheetnames, book.active.title) == (["Results", "About", "Report"], "Results")
    assert [cell.value for cell in book["Results"][1]] == list(table.columns)
    rows = [list(row[:8]) for row in book["Report"].values]
    start = rows.index(TABLE[0])
    assert rows[start + 1] == [1, "A", 0, 4, 50, "Bending", 70, "Shear"]
    assert [[str(cell).replace("\u00a0", " ") for cell in row] for row in rows[start : start + 6]] == TABLE


def test_the_report_in_ukrainian(tmp_path):
    page = page_of(tmp_path, floor(tmp_path), *LIMITS[:4], "--lang", "uk")
    assert page.sections["Граничні значення"][:3:2] == [
        ["№", "bay", "from [m]", "Низька марка", "визначає", "Висока марка", "визначає"],
        ["2", "B", "4", "22,22", "Згин (!)", "44,44", "Згин (!)"],
    ]
    assert "Пожежа" in page.text
    page = page_of(tmp_path, floor(tmp_path), "--set", "grade=low", "--set", "w=1 kN/m", "--lang", "uk")
    assert page.sections["Результати"][1][-1] == "балка 4 м"


def test_with_no_limit_it_is_a_schedule_of_verdicts(tmp_path):
    page = page_of(tmp_path, floor(tmp_path), "--set", "grade=low", "--set", "w=22.25 kN/m")
    assert [row[3:] for row in page.sections["Verdicts"][1:]] == [
        ["passes", "0.45", "Bending"],
        ["FAILS", "1.001", "Bending (!)"],
    ]
    assert page.sections["Results"][1][3:] == ["44.5", "a beam of 4 m"]
    assert "Take a stronger beam." in page.text


def test_a_row_that_fails_at_its_own_value_keeps_its_limit(tmp_path):
    page = page_of(tmp_path, floor(tmp_path), "--set", "grade=low", "--set", "w=30 kN/m", "--limit", "w")
    assert page.sections["Limits"][2][3:] == ["22.22", "Bending (!); FAILS at the stated 30 kN/m"]


def test_one_case_crossed_needs_no_file(tmp_path):
    command = [*floor(tmp_path)[:2], "--set", "L=4 m", "--set", "V_R=150 kN", *LIMITS[:6]]
    assert page_of(tmp_path, command).sections["Limits"][1:] == [
        ["Low grade", "50", "50", "Bending"],
        ["High grade", "70", "75", "Shear"],
    ]
    assert list(pd.read_csv(io.StringIO(cli(*command).stdout))["w limit [kN/m]"]) == [50, 70]


def test_a_limit_that_runs_the_other_way_or_has_failures_inside(tmp_path):
    body = "inputs:\n  x: {range: [0, 10]}\n  a: {}\nchecks:\n  c: {expr: x >= a and abs(x - 2*a) > 0.5}\n"
    (tmp_path / "rows.csv").write_text("a\n6.2\n2\n")
    page = page_of(
        tmp_path, ["batch", write_pack(tmp_path, body), tmp_path / "rows.csv"], "--limit", "x", "--step", "1"
    )
    assert page.sections["Limits"][1] == ["1", "≥ 7", "≥ 6.2", "c"]
    assert page.sections["Limits"][2][1] == "≥ 5"
    body = body.replace("x >= a and abs(x - 2*a) > 0.5", "abs(x - a) <= 1")
    page = page_of(tmp_path, ["batch", write_pack(tmp_path, body), tmp_path / "rows.csv"], "--limit", "x")
    assert [line[1] for line in page.sections["Needs attention"][1:]] == ["only in part"] * 2


def test_a_check_that_lacks_its_data_below_the_limit_is_named(tmp_path):
    body = """
    inputs:
      x: {range: [0, 10]}
      a: {}
      low: {optional: true}
    checks:
      top: {expr: x <= a}
      bottom: {expr: x >= 2 or low <= 1}
    """
    (tmp_path / "rows.csv").write_text("a,low\n5,1\n5,\n20,\n")
    page = page_of(tmp_path, ["batch", write_pack(tmp_path, body), tmp_path / "rows.csv"], "--limit", "x")
    assert [line[:2] for line in page.sections["Needs attention"][1:]] == [["2", "only in part"], ["3", "only in part"]]


def test_the_units_of_a_pack_serve_in_its_report(tmp_path):
    body = """
    units: {chain: 20 m}
    inputs:
      x: {unit: chain, range: [0, 10]}
      a: {unit: chain}
      b: {unit: chain}
    checks:
      c: {expr: x <= a + b}
    """
    (tmp_path / "rows.csv").write_text("from [chain],to [m],a [chain]\n0,40,1.3\n2,100,2.6\n")
    asked = ["--cross", "b=1 chain,40 m", "--limit", "x", "--step", "0.5 chain", "--along", "from..to"]
    page = page_of(tmp_path, ["batch", write_pack(tmp_path, body), tmp_path / "rows.csv"], *asked)
    assert page.sections["Limits"][2] == ["2", "2", "5", "3.5", "c", "4.5", "c"]
    assert "2. Page: OK" in cli("verify", tmp_path / "report.html").stdout


def test_nothing_that_was_given_goes_unnamed(tmp_path):
    rows = "Checked in May\nbay,L [m],V_R [kN],colour\nA,4,150,red\nFirst floor,,,\nTotal,4,150,\n"
    given = ["--set", "L=4 m", "--set", "M=10 kN*m", "--set", "gamma=2", "--set", "w=1 kN/m"]
    page = page_of(tmp_path, floor(tmp_path, rows), "--cross", "grade", *given)
    assert [line[-2] for line in page.sections["Needs attention"][1:]] == ["refused"] * 2
    assert "no calculation reads: bay; colour." in page.text
    assert "lines above the header not read: 1" in page.text
    assert "Load factor (gamma)" in page.text
    assert ["Moment", "10 kN·m", "GIVEN"] in page.sections["Common inputs"]


def test_a_check_for_each_row_of_a_list_has_one_utilisation(tmp_path):
    body = """
    inputs:
      loads: {type: list}
      k: {range: [0, 10]}
    checks:
      c: {each: loads, expr: k*loads <= 8}
    """
    (tmp_path / "rows.csv").write_text('loads\n"[1, 4, 2]"\n"[2, 1]"\n"[16, 2]"\n')
    command = ["batch", write_pack(tmp_path, body), tmp_path / "rows.csv"]
    verdicts = page_of(tmp_path, command, "--set", "k=1").sections["Verdicts"][1:]
    assert [row[1:3] for row in verdicts] == [["passes", "0.50"], ["passes", "0.25"], ["FAILS", "2.00"]]
    assert [row[1] for row in page_of(tmp_path, command, "--limit", "k").sections["Limits"][1:]] == ["2", "4", "0.5"]


def test_a_workbook_with_its_readable_sheet_is_still_a_file_of_cases(troubled):
    folder = troubled[0]
    again = cli("batch", folder / "formulas" / "demo.yaml", folder / "r.xlsx", "--set", "w=1 kN/m", *KEPT)
    assert list(pd.read_csv(io.StringIO(again.stdout))["M (result) [kN*m]"][:4]) == [2, 2, 4.5, 4.5], again.stderr


def test_users_text_stays_text(tmp_path):
    name = "=1+1 <b>#x</b>"
    page = page_of(tmp_path, floor(tmp_path, SOUND.replace("A,", f"{name},")), *LIMITS[:4], "-o", tmp_path / "r.xlsx")
    assert page.sections["Limits"][1][1] == name
    cells = [cell for row in openpyxl.load_workbook(tmp_path / "r.xlsx")["Report"] for cell in row]
    assert {cell.data_type for cell in cells if cell.value == name} == {"s"}


def test_the_line_as_people_write_it(tmp_path):
    rows = (
        "bay;From, km;To [m];L [m];V_R [kN]\nB;0,0045;10;5,5;150\nA;0;4,5;4,5;150\nC;0,02;10;4;150\nD;1+20;30;4;150\n"
    )
    cli(*floor(tmp_path, rows), *LIMITS, "-o", tmp_path / "r.json")
    line = json.loads((tmp_path / "r.json").read_text("utf-8"))["line"]
    assert line["spans"] == [[0.0045, 0.01], [0, 0.0045], [0.02, 0.01], None]
    assert (line["unit"], line["gaps"], line["overlaps"], line["reversed"]) == ("km", [], [], [3])


def test_many_crossed_values_that_step_alike_share_a_panel(tmp_path):
    asked = ["--set", "grade=low", "--cross", "gamma=0.92,0.95,1,2,2.1", *LIMITS[2:]]
    cli(*floor(tmp_path), *asked, "-o", tmp_path / "r.json")
    (plot,) = whole_line(wording_of(tmp_path / "r.json"))
    assert [(trace.name.replace("Load factor: ", ""), *trace.y) for trace in plot.traces] == [
        ("0.92, 0.95, 1", 50),
        ("0.92, 0.95, 1", 20),
        ("2, 2.1", 20),
        ("2, 2.1", 10),
    ]


def test_a_long_line_is_drawn_again_in_parts_that_leave_nothing_out(tmp_path):
    rows = HEADER + "".join(f"b{n},{n},{n + 1},{4 + n % 3},150\n" for n in range(100))
    cli(*floor(tmp_path, rows), *LIMITS, "-o", tmp_path / "r.json")
    wording = wording_of(tmp_path / "r.json")
    parts = line_in_parts(wording, whole_line(wording))
    assert [part.x_ends for part in parts] == [(0, 33), (33, 66), (66, 100)]
    low = [trace.y[0] for part in parts for trace in part.traces if trace.name == "Low grade"]
    assert low == [(50, 30, 20)[n % 3] for n in range(100)]


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        (["--along", "from..till"], "no column is headed `till`"),
        (["--along", "from"], "does not name two columns"),
        (["--along", "from..from"], "two different columns"),
        (["--along", "bay..to"], "no row has two different numbers"),
        (["-o", "r.png"], "--along"),
        (["-o", "r.rtf"], "cannot tell the format"),
        (["-o", "nowhere/r.pdf"], "does not exist"),
    ],
)
def test_a_refusal_leaves_every_file_as_it_was(tmp_path, monkeypatch, options, reason):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "r.csv").write_text("earlier")
    outcome = cli(*floor(tmp_path), *LIMITS[:4], "-o", "r.csv", "-o", "r.html", *options)
    assert (outcome.exit_code, (tmp_path / "r.csv").read_text()) == (2, "earlier")
    assert reason in outcome.stderr
    assert not (tmp_path / "r.html").exists()


def test_beyond_the_limit_of_rows_only_tables_are_written(tmp_path, monkeypatch):
    monkeypatch.setattr("normcalc.studies.reports.report.MOST_ROWS", 3)
    command = [*floor(tmp_path), *LIMITS]
    refused = cli(*command, "-o", tmp_path / "r.pdf")
    assert refused.exit_code == 2
    assert "a report holds at most" in refused.stderr
    assert ".csv, .xlsx or .parquet" in refused.stderr
    assert "no readable sheet" in cli(*command, "-o", tmp_path / "r.xlsx").stderr
    assert openpyxl.load_workbook(tmp_path / "r.xlsx").sheetnames == ["Results", "About"]


def test_a_short_line_of_track_agrees_with_the_sheet_of_each_section(tmp_path):
    lines = (ROOT / "examples" / "line.csv").read_text("utf-8").splitlines()
    (tmp_path / "line.csv").write_text("\n".join([lines[0], lines[2], lines[21], lines[22], lines[27]]), "utf-8")
    asked = ["--cross", "vehicle=VL80,wagon-4", "--limit", "V", "--step", "5 km/h", "--along", "from..to"]
    cli("batch", "track-speed", tmp_path / "line.csv", *asked, "--lang", "uk", *outputs(tmp_path, "r.pdf", "r.json"))
    assert len(pypdf.PdfReader(tmp_path / "r.pdf").pages) <= 4
    report, pack = json.loads((tmp_path / "r.json").read_text("utf-8")), normcalc.load("track-speed")
    cells = pd.read_csv(tmp_path / "line.csv", dtype=str).iloc[:, 3:]
    records = []
    for _, row in cells.iterrows():
        parts = [(*heading.rstrip("]").partition(" ["), cell) for heading, cell in row.dropna().items()]
        inputs = {name: cell if cell.isalpha() else f"{cell} {unit}" for name, _, unit, cell in parts}
        for vehicle in ("VL80", "wagon-4"):
            records.append(pack.limit(inputs | {"vehicle": vehicle}, "V", step="5 km/h").result.record)
    for result, record in zip(report["results"], records, strict=True):
        assert [result["limit"][key] for key in ("value", "governing")] == [
            record["limit"][key] for key in ("value", "governing")
        ]
    assert set(report["evidence"]) == {name for record in records for name in record["evidence"]}
    assert len(report["not_checked"]) == len({title for record in records for title in record["not_checked"]})
