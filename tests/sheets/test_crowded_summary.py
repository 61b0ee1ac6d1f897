"""A summary stays on two pages however much its pack checks, and says what it leaves out."""

import io

import pytest
from pypdf import PdfReader

import normcalc
from example_sheets import lines_of
from normcalc.sheets.content.calculation import sheet_document
from normcalc.sheets.formats import sheet_bytes
from stored import page_finding, said
from support import write_pack

COUNT = 90


@pytest.fixture(scope="module")
def record(tmp_path_factory):
    """The last 45 of the checks fail."""
    numbers = range(1, COUNT + 1)
    lines = ["inputs:", *(f"  F_{n}: {{title: Force {n}, unit: kN, default: {n}}}" for n in numbers)]
    lines += ["quantities:", *(f"  R_{n}: {{title: Reaction {n}, unit: kN, expr: 2*F_{n}}}" for n in numbers)]
    lines += ["checks:", *(f"  c_{n}: {{title: Support {n}, expr: 'R_{n} <= 90[kN]'}}" for n in numbers)]
    lines.append(f"results: [{', '.join(f'R_{n}' for n in numbers)}]")
    return normcalc.load(write_pack(tmp_path_factory.mktemp("supports"), "\n".join(lines))).run()._record


def test_the_gravest_checks_are_listed_and_the_others_counted(record):
    lines = lines_of(sheet_document(record, "en", detail="summary"))
    listed = [int(line.split()[1]) for line in lines if line.startswith("Support ")]
    assert listed == list(range(COUNT - len(listed) + 1, COUNT + 1))
    omitted = f"lists: {COUNT - len(listed)}; not met or not assessed among them: {45 - len(listed)}."
    assert f"Checks that only the full sheet {omitted}" in lines
    results = sum(line.startswith("Reaction ") for line in lines)
    assert f"Results that only the full sheet lists: {COUNT - results}." in lines


@pytest.mark.parametrize("language", ["en", "uk"])
def test_it_has_two_pages_and_a_later_release_can_verify_it(record, language):
    data = sheet_bytes(record, ".pdf", language, "summary")
    assert len(PdfReader(io.BytesIO(data)).pages) == 2
    assert page_finding(data, record, normcalc="9.0").word() == "partly checked"


def test_a_later_release_notices_a_false_count(record):
    page = sheet_bytes(record, ".html", "en", "summary")
    assert page_finding(page, record, normcalc="9.0").word() == "partly checked"
    forged = page.replace(b"among them: ", b"among them: 1")
    assert "does not state the outcome" in said(page_finding(forged, record, normcalc="9.0"))
    forged = page.replace(b"Results that only the full sheet lists: ", b"Others: ")
    assert "does not state the result" in said(page_finding(forged, record, normcalc="9.0"))


@pytest.mark.parametrize(("advised", "is_named"), [(11, True), (30, False)])
def test_a_check_that_is_used_more_than_the_governing_one_is_said_not_to_decide(tmp_path, advised, is_named):
    pack = f"""
inputs:
  F: {{title: Force, unit: kN, default: 10}}
checks:
  strength: {{title: Strength, expr: 'F <= 20[kN]'}}
  comfort: {{title: Comfort, expr: 'F <= {advised}[kN]', severity: warn}}
"""
    record = normcalc.load(write_pack(tmp_path, pack)).run()._record
    lines = lines_of(sheet_document(record, "en", detail="summary"))
    assert ("Used more than the governing check, but not deciding: Comfort." in lines) == is_named
    assert page_finding(sheet_bytes(record, ".pdf", "en", "summary"), record, normcalc="9.0").word() == "partly checked"
