"""Where the rows of a table are written: in a file of the library, or in the pack itself."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from normcalc.tables.grid import Grid, Row, read_grid
from normcalc.tables.wide import Wide, lengthened, own_columns
from normcalc.tabular.headings import split_heading
from normcalc.text.errors import Error, located, suggest
from normcalc.text.places import Source
from normcalc.text.yaml_nodes import Mapping, Scalar
from normcalc.units.unit import Unit, read_unit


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


def grid_of(source: Source, keys: list[str], wide: Wide | None) -> Grid:
    if wide is None:
        return read_grid(source, keys)
    return lengthened(read_grid(source, own_columns(keys, wide), is_wide=True), keys, wide)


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
