"""Running a kernel, and finding the operation and the rows at fault when it has no result."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from normcalc.evaluation.kernels import Kernel, Repeats, power
from normcalc.evaluation.state.scope import Scope
from normcalc.evaluation.values import ALL, NAN, Array, Faults, Mask, Value, at_row, faulty, list_of, merged, resting_on
from normcalc.expressions import tree
from normcalc.expressions.constants import OPERATORS, constant
from normcalc.expressions.functions import FUNCTIONS
from normcalc.expressions.printing import to_text
from normcalc.expressions.tree import Node
from normcalc.text.errors import quoted


def item_by_item(node: Node, values: Sequence[Value], scope: Scope, apply: Callable[[Sequence[Value]], Value]) -> Value:
    """Apply an operation on single values to lists of one length."""
    lengths = {len(value.data) for value in values if isinstance(value.data, tuple)}
    if not lengths:
        return apply(values)
    whole = resting_on(NAN, values)
    if len(lengths) > 1:
        return unequal_lists(node, lengths, whole, scope)
    if whole.faults and faulty(whole.faults).all():
        return whole
    parts = [value.data if isinstance(value.data, tuple) else (value,) * min(lengths) for value in values]
    return list_of((item_by_item(node, each, scope, apply) for each in zip(*parts, strict=True)), whole)


def unequal_lists(node: Node, lengths: set[int], whole: Value, scope: Scope) -> Value:
    message = f"the lists in {quoted(to_text(node))} differ in length: {' and '.join(map(str, sorted(lengths)))}"
    return Value(NAN, merged(whole.faults, scope.fault(node, ALL & ~faulty(whole.faults), lambda row: message)))


def run_kernel(node: Node, kernel: Kernel, values: Sequence[Value], scope: Scope) -> Value:
    try:
        # The processor's own flags tell of a bad operation for free, even where a later one would hide it.
        with np.errstate(divide="raise", over="raise", invalid="raise"):
            data = kernel.function(scope.frame.repeats, [value.data for value in values])
    except FloatingPointError:
        whole = resting_on(NAN, values)
        whole.data, whole.faults = _stepwise(node, dict(zip(kernel.operands, values, strict=True)), whole.faults, scope)
        if len(whole.data) > 1:
            # The sound rows get the very digits that they have alone.
            whole.data = kernel.function(Repeats(), [value.data for value in values])
        return whole
    return resting_on(data if values else np.array([data], float).reshape(1), values)


def _stepwise(node: Node, operands: dict[Node, Value], faults: Faults, scope: Scope) -> tuple[Array, Faults]:
    if node in operands:
        return operands[node].data, faults
    if (value := constant(node)) is not None:
        return np.array([value]), faults
    parts = []
    for child in tree.children(node):
        part, faults = _stepwise(child, operands, faults, scope)
        parts.append(part)
    if isinstance(node, tree.Call):
        data = FUNCTIONS[node.function].numeric(*parts)
    elif isinstance(node, tree.Binary) and node.operator == "**":
        exponent = constant(node.right)
        data = power(parts[0], parts[1] if exponent is None else exponent)
    else:
        data = OPERATORS[node.operator](*parts) if isinstance(node, tree.Binary) else -parts[0]
    is_finite, has_zero = ALL, ~ALL
    for part in parts:
        is_finite, has_zero = is_finite & np.isfinite(part), has_zero | (part == 0)
    bad: Mask = (np.isnan(data) | (np.isinf(data) & is_finite)) & ~faulty(faults)
    overflow = bad & np.isinf(data) & ~has_zero
    inner = set(tree.walk(node))
    named = {operand: value for operand, value in operands.items() if operand in inner}

    def describe(row: int) -> str:
        problem = "is too large" if at_row(overflow, row) else _problem(node, bool(at_row(has_zero, row)))
        return f"{quoted(to_text(node))} {problem}" + (f", with {where}" if (where := scope.listed(named, row)) else "")

    faults = merged(faults, scope.fault(node, overflow, describe, is_overflow=True))
    return data, merged(faults, scope.fault(node, bad & ~overflow, describe))


def _problem(node: Node, has_zero: bool) -> str:
    if isinstance(node, tree.Call):
        return FUNCTIONS[node.function].refusal
    if isinstance(node, tree.Binary) and node.operator in ("/", "**") and has_zero:
        return "is a division by zero"
    is_power = isinstance(node, tree.Binary) and node.operator == "**"
    return "is the root of a negative number" if is_power else "has no value"
