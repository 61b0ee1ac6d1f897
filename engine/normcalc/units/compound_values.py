"""Values that are typed in parts: feet and inches, fractions of an inch, and degrees with minutes and seconds."""

from __future__ import annotations

import re
import unicodedata

from normcalc.text.errors import Error, quoted
from normcalc.text.numbers import plain, read_number
from normcalc.units.unit import Unit, read_unit

_MARKS = str.maketrans({"’": "'", "‘": "'", "′": "'", "”": '"', "“": '"', "″": '"', "⁄": "/", "º": "°"})
_VULGAR_FRACTION = re.compile("[¼½¾⅛⅜⅝⅞]")
_NUMBER = r"[0-9]*[.,]?[0-9]+"
_FEET_AND_INCHES = re.compile(
    rf"(?P<sign>[+-]?) *(?:(?P<feet>{_NUMBER}) *(?:'(?!')|(?:ft|feet|foot)\.?) *(?:- *(?=.))?)?"
    rf"(?:(?:(?P<inches>{_NUMBER})|(?:(?P<whole>[0-9]+)[ -]+)?(?P<above>[0-9]{{1,4}})/(?P<below>[0-9]{{1,4}}))"
    r" *(?P<mark>\"|''|(?:in|inch|inches)\.?)?)?"
)
_DEGREES_AND_MINUTES = re.compile(
    rf"(?P<sign>[+-]?)(?:(?P<degrees>[0-9]+) *° *)?(?:(?P<minutes>{_NUMBER}) *'(?!') *)?"
    rf"(?:(?P<seconds>{_NUMBER}) *(?:\"|''))?"
)
_PARTS_OF_AN_INCH = (2, 4, 8, 16, 32, 64, 128)
_MOST_CHARACTERS = 60


def read_compound(text: str, due: Unit, implied: Unit | None, decimal: str | None) -> tuple[float, Unit] | None:
    """The amount and its unit, or None if `text` is not typed in parts."""
    if len(text) > _MOST_CHARACTERS:
        return None
    spelled = _VULGAR_FRACTION.sub(lambda match: " " + unicodedata.normalize("NFKC", match[0]), text)
    spelled = plain(spelled).translate(_MARKS)
    if due.angle == 1 and not any(due.dimension.exponents):
        return _angle(spelled, text, decimal)
    if due.dimension == read_unit("in").dimension:
        return _length(spelled, text, implied, decimal)
    return None


def _length(spelled: str, text: str, implied: Unit | None, decimal: str | None) -> tuple[float, Unit] | None:
    inch = read_unit("in")
    match = _FEET_AND_INCHES.fullmatch(spelled)
    if not match or not (match["inches"] or match["above"] or match["feet"]):
        return None
    sign = -1 if match["sign"] == "-" else 1
    if not (match["inches"] or match["above"]):
        return sign * read_number(match["feet"], decimal), read_unit("ft")
    is_bare_fraction = match["above"] and not match["feet"] and implied == inch
    if not (match["mark"] or is_bare_fraction):
        return None
    inches = read_number(match["inches"], decimal) if match["inches"] else _fraction(match, text)
    if match["feet"] and not match["feet"].isdigit():
        raise Error(f"{quoted(text)} has inches after a fraction of a foot")
    if match["feet"] and inches >= 12:
        raise Error(f"{quoted(text)} has 12 inches or more after its feet")
    return sign * (12 * int(match["feet"] or 0) + inches), inch


def _fraction(match: re.Match[str], text: str) -> float:
    above, below = int(match["above"]), int(match["below"])
    # `11/2` may be `1 1/2` that lost its space, and `3/5` a pair of sizes.
    if below not in _PARTS_OF_AN_INCH or above >= below:
        hint = "Write one decimal number, or halves, quarters, eighths and so on, as in `1 3/8 in`."
        raise Error(f"cannot read the fraction in {quoted(text)}", hint=hint)
    return int(match["whole"] or 0) + above / below


def _angle(spelled: str, text: str, decimal: str | None) -> tuple[float, Unit] | None:
    match = _DEGREES_AND_MINUTES.fullmatch(spelled)
    if not match or not (match["minutes"] or match["seconds"]):
        return None
    minutes, seconds = (read_number(match[part] or "0", decimal) for part in ("minutes", "seconds"))
    if (match["degrees"] and minutes >= 60) or ((match["degrees"] or match["minutes"]) and seconds >= 60):
        raise Error(f"{quoted(text)} has 60 or more minutes or seconds", hint="Write one decimal number of degrees.")
    degrees = int(match["degrees"] or 0) + minutes / 60 + seconds / 3600
    return -degrees if match["sign"] == "-" else degrees, read_unit("deg")
