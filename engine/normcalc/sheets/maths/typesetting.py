"""From the trees and values of a pack to typeset mathematics, in the author's order."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import Any

from normcalc.expressions import printing, tree
from normcalc.expressions.functions import FUNCTIONS
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item, Model
from normcalc.record.substitution import LEAST_DIGITS
from normcalc.sheets.document import Marked, Rich
from normcalc.sheets.maths.notation import (
    EQUALS,
    Cases,
    Digits,
    Fenced,
    Fraction,
    Gap,
    Large,
    Maths,
    Radical,
    Row,
    Scripts,
    Sign,
    Symbol,
    Word,
    joined,
    row,
)
from normcalc.sheets.maths.numerals import number, spelled, with_unit
from normcalc.sheets.maths.symbols import symbol_of
from normcalc.sheets.phrases import PHRASES
from normcalc.text.shown_numbers import RESULT_DIGITS
from normcalc.text.words import Words

RELATIONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
_LARGE = {"sum": "∑", "min": "min", "max": "max", "argmin": "arg min", "argmax": "arg max", "all": "∀", "any": "∃"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_IN = Sign("∈", "relation")


def anchor_of(name: str) -> str:
    return f"v-{name}"


@dataclass(frozen=True)
class Typesetter:
    """`shown` are the names that have a step to link to. Inside the used pack `part`, its own names carry no tag."""

    model: Model
    language: str
    shown: Collection[str] = ()
    hidden: Collection[str] = ()  # aliases, which print as the input behind them
    part: str = ""
    digits: int = LEAST_DIGITS
    is_small: bool = False

    def say(self, key: str, **values: object) -> str:
        return PHRASES[key].say(self.language).format(**values)

    def within(self, item: Item) -> Typesetter:
        return replace(self, part=item.part)

    @property
    def comma(self) -> Sign:
        return Sign(";" if self.language == "uk" else ",", "comma")

    def link(self, name: str) -> str:
        name = self.behind(name)
        group = self.model.items.get(name.rpartition(".")[0])
        name = group.name if group and (group.role == "input" or name not in self.shown) else name
        return anchor_of(name) if name in self.shown else ""

    def behind(self, name: str) -> str:
        while name in self.hidden and isinstance(source := self.model.items[name].rules[0].formula, tree.Name):
            name = source.name
        return name

    def symbol(self, name: str) -> Symbol:
        item = self.model.items[self.behind(name)]
        prefix, _, own = item.name.rpartition(".")
        title = self.model.parts.get(prefix, Words()).say(self.language)
        tag = (
            ""
            if prefix == self.part
            else title.lower()
            if 0 < len(title) <= 10
            else prefix.removeprefix(f"{self.part}.")
        )
        return symbol_of(item.symbol or own, tag, self.link(name))

    def function(self, name: str) -> Symbol:
        # A pack that is used twice has its functions listed once.
        first = next(key for key, f in self.model.functions.items() if f.place == self.model.functions[name].place)
        return symbol_of(name.rpartition(".")[2], link=f"f-{first}" if f"{first}()" in self.shown else "")

    def rich(self, words: Words) -> Rich:
        """A pack's text, with the names in backticks as symbols."""
        parts: list[Any] = []
        for position, text in enumerate(re.split("`([^`]+)`", words.say(self.language))):
            names = [name for name in self.model.items if position % 2 and text in (name, name.rpartition(".")[2])]
            name = next((name for name in (f"{self.part}.{text}", text) if name in names), names[0] if names else "")
            symbol = name and (
                self.symbol(name) if name.endswith(text) and "." in text else replace(self.symbol(name), tag="")
            )
            parts.append(symbol or (Marked(text, "code") if position % 2 else text))
        return tuple(part for part in parts if part)

    def choice(self, label: str, item: Item | None = None) -> str:
        holders = [item] if item and label in item.choices | item.named else self.model.items.values()
        titles = (option.title for each in holders if (option := each.choices.get(label) or each.named.get(label)))
        return next((title.say(self.language) for title in titles if title), label)

    def value(
        self, item: Item, plain: Any, digits: int = RESULT_DIGITS, has_unit: bool = True, link: str = ""
    ) -> Maths:
        """A value as the record has it."""
        if plain is None or isinstance(plain, bool | str):
            truths = {True: self.say("yes"), False: self.say("no"), None: "—"}
            return Word(self.choice(plain, item) if isinstance(plain, str) else truths[plain])
        if isinstance(plain, list):
            amount: Maths = Fenced(
                joined([self.value(item, each, digits, False) for each in plain], self.comma), "[", "]"
            )
        else:
            amount = number(plain, self.language, digits, link)
        return with_unit(amount, item.unit, self.language) if has_unit else amount

    def cell(self, item: Item, plain: Any, digits: int = RESULT_DIGITS, has_unit: bool = True, link: str = "") -> Rich:
        """Like `value`, but words are plain text, which wraps."""
        labels = plain if isinstance(plain, list) else [plain]
        if labels and all(isinstance(label, str) for label in labels):
            return ("; ".join(self.choice(label, item) for label in labels),)
        return (self.value(item, plain, digits, has_unit, link),)

    def set(self, node: Node) -> Maths:
        match node:
            case tree.Number() if node.label:
                return Word(self.choice(node.label))
            case tree.Number():
                is_spelled = node.text and node.text != "inf"
                link = self.link(node.name) if node.name else ""
                amount = (
                    spelled(node.text, self.language)
                    if is_spelled
                    else number(node.amount, self.language, self.digits, link)
                )
                return amount if node.text == "inf" else with_unit(amount, node.unit, self.language)
            case tree.Pi():
                return Symbol("π")
            case tree.Text():
                return Word(self.choice(node.text))
            case tree.Truth():
                return Word(self.say("yes" if node.holds else "no"))
            case tree.Name():
                return self.name(node.name)
            case tree.Local():
                return symbol_of(node.name)
            case tree.Negative():
                return row(Sign("−"), self.operand(node.operand, printing.PRODUCT, is_first=False))
            case tree.Binary():
                return self.binary(node)
            case tree.Compare():
                rest = zip(node.operators, node.operands[1:], strict=True)
                parts = (
                    part
                    for sign, side in rest
                    for part in (Sign(RELATIONS[sign], "relation"), self.operand(side, printing.SUM))
                )
                return row(self.operand(node.operands[0], printing.SUM), *parts)
            case tree.Logic(operator="not", operands=(tree.Given() as given,)):
                return row(self.symbol(given.name), Gap(), Gap(), Word(self.say("is not given")))
            case tree.Logic(operator="not"):
                return row(Word(self.say("not")), Gap(), self.operand(node.operands[0], printing.ATOM))
            case tree.Logic():
                operands = [self.operand(operand, printing.precedence(node) + 1) for operand in node.operands]
                return joined(operands, Sign(self.say(node.operator), "relation"))
            case tree.Branch():
                return Cases(self.arms(node))
            case tree.Call():
                return self.call(node)
            case tree.Apply():
                return row(self.function(node.function), self.arguments(node.arguments))
            case tree.ListOf():
                return replace(self.arguments(node.items), opening="[", closing="]")
            case tree.Index():
                return row(self.operand(node.sequence, printing.ATOM), Fenced(self.set(node.position), "[", "]"))
            case tree.Each():
                return Fenced(row(self.set(node.body), Sign(":", "relation"), self.loop(node)), "[", "]")
            case tree.Integral():
                body = row(self.operand(node.body, printing.PRODUCT), Gap(), Word("d"), symbol_of(node.variable))
                ends = (
                    [node.points[0], node.points[-1]]
                    if len(node.points) > 1
                    else [tree.Call(end, node.points) for end in ("min", "max")]
                )
                return Large("∫", body, *map(self.small.set, ends))
            case tree.Lookup():
                return row(symbol_of(node.column), self.arguments(node.keys))
            case tree.At():
                tried = [
                    row(self.symbol(name), EQUALS, self.small.set(value))
                    for name, value in zip(node.names, node.values, strict=True)
                ]
                return Scripts(Fenced(self.set(node.body), "[", "]"), below=joined(tried, self.comma))
            case tree.Given():
                return row(self.symbol(node.name), Gap(), Gap(), Word(self.say("is given")))
            case tree.Present():
                return row(self.operand(node.operand, printing.ATOM), Gap(), Gap(), Word(self.say("has a value")))
            case tree.Root():
                return row(self.set(node.left), EQUALS, self.set(node.right))
            case tree.Invoke():
                passed = [
                    self.symbol(each.name) if isinstance(each, tree.Name) else self.set(each) for each in node.arguments
                ]
                return row(Word(node.procedure), Fenced(joined(passed, self.comma) if passed else Gap()))
            case tree.Field():
                return self.set(node.group)
        raise TypeError(node)

    def name(self, name: str) -> Symbol:
        """A choice reads better by its title, which is in the reader's language, than by its name."""
        symbol, item, family = self.symbol(name), self.model.items[name], self.model.kinds[name].family
        title = item.title.say(self.language)
        if family not in ("choice", "truth") or len(symbol.base) <= 3 or not title or item.role == "field":
            return symbol
        # A truth continues a sentence: "Since the modes are given".
        return replace(symbol, base=title.lower() if family == "truth" and title[1:].islower() else title)

    @property
    def small(self) -> Typesetter:
        return replace(self, is_small=True)

    def operand(self, node: Node, least: int, is_first: bool = True) -> Maths:
        level = printing.precedence(node)
        if self.is_fraction(node) and least <= printing.SIGN:
            return self.set(node)
        needs_brackets = level < least or (not is_first and self.starts_with_minus(node))
        return Fenced(self.set(node)) if needs_brackets else self.set(node)

    def starts_with_minus(self, node: Node) -> bool:
        while isinstance(node, tree.Binary) and node.operator != "**" and not self.is_fraction(node):
            node = node.left
        return printing.precedence(node) == printing.SIGN

    def is_fraction(self, node: Node) -> bool:
        return isinstance(node, tree.Binary) and node.operator == "/" and not self.is_small

    def binary(self, node: tree.Binary) -> Maths:
        if self.is_fraction(node):
            return Fraction(self.set(node.left), self.set(node.right))
        if node.operator == "**":
            base = self.set(node.left)
            is_simple = isinstance(base, Symbol | Digits | Fenced) and printing.precedence(node.left) == printing.ATOM
            return Scripts(base if is_simple else Fenced(base), above=self.small.set(node.right))
        level = printing.precedence(node)
        left, right = self.operand(node.left, level), self.operand(node.right, level + 1, is_first=False)
        # A sum sign would reach over the factor after it, and a slash only over the number before a unit.
        if level == printing.PRODUCT and isinstance(left.parts[-1] if isinstance(left, Row) else left, Large):
            left = Fenced(left)
        if node.operator == "/":
            return row(left, Sign("/"), Fenced(right) if isinstance(right, Row) else right)
        return row(
            left,
            Sign({"*": "·", "-": "−", "+": "+"}[node.operator], "sum" if level == printing.SUM else "product"),
            right,
        )

    def arms(self, node: Node) -> tuple[tuple[Maths, Maths], ...]:
        if not isinstance(node, tree.Branch):
            return ((self.set(node), Word(self.say("otherwise"))),)
        return (
            (self.set(node.then), row(Word(self.say("if")), Gap(), Gap(), self.set(node.condition))),
            *self.arms(node.otherwise),
        )

    def arguments(self, nodes: tuple[Node, ...]) -> Fenced:
        return Fenced(joined([self.set(node) for node in nodes], self.comma))

    def loop(self, node: tree.Each) -> Maths:
        walked = [
            row(symbol_of(name), _IN, self.set(each)) for name, each in zip(node.variables, node.sequences, strict=True)
        ]
        return joined([*walked, *([self.set(node.condition)] if node.condition else [])], self.comma)

    def call(self, node: tree.Call) -> Maths:
        name, first = node.function, node.arguments[0]
        if name == "sqrt":
            return Radical(self.set(first))
        if name in _FENCES:
            return Fenced(self.set(first), *_FENCES[name])
        if name in _LARGE and isinstance(first, tree.Each):
            return Large(
                _LARGE[name], self.operand(first.body, printing.PRODUCT, is_first=False), self.small.loop(first)
            )
        if name == "sum":
            return Large("∑", self.operand(first, printing.PRODUCT, is_first=False))
        return row(Word(FUNCTIONS[name].printed or name if name in FUNCTIONS else name), self.arguments(node.arguments))
