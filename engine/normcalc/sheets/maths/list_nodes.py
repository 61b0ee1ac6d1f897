"""What a sheet writes in place of a formula's indexes and comprehensions. Positions in it are counted from 1."""

from __future__ import annotations

from dataclasses import dataclass, replace

from normcalc.expressions import tree
from normcalc.expressions.tree import Node


@dataclass(frozen=True)
class Subscripted(Node):
    sequence: Node
    positions: tuple[Node, ...]


@dataclass(frozen=True)
class Count(Node):
    """The length of a list. As the last subscript of that list it `is_last`, and needs no name."""

    sequence: Node
    is_last: bool = False


@dataclass(frozen=True)
class Stretch(Node):
    """`first … last`, or all that lie between them if there are `count`."""

    first: Node
    last: Node
    count: Node | None = None


@dataclass(frozen=True)
class Loop(Node):
    """The variable runs over a `Stretch` of whole numbers, or over the members of any other list."""

    variable: str
    over: Node


@dataclass(frozen=True)
class Looped(Node):
    """`function` of the bodies, such as `sum`; with none, the list of them."""

    function: str
    body: Node
    loops: tuple[Loop, ...]
    conditions: tuple[Node, ...] = ()


@dataclass(frozen=True)
class Offset(Node):
    """`base + amount`, held apart so that the ones that come of counting from 1 can cancel."""

    base: Node
    amount: int


def whole(amount: int) -> tree.Number:
    return tree.Number(float(amount))


def whole_amount(node: Node) -> int | None:
    if isinstance(node, tree.Negative) and (amount := whole_amount(node.operand)) is not None:
        return -amount
    is_whole = isinstance(node, tree.Number) and not node.unit.powers and node.amount % 1 == 0
    return int(node.amount) if is_whole and isinstance(node, tree.Number) else None


def plus(node: Node, amount: int) -> Node:
    base, own = _apart(node)
    if base is None:
        return whole(own + amount)
    return Offset(base, own + amount) if own + amount else base


def added(left: Node, operator: str, right: Node) -> Node:
    (first, own), (second, other) = _apart(left), _apart(right)
    amount = own + other if operator == "+" else own - other
    if second is None:
        return plus(first or whole(0), amount)
    if first is None:
        return plus(second, amount) if operator == "+" else tree.Binary("-", whole(amount), second)
    return plus(tree.Binary(operator, first, second), amount)


def folded(node: Node) -> Node:
    """The same value, with the offsets of its operands gathered or cancelled."""
    operands = list(tree.children(node))
    if not any(isinstance(operand, Offset) for operand in operands):
        return node
    if isinstance(node, tree.Binary) and node.operator in ("+", "-"):
        return node if any(map(_is_a_fraction, operands)) else added(node.left, node.operator, node.right)
    amounts = {_apart(operand)[1] for operand in operands if whole_amount(operand) is None}
    if len(amounts) == 1:
        (amount,) = amounts
        moved = tuple(plus(operand, -amount) for operand in operands)
        if isinstance(node, tree.Compare):
            return replace(node, operands=moved)
        if isinstance(node, tree.Call) and node.function in ("min", "max") and len(moved) > 1:
            return plus(replace(node, arguments=moved), amount)
    return node


def _is_a_fraction(node: Node) -> bool:
    return (isinstance(node, tree.Binary) and node.operator == "/") or (
        isinstance(node, tree.Number) and whole_amount(node) is None
    )


def offsets_in(node: Node) -> int:
    return sum(isinstance(part, Offset) for part in tree.walk(node))


def settled(node: Node) -> Node:
    """With each offset as a plain sum."""
    if isinstance(node, Offset):
        return tree.Binary("+" if node.amount > 0 else "-", settled(node.base), whole(abs(node.amount)))
    return tree.with_children(node, settled)


def _apart(node: Node) -> tuple[Node | None, int]:
    if (amount := whole_amount(node)) is not None:
        return None, amount
    if isinstance(node, Offset):
        return node.base, node.amount
    if isinstance(node, tree.Binary) and node.operator in ("+", "-") and (last := whole_amount(node.right)) is not None:
        base, own = _apart(node.left)
        return base, own + (last if node.operator == "+" else -last)
    return node, 0
