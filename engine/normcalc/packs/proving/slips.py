"""Bare numbers beside degrees or per cent. Both are pure numbers, so the proof of units cannot see these slips.

A pack with one still loads, so that it can be shown and compared, but the entry is refused when it is computed.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from normcalc.expressions import tree
from normcalc.expressions.constants import constant
from normcalc.expressions.printing import to_text
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item, Model
from normcalc.text.errors import Error
from normcalc.units.dimension import PURE
from normcalc.units.unit import Unit

_KEEP_THE_UNIT = ("abs", "min", "max", "mod", "sum", "mean", "median", "stdev", "cumsum", "first", "linspace")


def slips_in(model: Model, item: Item) -> list[Error]:
    found = []
    for formula in item.all_formulas():
        search = _Search(model, formula)
        unit = search.unit_of(formula)
        rule = next((rule for rule in item.rules if rule.formula is formula), None)
        if rule and not rule.is_empirical and _is_scaled(item.unit) and unit is None:
            search.require_unit(formula, item.unit)
        found += search.found
    return found


def _is_scaled(unit: Unit) -> bool:
    """Degrees and their like, per cent and per mille: a number in them is not the number in SI."""
    is_named = len(unit.powers) == 1 and unit.powers[0][1] == 1
    return is_named and unit.dimension == PURE and (unit.factor < 1 or (bool(unit.angle) and unit.factor != 1))


@dataclass
class _Search:
    model: Model
    formula: Node
    local: Mapping[str, Unit | None] = field(default_factory=dict)
    found: list[Error] = field(default_factory=list)

    def unit_of(self, node: Node) -> Unit | None:
        """The scaled unit of which the node is a plain multiple. Slips inside it are noted on the way."""
        match node:
            case tree.Name() | tree.Number():
                unit = node.unit if isinstance(node, tree.Number) else self.model.items[node.name].unit
                return unit if _is_scaled(unit) and not getattr(node, "stripped", None) else None
            case tree.Local():
                return self.local.get(node.name)
            case tree.Binary(operator="*" | "/"):
                return self.product(node)
            case tree.Binary(operator="+" | "-") | tree.Negative() | tree.ListOf() | tree.Previous():
                return self.common(list(tree.children(node)))
            case tree.Call() if node.function in _KEEP_THE_UNIT:
                return self.common(node.arguments[:2] if node.function == "linspace" else node.arguments)
            case tree.Call(function="interp"):
                self.common(node.arguments[:2])
                return self.unit_of(node.arguments[2])
            case tree.Compare():
                self.common(node.operands)
            case tree.Root():
                self.common((node.left, node.right))
                return self.unit_of(tree.Name(node.unknown))
            case tree.Branch():
                self.unit_of(node.condition)
                return self.common((node.then, node.otherwise))
            case tree.Index() | tree.Slice():
                unit_of_items, *_ = map(self.unit_of, tree.children(node))
                return unit_of_items
            case tree.Each():
                inner = self.within(node.variables, node.sequences)
                if node.condition:
                    inner.unit_of(node.condition)
                return inner.unit_of(node.body)
            case tree.Integral() | tree.Extreme():
                replace(self, local={**self.local, node.variable: self.common(node.points)}).unit_of(node.body)
            case tree.Apply() if node.function in self.model.functions:
                function = self.model.functions[node.function]
                return replace(self.within(function.parameters, node.arguments), formula=function.body).unit_of(
                    function.body
                )
            case tree.At():
                for name, value in zip(node.names, node.values, strict=True):
                    self.common((tree.Name(name), value))
                return self.unit_of(node.body)
            case tree.Lookup():
                return self.lookup(node)
            case _:
                for child in tree.children(node):
                    self.unit_of(child)
        return None

    def within(self, names: Sequence[str], values: Sequence[Node]) -> _Search:
        return replace(self, local={**self.local, **dict(zip(names, map(self.unit_of, values), strict=True))})

    def common(self, nodes: Sequence[Node]) -> Unit | None:
        units = [self.unit_of(node) for node in nodes]
        unit = next(filter(None, units), None)
        if unit is None:
            return None
        others = [node for node, own in zip(nodes, units, strict=True) if own is None]
        for node in others:
            self.require_unit(node, unit)
        # `1 + p` is a factor, and `phi - sin(phi)` a number.
        is_same = all(constant(node) == 0 or (unit.angle and constant(node) is not None) for node in others)
        return unit if is_same else None

    def require_unit(self, node: Node, unit: Unit) -> None:
        if isinstance(node, tree.Lookup) and unit.angle:
            self.require_heading(node, node.column, unit)
        for part in _outcomes(node):
            amount = _bare_amount(part)
            if amount and math.isfinite(amount) and (unit.angle or abs(amount) > 1):
                right: Node = tree.Binary("*", part, tree.Number(1, text=f"1[{_spelling(unit)}]"))
                if isinstance(part, tree.Number):
                    right = replace(part, text=f"{part.text}[{_spelling(unit)}]")
                meaning = f"{amount:g} radians" if unit.angle else unit.show(amount)
                beside = f"beside a value in {unit.text}"
                self.note(part, right, f"the bare number `{to_text(part)}` stands {beside}, where it means {meaning}")

    def product(self, node: tree.Binary) -> Unit | None:
        factors = [(factor, power, self.unit_of(factor)) for factor, power in _factors(node, 1)]
        scaled = [(power, unit) for _, power, unit in factors if unit]
        if len(scaled) != 1 or scaled[0][0] != 1:
            return None
        unit, amounts = scaled[0][1], [(factor, power, constant(factor)) for factor, power, own in factors if not own]
        for factor, power, amount in amounts:
            if amount and not unit.angle and _bare_amount(factor) and math.isclose(amount**power, unit.factor):
                message = f"a value in {unit.text} is already a fraction, so `{to_text(factor)}` divides it twice"
                self.note(node, _without(node, factor), message)
                return None
        if any(amount is None for _, _, amount in amounts):
            return None
        multiple = math.prod(amount**power for _, power, amount in amounts if amount)
        # Such as `phi*180/pi` and `100*p`, which are the numbers of degrees and of per cent.
        return None if math.isclose(multiple * unit.factor, 1, rel_tol=0.01) else unit

    def lookup(self, node: tree.Lookup) -> Unit | None:
        table = self.model.tables[node.table].table
        for key, value in zip(table.keys, node.keys, strict=True):
            heading, unit = table.columns[key.name].unit, self.unit_of(value)
            if unit:
                self.require_heading(node, key.name, unit)
            elif _is_scaled(heading):
                self.require_unit(value, heading)
        unit = table.columns[node.column].unit
        return unit if _is_scaled(unit) else None

    def require_heading(self, node: tree.Lookup, name: str, unit: Unit) -> None:
        table = self.model.tables[node.table].table
        column = table.columns[name]
        numbers = np.abs([end for band in column.bands for end in (band.low, band.high)] or column.values)
        if not column.unit.powers and (numbers[np.isfinite(numbers)] > (0 if unit.angle else 1)).any():
            meaning = "radians" if unit.angle else "fractions"
            message = f"the column `{name}` has no unit, so its numbers are {meaning}, but the value is in {unit.text}"
            self.found.append(Error(message, table.header.place(name), f"Head it `{name} [{_spelling(unit)}]`."))

    def note(self, wrong: Node, right: Node, message: str) -> None:
        def mended(node: Node) -> Node:
            return right if node is wrong else tree.with_children(node, mended)

        self.found.append(Error(message, wrong.place, f"Write `{to_text(mended(self.formula))}`."))


def _spelling(unit: Unit) -> str:
    return "%" if unit.text == "percent" else unit.text


def _outcomes(node: Node) -> Iterator[Node]:
    """The parts that may each be the node's value, or one of its items."""
    if isinstance(node, tree.Branch | tree.ListOf | tree.Negative):
        for part in (node.then, node.otherwise) if isinstance(node, tree.Branch) else tree.children(node):
            yield from _outcomes(part)
    else:
        yield node


def _bare_amount(node: Node) -> float | None:
    """The value of arithmetic on numbers that have no unit, and no pi to say that they are radians."""
    is_marked = any(isinstance(p, tree.Pi) or (isinstance(p, tree.Number) and p.unit.powers) for p in tree.walk(node))
    return None if is_marked else constant(node)


def _factors(node: Node, power: int) -> Iterator[tuple[Node, int]]:
    if isinstance(node, tree.Binary) and node.operator in ("*", "/"):
        yield from _factors(node.left, power)
        yield from _factors(node.right, power if node.operator == "*" else -power)
    else:
        yield node, power


def _without(node: Node, factor: Node) -> Node:
    if isinstance(node, tree.Binary) and node.right is factor:
        return node.left
    if isinstance(node, tree.Binary) and node.left is factor:
        return node.right if node.operator == "*" else replace(node, left=tree.Number(1))
    return tree.with_children(node, lambda child: _without(child, factor))
