"""The kind and dimension that each function of lists gives."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from normcalc.expressions import tree
from normcalc.expressions.functions import BY_KEY
from normcalc.text.errors import Error
from normcalc.units.dimension import PURE
from normcalc.units.kinds import NUMBER, Kind

if TYPE_CHECKING:
    from normcalc.packs.proving.inference import Inference

_TEMPERATURE_HINT = "Temperatures may be subtracted, compared, shifted by a difference in K, and averaged with `mean`."


def temperature_hint(*kinds: Kind) -> str:
    return _TEMPERATURE_HINT if any(kind.is_temperature for kind in kinds) else ""


def list_function_kind(node: tree.Call, inference: Inference) -> Kind:
    name, first = node.function, node.arguments[0]
    if name == "range":
        for argument in node.arguments:
            inference.expect(argument, NUMBER)
        return NUMBER.listed()
    if name == "linspace":
        inference.expect(node.arguments[2], NUMBER)
        ends = inference.alike(node.arguments[:2], "space values between")
        if ends.rank or ends.family != "number":
            raise Error(f"cannot space values along {ends}", node.place)
        return replace(ends, fits_any_unit=False).listed()
    if name == "interp":
        along, values = (inference.amount(part, "interpolate", True) for part in node.arguments[1:])
        if along.rank != 1 or values.rank != 1:
            raise Error("write it as `interp(x, list of x, list of y)`", node.place)
        rank = inference.kind(first).rank
        inference.expect(first, along.single.listed(rank))
        return values.single.listed(rank)
    if name == "linsolve":
        return _solution_kind(node, inference)
    if name in BY_KEY:
        if inference.item_of(node.arguments[1]).rank:
            raise Error("the keys must be a plain list", node.arguments[1].place)
        return list_function_kind(replace(node, function=name.removesuffix("_by")), inference).listed()
    item = inference.item_of(first)
    if name == "len":
        return NUMBER
    if name == "first":
        kinds = [item, *map(inference.kind, node.arguments[1:])]
        return inference.alike(node.arguments, "choose between", same_rank=True, kinds=kinds)
    if name in ("reverse", "sort"):
        keys = inference.item_of(node.arguments[-1])
        if name == "sort" and (keys.rank or keys.family != "number"):
            raise Error(f"cannot sort by {keys.listed()}", node.arguments[-1].place, "Write `sort(list, numbers)`.")
        return item.listed()
    if name == "product" and (item.dimension != PURE or item.is_temperature):
        raise Error(f"`product` takes pure numbers, but this is {item.listed()}", first.place)
    due = "truth" if name in ("any", "all") else "number"
    if item.rank or item.family != due or (name in ("sum", "cumsum") and item.is_temperature):
        raise Error(f"cannot take `{name}` of {item.listed()}", first.place, temperature_hint(item))
    if name == "cumsum":
        return item.listed()
    if name.startswith("arg") or name == "product":
        return NUMBER
    return replace(item, is_temperature=False) if name == "stdev" else item


def _solution_kind(node: tree.Call, inference: Inference) -> Kind:
    matrix, right = (inference.amount(argument, "solve with") for argument in node.arguments)
    if (matrix.rank, right.rank) != (2, 1):
        raise Error("write it as `linsolve(list of rows, list)`", node.place)
    return Kind(dimension=right.dimension / matrix.dimension, rank=1)
