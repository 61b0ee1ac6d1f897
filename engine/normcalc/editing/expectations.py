"""Running an example, and comparing the run with what it expects."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from normcalc.cases.case import find_name
from normcalc.cases.typed_values import Reading, read_value
from normcalc.editing.examples import DEFAULT_TOLERANCE, Example, Expectation
from normcalc.evaluation.checks import VERDICTS, row_states, state_word
from normcalc.evaluation.conversion import to_plain
from normcalc.evaluation.run import Run, run_case
from normcalc.evaluation.state.program import Program
from normcalc.packs.model import Item, Model, check_key
from normcalc.record.explaining import value_text
from normcalc.record.steps import plain_value
from normcalc.text.errors import Error, located
from normcalc.units.kinds import Kind
from normcalc.units.unit import read_unit

_CHECK_WORDS = ("pass", "fail", "warn", "not_assessed", "left_out")
_LAST_DIGITS = 1e-14


def try_example(program: Program, example: Example) -> tuple[list[Error], Run | None]:
    """What is not as expected, and the run that shows it."""
    failures: list[Error] = []
    refusals = [each for each in example.expectations if str(each.expected).startswith("refused")]
    others = [each for each in example.expectations if each not in refusals]
    for expectation in refusals:
        failures += _unrefused(program, example, expectation)
    if not others:
        return failures, None
    try:
        keys = [_key(program.model, each) for each in others]
        run = run_case(program, example.case, keys if "" not in keys else [*program.model.targets, *filter(None, keys)])
        failures += [failure for each, key in zip(others, keys, strict=True) for failure in _unmet(run, each, key)]
    except Error as error:
        return [*failures, Error(f"{example.title}: {error.message}", others[0].place, error.hint)], None
    for failure in failures:
        failure.message = f"{example.title}: {failure.message}"
    return failures, run


def _key(model: Model, expectation: Expectation) -> str:
    """Empty for the overall verdict."""
    if expectation.name == "verdict" and "verdict" not in model.items:
        return ""
    name = expectation.name.partition("[")[0]
    if expectation.expected in _CHECK_WORDS and check_key(name) in model.items:
        return check_key(name)
    return find_name(model, name, with_checks=True)


def _unrefused(program: Program, example: Example, expectation: Expectation) -> list[Error]:
    """A slip in the example itself, such as a missing input, is not the refusal that it expects."""
    words = expectation.expected.removeprefix("refused").strip(": ")
    try:
        with located(expectation.place):
            key = _key(program.model, expectation)
            for name in example.case.inputs if not words else ():
                find_name(program.model, name)
    except Error as error:
        return [error]
    try:
        run_case(program, example.case, [key] if key else None)
    except Error as error:
        is_only_incomplete = all(part.missing for part in error.each())
        if words in str(error) and (words or not is_only_incomplete):
            return []
        return [Error(f"`{expectation.name}` is refused, but for another cause: {error.message}", expectation.place)]
    return [Error(f"`{expectation.name}` should be refused, but it has a value", expectation.place)]


def _unmet(run: Run, expectation: Expectation, key: str) -> Iterator[Error]:
    positions = [int(position) for position in re.findall(r"\[(-?[0-9]{1,6})\]", expectation.name)]
    if not key or run.model.items[key].is_check:
        shown = _outcome(run, key, positions)
        is_met = shown == expectation.expected
    else:
        shown, is_met = _compared_value(run, expectation, key, positions)
    if not shown and not is_met:
        yield Error(f"there is no `{expectation.name}`", expectation.place)
    elif not is_met:
        hint = ""
        if shown.lstrip("-")[:1].isdigit() and expectation.relative == DEFAULT_TOLERANCE:
            hint = f"If the expected value is rounded, state its `tolerance`; it is {DEFAULT_TOLERANCE:g} by default."
        message = f"`{expectation.name}` is {shown}, not {expectation.expected} {expectation.unit}"
        yield Error(message.strip(), expectation.place, hint)


def _outcome(run: Run, key: str, positions: list[int]) -> str:
    """Of the whole run, a check or one of its rows. Empty if there is no such row."""
    if not key:
        return VERDICTS[int(run.outcome.verdict()[0])]
    check = run.model.items[key]
    if not positions:
        return state_word(int(run.outcome.state(check)[0]), check)
    states = row_states(run.frame, check)[:, 0].tolist() if check.each else []
    return state_word(states[positions[0]], check) if -len(states) <= positions[0] < len(states) else ""


def _compared_value(run: Run, expectation: Expectation, key: str, positions: list[int]) -> tuple[str, bool]:
    """The value as text, and whether it is the expected one. The text is empty if there is no such item."""
    item, kind, value = run.model.items[key], run.model.kinds[key], run.frame.value(key)
    for position in positions:
        if not isinstance(value.data, tuple) or not -len(value.data) <= position < len(value.data):
            return "", False
        value, kind = value.data[position], kind.item
    entry = {"value": plain_value(run.frame, item, value), "unit": item.unit.text, "reason": "no value"}
    actual = to_plain(value, kind, run.frame.shared.labels, float)
    return value_text(entry, 8) or "empty", _meets(actual, expectation.expected, item, kind, expectation)


def _meets(actual: Any, wanted: Any, item: Item, kind: Kind, expectation: Expectation) -> bool:
    """`actual` is in SI, and `wanted` as it was typed."""
    if actual is None or wanted == "absent":
        return actual is None and wanted == "absent"
    if kind.rank and isinstance(wanted, list):
        pairs = zip(actual, wanted, strict=False)
        return len(actual) == len(wanted) and all(_meets(one, due, item, kind.item, expectation) for one, due in pairs)
    unit = read_unit(expectation.unit) if expectation.unit else item.unit
    relative, absolute = max(expectation.relative, _LAST_DIGITS), unit.difference.to_si(expectation.absolute)
    return _is_close(actual, read_value(item, kind, wanted, Reading(unit)), relative, absolute)


def _is_close(actual: Any, wanted: Any, relative: float, absolute: float) -> bool:
    if isinstance(wanted, list):
        pairs = zip(actual, wanted, strict=False)
        return len(actual) == len(wanted) and all(_is_close(one, other, relative, absolute) for one, other in pairs)
    if not isinstance(wanted, float) or actual is None or actual == wanted:
        return bool(actual == wanted)
    return bool(abs(actual - wanted) <= max(relative * abs(wanted), absolute))
