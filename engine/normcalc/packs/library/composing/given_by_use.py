"""To a used pack, a value that the using pack sets is given, as if a case had given it.

Otherwise the used pack would answer another question than it does alone: a check with `applies_if: given(x)` would
be left out, and a formula that asks `given(x)` would pass over `x`.
"""

from __future__ import annotations

from typing import Any

from normcalc.expressions import tree
from normcalc.expressions.tree import Node
from normcalc.packs.library.composing.rewriting import rewriter
from normcalc.packs.model import Model, Rule
from normcalc.packs.proving.graph import nodes_reached
from normcalc.text.errors import Error
from normcalc.text.first_release import is_first_release, refuse_since_first_release


def values_set_here(model: Model, prefix: str, used: Model) -> dict[str, Rule]:
    """The used pack's names that stand for an entry which this one computes, or gives a default that they lacked."""
    rules = {}
    for theirs in used.with_role("input", "quantity"):
        key = model.synonyms.get(f"{prefix}.{theirs.name}", f"{prefix}.{theirs.name}")
        ours = model.items.get(theirs.name)
        if not ours or ours.place.source not in model.own_files:
            continue
        stands_for_ours = key == ours.name or model.items[key].role == "alias"
        has_first_default = ours.default is not None and theirs.default is None
        if stands_for_ours and (ours.role != "input" or has_first_default):
            rules[key] = Rule(tree.Name(ours.name))
    return rules


def count_as_given(model: Model, rules: dict[str, Rule]) -> None:
    """`rules` say how this pack sets each name. Its own formulas still ask what the case gives."""

    def rule_asked_for(node: Node) -> Rule | None:
        if not isinstance(node, tree.Given) or not node.span or node.span.origin.place.source in model.own_files:
            return None
        return _rule_for(node.name, model, rules)

    def widened(node: Node) -> Node:
        rule = rule_asked_for(node)
        if rule is None:
            return node
        is_set: Node = tree.Present(rule.formula, span=node.span)
        if rule.when:
            is_set = tree.Logic("and", (rule.when, is_set), span=node.span)
        return tree.Logic("or", (node, is_set), span=node.span)

    asking = [node for node in nodes_reached(model, _all_formulas(model)) if rule_asked_for(node)] if rules else []
    if asking and is_first_release():
        message = "`given` was false of a value that the using pack sets, so a check may have been left out"
        refuse_since_first_release(Error(message, asking[0].place))
    elif asking:
        move = rewriter(widened)
        collections: list[dict[str, Any]] = [model.items, model.functions, model.figures, model.notes, model.errata]
        for entries in collections:
            entries.update({key: move(entry) for key, entry in entries.items()})
        model.not_checked = list(map(move, model.not_checked))


def _rule_for(key: str, model: Model, rules: dict[str, Rule]) -> Rule | None:
    """An input of a used pack is given when its source is, and a column when its table is."""
    if key in rules:
        return rules[key]
    item = model.items[key]
    source = item.rules[0].formula if item.role in ("alias", "field") else None
    source = source.group if isinstance(source, tree.Field) else source
    return _rule_for(tree.whole_name(source.name), model, rules) if isinstance(source, tree.Name) else None


def _all_formulas(model: Model) -> list[Node]:
    notes = (*model.notes.values(), *model.errata.values(), *model.not_checked)
    return [
        *(formula for item in model.items.values() for formula in item.all_formulas()),
        *(formula for figure in model.figures.values() for formula in figure.formulas()),
        *(note.when for note in notes if note.when),
    ]
