"""Giving each name and call in a parsed formula its meaning."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace

from normcalc.expressions import tree
from normcalc.expressions.functions import EXTREMES, FUNCTIONS, LIST_FUNCTIONS, MANY, SPECIAL_FORMS, is_list_function
from normcalc.expressions.parser import parse
from normcalc.expressions.printing import to_text
from normcalc.expressions.tree import Node
from normcalc.packs.model import Model, check_key
from normcalc.packs.reading.row_names import declare_column, is_read_by_row
from normcalc.text.errors import AlreadyReported, Error, suggest
from normcalc.text.yaml_reading.yaml_nodes import Scalar
from normcalc.units.unit import Unit

# These give way to a pack's own names.
_WORDS: dict[str, Node] = {
    "inf": tree.Number(math.inf, text="inf"),
    **{word: tree.Truth(word in ("yes", "true")) for word in ("yes", "no", "true", "false")},
}


@dataclass(frozen=True)
class Resolver:
    model: Model
    arities: Mapping[str, int]
    local: Collection[str] = ()
    stripped: Mapping[str, Unit] = field(default_factory=dict)
    each: tuple[str, ...] = ()  # of the entry, if it is written for one row

    def read(self, origin: Scalar) -> Node:
        return self.resolve(parse(origin))

    def with_locals(self, *names: str) -> Resolver:
        return replace(self, local={*self.local, *names})

    def name(self, name: str, node: Node) -> str:
        name = self.model.synonyms.get(name, name)
        if name in self.model.items or declare_column(self.model, name, node.place):
            return name
        if name in self.model.broken or name.partition(".")[0] in self.model.broken:
            raise AlreadyReported
        is_choice = any(name in item.choices or name in item.named for item in self.model.items.values())
        hint = (
            f"A choice is written in quotes: '{name}'."
            if is_choice
            else suggest(name, [*self.model.names(), *self.local])
        )
        raise Error(f"unknown name `{name}`", node.place, hint)

    def reference(self, name: str, node: Node) -> tree.Name:
        key = self.name(name, node)
        return tree.Name(self.in_row(key), self.stripped.get(key), span=node.span)

    def in_row(self, key: str) -> str:
        return key + tree.THIS_ROW if self.each and is_read_by_row(self.model.items[key], self.each) else key

    def resolve(self, node: Node) -> Node:
        match node:
            case tree.Name(name="pi"):
                return tree.Pi(span=node.span)
            case tree.Name() if node.name in self.local:
                return tree.Local(node.name, span=node.span)
            case tree.Name() if node.name in _WORDS and node.name not in self.model.items:
                return replace(_WORDS[node.name], span=node.span)
            case tree.Name():
                return self.reference(node.name, node)
            case tree.Call():
                return self.call(node)
            case tree.Each():
                inner = self.with_locals(*node.variables)
                condition = inner.resolve(node.condition) if node.condition else None
                sequences = tuple(map(self.resolve, node.sequences))
                return replace(node, body=inner.resolve(node.body), sequences=sequences, condition=condition)
            case tree.Compare(operands=(tree.Name() as left, tree.Text() as right)):
                subject = self.resolve(left)
                return replace(node, operands=(subject, self.named_value(subject, right)))
        return tree.with_children(node, self.resolve)

    def named_value(self, subject: Node, node: Node) -> Node:
        """`'straight'` beside `R` is the number that it stands for."""
        if isinstance(subject, tree.Name) and isinstance(node, tree.Text):
            item = self.model.items[subject.name]
            if node.text in item.named:
                amount = item.unit.from_si(item.named[node.text].amount or 0.0)
                return tree.Number(amount, item.unit, label=node.text, span=node.span)
        return node

    def call(self, node: tree.Call) -> Node:
        name = node.function
        table, _, column = name.rpartition(".")
        if name in self.arities:
            _count(node, self.arities[name], self.arities[name])
            return tree.Apply(name, tuple(map(self.resolve, node.arguments)), span=node.span)
        if table in self.model.tables:
            keys = [key.name for key in self.model.tables[table].table.keys]
            unnamed = len(node.arguments) - len(node.keywords)
            if unnamed > len(keys) or set(keys[:unnamed]) & set(node.keywords):
                raise Error(f"the keys of `{table}` are {', '.join(keys)}", node.place)
            return self.lookup(
                table, column, dict(zip([*keys[:unnamed], *node.keywords], node.arguments, strict=True)), node
            )
        if name in SPECIAL_FORMS:
            return self.special(node)
        if is_list_function(name, len(node.arguments)):
            _count(node, *LIST_FUNCTIONS[name])
        elif name in FUNCTIONS:
            _count(node, *FUNCTIONS[name].arguments)
        elif name in self.model.broken or name.partition(".")[0] in self.model.broken:
            raise AlreadyReported
        else:
            hint = suggest(name, [*self.arities, *FUNCTIONS, *LIST_FUNCTIONS, *SPECIAL_FORMS])
            raise Error(
                f"unknown function `{name}`", node.place, "A product needs `*`." if name in self.model.items else hint
            )
        return tree.with_children(node, self.resolve)

    def lookup(self, name: str, column: str, stated: Mapping[str, Node], node: Node, optional: bool = False) -> Node:
        if name in self.model.broken:
            raise AlreadyReported
        if name not in self.model.tables:
            raise Error(f"unknown table `{name}`", node.place, suggest(name, self.model.tables))
        table = self.model.tables[name].table
        keys = [key.name for key in table.keys]
        if column not in table.columns or table.columns[column].bands:
            hint = suggest(column, [other for other in table.columns if other not in keys], "Its columns are")
            raise Error(f"the table `{name}` has no column `{column}`", node.place, hint)
        for key, value in stated.items():
            if key not in keys:
                raise Error(f"the table `{name}` has no key `{key}`", value.place, suggest(key, keys, "Its keys are"))
        # Keys keep their units even where the look-up stands in an empirical formula.
        plain = replace(self, stripped={})
        bound = tuple(plain.resolve(stated.get(key) or tree.Name(key, span=node.span)) for key in keys)
        return tree.Lookup(name, column, bound, optional or self.model.tables[name].is_optional, span=node.span)

    def special(self, node: tree.Call) -> Node:
        first, *rest = node.arguments or (node,)
        if node.function == "at":
            if not node.keywords or len(rest) != len(node.keywords):
                raise Error("write it as `at(formula, name=value, ...)`", node.place)
            names = tuple(self.in_row(self.name(keyword, node)) for keyword in node.keywords)
            if len(set(names)) < len(names):
                raise Error("a name is given twice", node.place)
            plain = replace(self, stripped={})
            values = (
                self.named_value(tree.Name(name), plain.resolve(value)) for name, value in zip(names, rest, strict=True)
            )
            return tree.At(self.resolve(first), names, tuple(values), span=node.span)
        if node.function == "previous":
            return self.previous(node)
        if node.function == "passes":
            _count(node, 1, MANY)
            return tree.Passes(tuple(map(self.check, node.arguments)), span=node.span)
        if node.function in ("integral", *EXTREMES):
            if len(rest) < 2 or node.keywords or not isinstance(variable := rest[0], tree.Name):
                raise Error(f"write it as `{node.function}(formula, variable, from, to)`", node.place)
            body = self.with_locals(variable.name).resolve(first)
            points = tuple(map(self.resolve, rest[1:]))
            if node.function in EXTREMES:
                return tree.Extreme(node.function, body, variable.name, points, span=node.span)
            return tree.Integral(body, variable.name, points, span=node.span)
        _count(node, 1, 1)
        if node.function == "present":
            return tree.Present(self.resolve(first), span=node.span)
        if not isinstance(first, tree.Name):
            raise Error("`given` takes the name of an input or quantity", node.place)
        return self.given(self.name(first.name, first), node)

    def given(self, key: str, node: Node) -> Node:
        """In an entry with `each`, an optional column is given where this row's cell is filled."""
        item, whole = self.model.items[key], tree.Given(key, span=node.span)
        if item.role != "field" or not item.is_optional or self.in_row(key) == key:
            return whole
        cell = tree.Present(tree.Name(self.in_row(key), span=node.span), span=node.span)
        return tree.Logic("and", (whole, cell), span=node.span)

    def previous(self, node: tree.Call) -> Node:
        _count(node, 2, 2)
        if not self.each:
            raise Error("`previous` stands only in an entry with `each`", node.place)
        value, start = map(self.resolve, node.arguments)
        if not isinstance(value, tree.Name) or not tree.is_by_row(value.name):
            hint = "It takes a list or column named under `each`, or a quantity with the same `each`."
            raise Error("this has no row before", value.place, hint)
        before = replace(value, name=tree.whole_name(value.name) + tree.ROW_BEFORE)
        return tree.Previous(before, self.named_value(value, start), span=node.span)

    def check(self, node: Node) -> tree.Name:
        name = node.name if isinstance(node, tree.Name) else to_text(node)
        if check_key(name) not in self.model.items:
            hint = suggest(name, [check.name for check in self.model.with_role("check")], "The checks are")
            raise Error(f"unknown check `{name}`", node.place, hint)
        return tree.Name(self.in_row(check_key(name)), span=node.span)


def _count(node: tree.Call, least: int, most: int) -> None:
    if node.keywords:
        raise Error(f"`{node.function}` takes no named arguments", node.place)
    if not least <= len(node.arguments) <= most:
        due = f"{least} argument{'s' * (least != 1)}" if least == most else f"{least} to {most} arguments"
        raise Error(f"`{node.function}` takes {due}, not {len(node.arguments)}", node.place)
