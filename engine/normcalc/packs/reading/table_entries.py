"""The `tables` of a pack, with the rows that its editions change."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from normcalc.expressions import tree
from normcalc.expressions.parser import parse
from normcalc.packs.choices import match_choice
from normcalc.packs.library.editions import Document, clash
from normcalc.packs.model import Choice, PackTable
from normcalc.packs.reading.entries import evidence, needed
from normcalc.packs.reading.table_text import PackColumns, grid_of, read_wide, unread_rows, written_in_pack
from normcalc.tables.amending import Part, in_table_order, rows_named, with_more_rows, with_rows, without_rows
from normcalc.tables.finder import Finder
from normcalc.tables.scales import read_scale
from normcalc.tables.table import Key, build_table
from normcalc.tabular.grid import Grid, Row
from normcalc.text.errors import Error, quoted, suggest
from normcalc.text.places import Place, Source
from normcalc.text.yaml_reading.yaml_fields import flag, said
from normcalc.text.yaml_reading.yaml_nodes import Mapping, Node, Scalar

ChoicesOf = Callable[[str], dict[str, Choice]]


class GrowingChoices(dict[str, Choice]):
    """Choices that come from the table that is being read, so that a new row is a new choice."""


def read_table(
    name: str,
    entry: Mapping,
    place: Place,
    document: Document,
    read_file: Callable[[Scalar], Source],
    columns: PackColumns,
    choices_of: ChoicesOf,
) -> PackTable:
    """`choices_of` gives the worded choices of an input or quantity, by which the cells of its column are spelt."""
    stated, wide, many = entry.mapping("keys"), read_wide(entry), flag(entry, "many")
    scales = {key: parse(along) for key in stated.entries if (along := stated.mapping(key).scalar("along"))}
    keys = tuple(_key(key, stated, scales.get(key)) for key in stated.entries)
    names = list(stated.entries)
    if "data" in entry and "file" in entry:
        raise Error("a table has `file` or `data`, not both", entry.keys["data"])
    text = entry.scalar("data") or needed(entry, "file", name, place)
    if "data" in entry:
        base = written_in_pack(text, lambda source: grid_of(source, names, wide, columns))
    else:
        base = grid_of(read_file(text), names, wide, columns)
    parts = [Part(_with_labels(base, choices_of), evidence(entry), document.edition_of(text))]
    written = [parts[0].grid]
    # Without keys it can only be read whole, column by column.
    is_plain_list = not many and "keys" not in entry and len(base.rows) > 1
    changed_by: dict[tuple[object, ...], list[str]] = {}

    def note_change(grid: Grid, stated: Node) -> None:
        edition = document.edition_of(stated)
        for identity, row in rows_named(grid, parts, keys).items():
            for other in changed_by.setdefault(identity, []):
                if document.are_apart(other, edition):
                    raise clash(other, edition, f"the row {row} of `{name}`", stated.place)
            changed_by[identity].append(edition)

    for change in document.row_changes.get(name, []) if "rows" not in entry and "remove_rows" not in entry else [entry]:
        for removed in change.items("remove_rows"):
            grid = _with_labels(_one_row(removed), choices_of)
            note_change(grid, removed)
            parts = without_rows(parts, grid.rows[0])
        for rows in change.items("rows"):
            grid = grid_of(read_file(rows), names, None, columns) if isinstance(rows, Scalar) else _one_row(rows)
            grid = _with_labels(grid, choices_of)
            _require_known_keys(grid, keys, parts[0].grid, choices_of)
            note_change(grid, rows)
            written.append(grid)
            part = Part(grid, evidence(change), document.edition_of(rows))
            parts = with_more_rows(parts, part) if is_plain_list else with_rows(parts, part, keys, many)
    if not any(part.grid.rows for part in parts):
        raise Error(f"no row of `{name}` is left", place)
    ordered = in_table_order(parts, written, keys)
    table = build_table([(part.grid, part.evidence) for part in ordered], keys, many or is_plain_list)
    editions = tuple(part.edition for part in ordered for _ in part.grid.rows)
    title, partial = said(entry, "title"), said(entry, "partial")
    is_optional, unread = flag(entry, "optional"), unread_rows(name, [part.grid for part in parts])
    return PackTable(
        name, Finder(table), place, title, evidence(entry), partial, is_optional, editions, scales, wide, unread
    )


def _one_row(node: Node) -> Grid:
    assert isinstance(node, Mapping)
    row = Row(node.place.source, node.place.line, {column: node.text(column) for column in node.entries})
    return Grid(row, {}, (row,), ".")


def _with_labels(grid: Grid, choices_of: ChoicesOf) -> Grid:
    """A table may spell a choice in any way that a case may."""
    rows = grid.rows
    for name in grid.header.cells:
        if choices := choices_of(name):
            labels = {cell: match_choice(cell, choices) or cell for cell in {row.cells[name] for row in rows}}
            rows = tuple(replace(row, cells=row.cells | {name: labels[row.cells[name]]}) for row in rows)
    return replace(grid, rows=rows)


def _require_known_keys(change: Grid, keys: tuple[Key, ...], base: Grid, choices_of: ChoicesOf) -> None:
    """A misspelt key would add a row that nothing reads, and leave the old one in force."""
    for name in (key.name for key in keys if key.match == "exact" and choices_of(key.name)):
        choices = choices_of(name)
        known = {*choices, *(row.cells.get(name, "") for row in base.rows)}
        strange = [row for row in change.rows if name in row.cells and row.cells[name] not in known]
        for row in strange:
            if isinstance(choices, GrowingChoices) and not any(_is_slip(row.cells[name], old) for old in known):
                continue
            hint = f"{suggest(row.cells[name], sorted(known))} A new one goes under the `choices` of `{name}` too."
            raise Error(f"{quoted(row.cells[name])} is not a choice of `{name}`", row.place(name), hint.strip())


def _is_slip(new: str, old: str) -> bool:
    """One wrong letter in a word. Designations such as `VL10` and `VL11` differ so by design."""
    is_alike = new.isalpha() and len(new) == len(old) > 3
    return is_alike and sum(first != second for first, second in zip(new, old, strict=True)) == 1


def _key(name: str, stated: Mapping, along: tree.Node | None) -> Key:
    entry = stated.mapping(name)
    match = stated.text(name) or entry.text("match")
    if along and match != "linear":
        raise Error("`along` belongs to a linear key", along.place)
    if "clamp" in entry and match in ("exact", "band"):
        raise Error(f"`clamp` cannot go with a key that is matched as `{match}`", entry.keys["clamp"])
    return Key(name, match, read_scale(along, name) if along else None, entry.text("clamp"))
