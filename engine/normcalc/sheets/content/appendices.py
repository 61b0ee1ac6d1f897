"""The end of a document: table rows, errata, sources and digests."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from normcalc.packs.model import Model, Note, PackTable
from normcalc.sheets.content.citations import UsedRows, edition_mark, status_mark
from normcalc.sheets.document import Block, Heading, Marked, Paragraph, Rich, Table, separated
from normcalc.sheets.maths.notation import Fenced, joined
from normcalc.sheets.maths.numerals import number, unit_maths
from normcalc.sheets.maths.symbols import symbol_of
from normcalc.sheets.maths.typesetting import Typesetter
from normcalc.tables.table import Column


def table_blocks(table: PackTable, used: Mapping[int, set[str]], rows: UsedRows, setter: Typesetter) -> Iterator[Block]:
    """The rows `used`, with the keys and those columns that were read."""
    data, language = table.table, setter.language
    read = {key.name for key in data.keys}.union(*used.values())
    columns = [column for name, column in data.columns.items() if name in read]
    header: list[Rich] = [
        (setter.say("Line"),),
        *(_heading(column, setter) for column in columns),
        (setter.say("Status"),),
    ]
    body = tuple(
        (
            (str(data.rows[row].line),),
            *(_cell(column, table, row, setter) for column in columns),
            separated([status_mark(data.evidence[row].status, setter), edition_mark(table.editions[row], setter)]),
        )
        for row in sorted(used)
    )
    files = ", ".join(dict.fromkeys(data.rows[row].source.path for row in sorted(used)))
    name = setter.say("Table {number}", number=rows.number(table))
    caption = (Marked(f"{name}. {table.title.say(language) or table.name}", "strong"), " ", Marked(files, "code"))
    align = "r" + "".join("r" if column.kind.family == "number" else "l" for column in columns) + "l"
    yield Table(tuple(header), body, align, caption, tuple(rows.anchor(table, row) for row in sorted(used)))
    remarks: dict[Rich, list[str]] = {}
    for row in sorted(used):
        for words in (data.evidence[row].source, data.evidence[row].note):
            remarks.setdefault(setter.rich(words), []).append(str(data.rows[row].line))
    remarks.pop((), None)
    for text, lines in remarks.items():
        which = (
            setter.say("Source")
            if len(lines) == len(used) and text == setter.rich(data.evidence[min(used)].source)
            else f"{setter.say('Line')} {', '.join(lines)}"
        )
        yield Paragraph((f"{which}: ", *text), "small")


def _heading(column: Column, setter: Typesetter) -> Rich:
    item = setter.model.items.get(column.name)
    if column.kind.family != "number":
        return setter.rich(item.title) if item and item.title else (column.name,)
    symbol = symbol_of(item.symbol if item and item.symbol else column.name)
    return (symbol, ", ", unit_maths(column.unit, setter.language)) if column.unit.powers else (symbol,)


def _cell(column: Column, table: PackTable, row: int, setter: Typesetter) -> Rich:
    text = table.table.rows[row].cells[column.name]
    if not text or column.kind.family == "choice":
        return (setter.choice(text, setter.model.items.get(column.name)) if text else "—",)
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
        yield Table(((setter.say("No."),), (setter.say("Place"),), (setter.say("note"),)), rows, "lll")


def source_blocks(
    model: Model, digests: list[tuple[str, str]], versions: Mapping[str, str], setter: Typesetter
) -> Iterator[Block]:
    yield Heading(setter.say("Sources, editions and digests"))
    yield from (Paragraph(setter.rich(reference)) for reference in model.references)
    editions = ", ".join(f"{pack}@{edition}" for pack, edition in sorted(model.editions.items()))
    tools = setter.say("computed with", versions=", ".join(f"{name} {version}" for name, version in versions.items()))
    yield Paragraph((f"{setter.say('Editions:')} ", Marked(editions, "code"), f". {tools}" if versions else ""))
    rows = tuple(((Marked(path, "code"),), (Marked(digest, "code"),)) for path, digest in digests)
    yield Table(((setter.say("File"),), ("SHA-256",)), rows, "ll")
