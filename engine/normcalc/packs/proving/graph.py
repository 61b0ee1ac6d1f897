"""The dependency graph of a pack."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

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
    """`with_given` adds the names that are only asked about or replaced."""
    names: set[str] = set()
    for node in nodes_reached(model, formulas):
        if isinstance(node, tree.Name) or (with_given and isinstance(node, tree.Given)):
            names.add(node.name)
        elif with_given and isinstance(node, tree.At):
            names.update(node.names)
    return names


def link(model: Model) -> None:
    model.readers = {key: [] for key in model.items}
    for key, item in model.items.items():
        formulas = [*item.formulas(), *(condition.test for condition in item.requires)]
        model.reads[key] = frozenset(names_read(model, formulas, with_given=True) - {key})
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


def evaluation_order(model: Model, errors: list[Error]) -> list[str]:
    """Each item after what it reads. Only a root's equation, or a case `when: given(name)`, may close a cycle."""
    edges = {key: sorted(_needed_first(model, item)) for key, item in model.items.items()}
    while True:
        try:
            return [key for key in TopologicalSorter(edges).static_order() if key in edges]
        except CycleError as error:
            cycle = error.args[1][::-1]
            idle = [(a, b) for a, b in pairwise(cycle) if b in read_only_as_given(model, model.items[a])]
            if idle:
                edges[idle[0][0]].remove(idle[0][1])
                continue
            path = " -> ".join(cycle if len(cycle) < 14 else [*cycle[:6], "...", *cycle[-6:]])
            hint = "If this is an equation to be solved, write one of them with `solve` and `between`."
            errors.append(Error(f"these depend on each other in a cycle: {path}", model.items[cycle[0]].place, hint))
            for key in cycle:
                edges.pop(key, None)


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


def read_only_as_given(model: Model, item: Item) -> set[str]:
    """Names that the item reads only in a case `when: given(name)`. A given value rests on nothing."""
    guards = {rule.when.name: rule.formula for rule in item.rules if isinstance(rule.when, tree.Given)}
    return {
        name
        for name, guarded in guards.items()
        if name not in names_read(model, (formula for formula in item.formulas() if formula is not guarded))
    }


def _needed_first(model: Model, item: Item) -> set[str]:
    formulas = [
        end for node in item.formulas() for end in ((node.low, node.high) if isinstance(node, tree.Root) else (node,))
    ]
    tested = names_read(model, (condition.test for condition in item.requires)) - {item.name}
    return names_read(model, formulas) | tested
