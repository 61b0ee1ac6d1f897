"""The cells of a case's table or list as values, and a note of what its file holds besides."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterable
from contextlib import suppress
from typing import Any

from normcalc.cases.single_values import Reading, is_dash_for_empty, read_single
from normcalc.packs.model import Item
from normcalc.tabular.grid import Grid, Row
from normcalc.tabular.headings import name_and_unit
from normcalc.tabular.layout.unused import Unused
from normcalc.text.errors import Error, quoted
from normcalc.text.places import Source
from normcalc.units.kinds import Kind
from normcalc.units.typed import unit_for
from normcalc.units.unit import NO_UNIT

CellReader = Callable[[Item, Kind, Any, Reading], Any]

_WHOLE_NUMBER = re.compile(r"-?[0-9]{1,15}")
_POINTED_NUMBER = re.compile(r"-?[0-9]{1,15}(?:\.[0-9]+)?")


def labels_of(items: Iterable[Item]) -> list[str]:
    """Every spelling of every choice."""
    choices = [pair for item in items for pair in (*item.choices.items(), *item.named.items())]
    return [word for label, choice in choices for word in (label, choice.title.en, choice.title.uk, *choice.aliases)]


def may_be_missing(column: Item) -> bool:
    return column.default is not None or column.is_optional


def read_cells(
    item: Item, kind: Kind, grid: Grid, rows: Iterable[Row], column: str, read: CellReader = read_single
) -> list[Any]:
    """Each distinct text is read once."""
    reading = Reading(grid.units.get(column), grid.decimal)
    known = _plain_numbers(item, kind, {row.cells.get(column, "") for row in grid.rows}, reading)
    values = []
    for row in rows:
        cell = row.cells.get(column, "")
        try:
            if cell not in known:
                known[cell] = _read_cell(item, kind, cell, reading, read)
            values.append(known[cell])
        except Error as error:
            where = "" if row.source.text else f"row {row.line}, "
            place = row.place(column) if row.source.text else None
            raise Error(f"{where}column `{column}`: {error.message}", place, error.hint) from None
    return values


def _read_cell(item: Item, kind: Kind, cell: str, reading: Reading, read: CellReader) -> Any:
    if may_be_missing(item) and (not cell or is_dash_for_empty(item, kind, cell)):
        return item.default
    if not cell:
        raise Error("the cell is empty")
    return read(item, kind, cell, reading)


def _plain_numbers(item: Item, kind: Kind, cells: set[str], reading: Reading) -> dict[str, Any]:
    """The quick way for most cells of a long table. All that it leaves goes the careful way."""
    unit = reading.implied or (None if item.unit.powers else NO_UNIT)
    if unit is None or unit.is_temperature or kind.family != "number" or kind.rank:
        return {}
    plain = _POINTED_NUMBER if reading.decimal in (None, ".") else _WHOLE_NUMBER
    with suppress(Error):
        unit = unit_for(unit, item.unit, "the column's unit")
        return {cell: unit.to_si(float(cell)) for cell in cells if plain.fullmatch(cell) and cell not in item.named}
    return {}


def note_unused(
    item: Item, source: Source, grid: Grid, unread: Collection[str], reading: Reading, empty: Collection[int] = ()
) -> None:
    if reading.log is None:
        return
    headings = grid.header.cells
    renamed = [name for name in headings if name not in unread and name_and_unit(headings[name])[0] != name]
    filled = [name for name in unread if any(row.cells[name] for row in grid.rows)]
    unused: Unused = {
        **grid.unused,
        "columns": [quoted(headings[name] or name) for name in filled],
        "renamed": [f"{quoted(headings[name])} → `{name}`" for name in renamed],
        "empty": empty,
    }
    subject = item.name if source.path == item.name else f"{item.name}, {grid.header.source.path}"
    place = (source.path, grid.worksheet)
    reading.log.unused[subject, *place] = unused
    reading.log.columns |= {(*place, quoted(headings[name] or name)) for name in headings if name not in unread}
    reading.log.worksheets.setdefault(source.path, set()).add(grid.worksheet)
