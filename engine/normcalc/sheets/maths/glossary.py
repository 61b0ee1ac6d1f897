"""What a sheet looks up in a pack again and again, gathered once so that a long sheet takes a time in step with it."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from weakref import WeakKeyDictionary

from normcalc.expressions import tree
from normcalc.packs.model import Item, Model, PackTable
from normcalc.sheets.maths.symbols import LETTERS, is_word, own_index, stem_of
from normcalc.text.words import LANGUAGES, Words

_LONGEST_TAG = 10
# Ukrainian cuts a word short between a consonant and a vowel.
_ABBREVIATION = re.compile(r"\w{3,}?[^\Wаеєиіїоуюя](?=[аеєиіїоуюя])")
_WORD = re.compile(r"[\w']{4,}")


class Glossary:
    def __init__(self, model: Model) -> None:
        items = [item for item in model.items.values() if not item.is_check]
        self.spellings = {(item.part, item.shown_as) for item in items}
        lists = [item for item in items if model.kinds[item.key].rank and item.role not in ("field", "alias")]
        self.stems = Counter((item.part, stem_of(item.shown_as)) for item in lists)
        self.functions = {function.place: name for name, function in reversed(model.functions.items())}
        self.tags = {language: _tags(model, language) for language in LANGUAGES}
        self._column_items = dict(_table_columns(model))
        self.names: dict[str, list[str]] = {}  # by what a text may call them
        self.labels: dict[str, Words] = {}
        for item in items:
            for called in {item.name, item.name.rpartition(".")[2]}:
                self.names.setdefault(called, []).append(item.name)
            for label, option in (item.choices | item.named).items():
                if option.title:
                    self.labels.setdefault(label, option.title)
        editions = {rule.edition for item in model.items.values() for rule in item.rules}
        self.editions = editions.union(*(table.editions for table in model.tables.values()))
        self._parts_by_row = tuple(f"{part}." for part in model.parts_by_row)
        by_row = [item for item in items if item.each and not self.is_of_one_row(item)]
        taken = {item.shown_as for item in items if not item.part} | {""}
        own = [(item.family, own_index(item.shown_as)) for item in reversed(by_row)]
        self._row_letters = {family: letter for family, letter in own if letter not in taken}
        taken.update(self._row_letters.values())
        self._outer_families = {item.name: item.family for item in by_row}
        self._usual_letter = next((letter for letter in LETTERS if letter not in taken), "row")
        self._tables = {
            f"{item.name}.{column}": item.name for item in items if item.role == "input" for column in item.columns
        }
        self._uses = Counter((item.part, item.shown_as) for item in items if not _copies_its_namesake(item))
        self._counters = {self.rows_of(name): item.name for item in reversed(items) if (name := _counted_by(item))}

    def item_of_column(self, table: PackTable, column: str) -> str:
        """The entry that is looked up in a column, or that is looked for in it."""
        return self._column_items.get((table, column), "")

    def row_letter(self, family: str) -> str:
        """The subscript of these rows: the `j` of an entry such as `Q_j`, or else one that means nothing else."""
        outer = self._outer_families.get(family, "")
        return self._row_letters.get(family) or self._row_letters.get(outer) or self._usual_letter

    def is_of_one_row(self, item: Item) -> bool:
        """A used pack that runs for each row is shown for one row, as if there were no others."""
        return bool(item.each) and item.name.startswith(self._parts_by_row)

    def is_unmistakable(self, item: Item) -> bool:
        return self._uses[item.part, item.shown_as] <= 1

    def rows_of(self, name: str) -> str:
        """The table that a list is a column of, or else the list."""
        return self._tables.get(name, name)

    def counter_of(self, name: str) -> str:
        """The quantity that is the length of this list, if there is one."""
        return self._counters.get(self.rows_of(name), "")


_GLOSSARIES: WeakKeyDictionary[Model, Glossary] = WeakKeyDictionary()


def glossary_of(model: Model) -> Glossary:
    if model not in _GLOSSARIES:
        _GLOSSARIES[model] = Glossary(model)
    return _GLOSSARIES[model]


def _table_columns(model: Model) -> Iterator[tuple[tuple[PackTable, str], str]]:
    """The first entry that reads a column comes last."""
    for item in reversed(model.items.values()):
        for formula in item.formulas():
            for lookup in (node for node in tree.walk(formula) if isinstance(node, tree.Lookup)):
                table = model.tables[lookup.table]
                if lookup is formula and not item.is_check:
                    yield (table, lookup.column), item.name
                for key, argument in zip(table.table.keys, lookup.keys, strict=False):
                    if isinstance(argument, tree.Name):
                        yield (table, key.name), tree.whole_name(argument.name)


def _tags(model: Model, language: str) -> dict[str, str]:
    """A word in the reader's language for each used pack, table and procedure whose name will not serve."""
    groups = [item for item in model.items.values() if not item.is_check and model.kinds[item.key].family == "group"]
    titles = {item.name: item.title for item in groups} | model.parts
    tags = {}
    for name, title in titles.items():
        text = title.say(language).lower()
        is_foreign = text != title.en.lower() and is_word(name.rpartition(".")[2])
        if name in model.parts and 0 < len(text) <= _LONGEST_TAG:
            tags[name] = text
        elif is_foreign:
            others = {other.say(language).lower() for other in titles.values()} - {text}
            tags[name] = _abbreviated(_telling_word(text, others))
    return tags


def _abbreviated(word: str) -> str:
    start = _ABBREVIATION.match(word)
    return f"{start[0]}." if start and len(word) > _LONGEST_TAG else word


def _telling_word(title: str, others: set[str]) -> str:
    """The first long word of a title that the titles which begin like it have not, or else the whole title."""
    words = _WORD.findall(title)
    alike = [other for other in map(_WORD.findall, others) if other[:1] == words[:1]]
    return next((word for word in words if not any(word in other for other in alike)), title)


def _copies_its_namesake(item: Item) -> bool:
    copied = [rule.formula.name for rule in item.rules if isinstance(rule.formula, tree.Name)]
    return len(copied) == len(item.rules) and any(name.rpartition(".")[2] == item.shown_as for name in copied)


def _counted_by(item: Item) -> str:
    match [rule.formula for rule in item.rules]:
        case [tree.Call(function="len", arguments=(tree.Name() as listed,))]:
            return tree.whole_name(listed.name)
    return ""
