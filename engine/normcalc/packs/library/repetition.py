"""Writing out the entries that `repeat` states once for several names. Nothing after this knows of them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from normcalc.packs.library.repeated_text import Binding, RepeatedText, Variables
from normcalc.text.errors import Error, quoted
from normcalc.text.places import Place
from normcalc.text.words import LANGUAGES
from normcalc.text.yaml_reading.yaml_nodes import MOST_NODES, Mapping, Node, Scalar, Sequence

MOST_WRITTEN = 2_000_000

_WORDED = ("title", "help", "note", "source", "message", "text", "remedy", "partial")
_INNER_COLLECTIONS = ("columns", "with")
_REPEATED_LISTS = ("results", "columns")

Entry = tuple[str, Node, Place]


def written_out(root: Mapping, collections: tuple[str, ...]) -> Mapping:
    if "repeat" not in root:
        return root
    writer = _Writer(RepeatedText(_variables(root)))
    entries: dict[str, Node] = {}
    for key, node in root.entries.items():
        if key in collections and isinstance(node, Mapping):
            entries[key] = writer.collection(node, {}, "title" if key == "sections" else "")
        elif key != "repeat":
            entries[key] = writer.node(node, {}, key)
    return Mapping(entries, root.place, root.keys)


def _variables(root: Mapping) -> Variables:
    stated = root.entries["repeat"]
    if not isinstance(stated, Mapping):
        raise Error("`repeat` must give each variable its names", stated.place, "For example: {x: [P, sigma]}")
    variables: Variables = {}
    for variable, names in stated.entries.items():
        if not re.fullmatch(r"[^\W\d]\w*", variable):
            raise Error(f"{quoted(variable)} is not a name", stated.keys[variable])
        variables[variable] = {}
        for name, fields in _names(variable, names):
            if name.text in variables[variable]:
                raise Error(f"{quoted(name.text)} is listed twice", name.place)
            variables[variable][name.text] = fields
    return variables


def _names(variable: str, stated: Node) -> list[tuple[Scalar, Mapping]]:
    names: list[tuple[Node, Node]] = []
    if isinstance(stated, Mapping):
        names = [(Scalar(name, stated.keys[name]), fields) for name, fields in stated.entries.items()]
    elif isinstance(stated, Sequence):
        names = [(name, Scalar("", name.place)) for name in stated.items]
    if not names:
        raise Error(f"`{variable}` needs a list of names, or a mapping of each name to its fields", stated.place)
    checked = []
    for name, fields in names:
        if not isinstance(name, Scalar) or not (isinstance(fields, Mapping) or getattr(fields, "is_null", False)):
            raise Error("write a name alone, or with its fields: `P: {unit: kN}`", name.place)
        checked.append((name, fields if isinstance(fields, Mapping) else Mapping({}, name.place)))
    return checked


def _holds_mark(node: Node) -> bool:
    """Whether it might. Most entries do not, and stay as they are."""
    if isinstance(node, Mapping):
        return any("<" in key or _holds_mark(value) for key, value in node.entries.items())
    return any(map(_holds_mark, node.items)) if isinstance(node, Sequence) else "<" in node.text


@dataclass
class _Writer:
    text: RepeatedText
    count: int = 0
    characters: int = 0

    def filled(self, stated: Scalar, binding: Binding, language: str = "en") -> Scalar:
        written = self.text.filled(stated, binding, language)
        if written is not stated:
            self.characters += len(written.text)
        if self.characters > MOST_WRITTEN:
            raise Error(f"written out, this passes the limit of {MOST_WRITTEN} characters", stated.place)
        return written

    def collection(self, node: Mapping, binding: Binding, key: str) -> Mapping:
        written = Mapping({}, node.place, {})
        entries = [(name, value, node.keys[name]) for name, value in node.entries.items()]
        for (name, value, place), bound in self.repeated(entries, binding):
            stated = self.filled(Scalar(name, place), bound)
            if first := written.keys.get(stated.text):
                marks = [(first, "first"), (stated.place, "again")]
                raise Error(f"the name {quoted(stated.text)} comes out twice", stated.place, marks=marks)
            written.entries[stated.text], written.keys[stated.text] = self.node(value, bound, key), stated.place
        return written

    def repeated(self, entries: list[Entry], binding: Binding) -> Iterator[tuple[Entry, Binding]]:
        """Neighbours over the same variable go together, name by name."""
        for variable, neighbours in groupby(entries, lambda entry: self.text.first_unbound(entry[0], binding)):
            group = list(neighbours)
            if not variable:
                yield from ((entry, binding) for entry in group)
                continue
            for name in self.text.variables[variable]:
                yield from self.repeated(group, binding | {variable: name})

    def node(self, node: Node, binding: Binding, key: str) -> Node:
        self.count += 1
        if self.count > MOST_NODES:
            raise Error(f"written out, the file passes the limit of {MOST_NODES} values", node.place)
        if not binding and not _holds_mark(node):
            return node
        if isinstance(node, Mapping):
            return self.collection(node, binding, "") if key in _INNER_COLLECTIONS else self.mapping(node, binding)
        items = node.items if isinstance(node, Sequence) else (node,)
        if key in _REPEATED_LISTS:
            entries = [(getattr(item, "text", ""), item, item.place) for item in items]
            written = (self.node(item, bound, "") for (_, item, _), bound in self.repeated(entries, binding))
            return Sequence(tuple(written), node.place)
        if isinstance(node, Sequence):
            return Sequence(
                tuple(self.node(item, binding, key) for item in items), self.text.placed(node.place, binding)
            )
        if whole := self.text.listed_field(node, binding):
            return whole
        if key in _WORDED and self.text.has_two_languages(node, binding):
            texts: dict[str, Node] = {each: self.filled(node, binding, each) for each in LANGUAGES}
            return Mapping(texts, node.place, dict.fromkeys(LANGUAGES, node.place))
        return self.filled(node, binding, key if key in LANGUAGES else "en")

    def mapping(self, node: Mapping, binding: Binding) -> Mapping:
        written = Mapping({}, self.text.placed(node.place, binding))
        for name, value in node.entries.items():
            stated = self.filled(Scalar(name, node.keys[name]), binding)
            written.entries[stated.text], written.keys[stated.text] = self.node(value, binding, name), stated.place
        return written
