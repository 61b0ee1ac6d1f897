"""One step of a sheet: name = formula = numbers = result, with its condition, rows or root."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from normcalc.expressions import tree
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item, Rule
from normcalc.record.provenance import step_of
from normcalc.record.record import Record
from normcalc.record.steps import reason_for
from normcalc.record.substitution import Working
from normcalc.sheets.content.citations import UsedRows, row_number, support_of
from normcalc.sheets.document import Marked, Rich, Step, plain_text, separated
from normcalc.sheets.maths.line_breaks import width
from normcalc.sheets.maths.notation import EQUALS, Maths, Sign, Word, joined, row
from normcalc.sheets.maths.numerals import number, spelled, unit_maths
from normcalc.sheets.maths.symbols import symbol_of
from normcalc.sheets.maths.typesetting import Typesetter, anchor_of
from normcalc.text.shown_numbers import RESULT_DIGITS, number_text

MOST_INLINE_ITEMS = 8
SHORT_WIDTH = 32

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}

Entry = Mapping[str, Any]


def is_long_list(plain: Any) -> bool:
    return (
        isinstance(plain, list)
        and sum(len(item) if isinstance(item, list) else 1 for item in plain) > MOST_INLINE_ITEMS
    )


def asks_what_is_given(formula: Node) -> bool:
    if isinstance(formula, tree.Logic):
        return all(map(asks_what_is_given, formula.operands))
    return isinstance(formula, tree.Given | tree.Present)


def as_it_is(test: Node, holds: bool) -> Node | None:
    """The true statement: the test, or its opposite if it has a plain one."""
    if holds:
        return test
    if isinstance(test, tree.Compare) and len(test.operators) == 1:
        return replace(test, operators=(_OPPOSITE[test.operators[0]],))
    return test.operands[0] if isinstance(test, tree.Logic) and test.operator == "not" else None


def compared_numbers(numbers: Node, holds: bool, setter: Typesetter) -> Maths:
    """With as many digits as it takes for sides that differ to print differently."""
    pairs = [
        (left.unit.to_si(left.amount), right.unit.to_si(right.amount), left.unit)
        for node in tree.walk(numbers)
        if isinstance(node, tree.Compare)
        for left, right in zip(node.operands, node.operands[1:], strict=False)
        if isinstance(left, tree.Number) and isinstance(right, tree.Number) and not (left.label or right.label)
    ]
    apart = [(unit.from_si(a), unit.from_si(b)) for a, b, unit in pairs if 4e-15 * abs(b) < abs(a - b) < 0.1 * abs(b)]

    def is_enough(digits: int) -> bool:
        shown = [(a < b, float(number_text(a, digits)), float(number_text(b, digits))) for a, b in apart]
        return all(a < b if is_less else a > b for is_less, a, b in shown)

    digits = next(filter(is_enough, range(RESULT_DIGITS, 17)), 17)
    return replace(setter, digits=digits).set(as_it_is(numbers, holds) or numbers)


@dataclass(frozen=True)
class StepWriter:
    """`listed` has the number of the listing that shows a list. Other long lists follow their section."""

    record: Record
    setter: Typesetter
    rows: UsedRows
    listed: Mapping[str, str]

    def step(self, item: Item) -> Step:
        entry, setter = self.record.data["values"][item.name], self.setter.within(item)
        frame = self.record.run.frame
        symbol, title = replace(setter.symbol(item.name), link=""), setter.rich(item.title)
        working = self.record.workings.get((frame, item.key))
        if entry["origin"] == "given":
            equation = row(symbol, EQUALS, self.result(item, entry, 12))
            return Step(
                anchor_of(item.name),
                title,
                equation,
                (Marked(setter.say("given"), "given"),),
                (),
                width(equation) < SHORT_WIDTH,
            )
        if working is None:
            reason = setter.rich(reason_for(frame.value(item.key)))
            return Step(
                anchor_of(item.name),
                title,
                row(symbol, Sign(":", "comma"), Word(setter.say("absent"))),
                reason,
                (),
                True,
            )
        rule = self.rule(item)
        remarks = [*self.decisions(working, setter), *self.remarks(item, entry, rule, working, setter)]
        equation = self.equation(item, entry, working, replace(setter, digits=working.digits))
        support = separated(
            [
                support_of(rule.evidence, rule.edition * bool(rule.evidence.status), setter),
                self.rows.cite(entry.get("rows", []), setter),
                self.procedure_behind(working.formula),
            ],
            "; ",
        )
        return Step(anchor_of(item.name), title, equation, support, tuple(remarks), width(equation) < SHORT_WIDTH)

    def rule(self, item: Item) -> Rule:
        return item.rules[min(step_of((self.record.run.frame, item.key)).rules, default=0)]

    def procedure_behind(self, formula: Node) -> Rich:
        """A link to the procedure, if the formula only copies a result of it that has no step of its own."""
        if not isinstance(formula, tree.Name) or formula.name in self.setter.shown:
            return ()
        group = self.setter.model.items.get(formula.name.rpartition(".")[0])
        if group is None or group.role != "procedure":
            return ()
        return (Marked(plain_text(self.setter.rich(group.title)) or group.name, link=self.setter.link(group.name)),)

    def result(self, item: Item, entry: Entry, digits: int = RESULT_DIGITS) -> Maths:
        if is_long_list(entry["value"]):
            table = self.listed.get(item.name)
            return Word(f"[{self.setter.say('Table {number}', number=table) if table else self.setter.say('listed')}]")
        return self.setter.value(item, entry["value"], digits)

    def equation(self, item: Item, entry: Entry, working: Working, setter: Typesetter) -> Maths:
        symbol, formula = replace(setter.symbol(item.name), link=""), working.formula
        result = self.result(item, entry)
        if isinstance(formula, tree.Invoke):
            values = self.record.data["values"]
            passed = tuple(
                each for each in formula.arguments if "reason" not in values.get(getattr(each, "name", ""), {})
            )
            return row(symbol, EQUALS, setter.set(replace(formula, arguments=passed)))
        if isinstance(formula, tree.Root):
            return row(setter.set(formula), Sign("⇒", "relation"), symbol, EQUALS, result)
        if isinstance(formula, tree.Lookup | tree.Field | tree.Text | tree.Truth) or self.procedure_behind(formula):
            return row(symbol, EQUALS, result)
        # A used pack may call what it is handed by the same symbol.
        if isinstance(formula, tree.Name) and replace(setter.symbol(formula.name), link="") == symbol:
            return row(setter.symbol(formula.name), EQUALS, result)
        if isinstance(formula, tree.Number) and formula.unit == item.unit:
            return row(symbol, EQUALS, setter.set(formula))
        stages = [stage for stage in working.stages if not isinstance(stage, tree.Number | tree.Text | tree.Truth)]
        is_test = isinstance(formula, tree.Compare | tree.Logic)
        sides = [setter.operand(side, 5) if is_test else setter.set(side) for side in (formula, *stages)]
        return joined(list(dict.fromkeys([symbol, *sides, result])), EQUALS)

    def decisions(self, working: Working, setter: Typesetter) -> Iterator[Rich]:
        stated: list[Rich] = []
        for decision in working.decisions:
            # What the case gives shows in the formula that was used.
            if not (decision.holds and isinstance(decision.test, tree.Given)) and asks_what_is_given(decision.test):
                continue
            if not decision.holds and self.is_about_what_is_given(decision.test):
                continue
            test = as_it_is(decision.test, decision.holds)
            has_numbers = any(
                isinstance(node, tree.Number) and not (node.text or node.label) for node in tree.walk(decision.numbers)
            )
            numbers = (
                (" (", compared_numbers(decision.numbers, decision.holds or test is None, setter), ")")
                if has_numbers
                else ()
            )
            denial = () if test else (f"{setter.say('not so')} ",)
            stated.append((*denial, setter.set(test or decision.test), *numbers))
        if stated:
            yield (f"{setter.say('because')} ", *separated(stated, "; "))

    def is_about_what_is_given(self, test: Node) -> bool:
        working = isinstance(test, tree.Name) and self.record.workings.get((self.record.run.frame, test.name))
        return isinstance(working, Working) and asks_what_is_given(working.formula)

    def remarks(self, item: Item, entry: Entry, rule: Rule, working: Working, setter: Typesetter) -> Iterator[Rich]:
        language = setter.language
        if rule.is_empirical:
            yield empirical_remark(item, rule, setter)
        if isinstance(working.formula, tree.Lookup) and any(row["weight"] != 1 for row in entry["rows"]):
            yield self.interpolation(item, entry, working.formula, setter)
        if solver := entry.get("solver"):
            low, high = (setter.value(item, end) for end in solver["bracket"])
            relative = solver["relative_residual"]
            residual = spelled(
                f"{solver['residual'] if relative is None else 100 * relative:.1e}".replace("0.0e+00", "0"), language
            )
            search = setter.say("solver", iterations=solver["iterations"])
            yield (
                f"{setter.say('root')} ",
                low,
                f" {setter.say('and')} ",
                high,
                f"; {search} ",
                residual,
                "" if relative is None else " %",
            )
        if stated := entry.get("procedure"):
            yield method_remark(stated["name"], setter)
            for name, plain in stated["diagnostics"].items():
                part = setter.model.items[f"{item.name}.{name}"]
                if plain is not None and part.name not in setter.shown:
                    yield (f"{part.title.say(language) or name}: ", setter.value(part, plain))
        if rule.evidence.note:
            yield setter.rich(rule.evidence.note)

    def interpolation(self, item: Item, entry: Entry, lookup: tree.Lookup, setter: Typesetter) -> Rich:
        table = setter.model.tables[lookup.table]
        column, keys = table.table.columns[lookup.column], [key.name for key in table.finder.linear]
        terms = []
        for stated in entry["rows"]:
            cell = setter.operand(
                tree.Number(column.unit.as_typed(column.values[row_number(table, stated)]), column.unit), 8
            )
            terms.append(row(number(stated["weight"], setter.language, 5), Sign("·", "product"), cell))
        axes: list[Rich] = [
            (setter.small.set(_as_locals(table.scales[key])) if key in table.scales else symbol_of(key),)
            for key in keys
        ]
        total = row(joined(terms, Sign("+", "sum")), EQUALS, self.result(item, entry))
        return (f"{setter.say('interpolated')} ", *separated(axes), ": ", total)


def _as_locals(node: Node) -> Node:
    return tree.Local(node.name) if isinstance(node, tree.Name) else tree.with_children(node, _as_locals)


def method_remark(name: str, setter: Typesetter) -> Rich:
    procedure = setter.model.procedures[name]
    method = (setter.language == "uk" and procedure.method_uk) or procedure.method
    return (f"{method} ({name}, {setter.say('version')} {procedure.version})",)


def empirical_remark(item: Item, rule: Rule, setter: Typesetter) -> Rich:
    units = {
        node.name: node.stripped for node in tree.walk(rule.formula) if isinstance(node, tree.Name) and node.stripped
    }
    stated: list[Rich] = [
        (setter.symbol(name), f" {setter.say('in')} ", unit_maths(unit, setter.language))
        for name, unit in units.items()
        if unit.powers
    ]
    result = (f"; {setter.say('result in')} ", unit_maths(item.unit, setter.language)) if item.unit.powers else ()
    return (f"{setter.say('empirical')} ", *separated(stated), *result)
