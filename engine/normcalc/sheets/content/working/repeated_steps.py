"""The steps that `at` repeats with other values, as tables."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from normcalc.packs.model import Item
from normcalc.sheets.content.citations import UsedRows
from normcalc.sheets.content.working.list_tables import heading_of
from normcalc.sheets.document import (
    Block,
    Heading,
    Paragraph,
    Rich,
    Table,
    separated,
)
from normcalc.sheets.maths.notation import (
    EQUALS,
    Maths,
    row,
)
from normcalc.sheets.maths.typesetting import Typesetter

MOST_SCENARIOS = 20
_SCENARIOS_ABREAST = 5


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
                if entry["origin"] != "alias" and name not in names and _is_tabled(items[name], setter)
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


def _is_tabled(item: Item, setter: Typesetter) -> bool:
    return item.on_sheet == "all" and not setter.glossary.is_of_one_row(item)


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
