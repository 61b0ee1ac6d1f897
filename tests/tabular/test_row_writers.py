"""Writing files of rows, checked with other programs' readers."""

import csv
import datetime
import decimal
import json
import subprocess
import sys

import numpy as np
import openpyxl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from normcalc.tabular.row_writers import row_writer
from normcalc.text.errors import Error

ABOUT = {"pack": "track-strength", "edition": "2026", "title": "=Міцність"}
SUFFIXES = [".csv", ".xlsx", ".parquet"]


def write(path, *tables, mark=None):
    with row_writer(path, ABOUT, mark) as writer:
        for table in tables:
            writer.append(writer.encode(table))
    return path


def read(path):
    if path.suffix == ".xlsx":
        return [list(row) for row in openpyxl.load_workbook(path)["Results"].values]
    if path.suffix == ".parquet":
        table = pq.read_table(path)
        return [table.column_names, *(list(row.values()) for row in table.to_pylist())]
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.reader(file))


def test_standard_output_is_plain_and_quoted_only_where_needed(capsysbinary):
    columns = [
        pa.array(["Київ", 'a,"b"', "c\nd"]),
        pa.array([-1.5, None, float("nan")]),
        pa.array([True, False, None]),
        pa.array(["pass", None, "=x, y"]).dictionary_encode(),
    ]
    table = pa.table(columns, names=["id", "V, km/h", "id", "@v"])
    write(None, table.slice(0, 0), table.slice(0, 1), table.slice(1))
    expected = 'id,"V, km/h",id,\'@v\nКиїв,-1.5,true,pass\n"a,""b""",,false,\n"c\nd",,,"\'=x, y"\n'
    assert capsysbinary.readouterr().out == expected.encode()


@pytest.mark.parametrize(
    ("typed", "mark", "in_csv", "in_workbook"),
    [
        ("1,5", ",", "1.5", 1.5),
        ("-1,50", ",", "-1.50", -1.5),
        ("1\u00a0500,25", ",", "1500.25", 1500.25),
        ("1.500,25", ",", "1500.25", 1500.25),
        ("1,500", ",", "1.500", 1.5),
        ("1,500", ".", "1500", 1500),
        ("−32", None, "-32", -32),
        ("-4.5e-3", None, "-4.5e-3", -0.0045),
        ("+20", None, "+20", 20),
        *((text, None, text, text) for text in ["1,500", "-1,500", "1,2", "007", "12345678901234567890", "12E3"]),
        *((text, None, text, text) for text in ["1e999", "+380501234567", "nan", "<r>&</r>", "http://a.b", "{=1}"]),
        *((text, ",", text, text) for text in ["1.10", "1.500", "12.03.2026", "1,2,3", "007,5"]),
        ("1,2", ".", "1,2", "1,2"),
        *((text, None, f"'{text}", text) for text in ["=1+1", "-1-1", "+A1", "@SUM(A1)", " =1", "\t1", "-"]),
    ],
)
def test_a_users_cell_is_a_number_or_text_but_never_a_formula(tmp_path, typed, mark, in_csv, in_workbook):
    table = pa.table({"=cell": [typed, None, "5"], "n": [1, 2, 3]})
    assert [row[0] for row in read(write(tmp_path / "a.csv", table, mark=mark))] == ["'=cell", in_csv, "", "5"]
    column = openpyxl.load_workbook(write(tmp_path / "a.xlsx", table, mark=mark))["Results"]["A"]
    assert [cell.value for cell in column] == ["=cell", in_workbook, None, 5]
    assert {cell.data_type for cell in column} == {"s", "n"}


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_floats_come_back_exactly(tmp_path, suffix):
    random = np.random.default_rng(1)
    values = [0.1 + 0.2, 1e22, *(random.normal(size=500) * 10.0 ** random.integers(-200, 200, 500))]
    rows = read(write(tmp_path / f"a{suffix}", pa.table({"x": values[:9]}), pa.table({"x": values[9:]})))
    assert [float(value) for (value,) in rows[1:]] == values


def test_other_types_of_a_users_columns_pass_through(tmp_path):
    moment = datetime.datetime(2026, 3, 1, 8, 30)
    values = [moment.date(), moment, moment.time(), decimal.Decimal("-1.50"), 2**60, [1, 2], b"\xff", None]
    table = pa.table({str(index): [value] for index, value in enumerate(values)})
    as_text = ["1152921504606846976", "[1, 2]", "ff"]
    in_csv = ["2026-03-01", "2026-03-01 08:30:00", "08:30:00", "-1.50", *as_text, ""]
    assert read(write(tmp_path / "a.csv", table))[1] == in_csv
    in_workbook = [datetime.datetime(2026, 3, 1), moment, moment.time(), -1.5, *as_text, None]
    assert read(write(tmp_path / "a.xlsx", table))[1] == in_workbook
    assert read(write(tmp_path / "a.parquet", table))[1] == values


def test_parquet_gets_distinct_names_and_one_schema(tmp_path):
    names, text = ["V [m/s]", "", "V [m/s]"], pa.array(["1,5"])
    tables = pa.table([text] * 3, names=names), pa.table([text.dictionary_encode()] * 3, names=names)
    rows = read(write(tmp_path / "a.parquet", *tables, mark=","))
    assert rows == [["V [m/s]", "column 2", "V (2) [m/s]"], ["1.5"] * 3, ["1.5"] * 3]


def test_every_file_says_what_made_it(tmp_path):
    table = pa.table({"a rather long heading": [1.0]})
    write(tmp_path / "a.csv", table)
    assert json.loads((tmp_path / "a.csv.json").read_bytes()) == ABOUT
    metadata = pq.read_schema(write(tmp_path / "a.parquet", table)).metadata
    assert {key.decode(): value.decode() for key, value in metadata.items()} == ABOUT
    book = openpyxl.load_workbook(write(tmp_path / "a.xlsx", table))
    assert dict(book["About"].values) == {entry.name: entry.value for entry in book.custom_doc_props} == ABOUT
    assert book["Results"].freeze_panes == "A2"
    assert book["Results"].column_dimensions["A"].width > len("a rather long heading")


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("suffix", SUFFIXES)
def test_an_interruption_leaves_the_older_file_alone(tmp_path, suffix):
    path = write(tmp_path / f"a{suffix}", pa.table({"old": [1.0]}))
    before = {file: file.read_bytes() for file in tmp_path.iterdir()}
    with pytest.raises(KeyboardInterrupt), row_writer(path, {"pack": "new"}, None) as writer:
        writer.append(writer.encode(pa.table({"new": [2.0]})))
        raise KeyboardInterrupt
    assert {file: file.read_bytes() for file in tmp_path.iterdir()} == before


@pytest.mark.parametrize(
    ("name", "column", "words"),
    [
        ("a.xlsx", pa.nulls(1_048_576, pa.float64()), "at most 1048575 rows"),
        ("a.xlsx", ["x" * 32_768], "row 2 is longer"),
        ("a.doc", [1], "cannot tell the format"),
        ("nowhere/a.csv", [1], r"a\.csv: the folder"),
    ],
)
def test_what_cannot_be_written_is_refused(tmp_path, name, column, words):
    with pytest.raises(Error, match=words):
        write(tmp_path / name, pa.table({"x": column}))
    assert not list(tmp_path.iterdir())


def test_a_closed_pipe_ends_quietly():
    script = """
import pyarrow as pa
from normcalc.tabular.row_writers import row_writer
with row_writer(None, {}, None) as writer:
    for _ in range(1000):
        writer.append(writer.encode(pa.table({"x": range(10_000)})))
"""
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.readline() == b"x\n"
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)
