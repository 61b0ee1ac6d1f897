"""Setting the parts of a formula that go over lists: subscripts, counts, sums with limits, and long lists cut short."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from normcalc.expressions import printing, tree
from normcalc.expressions.tree import Node
from normcalc.sheets.maths.list_nodes import Count, Loop, Looped, Stretch, Subscripted
from normcalc.sheets.maths.notation import DOTS, EQUALS, Fenced, Gap, Large, Maths, Sign, Symbol, joined, row, spaced
from normcalc.sheets.maths.symbols import symbol_of, with_subscripts

if TYPE_CHECKING:
    from normcalc.sheets.maths.formula_setter import FormulaSetter

MOST_TERMS = 6
LARGE_SIGNS = {
    "sum": "∑", "product": "∏", "all": "∀", "any": "∃",
    "min": "min", "max": "max", "argmin": "arg min", "argmax": "arg max",
}  # fmt: skip
_MOST_ARGUMENTS = 8


def over_lists(node: Node, setter: FormulaSetter) -> Maths:
    match node:
        case Subscripted():
            positions = [setter.small.set(position) for position in node.positions]
            if isinstance(node.sequence, tree.Name):
                return setter.names.item_symbol(node.sequence.name, positions)
            whole = setter.set(node.sequence)
            return with_subscripts(whole if isinstance(whole, Symbol | Fenced) else Fenced(whole), positions)
        case Count():
            return _count(node, setter)
        case Stretch():
            ends = row(setter.set(node.first), DOTS, setter.set(node.last))
            if node.count is None:
                return ends
            return Fenced(row(ends, setter.names.comma, spaced(setter.word("points"), setter.set(node.count))))
        case Loop(over=Stretch(count=None)):
            return row(symbol_of(node.variable), EQUALS, setter.set(node.over))
        case Loop():
            return row(symbol_of(node.variable), Sign("∈", "relation"), setter.set(node.over))
        case Looped(function=""):
            terms = setter.listed((*node.loops, *node.conditions))
            return Fenced(row(setter.set(node.body), Sign(":", "relation"), terms), "{", "}")
        case Looped():
            return _large(node, setter)
    raise TypeError(node)


def _count(node: Count, setter: FormulaSetter) -> Maths:
    if node.is_last and setter.names.is_free("n"):
        return Symbol("n")
    sequence = node.sequence.sequence if isinstance(node.sequence, Subscripted) else node.sequence
    if isinstance(sequence, tree.Name):
        return setter.names.count_symbol(sequence.name, node.is_last)
    whole = setter.set(sequence)
    return Symbol("n", whole.base) if isinstance(whole, Symbol) else row(Symbol("n"), Fenced(whole))


def _large(node: Looped, setter: FormulaSetter) -> Maths:
    """A sum has its limits below and above it; any other sign has all of them below."""
    first, *rest = node.loops
    body = (
        spaced(Gap(), _large(replace(node, loops=tuple(rest)), setter))
        if rest
        else setter.operand(node.body, printing.PRODUCT, False)
    )
    sign, conditions = LARGE_SIGNS[node.function], () if rest else node.conditions
    if node.function in ("sum", "product") and isinstance(first.over, Stretch) and first.over.count is None:
        start = tree.Compare(("==",), (tree.Local(first.variable), first.over.first))
        return Large(sign, body, setter.small.listed((start, *conditions)), setter.small.set(first.over.last))
    return Large(sign, body, setter.small.listed((first, *conditions)))


def in_brackets(nodes: tuple[Node, ...], whole: Node, setter: FormulaSetter) -> Fenced:
    """Many numbers that were put in for a list are cut short; what the author wrote never is."""
    parts = [setter.set(node) for node in nodes]
    is_long = whole.span is None and len(parts) > _MOST_ARGUMENTS and _has_only_values(whole)
    return Fenced(joined(elided(parts) if is_long else parts, setter.names.comma))


def _has_only_values(node: Node) -> bool:
    return not any(isinstance(part, tree.Name | tree.Local) for part in tree.walk(node))


def elided(parts: list[Maths]) -> list[Maths]:
    return [*parts[:2], DOTS, parts[-1]] if len(parts) > MOST_TERMS else parts


def terms_of_a_list(whole: tree.Binary) -> list[Node]:
    """The terms of a sum or product that was written out from a list. It has no place in the pack."""
    if whole.span or not _has_only_values(whole):
        return [whole]
    node: Node = whole
    terms = []
    while isinstance(node, tree.Binary) and node.operator == whole.operator and node.span is None:
        terms.append(node.right)
        node = node.left
    return [node, *reversed(terms)]
