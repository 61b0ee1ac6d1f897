"""Straight-line arithmetic, compiled from its sympy expression into a NumPy function."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from functools import cache, lru_cache, reduce
from typing import Any

import numpy as np

from normcalc.evaluation.values import Array
from normcalc.expressions.functions import FUNCTIONS
from normcalc.expressions.tree import Node

_COSTLY = ("exp", "log", "sin", "cos", "tan", "atan")
_LEAST_SHARED, _MOST_SHARED = 2048, 48


@dataclass(frozen=True)
class Kernel:
    """`function` takes a `Repeats` and the values of `operands`: the names, branches and calls that it reads."""

    function: Callable[..., Any]
    operands: tuple[Node, ...]


class Repeats:
    """What one frame has computed from long arrays. A sum over wheels asks for the same sine again and again."""

    def __init__(self) -> None:
        self._known: dict[Hashable, tuple[Array, Any]] = {}

    def __call__(self, function: Callable[[Array], Any], argument: Any, name: Hashable = None) -> Any:
        """`name` stands for a function that is made anew for each call."""
        if type(argument) is not np.ndarray or len(argument) < _LEAST_SHARED:
            return function(argument)
        key = (name or function, argument[0], argument[-1])
        known = self._known.get(key)
        if known is None or not (known[0] is argument or np.array_equal(known[0], argument)):
            if len(self._known) >= _MOST_SHARED:
                self._known.clear()
            known = (argument, function(argument))
            # A fault names the quantity that asked.
            if not getattr(known[1], "faults", None):
                self._known[key] = known
        return known[1]


def power(base: Array, exponent: Any) -> Array:
    """The common exponents cost a tenth of a general power."""
    if type(exponent) is float:
        if exponent in (0.25, 0.5):
            return np.sqrt(base if exponent == 0.5 else np.sqrt(base))
        if exponent in (2.0, 3.0, 4.0):
            square: Array = base * base
            return square if exponent == 2 else square * (base if exponent == 3 else square)
    raised: Array = np.power(base, exponent)
    return raised


def balance(*terms: Array) -> Array:
    """A sum whose terms cancel to their last digit is zero, so that 0.3 m - 0.1 m - 0.2 m is not negative."""
    total, largest = reduce(np.add, terms), reduce(np.maximum, map(np.abs, terms))
    is_noise = np.abs(total) < 1e-15 * largest
    return np.where(is_noise, 0.0, total) if is_noise.any() else total


def compile_kernel(node: Node) -> Kernel:
    import sympy

    from normcalc.expressions.symbolic import unevaluated

    stand_ins: dict[Node, Any] = {}
    expression = unevaluated(node, lambda operand: stand_ins.setdefault(operand, sympy.Symbol(f"x{len(stand_ins)}")))
    return Kernel(_lambdified(expression, tuple(stand_ins.values())), tuple(stand_ins))


@lru_cache(maxsize=4096)
def _lambdified(expression: Any, symbols: tuple[Any, ...]) -> Callable[..., Any]:
    # No text of a pack reaches the generated code: only stand-ins, floats and the names of built-in functions.
    import sympy

    namespace = {name: function.numeric for name, function in FUNCTIONS.items()} | {"power": power, "balance": balance}
    arguments = (sympy.Symbol("repeats"), *symbols)
    function: Callable[..., Any] = sympy.lambdify(
        arguments, expression, [namespace], printer=_printer_class()(), use_imps=False, docstring_limit=0
    )
    return function


@cache
def _printer_class() -> Any:
    import sympy
    from sympy.printing.printer import Printer

    minus_one = sympy.S.NegativeOne

    class InOrder(Printer):  # type: ignore[misc]
        """Keeps the author's order of operations and every digit of a float, which sympy's own printers do not."""

        def doprint(self, whole: Any) -> str:
            terms = [whole]
            while terms[0].is_Add:
                terms[:1] = terms[0].args
            if len(terms) > 1 and any(term.is_Mul and term.args[0] is minus_one for term in terms):
                return f"balance({', '.join(map(self._print, terms))})"
            return self._print(whole)

        def _print(self, part: Any, **_: Any) -> str:
            if part.is_Symbol:
                return str(part.name)
            if part.is_Number:
                return f"({float(part)!r})"
            first, *rest = part.args
            if part.is_Add and rest[0].is_Mul and rest[0].args[0] is minus_one:
                return f"({self._print(first)} - {self._print(rest[0].args[1])})"
            if part.is_Mul and rest[0].is_Pow and rest[0].exp is minus_one:
                return f"({self._print(first)} / {self._print(rest[0].base)})"
            texts = [self._print(argument) for argument in part.args]
            if part.is_Add or part.is_Mul:
                return "(" + (" + " if part.is_Add else " * ").join(texts) + ")"
            if part.func.__name__ in _COSTLY:
                return f"repeats({part.func.__name__}, {texts[0]})"
            return f"{'power' if part.is_Pow else part.func.__name__}({', '.join(texts)})"

    return InOrder
