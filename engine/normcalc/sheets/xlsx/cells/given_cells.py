"""The cells that a user may change: the inputs, and the quantities that the case gives."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from normcalc.evaluation.state.frame import Frame
from normcalc.packs.model import Item
from normcalc.record.steps import plain_value
from normcalc.sheets.phrases import PHRASES
from normcalc.sheets.xlsx.formulas import terms
from normcalc.sheets.xlsx.formulas.intermediates import ABSENCE, MISSING, NOT_PERMITTED, Working
from normcalc.sheets.xlsx.formulas.live_values import Group, Single, Value, full, nothing
from normcalc.sheets.xlsx.formulas.terms import (
    BLANK,
    TRUE,
    Term,
    is_blank,
    is_number,
    literal,
    relation,
    same_text,
    when,
)
from normcalc.sheets.xlsx.names import Names
from normcalc.text.numbers import is_number as reads_as_number
from normcalc.text.words import LANGUAGES


@dataclass(frozen=True)
class Entry:
    """`content` is what its cells hold at first, in lists as the value has them; None if it has no cells of its own.

    `changes` counts the cells that hold something else now. A column is an entry of its own, read through its table.
    """

    content: Any
    value: Value
    changes: Term
    is_given: Term
    is_column: bool = False


def cell_of(name: str, position: tuple[int, ...]) -> str:
    """A list runs down a column, and a list of lists has a column for each inner list."""
    return f"INDEX({name},{','.join(str(at + 1) for at in reversed(position))})" if position else name


@dataclass(frozen=True)
class EntryReader:
    frame: Frame
    names: Names
    working: Working
    language: str

    def entries(self, item: Item) -> Iterator[tuple[str, Entry]]:
        is_given = item.key in self.frame.given
        original = self.frame.given.get(item.key)
        if original is None and item.default is not None:
            original = self.frame.value(item.key)
        kind, lack = self.frame.program.model.kinds[item.key], ABSENCE if item.is_optional else literal(MISSING)
        if original is None and (kind.rank or kind.family == "group"):
            # A list has as many cells as the case gave it items.
            columns = {name: full(()) for name in item.columns}
            value = Group(dict(columns), (lack,)) if columns else nothing(kind, lack)
            yield item.key, Entry(None, value, terms.ZERO, terms.FALSE)
        elif original is not None and kind.family == "group":
            parts = {}
            for name in item.columns:
                column = self.frame.program.model.items[f"{item.name}.{name}"]
                cells = original.data.get(name)
                plain = cells and plain_value(self.frame, column, cells, is_typed=True)
                parts[name] = replace(self._entry(column, plain, is_given), is_column=True)
                yield column.key, parts[name]
            changes = self.working.held(self.working.summed([part.changes for part in parts.values()]))
            group = Group({name: part.value for name, part in parts.items()})
            yield item.key, Entry(None, group, changes, TRUE if is_given else relation(changes, ">", 0))
        else:
            plain = original and plain_value(self.frame, item, replace(original, faults={}), is_typed=True)
            yield item.key, self._entry(item, plain, is_given)

    def _entry(self, item: Item, plain: Any, is_given: bool) -> Entry:
        name, kind = self.names.cell(item.key), self.frame.program.model.kinds[item.key]
        if plain is None and kind.rank:
            return Entry(None, nothing(kind, ABSENCE), terms.ZERO, terms.FALSE)
        changed: list[Term] = []

        def read(part: Any, position: tuple[int, ...]) -> tuple[Any, Value]:
            if len(position) < kind.rank:
                pairs = [read(each, (*position, at)) for at, each in enumerate(part or ())]
                return [content for content, _ in pairs], full(
                    [v for _, v in pairs], (ABSENCE,) if part is None else ()
                )
            content = self._content(item, part)
            cell = terms.reference(cell_of(name, position), content, kind.family)
            changed.append(when(_holds(cell, content), 0, 1))
            may_lack = item.is_optional and (item.role == "field" or not position)
            return content, self._read(item, cell, ABSENCE if may_lack or (position and part is None) else MISSING)

        content, value = read(plain, ())
        changes = self.working.held(self.working.summed(changed))
        if kind.rank or item.role != "input" or item.default is not None:
            return Entry(content, value, changes, TRUE if is_given else relation(changes, ">", 0))
        return Entry(content, value, changes, terms.negation(is_blank(terms.reference(name, content))))

    def _content(self, item: Item, plain: Any) -> Any:
        if isinstance(plain, bool):
            return PHRASES["yes" if plain else "no"].say(self.language)
        if isinstance(plain, str) and plain in item.named:
            return named_word(item, plain, self.language)
        return BLANK if plain is None else plain

    def _read(self, item: Item, cell: Term, lack: Term | int) -> Single:
        term, is_readable = cell, TRUE
        if cell.family == "truth":
            # LibreOffice has no type for TRUE and FALSE, so they are told by ISLOGICAL.
            term = when(terms.call("ISLOGICAL", [cell], False, "truth"), cell, terms.ERROR)
            for word, language in ((word, language) for word in ("no", "yes") for language in LANGUAGES):
                term = when(same_text(cell, PHRASES[word].say(language)), word == "yes", term)
        elif cell.family == "choice":
            is_plain = item.choices and not any(map(reads_as_number, item.choices))
            term = cell if is_plain else terms.concatenated(cell, "")
        elif item.named:
            term = when(is_number(cell), cell, terms.ERROR)
            for label, named in item.named.items():
                for word in dict.fromkeys([label, named_word(item, label, self.language)]):
                    amount = named.amount or 0.0
                    read = when(
                        same_text(cell, word), amount if math.isinf(amount) else item.unit.as_typed(amount), term
                    )
                    term = self.working.fitted(read)
        else:
            is_readable = is_number(cell)
        if term is not cell:
            term = self.working.held(term)
            is_readable = terms.negation(terms.is_error(term))
        state = when(is_blank(cell), lack, when(is_readable, 0, NOT_PERMITTED))
        return Single.measured(term, (self.working.state([state]),), item.unit)


def named_word(item: Item, label: str, language: str) -> str:
    return item.named[label].title.say(language) or label


def _holds(cell: Term, content: Any) -> Term:
    if content is BLANK:
        return is_blank(cell)
    if isinstance(content, str):
        return same_text(cell, content)
    return terms.both(is_number(cell), relation(cell, "=", content))
