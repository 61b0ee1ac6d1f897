"""Changing every formula of an entry."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any, TypeVar

from normcalc.expressions import tree
from normcalc.expressions.tree import Node
from normcalc.packs.model import Axis, Condition, Rule, Series, Sketch, check_key

Entry = TypeVar("Entry")

_HOLD_FORMULAS = (Rule, Condition, Axis, Series, Sketch)


def mover(names: dict[str, str], prefix: str) -> Callable[[Entry], Entry]:
    """A function that renames everything that the formulas of an entry mention."""

    def moved_name(name: str) -> str:
        whole = tree.whole_name(name)
        moved = names.get(whole) or check_key(f"{prefix}.{whole.removeprefix(check_key(''))}")
        return moved + name.removeprefix(whole)

    def moved(node: Node) -> Node:
        match node:
            case tree.Given():
                return replace(node, name=moved_name(node.name))
            case tree.Apply():
                return replace(node, function=f"{prefix}.{node.function}")
            case tree.Lookup() | tree.Column():
                return replace(node, table=f"{prefix}.{node.table}")
        return with_names(node, moved_name)

    return rewriter(moved)


def with_names(node: Node, change: Callable[[str], str]) -> Node:
    """The node itself, with each name whose value it reads or sets changed."""
    match node:
        case tree.Name():
            return replace(node, name=change(node.name))
        case tree.Root():
            return replace(node, unknown=change(node.unknown))
        case tree.At():
            return replace(node, names=tuple(map(change, node.names)))
    return node


def rewriter(change: Callable[[Node], Node]) -> Callable[[Entry], Entry]:
    """A function that changes every node of every formula in an entry."""

    def renamed(node: Node) -> Node:
        return change(tree.with_children(node, renamed))

    def part(value: Any) -> Any:
        if isinstance(value, Node):
            return renamed(value)
        if isinstance(value, tuple):
            return tuple(map(part, value))
        return move(value) if isinstance(value, _HOLD_FORMULAS) else value

    def move(entry: Any) -> Any:
        if isinstance(entry, Node):
            return renamed(entry)
        return type(entry)(**{name: part(value) for name, value in vars(entry).items()})

    return move
