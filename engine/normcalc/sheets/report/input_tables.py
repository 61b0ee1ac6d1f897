"""The inputs of a report: those that all rows share, those of each row, and what was not used."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import Any

from normcalc.cases.case import understand
from normcalc.packs.model import Item
from normcalc.sheets.content.citations import status_mark
from normcalc.sheets.document import Block, Heading, Marked, Paragraph, Rich, Table, separated, shortened
from normcalc.sheets.report.outcome_table import typed_cell
from normcalc.sheets.report.report_words import Wording
from normcalc.studies.reports.stored_rows import Unread, read_columns
from normcalc.text.errors import quoted
from normcalc.text.words import Words

MOST_ROWS_PRINTED = 200

_LONGEST_VALUE = 160
# The batch says these in English, and the tables here in the report's language.
_SAID_ALREADY = ("Given in place of", "The cells of")


def input_blocks(wording: Wording) -> Iterator[Block]:
    unused = wording.data["unused"]
    read = read_columns(wording.report.batch)
    columns = {key: wording.of_rows(cells) for key, cells in read.items() if key not in unused}
    varying = {key: cells for key, cells in columns.items() if any(cell != cells[0] for cell in cells)}
    if rows := tuple(_common_rows(wording, columns, varying)):
        yield Heading(wording.say("Common inputs"))
        yield Table(wording.headings("Quantity", "Value", "Notes"), rows, "lll")
    if varying:
        yield Heading(wording.say("Inputs of each row"))
        yield from _row_blocks(wording, varying)
    if remarks := list(_remarks(wording)):
        yield Heading(wording.say("How the file was read" if wording.has_file else "Notes"))
        yield from (Paragraph(remark) for remark in remarks)


def _common_rows(
    wording: Wording, columns: dict[str, list[Any]], varying: dict[str, list[Any]]
) -> Iterator[tuple[Rich, ...]]:
    data, model, setter = wording.data, wording.report.model, wording.setter
    common = understand(model, wording.report.case).values
    for key, item in model.items.items():
        if key in data["unused"] or key in data["report"]["cross"]:
            continue
        cells, notes = columns.get(key, [None]), list[Rich]()
        if key in columns and key not in varying and cells[0] is not None:
            value, notes = cells[0], [(wording.say("in every row"),)]
        elif key in common and None in cells:
            value, notes = common[key], [(wording.say("fills cells") if key in varying else "",)]
        elif key in data["defaults"]:
            origin = wording.say("default fills" if key in varying else "default")
            value, notes = item.default, [(Marked(origin, "muted"),), status_mark(item.evidence.status, setter)]
        else:
            continue
        if item.role != "input":
            notes = [(Marked(wording.say("given"), "given"),), *(note for note in notes if any(note))]
        yield (wording.title(item),), (_shown(wording, item, value),), separated(notes)


def _row_blocks(wording: Wording, varying: dict[str, list[Any]]) -> Iterator[Block]:
    items = [wording.report.model.items[key] for key in varying]
    if len(wording.rows) > MOST_ROWS_PRINTED:
        yield Paragraph((wording.say("rows not listed", count=len(wording.rows)),))
    else:
        yield from _row_table(wording, items, varying)
    if given := [wording.title(item) for item in items if item.role != "input"]:
        yield Paragraph((Marked(wording.say("given columns"), "strong"), f" {'; '.join(given)}."), "note")


def _row_table(wording: Wording, items: list[Item], varying: dict[str, list[Any]]) -> Iterator[Block]:
    """To keep it narrow, numbers go by their symbols, with a key below."""
    header: list[Rich] = [(wording.say("No."),)]
    columns: list[list[Rich]] = [[(Marked(str(row), "muted"),) for row in wording.rows]]
    align, key = "r", list[Rich]()
    for item in items:
        columns.append([(_shown(wording, item, cell, False),) for cell in varying[item.key]])
        if wording.report.model.kinds[item.key].family == "number":
            symbol, unit = wording.setter.symbol(item.name), wording.unit(item)
            header.append((symbol, f", {unit}") if unit else (symbol,))
            key.append((symbol, f": {wording.title(item)}"))
            align += "r"
        else:
            header.append((wording.title(item),))
            align += "l"
    yield Table(tuple(header), tuple(zip(*columns, strict=True)), align)
    if key:
        yield Paragraph((*separated(key, "; "), "."), "small")


def _shown(wording: Wording, item: Item, value: Any, has_unit: bool = True) -> str:
    if isinstance(value, Unread):
        return shortened(f"? {typed_cell(value.cell)}", _LONGEST_VALUE)
    return shortened(wording.understood(item, value, has_unit), _LONGEST_VALUE)


def _remarks(wording: Wording) -> Iterator[Rich]:
    data, model = wording.data, wording.report.model
    unread = [
        quoted(column["heading"]).strip("`") or f"{wording.say('No.')} {position + 1}"
        for position, column in enumerate(data["table"]["columns"])
        if not column["read_as"] and (column["heading"] or any(map(typed_cell, column["cells"])))
    ]
    if unread:
        yield (wording.say("unread columns", columns="; ".join(unread)),)
    for row, reason in islice(wording.other_rows.items(), MOST_ROWS_PRINTED):
        label = next(filter(None, (typed_cell(column["cells"][row - 1]) for column in data["table"]["columns"])), "")
        yield (wording.say("other row", row=f"{row}, {quoted(label)}", reason=wording.message(reason)),)
    if data["unused"]:
        titles = "; ".join(f"{wording.title(model.items[key])} ({key})" for key in data["unused"])
        yield (Marked(wording.say("unused"), "strong"), f" {titles}.")
    for remark in map(Words.stored, data["table"]["remarks"]):
        if not remark.en.startswith(_SAID_ALREADY):
            yield (remark.say(wording.language) if remark.uk else wording.message(remark.en),)
