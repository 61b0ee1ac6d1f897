"""Changing, adding and removing rows of a table without touching its file."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import groupby

from normcalc.tables.evidence import STATUSES, Evidence
from normcalc.tables.table import EVIDENCE_COLUMNS, NAMING_COLUMNS, Key, read_band
from normcalc.tabular.grid import Grid, Row
from normcalc.text.errors import Error, located, suggest
from normcalc.text.numbers import is_number, read_number, read_truth, shortest
from normcalc.units.typed import is_quantity, read_quantity
from normcalc.units.unit import NO_UNIT


@dataclass(frozen=True)
class Part:
    """Rows that come from one place."""

    grid: Grid
    evidence: Evidence
    edition: str


def without_rows(parts: list[Part], pattern: Row) -> list[Part]:
    """Drop every row that has the cells of `pattern`."""
    grid = _in_base_units(Grid(pattern, {}, (pattern,), "."), parts[0].grid)
    kept = _dropping(parts, {_identity(grid, pattern, pattern.cells)}, list(pattern.cells))
    if sum(len(part.grid.rows) for part in kept) == sum(len(part.grid.rows) for part in parts):
        raise Error("the table has no such row to remove", pattern.place())
    return kept


def with_rows(parts: list[Part], change: Part, keys: tuple[Key, ...], many: bool) -> list[Part]:
    """Each new row replaces those with its keys. Columns that it leaves out keep their cells, and their weakness."""
    grid = _in_base_units(change.grid, parts[0].grid)
    names = [key.name for key in keys]
    if missing := [name for name in names if name not in grid.units]:
        raise Error(f"a changed row needs its key `{missing[0]}`", grid.header.place())
    left_out = [name for name in parts[0].grid.units if name not in grid.units and name not in EVIDENCE_COLUMNS]
    old = {_identity(part.grid, row, names): (part, row) for part in parts for row in part.grid.rows}
    # Rows of one list may be written one by one, so only those of earlier editions give way.
    earlier = [part for part in parts if not (many and part.edition == change.edition and part is not parts[0])]
    kept = _dropping(earlier, {_identity(grid, row, names) for row in grid.rows}, names) + parts[len(earlier) :]
    if not left_out:
        return [*kept, replace(change, grid=grid)]
    for row in grid.rows:
        alone = replace(change, grid=replace(grid, rows=(row,)))
        if before := old.get(_identity(grid, row, names)):
            kept.append(_completed(alone, *before, left_out))
        elif needed := [name for name in left_out if name not in NAMING_COLUMNS]:
            raise Error(f"this row is new, so it needs every column; `{needed[0]}` is missing", row.place())
        else:
            kept.append(alone)
    return kept


def _completed(change: Part, old: Part, old_row: Row, left_out: list[str]) -> Part:
    """A change of one row, with the cells that it leaves out, and the weaker of the two statuses."""
    grid, (row,) = change.grid, change.grid.rows
    cells = {name: _pointed(row, name, grid) for name in row.cells}
    cells |= {name: _pointed(old_row, name, old.grid) for name in left_out}
    statuses = (row.cells.get("status") or change.evidence.status, old_row.cells.get("status") or old.evidence.status)
    # An unknown status is kept, to be refused.
    cells["status"] = max(statuses, key=lambda status: STATUSES.index(status) if status in STATUSES else len(STATUSES))
    units = grid.units | {name: old.grid.units.get(name) for name in left_out}
    return replace(change, grid=Grid(grid.header, units, (replace(row, cells=cells),), "."))


def with_more_rows(parts: list[Part], change: Part) -> list[Part]:
    """A table without keys can only gain rows. One that begins as another does was meant to replace it."""
    grid, first = _in_base_units(change.grid, parts[0].grid), next(iter(parts[0].grid.units))
    present = {_identity(part.grid, row, [first]) for part in parts for row in part.grid.rows}
    if again := next((row for row in grid.rows if _identity(grid, row, [first]) in present), None):
        hint = "Give the table `keys`, or take the old row out with `remove_rows`."
        raise Error(f"the table has a row with this `{first}`, and no keys by which to change it", again.place(), hint)
    return [*parts, replace(change, grid=grid)]


def in_table_order(parts: list[Part], written: list[Grid], keys: tuple[Key, ...]) -> list[Part]:
    """A changed row stands where its keys first stood in the grids `written`: whole columns are read in order."""
    if len(parts) == 1 or not keys:
        return parts
    names, base = [key.name for key in keys], written[0]
    grids = [_in_base_units(grid, base) for grid in written]
    firsts: dict[tuple[object, ...], int] = {}
    for position, identity in enumerate(_identity(grid, row, names) for grid in grids for row in grid.rows):
        firsts.setdefault(identity, position)
    positions = {id(row): position for position, row in enumerate(base.rows)}
    placed = [(positions[id(row)], 0, row) for row in parts[0].grid.rows]
    for number, part in enumerate(parts[1:], 1):
        placed += [(firsts[_identity(part.grid, row, names)], number, row) for row in part.grid.rows]
    placed.sort(key=lambda entry: entry[0])
    # The base stays first, as it sets the columns and their units.
    runs: list[tuple[int, tuple[Row, ...]]] = [(0, ())]
    runs += [(number, tuple(row for *_, row in run)) for number, run in groupby(placed, lambda entry: entry[1])]
    return [replace(parts[number], grid=replace(parts[number].grid, rows=rows)) for number, rows in runs]


def rows_named(grid: Grid, parts: list[Part], keys: tuple[Key, ...]) -> dict[tuple[object, ...], str]:
    """The rows that a change names, by the meaning of their keys. A pattern may name several rows of `parts`."""
    grid, names = _in_base_units(grid, parts[0].grid), [key.name for key in keys]
    rows = [(grid, row) for row in grid.rows]
    if not set(names) <= set(grid.units):
        stated, pattern = list(grid.units), _identity(grid, grid.rows[0], grid.units)
        rows = [(p.grid, row) for p in parts for row in p.grid.rows if _identity(p.grid, row, stated) == pattern]
    return {_identity(own, row, names): ", ".join(f"{n} = {row.cells[n]}" for n in names) for own, row in rows}


def _in_base_units(grid: Grid, base: Grid) -> Grid:
    for name in grid.header.cells:
        if name not in (*base.units, *EVIDENCE_COLUMNS, *NAMING_COLUMNS):
            raise Error(f"the table has no column `{name}`", grid.header.place(), suggest(name, base.units))
    return grid if grid.units else replace(grid, units={name: base.units.get(name) for name in grid.header.cells})


def _dropping(parts: list[Part], identities: set[tuple[object, ...]], names: list[str]) -> list[Part]:
    def kept(grid: Grid) -> Grid:
        return replace(grid, rows=tuple(row for row in grid.rows if _identity(grid, row, names) not in identities))

    return [replace(part, grid=kept(part.grid)) for part in parts]


def _pointed(row: Row, name: str, grid: Grid) -> str:
    """The cell as it must stand in a grid of decimal points, where `1,500 mm` would be a thousand times more."""
    cell = row.cells.get(name, "")
    if "," in cell and is_number(cell):
        return shortest(read_number(cell, grid.decimal))
    is_band = cell.startswith(("[", "(")) and (";" in cell or ", " in cell)
    has_amounts = is_band or (grid.units.get(name) and is_quantity(cell))
    return re.sub("(?<=[0-9]),(?=[0-9]{3}(?![0-9]))", ".", cell) if grid.decimal == "," and has_amounts else cell


def _identity(grid: Grid, row: Row, names: Iterable[str]) -> tuple[object, ...]:
    def meaning(name: str) -> object:
        cell, unit = row.cells.get(name, ""), grid.units.get(name) or NO_UNIT
        with located(row.place(name)):
            if is_number(cell):
                return float(f"{unit.to_si(read_number(cell, grid.decimal)):.12g}")
            if unit.powers and is_quantity(cell):
                return float(f"{read_quantity(cell, unit, implied=unit, decimal=grid.decimal):.12g}")
            if cell.startswith(("[", "(")):
                return read_band(cell, unit, grid.decimal)
        return cell if read_truth(cell) is None else read_truth(cell)

    return tuple(map(meaning, names))
