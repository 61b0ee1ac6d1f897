"""A list of a case that is a column of a file."""

from __future__ import annotations

from typing import Any

from normcalc.cases.grid_cells import CellReader, labels_of, note_unused, read_cells
from normcalc.cases.single_values import Reading
from normcalc.packs.model import Item, Model
from normcalc.tabular.grid import read_grid
from normcalc.tabular.headings import folded, name_and_unit
from normcalc.tabular.layout.wanted import Wanted
from normcalc.tabular.workbooks.workbook_text import worksheet_names
from normcalc.text.errors import Error, quoted, suggest
from normcalc.text.first_release import is_first_release, refuse_since_first_release
from normcalc.text.numbers import split_number
from normcalc.text.places import Source
from normcalc.units.kinds import Kind


def read_column(item: Item, kind: Kind, file: str, part: str, reading: Reading, read: CellReader) -> list[Any]:
    """`part` names a column, a worksheet, or both: `Loads!P`. `kind` is that of an item."""
    source, own = reading.read_file(file), item.name.rpartition(".")[2]
    worksheet, column = _worksheet_and_column(source, part)
    name = column or own
    titles = {} if column else dict.fromkeys(filter(None, (item.title.en, item.title.uk)), own)
    grid = read_grid(source, Wanted([name], titles, labels=labels_of([item])), worksheet)
    if name not in grid.units:
        only = next(iter(grid.units))
        if column or len(grid.units) > 1 or split_number(only)[0]:
            hint = f"Name one after the file: {source.path}#column. " + suggest(name, grid.units, "Its columns are")
            raise Error(f"the file has no column `{name}`", grid.header.place(), hint)
        if reading.model and part != only and _is_other_quantity(only, own, reading.model):
            message = f"the file's only column is {quoted(only)}, which is another quantity of this pack"
            hint = f"If it is meant, name it after the file: {source.path}#{only}"
            refuse_since_first_release(Error(message, grid.header.place(only), hint))
        name = only
        grid = read_grid(source, Wanted([name], labels=labels_of([item])), worksheet)
    filled = [row for row in grid.rows if row.cells[name]]
    if not filled:
        raise Error(f"the column `{name}` is empty", grid.header.place(name))
    empty = [row.line for row in grid.rows if not row.cells[name]]
    note_unused(item, source, grid, [other for other in grid.units if other != name], reading, empty)
    return read_cells(item, kind, grid, filled, name, read)


def _worksheet_and_column(source: Source, part: str) -> tuple[str | None, str]:
    worksheets = worksheet_names(source)
    if part in worksheets and part:
        return part, ""
    worksheet, _, column = part.rpartition("!") if worksheets else ("", "", part)
    return worksheet or None, column if is_first_release() else name_and_unit(column)[0]


def _is_other_quantity(heading: str, own: str, model: Model) -> bool:
    """`P_dyn` is what the list `P_dyn_records` holds, and `Y` is what `Y_records` does."""
    names = {item.name.rpartition(".")[2] for item in model.with_role("input", "quantity")}
    lists = [item.name.rpartition(".")[2] for item in model.with_role("input") if model.kinds[item.key].rank]
    titles = {title for item in model.with_role("input", "quantity") for title in (item.title.en, item.title.uk)}
    stems = [folded(name) for name in (*names, heading) if folded(own).startswith(f"{folded(name)}_")]
    if folded(heading) == max(stems, key=len, default=""):
        return False
    others = {*names, *titles, *(name.rpartition("_")[0] for name in lists)}
    return folded(heading) in set(map(folded, others))
