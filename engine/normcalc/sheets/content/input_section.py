"""The inputs of a sheet, as typed and as understood."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from normcalc.packs.model import Item
from normcalc.record.provenance import step_of
from normcalc.record.record import Record
from normcalc.record.steps import plain_value
from normcalc.sheets.content.citations import support_of
from normcalc.sheets.content.listings import list_tables
from normcalc.sheets.content.step_writer import is_long_list
from normcalc.sheets.document import (
    Block,
    Heading,
    Marked,
    Paragraph,
    Rich,
    Table,
    separated,
)
from normcalc.sheets.maths.typesetting import Typesetter, anchor_of


def input_blocks(record: Record, setter: Typesetter) -> Iterator[Block]:
    values, frame = record.data["values"], record.run.frame
    rows: list[tuple[Rich, ...]] = []
    anchors: list[str] = []
    tables: list[Block] = []
    loose: list[tuple[Item, Any]] = []
    for item in (item for item in setter.model.with_role("input") if item.name in values):
        entry, typed = values[item.name], values[item.name].get("typed")
        if entry["origin"] == "omitted":
            continue
        if entry["origin"] == "default":
            as_typed = separated([(Marked(setter.say("default"), "muted"),), support_of(item.evidence, "", setter)])
        elif record.data.get("limit", {}).get("name") == item.name:
            as_typed = (Marked(setter.say("found by the search"), "strong"),)
        else:
            as_typed = (Marked(text, "code"),) if len(text := _typed_text(typed)) < 60 and "\n" not in text else ()
        understood = setter.cell(item, entry["value"], 12)
        if item.columns or is_long_list(entry["value"]):
            understood = (setter.say("listed"),)
            parts = [setter.model.items[f"{item.name}.{name}"] for name in item.columns] or [item]
            lists = [(part, plain) for part in parts if (plain := _whole_list(record, part)) is not None]
            caption = (Marked(item.title.say(setter.language) or item.name, "strong"),)
            tables += list_tables(lists, setter, caption, is_input=True) if item.columns else ()
            loose += [] if item.columns else lists
        rows.append((setter.rich(item.title), (replace(setter.symbol(item.name), link=""),), as_typed, understood))
        anchors.append(anchor_of(item.name))
    if rows:
        yield Heading(setter.say("Inputs"))
        header = tuple((setter.say(key),) for key in ("Quantity", "Symbol", "As typed", "As understood"))
        yield Table(header, tuple(rows), "llll", anchors=tuple(anchors))
        yield from (*tables, *list_tables(loose, setter, is_input=True))
    untested = {test: key for key in values for test in step_of((frame, key)).untested}
    if untested:
        yield Paragraph(
            (f"{setter.say('untested')} ", *separated([(setter.set(test),) for test in untested], "; ")), "small"
        )


def _whole_list(record: Record, item: Item) -> Any:
    frame = record.run.frame
    if item.name in record.data["values"]:
        return record.data["values"][item.name]["value"]
    return plain_value(frame, item, frame.value(item.name), is_typed=True)


def _typed_text(typed: Any) -> str:
    return f"[{', '.join(map(_typed_text, typed))}]" if isinstance(typed, list) else str(typed)
