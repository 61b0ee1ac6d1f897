"""What a report says of each row beyond the added columns: which checks stand out, and what the rows rest on."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from normcalc.cases.case import Case, Understood
from normcalc.evaluation.checks import BROKEN, UNASSESSED
from normcalc.evaluation.formulas import evaluate
from normcalc.evaluation.rows.frames import rows_of
from normcalc.evaluation.run import Outcome, Run, evaluate_targets
from normcalc.evaluation.state.frame import Frame, Shared
from normcalc.evaluation.state.scope import Scope
from normcalc.evaluation.values import ALL, Array, Mask, Rows, Split, at_row, faulty, taken, truth
from normcalc.packs.model import Item, Note
from normcalc.record.provenance import Ground, trace
from normcalc.record.record import applying_remarks
from normcalc.record.steps import reason_for
from normcalc.studies.limits.check_grid import Cases, Outcomes
from normcalc.studies.limits.row_limits import RowLimits
from normcalc.text.words import Words


@dataclass
class RowDetail:
    """Checks go by their names, and each that is `unassessed` has its reason.

    With a limit: `verdict_at_limit`; `is_partial` as in `RowLimits`; and `stated`, the row's own value of the varied
    input in SI, if it has one.
    """

    failing: dict[str, None] = field(default_factory=dict)
    warnings: dict[str, None] = field(default_factory=dict)
    unassessed: dict[str, Words] = field(default_factory=dict)
    not_checked: dict[Words, None] = field(default_factory=dict)
    notes: dict[Words, None] = field(default_factory=dict)
    verdict_at_limit: int = UNASSESSED
    is_partial: bool = False
    stated: float | None = None


@dataclass
class Details:
    rows: list[RowDetail]
    grounds: dict[str, Ground] = field(default_factory=dict)
    translations: dict[str, Words] = field(default_factory=dict)  # of the results that are words

    def note(self, outcome: Outcome, rows: Rows) -> None:
        """`rows` are the places in the block of the outcome's rows."""
        frame, details = outcome.frame, [self.rows[row] for row in rows.tolist()]
        is_computed = ~np.broadcast_to(outcome.refused, frame.size)
        if not is_computed.any():
            return
        self.translations |= frame.shared.translations
        for check in outcome.checks:
            state = outcome.state(check)
            for row in np.flatnonzero(is_computed & (state == BROKEN)).tolist():
                (details[row].failing if check.severity == "fail" else details[row].warnings)[check.name] = None
            if check.severity == "fail":
                for row in np.flatnonzero(is_computed & (state == UNASSESSED)).tolist():
                    details[row].unassessed[check.name] = _reason(frame, check, row)
        for title, applies in not_checked_in(outcome):
            for row in np.flatnonzero(is_computed & applies).tolist():
                details[row].not_checked[title] = None
        for alike in _alike_rows(frame, is_computed):
            notes = self._traced(outcome, alike)
            for row in alike.tolist():
                details[row].notes |= notes

    def note_limits(self, at_limit: Outcomes, found: RowLimits, rows: Rows) -> None:
        for row, is_partial in zip(rows.tolist(), found.is_partial.tolist(), strict=True):
            self.rows[row].is_partial = is_partial
        for some, outcome in at_limit:
            own = rows[some]
            for row, verdict in zip(own.tolist(), np.broadcast_to(outcome.verdict(), len(own)).tolist(), strict=True):
                self.rows[row].verdict_at_limit = verdict

    def note_stated(self, cases: Cases, key: str, rows: Rows) -> None:
        for some, outcome in cases.outcomes({}, [key]):
            own = rows[some]
            amounts = np.broadcast_to(outcome.frame.value(key).data, len(own))
            for row, amount in zip(own.tolist(), amounts.tolist(), strict=True):
                self.rows[row].stated = amount

    def add_grounds(self, grounds: dict[str, Ground]) -> None:
        for name, ground in grounds.items():
            self.grounds.setdefault(name, Ground(ground.evidence)).names |= ground.names

    def _traced(self, outcome: Outcome, rows: Rows) -> dict[Words, None]:
        """Take in the weak evidence of rows that are alike, and give the pack's notes that apply to them."""
        whole = outcome.frame
        given = {key: taken(value, rows) for key, value in whole.given.items()}
        frame = Frame(whole.program, Shared(whole.shared.labels), len(rows), given, {})
        run = Run(Case(), Understood({}, {}, {}), None, evaluate_targets(frame, outcome.targets))
        provenance = trace(run)
        self.add_grounds(provenance.grounds)
        notes = applying_remarks(whole.program.model.notes, provenance, run)
        return dict.fromkeys(note.text for note in notes.values())


def not_checked_remarks(titles: Collection[Words]) -> list[str]:
    return [f"Not checked: {'; '.join(str(title).rstrip('.') for title in titles)}."] if titles else []


def not_checked_in(outcome: Outcome) -> Iterator[tuple[Words, Mask]]:
    """What the pack says that it does not check, each with its rows, if it has any."""
    is_computed = ~outcome.refused
    for note in outcome.frame.program.model.not_checked if is_computed.any() else ():
        if (applies := is_computed & _may_apply(note, outcome.frame)).any():
            yield note.text, applies


def _may_apply(note: Note, frame: Frame) -> Mask:
    """What cannot be ruled out applies."""
    if note.when is None:
        return ALL
    test = note.when

    def may_hold(inner: Frame) -> Mask:
        value = evaluate(test, Scope(inner, "condition"))
        return truth(value) | faulty(value.faults)

    try:
        with np.errstate(all="ignore"):
            if note.family:
                return np.asarray(rows_of(frame, note.family).matrix(may_hold).any(axis=0))
            return may_hold(frame)
    except Split:
        return ALL


def _alike_rows(frame: Frame, is_computed: Mask) -> list[Rows]:
    """Rows in which the same values are absent or weak and the same notes apply, so that one trace serves them all."""
    marks: list[Array] = [_may_apply(note, frame) for note in frame.program.model.notes.values()]
    for value in frame.values.values():
        marks += [faulty(value.faults), np.atleast_1d(value.weakness)]
    varying = {id(mark): mark for mark in marks if len(mark) > 1}.values()
    signatures = np.ascontiguousarray(np.array([is_computed, *varying], np.int8).T)
    kinds = np.unique(signatures.view(f"V{signatures.shape[1]}"), return_inverse=True)[1].ravel()
    return [np.flatnonzero(kinds == kind) for kind in dict.fromkeys(kinds[is_computed].tolist())]


def _reason(frame: Frame, check: Item, row: int) -> Words:
    value = frame.value(check.key)
    own = {key: fault for key, fault in value.faults.items() if at_row(fault.rows, row)}
    return reason_for(replace(value, faults=own), row)
