"""The tables of a case: which columns they must have, and which are read."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable
from typing import Any

from normcalc.cases.grid_cells import labels_of, may_be_missing, note_unused, read_cells
from normcalc.cases.inline_tables import inline_grid
from normcalc.cases.single_values import Reading, language_of
from normcalc.packs.choices import match_choice
from normcalc.packs.model import Item
from normcalc.tabular.grid import MOST_COLUMNS, Grid, read_grid
from normcalc.tabular.layout.wanted import Wanted
from normcalc.tabular.sources import named_file
from normcalc.tabular.workbooks.workbook_text import worksheet_names
from normcalc.text.errors import Error, quoted, suggest
from normcalc.text.first_release import is_first_release, refuse_since_first_release
from normcalc.text.numbers import read_truth
from normcalc.text.places import Place, Source
from normcalc.units.typed import is_quantity


def read_table(item: Item, typed: Any, reading: Reading) -> dict[str, Any]:
    if item.role == "procedure":
        raise Error("a procedure cannot be given as a whole; give its results one by one")
    grid, source = grid_of(item, typed, reading)
    headings = {name: headings_of(name, column, grid) for name, column in item.columns.items()}
    missing = [name for name in item.columns if not headings[name]]
    unread = [name for name in grid.units if not any(name in own for own in headings.values())]
    _require_columns(item, grid, missing)
    _refuse_misnamed(item, grid, unread, missing)
    if source:
        note_unused(item, source, grid, unread, reading)
    return columns_of(item, grid)


def grid_of(item: Item, typed: Any, reading: Reading) -> tuple[Grid, Source | None]:
    """The cells as text, and the file or text that they come from."""
    if not isinstance(typed, str) or typed.lstrip().startswith("["):
        return inline_grid(item, typed, _wanted(item)), None
    file, worksheet = named_file(typed) or (typed.strip(), "")
    source = Source(item.name, typed) if "\n" in typed.strip() else reading.read_file(file)
    if worksheet and not worksheet_names(source):
        raise Error(f"{file} is not a workbook, so it has no worksheet {quoted(worksheet)}")
    return read_grid(source, _wanted(item), worksheet or None), source


def columns_of(item: Item, grid: Grid) -> dict[str, Any]:
    table: dict[str, Any] = {}
    for name, column in item.columns.items():
        assert column.declared is not None
        headings = headings_of(name, column, grid)
        if not headings and column.default is None and _stays_absent(name, column, grid):
            continue
        lists = [read_cells(column, column.declared.single, grid, grid.rows, each) for each in headings or [name]]
        table[name] = lists if column.declared.rank else lists[0]
    return table


def _wanted(item: Item) -> Wanted:
    lists = [name for name, column in item.columns.items() if column.declared and column.declared.rank]
    numbered = [f"{name}_{number}" for name in lists for number in range(1, MOST_COLUMNS + 1)]
    titles = [(title, name) for name, column in item.columns.items() for title in {column.title.en, column.title.uk}]
    stated = [title for title, _ in titles]
    return Wanted(
        [*item.columns, *numbered],
        {title: name for title, name in titles if title and stated.count(title) == 1},
        labels=labels_of(item.columns.values()),
        required=[name for name, column in item.columns.items() if not may_be_missing(column) and name not in lists],
    )


def headings_of(name: str, column: Item, grid: Grid) -> list[str]:
    if not (column.declared and column.declared.rank):
        return [name] if name in grid.units else []
    numbered = [heading for heading in grid.units if re.fullmatch(f"{re.escape(name)}_[1-9][0-9]*", heading)]
    in_order = [f"{name}_{number}" for number in range(1, len(numbered) + 1)]
    if set(numbered) != set(in_order) and not is_first_release():
        raise Error(f"the columns `{name}_1`, `{name}_2`, ... must be numbered without a gap")
    return [heading for heading in in_order if heading in grid.units]


def _first_heading(name: str, column: Item) -> str:
    return f"{name}_1" if column.declared and column.declared.rank else name


def _place(grid: Grid, column: str = "") -> Place | None:
    return grid.header.place(column) if grid.header.source.text else None


def _require_columns(item: Item, grid: Grid, missing: Collection[str]) -> None:
    lacking = [name for name in missing if not may_be_missing(item.columns[name])]
    if lacking:
        listed = " or ".join(f"`{_first_heading(name, item.columns[name])}`" for name in lacking)
        hint = suggest(lacking[0], set(grid.units).difference(item.columns)) or _titles_hint(item, grid, lacking)
        raise Error(f"the table has no column {listed}", _place(grid), hint)


def _titles_hint(item: Item, grid: Grid, names: Iterable[str]) -> str:
    language = language_of(grid.header.cells.values())
    titles = [quoted(title) for name in names if (title := item.columns[name].title.say(language))]
    return f"A title may stand for the name: {', '.join(titles)}." if titles else ""


def _refuse_misnamed(item: Item, grid: Grid, unread: Collection[str], missing: Collection[str]) -> None:
    """A column that was meant as an input must not leave that input to its default."""
    for name in unread:
        alike = suggest(name, missing)
        if not grid.header.source.text:
            raise Error(f"unknown column {quoted(name)}", hint=alike or suggest(name, item.columns, "The columns are"))
        cells = [row.cells[name] for row in grid.rows if row.cells[name]]
        fitting = [own for own in missing if _are_values(cells, item.columns[own])]
        heading = quoted(grid.header.cells[name] or name)
        if fitting or alike:
            meant = missing if alike or _are_numbers(cells) else fitting
            lacking = " or ".join(f"`{_first_heading(own, item.columns[own])}`" for own in meant)
            message = f"the column {heading} is not read, while the table lacks {lacking}"
            hint = "If it is that column, rename it. If it is your own, add an empty column under the missing name."
            refuse_since_first_release(Error(message, _place(grid, name), f"{alike} {hint}".strip()))
        elif is_first_release() and _are_numbers(cells):
            refuse_since_first_release(Error(f"the column {heading} was not read", _place(grid, name)))


def _are_numbers(cells: Collection[str]) -> bool:
    return bool(cells) and 2 * sum(map(is_quantity, cells)) >= len(cells)


def _are_values(cells: Collection[str], column: Item) -> bool:
    """Numbers; or words that `column` would take."""
    if column.declared and column.declared.family == "truth" and all(read_truth(cell) is not None for cell in cells):
        return bool(cells)
    words = column.choices | column.named
    return _are_numbers(cells) or bool(words and cells and all(match_choice(cell, words) for cell in set(cells)))


def _stays_absent(name: str, column: Item, grid: Grid) -> bool:
    """An optional column that is left out is one of empty cells; but without its columns, a list has no length."""
    if column.declared and column.declared.rank:
        return True
    if is_first_release() and column.declared and column.declared.family != "choice":
        message = f"the optional column `{name}` is left out, and was not taken for a column of empty cells"
        refuse_since_first_release(Error(message, _place(grid)))
    return is_first_release()
