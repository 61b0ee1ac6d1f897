"""Refusing a value that is outside its range, its choices or its conditions of validity."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable

import numpy as np

from normcalc.evaluation.formulas import evaluate
from normcalc.evaluation.state.scope import Scope
from normcalc.evaluation.state.traces import Step
from normcalc.evaluation.values import (
    ERROR,
    NONE,
    Array,
    Fault,
    Faults,
    Mask,
    Value,
    compared,
    distinct,
    faulty,
    merged,
    only_in,
    truth,
)
from normcalc.expressions import tree
from normcalc.expressions.printing import to_text
from normcalc.expressions.tree import Node
from normcalc.packs.model import Condition, Item
from normcalc.tables.finder import TOLERANCE
from normcalc.tables.table import Band
from normcalc.text.words import Words
from normcalc.units.kinds import code_of
from normcalc.units.unit import Unit


def validated(item: Item, value: Value, scope: Scope) -> Value:
    if item.is_check:
        return value
    faults = merged(value.faults, _out_of_range(item, value, scope, ""))
    for condition in item.requires:
        if broken := _broken(item, condition, Value(value.data, faults), scope):
            # The pack's own reason says more than the root or the division that fails for the same cause.
            spared = ~faulty(broken)
            own = {key: fault for key, fault in faults.items() if fault.subject == item.name and fault.kind == ERROR}
            faults = merged(broken, {key: faults[key] for key in faults if key not in own} | only_in(own, spared))
    return value if faults is value.faults else Value(value.data, faults, value.weakness)


def range_text(band: Band, unit: Unit) -> str:
    low = f"{'at least' if band.includes_low else 'above'} {unit.show(band.low, 10)}"
    high = f"{'at most' if band.includes_high else 'below'} {unit.show(band.high, 10)}"
    return " and ".join(text for text, end in ((low, band.low), (high, band.high)) if math.isfinite(end))


def values_named(formulas: Iterable[Node], scope: Scope) -> dict[Node, Value]:
    """The values, for a message, of those names in the formulas that have been needed."""
    known = scope.frame.values | ({scope.subject: scope.own} if scope.own else {})
    names = (node for formula in formulas for node in tree.walk(formula) if isinstance(node, tree.Name))
    return {
        node: known[node.name] for node in names if node.name in known and not faulty(known[node.name].faults).all()
    }


def _out_of_range(item: Item, value: Value, scope: Scope, position: str) -> Faults:
    data = value.data
    if isinstance(data, tuple):
        faults: Faults = {}
        if _are_valid(item, distinct(data).values(), scope):
            return faults
        for number, each in enumerate(data, 1):
            faults = merged(faults, _out_of_range(item, each, scope, f"{position}item {number}: "))
        return only_in(faults, ~faulty(value.faults))
    if isinstance(data, dict) or data.dtype == bool:
        return {}
    tests: list[tuple[Mask, str]] = []
    least, most = (data.item(),) * 2 if len(data) == 1 else (data.min(), data.max())
    if not math.isfinite(most - least):
        tests.append((~np.isfinite(data), "is not a finite number"))
    if item.bounds and not item.bounds.low < least <= most < item.bounds.high:
        tests.append((~within(item.bounds, data), f"is out of range: it must be {range_text(item.bounds, item.unit)}"))
    if item.is_integer:
        tests.append((data != np.rint(data), "is not a whole number"))
    if item.choices:
        permitted = [
            code_of(label) if choice.amount is None else choice.amount for label, choice in item.choices.items()
        ]
        if len(data) > 1 or data[0] not in permitted:
            tests.append(
                (~_among(data, permitted), f"is not one of {', '.join(item.choices)} {item.unit.text}".strip())
            )
    faults = {}
    for rows, problem in ((rows, problem) for rows, problem in tests if rows.any()):
        is_named = _among(data, (named.amount or 0.0 for named in item.named.values()))
        if (rows := rows & ~(faulty(value.faults) | faulty(faults) | is_named)).any():
            faults[item.name, problem] = Fault(
                ERROR, item.name, rows, _describer(position, item, value, problem, scope)
            )
    return faults


def _are_valid(item: Item, items: Iterable[Value], scope: Scope) -> bool:
    """Tests all the items of a list at once. Only where this fails are they gone through, to name the one."""
    present = [each.data for each in items if not (each.faults and faulty(each.faults).all())]
    if not all(isinstance(data, np.ndarray) for data in present):
        return False
    return not present or not _out_of_range(item, Value(np.concatenate(present)), scope, "")


def _describer(position: str, item: Item, value: Value, problem: str, scope: Scope) -> Callable[[int], Words]:
    return lambda row: Words(f"{position}{scope.frame.show(item.name, value, row)} {problem}")


def within(band: Band, data: Array) -> Mask:
    """An open end has no tolerance: a row between the ends must fare the same whether it is tested or not."""
    above = compared(">=", data, np.array([band.low]), TOLERANCE) if band.includes_low else data > band.low
    below = compared("<=", data, np.array([band.high]), TOLERANCE) if band.includes_high else data < band.high
    return above & below


def _among(data: Array, permitted: Iterable[float]) -> Mask:
    rows = NONE
    for amount in permitted:
        rows = rows | compared("==", data, np.array([amount]), TOLERANCE)
    return rows


def _broken(item: Item, condition: Condition, value: Value, outer: Scope) -> Faults:
    """A condition that needs a value which the case does not have cannot be tested; the record says so."""
    scope = Scope(outer.frame, item.name, outer.step and Step(), own=value)
    holds = evaluate(condition.test, scope)
    if outer.step and scope.step:
        if holds.faults and not value.faults:
            outer.step.untested.append(condition.test)
        elif not holds.faults:
            outer.step.tested_with |= scope.step.reads
    if not holds.faults and truth(holds).all():
        return {}
    rows = ~truth(holds) & ~faulty(holds.faults)
    if value.faults:
        rows = rows & (faulty(value.faults, ERROR) | ~faulty(value.faults))
    errors = holds.faults and only_in(
        {key: f for key, f in holds.faults.items() if f.kind == ERROR}, ~faulty(value.faults)
    )
    if not rows.any():
        return errors
    named = values_named([condition.test], scope)

    def describe(row: int) -> Words:
        message, where = str(condition.message).rstrip("."), scope.listed(named, row)
        # A condition that asks what the case gives is the pack's own logic, which says nothing to an engineer.
        if message and any(isinstance(node, tree.Given) for node in tree.walk(condition.test)):
            return Words(f"{message}; here {where}" if where else message)
        rule = f"`{to_text(condition.test)}` does not hold" + (f", with {where}" if where else "")
        return Words(f"{message}: {rule}" if message else rule)

    return merged(
        {(item.name, id(condition)): Fault(ERROR, item.name, rows, describe, lambda: condition.test.place)}, errors
    )
