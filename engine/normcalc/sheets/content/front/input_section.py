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
from normcalc.sheets.content.working.list_tables import MOST_ROWS, is_long_list, list_tables
from normcalc.sheets.document import Block, Marked, Paragraph, Rich, Table, separated
from normcalc.sheets.maths.typesetting import Typesetter, anchor_of

_TYPED_DIGITS = 12
_LONGEST_TYPED = 60


def stated_inputs(record: Record) -> list[Item]:
    values = record.data["values"]
    reached = [item for item in record.run.model.with_role("input") if item.name in values]
    return [item for item in reached if values[item.name]["origin"] != "omitted"]


def row_count(record: Record, table: Item) -> int:
    return max((len(plain) for _, plain in _columns(record, table)), default=0)


def input_blocks(record: Record, setter: Typesetter) -> Iterator[Block]:
    values, frame, stated = record.data["values"], record.run.frame, stated_inputs(record)
    if stated:
        rows = tuple(_row(record, item, setter) for item in stated)
        header = setter.headings("Quantity", "Symbol", "As typed", "As understood")
        yield Table(
            header, rows, "llll", anchors=tuple(anchor_of(item.name) for item in stated)
        ).without_empty_columns()
    for item in stated:
        if item.columns:
            caption = (Marked(item.title.say(setter.language) or item.name, "strong"),)
            yield from list_tables(
                _columns(record, item), setter, caption, is_input=True, most_rows=item.most_rows or MOST_ROWS
            )
    lists = [(item, values[item.name]["value"]) for item in stated if not item.columns]
    yield from list_tables([(item, plain) for item, plain in lists if is_long_list(plain)], setter, is_input=True)
    untested = dict.fromkeys(test for key in values for test in step_of((frame, key)).untested)
    if untested:
        tests = separated([(setter.set(test),) for test in untested], "; ")
        yield Paragraph((f"{setter.say('untested')} ", *tests), "small")


def _row(record: Record, item: Item, setter: Typesetter) -> tuple[Rich, ...]:
    entry = record.data["values"][item.name]
    if entry["origin"] == "default":
        as_typed = separated([(Marked(setter.say("default"), "muted"),), support_of(item.evidence, "", setter)])
    elif record.data.get("limit", {}).get("name") == item.name:
        as_typed = (Marked(setter.say("found by the search"), "strong"),)
    else:
        text = _typed_text(entry.get("typed"))
        as_typed = (Marked(text, "code"),) if text and len(text) < _LONGEST_TYPED and "\n" not in text else ()
    if item.columns or is_long_list(entry["value"]):
        understood: Rich = (setter.say("listed"),)
    else:
        understood = setter.cell(item, entry["value"], _TYPED_DIGITS)
    return setter.rich(item.title), replace(setter, shown=()).symbol_cell(item), as_typed, understood


def _columns(record: Record, table: Item) -> list[tuple[Item, list[Any]]]:
    columns = [record.run.model.items[f"{table.name}.{name}"] for name in table.columns]
    lists = [(column, whole_list(record, column)) for column in columns]
    return [(column, plain) for column, plain in lists if any(cell is not None for cell in plain or ())]


def whole_list(record: Record, item: Item) -> Any:
    """Also of a column that no formula has read."""
    frame = record.run.frame
    if item.name in record.data["values"]:
        return record.data["values"][item.name]["value"]
    return plain_value(frame, item, frame.value(item.name), is_typed=True)


def _typed_text(typed: Any) -> str:
    """Nothing for the rows of a table, which follow as they were understood."""
    if isinstance(typed, list):
        return "; ".join(filter(None, map(_typed_text, typed)))
    return "" if isinstance(typed, dict) else str(typed)
