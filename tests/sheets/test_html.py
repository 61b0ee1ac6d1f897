"""The HTML sheet, as Chromium shows it."""

import re
from io import BytesIO

import pytest
from matplotlib.image import imread

import normcalc
from browsing import chromium
from example_sheets import MAIN_EXAMPLES, record_of
from support import WAGON, write_pack

pytestmark = pytest.mark.slow

MARKUP = "a < b & #c $d <script>document.title = 'x'</script> </style>"
PITFALLS = """
inputs:
  x: {default: -3}
  alpha: {unit: 1/K, default: 1.18e-5}
  F: {unit: kN, default: 12345.6}
  lambda: {unit: m, default: 2}
  stress: {unit: MPa, default: 200.00004}
quantities:
  square: {expr: x**2}
  strain: {expr: 2*alpha, unit: 1/K}
  moment: {expr: F*lambda, unit: kN*m}
  tall: {expr: sqrt((1/(1 + 1/x**2))/(2 + 1/(3 + x**2)))}
checks:
  strength: {expr: "stress <= 200[MPa]"}
"""
# A4 less the margins, in CSS pixels.
PRINTED_WIDTH = 665


@pytest.fixture(scope="module")
def opened(tmp_path_factory):
    def open_sheet(result, language="en"):
        result.save(path := tmp_path_factory.mktemp("sheet") / "sheet.html", language)
        requests.clear()
        page.goto(path.as_uri())
        page.evaluate("document.fonts.ready")
        assert [url for url in requests if not url.startswith("data:")] == [path.as_uri()]
        return page

    with chromium() as browser:
        page, requests = browser.new_page(viewport={"width": PRINTED_WIDTH, "height": 900}), []
        page.on("request", lambda request: requests.append(request.url))
        page.emulate_media(media="print")
        yield open_sheet


@pytest.fixture(scope="module")
def pitfalls(tmp_path_factory):
    return normcalc.load(write_pack(tmp_path_factory.mktemp("pack"), PITFALLS)).run()


def equation(page, anchor):
    return re.sub(r"[ \n]", "", page.locator(f"[id='{anchor}'] .equation").text_content())


def test_numbers_and_units_print_as_an_engineer_writes_them(opened, pitfalls):
    page = opened(pitfalls)
    assert equation(page, "v-square") == "square=x2=(−3)2=9"
    assert re.search(r"=2⋅α=2⋅1\.18.10−5", equation(page, "v-strain").replace("·", "⋅"))
    assert re.search(r"=F.λ=.*kN.m$", equation(page, "v-moment"))
    assert "200.00004" in page.locator("[id='c-strength']").text_content()


def test_a_ukrainian_sheet_groups_digits_and_has_a_decimal_comma(opened, pitfalls):
    assert re.search(r"12\s345,6\s*кН", opened(pitfalls, "uk").locator("article").text_content())


def test_the_sign_of_a_tall_root_stretches(opened, pitfalls):
    root = opened(pitfalls).locator("[id='v-tall'] msqrt").first
    width = root.evaluate("root => root.firstChild.getBoundingClientRect().x - root.getBoundingClientRect().x")
    sign = imread(BytesIO(root.screenshot()))[:, : int(width) - 1, 0]
    assert root.bounding_box()["height"] > 45
    assert (sign.min(axis=1) < 0.8).mean() > 0.8


def test_a_title_stays_text(opened, tmp_path):
    (case := tmp_path / "case.yaml").write_text(f'pack: track-strength\ntitle: "{MARKUP}"\nproject: =1+1\n')
    page = opened(normcalc.load(case).run(WAGON))
    assert (page.inner_text("h1"), page.title()) == (MARKUP, MARKUP)
    assert page.locator("script").count() == 1


def test_a_symbol_leads_to_the_step_that_defines_it(opened, strength):
    page = opened(strength.run(WAGON))
    page.locator("[id='v-sigma_foot'] a[href='#v-M']").first.click()
    assert page.locator(":target").get_attribute("id") == "v-M"


@pytest.mark.parametrize("case", MAIN_EXAMPLES, ids=lambda path: path.stem)
def test_every_example_fits_a4_with_its_links_and_figures_whole(opened, case):
    page = opened(normcalc.Result(record_of(case).run, record_of(case)), "uk" if len(case.stem) % 2 else "en")
    wide = "all => all.filter(m => m.getBoundingClientRect().right > innerWidth + 1).map(m => m.textContent)"
    assert page.locator("math, table").evaluate_all(wide) == []
    dead = "all => all.map(a => a.getAttribute('href').slice(1)).filter(id => !document.getElementById(id))"
    assert page.locator("a").evaluate_all(dead) == []
    widths = page.locator("figure img").evaluate_all("all => all.map(image => image.naturalWidth)")
    assert widths and all(widths)
