"""What changed in meaning between two versions of a pack, and what each change reaches."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import astuple, dataclass, replace
from functools import cached_property

from normcalc.cases.typed_values import typed_text
from normcalc.editing.diff.equivalence import CHANGED, REWRITTEN, Prover, Side, compare_formulas
from normcalc.editing.diff.table_changes import order_change, table_changes
from normcalc.evaluation.frame import Program
from normcalc.evaluation.run import prepare
from normcalc.evaluation.validity import range_text
from normcalc.expressions import tree
from normcalc.expressions.printing import to_text
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item, Model
from normcalc.packs.proving.graph import names_read, nodes_reached, reach

# These change what the sheet says of a value, and no value.
_HARMLESS = ("status", "source")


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
        shift = (
            f"{self.old or 'none'} -> {self.new or 'none'}"
            if self.finding not in ("added", "removed")
            else self.old or self.new
        )
        return f"{self.subject}, {self.aspect} {self.finding}".replace(",  ", " ") + f": {shift}" * bool(shift)


def changes_between(old: Model, new: Model, prover: Prover | None = None) -> list[Change]:
    if prover is None:
        with Prover() as own:
            return changes_between(old, new, own)
    merged: dict[tuple[str, ...], Change] = {}
    for change in _Comparison(old, new, prover).changes():
        # A pack that is used twice has each change twice.
        key = (
            change.subject.rpartition(".")[2] if change.finding != "added" else change.subject,
            change.aspect,
            change.finding,
            _bare(change.old),
            _bare(change.new),
        )
        first = merged.setdefault(key, change)
        subjects = dict.fromkeys([*first.subject.split(" and "), change.subject])
        merged[key] = replace(
            first, subject=" and ".join(subjects), reaches=tuple(dict.fromkeys((*first.reaches, *change.reaches)))
        )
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
            before, after = self.old.items.get(key), self.new.items.get(key)
            if before and after:
                for change in self.item_changes(before, after):
                    yield (
                        change
                        if change.finding == REWRITTEN or change.aspect in _HARMLESS
                        else replace(change, reaches=self.reached([key]))
                    )
            elif (item := before or after) and item.role not in ("alias", "field"):
                yield Change(
                    key,
                    "",
                    "added" if after else "removed",
                    definition_text(before) if before else "",
                    definition_text(after) if after else "",
                    self.reached([key]),
                )
        yield from self.unit_changes()
        yield from self.order_changes()
        yield from self.function_changes()
        yield from self.unchecked_changes()
        for name in dict.fromkeys([*self.new.tables, *self.old.tables]):
            for aspect, finding, was, now, column in table_changes(
                self.old.tables.get(name), self.new.tables.get(name)
            ):
                readers = self.table_users(name, column)
                yield Change(
                    f"table {name}",
                    aspect,
                    finding,
                    was,
                    now,
                    () if aspect.endswith(_HARMLESS) else self.reached(readers),
                )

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
        was, now = _properties(before, self.old), _properties(after, self.new)
        for aspect in was:
            is_same = was[aspect][0] == now[aspect][0]
            if not is_same and after.role != "alias":
                yield Change(after.key, aspect, CHANGED, was[aspect][1], now[aspect][1])
        formulas = [_whole_formula(item) for item in (before, after)]
        if formulas[0] != formulas[1] or _last_condition(before) != _last_condition(after):
            texts = definition_text(before), definition_text(after)
            if formulas[0] is None or formulas[1] is None or _last_condition(before) != _last_condition(after):
                yield Change(after.key, "formula", CHANGED, *texts)
                return
            finding = compare_formulas(
                Side(self.programs[0], formulas[0]), Side(self.programs[1], formulas[1]), after.key, self.prover
            )
            is_single = len(before.rules) == len(after.rules) == 1
            yield Change(
                after.key,
                "formula",
                finding,
                *texts,
                formulas=(before.rules[0].formula, after.rules[0].formula) if is_single else None,
            )

    def unchecked_changes(self) -> Iterator[Change]:
        def listed(model: Model) -> list[str]:
            return [f"{note.text}" + (f" when {to_text(note.when)}" if note.when else "") for note in model.not_checked]

        was, now = listed(self.old), listed(self.new)
        yield from (Change("not_checked", "", "added", "", title) for title in now if title not in was)
        yield from (Change("not_checked", "", "removed", title) for title in was if title not in now)

    def function_changes(self) -> Iterator[Change]:
        for name in dict.fromkeys([*self.new.functions, *self.old.functions]):
            before, after = self.old.functions.get(name), self.new.functions.get(name)
            texts = [to_text(function.body) if function else "" for function in (before, after)]
            if not (before and after):
                yield Change(f"function {name}", "", "added" if after else "removed", texts[0], texts[1])
                continue
            if before.evidence.status != after.evidence.status:
                yield Change(f"function {name}", "status", CHANGED, before.evidence.status, after.evidence.status)
            if (before.parameters, before.body) != (after.parameters, after.body):
                finding = CHANGED
                if len(before.parameters) == len(after.parameters):
                    call = tree.Apply(name, tuple(map(tree.Local, after.parameters)))
                    finding = compare_formulas(
                        Side(self.programs[0], call), Side(self.programs[1], call), "", self.prover, after.parameters
                    )
                callers = self.users(lambda node: isinstance(node, tree.Apply) and node.function == name)  # noqa: B023
                reaches = () if finding == REWRITTEN else self.reached(callers)
                yield Change(
                    f"function {name}", "formula", finding, texts[0], texts[1], reaches, (before.body, after.body)
                )


def definition_text(item: Item) -> str:
    def units(formula: Node) -> str:
        stated = {
            node.name: node.stripped.text
            for node in tree.walk(formula)
            if isinstance(node, tree.Name) and node.stripped
        }
        listed = ", ".join(f"{name} in {unit or 1}" for name, unit in stated.items())
        return f" (empirical: {listed}; result in {item.unit.text or 1})"

    texts = [
        to_text(rule.formula)
        + units(rule.formula) * rule.is_empirical
        + (f" when {to_text(rule.when)}" if rule.when else "")
        for rule in item.rules
    ]
    return "; ".join(texts) or "an input"


def _last_condition(item: Item) -> Node | None:
    return item.rules[-1].when if item.rules else None


def _whole_formula(item: Item) -> Node | None:
    """All the cases as one tree, in SI."""
    whole = None
    for rule in reversed(item.rules):
        formula = tree.Binary("*", rule.formula, tree.Number(1.0, item.unit)) if rule.is_empirical else rule.formula
        whole = tree.Branch(rule.when, formula, whole) if whole and rule.when else formula
    return whole


def _properties(item: Item, model: Model) -> dict[str, tuple[object, str]]:
    """Each as what is compared, and as what is shown."""

    def tidy(value: object) -> object:
        return float(f"{value:.13g}") if isinstance(value, float) else value

    band, evidence = item.bounds, [rule.evidence for rule in item.rules] or [item.evidence]
    texts = {
        "unit": item.unit.text,
        "kind": str(model.kinds[item.key])
        if item.role == "input" and model.kinds[item.key].family != "number"
        else "a list" * bool(model.kinds[item.key].rank),
        "choices": ", ".join(sorted(item.choices)),
        "named values": ", ".join(
            f"{word} = {item.unit.show(named.amount or 0.0, 12)}" for word, named in item.named.items()
        ),
        "presence": "optional" * item.is_optional + "required" * item.is_required + " whole" * item.is_integer,
        "conditions of validity": "; ".join(to_text(condition.test) for condition in item.requires),
        "applies_if": to_text(item.applies_if.test) if item.applies_if else "",
        "severity": item.severity,
        "each": ", ".join(item.each),
        "utilisation": to_text(item.utilisation) if item.utilisation else "",
        "status": ", ".join(dict.fromkeys(each.status for each in evidence if each.status)),
        "source": "; ".join(dict.fromkeys(str(each.source) for each in evidence if each.source)),
    }
    return {aspect: (text, text) for aspect, text in texts.items()} | {
        "range": (band and tuple(map(tidy, astuple(band))), range_text(band, item.unit) if band else ""),
        "default": (tidy(item.default), "" if item.default is None else typed_text(item, item.default)),
    }
