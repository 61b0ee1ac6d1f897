"""A report of many rows and many crossed values: letters for what governs, and its diagram."""

import io
from xml.dom import minidom

import pypdf
import pytest

from floors import HEADER, Page, floor
from normcalc.audit.pdf.page_sources import changed_pages
from normcalc.record import record
from support import cli

pytestmark = pytest.mark.slow

# On a span of 4 m, bending allows 50/gamma kN/m, and shear 75 kN/m.
ROWS = HEADER + "".join(f"<{n}>,{4 * n},{4 * n + 4},4,150\n" for n in range(70)) + "bad,280,284,4x,150\n"
ASKED = ["--cross", "gamma=0.5,1,2,2.5,4,5,8,10", "--set", "grade=low", "--limit", "w", "--along", "from..to"]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("long")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("normcalc.sheets.report.outcome_table._MOST_IN_WORDS", 100)
        cli(
            *floor(folder, ROWS),
            *ASKED,
            *(part for end in ("html", "pdf", "svg") for part in ("-o", folder / f"r.{end}")),
        )
    return folder


def test_a_letter_after_each_limit_tells_what_governs_it(folder):
    page = Page(folder / "r.html")
    assert "What governs each limit: A – Bending; B – Shear." in page.text
    first, second = (row[4:] for row in page.sections["Limits"] if row[0] == "1")
    assert first + second == ["75 B", "50 A", "25 A", "20 A", "12.5 A", "10 A", "6.25 A", "5 A"]
    assert [row[4:] for row in page.sections["Limits"] if row[0] == "71"] == [["refused"] * 4] * 2


def test_the_diagram_is_well_formed_and_has_the_limits(folder):
    texts = minidom.parse(str(folder / "r.svg")).getElementsByTagName("text")
    assert {"75", "12.5", "A – Bending", "refused", "Position, m"} <= {text.firstChild.data for text in texts}


@pytest.mark.parametrize("name", ["r.html", "r.pdf"])
def test_a_later_release_reads_the_letters(folder, name, monkeypatch):
    monkeypatch.setitem(record.versions(), "normcalc", "9.0.0")
    outcome = cli("verify", folder / name)
    assert (outcome.exit_code, "partly checked" in outcome.stdout) == (0, True), outcome.stdout


@pytest.mark.parametrize(("old", "new"), [(">25\u00a0A<", ">35\u00a0A<"), ("factor: 2.5</th>", "factor: 2</th>")])
def test_a_later_release_notices_a_changed_cell(folder, tmp_path, monkeypatch, old, new):
    monkeypatch.setitem(record.versions(), "normcalc", "9.0.0")
    text = (folder / "r.html").read_text("utf-8")
    assert old in text
    (tmp_path / "r.html").write_text(text.replace(old, new, 1), "utf-8")
    assert "Page: FAILED" in cli("verify", tmp_path / "r.html").stdout


def test_only_the_pages_that_were_touched_are_compared_mark_for_mark(folder):
    model, copy, saved = pypdf.PdfReader(folder / "r.pdf"), pypdf.PdfWriter(clone_from=folder / "r.pdf"), io.BytesIO()
    copy.pages[2].rotate(180)
    copy.write(saved)
    assert changed_pages(pypdf.PdfReader(saved), model) == [3]
