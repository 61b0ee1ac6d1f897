"""Doing recorded operations again: for values of the varied input, or for stretches of it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from normcalc.evaluation.tapes.bounds import Bounds, enclosure
from normcalc.evaluation.tapes.varying import Operation, Recording
from normcalc.evaluation.values import Array, Rows

# So many numbers at a time stay in the processor's cache from one operation to the next.
_AT_ONCE = 16_384
_INPUT = 0


class _Instruction(NamedTuple):
    """Values go by numbered places. The `spent` ones are not read again."""

    function: Callable[..., Any]
    operands: tuple[int, ...]
    result: int
    spent: set[int]


@dataclass(frozen=True)
class Tape:
    """Only the operations that its outputs need. The fixed arrays go by their places: `common` ones serve all rows."""

    instructions: tuple[_Instruction, ...]
    common: dict[int, Array]
    by_row: dict[int, Array]
    nonnegative: frozenset[int]
    outputs: tuple[int, ...]

    def for_rows(self, rows: Rows) -> Tape:
        """The rows may repeat."""
        return replace(self, by_row={place: array.take(rows, mode="clip") for place, array in self.by_row.items()})

    def at(self, points: Array, rows: Rows | None = None) -> list[Array]:
        """The last axis of `points` goes along `rows`, which may repeat; without them, along all rows."""
        lines = np.atleast_2d(points)
        found: list[Array] = []
        for columns in _slices(lines.shape[1], _AT_ONCE):
            own = columns if rows is None else rows[columns]
            fixed = self.common | {place: array[own] for place, array in self.by_row.items()}
            for some in _slices(len(lines), _AT_ONCE // max(1, len(lines[0, columns]))):
                outputs = self._played({**fixed, _INPUT: lines[some, columns]})
                found = found or [np.empty(lines.shape, output.dtype) for output in outputs]
                for whole, output in zip(found, outputs, strict=True):
                    whole[some, columns] = output
        return [whole.reshape(points.shape) for whole in found]

    def over(self, rows: Rows, low: Array, high: Array) -> list[Bounds]:
        """For each of `rows`, while the input stays from `low` to `high`."""
        found: list[Array] = []
        for some in _slices(len(rows), _AT_ONCE):
            fixed = self.common | self.for_rows(rows[some]).by_row
            ends = {place: (array, array) for place, array in fixed.items()}
            ends[_INPUT] = (low[some], high[some])
            outputs = self._enclosed({place: Bounds(*own, place in self.nonnegative) for place, own in ends.items()})
            found = found or [np.empty((2, len(rows)), output.low.dtype) for output in outputs]
            for whole, output in zip(found, outputs, strict=True):
                whole[0, some], whole[1, some] = output.low, output.high
        return [Bounds(*whole) for whole in found]

    @np.errstate(all="ignore")
    def _played(self, values: dict[int, Array]) -> list[Array]:
        for function, operands, result, spent in self.instructions:
            values[result] = function(*[values[place] for place in operands])
            for place in spent:
                del values[place]
        return [values[place] for place in self.outputs]

    @np.errstate(all="ignore")
    def _enclosed(self, values: dict[int, Bounds]) -> list[Bounds]:
        for function, operands, result, spent in self.instructions:
            ends = enclosure(function, *[values[place] for place in operands])
            values[result] = Bounds(*ends, result in self.nonnegative)
            for place in spent:
                del values[place]
        return [values[place] for place in self.outputs]


def tape_of(recording: Recording, outputs: Sequence[Operation]) -> Tape:
    varied, *others = recording.operations.values()
    last_readers: dict[Operation, Operation | None] = dict.fromkeys(outputs)
    for operation in reversed(others):
        for operand in operation.operands if operation in last_readers else ():
            last_readers.setdefault(operand, operation)
    needed = [varied, *(operation for operation in others if operation in last_readers)]
    places = {operation: place for place, operation in enumerate(needed)}
    instructions = tuple(
        _Instruction(
            operation.function,
            tuple(places[operand] for operand in operation.operands),
            places[operation],
            {places[operand] for operand in operation.operands if last_readers[operand] is operation},
        )
        for operation in needed
        if operation.function
    )
    fixed = {places[operation]: operation.fixed for operation in needed if operation.fixed is not None}
    return Tape(
        instructions,
        common={place: array for place, array in fixed.items() if not array.ndim},
        by_row={place: array for place, array in fixed.items() if array.ndim},
        nonnegative=frozenset(places[operation] for operation in needed if operation.is_nonnegative),
        outputs=tuple(places[output] for output in outputs),
    )


def _slices(size: int, width: int) -> list[slice]:
    """At least one, so that even no rows give outputs of the right types."""
    return [slice(start, start + width) for start in range(0, max(size, 1), width)]
