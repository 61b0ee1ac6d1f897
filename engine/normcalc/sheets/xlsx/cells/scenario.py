"""The value of one input, quantity or check: in the workbook's own cells, or repeated with other values."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field, replace

from normcalc.expressions import tree
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item, Model, PackTable
from normcalc.packs.proving.graph import reach
from normcalc.sheets.xlsx.cells.given_cells import Entry
from normcalc.sheets.xlsx.formulas.intermediates import ABSENCE, ABSENT, NO_VALUE, Working
from normcalc.sheets.xlsx.formulas.live_values import Value, branch, nothing, single, terms_of, with_unit
from normcalc.sheets.xlsx.formulas.lookup_terms import TableSheet, table_sheet
from normcalc.sheets.xlsx.formulas.terms import FALSE, MAY_BE_ABSENT, TRUE, Term, literal, relation, when
from normcalc.sheets.xlsx.formulas.translator import Scope, translate
from normcalc.sheets.xlsx.formulas.validity_terms import in_declared_unit, validated
from normcalc.sheets.xlsx.names import Names


@dataclass(eq=False)
class Shared:
    """What the workbook and all its repetitions have in common."""

    model: Model
    working: Working
    names: Names
    entries: dict[str, Entry] = field(default_factory=dict)
    tables: dict[PackTable, TableSheet] = field(default_factory=dict)
    values: dict[tuple[Scenario, str], Value] = field(default_factory=dict)
    scenarios: dict[Hashable, Scenario] = field(default_factory=dict)


@dataclass(eq=False)
class Scenario:
    """With a `parent` it tries other values for some names, and repeats only the steps that are `affected`."""

    shared: Shared
    parent: Scenario | None = None
    tried: Mapping[str, Value] = field(default_factory=dict)
    affected: frozenset[str] = frozenset()

    @property
    def model(self) -> Model:
        return self.shared.model

    @property
    def working(self) -> Working:
        return self.shared.working

    def value(self, key: str) -> Value:
        if self.parent and key not in self.affected:
            return self.parent.value(key)
        if (self, key) not in self.shared.values:
            self.shared.values[self, key] = self.settled(self.model.items[key])
        return self.shared.values[self, key]

    def is_given(self, key: str) -> Term:
        if self._tried(key):
            return TRUE
        item = self.model.items[key]
        source = item.rules[0].formula if item.role in ("alias", "field") else None
        source = source.group if isinstance(source, tree.Field) else source
        if key in self.shared.entries and not self.shared.entries[key].is_column:
            return self.shared.entries[key].is_given
        return self.is_given(source.name) if isinstance(source, tree.Name) else FALSE

    def table(self, entry: PackTable) -> TableSheet:
        if entry not in self.shared.tables:
            self.shared.tables[entry] = table_sheet(entry, self.shared.names.sheet(entry.name))
        return self.shared.tables[entry]

    def trying(self, values: Mapping[str, Value], is_tested: bool = True) -> Scenario:
        """Formulas that try the same values share their steps."""
        key = (self, is_tested, *((name, *(term.text for term in terms_of(v))) for name, v in values.items()))
        if key not in self.shared.scenarios:
            affected = frozenset(reach(self.model.readers, values))
            scenario = self.shared.scenarios[key] = Scenario(self.shared, self, values, affected)
            if not is_tested:
                self.shared.values.update({(scenario, name): value for name, value in values.items()})
        return self.shared.scenarios[key]

    def settled(self, item: Item) -> Value:
        return self.tested(item, self.untested(item))

    def untested(self, item: Item) -> Value:
        entry = self.shared.entries.get(item.key)
        value = self._tried(item.key) or (entry.value if entry and not entry.is_column else self._computed(item))
        return in_declared_unit(item, value, self.working)

    def tested(self, item: Item, value: Value) -> Value:
        return validated(item, value, lambda test, own: self.formula(item, test, {item.name: own}), self.working)

    def formula(self, item: Item, node: Node, own: Mapping[str, Value] | None = None) -> Value:
        return translate(node, Scope(self, own=own or {}))

    def _tried(self, key: str) -> Value | None:
        return self.tried.get(key) or (self.parent._tried(key) if self.parent else None)

    def _computed(self, item: Item) -> Value:
        if item.applies_if is None:
            value = self._by_rule(item, 0)
        else:
            applies, absent = single(self.formula(item, item.applies_if.test)), self._nothing(item, ABSENCE)
            value = branch(applies, lambda: self._by_rule(item, 0), lambda: absent, self.working)
        if item.is_required:
            state = self.working.state(value.states)
            return replace(value, states=(when(relation(state, "=", ABSENT), NO_VALUE, state).without(MAY_BE_ABSENT),))
        return value

    def _by_rule(self, item: Item, number: int) -> Value:
        if number == len(item.rules):
            return self._nothing(item, literal(NO_VALUE))
        rule = item.rules[number]

        def applied() -> Value:
            value = self.formula(item, rule.formula)
            return with_unit(value, item.unit) if rule.is_empirical else value

        if rule.when is None:
            return applied()
        holds = single(self.formula(item, rule.when))
        return branch(holds, applied, lambda: self._by_rule(item, number + 1), self.working)

    def _nothing(self, item: Item, state: Term) -> Value:
        return nothing(self.model.kinds[item.key], state)
