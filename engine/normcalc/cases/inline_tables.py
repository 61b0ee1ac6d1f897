"""A table that a case gives as rows, without a file."""

from __future__ import annotations

from typing import Any

from normcalc.cases.single_values import split_list
from normcalc.packs.model import Item
from normcalc.tabular.grid import Grid, Row
from normcalc.tabular.headings import name_and_unit
from normcalc.tabular.layout.summary_rows import is_summary_label, summary_fault
from normcalc.tabular.layout.wanted import Wanted
from normcalc.text.errors import Error, quoted
from normcalc.text.first_release import refuse_since_first_release
from normcalc.text.numbers import decimal_mark
from normcalc.text.places import Source
from normcalc.units.unit import Unit, read_unit


def inline_grid(item: Item, typed: Any, wanted: Wanted) -> Grid:
    """Rows as mappings; or as lists, under a row of headings or in the order of the columns."""
    rows = _rows(item, typed)
    has_headings = isinstance(rows[0], list) and any(name_and_unit(str(cell))[0] in item.columns for cell in rows[0])
    headings = [str(cell) for cell in rows.pop(0)] if has_headings else _in_order(item, max(map(len, rows)))
    units: dict[str, Unit | None] = {}
    read: dict[str, tuple[str, Unit | None]] = {}
    records = []
    for number, row in enumerate(rows, 1):
        if isinstance(row, list) and len(row) > len(headings):
            raise Error(f"row {number} has {len(row)} cells for {len(headings)} columns")
        if isinstance(row, list) and has_headings and len(row) < len(headings):
            hint = 'Write an empty cell as "".'
            refuse_since_first_release(Error(f"row {number} has fewer cells than the header", hint=hint))
        cells = {}
        for heading, cell in row.items() if isinstance(row, dict) else zip(headings, row, strict=False):
            name, unit = read.get(heading) or read.setdefault(heading, _heading(heading))
            if units.setdefault(name, unit) != unit or name in cells or not isinstance(cell, str | None):
                raise Error(f"row {number}: the column `{name}` needs one value in each row, under one heading")
            cells[name] = (cell or "").strip()
        label = next(filter(None, cells.values()), "")
        if label[:1].isalpha() and is_summary_label(label) and not wanted.is_label(label):
            hint = "Take it out. If it is data, give it another label."
            refuse_since_first_release(Error(f"row {number}, {quoted(label)}: {summary_fault(label)}", hint=hint))
        records.append(Row(Source(item.name, ""), number, cells))
    if not records:
        raise Error("the table has no rows")
    return Grid(
        records[0], units, tuple(records), decimal_mark({cell for row in records for cell in row.cells.values()})
    )


def _rows(item: Item, typed: Any) -> list[Any]:
    if isinstance(typed, str):
        typed = [split_list(part)[0] if part.lstrip().startswith("[") else part for part in split_list(typed)[0]]
    is_one_row = isinstance(typed, dict) or (typed and all(isinstance(cell, str) for cell in typed))
    rows = [typed] if is_one_row else typed
    if not isinstance(rows, list) or not rows or not all(isinstance(row, list | dict) for row in rows):
        hint = f"Its columns are {', '.join(item.columns)}."
        raise Error("a table is due: a CSV file, a workbook, or a list of rows", hint=hint)
    return list(rows)


def _in_order(item: Item, width: int) -> list[str]:
    """A last column that is a list takes all the cells that are left."""
    *headings, last = item.columns
    declared = item.columns[last].declared
    if declared and declared.rank:
        return [*headings, *(f"{last}_{number}" for number in range(1, width - len(headings) + 1))]
    return [*headings, last]


def _heading(heading: str) -> tuple[str, Unit | None]:
    name, unit = name_and_unit(heading)
    return name, None if unit is None else read_unit(unit)
