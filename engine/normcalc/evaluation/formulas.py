"""Evaluating a tree. It owns the branches, lists and calls; kernels do the arithmetic between them."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from normcalc.evaluation.arithmetic import item_by_item, run_kernel, unequal_lists
from normcalc.evaluation.conversion import absent
from normcalc.evaluation.frame import Frame, Scope, Step
from normcalc.evaluation.lists import NEUTRAL, apply_list_function, indexed, refused, same_in_all_rows
from normcalc.evaluation.lookups import look_up
from normcalc.evaluation.solvers.integrals import integrate
from normcalc.evaluation.solvers.procedure_calls import call_procedure
from normcalc.evaluation.solvers.roots import solve
from normcalc.evaluation.values import (
    ABSENT,
    ALL,
    NAN,
    NONE,
    Value,
    chosen,
    compared,
    faulty,
    list_of,
    resting_on,
    truth,
    weaker,
)
from normcalc.evaluation.wording import word_rows
from normcalc.expressions import tree
from normcalc.expressions.functions import is_list_function
from normcalc.expressions.printing import to_text
from normcalc.expressions.tree import Node
from normcalc.text.errors import quoted
from normcalc.units.kinds import code_of
from normcalc.units.unit import Unit


def evaluate(node: Node, scope: Scope) -> Value:
    return _EVALUATORS[type(node)](node, scope)


def scaled(value: Value, convert: Callable[[Any], Any]) -> Value:
    if isinstance(value.data, tuple):
        return Value(tuple(scaled(item, convert) for item in value.data), value.faults, value.weakness)
    return Value(convert(value.data), value.faults, value.weakness)


def passes(node: tree.Each, scope: Scope) -> tuple[Value, Iterator[Scope]]:
    """The faults of a comprehension's lists, and a scope for each of its passes."""
    sequences = [evaluate(sequence, scope) for sequence in node.sequences]
    whole = resting_on(NAN, sequences)
    if whole.faults and faulty(whole.faults).all():
        return whole, iter(())
    if len(lengths := {len(sequence.data) for sequence in sequences}) > 1:
        return unequal_lists(node, lengths, whole, scope), iter(())
    items = zip(*(sequence.data for sequence in sequences), strict=True)
    return whole, (scope.with_locals(dict(zip(node.variables, each, strict=True))) for each in items)


def _name(node: tree.Name, scope: Scope) -> Value:
    if scope.own is not None and node.name == scope.subject:
        value = scope.own
    else:
        value = scope.frame.value(node.name)
        if scope.step is not None:
            scope.step.reads[node.name] = None
    unit: Unit | None = node.stripped
    return value if unit is None else scaled(value, unit.from_si)


def _arithmetic(node: Node, scope: Scope) -> Value:
    kernel = scope.frame.program.kernel(node)
    values = [evaluate(operand, scope) for operand in kernel.operands]
    for value in values:
        if type(value.data) is tuple:
            return item_by_item(node, values, scope, lambda items: run_kernel(node, kernel, items, scope))
    return run_kernel(node, kernel, values, scope)


def _compare(node: tree.Compare, scope: Scope) -> Value:
    def holds(values: Sequence[Value]) -> Value:
        rows = compared(node.operators[0], values[0].data, values[1].data)
        for sign, left, right in zip(node.operators[1:], values[1:], values[2:], strict=False):
            rows = rows & compared(sign, left.data, right.data)
        return resting_on(rows, values)

    return item_by_item(node, [evaluate(operand, scope) for operand in node.operands], scope, holds)


def _logic(node: tree.Logic, scope: Scope) -> Value:
    value = evaluate(node.operands[0], scope)
    if node.operator == "not":
        return Value(~truth(value), value.faults, value.weakness)
    for operand in node.operands[1:]:
        rest = partial(evaluate, operand, scope)
        value = (
            chosen(value, rest, lambda: Value(NONE))
            if node.operator == "and"
            else chosen(value, lambda: Value(ALL), rest)
        )
    return value


def _branch(node: tree.Branch, scope: Scope) -> Value:
    def take(arm: Node) -> Value:
        if scope.step is not None:
            scope.step.branches[id(arm)] = arm
        return evaluate(arm, scope)

    return chosen(evaluate(node.condition, scope), partial(take, node.then), partial(take, node.otherwise))


def _call(node: tree.Call, scope: Scope) -> Value:
    if not is_list_function(node.function, len(node.arguments)):
        return _arithmetic(node, scope)
    first = node.arguments[0]
    if node.function in NEUTRAL and isinstance(first, tree.Each) and first.condition and scope.frame.size > 1:
        return _filtered(node, first, first.condition, scope)
    return apply_list_function(node, [evaluate(argument, scope) for argument in node.arguments], scope)


def _filtered(node: tree.Call, each: tree.Each, condition: Node, scope: Scope) -> Value:
    """Rows may keep different items without being evaluated apart."""
    whole, scopes = passes(each, scope)
    items, is_empty = [], ALL
    for inner in scopes:
        kept = evaluate(condition, inner)
        is_empty = is_empty & ~truth(kept)
        if kept.faults or truth(kept).any():
            items.append(
                chosen(kept, partial(evaluate, each.body, inner), lambda: Value(np.array([NEUTRAL[node.function]])))
            )
    value = apply_list_function(node, [list_of(items, whole)], scope)
    if node.function not in ("min", "max"):
        return value
    return refused(node, value, is_empty, f"{quoted(to_text(node))} needs at least 1 value, and has 0", scope)


def _each(node: tree.Each, scope: Scope) -> Value:
    whole, scopes = passes(node, scope)
    items = []
    for inner in scopes:
        if node.condition:
            kept = evaluate(node.condition, inner)
            whole = resting_on(NAN, (whole, kept))
            live = ~faulty(whole.faults)
            if not live.any() or not same_in_all_rows(Value(truth(kept)), live):
                continue
        items.append(evaluate(node.body, inner))
    return whole if whole.faults and faulty(whole.faults).all() else list_of(items, whole)


def _apply(node: tree.Apply, scope: Scope) -> Value:
    function = scope.frame.program.model.functions[node.function]
    arguments = [evaluate(argument, scope) for argument in node.arguments]
    if scope.step is not None:
        scope.step.functions[node.function] = None
    inner = scope.with_locals(dict(zip(function.parameters, arguments, strict=True)))
    first = arguments[0] if len(arguments) == 1 and not (scope.step or scope.own) else None
    if first and not first.faults and type(first.weakness) is int:
        name = (node.function, first.weakness)
        value = scope.frame.repeats(lambda _: evaluate(function.body, inner), first.data, name)
    else:
        value = evaluate(function.body, inner)
    return Value(value.data, value.faults, weaker(value.weakness, function.evidence.weakness))


def _lookup(node: tree.Lookup, scope: Scope) -> Value:
    return look_up(node, [evaluate(key, scope) for key in node.keys], scope)


def _at(node: tree.At, scope: Scope) -> Value:
    values = {name: evaluate(value, scope) for name, value in zip(node.names, node.values, strict=True)}
    frame = _scenario(values, scope)
    step = Step() if scope.step is not None else None
    value = evaluate(node.body, replace(scope.with_locals({}), frame=frame, step=step))
    if scope.step is not None and step is not None:
        scope.step.scenarios.append((node, frame, step))
    return value


def _scenario(values: dict[str, Value], scope: Scope) -> Frame:
    """Formulas that try the same plain values share one frame."""
    is_traced = scope.step is not None
    if not all(isinstance(v.data, np.ndarray) and len(v.data) == 1 and not v.faults for v in values.values()):
        return scope.frame.child(values, traced=is_traced)
    key = (is_traced, *((name, float(value.data[0]), int(np.max(value.weakness))) for name, value in values.items()))
    if key not in scope.frame.memo:
        scope.frame.memo[key] = scope.frame.child(values, traced=is_traced)
    frame: Frame = scope.frame.memo[key]
    return frame


def _present(node: tree.Present, scope: Scope) -> Value:
    value = evaluate(node.operand, scope)
    return Value(~faulty(value.faults, ABSENT), {key: fault for key, fault in value.faults.items() if fault.refuses})


def _field(node: tree.Field, scope: Scope) -> Value:
    group = evaluate(node.group, scope)
    if not isinstance(group.data, dict):
        return group
    part = group.data.get(node.part) or absent(scope.subject)
    return resting_on(part.data, (group, part))


_EVALUATORS: dict[type, Callable[[Any, Scope], Value]] = {
    tree.Number: lambda node, scope: Value(np.array([node.unit.to_si(node.amount)])),
    tree.Pi: lambda node, scope: Value(np.array([np.pi])),
    tree.Text: lambda node, scope: Value(np.array([code_of(node.text)])),
    tree.Truth: lambda node, scope: Value(ALL if node.holds else NONE),
    tree.Name: _name,
    tree.Local: lambda node, scope: scope.local[node.name],
    tree.Negative: _arithmetic,
    tree.Binary: _arithmetic,
    tree.Compare: _compare,
    tree.Logic: _logic,
    tree.Branch: _branch,
    tree.Call: _call,
    tree.Apply: _apply,
    tree.ListOf: lambda node, scope: list_of(evaluate(item, scope) for item in node.items),
    tree.Index: lambda node, scope: indexed(
        node, evaluate(node.sequence, scope), evaluate(node.position, scope), scope
    ),
    tree.Each: _each,
    tree.Integral: lambda node, scope: integrate(node, scope, evaluate),
    tree.Lookup: _lookup,
    tree.At: _at,
    tree.Given: lambda node, scope: Value(ALL if scope.frame.is_given(node.name) else NONE),
    tree.Present: _present,
    tree.Root: lambda node, scope: solve(node, scope, evaluate),
    tree.Invoke: lambda node, scope: call_procedure(node, [evaluate(part, scope) for part in node.arguments], scope),
    tree.Field: _field,
    tree.Wording: lambda node, scope: word_rows(node, [evaluate(value, scope) for value in node.values], scope),
}
