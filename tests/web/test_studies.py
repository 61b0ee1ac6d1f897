"""Batches, sweeps, rankings and the letterhead; and every view held to axe-core at a tablet's width."""

import pandas as pd
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect
from pypdf import PdfReader

from browsing import choose_example, downloaded
from support import ROOT

pytestmark = pytest.mark.slow

MARKUP = "<script>window.broken = 1</script>"


def require_accessible(page):
    found = Axe().run(page).response["violations"]
    serious = {each["id"]: each["nodes"][0]["html"] for each in found if each["impact"] in ("serious", "critical")}
    assert not serious
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_a_batch_shows_failing_rows_first(page, tmp_path):
    cases = tmp_path / "sections.csv"
    cases.write_bytes(f"ділянка;V [км/год];h [м]\nперша;60;0,55\n{MARKUP};180;0,3\nтретя;999;0,5\n".encode("cp1251"))
    page.get_by_role("tab", name="Batch").click()
    page.set_input_files("#batch-file", cases)
    expect(page.locator("#batch-rows tbody tr")).to_contain_text([f"{MARKUP}FAIL", "третя", "першаpasses"])
    expect(page.locator("#batch-report")).to_contain_text("out of range")
    assert list(pd.read_csv(downloaded(page, "CSV", tmp_path))["verdict"].fillna("")) == ["pass", "fail", ""]
    page.get_by_label("open the sheet, Row 2,").click()
    expect(page.locator("#field-V")).to_have_value("180")
    expect(page.locator("#status")).to_have_text("✗ FAIL")
    page.click("#undo")
    expect(page.locator("#batch-rows")).to_be_visible()
    expect(page.locator("#field-V")).to_have_value("80")


def test_a_line_from_a_dropped_file_to_its_report(start, tmp_path):
    lines = (ROOT / "examples" / "line.csv").read_text().splitlines()[:4]
    (rows := tmp_path / "line.csv").write_text("\n".join(lines).replace("h [cm]", "Under the sleeper"))
    start.set_viewport_size({"width": 820, "height": 1100})
    require_accessible(start)
    start.set_input_files("#any-file", [ROOT / "examples" / "batch" / "line.yaml", rows])
    start.get_by_label("Read as: Under the sleeper").select_option("h")
    start.get_by_label("Unit: Under the sleeper").fill("cm")
    start.select_option("#batch-cross", "vehicle")
    for vehicle in ("VL80", "wagon-4"):
        start.check(f"#batch-crossed [value='{vehicle}']")
    start.select_option("#batch-from", "from [km]")
    start.select_option("#batch-to", "to [km]")
    start.select_option("#batch-limit", "V")
    start.fill("#batch-step", "15")
    start.keyboard.press("Tab")
    # The line allows 40 km/h in the station.
    expect(start.locator("#batch-rows tbody tr").first.get_by_role("button")).to_have_text(["30", "30"])
    expect(start.locator("#batch-report figure img")).to_be_visible()
    expect(start.locator("#batch-rows")).not_to_contain_text("_")
    require_accessible(start)
    assert "Exit curve" in "".join(page.extract_text() for page in PdfReader(downloaded(start, "PDF", tmp_path)).pages)
    start.locator("#batch-rows tbody tr").first.get_by_role("button").first.click()
    expect(start.locator("#sheet header")).to_contain_text("line.csv, row 1")
    expect(start.locator("#status")).to_contain_text("At the limit of V")
    expect(start.locator("#sheet")).to_contain_text("15 km/h")


def test_long_work_shows_its_progress_and_is_cancelled(page, tmp_path):
    (rows := tmp_path / "long.csv").write_text("h [m]\n" + "".join(f"0.{n}\n" for n in range(300_000, 700_000)))
    page.get_by_role("tab", name="Batch").click()
    # Every point of the wear is a whole run, so the work lasts.
    page.select_option("#batch-limit", "wear")
    with page.expect_request("**/api/batch-report") as asked:
        page.set_input_files("#batch-file", rows)
    expect(page.locator("#progress[value]")).to_be_visible()
    expect(page.locator("#time-left")).to_contain_text("Time left: ")
    page.click("#cancel")
    expect(page.locator("#batch-faults")).to_have_text("Cancelled.")
    expect(page.locator("#working")).to_be_hidden()
    progress, job = asked.value.url.replace("batch-report", "progress"), asked.value.post_data_json["job"]
    done = [page.request.post(progress, data={"of": job}).json()["done"]]
    while done[-1]:
        done.append(page.request.post(progress, data={"of": job}).json()["done"])
    assert max(done) < 200_000


def test_sweeps_and_the_ranking_are_pictures(page):
    page.get_by_role("tab", name="Explore").click()
    page.select_option("#explore-first", "V")
    page.click("#sweep")
    expect(page.locator("#explored figure").first).to_contain_text("Utilisation")
    page.select_option("#explore-second", "h")
    expect(page.locator("#explored")).to_be_empty()
    page.fill("#explore-second-from", "0.3")
    page.fill("#explore-second-to", "0.7")
    page.click("#sweep")
    expect(page.locator("#explored tbody tr")).to_have_count(21 * 21)
    page.select_option("#explore-result", "sigma_subgrade")
    page.click("#rank")
    expect(page.locator("#explored tr", has_text="(h)").locator(".lowers")).to_be_visible()
    expect(page.locator("#explored tr", has_text="(V)").locator(".raises")).to_be_visible()
    require_accessible(page)


def test_the_letterhead_is_typed_once(page, tmp_path):
    page.click("#letterhead summary")
    page.fill("#office-name", MARKUP)
    expect(page.locator("#sheet .letterhead")).to_contain_text(MARKUP)
    page.set_input_files("#office-logo", {"name": "a.png", "mimeType": "image/png", "buffer": b"no picture"})
    expect(page.locator("#sheet-faults")).to_contain_text("the logo is not a whole PNG")
    page.click("#logo-remove")
    expect(page.locator("#status")).to_have_text("✓ PASS")
    page.reload()
    choose_example(page, "steel-strut")
    expect(page.locator("#field-D")).to_be_visible()
    expect(page.locator("#sheet .letterhead")).to_contain_text(MARKUP)
    assert MARKUP in PdfReader(downloaded(page, "PDF", tmp_path)).pages[0].extract_text()


def test_the_form_with_its_tables_and_the_other_tabs_are_accessible(page):
    page.set_viewport_size({"width": 820, "height": 1100})
    require_accessible(page)
    page.get_by_role("tab", name="Try an amendment").click()
    page.select_option("#amended", "table:subgrade_limits")
    expect(page.locator("#comparison table")).to_be_visible()
    require_accessible(page)
    page.get_by_role("tab", name="Trace").click()
    page.select_option("#traced", "v-W_foot")
    require_accessible(page)
    page.select_option("#pack", "steel-truss")
    expect(page.get_by_label("members, Row 1, start", exact=True)).to_be_visible()
    expect(page.locator("#needed")).to_be_visible()
    require_accessible(page)
