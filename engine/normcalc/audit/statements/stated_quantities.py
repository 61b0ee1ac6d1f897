"""The results and the inputs that a page states."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator

from normcalc.audit.statements.brief_inputs import brief_input_differences
from normcalc.audit.statements.compared_page import Page, grouped
from normcalc.audit.statements.printed_numbers import is_rounding, read_number
from normcalc.audit.statements.rows import Cell, Row, run_together, shown, squeezed
from normcalc.audit.statements.stated_columns import column_differences
from normcalc.audit.statements.stated_values import (
    LONGEST_IN_A_CELL,
    flattened,
    is_matrix,
    is_number,
    least_digits,
    states,
)
from normcalc.packs.model import Item
from normcalc.record.explaining import value_text

# The source of a step may take a few lines between its title and its equation.
_ROWS_TO_EQUATION = 5


def quantity_differences(page: Page) -> Iterator[str]:
    values = page.data["values"]
    has_results = page.model.results or page.data["only"]
    results = [name for name in page.data["results"] if has_results and values[name]["value"] is not None]
    inputs = [item.name for item in page.model.with_role("input") if _is_shown_whole(page, item)]
    unlisted = []
    if omitted := _omitted_count(page, results):
        results = results[:-omitted]
    for (title, symbol), names in grouped([*results, *inputs], lambda name: _label(page, name)).items():
        rows = _rows_of(page, title, symbol, is_tall=any(is_matrix(values[name]["value"]) for name in names))
        if all(name in results and page.setter.goes_by_title(page.model.items[name]) for name in names):
            rows = rows or _rows_without_symbol(page, title)[: len(names)]
        if any(name in scenario["values"] for scenario in page.data["scenarios"] for name in names):
            # The table of steps that were repeated with other values has such rows too, further on.
            rows = rows[: len(names)]
        yield from _listed_differences(page, names, [name for name in dict.fromkeys(names) if name in results], rows)
        unlisted += [page.model.items[name] for name in names[len(rows) :] if name in inputs]
    yield from brief_input_differences(page, unlisted)
    for name in results or page.data["results"]:
        yield from _worked_differences(page, name)
        yield from column_differences(page, name)


def _omitted_count(page: Page, results: list[str]) -> int:
    """A crowded summary leaves out the last results, and counts them."""
    return next((count for count in range(1, len(results)) if page.counts_omitted("results", count=count)), 0)


def _is_shown_whole(page: Page, item: Item) -> bool:
    value = page.data["values"].get(item.name, {}).get("value")
    return value is not None and not item.columns and len(flattened(value)) <= LONGEST_IN_A_CELL


def _label(page: Page, name: str) -> tuple[str, str]:
    return page.title(page.model.items[name]), page.symbol(name)


def _rows_of(page: Page, title: str, symbol: str, is_tall: bool) -> list[tuple[Row, Row]]:
    """Of each row that has this title and this symbol: those cells, and the cells after them."""
    heads = [(at, 2) for at in page.positions(title)]
    if not title:
        heads = sorted(heads + [(at, 1) for at in page.positions(symbol)])
    found = []
    for at, count in heads:
        head, rest = page.rows[at][:count], page.rows[at][count:]
        if rest and head[-1].key == symbol:
            found.append((head, (_with_lines_below(page, at, rest),) if is_tall else rest))
    return found


def _rows_without_symbol(page: Page, title: str) -> list[tuple[Row, Row]]:
    """A result whose name is a word goes by its title alone."""
    rows = [page.rows[at] for at in page.positions(title)]
    return [(row[:1], row[1:]) for row in rows if row[1:] and not page.states_outcome(row)]


def _with_lines_below(page: Page, at: int, cells: Row) -> Cell:
    """In a PDF the items of a matrix are rows of their own, to the right of the symbol."""
    symbol = page.rows[at][-len(cells) - 1]
    below = itertools.takewhile(lambda row: row[0].indent > symbol.indent, page.rows[at + 1 :])
    return run_together([cells, *below])


def _listed_differences(page: Page, names: list[str], results: list[str], rows: list[tuple[Row, Row]]) -> Iterator[str]:
    """Quantities of one title and symbol. Each of their rows must be right, and each result must have one."""
    for head, cells in rows:
        if not any(_row_agrees(page, name, cells) for name in names):
            stated = [cell for cell in cells if page.number.search(cell.text)] or cells
            yield f"for `{names[0]}` the page shows {shown(*stated)}, but the record gives {_due(page, names[0])}"
            return
        page.relied_on += head
    remaining = iter(rows)
    for name in results:
        if not any(_row_agrees(page, name, cells) for _, cells in remaining):
            yield f"the page does not state the result `{name}`, which is {_due(page, name)}"
    page.compared["results"] += len(results)
    page.compared["inputs"] += max(min(len(rows), len(names)) - len(results), 0)


def _row_agrees(page: Page, name: str, cells: Row) -> bool:
    """One cell has the value. Another that begins with a number can only be the input as it was typed."""
    item, typed = page.model.items[name], page.data["values"][name].get("typed")
    stating = [cell for cell in cells if states(page, item, cell.text)]
    page.relied_on += stating[-1:]
    others = [cell for cell in cells if cell not in stating[-1:] and page.number.match(cell.text)]
    as_typed = squeezed(";".join(map(str, flattened(typed))))
    return bool(stating) and all(squeezed(cell.text) == as_typed for cell in others)


def _worked_differences(page: Page, name: str) -> Iterator[str]:
    """The step of a result ends in its value. A short sheet has no steps."""
    (title, symbol), value = _label(page, name), page.data["values"][name]["value"]
    if not is_number(value):
        return
    starts = page.positions(title) if title else _untitled_steps(page, symbol)
    steps = [step for start in starts if (step := _equation(page, start, symbol))]
    side = re.compile(rf"=\s*({page.number.pattern})")
    ends = [step.part(*end.span(1)) for step in steps for end in side.finditer(step.text)]
    digits = least_digits(page.model.items[name])
    agreeing = [end for end in ends if is_rounding(read_number(end.text), value, digits)]
    page.relied_on += agreeing[:1]
    if ends and not agreeing:
        yield f"the step of `{name}` does not end in {_due(page, name)}, as the record does"


def _untitled_steps(page: Page, symbol: str) -> list[int]:
    return [at for at, row in enumerate(page.rows) if row[0].key.startswith(f"{symbol}=")]


def _equation(page: Page, start: int, symbol: str) -> Cell | None:
    rows = list(page.passage(start))
    is_step = any(cell.key.startswith(f"{symbol}=") for row in rows[:_ROWS_TO_EQUATION] for cell in row)
    return run_together(rows) if is_step else None


def _due(page: Page, name: str) -> str:
    return value_text(page.data["values"][name])
