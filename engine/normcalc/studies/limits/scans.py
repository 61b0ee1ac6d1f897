"""The values over which an input is varied."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from normcalc.cases.case import find_given_name
from normcalc.cases.typed_values import Reading, read_value, typed_text
from normcalc.evaluation.values import Array, Mask, for_each_distinct
from normcalc.expressions import tree
from normcalc.packs.model import Item, Model
from normcalc.packs.proving.graph import nodes_reached
from normcalc.tables.table import Band
from normcalc.text.errors import Error, located, quoted
from normcalc.text.numbers import split_number
from normcalc.units.kinds import code_of
from normcalc.units.unit import is_unit, read_unit, units_in_force

SCAN_POINTS = 201
_MOST_WHOLE_POINTS = 2000
_FINEST_STEP = 1e-12
# In steps. A boundary that is itself a multiple is found from just inside it.
REACH = 1e-6
# How far an endless range is followed, in powers of ten of the input's unit.
_DECADES = (-3, 6)


@dataclass(frozen=True, eq=False)
class Scan:
    """`points` are in SI. `options` are the values of a choice, as they are typed.

    `step`, in the item's own unit, is what a limit must be a multiple of; or 0.
    """

    item: Item
    points: Array
    options: tuple[str, ...] = ()
    is_endless: bool = False
    step: float = 0.0

    def multiples(self, counts: Array) -> Array:
        """So many steps, in SI, each as a person would type it."""
        return self.item.unit.to_si(for_each_distinct(lambda count: float(f"{count * self.step:.13g}") + 0.0, counts))

    def has_multiple_between(self, first: Array, second: Array) -> Mask:
        """Or just beside them. `first` itself does not count."""
        if not self.step:
            return np.zeros(len(first), bool)
        with np.errstate(invalid="ignore"):
            one, other = (self.item.unit.from_si(points) / self.step for points in (first, second))
            nearest = np.rint(one)
            is_clear = (np.abs(nearest - one) > np.abs(other - one) + 2 * REACH) | (np.abs(nearest - one) < 1e-12)
            found: Mask = ~(is_clear & (np.abs(other - one) < 0.5))
        return found

    def covers(self, points: Array) -> Mask:
        is_inside: Mask = (points >= self.points[0]) & (points <= self.points[-1])
        return is_inside

    def with_points(self, more: Array) -> Scan:
        return replace(self, points=np.unique(np.concatenate([self.points, more])))

    def typed(self, position: int) -> str:
        return self.options[position] if self.options else typed_text(self.item, float(self.points[position]))


def read_scan(model: Model, stated: str, count: int = 0) -> Scan:
    """`NAME` or `NAME=FROM..TO`. With `count`, that many even steps; without, points fit for a search."""
    name, _, ends = (part.strip() for part in stated.partition("="))
    item = model.items[find_given_name(model, name)]
    kind = model.kinds[item.key]
    with located(None, name), units_in_force(model.units):
        if kind.rank or kind.family == "group":
            raise Error(f"it is {kind}, so it cannot be varied")
        if kind.family != "number" or item.choices:
            return _options(model, item, ends)
        band = _stated_ends(model, item, ends) if ends else item.bounds
        is_endless = band is not None and math.isinf(band.high - band.low)
        if band is None or (math.isinf(band.low) and math.isinf(band.high)) or (is_endless and count):
            raise Error("it has no range to scan", hint=f'Name one: "{name}=FROM..TO {item.unit.text}".')
    points = _endless(item, band) if is_endless else _between(item, band, count or SCAN_POINTS)
    if not count:
        edges = _table_edges(model, item)
        points = np.concatenate([points, edges[(edges > points.min()) & (edges < points.max())]])
    if item.is_integer:
        least, most = np.ceil(points.min()), np.floor(points.max())
        is_short = not (count or model.procedures) and most - least <= _MOST_WHOLE_POINTS
        points = np.arange(least, most + 1) if is_short else np.clip(np.rint(points), least, most)
    return Scan(item, np.unique(points), is_endless=is_endless)


def read_limit_scan(model: Model, stated: str, step: str = "") -> Scan:
    """The scan for a limit that is to be a multiple of `step`, if there is one."""
    scan = read_scan(model, stated)
    if not step.strip():
        return scan
    with located(None, "step"):
        if scan.options:
            raise Error(f"`{scan.item.name}` is a choice, so its limit cannot be rounded")
        scan = replace(scan, step=step_size(model, scan.item, step))
        ends = scan.item.unit.from_si(scan.points[np.isfinite(scan.points)][[0, -1]])
        if scan.step < _FINEST_STEP * np.abs(ends).max():
            raise Error(f"{quoted(step)} is finer than a limit can be found")
        first, last = np.floor(ends[0] / scan.step), np.ceil(ends[1] / scan.step)
        if last - first > SCAN_POINTS:
            return scan
        multiples = scan.multiples(np.arange(first, last + 1))
        if not scan.covers(multiples).any():
            raise Error(f"no multiple of {quoted(step)} lies in the range of `{scan.item.name}`")
    # Whoever reads a limit takes every multiple on its safe side to pass.
    return scan if model.procedures else scan.with_points(multiples[scan.covers(multiples)])


def step_size(model: Model, item: Item, typed: str) -> float:
    """In the item's own unit."""
    with units_in_force(model.units):
        amount = read_value(replace(item, unit=item.unit.difference), model.kinds[item.key], typed, Reading())
    if not 0 < amount < math.inf:
        raise Error(f"{quoted(typed)} is not a number above zero")
    if item.is_integer and amount % 1:
        raise Error(f"`{item.name}` is a whole number, so its step must be one")
    return float(f"{amount / float(item.unit.factor):.13g}")


def _options(model: Model, item: Item, listed: str) -> Scan:
    kind = model.kinds[item.key]
    unit = f" {item.unit.text}".rstrip()
    known = ["no", "yes"] if kind.family == "truth" else [label + unit for label in item.choices or kind.choices or ()]
    if ".." in listed and kind.family == "number":
        band = _stated_ends(model, item, listed)
        amounts = [choice.amount or 0 for choice in item.choices.values()]
        texts = [text for text, amount in zip(known, amounts, strict=True) if band.low <= amount <= band.high]
    else:
        texts = listed.split(",") if listed else known
    values = [read_value(item, kind, text, Reading(item.unit)) for text in texts]
    if not values:
        raise Error("it has no choices to try")
    points = np.array([code_of(value) if isinstance(value, str) else value for value in values])
    return Scan(item, points, tuple(typed_text(item, value) for value in values))


def _stated_ends(model: Model, item: Item, ends: str) -> Band:
    """One unit, after the second end, serves both."""
    first, dots, last = ends.partition("..")
    if not dots:
        raise Error("write the range as FROM..TO", hint=f'For example: "{item.name}=1..10 {item.unit.text}".')
    units = [rest for number, rest in map(split_number, (last, first)) if number and is_unit(rest)]
    reading = Reading(read_unit(units[0]) if units else None)
    low, high = sorted(read_value(item, model.kinds[item.key], end, reading) for end in (first, last))
    if low == high:
        raise Error("the two ends of the range are the same")
    return Band(low, high)


def _between(item: Item, band: Band, count: int) -> Array:
    steps = np.linspace(item.unit.as_typed(band.low), item.unit.as_typed(band.high), count)
    points = item.unit.to_si(np.array([float(f"{step:.13g}") for step in steps]))
    nudge = 1e-7 * (band.high - band.low)
    points[0], points[-1] = band.low + nudge * (not band.includes_low), band.high - nudge * (not band.includes_high)
    return points


def _endless(item: Item, band: Band) -> Array:
    if band.high == math.inf:
        start, direction, is_included = band.low, 1, band.includes_low
    else:
        start, direction, is_included = band.high, -1, band.includes_high
    points = start + direction * item.unit.difference.to_si(np.logspace(*_DECADES, SCAN_POINTS))
    named = [choice.amount for choice in item.named.values() if choice.amount == direction * math.inf]
    return np.concatenate([[start] if is_included else [], points, np.array(named, float)])


@lru_cache(maxsize=8)
def _table_edges(model: Model, item: Item) -> Array:
    """Results turn or step at the rows of a table, however close together those lie."""
    edges: list[float] = []
    for node in nodes_reached(model, (formula for each in model.items.values() for formula in each.formulas())):
        if isinstance(node, tree.Lookup):
            table = model.tables[node.table].table
            for key, formula in zip(table.keys, node.keys, strict=True):
                if isinstance(formula, tree.Name) and formula.name.rpartition(".")[2] == item.name.rpartition(".")[2]:
                    column = table.columns[key.name]
                    edges += [end for band in column.bands for end in (band.low, (band.low + band.high) / 2, band.high)]
                    edges += column.values.tolist()
    found = np.unique(edges)
    return found[np.isfinite(found)][:1000]
