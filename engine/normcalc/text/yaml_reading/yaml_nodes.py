"""YAML read into nodes that keep their raw text and place. Nothing is converted, so `6.10` and `NO` stay as typed."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import yaml

from normcalc.text.errors import Error, quoted
from normcalc.text.places import Place, Source

MOST_DEPTH = 40
MOST_NODES = 500_000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = ("", "~", "null", "Null", "NULL")


@dataclass(frozen=True)
class Scalar:
    text: str
    place: Place
    is_plain: bool = True
    written: Scalar | None = field(default=None, compare=False)  # what it was made from, by replacing parts
    offsets: tuple[int, ...] = field(default=(), compare=False)  # of each of its characters in `written`

    @property
    def is_null(self) -> bool:
        return self.is_plain and self.text in _NULLS

    def place_of(self, start: int, end: int) -> Place:
        """Where a stretch of the text stands in the file, past any quotes and folded lines."""
        if self.written and self.offsets:
            first, last = (self.offsets[min(max(at, 0), len(self.offsets) - 1)] for at in (start, end - 1))
            return replace(self.written.place_of(first, max(first, last) + 1), repeated_for=self.place.repeated_for)
        lines = self.place.source.lines
        line, column = self.place.line, self.place.column - 1
        for character in "".join(self.text[: start + 1].split()):
            while line <= len(lines) and (column := lines[line - 1].find(character, column) + 1) == 0:
                line += 1
        if line > len(lines):
            return self.place
        return Place(self.place.source, line, max(column, 1), end - start)


@dataclass(frozen=True)
class Sequence:
    items: tuple[Node, ...]
    place: Place


@dataclass(frozen=True)
class Mapping:
    entries: dict[str, Node]
    place: Place
    keys: dict[str, Place] = field(default_factory=dict)

    def __contains__(self, key: str) -> bool:
        node = self.entries.get(key)
        return node is not None and not (isinstance(node, Scalar) and node.is_null)

    def scalar(self, key: str) -> Scalar | None:
        node = self.entries.get(key)
        return node if isinstance(node, Scalar) and not node.is_null else None

    def text(self, key: str, default: str = "") -> str:
        node = self.scalar(key)
        return node.text if node else default

    def mapping(self, key: str) -> Mapping:
        node = self.entries.get(key)
        return node if isinstance(node, Mapping) else Mapping({}, self.keys.get(key, self.place))

    def items(self, key: str) -> tuple[Node, ...]:
        """The items under `key`; a single one need not be written as a list."""
        if key not in self:
            return ()
        node = self.entries[key]
        return node.items if isinstance(node, Sequence) else (node,)

    def mappings(self, key: str) -> Iterator[tuple[str, Mapping, Place]]:
        """Each entry under `key` with its name and the place of that name."""
        parent = self.mapping(key)
        for name in parent.entries:
            yield name, parent.mapping(name), parent.keys[name]


Node = Scalar | Sequence | Mapping


def raw(node: Node) -> Any:
    """Lists, dictionaries and the text as typed."""
    if isinstance(node, Scalar):
        return None if node.is_null else node.text
    if isinstance(node, Sequence):
        return [raw(item) for item in node.items]
    return {key: raw(value) for key, value in node.entries.items()}


def read_yaml(source: Source) -> Node:
    try:
        return _Reader(source).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        place = Place(source, mark.line + 1, mark.column + 1) if mark else Place(source)
        context = f" ({error.context}, line {error.context_mark.line + 1})" if error.context_mark else ""
        raise Error(f"broken YAML: {error.problem}{context}", place, _hint(place.line_text)) from None
    except yaml.reader.ReaderError:
        line = next((n for n, text in enumerate(source.lines, 1) if not text.expandtabs().isprintable()), 1)
        raise Error("broken YAML: a control character", Place(source, line), "Remove it.") from None


def top_level_text(source: Source, key: str) -> str:
    """One top-level value, read without parsing what follows it."""
    depth, expects_key, wanted = 0, True, False
    try:
        for event in yaml.parse(source.text, Loader=_LOADER):
            depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
            if depth > MOST_DEPTH:
                break
            if depth == 1 and not isinstance(event, yaml.CollectionStartEvent):
                if wanted:
                    return str(getattr(event, "value", ""))
                wanted = expects_key and getattr(event, "value", "") == key
                expects_key = not expects_key
    except yaml.YAMLError:
        pass
    # The file is broken before the key; name its pack anyway, so that loading it reports the real fault.
    match = re.search(rf"^{key}: *['\"]?([\w.-]+)", source.text, re.MULTILINE)
    return match[1] if match else ""


def _hint(line: str) -> str:
    # The searches take time as the square of the length.
    line = line[:1000]
    if match := re.search(r"(\w+): *\[([^\]]*)\] *([^\s#,}][^#]*)", line):
        return f'Put the whole value in quotes: {match[1]}: "[{match[2]}] {match[3].strip()}"'
    if "\u00a0" in line:
        return "This line has a no-break space, as pasted text often does. Type ordinary spaces."
    if "\t" in line:
        return "YAML is indented with spaces, not tabs."
    if re.search(r"\{.*(expr|solve):", line):
        return "Write `expr` on a line of its own: inside {...} YAML splits it at commas and brackets."
    return "Text that holds `: ` or starts with a bracket or a quote needs quotes round it." if ":" in line else ""


class _Reader:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.events = yaml.parse(source.text, Loader=_LOADER)
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        self.count = 0
        self.deepest = 0

    def document(self) -> Node:
        roots = [self.node(event, 0) for event in self.events if isinstance(event, yaml.NodeEvent)]
        roots = [root for root in roots if not (isinstance(root, Scalar) and root.is_null)]
        if len(roots) != 1:
            place = roots[1].place if roots else Place(self.source)
            raise Error("the file holds more than one YAML document" if roots else "the file is empty", place)
        return roots[0]

    def node(self, event: Any, depth: int) -> Node:
        start, end = event.start_mark, event.end_mark
        length = end.column - start.column if end.line == start.line else 1
        place = Place(self.source, start.line + 1, start.column + 1, length)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise Error(f"broken YAML: the alias {quoted(event.anchor)} has no anchor before it", place)
            node, size, height = self.anchors[str(event.anchor)]
            self.admit(size, depth + height, place)
            return node
        if event.tag:
            raise Error(f"YAML tags such as {quoted(event.tag)} are not allowed", place)
        count, deepest, self.deepest = self.count, self.deepest, depth
        self.admit(1, depth, place)
        if isinstance(event, yaml.ScalarEvent):
            node = Scalar(event.value, place, not event.style)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Sequence(tuple(self.children(depth)), place)
        else:
            node = self.mapping(list(self.children(depth)), place)
        if event.anchor:
            self.anchors[event.anchor] = (node, self.count - count, self.deepest - depth)
        self.deepest = max(deepest, self.deepest)
        return node

    def admit(self, size: int, depth: int, place: Place) -> None:
        self.count += size
        self.deepest = max(self.deepest, depth)
        if depth > MOST_DEPTH:
            raise Error(f"YAML is nested deeper than the limit of {MOST_DEPTH} levels", place)
        if self.count > MOST_NODES:
            raise Error(f"the file, with its aliases expanded, passes the limit of {MOST_NODES} values", place)

    def children(self, depth: int) -> Iterator[Node]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield self.node(event, depth + 1)

    def mapping(self, children: list[Node], place: Place) -> Mapping:
        mapping, merged = Mapping({}, place), []
        for key, value in zip(children[0::2], children[1::2], strict=True):
            if not isinstance(key, Scalar):
                raise Error("a key must be plain text", key.place)
            if key.text == "<<" and isinstance(value, Mapping):
                merged.append(value)
            elif key.text in mapping.entries:
                first = mapping.keys[key.text]
                message = f"{quoted(key.text)} is defined twice, on lines {first.line} and {key.place.line}"
                raise Error(message, key.place, marks=[(first, "first"), (key.place, "again")])
            else:
                mapping.entries[key.text], mapping.keys[key.text] = value, key.place
        for other in merged:
            for name in [name for name in other.entries if name not in mapping.entries]:
                mapping.entries[name], mapping.keys[name] = other.entries[name], other.keys[name]
        return mapping
