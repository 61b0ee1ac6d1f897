"""The formulas of an entry: its rules, conditions and procedure calls."""

from __future__ import annotations

from dataclasses import replace

from normcalc.expressions import tree
from normcalc.expressions.parser import parse
from normcalc.expressions.tree import Node, Span
from normcalc.packs.library.editions import Document
from normcalc.packs.model import Condition, Item, Rule
from normcalc.packs.reading.entries import evidence, needed, unit_of
from normcalc.packs.reading.placeholders import read_wording
from normcalc.packs.reading.resolver import Resolver
from normcalc.text.errors import Error, suggest
from normcalc.text.numbers import split_number
from normcalc.text.yaml_reading import yaml_nodes
from normcalc.text.yaml_reading.yaml_fields import flag, said, scalars
from normcalc.text.yaml_reading.yaml_nodes import Mapping, Scalar
from normcalc.units.unit import Unit

_WAYS = ("expr", "lookup", "solve", "text", "cases")
_BELONGS_TO = {"empirical": "expr", "column": "lookup", "keys": "lookup", "optional": "lookup", "between": "solve"}


def define(item: Item, entry: Mapping, resolver: Resolver, document: Document) -> Item:
    item = replace(
        item,
        requires=tuple(read_condition(node, resolver) for node in entry.items("requires")),
        applies_if=read_condition(entry.entries["applies_if"], resolver) if "applies_if" in entry else None,
    )
    if item.role == "quantity":
        return replace(item, rules=_rules(item, entry, resolver, document))
    if item.role == "procedure":
        call = needed(entry, "call", item.name, item.place)
        return replace(
            item, rules=(Rule(_invoke(call, entry, resolver), None, evidence(entry), False, document.edition_of(call)),)
        )
    if item.role == "check":
        test = needed(entry, "expr", item.name, item.place)
        return replace(
            item,
            rules=(Rule(resolver.read(test), None, evidence(entry), edition=document.edition_of(test)),),
            severity=entry.text("severity", "fail"),
            utilisation=optional_formula(entry, "utilisation", resolver),
            remedy=said(entry, "remedy"),
        )
    return item


def optional_formula(entry: Mapping, key: str, resolver: Resolver) -> Node | None:
    stated = entry.scalar(key)
    return resolver.read(stated) if stated else None


def in_unit(stated: Scalar, unit: Unit, resolver: Resolver) -> Node:
    """An end of a bracket or an axis: a formula, `5 kN`, or a bare number in `unit`."""
    number, rest = split_number(stated.text)
    if number and rest and rest[0] not in "*/+-^[" and "," not in number and not rest.startswith("if "):
        stated = replace(stated, text=f"{number}[{rest}]")
    node = resolver.read(stated)
    bare = node.operand if isinstance(node, tree.Negative) else node
    if not isinstance(bare, tree.Number) or bare.unit.powers:
        return node
    return replace(bare, unit=unit) if bare is node else tree.negated(replace(bare, unit=unit), node.span)


def at_scalar(stated: Scalar) -> Node:
    """A node that only marks a place."""
    return Node(span=Span(stated, 0, len(stated.text)))


def read_condition(node: yaml_nodes.Node, resolver: Resolver) -> Condition:
    if isinstance(node, Mapping):
        return Condition(resolver.read(needed(node, "expr", "the condition", node.place)), said(node, "message"))
    assert isinstance(node, Scalar)
    return Condition(resolver.read(node))


def _rules(item: Item, entry: Mapping, resolver: Resolver, document: Document) -> tuple[Rule, ...]:
    if _way(item, entry) != "cases":
        return (_rule(item, entry, entry, resolver, document),)
    cases = [case for case in entry.items("cases") if isinstance(case, Mapping)]
    for case in cases[:-1]:
        needed(case, "when", "each case but the last", case.place)
    return tuple(_rule(item, case, entry, resolver, document) for case in cases)


def _way(item: Item, entry: Mapping) -> str:
    ways = [way for way in _WAYS if way in entry]
    if len(ways) != 1:
        place = entry.keys[ways[1]] if ways else item.place
        raise Error(f"`{item.name}` needs exactly one of `expr`, `lookup`, `solve` and `cases`", place)
    for key, way in _BELONGS_TO.items():
        if key in entry and way != ways[0]:
            raise Error(f"`{key}` goes only with `{way}`", entry.keys[key])
    return ways[0]


def _rule(item: Item, case: Mapping, entry: Mapping, resolver: Resolver, document: Document) -> Rule:
    way = _way(item, case)
    if way == "text":
        return _worded(item, case, entry, resolver, document)
    stated = needed(case, way, item.name, item.place)
    mark = at_scalar(stated)
    if way == "lookup":
        keys = {
            key: parse(needed(case.mapping("keys"), key, key, stated.place)) for key in case.mapping("keys").entries
        }
        formula = resolver.lookup(stated.text, case.text("column", item.name), keys, mark, flag(case, "optional"))
    elif way == "solve":
        equation = resolver.read(stated)
        if not isinstance(equation, tree.Compare) or equation.operators != ("==",):
            raise Error("`solve` takes an equation: left == right", stated.place)
        if "between" not in case:
            raise Error("`solve` needs `between: [from, to]`, a bracket with one root in it", case.keys["solve"])
        low, high = (in_unit(end, item.unit, resolver) for end in scalars(case, "between"))
        formula = tree.Root(
            resolver.in_row(item.name), equation.operands[0], equation.operands[1], low, high, span=mark.span
        )
    else:
        units = case.mapping("empirical")
        stripped = {
            resolver.name(name, at_scalar(Scalar(name, units.keys[name]))): unit_of(units, name)
            for name in units.entries
        }
        formula = replace(resolver, stripped=stripped).read(stated)
    inherited = Mapping(entry.entries | case.entries, case.place)
    support = evidence(inherited, "" if way == "lookup" else "unverified")
    return Rule(
        formula, optional_formula(case, "when", resolver), support, "empirical" in case, document.edition_of(stated)
    )


def _worded(item: Item, case: Mapping, entry: Mapping, resolver: Resolver, document: Document) -> Rule:
    stated = case.entries["text"]
    if item.unit.powers:
        raise Error(f"`{item.name}` is a result in words, so it has no unit", entry.keys["unit"])
    support = evidence(Mapping(entry.entries | case.entries, case.place), "")
    when = optional_formula(case, "when", resolver)
    return Rule(read_wording(stated, resolver), when, support, edition=document.edition_of(stated))


def _invoke(call: Scalar, entry: Mapping, resolver: Resolver) -> Node:
    procedure, stated = resolver.model.procedures[call.text], entry.mapping("with")
    for name in stated.entries:
        if name not in procedure.arguments:
            hint = suggest(name, procedure.arguments, "Its arguments are")
            raise Error(f"`{call.text}` has no argument `{name}`", stated.keys[name], hint)
    bound = {
        name: optional_formula(stated, name, resolver) or resolver.resolve(tree.Name(name, span=at_scalar(call).span))
        for name, parameter in procedure.arguments.items()
        if name in stated or name in resolver.model.items or not parameter.optional
    }
    return tree.Invoke(call.text, tuple(bound), tuple(bound.values()), span=at_scalar(call).span)
