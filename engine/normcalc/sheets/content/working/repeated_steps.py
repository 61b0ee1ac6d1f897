"""The steps that `at` repeats with other values, as tables."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from normcalc.packs.model import Item
from normcalc.sheets.content.citations import UsedRows
from normcalc.sheets.content.working.list_tables import flattened, heading_of, is_blank
from normcalc.sheets.document import Block, Heading, Paragraph, Rich, Table, separated
from normcalc.sheets.maths.typesetting import Typesetter

MOST_SCENARIOS = 20
_SCENARIOS_ABREAST = 5
_MOST_IN_A_CELL = 4

Scenario = Mapping[str, Any]


def scenario_tables(scenarios: Sequence[Scenario], setter: Typesetter, rows: UsedRows) -> Iterator[Block]:
    """A column for each set of other values, and a row for each step that they change."""
    groups: dict[tuple[str, ...], list[Scenario]] = {}
    scenarios = _merged(scenarios)
    for scenario in scenarios:
        if scenario["within"] is None and _steps_of([scenario]):
            groups.setdefault(tuple(scenario["with"]), []).append(scenario)
    if not groups:
        return
    yield Heading(setter.say("Steps repeated with other values"), 2)
    shown = [group[:MOST_SCENARIOS] for group in groups.values()]
    for group in shown:
        for entry in (entry for scenario in group for entry in scenario["values"].values()):
            rows.cite(entry.get("rows", []), setter)
        for start in range(0, len(group), _SCENARIOS_ABREAST):
            yield _table(group[start : start + _SCENARIOS_ABREAST], setter)
    if unshown := len(scenarios) - sum(map(len, shown)):
        yield Paragraph((setter.say("more scenarios", count=unshown),), "small")


def _merged(scenarios: Sequence[Scenario]) -> list[Scenario]:
    """Formulas that try the same lists have a scenario each, which one column can show."""
    merged: dict[str, Scenario] = {}
    for number, scenario in enumerate(scenarios):
        key = repr(scenario["with"]) if scenario["within"] is None else str(number)
        earlier = merged.get(key)
        if earlier and any(earlier["values"].get(name, step) != step for name, step in scenario["values"].items()):
            key, earlier = str(number), None
        merged[key] = {**earlier, "values": earlier["values"] | scenario["values"]} if earlier else scenario
    return list(merged.values())


def _steps_of(scenarios: Sequence[Scenario]) -> list[str]:
    entries = [
        (name, entry) for each in scenarios for name, entry in each["values"].items() if name not in each["with"]
    ]
    return list(dict.fromkeys(name for name, entry in entries if entry["origin"] != "alias" and _fits_a_cell(entry)))


def _fits_a_cell(entry: Mapping[str, Any]) -> bool:
    return not is_blank(entry["value"]) and len(flattened(entry["value"])) <= _MOST_IN_A_CELL


def _table(scenarios: Sequence[Scenario], setter: Typesetter) -> Table:
    body = []
    for name in _steps_of(scenarios):
        item = setter.model.items[name]
        symbol = heading_of(item, setter.symbol(name), setter)
        symbol = () if symbol == setter.rich(item.title) else symbol
        values = [_repeated(item, each["values"].get(name), setter) for each in scenarios]
        body.append((setter.rich(item.title), symbol, *values))
    header = (*setter.headings("Quantity", "Symbol"), *(_tried(each, setter) for each in scenarios))
    return Table(header, tuple(body), "ll" + "r" * len(scenarios))


def _tried(scenario: Scenario, setter: Typesetter) -> Rich:
    stated: list[Rich] = []
    for name, plain in scenario["with"].items():
        item = setter.model.items[name]
        value = _brief(item, plain, setter)
        stated.append(value if isinstance(plain, str) and item.choices else (setter.name(name), " = ", *value))
    return separated(stated)


def _brief(item: Item, plain: Any, setter: Typesetter, has_unit: bool = True) -> Rich:
    if len(flattened(plain)) > _MOST_IN_A_CELL:
        return (setter.say("several", count=len(flattened(plain))),)
    return setter.cell(item, plain, has_unit=has_unit)


def _repeated(item: Item, entry: Mapping[str, Any] | None, setter: Typesetter) -> Rich:
    return () if entry is None else _brief(item, entry["value"], setter, has_unit=False)
