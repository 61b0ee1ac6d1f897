"""Every fault of a library, found without any input."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass, field

from normcalc.cases.case import find_name
from normcalc.editing.advice import advice_on
from normcalc.editing.dependent_packs import changes_without_effect, checks_left_behind, dependents_under
from normcalc.editing.examples import Example, examples_of
from normcalc.editing.selection import Selection
from normcalc.expressions import tree
from normcalc.packs.library.catalogue import PackFile
from normcalc.packs.library.folders import SHIPPED
from normcalc.packs.model import Model, PackTable
from normcalc.packs.proving.graph import nodes_reached
from normcalc.packs.proving.slips import slips_in
from normcalc.tables.finder import TOLERANCE
from normcalc.tables.table import Band, Key, Table
from normcalc.text.errors import Error, collected, located
from normcalc.units.kinds import code_of
from normcalc.units.unit import Unit

_MOST_COMBINATIONS = 100_000
_MOST_NAMED = 5


@dataclass
class Findings:
    """`notes` are worth knowing, and need no mending."""

    errors: list[Error] = field(default_factory=list)
    warnings: list[Error] = field(default_factory=list)
    notes: list[Error] = field(default_factory=list)


def check_packs(selection: Selection) -> Findings:
    catalogue = selection.loader.catalogue
    errors, warnings, notes = list(selection.unreadable), list[Error](), list[Error]()
    amendments: list[tuple[PackFile, Model]] = []
    for source in selection.sources:
        with collected(errors):
            file = selection.open(source)
            model = _check_pack(selection, file, errors, warnings)
            if model and file.is_amendment and source.library != SHIPPED:
                amendments.append((file, model))
    # A fault of the amendment itself would be reported again for each pack that uses it.
    for file, model in () if errors else amendments:
        with collected(errors):
            for dependent in dependents_under(file, catalogue, errors):
                warnings += checks_left_behind(model, dependent, catalogue)
                notes += changes_without_effect(file, model, dependent)
    for pack in sorted(catalogue.shadowed):
        hint = "To amend a pack, give the file `amends` and an `edition` of its own."
        place = catalogue.files(pack)[0].root.keys["id"]
        warnings.append(
            Error(f"`{pack}` is also defined in another library, so it cannot be run by its id", place, hint)
        )
    return Findings(_in_order(errors), _in_order(warnings), _in_order(notes))


def _check_pack(selection: Selection, file: PackFile, errors: list[Error], warnings: list[Error]) -> Model | None:
    catalogue, before = selection.loader.catalogue, len(errors)
    model = selection.loader.examine(file, errors)
    if model is None:
        return None
    with collected(errors):
        if selection.is_library and file.id:
            catalogue.named(file.id, file.edition if "amends" in file.root else "")
            _ = file.holds_from
    errors += [*model.slips, *_table_faults(model)]
    examples: list[Example] = []
    with collected(errors):
        examples += examples_of(model, catalogue.library(file.source))
    if len(errors) == before:
        errors += _unknown_names(model, examples)
        errors += [slip for item in model.items.values() for slip in slips_in(model, item)]
    warnings += advice_on(model, file.root, examples, is_whole=len(errors) == before)
    return model


def _in_order(errors: list[Error]) -> list[Error]:
    def position(error: Error) -> tuple[str, int, int]:
        return (error.place.source.path, error.place.line, error.place.column) if error.place else ("", 0, 0)

    return sorted({str(error): error for error in errors}.values(), key=position)


def _unknown_names(model: Model, examples: list[Example]) -> list[Error]:
    errors: list[Error] = []
    for example in examples:
        for expectation in example.expectations:
            if expectation.name != "verdict":
                with collected(errors), located(expectation.place):
                    find_name(model, expectation.name.partition("[")[0], with_checks=True)
        if any("refused:" in str(each.expected) for each in example.expectations):
            continue
        for name in example.case.inputs:
            with collected(errors), located(example.expectations[0].place):
                find_name(model, name)
    return errors


def _table_faults(model: Model) -> Iterator[Error]:
    """A table that says it is partial may leave gaps."""
    nodes = nodes_reached(model, (formula for item in model.items.values() for formula in item.formulas()))
    lookups = {(node.table, node.keys): node for node in nodes if isinstance(node, tree.Lookup)}
    for name, table in model.tables.items():
        if "." not in name and not table.partial:
            yield from _gaps(table)
            for lookup in (lookup for lookup in lookups.values() if lookup.table == name):
                yield from _uncovered(model, table, lookup)


def _gaps(entry: PackTable) -> Iterator[Error]:
    table = entry.table
    for key in (key for key in table.keys if key.match == "band"):
        column = table.columns[key.name]
        for rows in _rows_alike_but_for(table, key):
            ordered = sorted(rows, key=lambda row: (column.bands[row].low, not column.bands[row].includes_low))
            for lower, upper in itertools.pairwise(ordered):
                if gap := _gap_between(column.bands[lower], column.bands[upper], column.unit):
                    message = f"the bands of `{key.name}` leave a gap {gap}, after line {table.rows[lower].line}"
                    hint = "If that is meant, say why under `partial`."
                    yield Error(message, table.rows[upper].place(key.name), hint)


def _rows_alike_but_for(table: Table, key: Key) -> list[list[int]]:
    others = [table.columns[other.name] for other in table.keys if other is not key]
    groups: dict[tuple[object, ...], list[int]] = {}
    for row in range(len(table.rows)):
        cells = tuple(other.bands[row] if other.bands else other.values[row] for other in others)
        groups.setdefault(cells, []).append(row)
    return list(groups.values())


def _gap_between(lower: Band, upper: Band, unit: Unit) -> str:
    if math.isclose(lower.high, upper.low, rel_tol=TOLERANCE):
        return "" if lower.includes_high or upper.includes_low else f"at {unit.show(lower.high)}"
    return f"from {unit.show(lower.high)} to {unit.show(upper.low)}" if lower.high < upper.low else ""


def _uncovered(model: Model, entry: PackTable, lookup: tree.Lookup) -> Iterator[Error]:
    table, options = entry.table, {}
    for key, formula in zip(table.keys, lookup.keys, strict=True):
        if key.match == "exact" and isinstance(formula, tree.Name) and (values := _choices(model, formula.name)):
            options[key.name] = values
    if not options or math.prod(map(len, options.values())) > _MOST_COMBINATIONS:
        return
    present = {tuple(f"{table.columns[name].values[row]:.15g}" for name in options) for row in range(len(table.rows))}
    combinations = itertools.product(*(values.items() for values in options.values()))
    lacking = [each for each in combinations if tuple(f"{number:.15g}" for _, number in each) not in present]
    if lacking:
        named = ["/".join(label for label, _ in each) for each in lacking[:_MOST_NAMED]]
        more = f" and {len(lacking) - _MOST_NAMED} more" if len(lacking) > _MOST_NAMED else ""
        message = f"the table `{entry.name}` has no row for {'/'.join(options)} = {', '.join(named)}{more}"
        yield Error(message, entry.place, "Add the rows, or say under `partial` why there are none.")


def _choices(model: Model, name: str) -> dict[str, float]:
    kind, item = model.kinds.get(name), model.items[name]
    if kind is None or kind.family == "number":
        return {label: choice.amount for label, choice in item.choices.items() if choice.amount is not None}
    if kind.family == "truth":
        return {"no": 0.0, "yes": 1.0}
    return {label: code_of(label) for label in kind.choices or ()}
