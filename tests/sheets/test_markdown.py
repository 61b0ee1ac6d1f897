import base64
import html
import json
import re

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from markdown_it import MarkdownIt

from example_sheets import document_of_example
from normcalc.sheets.document import Banner, Document, Heading, Marked, Paragraph, Step, Table
from normcalc.sheets.markdown.latex import latex
from normcalc.sheets.markdown.writer import write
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
from support import EXAMPLES, ROOT, cli

PARSER = MarkdownIt("commonmark").enable(["table", "strikethrough"])
STRENGTH = ROOT / "examples" / "track-strength.yaml"
FORMULA = re.compile(r"\$\$\n(.+?)\n\$\$|(?<!\\)\$(?!`)([^$\n]+)\$", re.DOTALL)
X, ONE = Symbol("x"), Digits("1")


def written(*blocks, title="Title", facts=()):
    return write(Document("en", title, "", facts, (), blocks, "")).decode()


def visible(page):
    return html.unescape(re.sub("<[^>]*>", "", page.replace("<br>", "\n")))


@pytest.mark.slow
@pytest.mark.parametrize("case", EXAMPLES, ids=lambda case: case.stem)
def test_every_example_parses_with_its_tables_links_and_formulas_whole(case):
    for language in ("en", "uk"):
        document = document_of_example(case, language)
        blocks, text = document.blocks, write(document).decode()
        page = PARSER.render(text)
        tables = [block for block in blocks if isinstance(block, Table)]
        assert len(re.findall("<td", page)) == sum(len(table.rows) * len(table.header) for table in tables)
        assert len(re.findall(r"<h\d>", page)) == 1 + sum(isinstance(block, Heading) for block in blocks)
        anchors = re.findall('<a id="([^"]+)"', page)
        assert set(re.findall('href="#([^"]+)"', page)) <= set(anchors)
        assert len(anchors) == len(set(anchors)) > 0
        # This parser knows no maths, so a formula comes through only if nothing in it looks like Markdown.
        formulas = [display or inline for display, inline in FORMULA.findall(re.sub(r"\$`.*?`\$", "", text))]
        shown = visible(page)
        assert formulas
        assert [formula for formula in formulas if formula not in shown] == []
        assert [formula for formula in formulas if formula.count("{") != formula.count("}")] == []


@pytest.mark.slow
def test_the_sheet_shows_its_results_and_carries_its_figures_at_the_end(tmp_path):
    stress = json.loads(cli("run", STRENGTH, "--json").stdout)["values"]["sigma_foot"]["value"]
    for name in ("sheet.md", "again.md"):
        assert cli("run", STRENGTH, "--lang", "uk", "-o", tmp_path / name).exit_code == 0
    text = (tmp_path / "sheet.md").read_text("utf-8")
    assert text == (tmp_path / "again.md").read_text("utf-8")
    assert r"\sigma_{\text{foot}} = \frac{f \cdot M}{W_{\text{foot}}} = " in text
    assert f"= {stress:.2f}".replace(".", "{,}") + r"\thinspace \text{МПа}" in text
    assert "**Перевірив:**" in text
    pictures = re.findall('<img src="data:image/png;base64,([^"]+)" alt="Рисунок', PARSER.render(text))
    assert len(pictures) >= 2
    assert all(base64.b64decode(picture).startswith(b"\x89PNG") for picture in pictures)
    assert all(line.startswith("[figure-") for line in text[text.index("[figure-1]: ") :].split("\n") if line)


@settings(deadline=None, max_examples=200)
@given(st.lists(st.sampled_from([*"\\`*_[]()<>&#$|~!+-=.:1a я\n", "amp;", "    ", "---"]), min_size=1).map("".join))
@example("a < b & #c $d <script>")
@example("=1+1")
@example("1. [a](b) ![c] &amp; `|` \\| **d** _e_ ~~f~~\n\n# g \\")
def test_text_stays_text_wherever_it_stands(text):
    def page(words):
        marked = [Marked(words, style) for style in ("code", "strong", "weak")]
        spaced = tuple(part for each in marked for part in (" ", each))
        crowded = (words, Marked(words, link="v-x"), *marked, words)
        blocks = (
            Heading(words),
            Banner("pass", "PASS", (words,)),
            Paragraph((words, *spaced)),
            Paragraph(crowded, "note"),
            Table(((words,), ("h",)), (((*spaced,), crowded),), "lr", (words,)),
            Step("v-x", (words,), Digits("0"), (words,), ((words,),), True),
        )
        return PARSER.render(written(*blocks, title=words, facts=(("Note", words),)))

    def structure(page):
        return re.findall(r"<(?!br>)[^>]*>", page)

    text = text if text.strip() else "a" + text
    assert structure(page(text)) == structure(page("Z"))
    assert "".join(visible(page(text)).split()) == "".join(visible(page("Z")).replace("Z", text).split())


def test_dollars_in_text_start_no_formula_and_control_characters_are_shown():
    assert "\\$1 or \\$2␀␛\ufffd<br>next" in written(Paragraph(("$1 or $2\x00\x1b\ud800\r\nnext",)))


@pytest.mark.parametrize(
    ("maths", "expected"),
    [
        (Scripts(Symbol("S", "p"), above=Digits("2")), r"S_{\text{p}}^{2}"),
        (Symbol("λ\u0304", "1", "winter"), r"\bar{\lambda} _ {1}^{\text{(winter)}}"),
        (Symbol("k", "σ,max"), r"k_{{\sigma}\text{,max}}"),
        (row(Digits("−12\u00a0345,6"), Gap(), Word("°C")), r"-12\thinspace 345{,}6\thinspace {{}^{\circ}}\text{C}"),
        (Fenced(Fraction(ONE, Radical(X)), "⌊", "⌋"), r"\left\lfloor \frac{1}{\sqrt{x}}\right\rfloor "),
        (Large("∫", X, ONE, Word("∞")), r"\int _ {1}^{{\infty}} x"),
        (Grid(((X, ONE), (ONE, X))), r"\begin{cases} x & 1 \cr 1 & x \end{cases}"),
        (Word("}$\\input\n"), r"{\rbrace}{\$}{\backslash}\text{input }"),
    ],
)
def test_latex(maths, expected):
    assert latex(maths).split() == expected.split()


def test_a_percent_sign_is_kept_from_becoming_a_comment():
    equation = row(X, EQUALS, ONE, Gap(), Word("%"))
    tokens = PARSER.parse(written(Step("v-x", (), equation, remarks=((equation,),))))
    kept = [token for token in tokens if token.info == "math"]
    kept += [child for token in tokens for child in token.children or () if child.type == "code_inline"]
    assert [token.content.strip() for token in kept] == [r"x = 1\thinspace {\%}"] * 2


def test_a_long_formula_is_broken_into_lines_and_loses_no_term():
    terms = [str(1000 + number) for number in range(60)]
    text = written(Step("v-x", (), row(X, EQUALS, joined([Digits(term) for term in terms], Sign("+", "sum")))))
    assert re.findall(r"\d{4}", text) == terms
    assert r"\begin{aligned}" in text
    assert max(map(len, text.split("\n"))) < 120
