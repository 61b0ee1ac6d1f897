"""Functions of lists, and indexing."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from functools import reduce

import numpy as np

from normcalc.cases.typed_values import MOST_ITEMS
from normcalc.evaluation.arithmetic import item_by_item, unequal_lists
from normcalc.evaluation.rows.stacking import stacked
from normcalc.evaluation.state.scope import Scope
from normcalc.evaluation.values import (
    ALL,
    NAN,
    Array,
    Mask,
    Rows,
    Split,
    Value,
    at_row,
    blended,
    compared,
    faulty,
    list_of,
    merged,
    resting_on,
    taken,
    truth,
    varies,
)
from normcalc.expressions import tree
from normcalc.expressions.printing import to_text
from normcalc.text.errors import quoted
from normcalc.text.numbers import brief

# What a filtered-out item counts as, for the functions that can take a filter which differs from row to row.
NEUTRAL = {"sum": 0.0, "product": 1.0, "min": np.inf, "max": -np.inf, "any": 0.0, "all": 1.0}
_LEAST_ITEMS = {"min": 1, "max": 1, "argmin": 1, "argmax": 1, "mean": 1, "median": 1, "stdev": 2}
_MOST_BLENDED = 8


def apply_list_function(node: tree.Call, arguments: Sequence[Value], scope: Scope) -> Value:
    whole = resting_on(NAN, arguments)
    if whole.faults and faulty(whole.faults).all():
        return whole
    if node.function in ("range", "linspace"):
        return _spaced(node, arguments, whole, scope)
    if node.function == "interp":
        return _interpolated(node, arguments, whole, scope)
    items: tuple[Value, ...] = arguments[0].data
    if node.function == "len":
        return resting_on(np.array([float(len(items))]), arguments)
    if len(items) < (least := _LEAST_ITEMS.get(node.function, 0)):
        message = f"{quoted(to_text(node))} needs at least {least} value{'s' * (least > 1)}, and has {len(items)}"
        return refused(node, whole, ALL, message, scope)
    value = resting_on(_reduced(node.function, items), [whole, *items])
    if node.function != "product":
        return value
    return refused(node, value, ~np.isfinite(value.data), f"{quoted(to_text(node))} is too large", scope)


def refused(node: tree.Node, value: Value, rows: Mask, message: str, scope: Scope) -> Value:
    faults = scope.fault(node, rows & ~faulty(value.faults), lambda row: message)
    return Value(value.data, merged(value.faults, faults), value.weakness)


def _reduced(function: str, items: Sequence[Value]) -> Array:
    # Adding one item after another gives a row the same digits alone as in a batch, which `np.sum` does not.
    arrays = [item.data for item in items]
    if function in ("any", "all"):
        return reduce(
            np.logical_or if function == "any" else np.logical_and,
            map(truth, items),
            ALL if function == "all" else ~ALL,
        )
    if function.endswith(("min", "max")):
        best: Array = reduce(np.minimum if function.endswith("min") else np.maximum, arrays)
        if not function.startswith("arg"):
            return best
        # The first of those that tie but for rounding, so that every processor picks the same.
        position = np.full(1, len(arrays) - 1.0)
        for number in reversed(range(len(arrays) - 1)):
            position = np.where(
                compared("<=" if function == "argmin" else ">=", arrays[number], best, 1e-12), number, position
            )
        return position
    if function == "product":
        return reduce(np.multiply, arrays, np.ones(1))
    if function == "median":
        ordered = np.sort(np.stack(np.broadcast_arrays(*arrays)), axis=0)
        middle: Array = (ordered[(len(arrays) - 1) // 2] + ordered[len(arrays) // 2]) / 2
        return middle
    total: Array = reduce(np.add, arrays) if arrays else np.zeros(1)
    if function == "sum":
        return total
    mean = total / len(arrays)
    return (
        mean if function == "mean" else np.sqrt(reduce(np.add, [(x - mean) ** 2 for x in arrays]) / (len(arrays) - 1))
    )


def same_in_all_rows(value: Value, live: Mask) -> float:
    """A number that shapes a list. Rows that differ in it are evaluated apart."""
    numbers, live = np.broadcast_arrays(value.data, live)
    first = numbers[np.argmax(live)]
    if (numbers[live] != first).any():
        raise Split(np.where(live, numbers, first))
    return float(first)


def _spaced(node: tree.Call, arguments: Sequence[Value], whole: Value, scope: Scope) -> Value:
    counts = arguments[2:] if node.function == "linspace" else arguments
    numbers = [same_in_all_rows(count, ~faulty(whole.faults)) for count in counts]
    least = 2 if node.function == "linspace" else -MOST_ITEMS
    if not all(least <= number <= MOST_ITEMS and abs(number - round(number)) < 1e-9 for number in numbers):
        message = f"`{node.function}` takes whole numbers up to {MOST_ITEMS}, not {', '.join(map(brief, numbers))}"
        return refused(node, whole, ALL, message, scope)
    steps = range(*map(round, numbers))
    scope.frame.shared.steps += len(steps)
    if node.function == "range":
        return list_of((Value(np.array([float(step)])) for step in steps), whole)
    start, end = arguments[0].data, arguments[1].data
    inner = (Value(start + (end - start) * step / (len(steps) - 1)) for step in steps[:-1])
    return list_of([*inner, Value(end)], whole)


def _interpolated(node: tree.Call, arguments: Sequence[Value], whole: Value, scope: Scope) -> Value:
    along, heights = arguments[1].data, arguments[2].data
    if len(along) != len(heights):
        return unequal_lists(node, {len(along), len(heights)}, whole, scope)
    if not along:
        return refused(node, whole, ALL, "there is nothing to interpolate in", scope)
    table = resting_on(NAN, [*arguments[1:], *along, *heights])
    xs, ys = (np.stack(np.broadcast_arrays(*(item.data for item in items))) for items in (along, heights))
    unordered = np.asarray((np.diff(xs, axis=0) <= 0).any(axis=0))
    table = refused(
        node.arguments[1], table, unordered, f"{quoted(to_text(node.arguments[1]))} must rise from item to item", scope
    )

    def show(number: float) -> str:
        model, listed = scope.frame.program.model, node.arguments[1]
        unit = model.items[listed.name].unit if isinstance(listed, tree.Name) and not listed.stripped else None
        return unit.show(number) if unit else brief(number)

    def one(points: Sequence[Value]) -> Value:
        x = points[0].data
        low = np.searchsorted(xs[1:-1, 0], x, side="right") if xs.shape[1] == 1 else (xs[1:-1] <= x).sum(axis=0)
        high = np.minimum(low + 1, len(xs) - 1)
        x0, x1, y0, y1 = (
            a[end, 0 if a.shape[1] == 1 else np.arange(a.shape[1])] for a in (xs, ys) for end in (low, high)
        )
        value = resting_on(y0 + np.where(x1 > x0, (x - x0) / (x1 - x0), 0) * (y1 - y0), [table, *points])
        outside = (compared("<", x, xs[0], 1e-12) | compared(">", x, xs[-1], 1e-12)) & ~faulty(value.faults)

        def describe(row: int) -> str:
            ends = " to ".join(show(at_row(end, row)) for end in (xs[0], xs[-1]))
            return f"{show(at_row(x, row))} is outside {quoted(to_text(node.arguments[1]))}, which runs from {ends}"

        value.faults = merged(value.faults, scope.fault(node, outside, describe))
        return value

    return item_by_item(node, arguments[:1], scope, one)


def indexed(node: tree.Index, sequence: Value, position: Value, scope: Scope) -> Value:
    whole = resting_on(NAN, (sequence, position))
    if whole.faults and faulty(whole.faults).all():
        return whole
    if len(position.data) > 1 and position.data.min() == position.data.max():
        position = Value(position.data[:1])
    items, number = sequence.data, np.rint(position.data)
    invalid = ~((np.abs(position.data - number) < 1e-9) & (-len(items) <= number) & (number < len(items)))

    def describe(row: int) -> str:
        item = brief(at_row(position.data, row))
        return f"{quoted(to_text(node.sequence))} has no item {item}: its {len(items)} items count from 0"

    whole.faults = merged(whole.faults, scope.fault(node, invalid & ~faulty(whole.faults), describe))
    if invalid.all():
        return whole
    value = picked(items, np.where(invalid, 0, np.where(number < 0, number + len(items), number)).astype(np.intp))
    return resting_on(value.data, (whole, value))


def picked(items: Sequence[Value], positions: Rows) -> Value:
    """For each row, the item at its own position."""
    if len(positions) == 1:
        return items[int(positions[0])]
    first, *others = map(int, np.flatnonzero(np.bincount(positions)))
    if len(others) > _MOST_BLENDED and not any(map(varies, items)):
        with suppress(Split):
            return taken(stacked(items), positions)
    value = items[first]
    for other in others:
        value = blended(positions == other, items[other], value)
    return value
