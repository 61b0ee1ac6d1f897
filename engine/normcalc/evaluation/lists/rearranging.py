"""Lists made from a list: slices, running sums, and other orders."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate

import numpy as np

from normcalc.evaluation.arithmetic import unequal_lists
from normcalc.evaluation.lists.list_functions import picked, refused, same_in_all_rows
from normcalc.evaluation.state.scope import Scope
from normcalc.evaluation.values import ALL, NAN, Value, faulty, list_of, resting_on
from normcalc.expressions import tree
from normcalc.expressions.printing import to_text
from normcalc.text.errors import quoted
from normcalc.text.numbers import brief

REARRANGING = ("cumsum", "reverse", "sort")


def rearranged(node: tree.Call, arguments: Sequence[Value], scope: Scope) -> Value:
    whole = resting_on(NAN, arguments)
    if faulty(whole.faults).all():
        return whole
    items, keys = arguments[0].data, arguments[-1].data
    if node.function == "reverse":
        return list_of(items[::-1], whole)
    if node.function == "cumsum":
        return list_of(accumulate(items, lambda total, item: resting_on(total.data + item.data, (total, item))), whole)
    if len(keys) != len(items):
        return unequal_lists(node, {len(keys), len(items)}, whole, scope)
    if not items:
        return list_of((), whole)
    order = np.argsort(np.stack(np.broadcast_arrays(*(key.data for key in keys))), axis=0, kind="stable")
    return list_of((picked(items, positions) for positions in order), whole, *keys)


def sliced(node: tree.Slice, sequence: Value, start: Value | None, stop: Value | None, scope: Scope) -> Value:
    whole = resting_on(NAN, filter(None, (sequence, start, stop)))
    live = ~faulty(whole.faults)
    if not live.any():
        return whole
    items = sequence.data
    ends = [None if end is None else same_in_all_rows(end, live) for end in (start, stop)]
    for end in ends:
        if end is not None and not (abs(end) < len(items) + 0.5 and abs(end - round(end)) < 1e-9):
            message = f"{quoted(to_text(node.sequence))} has {len(items)} items, so a slice cannot end at {brief(end)}"
            return refused(node, whole, ALL, message, scope)
    return list_of(items[slice(*(None if end is None else round(end) for end in ends))], whole)
