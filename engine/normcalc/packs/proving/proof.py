"""Proving a whole pack: its graph, and that every formula gives what its entry declares."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace

from normcalc.expressions import tree
from normcalc.expressions.tree import Node
from normcalc.packs.model import Figure, Item, Model, Rule
from normcalc.packs.proving.angles import require_one_rate
from normcalc.packs.proving.coupling import couple_unknowns
from normcalc.packs.proving.graph import (
    link,
    lists_of,
    names_read,
    nodes_reached,
    reach,
    require_finite_functions,
)
from normcalc.packs.proving.inference import EMPIRICAL_HINT, Inference, fits
from normcalc.packs.proving.order import evaluation_order, find_recurrences, read_now, read_only_as_given
from normcalc.text.errors import AlreadyReported, Error, collected, located, suggest
from normcalc.text.places import Place
from normcalc.units.kinds import NUMBER, TRUTH, Kind, kind_of
from normcalc.units.typed import require_convertible


@contextmanager
def noted(errors: list[Error], place: Place | None = None) -> Iterator[None]:
    """Collect a fault, unless it only follows from one that has been collected already."""
    with collected(errors), located(place):
        try:
            yield
        except AlreadyReported:
            pass
        except RecursionError:
            raise Error("formulas and the functions they call are nested too deeply") from None


def prove(model: Model, errors: list[Error]) -> None:
    require_finite_functions(model)
    link(model)
    inference = Inference(model)
    order = evaluation_order(model, errors)
    model.recurrent = find_recurrences(model, errors)
    with noted(errors):
        couple_unknowns(model)
    pending, tried = set(order), tried_names(model)
    for key in order:
        item = model.items[key]
        stated = model.kinds.get(key)
        early = read_only_as_given(model, item) | (read_now(model, item) & tried & pending - {key})
        for name in sorted(early - model.kinds.keys()):
            model.kinds[name] = _stated_kind(model.items[name], model)
        pending.discard(key)
        with noted(errors, item.place):
            if key not in model.broken:
                model.kinds[key] = _whole_kind(item, inference)
                if stated and key in tried and not fits(model.kinds[key], stated):
                    raise Error(f"`{item.name}` is tried under `at`, so it must state its `unit` or `choices`")
        # A faulty formula's declared unit still lets those that read it be proved.
        if key not in model.kinds and item.unit.powers and not _may_be_list(item, model):
            model.kinds[key] = kind_of(item.unit)
    for item in model.items.values():
        with noted(errors, item.place):
            _prove_conditions(item, inference)
    for figure in model.figures.values():
        with noted(errors):
            _prove_figure(figure, inference)
    for note in (*model.notes.values(), *model.not_checked):
        with noted(errors):
            if note.when:
                inference.expect(note.when, TRUTH)
    model.targets = _targets(model)
    drawn = names_read(model, (formula for figure in model.figures.values() for formula in figure.formulas()))
    own = [key for key, item in model.items.items() if item.place.source in model.own_files]
    model.needed = frozenset(reach(model.reads, [*own, *model.targets, *drawn]))


def tried_names(model: Model) -> set[str]:
    nodes = nodes_reached(model, (formula for item in model.items.values() for formula in item.all_formulas()))
    return {tree.whole_name(name) for node in nodes if isinstance(node, tree.At) for name in node.names}


def _stated_kind(item: Item, model: Model) -> Kind:
    """What can be told of a value that is read before its own formula is proved."""
    labels = tuple(label for label, choice in item.choices.items() if choice.amount is None)
    kind = Kind("choice", choices=labels) if labels else kind_of(item.unit)
    if not labels and item.rules:
        with suppress(Error, AlreadyReported):
            return _whole_kind(item, Inference(model, skips_filters=True))
    return kind.listed(bool(item.each))


def _whole_kind(item: Item, inference: Inference) -> Kind:
    for name in lists_of(inference.model, item):
        kind = inference.kind(tree.Name(name))
        is_table = any(inference.declared(f"{name}.{column}").rank for column in inference.model.items[name].columns)
        if not kind.rank and not is_table:
            raise Error(f"`each` takes a list or a table, but `{name}` is {kind}")
    kind = _kind(item, inference)
    return inference.listed(kind, item.rules[0].formula) if item.each and not item.is_check else kind


def _may_be_list(item: Item, model: Model) -> bool:
    nodes = [node for formula in item.formulas() for node in tree.walk(formula)]
    names = [tree.whole_name(node.name) for node in nodes if isinstance(node, tree.Name)]
    listing = any(isinstance(node, tree.Each | tree.ListOf | tree.Lookup) for node in nodes)
    return not nodes or bool(item.each) or listing or any(model.kinds.get(name, NUMBER.listed()).rank for name in names)


def _kind(item: Item, inference: Inference) -> Kind:
    if item.role in ("input", "field"):
        return item.declared or NUMBER
    if item.is_check:
        inference.expect(item.rules[0].formula, TRUTH, "a check")
        return TRUTH
    kinds = [_rule_kind(item, rule, inference) for rule in item.rules]
    kind = inference.alike([rule.formula for rule in item.rules], "choose between", same_rank=True, kinds=kinds)
    if item.declared and not fits(kind, item.declared):
        raise Error(f"`{item.name}` must be {item.declared}, but it gets {kind}", item.rules[0].formula.place)
    if kind.family == "choice" and item.choices and not item.declared:
        for label in kind.choices or ():
            if label not in item.choices:
                raise Error(
                    f"`{item.name}` may come out as `{label}`, which is not among its choices",
                    hint=suggest(label, item.choices),
                )
        return replace(kind, choices=tuple(item.choices))
    if kind.family == "group" and not item.columns:
        raise Error(f"`{item.name}` cannot be a whole table", hint="Name one of its columns.")
    return item.declared or kind


def _rule_kind(item: Item, rule: Rule, inference: Inference) -> Kind:
    formula = rule.formula
    if isinstance(formula, tree.Root):
        return kind_of(item.unit)
    kind = inference.kind(formula)
    due = kind_of(item.unit, kind.rank)
    if rule.is_empirical and not fits(kind, NUMBER.listed(kind.rank)):
        hint = "Name the unit of every quantity in it under `empirical:`."
        raise Error(f"an empirical formula must give a bare number, but this gives {kind}", formula.place, hint)
    if rule.is_empirical or (kind.family != "number" and not item.unit.powers):
        return due if rule.is_empirical else kind
    if not fits(kind, due):
        declared = f"its unit {item.unit.text} is that of {due.single}" if item.unit.powers else "it declares no `unit`"
        hint = EMPIRICAL_HINT
        if kind.dimension == due.dimension:
            hint = "A temperature is in degC, and a difference of temperatures in K."
        elif isinstance(formula, tree.Lookup):
            hint = "Its unit must agree with that in the table's heading."
        elif isinstance(formula, tree.Number):
            hint = f"A constant carries its unit in brackets: {formula.text}[{item.unit.text}]."
        raise Error(f"`{item.name}` comes out as {kind}, but {declared}", formula.place, hint)
    copied = None
    if isinstance(formula, tree.Name):
        copied = inference.model.items[formula.name].unit
    elif isinstance(formula, tree.Lookup):
        copied = inference.model.tables[formula.table].table.columns[formula.column].unit
    if copied and kind.dimension == kind_of(copied).dimension != NUMBER.dimension:
        with located(formula.place):
            require_convertible(copied, item.unit, f"a value in {copied.text}")
    require_one_rate(inference.model, [formula], item.unit)
    return due


def _prove_conditions(item: Item, inference: Inference) -> None:
    model = inference.model
    tests = [rule.when for rule in item.rules] + [c.test for c in (*item.requires, item.applies_if) if c]
    for test in filter(None, tests):
        inference.expect(test, TRUTH, "a condition")
    for formula in item.formulas() if item.key not in model.broken else ():
        # These were first proved before the kinds of all that they name were known.
        is_early = any(isinstance(node, tree.Previous | tree.At) for node in nodes_reached(model, [formula]))
        if is_early and not isinstance(formula, tree.Root):
            inference.kind(formula)
    if item.utilisation:
        inference.expect(item.utilisation, NUMBER, "a utilisation")
    for root in (rule.formula for rule in item.rules if isinstance(rule.formula, tree.Root)):
        sides = inference.alike((root.left, root.right), "equate")
        if sides.family != "number" or sides.rank:
            raise Error(f"an equation takes two numbers, not {sides}", root.place)
        for end in (root.low, root.high):
            inference.expect(end, kind_of(item.unit), "an end of the bracket")
        if item.name not in reach(model.reads, names_read(model, (root.left, root.right))) and not model.broken:
            raise Error(f"the equation does not depend on `{item.name}`", root.place)


def _prove_figure(figure: Figure, inference: Inference) -> None:
    def on_axis(node: Node | None, unit_kind: Kind, scope: Inference) -> None:
        if node:
            scope.expect(node, unit_kind.listed(min(scope.kind(node).rank, 2)), "a value on this axis")

    for test in filter(None, [figure.when, *(series.when for series in figure.series)]):
        inference.expect(test, TRUTH, "a condition")
    for axis in (figure.x, figure.y):
        for end in axis.ends:
            inference.expect(end, kind_of(axis.unit), "an end of the axis")
    for series in figure.series:
        scope = inference
        if series.variable:
            along = replace(inference.alike(series.ends, "sample between"), fits_any_unit=False)
            if along.rank or along.family != "number":
                raise Error(f"cannot sample along {along}", series.place)
            scope = inference.with_locals({series.variable: along})
        on_axis(series.x, kind_of(figure.x.unit), scope)
        on_axis(series.y, kind_of(figure.y.unit), scope)
        if series.labels and ((labels := inference.kind(series.labels)).rank > 1 or labels.family == "group"):
            raise Error("labels are one value or a list", series.labels.place)


def _targets(model: Model) -> tuple[str, ...]:
    """The results, the checks, and every quantity of the pack's own that no formula asks for."""
    own = [
        item for item in model.with_role("quantity") if not item.is_on_request and item.place.source in model.own_files
    ]
    read = set()
    for item in model.items.values():
        names = names_read(model, (f for f in item.formulas() if not isinstance(f, tree.Wording))) - {item.name}
        if item.key in model.recurrent or any(isinstance(rule.formula, tree.Root) for rule in item.rules):
            names -= reach(model.readers, [item.name])
        read |= names if not item.is_on_request else set()
    listed = [name for key, listing in model.listings.items() if "." not in key for name in listing.columns]
    ends = [item.name for item in own if item.name not in read and not item.part]
    return tuple(dict.fromkeys([*model.results, *ends, *listed, *(item.key for item in model.with_role("check"))]))
