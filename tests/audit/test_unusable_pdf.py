"""A PDF that is damaged or too large is refused, with its cause."""

import zlib

import pytest

import normcalc
from audit.pdf_forging import Forgery, copied, opened, saved, stream
from normcalc.audit.pdf import pdf_file
from normcalc.audit.record_files import open_saved
from stored import STORED
from support import cli

PAGE = copied((STORED / "sheet.pdf").read_bytes(), slice(1))


def encrypted():
    pdf = opened(PAGE)
    pdf.encrypt("word", algorithm="RC4-128")
    return saved(pdf)


def with_flipped_byte():
    at = PAGE.index(b"endstream", PAGE.index(b"/FlateDecode")) - 4
    return PAGE[:at] + bytes([PAGE[at] ^ 1]) + PAGE[at + 1 :]


def with_second_record():
    pdf = opened(PAGE)
    pdf.add_attachment("record.json", b"{}")
    return saved(pdf)


def with_packed_parts(count, megabytes):
    packer, pdf = zlib.compressobj(1), opened(PAGE)
    packed = b"".join(packer.compress(bytes(1_000_000)) for _ in range(megabytes)) + packer.flush()
    for _ in range(count):
        stream(pdf, packed, {"/Filter": "/FlateDecode"})
    return saved(pdf)


@pytest.mark.parametrize(
    ("spoilt", "message"),
    [
        (lambda: PAGE[: len(PAGE) // 2], "cut short"),
        (lambda: PAGE[:200] + PAGE[-200:], "damaged"),
        (with_flipped_byte, "damaged"),
        (encrypted, "encrypted"),
        (with_second_record, "several different records"),
        (lambda: with_packed_parts(1, 76), "once unpacked, a part of the PDF is larger than the limit of 75 MB"),
        (lambda: with_packed_parts(21, 10), "once unpacked, the PDF is larger than the limit of 200 MB"),
    ],
)
def test_an_unusable_file_is_refused(spoilt, message):
    with pytest.raises(normcalc.Error, match=message):
        open_saved(spoilt(), "sheet.pdf")


def test_too_many_pages_are_refused(monkeypatch):
    monkeypatch.setattr(pdf_file, "MOST_PAGES", 3)
    with pytest.raises(normcalc.Error, match="more than the limit of 3 pages"):
        open_saved((STORED / "sheet.pdf").read_bytes(), "sheet.pdf")


def test_forms_that_multiply_are_refused(tmp_path):
    forgery = Forgery(PAGE)
    inner = stream(forgery.pdf, " " * 100_000, {"/Subtype": "/Form", "/BBox": [0, 0, 1, 1]})
    for _ in range(4):
        entries = {"/Subtype": "/Form", "/BBox": [0, 0, 1, 1], "/Resources": {"/XObject": {"/inner": inner}}}
        inner = stream(forgery.pdf, "/inner Do " * 1000, entries)
    forgery.provide("/XObject", "/outer", inner)
    forgery.paint("PASS", "/outer Do")
    (tmp_path / "sheet.pdf").write_bytes(forgery.saved())
    outcome = cli("verify", tmp_path / "sheet.pdf")
    assert (outcome.exit_code, "draw is larger than the limit of 50 MB" in outcome.stderr) == (2, True)


@pytest.mark.parametrize("command", [["verify"], ["explain", "k"]])
def test_a_file_beyond_the_limit_is_refused_unread(command, tmp_path):
    with (path := tmp_path / "record.json").open("wb") as file:
        file.write(b'{"format": 1, "norms": [], "versions": {}, "values": ')
        file.truncate(200_000_001)
    outcome = cli(command[0], path, *command[1:])
    assert (outcome.exit_code, "larger than the limit of 200 MB" in outcome.stderr) == (2, True), outcome.output
