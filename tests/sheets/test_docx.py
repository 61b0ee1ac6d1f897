import io
import json
import re
import subprocess
import time
import zipfile
from collections import Counter
from contextlib import suppress

import docx
import pytest
from docx.shared import Twips
from lxml import etree

import normcalc
from example_sheets import MAIN_EXAMPLES, document_of_example, printed_by_libreoffice
from normcalc.sheets.document import Banner, Document, Heading, Marked, Paragraph, Step, Table
from normcalc.sheets.docx.writer import write
from normcalc.sheets.maths.notation import (
    EQUALS,
    Digits,
    Fenced,
    Fraction,
    Gap,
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
from support import EXAMPLES, ROOT, cli, program

pytestmark = pytest.mark.slow

NAMES = {
    "w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
    "m": "http://schemas.openxmlformats.org/officeDocument/2006/math",
}
STRENGTH = ROOT / "examples" / "track-strength.yaml"
AWKWARD = "a < b & #c $d <script> =1+1 | `x` \\ {y} </w:t>"
# What LibreOffice draws for a formula that it cannot parse, and for a missing argument.
BROKEN = re.compile("[¿❑]|<\\?>")
RIGHT_MARGIN = (210 - 14) / 25.4 * 72
X, ONE = Symbol("x"), Digits("1")


def document_of(*blocks, title="Title", facts=()):
    return Document("en", title, "Subtitle", facts, (), blocks, title)


def step(equation, anchor="v-x"):
    return Step(anchor, ("Step",), equation)


def part(data, name="word/document.xml"):
    return etree.fromstring(zipfile.ZipFile(io.BytesIO(data)).read(name))


def find(element, path):
    return element.xpath(path, namespaces=NAMES)


def outline(element):
    """An equation's tags in their order, with a run as its text."""
    tag = etree.QName(element).localname
    if tag == "r":
        return "".join(element.itertext())
    inner = " ".join([*element.attrib.values(), *map(outline, element)])
    return f"{tag}({inner})"


AWKWARD_DOCUMENT = document_of(
    Heading(AWKWARD),
    Banner("fail", "FAIL", (AWKWARD,)),
    Paragraph((Marked(AWKWARD, "code"),)),
    Table(((AWKWARD,),), (((AWKWARD,),),), "l", (AWKWARD,)),
    Step("v-x", (AWKWARD,), row(X, EQUALS, Word(AWKWARD)), (), ((AWKWARD,),)),
    step(row(Symbol("sum", "to"), EQUALS, Symbol("in"), Sign("+", "sum"), Word('5" left {\\')), "v-keywords"),
    step(row(X, EQUALS, joined([Digits(f"{1000 + n}.5") for n in range(300)], Sign("+", "sum"))), "v-long"),
    title=AWKWARD,
    facts=(("Note", AWKWARD),),
)


@pytest.fixture(scope="module")
def sheets(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sheets")
    for language in ("en", "uk"):
        assert cli("run", STRENGTH, "--lang", language, "-o", folder / f"{language}.docx").exit_code == 0
    return {language: (folder / f"{language}.docx").read_bytes() for language in ("en", "uk")}


@pytest.fixture(scope="module")
def printed(tmp_path_factory, sheets):
    """The folder where LibreOffice has printed the sheets. The examples take turns at the two languages."""
    files = sheets | {"awkward": write(AWKWARD_DOCUMENT)}
    for number, case in enumerate(MAIN_EXAMPLES):
        # An example that does not run fails its own test, for want of a file.
        with suppress(normcalc.Error):
            files[case.stem] = write(document_of_example(case, ("uk", "en")[number % 2]))
    for case in EXAMPLES:
        with suppress(normcalc.Error):
            files[f"{case.stem}-summary"] = write(document_of_example(case, "uk", "summary", with_figures=True))
    return printed_by_libreoffice(files, tmp_path_factory.mktemp("printed"))


def poppler(folder, name, *options):
    command = [program("pdftotext"), *options, folder / f"{name}.pdf", "-"]
    return subprocess.run(command, check=True, capture_output=True, encoding="utf-8").stdout


@pytest.mark.parametrize("case", EXAMPLES, ids=lambda case: case.stem)
def test_libreoffice_sets_a_summary_on_two_pages(printed, case):
    assert poppler(printed, f"{case.stem}-summary").count("\f") <= 2


@pytest.mark.parametrize("name", [*(case.stem for case in MAIN_EXAMPLES), "en", "uk", "awkward"])
def test_libreoffice_sets_every_equation_within_the_margins(printed, name):
    words = poppler(printed, name, "-bbox")
    assert not BROKEN.search(words)
    assert max(map(float, re.findall(r'xMax="([\d.]+)"', words))) < RIGHT_MARGIN + 4


@pytest.mark.parametrize("case", MAIN_EXAMPLES, ids=lambda case: case.stem)
def test_libreoffice_loses_no_row_at_the_end_of_a_page(printed, case):
    body = part((printed / f"{case.stem}.docx").read_bytes())
    runs = find(body, "//w:tbl[w:tblPr/w:tblStyle/@w:val='Ruled']//w:t/text()")
    written = Counter(re.findall(r"[^\W\d_]{4,}", " ".join(runs)))
    shown = re.sub(r"\s", "", poppler(printed, case.stem, "-raw"))
    assert written
    assert [word for word, count in written.items() if shown.count(word) < count] == []


@pytest.mark.parametrize(
    ("language", "expected"),
    [("en", ["PASS", "Calculatedby", "Checkedby", "210000MPa"]), ("uk", ["ВИКОНАНО", "Перевірив", "210000МПа"])],
)
def test_libreoffice_shows_the_sheet_with_its_results_and_page_numbers(printed, language, expected):
    stress = json.loads(cli("run", STRENGTH, "--json").stdout)["values"]["sigma_foot"]["value"]
    result = f"={stress:.2f}MPa" if language == "en" else f"={stress:.2f}МПа".replace(".", ",")
    pages = [re.sub(r"[\s\u200b\u200c]", "", page) for page in poppler(printed, language, "-raw").split("\f")[:-1]]
    assert [text for text in [*expected, result] if text not in "".join(pages)] == []
    footer = "Page{}of{}" if language == "en" else "Аркуш{}з{}"
    assert all(footer.format(number, len(pages)) in page for number, page in enumerate(pages, 1))


def test_libreoffice_shows_awkward_text_literally_and_loses_no_term(printed):
    text = re.sub(r"[\s\u200b\u200c]", "", poppler(printed, "awkward", "-raw"))
    # It stands in the foot of every page, and in the head of all but the first.
    assert text.count(AWKWARD.replace(" ", "")) == 10 + 2 * len(re.findall(r"Page\d+of", text))
    assert "sumto=in+5″left{\\" in text
    assert [n for n in range(300) if f"{1000 + n}.5" not in text] == []


@pytest.mark.parametrize(
    ("maths", "expected"),
    [
        (Symbol("σ", "foot"), "sSub(e(σ) sub(foot))"),
        (Scripts(Symbol("S", "p"), above=Digits("2")), "sSubSup(e(S) sub(p) sup(2))"),
        (Fraction(ONE, X), "f(num(1) den(x))"),
        (Radical(X), "rad(radPr(degHide(1)) deg() e(x))"),
        (Fenced(X, "[", ")"), "d(dPr(begChr([) endChr())) e(x))"),
        (Large("∑", X, ONE), "nary(naryPr(chr(∑) limLoc(undOvr) subHide(0) supHide(1)) sub(1) sup() e(x))"),
        (Large("max", X, ONE), "func(fName(limLow(e(max) lim(1))) e(x))"),
        (
            Grid(((X, ONE),)),
            "d(dPr(begChr({) endChr()) e(m(mPr(mcs(mc(mcPr(count(2) mcJc(left))))) mr(e(x) e(  1)))))",
        ),
    ],
)
def test_equations_are_native_and_in_the_order_of_the_schema(maths, expected):
    (equation,) = find(part(write(document_of(step(maths)))), "//m:oMath")
    assert outline(equation) == f"oMath({expected})"


@pytest.mark.parametrize(
    ("language", "locale", "heading"), [("en", "en-GB", "Inputs"), ("uk", "uk-UA", "Вихідні дані")]
)
def test_the_sheet_is_an_a4_word_document(sheets, language, locale, heading):
    file, body, styles = (
        docx.Document(io.BytesIO(sheets[language])),
        part(sheets[language]),
        part(sheets[language], "word/styles.xml"),
    )
    assert (round(file.sections[0].page_width.mm), round(file.sections[0].page_height.mm)) == (210, 297)
    assert heading in [paragraph.text for paragraph in file.paragraphs if paragraph.style.name == "Heading 1"]
    assert find(styles, "//w:lang/@w:val") == [locale]
    assert set(find(body, "(//w:pStyle | //w:rStyle | //w:tblStyle)/@w:val")) <= set(find(styles, "//@w:styleId"))
    assert len(file.inline_shapes) == len(find(body, "//@descr")) >= 2
    assert len(find(body, "//w:tbl/w:tr[1]/w:trPr/w:tblHeader")) > 10


def test_links_lead_to_bookmarks_that_word_can_tell_apart():
    anchors = ["v-Q", "v-q", f"v-{'long' * 20}.a", f"v-{'long' * 20}.b"]
    links = tuple(Marked(anchor, link=anchor) for anchor in [*anchors, "t-1-0", "nowhere"])
    table = Table((("Line",),), ((("t-1-0",),),), "l", anchors=("t-1-0",))
    body = part(write(document_of(Paragraph(links), table, *(Step(anchor, (anchor,), X) for anchor in anchors))))
    names = find(body, "//w:bookmarkStart/@w:name")
    assert len({name.lower() for name in names}) == 5
    assert all(re.fullmatch(r"[A-Za-z]\w{,39}", name) for name in names)
    targets = [
        find(body, f"string(//w:p[w:bookmarkStart/@w:name='{name}'])") for name in find(body, "//w:hyperlink/@w:anchor")
    ]
    assert targets == [*anchors, "t-1-0"]


def test_control_characters_and_a_very_long_title_do_not_break_the_file():
    text = "one\ntwo\x00\x1b\ud800\uffff" + "." * 300
    file = docx.Document(io.BytesIO(write(document_of(Paragraph((text,)), step(Word(text)), title=text))))
    assert "one\ntwo␀␛\ufffd\ufffd" + "." * 300 in [paragraph.text for paragraph in file.paragraphs]


def test_the_same_case_gives_the_same_bytes_on_another_day(sheets, tmp_path, monkeypatch):
    later = time.time() + 400 * 86400
    monkeypatch.setattr(time, "time", lambda: later)
    cli("run", STRENGTH, "-o", tmp_path / "again.docx")
    assert (tmp_path / "again.docx").read_bytes() == sheets["en"]
    assert {etree.QName(each).localname for each in part(sheets["en"], "docProps/core.xml")} == {"title", "language"}


def lowered_page_by_page(blocks, gaps):
    """The blocks once for each gap, in twentieths of a point, that far down a new page."""
    repeated = [block for _ in gaps for block in (Paragraph(("Spacer",)), *blocks)]
    file, saved = docx.Document(io.BytesIO(write(document_of(*repeated)))), io.BytesIO()
    spacers = [paragraph for paragraph in file.paragraphs if paragraph.text == "Spacer"]
    for spacer, gap in zip(spacers, gaps, strict=True):
        spacer.paragraph_format.page_break_before = True
        spacer.paragraph_format.space_after = Twips(gap)
    file.save(saved)
    return saved.getvalue()


def test_libreoffice_keeps_a_table_whose_first_row_just_fits_its_page(tmp_path):
    titles = ["Opening", *["Filling"] * 6, "Closing"]
    steps = [Step("", (title,), Gap(), is_short=True) for title in titles]
    table = Table((("Name",),), tuple(((title,),) for title in titles), "l")
    gaps = range(13900, 14600, 7)
    files = {"steps": lowered_page_by_page(steps, gaps), "rows": lowered_page_by_page([table], gaps)}
    printed_by_libreoffice(files, tmp_path)
    texts = [poppler(tmp_path, name, "-raw") for name in files]
    for text in texts:
        assert {"Opening" in page for page in text.split("\f") if "Spacer" in page} == {True, False}
    assert [text.count("Closing") for text in texts] == [len(gaps)] * 2
