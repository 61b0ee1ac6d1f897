"""The row for which an entry with `each` is worked, and the candidates that a pick has tried."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from normcalc.evaluation.checks import BROKEN, LEFT_OUT, UNASSESSED, row_states, row_utilisations, state_of, utilisation
from normcalc.evaluation.rows.frames import rows_of
from normcalc.evaluation.state.frame import Frame
from normcalc.evaluation.state.traces import Step
from normcalc.evaluation.values import Array
from normcalc.expressions import tree
from normcalc.packs.model import Item

# Rows this close are a tie, and the first is taken, so that every processor works the same one.
_TIE = 1e-6


@dataclass(frozen=True)
class WorkedRow:
    """In `frame` the entry is the single value `item`."""

    number: int  # from 0
    frame: Frame
    item: Item


@dataclass(frozen=True)
class Candidate:
    frame: Frame  # what it was tried with is `frame.given`
    governing: Item
    state: int
    utilisation: float


def worked_row(frame: Frame, item: Item) -> WorkedRow | None:
    """A check's governing row. A quantity takes that of its family's checks, or the first in which it has a value."""
    rows = rows_of(frame, item.family)
    if not rows.count:
        return None
    key = item.key + tree.THIS_ROW
    with np.errstate(all="ignore"):
        number = _governing_row(frame, [item]) if item.is_check else _family_row(frame, item.family)
        if not item.is_check and rows.in_row(key, number).faults:
            number = next((row for row, value in enumerate(rows.values(key)) if not value.faults), number)
        rows.in_row(key, number)
        frame.shared.finish()
    return WorkedRow(number, rows.single(number), frame.program.model.items[key])


def candidates_of(step: Step) -> list[Candidate]:
    """Each `at(passes(...), ...)` that the step has computed, with the check that governs there."""
    candidates = []
    for node, frame, _ in step.scenarios:
        tests = [part for part in tree.walk(node.body) if isinstance(part, tree.Passes)]
        checks = [frame.program.model.items[check.name] for test in tests for check in test.checks]
        if checks and frame.size == 1:
            states = np.array([state_of(frame.value(check.key))[0] for check in checks])
            used = np.array([utilisation(frame.owner(check.key), check)[0] for check in checks])
            worst = _worst(states, used)
            candidates.append(Candidate(frame, checks[worst], int(states[worst]), float(used[worst])))
    return candidates


def _family_row(frame: Frame, family: str) -> int:
    if (WorkedRow, family) not in frame.memo:
        checks = [c for c in frame.program.model.with_role("check") if c.family == family and c.key in frame.values]
        checks = [check for check in checks if check.severity == "fail"] or checks
        rows = rows_of(frame, family)
        # The second row of a recurrence shows how it goes on.
        frame.memo[WorkedRow, family] = (
            _governing_row(frame, checks) if checks else int(rows.is_recurrent and rows.count > 1)
        )
    number: int = frame.memo[WorkedRow, family]
    return number


def _governing_row(frame: Frame, checks: list[Item]) -> int:
    states = np.hstack([row_states(frame, check) for check in checks])
    used = np.hstack([row_utilisations(frame, check) for check in checks])
    return _worst(states.ravel(), used.ravel()) // len(checks)


def _worst(states: Array, used: Array) -> int:
    """Broken goes before not assessed, that before passed, and left out last; then the most used."""
    rank = np.select([states == BROKEN, states == UNASSESSED, states == LEFT_OUT], [3, 2, 0], 1)
    used = np.where(rank == rank.max(), np.nan_to_num(used, nan=-1e300, posinf=1e300, neginf=-1e300), -np.inf)
    return int(np.argmax(used >= used.max() - _TIE * abs(used.max())))
