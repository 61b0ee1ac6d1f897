"""Reading a unit, and converting numbers between it and SI."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache, lru_cache
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from normcalc.text.errors import Error, quoted
from normcalc.text.numbers import brief
from normcalc.text.words import LOOKALIKES
from normcalc.units.dimension import BASES, PURE, Dimension, powers_text
from normcalc.units.known_units import AMBIGUOUS, BY_NAME, DIFFERENCES, LEFT_TO_PACKS, SPELLINGS

MOST_POWER = 12
MOST_CHARACTERS = 80

Amount = TypeVar("Amount", float, NDArray[np.float64])
Powers = list[tuple[str, Fraction]]

_FAHRENHEIT = (("degF", Fraction(1)),)
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_PHRASES = (
    (r"^(шт\.?|pcs)? ?/", "1/"),
    (r"\b(млн|млрд)\.? ?т", r"\1 т"),
    (r" брутто\b", ""),
    (r" (на|за|в|у) рік$", "/рік"),
)
_TOKEN = re.compile(
    r"\s*(?:(?P<power>(?:\^|\*\*)\s*(?:-?[0-9]+(?:\.[0-9]+)?|\(-?[0-9]+(?:/[1-9][0-9]*)?\)))"
    r"|(?P<name>млн т|млрд т|фунт-сила|(?:Δ?[°º][CСF]?|[^\W\d]+|[%‰℃℉])\.?)(?P<glued>-?[0-9]+)?"
    r"|(?P<sign>[*·⋅∙•×/()1]|(?<=[\w.])[-‐‑–−](?=[^\W\d])))"
)
_DEFINITION_TERM = re.compile(r"([*/]) (\S+)(?: \*\* ([0-9]+))?")
_FORCE_TIMES_LENGTH = re.compile("(N|kN|MN|kgf|tf|Н|кН|МН|кгс|тс)(m|cm|mm|м|см|мм)")


@dataclass(frozen=True)
class Unit:
    """A temperature is kept in degrees Celsius: formulas may only shift and compare it, so its zero does not matter."""

    powers: tuple[tuple[str, Fraction], ...] = ()
    factor: Fraction = Fraction(1)
    dimension: Dimension = PURE
    angle: Fraction = Fraction(0)
    may_hold_year: bool = field(default=False, compare=False)  # `год` is an hour, but in Russian a year

    @property
    def is_temperature(self) -> bool:
        return len(self.powers) == 1 and self.powers[0][0] in DIFFERENCES

    @property
    def zero(self) -> float:
        """What this unit reads where the SI amount is 0."""
        return 32.0 if self.powers == _FAHRENHEIT else 0.0

    @property
    def difference(self) -> Unit:
        """The unit of a step, a spread or a tolerance of a value in this unit."""
        return read_unit(DIFFERENCES[self.text]) if self.is_temperature else self

    @property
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
    try:
        return bool(read_unit(text).powers)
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
    if len(text) > MOST_CHARACTERS:
        raise Error(f"{quoted(text)} is not a unit")
    spelled = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda match: "^" + match[0].translate(_SUPERSCRIPTS), text)
    for phrase, plain in _PHRASES:
        spelled = re.sub(phrase, plain, spelled)
    tokens = _tokens(spelled, text)
    may_hold_year = "год" in tokens
    written = _product(tokens, text)
    if tokens:
        raise Error(f"{quoted(text)} is not a unit")
    powers: dict[str, Fraction] = {}
    for name, power in written:
        if written != [(name, Fraction(1))]:
            name = "K" if name == "delta_degC" else DIFFERENCES.get(name, name)
        powers[name] = powers.get(name, Fraction(0)) + power
    if any(abs(power) > MOST_POWER or power.denominator > 1000 for power in powers.values()):
        raise Error(f"a power in the unit {quoted(text)} is beyond the limit of {MOST_POWER}")
    factor, dimension, angle = Fraction(1), PURE, Fraction(0)
    for name, power in powers.items():
        base = own.get(name) or _built_in(name)
        factor *= Fraction(base.factor**power)
        dimension *= base.dimension**power
        angle += base.angle * power
    if not 1e-100 < factor < 1e100:
        raise Error(f"the unit {quoted(text)} is too large or too small")
    left = tuple((name, power) for name, power in powers.items() if power)
    return Unit(left, factor, dimension, angle, may_hold_year)


def _tokens(spelled: str, text: str) -> list[str | Fraction]:
    tokens: list[str | Fraction] = []
    position = 0
    while position < len(spelled):
        match = _TOKEN.match(spelled, position)
        if not match:
            raise Error(f"{quoted(text)} is not a unit")
        position = match.end()
        if match["power"]:
            tokens.append(Fraction(match["power"].strip("^*() \t\n")))
        elif match["name"]:
            name = match["name"].rstrip(".")
            glued = _FORCE_TIMES_LENGTH.fullmatch(name)
            tokens += glued.groups() if glued else [name]
            tokens += [Fraction(match["glued"])] if match["glued"] else []
        else:
            tokens.append(match["sign"] if match["sign"] in "/()1" else "*")
    return tokens[::-1]


def _product(tokens: list[str | Fraction], text: str) -> Powers:
    powers, divided = _factor(tokens, text), False
    while tokens and tokens[-1] != ")":
        sign = tokens.pop() if tokens[-1] in ("*", "/") else "*"
        if divided and sign == "*":
            raise Error(f"the unit {quoted(text)} is ambiguous", hint="Put the whole divisor in brackets, or last.")
        divided = sign == "/"
        powers += [(name, -power if divided else power) for name, power in _factor(tokens, text)]
    return powers


def _factor(tokens: list[str | Fraction], text: str) -> Powers:
    token = tokens.pop() if tokens else ")"
    if token == "(":
        powers = _product(tokens, text)
        if not tokens:
            raise Error(f"the unit {quoted(text)} lacks a closing bracket")
        tokens.pop()
    elif token == "1" and tokens and tokens[-1] == "/":
        powers = []
    elif isinstance(token, Fraction) or token in ("*", "/", ")", "1"):
        raise Error(f"{quoted(text)} is not a unit")
    elif token in dict(_OWN_UNITS.get()):
        powers = [(token, Fraction(1))]
    elif token in AMBIGUOUS:
        raise Error(f"the unit {quoted(token)} is ambiguous", hint=AMBIGUOUS[token])
    elif token in SPELLINGS:
        powers = [(SPELLINGS[token], Fraction(1))]
    else:
        raise Error(f"unknown unit {quoted(token)}", hint=_spelling_hint(token))
    if tokens and isinstance(exponent := tokens[-1], Fraction):
        tokens.pop()
        return [(name, power * exponent) for name, power in powers]
    return powers


def _spelling_hint(word: str) -> str:
    """Only the same word in other letters: a unit whose name is merely alike is of another size."""
    if word in LEFT_TO_PACKS:
        return f"Write `{LEFT_TO_PACKS[word]}`, or define it in the pack: `units: {{{word}: {LEFT_TO_PACKS[word]}}}`."
    has_prefix = word[0] in "mMмМ" and word[1:] in SPELLINGS
    if len(word) == 1 or has_prefix:
        return ""
    folded = word.casefold().translate(LOOKALIKES)
    forms = {folded, folded.removesuffix("s")} if len(word) > 4 else {folded}
    alike: dict[str, str] = {}
    for form in sorted(forms):
        alike |= _spellings_by_look().get(form, {})
    if len(alike) != 1:
        return ""
    spelling = alike.popitem()[1]
    if spelling.isascii() and not word.isascii():
        return f"Did you mean `{spelling}`, in Latin letters?"
    return f"Did you mean `{spelling}`?"


@cache
def _spellings_by_look() -> dict[str, dict[str, str]]:
    """For each word without its case and alphabet: the units that it could mean, each with one spelling."""
    alike: dict[str, dict[str, str]] = {}
    for spelling, name in SPELLINGS.items():
        alike.setdefault(spelling.casefold().translate(LOOKALIKES), {})[name] = spelling
    return alike


@cache
def _built_in(name: str) -> Unit:
    """Worked out from its definition, since importing pint would take longer than a whole run."""
    powers = ((name, Fraction(1)),)
    definition = BY_NAME[name].definition
    if definition.startswith("["):
        dimension = Dimension(tuple(int(base == definition) for base in BASES))
        return Unit(powers, Fraction(1), dimension, Fraction(definition == "[angle]"))
    factor, dimension, angle = Fraction(1), PURE, Fraction(0)
    for sign, term, exponent in _DEFINITION_TERM.findall(f"* {definition}"):
        power = int(exponent or 1) * (-1 if sign == "/" else 1)
        base = _built_in(term) if term in BY_NAME else Unit(factor=Fraction(term))
        factor *= base.factor**power
        dimension *= base.dimension**power
        angle += base.angle * power
    return Unit(powers, factor, dimension, angle)
