"""The four paths of the workbench, in a real browser."""

import json

import pandas as pd
import pytest
from playwright.sync_api import expect

import normcalc
from browsing import chromium, workbench
from support import ROOT, cli, write_pack

MARKUP = "a < b & #c $d <script>window.broken = 1</script><img src=x>"
CURVE = ROOT / "examples" / "track-strength.yaml"

expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def served():
    with chromium() as browser, workbench() as address:
        yield browser, address


@pytest.fixture
def page(served):
    browser, address = served
    page, errors, requests = browser.new_page(viewport={"width": 1366, "height": 768}), [], []
    page.set_default_timeout(60_000)
    page.on("pageerror", lambda error: errors.append(error))
    page.on("request", lambda request: requests.append(request.url))
    page.goto(address)
    page.select_option("#example", label="Four-axle wagon at 80 km/h in a curve")
    expect(page.locator("#status")).to_have_text("✓ PASS")
    yield page
    assert not errors
    assert all(url.startswith((address, "data:", "blob:")) for url in requests)
    page.close()


def downloaded(page, button, folder):
    with page.expect_download() as download:
        page.get_by_role("button", name=button, exact=True).click()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def test_the_sheet_follows_the_form(page):
    page.fill("#field-R", "straight")
    expect(page.locator("[id='v-sigma_foot']")).to_contain_text("74.99")
    expect(page.locator("#sheet figure")).to_have_count(3)
    page.fill("#field-V", "50 m/s")
    expect(page.locator("#status")).to_have_text("✗ FAIL")
    page.select_option("#give", "P_dyn")
    page.click("#give-add")
    page.keyboard.type("100")
    expect(page.locator("[id='v-P_dyn']")).to_contain_text("GIVEN")


def test_a_wrong_input_is_marked_and_the_old_sheet_goes(page):
    page.fill("#field-V", "80 kN")
    expect(page.locator("#field-V-fault")).to_contain_text("is a force, but a speed")
    expect(page.locator("#field-V")).to_have_attribute("aria-invalid", "true")
    expect(page.locator("#sheet")).to_be_empty()
    expect(page.get_by_role("button", name="PDF")).to_be_disabled()
    page.fill("#field-V", "")
    expect(page.locator("#field-V-fault")).to_contain_text("needed")


def test_a_dated_edition_is_pointed_out_and_the_form_follows_the_date(served, tmp_path):
    header = "format: 1\nid: track-strength\nedition: new\namends: track-strength\nfrom: 2020-01-01\n"
    write_pack(tmp_path, header + "inputs:\n  spread: {default: 2}\nquantities:\n  xi: {expr: spread}", "new")
    with workbench("--library", tmp_path) as address, served[0].new_page() as page:
        page.goto(address)
        page.select_option("#example", label="Four-axle wagon at 80 km/h in a curve")
        expect(page.locator("#status")).to_have_text("✓ PASS")
        expect(page.locator("#cautions")).to_contain_text("track-strength@new holds from 2020-01-01")
        page.fill("#block-date", "2021-01-01")
        expect(page.locator("#sheet")).to_contain_text("track-strength@new")
        expect(page.locator("#cautions")).to_be_empty()
        expect(page.locator("#field-spread")).to_be_visible()
        expect(page.locator("#block-date")).to_be_focused()
        expect(page.locator("#field-V")).to_have_value("80")


def test_a_late_answer_is_never_shown_as_current(page):
    held = []
    page.route(
        "**/api/sheet", lambda route: held.append(route) if "190 km/h" in route.request.post_data else route.continue_()
    )
    with page.expect_request(lambda request: "190 km/h" in (request.post_data or "")):
        page.fill("#field-V", "190")
    expect(page.locator("#status")).to_contain_text("Out of date")
    expect(page.locator("#sheet")).to_have_class("stale")
    page.fill("#field-V", "60")
    expect(page.locator("#status")).to_have_text("✓ PASS")
    with page.expect_response(lambda response: "190 km/h" in (response.request.post_data or "")):
        held[0].continue_()
    expect(page.locator("#sheet figure")).to_have_count(3)
    expect(page.locator("[id='v-V']")).to_contain_text("60 km/h")


def test_markup_in_a_title_stays_text_through_saving_and_opening(page, tmp_path):
    page.fill("#block-title", MARKUP)
    expect(page.locator("#sheet h1")).to_have_text(MARKUP)
    saved = downloaded(page, "Save the case", tmp_path)
    assert json.loads(cli("run", saved, "--json").stdout)["case"]["title"] == MARKUP
    page.select_option("#pack", "steel-strut")
    expect(page.locator("#field-D-fault")).to_contain_text("needed")
    page.set_input_files("#open-case", saved)
    expect(page.locator("#sheet h1")).to_have_text(MARKUP)
    assert page.evaluate("window.broken") is None


def test_limit_language_and_downloads_by_keyboard(page, tmp_path):
    page.focus("#field-V")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator("#sheet")).to_contain_text("The highest value at which no check fails")
    assert json.loads(downloaded(page, "JSON", tmp_path).read_text())["limit"]["governing"] == "subgrade"
    page.select_option("#language", "uk")
    expect(page.locator("#status")).to_have_text("✓ ВИКОНАНО")
    expect(page.locator("label[for='field-V']")).to_contain_text("Швидкість")
    for button, start in {"HTML": b"<!DOCTYPE", "PDF": b"%PDF", "Word": b"PK", "Excel": b"PK", "Markdown": b""}.items():
        data = downloaded(page, button, tmp_path).read_bytes()
        assert data.startswith(start) and len(data) > 10_000


def test_the_length_of_the_sheet_is_chosen_for_the_page_and_its_downloads(page, tmp_path):
    expect(page.locator("#sheet")).to_contain_text("Table rows used")
    page.select_option("#detail", "summary")
    expect(page.locator("#sheet")).to_contain_text("Summary of a calculation")
    expect(page.locator("#sheet")).not_to_contain_text("Table rows used")
    assert b'data-detail="summary"' in downloaded(page, "HTML", tmp_path).read_bytes()


def test_tracing_down_to_a_table_row_and_up_again(page):
    page.locator("#sheet td a[href='#v-sigma_foot'] mn").first.click()
    panel = page.locator("#trace")
    expect(panel).to_contain_text("Track guideline (4.4) · reconstructed")
    panel.locator("[data-part='Depends on']").get_by_role("button", name="W_foot").click()
    expect(panel.locator("[data-part='Table rows']")).to_contain_text("rail-sections.csv:6")
    panel.locator("[data-part='Used by']").get_by_role("button", name="sigma_head").click()
    expect(panel.locator("h2")).to_contain_text("sigma_head = 90.2")


def test_verifying_a_sheet(page, tmp_path):
    sheet = tmp_path / "sheet.html"
    normcalc.load(CURVE).run({"V": "70 km/h"}).save(sheet)
    page.get_by_role("tab", name="Trace").click()
    page.set_input_files("#verify-file", sheet)
    expect(page.locator("#verification")).to_contain_text("✓ VERIFIED")
    expect(page.locator("[id='v-V']")).to_contain_text("70 km/h")
    sheet.write_text(sheet.read_text().replace("<mn>70</mn>", "<mn>90</mn>"))
    page.set_input_files("#verify-file", sheet)
    expect(page.locator("#verification")).to_contain_text("2. Page: FAILED")


def test_trying_an_amendment(page, tmp_path):
    before = {path: path.read_bytes() for folder in ("formulas", "tables") for path in (ROOT / folder).rglob("*.*")}
    page.get_by_role("tab", name="Try an amendment").click()
    page.select_option("#amended", "formula:P_mean")
    page.fill("#editor textarea", "P_st + z_max")
    expect(page.locator("#amend-faults")).to_contain_text("cannot add a force and a length")
    page.fill("#editor textarea", "P_st + P_p_max")
    expect(page.locator("#comparison tr", has_text="P_mean")).to_contain_text("140.36 kN150.48 kN")
    page.select_option("#amended", "table:subgrade_limits")
    page.get_by_label("sigma_subgrade_allow, wagon, [25, 40)").fill("0.05")
    expect(page.locator("#comparison tr", has_text="verdict")).to_contain_text("passfail")
    amended = normcalc.load(downloaded(page, "Download the edition", tmp_path))
    result = amended.run(normcalc.load(CURVE).run().record["case"]["inputs"])
    assert (result["P_mean"].magnitude, result["sigma_subgrade_allow"].magnitude) == pytest.approx((150.48, 0.05))
    assert all(path.read_bytes() == data for path, data in before.items())


def test_a_batch_shows_failing_rows_first(page, tmp_path):
    cases = tmp_path / "sections.csv"
    cases.write_bytes(f"ділянка;V [км/год];h [м]\nперша;60;0,55\n{MARKUP};180;0,3\nтретя;999;0,5\n".encode("cp1251"))
    page.get_by_role("tab", name="Batch").click()
    page.set_input_files("#batch-file", cases)
    rows = page.locator("#batch-rows tbody tr")
    expect(rows).to_contain_text([f"✗ FAIL{MARKUP}", "out of range", "✓ PASSперша"])
    assert list(pd.read_csv(downloaded(page, "CSV", tmp_path))["verdict"].fillna("")) == ["pass", "fail", ""]
    page.get_by_role("button", name="Open row 2").click()
    expect(page.locator("#status")).to_have_text("✗ FAIL")
    expect(page.locator("#field-V")).to_have_value("180")


def test_a_batch_with_own_headings_for_every_vehicle(page, tmp_path):
    (rows := tmp_path / "line.csv").write_text("Depth,place\n0.3 m,North\n0.6 m,South\n")
    page.get_by_role("tab", name="Batch").click()
    page.fill("#batch-columns", "h=Depth")
    page.select_option("#batch-cross", "vehicle")
    page.set_input_files("#batch-file", rows)
    expect(page.locator("#batch-rows tbody tr")).to_have_count(36)
    page.get_by_role("button", name="Open row 24", exact=True).click()
    expect(page.locator("#field-vehicle")).to_have_value("VL80")
    expect(page.locator("#sheet header")).to_contain_text("line.csv, row 2; place: South")


def test_a_table_is_given_as_a_workbook(page, tmp_path):
    pd.DataFrame({"name": ["worn post"], "t_m (um)": [12], "photo": ["A1"]}).to_excel(tmp_path / "a.xlsx", index=False)
    page.select_option("#example", value=page.get_attribute("#example option[value$='zinc-groups']", "value"))
    page.get_by_label("Table file for groups").set_input_files(tmp_path / "a.xlsx")
    expect(page.get_by_text("groups, a.xlsx#Sheet1: columns not read")).to_be_visible()
    expect(page.get_by_role("cell", name="worn post").first).to_be_visible()


def test_every_example_opens_with_its_tables(page):
    for title in page.locator("#example option").all_text_contents()[1:]:
        page.select_option("#example", label=title)
        expect(page.locator("#sheet h1")).to_have_text(title)
