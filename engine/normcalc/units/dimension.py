"""Dimensions as exact exponents of length, mass, time, temperature and electric current."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction

BASES = ("[length]", "[mass]", "[time]", "[temperature]", "[current]")

_NAMES: dict[tuple[Fraction | int, ...], str] = {
    (0, 0, 0, 0, 0): "a pure number",
    (1, 0, 0, 0, 0): "a length",
    (2, 0, 0, 0, 0): "an area",
    (3, 0, 0, 0, 0): "a volume or section modulus",
    (4, 0, 0, 0, 0): "a second moment of area",
    (0, 1, 0, 0, 0): "a mass",
    (0, 0, 1, 0, 0): "a time",
    (0, 0, -1, 0, 0): "a frequency",
    (0, 0, 0, 1, 0): "a temperature difference",
    (1, 0, -1, 0, 0): "a speed",
    (1, 0, -2, 0, 0): "an acceleration",
    (1, 1, -2, 0, 0): "a force",
    (0, 1, -2, 0, 0): "a force per length",
    (2, 1, -2, 0, 0): "a moment",
    (-1, 1, -2, 0, 0): "a stress",
    (-3, 1, 0, 0, 0): "a density",
    (0, 0, 0, 0, 1): "an electric current",
    (2, 1, -3, 0, -1): "a voltage",
    (2, 1, -3, 0, -2): "an electric resistance",
}


@dataclass(frozen=True)
class Dimension:
    exponents: tuple[Fraction | int, ...] = (0, 0, 0, 0, 0)

    def __mul__(self, other: Dimension) -> Dimension:
        return Dimension(tuple(a + b for a, b in zip(self.exponents, other.exponents, strict=True)))

    def __truediv__(self, other: Dimension) -> Dimension:
        return Dimension(tuple(a - b for a, b in zip(self.exponents, other.exponents, strict=True)))

    def __pow__(self, power: Fraction | int) -> Dimension:
        return Dimension(tuple(exponent * power for exponent in self.exponents))

    @property
    def si_text(self) -> str:
        """The SI unit, in newtons where there is a force to be seen."""
        length, mass, time, temperature, current = self.exponents
        if (mass and time <= -2 * mass < 0) or (mass and time >= -2 * mass > 0):
            powers = {"N": mass, "m": length - mass, "s": time + 2 * mass, "K": temperature}
        else:
            powers = {"kg": mass, "m": length, "s": time, "K": temperature}
        powers["ampere"] = current
        return powers_text(tuple((name, Fraction(power)) for name, power in powers.items() if power))

    def __str__(self) -> str:
        return _NAMES.get(self.exponents) or f"a quantity in {self.si_text}"


PURE = Dimension()
TEMPERATURE = Dimension((0, 0, 0, 1, 0))


def powers_text(powers: tuple[tuple[str, Fraction], ...]) -> str:
    """Units with their powers, written so that pint reads them."""

    def factor(name: str, power: Fraction) -> str:
        return name if power == 1 else f"{name}^{power}" if power.denominator == 1 else f"{name}^({power})"

    above = "*".join(factor(name, power) for name, power in powers if power > 0)
    below = [factor(name, -power) for name, power in powers if power < 0]
    if not below:
        return above
    return f"{above or 1}/{below[0]}" if len(below) == 1 else f"{above or 1}/({'*'.join(below)})"
