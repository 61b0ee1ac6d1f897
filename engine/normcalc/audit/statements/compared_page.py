"""A page beside its record, with what has been found so far."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, TypeVar

from normcalc.audit.statements.printed_numbers import number_pattern
from normcalc.audit.statements.rows import Cell, Row, key_of, squeezed
from normcalc.audit.statements.vocabulary import OMITTED, OUTCOMES, meanings
from normcalc.packs.model import Item, Model, check_key
from normcalc.record.record import Record
from normcalc.sheets.document import plain_text
from normcalc.sheets.maths.notation import Symbol, as_text
from normcalc.sheets.maths.typesetting import Typesetter

Member = TypeVar("Member")
Key = TypeVar("Key")


def grouped(members: Iterable[Member], key: Callable[[Member], Key]) -> dict[Key, list[Member]]:
    groups: dict[Key, list[Member]] = {}
    for member in members:
        groups.setdefault(key(member), []).append(member)
    return groups


@dataclass
class Page:
    """`record` is the one computed again, and `data` the stored one, from which the page was made.

    `relied_on` gathers the cells that were compared, so that they can be examined for disguises.
    """

    rows: list[Row]
    record: Record
    data: Mapping[str, Any]
    language: str
    relied_on: list[Cell] = field(default_factory=list)
    compared: Counter[str] = field(default_factory=Counter)

    @property
    def model(self) -> Model:
        return self.record.run.model

    @cached_property
    def setter(self) -> Typesetter:
        aliases = {name for name, entry in self.record.data["values"].items() if entry["origin"] == "alias"}
        return Typesetter(self.model, self.language, hidden=aliases)

    @cached_property
    def number(self) -> re.Pattern[str]:
        return re.compile(number_pattern(self.language))

    def title(self, item: Item) -> str:
        """Titles come from the embedded norms, so they are the same on the pages of every release."""
        if item.role == "check":
            part = self.model.parts[item.part].say(self.language) if item.part else ""
            return key_of((item.title.say(self.language) or item.name) + part)
        parts = self.setter.rich(item.title)
        return key_of(plain_text(tuple(replace(part, tag="") if isinstance(part, Symbol) else part for part in parts)))

    def check_title(self, name: str) -> str:
        return self.title(self.model.items[check_key(name)])

    def symbol(self, name: str) -> str:
        return key_of(as_text(replace(self.setter.symbol(name), tag="")))

    def outcome(self, cell: Cell) -> str | None:
        return self._outcomes.get(squeezed(cell.text))

    def states_outcome(self, row: Row) -> bool:
        return any(map(self.outcome, row[1:]))

    def positions(self, first_cell: str) -> list[int]:
        """Of the rows that begin with this key."""
        return self._positions.get(first_cell, [])

    def counts_omitted(self, kind: str, **counts: int) -> bool:
        """Whether it says that it leaves out just so many `checks` or `results`, as a crowded summary does."""
        sentences = [key_of(words.say(self.language).format(**counts)) for words in OMITTED[kind]]
        stating = [self.rows[at][0] for sentence in sentences for at in self.positions(sentence)]
        self.relied_on += stating
        return bool(stating)

    def passage(self, start: int) -> Iterator[Row]:
        """The rows from `start` until the title of another quantity or check."""
        yield self.rows[start]
        for position in range(start + 1, len(self.rows)):
            first = self.rows[position][0]
            # Further to the right, a title is a term of a formula.
            if first.key in self._titles and first.indent <= self.rows[start][0].indent + 1:
                return
            yield self.rows[position]

    @cached_property
    def _outcomes(self) -> dict[str, str]:
        return meanings(OUTCOMES, self.language)

    @cached_property
    def _positions(self) -> dict[str, list[int]]:
        return grouped(range(len(self.rows)), lambda position: self.rows[position][0].key)

    @cached_property
    def _titles(self) -> set[str]:
        return {self.title(item) for item in self.model.items.values()} - {""}
