"""A result that is a long list, which a page gives as a column of some table.

A heading does not say surely which list stands under it, so the column is known by its numbers: it is the one that has
most of them in their order.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from normcalc.audit.statements.compared_page import Page
from normcalc.audit.statements.printed_numbers import is_rounding, read_number
from normcalc.audit.statements.rows import Cell, Row, shown
from normcalc.audit.statements.stated_values import LONGEST_IN_A_CELL, is_number, least_digits

_MOST_ROWS = 60
# Fewer different numbers than this may meet those of another list by chance.
_ENOUGH_TO_TELL = 5


@dataclass(frozen=True)
class _Column:
    cells: list[Cell]
    fits: list[bool]

    @property
    def wrong(self) -> list[int]:
        return [at for at, fits in enumerate(self.fits) if not fits]


def column_differences(page: Page, name: str) -> Iterator[str]:
    value = page.data["values"][name]["value"]
    if not (isinstance(value, list) and len(value) > LONGEST_IN_A_CELL and all(map(is_number, value))):
        return
    items, digits = value[:_MOST_ROWS], least_digits(page.model.items[name])
    rows = [row for row in page.rows if len(row) > 1 and any(page.number.fullmatch(cell.text) for cell in row)]
    columns = [_fitted(page, cells, items, digits) for cells in _candidates(page, rows, items, digits)]
    columns = [column for column in columns if _is_known(column, items)]
    if not columns:
        return
    best = min(columns, key=lambda column: (len(column.wrong), -len(column.cells)))
    if not best.wrong:
        page.relied_on += best.cells
    elif not any(_is_column_of(page, best.cells, other) for other in page.data["values"]):
        at = best.wrong[0]
        stated = shown(best.cells[at])
        yield f"as item {at + 1} of `{name}` the page shows {stated}, but the record gives {items[at]:.6g}"


def _candidates(page: Page, rows: list[Row], items: list[float], digits: int) -> Iterator[list[Cell]]:
    """The columns, in rows that are counted from 1, that have one of the first three items in its place."""
    for start in (at for at, row in enumerate(rows) if row[0].text == "1"):
        table = rows[start : start + len(items)]
        table = table[: next((at for at, row in enumerate(table) if row[0].text != str(at + 1)), len(table))]
        if len({len(row) for row in table}) == 1:
            columns = (list(column) for column in list(zip(*table, strict=True))[1:])
            yield from (cells for cells in columns if any(_fitted(page, cells[:3], items, digits).fits))


def _fitted(page: Page, cells: list[Cell], items: list[float], digits: int) -> _Column:
    def fits(cell: Cell, item: float) -> bool:
        return bool(page.number.fullmatch(cell.text)) and is_rounding(read_number(cell.text), item, digits)

    return _Column(cells, [fits(cell, item) for cell, item in zip(cells, items, strict=False)])


def _is_known(column: _Column, items: list[float]) -> bool:
    fitting = [item for item, fits in zip(items, column.fits, strict=False) if fits]
    return len(set(fitting)) >= _ENOUGH_TO_TELL and len(fitting) > len(column.wrong)


def _is_column_of(page: Page, cells: list[Cell], name: str) -> bool:
    """The column may be that of a list that is nearly the same."""
    value = page.data["values"][name]["value"]
    is_as_long = isinstance(value, list) and len(value) >= len(cells) and all(map(is_number, value))
    return is_as_long and not _fitted(page, cells, value, least_digits(page.model.items[name])).wrong
