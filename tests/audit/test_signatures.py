"""A digital signature is reported, and is no failure unless it hides what the page states."""

import io

import pytest
from pypdf import PdfReader

from audit.pdf_forging import Forgery, copied, form
from stored import STORED, page_finding, replayed, said, todays
from support import cli

ZINC = "zinc-groups-en"
MARGIN = [200, 2, 400, 26]


def signed_sheet():
    """The increment is what pyHanko 0.38 appended to this sheet to sign it, with a key made for the purpose."""
    return (STORED / "sheet.pdf").read_bytes() + (STORED.parent / "signature.increment").read_bytes()


@pytest.fixture
def sheet():
    return Forgery(copied(todays(ZINC, ".pdf"), slice(None)))


def real_field(sheet):
    field = PdfReader(io.BytesIO(signed_sheet())).root_object["/AcroForm"]["/Fields"][0].get_object()
    return {key: field[key].clone(sheet.pdf) for key in ("/Subtype", "/FT", "/V", "/AP")}


def test_a_signed_sheet_of_the_first_release(tmp_path):
    (tmp_path / "signed.pdf").write_bytes(signed_sheet())
    outcome = cli("verify", tmp_path / "signed.pdf")
    assert outcome.exit_code == 0, outcome.output
    assert "Page 1 has a visible digital signature, which reads `Digitally signed by Test key" in outcome.stdout


@pytest.mark.parametrize(("box", "words"), [(MARGIN, "Page 1 has a visible"), ([0, 0, 0, 0], "an invisible")])
def test_a_signature_that_covers_nothing_leaves_the_page_ok(sheet, box, words):
    sheet.annotate_at(box, real_field(sheet))
    finding = page_finding(sheet.saved(), replayed(ZINC))
    assert (finding.word(), f"{words} digital signature" in said(finding)) == ("OK", True)


def test_a_signature_that_lies_over_text_is_not_ok(sheet):
    sheet.annotate("1.22", real_field(sheet))
    finding = page_finding(sheet.saved(), replayed(ZINC))
    assert (finding.word(), "lies over `1.22" in finding.summary) == ("partly checked", True)


@pytest.mark.parametrize(("is_signed", "text"), [(True, "PASS"), (False, "Approved")])
def test_a_field_that_shows_something_else_is_not_ok(sheet, is_signed, text):
    field = real_field(sheet) if is_signed else {"/Subtype": "/Widget", "/FT": "/Sig"}
    sheet.annotate_at(MARGIN, field | {"/AP": {"/N": form(sheet.pdf, f"BT /H 9 Tf ({text}) Tj ET")}})
    finding = page_finding(sheet.saved(), replayed(ZINC))
    assert (finding.word(), f"which reads `{text}`" in said(finding)) == ("partly checked", True)


def test_a_signature_excuses_no_other_change(sheet):
    sheet.annotate_at(MARGIN, real_field(sheet))
    sheet.retype("1.22", "0.22")
    assert page_finding(sheet.saved(), replayed(ZINC)).word() == "FAILED"
