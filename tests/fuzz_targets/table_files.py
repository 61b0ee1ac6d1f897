"""The one table reader. A table reads back as it was meant however it is saved, and a spoilt one alike everywhere."""

import csv
import io
from contextlib import suppress
from decimal import Decimal

import pyarrow as pa
import pyarrow.parquet as pq
import xlsxwriter

from fuzz_targets.mutation import mutated, spoilt_archive, spoilt_bytes
from normcalc import Error
from support import ROOT
from tabular.three_places import as_batch, as_case_table, as_pack_table, batch_rows

NAMES = [
    *["chord", "post 2", "Summit", "#3", 'the "old" one', "a, b; c", "розкіс", "B", "x|y", "m", "k", "N1", "mm", "n/a"],
    *["1-2", "12a", "3 m", "-", "=A1", "it's", "*", "Note", "sep=", "1;2;3", "L", "NaN", "7", "12", "1", "2"],
]
REMARKS = ["", "", "see 6.1, 6.2; ok", "1,2", "6.1", "two\nlines", '5" pipe', "worn", "12.05.2024", "mm", "a|b|c|d"]
UNITS = {"mm": 1, "мм": 1, "cm": 10, "m": 1000, "м": 1000, "km": 10**6}
HEADINGS = [
    "L [{}]",
    "L ({})",
    "L, {}",
    "l [{}]",
    "Довжина, {}",
    "Length ({})",
    "L\n[{}]",
    "L[{}]",
    "below",
    "in cells",
]
TITLES = [[], [], [["Survey of 2026"], []], [["# made by a logger, v1.2; ok"]], [["Bridge 14, span 2; east"]], [[], []]]
ENDINGS = [[], [], [[]], [["", "", "", ""]], [[], ["Measured on a dry day"]], [["Note: 1,5 mm of rust"]]]


def random_rows(chance):
    def number():
        return Decimal(chance.randrange(1, 10 ** chance.randint(1, 6))).scaleb(-chance.choice([0, 0, 1, 2, 3]))

    return [(name, number(), number() * chance.choice([1, -1])) for name in chance.sample(NAMES, chance.randint(1, 6))]


def laid_out(rows, chance):
    """As rows of cells. A number is a pair of its value and the unit that the cell shows."""
    unit, heading = chance.choice(list(UNITS)), chance.choice(HEADINGS)
    header = [["name", heading.format(unit), "k", "remark"]]
    if heading == "below":
        header = [["name", "L", "k", "remark"], ["", chance.choice([unit, f"[{unit}]"]), chance.choice(["", "-"]), ""]]
    if heading == "in cells":
        header = [["name", "L", "k", "remark"]]
    shown = unit if heading == "in cells" else ""
    body = [[name, (L / UNITS[unit], shown), (k, ""), chance.choice(REMARKS)] for name, L, k in rows]
    order = chance.sample(range(4), 4)[: chance.choice([3, 4])]
    order += [index for index in range(3) if index not in order]
    margin = [""] * chance.choice([0, 0, 0, 1])
    header, body = ([margin + [cells[index] for index in order] for cells in part] for part in (header, body))
    if chance.random() < 0.2:
        body.insert(chance.randrange(len(body)), [])
    return [*chance.choice(TITLES), *header, *body, *chance.choice(ENDINGS)]


def csv_text(table, chance):
    delimiter = chance.choice(",;\t|")
    decimal = chance.choice("..,") if delimiter != ";" else chance.choice(".,,")
    group, pad = chance.choice(["", "", " ", "\u00a0", "'", ",."[decimal == ","]]), chance.choice(["", "", " "])

    def written(cell):
        if isinstance(cell, str):
            return cell
        digits = f"{cell[0].normalize():,f}".translate({ord(","): group, ord("."): decimal})
        return pad + f"{digits} {cell[1]}".strip()

    stream = io.StringIO()
    quoting = chance.choice([csv.QUOTE_MINIMAL, csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
    writer = csv.writer(stream, delimiter=delimiter, quoting=quoting, lineterminator="\n")
    writer.writerows([map(written, cells) for cells in table])
    text = chance.choice(["", "", "", f"sep={delimiter}\n"]) + stream.getvalue()
    # Nothing tells a point that groups digits from a decimal one, unless the file has a decimal comma or semicolons.
    is_knowable = group != "." or delimiter == ";"
    return text.removesuffix(chance.choice(["", "\n"])) if is_knowable else csv_text(table, chance)


def csv_bytes(text, chance):
    encoding = chance.choice(["utf-8", "utf-8-sig", "utf-16", "cp1251"])
    return text.replace("\n", chance.choice(["\n", "\r\n", "\r"])).encode(encoding, "replace")


def workbook_bytes(table, chance):
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        if chance.random() < 0.3:
            book.add_worksheet("Cover").write("A1", "Survey")
        sheet, top, as_text = book.add_worksheet(), chance.choice([0, 0, 3]), chance.random() < 0.2
        for row, cells in enumerate(table, top):
            for column, cell in enumerate(cells):
                if isinstance(cell, str):
                    sheet.write_string(row, column, cell)
                elif as_text and chance.random() < 0.5:
                    sheet.write_string(row, column, f"{cell[0]:f} {cell[1]}".replace(".", ","))
                else:
                    code = chance.choice(["0.00", "#,##0.0", "0.0E+00"]) + (f'" {cell[1]}"' if cell[1] else "")
                    sheet.write_number(row, column, float(cell[0]), book.add_format({"num_format": code}))
    return stream.getvalue()


def parquet_bytes(rows, chance):
    names, lengths, factors = map(list, zip(*rows, strict=True))

    def typed(numbers):
        kinds = [pa.array(list(map(float, numbers))), pa.array(numbers), pa.array([f"{n:f}" for n in numbers])]
        return chance.choice([*kinds, kinds[0].cast(pa.float32()), kinds[0].dictionary_encode()])

    labels = chance.choice([pa.array(names), pa.array(names).dictionary_encode(), pa.array(names, pa.large_string())])
    stream = io.BytesIO()
    table = pa.table([labels, typed(lengths), typed(factors)], names=["name", "L [mm]", "k"])
    pq.write_table(table, stream, row_group_size=chance.choice([2, 100]), compression=chance.choice(["none", "snappy"]))
    return stream.getvalue()


def dialects(chance, folder):
    rows, suffix = random_rows(chance), chance.choice(["csv", "csv", "csv", "xlsx", "parquet"])
    table = laid_out(rows, chance)
    if suffix == "csv":
        data = csv_bytes(csv_text(table, chance), chance)
    else:
        data = workbook_bytes(table, chance) if suffix == "xlsx" else parquet_bytes(rows, chance)
    (path := folder / f"parts.{suffix}").write_bytes(data)
    meant = [(name, float(L), float(k)) for name, L, k in rows]
    shown = data if suffix == "csv" else table
    with suppress(Error):
        read, errors, _ = batch_rows(path)
        read = [(name.strip(), L, k) for name, L, k in read]
        assert read == meant or (errors and set(read) <= set(meant)), f"a batch reads {shown} as {read}"
    read = (as_pack_table if suffix == "csv" and chance.random() < 0.3 else as_case_table)(path)
    assert read == meant, f"{shown} is read as {read}"


def require_alike(path):
    """If a case and a batch both take a file, they take the same numbers from it."""
    in_batch = None
    with suppress(Error, StopIteration):
        in_batch = [numbers for _, *numbers in as_batch(path)]
    in_case = [numbers for _, *numbers in as_case_table(path)]
    assert in_batch in (None, in_case), f"{in_case} in a case, but {in_batch} in a batch: {path.read_bytes()[:300]}"


def spoilt_csv(chance, folder):
    text = mutated(csv_text(laid_out(random_rows(chance), chance), chance), chance)
    (folder / "parts.csv").write_bytes(csv_bytes(text, chance))
    require_alike(folder / "parts.csv")


def spoilt_workbooks(chance, folder):
    suffix = chance.choice(["xlsx", "xlsx", "ods", "xls"])
    if suffix == "xlsx":
        data = workbook_bytes(laid_out(random_rows(chance), chance), chance)
    else:
        data = (ROOT / "tests" / "tabular" / f"formatted.{suffix}").read_bytes()
    if suffix == "xls" or chance.random() < 0.1:
        data = spoilt_bytes(data, chance)
    else:
        data = spoilt_archive(data, chance, r"sheet|xl/[^/]*xml|workbook|content\.xml")
    (path := folder / f"parts.{suffix}").write_bytes(data)
    require_alike(path)


def spoilt_parquet(chance, folder):
    (folder / "parts.parquet").write_bytes(spoilt_bytes(parquet_bytes(random_rows(chance), chance), chance))
    require_alike(folder / "parts.parquet")
