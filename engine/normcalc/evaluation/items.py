"""The value of one input, quantity or check: given, by default, or by the first rule that applies."""

from __future__ import annotations

from dataclasses import replace

from normcalc.evaluation.conversion import absent, to_value
from normcalc.evaluation.formulas import evaluate, scaled
from normcalc.evaluation.refusals import PackFault
from normcalc.evaluation.rows.frames import rows_of
from normcalc.evaluation.rows.gathering import gathered, length_fault
from normcalc.evaluation.rows.row_items import is_written_for_row, item_of, read_row, with_row_named
from normcalc.evaluation.state.frame import Frame
from normcalc.evaluation.state.program import POSITION
from normcalc.evaluation.state.scope import Scope
from normcalc.evaluation.state.traces import Step
from normcalc.evaluation.validity import validated, values_named
from normcalc.evaluation.values import (
    ABSENT,
    ALL,
    ERROR,
    MISSING,
    NAN,
    SKIPPED,
    Fault,
    Faults,
    Value,
    chosen,
    faulty,
    resting_on,
    weaker,
)
from normcalc.expressions.printing import to_text
from normcalc.expressions.tree import is_by_row, whole_name
from normcalc.packs.model import Condition, Item
from normcalc.packs.proving.slips import slips_in
from normcalc.text.errors import Error
from normcalc.text.first_release import refuse_since_first_release
from normcalc.text.words import Words


def compute(frame: Frame, item: Item) -> Value:
    step = None if frame.steps is None else Step()
    scope = Scope(frame, item.name, step)
    if item.each:
        value, origin = _over_rows(item, scope)
    elif is_by_row(item.name):
        value, origin = _in_one_row(item, scope)
    else:
        value, origin = _single(item, scope)
    if frame.steps is not None and step is not None:
        step.origin = origin
        frame.steps[item.key] = step
    return value


def _over_rows(item: Item, scope: Scope) -> tuple[Value, str]:
    frame = scope.frame
    given = frame.supplied(item.key)
    if given is None:
        return gathered(frame, item, scope.step), "computed"
    rows = rows_of(frame, item.family)
    given = resting_on(given.data, (given, length_fault(frame, item.name, rows, given)))
    if item.requires and not rows.is_lacking and not faulty(given.faults).all():
        return gathered(frame, item, scope.step), "given"
    return validated(replace(item, requires=()), given, scope), "given"


def _in_one_row(item: Item, scope: Scope) -> tuple[Value, str]:
    frame, name = scope.frame, whole_name(item.key)
    scope.count_step()
    if frame.supplied(item.key) is None and not is_written_for_row(frame, item):
        if scope.step is not None:
            scope.step.reads[name] = None
        return read_row(frame, item), "row"
    if frame.supplied(item.key) is None and (given := frame.supplied(name)) is not None:
        position = frame.value(POSITION).data.astype(int)
        value, origin = validated(item, item_of(given, name, position, frame), scope), "given"
    else:
        value, origin = _single(item, scope)
    return with_row_named(value, item, frame), origin


def _single(item: Item, scope: Scope) -> tuple[Value, str]:
    frame = scope.frame
    if (value := frame.supplied(item.key)) is not None:
        origin = "input" if item.role == "input" else "given"
    elif item.role == "input":
        value, origin = _omitted(item, frame), "omitted" if item.default is None else "default"
    else:
        value, origin = _computed(item, scope), "computed"
    if item.columns and item.role == "input" and isinstance(value.data, dict):
        # A table is only as valid as its columns, also when it goes to a procedure whole.
        columns = [(frame.program.model.items[f"{item.name}.{name}"], part) for name, part in value.data.items()]
        tested = [validated(replace(column, requires=()), part, Scope(frame, column.name)) for column, part in columns]
        value = resting_on(
            value.data, [value, *(Value(NAN, {k: f for k, f in t.faults.items() if f.refuses}) for t in tested)]
        )
    if origin == "computed" or item.requires:
        value = _with_slip(item, value, frame)
    return validated(item, value, scope), origin


def _with_slip(item: Item, value: Value, frame: Frame) -> Value:
    """A bare number beside degrees or per cent would give a wrong number, so the entry is refused."""
    program, key = frame.program, whole_name(item.key)
    if (slips_in, key) not in program.memo:
        program.memo[slips_in, key] = slips_in(program.model, program.model.items[key])
    try:
        for slip in program.memo[slips_in, key]:
            refuse_since_first_release(slip)
    except Error as error:
        return Value(value.data, {(key, PackFault): PackFault.of(error, whole_name(item.name))})
    return value


def _omitted(item: Item, frame: Frame) -> Value:
    if item.default is not None:
        return Value(to_value(item.default, item.name, frame.shared.labels).data, {}, item.evidence.weakness)
    if item.is_optional:
        return absent(item.name)
    return Value(NAN, {(MISSING, item.name): Fault(MISSING, item.name, ALL, lambda row: Words(item.name))})


def _computed(item: Item, scope: Scope) -> Value:
    if (condition := item.applies_if) is None:
        value = _by_rule(item, 0, scope)
    else:
        applies = evaluate(condition.test, scope)
        value = chosen(applies, lambda: _by_rule(item, 0, scope), lambda: _inapplicable(item, condition))
    if item.is_required and value.faults:
        faults: Faults = {
            (ERROR, key): _refusal(item, fault, scope) if fault.kind == ABSENT else fault
            for key, fault in value.faults.items()
        }
        return Value(value.data, faults, value.weakness)
    return value


def _refusal(item: Item, fault: Fault, scope: Scope) -> Fault:
    source = scope.frame.program.model.items.get(fault.subject)
    if source and source.role == "input":
        return replace(fault, kind=MISSING, instead="")
    return replace(fault, kind=ERROR, subject=item.name, place=lambda: None)


def _inapplicable(item: Item, condition: Condition) -> Value:
    text = to_text(condition.test)
    name = whole_name(item.name)
    reason = condition.message or Words(
        f"`{name}` applies only if `{text}`", f"`{name}` визначають, лише якщо `{text}`"
    )
    kind = SKIPPED if item.is_check else ABSENT
    return Value(NAN, {(kind, item.key): Fault(kind, item.name, ALL, lambda row: reason)})


def _by_rule(item: Item, number: int, scope: Scope) -> Value:
    if number == len(item.rules):
        conditions = [rule.when for rule in item.rules if rule.when]
        named = values_named(conditions, scope)
        return Value(
            NAN, scope.fault(conditions[-1], ALL, lambda row: f"no case applies to {scope.listed(named, row)}")
        )
    rule = item.rules[number]

    def applied() -> Value:
        if scope.step is not None:
            scope.step.rules.add(number)
        value = evaluate(rule.formula, scope)
        value = scaled(value, item.unit.to_si) if rule.is_empirical else value
        return Value(value.data, value.faults, weaker(value.weakness, rule.evidence.weakness))

    return (
        applied()
        if rule.when is None
        else chosen(evaluate(rule.when, scope), applied, lambda: _by_rule(item, number + 1, scope))
    )
