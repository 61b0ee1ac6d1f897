"""What a sheet looks up in a pack again and again, gathered once so that a long sheet takes a time in step with it."""

from __future__ import annotations

from collections import Counter
from weakref import WeakKeyDictionary

from normcalc.expressions import tree
from normcalc.packs.model import Item, Model
from normcalc.sheets.maths.symbols import LETTERS, own_index, stem_of
from normcalc.text.words import Words


class Glossary:
    def __init__(self, model: Model) -> None:
        items = [item for item in model.items.values() if not item.is_check]
        self.spellings = {(item.part, item.shown_as) for item in items}
        lists = [item for item in items if model.kinds[item.key].rank and item.role not in ("field", "alias")]
        self.stems = Counter((item.part, stem_of(item.shown_as)) for item in lists)
        self.functions = {function.place: name for name, function in reversed(model.functions.items())}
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


def _copies_its_namesake(item: Item) -> bool:
    copied = [rule.formula.name for rule in item.rules if isinstance(rule.formula, tree.Name)]
    return len(copied) == len(item.rules) and any(name.rpartition(".")[2] == item.shown_as for name in copied)


def _counted_by(item: Item) -> str:
    match [rule.formula for rule in item.rules]:
        case [tree.Call(function="len", arguments=(tree.Name() as listed,))]:
            return tree.whole_name(listed.name)
    return ""
