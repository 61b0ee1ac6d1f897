"""One file read as a pack's table, as a case's table and as a batch. Each gives the rows as (name, L in mm, k)."""

import functools
import shutil
import tempfile
from pathlib import Path

from normcalc.cases.case import Case, understand
from normcalc.evaluation.run import prepare
from normcalc.packs.library.loading import load_model
from normcalc.studies.batches.batch import Batch
from normcalc.studies.batches.file_batches import run_batch
from normcalc.text.errors import Error
from support import write_pack

VALUES = "L: {unit: mm, title: {en: Length, uk: Довжина}}, k: {default: 1}"
PACKS = {
    "case": f"""
inputs:
  parts: {{type: table, columns: {{name: {{type: text}}, {VALUES}}}}}
  loads: {{type: list, unit: mm}}
  factors: {{type: list, optional: true}}""",
    "batch": f"""
inputs: {{{VALUES}}}
quantities: {{a: {{expr: L, unit: mm}}, b: {{expr: k}}}}""",
}
NORM = """
inputs: {name: {type: text}}
tables: {parts: {file: parts.csv, keys: {name: exact}}}
quantities: {L: {lookup: parts, unit: mm, title: {en: Length, uk: Довжина}}, k: {lookup: parts}}
"""


@functools.cache
def program(place):
    with tempfile.TemporaryDirectory() as folder:
        return prepare(load_model(write_pack(Path(folder), PACKS[place])))


def understood(name, path, part=""):
    return understand(program("case").model, Case().with_inputs({name: path.name + part}, path.parent))


def as_pack_table(path):
    pack = write_pack(path.parent / "library", NORM)
    shutil.copy(path, path.parent / "library" / "tables" / "parts.csv")
    model = load_model(pack)
    understand(model, Case())
    table = model.tables["parts"].table
    return _rows([row.cells["name"] for row in table.rows], 1000 * table.columns["L"].values, table.columns["k"].values)


def as_case_table(path):
    table = understood("parts", path).values["parts"]
    return _rows(table["name"], [1000 * length for length in table["L"]], table["k"])


def batch_rows(path, **options):
    """The cases, the error of each other row, and the remarks."""
    rows, remarks = [], []
    batch = Batch(program("batch"), Case(), path, threads=1, **options)
    run_batch(batch, path.with_name("results.parquet"), remarks.append, lambda table: rows.extend(table.to_pylist()))
    cases = [row for row in rows if not row["error"]]
    names = [next(value for heading, value in row.items() if heading.casefold() == "name") for row in cases]
    read = _rows(names, [row["a [mm]"] for row in cases], [row["b"] for row in cases])
    return read, [row["error"] for row in rows if row["error"]], remarks


def as_batch(path):
    rows, errors, _ = batch_rows(path)
    if errors:
        raise Error(errors[0])
    return rows


def _rows(names, lengths, factors):
    return [
        (str(name), float(f"{L:.12g}"), float(f"{k:.12g}")) for name, L, k in zip(names, lengths, factors, strict=True)
    ]


PLACES = (as_pack_table, as_case_table, as_batch)
