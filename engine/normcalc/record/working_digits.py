"""How far the numbers of a working may be rounded."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from normcalc.evaluation.formulas import evaluate
from normcalc.evaluation.state.frame import Frame
from normcalc.evaluation.state.scope import Scope
from normcalc.evaluation.values import Value
from normcalc.expressions import tree
from normcalc.expressions.constants import OPERATORS
from normcalc.expressions.functions import FUNCTIONS, is_list_function
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item, Rule
from normcalc.text.shown_numbers import RESULT_DIGITS

LEAST_DIGITS = 5


def digits_needed(stages: list[Node], frame: Frame, item: Item, rule: Rule) -> int:
    """How many significant digits the numbers in `stages` need, for a calculator to give the result as shown."""
    value = frame.value(item.key).data
    if not stages or frame.program.model.kinds[item.key].family != "number" or not math.isfinite(value[0]):
        return LEAST_DIGITS
    result = item.unit.from_si(float(value[0])) if rule.is_empirical else float(value[0])
    for digits in range(LEAST_DIGITS, 15):
        again = _calculated(stages[0], _Calculator(frame, digits, rule.is_empirical))
        if again is None or abs(again - result) <= 10.0**-RESULT_DIGITS * abs(result) or (not result and digits > 7):
            return digits
    return LEAST_DIGITS


@dataclass(frozen=True)
class _Calculator:
    frame: Frame
    digits: int
    is_empirical: bool


def _calculated(node: Node, calculator: _Calculator) -> float | None:
    """What a reader gets from the rounded numbers; None where it takes more than a calculator."""
    if isinstance(node, tree.Number):
        amount = node.amount if node.text else float(f"{node.amount:.{calculator.digits}g}")
        return amount if calculator.is_empirical and node.name else node.unit.to_si(amount)
    if isinstance(node, tree.Pi):
        return math.pi
    parts = [_calculated(child, calculator) for child in tree.children(node)]
    if None in parts:
        return None
    numbers = list(np.array(parts, float))
    if isinstance(node, tree.Apply):
        function = calculator.frame.program.model.functions[node.function]
        arguments = {name: Value(np.array([number])) for name, number in zip(function.parameters, numbers, strict=True)}
        data = evaluate(function.body, Scope(calculator.frame, "", None, arguments)).data
        return float(data[0]) if isinstance(data, np.ndarray) else None
    if isinstance(node, tree.Call) and not is_list_function(node.function, len(parts)):
        return float(FUNCTIONS[node.function].numeric(*numbers))
    if isinstance(node, tree.Binary | tree.Negative):
        return float(OPERATORS[node.operator](*numbers) if isinstance(node, tree.Binary) else -numbers[0])
    return None
