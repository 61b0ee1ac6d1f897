"""A unit as plain text for a reader: `kN·m`, `мм²`."""

from __future__ import annotations

from fractions import Fraction

from normcalc.text.words import Words
from normcalc.units.known_units import BY_NAME
from normcalc.units.unit import Unit

_SUPERSCRIPTS = str.maketrans("0123456789-/", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻ᐟ")
# The whole word would have to agree with the number.
_AFTER_A_NUMBER = {"year": Words("yr", "р.")}


def superscript(text: str) -> str:
    return text.translate(_SUPERSCRIPTS)


def unit_symbol(name: str, language: str, is_alone: bool = False) -> str:
    if is_alone and name in _AFTER_A_NUMBER:
        return _AFTER_A_NUMBER[name].say(language)
    entry = BY_NAME.get(name)
    if entry is None:
        return name
    return entry.ukrainian if language == "uk" else entry.symbol or name


def unit_words(unit: Unit, language: str) -> str:
    """What follows the number, with its space."""

    def factor(name: str, power: Fraction) -> str:
        return unit_symbol(name, language, unit.text == name) + ("" if power == 1 else superscript(str(power)))

    above = [factor(name, power) for name, power in unit.powers if power > 0]
    below = [factor(name, -power) for name, power in unit.powers if power < 0]
    if above and below:
        divisor = below[0] if len(below) == 1 else f"({'·'.join(below)})"
        return f" {'·'.join(above)}/{divisor}"
    text = "·".join(factor(name, power) for name, power in unit.powers)
    return text if unit.text in ("", "deg") else f" {text}"
