"""Reading a unit, and converting numbers between it and SI."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache, cached_property, lru_cache
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from normcalc.text.errors import Error, quoted
from normcalc.text.numbers import brief
from normcalc.units.dimension import BASES, PURE, Dimension, powers_text
from normcalc.units.known_units import BY_NAME, DIFFERENCES
from normcalc.units.unit_text import written_powers

MOST_POWER = 12

Amount = TypeVar("Amount", float, NDArray[np.float64])

_FAHRENHEIT = (("degF", Fraction(1)),)
_DEFINITION_TERM = re.compile(r"([*/]) (\S+)(?: \*\* ([0-9]+))?")


@dataclass(frozen=True)
class Unit:
    """A temperature is kept in degrees Celsius: formulas may only shift and compare it, so its zero does not matter."""

    powers: tuple[tuple[str, Fraction], ...] = ()
    factor: Fraction = Fraction(1)
    dimension: Dimension = PURE
    angle: Fraction = Fraction(0)
    may_hold_year: bool = field(default=False, compare=False)  # `год` is an hour, but in Russian a year

    def __hash__(self) -> int:
        # Fractions are slow to hash, and every formula with a number in it is hashed.
        return hash(self.text)

    @property
    def is_temperature(self) -> bool:
        return len(self.powers) == 1 and self.powers[0][0] in DIFFERENCES

    @cached_property
    def zero(self) -> float:
        """What this unit reads where the SI amount is 0."""
        return 32.0 if self.powers == _FAHRENHEIT else 0.0

    @property
    def difference(self) -> Unit:
        """The unit of a step, a spread or a tolerance of a value in this unit."""
        return read_unit(DIFFERENCES[self.text]) if self.is_temperature else self

    @cached_property
    def text(self) -> str:
        return powers_text(self.powers)

    @property
    def pint_text(self) -> str:
        return "delta_degC" if self.text == "K" else self.text

    def to_si(self, amount: Amount) -> Amount:
        shifted = amount - self.zero if self.zero else amount
        return _scaled(shifted, self.factor.numerator, self.factor.denominator)

    def from_si(self, amount: Amount) -> Amount:
        scaled = _scaled(amount, self.factor.denominator, self.factor.numerator)
        return scaled + self.zero if self.zero else scaled

    def as_typed(self, amount: float) -> float:
        """Like `from_si`, but 80 km/h comes back as 80 and not as its neighbour."""
        converted = self.from_si(float(amount))
        tidy = round(converted, 11) + 0.0 if self.zero else float(f"{converted:.14g}")
        return tidy if abs(tidy - converted) <= 5e-16 * (abs(converted) + self.zero) else converted

    def show(self, amount: float, digits: int = 6) -> str:
        """An SI amount in this unit, for a message."""
        return f"{brief(self.as_typed(amount), digits)} {self.text}".strip()


NO_UNIT = Unit()

_OWN_UNITS: ContextVar[tuple[tuple[str, Unit], ...]] = ContextVar("own units", default=())


def _scaled(amount: Amount, times: int, over: int) -> Amount:
    if max(times, over) > 2**53:
        return amount * (times / over)
    scaled = amount if times == 1 else amount * float(times)
    return scaled if over == 1 else scaled / float(over)


def is_unit(text: str) -> bool:
    return _is_unit(text, _OWN_UNITS.get())


@lru_cache(maxsize=4096)
def _is_unit(text: str, own_units: tuple[tuple[str, Unit], ...]) -> bool:
    try:
        return bool(_read_unit(text, own_units).powers)
    except Error:
        return False


@contextmanager
def units_in_force(own: Mapping[str, Unit]) -> Iterator[None]:
    """Within the block, the names that a pack defines are units. They go before the built-in ones."""
    token = _OWN_UNITS.set(tuple(own.items()))
    try:
        yield
    finally:
        _OWN_UNITS.reset(token)


def read_unit(text: str) -> Unit:
    return _read_unit(text, _OWN_UNITS.get())


@lru_cache(maxsize=4096)
def _read_unit(text: str, own_units: tuple[tuple[str, Unit], ...]) -> Unit:
    own = dict(own_units)
    text = text.strip()
    if text in ("", "1", "-", "dimensionless"):
        return NO_UNIT
    written, may_hold_year = written_powers(text, own)
    powers: dict[str, Fraction] = {}
    for name, power in written:
        if written != [(name, Fraction(1))]:
            name = "K" if name == "delta_degC" else DIFFERENCES.get(name, name)
        powers[name] = powers.get(name, Fraction(0)) + power
    if any(abs(power) > MOST_POWER or power.denominator > 1000 for power in powers.values()):
        raise Error(f"a power in the unit {quoted(text)} is beyond the limit of {MOST_POWER}")
    factor, dimension, angle = _product((own.get(name) or _built_in(name), power) for name, power in powers.items())
    if not 1e-100 < factor < 1e100:
        raise Error(f"the unit {quoted(text)} is too large or too small")
    left = tuple((name, power) for name, power in powers.items() if power)
    return Unit(left, factor, dimension, angle, may_hold_year)


@cache
def _built_in(name: str) -> Unit:
    """Worked out from its definition, since importing pint would take longer than a whole run."""
    powers = ((name, Fraction(1)),)
    definition = BY_NAME[name].definition
    if definition.startswith("["):
        dimension = Dimension(tuple(int(base == definition) for base in BASES))
        return Unit(powers, Fraction(1), dimension, Fraction(definition == "[angle]"))
    terms = []
    for sign, term, exponent in _DEFINITION_TERM.findall(f"* {definition}"):
        base = _built_in(term) if term in BY_NAME else Unit(factor=Fraction(term))
        power = int(exponent or 1)
        terms.append((base, -power if sign == "/" else power))
    return Unit(powers, *_product(terms))


def _product(terms: Iterable[tuple[Unit, Fraction | int]]) -> tuple[Fraction, Dimension, Fraction]:
    """The factor, dimension and power of the angle that units give, each raised to its power."""
    factor, dimension, angle = Fraction(1), PURE, Fraction(0)
    for base, power in terms:
        factor *= Fraction(base.factor**power)
        dimension *= base.dimension**power
        angle += base.angle * power
    return factor, dimension, angle
