"""From a tree to spreadsheet terms. Every branch is translated, whichever the case took."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Protocol

from normcalc.expressions import tree
from normcalc.expressions.functions import is_list_function
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item, Model, PackTable
from normcalc.sheets.xlsx.formulas import operators, terms
from normcalc.sheets.xlsx.formulas.intermediates import ABSENT, NotLive, States, Working, distinct
from normcalc.sheets.xlsx.formulas.list_terms import indexed, item_states, list_function
from normcalc.sheets.xlsx.formulas.live_values import (
    Group,
    Listed,
    Single,
    Value,
    branch,
    full,
    held,
    item_by_item,
    listed,
    side_by_side,
    single,
    without_unit,
)
from normcalc.sheets.xlsx.formulas.lookup_terms import TableSheet, look_up, whole_column
from normcalc.sheets.xlsx.formulas.order_terms import ORDER_FUNCTIONS, first_kept, flattened, order_function, sliced
from normcalc.sheets.xlsx.formulas.row_terms import none_broken
from normcalc.sheets.xlsx.formulas.terms import FALSE, TRUE, VARIES, Term, literal, when
from normcalc.sheets.xlsx.formulas.text_terms import worded


class Source(Protocol):
    """Where a formula finds the names that it reads: in the workbook's own cells, or in a repetition under `at`."""

    @property
    def model(self) -> Model: ...
    @property
    def working(self) -> Working: ...
    @property
    def language(self) -> str: ...
    def value(self, key: str) -> Value: ...
    def applies(self, item: Item) -> Term: ...
    def is_given(self, key: str) -> Term: ...
    def is_first_row(self) -> bool: ...
    def table(self, entry: PackTable) -> TableSheet: ...
    def trying(self, values: Mapping[str, Value], is_tested: bool = True) -> Source: ...


@dataclass(frozen=True)
class Scope:
    """`own` stands in for names: a value while its validity is tested, or the key of a table."""

    source: Source
    local: Mapping[str, Value] = field(default_factory=dict)
    own: Mapping[str, Value] = field(default_factory=dict)

    def with_locals(self, values: Mapping[str, Value]) -> Scope:
        kept = {name: held(value, self.source.working) for name, value in values.items()}
        return Scope(self.source, {**self.local, **kept}, self.own)


def translate(node: Node, scope: Scope) -> Value:
    source, working = scope.source, scope.source.working
    working.spend()

    def each(nodes: tuple[Node, ...]) -> list[Value]:
        return [translate(part, scope) for part in nodes]

    match node:
        case tree.Name():
            value = scope.own.get(node.name) or source.value(node.name)
            return without_unit(value, node.stripped) if node.stripped else value
        case tree.Binary():
            sides = each((node.left, node.right))
            return item_by_item(sides, lambda x: operators.binary(node.operator, x[0], x[1], working), working)
        case tree.Number():
            return Single.measured(literal(node.amount), (), node.unit)
        case tree.Local():
            return scope.local[node.name]
        case tree.Pi():
            return Single(Term("PI()", 3.141592653589793, traits=0))
        case tree.Text() | tree.Truth():
            return Single(literal(node.text if isinstance(node, tree.Text) else node.holds))
        case tree.Negative():
            return item_by_item(each((node.operand,)), lambda x: replace(x[0], term=terms.negative(x[0].term)), working)
        case tree.Compare():
            return item_by_item(each(node.operands), lambda x: operators.compare(node.operators, x, working), working)
        case tree.Logic():
            return _logic(node, scope)
        case tree.Branch():
            arms = (partial(translate, arm, scope) for arm in (node.then, node.otherwise))
            return branch(single(translate(node.condition, scope)), next(arms), next(arms), working)
        case tree.Call("first", (tree.Each() as candidates, *otherwise)):
            return _first(candidates, each(tuple(otherwise)), scope)
        case tree.Call() if node.function in ORDER_FUNCTIONS:
            return order_function(node.function, each(node.arguments), working)
        case tree.Call() if is_list_function(node.function, len(node.arguments)):
            return list_function(node.function, each(node.arguments), working)
        case tree.Call():
            return item_by_item(each(node.arguments), lambda x: operators.function(node.function, x, working), working)
        case tree.Apply():
            function = source.model.functions[node.function]
            arguments = dict(zip(function.parameters, each(node.arguments), strict=True))
            return translate(function.body, scope.with_locals(arguments))
        case tree.ListOf():
            return full(each(node.items))
        case tree.Index():
            sequence, position = each((node.sequence, node.position))
            return indexed(listed(sequence), single(position), working)
        case tree.Slice():
            start, stop = (single(translate(end, scope)) if end else None for end in (node.start, node.stop))
            return sliced(listed(translate(node.sequence, scope)), start, stop, working)
        case tree.Each():
            whole, tests = _each(node, scope)
            whole = replace(whole, states=working.after(whole.states, (state for own in tests for state in own)))
            return flattened(whole, working) if node.is_flat else whole
        case tree.Column():
            return whole_column(source.table(source.model.tables[node.table]), node.column, working)
        case tree.Passes():
            counted = [source.applies(source.model.items[check.name]) for check in node.checks]
            return none_broken(each(node.checks), counted, working)
        case tree.Wording():
            items = [source.model.items[name.name] for name in node.values if isinstance(name, tree.Name)]
            return worded(node, list(zip(items, each(node.values), strict=True)), source.language, working)
        case tree.Lookup():
            return _lookup(node, [single(key) for key in each(node.keys)], scope)
        case tree.At():
            tried = {name: held(value, working) for name, value in zip(node.names, each(node.values), strict=True)}
            return translate(node.body, replace(scope, source=source.trying(tried)))
        case tree.Previous():
            return translate(node.start if source.is_first_row() else node.value, scope)
        case tree.Given():
            return Single(source.is_given(node.name))
        case tree.Present():
            return _present(translate(node.operand, scope), working)
        case tree.Field() if isinstance(group := translate(node.group, scope), Group) and node.part in group.parts:
            return replace(group.parts[node.part], states=distinct((*group.states, *group.parts[node.part].states)))
    raise NotLive


def _logic(node: tree.Logic, scope: Scope) -> Value:
    value = single(translate(node.operands[0], scope))
    if node.operator == "not":
        return Single(terms.negation(value.term), value.states)
    for operand in node.operands[1:]:
        rest = partial(translate, operand, scope)
        if node.operator == "and":
            value = single(branch(value, rest, lambda: Single(FALSE), scope.source.working))
        else:
            value = single(branch(value, lambda: Single(TRUE), rest, scope.source.working))
    return value


def _first(candidates: tree.Each, otherwise: list[Value], scope: Scope) -> Value:
    """A pick by the checks would repeat the whole pack for each candidate, so it is a fixed value."""
    if any(isinstance(node, tree.Passes) for node in tree.walk(candidates)):
        raise NotLive
    if candidates.is_flat:
        return order_function("first", [translate(candidates, scope), *otherwise], scope.source.working)
    return first_kept(*_each(candidates, scope), next(iter(otherwise), None), scope.source.working)


def _each(node: tree.Each, scope: Scope) -> tuple[Listed, list[States]]:
    """The list, and for each of its places the states of the filter."""
    working = scope.source.working
    rows, shape = side_by_side([listed(translate(sequence, scope)) for sequence in node.sequences], working)
    items, flags, tests = [], [], list[States]()
    before = working.steps
    for place, (row, filled) in enumerate(zip(rows, shape.filled, strict=True)):
        # The first pass also does what all of them share, so the second tells what the rest will take.
        if place == 2:
            working.expect((working.steps - before) * (len(rows) - 2))
        before = working.steps
        inner = scope.with_locals(dict(zip(node.variables, row, strict=True)))
        tested: States = ()
        if node.condition:
            kept = single(translate(node.condition, inner))
            tested = working.only_if(filled, kept.states)
            filled = working.held(terms.both(filled, kept.term))
            if not filled.traits & VARIES and filled.value is not None:
                if not filled.value and not tested:
                    continue
                filled = TRUE if filled.value else FALSE
        items.append(translate(node.body, inner))
        flags.append(filled)
        tests.append(tested)
    is_packed = all(flag is TRUE for flag in flags) or (shape.is_packed and not node.condition)
    return Listed(tuple(items), tuple(flags), shape.states, is_packed), tests


def _lookup(node: tree.Lookup, keys: list[Single], scope: Scope) -> Value:
    entry = scope.source.model.tables[node.table]

    def along(name: str, key: Single) -> Single:
        return single(translate(entry.scales[name], Scope(scope.source, own={name: key})))

    return look_up(scope.source.table(entry), node.column, keys, node.optional, along, scope.source.working)


def _present(value: Value, working: Working) -> Single:
    states = value.states
    if isinstance(value, Listed):
        states = working.after(states, working.above(ABSENT, item_states(value, working)))
    has_value = TRUE
    if isinstance(value, Single) and not value.term.is_simple:
        # An error in the operand is no absence.
        has_value = terms.is_error(value.term)
        has_value = when(has_value, terms.ERROR, TRUE)
    return Single(terms.both(working.is_sound(states), has_value), working.above(ABSENT, states))
