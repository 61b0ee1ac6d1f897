"""The built-in functions. One entry holds all there is to know about each."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce
from importlib import import_module
from typing import Any

import numpy as np

from normcalc.expressions import tree
from normcalc.expressions.tree import Node

MANY = 1000


@dataclass(frozen=True)
class Function:
    """A function of single numbers; given lists, it works item by item.

    `unit_rule` is `pure` (pure numbers in and out), `root`, `same` (like quantities in and out), `extreme` (the same,
    but temperatures too) or `ratio` (like quantities in, a pure number out).
    """

    numeric: Callable[..., Any]
    symbolic: Callable[..., Any]  # takes the sympy module first, which is imported late
    unit_rule: str
    spreadsheet: str  # {0}, {1}: the arguments; {all}: all of them
    printed: str = ""
    arguments: tuple[int, int] = (1, 1)
    refusal: str = "has no value"


def round_half_away(amount: Any, places: Any = 0.0) -> Any:
    # The nudge makes 2.675, whose nearest float is just below it, round as it reads.
    scale = 10.0 ** np.trunc(places)
    scaled = np.abs(amount) * scale
    return np.where(scaled < 1e14, np.sign(amount) * np.floor(scaled * (1 + 1e-15) + 0.5) / scale + 0.0, amount)


def _snapped(amount: Any) -> Any:
    """A ratio that is whole but for the last digit of a unit conversion is whole."""
    nearest = np.rint(amount)
    return np.where(np.abs(amount - nearest) <= 4e-15 * np.abs(nearest), nearest, amount)


def _remainder(amount: Any, divisor: Any) -> Any:
    ratio = _snapped(np.divide(amount, divisor))
    return np.mod(amount, divisor) * ((ratio != np.rint(ratio)) | (np.abs(ratio) > 1e13) | np.isinf(divisor))


def _special(name: str) -> Callable[[Any], Any]:
    # SciPy is imported only by a pack that needs it.
    return lambda amount: getattr(import_module("scipy.special"), name)(amount)


def _normal_quantile(share: Any) -> Any:
    # SciPy raises no flag outside the domain, and a kernel learns of a fault only by its flag.
    flag = np.sqrt(np.where((share > 0) & (share < 1), 0.0, -1.0))
    return _special("ndtri")(share) + flag


def _plain(name: str, numeric: Callable[..., Any], printed: str = "", refusal: str = "has no value") -> Function:
    return Function(numeric, lambda s, x: getattr(s, name)(x), "pure", name.upper() + "({0})", printed, (1, 1), refusal)


_NOT_POSITIVE = "is the logarithm of a number that is not positive"
_BEYOND_ONE = "needs a number from -1 to 1"
_LOG = Function(np.log, lambda s, x: s.log(x), "pure", "LN({0})", "ln", refusal=_NOT_POSITIVE)

FUNCTIONS = {
    "sqrt": Function(np.sqrt, lambda s, x: s.sqrt(x), "root", "SQRT({0})", refusal="is the root of a negative number"),
    "exp": _plain("exp", np.exp, refusal="is too large"),
    "log": _LOG,
    "ln": _LOG,
    "log10": Function(np.log10, lambda s, x: s.log(x, 10), "pure", "LOG10({0})", "lg", refusal=_NOT_POSITIVE),
    "sin": _plain("sin", np.sin),
    "cos": _plain("cos", np.cos),
    "tan": _plain("tan", np.tan),
    "asin": _plain("asin", np.arcsin, "arcsin", _BEYOND_ONE),
    "acos": _plain("acos", np.arccos, "arccos", _BEYOND_ONE),
    "atan": _plain("atan", np.arctan, "arctan"),
    "sinh": _plain("sinh", np.sinh),
    "cosh": _plain("cosh", np.cosh),
    "tanh": _plain("tanh", np.tanh),
    "asinh": _plain("asinh", np.arcsinh, "arsinh"),
    "erf": _plain("erf", _special("erf")),
    "normal_cdf": Function(
        _special("ndtr"), lambda s, x: (1 + s.erf(x / s.sqrt(2))) / 2, "pure", "NORMSDIST({0})", "Φ"
    ),
    "normal_quantile": Function(
        _normal_quantile,
        lambda s, p: s.sqrt(2) * s.erfinv(2 * p - 1),
        "pure",
        "NORMSINV({0})",
        "Φ⁻¹",
        refusal="needs a number above 0 and below 1",
    ),
    "atan2": Function(
        np.arctan2, lambda s, y, x: s.atan2(y, x), "ratio", "IF(AND({0}=0,{1}=0),0,ATAN2({1},{0}))", arguments=(2, 2)
    ),
    "abs": Function(np.abs, lambda s, x: s.Abs(x), "same", "ABS({0})"),
    "sign": Function(np.sign, lambda s, x: s.sign(x), "ratio", "SIGN({0})"),
    "floor": Function(lambda x: np.floor(_snapped(x)), lambda s, x: s.floor(x), "pure", "INT({0})"),
    "ceil": Function(lambda x: np.ceil(_snapped(x)), lambda s, x: s.ceiling(x), "pure", "(-INT(-({0})))"),
    "round": Function(
        round_half_away,
        lambda s, x, n=0: s.sign(x) * s.floor(s.Abs(x) * 10**n + s.S.Half) / 10**n,
        "pure",
        "ROUND({0},{1})",
        arguments=(1, 2),
    ),
    "mod": Function(
        _remainder,
        lambda s, x, y: s.Mod(x, y),
        "same",
        "IF(ABS(({0})/({1})-ROUND(({0})/({1}),0))<=4E-15*ABS(({0})/({1})),0,MOD({0},{1}))",
        arguments=(2, 2),
        refusal="divides by zero",
    ),
    "min": Function(lambda *x: reduce(np.minimum, x), lambda s, *x: s.Min(*x), "extreme", "MIN({all})", "", (2, MANY)),
    "max": Function(lambda *x: reduce(np.maximum, x), lambda s, *x: s.Max(*x), "extreme", "MAX({all})", "", (2, MANY)),
}

BY_KEY = ("sum_by", "min_by", "max_by", "argmin_by", "argmax_by")
# Functions that take or make lists, with their least and most arguments. `min` and `max` of one argument are these.
LIST_FUNCTIONS = {
    **dict.fromkeys(("sum", "min", "max", "argmin", "argmax", "mean", "stdev", "len", "any", "all"), (1, 1)),
    **dict.fromkeys(("product", "median", "cumsum", "reverse"), (1, 1)),
    **dict.fromkeys(BY_KEY, (2, 2)),
    "sort": (1, 2),
    "first": (1, 2),
    "linsolve": (2, 2),
    "range": (1, 2),
    "linspace": (3, 3),
    "interp": (3, 3),
}
EXTREMES = ("maximum", "minimum", "argmaximum", "argminimum")
SPECIAL_FORMS = ("integral", *EXTREMES, "at", "given", "present", "previous", "passes")


def is_list_function(name: str, argument_count: int) -> bool:
    return name in LIST_FUNCTIONS and (name not in FUNCTIONS or argument_count == 1)


def is_straight(node: Node) -> bool:
    """Whether the node is plain arithmetic, with no branch, list or look-up of its own."""
    if isinstance(node, tree.Call):
        return not is_list_function(node.function, len(node.arguments))
    return isinstance(node, tree.Binary | tree.Negative | tree.Number | tree.Pi)
