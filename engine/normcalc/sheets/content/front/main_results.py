"""The main results of a sheet, and what the reader should distrust in them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from normcalc.record.record import Record
from normcalc.sheets.content.citations import status_mark
from normcalc.sheets.content.working.list_tables import brief_cell, is_long_list
from normcalc.sheets.document import Block, Heading, Marked, Paragraph, Rich, Table, separated
from normcalc.sheets.maths.typesetting import Typesetter
from normcalc.tables.evidence import STATUSES

_MOST_NAMES = 60
_MOST_NAMES_IN_BRIEF = 12


def result_blocks(record: Record, setter: Typesetter, most: int | None = None) -> Iterator[Block]:
    names = record.data["results"] if setter.model.results or record.data["only"] else ()
    entries = {name: record.data["values"][name] for name in names}
    rows = tuple(_result_row(name, entry, setter) for name, entry in entries.items() if entry["value"] is not None)
    if rows:
        yield Heading(setter.say("Main results"))
        header = setter.headings("Quantity", "Symbol", "Value", "Weakest evidence")
        yield Table(header, rows[:most], "llll").without_empty_columns()
    if omitted := len(rows) - len(rows[:most]):
        yield Paragraph((setter.say("more results", count=omitted),), "note")


def _result_row(name: str, entry: Mapping[str, Any], setter: Typesetter) -> tuple[Rich, ...]:
    item = setter.model.items[name]
    mark = _given_mark(setter) if entry["origin"] == "given" else status_mark(next(iter(entry["rests_on"]), ""), setter)
    value = brief_cell(item, entry["value"], setter, link=setter.link(name))
    return setter.rich(item.title), setter.symbol_cell(item), value, mark


def evidence_blocks(record: Record, setter: Typesetter, is_brief: bool = False) -> Iterator[Block]:
    """In brief there is one row for each status, with no reasons."""
    groups: dict[tuple[str, Rich], dict[str, None]] = {}
    for ground in record.provenance.grounds.values():
        reason = separated([setter.rich(ground.evidence.source), setter.rich(ground.evidence.note)], ". ")
        groups.setdefault((ground.evidence.status, () if is_brief else reason), {}).update(ground.names)
    most = _MOST_NAMES_IN_BRIEF if is_brief else _MOST_NAMES
    rows = [
        (
            status_mark(status, setter),
            setter.some(list(dict.fromkeys(_named(name, setter) for name in names)), "; ", most),
            reason,
        )
        for (status, reason), names in sorted(groups.items(), key=lambda group: -STATUSES.index(group[0][0]))
    ]
    given: list[Rich] = [
        (
            setter.name(name),
            ": " if is_long_list(entry["value"]) or setter.goes_by_title(setter.model.items[name]) else " = ",
            *brief_cell(setter.model.items[name], entry["value"], setter, 12),
        )
        for name, entry in record.data["values"].items()
        if entry["origin"] == "given"
    ]
    if given:
        reason = () if is_brief else (setter.say("given instead"),)
        rows.insert(0, (_given_mark(setter), setter.some(given, "; ", most), reason))
    if rows:
        header = setter.headings("Status", "Quantities", "Source and reason")
        yield Heading(setter.say("Weak evidence and given values"))
        yield Table(header, tuple(rows), "lll").without_empty_columns()
    if record.data["unused"] and not record.data["only"]:
        unused = separated([(setter.name(name),) for name in record.data["unused"]])
        yield Paragraph((f"{setter.say('unused')} ", *unused), "note")
    for remark in record.run.understood.unread:
        # The headings in backticks are the user's, so they are not set as the pack's symbols.
        pieces = enumerate(remark.say(setter.language).split("`"))
        yield Paragraph(tuple(Marked(text, "code") if at % 2 else text for at, text in pieces if text), "note")


def _given_mark(setter: Typesetter) -> Rich:
    return (Marked(setter.say("given"), "given"),)


def _named(name: str, setter: Typesetter) -> Rich:
    items = setter.model.items
    return (setter.name(name),) if name in items else (setter.check_title(name),)
