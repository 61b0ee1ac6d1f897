"""From the start page to a verdict, with no example and no manual."""

import pytest
from playwright.sync_api import expect

import normcalc
from browsing import choose_example, downloaded

pytestmark = pytest.mark.slow

PASTE = """(input, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    input.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
}"""


def new_case(page, pack):
    page.locator(f"[data-pack='{pack}']").get_by_role("button", name="New case").click()
    expect(page.locator("#status")).to_have_text("No result yet")


def cell(page, table, row, column):
    return page.get_by_label(f"{table}, Row {row}, {column}", exact=True)


def test_the_start_page_shows_the_methods_by_field(start):
    expect(start.locator("#methods h2")).to_have_text(["Railway track", "Tubular steelwork", "Chimneys"])
    card = start.locator("[data-pack='rail-lateral']")
    expect(card.locator("img")).to_be_visible()
    card.locator("li button").first.click()
    expect(start.locator("#pack")).to_have_value("rail-lateral")
    expect(start.locator("#sheet h1")).to_be_visible()


def test_a_new_form_is_calm_and_says_what_it_needs(start):
    new_case(start, "track-strength")
    expect(start.locator("#pictures img")).to_be_visible()
    expect(start.locator(".fault p, [aria-invalid='true']")).to_have_count(0)
    expect(start.locator("#field-wear")).to_be_hidden()
    speed = start.locator("#needed").get_by_role("button", name="Speed", exact=True)
    speed.click()
    start.keyboard.type("80")
    expect(speed).to_have_count(0)
    expect(start.locator("#field-V")).to_have_value("80")


def test_not_listed_opens_the_fields_that_the_choices_leave_in_use(page):
    expect(page.locator("#field-P_st")).to_be_hidden()
    page.select_option("#field-vehicle", label="Not listed: give its data")
    expect(page.locator("#needed")).to_contain_text("Static wheel load")
    expect(page.locator("#field-P_st")).to_be_visible()
    expect(page.locator("#field-c_spring")).to_be_visible()
    page.locator("#form details", has=page.locator("#field-spring_method")).locator("summary").click()
    page.select_option("#field-spring_method", "coefficient")
    expect(page.locator("#field-c_spring")).to_be_hidden()
    expect(page.locator("#field-f_st")).to_be_visible()
    page.select_option("#field-kind", "locomotive")
    for name, value in {
        "P_st": "112.5",
        "q": "24",
        "d": "1.25 m",
        "axles": "[0; 2] m",
        "f": "1.35",
        "f_st": "130 mm",
    }.items():
        page.fill(f"#field-{name}", value)
    expect(page.locator("[id='v-P_st']")).to_contain_text("112.5")


def test_an_either_or_has_nothing_unlisted(start):
    new_case(start, "vehicle-impact")
    expect(start.locator("#field-vehicle option", has_text="Not listed")).to_have_count(1)
    expect(start.locator("#field-track option")).to_have_count(3)


def test_the_example_line_opens_as_its_report(start):
    start.get_by_role("button", name="Permissible speeds on the line from A to C").click()
    # The line allows 40 km/h in the station.
    expect(start.locator("#batch-rows tbody tr").first.get_by_role("button")).to_have_text(["40", "40"])
    start.reload()
    expect(start.locator("#batch-report figure img")).to_be_visible()


def test_a_batch_says_calmly_what_it_needs(page):
    page.fill("#field-h", "")
    page.get_by_role("tab", name="Batch").click()
    text = "place,V [km/h],Depth [m]\n# survey of May\nNorth,60,0.5\n"
    page.set_input_files("#batch-file", {"name": "rows.csv", "mimeType": "text/csv", "buffer": text.encode()})
    expect(page.locator("#batch-needed li")).to_have_text(["Ballast depth under the sleeper (h)"])
    expect(page.locator("#batch-faults")).to_be_empty()
    expect(page.locator("#batch-columns .help")).to_have_text(["North", "60", "0.5"])
    expect(page.locator("optgroup[label=Perhaps] option")).to_have_attribute("value", "h")


def test_a_truss_is_pasted_drawn_and_solved(start, tmp_path):
    new_case(start, "steel-truss")
    cell(start, "nodes", 1, "node").evaluate(PASTE, "node\tx (mm)\tz [m]\r\nA\t0\t0\r\nB\t4000\t0\r\nC\t2000\t1,5\r\n")
    expect(cell(start, "nodes", 3, "z")).to_have_value("1,5")
    expect(start.locator("#pictures")).to_contain_text("The model so far")
    nodes_alone = start.get_attribute("#pictures img", "src")
    cell(start, "members", 1, "member").evaluate(PASTE, "tie\tA\tB\t89\t4\nleft\tA\tC\t89\t4 kN\nright\tC\tB\t-89\t4")
    expect(cell(start, "members", 2, "t")).to_have_attribute("aria-invalid", "true")
    expect(cell(start, "members", 3, "D")).to_have_attribute("aria-invalid", "true")
    expect(start.locator("#form [aria-invalid='true']")).to_have_count(2)
    expect(start.locator("#sheet-faults")).to_contain_text("4 kN")
    expect(start.locator("#form .fault p:visible", has_text="4 kN")).to_have_count(1)
    expect(start.locator("#pictures img")).not_to_have_attribute("src", nodes_alone)
    cell(start, "members", 2, "t").fill("4")
    cell(start, "members", 3, "D").fill("89")
    expect(start.locator("#form [aria-invalid='true']")).to_have_count(0)
    cell(start, "supports", 1, "node").evaluate(PASTE, "node\tux\tuz\nA\tfixed\tfixed\nB\tfree\tfixed")
    expect(cell(start, "supports", 2, "uz")).to_have_value("fixed")
    saved = normcalc.load(downloaded(start, "Save the case", tmp_path))
    result = saved.run({"loads": [{"node": "C", "Fz": "-30 kN"}], "joints": "hinged", "E": "206 GPa"}, only=["N"])
    # Each support takes 15 kN, and the rafters rise 3 in 5.
    assert list(result["N"].magnitude) == pytest.approx([20, -25, -25])


def test_an_edit_in_the_grid_keeps_the_rest_of_an_uploaded_table(page):
    choose_example(page, "zinc-groups")
    expect(cell(page, "groups", 1, "name")).to_be_visible()
    text = "name;t_m (um);photo\n<img src=x>;12,5;A1\nb, c;70;A2\n"
    page.get_by_label("Table file for groups").set_input_files(
        {"name": "g.csv", "mimeType": "text/csv", "buffer": text.encode()}
    )
    expect(cell(page, "groups", 1, "photo")).to_have_value("A1")
    cell(page, "groups", 2, "t_m").fill("71,5")
    expect(page.locator("#sheet")).to_contain_text("71.5")
    for kept in ("<img src=x>", "12.5", "b, c", "columns not read"):
        expect(page.locator("#sheet")).to_contain_text(kept)
    page.get_by_label("Delete: groups, Row 1").click()
    expect(page.locator("#sheet")).not_to_contain_text("<img src=x>")
    page.get_by_label("Undo: groups").click()
    expect(cell(page, "groups", 1, "name")).to_have_value("<img src=x>")
