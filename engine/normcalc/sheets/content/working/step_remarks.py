"""What stands under a step: how its table was read, its root found or its procedure run."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from normcalc.expressions import printing, tree
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item, Rule
from normcalc.record.provenance import Spot, step_of
from normcalc.record.substitution import Working
from normcalc.sheets.content.citations import row_number
from normcalc.sheets.content.working.conditions import digits_apart
from normcalc.sheets.document import (
    Rich,
    separated,
)
from normcalc.sheets.maths.notation import (
    EQUALS,
    Sign,
    joined,
    row,
)
from normcalc.sheets.maths.numerals import number, spelled, unit_maths
from normcalc.sheets.maths.symbols import symbol_of
from normcalc.sheets.maths.typesetting import Typesetter

_MOST_MOVES = 6

Entry = Mapping[str, Any]


def step_remarks(item: Item, entry: Entry, rule: Rule, working: Working, setter: Typesetter) -> Iterator[Rich]:
    if rule.is_empirical:
        yield empirical_remark(item, rule, setter)
    is_single = not isinstance(entry["value"], list)
    if isinstance(working.formula, tree.Lookup) and is_single and any(row["weight"] != 1 for row in entry["rows"]):
        yield _interpolation(item, entry, working.formula, setter)
    if solver := entry.get("solver"):
        yield _search(item, solver, setter)
    if stated := entry.get("procedure"):
        yield method_remark(stated["name"], setter)
        for name, plain in stated["diagnostics"].items():
            part = setter.model.items[f"{item.name}.{name}"]
            if plain is not None and part.name not in setter.shown:
                yield (f"{part.title.say(setter.language) or name}: ", setter.value(part, plain))
    if rule.evidence.note:
        yield setter.rich(rule.evidence.note)


def move_remarks(spot: Spot, setter: Typesetter) -> Iterator[Rich]:
    """Each key that a table did not take as it was, with both values."""
    moves = list(dict.fromkeys((found.table, move) for found in step_of(spot).found for move in found.moves))
    for table, move in moves[:_MOST_MOVES]:
        unit = setter.model.tables[table].table.columns[move.key].unit
        exact = tree.Compare(
            ("!=",), (tree.Number(unit.as_typed(move.asked), unit), tree.Number(unit.as_typed(move.taken), unit))
        )
        asked, taken = map(replace(setter, digits=digits_apart(exact)).set, exact.operands)
        words = setter.say("key held" if move.is_held else "key moved")
        yield (row(symbol_of(move.key), EQUALS, asked), f" {words} ", taken)
    if len(moves) > _MOST_MOVES:
        yield (setter.say("more scenarios", count=len(moves) - _MOST_MOVES),)


def _search(item: Item, solver: Entry, setter: Typesetter) -> Rich:
    low, high = (setter.value(replace(item, digits=None), end) for end in solver["bracket"])
    relative = solver["relative_residual"]
    amount = solver["residual"] if relative is None else 100 * relative
    residual = spelled(f"{amount:.1e}" if amount else "0", setter.language)
    ends = (f"{setter.say('root')} ", low, f" {setter.say('and')} ", high)
    search = setter.say("solver", iterations=solver["iterations"])
    return (*ends, f"; {search} ", residual, "" if relative is None else " %")


def _interpolation(item: Item, entry: Entry, lookup: tree.Lookup, setter: Typesetter) -> Rich:
    table = setter.model.tables[lookup.table]
    column, keys = table.table.columns[lookup.column], [key.name for key in table.finder.linear]
    terms = []
    for stated in entry["rows"]:
        cell = tree.Number(column.unit.as_typed(column.values[row_number(table, stated)]), column.unit)
        weight = number(stated["weight"], setter.language, 5)
        terms.append(row(weight, Sign("·", "product"), setter.set(cell, printing.POWER)))
    axes: list[Rich] = [
        (setter.set(_as_locals(table.scales[key])) if key in table.scales else symbol_of(key),) for key in keys
    ]
    total = row(joined(terms, Sign("+", "sum")), EQUALS, setter.value(item, entry["value"]))
    return (f"{setter.say('interpolated')} ", *separated(axes), ": ", total)


def _as_locals(node: Node) -> Node:
    return tree.Local(node.name) if isinstance(node, tree.Name) else tree.with_children(node, _as_locals)


def method_remark(name: str, setter: Typesetter) -> Rich:
    procedure = setter.model.procedures[name]
    method = (setter.language == "uk" and procedure.method_uk) or procedure.method
    return (f"{method} ({name}, {setter.say('version')} {procedure.version})",)


def empirical_remark(item: Item, rule: Rule, setter: Typesetter) -> Rich:
    units = {
        node.name: node.stripped for node in tree.walk(rule.formula) if isinstance(node, tree.Name) and node.stripped
    }
    stated: list[Rich] = [
        (setter.symbol(name), f" {setter.say('in')} ", unit_maths(unit, setter.language))
        for name, unit in units.items()
        if unit.powers
    ]
    result = (f"; {setter.say('result in')} ", unit_maths(item.unit, setter.language)) if item.unit.powers else ()
    return (f"{setter.say('empirical')} ", *separated(stated), *result)
