"""Reading files of rows as people save them."""

import csv
import datetime
import io
import zipfile

import openpyxl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from normcalc.tabular.delimited.csv_blocks import split_block
from normcalc.tabular.layout.wanted import Wanted
from normcalc.tabular.row_files import open_rows
from normcalc.tabular.row_stream import ReadOptions
from normcalc.text.errors import Error
from normcalc.text.numbers import EITHER_MARK, read_number

NAMES = Wanted(("V", "R", "rail", "wear"))
CLEAN = "дільниця,V [km/h],R\nКиїв,80,600\nНіжин,62,1200\n"
ROWS = [["дільниця", "V [km/h]", "R"], ["Київ", "80", "600"], ["Ніжин", "62", "1200"]]


def cells(file):
    rows = [list(file.headings)]
    for block in file.blocks():
        assert tuple(block.table.column_names) == file.headings
        rows += map(list, zip(*(column.to_pylist() for column in block.table.columns), strict=True))
    return rows


def errors(file):
    found, start = {}, 0
    for block in file.blocks():
        found |= {start + row: reason for row, reason in block.errors.items()}
        start += len(block.table)
    return found


@pytest.fixture
def opened(tmp_path):
    def open_saved(content, name="cases.csv", **options):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return open_rows(tmp_path / name, NAMES, ReadOptions(**options))

    return open_saved


@pytest.fixture
def workbook(opened):
    def open_saved(rows, change=lambda sheet: None, others=None, **options):
        book, stream = openpyxl.Workbook(), io.BytesIO()
        book.remove(book.active)
        for title, content in {**(others or {}), "Cases": rows}.items():
            sheet = book.create_sheet(title)
            for row in content:
                sheet.append(row)
        change(sheet)
        book.save(stream)
        return opened(stream.getvalue(), "cases.xlsx", **options)

    return open_saved


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("delimiter", ",;\t|")
def test_encodings_line_ends_and_delimiters(opened, encoding, line_end, delimiter):
    assert cells(opened(CLEAN.replace(",", delimiter).replace("\n", line_end).encode(encoding))) == ROWS


@pytest.mark.parametrize(
    "text",
    [
        CLEAN.rstrip(),
        CLEAN + "\x1a",
        "sep=:\n" + CLEAN.replace(",", ":"),
        "Speeds, radii, and more, for 2026, line 5\n\n" + CLEAN.replace(",", ";"),
        '"A title\nof two lines",,\n,,\n' + CLEAN,
        'The "old line\n' + CLEAN,
        CLEAN.replace("\n", "\n\n,,\n , ,\n"),
        CLEAN.replace(",", " ,\u00a0 "),
        CLEAN.replace("\n", ",,\n"),
        "".join(f",{line}\n" for line in CLEAN.splitlines()),
        CLEAN.replace("600", "600,,"),
        CLEAN.replace("Київ,80", ' "Київ" , "80"'),
        CLEAN.replace("V [km/h],R\n", "V,R\nназва,km/h,-\n"),
        CLEAN.replace(",R\n", ",R\n,(km/h),\n"),
    ],
)
def test_untidy_files_read_as_the_clean_one(opened, text):
    file = opened(text)
    assert (cells(file), errors(file), file.row_count) == (ROWS, {}, 2)


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("V\n1,5\n80\n", [["V"], ["1,5"], ["80"]]),
        ("V, km/h;R, m\n1,5;2,5\n", [["V, km/h", "R, m"], ["1,5", "2,5"]]),
        ("V,R", [["V", "R"]]),
        ("V,note\n80\n90\n", [["V", "note"], ["80", ""], ["90", ""]]),
        ("V,x,x,\n1,2,3,4\n", [["V", "x", "x", ""], ["1", "2", "3", "4"]]),
        ('V,note\r\n1,"a, ""b""\r\nc"\r\n', [["V", "note"], ["1", 'a, "b"\nc']]),
        ('V,note\n1,5" pipe\n2,"Kyiv" yard\n', [["V", "note"], ["1", '5" pipe'], ["2", '"Kyiv" yard']]),
        ("V,note\n007,NA\n", [["V", "note"], ["007", "NA"]]),
        ("A title\nspeed;radius\n1,5;2\n", [["speed", "radius"], ["1,5", "2"]]),
        ("rail,V\nA,\nB,80\n", [["rail", "V"], ["A", ""], ["B", "80"]]),
    ],
)
def test_cells_stay_as_typed(opened, text, rows):
    file = opened(text)
    assert (cells(file), errors(file)) == (rows, {})


@pytest.mark.parametrize(
    ("text", "decimal"),
    [
        ("V;R\n1,500;2\n", ","),
        ("V;R\n1,500;2\n1;2.5", "."),
        ('V,R\n"1,500","2,5"\n', ","),
        ("V\tR\n1 500,25\t2\n", ","),
        ('V,R\n"1,500",2\n', None),
        ("V\n1,500\n", None),
        ("V;R\n1,5;2.5\n", EITHER_MARK),
        ('V,tracks\n"1,500","1,2"\n', None),
        ("V\tclause\n1,500\t1.2\n", None),
        ("V;clause\n1,5;1.2\n", ","),
    ],
)
def test_the_decimal_mark_is_proved_or_unknown(opened, text, decimal):
    assert opened(text).decimal == decimal
    assert opened(text, decimal=".").decimal == "."


def test_broken_rows_keep_their_place_and_fail_alone(opened):
    file = opened('V,note\n1,a\n2,5,b\n3,"open\n4,d\n5,"e"\n')
    assert cells(file)[1:] == [["1", "a"], ["2", "5,b"], ["3", '"open'], ["4", "d"], ["5", "e"]]
    assert errors(file) == {
        1: "this row has 3 cells, but the header has 2; a decimal comma needs quotes",
        2: "a quote in this row is not closed",
    }


@given(st.lists(st.lists(st.text('a,"\n', min_size=1).filter(str.strip), min_size=2, max_size=2)), st.data())
def test_a_block_may_end_at_any_line(rows, data):
    stream = io.StringIO()
    csv.writer(stream, lineterminator="\n").writerows(rows)
    lines = stream.getvalue().encode().splitlines(keepends=True)
    cut = data.draw(st.integers(0, len(lines)))
    first, rest = split_block(b"".join(lines[:cut]), ",", "ab", 0, final=False)
    second, _ = split_block(rest + b"".join(lines[cut:]), ",", "ab", 0, final=True)
    read = [list(row.values()) for block in (first, second) for row in block.table.to_pylist()]
    assert read == [[cell.strip() for cell in row] for row in rows]
    assert not first.errors | second.errors


@pytest.mark.parametrize("encoding", ["cp1251", "utf-8", "utf-16"])
def test_a_large_file_streams_with_late_letters_and_faults(opened, encoding):
    rows = [[str(number), "two\nlines"] for number in range(150_000)] + [["1", "Київ"]]
    lines = [f'{number};"{note}"\r\n' for number, note in rows]
    lines[100_000], rows[100_000] = "1;2;3\r\n", ["1", "2;3"]
    file = opened(("Title\r\nV;note\r\n" + "".join(lines)).encode(encoding))
    assert cells(file) == [["V", "note"], *rows]
    assert list(errors(file)) == [100_000]
    assert all(len(block.table) < 80_000 for block in file.blocks())
    assert file.row_count == pytest.approx(len(rows), rel=0.15)


def test_a_change_of_encoding_late_in_a_file_is_refused(opened):
    file = opened("V,note\n1,Київ\n".encode() + b"1,a\n" * 400_000 + "1,Київ\n".encode("cp1251"))
    with pytest.raises(Error, match=r"not utf-8 text(.|\n)*--encoding"):
        cells(file)


@pytest.mark.parametrize(
    ("content", "options", "words"),
    [
        (b"", {}, "is empty"),
        (" \n\n", {}, "is empty"),
        ("V,note\n1,Café\n".encode("cp1252"), {}, "--encoding"),
        (CLEAN, {"encoding": "klingon"}, "not a known encoding"),
        (CLEAN.encode("utf-8-sig"), {"encoding": "cp1251"}, "marked as UTF-8"),
        (CLEAN, {"delimiter": "ab"}, "--delimiter"),
        (CLEAN, {"decimal": ";"}, "--decimal"),
        (CLEAN, {"header_row": 9}, "no header in line 9"),
        (CLEAN, {"sheet": "A"}, "--sheet does not apply"),
        ("rail,R65\n" + CLEAN, {}, "--header-row"),
        ("speed,group\n80,1\n90,r\n", {}, "--header-row"),
        ("V [km/h],R\nm/s,m\n1,2\n", {}, "another unit"),
        ('V,"R\n1,2\n', {}, "quote in the header"),
        (b"PK\x03\x04....", {}, "workbook"),
        (CLEAN, {"name": "cases.doc"}, "cannot tell the format"),
        (CLEAN, {"name": "cases.xlsx"}, "not a workbook"),
        (CLEAN, {"name": "cases.parquet"}, "not a Parquet file"),
    ],
)
def test_refusals_name_their_cause(opened, content, options, words):
    with pytest.raises(Error, match=words):
        opened(content, **options)


def test_options_settle_what_the_file_cannot(opened):
    content = "rail R65\nV note\n1 Café\n".encode("cp1252")
    assert cells(opened(content, encoding="cp1252", delimiter="space", header_row=2)) == [["V", "note"], ["1", "Café"]]


def test_a_workbook_keeps_its_types_under_a_title(workbook):
    day = datetime.date(2026, 3, 1)
    rows = [["Line 5"], [], [None, " V ", "code", "seen", "open"], [None, 62.5, 12345678901, day, True], [], [None, 80]]
    file = workbook(rows, others={"Legend": [["V", "speed"]]}, sheet="cases")
    assert cells(file) == [["V", "code", "seen", "open"], [62.5, 12345678901, day, True], [80, None, None, None]]
    assert next(file.blocks()).table.schema.types == [pa.float64(), pa.int64(), pa.date32(), pa.bool_()]


@pytest.mark.parametrize("decimal", [None, ".", ","])
def test_numbers_among_text_cannot_be_misread(workbook, decimal):
    file = workbook([["V"], [1.234], [1e-7], ["2,5"]], decimal=decimal)
    assert [read_number(cell, file.decimal) for (cell,) in cells(file)[1:]] == [1.234, 1e-7, 2.5]


def test_errors_and_uncalculated_formulas_are_not_empty(workbook):
    file = workbook([["V", "R"], [1, "#DIV/0!"], ["=1+1", 2], ["#N/A"]])
    assert cells(file)[1:] == [["1", "#DIV/0!"], ["#UNCALCULATED!", "2"], ["#N/A", None]]


@pytest.mark.parametrize(("saved", "read"), [([0, 0], ["#UNCALCULATED!"] * 2), ([0, 2], ["#UNCALCULATED!", 2])])
def test_a_placeholder_is_not_a_formulas_value(opened, saved, read):
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["V", "R"])
        for column, value in enumerate(saved):
            sheet.write_formula(1, column, f"=2*{column}", None, value)
    assert cells(opened(stream.getvalue(), "cases.xlsx"))[1] == read


def test_percentages_and_merged_cells_read_as_they_show(workbook):
    def change(sheet):
        sheet["B3"].number_format = "0.0%"
        sheet["B4"].number_format = '0" %"'
        sheet.merge_cells("A1:A2")
        sheet.merge_cells("A3:A4")

    file = workbook([["rail", "wear"], [None, "%"], ["R65", 0.07], [None, 8]], change)
    assert cells(file) == [["rail", "wear [%]"], ["R65", "7%"], ["R65", "8"]]


def test_worksheets_are_chosen_or_refused(workbook):
    rows, other = [["V", "R", "wear"], [1, 2, 3]], [["V", "R"], [4, 5]]
    assert cells(workbook(rows, others={"Legend": [["V", "speed"], ["R", "radius"]], "Blank": []})) == rows
    assert cells(workbook(rows, others={"Old": other}, sheet="1")) == other
    assert cells(workbook(rows, lambda sheet: setattr(sheet, "sheet_state", "hidden"), {"New": other})) == other
    with pytest.raises(Error, match=r"`Old`, `Cases`\n.*--sheet"):
        workbook(rows, others={"Old": other})
    with pytest.raises(Error, match="Did you mean `Cases`"):
        workbook(rows, sheet="Case")


def test_a_stray_far_cell_is_refused_before_it_fills_memory(workbook):
    with pytest.raises(Error, match="stray cell"):
        workbook([["V"], [1]], lambda sheet: sheet.cell(1_000_000, 16_000, "x"))


def test_an_open_document_shows_errors_percentages_and_merged_cells(opened):
    def cell(attributes, text):
        return f"<table:table-cell {attributes}><text:p>{text}</text:p></table:table-cell>"

    string, covered = 'office:value-type="string"', "<table:covered-table-cell/>"
    rows = [
        cell(string, "rail") + cell(string, "V"),
        cell(f'{string} table:number-rows-spanned="2"', "R65")
        + cell(f'{string} office:string-value="" calcext:value-type="error"', "#DIV/0!"),
        covered + cell('office:value-type="percentage" office:value="0.05"', "5%"),
    ]
    spaces = " ".join(f'xmlns:{name}="urn:{name}"' for name in ("office", "table", "text", "calcext"))
    table = "".join(f"<table:table-row>{row}</table:table-row>" for row in rows)
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml", f'<office:body {spaces}><table:table table:name="A">{table}</table:table></office:body>'
        )
    assert cells(opened(stream.getvalue(), "cases.ods")) == [["rail", "V"], ["R65", "#DIV/0!"], ["R65", "5%"]]


def test_parquet_streams_in_its_own_types(tmp_path):
    table = pa.table({" V ": [None, *range(70_000)], "R": [None, *["1,5"] * 70_000]})
    pq.write_table(table, tmp_path / "cases.parquet")
    file = open_rows(tmp_path / "cases.parquet", NAMES, ReadOptions())
    assert cells(file) == [["V", "R"], *([number, "1,5"] for number in range(70_000))]
    assert (file.decimal, len(list(file.blocks()))) == (",", 2)


def test_a_header_alone_gives_one_empty_block(opened, workbook):
    stream = io.BytesIO()
    pq.write_table(pa.table({"V": pa.array([], pa.float64())}), stream)
    for file in (
        opened("V\n"),
        opened("V" + "\n" * 400_000),
        workbook([["V"]]),
        opened(stream.getvalue(), "a.parquet"),
    ):
        assert [block.table.shape for block in file.blocks()] == [(0, 1)]
