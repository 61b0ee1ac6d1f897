"""Between plain Python values and the evaluator's."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from normcalc.evaluation.values import ABSENT, ALL, NAN, Fault, Value, at_row, distinct
from normcalc.text.words import Words
from normcalc.units.kinds import Kind, code_of


def absent(name: str, reason: Words | None = None) -> Value:
    words = reason or Words(f"`{name}` was not given", f"`{name}` не задано")
    return Value(NAN, {(ABSENT, name): Fault(ABSENT, name, ALL, lambda row: words, instead=name)})


def to_value(plain: Any, name: str, labels: dict[float, str], reason: Words | None = None) -> Value:
    """From numbers in SI, labels, bools, lists and dictionaries. New labels are added to `labels`."""
    if plain is None:
        return absent(name, reason)
    if isinstance(plain, dict):
        return Value({key: to_value(part, f"{name}.{key}", labels, reason) for key, part in plain.items()})
    if isinstance(plain, list | tuple):
        return Value(_items(plain, name, labels, reason))
    if isinstance(plain, str):
        labels[code_of(plain)] = plain
        return Value(np.array([code_of(plain)]))
    return Value(np.array([plain], bool if isinstance(plain, bool) else float))


def _items(plain: Sequence[Any], name: str, labels: dict[float, str], reason: Words | None) -> tuple[Value, ...]:
    """Equal items share one value. A long column has few that differ, and what walks it can pass over the rest."""
    if not {list, tuple, dict}.isdisjoint(map(type, plain)):
        return tuple(to_value(item, name, labels, reason) for item in plain)
    different = dict.fromkeys(plain)
    numbers = [item for item in different if type(item) is float]
    values: dict[Any, Value] = dict(zip(numbers, map(Value, np.array(numbers)[:, None]), strict=True))
    values |= {item: to_value(item, name, labels, reason) for item in different if type(item) is not float}
    return tuple(map(values.__getitem__, plain))


def to_plain(value: Value, kind: Kind, labels: dict[float, str], convert: Callable[[float], Any], row: int = 0) -> Any:
    """One row of a value, with None where it has none. `convert` takes each number from SI."""
    if (value.faults and any(at_row(f.rows, row) for f in value.faults.values())) or isinstance(value.data, dict):
        return None
    if isinstance(value.data, tuple):
        plain = {key: to_plain(item, kind, labels, convert, row) for key, item in distinct(value.data).items()}
        return list(map(plain.__getitem__, map(id, value.data)))
    number = float(at_row(value.data, row))
    return (
        bool(number) if kind.family == "truth" else labels[number] if kind.family == "choice" else convert(number + 0.0)
    )
