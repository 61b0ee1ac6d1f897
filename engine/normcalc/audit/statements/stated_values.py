"""Whether the text of a cell states a value: a number with its unit, a list, a choice, or words."""

from __future__ import annotations

import re
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from normcalc.audit.statements.compared_page import Page
from normcalc.audit.statements.printed_numbers import LEAST_DIGITS, is_rounding, read_number
from normcalc.audit.statements.rows import key_of, squeezed
from normcalc.audit.statements.vocabulary import TRUTHS, meanings
from normcalc.evaluation.filled_text import worded
from normcalc.expressions import tree
from normcalc.packs.model import Item
from normcalc.sheets.maths.notation import as_text
from normcalc.sheets.maths.numerals import unit_maths
from normcalc.units.known_units import BY_NAME
from normcalc.units.unit_words import unit_symbol

# A longer list may be counted in its row, and listed elsewhere.
LONGEST_IN_A_CELL = 8


def flattened(value: Any) -> list[Any]:
    return [each for inner in value for each in flattened(inner)] if isinstance(value, list) else [value]


def is_matrix(value: Any) -> bool:
    is_nested = isinstance(value, list) and any(isinstance(each, list) for each in value)
    return is_nested and len(flattened(value)) <= LONGEST_IN_A_CELL and all(map(is_number, flattened(value)))


def is_number(value: Any) -> bool:
    return type(value) in (int, float)


def least_digits(item: Item) -> int:
    return min(item.digits or LEAST_DIGITS, LEAST_DIGITS)


def is_unit(page: Page, item: Item, text: str, times: int = 1) -> bool:
    """Each item of a list of angles has its own degree sign, so the unit may stand several `times`."""
    unit = _unit_key(as_text(unit_maths(item.unit, page.language))) if item.unit.powers else ""
    in_full = _unit_key(unit_symbol(item.unit.text, page.language)) if item.unit.text in BY_NAME else unit
    return _unit_key(text) in (unit, unit * times, in_full)


def states(page: Page, item: Item, text: str) -> bool:
    entry = page.data["values"][item.name]
    items = [each for each in flattened(entry["value"]) if each is not None]
    if entry["origin"] == "text":
        return _digits_and_letters(text) in map(_digits_and_letters, _wordings(page, item))
    if len(flattened(entry["value"])) > LONGEST_IN_A_CELL:
        return _counts(page, item, entry["value"], text)
    if is_matrix(entry["value"]):
        return _has_matrix(page, item, entry["value"], text)
    if not items:
        return not page.number.search(text)
    if all(isinstance(each, bool) for each in items):
        truths = meanings(TRUTHS, page.language)
        return [truths.get(word) for word in re.findall(r"\w+", text)] == ["yes" if each else "no" for each in items]
    if not any(map(is_number, items)):
        return key_of(text) == key_of("".join(page.setter.choice(each, item) for each in items))
    return _lists(page, item, items, text) and (isinstance(entry["value"], list) or bool(page.number.match(text)))


def _lists(page: Page, item: Item, items: list[Any], text: str) -> bool:
    # An infinite item goes by its name.
    for name in {page.setter.choice(each, item) for each in items if isinstance(each, str)}:
        text = re.sub(r"\s*".join(map(re.escape, name.split())), "", text)
    printed, rest = _parted(page, text)
    numbers = list(filter(is_number, items))
    return _are_roundings(printed, numbers, item) and is_unit(page, item, re.sub(r"[\[\],;—]", "", rest), len(numbers))


def _has_matrix(page: Page, item: Item, matrix: list[Any], text: str) -> bool:
    """A PDF gives it column by column, where a space may part two items as well as group the digits of one."""
    by_columns = [each for column in zip(*map(flattened, matrix), strict=False) for each in column]
    count = len(flattened(matrix))
    readings = [_parted(page, spaced)[0] for spaced in (text, text.replace(" ", "  "))]
    runs = [printed[at : at + count] for printed in readings for at in range(len(printed))]
    return any(_are_roundings(run, order, item) for run in runs for order in (flattened(matrix), by_columns))


def _counts(page: Page, item: Item, value: list[Any], text: str) -> bool:
    """`10 values`, perhaps with the least and the greatest of them."""
    printed, _ = _parted(page, text)
    numbers = list(filter(is_number, flattened(value)))
    extremes = [min(numbers), max(numbers)] if numbers else []
    if not printed or printed[0] not in (len(value), len(flattened(value))):
        return False
    return any(_are_roundings(printed[1:], shown, item) for shown in ([], extremes, list(set(extremes))))


def _parted(page: Page, text: str) -> tuple[list[Decimal], str]:
    """The numbers of a text, and the rest of it. The power of a unit belongs to the rest."""
    piece = re.compile(rf"({page.number.pattern})|([_^]\{{[^{{}}]*\}})")
    return [read_number(found[1]) for found in piece.finditer(text) if found[1]], piece.sub(r"\2", text)


def _are_roundings(printed: list[Decimal], values: Sequence[float], item: Item) -> bool:
    pairs = zip(printed, values, strict=False)
    return len(printed) == len(values) and all(is_rounding(one, other, least_digits(item)) for one, other in pairs)


def _wordings(page: Page, item: Item) -> list[str]:
    """A result in words. The record has only its English, so the rest is worded again."""
    stored, frame = page.data["values"][item.name]["value"], page.record.run.frame
    formulas = [rule.formula for rule in item.rules if isinstance(rule.formula, tree.Wording)]
    chosen = [formula for formula in formulas if worded(formula, frame, "en") == stored]
    return ["".join(map(str, flattened(stored))), *(worded(formula, frame, page.language) for formula in chosen)]


def _digits_and_letters(text: str) -> tuple[str, list[str]]:
    return key_of(text), re.findall(r"[−-]?[0-9]+", squeezed(text))


def _unit_key(text: str) -> str:
    return re.sub(r"[\^{}()]", "", squeezed(text)).replace("⋅", "·")
