"""What a number format makes a cell show besides its number: a unit, per cent, a scale."""

from __future__ import annotations

import operator
import re
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from normcalc.tabular.workbooks.worksheet_tables import Shown
from normcalc.text.cell_faults import doubtful
from normcalc.text.errors import quoted
from normcalc.text.numbers import shortest
from normcalc.units.unit import is_unit

_TOKEN = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|general|e[+-]|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)(-?[0-9]+\.?[0-9]*)\]")
_RELATIONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_CHAINAGE = re.compile(r"[0#]+\+(0{2,3})(?:\.[0#]+)?")
_DIGITS = ("0", "#", "?", "general", "@")


@dataclass(frozen=True)
class _Section:
    """A format has up to three for numbers: by their sign, or by conditions."""

    condition: tuple[str, float] | None
    unit: str
    power_of_ten: int
    has_sign: bool
    shows_number: bool
    is_garbled: bool


@lru_cache(maxsize=1024)
def is_plain_format(code: str) -> bool:
    return bool(re.fullmatch(r"general|@|(?:#,##)?[0#]+(?:\.[0#]+)?(?:e\+0+)?|", code, re.IGNORECASE))


def as_shown(value: float, code: str) -> float | Shown | str:
    """Rounding is no change of value, so the number keeps all its digits."""
    if value >= 0 and (chainage := _CHAINAGE.fullmatch(re.sub(r'["\\ ]', "", code))):
        return _as_chainage(value, len(chainage[1]))
    sections = _sections(code)
    section = _section_for(value, sections)
    loses_sign = value < 0 and section is not sections[0] and not section.has_sign and not sections[0].condition
    amount = float(Decimal(repr(value)).scaleb(section.power_of_ten))
    if value and (section.is_garbled or loses_sign or not section.shows_number):
        return doubtful(f"the number format {quoted(code)} does not show {shortest(value)} as it is")
    if section.unit and section.shows_number:
        return Shown(amount, section.unit, value)
    if amount != value:
        return doubtful(f"the number format {quoted(code)} shows {shortest(value)} as {shortest(amount)}")
    return value


def _as_chainage(value: float, digits: int) -> str:
    """The format `0+000` shows 12300 as 12+300."""
    whole, point, fraction = f"{Decimal(shortest(value)):f}".partition(".")
    whole = whole.zfill(digits + 1)
    return f"{whole[:-digits]}+{whole[-digits:]}{point}{fraction}"


def unit_around(before: str, after: str) -> str:
    """What stands after a number is its unit. Before it may stand a sign such as Ø, or `R=`."""
    if "(" in before:
        before, after = before.replace("(", ""), after.replace(")", "", 1)
    before, after = (text.strip(" \u00a0+-−") for text in (before, after))
    return after or (before if len(before) > 1 and is_unit(before) else "")


def _section_for(value: float, sections: tuple[_Section, ...]) -> _Section:
    if any(section.condition for section in sections):
        holding = (s for s in sections if not s.condition or _RELATIONS[s.condition[0]](value, s.condition[1]))
        return next(holding, sections[-1])
    place = 0 if value else 2
    if value < 0:
        place = 1
    return sections[place if place < len(sections) else 0]


@lru_cache(maxsize=1024)
def _sections(code: str) -> tuple[_Section, ...]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    for_numbers = [part for part in parts[:3] if "@" not in part] or parts[:1]
    return tuple(map(_section, for_numbers))


def _section(tokens: list[str]) -> _Section:
    places = [index for index, token in enumerate(tokens) if token.lower() in _DIGITS]
    start, end = (places[0], places[-1] + 1) if places else (len(tokens), len(tokens))
    # A fraction may have a fixed denominator, and each comma after the digits divides by a thousand.
    tail = re.match(r"(?:/[0-9]+)?\.?,*", "".join(tokens[end:]))
    end += len(tail[0]) if tail else 0
    digits = "".join(tokens[start:end])
    thousands = sum(map(len, re.findall(r"(?<!,),++(?=\.|$)", digits)))
    before, within, after = (_literal(part) for part in (tokens[:start], tokens[start:end], tokens[end:]))
    condition = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
    return _Section(
        condition and (condition[1], float(condition[2])),
        "%" if "%" in tokens[:start] else unit_around(before, after),
        2 * tokens.count("%") - 3 * thousands,
        has_sign=any(sign in before + after for sign in "-−–(") or any(token.startswith("[") for token in tokens),
        shows_number=bool(places),
        is_garbled=bool(re.search(r"[^0-9#?.,/\s]", re.sub("general|e[+-]|@", "", within, flags=re.IGNORECASE)))
        or any(character.isdigit() for character in before + after[:1]),
    )


def _literal(tokens: list[str]) -> str:
    """The text that the tokens print. Padding and colours print none."""

    def printed(token: str) -> str:
        if len(token) == 1 or token[0] not in '"\\_*[':
            return token
        return {'"': token[1:-1], "\\": token[1]}.get(token[0], "")

    return "".join(map(printed, tokens))
