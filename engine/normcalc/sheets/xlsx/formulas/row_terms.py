"""The rows of the entries with `each`, and their values put together."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from normcalc.sheets.xlsx.formulas import terms
from normcalc.sheets.xlsx.formulas.intermediates import ABSENCE, ABSENT, NO_VALUE, States, Working, distinct
from normcalc.sheets.xlsx.formulas.live_values import (
    Group,
    Listed,
    Single,
    Value,
    full,
    length,
    listed,
    nothing,
    packed,
    single,
)
from normcalc.sheets.xlsx.formulas.terms import MAY_BE_ABSENT, Term, literal, relation, when
from normcalc.units.kinds import Kind


def shape_of(value: Value, working: Working) -> Listed:
    """A list with a place for each row of a table input or list, and with its states."""
    if isinstance(value, Group):
        columns = [part for part in value.parts.values() if isinstance(part, Listed)]
        longest = max(columns, key=lambda column: len(column.items), default=full(()))
        return replace(packed(longest, working), states=value.states)
    return packed(listed(value), working)


def item_in_row(whole: Value, place: int, kind: Kind, working: Working) -> Value:
    column = packed(listed(whole), working)
    item = column.items[place] if place < len(column.items) else nothing(kind, literal(NO_VALUE))
    return replace(item, states=working.after(column.states, item.states))


def with_lengths_tested(shape: Listed, others: Sequence[Value], working: Working) -> Listed:
    states = shape.states
    for other in map(listed, others):
        is_equal = relation(length(other, working), "=", length(shape, working))
        states = working.after(states, working.after(other.states, working.unless(is_equal, NO_VALUE)))
    return replace(shape, states=states)


def list_of_rows(items: Sequence[Value], shape: Listed, singles: States, working: Working) -> Listed:
    """`singles` are the states of the single values that the rows read. If all rows lack one, the list is absent."""
    states = shape.states
    if lacking := [state for state in singles if state.traits & MAY_BE_ABSENT]:
        absent = _count([relation(state, "=", ABSENT) for state in lacking], working)
        own = [relation(working.state(item.states), "=", ABSENT) for item in items]
        gaps = _count(list(map(terms.both, shape.filled, own)), working)
        is_absent = terms.both(relation(absent, ">", 0), relation(gaps, ">", 0))
        is_absent = terms.both(is_absent, relation(gaps, "=", length(shape, working)))
        states = working.after(states, working.unless(terms.negation(is_absent), ABSENCE))
    return Listed(tuple(items), shape.filled, states)


def verdict_of_rows(verdicts: Sequence[Value], counted: Sequence[Term], shape: Listed, working: Working) -> Single:
    """`counted` says of each place whether it holds a row that is not left out. With no such row it is absent."""
    verdicts = [replace(v, states=working.only_if(f, v.states)) for v, f in zip(verdicts, shape.filled, strict=True)]
    verdict = none_broken(verdicts, counted, working)
    left_out = working.unless(any_holds(counted, working), ABSENCE)
    return replace(verdict, states=working.after(working.after(shape.states, verdict.states), left_out))


def none_broken(verdicts: Sequence[Value], counted: Sequence[Term], working: Working) -> Single:
    """False if a check that is counted is broken; else absent if one is."""
    broken, unassessed, errors = [], [], list[Term]()
    for verdict, is_counted in zip(map(single, verdicts), counted, strict=True):
        state = working.state(verdict.states)
        broken.append(terms.both(is_counted, terms.both(relation(state, "=", 0), terms.negation(verdict.term))))
        unassessed.append(terms.both(is_counted, relation(state, "=", ABSENT)))
        errors += working.above(ABSENT, verdict.states)
    holds = working.held(relation(_count(broken, working), "=", 0))
    absence = working.unless(when(holds, relation(_count(unassessed, working), "=", 0), True), ABSENCE)
    return Single(holds, working.after(distinct(errors), absence))


def any_holds(tests: Sequence[Term], working: Working) -> Term:
    return relation(_count(tests, working), ">", 0)


def _count(tests: Sequence[Term], working: Working) -> Term:
    return working.held(working.summed([when(test, 1, 0) for test in tests]))
