"""The tables of a case, and its lists that are a column of a file."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterable
from contextlib import suppress
from typing import Any

from normcalc.cases.inline_tables import inline_grid
from normcalc.cases.single_values import Reading, is_dash_for_empty, language_of, read_single
from normcalc.packs.choices import match_choice
from normcalc.packs.model import Item, Model
from normcalc.tabular.grid import MOST_COLUMNS, Grid, Row, read_grid
from normcalc.tabular.headings import folded, name_and_unit
from normcalc.tabular.layout.unused import Unused
from normcalc.tabular.layout.wanted import Wanted
from normcalc.tabular.sources import named_file
from normcalc.tabular.workbooks.workbook_text import worksheet_names
from normcalc.text.errors import Error, quoted, suggest
from normcalc.text.first_release import is_first_release, refuse_since_first_release
from normcalc.text.numbers import read_truth, split_number
from normcalc.text.places import Place, Source
from normcalc.units.kinds import Kind
from normcalc.units.typed import is_quantity, unit_for
from normcalc.units.unit import NO_UNIT

CellReader = Callable[[Item, Kind, Any, Reading], Any]

_WHOLE_NUMBER = re.compile(r"-?[0-9]{1,15}")
_POINTED_NUMBER = re.compile(r"-?[0-9]{1,15}(?:\.[0-9]+)?")


def labels_of(items: Iterable[Item]) -> list[str]:
    """Every spelling of every choice."""
    choices = [pair for item in items for pair in (*item.choices.items(), *item.named.items())]
    return [word for label, choice in choices for word in (label, choice.title.en, choice.title.uk, *choice.aliases)]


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
        _note_unused(item, source, grid, unread, reading)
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
    _note_unused(item, source, grid, [other for other in grid.units if other != name], reading, empty)
    return read_cells(item, kind, grid, filled, name, read)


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


def headings_of(name: str, column: Item, grid: Grid) -> list[str]:
    if not (column.declared and column.declared.rank):
        return [name] if name in grid.units else []
    numbered = [heading for heading in grid.units if re.fullmatch(f"{re.escape(name)}_[1-9][0-9]*", heading)]
    in_order = [f"{name}_{number}" for number in range(1, len(numbered) + 1)]
    if set(numbered) != set(in_order) and not is_first_release():
        raise Error(f"the columns `{name}_1`, `{name}_2`, ... must be numbered without a gap")
    return [heading for heading in in_order if heading in grid.units]


def may_be_missing(column: Item) -> bool:
    return column.default is not None or column.is_optional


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


def _note_unused(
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
