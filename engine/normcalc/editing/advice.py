"""Warnings: what does not stop a pack from running, but should be mended before it is published."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from normcalc.editing.coverage_advice import coverage_advice
from normcalc.editing.examples import Example
from normcalc.expressions import tree
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item, Model, PackTable
from normcalc.packs.proving.graph import names_read, nodes_reached
from normcalc.packs.proving.inference import Inference, fits
from normcalc.text.errors import AlreadyReported, Error, quoted, suggest
from normcalc.text.words import LANGUAGES
from normcalc.text.yaml_reading import yaml_nodes
from normcalc.text.yaml_reading.yaml_nodes import Mapping, Scalar, Sequence
from normcalc.units.kinds import kind_of

_WORDED = (
    "title",
    "field",
    "description",
    "help",
    "message",
    "text",
    "remedy",
    "note",
    "partial",
    "source",
    "sources",
    "not_checked",
)
_NAMED_ENTRIES = (
    "inputs",
    "quantities",
    "checks",
    "tables",
    "functions",
    "choices",
    "columns",
    "named",
    "notes",
    "figures",
    "listings",
)


def advice_on(model: Model, root: Mapping, examples: list[Example], is_whole: bool) -> Iterator[Error]:
    """Only on what the pack's own file says. What is unused can be told only if all of it was read."""
    own = [
        item
        for item in model.items.values()
        if item.place.source == model.source and item.role not in ("field", "alias")
    ]
    if not model.title:
        yield Error("the pack has no title", root.keys.get("id"))
    if not model.examples:
        yield Error("the pack has no examples", root.keys.get("id"))
    for key in ("status", "source"):
        if key in root and "amends" not in root:
            hint = "It serves an edition. State it on each formula and table."
            yield Error(f"the pack's own `{key}` has no effect", root.keys[key], hint)
    for item in own:
        yield from _undocumented(item, model)
    for name, function in model.functions.items():
        if function.place.source == model.source and not function.evidence.source:
            yield Error(f"the function `{name}` has no source", function.place)
    for name, table in model.tables.items():
        if table.place.source == model.source and not all(evidence.source for evidence in table.table.evidence):
            yield Error(f"the table `{name}` has rows with no source", table.place)
    yield from _unreachable_rows(model)
    if _has_both_languages(root):
        yield from _untranslated(root, "", is_entry=False)
    if is_whole:
        yield from _unused(model, own, examples, set(_choice_tables(root)))
        yield from coverage_advice(model, root, own)


def _unreachable_rows(model: Model) -> Iterator[Error]:
    """The rows of another library are not the editor's to mend."""
    for name, entry in model.tables.items():
        for key in entry.table.keys:
            choices = model.items[key.name].choices if key.name in model.items else {}
            if "." in name or not choices or entry.table.columns[key.name].kind.family != "choice":
                continue
            for row in entry.table.rows:
                cell, place = row.cells[key.name], row.place(key.name)
                if cell not in choices and place.source.library == model.source.library:
                    message = f"{quoted(cell)} is not a choice of `{key.name}`, so this row is never read"
                    yield Error(message, place, suggest(cell, choices))


def _undocumented(item: Item, model: Model) -> Iterator[Error]:
    if not item.title:
        yield Error(f"`{item.name}` has no title", item.place)
    if any(rule.evidence.status and not rule.evidence.source for rule in item.rules):
        yield Error(f"`{item.name}` has no source", item.place)
    for rule in item.rules:
        if rule.is_empirical and _holds_in_any_units(rule.formula, item, model):
            yield Error(f"`{item.name}` does not need `empirical`: its units agree as they are", rule.formula.place)


def _holds_in_any_units(formula: Node, item: Item, model: Model) -> bool:
    def with_units(node: Node) -> Node:
        return replace(node, stripped=None) if isinstance(node, tree.Name) else tree.with_children(node, with_units)

    try:
        kind = Inference(model).kind(with_units(formula))
    except (Error, AlreadyReported):
        return False
    # Per cent and degrees have no dimension, yet a formula in them is not the same in plain numbers.
    units = [
        item.unit,
        *(node.stripped for node in tree.walk(formula) if isinstance(node, tree.Name) and node.stripped),
    ]
    return fits(kind.single, kind_of(item.unit)) and not any(
        unit.factor != 1 and not any(unit.dimension.exponents) for unit in units
    )


def _has_both_languages(node: yaml_nodes.Node) -> bool:
    if isinstance(node, Mapping):
        return set(node.entries) == set(LANGUAGES) or any(map(_has_both_languages, node.entries.values()))
    return isinstance(node, Sequence) and any(map(_has_both_languages, node.items))


def _untranslated(node: yaml_nodes.Node, key: str, is_entry: bool) -> Iterator[Error]:
    is_worded = key in _WORDED and not is_entry
    if isinstance(node, Sequence):
        for item in node.items:
            yield from _untranslated(item, key, is_entry)
    elif isinstance(node, Scalar):
        # A symbol or the number of a standard is the same in both languages.
        if is_worded and re.search(r"[a-zа-яіїє]{4}", node.text):
            yield Error(f"this {key} has no translation", node.place, "Write it as {en: ..., uk: ...}.")
    elif is_worded and "title" not in node:
        yield from (
            Error(f"this {key} has no translation to `{language}`", node.place)
            for language in LANGUAGES
            if language not in node
        )
    elif is_entry or key not in ("examples", "with", "keys", "empirical", "rows", "remove_rows"):
        for name, child in node.entries.items():
            is_heading = key == "sections" and not is_entry
            yield from _untranslated(child, "title" if is_heading else name, key in _NAMED_ENTRIES and not is_entry)


def _choice_tables(node: yaml_nodes.Node) -> Iterator[str]:
    if isinstance(node, Mapping):
        yield node.text("choices").rpartition(".")[0]
        for child in node.entries.values():
            yield from _choice_tables(child)


def _unused(model: Model, own: list[Item], examples: list[Example], choice_tables: set[str]) -> Iterator[Error]:
    formulas = [node for item in model.items.values() for node in (*item.formulas(), *(c.test for c in item.requires))]
    formulas += [note.when for note in (*model.notes.values(), *model.not_checked) if note.when]
    formulas += model.section_texts.values()
    formulas += [formula for figure in model.figures.values() for formula in figure.formulas()]
    nodes = nodes_reached(model, formulas)
    used = names_read(model, formulas, with_given=True).union(*(item.each for item in model.items.values()))
    used |= {*model.results, *(name for listing in model.listings.values() for name in listing.columns)}
    # A quantity that an example tests is a result in its own right.
    tested = {expectation.name.partition("[")[0] for example in examples for expectation in example.expectations}
    has_purpose = bool(model.results or model.with_role("check"))
    for item in own:
        is_idle = item.role == "input" or (item.role != "check" and has_purpose and item.name not in tested)
        if is_idle and item.name not in used:
            yield Error(f"the {item.role} `{item.name}` is unused", item.place)
    called = {node.function for node in nodes if isinstance(node, tree.Apply)}
    read = {node.table for node in nodes if isinstance(node, tree.Lookup | tree.Column)} | used | choice_tables
    for name, function in model.functions.items():
        if name not in called and function.place.source == model.source:
            yield Error(f"the function `{name}` is unused", function.place)
    for name, table in model.tables.items():
        if table.place.source != model.source:
            continue
        if name not in read:
            yield Error(f"the table `{name}` is unused", table.place)
        else:
            yield from _misleading_columns(model, table, nodes)


def _misleading_columns(model: Model, entry: PackTable, nodes: list[Node]) -> Iterator[Error]:
    """A column that is named like a quantity looks as if it gave that quantity."""
    reading = [node for node in nodes if isinstance(node, tree.Lookup | tree.Column) and node.table == entry.name]
    read = {*(node.column for node in reading), *(key.name for key in entry.table.keys)}
    for name in entry.table.columns:
        if reading and name not in read and name in model.items and model.items[name].role == "quantity":
            message = f"the column `{name}` of the table `{entry.name}` is not read, so it does not give `{name}`"
            yield Error(message, entry.place, f"If it should, write `lookup: {entry.name}` for that quantity.")
