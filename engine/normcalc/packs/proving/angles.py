"""Slips with angles that dimensions cannot show, since the radian is 1."""

from __future__ import annotations

import math
from collections.abc import Iterable

from normcalc.expressions import tree
from normcalc.expressions.constants import constant
from normcalc.expressions.tree import Node
from normcalc.packs.model import Model
from normcalc.text.errors import Error
from normcalc.units.unit import Unit, read_unit

_CONVERTING = [factor**sign for factor in (math.pi, 2 * math.pi, math.pi / 180) for sign in (1, -1)]


def require_one_rate(model: Model, nodes: Iterable[Node], due: Unit | None = None) -> None:
    """Refuse to mix cycles per second with radians per second, where no factor converts the one to the other."""
    rates = [(node, unit) for node in nodes if (unit := _rate_of(model, node))]
    units = [unit for _, unit in rates] + ([due] if due and _is_rate(due) else [])
    if len({unit.angle for unit in units}) > 1:
        names = " and ".join(dict.fromkeys(unit.text for unit in units))
        hint = "In a formula an angular speed counts in rad/s. Divide it by 2*pi to get a frequency."
        raise Error(f"{names} differ by a full turn, so they cannot stand for each other", rates[0][0].place, hint)


def require_radians(node: tree.Call) -> None:
    if node.function in ("sin", "cos", "tan") and not _converts(node):
        for name in tree.walk(node):
            if isinstance(name, tree.Name) and name.stripped and name.stripped.angle and name.stripped.factor != 1:
                message = f"`{node.function}` takes radians, but `{name.name}` is a bare number of {name.stripped.text}"
                raise Error(message, name.place, f"Leave `{name.name}` out of `empirical`, or multiply it by pi/180.")


def _is_rate(unit: Unit) -> bool:
    is_cyclic = any(name.endswith("Hz") for name, _ in unit.powers)
    return unit.dimension == read_unit("Hz").dimension and (is_cyclic or bool(unit.angle))


def _rate_of(model: Model, node: Node) -> Unit | None:
    """The unit of the rate of which this is a plain multiple."""
    if isinstance(node, tree.Name | tree.Number):
        unit = node.unit if isinstance(node, tree.Number) else node.stripped or model.items[node.name].unit
        return unit if _is_rate(unit) and not getattr(node, "stripped", None) else None
    if isinstance(node, tree.Binary) and node.operator in "+-":
        return _rate_of(model, node.left) or _rate_of(model, node.right)
    if isinstance(node, tree.Binary) and node.operator in ("*", "/"):
        ways = [(node.right, node.left)]
        if node.operator == "*":
            ways.append((node.left, node.right))
        for factor, rest in ways:
            if constant(factor) is not None and not _converts(factor) and not _rate_of(model, factor):
                return _rate_of(model, rest)
    return _rate_of(model, node.operand) if isinstance(node, tree.Negative) else None


def _converts(node: Node) -> bool:
    """Whether it holds pi, or a number that stands for a turn or a degree."""
    return any(isinstance(part, tree.Pi) or _is_turn_or_degree(part) for part in tree.walk(node))


def _is_turn_or_degree(node: Node) -> bool:
    return isinstance(node, tree.Number) and any(abs(abs(node.amount) / factor - 1) < 0.01 for factor in _CONVERTING)
