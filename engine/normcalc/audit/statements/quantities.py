"""The results and the inputs that a page states."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from normcalc.audit.statements.numbers import LEAST_DIGITS, is_rounding, read_number
from normcalc.audit.statements.page import Page
from normcalc.audit.statements.rows import Cell, Row, key_of, run_together, shown, squeezed
from normcalc.audit.statements.vocabulary import TRUTHS, meanings
from normcalc.packs.model import Item
from normcalc.record.explaining import value_text
from normcalc.sheets.maths.notation import as_text
from normcalc.sheets.maths.numerals import unit_maths

# A longer list may be counted in its row, and listed elsewhere.
_LONGEST_IN_A_CELL = 8
# The source of a step may take a few lines between its title and its equation.
_ROWS_TO_EQUATION = 5


def quantity_differences(page: Page) -> Iterator[str]:
    values = page.data["values"]
    has_results = page.model.results or page.data["only"]
    results = [name for name in page.data["results"] if has_results and values[name]["value"] is not None]
    inputs = [item.name for item in page.model.with_role("input") if _is_listed_input(page, item)]
    namesakes: dict[tuple[str, str], list[str]] = {}
    for name in (*results, *inputs):
        namesakes.setdefault(_label(page, name), []).append(name)
    for (title, symbol), names in namesakes.items():
        rows = _rows_of(page, title, symbol)[: len(names)]
        yield from _listed_differences(page, names, [name for name in dict.fromkeys(names) if name in results], rows)
    for name in results:
        yield from _worked_differences(page, name)


def unit_key(page: Page, item: Item) -> str:
    return _unit_key(as_text(unit_maths(item.unit, page.language))) if item.unit.powers else ""


def _unit_key(text: str) -> str:
    return re.sub(r"[\^{}()]", "", squeezed(text)).replace("⋅", "·")


def _is_listed_input(page: Page, item: Item) -> bool:
    entry = page.data["values"].get(item.name)
    return entry is not None and entry["value"] is not None and not item.columns


def _label(page: Page, name: str) -> tuple[str, str]:
    return page.title(page.model.items[name]), page.symbol(name)


def _rows_of(page: Page, title: str, symbol: str) -> list[tuple[Row, Row]]:
    """Of each row that has this title and this symbol: those cells, and the cells after them."""
    label = [title, symbol] if title else [symbol]
    rows = (page.rows[at] for at in page.positions(label[0]))
    parted = ((row[: len(label)], row[len(label) :]) for row in rows)
    return [(head, rest) for head, rest in parted if rest and [cell.key for cell in head] == label]


def _listed_differences(page: Page, names: list[str], results: list[str], rows: list[tuple[Row, Row]]) -> Iterator[str]:
    """Quantities of one title and symbol. Each of their rows must be right, and each result must have one."""
    for head, cells in rows:
        if not any(_row_agrees(page, name, cells) for name in names):
            yield _difference(page, names[0], *cells)
            return
        page.relied_on += head
    remaining = iter(rows)
    for name in results:
        if not any(_row_agrees(page, name, cells) for _, cells in remaining):
            yield f"the page does not state the result `{name}`, which is {value_text(page.data['values'][name])}"
    page.compared["results"] += len(results)
    page.compared["inputs"] += max(len(rows) - len(results), 0)


def _row_agrees(page: Page, name: str, cells: Row) -> bool:
    """One cell has the value. Another that begins with a number can only be the input as it was typed."""
    item, entry = page.model.items[name], page.data["values"][name]
    items = _flat(entry["value"])
    if len(items) > _LONGEST_IN_A_CELL:
        return True
    stating = [cell for cell in cells if _states(page, item, items, cell.text)]
    page.relied_on += stating
    others = [cell for cell in cells if cell not in stating and page.number.match(cell.text)]
    return bool(stating) and all(cell.key == key_of(str(entry.get("typed"))) for cell in others)


def _flat(value: Any) -> list[Any]:
    return [each for inner in value for each in _flat(inner)] if isinstance(value, list) else [value]


def _states(page: Page, item: Item, items: list[Any], text: str) -> bool:
    """Whether `text` is a value, or the items of a list, and its unit."""
    if any(isinstance(each, bool) for each in items):
        truths = meanings(TRUTHS, page.language)
        due = ["yes" if each else "no" for each in items if each is not None]
        return [truths.get(word) for word in re.findall(r"\w+", text)] == due
    if item.choices and any(isinstance(each, str) for each in items):
        return key_of(text) == key_of("".join(page.setter.choice(each, item) for each in items if each is not None))
    if any(isinstance(each, str) and each not in ("inf", "-inf") for each in items):
        return key_of(text).startswith(key_of(page.setter.choice(str(items[0]), item)))
    found = re.fullmatch(rf"((?:{page.number.pattern}|[\[\],;— ])*)(.*)", text, re.DOTALL)
    listed, unit = found.groups() if found else ("", "")
    printed, due = page.number.findall(listed), [each for each in items if each is not None]
    if _unit_key(unit) != unit_key(page, item) or len(printed) != len(due):
        return False
    return all(
        is_rounding(read_number(one), other, _least_digits(item)) for one, other in zip(printed, due, strict=True)
    )


def _least_digits(item: Item) -> int:
    return LEAST_DIGITS


def _worked_differences(page: Page, name: str) -> Iterator[str]:
    """The step of a result ends in its value. A short sheet has no steps."""
    label, values = _label(page, name), page.data["values"]
    if type(values[name]["value"]) not in (int, float):
        return
    steps = [step for start in page.positions(label[0]) if (step := _equation(page, start, label[1]))]
    ends = [
        step.part(*end.span(1)) for step in steps for end in re.finditer(rf"=\s*({page.number.pattern})", step.text)
    ]
    least_digits = _least_digits(page.model.items[name])
    agreeing = [end for end in ends if is_rounding(read_number(end.text), values[name]["value"], least_digits)]
    page.relied_on += agreeing[-1:]
    if ends and not agreeing:
        yield f"the step of `{name}` does not end in {value_text(values[name])}, as the record does"


def _equation(page: Page, start: int, symbol: str) -> Cell | None:
    rows = list(page.passage(start))
    is_step = any(cell.key.startswith(f"{symbol}=") for row in rows[:_ROWS_TO_EQUATION] for cell in row)
    return run_together(rows) if is_step else None


def _difference(page: Page, name: str, *cells: Cell) -> str:
    return f"for `{name}` the page shows {shown(*cells)}, but the record gives {value_text(page.data['values'][name])}"
