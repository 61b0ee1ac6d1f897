"""An array that stands for all the values of a stretch, and records what is done with it.

The evaluator takes it as it takes any array. It asks `any()` and `all()` only to skip work that no row needs, so the
answers "some row may" and "all rows surely" lead it through all that any value in the stretch would need. What it tries
beyond that, such as solving an equation, is `Untraceable`.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from typing import Any, NoReturn

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin

from normcalc.evaluation.tapes.bounds import Bounds, enclosure

# These bound the memory that a recording holds on to.
MOST_OPERATIONS, MOST_NUMBERS = 50_000, 30_000_000


class Untraceable(Exception):
    """The calculation needs the varied value itself."""


@dataclass(eq=False, slots=True)
class Operation:
    """`function` of `operands`; or a `fixed` array; or, with neither, the varied input."""

    function: Callable[..., Any] | None = None
    operands: tuple[Operation, ...] = ()
    fixed: Any = None
    is_nonnegative: bool = False


@dataclass(eq=False)
class Recording:
    """The operations on `size` rows, each once and after its operands."""

    size: int
    operations: dict[Hashable, Operation] = field(default_factory=dict)
    numbers: int = 0

    def input(self, low: float, high: float) -> Varying:
        operation = self.operations["input"] = Operation(is_nonnegative=low >= 0)
        return Varying(self, operation, np.array([low]), np.array([high]))

    def operation_of(self, operand: Any) -> Operation:
        if isinstance(operand, Varying):
            return operand.operation
        array = np.asarray(operand)
        if array.ndim > 1 or array.size not in (1, self.size):
            raise Untraceable
        key = (array.dtype, array.tobytes()) if array.size == 1 else id(array)
        if key not in self.operations:
            self.numbers += array.size
            fixed = array.reshape(()) if array.size == 1 else array
            self.operations[key] = Operation(fixed=fixed, is_nonnegative=array.min() >= 0)
        return self.operations[key]

    def bounds_of(self, operand: Any) -> Bounds:
        operation = self.operation_of(operand)
        ends = (operand.low, operand.high) if isinstance(operand, Varying) else (operation.fixed, operation.fixed)
        return Bounds(*ends, operation.is_nonnegative)

    def applied(self, function: Callable[..., Any], *operands: Any) -> Any:
        """A truth that is the same all along the stretch comes back as a plain array."""
        if (unchanged := _unchanged(function, operands)) is not None:
            return unchanged
        if function is np.multiply and operands[0] is operands[1]:
            function, operands = np.square, operands[:1]
        with np.errstate(all="ignore"):
            low, high = enclosure(function, *map(self.bounds_of, operands))
            is_finite = low.dtype == bool or np.isfinite(low.sum() + high.sum())
        if low.dtype == bool and (low == high).all():
            return low[:1] if low.all() or not low.any() else low
        # As the processor's flags would tell a kernel.
        if not is_finite and np.geterr()["invalid"] == "raise":
            raise FloatingPointError
        if len(self.operations) > MOST_OPERATIONS or self.numbers > MOST_NUMBERS:
            raise Untraceable
        inputs = tuple(map(self.operation_of, operands))
        operation = Operation(function, inputs, is_nonnegative=low.min() >= 0)
        return Varying(self, self.operations.setdefault((function, inputs), operation), low, high)


def _unchanged(function: Callable[..., Any], operands: tuple[Any, ...]) -> Varying | None:
    """`x & True` and `x | False` are `x`. The evaluator's masks are full of them."""
    if function not in (np.bitwise_and, np.bitwise_or):
        return None
    varying, other = operands if isinstance(operands[0], Varying) else operands[::-1]
    if isinstance(other, Varying):
        return other if other.operation is varying.operation else None
    is_neutral = np.all(other) if function is np.bitwise_and else not np.any(other)
    return varying if is_neutral else None


class Varying(NDArrayOperatorsMixin):
    """`low` and `high` are its bounds in each row, over the whole stretch."""

    def __init__(self, recording: Recording, operation: Operation, low: Any, high: Any) -> None:
        self.recording, self.operation = recording, operation
        self.low, self.high = low, high
        self.dtype = low.dtype

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *operands: Any, **options: Any) -> Any:
        if method != "__call__" or options or ufunc.nout != 1:
            raise Untraceable
        return self.recording.applied(ufunc, *operands)

    def __array_function__(self, function: Any, types: Any, arguments: tuple[Any, ...], options: Any) -> Any:
        if function is not np.where or len(arguments) != 3:
            raise Untraceable
        return self.recording.applied(np.where, *arguments)

    def __len__(self) -> int:
        """Never 1, which would say that it is the same in all rows."""
        return self.recording.size

    def any(self) -> bool:
        return bool(self.high.any())

    def all(self) -> bool:
        return bool(self.low.all())

    def min(self) -> float:
        return float(self.low.min())

    def max(self) -> float:
        return float(self.high.max())

    def _refuse(self, *_: Any, **__: Any) -> NoReturn:
        raise Untraceable

    __array__ = __bool__ = __float__ = __getitem__ = __iter__ = __getattr__ = _refuse
