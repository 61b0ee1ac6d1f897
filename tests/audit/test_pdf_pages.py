"""The comparison of the pages of a PDF with its record."""

import io
import re
import subprocess
from dataclasses import replace
from html import unescape

import pytest
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import FreeText, Link
from pypdf.generic import (
    ByteStringObject,
    ContentStream,
    DecodedStreamObject,
    DictionaryObject,
    FloatObject,
    NameObject,
    RectangleObject,
)

import normcalc
from normcalc.audit.pdf.files import embedded_record
from normcalc.audit.pdf.sheet import PdfSheet
from normcalc.record.plots import Plot, Trace
from normcalc.sheets.document import Banner, Document, Paragraph, Picture, Step, Table
from normcalc.sheets.maths.notation import (
    EQUALS,
    Digits,
    Fraction,
    Symbol,
    row,
)
from normcalc.sheets.pdf.writer import write
from normcalc.text.words import Words
from support import program

MM = 72 / 25.4


def poppler(data, *options):
    done = subprocess.run([program("pdftotext"), *options, "-", "-"], input=data, capture_output=True, check=True)
    assert not done.stderr
    return done.stdout.decode()


def words_of(data):
    """For each page, the left, top, right and bottom of every word, and the word."""
    box = r'<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</word>'
    pages = poppler(data, "-bbox").split("<page ")[1:]
    return [[(*map(float, found[:4]), unescape(found[4])) for found in re.findall(box, page)] for page in pages]


def document_of(*blocks, **fields):
    return replace(Document("en", "Title", "Sheet", (), (), blocks, "demo@1"), **fields)


def audited(stress="83.57", verdict="PASS", used=0.3):
    rows = tuple(((f"Sleeper number {number} of the panel",), (Digits(f"{number}.5"),)) for number in range(90))
    equation = row(Symbol("σ", "foot"), EQUALS, Fraction(Digits("26.5"), Digits("417")), EQUALS, Digits(stress))
    blocks = [
        Banner("pass", verdict),
        Step("s", ("Stress in the foot",), equation),
        Paragraph(("The rail is checked at its foot and at its head. " * 9, Symbol("σ", link="s"))),
        Picture(Plot(Words("Used"), "utilisation", traces=(Trace(Words("Foot"), "pass", (used,), ()),)), ("Used",)),
        Table((("Place",), ("Load",)), rows, "lr"),
    ]
    return document_of(*blocks, record='{"stress": 83.57, "назва": "є"}')


@pytest.fixture(scope="module")
def original():
    return write(audited())


@pytest.fixture
def sheet(original):
    return original


def page_differences(data, document):
    return PdfSheet(data).differences_from(document)


def opened(data):
    return PdfWriter(clone_from=io.BytesIO(data))


def saved(pdf):
    output = io.BytesIO()
    pdf.write(output)
    return output.getvalue()


def codes_of(page, text):
    """How `text` is written in the content of the page, in the font of the body."""
    for font in page["/Resources"]["/Font"].values():
        if "LibertinusSerif-Regular" in font["/BaseFont"]:
            pairs = re.findall(r"<(\w{4})> <(\w{4})>", font["/ToUnicode"].get_data().decode())
            codes = {chr(int(letter, 16)): bytes.fromhex(code) for code, letter in pairs}
            return font, b"".join(codes[letter] for letter in text)
    raise AssertionError("the page has no body text")


def edit_stress(pdf, edit):
    """`edit` gets the operands, by operator, that paint the 8 of 83.57: it is the first 8 of the sheet."""
    page = pdf.pages[0]
    content, (_, eight) = ContentStream(page.get_contents(), pdf), codes_of(page, "8")
    operations = content.operations
    shown = [given[0].original_bytes if name == b"Tj" else None for given, name in operations]
    edit({name.decode(): operands for operands, name in operations[: shown.index(eight) + 1]})
    content.operations = operations
    page.replace_contents(content)


def retype(pdf):
    def edit(operations):
        operations["Tj"][0] = ByteStringObject(codes_of(pdf.pages[0], "2")[1])

    edit_stress(pdf, edit)


def setting(name, position, *numbers):
    def edit(operations):
        operations[name][position : position + len(numbers)] = map(FloatObject, numbers)

    return lambda pdf: edit_stress(pdf, edit)


def swap_glyphs(pdf):
    """The page shows 33.57, while text that is copied from it still reads 83.57."""
    font, eight = codes_of(pdf.pages[0], "8")
    _, three = codes_of(pdf.pages[0], "3")
    swapped = {eight: three, three: eight}
    for page in pdf.pages:
        content, current = ContentStream(page.get_contents(), pdf), None
        for operands, name in content.operations:
            current = page["/Resources"]["/Font"][operands[0]] if name == b"Tf" else current
            if name in (b"Tj", b"TJ") and current == font.get_object():
                parts = operands[0] if name == b"TJ" else operands
                for at, part in enumerate(parts):
                    if isinstance(part, str | bytes):
                        codes = re.findall(b"..", part.original_bytes, re.DOTALL)
                        parts[at] = ByteStringObject(b"".join(swapped.get(code, code) for code in codes))
        content.operations = content.operations
        page.replace_contents(content)
    meanings = font["/ToUnicode"]
    meanings.set_data(re.sub(rb"> <003([38])>", lambda at: b"> <003%d>" % (11 - int(at[1])), meanings.get_data()))


def painting(code):
    """`code` is painted last, with its origin at the start of 83.57."""

    def edit(pdf):
        left, _, _, bottom, _ = next(word for word in words_of(saved(pdf))[0] if word[4] == "83.57")
        page, stream = pdf.pages[0], DecodedStreamObject()
        added = f"\nq 1 0 0 1 {left} {297 * MM - bottom} cm {code} Q"
        stream.set_data(page.get_contents().get_data() + added.encode())
        page.replace_contents(ContentStream(stream, pdf))

    return edit


def merge_overlay(pdf):
    pdf.pages[1].merge_page(PdfReader(io.BytesIO(write(document_of(title="APPROVED", subtitle="")))).pages[0])


def crop(pdf):
    pdf.pages[0].cropbox = RectangleObject((0, 0, 595, 700))


def add_script(pdf):
    action = {NameObject("/S"): NameObject("/JavaScript"), NameObject("/JS"): ByteStringObject(b"this.pageNum = 1;")}
    pdf.root_object[NameObject("/OpenAction")] = DictionaryObject(action)


TAMPERINGS = {
    "digit retyped": (retype, r"page 1 shows `.*= 23\.57.*` where the record gives `.*= 83\.57"),
    "whitened": (setting("scn", 0, 1, 1, 1), r"page 1: `.*83\.57.*hidden"),
    "invisible": (setting("Tr", 0, 3), r"page 1: `.*83\.57.*hidden"),
    "shrunk": (setting("Tf", 1, 0.1), r"page 1: .*hidden"),
    "moved": (setting("cm", 4, 58), r"page 1: .*moved"),
    "glyphs swapped": (swap_glyphs, r"page 1: .*drawn"),
    "covered": (painting("1 g 0 0 5 12 re f"), r"page 1: .*83\.57"),
    "struck out": (painting("0 5 m 25 5 l S"), r"page 1: .*83\.57"),
    "picture": (painting("9 0 0 9 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI"), "page 1 has a picture added"),
    "overlay": (merge_overlay, "page 2 shows `.*APPROVED"),
    "note": (lambda pdf: pdf.add_annotation(1, FreeText(text="33.57", rect=(9, 9, 99, 99))), "page 2 .*`33.57`"),
    "outward link": (lambda pdf: pdf.add_annotation(0, Link(rect=(0, 0, 9, 9), url="other.pdf")), "page 1 .*`Link`"),
    "script": (add_script, "script"),
    "cropped": (crop, "page 1: .*hidden"),
    "page removed": (lambda pdf: pdf.remove_page(1), "page 2 shows"),
    "last page removed": (lambda pdf: pdf.remove_page(len(pdf.pages) - 1), "the file has [0-9] pages"),
    "page added": (lambda pdf: pdf.add_blank_page(), "the file has [0-9] pages"),
}


@pytest.mark.parametrize("name", TAMPERINGS)
def test_tampering_is_caught(sheet, name):
    edit, message = TAMPERINGS[name]
    pdf = opened(sheet)
    edit(pdf)
    assert re.search(message, page_differences(saved(pdf), audited())[0])


@pytest.mark.parametrize(("change", "shown"), [({"stress": "83.51"}, "83.51"), ({"verdict": "FAIL"}, "FAIL")])
def test_page_rebuilt_under_the_old_record_is_caught(change, shown):
    (difference,) = page_differences(write(audited(**change)), audited())
    assert re.match(f"page 1 shows `[^`]*{shown}", difference)


def test_figure_rebuilt_under_the_old_record_is_caught():
    (difference,) = page_differences(write(audited(used=0.8)), audited())
    assert re.match("page 1: a line, shape or figure", difference)


def test_drawn_minus_sign_is_caught_even_without_the_metadata(original):
    pdf = opened(original)
    painting("-2.5 5 m -0.5 5 l S")(pdf)
    pdf.metadata = None
    assert "83.57" in page_differences(saved(pdf), audited())[0]


def test_saving_again_is_no_difference(sheet):
    pdf = opened(sheet)
    for page in pdf.pages:
        content = ContentStream(page.get_contents(), pdf)
        content.operations = content.operations
        page.replace_contents(content)
        page.compress_content_streams()
    pdf.compress_identical_objects()
    assert embedded_record(saved(pdf)) == audited().record
    assert page_differences(saved(pdf), audited()) == []


def test_copying_the_pages_to_a_new_file_is_no_difference(original):
    pdf = PdfWriter()
    for page in PdfReader(io.BytesIO(original)).pages:
        pdf.add_blank_page(page.mediabox.width, page.mediabox.height).merge_page(page)
    pdf.add_attachment("record.json", audited().record.encode())
    assert embedded_record(saved(pdf)) == audited().record
    assert page_differences(saved(pdf), audited()) == []


def encrypted(data):
    pdf = opened(data)
    pdf.encrypt("word", algorithm="RC4-128")
    return saved(pdf)


def with_flipped_byte(data):
    at = data.index(b"endstream", data.index(b"/FlateDecode")) - 4
    return data[:at] + bytes([data[at] ^ 1]) + data[at + 1 :]


def with_second_record(data):
    pdf = opened(data)
    pdf.add_attachment("record.json", b"{}")
    return saved(pdf)


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda data: b"", "not a PDF"),
        (lambda data: data[: len(data) // 2], "cut short"),
        (lambda data: data[:200] + data[-200:], "damaged"),
        (with_flipped_byte, "damaged"),
        (encrypted, "encrypted"),
        (with_second_record, "several different records"),
    ],
)
def test_unusable_file_is_refused(original, spoil, message):
    with pytest.raises(normcalc.Error, match=message):
        embedded_record(spoil(original))
