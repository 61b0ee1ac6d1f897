"""What a verdict lacks or takes for granted: the inputs that would settle it, and the defaults that it rests on."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from normcalc.evaluation.state.frame import Frame
from normcalc.expressions import tree
from normcalc.packs.model import Item, check_key
from normcalc.record.record import Record


def deciding_checks_left_out(record: Record) -> list[Item]:
    checks = [record.run.model.items[check_key(name)] for name in record.data["left_out"]]
    return [check for check in checks if check.severity == "fail"]


def settling_inputs(record: Record) -> list[str]:
    """For a verdict that is not assessed, the names for want of which it is."""
    data, frame = record.data, record.run.frame
    if data["verdict"] != "not_assessed":
        return []
    unassessed = [
        check_key(name)
        for name, entry in data["checks"].items()
        if (entry["verdict"], entry["severity"]) == ("not_assessed", "fail")
    ]
    keys = unassessed or [check.key for check in deciding_checks_left_out(record)]
    seen: set[str] = set()
    wanted = [name for key in keys for name in _wanted_by(key, frame, seen)]
    return list(dict.fromkeys(record.run.model.synonyms.get(name, name) for name in wanted))


def _wanted_by(key: str, frame: Frame, seen: set[str]) -> Iterator[str]:
    """What would give a value to an item that has none."""
    if key in seen or key not in frame.values:
        return
    seen.add(key)
    items = frame.program.model.items
    for fault in frame.values[key].faults.values():
        subject = tree.whole_name(fault.subject)
        origin = items[key] if subject == items[key].name else items.get(subject)
        if fault.instead:
            yield tree.whole_name(fault.instead)
        elif origin and _is_switched_off(origin, frame):
            yield origin.name
        elif origin and origin.applies_if:
            yield from _asked_for(origin.applies_if.test, frame, seen)


def _is_switched_off(item: Item, frame: Frame) -> bool:
    """A quantity whose formula only yes-or-no inputs turn on is otherwise the user's to give."""
    if item.is_check or not item.applies_if:
        return False
    parts = [node for node in tree.walk(item.applies_if.test) if not isinstance(node, tree.Logic)]
    items = frame.program.model.items
    return all(isinstance(node, tree.Name) and items[node.name].role == "input" for node in parts)


def _asked_for(test: tree.Node, frame: Frame, seen: set[str]) -> Iterator[str]:
    """What a condition that does not hold would like to be given."""
    if isinstance(test, tree.Given) and not frame.is_given(tree.whole_name(test.name)):
        yield tree.whole_name(test.name)
    elif isinstance(test, tree.Present):
        for node in tree.walk(test.operand):
            yield from _wanted_by(tree.whole_name(node.name), frame, seen) if isinstance(node, tree.Name) else ()
    elif isinstance(test, tree.Logic) and test.operator != "not":
        for operand in test.operands:
            yield from _asked_for(operand, frame, seen)
    elif isinstance(test, tree.Name):
        for rule in frame.program.model.items[test.name].rules:
            yield from _asked_for(rule.formula, frame, seen)


def defaults_used(record: Record) -> dict[str, Any]:
    """The value of each, as a record has it. That of a table's column is named if any row has it."""
    items, used = record.run.model.items, {}
    for name, entry in record.data["values"].items():
        item = items[name]
        if entry["origin"] == "default":
            used[name] = entry["value"]
        elif entry["origin"] == "field" and item.default is not None:
            default = item.unit.as_typed(item.default) if isinstance(item.default, float) else item.default
            if default in (entry["value"] or ()):
                used[name] = default
    return used
