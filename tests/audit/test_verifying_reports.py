"""Verifying the report of a batch, and making the sheet of a row from it."""

import json
import re
import shutil

import pandas as pd
import pytest

from floors import LIMITS, PACK, TROUBLED, Page, floor
from normcalc.record import record
from normcalc.sheets.report.phrases import REPORT_PHRASES
from normcalc.sheets.report.report_words import Wording
from normcalc.text.words import Words
from support import cli, write_pack

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    """Reports whose pack and rows are gone."""
    source, folder = tmp_path_factory.mktemp("source"), tmp_path_factory.mktemp("reports")
    command = floor(source, TROUBLED)
    cli(
        *command, *LIMITS, *(part for suffix in ("html", "pdf", "json") for part in ("-o", folder / f"limits.{suffix}"))
    )
    schedule = ["--cross", "grade", "--set", "w=30 kN/m", "--lang", "uk"]
    cli(*command, *schedule, "-o", folder / "schedule.html", "-o", folder / "schedule.pdf")
    shutil.rmtree(source)
    return folder


@pytest.fixture
def later_release(monkeypatch):
    monkeypatch.setitem(record.versions(), "normcalc", "9.0.0")
    monkeypatch.setitem(REPORT_PHRASES, "stepped", Words("Rounded to {step}."))


def answers(path, *options):
    outcome = cli("verify", path, *options)
    return outcome.exit_code, re.findall(r"^[12]\. \w+: ([\w ]+):", outcome.stdout, re.MULTILINE)


def forged(source, folder, old, new):
    text = source.read_text("utf-8")
    assert old in text
    (folder / source.name).write_text(text.replace(old, new, 1), "utf-8")
    return folder / source.name


@pytest.mark.parametrize("name", ["limits.html", "limits.pdf", "schedule.html"])
def test_a_report_verifies_from_what_it_carries(made, name):
    assert answers(made / name) == (0, ["OK", "OK"])


@pytest.mark.parametrize("name", ["limits.html", "limits.pdf", "schedule.html", "schedule.pdf"])
def test_a_later_release_never_calls_the_page_ok(made, name, later_release):
    assert answers(made / name) == (0, ["OK", "partly checked"])


FORGERIES = [
    ("limits.html", ">70<", ">80<"),
    ("limits.html", ">not\u00a0assessed<", ">100<"),
    ("limits.html", ">High grade</th>", ">Low grade</th>"),
    ("limits.html", ">B<", ">A<"),
    ("limits.html", ">NEEDS ATTENTION<", ">LIMITS FOUND<"),
    ("schedule.html", ">1,35<", ">0,35<"),
    ("schedule.html", ">НЕ\u00a0ВИКОНАНО<", ">виконано<"),
    ("schedule.html", ">135<", ">13,5<"),
    ("limits.html", "Vibration", ""),
    ("limits.html", "Load, kN/m", "Load, kip/ft"),
]


@pytest.mark.parametrize(("name", "old", "new"), FORGERIES[::5])
def test_a_changed_page_fails(made, tmp_path, name, old, new):
    assert answers(forged(made / name, tmp_path, old, new)) == (1, ["OK", "FAILED"])


@pytest.mark.parametrize(("name", "old", "new"), FORGERIES)
def test_a_changed_page_fails_in_a_later_release_too(made, tmp_path, name, old, new, later_release):
    assert answers(forged(made / name, tmp_path, old, new)) == (1, ["OK", "FAILED"])


def test_a_pdf_with_other_limits_than_its_record_fails_in_a_later_release(tmp_path, monkeypatch):
    honest = Wording.value
    with monkeypatch.context() as patch:
        patch.setattr(Wording, "value", lambda *arguments: honest(*arguments).replace("70", "80"))
        cli(*floor(tmp_path), *LIMITS[:6], "-o", tmp_path / "r.pdf")
    assert answers(tmp_path / "r.pdf") == (1, ["OK", "FAILED"])
    monkeypatch.setitem(record.versions(), "typst", "99")
    assert answers(tmp_path / "r.pdf") == (1, ["OK", "FAILED"])


@pytest.mark.parametrize(
    "change",
    [
        lambda data: data["results"][1]["limit"].update(value=80.0),
        lambda data: data["results"][4].update(unassessed={}, verdict="pass"),
        lambda data: data["results"].pop(),
        lambda data: data["table"]["columns"][3]["cells"].__setitem__(0, "3"),
        lambda data: data["table"].update(count=4),
        lambda data: data["line"].update(gaps=[]),
        lambda data: data.update(not_checked=[]),
        lambda data: data.update(evidence={}),
        lambda data: data.update(notes=[{"text": {"en": "Fire"}}, {}, 5]),
        lambda data: data["report"].update(step="5 kN/m"),
        lambda data: data["report"].update(along=[1, 9]),
    ],
)
@pytest.mark.parametrize("release", [None, "0.9"])
def test_a_changed_record_fails_whatever_release_it_claims(made, tmp_path, change, release):
    data = json.loads((made / "limits.json").read_text("utf-8"))
    change(data)
    data["versions"]["normcalc"] = release or data["versions"]["normcalc"]
    (tmp_path / "r.json").write_text(json.dumps(data), "utf-8")
    assert answers(tmp_path / "r.json") == (1, ["FAILED", "not checked"])


def test_verify_writes_a_fresh_report(made, tmp_path, later_release):
    cli("verify", forged(made / "schedule.html", tmp_path, ">1,35<", ">0,35<"), "-o", tmp_path / "fresh.html")
    assert "1,35" in Page(tmp_path / "fresh.html").sections["Висновки"][2]
    assert answers(tmp_path / "fresh.html") == (0, ["OK", "OK"])


def test_what_other_norms_would_change(made, tmp_path):
    write_pack(tmp_path, PACK, grades="grade,M_R [kN*m]\nlow,80\nhigh,200\n")
    said = cli("verify", made / "limits.json", "--library", tmp_path).stdout
    assert "2 of 10 would change: row 1, low: 50 -> 40; row 2, low: 20 -> 10." in said


def test_typed_cells_and_named_tables_are_carried(tmp_path):
    body = "inputs:\n  loads: {type: list, unit: kN}\n  k: {}\nchecks:\n  c: {expr: 'k*sum(loads) <= 10[kN]'}\n"
    (tmp_path / "loads.csv").write_text("loads [kN]\n3\n4\n")
    cells = {"when": pd.to_datetime(["2026-01-01"] * 3), "k": [0.1, 2, 1], "loads": ["loads.csv", "[6] kN", "no.csv"]}
    pd.DataFrame(cells).astype({"k": "float32"}).to_parquet(tmp_path / "rows.parquet")
    cli("batch", write_pack(tmp_path, body), tmp_path / "rows.parquet", "-o", tmp_path / "r.html")
    (tmp_path / "loads.csv").unlink()
    assert answers(tmp_path / "r.html") == (0, ["OK", "OK"])
    used = json.loads(cli("run", tmp_path / "r.html", "--row", 1, "--json").stdout)["checks"]["c"]["utilisation"]
    assert used == pytest.approx(0.07, rel=1e-12)


@pytest.mark.parametrize("command", ["run", "limit"])
def test_the_sheet_of_a_row_is_made_from_the_report_alone(made, tmp_path, command):
    arguments = ["--row", 2, "--set", "grade=high", "--json", "-o", tmp_path / "sheet.html"]
    sheet = json.loads(cli(command, made / "limits.pdf", *arguments).stdout)
    assert [sheet["values"][name]["value"] for name in ("w", "L", "M")] == [40, 6, pytest.approx(180)]
    assert "bay: B" in Page(tmp_path / "sheet.html").text
    assert answers(tmp_path / "sheet.html") == (0, ["OK", "OK"])


def test_a_row_of_a_report_under_other_norms(made, tmp_path):
    pack = write_pack(tmp_path, PACK, grades="grade,M_R [kN*m]\nlow,80\nhigh,200\n")
    found = cli("limit", pack, "--cases", made / "limits.html", "--row", 1, "--set", "grade=low", "--json")
    assert json.loads(found.stdout)["limit"]["value"] == 40


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ([], "--row N"),
        (["--row", 1], '--set "grade=low"'),
        (["--row", 6], "there is no row 6"),
        (["--row", 4, "--set", "grade=low"], "unit `x`"),
        (["--row", 1, "--decimal", ","], "does not apply to a report"),
    ],
)
def test_a_row_that_cannot_be_had(made, options, reason):
    outcome = cli("run", made / "limits.json", *options)
    assert outcome.exit_code == 2
    assert reason in outcome.stderr


def test_the_limit_of_a_row_is_traced_to_its_table_row(made):
    lines = cli("explain", made / "limits.json", "w", "--row", 2, "--set", "grade=high").stdout.splitlines()
    assert lines[0].startswith("w = 40 kN/m  [found: the highest value at which no check fails]")
    assert lines[2].startswith("check bending: pass, utilisation 0.900")
    assert any("grades.csv:3: grade = high, M_R = 200  [The norm, printed]" in line for line in lines)


def test_a_row_is_traced_at_another_value_by_a_title_and_from_a_table_row(made):
    row = ["--row", 2, "--set", "grade=high", "--set", "w=50 kN/m"]
    assert cli("explain", made / "limits.json", "moment", *row).stdout.startswith("M = 225 kN*m")
    assert "check bending: fail" in cli("explain", made / "limits.json", "grades.csv:3", *row).stdout


def test_the_norms_inside_a_report_are_shown(made, tmp_path):
    cli("show", made / "limits.json", "-o", tmp_path / "norm.md")
    assert "A guess" in (tmp_path / "norm.md").read_text("utf-8")
    assert "pack: demo" in cli("show", made / "limits.json", "--template").stdout


def test_a_changed_cell_is_named_by_its_row(made, tmp_path):
    said = cli("verify", forged(made / "limits.html", tmp_path, ">70<", ">80<")).stdout
    assert "in the row `1 A` the page shows `80`, but the record gives `70`" in said
