"""The value of an entry with `each`, put together from its rows."""

from __future__ import annotations

from functools import partial

import numpy as np

from normcalc.evaluation.checks import BROKEN, LEFT_OUT, PASSED, UNASSESSED, state_of
from normcalc.evaluation.rows.frames import RowFrames, rows_of
from normcalc.evaluation.rows.row_items import unequal_rows
from normcalc.evaluation.state.frame import Frame
from normcalc.evaluation.state.traces import Step
from normcalc.evaluation.values import (
    ABSENT,
    ALL,
    MISSING,
    NAN,
    SKIPPED,
    Fault,
    Faults,
    Value,
    faulty,
    list_of,
    merged,
    only_in,
    resting_on,
)
from normcalc.expressions import tree
from normcalc.packs.model import Item, Model
from normcalc.text.words import Words


def gathered(frame: Frame, item: Item, step: Step | None) -> Value:
    rows, key = rows_of(frame, item.family), item.key + tree.THIS_ROW
    if step is not None:
        # Last of all, since a root traces its equation only afterwards.
        frame.shared.afterwards.insert(0, partial(_merge_steps, rows, item, step))
    if rows.is_lacking:
        return _without_rows(rows, key)
    whole = resting_on(NAN, [rows.whole, *(length_fault(frame, name, rows) for name in item.each[1:])])
    if faulty(whole.faults).all():
        return whole
    value = _verdict(rows, item) if item.is_check else _listed(rows, key)
    return resting_on(value.data, (whole, value))


def length_fault(frame: Frame, name: str, rows: RowFrames, listed: Value | None = None) -> Value:
    listed = listed or (frame.value(name) if name in frame.program.model.items else Value(NAN))
    is_unequal = isinstance(listed.data, tuple) and len(listed.data) != rows.count and not rows.is_lacking
    return unequal_rows(name, listed, rows) if is_unequal else Value(NAN)


def _without_rows(rows: RowFrames, key: str) -> Value:
    """A check can be left out even so, as by `applies_if: given(layers)`."""
    faults = rows.single(0).value(key).faults
    left_out = {name: fault for name, fault in faults.items() if fault.kind == SKIPPED}
    missing = {name: fault for name, fault in faults.items() if fault.kind == MISSING}
    lacking = merged(rows.whole.faults, only_in(missing, faulty(rows.whole.faults, MISSING)))
    return Value(NAN, merged(left_out, only_in(lacking, ~faulty(left_out))))


def _listed(rows: RowFrames, key: str) -> Value:
    items = rows.values(key)
    model = rows.outer.program.model
    # What every row lacks for one and the same reason makes the list absent, as it would in any formula.
    common: Faults = {}
    for name, fault in items[0].faults.items() if items else ():
        is_alike = _is_alike_in_rows(model, fault.subject)
        if fault.kind == ABSENT and is_alike and all(name in item.faults for item in items):
            lacks = np.logical_and.reduce(np.broadcast_arrays(*(item.faults[name].rows for item in items)))
            common |= only_in({name: fault}, lacks)
    return list_of(items, Value(NAN, common))


def _is_alike_in_rows(model: Model, name: str) -> bool:
    """A single value; or an entry with `each` whose `applies_if` reads no row."""
    if name not in model.kinds:
        return False
    item = model.items[name]
    if not (item.each and item.applies_if):
        return not model.kinds[name].rank
    read = (node.name for node in tree.walk(item.applies_if.test) if isinstance(node, tree.Name))
    return not any(map(tree.is_by_row, read))


def _verdict(rows: RowFrames, check: Item) -> Value:
    """Broken if a row is; else not assessed if a row is; left out if all are."""
    if not rows.count:
        reason = Words(f"`{rows.family}` has no rows", f"`{rows.family}` не має рядків")
        return Value(NAN, {(SKIPPED, check.key): Fault(SKIPPED, check.name, ALL, lambda row: reason)})
    key = check.key + tree.THIS_ROW
    states = rows.matrix(lambda frame: state_of(frame.value(key)))
    worst = np.where(states == LEFT_OUT, PASSED, states).max(axis=0)
    kept = {ABSENT: worst == UNASSESSED, SKIPPED: (states == LEFT_OUT).all(axis=0)}
    faults: Faults = {}
    for name, fault in rows.faults(key).items():
        faults |= only_in({name: fault}, kept.get(fault.kind, ALL))
    weakness = rows.matrix(lambda frame: np.atleast_1d(frame.value(key).weakness)).max(axis=0)
    return Value(worst != BROKEN, faults, int(weakness[0]) if len(weakness) == 1 else weakness.astype(np.int8))


def _merge_steps(rows: RowFrames, item: Item, step: Step) -> None:
    frame, key = rows.outer, item.key + tree.THIS_ROW
    step.reads |= {name: None for name in item.each if name in frame.program.model.items}

    def step_in(inner: Frame) -> Step:
        inner.value(key)
        return (inner.steps or {})[key]

    for part in [step_in(rows.single(0))] if rows.is_lacking else rows.over(step_in):
        step.rules |= part.rules
        step.reads |= dict.fromkeys(map(tree.whole_name, part.reads))
        step.tested_with |= dict.fromkeys(map(tree.whole_name, part.tested_with))
        step.functions |= part.functions
        step.branches |= part.branches
        step.found += part.found
        step.scenarios += part.scenarios
        step.untested += [test for test in part.untested if test not in step.untested]
    step.reads.pop(item.key, None)
    step.tested_with.pop(item.key, None)
    for name in (*step.reads, *step.tested_with):
        _complete(frame.owner(name), name)


def _complete(frame: Frame, name: str) -> None:
    """A list that was read only by row is finished for the record. A fault in a row that nothing read is no error."""
    if name not in frame.values:
        value = frame.value(name)
        if frame.program.model.items[name].each and isinstance(value.data, tuple):
            frame.values[name] = Value(
                value.data, {k: f for k, f in value.faults.items() if not f.refuses}, value.weakness
            )
