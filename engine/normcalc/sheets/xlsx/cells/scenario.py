"""The value of one input, quantity or check: in the workbook's own cells, or repeated with other values."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field, replace

from normcalc.expressions import tree
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item, Model, PackTable
from normcalc.packs.proving.graph import keys_read, reach
from normcalc.sheets.xlsx.cells.given_cells import Entry
from normcalc.sheets.xlsx.formulas.intermediates import ABSENCE, ABSENT, NO_VALUE, NotLive, Working
from normcalc.sheets.xlsx.formulas.live_values import (
    Listed,
    Single,
    Value,
    branch,
    full,
    nothing,
    single,
    terms_of,
    with_unit,
)
from normcalc.sheets.xlsx.formulas.lookup_terms import TableSheet, table_sheet
from normcalc.sheets.xlsx.formulas.row_terms import (
    any_holds,
    item_in_row,
    list_of_rows,
    shape_of,
    verdict_of_rows,
    with_lengths_tested,
)
from normcalc.sheets.xlsx.formulas.terms import FALSE, MAY_BE_ABSENT, TRUE, Term, both, literal, relation, when
from normcalc.sheets.xlsx.formulas.translator import Scope, translate
from normcalc.sheets.xlsx.formulas.validity_terms import in_declared_unit, validated
from normcalc.sheets.xlsx.names import Names


@dataclass(eq=False)
class Shared:
    """What the workbook and all its repetitions have in common."""

    model: Model
    working: Working
    names: Names
    language: str
    entries: dict[str, Entry] = field(default_factory=dict)
    tables: dict[PackTable, TableSheet] = field(default_factory=dict)
    values: dict[tuple[Scenario, str], Value] = field(default_factory=dict)
    scenarios: dict[Hashable, Scenario] = field(default_factory=dict)


@dataclass(eq=False)
class Scenario:
    """With a `parent` it tries other values for some names, and repeats only the steps that are `affected`.

    With a `family` it is the row `place` of the entries that have that `each`.
    """

    shared: Shared
    parent: Scenario | None = None
    tried: Mapping[str, Value] = field(default_factory=dict)
    affected: frozenset[str] = frozenset()
    family: str = ""
    place: int = 0

    @property
    def model(self) -> Model:
        return self.shared.model

    @property
    def working(self) -> Working:
        return self.shared.working

    @property
    def language(self) -> str:
        return self.shared.language

    def value(self, key: str) -> Value:
        is_own = tree.is_by_row(key) if self.family else tree.whole_name(key) in self.affected
        if self.parent and not is_own:
            return self.parent.value(key)
        if (self, key) not in self.shared.values:
            item = self.model.items[key]
            self.shared.values[self, key] = self._in_row(item) if tree.is_by_row(key) else self.settled(item)
        return self.shared.values[self, key]

    def rows(self, family: str) -> tuple[list[Scenario], Listed]:
        """A scenario for each place of the family, and which places hold a row."""
        if family in self.model.tables:
            shape = full([Single(TRUE)] * len(self.model.tables[family].table.rows))
        elif self.model.items[family].role == "procedure":
            first = next(key for key in self._columns(family) if self.model.kinds[key].rank)
            shape = shape_of(self.value(first), self.working)
        else:
            shape = shape_of(self.value(family), self.working)
        self.working.spend(len(shape.items))
        return [self._row(family, place) for place in range(len(shape.items))], shape

    def row_around(self) -> Scenario:
        if self.family:
            return self
        if self.parent is None:
            raise NotLive
        return self.parent.row_around()

    def is_first_row(self) -> bool:
        return self.row_around().place == 0

    def over_rows(self, item: Item) -> Value:
        if item.applies_if and applies_to_all_rows(self.model, item):
            applies = single(self.formula(item, item.applies_if.test))
            return branch(applies, lambda: self.gathered(item), lambda: self._nothing(item, ABSENCE), self.working)
        return self.gathered(item)

    def is_given(self, key: str) -> Term:
        key = key if self._tried(key) else tree.whole_name(key)
        if self._tried(key):
            return TRUE
        item = self.model.items[key]
        source = item.rules[0].formula if item.role in ("alias", "field") else None
        source = source.group if isinstance(source, tree.Field) else source
        if key in self.shared.entries and not self.shared.entries[key].is_column:
            return self.shared.entries[key].is_given
        return self.is_given(source.name) if isinstance(source, tree.Name) else FALSE

    def applies(self, item: Item) -> Term:
        """False only where the check is known to be left out."""
        if item.each and (item.applies_if is None or not applies_to_all_rows(self.model, item)):
            rows, shape = self.rows(item.family)
            one_row = self.model.items[item.key + tree.THIS_ROW]
            counted = [both(filled, row.applies(one_row)) for row, filled in zip(rows, shape.filled, strict=True)]
            return when(self.working.is_sound(shape.states), any_holds(counted, self.working), True)
        if item.applies_if is None:
            return TRUE
        applies = single(self.formula(item, item.applies_if.test))
        return when(self.working.is_sound(applies.states), applies.term, True)

    def table(self, entry: PackTable) -> TableSheet:
        if entry not in self.shared.tables:
            self.shared.tables[entry] = table_sheet(entry, self.shared.names.sheet(entry.name))
        return self.shared.tables[entry]

    def trying(self, values: Mapping[str, Value], is_tested: bool = True) -> Scenario:
        """Formulas that try the same values share their steps."""
        key = (self, is_tested, *((name, *(term.text for term in terms_of(v))) for name, v in values.items()))
        if key not in self.shared.scenarios:
            affected = frozenset(reach(self.model.readers, list(map(tree.whole_name, values))))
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
        # The conditions of an entry with `each` are tested in its rows.
        item = replace(item, requires=()) if item.each else item
        return validated(item, value, lambda test, own: self.formula(item, test, {item.name: own}), self.working)

    def formula(self, item: Item, node: Node, own: Mapping[str, Value] | None = None) -> Value:
        return translate(node, Scope(self, own=own or {}))

    def _tried(self, key: str) -> Value | None:
        is_inherited = not (self.family and tree.is_by_row(key))
        return self.tried.get(key) or (self.parent._tried(key) if self.parent and is_inherited else None)

    def _columns(self, family: str) -> list[str]:
        keys = (f"{family}.{name}" for name in self.model.items[family].columns)
        return [key for key in keys if key in self.model.items]

    def _row(self, family: str, place: int) -> Scenario:
        row = Scenario(self.shared, self, family=family, place=place)
        return self.shared.scenarios.setdefault((self, family, place), row)

    def _in_row(self, item: Item) -> Value:
        """`z[i]` or `z[i-1]`. It is taken from the finished list, unless that list is still being worked."""
        row, whole = self.row_around(), self.model.items[tree.whole_name(item.key)]
        is_before = item.key.endswith(tree.ROW_BEFORE)
        is_given = whole.key in self.shared.entries or self._tried(whole.key)
        is_worked_here = whole.family == row.family and not is_given and (self is row or not is_before)
        if is_before and is_worked_here and row.parent:
            return row.parent._row(row.family, row.place - 1).value(whole.key + tree.THIS_ROW)
        is_unfinished = self is not row or (row.parent, whole.key) not in self.shared.values
        if self._tried(item.key) or (is_worked_here and (is_unfinished or whole.is_check)):
            return self.settled(item)
        place = row.place - 1 if is_before else row.place
        value = item_in_row(self.value(whole.key), place, self.model.kinds[item.key], self.working)
        return self.tested(item, value) if whole.each and is_given else value

    def gathered(self, item: Item) -> Value:
        rows, shape = self.rows(item.family)
        working, one_row = self.working, self.model.items[item.key + tree.THIS_ROW]
        shape = with_lengths_tested(shape, [self.value(name) for name in item.each[1:]], working)
        values = []
        for row in rows:
            before = working.steps
            values.append(row.value(one_row.key))
            # The first row also does what all of them share, so the second tells what the rest will take.
            if row.place == 1:
                working.expect((working.steps - before) * (len(rows) - 2))
        if item.is_check:
            counted = [both(filled, row.applies(one_row)) for row, filled in zip(rows, shape.filled, strict=True)]
            return verdict_of_rows(values, list(map(working.held, counted)), shape, working)
        singles = [name for name in sorted(self.model.reads[item.key]) if not self.model.kinds[name].rank]
        known = [self.shared.values[self, name] for name in singles if (self, name) in self.shared.values]
        return list_of_rows(values, shape, tuple(state for value in known for state in value.states), working)

    def _computed(self, item: Item) -> Value:
        if item.each:
            return self.over_rows(item)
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


def applies_to_all_rows(model: Model, item: Item) -> bool:
    """Whether its `applies_if` reads no row."""
    return item.applies_if is not None and not any(map(tree.is_by_row, keys_read(model, [item.applies_if.test])))
