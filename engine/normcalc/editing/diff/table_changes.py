"""What changed between two versions of a table: values, not the way they are written."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import astuple

from normcalc.expressions.printing import to_text
from normcalc.packs.model import PackTable
from normcalc.tables.table import Column, Table

# aspect, finding, old, new, and the column that it concerns, or "" for all
Found = tuple[str, str, str, str, str]


def table_changes(old: PackTable | None, new: PackTable | None) -> Iterator[Found]:
    if not (old and new):
        yield "", "added" if new else "removed", "", "", ""
        return
    if _matching(old) != _matching(new):
        yield "keys", "changed", _matching(old), _matching(new), ""
    before, after = old.table, new.table
    # A table that comes without these keeps the titles and aliases that it had.
    for name in sorted((before.columns.keys() ^ after.columns.keys()) - {"title", "title_uk", "aliases"}):
        yield f"column {name}", "added" if name in after.columns else "removed", "", "", name
    keys = [key.name for key in after.keys]
    if keys != [key.name for key in before.keys]:
        return
    columns = [name for name in after.columns if name in before.columns and name not in keys]
    was, now = _rows(before), _rows(after)
    for identity in dict.fromkeys([*now, *was]):
        table, row = (after, now[identity]) if identity in now else (before, was[identity])
        where = f"row {_keys_text(table, row)}".strip()
        if identity not in was or identity not in now:
            cells = ", ".join(f"{name} = {_shown(table, name, row)}" for name in columns)
            yield (where, "added", "", cells, "") if identity in now else (where, "removed", cells, "", "")
            continue
        for name in columns:
            if _meaning(before.columns[name], was[identity]) != _meaning(after.columns[name], row):
                yield f"{where}: {name}", "changed", _shown(before, name, was[identity]), _shown(after, name, row), name
        if (status := before.evidence[was[identity]].status) != after.evidence[row].status:
            yield f"{where}: status", "changed", status, after.evidence[row].status, ""


def order_change(old: PackTable, new: PackTable) -> tuple[str, str] | None:
    """The first place at which the rows that both have stand otherwise, as the row there in each."""
    was, now = _rows(old.table), _rows(new.table)
    for before, after in zip((row for row in was if row in now), (row for row in now if row in was), strict=True):
        if before != after:
            return _keys_text(old.table, was[before]), _keys_text(new.table, now[after])
    return None


def _keys_text(table: Table, row: int) -> str:
    return ", ".join(f"{key.name} = {_shown(table, key.name, row)}" for key in table.keys)


def _matching(table: PackTable) -> str:
    keys = []
    for key in table.table.keys:
        along = f" along {to_text(table.scales[key.name])}" if key.scale else ""
        clamp = f" clamped {key.clamp}" if key.clamp else ""
        keys.append(f"{key.name} {key.match}{along}{clamp}")
    if table.table.many:
        keys.append("as a list")
    if table.is_optional:
        keys.append("optional")
    return ", ".join(keys)


def _meaning(column: Column, row: int) -> object:
    if column.bands:
        return tuple(f"{part:.13g}" for part in astuple(column.bands[row]))
    value = column.values[row]
    if math.isnan(value):
        return None
    return value if column.kind.family == "choice" else (f"{value + 0.0:.13g}", column.kind.dimension)


def _shown(table: Table, name: str, row: int) -> str:
    column = table.columns[name]
    if column.bands or column.kind.family != "number" or math.isnan(column.values[row]):
        return table.rows[row].cells[name] or "empty"
    return column.unit.show(column.values[row], 12)


def _rows(table: Table) -> dict[tuple[object, ...], int]:
    """Each row by its keys, and by its place among the rows of one list."""
    rows, counts = {}, dict[tuple[object, ...], int]()
    for row in range(len(table.rows)):
        keys = tuple(_meaning(table.columns[key.name], row) for key in table.keys)
        counts[keys] = counts.get(keys, 0) + 1
        rows[*keys, counts[keys]] = row
    return rows
