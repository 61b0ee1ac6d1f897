"""A result in words, with its values put in by formulas."""

from __future__ import annotations

import math
from collections.abc import Sequence

from normcalc.evaluation.filled_text import DASH
from normcalc.expressions import tree
from normcalc.expressions.functions import round_half_away
from normcalc.packs.model import Item
from normcalc.sheets.phrases import PHRASES
from normcalc.sheets.xlsx.formulas import terms
from normcalc.sheets.xlsx.formulas.intermediates import MISSING, Working
from normcalc.sheets.xlsx.formulas.live_values import Listed, Single, Value, packed, single
from normcalc.sheets.xlsx.formulas.operators import bounded
from normcalc.sheets.xlsx.formulas.terms import Term, literal, magnitude, operation, relation, when
from normcalc.text.shown_numbers import EXACT_DIGITS, RESULT_DIGITS
from normcalc.units.unit_words import unit_words


def worded(node: tree.Wording, values: Sequence[tuple[Item, Value]], language: str, working: Working) -> Single:
    """A value that is absent or lacks an input is a dash. Numbers take the spreadsheet's own decimal mark."""
    shown = [working.held(_shown(item, value, language, working)) for item, value in values]
    pieces = [literal(piece) if isinstance(piece, str) else shown[piece] for piece in node.pieces(language)]
    states = tuple(state for _, value in values for state in working.above(MISSING, value.states))
    return Single(_joined(pieces, working), states)


def _joined(pieces: Sequence[Term], working: Working) -> Term:
    return working.folded(lambda some: terms.concatenated(*some), pieces or [literal("")])


def _shown(item: Item, value: Value, language: str, working: Working) -> Term:
    if isinstance(value, Listed):
        whole, separator = packed(value, working), "; " if language == "uk" else ", "
        parts = []
        for place, (each, filled) in enumerate(zip(whole.items, whole.filled, strict=True)):
            text = _shown(item, each, language, working)
            parts.append(when(filled, terms.concatenated(separator, text), "") if place else when(filled, text, DASH))
        text = _joined(parts or [literal(DASH)], working)
    else:
        text = _one(item, single(value), language, working)
    return when(working.is_sound(value.states), text, DASH)


def _one(item: Item, value: Single, language: str, working: Working) -> Term:
    term = working.held(value.in_unit(item.unit))
    if term.family == "truth":
        return when(term, PHRASES["yes"].say(language), PHRASES["no"].say(language))
    if term.family == "choice":
        text = term
        for label, choice in item.choices.items():
            if (title := choice.title.say(language)) not in ("", label):
                text = working.fitted(when(terms.same_text(term, label), title, text))
        return text
    text = terms.concatenated(_number(term, item.digits, working), unit_words(item.unit, language))
    for word, named in item.named.items():
        is_named = relation(bounded(term, working), "=", item.unit.as_typed(named.amount or 0.0))
        text = working.fitted(when(is_named, named.title.say(language) or word, text))
    return text


def _number(amount: Term, digits: int | None, working: Working) -> Term:
    """As on a sheet: without `digits` a short number stands as it is, and no whole part is rounded."""
    size = when(relation(amount, "=", 0), 1, magnitude(amount))
    leading = working.held(terms.numeric("INT", math.floor, terms.numeric("LOG10", math.log10, size)))

    def rounded(places: Term) -> Term:
        return terms.numeric("ROUND", round_half_away, amount, places)

    places = operation((digits or RESULT_DIGITS) - 1, "-", leading)
    decimals = working.held(terms.extreme("MAX", [places, terms.ZERO]))
    text = _with_decimals(rounded(places if digits else decimals), decimals)
    if digits is None:
        short = working.held(rounded(operation(EXACT_DIGITS - 1, "-", leading)))
        is_short = relation(magnitude(operation(short, "-", amount)), "<=", operation(magnitude(amount), "*", 1e-13))
        text = when(is_short, terms.concatenated(short, ""), text)
    signed = text.value.replace("-", "−") if isinstance(text.value, str) else None
    return terms.call("SUBSTITUTE", [text, literal("-"), literal("−")], signed, "choice")


def _with_decimals(amount: Term, decimals: Term) -> Term:
    is_known = isinstance(amount.value, float) and isinstance(decimals.value, float)
    text = f"{amount.value:.{int(decimals.value)}f}" if is_known else None
    return terms.call("FIXED", [amount, decimals, terms.TRUE], text, "choice")
