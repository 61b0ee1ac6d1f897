"""What changed in meaning between two versions of a pack, and what each change reaches."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from normcalc.editing.diff.entry_aspects import definition_text, properties_of, whole_formula
from normcalc.editing.diff.equivalence import CHANGED, REWRITTEN, compare_formulas
from normcalc.editing.diff.prover import Prover
from normcalc.editing.diff.samples import Side
from normcalc.editing.diff.table_changes import order_change, table_changes
from normcalc.evaluation.run import prepare
from normcalc.evaluation.state.program import Program
from normcalc.expressions import tree
from normcalc.expressions.printing import to_text
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item, Model, PackFunction
from normcalc.packs.proving.graph import names_read, nodes_reached, reach

# These change what the sheet says of a value, and no value.
_HARMLESS = ("status", "source")
_OF_ADMISSION = ("range", "choices", "conditions of validity", "presence")


@dataclass(frozen=True)
class Change:
    """`finding` is `added`, `removed`, or one of those of `compare_formulas`. `reaches` has the keys of items."""

    subject: str
    aspect: str
    finding: str
    old: str = ""
    new: str = ""
    reaches: tuple[str, ...] = ()
    formulas: tuple[Node, Node] | None = None

    @property
    def text(self) -> str:
        what = f"{self.subject}, {self.aspect}" if self.aspect else self.subject
        if self.finding in ("added", "removed"):
            return f"{what} {self.finding}: {self.old or self.new}".removesuffix(": ")
        return f"{what} {self.finding}: {self.old or 'none'} -> {self.new or 'none'}"

    @property
    def gravity(self) -> int:
        """0 if it changes no value, 1 if it changes only what a case may give, and else 2."""
        if self.finding == REWRITTEN or self.aspect.endswith(_HARMLESS):
            return 0
        return 1 if self.aspect in _OF_ADMISSION else 2


def changes_between(old: Model, new: Model, prover: Prover | None = None) -> list[Change]:
    if prover is None:
        with Prover() as own:
            return changes_between(old, new, own)
    merged: dict[tuple[str, ...], Change] = {}
    for change in _Comparison(old, new, prover).changes():
        # A pack that is used twice has each change twice.
        is_new_entry = change.finding == "added" and not change.aspect
        subject = change.subject if is_new_entry else change.subject.rpartition(".")[2]
        key = (subject, change.aspect, change.finding, _bare(change.old), _bare(change.new))
        first = merged.setdefault(key, change)
        subjects = dict.fromkeys([*first.subject.split(" and "), change.subject])
        reaches = dict.fromkeys([*first.reaches, *change.reaches])
        merged[key] = replace(first, subject=" and ".join(subjects), reaches=tuple(reaches))
    return list(merged.values())


def _bare(text: str) -> str:
    return re.sub(r"\b[^\W\d]\w*\.(?=[^\W\d])", "", text)


@dataclass
class _Comparison:
    old: Model
    new: Model
    prover: Prover

    @cached_property
    def programs(self) -> tuple[Program, Program]:
        return prepare(self.old), prepare(self.new)

    def changes(self) -> Iterator[Change]:
        for key in dict.fromkeys([*self.new.items, *self.old.items]):
            for change in self.entry_changes(key):
                yield replace(change, reaches=self.reached([key])) if change.gravity else change
        yield from self.unit_changes()
        yield from self.order_changes()
        yield from self.function_changes()
        yield from self.unchecked_changes()
        yield from self.content_changes()

    def entry_changes(self, key: str) -> Iterator[Change]:
        before, after = self.old.items.get(key), self.new.items.get(key)
        if before and after:
            yield from self.item_changes(before, after)
        elif before and before.role not in ("alias", "field"):
            yield Change(key, "", "removed", old=definition_text(before))
        elif after and after.role not in ("alias", "field"):
            yield Change(key, "", "added", new=definition_text(after))

    def content_changes(self) -> Iterator[Change]:
        for name in dict.fromkeys([*self.new.tables, *self.old.tables]):
            found = table_changes(self.old.tables.get(name), self.new.tables.get(name))
            for aspect, finding, was, now, column in found:
                change = Change(f"table {name}", aspect, finding, was, now)
                if change.gravity:
                    change = replace(change, reaches=self.reached(self.table_users(name, column)))
                yield change

    def order_changes(self) -> Iterator[Change]:
        """The order of rows means nothing to a look-up, but it does to whatever reads a whole column."""
        for name in (name for name in self.new.tables if name in self.old.tables):
            columns = self.users(lambda node: isinstance(node, tree.Column) and node.table == name)  # noqa: B023
            if columns and (shift := order_change(self.old.tables[name], self.new.tables[name])):
                by_row = [key for key, item in self.new.items.items() if item.family == name]
                yield Change(f"table {name}", "order of rows", CHANGED, *shift, self.reached(columns + by_row))

    def unit_changes(self) -> Iterator[Change]:
        """A case that is written in a pack's own unit means something else once that is defined anew."""
        for name, unit in self.old.units.items():
            was = self.old.unit_definitions[name]
            if name not in self.new.units:
                yield Change(f"unit {name}", "", "removed", was)
            elif self.new.units[name] != unit:
                declaring = [key for key, item in self.new.items.items() if name in dict(item.unit.powers)]
                yield Change(f"unit {name}", "", CHANGED, was, self.new.unit_definitions[name], self.reached(declaring))

    def table_users(self, name: str, column: str) -> list[str]:
        return self.users(
            lambda node: (
                isinstance(node, tree.Lookup | tree.Column) and node.table == name and column in ("", node.column)
            )
        )

    def users(self, is_use: Callable[[Node], bool]) -> list[str]:
        return [
            key for key, item in self.new.items.items() if any(map(is_use, nodes_reached(self.new, item.formulas())))
        ]

    def reached(self, keys: list[str]) -> tuple[str, ...]:
        """Through the formulas only: a condition of validity that reads a value does not change one."""
        found = reach(self.readers, keys)
        return tuple(key for key, item in self.new.items.items() if key in found and item.role in ("quantity", "check"))

    @cached_property
    def readers(self) -> dict[str, list[str]]:
        readers: dict[str, list[str]] = {}
        for key, item in self.new.items.items():
            for name in names_read(self.new, item.formulas()).union(item.each):
                readers.setdefault(name, []).append(key)
        return readers

    def item_changes(self, before: Item, after: Item) -> Iterator[Change]:
        if after.role != "alias":
            yield from _choice_changes(before, after)
        was, now = properties_of(before, self.old), properties_of(after, self.new)
        for aspect in was:
            if was[aspect].meaning != now[aspect].meaning and after.role != "alias":
                yield Change(after.key, aspect, CHANGED, was[aspect].text, now[aspect].text)
        old, new = whole_formula(before), whole_formula(after)
        has_same_end = _last_condition(before) == _last_condition(after)
        if old == new and has_same_end:
            return
        change = Change(after.key, "formula", CHANGED, definition_text(before), definition_text(after))
        if old is not None and new is not None and has_same_end:
            sides = Side(self.programs[0], old), Side(self.programs[1], new)
            change = replace(change, finding=compare_formulas(*sides, after.key, self.prover))
            if len(before.rules) == len(after.rules) == 1:
                change = replace(change, formulas=(before.rules[0].formula, after.rules[0].formula))
        yield change

    def unchecked_changes(self) -> Iterator[Change]:
        def listed(model: Model) -> list[str]:
            return [f"{note.text}" + (f" when {to_text(note.when)}" if note.when else "") for note in model.not_checked]

        was, now = listed(self.old), listed(self.new)
        yield from (Change("not_checked", "", "added", "", title) for title in now if title not in was)
        yield from (Change("not_checked", "", "removed", title) for title in was if title not in now)

    def function_changes(self) -> Iterator[Change]:
        for name in dict.fromkeys([*self.new.functions, *self.old.functions]):
            before, after = self.old.functions.get(name), self.new.functions.get(name)
            was, now = (to_text(function.body) if function else "" for function in (before, after))
            subject = f"function {name}"
            if not (before and after):
                yield Change(subject, "", "added" if after else "removed", was, now)
                continue
            if before.evidence.status != after.evidence.status:
                yield Change(subject, "status", CHANGED, before.evidence.status, after.evidence.status)
            if (before.parameters, before.body) != (after.parameters, after.body):
                finding = self.compare_functions(name, before, after)
                reaches = () if finding == REWRITTEN else self.reached(self.callers(name))
                yield Change(subject, "formula", finding, was, now, reaches, (before.body, after.body))

    def compare_functions(self, name: str, before: PackFunction, after: PackFunction) -> str:
        if len(before.parameters) != len(after.parameters):
            return CHANGED
        call = tree.Apply(name, tuple(map(tree.Local, after.parameters)))
        old, new = (Side(program, call) for program in self.programs)
        return compare_formulas(old, new, "", self.prover, after.parameters)

    def callers(self, function: str) -> list[str]:
        return self.users(lambda node: isinstance(node, tree.Apply) and node.function == function)


def _choice_changes(before: Item, after: Item) -> Iterator[Change]:
    if added := [label for label in after.choices if label not in before.choices]:
        yield Change(after.key, "choices", "added", new=", ".join(added))
    if removed := [label for label in before.choices if label not in after.choices]:
        yield Change(after.key, "choices", "removed", old=", ".join(removed))


def _last_condition(item: Item) -> Node | None:
    return item.rules[-1].when if item.rules else None
