"""Which inputs the choices of a case leave in use, and which values can stand in for a choice that is not listed."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from normcalc.evaluation.state.frame import Frame
from normcalc.expressions import tree
from normcalc.packs.model import Item, Model
from normcalc.packs.proving.proof import tried_names
from normcalc.record.note_conditions import holds

# What these test is whether something was typed, or is known only inside a formula.
_OPEN_QUESTIONS = (tree.Given, tree.Present, tree.Local, tree.At, tree.Apply, tree.Invoke, tree.Previous, tree.Root)


@dataclass
class Relevance:
    """A branch is cut off only by choices, so that no field comes and goes while a number is typed."""

    frame: Frame

    @property
    def model(self) -> Model:
        return self.frame.program.model

    def used(self) -> set[str]:
        reached: set[str] = set()
        notes = (*self.model.notes.values(), *self.model.not_checked)
        waiting = [*self.model.targets, *(key for note in notes if note.when for key in self._keys_in(note.when))]
        while waiting:
            if (key := waiting.pop()) not in reached:
                reached.add(key)
                waiting += (read for node in self._formulas(self.model.items[key]) for read in self._keys_in(node))
        return reached

    def _formulas(self, item: Item) -> Iterator[tree.Node]:
        if item.applies_if:
            yield item.applies_if.test
            if self._settled(item.applies_if.test) is False:
                return
        yield from filter(None, (item.utilisation, *(condition.test for condition in item.requires)))
        for rule in item.rules:
            answer = self._settled(rule.when) if rule.when else True
            yield from filter(None, (rule.when, None if answer is False else rule.formula))
            if answer:
                return

    def _keys_in(self, node: tree.Node) -> Iterator[str]:
        parts = list(tree.children(node))
        match node:
            case tree.Name(name=name) | tree.Given(name=name):
                yield tree.whole_name(name)
            case tree.Apply(function=function):
                parts.append(self.model.functions[function].body)
            case tree.Branch() if (answer := self._settled(node.condition)) is not None:
                parts = [node.condition, node.then if answer else node.otherwise]
            case tree.Logic(operator="and" | "or") if self._settled(node) is not None:
                parts = [part for part in parts if self._settled(part) is not None]
        for part in parts:
            yield from self._keys_in(part)

    def _settled(self, test: tree.Node) -> bool | None:
        """None unless the choices that were made decide it."""
        if isinstance(test, tree.Logic) and test.operator != "not":
            answers, decisive = set(map(self._settled, test.operands)), test.operator == "or"
            if decisive in answers:
                return decisive
            return None if None in answers else not decisive
        if not self._rests_on_choices(test):
            return None
        answer = holds(test, self.frame)
        return answer if answer == holds(test, self.frame, in_doubt=True) else None

    def _rests_on_choices(self, test: tree.Node) -> bool:
        nodes = list(tree.walk(test))
        names = {node.name for node in nodes if isinstance(node, tree.Name)}
        return not any(isinstance(node, _OPEN_QUESTIONS) for node in nodes) and all(map(self._is_chosen, names))

    def _is_chosen(self, name: str) -> bool:
        item = self.model.items[name]
        if tree.is_by_row(name) or item.each or name in self._tried:
            return False
        if item.role == "input":
            return is_choice(self.model, item)
        return all(map(self._rests_on_choices, item.formulas()))

    @cached_property
    def _tried(self) -> set[str]:
        return tried_names(self.model)


def is_choice(model: Model, item: Item) -> bool:
    kind = model.kinds[item.key]
    return not kind.rank and (kind.family == "truth" or bool(item.choices or kind.choices))


def stand_ins(model: Model, choice: Item) -> list[Item]:
    """The quantities that tables give for the choice. There are none if anything else needs the choice itself."""
    kind = model.kinds[choice.key]
    # A choice of two is an either-or, which leaves nothing unlisted.
    if choice.default is not None or kind.family != "choice" or kind.rank or len(choice.choices) == 2:
        return []
    names, readers = [choice.key], []
    for name in names:
        for reader in map(model.items.__getitem__, model.readers.get(name, ())):
            if reader.role == "alias":
                names.append(reader.key)
            elif reader.key in model.needed and any(_reads(node, names) for node in reader.formulas()):
                readers.append(reader)
    found = [reader for reader in model.items.values() if reader in readers and reader.role == "quantity"]
    # A used pack that repeats one of them for its own purposes is told the results by `with`.
    found = [
        reader for reader in found if not (reader.part and model.items.get(reader.name.rpartition(".")[2]) in found)
    ]
    return found if all(_looks_up(reader, names) and not reader.each for reader in found) else []


def _reads(formula: tree.Node, names: list[str]) -> bool:
    return any(isinstance(node, tree.Name) and node.name in names for node in tree.walk(formula))


def _looks_up(item: Item, names: list[str]) -> bool:
    nodes = (node for formula in item.formulas() for node in tree.walk(formula))
    return any(isinstance(node, tree.Lookup) and _reads(node, names) for node in nodes)
