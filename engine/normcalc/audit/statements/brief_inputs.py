"""Inputs that stand without a column of symbols: `Speed | V = 80 km/h`, or `Rail type | R65`, several abreast."""

from __future__ import annotations

import itertools
from collections.abc import Iterator

from normcalc.audit.statements.compared_page import Page, grouped
from normcalc.audit.statements.rows import Cell, Row, key_of, shown, squeezed
from normcalc.audit.statements.stated_values import is_unit, states
from normcalc.audit.statements.vocabulary import TRUTHS, meanings
from normcalc.packs.model import Item
from normcalc.record.explaining import value_text

_DEFAULT_MARK = "*"


def brief_input_differences(page: Page, inputs: list[Item]) -> Iterator[str]:
    """Nothing marks such a row as that of an input. So it counts only where it plainly gives the input some value."""
    namesakes = grouped((page.model.items[name] for name in page.data["values"]), page.title)
    unseen = grouped(inputs, page.title)
    for title, cells in _titled(page, set(unseen) - {""}):
        stated = [(item, cell) for item in unseen[title.key] if (cell := _value_cell(page, item, cells))]
        if not stated:
            continue
        item, cell = stated[0]
        unseen[title.key].remove(item)
        page.relied_on += [title, cell]
        page.compared["inputs"] += 1
        if not any(states(page, each, cell.text) for each in namesakes[title.key]):
            due = value_text(page.data["values"][item.name])
            yield f"for `{item.name}` the page shows {shown(cell)}, but the record gives {due}"


def _titled(page: Page, titles: set[str]) -> Iterator[tuple[Cell, Row]]:
    """Each cell that is one of these titles, with the two cells after it, or as many as stand before the next title."""
    for row in itertools.filterfalse(page.states_outcome, page.rows):
        for at in (at for at, cell in enumerate(row) if cell.key in titles):
            yield row[at], tuple(itertools.takewhile(lambda cell: cell.key not in titles, row[at + 1 : at + 3]))


def _value_cell(page: Page, item: Item, cells: Row) -> Cell | None:
    cells = tuple(cell.part(0, len(cell.text.removesuffix(_DEFAULT_MARK).rstrip())) for cell in cells)
    if cells and cells[0].key.startswith(f"{page.symbol(item.name)}=") and cells[0].key.count("=") == 1:
        value = cells[0].text.rpartition("=")[2].lstrip()
        return cells[0].part(len(cells[0].text) - len(value), len(cells[0].text))
    amount = page.number.match(cells[0].text) if cells and not item.choices else None
    if amount and is_unit(page, item, cells[0].text[amount.end() :]):
        return cells[0]
    choices = {key_of(page.setter.choice(label, item)) for label in item.choices}
    truths = meanings(TRUTHS, page.language) if isinstance(page.data["values"][item.name]["value"], bool) else {}
    # What was understood stands after what was typed.
    return next((cell for cell in reversed(cells) if cell.key in choices or squeezed(cell.text) in truths), None)
