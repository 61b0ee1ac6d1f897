"""Functions of lists, and indexing, written out place by place."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

from normcalc.expressions.functions import round_half_away
from normcalc.sheets.xlsx.formulas import terms
from normcalc.sheets.xlsx.formulas.intermediates import NO_VALUE, NOT_IN_TABLE, NOTHING, STALE, NotLive, States, Working
from normcalc.sheets.xlsx.formulas.live_values import (
    Listed,
    Single,
    Value,
    common_scale,
    item_by_item,
    length,
    listed,
    multiplied,
    packed,
    picked,
    side_by_side,
    single,
)
from normcalc.sheets.xlsx.formulas.operators import states_of
from normcalc.sheets.xlsx.formulas.terms import (
    UNBOUNDED,
    VARIES,
    ZERO,
    Term,
    literal,
    magnitude,
    operation,
    relation,
    when,
)

_LEAST_ITEMS = {"min": 1, "max": 1, "argmin": 1, "argmax": 1, "mean": 1, "stdev": 2}
_SPARE_PLACES = 4


def list_function(name: str, arguments: Sequence[Value], working: Working) -> Value:
    if name in ("range", "linspace"):
        return _spaced(name, [single(argument) for argument in arguments], working)
    if name == "interp":
        return _interpolated(arguments[0], listed(arguments[1]), listed(arguments[2]), working)
    if name not in (*_LEAST_ITEMS, "len", "sum", "product", "any", "all"):
        raise NotLive
    whole = listed(arguments[0])
    if name == "len":
        return Single(length(whole, working), whole.states)
    items = [single(item) for item in whole.items]
    states = list(item_states(whole, working))
    if name in _LEAST_ITEMS:
        states += working.unless(relation(length(whole, working), ">=", _LEAST_ITEMS[name]), NO_VALUE)
    scale = common_scale(items) if items and name != "product" else 1.0
    term = _reduced(name, [item.in_scale(scale) for item in items], whole, working)
    return Single(term, working.after(whole.states, states), 1.0 if name.startswith("arg") else scale)


def item_states(whole: Listed, working: Working) -> States:
    places = zip(whole.filled, whole.items, strict=True)
    return tuple(state for filled, item in places for state in working.only_if(filled, item.states))


def _reduced(name: str, parts: Sequence[Term], whole: Listed, working: Working) -> Term:
    def total(summands: Sequence[Term]) -> Term:
        kept = [when(filled, part, 0) for filled, part in zip(whole.filled, summands, strict=True)]
        return working.summed(kept)

    if name in ("any", "all"):
        count = total([when(part, int(name == "any"), int(name == "all")) for part in parts])
        return relation(count, ">" if name == "any" else "=", 0)
    if name == "product":
        factors = [when(filled, part, 1) for filled, part in zip(whole.filled, parts, strict=True)]
        return working.folded(multiplied, factors or [literal(1)])
    if name == "sum" or not parts:
        return total(parts)
    if name == "mean":
        return operation(total(parts), "/", length(whole, working))
    parts = [working.held(part) for part in parts]
    if name == "stdev":
        mean = working.held(_reduced("mean", parts, whole, working))
        squares = total([operation(operation(part, "-", mean), "**", 2) for part in parts])
        return terms.numeric("SQRT", math.sqrt, operation(squares, "/", operation(length(whole, working), "-", 1)))
    is_least = name.endswith("min")
    neutral = literal(math.inf if is_least else -math.inf).without(UNBOUNDED)
    kept = [when(filled, part, neutral) for filled, part in zip(whole.filled, parts, strict=True)]
    best = working.extreme(name[-3:].upper(), kept)
    if not name.startswith("arg"):
        return best
    best = working.held(best)
    near = working.held(operation(best, "+" if is_least else "-", operation(magnitude(best), "*", 1e-12)))
    ties = []
    for place, part in enumerate(kept):
        before = literal(place) if whole.is_packed else length(replace(whole, filled=whole.filled[:place]), working)
        ties.append(when(relation(part, "<=" if is_least else ">=", near), before, len(kept)))
    return working.extreme("MIN", ties).without(UNBOUNDED)


def whole_number(value: Single, working: Working) -> tuple[Term, States]:
    amount = working.held(value.in_scale())
    if not amount.traits & VARIES and amount.value is not None and amount.value == round(amount.value):
        return literal(amount.value), ()
    nearest = working.held(terms.numeric("ROUND", round_half_away, amount, 0))
    return nearest, working.unless(relation(magnitude(operation(amount, "-", nearest)), "<", 1e-9), NO_VALUE)


def _spaced(name: str, arguments: Sequence[Single], working: Working) -> Listed:
    """A list whose length is computed has a few places to spare. Beyond them the workbook is stale."""
    counts = [whole_number(count, working) for count in (arguments[2:] if name == "linspace" else arguments)]
    states = [state for _, own in counts for state in own]
    start = counts[0][0] if len(counts) > 1 else None
    count = working.held(operation(counts[1][0], "-", start)) if start else counts[0][0]
    places = max(0, int(count.value or 0)) + _SPARE_PLACES * bool(count.traits & VARIES)
    working.spend(places)
    states += working.unless(relation(count, "<=", places), STALE)
    if name == "range":
        items = [Single(operation(start, "+", place) if start else literal(place)) for place in range(places)]
    else:
        states += working.unless(relation(count, ">=", 2), NO_VALUE)
        scale, last = common_scale(arguments[:2]), operation(count, "-", 1)
        low, high = (working.held(end.in_scale(scale)) for end in arguments[:2])
        spans = (operation(operation(operation(high, "-", low), "*", place), "/", last) for place in range(places))
        inner = (when(relation(last, "=", place), high, operation(low, "+", span)) for place, span in enumerate(spans))
        items = [Single(working.held(term), (), scale) for term in inner]
    filled = [relation(count, ">", place) if count.traits & VARIES else terms.TRUE for place in range(places)]
    return Listed(tuple(items), tuple(filled), working.after(states_of(arguments), states))


def _interpolated(points: Value, along: Listed, heights: Listed, working: Working) -> Value:
    rows, shape = side_by_side([along, heights], working)
    if not rows:
        empty = working.after(shape.states, [literal(NO_VALUE)])
        return item_by_item([points], lambda x: Single(ZERO, (*x[0].states, *empty)), working)
    xs, ys = ([single(row[column]) for row in rows] for column in (0, 1))
    x_scale, y_scale = common_scale(xs), common_scale(ys)
    knots = [working.held(x.in_scale(x_scale)) for x in xs]
    x_cells, y_cells = (
        working.listed([when(filled, term, NOTHING) for filled, term in zip(shape.filled, column, strict=True)])
        for column in (knots, [working.fitted(y.in_scale(y_scale)) for y in ys])
    )
    count = length(shape, working)
    own = [state for column in (xs, ys) for state in item_states(replace(shape, items=tuple(column)), working)]
    rising = [
        when(filled, when(relation(high, ">", low), 0, NO_VALUE), 0)
        for filled, low, high in zip(shape.filled[1:], knots, knots[1:], strict=False)
    ]
    # A knot that is an error shows as a dash in its range, which would be passed over.
    sound = working.unless(relation(_count(y_cells), ">=", terms.extreme("MAX", [count, literal(1)])), NO_VALUE)
    table = working.after(working.after(shape.states, own), [*rising, *sound])
    first, last = knots[0], working.held(terms.item_at(x_cells, terms.extreme("MAX", [count, literal(1)])))

    def one(values: Sequence[Single]) -> Single:
        x = working.held(values[0].in_scale(x_scale))
        passed = _passed(x_cells, x)
        low = working.held(terms.extreme("MAX", [literal(1), terms.extreme("MIN", [passed, operation(count, "-", 1)])]))
        high = working.held(terms.extreme("MIN", [operation(low, "+", 1), terms.extreme("MAX", [count, low])]))
        x0, x1, y0, y1 = (terms.item_at(cells, end) for cells in (x_cells, y_cells) for end in (low, high))
        share = when(relation(high, ">", low), operation(operation(x, "-", x0), "/", operation(x1, "-", x0)), 0)
        inside = terms.both(
            relation(x, ">=", operation(first, "-", operation(magnitude(first), "*", 1e-12))),
            relation(x, "<=", operation(last, "+", operation(magnitude(last), "*", 1e-12))),
        )
        states = working.after((*table, *values[0].states), working.unless(inside, NOT_IN_TABLE))
        return Single(working.held(operation(y0, "+", operation(share, "*", operation(y1, "-", y0)))), states, y_scale)

    return item_by_item([points], one, working)


def _count(cells: Term) -> Term:
    return terms.call("COUNT", [cells], float(sum(isinstance(value, float) for value in cells.value)))


def _passed(cells: Term, x: Term) -> Term:
    """How many of the numbers in a range are at most `x`. Text is above every number."""
    count = terms.computed(lambda at: sum(isinstance(knot, float) and knot <= at for knot in cells.value), [x])
    return terms.built(f"SUMPRODUCT(1*({cells.text}<={x.within(terms.SUM)}))", count, "number", [cells])


def indexed(sequence: Listed, position: Single, working: Working) -> Value:
    sequence = packed(sequence, working)
    number, states = whole_number(position, working)
    count = length(sequence, working)
    place = working.held(operation(when(relation(number, "<", 0), operation(count, "+", number), number), "+", 1))
    inside = terms.both(relation(place, ">=", 1), relation(place, "<=", count))
    states = working.after((*sequence.states, *position.states), (*states, *working.unless(inside, NO_VALUE)))
    value = picked(place if place.traits & VARIES or inside.value else literal(1), sequence.items, working)
    return replace(value, states=working.after(states, value.states))
