"""One step of a sheet: name = formula = numbers = result, with its condition, rows or root."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from normcalc.expressions import printing, tree
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item, Rule
from normcalc.record.provenance import step_of
from normcalc.record.record import Record
from normcalc.record.substitution import Working
from normcalc.sheets.content.citations import UsedRows, cited, support_of
from normcalc.sheets.content.working.candidates import pick_remark
from normcalc.sheets.content.working.conditions import decision_remarks
from normcalc.sheets.content.working.equation_systems import IMPLIES, braced, linear_system, sides_remark, system_of
from normcalc.sheets.content.working.list_tables import flattened, is_long_list
from normcalc.sheets.content.working.result_tables import ResultTables
from normcalc.sheets.content.working.step_remarks import move_remarks, step_remarks
from normcalc.sheets.content.working.worked import Worked
from normcalc.sheets.document import Marked, Rich, Step, plain_text, separated
from normcalc.sheets.maths.line_breaks import width
from normcalc.sheets.maths.notation import EQUALS, Digits, Gap, Maths, Sign, Symbol, Word, as_text, joined, row, spaced
from normcalc.sheets.maths.typesetting import Typesetter, anchor_of, is_matrix

SHORT_WIDTH = 32

_SHORT_LINE = 84
_GIVEN_DIGITS = 12


def step_with(anchor: str, title: Rich, equation: Maths, support: Rich, remarks: Iterable[Rich] = ()) -> Step:
    leaves_room = width(equation) + len(plain_text(support)) < _SHORT_LINE
    is_short = width(equation) < (SHORT_WIDTH if leaves_room else SHORT_WIDTH / 2)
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
        worked, setter = Worked.of(item, self.record), self.setter.within(item)
        anchor, title = anchor_of(item.name), setter.rich(item.title)
        if worked.entry["origin"] == "given":
            given = separated([(Marked(setter.say("given"), "given"),), self.table_of(item)], "; ")
            return step_with(anchor, title, self.stated(worked, _GIVEN_DIGITS), given)
        if (working := worked.working) is None:
            absent = row(self.symbol(item), Sign(":", "comma"), Word(setter.say("absent")))
            return Step(anchor, title, absent, setter.rich(worked.reason), (), True)
        is_of_one_row = setter.glossary.is_of_one_row(item)
        remarks = [
            *decision_remarks(working, self.record, setter),
            *move_remarks(
                (worked.frame, worked.one.key) if is_of_one_row else (self.record.run.frame, item.key), setter
            ),
            pick_remark(working.formula, setter),
            *step_remarks(worked, working.formula, setter),
        ]
        equation = self.equation(worked, working, replace(setter, digits=working.digits))
        if system := system_of(worked, self.record):
            is_first = system[0].item is item
            equation = braced(system, setter) if is_first else self.stated(worked)
            remarks.insert(0, sides_remark(system, setter) if is_first else self.found_with(system[0].item))
        if isinstance(equation, Word) and width(equation) >= SHORT_WIDTH:
            # Unlike an equation, a remark wraps.
            remarks.insert(0, (Marked(equation.text, "strong"),))
            equation = Gap()
        elif worked.row is not None and worked.has_other_rows and not is_of_one_row:
            equation = with_loops(equation, [row_mark(worked.row, setter)], setter)
        return step_with(anchor, title, equation, self.support(worked, working.formula), remarks)

    def support(self, worked: Worked, formula: Node) -> Rich:
        setter, rules = self.setter.within(worked.item), self.rules_shown(worked)
        sources = [support_of(rule.evidence, rule.edition if rule.evidence.status else "", setter) for rule in rules]
        rows = self.rows.cite(worked.entry.get("rows", []), setter)
        return cited(*sources, rows, self.procedure_behind(formula), self.table_of(worked.item))

    def rules_shown(self, worked: Worked) -> list[Rule]:
        """Where a table has all the rows of an entry, every case that one of them takes."""
        if worked.row is None or self.setter.glossary.is_of_one_row(worked.item):
            return [worked.rule]
        taken = step_of((self.record.run.frame, worked.item.key)).rules
        return [worked.item.rules[number] for number in sorted(taken)] or [worked.rule]

    def symbol(self, item: Item) -> Symbol:
        return replace(self.setter.within(item).symbol(item.name), link="")

    def found_with(self, first: Item) -> Rich:
        return (f"{self.setter.say('found with')} ", self.setter.within(first).symbol(first.name))

    def table_of(self, item: Item) -> Rich:
        table = self.tables.holding(item.name)
        return (Marked(self.setter.say("values in", number=table.number), link=table.anchor),) if table else ()

    def procedure_behind(self, formula: Node) -> Rich:
        """A link to the procedure, if the formula only copies a result of it that has no step of its own."""
        if not isinstance(formula, tree.Name) or tree.whole_name(formula.name) in self.setter.shown:
            return ()
        group = self.setter.model.items.get(formula.name.rpartition(".")[0])
        if group is None or group.role != "procedure":
            return ()
        return (Marked(plain_text(self.setter.rich(group.title)) or group.name, link=self.setter.link(group.name)),)

    def results(self, worked: Worked, digits: int | None = None) -> list[Maths]:
        """Its value, unless a table has it."""
        plain = worked.plain
        is_listed = len(flattened(plain)) > 1 and self.tables.holding(worked.item.name)
        if is_listed or (is_long_list(plain) and not is_matrix(plain)):
            return []
        return [self.setter.value(worked.item, plain, digits)]

    def stated(self, worked: Worked, digits: int | None = None) -> Maths:
        """Name = value, with no formula. Words need no name beside their title."""
        item, results = worked.item, self.results(worked, digits)
        if results and self.setter.goes_by_title(item):
            return results[0]
        symbol = self.symbol(item) if worked.row is None else self.setter.within(item).defined(item, tree.Pi())[0]
        if not results and self.setter.goes_by_title(item):
            return Gap()
        return joined([symbol, *results], EQUALS)

    def equation(self, worked: Worked, working: Working, setter: Typesetter) -> Maths:
        item, formula, results = worked.item, working.formula, self.results(worked)
        if worked.row is not None and not setter.glossary.is_of_one_row(item):
            formula = _as_cases(self.rules_shown(worked))
        match formula:
            case tree.Invoke():
                return Gap()
            case tree.Root():
                return row(setter.set(formula), IMPLIES, self.stated(worked))
            case tree.Call(function="linsolve"):
                system = linear_system(worked, formula, self.symbol(item), setter)
                return row(system, IMPLIES, self.stated(worked)) if results else system
            case tree.Lookup() if not any(isinstance(key, tree.Binary | tree.Call) for key in formula.keys):
                return self.stated(worked)
            case tree.Call() if pick_remark(formula, setter):
                return self.stated(worked)
            case tree.Field() | tree.Column() | tree.Text() | tree.Truth() | tree.Wording():
                return self.stated(worked)
            case tree.Name() if self.is_a_copy(formula, has_value=bool(results)):
                return self.stated(worked)
            case tree.Number() if formula.unit == item.unit and worked.row is None:
                return row(self.symbol(item), EQUALS, setter.set(formula))
        defined, side, loops = setter.defined(item, formula)
        stages = [stage for stage in working.stages if _is_worth_showing(stage)]
        least = printing.SUM if isinstance(formula, tree.Compare | tree.Logic) else printing.BRANCH
        sides = [side, *(setter.set(stage, least) for stage in stages), *results]
        if not setter.goes_by_title(item) or isinstance(worked.plain, list):
            sides.insert(0, defined)
        equation = joined(list({as_text(each): each for each in sides}.values()), EQUALS)
        return with_loops(equation, () if results else loops, setter)

    def is_a_copy(self, source: tree.Name, has_value: bool) -> bool:
        """Whether naming the source would tell nothing."""
        is_column = self.setter.model.items[source.name].role == "field"
        return bool(self.procedure_behind(source)) or (is_column and not has_value)


def row_mark(number: int, setter: Typesetter) -> Maths:
    return row(Symbol(setter.glossary.row_letter(setter.family)), EQUALS, Digits(str(number + 1)))


def _is_worth_showing(stage: Node) -> bool:
    """A value alone is the result, and `yes or no` tells nothing."""
    is_bare_logic = all(isinstance(node, tree.Logic | tree.Truth) for node in tree.walk(stage))
    return not (is_bare_logic or isinstance(stage, tree.Number | tree.Text))


def _as_cases(rules: list[Rule]) -> Node:
    *earlier, last = rules
    formula = last.formula
    for rule in reversed(earlier):
        formula = tree.Branch(rule.when or tree.Truth(True), rule.formula, formula)
    return formula
