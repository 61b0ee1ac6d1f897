"""The worksheet of intermediate results, and the states that say why a value is lacking."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce
from typing import Any

import numpy as np

from normcalc.sheets.xlsx.formulas import terms
from normcalc.sheets.xlsx.formulas.terms import (
    MAY_BE_ABSENT,
    VARIES,
    ZERO,
    Operand,
    Term,
    literal,
    reference,
    relation,
    when,
)
from normcalc.sheets.xlsx.names import address

# The state of a value is 0 if it is sound. Of several states the highest is passed on.
ABSENT, MISSING, STALE, NO_VALUE, NOT_IN_TABLE, BROKEN, OUT_OF_RANGE, NOT_PERMITTED = range(1, 9)
ABSENCE = replace(literal(ABSENT), traits=MAY_BE_ABSENT)
FIRST_ROW, COLUMN = 4, 2
NOTHING = "–"

# Far within Excel's 8192 characters, 64 nested calls and 255 arguments, so that a few terms can always be joined.
_LONG, _DEEP, _ABREAST = 400, 12, 12
_MOST_STEPS, _MOST_STEPS_AT_ONCE, _LEAST_STEPS = 80_000, 40_000, 2_000

States = tuple[Term, ...]


class NotLive(Exception):
    """A formula has no spreadsheet form, or too large a one."""


@dataclass(frozen=True)
class Line:
    subject: str
    purpose: str  # part, state or list
    term: Term


@dataclass
class Working:
    """No cell here shows an error: one without a value holds a dash, which is an error again to what reads it."""

    sheet: str
    subject: str = ""
    lines: list[Line] = field(default_factory=list)
    known: dict[str, Term] = field(default_factory=dict)
    steps: int = 0
    limit: float = np.inf

    def allowance(self) -> int:
        return max(_LEAST_STEPS, min(_MOST_STEPS_AT_ONCE, _MOST_STEPS - self.steps))

    def spend(self, steps: int = 1) -> None:
        self.steps += steps
        if self.steps > self.limit:
            raise NotLive

    def expect(self, steps: int) -> None:
        """Give up before the work is done, if it is bound to be too much."""
        if self.steps + steps > self.limit:
            raise NotLive

    def held(self, term: Term) -> Term:
        """A reference to a cell with this formula."""
        if term.is_simple or (not term.traits & VARIES and len(term.text) < 30):
            return term
        if term.text not in self.known:
            cell = self._add(terms.or_else(term, 0 if term.family == "choice" else NOTHING), "part")
            if term.family == "choice":
                is_text = terms.call("ISTEXT", [cell], isinstance(cell.value, str), "truth")
                strict = when(is_text, cell, terms.ERROR)
            else:
                strict = when(cell, True, False) if term.family == "truth" else terms.operation(cell, "+", 0)
                strict.loose = cell
            self.known[term.text] = replace(strict, is_simple=True)
        return self.known[term.text]

    def fitted(self, term: Term, most: int = _LONG) -> Term:
        return self.held(term) if len(term.text) > most or term.depth > _DEEP else term

    def folded(self, join: Callable[[Sequence[Term]], Term], parts: Sequence[Term]) -> Term:
        """Join any number of terms, a few at a time."""
        parts = [self.fitted(part, 100) for part in parts] if len(parts) > 1 else parts
        while len(parts) > _ABREAST:
            parts = [self.held(join(parts[at : at + _ABREAST])) for at in range(0, len(parts), _ABREAST)]
        return self.fitted(join(parts))

    def summed(self, parts: Sequence[Term]) -> Term:
        return self.folded(lambda some: reduce(lambda a, b: terms.operation(a, "+", b), some), parts or [ZERO])

    def extreme(self, name: str, parts: Sequence[Term]) -> Term:
        return self.folded(lambda some: terms.extreme(name, some), parts)

    def listed(self, items: Sequence[Operand]) -> Term:
        """A range with these items."""
        parts = [literal(item) for item in items]
        key = "{" + ";".join(part.text for part in parts)
        if key not in self.known:
            cells = address(self.sheet, FIRST_ROW + len(self.lines), COLUMN, len(parts))
            parts = [terms.or_else(part, NOTHING) if part.traits & VARIES else part for part in parts]
            self.lines += [Line(self.subject, "list", part) for part in parts]
            self.known[key] = reference(cells, np.array([part.value for part in parts], object), parts[0].family)
        return self.known[key]

    def state(self, states: Iterable[Term]) -> Term:
        """The highest of the states, as a number that is never an error."""
        parts = distinct(states)
        while len(parts) > _ABREAST:
            parts = tuple(self.state(parts[at : at + _ABREAST]) for at in range(0, len(parts), _ABREAST))
        term = terms.extreme("MAX", parts) if parts else ZERO
        if term.is_simple:
            return term
        key = f"?{term.text}"
        if key not in self.known:
            self.known[key] = self._add(terms.or_else(term, NO_VALUE), "state")
        return self.known[key]

    def is_sound(self, states: Iterable[Term]) -> Term:
        return relation(self.state(states), "=", 0)

    def after(self, first: States, then: Iterable[Term]) -> States:
        """The states `first`; and `then`, which mean something only where those are sound."""
        texts = {state.text for state in first}
        rest = [state for state in distinct(then) if state.text not in texts]
        if not rest or not first:
            return (*first, *rest)
        earlier = self.state(first)
        later = rest[0] if len(rest) == 1 else self.state(rest)
        return (self.state([when(relation(earlier, ">", 0), earlier, later)]),)

    def only_if(self, condition: Term, states: States) -> States:
        if not states or condition is terms.TRUE:
            return states
        return (when(self.held(condition), self.state(states), 0),)

    def unless(self, condition: Term, state: Operand) -> States:
        return distinct([when(self.fitted(condition), 0, state)])

    def above(self, least: int, states: States) -> States:
        """The states without those up to `least`."""
        state = self.state(states)
        if least == ABSENT and not state.traits & MAY_BE_ABSENT:
            return distinct([state])
        return distinct([when(relation(state, ">", least), state, 0).without(MAY_BE_ABSENT)])

    def _add(self, term: Term, purpose: str) -> Term:
        self.spend(3)
        value: Any = 0.0 if term.value is terms.BLANK else term.value
        self.lines.append(Line(self.subject, purpose, term))
        return reference(f"{self.sheet}!C{FIRST_ROW + len(self.lines)}", value, term.family, term.traits)


def distinct(states: Iterable[Term]) -> States:
    return tuple({state.text: state for state in states if state.text != "0"}.values())
