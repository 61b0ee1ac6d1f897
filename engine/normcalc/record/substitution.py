"""A formula with the numbers put in: the taken branch only, and every sum written out."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import reduce

import numpy as np

from normcalc.evaluation.formulas import evaluate
from normcalc.evaluation.lists.comprehensions import turns
from normcalc.evaluation.state.frame import Frame
from normcalc.evaluation.state.scope import Scope
from normcalc.evaluation.values import Value, truth
from normcalc.expressions import tree
from normcalc.expressions.constants import constant
from normcalc.expressions.functions import is_list_function
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item, Rule
from normcalc.packs.proving.inference import Inference
from normcalc.record.working_digits import LEAST_DIGITS, digits_needed
from normcalc.text.errors import Error
from normcalc.units.dimension import PURE
from normcalc.units.kinds import Kind
from normcalc.units.unit import NO_UNIT, Unit

_MOST_WRITTEN_OUT = 6
_MOST_TERMS = 24
_JOINED_BY = {"sum": "+", "product": "*"}
# A branch inside one of these is not taken once for the whole formula.
_KEPT_WHOLE = tree.Each | tree.Integral | tree.Extreme | tree.At | tree.Logic | tree.Present | tree.Previous
_WRITTEN_OUT = ("sum", "product", "min", "max", "argmin", "argmax", "mean", "median", "stdev", "any", "all")


@dataclass(frozen=True)
class Decision:
    """A condition that chose a branch, and the same with its numbers."""

    test: Node
    numbers: Node
    holds: bool


@dataclass(frozen=True)
class Working:
    """`stages` follow `formula`: the numbers put in, then the values of its calls and terms.

    With `digits` significant digits in those numbers, a calculator gives the result to the digits that sheets show.
    """

    formula: Node
    stages: tuple[Node, ...]
    decisions: tuple[Decision, ...]
    digits: int = LEAST_DIGITS


def work(frame: Frame, item: Item, number: int) -> Working:
    """The working of the rule `number` of an item that has a value."""
    rule, scope = item.rules[number], Scope(frame, item.name)
    with np.errstate(all="ignore"):
        writer = _Writer(scope, Inference(frame.program.model), _units_at_hand(frame, item, rule))
        tests = [earlier.when for earlier in item.rules[:number] if rule.when is None] + [rule.when]
        decisions = [writer.decide(test) for test in tests if test]
        formula = writer.taken(rule.formula, decisions)
        is_list = frame.program.model.kinds[item.key].rank > 0
        stages: list[Node] = []
        if not is_list and not isinstance(formula, tree.Invoke | tree.Field | tree.Wording):
            full = writer.write(formula)
            stages = [full] if writer.counts["terms"] <= _MOST_WRITTEN_OUT else []
            if not isinstance(formula, tree.Lookup):
                stages.append(replace(writer, is_collapsed=True, counts={"terms": 0}).write(formula))
        stages = [stage for stage in dict.fromkeys(stages) if stage != formula]
        return Working(formula, tuple(stages), tuple(decisions), digits_needed(stages, frame, item, rule))


def numbers_of(node: Node, frame: Frame, item: Item) -> Node:
    """The value of a part of an item's formula, in a unit that the formula has at hand."""
    with np.errstate(all="ignore"):
        return _writer_for(frame, item).value_of(node)


def ends_of_long_list(node: Node, frame: Frame, item: Item) -> list[Node]:
    """The first two items and the last of a list that is too long for a working; nothing for a shorter one."""
    with np.errstate(all="ignore"):
        writer = _writer_for(frame, item)
        items, kind = evaluate(node, writer.scope).data, writer.inference.kind(node)
    if not isinstance(items, tuple) or len(items) <= _MOST_TERMS or kind.rank > 1:
        return []
    return [writer.put(each, kind.item, node) for each in (*items[:2], items[-1])]


def _writer_for(frame: Frame, item: Item) -> _Writer:
    units = [unit for rule in item.rules for unit in _units_at_hand(frame, item, rule)]
    return _Writer(Scope(frame, item.name), Inference(frame.program.model), units)


def _units_at_hand(frame: Frame, item: Item, rule: Rule) -> list[Unit]:
    names = [node.name for node in tree.walk(rule.formula) if isinstance(node, tree.Name)]
    model, lookups = frame.program.model, [node for node in tree.walk(rule.formula) if isinstance(node, tree.Lookup)]
    columns = [model.tables[node.table].table.columns[node.column] for node in lookups]
    return [item.unit, *(model.items[name].unit for name in names), *(column.unit for column in columns)]


@dataclass(frozen=True)
class _Writer:
    scope: Scope
    inference: Inference
    units: list[Unit]
    is_collapsed: bool = False
    counts: dict[str, int] = field(default_factory=lambda: {"terms": 0})

    def holds(self, test: Node) -> bool:
        return bool(truth(evaluate(test, self.scope))[0])

    def decide(self, test: Node) -> Decision:
        return Decision(test, replace(self, is_collapsed=True).write(test), self.holds(test))

    def taken(self, node: Node, decisions: list[Decision]) -> Node:
        if isinstance(node, tree.Branch):
            decisions.append(self.decide(node.condition))
            return self.taken(node.then if decisions[-1].holds else node.otherwise, decisions)
        if isinstance(node, _KEPT_WHOLE):
            return node
        return tree.with_children(node, lambda child: self.taken(child, decisions))

    def write(self, node: Node) -> Node:
        match node:
            case tree.Name() | tree.Local() | tree.Index() | tree.At() | tree.Given() | tree.Present():
                return self.value_of(node)
            case tree.Slice() | tree.Previous() | tree.Passes():
                return self.value_of(node)
            case tree.Branch():
                return self.write(node.then if self.holds(node.condition) else node.otherwise)
            case tree.Logic(operator="and" | "or"):
                # Operands after the one that settles it were never evaluated.
                decisive = node.operator == "or"
                settles = (count for count, operand in enumerate(node.operands, 1) if self.holds(operand) == decisive)
                operands = tuple(map(self.write, node.operands[: next(settles, None)]))
                return replace(node, operands=operands) if len(operands) > 1 else operands[0]
            case tree.Apply() | tree.Lookup() | tree.Integral() | tree.Extreme() if self.is_collapsed:
                return self.value_of(node)
            case tree.Compare() if self.is_collapsed:
                sides = (side if constant(side) is not None else self.value_of(side) for side in node.operands)
                return replace(node, operands=tuple(sides))
            case tree.Integral() | tree.Extreme():
                body = self.names_only(node.body, node.variable)
                return replace(node, body=body, points=tuple(map(self.write, node.points)))
            case tree.Call() if is_list_function(node.function, len(node.arguments)):
                return self.list_function(node)
            case tree.Each():
                return self.value_of(node)
        return tree.with_children(node, self.write)

    def names_only(self, node: Node, variable: str) -> Node:
        if isinstance(node, tree.Previous):
            return self.value_of(node)
        if isinstance(node, tree.Name) or (isinstance(node, tree.Local) and node.name != variable):
            is_known = isinstance(node, tree.Local) or node.name in self.scope.frame.values
            return self.value_of(node) if is_known and not self.inference.kind(node).rank else node
        if isinstance(node, tree.Each | tree.At | tree.Integral | tree.Extreme | tree.Passes):
            return node
        return tree.with_children(node, lambda child: self.names_only(child, variable))

    def list_function(self, node: tree.Call) -> Node:
        terms = self.terms(node.arguments[0]) if node.function in _WRITTEN_OUT else None
        if terms is None or (self.is_collapsed and node.function in ("mean", "median", "stdev")):
            return self.value_of(node)
        if node.function == "sum" and not terms:
            return tree.Number(0.0, text="0")
        if node.function in _JOINED_BY and terms:
            return reduce(lambda left, right: tree.Binary(_JOINED_BY[node.function], left, right), terms)
        if node.function in ("min", "max"):
            return tree.Call(node.function, tuple(terms)) if len(terms) > 1 else terms[0]
        return tree.Call(node.function, (tree.ListOf(tuple(terms)),)) if terms else self.value_of(node)

    def terms(self, node: Node) -> list[Node] | None:
        """None if there are too many to show."""
        items = evaluate(node, self.scope).data
        if len(items) > _MOST_TERMS:
            return None
        if not isinstance(node, tree.Each) or node.is_flat:
            self.counts["terms"] += len(items)
            return [self.put(item, self.inference.kind(node).item, node) for item in items]
        kinds = dict(zip(node.variables, map(self.inference.item_of, node.sequences), strict=True))
        writers = [
            replace(self, scope=scope, inference=self.inference.with_locals(kinds))
            for scope in turns(node, self.scope, evaluate)[1]
        ]
        writers = [writer for writer in writers if not node.condition or writer.holds(node.condition)]
        is_nested = isinstance(node.body, tree.Call) and node.body.function == "sum" and len(items) <= 4
        self.counts["terms"] += 0 if is_nested else len(items)
        is_written = is_nested or not (self.is_collapsed or self.counts["terms"] > _MOST_WRITTEN_OUT)
        return [writer.write(node.body) if is_written else writer.value_of(node.body) for writer in writers]

    def value_of(self, node: Node) -> Node:
        return self.put(evaluate(node, self.scope), self.inference.kind(node), node)

    def put(self, value: Value, kind: Kind, node: Node) -> Node:
        if value.faults or isinstance(value.data, dict):
            return node
        if isinstance(value.data, tuple):
            items = tuple(self.put(item, kind.item, node) for item in value.data[: _MOST_TERMS + 1])
            return tree.ListOf(items) if 0 < len(items) <= _MOST_TERMS else node
        amount = float(value.data[0]) + 0.0
        if kind.family == "truth":
            return tree.Truth(bool(amount))
        if kind.family != "number":
            return tree.Text(self.scope.frame.shared.labels[amount])
        source = node.sequence if isinstance(node, tree.Index | tree.Slice) else node
        source = source.value if isinstance(source, tree.Previous) else source
        if isinstance(source, tree.Name):
            item = self.scope.frame.program.model.items[source.name]
            label = next((word for word, named in item.named.items() if named.amount == amount), "")
            if source.stripped:
                return tree.Number(amount, source.stripped, name=item.name)
            return tree.Number(item.unit.as_typed(amount), item.unit, name=item.name, label=label)
        fitting = (u for u in self.units if (u.dimension, u.is_temperature) == (kind.dimension, kind.is_temperature))
        unit = NO_UNIT if kind.dimension == PURE else next(fitting, None) or _si_unit(kind)
        return tree.Number(unit.as_typed(amount), unit)


def _si_unit(kind: Kind) -> Unit:
    try:
        return kind.si_unit
    except Error:
        return NO_UNIT
