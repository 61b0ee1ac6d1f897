"""Choices that an entry takes from a table's column or from another entry."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import TypeVar

from normcalc.packs.model import Choice, Model, PackTable
from normcalc.packs.reading.declared_values import Offer, choices_stated
from normcalc.packs.reading.entries import unit_of
from normcalc.packs.reading.table_entries import ChoicesOf, GrowingChoices
from normcalc.tables.table import Table, cells_of
from normcalc.text.errors import Error, located, suggest
from normcalc.text.words import Words
from normcalc.text.yaml_reading import yaml_nodes
from normcalc.text.yaml_reading.yaml_nodes import Scalar
from normcalc.units.unit import NO_UNIT

Read = TypeVar("Read")


class _Circle(Error):
    pass


@dataclass
class ChoiceSources:
    """Choices are needed before anything else is read, so the tables and packs that give them are read on demand."""

    root: yaml_nodes.Mapping
    load_used: Callable[[Scalar], Model]
    read_table: Callable[[str, ChoicesOf], PackTable]
    unamended_table: Callable[[str], PackTable | None]
    tables: dict[str, PackTable] = field(default_factory=dict)
    _asked: list[str] = field(default_factory=list)

    def offer(self, source: Scalar) -> Offer:
        with located(source.place):
            offer = self._named(source.text)
            if offer is None:
                known = [*self._entries(), *(f"{name}.{key}" for name, key in self._keys())]
                raise Error(
                    f"`choices` names no table column, input or quantity: `{source.text}`",
                    hint=suggest(source.text, known),
                )
            if not offer.choices:
                raise Error(f"`{source.text}` has no choices")
            return offer

    def _entries(self) -> dict[str, yaml_nodes.Mapping]:
        entries: dict[str, yaml_nodes.Mapping] = {}
        for name, entry, _ in (*self.root.mappings("inputs"), *self.root.mappings("quantities")):
            entries |= {name: entry} | {f"{name}.{column}": cell for column, cell, _ in entry.mappings("columns")}
        return entries

    def _keys(self) -> list[tuple[str, str]]:
        return [(name, key) for name, entry, _ in self.root.mappings("tables") for key in entry.mapping("keys").entries]

    def _named(self, name: str) -> Offer | None:
        head, _, rest = name.partition(".")
        if entry := self._entries().get(name):
            return self._once(name, lambda: Offer(choices_stated(entry, self.offer), unit_of(entry)))
        if head in self.root.mapping("tables").entries:
            if head not in self.tables:
                self.tables[head] = self._once(f"the table {head}", lambda: self.read_table(head, self._worded))
            offer, earlier = _column_offer(self.tables[head], rest), self._unamended(name).choices
            titled = {label: earlier.get(label, own) for label, own in offer.choices.items() if own == Choice()}
            return replace(offer, choices=offer.choices | titled)
        for prefix, use, _ in self.root.mappings("uses"):
            if pack := use.scalar("pack"):
                used, inner = self.load_used(pack), rest if head == prefix else name
                table, _, column = inner.rpartition(".")
                if head == prefix and table in used.tables:
                    return _column_offer(used.tables[table], column)
                if item := used.items.get(used.synonyms.get(inner, inner)):
                    return Offer(item.choices, item.unit)
        return None

    def _once(self, name: str, read: Callable[[], Read]) -> Read:
        if name in self._asked:
            raise _Circle(f"`choices` go in a circle: {' -> '.join([*self._asked[self._asked.index(name) :], name])}")
        self._asked.append(name)
        try:
            return read()
        finally:
            self._asked.pop()

    def _worded(self, name: str) -> dict[str, Choice]:
        try:
            offer = self._named(name)
        except _Circle:
            if unit_of(self._entries()[name]).powers:
                return {}
            stated = choices_stated(self._entries()[name], lambda source: self._unamended(source.text))
            return GrowingChoices(worded_only(stated))
        return worded_only(offer.choices) if offer else {}

    def _unamended(self, name: str) -> Offer:
        """The titles and aliases of the base edition still hold for the rows and files of an amendment."""
        head, _, column = name.partition(".")
        entry = self.unamended_table(head)
        return _column_offer(entry, column) if entry and column in entry.table.columns else Offer({}, NO_UNIT)


def worded_only(choices: Mapping[str, Choice]) -> dict[str, Choice]:
    return {label: choice for label, choice in choices.items() if choice.amount is None}


def _column_offer(entry: PackTable, name: str) -> Offer:
    table = entry.table
    if name not in table.columns:
        raise Error(
            f"the table `{entry.name}` has no column `{name}`", hint=suggest(name, table.columns, "Its columns are")
        )
    column = table.columns[name]
    if column.bands or column.kind.family == "truth":
        raise Error(f"the column `{name}` holds {'bands' if column.bands else 'yes and no'}, which cannot be choices")
    rows: dict[str, list[int]] = {}
    for number, row in enumerate(table.rows):
        if row.cells[name]:
            rows.setdefault(cells_of(table, number)[name], []).append(number)
    choices = _namings(table, name, rows)
    if column.kind.family == "number":
        choices = {label: replace(choices[label], amount=float(column.values[own[0]])) for label, own in rows.items()}
    return Offer(choices, column.unit)


def _namings(table: Table, name: str, rows: dict[str, list[int]]) -> dict[str, Choice]:
    """Titles and aliases belong to the key whose values they go with one to one, and not to the other columns."""

    def naming(row: int) -> Choice:
        cells = table.rows[row].cells
        aliases = tuple(filter(None, map(str.strip, cells.get("aliases", "").split("|"))))
        return Choice(Words(cells.get("title", ""), cells.get("title_uk", "")), aliases)

    stated = {label: set(map(naming, own)) - {Choice()} for label, own in rows.items()}
    # A band has no name, so in a table of bands the titles are those of what it gives.
    named_keys = [key.name for key in table.keys if key.match != "band"]
    is_key = not named_keys or name in named_keys
    each_once = [choice for own in stated.values() for choice in own]
    is_shared = len(table.keys) > 1 and len(set(each_once)) < len(each_once)
    if not is_key or is_shared or any(len(own) > 1 for own in stated.values()):
        return dict.fromkeys(rows, Choice())
    return {label: own.pop() if own else Choice() for label, own in stated.items()}
