"""What the row of an input or quantity says about it, in plain text."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

from normcalc.expressions import tree
from normcalc.expressions.tree import Node
from normcalc.packs.model import Condition, Item, Rule
from normcalc.packs.proving.graph import nodes_reached
from normcalc.sheets.content.citations import support_of
from normcalc.sheets.content.outline import distinct_functions, function_blocks
from normcalc.sheets.document import Step, plain_text, separated
from normcalc.sheets.maths.notation import as_text
from normcalc.sheets.maths.numerals import number, unit_text
from normcalc.sheets.maths.typesetting import Typesetter
from normcalc.sheets.xlsx.cells.book import Book
from normcalc.sheets.xlsx.workbook_phrases import say
from normcalc.sheets.xlsx.worksheets.page import Cell
from normcalc.text.words import Words
from normcalc.units.unit import Unit


@dataclass(frozen=True)
class Wording:
    book: Book
    setter: Typesetter

    def say(self, key: str, **values: object) -> str:
        return say(key, self.setter.language, **values)

    def text(self, words: Words) -> str:
        """Names stay as the pack spells them, as they are in the column of names."""
        return words.say(self.setter.language).replace("`", "")

    def name(self, item: Item) -> str:
        cell = self.book.shared.names.cells[item.key]
        return item.name if cell == item.name.replace(".", "__") else f"{item.name} ({cell})"

    def unit(self, unit: Unit) -> str:
        return unit_text(unit, self.setter.language)

    def maths(self, item: Item, node: Node) -> str:
        return as_text(self.setter.within(item).set(node))

    def definition(self, item: Item) -> str:
        lines = [self._rule(item, rule) for rule in item.rules]
        lines += [self._condition(item, "only if", item.applies_if)] if item.applies_if else []
        lines += [self._condition(item, "requires", condition) for condition in item.requires]
        return "\n".join(filter(None, lines))

    def permitted(self, item: Item) -> str:
        parts = list(self._bounds(item))
        if item.is_integer:
            parts.append(self.say("whole number"))
        parts += [self.text(named.title) or label for label, named in item.named.items()]
        if item.is_optional:
            parts.append(self.say("optional"))
        lines = ["; ".join(parts), *(self._condition(item, "requires", condition) for condition in item.requires)]
        return "\n".join(filter(None, lines))

    def support(self, item: Item) -> Cell:
        group = self.book.model.items.get(item.name.rpartition(".")[0], item) if item.role == "field" else item
        supports = [support_of(rule.evidence, rule.edition, self.setter) for rule in group.rules]
        evidence = [rule.evidence for rule in group.rules]
        for rule in item.rules:
            if isinstance(rule.formula, tree.Lookup):
                rows = self.book.model.tables[rule.formula.table].table.evidence
                statuses = dict.fromkeys(row.status for row in rows)
                supports.append((self.say(rows[0].status if len(statuses) == 1 else "row evidence"),))
                evidence += rows
        text = plain_text(separated(list(dict.fromkeys(supports)), "; "))
        if any(fixed.item is group for fixed in self.book.fixed.values()):
            return Cell(f"{self.say('fixed')}\n{text if group is item else ''}".strip(), "weak strong")
        return Cell(text, "weak" if any(each.is_weak for each in evidence) else "muted")

    def functions(self) -> list[tuple[str, str, str]]:
        """The title, equation and support of each function of the pack that the workbook writes out."""
        model = self.book.model
        nodes = nodes_reached(model, [formula for item in self.book.items for formula in item.formulas()])
        names = distinct_functions(model, [node.function for node in nodes if isinstance(node, tree.Apply)])
        steps = [block for block in function_blocks(names, self.setter) if isinstance(block, Step)]
        return [(plain_text(step.title), as_text(step.equation), plain_text(step.support)) for step in steps]

    def _bounds(self, item: Item) -> Iterator[str]:
        if band := item.bounds:
            for end, sign in ((band.low, ">≥"[band.includes_low]), (band.high, "<≤"[band.includes_high])):
                if math.isfinite(end):
                    yield f"{sign} {as_text(number(item.unit.as_typed(end), self.setter.language, 12))}"

    def _rule(self, item: Item, rule: Rule) -> str:
        formula = rule.formula
        if (
            isinstance(formula, tree.Lookup)
            and (entry := self.book.model.tables[formula.table]) in self.book.shared.tables
        ):
            text = self.say("look-up", sheet=self.book.shared.tables[entry].sheet)
            keys = zip(entry.table.keys, formula.keys, strict=True)
            bound = [(key.name, node) for key, node in keys if not _is_named(node, key.name)]
            text += "".join(f", {name} = {self.maths(item, node)}" for name, node in bound)
        else:
            text = self.maths(item, formula)
        names = {node.name: node.stripped for node in tree.walk(formula) if isinstance(node, tree.Name)}
        units = [f"{self.maths(item, tree.Name(n))} {self.say('in')} {self.unit(u)}" for n, u in names.items() if u]
        text += f" ({', '.join(units)})" if units else ""
        if rule.when:
            return f"{text}, {self.say('if')} {self.maths(item, rule.when)}"
        return f"{text}, {self.say('otherwise')}" if len(item.rules) > 1 else text

    def _condition(self, item: Item, phrase: str, condition: Condition) -> str:
        message = self.text(condition.message) if phrase == "requires" else ""
        return ". ".join(filter(None, [f"{self.say(phrase)} {self.maths(item, condition.test)}", message]))


def _is_named(node: Node, name: str) -> bool:
    return isinstance(node, tree.Name) and node.name.rpartition(".")[2] == name
