"""The summary of a calculation, cut to two pages."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from normcalc.packs.model import Item
from normcalc.record.plots import Plot
from normcalc.record.record import Record
from normcalc.sheets.content.appendices import unit_blocks
from normcalc.sheets.content.figures import picture_of
from normcalc.sheets.content.front.input_section import row_count, stated_inputs
from normcalc.sheets.content.front.main_results import evidence_blocks, result_blocks
from normcalc.sheets.content.front.verdict import remedy_blocks, verdict_blocks
from normcalc.sheets.content.limit_section import limit_blocks
from normcalc.sheets.content.working.list_tables import brief_cell, is_long_list
from normcalc.sheets.document import Block, Document, Heading, Paragraph, Picture, Rich, Table, separated
from normcalc.sheets.docx.page_count import pages_in_word
from normcalc.sheets.drawing import size_of
from normcalc.sheets.maths.symbols import is_word
from normcalc.sheets.maths.typesetting import Typesetter

MOST_PAGES = 2


@dataclass(frozen=True)
class _Room:
    """How much a summary has room for. It counts the notes, checks, results and inputs that it leaves out."""

    has_description: bool = True
    sketch_inches: float = 4.0
    has_conditions: bool = True
    is_dense: bool = False
    most_notes: int | None = None
    has_input_titles: bool = True
    has_remedies: bool = True
    most_inputs: int | None = None
    most_checks: int | None = None
    most_results: int | None = None


# What gives way, in this order, until the rest fits.
_CUTS: tuple[dict[str, Any], ...] = (
    {},
    {"sketch_inches": 3.0},
    {"has_conditions": False},
    {"is_dense": True},
    {"has_description": False},
    {"sketch_inches": 2.4},
    {"most_notes": 3},
    {"sketch_inches": 2.0},
    {"most_notes": 1},
    {"has_input_titles": False},
    {"has_remedies": False, "most_notes": 0},
    {"most_inputs": 40, "most_checks": 40, "most_results": 40},
    {"most_checks": 30, "most_results": 20},
    {"most_inputs": 20, "most_checks": 20, "most_results": 12, "sketch_inches": 1.6},
    {"most_inputs": 8, "most_checks": 8, "most_results": 6},
)


def summary_of(blank: Document, record: Record, setter: Typesetter, plots: list[Plot]) -> Document:
    sketches = sorted(
        (plot for plot in plots if plot.kind in ("sketch", "drawing")), key=lambda plot: bool(plot.section)
    )
    sketch, room = picture_of(sketches[0], setter) if sketches else None, _Room()
    for cut in _CUTS:
        room = replace(room, **cut)
        summary = replace(blank, blocks=tuple(_blocks(record, setter, sketch, room)), is_dense=room.is_dense)
        if pages_in_word(summary) <= MOST_PAGES:
            break
    return summary


def _blocks(record: Record, setter: Typesetter, sketch: Picture | None, room: _Room) -> Iterator[Block]:
    if room.has_description and setter.model.description:
        yield Paragraph(setter.rich(setter.model.description))
    yield from verdict_blocks(record, setter, room.has_conditions, room.most_checks)
    remedies = list(remedy_blocks(record, setter))
    notes = [Paragraph(setter.rich(note.text), "note") for note in record.notes.values()]
    kept = [*(remedies if room.has_remedies else ()), *notes[: room.most_notes]]
    yield from kept
    if omitted := len(remedies) + len(notes) - len(kept):
        yield Paragraph((setter.say("more notes", count=omitted),), "note")
    if "limit" in record.data:
        yield from limit_blocks(record.data["limit"], setter)
    yield from result_blocks(record, setter, room.most_results)
    if sketch:
        yield replace(sketch, scale=min(1.0, room.sketch_inches / size_of(sketch.plot)[1]))
    yield from _inputs(record, setter, room)
    yield from unit_blocks(setter)
    yield from evidence_blocks(record, setter, is_brief=True)


def _inputs(record: Record, setter: Typesetter, room: _Room) -> Iterator[Block]:
    stated = stated_inputs(record)
    if not stated:
        return
    yield Heading(setter.say("Inputs"))
    pairs = [_input(item, record, setter, room) for item in stated[: room.most_inputs]]
    if room.has_input_titles:
        yield _abreast(pairs, setter.headings("Quantity", "Value"), 2)
    else:
        yield _abreast([(separated(list(pair), ": "),) for pair in pairs], setter.headings("Value"), 4)
    remarks = []
    if any(record.data["values"][item.name]["origin"] == "default" for item in stated[: room.most_inputs]):
        remarks.append(f"* {setter.say('default')}.")
    if len(pairs) < len(stated):
        remarks.append(setter.say("more inputs", count=len(stated) - len(pairs)))
    if remarks:
        yield Paragraph((" ".join(remarks),), "small")


def _abreast(entries: Sequence[tuple[Rich, ...]], header: tuple[Rich, ...], count: int) -> Table:
    """A narrow table, cut into `count` parts that stand side by side."""
    length, blank = math.ceil(len(entries) / count), ((),) * len(header)
    parts = [entries[start : start + length] for start in range(0, len(entries), length)]
    rows = tuple(sum(cells, ()) for cells in itertools.zip_longest(*parts, fillvalue=blank))
    return Table(header * len(parts), rows, "l" * len(header) * len(parts))


def _input(item: Item, record: Record, setter: Typesetter, room: _Room) -> tuple[Rich, Rich]:
    """Its title, and its symbol with its value."""
    entry = record.data["values"][item.name]
    if item.columns:
        value: Rich = (setter.say("rows", count=row_count(record, item)),)
    else:
        value = brief_cell(item, entry["value"], setter, 12)
    if entry["origin"] == "default":
        value = (*value, "\u00a0*")
    if item.title and (is_word(item.shown_as) or setter.goes_by_title(item)):
        return setter.rich(item.title), value
    sign = ": " if is_long_list(entry["value"]) else " = "
    return setter.rich(item.title) if room.has_input_titles else (), (setter.symbol(item.name), sign, *value)
