"""The PDF sheet, as poppler reads it."""

import io
import json
import re
import subprocess
import unicodedata
from dataclasses import replace
from html import unescape

import pytest
from pypdf import PdfReader

import normcalc
from example_sheets import MAIN_EXAMPLES, document_of_example
from normcalc.audit.pdf.pdf_file import embedded_record
from normcalc.record.plots import Plot, Trace
from normcalc.sheets.content.calculation import sheet_document
from normcalc.sheets.document import Banner, Document, Heading, Marked, Paragraph, Picture, Step, Table
from normcalc.sheets.maths.notation import (
    EQUALS,
    Digits,
    Fenced,
    Fraction,
    Grid,
    Large,
    Radical,
    Scripts,
    Sign,
    Symbol,
    Word,
    joined,
    row,
)
from normcalc.sheets.pdf.writer import write
from normcalc.text.words import Words
from support import EXAMPLES, ROOT, cli, program

pytestmark = pytest.mark.slow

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
            assert 8 * MM < (top + bottom) / 2 < 292 * MM, (number, word)


def document_of(*blocks, **fields):
    return replace(Document("en", "Title", "Sheet", (), (), blocks, "demo@1"), **fields)


@pytest.mark.parametrize("case", EXAMPLES, ids=lambda path: path.stem)
def test_a_summary_has_at_most_two_pages(case):
    data = write(document_of_example(case, "uk", "summary", with_figures=True))
    assert_within_margins(data)
    assert len(words_of(data)) <= 2


@pytest.mark.parametrize("case", MAIN_EXAMPLES, ids=lambda path: path.stem)
def test_example_fits_its_pages(case):
    # Ukrainian is the longer language.
    document = document_of_example(case, "uk")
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
    assert "(A4)" in facts
    fonts = subprocess.run([program("pdffonts"), path], capture_output=True, text=True, check=True).stdout
    assert set(re.findall(r"\+([A-Za-z]+)", fonts)) == {"LibertinusSerif", "NewCMMath", "DejaVuSansMono"}
    subprocess.run([program("pdfdetach"), "-saveall", "-o", tmp_path, path], check=True)
    assert json.loads((tmp_path / "record.json").read_bytes()) == json.loads(cli("run", case, "--json").stdout)
    document = sheet_document(normcalc.load(case).run()._record, "en")
    assert write(document) == data
    assert "2. Page: OK" in cli("verify", path).stdout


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
    assert len(re.findall("a\ufffdb\ufffdc\ufffd12\ufffdd\ufffd\ufffdefg", squeezed(poppler(data, "-raw")))) == 3
    assert "The fonts of this PDF lack some letters" in poppler(data, "-raw")
    assert "fonts" not in poppler(write(document_of(Paragraph(("Сталь σ",)))), "-raw")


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
        Grid(((total, Word("if so")), (Large("∑", total, Symbol("i")), Word("otherwise")))),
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
