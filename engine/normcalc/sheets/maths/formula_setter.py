"""From the tree of a formula to typeset mathematics, in the author's order."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from normcalc.expressions import printing, tree
from normcalc.expressions.functions import BY_KEY, FUNCTIONS
from normcalc.expressions.tree import Node
from normcalc.sheets.maths.list_formulas import (
    LARGE_SIGNS,
    MOST_TERMS,
    elided,
    in_brackets,
    over_lists,
    terms_of_a_list,
)
from normcalc.sheets.maths.list_nodes import Looped, Stretch, Subscripted
from normcalc.sheets.maths.notation import (
    EQUALS,
    Digits,
    Fenced,
    Fraction,
    Gap,
    Grid,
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
    spaced,
)
from normcalc.sheets.maths.numerals import number, spelled, with_unit
from normcalc.sheets.maths.symbols import symbol_of
from normcalc.sheets.phrases import PHRASES

if TYPE_CHECKING:
    from normcalc.sheets.maths.typesetting import Typesetter

_MOST_SPELT_OUT = 3
_RELATIONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_SIGNS = {"+": Sign("+", "sum"), "-": Sign("−", "sum"), "*": Sign("·", "product")}


@dataclass(frozen=True)
class FormulaSetter:
    """Sets a tree that `subscripting` has written. What `is_small` stands in a script, and has no fraction bar."""

    names: Typesetter
    is_small: bool = False

    @property
    def small(self) -> FormulaSetter:
        return replace(self, is_small=True)

    def set(self, node: Node) -> Maths:
        names = self.names
        match node:
            case tree.Number():
                return self.number(node)
            case tree.Pi():
                return Symbol("π")
            case tree.Text():
                return Word(names.choice(node.text))
            case tree.Truth():
                return self.word("yes" if node.holds else "no")
            case tree.Name():
                return names.name(node.name)
            case tree.Local():
                return symbol_of(node.name)
            case tree.Negative():
                return row(Sign("−"), self.operand(node.operand, printing.PRODUCT, is_first=False))
            case tree.Binary():
                return self.binary(node)
            case tree.Compare():
                sides = [self.operand(side, printing.SUM) for side in node.operands]
                signs = [Sign(_RELATIONS[sign], "relation") for sign in node.operators]
                return row(sides[0], *(part for pair in zip(signs, sides[1:], strict=True) for part in pair))
            case tree.Logic(operator="not", operands=(tree.Given() as given,)):
                return spaced(names.name(given.name), self.word("is not given"))
            case tree.Logic(operator="not", operands=(tree.Present() as present,)):
                return spaced(self.operand(present.operand, printing.ATOM), self.word("has no value"))
            case tree.Logic(operator="not"):
                return row(self.word("not"), Gap(), self.operand(node.operands[0], printing.ATOM))
            case tree.Logic():
                operands = [self.operand(operand, printing.precedence(node) + 1) for operand in node.operands]
                return joined(operands, Sign(names.say(node.operator), "relation"))
            case tree.Branch():
                return Grid(self.arms(node))
            case tree.Call():
                return self.call(node)
            case tree.Apply():
                return row(names.function(node.function), self.arguments(node.arguments))
            case tree.ListOf():
                return self.set(node.items[0]) if len(node.items) == 1 else in_brackets(node.items, node, self)
            case tree.Integral():
                return self.integral(node)
            case tree.Extreme():
                return self.extreme(node)
            case tree.Column():
                return symbol_of(node.column)
            case tree.Passes():
                titles = [names.title_of(check.name) for check in node.checks]
                return Word(names.say("met", checks=", ".join(titles)))
            case tree.Lookup():
                return row(symbol_of(node.column), self.arguments(node.keys))
            case tree.At():
                return Scripts(Fenced(self.set(node.body), "[", "]"), below=joined(self.tried(node), names.comma))
            case tree.Given():
                return spaced(names.name(node.name), self.word("is given"))
            case tree.Present():
                return spaced(self.operand(node.operand, printing.ATOM), self.word("has a value"))
            case tree.Root():
                return row(self.set(node.left), EQUALS, self.set(node.right))
            case tree.Invoke():
                passed = [
                    names.symbol(each.name) if isinstance(each, tree.Name) else self.set(each)
                    for each in node.arguments
                ]
                return row(
                    Word(node.procedure.replace("_", " ")), Fenced(joined(passed, names.comma) if passed else Gap())
                )
            case tree.Field():
                return self.set(node.group)
            case tree.Wording():
                pieces = node.pieces(names.language)
                return row(
                    *(Word(piece) if isinstance(piece, str) else self.set(node.values[piece]) for piece in pieces)
                )
        return over_lists(node, self)

    def word(self, key: str) -> Word:
        return Word(self.names.say(key))

    def number(self, node: tree.Number) -> Maths:
        names = self.names
        if node.label:
            return Word(names.choice(node.label))
        if node.text == "inf":
            return number(node.amount, names.language)
        link = names.link(node.name) if node.name else ""
        amount = (
            spelled(node.text, names.language) if node.text else number(node.amount, names.language, names.digits, link)
        )
        return with_unit(amount, node.unit, names.language)

    def tried(self, node: tree.At) -> list[Maths]:
        """Values that all come from the columns of their own names are summed up by the title of that table."""
        values = dict(zip(node.names, node.values, strict=True))
        tables = {name: _table_behind(name, value) for name, value in values.items()}
        summed = [table for table, count in Counter(tables.values()).items() if table and count > _MOST_SPELT_OUT]
        spelt = [name for name in values if tables[name] not in summed]
        equations = [self.assigned(name, values[name]) for name in spelt]
        return [*(Word(self.names.title_of(table)) for table in summed), *equations]

    def assigned(self, name: str, value: Node) -> Maths:
        """The title of a choice speaks for itself."""
        item = self.names.model.items[name]
        if isinstance(value, tree.Text) and self.names.goes_by_title(item):
            return Word(self.names.choice(value.text, item))
        return row(self.names.name(name), EQUALS, self.small.set(value))

    def integral(self, node: tree.Integral) -> Maths:
        body = row(self.operand(node.body, printing.PRODUCT), Gap(), Word("d"), symbol_of(node.variable))
        return Large("∫", body, *map(self.small.set, _ends(node.points)))

    def extreme(self, node: tree.Extreme) -> Maths:
        low, high = _ends(node.points)
        interval = tree.Compare(("<=", "<="), (low, tree.Local(node.variable), high))
        sign = LARGE_SIGNS[node.function.removesuffix("imum")]
        return Large(sign, self.operand(node.body, printing.PRODUCT, is_first=False), self.small.set(interval))

    def operand(self, node: Node, least: int, is_first: bool = True) -> Maths:
        is_bare_stretch = isinstance(node, Stretch) and node.count is None
        level = printing.BRANCH if is_bare_stretch else printing.precedence(node)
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
            return self.power(node)
        if len(terms := terms_of_a_list(node)) > MOST_TERMS:
            parts = [self.operand(term, printing.precedence(node), term is terms[0]) for term in terms]
            return joined(elided(parts), _SIGNS[node.operator])
        level = printing.precedence(node)
        left, right = self.operand(node.left, level), self.operand(node.right, level + 1, is_first=False)
        # A sum sign would reach over the factor after it, and a slash only over the number before a unit.
        if level == printing.PRODUCT and isinstance(left.parts[-1] if isinstance(left, Row) else left, Large):
            left = Fenced(left)
        if node.operator == "/":
            return row(left, Sign("/"), Fenced(right) if isinstance(right, Row) else right)
        return row(left, _SIGNS[node.operator], right)

    def power(self, node: tree.Binary) -> Maths:
        base, exponent = self.set(node.left), self.small.set(node.right)
        if isinstance(base, Scripts) and isinstance(base.base, Symbol) and base.above is None:
            return replace(base, above=exponent)
        is_simple = isinstance(base, Symbol | Digits | Fenced) and printing.precedence(node.left) == printing.ATOM
        return Scripts(base if is_simple else Fenced(base), above=exponent)

    def arms(self, node: Node) -> tuple[tuple[Maths, Maths], ...]:
        if not isinstance(node, tree.Branch):
            return ((self.set(node), self.word("otherwise")),)
        return ((self.set(node.then), spaced(self.word("if"), self.set(node.condition))), *self.arms(node.otherwise))

    def listed(self, nodes: tuple[Node, ...]) -> Maths:
        return joined([self.set(node) for node in nodes], self.names.comma)

    def arguments(self, nodes: tuple[Node, ...]) -> Fenced:
        return Fenced(self.listed(nodes))

    def call(self, node: tree.Call) -> Maths:
        name, first = node.function, node.arguments[0]
        if name == "sqrt":
            return Radical(self.set(first))
        if name in _FENCES:
            return Fenced(self.set(first), *_FENCES[name])
        if name in BY_KEY:
            each = spaced(self.word("for each key"), self.set(node.arguments[1]))
            return row(self.word(f"{name}()"), Fenced(row(self.set(first), self.names.comma, each)))
        if name == "linsolve":
            inverse = Scripts(self.operand(first, printing.ATOM), above=Digits("−1"))
            return Fenced(row(inverse, _SIGNS["*"], self.operand(node.arguments[1], printing.POWER)))
        if name in ("sum", "product") and isinstance(first, tree.ListOf) and first.items:
            sign, least = ("+", printing.SUM) if name == "sum" else ("*", printing.PRODUCT)
            return Fenced(joined([self.operand(term, least, is_first=False) for term in first.items], _SIGNS[sign]))
        if name in ("sum", "product"):
            return Large(LARGE_SIGNS[name], self.operand(first, printing.PRODUCT, is_first=False))
        arguments = first.items if isinstance(first, tree.ListOf) and len(node.arguments) == 1 else node.arguments
        if name in ("all", "any") and isinstance(first, tree.ListOf):
            tests = [self.operand(test, printing.NOT) for test in arguments]
            return Fenced(joined(elided(tests), Sign(self.names.say("and" if name == "all" else "or"), "relation")))
        printed = FUNCTIONS[name].printed if name in FUNCTIONS else LARGE_SIGNS.get(name)
        word = self.word(f"{name}()") if f"{name}()" in PHRASES else Word(printed or name)
        if len(arguments) == 1 and isinstance(first, Looped) and not first.function:
            return row(word, self.set(first))
        return row(word, in_brackets(arguments, node, self))


def _ends(points: tuple[Node, ...]) -> tuple[Node, Node]:
    """One point alone is a list of them."""
    return (points[0], points[-1]) if len(points) > 1 else (tree.Call("min", points), tree.Call("max", points))


def _table_behind(name: str, value: Node) -> str:
    """The table input whose column `name` the value is, for one row; else empty."""
    if not (isinstance(value, Subscripted) and isinstance(value.sequence, tree.Name)):
        return ""
    table, _, column = value.sequence.name.rpartition(".")
    return table if column == name else ""
