"""Whether a note or a figure applies to a case."""

from __future__ import annotations

import numpy as np

from normcalc.evaluation.formulas import evaluate
from normcalc.evaluation.rows.frames import rows_of
from normcalc.evaluation.state.frame import Frame
from normcalc.evaluation.state.scope import Scope
from normcalc.evaluation.values import faulty, truth
from normcalc.expressions import tree
from normcalc.packs.model import Note


def applies(note: Note, frame: Frame, in_doubt: bool = False) -> bool:
    if not note.family or note.when is None:
        return holds(note.when, frame, in_doubt)
    test, rows = note.when, rows_of(frame, note.family)
    with np.errstate(all="ignore"):
        values = rows.over(lambda row: evaluate(test, Scope(row, "condition")))
    return any(np.where(faulty(value.faults), in_doubt, truth(value)).any() for value in values)


def holds(test: tree.Node | None, frame: Frame, in_doubt: bool = False) -> bool:
    """A condition of a note or figure. `in_doubt` is the answer if it has no value."""
    if test is None:
        return True
    with np.errstate(all="ignore"):
        value = evaluate(test, Scope(frame, "condition"))
    return in_doubt if value.faults else bool(value.data[0])
