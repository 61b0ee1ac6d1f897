"""Numbers and units as a sheet prints them."""

from __future__ import annotations

import math
from fractions import Fraction

from normcalc.sheets.maths.notation import Digits, Fenced, Gap, Maths, Scripts, Sign, Word, as_text, joined, row
from normcalc.text.shown_numbers import RESULT_DIGITS, decimal_text, number_text, value_digits
from normcalc.units.unit import Unit
from normcalc.units.unit_words import unit_symbol


def spelled(text: str, language: str, link: str = "") -> Maths:
    """A number from its text, with `e5` as a power of ten."""
    mantissa, _, exponent = text.lower().partition("e")
    digits = Digits(decimal_text(mantissa, language), link)
    if not exponent:
        return digits
    return row(digits, Sign("·"), Scripts(Digits("10"), above=Digits(decimal_text(str(int(exponent)), language))))


def number(amount: float, language: str, digits: int = RESULT_DIGITS, link: str = "") -> Maths:
    if math.isinf(amount):
        return Word("∞" if amount > 0 else "−∞")
    return spelled(number_text(amount, digits), language, link)


def shown_number(amount: float, language: str, digits: int | None, declared: int | None, link: str = "") -> Maths:
    """A value. The digits that its entry declares go before any others, and may round its whole part."""
    if declared is None or math.isinf(amount):
        return number(amount, language, digits or RESULT_DIGITS, link)
    return spelled(value_digits(amount, declared), language, link)


def unit_maths(unit: Unit, language: str) -> Maths:
    def factor(name: str, power: Fraction) -> Maths:
        word = Word(unit_symbol(name, language, unit.text == name))
        if power == 1:
            return word
        return Scripts(Fenced(word) if "/" in word.text else word, above=Digits(str(power).replace("-", "−")))

    above = [factor(name, power) for name, power in unit.powers if power > 0]
    below = [factor(name, -power) for name, power in unit.powers if power < 0]
    if not (above and below):
        return joined([factor(name, power) for name, power in unit.powers], Sign("·"))
    divisor = below[0] if len(below) == 1 else Fenced(joined(below, Sign("·")))
    return row(joined(above, Sign("·")), Sign("/"), divisor)


def unit_text(unit: Unit, language: str) -> str:
    return as_text(unit_maths(unit, language)) if unit.powers else ""


def with_unit(amount: Maths, unit: Unit, language: str) -> Maths:
    if not unit.powers:
        return amount
    return row(amount, *([] if unit.text == "deg" else [Gap()]), unit_maths(unit, language))


def utilisation_text(used: float, is_broken: bool, language: str) -> str:
    """A broken check never shows as 1.00."""
    places = next((places for places in range(2, 17) if not is_broken or round(used, places) != 1), 2)
    return decimal_text(f"{used:.{places}f}", language)
