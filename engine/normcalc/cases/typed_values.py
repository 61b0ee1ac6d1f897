"""A value as typed in a case, read as the kind of value that its name has."""

from __future__ import annotations

import itertools
import numbers
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from normcalc.packs.choices import match_choice
from normcalc.packs.model import Choice, Item
from normcalc.tables.grid import Grid, Row, read_grid
from normcalc.tabular.headings import split_heading
from normcalc.text.errors import Error, located, quoted, suggest
from normcalc.text.numbers import decimal_mark, read_truth, shortest, split_number
from normcalc.text.places import Source
from normcalc.units.kinds import Kind
from normcalc.units.typed import pint_unit_text, read_quantity
from normcalc.units.unit import Unit, read_unit

MOST_ITEMS = 100_000

_FILE = re.compile(r"([^\n]+\.(?:csv|tsv|txt))(?:#(.+))?", re.IGNORECASE)


def _no_files(name: str) -> Source:
    raise Error(f"the file {quoted(name)} was not supplied with the case")


@dataclass(frozen=True)
class Reading:
    """What surrounds a value: the unit of its column, the decimal mark of its file, and the way to other files."""

    implied: Unit | None = None
    decimal: str | None = None
    read_file: Callable[[str], Source] = _no_files


def as_typed(value: Any, depth: int = 0) -> Any:
    """Any Python value as the text, lists and mappings that a case file would hold."""
    if value is None or isinstance(value, str):
        return value
    if depth > 4:
        raise Error("the value is nested too deeply")
    if isinstance(value, bool):
        return "yes" if value else "no"
    if hasattr(value, "magnitude") and hasattr(value, "units"):
        magnitude, unit = pint_unit_text(value)
        return f"{list_text(as_typed(magnitude))} {unit}".strip()
    if hasattr(value, "columns") and hasattr(value, "to_dict"):
        return as_typed(value.astype(object).where(value.notna(), None).to_dict("records"), depth)
    if hasattr(value, "tolist"):
        return as_typed(value.tolist(), depth)
    if isinstance(value, int):
        return str(value) if abs(value) < 1e300 else "1e999"
    if isinstance(value, numbers.Real):
        return shortest(float(value))
    if isinstance(value, Mapping):
        return {str(key): as_typed(item, depth + 1) for key, item in value.items()}
    return [as_typed(item, depth + 1) for item in value] if isinstance(value, list | tuple) else str(value)


def read_value(item: Item, kind: Kind, typed: Any, reading: Reading) -> Any:
    """A number in SI, a label, a bool, a list of them, or a table as a dictionary of lists."""
    if kind.family == "group":
        return _read_table(item, typed, reading)
    if kind.rank:
        return _read_list(item, kind, typed, reading)
    if not isinstance(typed, str):
        raise Error("an item is empty" if typed is None else f"one value is due, not several: it is {kind}")
    if kind.family == "truth":
        truth = {"1": True, "0": False}.get(typed.strip(), read_truth(typed))
        if truth is None:
            raise Error(f"{quoted(typed)} is neither yes nor no")
        return truth
    if kind.family == "choice":
        options = item.choices or dict.fromkeys(kind.choices or (), Choice())
        label = match_choice(typed, options) if options else typed.strip()
        if label is None:
            known = [label if typed.isascii() else choice.title.uk or label for label, choice in options.items()]
            raise Error(f"unknown choice {quoted(typed)}", hint=suggest(typed.strip(), known, "The choices are"))
        return label
    if item.named and (word := match_choice(typed, item.named)):
        return item.named[word].amount
    if item.named and not split_number(typed)[0]:
        raise Error(f"{quoted(typed)} is not a number", hint=suggest(typed.strip(), item.named, "It may also be"))
    implied = reading.implied or (item.unit if item.takes_bare_number else None)
    return read_quantity(typed, item.unit, implied=implied, decimal=reading.decimal)


def list_text(typed: Any) -> str:
    return f"[{', '.join(map(list_text, typed))}]" if isinstance(typed, list) else str(typed)


def _read_list(item: Item, kind: Kind, typed: Any, reading: Reading) -> list[Any]:
    if isinstance(typed, str) and (file := _FILE.fullmatch(typed.strip())):
        return _read_column(item, kind, file[2], reading.read_file(file[1]))
    if isinstance(typed, str):
        typed, unit = split_list(typed)
        reading = replace(reading, implied=read_unit(unit)) if unit else reading
    if not isinstance(typed, list) or not typed or len(typed) > MOST_ITEMS:
        raise Error(f"a list of 1 to {MOST_ITEMS} values is due", hint=f"For example: [1, 2] {item.unit.text}")
    return [read_value(item, kind.item, each, reading) for each in typed]


def split_list(text: str) -> tuple[list[str], str]:
    """`[0, 1.85] m` as its items and their common unit. With semicolons between them, commas are decimal."""
    text = text.strip()
    if not text.startswith("["):
        return text.split(";"), ""
    body, closed, unit = text[1:].rpartition("]")
    if not closed:
        raise Error(f"the list {quoted(text)} lacks its closing bracket")
    outer = re.sub(r"\[[^\[\]]*\]", lambda inner: "_" * len(inner[0]), body)
    separator = ";" if ";" in outer else ", " if ", " in outer and "." not in outer else ","
    if separator != ";" and "." not in outer and re.search("[0-9],[0-9]", outer):
        raise Error(
            f"the commas in {quoted(text)} are ambiguous", hint="Write [1, 5] for two values, or [1.5] for one."
        )
    cuts = [-len(separator), *(cut.start() for cut in re.finditer(separator, outer)), len(body)]
    items = [body[start + len(separator) : end] for start, end in itertools.pairwise(cuts)]
    return items if body.strip() else [], unit.strip()


def _read_column(item: Item, kind: Kind, column: str | None, source: Source) -> list[Any]:
    name = column or item.name.rpartition(".")[2]
    grid = read_grid(source, [name])
    if name not in grid.units and (column or len(grid.units) > 1 or split_number(next(iter(grid.units)))[0]):
        hint = f"Name one after the file: {source.path}#column. " + suggest(name, grid.units, "Its columns are")
        raise Error(f"the file has no column `{name}`", grid.header.place(), hint)
    name = name if name in grid.units else next(iter(grid.units))
    values = [_read_cell(item, kind.item, grid, row, name) for row in grid.rows if row.cells[name]]
    if not values:
        raise Error(f"the column `{name}` is empty", grid.header.place(name))
    return values


def _read_cell(item: Item, kind: Kind, grid: Grid, row: Row, column: str) -> Any:
    cell = row.cells.get(column, "")
    try:
        if cell:
            return read_value(item, kind, cell, Reading(grid.units[column], grid.decimal))
        if item.default is None and not item.is_optional:
            raise Error("the cell is empty")
    except Error as error:
        place = row.place(column) if row.source.text else None
        raise Error(
            f"{'' if place else f'row {row.line}, '}column `{column}`: {error.message}", place, error.hint
        ) from None
    return item.default


def _read_table(item: Item, typed: Any, reading: Reading) -> dict[str, Any]:
    if item.role == "procedure":
        raise Error("a procedure cannot be given as a whole; give its results one by one")
    if isinstance(typed, str) and not typed.lstrip().startswith("["):
        source = Source(item.name, typed) if "\n" in typed.strip() else reading.read_file(typed.strip())
        grid = read_grid(source, item.columns)
    else:
        if isinstance(typed, str):
            typed = [split_list(part)[0] if part.lstrip().startswith("[") else part for part in split_list(typed)[0]]
        grid = _inline_grid(item, typed)
    table: dict[str, Any] = {}
    unclaimed = dict(grid.units)
    for name, column in item.columns.items():
        assert column.declared is not None
        numbered = [f"{name}_{number}" for number in range(1, len(grid.units) + 1) if f"{name}_{number}" in grid.units]
        headings = numbered if column.declared.rank else [name] if name in grid.units else []
        if column.declared.rank and numbered and numbered[-1] != f"{name}_{len(numbered)}":
            raise Error(f"the columns `{name}_1`, `{name}_2`, ... must be numbered without a gap")
        unclaimed = {heading: unit for heading, unit in unclaimed.items() if heading not in headings}
        if headings or column.default is not None:
            lists = [
                [_read_cell(column, column.declared.single, grid, row, h) for row in grid.rows]
                for h in headings or [name]
            ]
            table[name] = lists if column.declared.rank else lists[0]
        elif not column.is_optional:
            with located(grid.header.place() if grid.header.source.text else None):
                raise Error(
                    f"the table has no column `{name}{'_1' * column.declared.rank}`", hint=suggest(name, grid.units)
                )
    for heading in unclaimed:
        hint = suggest(heading, [name for name in item.columns if name not in grid.units])
        if hint or not grid.header.source.text:
            raise Error(
                f"unknown column {quoted(heading)}", hint=hint or suggest(heading, item.columns, "The columns are")
            )
    return table


def _inline_grid(item: Item, typed: Any) -> Grid:
    """Rows as mappings; or as lists, under a row of headings or in the order of the columns."""
    is_one_row = isinstance(typed, dict) or (typed and all(isinstance(cell, str) for cell in typed))
    rows = [typed] if is_one_row else typed
    if not isinstance(rows, list) or not rows or not all(isinstance(row, list | dict) for row in rows):
        raise Error("a table is due: a CSV file, or a list of rows", hint=f"Its columns are {', '.join(item.columns)}.")
    has_headings = isinstance(rows[0], list) and any(split_heading(str(cell))[0] in item.columns for cell in rows[0])
    headings = [str(cell) for cell in rows[0]] if has_headings else list(item.columns)
    if not has_headings and (last := item.columns[headings[-1]]).declared and last.declared.rank:
        count = max(map(len, rows)) - len(headings) + 1
        headings[-1:] = [f"{last.name}_{number}" for number in range(1, count + 1)]
    units: dict[str, Unit | None] = {}
    records = []
    for number, row in enumerate(rows[has_headings:], 1):
        if isinstance(row, list) and len(row) > len(headings):
            raise Error(f"row {number} has {len(row)} cells for {len(headings)} columns")
        cells = {}
        for heading, cell in row.items() if isinstance(row, dict) else zip(headings, row, strict=False):
            name, unit_text = split_heading(heading)
            unit = None if unit_text is None else read_unit(unit_text)
            if units.setdefault(name, unit) != unit or not isinstance(cell, str | None):
                raise Error(f"row {number}: the column `{name}` needs one value in each row, under one heading")
            cells[name] = (cell or "").strip()
        records.append(Row(Source(item.name, ""), number, cells))
    if not records:
        raise Error("the table has no rows")
    return Grid(records[0], units, tuple(records), decimal_mark(cell for row in records for cell in row.cells.values()))


def typed_text(item: Item, value: Any) -> str:
    """The text that `read_value` reads as `value`."""
    if isinstance(value, list):
        return f"[{', '.join(typed_text(item, each) for each in value)}]"
    if not isinstance(value, float):
        return str(as_typed(value))
    word = next((word for word, named in item.named.items() if named.amount == value), "")
    return word or f"{shortest(item.unit.as_typed(value))} {item.unit.text}".strip()
