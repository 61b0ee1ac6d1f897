"""A table on its own worksheet, and the formulas that search the whole of it."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from normcalc.packs.model import PackTable
from normcalc.sheets.xlsx.formulas import terms
from normcalc.sheets.xlsx.formulas.intermediates import ABSENCE, NOT_IN_TABLE, Working
from normcalc.sheets.xlsx.formulas.live_values import Listed, Single, Value, full, multiplied, position_in
from normcalc.sheets.xlsx.formulas.operators import bounded, states_of
from normcalc.sheets.xlsx.formulas.terms import UNBOUNDED, Term, item_at, literal, magnitude, operation, relation, when
from normcalc.sheets.xlsx.names import address
from normcalc.tables.finder import TOLERANCE
from normcalc.tables.table import Column, Key

FIRST_ROW = 4

Heading = tuple[str, str]  # the table's column, and what this one holds of it


@dataclass(frozen=True, eq=False)
class TableSheet:
    """`columns` are the table's, in their own units, with those that a search needs. An empty cell is "" or NaN."""

    entry: PackTable
    sheet: str
    columns: dict[Heading, list[Any]]

    def cells(self, name: str, part: str = "") -> Term:
        values = self.columns[name, part]
        text = address(self.sheet, FIRST_ROW, list(self.columns).index((name, part)), len(values))
        family = self.entry.table.columns[name].kind.family if name and not part else "number"
        traits = UNBOUNDED * (terms.ENDLESS in values or -terms.ENDLESS in values)
        return terms.reference(text, np.array(values, float if family == "number" else object), family, traits)


def table_sheet(entry: PackTable, sheet: str) -> TableSheet:
    table = entry.table
    columns: dict[Heading, list[Any]] = {("", "No."): [number + 1.0 for number in range(len(table.rows))]}
    for name, column in table.columns.items():
        if column.bands:
            columns[name, "from"] = [_amount(column, band.low) for band in column.bands]
            columns[name, "with from"] = [float(band.includes_low) for band in column.bands]
            columns[name, "to"] = [_amount(column, band.high) for band in column.bands]
            columns[name, "with to"] = [float(band.includes_high) for band in column.bands]
        elif column.kind.family == "choice":
            columns[name, ""] = [row.cells[name] for row in table.rows]
        elif column.kind.family == "truth":
            columns[name, ""] = ["" if math.isnan(value) else bool(value) for value in column.values]
        else:
            columns[name, ""] = [_amount(column, value) for value in column.values.tolist()]
    for key in (key for key in table.keys if key.takes_next or key.match == "linear"):
        points = (key.scale or np.asarray)(table.columns[key.name].values)
        if key.scale:
            columns[key.name, "along"] = points.tolist()
        columns[key.name, "order"] = (np.unique(points, return_inverse=True)[1] + 1.0).tolist()
    return TableSheet(entry, sheet, columns)


def _amount(column: Column, amount: float) -> float:
    return terms.finite(column.unit.as_typed(amount))


@dataclass(frozen=True)
class _Stretch:
    """The neighbours of a linear key, as tests of the rows, and the share of the upper one."""

    sides: tuple[Term, Term]
    share: Term
    inside: Term


def look_up(
    table: TableSheet,
    column: str,
    keys: Sequence[Single],
    is_optional: bool,
    along: Callable[[str, Single], Single],
    working: Working,
) -> Value:
    """`along` takes a key to the axis that the pack interpolates along."""
    data, numbers, cells = table.entry.table, table.cells("", "No."), table.cells(column)
    working.spend(20)
    asked = list(zip(data.keys, keys, strict=True))
    tests = [_matches(table, key, value, working) for key, value in asked if key.match in ("exact", "band")]
    matching = _product(tests or [relation(numbers, ">", 0)])
    for key, value in asked:
        if key.takes_next:
            matching = _product([matching, _is_next(table, key, value, matching, working)])
    unit, miss = data.columns[column].unit, ABSENCE if is_optional else NOT_IN_TABLE
    has_gaps = bool(np.isnan(data.columns[column].values).any())
    if data.many:
        rows = _all_rows(table, matching, working)
        filled = [relation(row, "<=", len(data.rows)) for row in rows]
        items = [item_at(cells, row) for row in rows]
        gaps = [terms.both(*pair) for pair in zip(filled, map(terms.is_blank, items), strict=True) if has_gaps]
        states = [when(filled[0], 0, miss), *(when(gap, miss, 0) for gap in gaps)]
        singles = tuple(Single.measured(item, (), unit) for item in items)
        return Listed(singles, tuple(filled), working.after(states_of(keys), states))
    stretches = [_stretch(table, k, value, matching, along, working) for k, value in asked if k.match == "linear"]
    corners = itertools.product(*(stretch.sides for stretch in stretches))
    rows = [working.held(terms.total(_product([matching, *corner, numbers]))) for corner in corners]
    level = [item_at(cells, when(relation(row, ">", 0), row, terms.ERROR)) for row in rows]
    found = [*(stretch.inside for stretch in stretches), relation(rows[0], ">", 0)]
    found += [terms.negation(terms.is_blank(item)) for item in level if has_gaps]
    for stretch in reversed(stretches):
        ends = [working.held(term) for term in level]
        level = [
            operation(low, "+", operation(stretch.share, "*", operation(high, "-", low)))
            for low, high in zip(ends[0::2], ends[1::2], strict=True)
        ]
    missed = working.unless(terms.in_turn(found), miss)
    return Single.measured(level[0], working.after(states_of(keys), missed), unit)


def whole_column(table: TableSheet, name: str, working: Working) -> Listed:
    """An empty cell is an absent item."""
    cells, column = table.cells(name), table.entry.table.columns[name]
    working.spend(len(cells.value))
    has_gaps, items = bool(np.isnan(column.values).any()), []
    for row in range(1, len(cells.value) + 1):
        cell = item_at(cells, literal(row))
        states = working.unless(terms.negation(terms.is_blank(cell)), ABSENCE) if has_gaps else ()
        items.append(Single.measured(cell, states, column.unit))
    return full(items)


def _product(factors: Sequence[Term]) -> Term:
    return multiplied(factors).without(UNBOUNDED)


def _greatest(factors: Sequence[Term]) -> Term:
    return terms.total(terms.numeric("MAX", np.max, _product(factors)))


def _slack(term: Term) -> Term:
    return operation(TOLERANCE, "*", magnitude(term))


def _is_on(cells: Term, key: Term) -> Term:
    return relation(magnitude(operation(cells, "-", key)), "<=", _slack(cells))


def _matches(table: TableSheet, key: Key, value: Single, working: Working) -> Term:
    column = table.entry.table.columns[key.name]
    wanted = working.held(bounded(value.in_unit(column.unit), working))
    if column.kind.family == "choice":
        return terms.same_text(table.cells(key.name), wanted)
    if column.kind.family == "truth":
        return relation(table.cells(key.name), "=", wanted)
    if key.match == "exact":
        return _is_on(table.cells(key.name), wanted)
    ends = []
    for part, sign, inward in (("from", ">", "+"), ("to", "<", "-")):
        edge = table.cells(key.name, part)
        on_edge = operation(table.cells(key.name, f"with {part}"), "*", _is_on(edge, wanted))
        ends.append(operation(relation(wanted, sign, operation(edge, inward, _slack(edge))), "+", on_edge))
    return _product(ends)


def _next_after(order: Term, previous: Term, matching: Term, beyond: int) -> Term:
    """The least of `order` above `previous` in the matching rows, or `beyond`."""
    return operation(beyond, "-", _greatest([matching, relation(order, ">", previous), operation(beyond, "-", order)]))


def _is_next(table: TableSheet, key: Key, value: Single, matching: Term, working: Working) -> Term:
    """Which of the matching rows lie nearest at or above the key, or at or below it."""
    order, cells = table.cells(key.name, "order"), table.cells(key.name)
    wanted = working.held(bounded(value.in_unit(table.entry.table.columns[key.name].unit), working))
    beyond = len(order.value) + 1
    if key.match == "next_larger":
        reached = _product([matching, relation(operation(cells, "+", _slack(cells)), ">=", wanted)])
        nearest = working.held(_next_after(order, terms.ZERO, reached, beyond))
        if key.holds_at("high"):
            nearest = working.held(when(relation(nearest, "<", beyond), nearest, _greatest([matching, order])))
    else:
        reached = _product([matching, relation(operation(cells, "-", _slack(cells)), "<=", wanted)])
        nearest = working.held(_greatest([reached, order]))
        if key.holds_at("low"):
            least = _next_after(order, terms.ZERO, matching, beyond)
            nearest = working.held(when(relation(nearest, ">", 0), nearest, least))
    return relation(order, "=", nearest)


def _clamped(table: TableSheet, key: Key, value: Single, matching: Term, working: Working) -> Single:
    """The key, held within the ends of the matching rows."""
    order, cells = table.cells(key.name, "order"), table.cells(key.name)
    unit = table.entry.table.columns[key.name].unit
    ranks = (_next_after(order, terms.ZERO, matching, len(order.value) + 1), _greatest([matching, order]))
    ends = [working.held(item_at(cells, position_in(order, working.held(rank)))) for rank in ranks]
    amount = value.in_unit(unit)
    if key.holds_at("low"):
        amount = terms.extreme("MAX", [amount, terms.extreme("MIN", ends)])
    if key.holds_at("high"):
        amount = terms.extreme("MIN", [amount, terms.extreme("MAX", ends)])
    return Single.measured(working.held(amount), value.states, unit)


def _all_rows(table: TableSheet, matching: Term, working: Working) -> list[Term]:
    """As many places as the longest list in the table has."""
    numbers, rows = table.cells("", "No."), [terms.ZERO]
    for _ in range(max(len(group.rows) for group in table.entry.finder.groups)):
        rows.append(working.held(_next_after(numbers, rows[-1], matching, len(numbers.value) + 1)))
    return rows[1:]


def _stretch(
    table: TableSheet, key: Key, value: Single, matching: Term, along: Callable[[str, Single], Single], working: Working
) -> _Stretch:
    order, axis = table.cells(key.name, "order"), table.cells(key.name, "along" if key.scale else "")
    unit = table.entry.table.columns[key.name].unit
    value = _clamped(table, key, value, matching, working) if key.clamp else value
    point = working.held(along(key.name, value).in_scale() if key.scale else value.in_unit(unit))
    beyond = len(order.value) + 1
    low = working.held(_greatest([matching, relation(operation(axis, "-", _slack(axis)), "<=", point), order]))
    above = working.held(_next_after(order, low, matching, beyond))
    start, end = (working.held(item_at(axis, position_in(order, side))) for side in (low, above))
    has_above = relation(above, "<", beyond)
    ratio = working.held(when(has_above, operation(operation(point, "-", start), "/", operation(end, "-", start)), 0))
    share = working.held(when(relation(ratio, "<", TOLERANCE), 0, ratio).without(UNBOUNDED))
    high = working.held(when(relation(share, ">", 0), above, low))
    reaches = when(has_above, literal(True), relation(point, "<=", operation(start, "+", _slack(start))))
    inside = working.held(terms.both(relation(low, ">", 0), reaches))
    return _Stretch((relation(order, "=", low), relation(order, "=", high)), share, inside)
