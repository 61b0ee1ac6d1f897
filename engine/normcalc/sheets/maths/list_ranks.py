"""Which parts of a formula are lists, and which operations go through them item by item."""

from __future__ import annotations

from collections.abc import Mapping

from normcalc.expressions import tree
from normcalc.expressions.functions import BY_KEY, is_list_function
from normcalc.expressions.tree import Node
from normcalc.packs.model import Model

_GIVE_LISTS = ("range", "linspace", "linsolve", *BY_KEY)
_KEEP_LISTS = ("cumsum", "sort", "reverse", "interp")

Ranks = Mapping[str, int | None]


def rank_of(node: Node, model: Model, local: Ranks) -> int | None:
    """0 for one value, 1 for a list, and so on. None where that is up to the caller of a function."""

    def rank(part: Node, more: int = 0, inner: Ranks = local) -> int | None:
        found = rank_of(part, model, inner)
        return None if found is None else max(found + more, 0)

    match node:
        case tree.Name():
            return model.kinds[node.name].rank
        case tree.Local():
            return local.get(node.name)
        case tree.Index():
            return rank(node.sequence, -1)
        case tree.Slice():
            return rank(node.sequence)
        case tree.Column():
            return 1
        case tree.ListOf():
            return rank(node.items[0], 1) if node.items else 1
        case tree.Each():
            items = {name: rank(each, -1) for name, each in zip(node.variables, node.sequences, strict=True)}
            return rank(node.body, 0 if node.is_flat else 1, {**local, **items})
        case tree.Apply():
            function = model.functions[node.function]
            return rank(function.body, 0, dict(zip(function.parameters, map(rank, node.arguments), strict=True)))
        case tree.Call() if node.function in _GIVE_LISTS:
            return 1
        case tree.Call() if node.function in _KEEP_LISTS:
            return rank(node.arguments[0])
        case tree.Call() if node.function == "len":
            return 0
        case tree.Call() if is_list_function(node.function, len(node.arguments)):
            return rank(node.arguments[0], -1)
        case tree.At():
            return rank(node.body)
        case (
            tree.Integral()
            | tree.Extreme()
            | tree.Passes()
            | tree.Given()
            | tree.Present()
            | tree.Root()
            | tree.Invoke()
            | tree.Wording()
        ):
            return 0
    ranks = [rank(child) for child in tree.children(node)]
    return None if None in ranks else max(filter(None, ranks), default=0)


def is_item_by_item(node: Node, model: Model) -> bool:
    """Whether an item of its value is the same operation on that item of each operand."""
    if isinstance(node, tree.Apply):
        parts = tree.walk(model.functions[node.function].body)
        return all(is_item_by_item(part, model) or _is_single(part, model) for part in parts)
    if isinstance(node, tree.Call):
        return not is_list_function(node.function, len(node.arguments))
    return isinstance(node, tree.Binary | tree.Negative | tree.Compare | tree.Branch | tree.Lookup)


def _is_single(node: Node, model: Model) -> bool:
    if isinstance(node, tree.Name):
        return not model.kinds[node.name].rank
    return isinstance(node, tree.Number | tree.Pi | tree.Text | tree.Local)
