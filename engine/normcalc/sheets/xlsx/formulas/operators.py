"""Operators, comparisons and built-in functions on single values."""

from __future__ import annotations

import math
from collections.abc import Sequence
from fractions import Fraction
from functools import reduce

from normcalc.expressions.functions import FUNCTIONS
from normcalc.sheets.xlsx.formulas import terms
from normcalc.sheets.xlsx.formulas.intermediates import States, Working, distinct
from normcalc.sheets.xlsx.formulas.live_values import Single, common_scale
from normcalc.sheets.xlsx.formulas.terms import (
    BEYOND,
    ERROR,
    UNBOUNDED,
    VARIES,
    Term,
    magnitude,
    operation,
    relation,
    when,
)

_RELATIONS = {"==": "=", "!=": "<>"}
_MOST_SCALE = 100  # the logarithm of a factor that is still carried along rather than applied


def states_of(values: Sequence[Single]) -> States:
    return distinct([state for value in values for state in value.states])


def binary(sign: str, left: Single, right: Single, working: Working) -> Single:
    states = states_of((left, right))
    if sign == "**":
        return _power(left, right.in_scale(), states, working)
    if sign in "+-":
        scale = common_scale((left, right))
        return Single(operation(left.in_scale(scale), sign, right.in_scale(scale)), states, scale)
    scale = left.scale * right.scale if sign == "*" else left.scale / right.scale
    if sign == "/" and right.term.traits & UNBOUNDED:
        divisor = working.held(right.term)
        term = when(is_endless(divisor), 0, operation(left.term, "/", divisor))
        term = term.without(UNBOUNDED & ~left.term.traits)
    else:
        term = operation(left.term, sign, right.term)
    result = Single(term, states, scale)
    return result if abs(math.log(scale)) < _MOST_SCALE else Single(result.in_scale(), states)


def is_endless(term: Term) -> Term:
    return relation(magnitude(term), ">=", BEYOND)


def bounded(term: Term, working: Working) -> Term:
    """Every infinity as the same number, whatever it has been multiplied by."""
    if not term.traits & UNBOUNDED or not term.traits & VARIES:
        return term
    term = working.held(term)
    return working.held(when(is_endless(term), when(relation(term, ">", 0), math.inf, -math.inf), term))


def _power(base: Single, exponent: Term, states: States, working: Working) -> Single:
    """Spreadsheets take the odd root of a negative number, which the engine refuses, and Excel has no 0^0."""
    if exponent.traits & VARIES or not exponent.value:
        term, exponent = working.held(base.in_scale()), working.held(exponent)
        is_broken = relation(exponent, "<>", terms.numeric("INT", math.floor, exponent))
        raised = when(terms.both(relation(term, "<", 0), is_broken), ERROR, operation(term, "**", exponent))
        return Single(when(relation(exponent, "=", 0), operation(1, "+", operation(0, "*", term)), raised), states)
    scale = base.scale if abs(math.log(base.scale) * exponent.value) < _MOST_SCALE else 1.0
    term, root = base.in_scale(scale), Fraction(exponent.value).limit_denominator(1000).denominator
    if root > 1 and root % 2:
        term = working.fitted(term, 40)
        term = when(relation(term, "<", 0), ERROR, term)
    return Single(operation(term, "**", exponent), states, scale**exponent.value)


def compare(signs: Sequence[str], values: Sequence[Single], working: Working) -> Single:
    scale = common_scale(values)
    sides = [bounded(value.in_scale(scale), working) for value in values]
    tests = []
    for sign, left, right in zip(signs, sides, sides[1:], strict=False):
        if left.family == "choice":
            tests.append(terms.same_text(left, right) if sign == "==" else terms.negation(terms.same_text(left, right)))
        else:
            tests.append(relation(left, _RELATIONS.get(sign, sign), right))
    return Single(working.folded(lambda parts: reduce(terms.both, parts), tests), states_of(values))


def function(name: str, values: Sequence[Single], working: Working) -> Single:
    entry, states = FUNCTIONS[name], states_of(values)
    scale = 1.0 if entry.unit_rule == "pure" else common_scale(values)
    parts = [value.in_scale(scale) for value in values]
    if entry.unit_rule == "extreme":
        return Single(working.extreme(name.upper(), parts), states, scale)
    if name in ("floor", "ceil"):
        # As in the engine, a ratio that is whole but for its last digit is whole.
        amount = working.fitted(parts[0], 40)
        parts = [operation(amount, "+" if name == "floor" else "-", operation(magnitude(amount), "*", 2e-15))]
    parts = [part.loose or part for part in (*parts, terms.ZERO)[: entry.arguments[1]]]
    text = entry.spreadsheet.format(*(part.text for part in parts))
    term = terms.built(text, terms.computed(entry.numeric, parts), "number", parts)
    term.depth += entry.spreadsheet.count("(") - 1
    return Single(term, states, {"root": math.sqrt(scale), "same": scale}.get(entry.unit_rule, 1.0))
