"""A value over the rows of a run, with the reasons why some rows have none.

Every array has one element for each row, or a single element if it is the same in all. A row that cannot be computed
carries a fault instead of stopping the others, and a fault in a branch that the row does not take is dropped.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from normcalc.text.places import Place
from normcalc.text.words import Words

Array = NDArray[Any]
Mask = NDArray[np.bool_]
Rows = NDArray[np.intp]

ERROR, MISSING, ABSENT, SKIPPED = "error", "missing", "absent", "skipped"
_SCRAMBLER = np.uint64(0x9E3779B97F4A7C15)


def _frozen(value: float | bool) -> Array:
    array = np.array([value])
    array.flags.writeable = False
    return array


ALL, NONE, NAN = _frozen(True), _frozen(False), _frozen(np.nan)


@dataclass(frozen=True)
class Fault:
    """`subject` is the name where it arose. Giving the quantity `instead` would get round it."""

    kind: str
    subject: str
    rows: Mask
    describe: Callable[[int], Words]
    place: Callable[[], Place | None] = lambda: None
    hint: str = ""
    instead: str = ""
    is_overflow: bool = False

    @property
    def refuses(self) -> bool:
        return self.kind in (ERROR, MISSING)


Faults = dict[Hashable, Fault]


@dataclass(slots=True)
class Value:
    """`data` is an array, a tuple of Values for a list, or a dictionary of them for a group. Never changed in place.

    `weakness` is the position in STATUSES of the weakest evidence that it rests on.
    """

    data: Any
    faults: Faults = field(default_factory=dict)
    weakness: Any = 0


class Split(Exception):
    """The rows differ in the length of a list, so those with the same key must be evaluated apart."""

    def __init__(self, keys: Array) -> None:
        super().__init__()
        self.keys = keys


def at_row(array: Array, row: int) -> Any:
    return array[row if len(array) > 1 else 0]


def for_each_distinct(function: Callable[[float], float], numbers: Array) -> Array:
    """For a function that is slow in Python, of numbers that repeat."""
    different, positions = np.unique(numbers, return_inverse=True)
    return np.array(list(map(function, different.tolist())), float)[positions]


def truth(value: Value) -> Mask:
    data: Mask = value.data if value.data.dtype == bool else value.data == 1
    return data


def faulty(faults: Faults, *kinds: str) -> Mask:
    """The rows with a fault of one of these kinds, or of any."""
    rows = NONE
    for fault in faults.values():
        if not kinds or fault.kind in kinds:
            rows = fault.rows if rows is NONE else rows | fault.rows
    return rows


def merged(first: Faults, second: Faults) -> Faults:
    if not first or not second or first is second:
        return first or second
    faults = dict(first)
    for key, fault in second.items():
        known = faults.setdefault(key, fault)
        if known.rows is not fault.rows and (fault.rows & ~known.rows).any():
            faults[key] = _either(known, fault)
    return faults


def _either(first: Fault, second: Fault) -> Fault:
    return replace(
        first,
        rows=first.rows | second.rows,
        describe=lambda row: (first if at_row(first.rows, row) else second).describe(row),
    )


def only_in(faults: Faults, rows: Mask) -> Faults:
    narrowed = {key: replace(fault, rows=fault.rows & rows) for key, fault in faults.items()}
    return {key: fault for key, fault in narrowed.items() if fault.rows.any()}


def weaker(first: Any, second: Any) -> Any:
    if type(first) is int:
        if type(second) is int:
            return first if first > second else second
        first, second = second, first
    if type(second) is not int:
        return np.maximum(first, second)
    # NumPy is slow to compare small integers with a single one, and a weak formula often levels all rows.
    if second <= np.min(first):
        return first
    return second if second >= np.max(first) else np.maximum(first, np.full_like(first, second))


def resting_on(data: Any, values: Iterable[Value]) -> Value:
    """`data` with the faults and the evidence of `values`."""
    faults: Faults = {}
    weakness: Any = 0
    for value in values:
        if value.faults:
            faults = merged(faults, value.faults)
        if value.weakness is not weakness:
            weakness = weaker(weakness, value.weakness)
    return Value(data, faults, weakness)


def varies(value: Value) -> bool:
    """Whether it differs from row to row, in any way."""
    if type(value.weakness) is not int and np.size(value.weakness) > 1:
        return True
    if value.faults and any(len(fault.rows) > 1 for fault in value.faults.values()):
        return True
    parts = value.data.values() if isinstance(value.data, dict) else value.data
    return len(parts) > 1 if isinstance(parts, np.ndarray) else any(map(varies, distinct(tuple(parts)).values()))


def list_of(items: Iterable[Value], *values: Value) -> Value:
    """An item may be absent on its own, but an error in one is an error of the list."""
    data = tuple(items)
    # The items of a long list share their faults and their evidence, so each of those is met once.
    faults = {id(item.faults): item.faults for item in data if item.faults}.values()
    refusals = [Value(None, {key: fault for key, fault in own.items() if fault.refuses}) for own in faults]
    evidence = [Value(None, {}, level) for level in {id(item.weakness): item.weakness for item in data}.values()]
    return resting_on(data, [*values, *refusals, *evidence])


def distinct(items: Sequence[Value]) -> dict[int, Value]:
    """The items of a list, each once, by their ids."""
    return dict(zip(map(id, items), items, strict=True))


def taken(value: Value, rows: Rows | None) -> Value:
    """The value in a frame whose rows are `rows` of this one."""
    if rows is None or not varies(value):
        return value
    data = value.data
    if isinstance(data, tuple):
        data = tuple(taken(item, rows) for item in data)
    elif isinstance(data, dict):
        data = {name: taken(part, rows) for name, part in data.items()}
    elif len(data) > 1:
        data = data[rows]
    faults = {key: _taken_fault(fault, rows) for key, fault in value.faults.items()}
    weakness = value.weakness if np.size(value.weakness) == 1 else value.weakness[rows]
    return Value(data, {key: fault for key, fault in faults.items() if fault.rows.any()}, weakness)


def alike_rows(values: Iterable[Value], size: int) -> tuple[Rows, Rows]:
    """The first row of each kind, and the kind of each row. Rows of a kind have the same bits in all the values."""
    varying = [value.data for value in values if varies(value)]
    if all(isinstance(data, np.ndarray) for data in varying):
        columns = [data.astype(float).view(np.uint64) for data in varying]
        digests = np.zeros(size, np.uint64)
        for column in columns:
            digests = (digests ^ column ^ (column >> np.uint64(32))) * _SCRAMBLER
        _, firsts, kinds = np.unique(digests, return_index=True, return_inverse=True)
        if len(firsts) < size and all((column == column[firsts][kinds]).all() for column in columns):
            return firsts, kinds
    return np.arange(size), np.arange(size)


def _taken_fault(fault: Fault, rows: Rows) -> Fault:
    mask = fault.rows[rows] if len(fault.rows) > 1 else fault.rows
    return replace(fault, rows=mask, describe=lambda row: fault.describe(int(rows[row])))


def returned(fault: Fault, rows: Rows, size: int) -> Fault:
    """A fault of the frame made by `taken`, in the frame of `size` rows that it was taken from."""
    inner = np.flatnonzero(np.broadcast_to(fault.rows, rows.shape))[::-1]
    first = np.full(size, -1)
    first[rows[inner]] = inner
    return replace(fault, rows=first >= 0, describe=lambda row: fault.describe(int(at_row(first, row))))


def blended(rows: Mask, then: Value, otherwise: Value) -> Value:
    """`then` in `rows`, and `otherwise` in the rest."""
    first, second = then.data, otherwise.data
    if isinstance(first, tuple) and isinstance(second, tuple) and len(first) == len(second):
        data: Any = tuple(blended(rows, *pair) for pair in zip(first, second, strict=True))
    elif not (isinstance(first, tuple | dict) or isinstance(second, tuple | dict)):
        data = np.where(rows, first, second)
    else:
        raise Split(rows)
    faults = then.faults and only_in(then.faults, rows)
    faults = merged(faults, otherwise.faults and only_in(otherwise.faults, ~rows))
    return Value(data, faults, weakness_in(rows, then.weakness, otherwise.weakness))


def weakness_in(rows: Mask, then: Any, otherwise: Any) -> Any:
    # A mask that is no array is being recorded on a tape, which holds no evidence.
    if then is otherwise or not isinstance(rows, np.ndarray):
        return then
    return np.where(rows, then, otherwise).astype(np.int8)


def chosen(condition: Value, then: Callable[[], Value], otherwise: Callable[[], Value]) -> Value:
    """Only a branch that some row takes is evaluated."""
    yes = truth(condition)
    if len(yes) == 1 and not condition.faults:
        value = then() if yes[0] else otherwise()
        return resting_on(value.data, (condition, value))
    live = ~faulty(condition.faults)
    if condition.faults and not live.any():
        return _undecided(condition, then, otherwise)
    if not (live & ~yes).any() if condition.faults else yes.all():
        value = then()
    elif not (live & yes).any() if condition.faults else not yes.any():
        value = otherwise()
    else:
        value = blended(yes, then(), otherwise())
    if condition.faults:
        value = Value(value.data, only_in(value.faults, live), value.weakness)
    return resting_on(value.data, (condition, value))


def _undecided(condition: Value, then: Callable[[], Value], otherwise: Callable[[], Value]) -> Value:
    """What both branches lack is missing whichever way the condition goes, so it is reported at once."""
    if not faulty(condition.faults, MISSING).all():
        return Value(NAN, condition.faults)
    first, second = then().faults, otherwise().faults
    lacking = {fault.subject for fault in second.values() if fault.kind == MISSING}
    both = {key: fault for key, fault in first.items() if fault.kind == MISSING and fault.subject in lacking}
    return Value(NAN, merged(condition.faults, both))


def compared(sign: str, left: Array, right: Array, tolerance: float = 4e-15) -> Mask:
    """Numbers that differ only in their last digit are equal, so that a change of units changes no branch."""
    if len(left) < len(right):
        return compared({"<": ">", ">": "<", "<=": ">=", ">=": "<="}.get(sign, sign), right, left, tolerance)
    # Python's floats round as NumPy's do, at a tenth of the cost for a single one.
    amount, bound = (side.item() if len(side) == 1 else side for side in (left, right))
    slack = math.copysign(tolerance, bound) if len(right) == 1 else np.copysign(tolerance, bound)
    if sign in ("<=", ">"):
        holds = amount <= bound * (1 + slack)
    elif sign in (">=", "<"):
        holds = amount >= bound * (1 - slack)
    else:
        holds = (amount <= bound * (1 + slack)) & (amount >= bound * (1 - slack))
    is_negated = sign in ("<", ">", "!=")
    if len(left) == 1:
        return ALL if holds != is_negated else NONE
    rows: Mask = ~holds if is_negated else holds
    return rows
