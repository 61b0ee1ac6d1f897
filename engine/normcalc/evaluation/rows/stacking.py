"""Between the items of one case's list, and one value that has a row for each item."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from normcalc.evaluation.values import ALL, Fault, Faults, Split, Value
from normcalc.text.words import Words


def stacked(items: Sequence[Value]) -> Value:
    lengths = np.array([len(item.data) if isinstance(item.data, tuple) else -1 for item in items])
    if (lengths != lengths[0]).any():
        raise Split(lengths)
    if lengths[0] < 0:
        data: object = np.concatenate([item.data for item in items])
    else:
        data = tuple(map(stacked, zip(*(item.data for item in items), strict=True)))
    found: dict[Hashable, dict[int, Fault]] = {}
    for row, item in enumerate(items):
        for key, fault in item.faults.items():
            found.setdefault(key, {})[row] = fault
    levels = [item.weakness if type(item.weakness) is int else int(np.max(item.weakness)) for item in items]
    weakness = levels[0] if min(levels) == max(levels) else np.array(levels, np.int8)
    return Value(data, {key: _over_rows(by_row, len(items)) for key, by_row in found.items()}, weakness)


def _over_rows(by_row: dict[int, Fault], count: int) -> Fault:
    rows = np.zeros(count, bool)
    rows[list(by_row)] = True
    return replace(next(iter(by_row.values())), rows=rows, describe=lambda row: by_row[row].describe(0))


def unstacked(value: Value, count: int) -> list[Value]:
    if isinstance(value.data, tuple):
        columns = [unstacked(item, count) for item in value.data]
        data: list[object] = [tuple(column[row] for column in columns) for row in range(count)]
    else:
        data = list(np.broadcast_to(value.data, count)[:, None])
    return list(map(Value, data, _faults_by_row(value.faults, count), np.broadcast_to(value.weakness, count).tolist()))


def _faults_by_row(faults: Faults, count: int) -> list[Faults]:
    """Rows that are absent for the same reasons share them. Half of a long list may be."""
    by_row: list[Faults] = [{}] * count
    for key, fault in faults.items():
        shared: dict[Hashable, tuple[Faults, Faults]] = {}
        for row in np.flatnonzero(np.broadcast_to(fault.rows, count)).tolist():
            before = by_row[row]
            reasons = (id(before), row if fault.refuses else fault.describe(row))
            if reasons not in shared:
                own = replace(fault, rows=ALL, describe=partial(_in_row, fault, row))
                # `before` is kept, so that its id cannot pass to another.
                shared[reasons] = (before, before | {key: own})
            by_row[row] = shared[reasons][1]
    return by_row


def _in_row(fault: Fault, row: int, _case: int) -> Words:
    return fault.describe(row)
