"""Sums and extremes of a list, for each different key: `max_by(values, keys)`."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce

import numpy as np

from normcalc.evaluation.arithmetic import unequal_lists
from normcalc.evaluation.lists.list_functions import same_in_all_rows
from normcalc.evaluation.state.scope import Scope
from normcalc.evaluation.values import NAN, Array, Value, faulty, list_of, resting_on
from normcalc.expressions import tree

# Items this close tie, as the rows of a check do.
_TIE = 1e-6
_PAIRWISE = {"sum": np.add, "min": np.minimum, "max": np.maximum}


def by_key(node: tree.Call, arguments: Sequence[Value], scope: Scope) -> Value:
    whole = resting_on(NAN, arguments)
    if faulty(whole.faults).all():
        return whole
    items, keys = arguments[0].data, arguments[1].data
    if len(items) != len(keys):
        return unequal_lists(node, {len(items), len(keys)}, whole, scope)
    whole = resting_on(NAN, [whole, *keys])
    live = ~faulty(whole.faults)
    if not live.any():
        return whole
    groups: dict[float, list[int]] = {}
    for position, key in enumerate(keys):
        groups.setdefault(key.data.item() if len(key.data) == 1 else same_in_all_rows(key, live), []).append(position)
    function = node.function.removesuffix("_by")
    return list_of((_of_group(function, items, positions) for positions in groups.values()), whole)


def _of_group(function: str, items: Sequence[Value], positions: list[int]) -> Value:
    group = [items[position] for position in positions]
    found: Array = reduce(_PAIRWISE[function.removeprefix("arg")], [item.data for item in group])
    if not function.startswith("arg"):
        return resting_on(found, group)
    first = np.full(1, float(positions[-1]))
    for position in reversed(positions[:-1]):
        first = np.where(abs(items[position].data - found) <= _TIE * abs(found), position, first)
    return resting_on(first, group)
