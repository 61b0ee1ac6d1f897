"""Numbers as people type them: decimal commas, grouped digits, a typographic minus."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable

from normcalc.text.errors import Error, quoted
from normcalc.text.first_release import is_first_release, refuse_since_first_release

# The decimal mark of a file that shows both: neither `1,500` nor `1.500` can be read in it.
EITHER_MARK = "?"

_PLAIN = str.maketrans("−–\u00a0\u202f\u2009", "--   ", "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff")
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
# Any other apostrophe is a foot or a minute. A spreadsheet's user types one first to keep a number as text.
_GROUPING_APOSTROPHE = re.compile(r"""^['’]|(?<=[0-9])['’](?=[0-9]{3}(?![0-9"”″]))""")
_POWER_OF_TEN = re.compile(
    r"^(?P<sign>[+-]?)(?:(?P<digits>[0-9][0-9., ]*?) ?[·∙⋅•×xх*] ?)?10"
    r"(?:(?P<raised>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)|(?:\^|\*\*)(?:(?P<power>[+-]?[0-9]+)(?![0-9.,])|\((?P<fenced>[+-]?[0-9]+)\)))"
)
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
    """With ordinary signs and spaces, and `2.1·10⁵` as `2.1e5`."""
    text = text.translate(_PLAIN).strip()
    if "'" in text or "’" in text:
        text = _without_apostrophes(text)
    if "10" in text and (match := _POWER_OF_TEN.match(text)):
        power = match["power"] or match["fenced"] or match["raised"].translate(_SUPERSCRIPTS)
        return f"{match['sign']}{match['digits'] or 1}e{power}{text[match.end() :]}"
    return text


def _without_apostrophes(text: str) -> str:
    grouped = _GROUPING_APOSTROPHE.sub(" ", text).strip()
    if not is_first_release():
        return grouped
    dropped = re.sub("['’]", " ", text).strip()
    if dropped != grouped and re.match("[+-]?[0-9.,]+ *['’]", grouped):
        refuse_since_first_release(Error(f"{quoted(text)} was read without its foot or minute mark"))
    return dropped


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
    if len(marks) == 2 and ("," in number or ("." in number and decimal in (",", EITHER_MARK))):
        if decimal is None or decimal == EITHER_MARK or "." in number:
            raise _ambiguous(text, number)
        mark = decimal
    value = float(number.replace(" ", "").replace("," if mark == "." else ".", "").replace(",", "."))
    if not math.isfinite(value):
        raise Error(f"{quoted(text)} is too large a number")
    return value


def _ambiguous(text: str, number: str) -> Error:
    fraction, whole = (shortest(float(re.sub("[.,]", point, number))) for point in (".", ""))
    hint = f"Write {whole}, or add a zero after the decimals."
    return Error(f"{quoted(text)} is ambiguous: it may mean {fraction} or {whole}", hint=hint)


def with_mark(number: str, decimal: str | None) -> str:
    """A number that has a decimal point, as it must stand in a file of that decimal mark."""
    if decimal == ",":
        return number.replace(".", ",")
    return re.sub(r"(?<=\.[0-9]{3})(?![0-9])", "0", number) if decimal == EITHER_MARK else number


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
