"""A formula over lists as an engineer writes it: for one item, with subscripts counted from 1 and sums with limits."""

from __future__ import annotations

import itertools
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from normcalc.expressions import tree
from normcalc.expressions.tree import Node
from normcalc.packs.model import Model
from normcalc.sheets.maths.glossary import glossary_of
from normcalc.sheets.maths.list_nodes import (
    Count,
    Loop,
    Looped,
    Stretch,
    Subscripted,
    added,
    folded,
    offsets_in,
    plus,
    settled,
    whole,
    whole_amount,
)
from normcalc.sheets.maths.list_ranks import Ranks, is_item_by_item, rank_of
from normcalc.sheets.maths.symbols import LETTERS, own_index

OVER_A_LOOP = ("sum", "product", "min", "max", "argmin", "argmax", "all", "any")
_ONE = whole(1)


def subscripted(node: Node, model: Model, family: str) -> Node:
    """`family` is what the entry that holds the formula goes over, if it is written for one row."""
    return settled(ListWriter.of(node, model, family).write(node))


def is_range(node: Node) -> bool:
    return isinstance(node, tree.Call) and node.function == "range"


def _is_call(node: Node, function: str) -> bool:
    return isinstance(node, tree.Call) and node.function == function and len(node.arguments) == 1


@dataclass(frozen=True)
class ListWriter:
    """`bound` has what stands for each variable, already written. `taken` are the letters that mean something."""

    model: Model
    row_letter: str
    taken: frozenset[str]
    bound: Mapping[str, Node] = field(default_factory=dict)
    ranks: Ranks = field(default_factory=dict)

    @staticmethod
    def of(formula: Node, model: Model, family: str, *more: str) -> ListWriter:
        nodes = list(tree.walk(formula))
        names = [*more, *(node.name for node in nodes if isinstance(node, tree.Name))]
        looped = {name for node in nodes if isinstance(node, tree.Each) for name in node.variables}
        local = {node.name for node in nodes if isinstance(node, tree.Local)} - looped
        items = [model.items[tree.whole_name(name)] for name in names]
        taken = {*local, *(item.shown_as for item in items)}
        row_letter = glossary_of(model).row_letter(family)
        return ListWriter(model, row_letter, frozenset({*taken, row_letter} if family else taken))

    def rank(self, node: Node) -> int | None:
        return rank_of(node, self.model, self.ranks)

    def using(self, letter: str) -> ListWriter:
        return replace(self, taken=self.taken | {letter})

    def binding(self, variable: str, value: Node, rank: int | None) -> ListWriter:
        return replace(self, bound={**self.bound, variable: value}, ranks={**self.ranks, variable: rank})

    def letter_for(self, node: Node, *names: str) -> str:
        """The author's own letter for these items, if it is free."""
        each = node if isinstance(node, tree.Each) else tree.Each(node, ("",), (node,))
        counted = [name for name, over in zip(each.variables, each.sequences, strict=True) if is_range(over)]
        lists = [part.name for over in each.sequences for part in tree.walk(over) if isinstance(part, tree.Name)]
        items = [self.model.items[tree.whole_name(name)] for name in (*names, *lists) if self.model.kinds[name].rank]
        own = [own_index(item.shown_as) for item in items]
        own += [glossary_of(self.model).row_letter(item.family) for item in items if item.each]
        letters = itertools.chain(counted, own, LETTERS, (f"i{number}" for number in itertools.count(1)))
        return next(letter for letter in letters if letter and letter not in self.taken)

    def write(self, node: Node) -> Node:
        match node:
            case tree.Local():
                return self.bound.get(node.name, node)
            case tree.Name() if tree.is_by_row(node.name):
                return self.in_row(node)
            case tree.Previous():
                return self.write(node.value)
            case tree.Passes():
                return node
            case tree.Slice():
                return _with_subscript(self.write(node.sequence), Stretch(*self.ends(node)))
            case tree.Index():
                return self.item(node.sequence, self.position(node.position, node.sequence))
            case tree.Each():
                return self.looped("", node)
            case tree.Call(function="len"):
                return self.length(node.arguments[0], is_last=False)
            case tree.Call(function="range"):
                return Stretch(*self.ends(node))
            case tree.Call(function="linspace"):
                return Stretch(*map(self.write, node.arguments))
            case tree.Call(arguments=(listed,)) if node.function in OVER_A_LOOP:
                return self.reduction(node, listed)
            case tree.Integral() | tree.Extreme():
                inner = self.using(node.variable).binding(node.variable, tree.Local(node.variable), 0)
                return replace(node, body=inner.write(node.body), points=tuple(map(self.write, node.points)))
        return folded(tree.with_children(node, self.write))

    def in_row(self, node: tree.Name) -> Node:
        whole, glossary = replace(node, name=tree.whole_name(node.name)), glossary_of(self.model)
        if glossary.is_of_one_row(self.model.items[whole.name]) or not self.model.kinds[whole.name].rank:
            return whole
        row = tree.Local(self.row_letter)
        return Subscripted(whole, (row if node.name.endswith(tree.THIS_ROW) else plus(row, -1),))

    def position(self, index: Node, sequence: Node) -> Node:
        """That of an index, which counts from 0, or from the back."""
        if isinstance(index, tree.Negative):
            return plus(added(self.length(sequence), "-", self.write(index.operand)), 1)
        is_from_the_back = (whole_amount(index) or 0) < 0
        return plus(added(self.length(sequence), "+", index) if is_from_the_back else self.write(index), 1)

    def ends(self, node: tree.Call | tree.Slice) -> tuple[Node, Node]:
        """The first and last number of a range, or the first and last position of a slice."""
        if isinstance(node, tree.Slice):
            first = self.position(node.start, node.sequence) if node.start else _ONE
            return first, plus(self.position(node.stop, node.sequence), -1) if node.stop else self.length(node.sequence)
        *start, stop = map(self.write, node.arguments)
        return start[0] if start else whole(0), plus(stop, -1)

    def length(self, node: Node, is_last: bool = True) -> Node:
        match node:
            case tree.Call(function="range") | tree.Slice():
                first, last = self.ends(node)
                return plus(added(last, "-", first), 1)
            case tree.Each(condition=None, is_flat=False):
                return self.length(node.sequences[0], is_last)
            case tree.Call(function="reverse" | "cumsum" | "sort"):
                return self.length(node.arguments[0], is_last)
        if is_item_by_item(node, self.model) and not isinstance(node, tree.Branch):
            for child in filter(self.rank, tree.children(node)):
                return self.length(child, is_last)
        return Count(self.write(node), is_last)

    def has_items(self, node: Node) -> bool:
        """Whether one item of it can be written without the whole list."""
        match node:
            case tree.Name() | tree.Local() | tree.Index():
                return self.rank(node) != 0
            case tree.Each():
                return node.condition is None and not node.is_flat and all(map(self.has_items, node.sequences))
            case tree.Slice():
                return self.has_items(node.sequence)
            case tree.Call(function="range"):
                return True
            case tree.Call(function="reverse" | "cumsum" | "interp"):
                return self.has_items(node.arguments[0])
        ranks = {child: self.rank(child) for child in tree.children(node)}
        lists = [child for child, rank in ranks.items() if rank]
        is_known = bool(lists) and None not in ranks.values()
        return is_known and is_item_by_item(node, self.model) and any(map(self.has_items, lists))

    def inside(self, each: tree.Each, position: Node) -> ListWriter:
        """For the body of a comprehension, in its pass at `position`."""
        inner = self
        for variable, over in zip(each.variables, each.sequences, strict=True):
            rank = self.rank(over)
            inner = inner.binding(variable, self.item(over, position), None if rank is None else rank - 1)
        return inner

    def item(self, node: Node, position: Node) -> Node:
        if isinstance(node, tree.Name | tree.Local | tree.Index) or not self.has_items(node):
            return _with_subscript(self.write(node), position)
        match node:
            case tree.Each():
                return self.inside(node, position).write(node.body)
            case tree.Call(function="range"):
                return added(plus(position, -1), "+", self.ends(node)[0])
            case tree.Slice():
                return self.item(node.sequence, added(plus(position, -1), "+", self.ends(node)[0]))
            case tree.Call(function="cumsum"):
                return self.partial_sum(node.arguments[0], _ONE, position)
            case tree.Call(function="reverse", arguments=(tree.Call(arguments=(inner, *_)) as sums,)) if _is_call(
                sums, "cumsum"
            ) and _is_call(inner, "reverse"):
                terms = next(tree.children(inner))
                return self.partial_sum(terms, position, self.length(terms))
            case tree.Call(function="reverse", arguments=(listed,)):
                return self.item(listed, plus(added(self.length(listed), "-", position), 1))
            case tree.Call(function="interp", arguments=(at, *table)):
                return replace(node, arguments=(self.item(at, position), *map(self.write, table)))
        return folded(
            tree.with_children(node, lambda part: self.item(part, position) if self.rank(part) else self.write(part))
        )

    def partial_sum(self, terms: Node, first: Node, last: Node) -> Node:
        letter = self.letter_for(terms)
        body = self.using(letter).item(terms, tree.Local(letter))
        return Looped("sum", body, (Loop(letter, Stretch(first, last)),))

    def reduction(self, call: tree.Call, listed: Node) -> Node:
        is_place = call.function in ("argmin", "argmax")
        if isinstance(listed, tree.Each) and not is_place:
            return self.looped(call.function, listed)
        if isinstance(listed, tree.Slice) and self.has_items(listed) and not is_place:
            return self.looped(call.function, tree.Each(tree.Local(""), ("",), (listed,)))
        written: Node = replace(call, arguments=(self.write(listed),))
        if self.has_items(listed):
            letter = self.letter_for(listed)
            body = self.using(letter).item(listed, tree.Local(letter))
            written = Looped(call.function, body, (Loop(letter, Stretch(_ONE, self.length(listed))),))
        # A place is counted from 1 on the sheet, and from 0 in the formula.
        return plus(written, -1) if is_place else written

    def looped(self, function: str, each: tree.Each) -> Looped:
        ways = []
        for inner, loops in self.loops(each):
            conditions = (inner.write(each.condition),) if each.condition else ()
            rest = Looped(function, each.body, ())
            if each.is_flat and isinstance(each.body, tree.Each):
                rest = inner.looped(function, each.body)
            body = rest.body if rest.loops else inner.write(each.body)
            ways.append(Looped(function, body, (*loops, *rest.loops), (*conditions, *rest.conditions)))
        return min(ways, key=offsets_in)

    def loops(self, each: tree.Each) -> list[tuple[ListWriter, tuple[Loop, ...]]]:
        """The ways to write what a comprehension runs over, each with the writer of its body."""
        (variable, *others), (over, *_) = each.variables, each.sequences
        letter = self.letter_for(each)
        index, inner = tree.Local(letter), self.using(letter)
        if isinstance(over, tree.Call) and is_range(over) and not others:
            first, last = self.ends(over)
            return [
                (
                    inner.binding(variable, plus(index, -shift), 0),
                    (Loop(letter, Stretch(plus(first, shift), plus(last, shift))),),
                )
                for shift in (1, 0)
            ]
        if isinstance(over, tree.Slice) and self.has_items(over) and not others:
            whole_list = replace(each, sequences=(over.sequence,))
            return [(inner.inside(whole_list, index), (Loop(letter, Stretch(*self.ends(over))),))]
        if others or self.has_items(over):
            return [(inner.inside(each, index), (Loop(letter, Stretch(_ONE, self.length(over))),))]
        rank = self.rank(over)
        member = letter if variable in self.taken else variable
        inner = self.using(member).binding(variable, tree.Local(member), None if rank is None else rank - 1)
        return [(inner, (Loop(member, self.write(over)),))]


def _with_subscript(written: Node, position: Node) -> Node:
    if isinstance(written, Subscripted):
        return Subscripted(written.sequence, (*written.positions, position))
    return Subscripted(written, (position,))
