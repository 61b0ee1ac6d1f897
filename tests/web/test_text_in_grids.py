"""What a user types or uploads into a grid stays text, in the grid, in its faults and in the case that is saved."""

import pytest
from playwright.sync_api import expect

import normcalc
from browsing import choose_example, downloaded

pytestmark = pytest.mark.slow

MARKUP = "<img src=x class=added>"
NAMES = [f'=1+1 {MARKUP} "a"; b,c|{{0}}', "#3 ${x} </textarea>&amp;\\"]


def test_in_headings_cells_and_faults(page, tmp_path):
    def cell(row, column):
        return page.get_by_label(f"groups, Row {row}, {column}", exact=True)

    choose_example(page, "zinc-groups")
    expect(cell(1, "name")).to_be_visible()
    text = f"name,t_m [um],{MARKUP}\na,60,{MARKUP}\nb,{MARKUP},x\n"
    file = {"name": "<b class=added>.csv", "mimeType": "text/csv", "buffer": text.encode()}
    page.get_by_label("Table file for groups").set_input_files(file)
    expect(cell(1, MARKUP)).to_have_value(MARKUP)
    expect(page.locator(".table-input thead")).to_contain_text(MARKUP)
    expect(page.locator(".table-input .fault")).to_contain_text(MARKUP)
    expect(page.locator("#sheet-faults")).to_contain_text(MARKUP)
    expect(page.locator(".added")).to_have_count(0)
    cell(2, "t_m").fill("70")
    for row, name in enumerate(NAMES, 1):
        cell(row, "name").fill(name)
    for name in NAMES:
        expect(page.locator("#sheet")).to_contain_text(name)
    expect(page.locator(".added")).to_have_count(0)
    assert normcalc.load(downloaded(page, "Save the case", tmp_path)).run()["groups"]["name"] == NAMES
