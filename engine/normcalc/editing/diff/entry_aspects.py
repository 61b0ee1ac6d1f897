"""The aspects in which two versions of an input, quantity or check are compared."""

from __future__ import annotations

from dataclasses import astuple
from typing import NamedTuple

from normcalc.cases.typed_values import typed_text
from normcalc.evaluation.validity import range_text
from normcalc.expressions import tree
from normcalc.expressions.printing import to_text
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item, Model, Rule
from normcalc.record.steps import empirical_units


class Property(NamedTuple):
    meaning: object
    text: str


def properties_of(item: Item, model: Model) -> dict[str, Property]:
    evidence = [rule.evidence for rule in item.rules] or [item.evidence]
    presence = {"optional": item.is_optional, "required": item.is_required, "whole": item.is_integer}
    named = [f"{word} = {item.unit.show(choice.amount or 0.0, 12)}" for word, choice in item.named.items()]
    texts = {
        "unit": item.unit.text,
        "kind": _kind_text(item, model),
        "named values": ", ".join(named),
        "presence": " ".join(word for word, holds in presence.items() if holds),
        "conditions of validity": "; ".join(to_text(condition.test) for condition in item.requires),
        "applies_if": to_text(item.applies_if.test) if item.applies_if else "",
        # A used pack's check that is not taken over stays, if a formula asks whether it passes.
        "severity": "not taken over" if item.role == "test" else item.severity,
        "each": ", ".join(item.each),
        "utilisation": to_text(item.utilisation) if item.utilisation else "",
        "status": ", ".join(dict.fromkeys(each.status for each in evidence if each.status)),
        "source": "; ".join(dict.fromkeys(str(each.source) for each in evidence if each.source)),
    }
    properties = {aspect: Property(text, text) for aspect, text in texts.items()}
    properties |= dict.fromkeys(("range", "default"), Property(None, ""))
    if item.bounds:
        properties["range"] = Property(tuple(map(_tidy, astuple(item.bounds))), range_text(item.bounds, item.unit))
    if item.default is not None:
        properties["default"] = Property(_tidy(item.default), typed_text(item, item.default))
    return properties


def _kind_text(item: Item, model: Model) -> str:
    kind = model.kinds[item.key]
    if item.role == "input" and kind.family != "number":
        return str(kind)
    return "a list" if kind.rank else ""


def _tidy(value: object) -> object:
    """Without the last digits, in which a change of unit leaves its trace."""
    return float(f"{value:.13g}") if isinstance(value, float) else value


def definition_text(item: Item) -> str:
    return "; ".join(_rule_text(rule, item) for rule in item.rules) or "an input"


def _rule_text(rule: Rule, item: Item) -> str:
    text = to_text(rule.formula)
    if rule.is_empirical:
        listed = ", ".join(f"{name} in {unit or 1}" for name, unit in empirical_units(rule).items())
        text += f" (empirical: {listed}; result in {item.unit.text or 1})"
    return f"{text} when {to_text(rule.when)}" if rule.when else text


def whole_formula(item: Item) -> Node | None:
    """All the cases as one tree, in SI."""
    whole = None
    for rule in reversed(item.rules):
        formula = tree.Binary("*", rule.formula, tree.Number(1.0, item.unit)) if rule.is_empirical else rule.formula
        whole = tree.Branch(rule.when, formula, whole) if whole and rule.when else formula
    return whole
