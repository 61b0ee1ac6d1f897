"""Where the rows of a table are written: in a file of the library, or in the pack itself."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace

from normcalc.packs.library.editions import Document
from normcalc.tables.table import EVIDENCE_COLUMNS, NAMING_COLUMNS
from normcalc.tables.wide import Wide, lengthened
from normcalc.tabular.grid import Grid, Row, read_grid
from normcalc.tabular.headings import split_heading
from normcalc.tabular.layout.unused import unused_remark
from normcalc.tabular.layout.wanted import Wanted
from normcalc.text.errors import Error, located, suggest
from normcalc.text.first_release import is_first_release, refuse_since_first_release
from normcalc.text.numbers import is_number
from normcalc.text.places import Source
from normcalc.text.words import Words
from normcalc.text.yaml_reading.yaml_fields import said, scalars
from normcalc.text.yaml_reading.yaml_nodes import Mapping, Scalar
from normcalc.units.typed import holds_years, hour_or_year, is_quantity
from normcalc.units.unit import NO_UNIT, Unit, is_unit, read_unit

_CALLED = re.compile(r"\.(\w+)|column: *(\w+)|\b(\w+):")


@dataclass(frozen=True)
class PackColumns:
    """What a pack's text tells of the columns that its tables may have: they are read before its entries are."""

    words: set[str]
    titles: dict[str, str]
    units: dict[str, Unit]
    choosing: set[str]
    labels: set[str]

    @staticmethod
    def of(document: Document) -> PackColumns:
        texts = "\n".join(file.source.text for file in document.files)
        columns = PackColumns(set(re.findall(r"\w+", texts)), {}, {}, set(), set())
        titled = []
        for name, entry, _ in (*document.root.mappings("inputs"), *document.root.mappings("quantities")):
            title = said(entry, "title")
            titled += [(each, name) for each in {title.en, title.uk} if each]
            if is_unit(entry.text("unit")):
                columns.units[name] = read_unit(entry.text("unit"))
            if "choices" in entry:
                columns.choosing.add(name)
                columns.labels.update(
                    entry.mapping("choices").entries, (each.text for each in scalars(entry, "choices"))
                )
        # A title stands for its name, unless it is shared, or is itself what the pack calls a column.
        counts = Counter(title for title, _ in titled)
        called = {word for match in _CALLED.findall(texts) for word in match}
        columns.titles.update((title, name) for title, name in titled if counts[title] == 1 and title not in called)
        columns.words.difference_update(columns.titles)
        return columns


def read_wide(entry: Mapping) -> Wide | None:
    if "wide" not in entry:
        return None
    stated, keys = entry.mapping("wide"), entry.mapping("keys").entries
    wide = Wide(*_heading(stated, "key"), *_heading(stated, "column"))
    if wide.key not in keys:
        raise Error(f"`{wide.key}` is not under `keys`", stated.entries["key"].place, suggest(wide.key, keys))
    if wide.column in keys:
        raise Error(f"`{wide.column}` is a key, so it cannot name the cells", stated.entries["column"].place)
    return wide


def grid_of(source: Source, keys: list[str], wide: Wide | None, columns: PackColumns) -> Grid:
    names = [key for key in keys if not wide or key != wide.key]
    kept = (*EVIDENCE_COLUMNS, *NAMING_COLUMNS)
    grid = read_grid(
        source, Wanted(names, columns.titles, columns.words, kept, columns.labels, is_norm=True, is_wide=bool(wide))
    )
    grid = lengthened(grid, keys, wide) if wide else grid
    _refuse_hours_for_years(grid, columns)
    if is_first_release():
        return grid
    units = {name: unit or _unit_of_cells(name, grid, name in keys, columns) for name, unit in grid.units.items()}
    return replace(grid, units=units)


def unread_rows(table: str, grids: list[Grid]) -> Words:
    """Titles and comments are the editor's own words, so a sheet does not name them."""
    kinds = ("header", "numbering", "summary")
    return unused_remark(
        table, {kind: [line for grid in grids for line in grid.unused.get(kind, ())] for kind in kinds}
    )


def _unit_of_cells(name: str, grid: Grid, is_key: bool, columns: PackColumns) -> Unit | None:
    """Under a heading without a unit, the cells may each carry one. Else `10 mm` is the name of a choice."""
    cells = [row.cells[name] for row in grid.rows if row.cells[name]]
    if name in columns.choosing or all(map(is_number, cells)) or not all(map(is_quantity, cells)):
        return None
    if name in columns.units:
        # A bare number among them has no unit to take.
        return None if any(map(is_number, cells)) else columns.units[name]
    return NO_UNIT if not is_key and all(is_number(cell.removesuffix("%")) for cell in cells) else None


def _refuse_hours_for_years(grid: Grid, columns: PackColumns) -> None:
    for name, unit in grid.units.items():
        if unit and unit.may_hold_year and unit != read_unit("km/h"):
            due = [columns.units[name]] if name in columns.units else columns.units.values()
            if any(map(holds_years, due)):
                error = hour_or_year(f"the unit of the column `{name}`")
                error.place = grid.header.place(name)
                refuse_since_first_release(error)


def written_in_pack(data: Scalar, read: Callable[[Source], Grid]) -> Grid:
    """Each row keeps the line of the pack on which it stands."""
    start, pack = data.place, data.place.source
    is_block = start.line_text[start.column - 1 :].startswith("|")

    def line_of(line: int) -> int:
        return start.line + line if is_block else start.line

    def placed(row: Row) -> Row:
        return replace(row, source=pack, line=line_of(row.line))

    text = replace(pack, text=data.text)
    try:
        grid = read(text)
    except Error as error:
        for part in error.each():
            if part.place and part.place.source == text and is_block:
                line = line_of(part.place.line)
                indent = len(pack.lines[line - 1]) - len(part.place.line_text) if line <= len(pack.lines) else 0
                part.place = replace(part.place, source=pack, line=line, column=part.place.column + max(indent, 0))
            else:
                part.place = start
        raise
    return replace(grid, header=placed(grid.header), rows=tuple(map(placed, grid.rows)))


def _heading(stated: Mapping, key: str) -> tuple[str, Unit | None]:
    name, unit = split_heading(stated.text(key))
    with located(stated.entries[key].place):
        return name, None if unit is None else read_unit(unit)
