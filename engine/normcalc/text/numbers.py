"""Numbers as people type them: decimal commas, grouped digits, a typographic minus."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable

from normcalc.text.errors import Error, quoted

_PLAIN = str.maketrans({"−": "-", "–": "-", "\u00a0": " ", "\u202f": " ", "\u2009": " ", "'": " ", "’": " "})
_EXPONENT = r"(?:[eE][+-]?[0-9]+)?"
_SPACED = r"(?:[0-9]+|[1-9][0-9]{0,2}(?: [0-9]{3})+)"
_READINGS = {
    ".": re.compile(rf"[+-]?(?:(?:{_SPACED}|[1-9][0-9]{{0,2}}(?:,[0-9]{{3}})+)(?:\.[0-9]*)?|\.[0-9]+){_EXPONENT}"),
    ",": re.compile(rf"[+-]?(?:{_SPACED}(?:,[0-9]+)?|[1-9][0-9]{{0,2}}(?:\.[0-9]{{3}})+(?:,[0-9]+)?){_EXPONENT}"),
}
_LEADING = re.compile(rf"[+-]?[.,]?[0-9](?:[0-9.,]| (?=[0-9]{{3}}(?![0-9/])))*{_EXPONENT}")
_TRUE = {"yes", "true", "так", "да", "істина", "истина"}
_FALSE = {"no", "false", "ні", "нет", "хибність", "ложь"}


def plain(text: str) -> str:
    return text.translate(_PLAIN).strip()


def is_number(text: str) -> bool:
    text = plain(text)
    return any(reading.fullmatch(text) for reading in _READINGS.values())


def split_number(text: str) -> tuple[str, str]:
    """The number that `text` starts with, and the rest."""
    text = plain(text)
    match = _LEADING.match(text)
    return (match[0], text[match.end() :].strip()) if match else ("", text)


def read_number(text: str, decimal: str | None = None) -> float:
    """`decimal` is the decimal mark where the file tells it. Without one, a point is decimal and `1,500` is refused."""
    number = plain(text)
    marks = [mark for mark, reading in _READINGS.items() if reading.fullmatch(number)]
    if not marks:
        raise Error(f"{quoted(text)} is not a number")
    mark = marks[0]
    if len(marks) == 2 and ("," in number or ("." in number and decimal == ",")):
        if decimal is None or "." in number:
            fraction, whole = number.replace(",", ".").rstrip("0").rstrip("."), re.sub("[.,]", "", number)
            raise Error(f"{quoted(text)} is ambiguous: it may mean {fraction} or {whole}", hint="Write one of those.")
        mark = decimal
    value = float(number.replace(" ", "").replace("," if mark == "." else ".", "").replace(",", "."))
    if not math.isfinite(value):
        raise Error(f"{quoted(text)} is too large a number")
    return value


def decimal_mark(cells: Iterable[str]) -> str | None:
    """The decimal mark that a file's numbers prove, or None if they prove none or both."""
    proved = set()
    for cell in cells:
        number = split_number(cell)[0]
        marks = [mark for mark, reading in _READINGS.items() if reading.fullmatch(number)]
        if len(marks) == 1:
            proved.add(marks[0])
    return proved.pop() if len(proved) == 1 else None


def read_truth(text: str) -> bool | None:
    word = text.strip().casefold()
    return True if word in _TRUE else False if word in _FALSE else None


def shortest(value: float) -> str:
    """The shortest text that reads back as exactly `value`."""
    return repr(float(value) + 0.0).removesuffix(".0")


def brief(value: float, digits: int = 6) -> str:
    """A number for a message or the terminal."""
    if 10**digits <= abs(value) < 1e9:
        return f"{value:.0f}"
    return re.sub(r"e\+?(-?)0*", r"e\1", f"{value + 0.0:.{digits}g}")
