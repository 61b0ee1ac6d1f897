"""One row's item of a list, and the faults of a row under the name of their entry."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from normcalc.evaluation.lists.list_functions import picked
from normcalc.evaluation.rows.frames import RowFrames, rows_around
from normcalc.evaluation.state.frame import Frame
from normcalc.evaluation.state.program import POSITION
from normcalc.evaluation.state.scope import Scope
from normcalc.evaluation.values import (
    ALL,
    ERROR,
    NAN,
    Fault,
    Rows,
    Value,
    at_row,
    faulty,
    merged,
    resting_on,
    taken,
)
from normcalc.expressions import tree
from normcalc.packs.model import Item
from normcalc.text.words import Words


def is_written_for_row(frame: Frame, item: Item) -> bool:
    """Whether `z[i]` comes from the entry `z` itself in this frame, rather than from the finished list."""
    whole = frame.program.model.items[tree.whole_name(item.key)]
    return item.key.endswith(tree.THIS_ROW) and whole.family == frame.family


def read_row(frame: Frame, item: Item) -> Value:
    """This row's item of a list, or that of the row before."""
    name, position = tree.whole_name(item.key), frame.value(POSITION).data.astype(np.intp)
    if item.key.endswith(tree.ROW_BEFORE):
        position = np.maximum(position - 1, 0)
        # In the rows' own frames the list is not finished yet.
        if POSITION in frame.given and frame.program.model.items[name].family == frame.family:
            if len(position) > 1:
                return taken(frame.value(name + tree.THIS_ROW), position)
            return rows_around(frame).in_row(name + tree.THIS_ROW, int(position[0]))
    return item_of(frame.value(name), name, position, frame)


def item_of(listed: Value, name: str, position: Rows, frame: Frame) -> Value:
    rows = rows_around(frame)
    if faulty(listed.faults).all():
        return Value(NAN, listed.faults)
    if len(listed.data) != rows.count:
        return rows.whole if rows.is_lacking else unequal_rows(name, listed, rows)
    value = picked(listed.data, position)
    return resting_on(value.data, (listed, value))


def unequal_rows(name: str, listed: Value, rows: RowFrames) -> Value:
    length, family, count = len(listed.data), rows.family, rows.count
    message = Words(f"the lists differ in length: `{name}` has {length} items, and `{family}` has {count} rows")
    fault = Fault(ERROR, name, ALL & ~faulty(listed.faults), lambda row: message)
    return Value(NAN, merged(listed.faults, {(name, family): fault}))


def is_first_row(scope: Scope) -> Value:
    return Value(scope.frame.value(POSITION).data == 0)


def with_row_named(value: Value, item: Item, frame: Frame) -> Value:
    """Users know the entry and its row, not `z[i]`."""
    if not any(item.name in (fault.subject, fault.instead) for fault in value.faults.values()):
        return value
    name, rows, position = tree.whole_name(item.name), rows_around(frame), frame.value(POSITION).data

    def renamed(fault: Fault) -> Fault:
        def describe(case: int) -> Words:
            row, words = int(at_row(position, case)), fault.describe(case)
            label = rows.name(row, case if frame.size == rows.outer.size else 0)
            where = f"{row + 1} ({label})" if label else str(row + 1)
            return Words(f"row {where}: {words.say('en')}", f"рядок {where}: {words.say('uk')}")

        instead = name if fault.instead == item.name else fault.instead
        if fault.subject != item.name:
            return replace(fault, instead=instead)
        return replace(
            fault, subject=name, instead=instead, describe=describe if fault.kind == ERROR else fault.describe
        )

    return Value(value.data, {key: renamed(fault) for key, fault in value.faults.items()}, value.weakness)
