"""The PDF sheet, as poppler reads it, and the comparison of its pages with its record."""

import io
import json
import re
import subprocess
import unicodedata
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
from normcalc.audit.pdf.pages import embedded_record, page_differences
from normcalc.record.plots import Plot, Trace
from normcalc.sheets.content.calculation import sheet_document
from normcalc.sheets.document import Banner, Document, Heading, Marked, Paragraph, Picture, Step, Table
from normcalc.sheets.maths.notation import (
    EQUALS,
    Cases,
    Digits,
    Fenced,
    Fraction,
    Large,
    Radical,
    Scripts,
    Sign,
    Symbol,
    Word,
    joined,
    row,
)
from normcalc.sheets.pdf import writer
from normcalc.sheets.pdf.writer import write
from normcalc.text.words import Words
from support import EXAMPLES, ROOT, cli, program

MM = 72 / 25.4
PLUS = Sign("+", "sum")
AWKWARD = [
    "a < b & #c $d <script>",
    "=1+1",
    'back\\slash \\u{41} \\n "quoted" \'single\' \\"',
    '"); #panic("x") // /* *bold* _it_ `raw` @ref <label> ~ -- --- ...',
    '#read("/etc/hostname") {page} ]})',
]


def poppler(data, *options):
    done = subprocess.run([program("pdftotext"), *options, "-", "-"], input=data, capture_output=True, check=True)
    assert not done.stderr
    return done.stdout.decode()


def squeezed(text):
    return "".join(unicodedata.normalize("NFKC", text).split())


def words_of(data):
    """For each page, the left, top, right and bottom of every word, and the word."""
    box = r'<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</word>'
    pages = poppler(data, "-bbox").split("<page ")[1:]
    return [[(*map(float, found[:4]), unescape(found[4])) for found in re.findall(box, page)] for page in pages]


def assert_within_margins(data):
    pages = words_of(data)
    assert all(pages)
    for number, words in enumerate(pages, 1):
        for left, top, right, bottom, word in words:
            assert left > 20 * MM - 1 and right < 196 * MM + 1, (number, word)
            assert 15 * MM < (top + bottom) / 2 < 292 * MM, (number, word)


def document_of(*blocks, **fields):
    return replace(Document("en", "Title", "Sheet", (), (), blocks, "demo@1"), **fields)


@pytest.mark.parametrize("case", EXAMPLES, ids=lambda path: path.stem)
def test_example_fits_its_pages(case):
    # Ukrainian is the longer language. Figures are slow, so only the main example of each pack has them.
    pack = normcalc.load(case)
    document = sheet_document(pack.run()._record, "uk", with_figures=case.stem == pack.id)
    data = write(document)
    assert_within_margins(data)
    pages = poppler(data, "-raw").split("\f")[:-1]
    for number, page in enumerate(pages, 1):
        assert squeezed(f"{document.footer} Аркуш {number} з {len(pages)}") in squeezed(page)
    text = squeezed("".join(pages))
    headings = [block.text for block in document.blocks if isinstance(block, Heading | Banner)]
    assert all(squeezed(words) in text for words in (document.title, "Розрахував", "Перевірив", *headings))
    assert "\ufffd" not in text
    assert embedded_record(data) == document.record


def test_sheet_from_the_command_line(tmp_path):
    case, path = ROOT / "examples" / "track-strength.yaml", tmp_path / "sheet.pdf"
    assert cli("run", case, "-o", path).exit_code == 0
    data = path.read_bytes()
    text = squeezed(poppler(data, "-raw"))
    assert all(squeezed(words) in text for words in ("Calculated by", "Checked by", "PASS", "83.50 MPa ≤ 280 MPa"))
    assert_within_margins(data)
    facts = subprocess.run([program("pdfinfo"), path], capture_output=True, text=True, check=True).stdout
    assert "(A4)" in facts and "Date" not in facts
    fonts = subprocess.run([program("pdffonts"), path], capture_output=True, text=True, check=True).stdout
    assert set(re.findall(r"\+([A-Za-z]+)", fonts)) == {"LibertinusSerif", "NewCMMath", "DejaVuSansMono"}
    subprocess.run([program("pdfdetach"), "-saveall", "-o", tmp_path, path], check=True)
    assert json.loads((tmp_path / "record.json").read_bytes()) == json.loads(cli("run", case, "--json").stdout)
    document = sheet_document(normcalc.load(case).run()._record, "en")
    assert write(document) == data
    assert page_differences(saved(opened(data)), document) == []


@pytest.mark.parametrize("text", AWKWARD)
def test_text_stays_text_in_every_place(text):
    rich = (text,)
    maths = row(Symbol(text), EQUALS, Fraction(Word(text), Symbol("x", text)))
    blocks = [
        Heading(text),
        Paragraph((Marked(text, "code", text),)),
        Banner("pass", "PASS", rich),
        Table((rich,), ((rich,),), "l", rich, (text,)),
        Step(text, rich, maths, (), (rich,)),
    ]
    document = document_of(*blocks, title=text, facts=(("Note", text),), signatures=(("By", text),), footer=text)
    assert squeezed(poppler(write(document), "-raw")).count(squeezed(text)) == 15


def test_control_characters_and_letters_that_the_fonts_lack():
    text = "a\x00b\x1bc\u202e12\ud800d 日本 e\tf\r\ng"
    document = document_of(Paragraph((text,)), Step("s", (), row(Symbol("日"), EQUALS, Word(text))), title=text)
    data = write(document)
    assert len(re.findall("a\ufffdb\ufffdc\ufffd12\ufffdd日?本efg", squeezed(poppler(data, "-raw")))) == 3
    assert page_differences(data, document) == []


def test_links_lead_to_their_step_or_are_plain():
    mention = Paragraph((Symbol("x", link="here"), " ", Symbol("y", link="nowhere"), Marked("z", link="nowhere")))
    step = Step("here", ("Target",), Symbol("x"))
    reader = PdfReader(io.BytesIO(write(document_of(mention, *[Paragraph(("filler",))] * 70, step, step))))
    (link,) = [note.get_object() for page in reader.pages for note in page.get("/Annots", ())]
    assert "Target" in reader.pages[1].extract_text()
    assert link["/Dest"][0] == reader.pages[1].indirect_reference


def test_long_and_wide_things_stay_whole_within_the_margins():
    numbers = [Digits(str(number)) for number in range(700_000, 701_500)]
    total = joined(numbers[:40], PLUS)
    nested = numbers[40]
    for _ in range(60):
        nested = Radical(Fenced(nested))
    formulas = [
        Fraction(Radical(total), Scripts(Fenced(total), above=Digits("2"))),
        Cases(((total, Word("if so")), (Large("∑", total, Symbol("i")), Word("otherwise")))),
        nested,
        Fraction(Word("W" * 70), Symbol("x", "Ш" * 300)),
        row(Symbol("x"), EQUALS, Word("W" * 70)),
        joined(numbers[41:1300], PLUS),
    ]
    wide = Table(
        tuple((f"Heading{column}",) for column in range(40)),
        tuple(tuple((number,) for number in numbers[start : start + 40]) for start in range(1300, 1500, 40)),
        "r" * 40,
    )
    wordy = Table((("a",), ("b",), ("c",)), ((("W" * 300,), (total,), ("word " * 2500 + "last",)),), "lll")
    bars = Plot(Words("Bars"), "utilisation", traces=(Trace(Words("check"), "pass", (0.5,), ()),) * 45)
    blocks = [
        *(Step("", ("Q" * 200,), formula, ("R" * 200,), ((formula,),), is_short=True) for formula in formulas[:-1]),
        Step("", (), formulas[-1]),
        wide,
        wordy,
        Picture(bars, ("Tall figure",)),
    ]
    data = write(document_of(*blocks, title="T" * 300, facts=(("Note", "n" * 400),), footer="f" * 400))
    assert_within_margins(data)
    words = [word for page in words_of(data) for *_, word in page]
    assert all(number.text in "".join(words) for number in numbers)
    assert {"Heading39", "701499", "last", "Tall"} <= set(words)


def test_document_without_record_or_signatures():
    data = write(document_of(Table((("Empty",),), (), "l"), subtitle=""))
    assert poppler(data).split() == ["Title", "Empty", "demo@1", "Page", "1", "of", "1"]
    with pytest.raises(normcalc.Error, match="carries no normcalc record"):
        embedded_record(data)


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


@pytest.fixture(scope="module")
def reflowed():
    """As another release might set it: other lines, other pages, and another statement of its layout."""
    code = writer.document_code
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(writer, "document_code", lambda document: code(document).replace("\n", "\n#set text(15pt)\n", 1))
        return write(audited())


@pytest.fixture(params=["original", "reflowed"])
def sheet(request):
    return request.getfixturevalue(request.param)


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
    "last page removed": (lambda pdf: pdf.remove_page(len(pdf.pages) - 1), "the pages end before `.*Sleeper"),
    "page added": (lambda pdf: pdf.add_blank_page(), "footer"),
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


def test_other_line_and_page_breaks_are_no_difference(original, reflowed):
    assert len(words_of(reflowed)) > len(words_of(original))
    assert page_differences(reflowed, audited()) == []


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
