"""Spreadsheet formulas, each built together with the value that a spreadsheet gives it, which is its cached result."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any

import numpy as np

from normcalc.expressions.constants import OPERATORS

RELATION, SUM, PRODUCT, POWER, ATOM = range(5)
# A spreadsheet has no infinity. ENDLESS stands for it, and whatever passes BEYOND counts as infinite.
ENDLESS, BEYOND = 1e100, 1e60
# Traits pass from a term to every term that is built from it.
VARIES, UNBOUNDED, MAY_BE_ABSENT = 1, 2, 4

_RANKS = {"+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT, "**": POWER}
_ORDERS = {"<": (-1,), "<=": (-1, 0), ">": (1,), ">=": (0, 1), "=": (0,), "<>": (-1, 1)}
_MOST_OPTIONS = 29  # LibreOffice's CHOOSE takes 30
_MOST_LITERAL = 120  # Excel takes 255 UTF-16 units between two quotes
# XlsxWriter rewrites what looks like a new function or a trimmed range, even between quotes.
_LIKE_A_FORMULA = re.compile(r"(?<=[A-Z0-9])(?=\()|(?<=\.)(?=:)|(?<=:)(?=\.)")


class Blank(float):
    """The value of an empty cell, which arithmetic takes for 0."""


BLANK = Blank()


@dataclass(slots=True)
class Term:
    """`value` is None for a spreadsheet error, and an array for a range.

    `loose` is a shorter form, for places where the text in a cell without a value raises an error by itself.
    """

    text: str
    value: Any
    family: str = "number"
    traits: int = VARIES
    rank: int = ATOM
    depth: int = 0
    is_simple: bool = False  # a literal or a reference
    loose: Term | None = None

    def within(self, least: int) -> str:
        return self.text if self.rank >= least else f"({self.text})"

    def without(self, traits: int) -> Term:
        return replace(self, traits=self.traits & ~traits) if self.traits & traits else self


Operand = Term | float | str


def literal(value: Operand) -> Term:
    if isinstance(value, Term):
        return value
    if isinstance(value, bool):
        return Term(str(value).upper(), value, "truth", 0, is_simple=True)
    if isinstance(value, str):
        parts = _LIKE_A_FORMULA.split(value)
        pieces = [part[at : at + _MOST_LITERAL] for part in parts for at in range(0, len(part) or 1, _MOST_LITERAL)]
        text = "&".join('"' + piece.replace('"', '""') + '"' for piece in pieces)
        return Term(text, value, "choice", 0, ATOM if len(pieces) == 1 else RELATION, is_simple=True)
    amount = finite(float(value))
    text = repr(amount + 0.0).removesuffix(".0").upper()
    return Term(text, amount, "number", UNBOUNDED * math.isinf(value), SUM if amount < 0 else ATOM, is_simple=True)


def finite(amount: float) -> float:
    return math.copysign(ENDLESS, amount) if math.isinf(amount) else amount


TRUE, FALSE, ZERO = literal(True), literal(False), literal(0)
ERROR = Term("NA()", None, traits=0, depth=1)


def reference(text: str, value: Any, family: str = "number", traits: int = 0) -> Term:
    return Term(text, value, family, traits | VARIES, is_simple=True)


def built(text: str, value: Any, family: str, parts: Sequence[Term], rank: int = ATOM) -> Term:
    traits = depth = 0
    for part in parts:
        traits |= part.traits
        depth = max(depth, part.depth)
    return Term(text, value, family, traits if family == "number" else traits & ~UNBOUNDED, rank, depth + 1)


def computed(function: Callable[..., Any], parts: Sequence[Term]) -> Any:
    """What a function of numbers gives in a spreadsheet, where text and all that is not finite are errors."""
    values = [part.value for part in parts]
    for value in values:
        if value is None or isinstance(value, str):
            return None
    try:
        result = function(*values)
    except (ArithmeticError, ValueError):
        return None
    if isinstance(result, np.ndarray) and result.ndim:
        return result
    return None if isinstance(result, complex) or not math.isfinite(result) else float(result)


def operation(left: Operand, sign: str, right: Operand) -> Term:
    """A power brackets both its sides: a spreadsheet reads -a^2 as (-a)^2, and a^b^c as (a^b)^c."""
    first, second, rank = literal(left), literal(right), _RANKS[sign]
    first, second = first.loose or first, second.loose or second
    text = first.within(ATOM if rank == POWER else rank) + sign.replace("**", "^") + second.within(rank + 1)
    value = computed(OPERATORS[sign], (first, second))
    if rank == SUM and isinstance(value, float) and abs(value) < 3.5e-15 * abs(first.value):
        value = 0.0
    term = built(text, value, "number", (first, second), rank)
    term.depth -= 1
    return term


def negative(term: Term) -> Term:
    term = term.loose or term
    return built(f"-{term.within(ATOM)}", computed(lambda amount: -amount, [term]), "number", [term], SUM)


def relation(left: Operand, sign: str, right: Operand) -> Term:
    """Of numbers. Spreadsheets, like the engine, take numbers that differ in the last digit for equal."""
    first, second = literal(left), literal(right)
    text, a, b = first.within(SUM) + sign + second.within(SUM), first.value, second.value
    value: Any
    if a is None or b is None:
        value = None
    elif isinstance(a, str) or isinstance(b, str):
        value = isinstance(a, str) - isinstance(b, str) in _ORDERS[sign]
    elif isinstance(a, np.ndarray) or isinstance(b, np.ndarray):
        order = np.sign(1.0 * a - b) * (abs(1.0 * a - b) > 3.5e-15 * abs(1.0 * a))
        value = 1.0 * ((order == _ORDERS[sign][0]) | (order == _ORDERS[sign][-1]))
    else:
        value = (0 if abs(a - b) <= 3.5e-15 * abs(a) else 1 if a > b else -1) in _ORDERS[sign]
    return built(text, value, "truth", (first, second), RELATION)


def call(name: str, parts: Sequence[Term], value: Any, family: str = "number") -> Term:
    return built(f"{name}({','.join([part.text for part in parts])})", value, family, parts)


def numeric(name: str, function: Callable[..., Any], *operands: Operand) -> Term:
    parts = [part.loose or part for part in map(literal, operands)]
    return call(name, parts, computed(function, parts))


def magnitude(term: Term) -> Term:
    return numeric("ABS", abs, term)


def extreme(name: str, parts: Sequence[Term]) -> Term:
    """MIN or MAX, which pass over text."""
    numbers = [part for part in parts if not isinstance(part.value, str | Blank)] or [ZERO]
    value = computed(lambda *values: (min if name == "MIN" else max)(values), numbers)
    return parts[0] if len(parts) == 1 else call(name, parts, value)


def when(condition: Term, then: Operand, otherwise: Operand) -> Term:
    first, second, condition = literal(then), literal(otherwise), condition.loose or condition
    is_decided = not (condition.value is None or isinstance(condition.value, str))
    taken = first if condition.value else second
    if is_decided and not condition.traits & VARIES:
        return taken
    family = second.family if first is ERROR else first.family
    return call("IF", (condition, first, second), taken.value if is_decided else None, family)


def both(first: Term, second: Term) -> Term:
    """AND would evaluate its second argument even where the first settles it."""
    return first if second is TRUE or first.text == second.text else when(first, second, FALSE)


def in_turn(tests: Sequence[Term]) -> Term:
    """Whether all hold, where each is evaluated only if those before it do."""
    return reduce(lambda rest, test: both(test, rest), reversed(tests))


def negation(term: Term) -> Term:
    return when(term, FALSE, TRUE)


def or_else(term: Term, fallback: Operand) -> Term:
    second = literal(fallback)
    value = second.value if term.value is None else term.value
    return call("IFERROR", (term, second), value, term.family)


def choose(position: Term, options: Sequence[Term]) -> Term:
    """`position` counts from 1."""
    number = computed(int, [position])
    taken = options[int(number) - 1] if number and 1 <= number <= len(options) else ERROR
    if not position.traits & VARIES:
        return taken
    if len(options) > _MOST_OPTIONS:
        later = choose(operation(position, "-", _MOST_OPTIONS), options[_MOST_OPTIONS:])
        return when(relation(position, ">", _MOST_OPTIONS), later, choose(position, options[:_MOST_OPTIONS]))
    return call("CHOOSE", (position.loose or position, *options), taken.value, options[0].family)


def item_at(cells: Term, position: Term) -> Term:
    """`position` counts from 1, and must not be 0, which would give the whole range."""
    number = computed(int, [position])
    value = cells.value[int(number) - 1] if number and 1 <= number <= len(cells.value) else None
    value = value.item() if isinstance(value, np.generic) else value
    value = BLANK if value == "" or value != value else value
    return call("INDEX", (cells, position.loose or position), value, cells.family)


def same_text(left: Term, right: Operand) -> Term:
    """The sign = would ignore case."""
    second = literal(right)
    a, b = ("" if part.value is BLANK else part.value for part in (left, second))
    value = None if a is None or b is None else 1.0 * (a == b) if isinstance(a, np.ndarray) else a == b
    return call("EXACT", (left, second), value, "truth")


def is_blank(cell: Term) -> Term:
    return call("ISBLANK", [cell], cell.value is BLANK, "truth")


def is_error(term: Term) -> Term:
    return call("ISERROR", [term], term.value is None, "truth")


def is_number(cell: Term) -> Term:
    return call("ISNUMBER", [cell], isinstance(cell.value, float) and cell.value is not BLANK, "truth")


def total(cells: Term) -> Term:
    """SUMPRODUCT makes every spreadsheet work through the ranges in its argument."""
    return numeric("SUMPRODUCT", np.sum, cells)


def concatenated(*operands: Operand) -> Term:
    parts = [literal(operand) for operand in operands]
    values = [part.value for part in parts]
    texts = ["" if value is BLANK else f"{value:.15g}" if isinstance(value, float) else str(value) for value in values]
    text = "&".join(part.within(ATOM) for part in parts)
    return built(text, None if None in values else "".join(texts), "choice", parts, RELATION)
