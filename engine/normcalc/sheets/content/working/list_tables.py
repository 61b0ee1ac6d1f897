"""Lists as tables, side by side, and in brief."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from normcalc.evaluation.rows.frames import columns_of as family_columns
from normcalc.evaluation.rows.frames import rows_of
from normcalc.expressions.functions import round_half_away
from normcalc.packs.model import Item
from normcalc.record.record import Record
from normcalc.sheets.document import Block, Paragraph, Rich, Table
from normcalc.sheets.maths.line_breaks import LINE_WIDTH, width
from normcalc.sheets.maths.notation import Digits, Fenced, Maths, Symbol, row
from normcalc.sheets.maths.numerals import unit_maths
from normcalc.sheets.maths.typesetting import Typesetter
from normcalc.text.shown_numbers import RESULT_DIGITS

MOST_ROWS = 60
MOST_COLUMNS = 8
MOST_INLINE_ITEMS = 8

_INPUT_DIGITS = 10
_MOST_INPUT_COLUMNS = 10


@dataclass(frozen=True)
class Column:
    heading: Rich
    cells: Sequence[Rich]
    align: str = "r"


def flattened(plain: Any) -> list[Any]:
    return [inner for each in plain for inner in flattened(each)] if isinstance(plain, list) else [plain]


def is_blank(plain: Any) -> bool:
    """Whether it is absent, or a list of which every item is."""
    items = flattened(plain)
    return bool(items) and all(each is None for each in items)


def is_long_list(plain: Any) -> bool:
    return len(flattened(plain)) > MOST_INLINE_ITEMS


def brief_cell(item: Item, plain: Any, setter: Typesetter, digits: int | None = None, link: str = "") -> Rich:
    """A long list is counted, with its least and greatest number."""
    if not is_long_list(plain):
        return setter.cell(item, plain, digits, link=link)
    items = flattened(plain)
    count = setter.say("several", count=len(items))
    numbers = [each for each in items if isinstance(each, float)]
    if not numbers:
        return (count,)
    if min(numbers) == max(numbers):
        return (f"{count} (", setter.value(item, numbers[0], digits), ")")
    least = setter.value(item, min(numbers), digits, has_unit=item.unit.text == "deg")
    return (f"{count} (", least, " … ", setter.value(item, max(numbers), digits), ")")


def heading_of(item: Item, symbol: Maths, setter: Typesetter, with_title: bool = False) -> Rich:
    unit = (", ", unit_maths(item.unit, setter.language)) if item.unit.powers else ()
    # A name that is only spelled out would repeat the title.
    is_spelled = isinstance(symbol, Symbol) and len(symbol.base) > 3
    is_word = is_spelled or setter.model.kinds[item.key].family != "number"
    if item.title and (with_title or is_word):
        return (*setter.rich(item.title), *(() if is_word else (" ", symbol)), *unit)
    return (symbol, *unit)


def columns_of(
    item: Item,
    plain: list[Any],
    setter: Typesetter,
    digits: int | None = None,
    with_title: bool = False,
    labels: Sequence[Maths] = (),
    most_rows: int = MOST_ROWS,
) -> Iterator[tuple[int, Column]]:
    """Each with its full length. A list of lists gives a column for each inner list, which `labels` may name."""
    symbol = replace(setter.symbol(item.name), tag="") if item.role == "field" else setter.symbol(item.name)
    headed = [(heading_of(item, symbol, setter, with_title), plain)]
    if any(isinstance(each, list) for each in plain):
        names = [*labels, *(Digits(str(position + 1)) for position in range(len(labels), len(plain)))]
        marked = [row(symbol, Fenced(name)) if labels else setter.item_symbol(item.name, [name]) for name in names]
        headed = [
            (heading_of(item, each, setter), inner or [])
            for each, inner in zip(marked, plain[:MOST_ROWS], strict=False)
        ]
    align = "r" if setter.model.kinds[item.key].family == "number" else "l"
    for heading, items in headed:
        shown = items[:most_rows] if digits or item.digits else _evenly_rounded(items[:most_rows])
        cells = [setter.cell(item, each, digits, has_unit=False) for each in shown]
        yield len(items), Column(heading, cells, align)


def _evenly_rounded(items: list[Any]) -> list[Any]:
    """A number that happens to end after six digits would stand out in a column of results."""
    return [
        float(round_half_away(each, _places(each))) if isinstance(each, float) and _ends_early(each) else each
        for each in items
    ]


def _ends_early(amount: float) -> bool:
    return amount != 0 and math.isclose(amount, float(f"{amount:.6g}"), rel_tol=1e-12)


def _places(amount: float) -> int:
    return max(0, RESULT_DIGITS - 1 - math.floor(math.log10(abs(amount))))


def list_tables(
    lists: Sequence[tuple[Item, list[Any]]],
    setter: Typesetter,
    caption: Rich = (),
    is_input: bool = False,
    labels: Sequence[Maths] = (),
    row_names: Sequence[Column] = (),
    most_rows: int = MOST_ROWS,
) -> Iterator[Block]:
    """Lists of one length stand side by side, after any `row_names` of that length."""
    by_length: dict[int, list[Column]] = {}
    digits = _INPUT_DIGITS if is_input else None
    for item, plain in lists:
        for length, column in columns_of(
            item, plain, setter, digits, with_title=len(lists) <= 4 or not is_input, labels=labels, most_rows=most_rows
        ):
            by_length.setdefault(length, []).append(column)
    by_length.pop(0, None)
    for length, columns in by_length.items():
        most = _MOST_INPUT_COLUMNS if is_input else MOST_COLUMNS
        numbers = counted(range(min(length, most_rows)), setter)
        names = [each for each in row_names if len(each.cells) == len(numbers.cells) and each.cells != columns[0].cells]
        yield from column_tables(numbers, [*names, *columns], caption, most)
        if length > most_rows:
            yield Paragraph((setter.say("cut short", shown=most_rows, count=length),), "small")


def counted(positions: Iterable[int], setter: Typesetter) -> Column:
    return Column((setter.say("No."),), [(str(position + 1),) for position in positions])


def row_columns(record: Record, family: str, positions: Sequence[int], setter: Typesetter) -> list[Column]:
    """The numbers of these rows, and their names if they have a column of text."""
    rows, model = rows_of(record.run.frame, family), setter.model
    names = [rows.name(position) for position in positions]
    if not any(names):
        return [counted(positions, setter)]
    named_by = next(each for each in family_columns(model, family) if model.kinds[each.key].family == "choice")
    heading = heading_of(named_by, replace(setter.symbol(named_by.name), tag=""), setter, with_title=True)
    return [counted(positions, setter), Column(heading, [(setter.choice(name, named_by),) for name in names], "l")]


def column_tables(numbers: Column, columns: list[Column], caption: Rich, most: int = MOST_COLUMNS) -> Iterator[Table]:
    """One table, or as many as it takes to fit a page. Each starts with the columns that tell the rows apart."""
    names = columns[:1] if len(columns) > 1 and columns[0].align == "l" else []
    for part in _side_by_side(columns[len(names) :], most):
        shown = [numbers, *names, *part]
        rows = tuple(zip(*(column.cells for column in shown), strict=True))
        yield Table(tuple(column.heading for column in shown), rows, "".join(column.align for column in shown), caption)


def _side_by_side(columns: list[Column], most: int) -> Iterator[list[Column]]:
    """As many as fit a page. Words wrap, but a symbol does not."""
    most = math.ceil(len(columns) / math.ceil(len(columns) / most))
    part: list[Column] = []
    used = 0.0
    for column in columns:
        needed = 1.5 + max([6.0, *(width(piece) for piece in column.heading if isinstance(piece, Maths))])
        if part and (len(part) == most or used + needed > LINE_WIDTH):
            yield part
            part, used = [], 0.0
        part.append(column)
        used += needed
    yield part
