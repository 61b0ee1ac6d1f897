"""The live content of a workbook: a formula, with its true value, for each named cell."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any, TypeVar

import numpy as np

from normcalc.evaluation import formulas as engine
from normcalc.evaluation.run import Run
from normcalc.evaluation.state.frame import Frame
from normcalc.evaluation.state.scope import Scope
from normcalc.expressions import tree
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item, Rule
from normcalc.packs.proving.graph import names_read, reach
from normcalc.packs.proving.inference import Inference
from normcalc.packs.proving.order import evaluation_order
from normcalc.record.steps import plain_value
from normcalc.sheets.xlsx.cells.fixed_cells import Fixed, constant_value, fixed_root
from normcalc.sheets.xlsx.cells.given_cells import EntryReader
from normcalc.sheets.xlsx.cells.result_cells import agrees, named_cells
from normcalc.sheets.xlsx.cells.scenario import Scenario, Shared
from normcalc.sheets.xlsx.formulas import terms
from normcalc.sheets.xlsx.formulas.intermediates import STALE, NotLive, Working
from normcalc.sheets.xlsx.formulas.live_values import Group, Value, nothing, without_unit
from normcalc.sheets.xlsx.formulas.terms import Term, literal, relation
from normcalc.sheets.xlsx.formulas.validity_terms import in_declared_unit
from normcalc.sheets.xlsx.names import Names
from normcalc.sheets.xlsx.workbook_phrases import STATE_WORDS, say

SHEETS = ("Summary", "Calculation", "Lists", "Fixed values", "Figures", "Sources", "Working")

Made = TypeVar("Made")


@dataclass(frozen=True)
class _Mark:
    lines: int
    sizes: list[int]


class Book(Scenario):
    """`cells` has the formulas of each quantity, in lists as the value has them. `items` are all that it shows."""

    def __init__(self, run: Run, language: str) -> None:
        names = Names()
        self.sheets = {key: names.sheet(say(key, language)) for key in SHEETS}
        super().__init__(Shared(run.model, Working(self.sheets["Working"]), names, language))
        self.run = run
        # Values that the run did not need are computed in a copy, which leaves the record as it is.
        shared = replace(run.frame.shared, steps=0, afterwards=[])
        self.frame = Frame(run.frame.program, shared, 1, run.frame.given, values=dict(run.frame.values))
        self.cells: dict[str, Any] = {}
        self.fixed: dict[tuple[str, int], Fixed] = {}
        self.items = _items_shown(run)
        for item in sorted(self.items, key=self._claim):
            names.cell(item.key)
        self.reasons = terms.reference(names.cell("no value"), [words.say(language) for words in STATE_WORDS], "choice")
        reader = EntryReader(self.frame, names, self.working, language)
        with np.errstate(all="ignore"):
            for item in self.items:
                if item.role == "input" or item.key in run.frame.given:
                    self.working.subject = item.key
                    self.shared.entries.update(reader.entries(item))
            keys = {item.key for item in self.items}
            for key in filter(keys.__contains__, evaluation_order(self.model, [])):
                self.value(key)

    def reason(self, state: Term) -> Term:
        return terms.item_at(self.reasons, state)

    def changes(self, keys: set[str]) -> Term:
        """How many cells of these entries differ from the case."""
        counts = [entry.changes for key, entry in self.shared.entries.items() if key in keys and not entry.is_column]
        return self.working.held(self.working.summed(counts))

    def settled(self, item: Item) -> Value:
        subject, limit = self.working.subject, self.working.limit
        self.working.subject, self.working.limit = item.key, math.inf
        try:
            return self._shown(item)
        finally:
            self.working.subject, self.working.limit = subject, limit

    def formula(self, item: Item, node: Node, own: Mapping[str, Value] | None = None) -> Value:
        """Live if it can be, and else fixed."""
        if isinstance(node, tree.Field):
            group = self.formula(item, node.group)
            if isinstance(group, Group) and node.part not in group.parts:
                return self._result_of_procedure(item, node, group)
        if isinstance(node, tree.Root):
            live = self.attempt(lambda: self._root(item, node))
        else:
            live = self.attempt(lambda: Scenario.formula(self, item, node, own))
        return live or self._fixed_formula(item, node)

    def gathered(self, item: Item) -> Value:
        """Live if every row can be, and else fixed as a whole."""
        if live := self.attempt(lambda: in_declared_unit(item, Scenario.gathered(self, item), self.working)):
            return live
        kind, true = self.model.kinds[item.key], self.run.frame.values.get(item.key)
        if true is None:
            return nothing(kind, literal(STALE))
        return self._watched(item, None, constant_value(true, kind, item.unit, self.frame), {item.key})

    def _claim(self, item: Item) -> tuple[bool, ...]:
        return item.role == "check", item.role != "input", item.key not in self.model.results, "." in item.key

    def _shown(self, item: Item) -> Value:
        mark, is_entry = self._mark(), item.key in self.shared.entries
        written = self.untested(item)
        value = self.tested(item, written)
        # A text is in the workbook's language, and its numbers are as a spreadsheet writes them.
        true = None if _is_worded(item) else self.run.frame.values.get(item.key)
        plain = true and plain_value(self.frame, item, true)
        if true and not is_entry and not agrees(value, plain, bool(true.faults)):
            # Spreadsheet arithmetic does not give the engine's value, as with numbers beyond its range.
            self._restore(mark)
            constant = constant_value(true, self.model.kinds[item.key], item.unit, self.frame)
            written = value = in_declared_unit(item, self._watched(item, None, constant, {item.key}), self.working)
            value = replace(value, states=(self.working.state(value.states),))
        if (
            is_entry
            or item.role in ("alias", "check")
            or isinstance(value, Group)
            or self.model.kinds[item.key].rank > 2
        ):
            return value
        name = self.shared.names.cell(item.key)
        self.cells[item.key], value = named_cells(item, name, written, value, plain, self.reason, self.working)
        return value

    def _root(self, item: Item, node: tree.Root) -> Value:
        value, self.fixed[item.key, id(node)] = fixed_root(item, node, self, self.frame)
        return value

    def _result_of_procedure(self, item: Item, node: tree.Field, group: Group) -> Value:
        kind = self.model.kinds[item.key]
        is_known = isinstance(node.group, tree.Name) and node.group.name in self.frame.values
        true = engine.evaluate(node, Scope(self.frame, item.name)) if is_known else None
        value = constant_value(true, kind, item.unit, self.frame) if true else nothing(kind, literal(STALE))
        return replace(value, states=self.working.after(group.states, value.states))

    def _fixed_formula(self, item: Item, node: Node) -> Value:
        """A rule that the run did not take is not computed now either: it is stale as soon as it is needed."""
        rules: dict[int, Rule] = {number: rule for number, rule in enumerate(item.rules) if rule.formula is node}
        kind = self.model.kinds[item.key] if rules else Inference(self.model).kind(node)
        step, true = (self.run.frame.steps or {}).get(item.key), self.run.frame.values.get(item.key)
        is_taken = step is not None and true is not None and (not rules or bool(step.rules & rules.keys()))
        if not is_taken:
            return nothing(kind, literal(STALE))
        if rules and true and not true.faults:
            value = constant_value(true, kind, item.unit, self.frame)
            is_empirical = any(rule.is_empirical for rule in rules.values())
            value = without_unit(value, item.unit) if is_empirical else value
        else:
            value = constant_value(engine.evaluate(node, Scope(self.frame, item.name)), kind, item.unit, self.frame)
        return self._watched(item, node, value, names_read(self.model, [node], with_given=True))

    def _watched(self, item: Item, node: Node | None, value: Value, reads: set[str]) -> Value:
        changes = self.changes(reach(self.model.reads, reads))
        state = self.working.state(self.working.unless(relation(changes, "=", 0), STALE))
        why = "procedure" if isinstance(node, tree.Invoke) else "formula"
        self.fixed[item.key, id(node)] = Fixed(item, why, changes.loose or changes, 0, state)
        return replace(value, states=self.working.after((state,), value.states))

    def attempt(self, translate: Callable[[], Made]) -> Made | None:
        mark, limit = self._mark(), self.working.limit
        self.working.limit = min(limit, self.working.steps + self.working.allowance())
        try:
            return translate()
        except (NotLive, RecursionError):
            self._restore(mark)
            return None
        finally:
            self.working.limit = limit

    def _stores(self) -> list[dict[Any, Any]]:
        return [self.working.known, self.shared.values, self.shared.scenarios, self.cells, self.fixed]

    def _mark(self) -> _Mark:
        return _Mark(len(self.working.lines), [len(store) for store in self._stores()])

    def _restore(self, mark: _Mark) -> None:
        del self.working.lines[mark.lines :]
        for store, size in zip(self._stores(), mark.sizes, strict=True):
            while len(store) > size:
                store.popitem()


def _is_worded(item: Item) -> bool:
    return any(isinstance(rule.formula, tree.Wording) for rule in item.rules)


def _items_shown(run: Run) -> list[Item]:
    """All that the targets may read in any branch; in a whole run, also the rest of the pack's own items."""
    model = run.model
    own = [key for key, item in model.items.items() if not item.part and item.role in ("input", "quantity")]
    keys = reach(model.reads, [*run.outcome.targets, *run.frame.given, *(own if run.only is None else ())])
    tables = [item for item in model.items.values() if item.key in keys and item.role == "input"]
    keys = reach(model.reads, keys.union(f"{item.name}.{name}" for item in tables for name in item.columns))
    return [item for key, item in model.items.items() if key in keys]
