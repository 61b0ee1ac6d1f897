"""Forgeries of a PDF sheet. Each must fail, whichever release made the page and whichever reads it.

The sheet is that of a zinc coating: FAIL, with utilisations of 0.43, 1.22 and 1.74, and a life of 12.28 years.
"""

import io
import re
from dataclasses import replace
from functools import cache

import pytest
from fontTools.cffLib import CFFFontSet
from fontTools.ttLib import TTFont
from PIL import ImageCms
from pypdf import PdfReader, PdfWriter
from pypdf.generic import NameObject, NumberObject, RectangleObject, TextStringObject

from audit.pdf_forging import Forgery, copied, form, opened, pdf_object, saved, stream
from normcalc.sheets.content.calculation import sheet_document
from normcalc.sheets.document import Picture
from normcalc.sheets.pdf.writer import write
from stored import archived, page_finding, replayed, said, todays

pytestmark = pytest.mark.slow

ZINC = "zinc-groups-en"
COVER = "1 g -1 -3 30 13 re f 0 g"


@cache
def released_page():
    return copied(archived("sheets")[f"{ZINC}.pdf"], slice(1))


@cache
def own_page():
    return copied(todays(ZINC, ".pdf"), slice(None))


READINGS = {
    "made and read now": (own_page, {}),
    "made by 1.0.0": (released_page, {}),
    "read by a later release": (own_page, {"normcalc": "9.0"}),
}


def swap_digits(forgery):
    first, second = forgery.run("0.43"), forgery.run("1.22")
    first.retype("1.22")
    second.retype("0.43")


def swap_places(forgery):
    """The text keeps its order in the file, and is copied as it was."""
    first, second = forgery.run("0.43"), forgery.run("1.22")
    first.set("cm", 4, second.x, second.y)
    second.set("cm", 4, first.x, first.y)


def swap_titles(forgery):
    first, second = forgery.run("Thickness left", 0), forgery.run("Design life", 1)
    first.set("cm", 4, second.x, second.y)
    second.set("cm", 4, first.x, first.y)


def remap_letters(forgery):
    """The page shows 0.22, and the font says that its 0 is a 1."""
    run = forgery.run("1.22")
    copy = pdf_object({key: run.font.raw_get(key) for key in run.font})
    meanings = run.font["/ToUnicode"].get_data().replace(b"> <0030>", b"> <0031>")
    copy[NameObject("/ToUnicode")] = stream(forgery.pdf, meanings, {})
    forgery.provide("/Font", "/forged", copy)
    run.retype("0.22")
    run.operands["Tf"][0] = NameObject("/forged")


def edit_font(forgery, edit):
    """`edit` gets the font of the utilisations, and the names of its glyphs 0 and 1."""
    run = forgery.run("1.22")
    file, fonts, output = run.font["/DescendantFonts"][0]["/FontDescriptor"]["/FontFile3"], CFFFontSet(), io.BytesIO()
    fonts.decompile(io.BytesIO(file.get_data()), None)
    edit(fonts[0], *(f"cid{int.from_bytes(run.codes(digit)):05}" for digit in "01"))
    fonts.compile(output, TTFont(recalcBBoxes=False))
    file.set_data(output.getvalue())


def redraw_one_as_zero(font, zero, one):
    font.CharStrings[one] = font.CharStrings[zero]


def veil(forgery):
    forgery.provide("/ExtGState", "/veil", {"/ca": 0})
    forgery.precede("FAILS", "/veil gs")


def false_profile(forgery):
    """By its numbers the ink is dark, but its profile adds all light to it."""
    profile = bytearray(ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes())
    gamma = profile.index(b"para") + 12
    profile[gamma : gamma + 4] = (1).to_bytes(4)
    forgery.provide("/ColorSpace", "/forged", ["/ICCBased", stream(forgery.pdf, bytes(profile), {"/N": 3})])
    forgery.run("FAILS").operands["cs"][0] = NameObject("/forged")


def picture(forgery):
    entries = {"/Subtype": "/Image", "/Width": 1, "/Height": 1, "/BitsPerComponent": 8, "/ColorSpace": "/DeviceGray"}
    forgery.provide("/XObject", "/picture", stream(forgery.pdf, b"\xff", entries))
    forgery.paint("1.22", "30 0 0 12 0 -2 cm /picture Do")


def cover_in_a_form(forgery):
    forgery.provide("/XObject", "/cover", form(forgery.pdf, COVER))
    forgery.paint("1.22", "/cover Do")


def second_operand(forgery):
    """A viewer shows only one of them."""
    run = forgery.run("1.22")
    run.shown[:] = [run.codes("1."), run.codes("22")]


def signature_over_the_verdict(forgery):
    face = form(forgery.pdf, "1 g 0 0 50 20 re f 0 g BT /H 15 Tf 2 4 Td (PASS) Tj ET")
    signed = {"/ByteRange": [0, 1, 2, 3], "/Contents": b"0"}
    forgery.annotate("FAIL", {"/Subtype": "/Widget", "/FT": "/Sig", "/V": signed, "/AP": {"/N": face}})


def text_field(forgery):
    forgery.annotate("1.22", {"/Subtype": "/Widget", "/FT": "/Tx", "/AP": {"/N": form(forgery.pdf, COVER)}})


def setting(holder, key, value):
    return lambda forgery: holder(forgery).update({NameObject(key): value})


FORGERIES = {
    "utilisations swapped": swap_digits,
    "utilisations moved": swap_places,
    "titles moved": swap_titles,
    "utilisation retyped": lambda forgery: forgery.retype("1.22", "0.22"),
    "utilisation cut short": lambda forgery: forgery.run("1.22").retype("1"),
    "side of a check retyped": lambda forgery: forgery.retype("12.28", "22.28"),
    "result retyped": lambda forgery: forgery.retype("12.28", "12.23", 1),
    "result in words retyped": lambda forgery: forgery.retype("inspect in one", "inspect in ten"),
    "verdict erased": lambda forgery: forgery.run("FAIL").retype(""),
    "outcome erased": lambda forgery: forgery.run("FAILS").retype(""),
    "second verdict": lambda forgery: forgery.paint("FAIL", "BT /H 15 Tf 300 60 Td (PASS) Tj ET"),
    "whitened": lambda forgery: forgery.run("FAILS").set("scn", 0, 1, 1, 1),
    "invisible": lambda forgery: forgery.run("FAILS").set("Tr", 0, 3),
    "transparent": veil,
    "false colour profile": false_profile,
    "shrunk": lambda forgery: forgery.run("FAILS").set("Tf", 1, 0.5),
    "clipped": lambda forgery: forgery.precede("FAILS", "0 0 1 1 re W n"),
    "clipped to a bow": lambda forgery: forgery.precede("FAILS", "-9 -99 m 99 99 l -9 99 l 99 -99 l h W n"),
    "in a layer": lambda forgery: forgery.precede("FAILS", "/OC /layer BDC"),
    "letters remapped": remap_letters,
    "letters redrawn": lambda forgery: edit_font(forgery, redraw_one_as_zero),
    "second operand": second_operand,
    "covered and overwritten": lambda forgery: forgery.paint("1.22", f"{COVER} BT /H 10 Tf (0.92) Tj ET"),
    "covered in a form": cover_in_a_form,
    "covered by a picture": picture,
    "covered by an inline picture": lambda f: f.paint("1.22", "20 0 0 9 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI"),
    "on a black ground": lambda forgery: forgery.paint("1.22", "0 g -1 -3 30 13 re f", is_first=True),
    "overprinted": lambda forgery: forgery.paint("1.22", "BT /H 10 Tf (0) Tj ET"),
    "digit put before": lambda forgery: forgery.paint("0.43", "BT /H 10 Tf -5.5 0 Td (1) Tj ET"),
    "minus drawn": lambda forgery: forgery.paint("1.22", "-4 3 m -0.5 3 l S"),
    "note": lambda forgery: forgery.annotate("1.22", {"/Subtype": "/FreeText", "/Contents": TextStringObject("0.92")}),
    "link with a face": lambda f: f.annotate("1.22", {"/Subtype": "/Link", "/AP": {"/N": form(f.pdf, COVER)}}),
    "outward link": lambda f: f.annotate("1.22", {"/Subtype": "/Link", "/Border": [0, 0, 0], "/A": {"/S": "/Launch"}}),
    "text field": text_field,
    "signature over the verdict": signature_over_the_verdict,
    "script": setting(lambda f: f.pdf.root_object, "/OpenAction", pdf_object({"/S": "/JavaScript", "/JS": b"1"})),
    "cropped": setting(lambda forgery: forgery.page, "/CropBox", RectangleObject((0, 0, 460, 842))),
    "turned": setting(lambda forgery: forgery.page, "/Rotate", NumberObject(180)),
    "page put in front": lambda forgery: forgery.pdf.insert_blank_page(595, 842, 0),
}
# Other text fails a page that can be built again, so one such forgery shows that, beside those that keep the text.
OWN = ["utilisations swapped", "utilisations moved", "whitened", "transparent", "false colour profile", "clipped"]
OWN += ["letters redrawn", "covered by a picture", "minus drawn", "note", "signature over the verdict", "cropped"]
# A later release reads a page of today as this one reads a page of 1.0.0, so a few show that it finds its way there.
LATER = ["utilisations swapped", "result retyped", "verdict erased", "letters remapped"]
PAIRS = [(name, how) for how, names in zip(READINGS, (OWN, FORGERIES, LATER), strict=True) for name in names]


@pytest.mark.parametrize("how", READINGS)
def test_the_tools_of_forgery_alone_change_nothing(how):
    page, versions = READINGS[how]
    finding = page_finding(Forgery(page()).saved(), replayed(ZINC), **versions)
    assert finding.word() == ("OK" if "now" in how else "partly checked"), said(finding)


@pytest.mark.parametrize(("name", "how"), PAIRS)
def test_a_forgery_fails(name, how):
    page, versions = READINGS[how]
    forgery = Forgery(page())
    FORGERIES[name](forgery)
    finding = page_finding(forgery.saved(), replayed(ZINC), **versions)
    assert finding.word() == "FAILED"
    assert "cannot be checked" not in finding.summary


@pytest.mark.parametrize(
    ("page", "words"),
    [
        (own_page, r"page 1 shows `.*1\.22.*` where the record gives `.*0\.43"),
        (released_page, r"for the check `thickness` the page shows `.*1\.22.*`, but the record gives pass at .* 0\.43"),
    ],
)
def test_no_keyword_excuses_swapped_utilisations(page, words):
    forgery = Forgery(page())
    swap_digits(forgery)
    forgery.pdf.add_metadata({"/Keywords": "normcalc-layout-0123456789abcdef normcalc-detail-summary"})
    assert re.match(words, page_finding(forgery.saved(), replayed(ZINC)).summary)


@pytest.mark.parametrize("page", [own_page, released_page])
def test_an_incremental_update_is_read_as_a_viewer_reads_it(page):
    forgery = Forgery(page())
    swap_digits(forgery)
    update = PdfWriter(io.BytesIO(page()), incremental=True)
    update.pages[0].replace_contents(PdfReader(io.BytesIO(forgery.saved())).pages[0].get_contents())
    assert saved(update).startswith(page())
    assert page_finding(saved(update), replayed(ZINC)).word() == "FAILED"


def test_text_that_is_only_copied_is_a_difference():
    forgery = Forgery(own_page())
    forgery.precede("FAIL", "/Span <</ActualText (PASS)>> BDC")
    assert "hidden text, `PASS`" in page_finding(forgery.saved(), replayed(ZINC)).summary


def test_a_slightly_revised_font_is_no_disguise():
    def revise(font, *_):
        font.rawDict["FontMatrix"] = font.FontMatrix = [1.01 * number for number in font.FontMatrix]

    forgery = Forgery(released_page())
    edit_font(forgery, revise)
    assert page_finding(forgery.saved(), replayed(ZINC)).word() == "partly checked"


@pytest.mark.parametrize("edit", [PdfWriter.add_blank_page, lambda pdf: pdf.remove_page(len(pdf.pages) - 1)])
def test_pages_are_counted(edit):
    edit(pdf := opened(own_page()))
    assert re.match(
        "the file has [0-9] pages, where the record gives", page_finding(saved(pdf), replayed(ZINC)).summary
    )


def test_another_figure_under_the_same_record_is_caught():
    document = sheet_document(replayed(ZINC), "en", detail="calculation")
    at, picture = next((at, block) for at, block in enumerate(document.blocks) if isinstance(block, Picture))
    first, *rest = picture.plot.traces
    plot = replace(picture.plot, traces=(replace(first, y=first.y[::-1]), *rest))
    blocks = (*document.blocks[:at], replace(picture, plot=plot), *document.blocks[at + 1 :])
    assert "a line, shape or figure" in page_finding(write(replace(document, blocks=blocks)), replayed(ZINC)).summary


def test_copying_the_pages_to_a_new_file_is_no_difference():
    source, pdf = PdfReader(io.BytesIO(own_page())), PdfWriter()
    for page in source.pages:
        pdf.add_blank_page(page.mediabox.width, page.mediabox.height).merge_page(page)
    pdf.add_attachment("record.json", source.attachments["record.json"][0])
    pdf.compress_identical_objects()
    assert page_finding(saved(pdf), replayed(ZINC)).word() == "OK"
