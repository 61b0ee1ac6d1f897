"""The dependency graph of a pack."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from graphlib import CycleError, TopologicalSorter

from normcalc.expressions import tree
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item, Model
from normcalc.text.errors import Error

MOST_EXPANDED_NODES = 100_000
MOST_CALL_DEPTH = 12


def nodes_reached(model: Model, formulas: Iterable[Node]) -> list[Node]:
    """Every node of the formulas, and of the pack's functions that they call."""
    nodes, pending, called = [], list(formulas)[::-1], set()
    while pending:
        for node in tree.walk(pending.pop()):
            nodes.append(node)
            if isinstance(node, tree.Apply) and node.function not in called and node.function in model.functions:
                called.add(node.function)
                pending.append(model.functions[node.function].body)
    return nodes


def names_read(model: Model, formulas: Iterable[Node], with_given: bool = False) -> set[str]:
    """The entries that the formulas read, whole or by row. `with_given` adds those only asked about or replaced."""
    return set(map(tree.whole_name, keys_read(model, formulas, with_given)))


def keys_read(model: Model, formulas: Iterable[Node], with_given: bool = False) -> set[str]:
    """Like `names_read`, but `z[i]` stays apart from `z`."""
    names: set[str] = set()
    for node in nodes_reached(model, formulas):
        if isinstance(node, tree.Name) or (with_given and isinstance(node, tree.Given)):
            names.add(node.name)
        elif with_given and isinstance(node, tree.At):
            names.update(node.names)
    return names


def lists_of(model: Model, item: Item) -> set[str]:
    """What its `each` names, but for tables, which have no value."""
    return {name for name in item.each if name in model.items}


def link(model: Model) -> None:
    model.readers = {key: [] for key in model.items}
    for key, item in model.items.items():
        names = names_read(model, item.all_formulas(), with_given=True) | lists_of(model, item)
        model.reads[key] = frozenset(names - {key})
        for name in model.reads[key]:
            model.readers[name].append(key)


def reach(edges: Mapping[str, Iterable[str]], start: Iterable[str]) -> set[str]:
    """`start` and everything that the edges lead to from it."""
    reached, pending = set(start), list(start)
    while pending:
        fresh = [name for name in edges.get(pending.pop(), ()) if name not in reached]
        reached.update(fresh)
        pending += fresh
    return reached


def require_finite_functions(model: Model) -> None:
    """Functions that call each other twice over would take for ever, without any recursion."""
    nodes = {name: list(tree.walk(function.body)) for name, function in model.functions.items()}
    calls = {
        name: [n.function for n in body if isinstance(n, tree.Apply) and n.function in nodes]
        for name, body in nodes.items()
    }
    try:
        order = list(TopologicalSorter(calls).static_order())
    except CycleError as error:
        cycle = error.args[1]
        raise Error(
            f"functions call each other in a cycle: {' -> '.join(cycle)}", model.functions[cycle[0]].place
        ) from None
    sizes: dict[str, int] = {}
    depths: dict[str, int] = {}
    for name in order:
        sizes[name] = len(nodes[name]) + sum(sizes[called] for called in calls[name])
        depths[name] = 1 + max((depths[called] for called in calls[name]), default=0)
        if sizes[name] > MOST_EXPANDED_NODES or depths[name] > MOST_CALL_DEPTH:
            limits = f"{MOST_EXPANDED_NODES} operations or {MOST_CALL_DEPTH} nested calls"
            raise Error(f"the function `{name}` passes the limit of {limits}", model.functions[name].place)
