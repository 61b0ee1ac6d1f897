"""The `tables` of a pack, with the rows that its editions change."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from normcalc.expressions import tree
from normcalc.expressions.constants import OPERATORS, constant
from normcalc.expressions.functions import FUNCTIONS
from normcalc.expressions.parser import parse
from normcalc.packs.catalogue import Catalogue
from normcalc.packs.editions import Document
from normcalc.packs.entries import evidence, flag, needed, said
from normcalc.packs.model import Model, PackTable
from normcalc.tables.amending import Part, with_rows, without_rows
from normcalc.tables.finder import Finder
from normcalc.tables.grid import Grid, Row, read_grid
from normcalc.tables.table import Floats, Key, build_table
from normcalc.text.errors import Error, located
from normcalc.text.places import Place
from normcalc.text.yaml_nodes import Mapping, Node, Scalar


def read_table(
    name: str, entry: Mapping, place: Place, document: Document, catalogue: Catalogue, model: Model
) -> PackTable:
    stated = entry.mapping("keys")
    scales = {key: parse(along) for key in stated.entries if (along := stated.mapping(key).scalar("along"))}
    keys = tuple(_key(key, stated, scales.get(key)) for key in stated.entries)

    def grid_of(file: Scalar) -> Grid:
        with located(file.place):
            source = catalogue.library(file.place.source).read("tables", file.text)
        model.files[source.library, source.path] = source
        return read_grid(source, list(stated.entries))

    file = needed(entry, "file", name, place)
    parts = [Part(grid_of(file), evidence(entry), document.edition_of(file))]
    for change in document.row_changes.get(name, []) if "rows" not in entry and "remove_rows" not in entry else [entry]:
        for removed in change.items("remove_rows"):
            parts = without_rows(parts, _row(removed))
        for rows in change.items("rows"):
            grid = grid_of(rows) if isinstance(rows, Scalar) else Grid(_row(rows), {}, (_row(rows),), ".")
            parts = with_rows(parts, Part(grid, evidence(change), document.edition_of(rows)), keys, flag(entry, "many"))
    if not any(part.grid.rows for part in parts):
        raise Error(f"no row of `{name}` is left", place)
    table = build_table([(part.grid, part.evidence) for part in parts], keys, flag(entry, "many"))
    editions = tuple(part.edition for part in parts for _ in part.grid.rows)
    title, partial = said(entry, "title"), said(entry, "partial")
    return PackTable(
        name, Finder(table), place, title, evidence(entry), partial, flag(entry, "optional"), editions, scales
    )


def _row(node: Node) -> Row:
    assert isinstance(node, Mapping)
    return Row(node.place.source, node.place.line, {column: node.text(column) for column in node.entries})


def _key(name: str, stated: Mapping, along: tree.Node | None) -> Key:
    match = stated.text(name) or stated.mapping(name).text("match")
    if along and match != "linear":
        raise Error("`along` belongs to a linear key", along.place)
    return Key(name, match, _scale(along, name) if along else None)


def _scale(node: tree.Node, key: str) -> Callable[[Floats], Floats]:
    """Plain arithmetic on the key. It runs in SI: a change of unit only stretches or shifts the axis."""
    if node == tree.Name(key):
        return lambda values: values
    if (value := constant(node)) is not None:
        return lambda values: np.full(len(values), value)
    parts = [_scale(child, key) for child in tree.children(node)]
    if isinstance(node, tree.Binary) and node.operator in ("*", "/", "**"):
        return lambda values: OPERATORS[node.operator](parts[0](values), parts[1](values))
    if isinstance(node, tree.Call) and node.function in ("sqrt", "log", "ln", "log10") and len(parts) == 1:
        return lambda values: FUNCTIONS[node.function].numeric(parts[0](values))
    raise Error(f"`along` may be a power, root or logarithm of `{key}`", node.place)
