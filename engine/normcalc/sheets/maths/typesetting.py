"""The names, values, texts and formulas of a pack, as a sheet in one language shows them."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from normcalc.expressions import printing, tree
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item, Model, PackTable, check_key
from normcalc.record.working_digits import LEAST_DIGITS
from normcalc.sheets.document import Marked, Rich, separated
from normcalc.sheets.maths.formula_setter import FormulaSetter
from normcalc.sheets.maths.glossary import Glossary, glossary_of
from normcalc.sheets.maths.item_definitions import definition
from normcalc.sheets.maths.notation import Fenced, Grid, Maths, Sign, Symbol, Word, as_text, joined, row
from normcalc.sheets.maths.numerals import shown_number, with_unit
from normcalc.sheets.maths.subscripting import subscripted
from normcalc.sheets.maths.symbols import is_word, own_index, stem_of, symbol_of, with_subscripts
from normcalc.sheets.phrases import PHRASES
from normcalc.text.words import Words

MOST_IN_A_MATRIX = 8


def anchor_of(name: str) -> str:
    return f"v-{name}"


def is_matrix(plain: Any) -> bool:
    """Whether it is a list of like lists of numbers, small enough to print as one."""
    if not isinstance(plain, list) or not all(isinstance(inner, list) for inner in plain):
        return False
    lengths = {len(inner) for inner in plain}
    is_small = len(lengths) == 1 and all(2 <= length <= MOST_IN_A_MATRIX for length in (len(plain), *lengths))
    return is_small and all(isinstance(cell, float) for inner in plain for cell in inner)


@dataclass(frozen=True)
class Typesetter:
    """`shown` are the names that have a step to link to. Inside the used pack `part`, its own names carry no tag."""

    model: Model
    language: str
    shown: Collection[str] = ()
    hidden: Collection[str] = ()  # aliases, which print as the input behind them
    part: str = ""
    family: str = ""  # what the entry at hand goes over, if it is written for one row
    digits: int = LEAST_DIGITS
    is_flat: bool = False  # with a slash in place of a fraction bar, to fit a line of text
    texts: Mapping[str, Words] = field(default_factory=dict)  # results in words, by their English

    def say(self, key: str, **values: object) -> str:
        return PHRASES[key].say(self.language).format(**values)

    def headings(self, *keys: str) -> tuple[Rich, ...]:
        return tuple((self.say(key),) for key in keys)

    def some(self, parts: list[Rich], separator: str, most: int) -> Rich:
        """The first parts, and how many more there are."""
        rest = (f" {self.say('and more', count=len(parts) - most)}",) if len(parts) > most else ()
        return (*separated(parts[:most], separator), *rest)

    def within(self, item: Item) -> Typesetter:
        return replace(self, part=item.part, family=item.family)

    @property
    def glossary(self) -> Glossary:
        return glossary_of(self.model)

    @property
    def comma(self) -> Sign:
        return Sign(";" if self.language == "uk" else ",", "comma")

    def link(self, name: str) -> str:
        name = self.behind(name)
        group = self.model.items.get(name.rpartition(".")[0])
        name = group.name if group and (group.role == "input" or name not in self.shown) else name
        return anchor_of(name) if name in self.shown else ""

    def behind(self, name: str) -> str:
        name = tree.whole_name(name)
        while name in self.hidden and isinstance(source := self.model.items[name].rules[0].formula, tree.Name):
            name = tree.whole_name(source.name)
        return name

    def symbol(self, name: str) -> Symbol:
        item = self.model.items[self.behind(name)]
        return symbol_of(item.shown_as, self._tag(item), self.link(name))

    def _tag(self, item: Item) -> str:
        """What tells a name of a used pack, or a column of a table, from others of the same symbol."""
        prefix = item.name.rpartition(".")[0]
        if item.role == "field" and self.glossary.is_unmistakable(item):
            prefix = item.part
        if prefix == self.part:
            return ""
        return self.glossary.tags[self.language].get(prefix) or prefix.removeprefix(f"{self.part}.").replace("_", " ")

    def goes_by_title(self, item: Item) -> bool:
        """Whether its name is a word of the author's language. A number keeps its name, unless it is a column's."""
        family = self.model.kinds[item.key].family
        if not item.title or (family == "number" and item.role != "field"):
            return False
        return is_word(item.shown_as) or (family == "truth" and not item.symbol and "_" in item.shown_as)

    def symbol_cell(self, item: Item) -> Rich:
        """For a table that has the title beside it."""
        return () if self.goes_by_title(item) else (self.symbol(item.name),)

    def name(self, name: str) -> Symbol:
        """A choice reads better by its title, which is in the reader's language, than by its name."""
        symbol, item, family = self.symbol(name), self.model.items[name], self.model.kinds[name].family
        if not self.goes_by_title(item):
            return symbol
        title = item.title.say(self.language).replace("`", "")
        # A truth continues a sentence: "Since the modes are given".
        return replace(symbol, base=title.lower() if family == "truth" and title[1:].islower() else title, subscript="")

    def column_item(self, table: PackTable, column: str) -> Item | None:
        """The entry whose symbol, title and choices serve for a column of a table."""
        return self.model.items.get(column) or self.model.items.get(self.glossary.item_of_column(table, column))

    def column_symbol(self, table: PackTable, column: str) -> Symbol:
        item = self.column_item(table, column)
        return symbol_of(item.shown_as if item and (item.name == column or is_word(column)) else column)

    def title_of(self, key: str) -> str:
        item = self.model.items[tree.whole_name(key)]
        return item.title.say(self.language).replace("`", "") or item.name

    def check_title(self, name: str) -> str:
        """With the used pack that it is of."""
        check = self.model.items[check_key(name)]
        title = self.title_of(check.key)
        return f"{title} ({self.model.parts[check.part].say(self.language)})" if check.part else title

    def item_symbol(self, name: str, positions: Sequence[Maths]) -> Maths:
        """One item of a list. The `j` of `z_j` gives way to the position."""
        symbol, item = self.name(name), self.model.items[self.behind(name)]
        if positions and (letter := own_index(item.shown_as)):
            stem = stem_of(item.shown_as)
            # With both `M_i` and `M_j`, `M_1` could be either.
            if self.glossary.stems[item.part, stem] <= 1 or as_text(positions[0]).startswith(letter):
                symbol = symbol_of(stem, symbol.tag, symbol.link)
        return with_subscripts(symbol, positions)

    def is_free(self, spelling: str) -> bool:
        return (self.part, spelling) not in self.glossary.spellings

    def count_symbol(self, name: str, is_last: bool) -> Maths:
        """The length of a list: n, with the list or its table below, unless the pack has a quantity for it."""
        if is_last and (counter := self.glossary.counter_of(self.behind(name))):
            return self.symbol(counter)
        if is_last and self.is_free("N"):
            return Symbol("N")
        symbol = self.symbol(self.glossary.rows_of(self.behind(name)))
        below = self.glossary.tags[self.language].get(self.glossary.rows_of(self.behind(name)), symbol.base)
        is_told_by_its_letter = symbol.subscript in ("", "i", "j")
        if is_told_by_its_letter and self.is_free(f"n_{below}"):
            return Symbol("n", below, link=symbol.link)
        return row(Symbol("n"), Fenced(symbol))

    def function(self, name: str) -> Symbol:
        # A pack that is used twice has its functions listed once.
        function = self.model.functions[name]
        first = self.glossary.functions[function.place]
        link = f"f-{first}" if f"{first}()" in self.shown else ""
        return symbol_of(function.symbol or name.rpartition(".")[2], link=link)

    def rich(self, words: Words) -> Rich:
        """A pack's text, with the names in backticks as symbols, or as they are typed if they are words."""
        pieces = enumerate(re.split("`([^`]+)`", words.say(self.language)))
        return tuple(self._quoted(text) if position % 2 else text for position, text in pieces if text)

    def _quoted(self, text: str) -> Symbol | Marked:
        names = self.glossary.names.get(text)
        if not names:
            return Marked(text, "code")
        name = next((name for name in (f"{self.part}.{text}", text) if name in names), names[0])
        if is_word(self.model.items[name].shown_as):
            return Marked(text, "code")
        return self.symbol(name) if "." in text else replace(self.symbol(name), tag="")

    def choice(self, label: str, item: Item | None = None) -> str:
        option = item and (item.choices.get(label) or item.named.get(label))
        title = option.title if option else self.glossary.labels.get(label) or self.texts.get(label)
        return title.say(self.language) if title else label

    def value(self, item: Item, plain: Any, digits: int | None = None, has_unit: bool = True, link: str = "") -> Maths:
        """A value as the record has it, with the significant digits that the item declares, or else with `digits`."""
        if plain is None or isinstance(plain, bool | str):
            truths = {True: self.say("yes"), False: self.say("no"), None: "—"}
            return Word(self.choice(plain, item) if isinstance(plain, str) else truths[plain])
        if not isinstance(plain, list):
            amount = shown_number(plain, self.language, digits, item.digits, link)
            return with_unit(amount, item.unit, self.language) if has_unit else amount
        if len(plain) <= 1:
            return self.value(item, plain[0], digits, has_unit, link) if plain else Word(self.say("none"))
        if is_matrix(plain):
            rows = tuple(tuple(self.value(item, each, digits, False) for each in inner) for inner in plain)
            return with_unit(Grid(rows, is_matrix=True), item.unit, self.language) if has_unit else Grid(rows, True)
        # A degree sign after a bracket is easily missed.
        is_angle = has_unit and item.unit.text == "deg"
        items = Fenced(joined([self.value(item, each, digits, is_angle) for each in plain], self.comma))
        return with_unit(items, item.unit, self.language) if has_unit and not is_angle else items

    def cell(self, item: Item, plain: Any, digits: int | None = None, has_unit: bool = True, link: str = "") -> Rich:
        """Like `value`, but words are plain text, which wraps."""
        labels = plain if isinstance(plain, list) else [plain]
        if labels and all(isinstance(label, str) for label in labels):
            return ("; ".join(self.choice(label, item) for label in labels),)
        return (self.value(item, plain, digits, has_unit, link),)

    def set(self, node: Node, least: int = printing.BRANCH) -> Maths:
        """A formula, in brackets if it binds more loosely than `least`."""
        return FormulaSetter(self, self.is_flat).operand(subscripted(node, self.model, self.family), least)

    def defined(self, item: Item, formula: Node) -> tuple[Maths, Maths, tuple[Maths, ...]]:
        """The two sides of a definition, for one item if it is that of a list, and what the subscripts run over."""
        formulas, written = FormulaSetter(self), definition(item, formula, self.model)
        positions = [formulas.set(position) for position in written.positions]
        symbol = replace(self, shown=()).item_symbol(item.name, positions)
        is_test = isinstance(written.formula, tree.Compare | tree.Logic)
        side = formulas.operand(written.formula, printing.SUM if is_test else printing.BRANCH)
        return symbol, side, tuple(map(formulas.set, written.loops))
