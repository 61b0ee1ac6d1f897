"""A line as a track office keeps it: chainage, dashes, totals, notes and signatures around the sections."""

import json
import re

import pandas as pd
import pytest
import xlsxwriter

import normcalc
from normcalc.studies.reports.line import line_entry
from support import cli, write_pack

PACK = """
inputs:
  V: {unit: km/h, range: "[0, 200]", title: Speed}
  R: {unit: m, title: {en: Curve radius, uk: Радіус кривої}}
  V_line: {unit: km/h, optional: true}
  t_fasten: {unit: degC, optional: true, title: {en: Fastening, uk: Фактична температура закріплення}}
  wear: {unit: mm, default: 6 mm}
  brake: {choices: [shoe, disc], default: shoe}
checks:
  curve: {expr: "V**2/R <= 1[m/s^2]"}
  line: {expr: V <= V_line, applies_if: given(V_line)}
"""
LINE = [
    ["Відомість колії"],
    ["№", "Ділянка", "від, км+м", "до, км+м", "R, м", "V_line, км/год", "wear, мм"],
    [1, 2, 3, 4, 5, 6, 7],
    [1, "станція", "12+300", "13+100", 400, 40, 3],
    [2, "крива", "13+100", "13+650", "1 600", "—", 3],
    ["", "Разом по дільниці", "12+300", "13+650"],
    [],
    ["Примітка: за паспортом колії"],
    ["", "Начальник ПЧ-7", "", "", "І. Петренко"],
]


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    return write_pack(tmp_path_factory.mktemp("library"), PACK)


def saved(folder, rows):
    with xlsxwriter.Workbook(folder / "line.xlsx") as book:
        sheet = book.add_worksheet()
        for number, cells in enumerate(rows):
            sheet.write_row(number, 0, cells)
    return folder / "line.xlsx"


def test_the_report_is_of_the_sections_alone(pack, tmp_path):
    outputs = ["-o", tmp_path / "line.md", "-o", tmp_path / "line.json"]
    outcome = cli("batch", pack, saved(tmp_path, LINE), "--limit", "V", "--along", "від..до", *outputs)
    assert "count as errors below: 4.\n6 rows: 2 pass, 4 with an error." in outcome.stderr
    record, page = json.loads((tmp_path / "line.json").read_text("utf-8")), (tmp_path / "line.md").read_text("utf-8")
    # 3.6*sqrt(1600) = 144
    assert [result["limit"]["value"] for result in record["results"] if "limit" in result] == [40, 144]
    assert (record["line"]["unit"], record["line"]["overlaps"]) == ("km", [])
    assert list(filter(None, record["line"]["spans"])) == [[12.3, 13.1], [13.1, 13.65]]
    assert "LIMITS FOUND" in page
    assert "Cases: 2. With a limit: 2. Rows that are not cases: 1, 4–6." in page
    assert re.search("Row 4, .*Разом по дільниці.*: this is a row of totals", page)
    assert cli("verify", tmp_path / "line.json").exit_code == 0


@pytest.mark.parametrize("row", [[3, "Разом", "", "", 900, 60, 3], [3, "Середня", "", "", 900], [3, "міст"]])
def test_a_row_that_may_be_a_section_needs_attention(pack, tmp_path, row):
    cli("batch", pack, saved(tmp_path, [LINE[1], *LINE[3:5], row]), "--limit", "V", "-o", tmp_path / "line.md")
    assert "Cases: 3. With a limit: 2. Refused: 1." in (tmp_path / "line.md").read_text("utf-8")


@pytest.mark.parametrize(
    ("unit", "cells", "span"),
    [
        ("", ["км 12+300", "12 + 950,5"], [12.3, 12.9505]),
        (" [m]", ["12+300", "13+000"], [12300, 13000]),
        ("", ["ПК 123+45", "ПК124+00"], [12.345, 12.4]),
        (" [ft]", ["12+30", "13+05.5"], [1230, 1305.5]),
        (" [km]", ["12+30", "13+05"], None),
        (" [ft]", ["12+300", "13+000"], None),
    ],
)
def test_chainage(unit, cells, span):
    ends = [{"heading": f"end{unit}", "cells": [cell, 0.0 + at]} for at, cell in enumerate(cells)]
    assert line_entry(ends, None, {})["spans"][0] == span


@pytest.mark.parametrize(
    ("row", "common", "error"),
    [("400,-,3,–", [], ""), ("400,-,3,", ["--set", "V_line=90 km/h"], "V_line"), ("400,,—,", [], "wear")],
)
def test_a_dash_brings_in_no_number(pack, tmp_path, row, common, error):
    (tmp_path / "rows.csv").write_text(f"R [m],V_line [km/h],wear [mm],brake\n{row}\n", "utf-8")
    stated = [pack, "--set", "V=50 km/h", *common]
    for outcome in (
        cli("batch", *stated, tmp_path / "rows.csv"),
        cli("run", *stated, "--cases", tmp_path / "rows.csv", "--row", 1),
    ):
        assert re.findall(r"(\w+): `.` may mean zero or no value", outcome.output) == ([error] if error else [])
        assert bool(outcome.exit_code) == bool(error)


def test_a_column_that_may_be_an_optional_input_is_pointed_out(pack, tmp_path):
    rows = [["R, м", "Обмеження, км/год", "Температура закріплення", "Довжина, м"], [400, 25, 30, 550]]
    remarks = cli("batch", pack, saved(tmp_path, rows), "--set", "V=50 km/h").stderr
    assert re.findall("The column `(.*)` is passed through, and not read as `(.*)`", remarks) == [
        ("Обмеження, км/год", "V_line"),
        ("Температура закріплення", "t_fasten"),
    ]


def test_no_option_drops_an_earlier_one(pack, tmp_path):
    crossed = cli("batch", pack, "--set", "R=400 m", "--cross", "V=50 km/h", "--cross", "V=80 km/h")
    assert "2 rows: 1 pass, 1 fail." in crossed.stderr
    twice = cli("batch", pack, saved(tmp_path, LINE), "--column", "V=V_line", "--column", "V_line=V_line")
    assert (twice.exit_code, "is named twice" in twice.stderr) == (2, True)


def test_totals_and_means_in_a_data_frame(pack):
    def errors(frame, **options):
        return list(normcalc.load(pack).batch(frame, {"V": "50 km/h"}, **options)["error"])

    frame = pd.DataFrame({"R [m]": [100.0, 150.0]}, index=["a", "b"])
    frame.loc["Total"], frame.loc["mean"] = frame.sum(), frame.mean()
    expected = ["", "", "this is a row of totals", "this is a row of means or other statistics"]
    assert errors(frame) == errors(frame.reset_index()) == expected
    assert errors(frame.reset_index(), keep=["index"]) == [""] * 4
    assert errors(pd.DataFrame({"case": ["low", "high", "mean"], "R [m]": [100, 400, 180]})) == [""] * 3
