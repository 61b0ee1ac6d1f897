"""The order in which entries can be proved, and the cycles that leave them none."""

from __future__ import annotations

from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from normcalc.expressions import tree
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item, Model
from normcalc.packs.proving.graph import keys_read, lists_of, names_read, nodes_reached, reach
from normcalc.text.errors import Error

_MOST_VISITS = 200_000

Edges = dict[str, list[str]]
Visit = tuple[str, frozenset[str]]  # a name, with those that `at` has replaced on the way to it


def evaluation_order(model: Model, errors: list[Error]) -> list[str]:
    """Each item after what it reads. Only an equation, `previous`, `at` or `when: given(name)` may close a cycle."""
    needs = {key: sorted(read_now(model, item)) for key, item in model.items.items()}
    edges = {key: list(names) for key, names in needs.items()}
    while True:
        try:
            return [key for key in TopologicalSorter(edges).static_order() if key in edges]
        except CycleError as error:
            cycle = error.args[1][::-1]
        if not _opened(model, cycle, edges, needs):
            errors.append(_cycle_error(model, cycle))
            for key in cycle:
                edges.pop(key, None)


def find_recurrences(model: Model, errors: list[Error]) -> frozenset[str]:
    """The entries that reach themselves through `previous`. Such a cycle must stay within the rows."""
    entries = [item for item in model.items.values() if item.each]
    if not entries:
        return frozenset()
    edges = {
        key: (read_now(model, item) | _rows_before(model, item)) & _outside_at(model, item)
        for key, item in model.items.items()
    }
    recurrent = set()
    for item in entries:
        if any(item.key in reach(model.reads, [name]) for name in _rows_before(model, item)):
            recurrent.add(item.key)
        whole = {name for name in keys_read(model, item.formulas()) if not _is_of_family(model, name, item)}
        for name in sorted(set(map(tree.whole_name, whole)) & _outside_at(model, item)):
            if not errors and item.key in reach(edges, [name]):
                hint = "Only quantities with the same `each`, read row by row, may form a cycle through `previous`."
                errors.append(
                    Error(f"`{item.name}` and the whole of `{name}` depend on each other in a cycle", item.place, hint)
                )
    return frozenset(recurrent)


def read_only_as_given(model: Model, item: Item) -> set[str]:
    """Names that the item reads only in a case `when: given(name)`. A given value rests on nothing."""
    guards = {name: rule.formula for rule in item.rules if (name := _asked_if_given(rule.when))}
    return {
        name
        for name, guarded in guards.items()
        if name not in names_read(model, (formula for formula in item.formulas() if formula is not guarded))
    }


def _asked_if_given(test: Node | None) -> str:
    """The name in a test that is written `given(name)`, also where `count_as_given` has widened it."""
    if isinstance(test, tree.Logic) and test.operator == "or" and test.span is test.operands[0].span:
        test = test.operands[0]
    return test.name if isinstance(test, tree.Given) else ""


def _is_of_family(model: Model, key: str, item: Item) -> bool:
    return tree.is_by_row(key) and model.items[tree.whole_name(key)].family == item.family


def _rows_before(model: Model, item: Item) -> set[str]:
    keys = keys_read(model, item.all_formulas()) if item.each else set()
    return {tree.whole_name(key) for key in keys if key.endswith(tree.ROW_BEFORE) and _is_of_family(model, key, item)}


def read_now(model: Model, item: Item) -> set[str]:
    """What must be known before the entry: not the sides of its equation, nor the row before."""
    formulas = [
        end for node in item.formulas() for end in ((node.low, node.high) if isinstance(node, tree.Root) else (node,))
    ]
    tested = keys_read(model, (condition.test for condition in item.requires)) - {item.name, item.name + tree.THIS_ROW}
    keys = keys_read(model, formulas) | tested
    now = (key for key in keys if not (key.endswith(tree.ROW_BEFORE) and _is_of_family(model, key, item)))
    return set(map(tree.whole_name, now)) | lists_of(model, item)


def _opened(model: Model, cycle: list[str], edges: Edges, needs: Edges) -> bool:
    """Take an edge out of a cycle that no run can go round."""
    for reader, name in pairwise(cycle):
        if name in read_only_as_given(model, model.items[reader]):
            edges[reader].remove(name)
            needs[reader].remove(name)
            return True
    formulas = [formula for key in cycle for formula in model.items[key].all_formulas()]
    tried = [node for node in nodes_reached(model, formulas) if isinstance(node, tree.At)]
    replaced = {tree.whole_name(name) for node in tried for name in node.names}
    if replaced.isdisjoint(cycle) or _never_ends(model, cycle, needs):
        return False
    reader, name = next(pair for pair in pairwise(cycle) if pair[1] in replaced)
    edges[reader].remove(name)
    # Its kind is then told without what it tries, which takes what it reads outside `at`.
    plain = _outside_at(model, model.items[name])
    edges[reader] += sorted(plain.intersection(needs[name]) - {*edges[reader], *cycle})
    return True


def _never_ends(model: Model, cycle: list[str], needs: Edges) -> bool:
    """Whether a run could go round for ever, given that `at` does not follow what it replaces."""
    following: dict[Visit, list[Visit]] = {}
    pending: list[Visit] = [(key, frozenset()) for key in cycle]
    while pending and len(following) < _MOST_VISITS:
        name, cut = visit = pending.pop()
        if visit not in following:
            reads = [(tree.whole_name(key), key, cut | more) for key, more in _reads(model, model.items[name])]
            following[visit] = [
                (whole, both) for whole, key, both in reads if whole in needs[name] and both.isdisjoint((key, whole))
            ]
            pending += following[visit]
    try:
        TopologicalSorter(following).prepare()
    except CycleError:
        return True
    return bool(pending)


def _outside_at(model: Model, item: Item) -> set[str]:
    return {tree.whole_name(key) for key, cut in _reads(model, item) if not cut}


def _reads(model: Model, item: Item) -> Iterator[Visit]:
    """Each key that the entry reads, with the names that `at` has replaced there."""

    def under(node: Node, cut: frozenset[str]) -> Iterator[Visit]:
        if isinstance(node, tree.Name):
            yield node.name, cut
        if isinstance(node, tree.Apply) and node.function in model.functions:
            yield from under(model.functions[node.function].body, cut)
        for child in tree.children(node):
            is_tried = isinstance(node, tree.At) and child is node.body
            yield from under(child, cut.union(getattr(node, "names", ())) if is_tried else cut)

    yield from ((name, frozenset()) for name in lists_of(model, item))
    for formula in item.all_formulas():
        yield from under(formula, frozenset())


def _cycle_error(model: Model, cycle: list[str]) -> Error:
    path = " -> ".join(cycle if len(cycle) < 14 else [*cycle[:6], "...", *cycle[-6:]])
    hint = "If this is an equation to be solved, write one of them with `solve` and `between`."
    return Error(f"these depend on each other in a cycle: {path}", model.items[cycle[0]].place, hint)
