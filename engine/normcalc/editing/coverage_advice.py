"""Advice on where a pack could refuse an ordinary case, or pass one without saying what it left out."""

from __future__ import annotations

from collections.abc import Iterator

from normcalc.evaluation.validity import range_text
from normcalc.expressions import tree
from normcalc.packs.model import Item, Model, PackTable
from normcalc.packs.proving.graph import names_read, nodes_reached, reach
from normcalc.tables.finder import TOLERANCE
from normcalc.tables.table import Band, Key
from normcalc.text.errors import Error
from normcalc.text.yaml_reading.yaml_nodes import Mapping
from normcalc.units.dimension import PURE


def coverage_advice(model: Model, root: Mapping, own: list[Item]) -> Iterator[Error]:
    for item in own:
        yield from _short_tables(model, item)
        yield from _unbounded_empirical(model, item)
        if item.role == "check" and item.severity == "fail":
            yield from _vanishing(model, item)
    is_stated = model.not_checked or "not_checked" in root.entries or "amends" in root
    if not model.is_calculation and not is_stated:
        hint = "List what a real design needs besides, or write `not_checked: []` if there is nothing."
        yield Error(
            "the pack has deciding checks, and no `not_checked`", root.keys.get("checks") or root.keys["id"], hint
        )


def _short_tables(model: Model, item: Item) -> Iterator[Error]:
    nodes = nodes_reached(model, item.formulas())
    conditions = [node.condition for node in nodes if isinstance(node, tree.Branch)]
    conditions += [rule.when for rule in item.rules if rule.when]
    conditions += [condition.test for condition in (item.applies_if, *item.requires) if condition]
    # A condition on the key may keep it within the table.
    guarded = names_read(model, conditions)
    for lookup in (node for node in nodes if isinstance(node, tree.Lookup) and not node.optional):
        entry = model.tables[lookup.table]
        for key, value in zip(entry.table.keys, lookup.keys, strict=True):
            source = model.items[tree.whole_name(value.name)] if isinstance(value, tree.Name) else None
            if not source or not source.bounds or source.choices or source.name in guarded or entry.partial:
                continue
            covered = _covered(entry, key)
            if source.role in ("input", "field") and covered and _stops_short(covered, source.bounds):
                message = (
                    f"the table `{entry.name}` stops short of the range of `{source.name}`: it takes a value that is "
                    f"{range_text(covered, source.unit)}, and the input may be {range_text(source.bounds, source.unit)}"
                )
                yield Error(message, lookup.place, "Narrow the range, `clamp` the key, or say why under `partial`.")


def _covered(entry: PackTable, key: Key) -> Band | None:
    column, endless = entry.table.columns[key.name], float("inf")
    if key.match == "exact":
        return None
    if column.bands:
        low = min(column.bands, key=lambda band: (band.low, not band.includes_low))
        high = max(column.bands, key=lambda band: (band.high, band.includes_high))
        return Band(low.low, high.high, low.includes_low, high.includes_high)
    least = -endless if key.holds_at("low") or key.match == "next_larger" else column.values.min()
    most = endless if key.holds_at("high") or key.match == "next_smaller" else column.values.max()
    return Band(least, most)


def _stops_short(covered: Band, needed: Band) -> bool:
    def beyond(end: float, limit: float, is_needed: bool, is_covered: bool) -> bool:
        if end == limit or abs(end - limit) <= TOLERANCE * min(abs(end), abs(limit)):
            return is_needed and not is_covered and abs(end) != float("inf")
        return end > limit

    return beyond(needed.high, covered.high, needed.includes_high, covered.includes_high) or beyond(
        -needed.low, -covered.low, needed.includes_low, covered.includes_low
    )


def _unbounded_empirical(model: Model, item: Item) -> Iterator[Error]:
    """An empirical formula was fitted over some range, and gives a number just as readily outside it."""

    def is_bounded(entry: Item) -> bool:
        return bool(entry.bounds or entry.choices or entry.requires)

    for rule in (rule for rule in item.rules if rule.is_empirical):
        hint = "Give it the `range` over which the formula holds."
        if item.unit.dimension == PURE and not is_bounded(item):
            yield Error(f"the empirical factor `{item.name}` has no range", item.place, hint)
        fitted = [node for node in tree.walk(rule.formula) if isinstance(node, tree.Name) and node.stripped]
        for name in sorted(names_read(model, fitted)):
            source = model.items[name]
            if source.role == "input" and not is_bounded(source) and not item.requires:
                yield Error(
                    f"`{name}` goes into the empirical formula of `{item.name}`, and has no range", source.place, hint
                )


def _vanishing(model: Model, check: Item) -> Iterator[Error]:
    nodes = nodes_reached(model, [check.applies_if.test] if check.applies_if else [])
    asked = names_read(model, [node for node in nodes if isinstance(node, tree.Given | tree.Present)], with_given=True)
    optional = {name for name in reach(model.reads, asked) if model.items[name].is_optional}
    told = names_read(model, [note.when for note in model.not_checked if note.when], with_given=True)
    if optional and optional.isdisjoint(reach(model.reads, told)):
        name = min(optional & asked or optional)
        hint = (
            "Without that `applies_if` it is not assessed instead. If the input is the demand itself, "
            f"list the check under `not_checked` with `when: not given({name})`."
        )
        yield Error(
            f"the deciding check `{check.name}` is left out when the optional `{name}` is missing", check.place, hint
        )
