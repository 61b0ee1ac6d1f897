"""Testing a value against its range, its choices and its conditions, in cells."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace

from normcalc.expressions.tree import Node
from normcalc.packs.model import Item
from normcalc.sheets.xlsx.formulas import terms
from normcalc.sheets.xlsx.formulas.intermediates import (
    ABSENT,
    BROKEN,
    MISSING,
    NO_VALUE,
    NOT_PERMITTED,
    OUT_OF_RANGE,
    States,
    Working,
    distinct,
)
from normcalc.sheets.xlsx.formulas.live_values import Group, Listed, Single, Value, each_single, packed, single
from normcalc.sheets.xlsx.formulas.operators import bounded, is_endless
from normcalc.sheets.xlsx.formulas.terms import TRUE, UNBOUNDED, VARIES, Term, operation, relation, when


def in_declared_unit(item: Item, value: Value, working: Working) -> Value:
    if isinstance(value, Listed):
        value = packed(value, working)
        return replace(value, items=tuple(in_declared_unit(item, each, working) for each in value.items))
    return each_single(value, lambda each: Single.measured(each.in_unit(item.unit), each.states, item.unit))


def validated(item: Item, value: Value, condition: Callable[[Node, Value], Value], working: Working) -> Value:
    """The value, which is in its declared unit, held in cells, with one state for it and one for each of its items.

    `condition` translates a condition of validity, given the value that it is about.
    """
    value = _in_range(item, value, working)
    broken: list[Term] = []
    for requirement in item.requires:
        test = single(condition(requirement.test, replace(value, states=())))
        state = working.state(test.states)
        # A condition that needs a value which the case lacks is not tested.
        untested = when(relation(state, ">", MISSING), state, 0).without(terms.MAY_BE_ABSENT)
        broken.append(when(relation(state, "=", 0), when(test.term, 0, BROKEN), untested))
    return replace(value, states=distinct([working.state(working.after(value.states, broken))]))


def _in_range(item: Item, value: Value, working: Working) -> Value:
    if isinstance(value, Group):
        return value
    if isinstance(value, Single):
        term = working.held(value.term)
        states = working.after(value.states, _faults(item, term, term is not value.term or bool(term.loose), working))
        is_named_endless = any(math.isinf(named.amount or 0) for named in item.named.values())
        term = bounded(term, working) if is_named_endless else term.without(UNBOUNDED)
        return replace(value, term=term, states=distinct([working.state(states)]))
    items = [_in_range(item, each, working) for each in value.items]
    filled = tuple(map(working.held, value.filled))
    # An item may be absent alone, but an error in one is an error of the list.
    errors = [
        state
        for flag, each in zip(filled, items, strict=True)
        for state in working.only_if(flag, working.above(ABSENT, each.states))
    ]
    items = [e if any(s.traits & terms.MAY_BE_ABSENT for s in e.states) else replace(e, states=()) for e in items]
    return Listed(tuple(items), filled, distinct([working.state(working.after(value.states, errors))]))


def _faults(item: Item, term: Term, is_computed: bool, working: Working) -> States:
    if term.family == "choice" and item.choices:
        matches = terms.total(operation(terms.same_text(working.listed(list(item.choices)), term), "*", 1))
        return working.unless(relation(matches, ">", 0), NOT_PERMITTED)
    tests = _number_tests(item, term, working) if term.family == "number" else []
    if not tests:
        has_failed = terms.is_error(term)
        return (when(has_failed, NO_VALUE, 0),) if is_computed or term.value is None else ()
    holds = terms.in_turn(tests)
    for named in item.named.values():
        holds = when(relation(bounded(term, working), "=", item.unit.as_typed(named.amount or 0.0)), TRUE, holds)
    state = when(holds, 0, NOT_PERMITTED if item.choices else OUT_OF_RANGE)
    return distinct([state if state.traits & VARIES or state.value is None else terms.literal(state.value)])


def _number_tests(item: Item, term: Term, working: Working) -> list[Term]:
    tests = [terms.negation(is_endless(term))] if term.traits & UNBOUNDED else []
    if band := item.bounds:
        ends = ((band.low, ">" + "=" * band.includes_low), (band.high, "<" + "=" * band.includes_high))
        tests += [relation(term, sign, item.unit.as_typed(end)) for end, sign in ends if math.isfinite(end)]
    if item.is_integer:
        tests.append(relation(term, "=", terms.numeric("INT", math.floor, term)))
    if item.choices:
        amounts = [item.unit.as_typed(choice.amount or 0.0) for choice in item.choices.values()]
        tests.append(relation(working.summed([when(relation(term, "=", a), 1, 0) for a in amounts]), ">", 0))
    return tests
