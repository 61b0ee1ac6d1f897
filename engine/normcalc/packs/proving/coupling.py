"""Finding the unknowns whose equations reach each other, and so must be solved together."""

from __future__ import annotations

from collections.abc import Mapping

from normcalc.expressions import tree
from normcalc.packs.model import Item, Model
from normcalc.packs.proving.graph import keys_read, reach
from normcalc.text.errors import Error

MOST_UNKNOWNS = 8


def couple_unknowns(model: Model) -> None:
    unknowns = {key: item for key, item in model.items.items() if _roots(item)}
    if len(unknowns) < 2:
        return
    reads = {key: _same_row(model, list(item.formulas())) for key, item in model.items.items()}
    between = {key: names for key, names in reads.items() if key not in unknowns}

    def unknowns_in(formulas: list[tree.Node]) -> set[str]:
        return reach(between, _same_row(model, formulas)).intersection(unknowns)

    edges = {}
    for key, item in unknowns.items():
        reached = unknowns_in([side for root in _roots(item) for side in (root.left, root.right)])
        edges[key] = frozenset(other for other in reached - {key} if unknowns[other].family == item.family)
    for key, item in unknowns.items():
        system = system_of(key, edges)
        if len(system) > MOST_UNKNOWNS:
            raise Error(f"{len(system)} equations reach each other, and the limit is {MOST_UNKNOWNS}", item.place)
        if len(system) > 1:
            model.coupled[key] = edges[key]
            _require_fixed_box(model, item, system, between)


def system_of(unknown: str, edges: Mapping[str, frozenset[str]]) -> set[str]:
    return {other for other in reach(edges, [unknown]) if unknown in reach(edges, [other])}


def _roots(item: Item) -> list[tree.Root]:
    return [rule.formula for rule in item.rules if isinstance(rule.formula, tree.Root)]


def _same_row(model: Model, formulas: list[tree.Node]) -> set[str]:
    return {tree.whole_name(key) for key in keys_read(model, formulas) if not key.endswith(tree.ROW_BEFORE)}


def _require_fixed_box(model: Model, item: Item, system: set[str], reads: Mapping[str, set[str]]) -> None:
    ends = [end for root in _roots(item) for end in (root.low, root.high)]
    conditions = [rule.when for rule in item.rules if rule.when] + ([item.applies_if.test] if item.applies_if else [])
    for what, formulas in (("bracket", ends), ("condition", conditions)):
        for formula in formulas:
            if read := sorted(reach(reads, _same_row(model, [formula])) & system):
                message = f"the {what} of `{item.name}` reads `{read[0]}`, which is solved together with it"
                raise Error(message, formula.place)
