"""Reading a printed number, and telling whether it is a fair rounding of a value."""

from __future__ import annotations

import re
from decimal import Decimal
from functools import cache

LEAST_DIGITS = 4
_UTILISATION_PLACES = 2
_NOISE = Decimal("1e-12")


@cache
def number_pattern(language: str) -> str:
    mark = "," if language == "uk" else r"\."
    whole = r"(?:[0-9]{1,3}(?: [0-9]{3})+(?![0-9])|[0-9]+)"
    power = r"(?: ?[·⋅×] ?10 ?\^\{ ?[−-]?[0-9]{1,3} ?\})?"
    return rf"[−-]?(?:∞|{whole}(?:{mark}[0-9]+)?{power})"


def read_number(text: str) -> Decimal:
    """`text` matches `number_pattern`."""
    plain = re.sub(r"[·⋅×]10\^\{(.*)\}", r"e\1", text.replace(" ", ""))
    return Decimal(plain.replace(",", ".").replace("−", "-").replace("∞", "Infinity"))


def is_rounding(printed: Decimal, value: float, least_digits: int = LEAST_DIGITS, noise: float = 0) -> bool:
    """Fewer digits than `least_digits` pass only where the rest are zeros: 1.22 is not to be shown as 1."""
    exact = Decimal(value)
    if not (exact.is_finite() and printed.is_finite()):
        return printed == exact
    has_decimals = int(printed.as_tuple().exponent) < 0
    digits = len((printed if has_decimals else printed.normalize()).as_tuple().digits)
    last_place = Decimal(1).scaleb(exact.adjusted() - max(digits, least_digits) + 1) if exact else 0
    return abs(printed - exact) <= Decimal(last_place) / 2 + _NOISE * abs(exact) + Decimal(noise)


def is_utilisation(printed: Decimal, value: float | None) -> bool:
    if value is None or not printed.is_finite():
        return False
    last_place = Decimal(1).scaleb(min(int(printed.as_tuple().exponent), -_UTILISATION_PLACES))
    return abs(printed - Decimal(value)) <= last_place / 2 + _NOISE * abs(Decimal(value))
