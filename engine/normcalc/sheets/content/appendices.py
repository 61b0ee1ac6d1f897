"""The end of a document: table rows, errata, sources and digests."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence

from normcalc.packs.model import Model, Note, PackTable
from normcalc.sheets.content.citations import UsedRows, edition_mark, status_mark
from normcalc.sheets.document import Block, Heading, Marked, Paragraph, Rich, Table, separated
from normcalc.sheets.maths.notation import Fenced, Word, joined
from normcalc.sheets.maths.numerals import number, unit_maths, with_unit
from normcalc.sheets.maths.typesetting import Typesetter
from normcalc.tables.table import Column
from normcalc.text.errors import Error
from normcalc.units.unit import read_unit, units_in_force


def table_blocks(table: PackTable, used: Mapping[int, set[str]], rows: UsedRows, setter: Typesetter) -> Iterator[Block]:
    """The rows `used`, with the keys and those columns that were read."""
    data = table.table
    read = {key.name for key in data.keys}.union(*used.values())
    columns = [column for name, column in data.columns.items() if name in read]
    header: list[Rich] = [
        (setter.say("Line"),),
        *(_heading(column, table, setter) for column in columns),
        (setter.say("Status"),),
    ]
    body = tuple(
        (
            (str(data.rows[row].line),),
            *(_cell(column, table, row, setter) for column in columns),
            _status(table, row, setter),
        )
        for row in sorted(used)
    )
    align = "r" + "".join("r" if column.kind.family == "number" else "l" for column in columns) + "l"
    anchors = tuple(rows.anchor(table, row) for row in sorted(used))
    yield Table(tuple(header), body, align, _caption(table, used, rows, setter), anchors)
    yield from _row_remarks(table, used, setter)


def whole_table_blocks(table: PackTable, rows: UsedRows, setter: Typesetter) -> Iterator[Block]:
    """Every row, and a wide table as wide as it was written."""
    data = table.table
    every = {row: set(data.columns) for row in range(len(data.rows))}
    if table.wide is None:
        yield from table_blocks(table, every, rows, setter)
        return
    across, values = data.columns[table.wide.key], data.columns[table.wide.column]
    keys = [data.columns[key.name] for key in data.keys if key.name != across.name]
    headings = {data.rows[row].cells[across.name]: _cell(across, table, row, setter) for row in every}
    lines: dict[tuple[Rich, ...], dict[str, int]] = {}
    for row in every:
        stub = tuple(_cell(key, table, row, setter) for key in keys)
        lines.setdefault(stub, {})[data.rows[row].cells[across.name]] = row
    body = []
    for stub, found in lines.items():
        cells = [_cell(values, table, found[value], setter) if value in found else ("—",) for value in headings]
        marks = dict.fromkeys(_status(table, row, setter) for row in found.values())
        body.append((*stub, *cells, separated(list(marks), "; ")))
    header = (*(_heading(key, table, setter) for key in keys), *headings.values(), (setter.say("Status"),))
    meaning = (*_heading(values, table, setter), f"; {setter.say('across')} ", *_heading(across, table, setter))
    caption = (*_caption(table, every, rows, setter), ". ", *meaning)
    anchors = (rows.anchor(table, 0), *("" for _ in body[1:]))
    yield Table(header, tuple(body), "l" * len(keys) + "r" * len(headings) + "l", caption, anchors)
    yield from _row_remarks(table, every, setter)


def _status(table: PackTable, row: int, setter: Typesetter) -> Rich:
    return separated([status_mark(table.table.evidence[row].status, setter), edition_mark(table.editions[row], setter)])


def _caption(table: PackTable, used: Collection[int], rows: UsedRows, setter: Typesetter) -> Rich:
    files = ", ".join(dict.fromkeys(table.table.rows[row].source.path for row in sorted(used)))
    name = setter.say("Table {number}", number=rows.number(table))
    title = table.title.say(setter.language) or table.name.replace("_", " ")
    return Marked(f"{name}. {title}", "strong"), " ", Marked(files, "code")


def _row_remarks(table: PackTable, used: Collection[int], setter: Typesetter) -> Iterator[Block]:
    data = table.table
    remarks: dict[Rich, list[str]] = {}
    for row in sorted(used):
        for words in (data.evidence[row].source, data.evidence[row].note):
            remarks.setdefault(setter.rich(words), []).append(str(data.rows[row].line))
    remarks.pop((), None)
    for text, lines in remarks.items():
        if len(lines) == len(used):
            which = setter.say("Source" if text == setter.rich(data.evidence[min(used)].source) else "note")
        else:
            which = f"{setter.say('Lines' if len(set(lines)) > 1 else 'Line')} {', '.join(dict.fromkeys(lines))}"
        yield Paragraph((f"{which}: ", *text), "small")


def _heading(column: Column, table: PackTable, setter: Typesetter) -> Rich:
    item = setter.column_item(table, column.name)
    if column.kind.family != "number":
        return setter.rich(item.title) if item and item.title else (column.name,)
    symbol = setter.column_symbol(table, column.name)
    return (symbol, ", ", unit_maths(column.unit, setter.language)) if column.unit.powers else (symbol,)


def _cell(column: Column, table: PackTable, row: int, setter: Typesetter) -> Rich:
    text = table.table.rows[row].cells[column.name]
    if not text or column.kind.family == "choice":
        return (setter.choice(text, setter.column_item(table, column.name)) if text else "—",)
    if column.kind.family == "truth":
        return (setter.say("yes" if column.values[row] else "no"),)
    if not column.bands:
        return (number(column.unit.as_typed(column.values[row]), setter.language, 12),)
    band = column.bands[row]
    ends = joined(
        [number(column.unit.as_typed(end), setter.language, 12) for end in (band.low, band.high)], setter.comma
    )
    return (Fenced(ends, "[" if band.includes_low else "(", "]" if band.includes_high else ")"),)


def errata_blocks(errata: Mapping[str, Note], setter: Typesetter) -> Iterator[Block]:
    if errata:
        rows = tuple(
            ((key.rpartition(".")[2],), setter.rich(note.source), setter.rich(note.text))
            for key, note in errata.items()
        )
        yield Heading(setter.say("Errata of the sources"))
        yield Table(setter.headings("No.", "Place", "note"), rows, "lll")


def unit_blocks(setter: Typesetter) -> Iterator[Block]:
    """The units that a pack defines."""
    defined: list[Rich] = []
    for name, definition in setter.model.unit_definitions.items():
        amount, _, known = definition.partition(" ")
        try:
            with units_in_force(setter.model.units):
                size = with_unit(number(float(amount), setter.language, 12), read_unit(known), setter.language)
        except (ValueError, Error):
            size = Word(definition)
        defined.append((f"1 {name} = ", size))
    if defined:
        yield Paragraph((f"{setter.say('Units of the method:')} ", *separated(defined, "; ")))


def source_blocks(
    model: Model, digests: list[tuple[str, str]], versions: Mapping[str, str], setter: Typesetter
) -> Iterator[Block]:
    yield Heading(setter.say("Sources, editions and digests"))
    yield from (Paragraph(setter.rich(reference)) for reference in model.references)
    yield from unit_blocks(setter)
    files = [((Marked(path, "code"),), digest) for path, digest in digests]
    yield from edition_blocks(dict(sorted(model.editions.items())), versions, files, setter)


def edition_blocks(
    packs: Mapping[str, str], versions: Mapping[str, str], digests: Sequence[tuple[Rich, str]], setter: Typesetter
) -> Iterator[Block]:
    editions = ", ".join(f"{pack}@{edition}" for pack, edition in packs.items())
    tools = setter.say("computed with", versions=", ".join(f"{name} {version}" for name, version in versions.items()))
    yield Paragraph((f"{setter.say('Editions:')} ", Marked(editions, "code"), f". {tools}" if versions else ""))
    rows = tuple((name, (Marked(digest, "code"),)) for name, digest in digests)
    yield Table(((setter.say("File"),), ("SHA-256",)), rows, "ll")
