"""A wide table, whose headings are the values of one key, as the long table that it means."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace

from normcalc.tables.table import EVIDENCE_COLUMNS, NAMING_COLUMNS
from normcalc.tabular.grid import MOST_ROWS, Grid
from normcalc.text.errors import Error
from normcalc.units.unit import Unit


@dataclass(frozen=True)
class Wide:
    key: str
    key_unit: Unit | None
    column: str
    column_unit: Unit | None


def own_columns(keys: Collection[str], wide: Wide) -> list[str]:
    """The headings that are not values of the wide key."""
    return [*(key for key in keys if key != wide.key), *EVIDENCE_COLUMNS, *NAMING_COLUMNS]


def lengthened(grid: Grid, keys: Collection[str], wide: Wide) -> Grid:
    kept = [name for name in grid.units if name in own_columns(keys, wide)]
    across = [name for name in grid.units if name not in kept]
    if not across:
        raise Error(f"the table has no heading that could be a value of `{wide.key}`", grid.header.place())
    if len(across) * len(grid.rows) > MOST_ROWS:
        raise Error(f"the wide table passes the limit of {MOST_ROWS} cells", grid.header.place())
    rows = []
    for row in grid.rows:
        shared = {name: row.cells[name] for name in kept}
        rows += [replace(row, cells=shared | {wide.key: value, wide.column: row.cells[value]}) for value in across]
    headings = {name: grid.header.cells[name] for name in kept} | {wide.key: wide.key, wide.column: wide.column}
    units = {name: grid.units[name] for name in kept} | {wide.key: wide.key_unit, wide.column: wide.column_unit}
    return replace(grid, header=replace(grid.header, cells=headings), units=units, rows=tuple(rows))
