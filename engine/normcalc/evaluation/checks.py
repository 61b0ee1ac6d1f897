"""The state and the utilisation of a check, in any frame."""

from __future__ import annotations

import numpy as np

from normcalc.evaluation.formulas import evaluate
from normcalc.evaluation.rows.frames import rows_of
from normcalc.evaluation.state.frame import Frame
from normcalc.evaluation.state.program import Program
from normcalc.evaluation.state.scope import Scope
from normcalc.evaluation.values import ABSENT, NAN, SKIPPED, Array, Mask, Value, faulty, merged, truth
from normcalc.expressions import tree
from normcalc.packs.model import Item
from normcalc.packs.proving.inference import Inference

PASSED, LEFT_OUT, UNASSESSED, BROKEN = range(4)
VERDICTS = {PASSED: "pass", UNASSESSED: "not_assessed", BROKEN: "fail"}


def state_of(value: Value) -> Array:
    state = np.where(truth(value), np.int8(PASSED), np.int8(BROKEN))
    if value.faults:
        state = np.where(faulty(value.faults, ABSENT), np.int8(UNASSESSED), state)
        state = np.where(faulty(value.faults, SKIPPED), np.int8(LEFT_OUT), state)
    return state


def is_broken(value: Value) -> Mask:
    return ~(truth(value) | faulty(value.faults, ABSENT, SKIPPED))


def is_unassessed(value: Value) -> Mask:
    return faulty(value.faults, ABSENT) & ~faulty(value.faults, SKIPPED)


def state_word(state: int, check: Item) -> str:
    if state == LEFT_OUT:
        return "left_out"
    return "warn" if state == BROKEN and check.severity == "warn" else VERDICTS[state]


def row_states(frame: Frame, check: Item) -> Array:
    """Of a check with `each`: a line for each of its rows, and a column for each case."""
    return rows_of(frame, check.family).matrix(lambda row: state_of(row.value(check.key + tree.THIS_ROW)))


def row_utilisations(frame: Frame, check: Item) -> Array:
    one_row = frame.program.model.items[check.key + tree.THIS_ROW]
    return rows_of(frame, check.family).matrix(lambda row: utilisation(row, one_row))


def utilisation(frame: Frame, check: Item) -> Array:
    """Demand over capacity; NaN where the check has no such ratio."""
    formula = check.rules[0].formula
    faults, scope = frame.value(check.key).faults, Scope(frame, check.name)
    if faulty(faults).all() or not (check.utilisation or _is_ratio(check, frame.program)):
        return NAN
    with np.errstate(all="ignore"):
        if check.each:
            ratio = _greatest(frame, check)
        elif check.utilisation:
            stated = evaluate(check.utilisation, scope)
            ratio, faults = stated.data, merged(faults, stated.faults)
        else:
            assert isinstance(formula, tree.Compare)
            sides = [evaluate(side, scope).data for side in formula.operands]
            demand, capacity = sides if "<" in formula.operators[0] else sides[::-1]
            ratio = demand / capacity
            if (is_void := (capacity <= 0) | ((demand <= 0) & (">" in formula.operators[0]))).any():
                ratio = np.where(is_void, np.nan, ratio)
    return np.where(faulty(faults), np.nan, ratio) if faults else ratio


def _greatest(frame: Frame, check: Item) -> Array:
    """Where a row is broken, only such rows count: a sound row's ratio must not stand beside a failure."""
    used, breaks = row_utilisations(frame, check), row_states(frame, check) == BROKEN
    counts = breaks | ~breaks.any(axis=0)
    greatest: Array = np.fmax.reduce(np.where(counts, used, np.nan), axis=0)
    return greatest


def _is_ratio(check: Item, program: Program) -> bool:
    if check not in program.memo:
        formula = check.rules[0].formula
        is_bound = isinstance(formula, tree.Compare) and formula.operators in (("<",), ("<=",), (">",), (">=",))
        program.memo[check] = (
            is_bound and not Inference(program.model).kind(next(tree.children(formula))).is_temperature
        )
    return bool(program.memo[check])
