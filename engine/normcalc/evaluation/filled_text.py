"""Text with values put in, as a sheet would print them."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np

from normcalc.evaluation.conversion import to_plain
from normcalc.evaluation.state.frame import Frame
from normcalc.evaluation.state.scope import Scope
from normcalc.evaluation.values import ERROR, NAN, Array, Value, resting_on
from normcalc.expressions import tree
from normcalc.packs.model import Item
from normcalc.text.shown_numbers import decimal_text, value_digits
from normcalc.text.words import Words
from normcalc.units.kinds import code_of
from normcalc.units.unit_words import superscript, unit_words

DASH = "—"
_TRUTHS = {True: Words("yes", "так"), False: Words("no", "ні")}


def word_rows(node: tree.Wording, values: Sequence[Value], scope: Scope) -> Value:
    """The English text of each row, as a label. Rows with the same values are worded once."""
    frame = scope.frame
    varying = [array for value in values for array in _varying(value)]
    firsts, groups = np.zeros(1, np.intp), np.zeros(1, np.intp)
    if varying:
        _, firsts, groups = np.unique(np.stack(varying), axis=1, return_index=True, return_inverse=True)
    codes = []
    for row in firsts.tolist():
        text = Words(*(_filled(node, values, frame, language, row) for language in ("en", "uk")))
        codes.append(code_of(text.en))
        frame.shared.labels[codes[-1]] = text.en
        frame.shared.translations[text.en] = text
    whole = resting_on(NAN, values)
    errors = {key: fault for key, fault in whole.faults.items() if fault.kind == ERROR}
    return Value(np.array(codes)[groups.ravel()], errors, whole.weakness)


def worded(node: tree.Wording, frame: Frame, language: str, escape: Callable[[str], str] = str) -> str:
    """The text for one case. `escape` is for the values, where the text is markup."""
    with np.errstate(all="ignore"):
        values = [frame.value(name) for name in _names(node)]
    return _filled(node, values, frame, language, 0, escape)


def _names(node: tree.Wording) -> list[str]:
    return [value.name for value in node.values if isinstance(value, tree.Name)]


def _varying(value: Value) -> Iterator[Array]:
    yield from (fault.rows for fault in value.faults.values() if len(fault.rows) > 1)
    if isinstance(value.data, tuple):
        for item in value.data:
            yield from _varying(item)
    elif len(value.data) > 1:
        yield np.nan_to_num(value.data)


def _filled(
    node: tree.Wording,
    values: Sequence[Value],
    frame: Frame,
    language: str,
    row: int,
    escape: Callable[[str], str] = str,
) -> str:
    model = frame.program.model
    shown = []
    for name, value in zip(_names(node), values, strict=True):
        plain = to_plain(value, model.kinds[name], frame.shared.labels, float, row)
        shown.append(escape(_shown(plain, model.items[name], frame, language)))
    return "".join(piece if isinstance(piece, str) else shown[piece] for piece in node.pieces(language)).strip()


def _shown(plain: Any, item: Item, frame: Frame, language: str) -> str:
    if plain is None:
        return DASH
    if isinstance(plain, list):
        separator = "; " if language == "uk" else ", "
        return separator.join(_shown(each, item, frame, language) for each in plain) or DASH
    if isinstance(plain, bool):
        return _TRUTHS[plain].say(language)
    if isinstance(plain, str):
        title = item.choices[plain].title if plain in item.choices else frame.shared.translations.get(plain)
        return title.say(language) if title else plain
    for word, named in item.named.items():
        if named.amount == plain:
            return named.title.say(language) or word
    return _number(item.unit.as_typed(plain), item.digits, language) + unit_words(item.unit, language)


def _number(amount: float, digits: int | None, language: str) -> str:
    if math.isinf(amount):
        return "∞" if amount > 0 else "−∞"
    mantissa, _, exponent = value_digits(amount, digits).partition("e")
    return decimal_text(mantissa, language) + (f"·10{superscript(str(int(exponent)))}" if exponent else "")
