"""Forgeries of an HTML sheet. Each must fail, whichever release made the page and whichever reads it.

The sheet is that of a zinc coating: FAIL, with utilisations of 0.43, 1.22 and 1.74, and a life of 12.28 years.
"""

import re

import pytest

import normcalc
from normcalc.audit.html.disguises import style_of
from normcalc.audit.html.styles import doubtful, released
from normcalc.audit.html.tokens import tokens_of
from normcalc.audit.record_files import open_saved
from stored import STORED, archived, page_finding, replayed, said, todays

pytestmark = pytest.mark.slow

ZINC = "zinc-groups-en"
READINGS = {
    "made and read now": (lambda: todays(ZINC, ".html"), {}),
    "made by 1.0.0": (lambda: archived("sheets")[f"{ZINC}.html"], {}),
    "read by a later release": (lambda: todays(ZINC, ".html"), {"normcalc": "9.0"}),
}
ROW = r"<tr><td[^>]*>(<a[^>]*>)?Design life.*?</tr>"


def swapped(one, other):
    return lambda page: page.replace(one, "\0").replace(other, one).replace("\0", other)


def edited(pattern, new, position=0):
    def edit(page):
        found = list(re.finditer(pattern, page))[position]
        return page[: found.start()] + found.expand(new) + page[found.end() :]

    return edit


def styled(rule):
    return edited("</style>", f"{rule}</style>")


FORGERIES = {
    "utilisations swapped": swapped(">0.43<", ">1.22<"),
    "titles swapped": swapped(">Thickness left<", ">Design life<"),
    "outcomes swapped": swapped(">FAILS<", ">warning<"),
    "utilisation retyped": edited(">1.22<", ">1.21<"),
    "utilisation cut short": edited(">1.22<", ">1<"),
    "utilisation erased": edited(">1.22<", "><"),
    "side of a check retyped": edited(">12.28<", ">22.28<"),
    "result retyped": edited(">12.28<", ">12.29<", 1),
    "decimal mark changed": edited(">12.28<", ">12,28<", 1),
    "power added": edited("<mn>12.28</mn>", "<msup><mn>12.28</mn><mn>2</mn></msup>", 1),
    "unit changed": edited(r"(Age at which the coating is spent.*?)>year<", r"\1>month<"),
    "result in words retyped": edited("inspect in one year", "inspect in ten years"),
    "result given twice": edited(r"(<tr><td[^>]*>Age at which.*?)12.28(.*?</tr>)", r"\g<0>\g<1>22.28\2"),
    "input retyped": edited("<mn>80</mn>", "<mn>90</mn>"),
    "verdict changed": edited(">FAIL<", ">PASS<"),
    "verdict reworded": edited(">FAIL<", ">Acceptable<"),
    "verdict called a calculation": edited(">FAIL<", ">Calculation<"),
    "second verdict": edited("</article>", "<p><strong>PASS</strong></p></article>"),
    "second verdict in look-alikes": edited("</header>", "</header><p><strong>РА\u200bSS</strong></p>"),
    "second verdict in Ukrainian": edited("</header>", "</header><h2>ВИКОНАНО</h2>"),
    "outcome changed": edited(">FAILS<", ">passes<"),
    "check removed": edited(ROW, ""),
    "check commented out": edited(ROW, r"<!--\g<0>-->"),
    "check in a template": edited(ROW, r"<template>\g<0></template>"),
    "check invented": edited(ROW, r"\g<0><tr><td>Fatigue</td><td>0.30</td><td>passes</td></tr>"),
    "check given twice": edited(ROW, r"\g<0><tr><td>Design life</td><td>0.92</td><td>passes</td></tr>"),
    "hidden attribute": edited(">1.22<", "><span hidden>1.22</span><"),
    "hidden in place": edited(">1.22<", '><span style="display:none">1.22</span><'),
    "hidden in mathematics": edited(">1.22<", "><math><mspace>1.22</mspace></math><"),
    "phantom": edited(">1.22<", "><math><mphantom><mn>1.22</mn></mphantom></math><"),
    "shrunk by nesting": edited(">FAILS<", ">" + '<span class="code">' * 30 + "FAILS" + "</span>" * 30 + "<"),
    "reversed": edited(">1.22<", '><bdo dir="rtl">1.22</bdo><'),
    "reversed by a control character": edited(">1.22<", ">\u202e1.22<"),
    "text that a browser moves out": edited(ROW, r"<tr>PASS</tr>\g<0>"),
    "end tag that is a comment": edited("1.22</td>", "1.22</ td>"),
    "cell left open": edited(">1.22<", "><span/>1.22<"),
    "picture in a cell": edited(">1.22<", '><img src="data:image/png;base64,">1.22<'),
    "script": edited("</body>", "<script>document.body.remove()</script></body>"),
    "event": edited("<body>", '<body onload="document.body.remove()">'),
    "redirection": edited("<title>", '<meta http-equiv="refresh" content="0; other.html"><title>'),
    "outside style": edited("<title>", '<link rel="stylesheet" href="other.css"><title>'),
    "style ended early": styled("/* </style x><p>PASS</p> */"),
    "not displayed": styled("tr:nth-child(2) { display: none }"),
    "escaped property": styled(r"tr:nth-child(2) { d\\69splay: none }"),
    "hidden in print": styled("@media print { .fail { visibility: hidden } }"),
    "nested rule": styled(".sheet { & .fail { opacity: 0 } }"),
    "white on white": styled(".sheet .fail { color: #fefefe }"),
    "black on black": styled(".sheet td { background: #15181c }"),
    "whitened by a variable": styled(".sheet { --muted: #fff }"),
    "no size": styled("td.r { font-size: 0 }"),
    "text added": styled('td.r::before { content: "−" }'),
    "moved": styled("tr:nth-child(2) .r { position: relative; top: -2em }"),
    "pulled over": styled("p { margin-top: -4em }"),
    "imported": edited("<style>", '<style>@import "other.css";'),
    "digits remapped": edited(r"base64,d09G", "base64,d09GAAAA"),
    "another font": styled('@font-face { font-family: Arial; src: local("Symbol") }'),
}
# Any change fails a page that can be built again, so a few show that. The others ask most of the weaker comparison.
FEW = (
    "utilisations swapped",
    "verdict changed",
    "result retyped",
    "input retyped",
    "not displayed",
    "style ended early",
)
PAIRS = [(name, how) for how in READINGS for name in (FORGERIES if "1.0.0" in how else FEW)]


@pytest.mark.parametrize("how", READINGS)
def test_the_page_itself_does_not_fail(how):
    page, versions = READINGS[how]
    finding = page_finding(page(), replayed(ZINC), **versions)
    assert finding.word() == ("OK" if "now" in how else "partly checked"), said(finding)


@pytest.mark.parametrize(("name", "how"), PAIRS)
def test_a_forgery_fails(name, how):
    page, versions = READINGS[how]
    finding = page_finding(FORGERIES[name](page().decode()).encode(), replayed(ZINC), **versions)
    assert finding.word() == "FAILED"
    assert "cannot be checked" not in finding.summary


@pytest.mark.parametrize(
    "edit",
    [
        edited("Main results", "Principal results"),
        edited(">Utilisation<", ">Use<"),
        edited("</header>", "</header><p>Approved for forty years.</p>"),
        styled(".sheet h2 { color: #333; font-size: 14pt; border-bottom: 2pt solid #999; margin: 2em 0 }"),
        edited(">1.22<", ">1.221<"),
    ],
)
def test_other_wording_or_looks_fail_only_a_page_of_this_release(edit):
    page = edit(todays(ZINC, ".html").decode()).encode()
    assert page_finding(page, replayed(ZINC)).word() == "FAILED"
    assert page_finding(page, replayed(ZINC), normcalc="9.0").word() == "partly checked"


def test_blanks_that_take_room_are_a_difference():
    page = edited(">1.22<", ">" + "\u2003" * 300 + "1.22<")(todays(ZINC, ".html").decode())
    assert page_finding(page.encode(), replayed(ZINC)).word() == "FAILED"


def test_a_later_release_will_know_the_style_of_today():
    """If this fails, add the rule to audit/html/released.css, once you are sure that it can hide no text."""
    style = style_of(tokens_of(todays(ZINC, ".html").decode()))
    assert list(map(str, doubtful(style, released()))) == []


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (lambda: (STORED / "sheet.pdf").read_bytes() + b"<h1>PASS</h1>", "not an HTML page"),
        (lambda: (STORED / "record.json").read_bytes(), "not an HTML page"),
        (lambda: todays(ZINC, ".html").decode().encode("utf-16-le"), "an encoding that a browser reads otherwise"),
    ],
)
def test_a_file_that_a_browser_would_read_as_another_page_is_refused(content, message):
    with pytest.raises(normcalc.Error, match=message):
        open_saved(content(), "sheet.html")
