"""An entry as it is worked on a sheet: itself, or one of its rows."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from normcalc.evaluation.state.frame import Frame
from normcalc.evaluation.state.traces import Step as Trace
from normcalc.expressions import tree
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item, Rule
from normcalc.record.provenance import step_of
from normcalc.record.record import Record
from normcalc.record.steps import reason_for
from normcalc.record.substitution import Working, numbers_of
from normcalc.sheets.maths.typesetting import Typesetter
from normcalc.text.words import Words

Entry = Mapping[str, Any]


@dataclass(frozen=True)
class Worked:
    """`one` is `item` as it is known in `frame`, where it has one value. `row` counts from 0."""

    item: Item
    entry: Entry
    frame: Frame
    one: Item
    working: Working | None
    row: int | None

    @staticmethod
    def of(item: Item, record: Record) -> Worked:
        spot = (record.run.frame, item.key)
        entry = record.data["checks" if item.is_check else "values"][item.name]
        working, found = record.workings.get(spot), record.worked_rows.get(spot)
        if found is None:
            return Worked(item, entry, record.run.frame, item, working, None)
        return Worked(item, entry, found.frame, found.item, working, found.number)

    @property
    def trace(self) -> Trace:
        return step_of((self.frame, self.one.key))

    @property
    def rule(self) -> Rule:
        return self.item.rules[min(self.trace.rules, default=0)]

    @property
    def plain(self) -> Any:
        whole = self.entry["value"]
        return whole if self.row is None or whole is None else whole[self.row]

    @property
    def reason(self) -> Words:
        """Why it has no value."""
        return reason_for(self.frame.value(self.one.key))

    def numbers(self, node: Node) -> Node:
        return numbers_of(node, self.frame, self.one)

    @property
    def has_other_rows(self) -> bool:
        whole = self.entry.get("each", {}).get("verdicts") or self.entry.get("value")
        return self.row is not None and len(whole or ()) > 1

    def row_text(self, setter: Typesetter) -> str:
        """The row by its number and name; nothing if there is no other."""
        if self.row is None or not self.has_other_rows:
            return ""
        name = self.entry["each"]["name"]
        return setter.say("row", number=self.row + 1) + (f" ({setter.choice(name)})" if name else "")


def outermost(formula: Node) -> Iterator[Node]:
    """The parts of a formula that have one value, as they stand in no loop or other scenario."""
    yield formula
    if not isinstance(formula, tree.Each | tree.Integral | tree.Extreme | tree.At | tree.Logic | tree.Previous):
        for child in tree.children(formula):
            yield from outermost(child)
