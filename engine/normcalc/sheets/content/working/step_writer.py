"""One step of a sheet: name = formula = numbers = result, with its condition, rows or root."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from normcalc.expressions import printing, tree
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item
from normcalc.record.provenance import step_of
from normcalc.record.record import Record
from normcalc.record.steps import reason_for
from normcalc.record.substitution import Working
from normcalc.sheets.content.citations import UsedRows, support_of
from normcalc.sheets.content.working.conditions import decision_remarks
from normcalc.sheets.content.working.list_tables import flattened, is_long_list
from normcalc.sheets.content.working.result_tables import ResultTables
from normcalc.sheets.content.working.step_remarks import Entry, move_remarks, step_remarks
from normcalc.sheets.document import (
    Marked,
    Rich,
    Step,
    plain_text,
    separated,
)
from normcalc.sheets.maths.formulas import spaced
from normcalc.sheets.maths.line_breaks import width
from normcalc.sheets.maths.notation import (
    EQUALS,
    Gap,
    Maths,
    Sign,
    Symbol,
    Word,
    joined,
    row,
)
from normcalc.sheets.maths.typesetting import Typesetter, anchor_of

SHORT_WIDTH = 32

_SHORT_LINE = 84
_GIVEN_DIGITS = 12


def step_with(anchor: str, title: Rich, equation: Maths, support: Rich, remarks: Iterable[Rich] = ()) -> Step:
    is_short = width(equation) < SHORT_WIDTH and width(equation) + len(plain_text(support)) < _SHORT_LINE
    return Step(anchor, title, equation, support, tuple(filter(None, remarks)), is_short)


def with_loops(equation: Maths, loops: Sequence[Maths], setter: Typesetter) -> Maths:
    """An equation for one item, and what its subscripts run over."""
    return joined([equation, *loops], spaced(setter.comma, Gap()))


@dataclass(frozen=True)
class StepWriter:
    record: Record
    setter: Typesetter
    rows: UsedRows
    tables: ResultTables

    def step(self, item: Item) -> Step:
        entry, setter = self.record.data["values"][item.name], self.setter.within(item)
        frame, anchor, title = self.record.run.frame, anchor_of(item.name), setter.rich(item.title)
        working = self.record.workings.get((frame, item.key))
        if entry["origin"] == "given":
            given = separated([(Marked(setter.say("given"), "given"),), self.table_of(item)], "; ")
            return step_with(anchor, title, self.stated(item, entry, _GIVEN_DIGITS), given)
        if working is None:
            absent = row(self.symbol(item), Sign(":", "comma"), Word(setter.say("absent")))
            return Step(anchor, title, absent, setter.rich(reason_for(frame.value(item.key))), (), True)
        rule = item.rules[min(step_of((frame, item.key)).rules, default=0)]
        remarks = [
            *decision_remarks(working, self.record, setter),
            *move_remarks((frame, item.key), setter),
            *step_remarks(item, entry, rule, working, setter),
        ]
        equation = self.equation(item, entry, working, replace(setter, digits=working.digits))
        if isinstance(equation, Word) and width(equation) >= SHORT_WIDTH:
            # Unlike an equation, a remark wraps.
            remarks.insert(0, (Marked(equation.text, "strong"),))
            equation = Gap()
        support = [
            support_of(rule.evidence, rule.edition if rule.evidence.status else "", setter),
            self.rows.cite(entry.get("rows", []), setter),
            self.procedure_behind(working.formula),
            self.table_of(item),
        ]
        return step_with(anchor, title, equation, separated(support, "; "), remarks)

    def symbol(self, item: Item) -> Symbol:
        return replace(self.setter.within(item).symbol(item.name), link="")

    def table_of(self, item: Item) -> Rich:
        table = self.tables.holding(item.name)
        return (Marked(self.setter.say("values in", number=table.number), link=table.anchor),) if table else ()

    def procedure_behind(self, formula: Node) -> Rich:
        """A link to the procedure, if the formula only copies a result of it that has no step of its own."""
        if not isinstance(formula, tree.Name) or formula.name in self.setter.shown:
            return ()
        group = self.setter.model.items.get(formula.name.rpartition(".")[0])
        if group is None or group.role != "procedure":
            return ()
        return (Marked(plain_text(self.setter.rich(group.title)) or group.name, link=self.setter.link(group.name)),)

    def results(self, item: Item, entry: Entry, digits: int | None = None) -> list[Maths]:
        """Its value, unless a table has it."""
        plain = entry["value"]
        is_listed = len(flattened(plain)) > 1 and self.tables.holding(item.name)
        return [] if is_listed or is_long_list(plain) else [self.setter.value(item, plain, digits)]

    def stated(self, item: Item, entry: Entry, digits: int | None = None) -> Maths:
        """Name = value, with no formula. Words need no name beside their title."""
        results = self.results(item, entry, digits)
        if results and self.setter.goes_by_title(item):
            return results[0]
        return joined([self.symbol(item), *results], EQUALS)

    def equation(self, item: Item, entry: Entry, working: Working, setter: Typesetter) -> Maths:
        symbol, formula, results = self.symbol(item), working.formula, self.results(item, entry)
        if isinstance(formula, tree.Invoke):
            values = self.record.data["values"]
            passed = [each for each in formula.arguments if "reason" not in values.get(getattr(each, "name", ""), {})]
            return setter.set(replace(formula, arguments=tuple(passed)))
        if isinstance(formula, tree.Root):
            return row(setter.set(formula), Sign("⇒", "relation"), self.stated(item, entry))
        is_stated = isinstance(formula, tree.Lookup | tree.Field | tree.Text | tree.Truth | tree.Wording)
        if is_stated or self.procedure_behind(formula):
            return self.stated(item, entry)
        # A used pack may call what it is handed by the same symbol.
        if isinstance(formula, tree.Name) and replace(setter.symbol(formula.name), link="") == symbol:
            return joined([setter.symbol(formula.name), *results], EQUALS)
        if isinstance(formula, tree.Name) and setter.model.items[formula.name].role == "field" and not results:
            return symbol
        if isinstance(formula, tree.Number) and formula.unit == item.unit:
            return row(symbol, EQUALS, setter.set(formula))
        defined, side, loops = setter.defined(item, formula)
        stages = [stage for stage in working.stages if not isinstance(stage, tree.Number | tree.Text | tree.Truth)]
        least = printing.SUM if isinstance(formula, tree.Compare | tree.Logic) else printing.BRANCH
        sides = [side, *(setter.set(stage, least) for stage in stages), *results]
        if not setter.goes_by_title(item) or setter.model.kinds[item.key].rank:
            sides.insert(0, defined)
        return with_loops(joined(list(dict.fromkeys(sides)), EQUALS), () if results else loops, setter)
