"""The verdict on show belongs to what was last asked, and nothing that was typed is lost."""

import pytest
from playwright.sync_api import expect

import normcalc
from browsing import choose_example, workbench
from support import ROOT

pytestmark = pytest.mark.slow


def file(name, text):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": text.encode()}


def test_a_case_that_fails_to_open_leaves_no_verdict(page):
    page.set_input_files("#open-case", file("broken.yaml", "inputs: [1"))
    expect(page.locator("#status")).to_have_text("Could not be opened")
    expect(page.locator("#subject")).to_have_text("broken.yaml")
    expect(page.locator("#sheet")).to_be_empty()
    expect(page.get_by_role("button", name="PDF")).to_be_disabled()
    page.get_by_role("button", name="Back to the case").click()
    expect(page.locator("#status")).to_have_text("✓ PASS")


def test_a_broken_sheet_leaves_no_verdict(page):
    page.get_by_role("tab", name="Trace").click()
    page.set_input_files("#verify-file", file("broken.pdf", "%PDF-1.7 and no more"))
    expect(page.locator("#status")).to_have_text("NOT VERIFIED")
    expect(page.locator("#sheet")).to_be_empty()


def test_with_no_method_there_is_no_verdict(page):
    page.select_option("#pack", "")
    expect(page.locator("#start")).to_be_visible()
    page.get_by_role("tab", name="Trace").click()
    expect(page.locator("#status")).to_have_text("Choose a method or an example.")
    expect(page.locator("#sheet")).to_be_empty()


def test_a_verified_verdict_never_stands_beside_another_form(page, tmp_path):
    normcalc.load(ROOT / "examples" / "steel-strut.yaml").run().save(sheet := tmp_path / "strut.html")
    page.fill("#field-V", "190")
    page.set_input_files("#open-case", sheet)
    expect(page.locator("#verification")).to_contain_text("✓ VERIFIED")
    expect(page.locator("#subject")).to_have_text("strut.html")
    expect(page.locator("#form")).to_be_hidden()
    page.get_by_role("tab", name="Calculate").click()
    expect(page.locator("#status")).to_have_text("✗ FAIL")
    expect(page.locator("#subject")).to_contain_text("track-strength")


def test_a_reload_keeps_the_case_the_amendment_and_the_batch(page):
    page.fill("#field-V", "61")
    page.get_by_role("tab", name="Try an amendment").click()
    page.select_option("#amended", "formula:P_mean")
    page.fill("#editor textarea", "P_st + P_p_max")
    page.get_by_role("tab", name="Batch").click()
    page.set_input_files("#batch-file", file("rows.csv", "Depth,place\n0.3 m,North\n"))
    page.get_by_label("Read as: Depth").select_option("h")
    expect(page.locator("#batch-status")).to_contain_text("FAIL 1")
    page.reload()
    expect(page.get_by_label("Read as: Depth")).to_have_value("h")
    expect(page.locator("#batch-status")).to_contain_text("FAIL 1")
    expect(page.locator("#field-V")).to_have_value("61")
    expect(page.locator("#editor textarea")).to_have_value("P_st + P_p_max")


def test_another_method_an_example_and_back_lose_nothing(page):
    page.fill("#field-V", "61")
    page.select_option("#pack", "steel-strut")
    expect(page.locator("#field-D")).to_be_visible()
    page.go_back()
    expect(page.locator("#field-V")).to_have_value("61")
    page.select_option("#pack", "steel-strut")
    expect(page.locator("#field-D")).to_be_visible()
    page.select_option("#pack", "track-strength")
    expect(page.locator("#field-V")).to_have_value("61")
    choose_example(page, "track-strength-unlisted")
    expect(page.locator("#field-V")).to_have_value("100")
    page.get_by_role("button", name="Undo: back to Four-axle wagon").click()
    expect(page.locator("#field-V")).to_have_value("61")


def test_recent_cases_outlive_the_server_until_they_are_cleared(served):
    with served[0].new_page() as page:
        with workbench() as address:
            page.goto(address)
            choose_example(page, "steel-strut")
            page.fill("#block-title", "My <b>strut</b>")
            expect(page.locator("#sheet h1")).to_have_text("My <b>strut</b>")
        with workbench("--port", address.rstrip("/").rpartition(":")[2]):
            page.goto(address)
            page.locator("#recent").get_by_role("button", name="My <b>strut</b>").click()
            expect(page.locator("#sheet h1")).to_have_text("My <b>strut</b>")
            page.click("#home")
            page.on("dialog", lambda dialog: dialog.accept())
            page.get_by_role("button", name="Clear the list").click()
            expect(page.locator("#recent")).to_be_hidden()
            page.go_back()
            expect(page.locator("#start")).to_be_visible()


def test_two_tabs_on_one_case_each_keep_their_own(served):
    browser, address = served
    with browser.new_context() as context:
        first, second = context.new_page(), context.new_page()
        first.goto(address)
        choose_example(first, "track-strength")
        expect(first.locator("#field-V")).to_have_value("80")
        second.goto(first.url)
        expect(second.locator("#field-V")).to_have_value("80")
        first.fill("#field-V", "61")
        expect(first.locator("#status")).to_have_text("✓ PASS")
        second.fill("#field-V", "62")
        expect(second.locator("#status")).to_have_text("✓ PASS")
        for tab, speed in ((first, "61"), (second, "62")):
            tab.reload()
            expect(tab.locator("#field-V")).to_have_value(speed)
