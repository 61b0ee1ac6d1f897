"""Numbers as a reader is shown them."""

from __future__ import annotations

import re
from decimal import ROUND_HALF_UP, Context, Decimal

RESULT_DIGITS = 4
EXACT_DIGITS = 6


def decimal_text(text: str, language: str) -> str:
    """`12345.6` with grouped digits, a true minus, and the language's decimal mark."""
    sign, whole, rest = re.fullmatch(r"(-?)([0-9]*)(.*)", text).groups()  # type: ignore[union-attr]
    whole = f"{int(whole):,}".replace(",", "\u00a0") if len(whole) > 4 else whole
    return sign.replace("-", "−") + whole + (rest.replace(".", ",") if language == "uk" else rest)


def number_text(amount: float, digits: int = RESULT_DIGITS) -> str:
    """A short number stands as it is. Any other is rounded, though never within its whole part."""
    exact = Decimal(f"{amount + 0.0:.15g}" if digits < 15 else repr(amount))
    if len(Decimal(f"{amount:.13g}").normalize().as_tuple().digits) <= max(digits, EXACT_DIGITS) and digits < 13:
        exact = Decimal(f"{amount + 0.0:.13g}").normalize()
    elif exact:
        last = exact.adjusted() - digits + 1
        exact = exact.quantize(Decimal(1).scaleb(min(last, 0) if exact.adjusted() < 7 else last), ROUND_HALF_UP)
    return _notation(exact)


def value_digits(amount: float, digits: int | None) -> str:
    """With the significant digits that an entry declares, or else as any result."""
    if digits is None:
        return number_text(amount)
    exact = Decimal(f"{amount + 0.0:.15g}")
    rounded = Context(prec=digits, rounding=ROUND_HALF_UP).plus(exact)
    return _notation(rounded)


def _notation(number: Decimal) -> str:
    return f"{number:f}" if not number or -3 <= number.adjusted() < 7 else f"{number:e}"
