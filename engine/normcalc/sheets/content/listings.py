"""Lists as tables: long results, declared listings, table inputs, and the steps repeated under `at`."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from normcalc.expressions import tree
from normcalc.packs.model import Item, Listing
from normcalc.record.record import Record
from normcalc.sheets.content.citations import UsedRows
from normcalc.sheets.document import Block, Heading, Marked, Paragraph, Rich, Table, plain_text, separated
from normcalc.sheets.maths.line_breaks import LINE_WIDTH, width
from normcalc.sheets.maths.notation import EQUALS, Digits, Fenced, Maths, Symbol, row
from normcalc.sheets.maths.numerals import unit_maths
from normcalc.sheets.maths.typesetting import Typesetter
from normcalc.text.shown_numbers import RESULT_DIGITS

MOST_ROWS = 60
MOST_COLUMNS = 8
MOST_SCENARIOS = 20
_SCENARIOS_ABREAST = 5

Column = tuple[Rich, Item, list[Any]]


def heading_of(item: Item, symbol: Maths, setter: Typesetter, with_title: bool = False) -> Rich:
    unit = (", ", unit_maths(item.unit, setter.language)) if item.unit.powers else ()
    # A name that is only spelled out would repeat the title.
    is_spelled = isinstance(symbol, Symbol) and len(symbol.base) > 3
    is_word = is_spelled or setter.model.kinds[item.key].family != "number"
    if with_title and item.title:
        return (*setter.rich(item.title), *(() if is_word else (" ", symbol)), *unit)
    return (symbol, *unit)


def listings_of(record: Record) -> dict[str, Listing]:
    """The declared listings that have something to show, by their numbers on the sheet, with the columns that do."""
    lists = {
        name for name, entry in record.data["values"].items() if isinstance(entry["value"], list) and entry["value"]
    }
    filled = [
        replace(listing, columns=columns)
        for listing in record.run.model.listings.values()
        if (columns := tuple(name for name in listing.columns if name in lists))
    ]
    # Plain numbers belong to the tables of the norm, and "A.1" to the annexes of its sources.
    return {f"R{number}": listing for number, listing in enumerate(filled, 1)}


def tables_holding(listings: Mapping[str, Listing], record: Record) -> dict[str, str]:
    """For each list, the number of the first listing that shows it or a plain copy of it."""

    def original(name: str) -> str:
        working = record.workings.get((record.run.frame, name))
        formula = working and working.formula
        return original(formula.name) if isinstance(formula, tree.Name) and not formula.stripped else name

    numbers = {original(name): number for number in reversed(list(listings)) for name in listings[number].columns}
    return {name: numbers[original(name)] for name in record.data["values"] if original(name) in numbers}


def listing_blocks(listings: Mapping[str, Listing], record: Record, setter: Typesetter) -> Iterator[Block]:
    values, items = record.data["values"], setter.model.items
    if listings:
        yield Heading(setter.say("Tables of results"), 2)
    for number, listing in listings.items():
        named = values[listing.labels]["value"] if listing.labels in values else None
        labels = [setter.value(items[listing.labels], each) for each in named] if isinstance(named, list) else []
        caption = f"{setter.say('Table {number}', number=number)}. {plain_text(setter.rich(listing.title))}"
        lists = [(items[name], values[name]["value"]) for name in listing.columns]
        yield from list_tables(lists, setter, (Marked(caption, "strong"),), with_titles=True, labels=labels)


def list_tables(
    lists: Sequence[tuple[Item, list[Any]]],
    setter: Typesetter,
    caption: Rich = (),
    is_input: bool = False,
    with_titles: bool = False,
    labels: Sequence[Maths] = (),
) -> Iterator[Block]:
    """Lists of one length stand side by side. A list of lists gives a column for each inner list."""
    by_length: dict[int, list[Column]] = {}
    for item, plain in lists:
        symbol = replace(setter.symbol(item.name), tag="") if item.role == "field" else setter.symbol(item.name)
        if any(isinstance(each, list) for each in plain):
            for position, inner in enumerate(plain[:MOST_ROWS]):
                heading = heading_of(
                    item,
                    row(symbol, Fenced(labels[position] if position < len(labels) else Digits(str(position + 1)))),
                    setter,
                )
                by_length.setdefault(len(inner or ()), []).append((heading, item, inner or []))
        else:
            by_length.setdefault(len(plain), []).append((heading_of(item, symbol, setter, with_titles), item, plain))
    by_length.pop(0, None)
    digits, abreast = (10, 10) if is_input else (RESULT_DIGITS, MOST_COLUMNS)
    for length, columns in by_length.items():
        for part in _side_by_side(columns, abreast):
            rows = tuple(
                ((str(position + 1),), *(_cell(item, plain[position], digits, setter) for _, item, plain in part))
                for position in range(min(length, MOST_ROWS))
            )
            align = "r" + "".join(
                "r" if setter.model.kinds[item.key].family == "number" else "l" for _, item, _ in part
            )
            yield Table(((setter.say("No."),), *(heading for heading, _, _ in part)), rows, align, caption)
        if length > MOST_ROWS:
            yield Paragraph((setter.say("cut short", shown=MOST_ROWS, count=length),), "small")


def _side_by_side(columns: list[Column], most: int) -> Iterator[list[Column]]:
    """As many as fit a page. Words wrap, but a symbol does not."""
    part: list[Column] = []
    used = 0.0
    for column in columns:
        needed = 1.5 + max([6.0, *(width(piece) for piece in column[0] if isinstance(piece, Maths))])
        if part and (len(part) == most or used + needed > LINE_WIDTH):
            yield part
            part, used = [], 0.0
        part.append(column)
        used += needed
    yield part


def _cell(item: Item, plain: Any, digits: int, setter: Typesetter) -> Rich:
    return setter.cell(item, plain, digits, has_unit=False)


def scenario_tables(scenarios: Sequence[Mapping[str, Any]], setter: Typesetter, rows: UsedRows) -> Iterator[Block]:
    """A column for each set of other values, and a row for each step that they change."""
    items = setter.model.items
    groups: dict[tuple[str, ...], list[Mapping[str, Any]]] = {}
    for scenario in (each for each in scenarios if each["within"] is None):
        if any(
            name not in scenario["with"] and entry["origin"] != "alias" for name, entry in scenario["values"].items()
        ):
            groups.setdefault(tuple(scenario["with"]), []).append(scenario)
    if groups:
        yield Heading(setter.say("Steps repeated with other values"), 2)
    for names, group in groups.items():
        for start in range(0, min(len(group), MOST_SCENARIOS), _SCENARIOS_ABREAST):
            part = group[start : start + _SCENARIOS_ABREAST]
            steps = {
                name: None
                for each in part
                for name, entry in each["values"].items()
                if entry["origin"] != "alias" and name not in names
            }
            tried = [
                separated(
                    [
                        (row(setter.symbol(name), EQUALS, _brief(items[name], each["with"][name], setter)),)
                        for name in names
                    ]
                )
                for each in part
            ]
            body = tuple(
                (
                    setter.rich(items[name].title),
                    heading_of(items[name], setter.symbol(name), setter),
                    *(_repeated(items[name], each["values"].get(name), setter, rows) for each in part),
                )
                for name in steps
            )
            yield Table(((setter.say("Quantity"),), (setter.say("Symbol"),), *tried), body, "ll" + "r" * len(part))
    if groups and (unshown := len(scenarios) - sum(min(len(group), MOST_SCENARIOS) for group in groups.values())):
        yield Paragraph((setter.say("more scenarios", count=unshown),), "small")


def _brief(item: Item, plain: Any, setter: Typesetter, has_unit: bool = True) -> Maths:
    if isinstance(plain, list) and (len(plain) > 4 or any(isinstance(each, list) for each in plain)):
        return setter.value(item, setter.say("several", count=len(plain)))
    return setter.value(item, plain, has_unit=has_unit)


def _repeated(item: Item, entry: Mapping[str, Any] | None, setter: Typesetter, rows: UsedRows) -> Rich:
    if entry is None:
        return ()
    rows.cite(entry.get("rows", []), setter)
    plain = entry["value"]
    return setter.cell(item, plain) if isinstance(plain, str) else (_brief(item, plain, setter, has_unit=False),)
