"""What depends on the order of a list: slices, running sums, sorting, the median and the first item."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from normcalc.sheets.xlsx.formulas import terms
from normcalc.sheets.xlsx.formulas.intermediates import NO_VALUE, NotLive, States, Working, distinct
from normcalc.sheets.xlsx.formulas.list_terms import item_states, whole_number
from normcalc.sheets.xlsx.formulas.live_values import (
    Listed,
    Single,
    Value,
    branch,
    common_scale,
    held,
    length,
    listed,
    packed,
    picked,
    position_in,
    side_by_side,
    single,
)
from normcalc.sheets.xlsx.formulas.operators import binary
from normcalc.sheets.xlsx.formulas.terms import TRUE, VARIES, Term, literal, magnitude, operation, relation, when

ORDER_FUNCTIONS = ("cumsum", "reverse", "sort", "median", "first")


def order_function(name: str, arguments: Sequence[Value], working: Working) -> Value:
    whole = listed(arguments[0])
    match name:
        case "reverse":
            is_full = all(filled is TRUE for filled in whole.filled)
            return Listed(whole.items[::-1], whole.filled[::-1], whole.states, is_full)
        case "cumsum":
            return _running_sums(packed(whole, working), working)
        case "sort":
            return _sorted(whole, listed(arguments[-1]), working)
        case "median":
            return _median(_sorted(whole, whole, working), working)
    return first_kept(whole, [()] * len(whole.items), arguments[1] if len(arguments) > 1 else None, working)


def sliced(sequence: Listed, start: Single | None, stop: Single | None, working: Working) -> Listed:
    """The places outside the slice are emptied."""
    sequence = packed(sequence, working)
    count, states, filled = length(sequence, working), sequence.states, list(sequence.filled)
    for end, sign in ((start, "<="), (stop, ">")):
        if end is not None:
            number, broken = whole_number(end, working)
            beyond = working.unless(relation(magnitude(number), "<=", count), NO_VALUE)
            states = working.after((*states, *end.states), (*broken, *beyond))
            edge = working.held(when(relation(number, "<", 0), operation(count, "+", number), number))
            filled = [terms.both(flag, relation(edge, sign, place)) for place, flag in enumerate(filled)]
    return with_empty_places_dropped(sequence.items, filled, states, working)


def with_empty_places_dropped(
    items: Sequence[Value], filled: Sequence[Term], states: States, working: Working
) -> Listed:
    """Without the places that can never hold an item."""
    flags = [flag if flag.traits & VARIES else literal(bool(flag.value)) for flag in map(working.held, filled)]
    kept = [(item, flag) for item, flag in zip(items, flags, strict=True) if flag.traits & VARIES or flag.value]
    is_full = not any(flag.traits & VARIES for _, flag in kept)
    flags = [flag if flag.traits & VARIES else TRUE for _, flag in kept]
    return Listed(tuple(item for item, _ in kept), tuple(flags), states, is_full)


def flattened(nested: Listed, working: Working) -> Listed:
    """The items of a list of lists, one list after another."""
    items, filled = list[Value](), list[Term]()
    for inner, is_kept in zip(map(listed, nested.items), nested.filled, strict=True):
        items += inner.items
        filled += [terms.both(is_kept, flag) for flag in inner.filled]
    states = working.after(nested.states, item_states(nested, working))
    return with_empty_places_dropped(items, filled, states, working)


def first_kept(whole: Listed, tests: Sequence[States], otherwise: Value | None, working: Working) -> Value:
    """`tests` are the states of each place's filter, which count only until an item is found."""
    if otherwise is None and not whole.items:
        raise NotLive
    found = otherwise or replace(whole.items[-1], states=(literal(NO_VALUE),))
    for item, filled, states in reversed(list(zip(whole.items, whole.filled, tests, strict=True))):
        found = held(_either(Single(filled, states), item, found, working), working)
    return replace(found, states=working.after(whole.states, found.states))


def _either(condition: Single, first: Value, second: Value, working: Working) -> Value:
    return branch(condition, lambda: first, lambda: second, working)


def _running_sums(whole: Listed, working: Working) -> Listed:
    sums: list[Single] = []
    for item in map(single, whole.items):
        total = binary("+", sums[-1], item, working) if sums else item
        sums.append(replace(total, term=working.held(total.term), states=distinct([working.state(total.states)])))
    return replace(whole, items=tuple(sums))


def _sorted(whole: Listed, keys: Listed, working: Working) -> Listed:
    """A key's rank counts the keys below it, and the equal ones before it."""
    rows, shape = side_by_side([whole, keys], working)
    if not rows:
        return shape
    singles = [single(key) for _, key in rows]
    scale = common_scale(singles)
    amounts = [working.held(key.in_scale(scale)) for key in singles]
    working.spend(len(rows) ** 2)
    ranks = []
    for place, amount in enumerate(amounts):
        ahead = [
            when(terms.both(shape.filled[at], relation(other, "<=" if at < place else "<", amount)), 1, 0)
            for at, other in enumerate(amounts)
            if at != place
        ]
        ranks.append(when(shape.filled[place], working.summed([literal(1), *ahead]), 0))
    cells, items = working.listed(ranks), [held(item, working) for item, _ in rows]
    ordered = [picked(position_in(cells, literal(place + 1)), items, working) for place in range(len(rows))]
    states = working.after(shape.states, item_states(replace(shape, items=tuple(singles)), working))
    return Listed(tuple(ordered), shape.filled, states)


def _median(ordered: Listed, working: Working) -> Single:
    count = length(ordered, working)
    middles = []
    for shift in (1, 2):
        place = terms.numeric("INT", int, operation(operation(count, "+", shift), "/", 2))
        middles.append(single(picked(place, ordered.items, working)))
    mean = binary("/", binary("+", middles[0], middles[1], working), Single(literal(2)), working)
    is_empty = working.unless(relation(count, ">", 0), NO_VALUE)
    return replace(mean, states=working.after(working.after(ordered.states, is_empty), mean.states))
