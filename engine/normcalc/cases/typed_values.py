"""A value as typed in a case, read as the kind of value that its name has."""

from __future__ import annotations

import numbers
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from normcalc.cases.list_columns import read_column
from normcalc.cases.single_values import Reading, read_single, split_list
from normcalc.cases.table_inputs import read_table
from normcalc.packs.model import Item
from normcalc.tabular.sources import named_file
from normcalc.text.errors import Error
from normcalc.text.numbers import shortest
from normcalc.units.kinds import Kind
from normcalc.units.typed import pint_unit_text
from normcalc.units.unit import read_unit

__all__ = ["MOST_ITEMS", "Reading", "as_typed", "list_text", "read_value", "split_list", "typed_text"]

MOST_ITEMS = 100_000


def as_typed(value: Any, depth: int = 0) -> Any:
    """Any Python value as the text, lists and mappings that a case file would hold."""
    if value is None or isinstance(value, str):
        return value
    if depth > 4:
        raise Error("the value is nested too deeply")
    if isinstance(value, bool):
        return "yes" if value else "no"
    if hasattr(value, "magnitude") and hasattr(value, "units"):
        magnitude, unit = pint_unit_text(value)
        return f"{list_text(as_typed(magnitude))} {unit}".strip()
    if hasattr(value, "columns") and hasattr(value, "to_dict"):
        return as_typed(value.astype(object).where(value.notna(), None).to_dict("records"), depth)
    if hasattr(value, "tolist"):
        return as_typed(value.tolist(), depth)
    if isinstance(value, int):
        return str(value) if abs(value) < 1e300 else "1e999"
    if isinstance(value, numbers.Real):
        return shortest(float(value))
    if isinstance(value, Mapping):
        return {str(key): as_typed(item, depth + 1) for key, item in value.items()}
    return [as_typed(item, depth + 1) for item in value] if isinstance(value, list | tuple) else str(value)


def read_value(item: Item, kind: Kind, typed: Any, reading: Reading) -> Any:
    """A number in SI, a label, a bool, a list of them, or a table as a dictionary of lists."""
    if kind.family == "group":
        return read_table(item, typed, reading)
    if kind.rank:
        return _read_list(item, kind, typed, reading)
    return read_single(item, kind, typed, reading)


def list_text(typed: Any) -> str:
    return f"[{', '.join(map(list_text, typed))}]" if isinstance(typed, list) else str(typed)


def _read_list(item: Item, kind: Kind, typed: Any, reading: Reading) -> list[Any]:
    if file := named_file(typed):
        return read_column(item, kind.item, *file, reading, read_value)
    if isinstance(typed, str):
        typed, unit = split_list(typed)
        reading = replace(reading, implied=read_unit(unit)) if unit else reading
    if not isinstance(typed, list) or not typed or len(typed) > MOST_ITEMS:
        raise Error(f"a list of 1 to {MOST_ITEMS} values is due", hint=f"For example: [1, 2] {item.unit.text}")
    return [read_value(item, kind.item, each, reading) for each in typed]


def typed_text(item: Item, value: Any) -> str:
    """The text that `read_value` reads as `value`."""
    if isinstance(value, list):
        return f"[{', '.join(typed_text(item, each) for each in value)}]"
    if not isinstance(value, float):
        return str(as_typed(value))
    word = next((word for word, named in item.named.items() if named.amount == value), "")
    return word or f"{shortest(item.unit.as_typed(value))} {item.unit.text}".strip()
