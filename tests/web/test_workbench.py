"""The four paths of the workbench, in a real browser."""

import json

import pandas as pd
import pytest
from playwright.sync_api import expect

import normcalc
from browsing import downloaded, workbench
from support import ROOT, cli, write_pack

MARKUP = "a < b & #c $d <script>window.broken = 1</script><img src=x>"
CURVE = ROOT / "examples" / "track-strength.yaml"

pytestmark = pytest.mark.slow


def test_the_sheet_follows_the_form(page):
    page.fill("#field-R", "straight")
    expect(page.locator("[id='v-sigma_foot']")).to_contain_text("74.99")
    expect(page.locator("#sheet figure")).to_have_count(4)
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
        expect(page.locator("#field-spread")).to_be_attached()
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
    with page.expect_request("**/api/cancel"):
        page.fill("#field-V", "60")
    expect(page.locator("#status")).to_have_text("✓ PASS")
    held[0].continue_()
    expect(page.locator("#sheet figure")).to_have_count(4)
    expect(page.locator("[id='v-V']")).to_contain_text("60 km/h")


def test_markup_in_a_title_stays_text_through_saving_and_opening(page, tmp_path):
    page.fill("#block-title", MARKUP)
    expect(page.locator("#sheet h1")).to_have_text(MARKUP)
    saved = downloaded(page, "Save the case", tmp_path)
    assert json.loads(cli("run", saved, "--json").stdout)["case"]["title"] == MARKUP
    page.select_option("#pack", "steel-strut")
    expect(page.locator("#needed")).to_be_visible()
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
    expect(page.locator("#status")).to_have_text("На межі для V: ✓ ВИКОНАНО")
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
    page.locator("#sheet td a[data-to='v-sigma_foot'] mn").first.click()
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


def test_a_table_is_given_as_a_workbook(page, tmp_path):
    pd.DataFrame({"name": ["worn post"], "t_m (um)": [12], "photo": ["A1"]}).to_excel(tmp_path / "a.xlsx", index=False)
    page.select_option("#example", value=page.get_attribute("#example option[value$='zinc-groups']", "value"))
    expect(page.get_by_label("groups, Row 1, name")).to_be_visible()
    page.get_by_label("Table file for groups").set_input_files(tmp_path / "a.xlsx")
    expect(page.get_by_text("groups, a.xlsx#Sheet1: columns not read")).to_be_visible()
    expect(page.get_by_role("cell", name="worn post").first).to_be_visible()


def test_every_example_opens_with_its_tables(page):
    for title in page.locator("#example option").all_text_contents()[1:]:
        page.select_option("#example", label=title)
        expect(page.locator("#sheet h1:visible, #batch-report h1:visible")).to_have_text(title)
        page.get_by_role("tab", name="Calculate").click()
