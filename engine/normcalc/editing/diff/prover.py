"""Proving two formulas equal. sympy may never return, so it works in a process of its own, with a time limit."""

from __future__ import annotations

import multiprocessing
from collections.abc import Mapping
from typing import Any

from normcalc.expressions import tree
from normcalc.expressions.tree import Node

PROOF_SECONDS = 5
_START_SECONDS = 60


class Prover:
    """The process is started when it is first needed, and again after it has been stopped for taking too long."""

    def __init__(self) -> None:
        self._pool: Any = None

    def __enter__(self) -> Prover:
        return self

    def __exit__(self, *_: object) -> None:
        if self._pool:
            self._pool.terminate()
            self._pool = None

    def are_equal(self, old: Node, new: Node, signs: Mapping[str, str], try_hard: bool) -> bool | None:
        try:
            if self._pool is None:
                self._pool = multiprocessing.get_context("spawn").Pool(1)
                self._pool.apply_async(_proved, (tree.Pi(), tree.Pi(), {}, False)).get(_START_SECONDS)
            answer: bool | None = self._pool.apply_async(_proved, (old, new, signs, try_hard)).get(PROOF_SECONDS)
        except multiprocessing.TimeoutError:
            self.__exit__()
            return None
        return answer


def _proved(old: Node, new: Node, signs: Mapping[str, str], try_hard: bool) -> bool | None:
    import sympy

    from normcalc.expressions.symbolic import to_sympy

    def equal(first: Any, second: Any) -> bool | None:
        if first == second:
            return True
        if isinstance(first, sympy.Expr) and isinstance(second, sympy.Expr):
            difference = first - second
            if sympy.expand(difference) == 0 or (try_hard and sympy.simplify(difference) == 0):
                return True
            if difference.is_rational_function() and not difference.atoms(sympy.Function):
                return bool(sympy.cancel(difference) == 0)
        elif first.is_Relational and second.is_Relational:
            first, second = (side.reversed if ">" in side.rel_op else side for side in (first, second))
            ratio = sympy.cancel((first.lhs - first.rhs) / (second.lhs - second.rhs))
            return (first.rel_op == second.rel_op and ratio.is_positive) or None
        is_alike = first.func == second.func and len(first.args) == len(second.args) > 0
        return (is_alike and all(map(equal, first.args, second.args))) or None

    def symbol(name: str) -> Any:
        return sympy.Symbol(name, **{signs.get(name, "real"): True})

    try:
        return equal(to_sympy(old, symbol), to_sympy(new, symbol))
    except Exception:  # sympy has no single way of giving up
        return None
