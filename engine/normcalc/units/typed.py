"""Quantities as people type them."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from typing import Any

from normcalc.text.cell_faults import spoilt_number
from normcalc.text.errors import Error, quoted
from normcalc.text.first_release import refuse_since_first_release
from normcalc.text.numbers import read_number, shortest, split_number
from normcalc.units.compound_values import read_compound
from normcalc.units.dimension import TEMPERATURE, Dimension
from normcalc.units.kinds import kind_of
from normcalc.units.known_units import BY_NAME
from normcalc.units.unit import Unit, is_unit, read_unit

# After the first number: another, a fraction, a range, a footnote's mark, a foot mark.
_MORE_NUMBERS = re.compile(r"""[-–/:±+×*·°]? ?(?!1/[^0-9])[0-9⁰¹²³⁴⁵⁶⁷⁸⁹¼½¾]|['’′"”″]|(?:ft|feet|foot)\.? -? ?[0-9]""")
_IN_PARTS = re.compile(r"""(?=.*['’′"”″/¼½¾]|.*ft)(?:[-0-9 .,'’′"”″/°¼½¾]|ft|in)+""")
_ABSOLUTE_ZERO = -273.15 - 1e-12
_ACCELERATION = Dimension((1, 0, -2, 0, 0))


def read_quantity(text: str, due: Unit, *, implied: Unit | None = None, decimal: str | None = None) -> float:
    """The SI amount of `text`. A bare number is in the unit `implied`; without one it must be a pure number."""
    try:
        amount, unit = read_compound(text, due, implied, decimal) or _amount_and_unit(text, due, implied, decimal)
    except Error as error:
        raise spoilt_number(text.strip()) or error from None
    unit = unit_for(unit, due, quoted(text))
    if unit.is_temperature and due.is_temperature and unit.to_si(amount) < _ABSOLUTE_ZERO:
        raise Error(f"{quoted(text)} is below absolute zero")
    if not math.isfinite(si_amount := unit.to_si(amount)):
        raise Error(f"{quoted(text)} is too large a number")
    return si_amount


def _amount_and_unit(text: str, due: Unit, implied: Unit | None, decimal: str | None) -> tuple[float, Unit]:
    number, rest = split_number(text)
    if not number:
        raise Error(f"{quoted(text)} is not a number" + (f" with a unit such as {due.text}" if due.text else ""))
    if _MORE_NUMBERS.match(rest):
        raise Error(f"cannot read {quoted(text)}", hint="Write one decimal number, then its unit.")
    amount = read_number(number, decimal)
    if not rest and implied is None and due.powers:
        raise Error(f"{quoted(text)} needs a unit", hint=f"For example: {number} {due.text}")
    return amount, read_unit(rest) if rest or implied is None else implied


def is_quantity(text: str) -> bool:
    """Whether it is a number, with or without a unit, rather than words that start with one."""
    number, rest = split_number(text)
    return bool(number) and (not rest or is_unit(rest) or bool(_IN_PARTS.fullmatch(rest)))


def holds_years(unit: Unit) -> bool:
    """Whether it counts time by the calendar, where an hour and a year are both likely."""
    return any(name in ("year", "month", "week", "day") for name, _ in unit.powers)


def hour_or_year(what: str) -> Error:
    message = f"{what} is ambiguous: `год` is an hour in Ukrainian and a year in Russian"
    return Error(message, hint="Write `year` or `рік` for years, and `h` for hours.")


def unit_for(unit: Unit, due: Unit, what: str) -> Unit:
    """The unit in which a typed number is read. Degrees typed for a difference of temperatures are a difference."""
    if unit.zero and due.dimension == TEMPERATURE and not due.is_temperature:
        unit = unit.difference
    require_convertible(unit, due, what)
    return unit


def require_convertible(unit: Unit, due: Unit, what: str) -> None:
    """Refuse a unit that is not a measure of the same thing."""
    if unit.dimension != due.dimension:
        wanted = f"{kind_of(due)} ({due.text})" if due.text else str(kind_of(due))
        weight = unit.dimension * _ACCELERATION == due.dimension
        hint = "For a weight write kgf, tf or lbf, not kg, t or lb." if weight else ""
        raise Error(f"{what} is {kind_of(unit)}, but {wanted} is due", hint=hint)
    if due.is_temperature and not unit.is_temperature and unit.dimension == TEMPERATURE:
        raise Error(f"{what} is a temperature difference, but a temperature is due", hint=f"Write it in {due.text}.")
    if unit.zero and not due.is_temperature:
        raise Error(f"{what} is a temperature, but a difference is due", hint="Write it in delta_degF.")
    if unit.may_hold_year and holds_years(due):
        refuse_since_first_release(hour_or_year(what))
    if unit.angle != due.angle:
        problem = "holds an angle" if unit.angle else "holds no angle"
        raise Error(f"{what} {problem}, so it does not convert to {due.text or 'a pure number'}")


def pint_unit_text(quantity: Any) -> tuple[Any, str]:
    """The magnitude of a pint quantity from any registry, with a unit that `read_unit` knows."""
    for candidate in (quantity, None):
        if candidate is None:
            candidate = quantity.to_root_units()
        with suppress(Error):
            unit = read_unit("*".join(f"{name}^{shortest(power)}" for name, power in candidate.unit_items()))
            if unit == _known_to_pint(unit):
                return candidate.magnitude, unit.text
    raise Error(f"unknown unit {quoted(quantity.units)}")


def for_pint(magnitude: Any, unit: Unit) -> tuple[Any, str]:
    """The same amount in a unit that pint's own registry reads as we do."""
    known = _known_to_pint(unit)
    ratio = unit.factor / known.factor
    return magnitude if ratio == 1 else magnitude * float(ratio), known.pint_text


def _known_to_pint(unit: Unit) -> Unit:
    if any(name not in BY_NAME for name, _ in unit.powers):
        parts = [unit.dimension.si_text, f"rad^({unit.angle})" if unit.angle else ""]
        return read_unit("*".join(f"({part})" for part in parts if part))
    if not any(BY_NAME[name].in_pint for name, _ in unit.powers):
        return unit
    return read_unit("*".join(f"({BY_NAME[name].in_pint or name})^({power})" for name, power in unit.powers))
