"""Every place that takes a table reads it alike, and refuses the same doubts."""

import csv
import io
import tempfile
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st

import normcalc
from support import write_pack
from tabular.three_places import NORM, PLACES, as_batch, as_case_table, as_pack_table, batch_rows, understood

pytestmark = pytest.mark.slow

HEADER = "name,L [mm],k\n"
BODY = "chord,140,0.5\npost,160,1.5\n"
ROWS = [("chord", 140, 0.5), ("post", 160, 1.5)]

everywhere = pytest.mark.parametrize("read", PLACES, ids=lambda place: place.__name__)


@pytest.fixture
def saved(tmp_path):
    def save(text):
        (tmp_path / "parts.csv").write_text(text, "utf-8")
        return tmp_path / "parts.csv"

    return save


@st.composite
def habits(draw):
    """A way of saving a table."""
    delimiter = draw(st.sampled_from(",;\t|"))
    return {
        "delimiter": delimiter,
        "decimal": draw(st.sampled_from(".,")),
        "encoding": draw(st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1251"])),
        "line_end": draw(st.sampled_from(["\n", "\r\n", "\r"])),
        "quoting": draw(st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])),
        "unit": draw(st.sampled_from([("mm", 1), ("мм", 1), ("cm", 10), ("m", 1000)])),
        "heading": draw(st.sampled_from(["L [{}]", "L ({})", "L, {}", "l [{}]", "Довжина, {}", "L\n[{}]", "below"])),
        "order": draw(st.permutations(range(4))),
        "title": draw(st.sampled_from([[], [["Survey of 2026"], []], [["# made by a logger"]]])),
        "gap": draw(st.booleans()),
    }


def cells_of(rows, habit):
    unit, size = habit["unit"]
    table = [["name", habit["heading"].format(unit), "k", "remark"]]
    if habit["heading"] == "below":
        table = [["name", "L", "k", "remark"], ["", unit, "-", ""]]
    table += [[name, length / size, k, "see 6.1, 6.2; ok"] for name, length, k in rows]
    table = [[cells[index] for index in habit["order"]] for cells in table]
    return [*habit["title"], *table[:-1], *([[]] if habit["gap"] else []), table[-1]]


def csv_bytes(table, habit):
    def written(cell):
        # Four decimals cannot be taken for a group of thousands.
        return cell if isinstance(cell, str) else f"{cell:.4f}".replace(".", habit["decimal"])

    stream = io.StringIO()
    writer = csv.writer(stream, delimiter=habit["delimiter"], quoting=habit["quoting"], lineterminator="\n")
    writer.writerows([map(written, cells) for cells in table])
    return stream.getvalue().replace("\n", habit["line_end"]).encode(habit["encoding"])


@settings(max_examples=30, deadline=None, derandomize=True)
@given(
    st.dictionaries(
        st.sampled_from(["chord", "post 2", "Summit", "#3", 'the "old" one', "a, b; c", "розкіс", "B"]),
        st.tuples(st.integers(1, 99_999), st.integers(-400, 400).map(lambda quarters: quarters / 4)),
        min_size=1,
    ),
    habits(),
)
def test_one_table_saved_in_many_ways_gives_the_same_columns_to_every_command(parts, habit):
    rows = [(name, length, k) for name, (length, k) in parts.items()]
    table = cells_of(rows, habit)
    with tempfile.TemporaryDirectory() as folder:
        text, workbook, parquet = (Path(folder, f"parts.{suffix}") for suffix in ("csv", "xlsx", "parquet"))
        text.write_bytes(csv_bytes(table, habit))
        with xlsxwriter.Workbook(workbook) as book:
            sheet = book.add_worksheet()
            for number, cells in enumerate(table):
                sheet.write_row(number, 0, cells)
        pq.write_table(pa.table(list(map(list, zip(*rows, strict=True))), names=["name", "L, mm", "k"]), parquet)
        assert as_pack_table(text) == rows
        for path in (text, workbook, parquet):
            assert as_case_table(path) == as_batch(path) == rows


@everywhere
@pytest.mark.parametrize(
    "text",
    [
        "name,L [mm]\u200b,\ufeffk\u2060\n" + BODY,
        "name,L,k\n,mm,\n" + BODY,
        ",mm,\nname,L,k\n" + BODY,
        HEADER + "-,-,-\n" + BODY,
        "name,Size,k\n,L [mm],\n" + BODY,
        "name,Sizes,\n,L [mm],k\n" + BODY,
        "name,Sizes,\n,L,k\n,mm,-\n" + BODY,
        "name;L, mm;k\nchord;140;50%\npost;160;150 %\n",
        "name,L,k\nchord,140 mm,0.5\npost,0.16 m,1.5\n",
        "name,L [mm],k\nchord,1.4·10²,0.5\npost,16 cm,1.5\n",
        "name,L [mm],k,note\nchord,140,0.5,worn\npost,160,1.5\n",
        "name,L [mm],k,state\nchord,140,0.5,average\npost,160,1.5,total\n",
        "Name,Length (mm),K\n" + BODY,
    ],
)
def test_untidy_tables(saved, read, text):
    assert read(saved(text)) == ROWS


@everywhere
def test_feet_under_inches(saved, read):
    assert read(saved("name,L [in],k\na,20',1\nb,20’,1\nc,3/4,1\n")) == [
        ("a", 6096, 1),
        ("b", 6096, 1),
        ("c", 19.05, 1),
    ]


@everywhere
@pytest.mark.parametrize("label", ["Summit", "Total station 3", "Sumy", "Meander", "#3", "Середній", "max"])
def test_a_label_that_only_begins_like_a_total(saved, read, label):
    assert read(saved(f"{HEADER}{BODY}{label},300,2\n")) == [*ROWS, (label, 300, 2)]


@pytest.mark.parametrize("read", [as_case_table, as_batch])
def test_a_first_row_of_one_two_three(saved, read):
    assert read(saved(HEADER + "1,2,3\n2,300,4\n")) == [("1", 2, 3), ("2", 300, 4)]
    with pytest.raises(normcalc.Error, match="number the columns"):
        read(saved(HEADER + "1,2,3\n7,140,0.5\n8,160,1.5\n"))


@pytest.mark.parametrize(
    ("body", "line"),
    [
        *[(f"{BODY}{label},300,2\n", 4) for label in ("Total", "SUM:", "Total load", "Разом по мосту", "Итого", "Σ")],
        *[(f"{BODY}{label},150,1\n", 4) for label in ("Mean", "Average (2)", "Середнє", "Среднее значение")],
        (BODY + "Total,300\n", 4),
        ("1,2,3\n" + BODY, 2),
        ("(1),(2),(3)\n" + BODY, 2),
        (BODY.replace("\n", "\n# brace,900,1\n", 1), 3),
        (BODY.replace("\n", "\n# left out, as it is bent, and rusty, too\n", 1), 3),
        (BODY.replace("\n", f"\n\n{HEADER}", 1), 4),
        (BODY.replace("\n", "\nname,L (мм),k\n", 1), 3),
        (BODY + "\nMeasured on a dry day\n", 5),
    ],
)
def test_what_is_never_data_is_named(saved, body, line):
    path = saved(HEADER + body)
    assert as_pack_table(path) == as_case_table(path) == ROWS
    (remark,) = understood("parts", path).unread
    assert remark.en.endswith(f"lines: {line}.")
    assert remark.uk.endswith(f"рядках: {line}.")
    rows, errors, _ = batch_rows(path)
    assert (rows, len(errors)) == (ROWS, 1)


@pytest.mark.parametrize("row", ["Max,160,1.5", ",300,2"])
def test_a_row_that_only_its_numbers_show_to_be_a_summary(saved, row):
    assert as_case_table(saved(f"{HEADER}{BODY}{row}\n")) == ROWS


def test_a_total_that_does_not_add_up_is_refused_in_a_case_and_is_a_key_in_a_norm(saved):
    path = saved(f"{HEADER}{BODY}total,240,1\n")
    assert as_pack_table(path) == [*ROWS, ("total", 240, 1)]
    with pytest.raises(normcalc.Error, match=r"parts.csv:4:1: .*`total`"):
        as_case_table(path)


@pytest.mark.parametrize("row", ["Total,,,132", "Checked by,J. Smith,,", "Примітка: виміряно влітку,,,"])
def test_a_total_of_an_own_column_or_a_signature(saved, row):
    path = saved(f"name,L [mm],k,mass [kg]\nchord,140,0.5,60\n{row}\npost,160,1.5,72\n")
    assert as_case_table(path) == batch_rows(path)[0] == ROWS


def test_missing_columns_are_named_with_their_titles(saved):
    with pytest.raises(normcalc.Error, match=r"(?s)no column `name` or `L`.*`Довжина`"):
        as_case_table(saved("Стрижень,Розмір,k\nпояс,140,1\n"))


def test_a_subtotal_under_the_name_of_its_group(saved):
    path = saved("span,name,L [mm],k\nwest,chord,140,0.5\nwest,post,160,1.5\nwest,Total,300,2\n")
    assert as_pack_table(path) == as_case_table(path) == batch_rows(path)[0] == ROWS


def test_the_numbers_of_two_columns_are_no_point_of_a_curve(tmp_path):
    pack = write_pack(tmp_path, RATES.replace("UNIT", "h"), rates="age [h],k\n1,2\n20,240\n420,160\n")
    with pytest.raises(normcalc.Error, match="number the columns"):
        normcalc.load(pack).run({"age": "10 h"})


def test_a_kept_column_labels_no_row(saved):
    path = saved("No,state,name,L [mm],k\n1,average,chord,140,0.5\n2,poor,post,160,1.5\n")
    assert batch_rows(path, keep=["state"])[:2] == (ROWS, [])
    assert as_case_table(path) == ROWS


@everywhere
@pytest.mark.parametrize(
    ("text", "words"),
    [
        (HEADER + "chord,140,0.5\npost,1.5\n", "fewer cells than the header, and the column `k` gets none"),
        (HEADER + "chord,140,0,5\npost,1,1\n", "cells"),
        (HEADER + BODY + "\nname,L [in],k\nbrace,6,1\n", "second header"),
        (HEADER + BODY + "name,k,L [mm]\nbrace,1,6\n", "second header"),
        (HEADER + BODY + ",in,\nbrace,6,1\n", "second header"),
        ("name;L [mm];k\nchord;206.000;1\n", "`206.000` is ambiguous"),
        ("name;L [mm];k;clause\nchord;206.000;1;6.1\n", "`206.000` is ambiguous"),
        ("name;L [mm];k;clause\nchord;206.000;0,3;6.1\n", "`206.000` is ambiguous"),
        ("name\tL [mm]\tk\nchord\t206.000\t0,3\npost\t1\t0.5\n", "`206.000` is ambiguous"),
        ('name,L [mm],k\nchord,"1,500",1\n', "`1,500` is ambiguous"),
        (HEADER + "chord,01.05.2024,1\n", "date"),
        (HEADER + "chord,#DIV/0!,1\n", "#DIV/0!"),
        (HEADER + 'chord,140,1\npost,"160,1\n', "quote"),
    ],
)
def test_doubts(saved, read, text, words):
    with pytest.raises(normcalc.Error, match=words):
        read(saved(text))


@pytest.mark.parametrize("text", ["L, mm\n1,5\n2,5\n", "length\nmm\n1,5\n2,5\n", "gap [mm]\n1.5\n# 9\n2.5\n"])
def test_a_list_of_one_column(saved, text):
    assert understood("loads", saved(text)).values["loads"] == [0.0015, 0.0025]


def test_a_sheet_names_the_totals_of_a_norm(tmp_path):
    pack = normcalc.load(write_pack(tmp_path, NORM, parts=f"{HEADER}{BODY}Total,300,2\n"))
    assert pack.run({"name": "post"}).record["notes"] == ["parts: totals or means not read, in lines: 4."]


RATES = """
inputs: {age: {unit: UNIT}}
tables: {rates: {file: rates.csv, keys: {age: linear}}}
quantities: {k: {lookup: rates}}
"""


def test_cells_in_a_unit_that_the_pack_defines(tmp_path):
    body = "units: {shift: 8 h}" + RATES.replace("UNIT", "shift")
    pack = normcalc.load(write_pack(tmp_path, body, rates="age,k\n0 h,0\n2 shift,1\n"))
    assert pack.run({"age": "4 h"})["k"].m == 0.25


def test_the_hour_or_year_of_a_heading(tmp_path):
    table = "age [год],k\n0,0\n10,1\n"
    hours = normcalc.load(write_pack(tmp_path, RATES.replace("UNIT", "h"), rates=table))
    assert hours.run({"age": "5 год"})["k"].m == 0.5
    years = normcalc.load(write_pack(tmp_path, RATES.replace("UNIT", "year"), rates=table))
    with pytest.raises(normcalc.Error, match=r"rates.csv:1:1: .*an hour in Ukrainian and a year in Russian"):
        years.run({"age": "0 year"})


@pytest.mark.parametrize("odd", ["Total,300,2", "# a,1,1", HEADER.strip(), "post,1"])
def test_odd_rows_are_found_late_in_a_stream(saved, odd):
    rows, errors, _ = batch_rows(saved(HEADER + "a rather long name,140,0.5\n" * 12_000 + f"{odd}\npost,160,1.5\n"))
    assert (len(rows), rows[-1], len(errors)) == (12_001, ROWS[1], 1)
