"""Which colours can be read on which. A colour is its red, green and blue, from 0 to 1."""

from __future__ import annotations

from collections.abc import Sequence


def is_dark(colour: Sequence[float]) -> bool:
    return len(colour) == 3 and _brightness(colour) < 0.5


def is_light(colour: Sequence[float]) -> bool:
    return len(colour) == 3 and _brightness(colour) > 0.8


def _brightness(colour: Sequence[float]) -> float:
    red, green, blue = colour
    return 0.299 * red + 0.587 * green + 0.114 * blue
