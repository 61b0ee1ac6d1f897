"""Small pieces that every kind of entry in a pack is made of."""

from __future__ import annotations

import math
import re

from normcalc.expressions.parser import KEYWORDS, NAME
from normcalc.tables.evidence import Evidence
from normcalc.tables.table import Band, read_band
from normcalc.text.errors import Error, located, quoted
from normcalc.text.places import Place
from normcalc.text.yaml_reading.yaml_fields import said, scalars
from normcalc.text.yaml_reading.yaml_nodes import Mapping, Scalar
from normcalc.units.typed import read_quantity
from normcalc.units.unit import NO_UNIT, Unit, read_unit

_MOST_ROWS_ON_A_SHEET = 5000


def evidence(entry: Mapping, default: str = "unverified") -> Evidence:
    return Evidence(entry.text("status", default), said(entry, "source"), said(entry, "note"))


def unit_of(entry: Mapping, key: str = "unit") -> Unit:
    stated = entry.scalar(key)
    with located(stated.place if stated else None):
        return read_unit(stated.text) if stated else NO_UNIT


def needed(entry: Mapping, key: str, name: str, place: Place) -> Scalar:
    stated = entry.scalar(key)
    if stated is None:
        raise Error(f"`{name}` lacks the key `{key}`", place)
    return stated


def amount(node: Scalar, unit: Unit) -> float:
    """A number in a pack, where a bare one is in the entry's own unit."""
    if re.fullmatch(r"[+-]?\.?inf", node.text, re.IGNORECASE):
        return -math.inf if node.text.startswith("-") else math.inf
    with located(node.place):
        return read_quantity(node.text, unit, implied=unit)


def bounds(entry: Mapping, unit: Unit) -> Band | None:
    ends = scalars(entry, "range")
    if len(ends) == 1:
        with located(ends[0].place):
            return read_band(ends[0].text, unit)
    if not ends:
        return None
    low, high = (
        far if end.is_null else amount(end, unit) for end, far in zip(ends, (-math.inf, math.inf), strict=True)
    )
    if low > high:
        raise Error("the range runs backwards", ends[0].place)
    return Band(low, high)


def require_name(name: str, place: Place) -> None:
    if not re.fullmatch(NAME, name) or len(name) > 100:
        raise Error(f"{quoted(name)} is not a name", place, "A name is a letter, then letters, digits and `_`.")
    if name == "pi" or name in KEYWORDS:
        raise Error(f"`{name}` is reserved", place)


def most_rows(entry: Mapping) -> int | None:
    stated = entry.scalar("most_rows")
    if stated and not (stated.text.isdecimal() and 1 <= int(stated.text[:9]) <= _MOST_ROWS_ON_A_SHEET):
        raise Error(f"`most_rows` is a whole number from 1 to {_MOST_ROWS_ON_A_SHEET}", stated.place)
    return int(stated.text) if stated else None
