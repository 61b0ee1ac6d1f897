"""Running a pack over rows, and the verdicts that come of it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

import numpy as np

from normcalc.cases.case import Case, Understood, find_name, understand
from normcalc.evaluation.checks import BROKEN, LEFT_OUT, PASSED, UNASSESSED, state_of, utilisation
from normcalc.evaluation.conversion import to_value
from normcalc.evaluation.items import compute
from normcalc.evaluation.refusals import refusal
from normcalc.evaluation.state.frame import Frame, Shared
from normcalc.evaluation.state.program import Program
from normcalc.evaluation.values import (
    ALL,
    ERROR,
    NAN,
    Array,
    Fault,
    Faults,
    Mask,
    Rows,
    Split,
    Value,
    faulty,
    merged,
    taken,
)
from normcalc.packs.model import Item, Model
from normcalc.text.collector import collector_paused
from normcalc.text.errors import Error
from normcalc.text.words import Words

Done = TypeVar("Done")


def prepare(model: Model) -> Program:
    return Program(model, compute)


def targets_of(model: Model, only: Iterable[str] | None) -> tuple[str, ...]:
    if only is None:
        return model.targets
    names = only.split(",") if isinstance(only, str) else only
    return tuple(dict.fromkeys(find_name(model, name.strip(), with_checks=True) for name in names))


@dataclass(eq=False)
class Outcome:
    """The targets over the rows of one frame."""

    frame: Frame
    targets: Sequence[str]
    faults: Faults
    needed: frozenset[str]

    @cached_property
    def checks(self) -> list[Item]:
        items = self.frame.program.model.items
        return [items[key] for key in self.targets if items[key].role == "check"]

    @cached_property
    def refused(self) -> Mask:
        return faulty(self.faults)

    def state(self, check: Item) -> Array:
        return state_of(self.frame.value(check.key))

    def verdict(self) -> Array:
        """A pass needs every deciding check of the pack, so a run of some results alone cannot have one."""
        deciding = [check for check in self.frame.program.model.with_role("check") if check.severity == "fail"]
        worst, has_passed = np.zeros(1, np.int8), np.zeros(1, bool)
        for check in deciding:
            state = self.state(check) if check in self.checks else np.array([UNASSESSED], np.int8)
            worst, has_passed = np.maximum(worst, state), has_passed | (state == PASSED)
        return np.where(worst > LEFT_OUT, worst, np.where(has_passed, np.int8(PASSED), np.int8(UNASSESSED)))

    def utilisation(self, check: Item) -> Array:
        return utilisation(self.frame, check)

    def governing(self) -> tuple[Array, Array]:
        """The position in `checks` of the deciding check that is broken or used most, or -1; and its utilisation."""
        position, highest, shown = np.full(1, -1, np.int16), np.full(1, -np.inf), NAN
        for number, check in enumerate(self.checks):
            if check.severity == "fail":
                used, is_broken = self.utilisation(check), self.state(check) == BROKEN
                rank = np.where(is_broken, np.fmax(used, 1) + 1e6, used) if is_broken.any() else used
                if (leads := rank > highest).any():
                    position = np.where(leads, np.int16(number), position)
                    highest, shown = np.fmax(rank, highest), np.where(leads, used, shown)
        return position, shown


def evaluate_targets(frame: Frame, targets: Sequence[str]) -> Outcome:
    faults: Faults = {}
    try:
        with np.errstate(all="ignore"):
            for key in targets:
                faults = merged(
                    faults, {name: fault for name, fault in frame.value(key).faults.items() if fault.refuses}
                )
            needed = frozenset(frame.values)
            # Rows may have to be taken apart for a utilisation too, and that can only happen here.
            for item in map(frame.program.model.items.__getitem__, targets if frame.size > 1 else ()):
                if item.utilisation and not faulty(frame.value(item.key).faults).all():
                    utilisation(frame, item)
            # A given value must be valid even where nothing asks for it.
            for key in frame.given:
                if key not in frame.values or frame.values[key].faults:
                    faults = merged({name: f for name, f in frame.value(key).faults.items() if f.kind == ERROR}, faults)
            frame.shared.finish()
    except RecursionError:
        raise Error("roots, integrals and `at` are nested too deeply") from None
    return Outcome(frame, targets, faults, needed)


def evaluate_rows(
    program: Program, given: Mapping[str, Value], labels: dict[float, str], size: int, targets: Sequence[str]
) -> Iterator[tuple[Rows | None, Outcome]]:
    """The outcome for each set of rows that can be evaluated together; None stands for all rows."""

    def outcome_of(rows: Rows | None) -> Outcome:
        values = {key: taken(value, rows) for key, value in given.items()}
        frame = Frame(program, Shared(labels), size if rows is None else len(rows), values)
        try:
            return evaluate_targets(frame, targets)
        except Error as error:
            return _refused_whole(frame, targets, error)

    return in_groups(size, outcome_of)


def in_groups(size: int, work: Callable[[Rows | None], Done]) -> Iterator[tuple[Rows | None, Done]]:
    """Try all rows together, and take them apart as often as `work` asks for it."""
    pending: list[Rows | None] = [None]
    while pending:
        rows = pending.pop()
        try:
            done = work(rows)
        except Split as split:
            numbers = np.arange(size) if rows is None else rows
            order = np.argsort(split.keys, kind="stable")
            cuts = np.flatnonzero(split.keys[order][1:] != split.keys[order][:-1]) + 1
            pending += np.split(numbers[order], cuts)[::-1]
        else:
            yield rows, done


def _refused_whole(frame: Frame, targets: Sequence[str], error: Error) -> Outcome:
    """These rows pass a limit of the engine, which must not stop the others."""
    faults: Faults = {ERROR: Fault(ERROR, frame.program.model.id, ALL, lambda row: Words(error.message))}
    frame.values = dict.fromkeys(frame.program.model.items, Value(NAN, faults))
    return Outcome(frame, targets, faults, frozenset(frame.given))


@dataclass(frozen=True, eq=False)
class Run:
    """One case, computed, with the trace of every step."""

    case: Case
    understood: Understood
    only: tuple[str, ...] | None
    outcome: Outcome

    @property
    def frame(self) -> Frame:
        return self.outcome.frame

    @property
    def model(self) -> Model:
        return self.frame.program.model


def given_values(program: Program, understood: Understood) -> tuple[dict[str, Value], dict[float, str]]:
    labels = dict(program.labels)
    return {key: to_value(plain, key, labels) for key, plain in understood.values.items()}, labels


@collector_paused()
def run_case(program: Program, case: Case, only: Iterable[str] | None = None) -> Run:
    model = program.model
    targets, understood = targets_of(model, only), understand(model, case)
    given, labels = given_values(program, understood)
    outcome = evaluate_targets(Frame(program, Shared(labels), 1, given, {}), targets)
    if outcome.faults:
        raise refusal(model, outcome.faults.values(), 0, case.places)
    return Run(case, understood, None if only is None else tuple(model.items[key].name for key in targets), outcome)
