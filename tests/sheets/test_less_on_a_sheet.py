"""`sheet` and `most_rows`: how much of a long calculation a sheet prints."""

import pytest

import normcalc
from support import write_pack

BODY = """
    inputs:
      bars: {type: table, most_rows: 70, columns: {name: {type: text}, F: {unit: kN}}}
    quantities:
      doubled: {title: Doubled force, each: bars, unit: kN, expr: "2*bars.F + 1000[kN]", sheet: step}
      spare: {title: Spare factor, expr: 3, sheet: nothing}
      tripled: {title: Tripled force, each: bars, unit: kN, expr: spare*doubled, sheet: nothing}
    checks:
      strong: {each: bars, expr: "tripled <= 9000[kN]", sheet: step}
    listings:
      forces: {columns: [bars.name, tripled], most_rows: 65}
"""


def sheet(folder, **given):
    result = normcalc.load(write_pack(folder, BODY)).run(
        {"bars": [[f"bar{n}", f"{n} kN"] for n in range(1, 76)]} | given
    )
    result.save(folder / "sheet.md")
    return (folder / "sheet.md").read_text("utf-8").partition("<!--")[0], result.record


def test_steps_and_tables_are_left_off_but_stay_in_the_record(tmp_path):
    text, record = sheet(tmp_path)
    assert text.count("Doubled force") == 1
    assert "Spare factor" not in text
    assert "row by row" not in text
    assert (text.count("bar65"), text.count("bar66"), text.count("bar70"), text.count("bar71")) == (2, 1, 1, 0)
    assert (record["values"]["spare"]["value"], record["values"]["doubled"]["value"][0]) == (3, 1002)


def test_a_given_value_is_shown_all_the_same(tmp_path):
    assert sheet(tmp_path, spare=2)[0].partition("## Calculation")[2].count("Spare factor") == 1


def test_the_number_of_rows_is_bounded(tmp_path):
    with pytest.raises(normcalc.Error, match="from 1 to 5000"):
        normcalc.load(write_pack(tmp_path, BODY.replace("70", "7e9")))
