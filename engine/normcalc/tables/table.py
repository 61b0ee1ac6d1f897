"""A normative table: typed columns, the evidence of each row, and the keys that find a row."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from normcalc.tables.evidence import STATUSES, Evidence
from normcalc.tables.scales import Scale
from normcalc.tabular.grid import Grid, Row
from normcalc.text.cell_faults import spoilt_number
from normcalc.text.errors import Error, collected, located, quoted, suggest, together
from normcalc.text.numbers import is_number, plain, read_number, read_truth, shortest
from normcalc.text.words import Words
from normcalc.units.kinds import TRUTH, Kind, code_of, kind_of
from normcalc.units.typed import is_quantity, read_quantity, require_convertible
from normcalc.units.unit import NO_UNIT, Unit

Floats = NDArray[np.float64]

EVIDENCE_COLUMNS = ("status", "source", "source_uk", "note", "note_uk")
# These name the choice that a row stands for. A row may leave them out.
NAMING_COLUMNS = ("title", "title_uk", "aliases")

_BAND = re.compile(r"([\[(])\s*([^;]+?)\s*(?:;|, |,(?=[^,;]*$))\s*([^;]+?)\s*([\])])")
_LONGEST_BAND = 200
_INFINITIES = {"inf": math.inf, "+inf": math.inf, "∞": math.inf, "-inf": -math.inf, "-∞": -math.inf}


@dataclass(frozen=True)
class Band:
    low: float
    high: float
    includes_low: bool = True
    includes_high: bool = True


@dataclass(frozen=True, eq=False)
class Column:
    """`values` are in SI, with choices as their codes and NaN for an empty cell. A band column has `bands` instead."""

    name: str
    unit: Unit
    kind: Kind
    values: Floats
    bands: tuple[Band, ...] = ()


@dataclass(frozen=True)
class Key:
    name: str
    match: str  # exact, band, next_larger, next_smaller or linear
    scale: Scale | None = None
    clamp: str = ""  # low, high or both: the ends of the table that hold beyond it

    @property
    def takes_next(self) -> bool:
        return self.match.startswith("next_")

    def holds_at(self, end: str) -> bool:
        return self.clamp in (end, "both")


@dataclass(frozen=True, eq=False)
class Table:
    header: Row
    rows: tuple[Row, ...]
    evidence: tuple[Evidence, ...]
    columns: dict[str, Column]
    keys: tuple[Key, ...]
    many: bool = False  # all rows with the same keys make a list


def read_band(text: str, unit: Unit, decimal: str | None = None) -> Band:
    match = _BAND.fullmatch(text.strip()) if len(text) <= _LONGEST_BAND else None
    if not match:
        raise Error(f"{quoted(text)} is not a band", hint="Write it as `[25, 40)`: a square bracket includes its end.")
    low, high = (_amount(end, unit, decimal) for end in (match[2], match[3]))
    band = Band(low, high, match[1] == "[", match[4] == "]")
    if low > high or (low == high and not (band.includes_low and band.includes_high)):
        raise Error(f"the band {quoted(text)} is empty")
    return band


def build_table(parts: Sequence[tuple[Grid, Evidence]], keys: tuple[Key, ...], many: bool) -> Table:
    """Later parts are an edition's rows: they may write the same columns in other units."""
    parts = _with_naming_columns(parts)
    first = parts[0][0]
    names = [name for name in first.units if name not in EVIDENCE_COLUMNS]
    needed = dict.fromkeys([*(key.name for key in keys), *names])
    errors = [
        Error(f"the table has no column `{name}`", grid.header.place(), suggest(name, grid.units))
        for grid, _ in parts
        for name in needed
        if name not in grid.units
    ]
    if errors:
        raise together(errors)
    matches = {key.name: key.match for key in keys}
    columns = {name: _column(name, matches.get(name, ""), [grid for grid, _ in parts], errors) for name in names}
    evidence = [_evidence(row, stated, errors) for grid, stated in parts for row in grid.rows]
    if errors:
        raise together(errors)
    rows = tuple(row for grid, _ in parts for row in grid.rows)
    return Table(first.header, rows, tuple(evidence), columns, keys, many)


def _with_naming_columns(parts: Sequence[tuple[Grid, Evidence]]) -> list[tuple[Grid, Evidence]]:
    present = [name for name in NAMING_COLUMNS if any(name in grid.units for grid, _ in parts)]

    def completed(grid: Grid) -> Grid:
        lacking = [name for name in present if name not in grid.units]
        rows = tuple(replace(row, cells=row.cells | dict.fromkeys(lacking, "")) for row in grid.rows)
        return replace(grid, units=grid.units | dict.fromkeys(lacking), rows=rows)

    return [(completed(grid) if present else grid, evidence) for grid, evidence in parts]


def _amount(text: str, unit: Unit, decimal: str | None) -> float:
    """In SI. The cell may carry a unit of its own."""
    if is_number(text):
        return unit.to_si(read_number(text, decimal))
    if plain(text).lower() in _INFINITIES:
        return _INFINITIES[plain(text).lower()]
    if not is_quantity(text):
        raise spoilt_number(text) or Error(f"{quoted(text)} is not a number")
    return read_quantity(text, unit, implied=unit, decimal=decimal)


def _column(name: str, match: str, grids: list[Grid], errors: list[Error]) -> Column:
    declared = grids[0].units[name]
    unit = declared or NO_UNIT
    cells = [row.cells[name] for grid in grids for row in grid.rows]
    filled = [cell for cell in cells if cell]
    if match:
        empty = [row for grid in grids for row in grid.rows if not row.cells[name]]
        errors += [Error(f"the key `{name}` is empty in this row", row.place(name)) for row in empty]
    if declared is None and match in ("", "exact") and filled:
        if all(read_truth(cell) is not None for cell in filled):
            return Column(name, unit, TRUTH, np.array([read_truth(cell) if cell else np.nan for cell in cells], float))
        if _are_words(filled, are_names=bool(match) or name in NAMING_COLUMNS):
            kind = Kind("choice", choices=tuple(dict.fromkeys(filled)))
            return Column(name, unit, kind, np.array([code_of(cell) if cell else np.nan for cell in cells]))
    return _number_column(name, unit, match, grids, errors)


def _are_words(cells: list[str], are_names: bool) -> bool:
    """Mostly numbers means numbers with a slip among them, unless the cells are names to be matched."""
    numbers = sum(map(is_number, cells))
    return numbers < len(cells) if are_names else 2 * numbers < len(cells)


def _number_column(name: str, unit: Unit, match: str, grids: list[Grid], errors: list[Error]) -> Column:
    values, bands = [], []
    for grid in grids:
        own_unit = grid.units[name] or NO_UNIT
        with collected(errors), located(grid.header.place(name)):
            require_convertible(own_unit, unit, f"the column `{name}`")
        for row in grid.rows:
            values.append(math.nan)
            try:
                if match == "band" and row.cells[name]:
                    bands.append(read_band(row.cells[name], own_unit, grid.decimal))
                elif row.cells[name]:
                    values[-1] = _amount(row.cells[name], own_unit, grid.decimal)
            except Error as error:
                errors.append(Error(f"column `{name}`: {error.message}", row.place(name), error.hint))
    return Column(name, unit, kind_of(unit), np.array(values), tuple(bands))


def _evidence(row: Row, stated: Evidence, errors: list[Error]) -> Evidence:
    status = row.cells.get("status", "").lower() or stated.status or "unverified"
    if status not in STATUSES:
        hint = suggest(status, STATUSES, "The statuses are")
        errors.append(Error(f"unknown status {quoted(status)}", row.place("status"), hint))
    source, note = (Words(row.cells.get(key, ""), row.cells.get(f"{key}_uk", "")) for key in ("source", "note"))
    return Evidence(status, source or stated.source, note or stated.note)


def cells_of(table: Table, row: int) -> dict[str, str]:
    """A row in the units of the table's header and with decimal points, whichever file it came from."""

    def text(column: Column) -> str:
        if column.bands:
            band = column.bands[row]
            ends = ", ".join(shortest(column.unit.as_typed(end)) for end in (band.low, band.high))
            return f"{'[' if band.includes_low else '('}{ends}{']' if band.includes_high else ')'}"
        has_number = column.kind.family == "number" and not math.isnan(column.values[row])
        return shortest(column.unit.as_typed(column.values[row])) if has_number else table.rows[row].cells[column.name]

    return {name: text(column) for name, column in table.columns.items()}
