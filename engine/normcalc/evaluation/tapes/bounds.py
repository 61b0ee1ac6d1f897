"""Interval arithmetic: the least and the most that a NumPy function gives while its arguments stay within bounds.

The bounds hold for the floats that are computed, not only for real numbers: rounding keeps order, so the same operation
on the ends encloses its result. Only what the C library rounds loosely is widened.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial, reduce
from typing import Any, NamedTuple

import numpy as np

_LIBRARY_ERROR = 4e-15

Ends = tuple[Any, Any]


class Bounds(NamedTuple):
    """For each row; NaN is an unknown end. A truth surely holds where `low` does, and may where `high` does."""

    low: Any
    high: Any
    is_nonnegative: bool = False  # in all rows

    @property
    def is_fixed(self) -> bool:
        return self.low is self.high


def enclosure(function: Callable[..., Any], *arguments: Bounds) -> Ends:
    if rule := _RULES.get(function):
        return rule(*arguments)
    example = function(*(argument.low for argument in arguments))
    if example.dtype == bool:
        return np.zeros_like(example), np.ones_like(example)
    return np.full(example.shape, np.nan), np.full(example.shape, np.nan)


def confined(data: Any, least: Any, most: Any) -> Any:
    """Gives bounds to `data` that is known to have them. NaN becomes `least`."""
    return np.fmin(np.fmax(data, least), most)


def _rising(function: Callable[..., Any], *arguments: Bounds) -> Ends:
    return function(*(argument.low for argument in arguments)), function(*(argument.high for argument in arguments))


def _falling(function: Callable[..., Any], argument: Bounds) -> Ends:
    return function(argument.high), function(argument.low)


def _loosely(rule: Callable[..., Ends], function: Callable[..., Any], *arguments: Bounds) -> Ends:
    low, high = rule(function, *arguments)
    return low - _LIBRARY_ERROR * np.abs(low), high + _LIBRARY_ERROR * np.abs(high)


def _at_corners(function: Callable[..., Any], first: Bounds, second: Bounds) -> Ends:
    corners = [function(one, other) for one in _ends(first) for other in _ends(second)]
    return reduce(np.minimum, corners), reduce(np.maximum, corners)


def _ends(bounds: Bounds) -> tuple[Any, ...]:
    return (bounds.low,) if bounds.is_fixed else (bounds.low, bounds.high)


def _known_if(is_known: Any, ends: Ends) -> Ends:
    if is_known.all():
        return ends
    return np.where(is_known, ends[0], np.nan), np.where(is_known, ends[1], np.nan)


def _difference(first: Bounds, second: Bounds) -> Ends:
    return first.low - second.high, first.high - second.low


def _product(first: Bounds, second: Bounds) -> Ends:
    if first.is_nonnegative and second.is_nonnegative:
        return _rising(np.multiply, first, second)
    return _at_corners(np.multiply, first, second)


def _quotient(first: Bounds, second: Bounds) -> Ends:
    if first.is_nonnegative and second.is_nonnegative and second.low.all():
        return first.low / second.high, first.high / second.low
    return _known_if((second.low > 0) | (second.high < 0), _at_corners(np.divide, first, second))


def _power(base: Bounds, exponent: Bounds) -> Ends:
    is_steady = (base.low > 0) | ((base.low == 0) & (exponent.low >= 0))
    return _known_if(is_steady, _loosely(_at_corners, np.power, base, exponent))


def _magnitude(argument: Bounds) -> Ends:
    low, high, is_nonnegative = argument
    if is_nonnegative:
        return low, high
    return np.maximum(np.maximum(low, -high), 0), np.maximum(-low, high)


def _even(function: Callable[..., Any], argument: Bounds) -> Ends:
    return _rising(function, Bounds(*_magnitude(argument)))


def _wave(function: Callable[..., Any], crest: float, argument: Bounds) -> Ends:
    """A sine or a cosine, which is 1 at `crest`."""
    first, last = ((end - crest) / (2 * np.pi) for end in (argument.low, argument.high))
    slack = 1e-12 * (1 + np.abs(first) + np.abs(last))
    has_crest, has_trough = (np.floor(last - turn + slack) >= np.ceil(first - turn - slack) for turn in (0, 0.5))
    ends = function(argument.low), function(argument.high)
    low = np.where(has_trough, -1, np.minimum(*ends)) - _LIBRARY_ERROR
    high = np.where(has_crest, 1, np.maximum(*ends)) + _LIBRARY_ERROR
    return _known_if(np.isfinite(slack), (low, high))


def _below(first: Bounds, second: Bounds) -> Ends:
    return first.high < second.low, ~(first.low >= second.high)


def _at_most(first: Bounds, second: Bounds) -> Ends:
    return first.high <= second.low, ~(first.low > second.high)


def _equal(first: Bounds, second: Bounds) -> Ends:
    return _rising(np.logical_and, Bounds(*_at_most(first, second)), Bounds(*_at_most(second, first)))


def _is_finite(argument: Bounds) -> Ends:
    surely = np.isfinite(argument.low) & np.isfinite(argument.high)
    return surely, np.ones_like(surely)


def _is_not_finite(argument: Bounds) -> Ends:
    surely, may = _is_finite(argument)
    return ~may, ~surely


def _chosen(condition: Bounds, then: Bounds, otherwise: Bounds) -> Ends:
    def end(outermost: Callable[..., Any], first: Any, second: Any) -> Any:
        if not condition.is_fixed:
            second = np.where(condition.high, outermost(first, second), second)
        return np.where(condition.low, first, second)

    return end(np.minimum, then.low, otherwise.low), end(np.maximum, then.high, otherwise.high)


def _either_sign(size: Bounds, _sign: Bounds) -> Ends:
    most = np.atleast_1d(_magnitude(size)[1])
    return -most, most


def _within(data: Bounds, least: Bounds, most: Bounds) -> Ends:
    _, low, high = np.broadcast_arrays(data.low, np.minimum(least.low, most.low), most.high)
    return low, high


_EXACTLY_RISING = (np.add, np.sqrt, np.minimum, np.maximum, np.rint, np.floor, np.ceil, np.trunc, np.sign)
_LOGIC = (np.bitwise_and, np.bitwise_or, np.logical_and, np.logical_or)
_LOOSELY_RISING = (np.exp, np.log, np.log10, np.arcsin, np.arctan, np.sinh, np.tanh, np.arcsinh)
_RULES: dict[Callable[..., Any], Callable[..., Ends]] = {
    **{function: partial(_rising, function) for function in (*_EXACTLY_RISING, *_LOGIC)},
    **{function: partial(_loosely, _rising, function) for function in _LOOSELY_RISING},
    np.negative: partial(_falling, np.negative),
    np.invert: partial(_falling, np.invert),
    np.arccos: partial(_loosely, _falling, np.arccos),
    np.subtract: _difference,
    np.multiply: _product,
    np.divide: _quotient,
    np.power: _power,
    np.absolute: _magnitude,
    np.square: partial(_even, np.square),
    np.cosh: partial(_loosely, _even, np.cosh),
    np.sin: partial(_wave, np.sin, np.pi / 2),
    np.cos: partial(_wave, np.cos, 0.0),
    np.less: _below,
    np.less_equal: _at_most,
    np.greater: lambda first, second: _below(second, first),
    np.greater_equal: lambda first, second: _at_most(second, first),
    np.equal: _equal,
    np.not_equal: lambda first, second: _falling(np.invert, Bounds(*_equal(first, second))),
    np.isfinite: _is_finite,
    np.isnan: _is_not_finite,
    np.isinf: _is_not_finite,
    np.where: _chosen,
    np.copysign: _either_sign,
    confined: _within,
}
