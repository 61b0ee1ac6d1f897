"""Evaluating a tree. It owns the branches, lists and calls; kernels do the arithmetic between them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from normcalc.evaluation.arithmetic import item_by_item, run_kernel
from normcalc.evaluation.conversion import absent
from normcalc.evaluation.filled_text import word_rows
from normcalc.evaluation.lists.by_key import by_key
from normcalc.evaluation.lists.comprehensions import comprehended, filtered, first
from normcalc.evaluation.lists.list_functions import NEUTRAL, apply_list_function, indexed
from normcalc.evaluation.lists.rearranging import REARRANGING, rearranged, sliced
from normcalc.evaluation.lookups import look_up, whole_column
from normcalc.evaluation.rows.row_items import is_first_row
from normcalc.evaluation.solvers.extremes import find_extreme
from normcalc.evaluation.solvers.integrals import integrate
from normcalc.evaluation.solvers.linear_systems import solve_linear
from normcalc.evaluation.solvers.procedure_calls import call_procedure
from normcalc.evaluation.solvers.systems import solve_any
from normcalc.evaluation.state.frame import Frame
from normcalc.evaluation.state.scope import Scope
from normcalc.evaluation.state.traces import Step
from normcalc.evaluation.values import (
    ABSENT,
    ALL,
    NAN,
    NONE,
    SKIPPED,
    Value,
    chosen,
    compared,
    faulty,
    list_of,
    merged,
    only_in,
    resting_on,
    truth,
    weaker,
)
from normcalc.expressions import tree
from normcalc.expressions.functions import BY_KEY, is_list_function
from normcalc.expressions.tree import Node
from normcalc.units.kinds import code_of
from normcalc.units.unit import Unit


def evaluate(node: Node, scope: Scope) -> Value:
    return _EVALUATORS[type(node)](node, scope)


def scaled(value: Value, convert: Callable[[Any], Any]) -> Value:
    if isinstance(value.data, tuple):
        return Value(tuple(scaled(item, convert) for item in value.data), value.faults, value.weakness)
    return Value(convert(value.data), value.faults, value.weakness)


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
    if node.function == "first":
        return first(node, scope, evaluate)
    each = node.arguments[0]
    if (
        node.function in NEUTRAL
        and isinstance(each, tree.Each)
        and not each.is_flat
        and each.condition
        and scope.frame.size > 1
    ):
        return filtered(node, each, each.condition, scope, evaluate)
    apply = _LIST_ROUTINES.get(node.function, apply_list_function)
    return apply(node, [evaluate(argument, scope) for argument in node.arguments], scope)


def _slice(node: tree.Slice, scope: Scope) -> Value:
    start, stop = (evaluate(end, scope) if end else None for end in (node.start, node.stop))
    return sliced(node, evaluate(node.sequence, scope), start, stop, scope)


def _previous(node: tree.Previous, scope: Scope) -> Value:
    return chosen(is_first_row(scope), partial(evaluate, node.start, scope), partial(evaluate, node.value, scope))


def _passes(node: tree.Passes, scope: Scope) -> Value:
    """A check that is left out holds, and one that is broken outweighs one that is not assessed."""
    checks = [evaluate(check, scope) for check in node.checks]
    is_broken = NONE
    for check in checks:
        is_broken = is_broken | (~truth(check) & ~faulty(check.faults))
    whole = resting_on(NAN, checks)
    faults = {key: fault for key, fault in whole.faults.items() if fault.refuses}
    for check in checks:
        absent = {key: fault for key, fault in check.faults.items() if fault.kind == ABSENT}
        faults = merged(faults, only_in(absent, ~is_broken & ~faulty(check.faults, SKIPPED)))
    return Value(~is_broken, faults, whole.weakness)


def _apply(node: tree.Apply, scope: Scope) -> Value:
    function = scope.frame.program.model.functions[node.function]
    arguments = [evaluate(argument, scope) for argument in node.arguments]
    if scope.step is not None:
        scope.step.functions[node.function] = None
    inner = scope.with_locals(dict(zip(function.parameters, arguments, strict=True)))
    only = arguments[0] if len(arguments) == 1 and not (scope.step or scope.own) else None
    if only and not only.faults and type(only.weakness) is int:
        name = (node.function, only.weakness)
        value = scope.frame.repeats(lambda _: evaluate(function.body, inner), only.data, name)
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


_LIST_ROUTINES = {**dict.fromkeys(REARRANGING, rearranged), **dict.fromkeys(BY_KEY, by_key), "linsolve": solve_linear}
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
    tree.Slice: _slice,
    tree.Each: lambda node, scope: comprehended(node, scope, evaluate),
    tree.Extreme: lambda node, scope: find_extreme(node, scope, evaluate),
    tree.Column: whole_column,
    tree.Previous: _previous,
    tree.Passes: _passes,
    tree.Integral: lambda node, scope: integrate(node, scope, evaluate),
    tree.Lookup: _lookup,
    tree.At: _at,
    tree.Given: lambda node, scope: Value(ALL if scope.frame.is_given(node.name) else NONE),
    tree.Present: _present,
    tree.Root: lambda node, scope: solve_any(node, scope, evaluate),
    tree.Invoke: lambda node, scope: call_procedure(node, [evaluate(part, scope) for part in node.arguments], scope),
    tree.Field: _field,
    tree.Wording: lambda node, scope: word_rows(node, [evaluate(value, scope) for value in node.values], scope),
}
