"""The values of a pack as spreadsheet terms. A list has a fixed number of places, of which some may be empty."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, reduce

from normcalc.sheets.xlsx.formulas import terms
from normcalc.sheets.xlsx.formulas.intermediates import NO_VALUE, NotLive, States, Working, distinct
from normcalc.sheets.xlsx.formulas.terms import FALSE, TRUE, UNBOUNDED, VARIES, Term, literal, operation, relation, when
from normcalc.units.kinds import Kind
from normcalc.units.unit import Unit

MOST_CHOICES = 200


@dataclass(frozen=True, slots=True)
class Single:
    """`term` means nothing unless all `states` are 0.

    Less `zero` and times `scale` it is in SI, so most formulas convert only once.
    """

    term: Term
    states: States = ()
    scale: float = 1.0
    zero: float = 0.0

    @classmethod
    def measured(cls, term: Term, states: States, unit: Unit) -> Single:
        return cls(term, states, float(unit.factor), unit.zero)

    def in_unit(self, unit: Unit) -> Term:
        if self.zero == unit.zero:
            return replace(self, zero=0.0).in_scale(float(unit.factor))
        term = self.in_scale(float(unit.factor))
        return operation(term, "+", unit.zero) if unit.zero else term

    def in_scale(self, scale: float = 1.0) -> Term:
        if self.zero:
            return Single(operation(self.term, "-", self.zero), (), self.scale).in_scale(scale)
        sign, factor = _conversion(self.scale / scale)
        if factor == 1 or self.term.family != "number":
            return self.term
        term = operation(self.term, sign, factor)
        if self.term.is_simple and not term.traits & VARIES and term.value is not None:
            return self.term if term.traits & UNBOUNDED else literal(term.value)
        return term


@dataclass(frozen=True, slots=True)
class Listed:
    """`filled` says of each place whether it holds an item. A packed list has its empty places last."""

    items: tuple[Value, ...]
    filled: tuple[Term, ...]
    states: States = ()
    is_packed: bool = True


@dataclass(frozen=True, slots=True)
class Group:
    """The columns of a table input. The results of a procedure are fixed one by one, so it has no parts here."""

    parts: dict[str, Value]
    states: States = ()


Value = Single | Listed | Group


@lru_cache(maxsize=1024)
def _conversion(ratio: float) -> tuple[str, float]:
    """Whichever of a factor and a divisor reads better: /3.6 rather than *0.2777."""
    ways = [("*", ratio), ("/", 1 / ratio)]
    for sign, factor in ways if ratio >= 1 else ways[::-1]:
        if math.isclose(short := float(f"{factor:.8g}"), factor, rel_tol=3e-15):
            return sign, short
    return ways[0]


def single(value: Value) -> Single:
    if not isinstance(value, Single):
        raise NotLive
    return value


def listed(value: Value) -> Listed:
    if not isinstance(value, Listed):
        raise NotLive
    return value


def full(items: Sequence[Value], states: States = ()) -> Listed:
    return Listed(tuple(items), (TRUE,) * len(items), states)


def nothing(kind: Kind, state: Term) -> Value:
    if kind.rank or kind.family == "group":
        return full((), (state,)) if kind.rank else Group({}, (state,))
    return Single(literal({"number": 0.0, "truth": False, "choice": ""}[kind.family]), (state,))  # type: ignore[arg-type]


def each_single(value: Value, change: Callable[[Single], Single]) -> Value:
    if isinstance(value, Listed):
        return replace(value, items=tuple(each_single(item, change) for item in value.items))
    return change(value) if isinstance(value, Single) else value


def without_unit(value: Value, unit: Unit) -> Value:
    """The bare number that an empirical formula reads."""

    def bare(item: Single) -> Single:
        if item.zero or unit.zero:
            return Single(item.in_unit(unit), item.states)
        return replace(item, scale=item.scale / float(unit.factor))

    return each_single(value, bare)


def with_unit(value: Value, unit: Unit) -> Value:
    """The amount that the bare result of an empirical formula stands for."""
    if unit.zero:
        return each_single(value, lambda item: Single.measured(item.in_scale(), item.states, unit))
    return each_single(value, lambda item: replace(item, scale=item.scale * float(unit.factor)))


def held(value: Value, working: Working) -> Value:
    """For a value that will be read more than once."""
    return each_single(value, lambda item: replace(item, term=working.held(item.term)))


def terms_of(value: Value) -> Iterator[Term]:
    """All that tells one value from another."""
    yield from value.states
    if isinstance(value, Single):
        yield from (value.term, literal(value.scale), literal(value.zero))
    else:
        yield from (literal(len(value.items)), *value.filled) if isinstance(value, Listed) else ()
        for part in value.items if isinstance(value, Listed) else value.parts.values():
            yield from terms_of(part)


def common_scale(values: Sequence[Single]) -> float:
    return next((value.scale for value in values if value.term.traits & VARIES), values[0].scale)


def multiplied(parts: Sequence[Term]) -> Term:
    return reduce(lambda left, right: operation(left, "*", right), parts)


def length(value: Listed, working: Working) -> Term:
    counts = [when(filled, 1, 0) for filled in value.filled if filled.traits & VARIES]
    certain = sum(bool(filled.value) for filled in value.filled if not filled.traits & VARIES)
    return working.held(working.summed([literal(certain), *counts])) if counts else literal(certain)


def merged(select: Callable[[Sequence[Term]], Term], options: Sequence[Value | None], working: Working) -> Value:
    """One of several values, where `select` picks among their terms. None is a place that a list does not have."""
    working.spend(len(options))
    real = [option for option in options if option is not None]
    shared = [s for s in real[0].states if all(any(s.text == o.text for o in other.states) for other in real[1:])]
    texts = {state.text for state in shared}
    own = [[state for state in option.states if state.text not in texts] if option else [] for option in options]
    states = (*shared, working.state([select([working.state(each) for each in own])])) if any(own) else tuple(shared)
    if isinstance(real[0], Single):
        scale = common_scale([single(option) for option in real])
        most = 400 if len(options) < 3 else 0
        parts = [working.fitted(single(option or real[0]).in_scale(scale), most) for option in options]
        return Single(working.fitted(select(parts)), distinct(states), scale)
    if isinstance(real[0], Group):
        groups = [option.parts if isinstance(option, Group) else {} for option in options]
        names = dict.fromkeys(name for group in groups for name in group)
        return Group({name: merged(select, [g.get(name) for g in groups], working) for name in names}, distinct(states))
    lists = [packed(listed(option), working) if option else full(()) for option in options]
    items, filled = [], []
    for place in range(max(len(each.items) for each in lists)):
        items.append(
            merged(select, [each.items[place] if place < len(each.items) else None for each in lists], working)
        )
        flags = [each.filled[place] if place < len(each.items) else FALSE for each in lists]
        filled.append(flags[0] if len({flag.text for flag in flags}) == 1 else working.held(select(flags)))
    return Listed(tuple(items), tuple(filled), distinct(states))


def branch(condition: Single, then: Callable[[], Value], otherwise: Callable[[], Value], working: Working) -> Value:
    test = working.fitted(condition.term, 60)
    if not test.traits & VARIES and test.value is not None:
        value = then() if test.value else otherwise()
    else:
        value = merged(lambda arms: when(test, *arms), [then(), otherwise()], working)
    return replace(value, states=working.after(condition.states, value.states))


def picked(position: Term, items: Sequence[Value], working: Working) -> Value:
    """`position` counts from 1."""
    if not position.traits & VARIES and position.value in range(1, len(items) + 1):
        return items[int(position.value) - 1]
    if not 0 < len(items) <= MOST_CHOICES:
        raise NotLive
    position = working.held(position)
    return merged(lambda options: terms.choose(position, options), items, working)


def packed(value: Listed, working: Working) -> Listed:
    if value.is_packed or not value.items:
        return value
    counts = [terms.ZERO]
    for flag in value.filled:
        counts.append(working.held(operation(counts[-1], "+", when(flag, 1, 0))))
    cells, places = working.listed(counts[1:]), range(1, len(counts))
    items = [picked(position_in(cells, literal(place)), value.items, working) for place in places]
    return Listed(tuple(items), tuple(relation(counts[-1], ">=", place) for place in places), value.states)


def position_in(cells: Term, wanted: Term) -> Term:
    position = next((float(at) for at, value in enumerate(cells.value, 1) if value == wanted.value), None)
    return terms.call("MATCH", (wanted, cells, terms.ZERO), position)


def side_by_side(values: Sequence[Listed], working: Working) -> tuple[list[tuple[Value, ...]], Listed]:
    """The items of lists that must be of one length, and the first list cut to those places, with the states of all."""
    if len(values) > 1:
        values = [packed(value, working) for value in values]
    rows = list(zip(*(value.items for value in values), strict=False))
    states = distinct(state for value in values for state in value.states)
    first, *others = {term.text: term for term in (length(value, working) for value in values)}.values()
    unequal = [state for other in others for state in working.unless(relation(first, "=", other), NO_VALUE)]
    return rows, replace(values[0], filled=values[0].filled[: len(rows)], states=working.after(states, unequal))


def item_by_item(values: Sequence[Value], apply: Callable[[Sequence[Single]], Single], working: Working) -> Value:
    lists = [value for value in values if isinstance(value, Listed)]
    if not lists:
        result = apply([single(value) for value in values])
        return replace(result, term=working.fitted(result.term))
    values = [value if isinstance(value, Listed) else held(value, working) for value in values]
    rows, shape = side_by_side(lists, working)
    working.spend(len(rows))
    items = []
    for row in map(iter, rows):
        items.append(item_by_item([next(row) if isinstance(v, Listed) else v for v in values], apply, working))
    whole = (state for value in values if isinstance(value, Single) for state in value.states)
    return replace(shape, items=tuple(items), states=distinct([*shape.states, *whole]))
