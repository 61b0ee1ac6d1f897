"""Which lists of a calculation share a table, and in which section it stands."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from normcalc.expressions import tree
from normcalc.packs.model import Item, Listing
from normcalc.record.record import Record
from normcalc.sheets.content.working.list_tables import (
    MOST_ROWS,
    Column,
    columns_of,
    flattened,
    is_blank,
    list_tables,
    row_columns,
)
from normcalc.sheets.document import Block, Marked, Table, plain_text
from normcalc.sheets.maths.glossary import glossary_of
from normcalc.sheets.maths.typesetting import Typesetter, is_matrix
from normcalc.text.words import Words

_MOST_IN_A_STEP = 4


@dataclass
class ResultTable:
    """`labels` is a list that names the inner lists of a list of lists."""

    number: str
    title: Words
    names: list[str]
    labels: str = ""
    most_rows: int = MOST_ROWS

    @property
    def anchor(self) -> str:
        return f"r-{self.number}"


class ResultTables:
    """A declared listing stands in the section that completes it. Any other lists of one length share a table."""

    def __init__(self, record: Record, sections: Sequence[Sequence[Item]]) -> None:
        self._record, values = record, record.data["values"]
        plains = {name: entry["value"] for name, entry in values.items()}
        self._lists = {name: plain for name, plain in plains.items() if isinstance(plain, list) and not is_blank(plain)}
        self._section_of = {item.name: number for number, items in enumerate(sections) for item in items}
        self.by_section: dict[int, list[ResultTable]] = {}
        for listing in record.run.model.listings.values():
            self._place(listing)
        declared = {self._original(name) for table in self._all() for name in table.names}
        for number, items in enumerate(sections):
            tabled = [item.name for item in items if on_sheet(item, record) == "all"]
            self._gather(number, [name for name in tabled if self._original(name) not in declared])
        self._holding: dict[str, ResultTable] = {}
        # Plain numbers belong to the tables of the norm, and "A.1" to the annexes of its sources.
        for number, table in enumerate(self._all(), 1):
            table.number = f"R{number}"
            for name in table.names:
                self._holding.setdefault(self._original(name), table)

    def holding(self, name: str) -> ResultTable | None:
        """The first table that shows a list, or a plain copy of it."""
        if glossary_of(self._record.run.model).is_of_one_row(self._record.run.model.items[name]):
            return None
        return self._holding.get(self._original(name)) if name in self._lists else None

    def blocks(self, section: int, setter: Typesetter) -> Iterator[Block]:
        items = setter.model.items
        for table in self.by_section.get(section, ()):
            labels = [setter.value(items[table.labels], each) for each in self._lists.get(table.labels, ())]
            name = setter.say("Table {number}", number=table.number)
            caption = (Marked(". ".join(filter(None, [name, plain_text(setter.rich(table.title))])), "strong"),)
            lists = [(items[name], self._lists[name]) for name in table.names]
            names = self._row_names(table, setter)
            tables = list_tables(lists, setter, caption, labels=labels, row_names=names, most_rows=table.most_rows)
            yield from _anchored(tables, table.anchor)

    def _row_names(self, table: ResultTable, setter: Typesetter) -> list[Column]:
        """What tells the rows of entries with `each` apart: a column of text, or the list that they go over."""
        items = setter.model.items
        for name in table.names:
            if family := items[name].family:
                positions = range(min(len(self._lists[name]), table.most_rows))
                named = row_columns(self._record, family, positions, setter)[1:]
                if named or family in table.names or family not in self._lists:
                    return named
                along = columns_of(
                    items[family], self._lists[family], setter, with_title=True, most_rows=table.most_rows
                )
                return [column for _, column in along]
        return []

    def _all(self) -> list[ResultTable]:
        return [table for _, tables in sorted(self.by_section.items()) for table in tables]

    def _place(self, listing: Listing) -> None:
        names = [name for name in listing.columns if flattened(self._lists.get(name, []))]
        # A list of one item is printed as that item, in its own step.
        if all(len(flattened(self._lists[name])) == 1 and name in self._section_of for name in names):
            return
        section = max(self._section_of.get(name, 0) for name in names)
        table = ResultTable("", listing.title, names, listing.labels, listing.most_rows or MOST_ROWS)
        self.by_section.setdefault(section, []).append(table)

    def _gather(self, section: int, names: list[str]) -> None:
        model, by_length = self._record.run.model, dict[int, list[str]]()
        for name in names:
            plain, item = self._lists.get(name), model.items[name]
            stands_in_its_step = len(flattened(plain)) <= 1 or (is_matrix(plain) and not item.each)
            if not (
                stands_in_its_step or glossary_of(model).is_of_one_row(item) or self._is_input(self._original(name))
            ):
                by_length.setdefault(self._row_count(name), []).append(name)
        tables = self.by_section.setdefault(section, [])
        for length, lists in by_length.items():
            if same_rows := [table for table in tables if self._row_count(table.names[0]) == length]:
                same_rows[-1].names += lists
            elif (
                len(lists) > 1 or model.items[lists[0]].each or len(flattened(self._lists[lists[0]])) > _MOST_IN_A_STEP
            ):
                tables.append(ResultTable("", Words(), lists))

    def _row_count(self, name: str) -> int:
        inner = [len(each) for each in self._lists[name] if isinstance(each, list)]
        return max(inner, default=len(self._lists[name]))

    def _is_input(self, name: str) -> bool:
        items = self._record.run.model.items
        return items.get(name.rpartition(".")[0], items[name]).role == "input"

    def _original(self, name: str) -> str:
        while name in self._lists and (working := self._record.workings.get((self._record.run.frame, name))):
            if (
                not isinstance(working.formula, tree.Name)
                or working.formula.stripped
                or tree.is_by_row(working.formula.name)
            ):
                break
            name = working.formula.name
        return name


def on_sheet(item: Item, record: Record) -> str:
    """How much of an entry its pack wants shown. What the case gives is never left out."""
    return "all" if record.data["values"][item.name]["origin"] == "given" else item.on_sheet


def _anchored(blocks: Iterable[Block], anchor: str) -> Iterator[Block]:
    for block in blocks:
        if anchor and isinstance(block, Table):
            yield replace(block, anchors=(anchor, *("" for _ in block.rows[1:])))
            anchor = ""
        else:
            yield block
