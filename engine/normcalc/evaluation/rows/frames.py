"""The frames in which the entries with one `each` are computed, as single values like any other."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TypeVar

import numpy as np

from normcalc.evaluation.rows.stacking import unstacked
from normcalc.evaluation.state.frame import Frame
from normcalc.evaluation.state.program import POSITION
from normcalc.evaluation.state.traces import Step
from normcalc.evaluation.values import NAN, Array, Faults, Split, Value, at_row, faulty, merged, resting_on, returned
from normcalc.packs.model import Item, Model

# From this many rows on, one case takes them all at once, as a batch takes its cases.
LEAST_TOGETHER = 24

Read = TypeVar("Read")


@dataclass(eq=False)
class RowFrames:
    """Each row has a frame over all the cases of `outer`. `whole` has the faults that leave a case with no rows."""

    outer: Frame
    family: str
    count: int
    whole: Value
    is_recurrent: bool
    together: Frame | None = None
    _single: dict[int, Frame] = field(default_factory=dict)
    _reached: dict[str, int] = field(default_factory=dict)

    @property
    def is_lacking(self) -> bool:
        return bool(faulty(self.whole.faults).all())

    def single(self, row: int) -> Frame:
        if row not in self._single:
            self._single[row] = self.new_frame(np.array([float(row)]))
        return self._single[row]

    def new_frame(self, positions: Array) -> Frame:
        outer, rows = self.outer, np.zeros(len(positions), np.intp) if len(positions) > 1 else None
        size = outer.size * len(positions)
        steps = None if outer.steps is None else dict[str, Step]()
        given = {POSITION: Value(positions)}
        frame = Frame(outer.program, outer.shared, size, given, steps, outer, rows, outer.program.row_keys, self.family)
        frame.values |= given
        return frame

    def in_row(self, key: str, row: int) -> Value:
        """A recurrence is computed from the first row on, so that its length is not limited by Python's stack."""
        while self.is_recurrent and (earlier := self._reached.get(key, 0)) < row:
            self.single(earlier).value(key)
            self._reached[key] = max(earlier + 1, self._reached.get(key, 0))
        return self.single(row).value(key)

    def over(self, read: Callable[[Frame], Read]) -> list[Read]:
        """Of the one frame that has all rows, or of each row's."""
        if self.together:
            try:
                return [read(self.together)]
            except Split:
                self.together = None
        return [read(self.single(row)) for row in range(self.count)]

    def values(self, key: str) -> list[Value]:
        values = self.over(lambda frame: frame.value(key))
        return unstacked(values[0], self.count) if self.together else values

    def matrix(self, read: Callable[[Frame], Array]) -> Array:
        """A line for each row, and a column for each case or one for all."""
        arrays = self.over(read)
        if self.together:
            return np.broadcast_to(arrays[0], self.count)[:, None]
        return np.stack(np.broadcast_arrays(*arrays)) if arrays else np.empty((0, 1))

    def faults(self, key: str) -> Faults:
        """For each case, those of its first row that has them."""
        faults: Faults = {}
        for value in self.over(lambda frame: frame.value(key)):
            faults = merged(faults, value.faults)
        if self.together:
            return {key: returned(fault, np.zeros(self.count, np.intp), 1) for key, fault in faults.items()}
        return faults

    def name(self, row: int, case: int = 0) -> str:
        """What the first text column says in this row, if there is one."""
        model = self.outer.program.model
        for column in columns_of(model, self.family):
            if model.kinds[column.key].family == "choice" and model.kinds[column.key].rank == 1:
                cells = self.outer.value(column.key).data
                if isinstance(cells, tuple) and len(cells) == self.count:
                    return self.outer.shared.labels.get(float(at_row(cells[row].data, case)), "")
        return ""


def rows_of(frame: Frame, family: str) -> RowFrames:
    if (RowFrames, family) not in frame.memo:
        model = frame.program.model
        count, whole = _extent(frame, family)
        is_recurrent = any(model.items[key].family == family for key in model.recurrent)
        rows = frame.memo[RowFrames, family] = RowFrames(frame, family, count, whole, is_recurrent)
        if frame.size == 1 and count >= LEAST_TOGETHER and not is_recurrent:
            rows.together = rows.new_frame(np.arange(float(count)))
    found: RowFrames = frame.memo[RowFrames, family]
    return found


def rows_around(frame: Frame) -> RowFrames:
    """The rows of which this frame, or one that it comes from, holds one or all."""
    while POSITION not in frame.given and frame.parent:
        frame = frame.parent
    assert frame.parent is not None
    return rows_of(frame.parent, frame.family)


def columns_of(model: Model, family: str) -> list[Item]:
    """A plain list is its own column."""
    whole = model.items.get(family)
    if whole and not whole.columns:
        return [whole]
    names = whole.columns if whole else model.tables[family].table.columns
    return [model.items[f"{family}.{name}"] for name in names if f"{family}.{name}" in model.items]


def _extent(frame: Frame, family: str) -> tuple[int, Value]:
    model = frame.program.model
    if family not in model.items:
        return len(model.tables[family].table.rows), Value(NAN)
    value = frame.value(family)
    parts = value.data.values() if isinstance(value.data, dict) else [value]
    count = next((len(part.data) for part in parts if isinstance(part.data, tuple)), 0)
    whole = resting_on(NAN, [value])
    return 0 if faulty(whole.faults).all() else count, whole
