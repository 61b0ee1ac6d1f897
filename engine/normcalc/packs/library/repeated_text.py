"""Putting a name and its fields in for `<x>` and `<x.field>`, while each character remembers where it was written."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cached_property

from normcalc.text.errors import Error, suggest
from normcalc.text.places import Place
from normcalc.text.yaml_reading.yaml_fields import words
from normcalc.text.yaml_reading.yaml_nodes import Mapping, Node, Scalar, Sequence

MOST_CHARACTERS = 100_000

Variables = dict[str, dict[str, Mapping]]  # the fields of each name of each variable
Binding = dict[str, str]  # the name that each variable stands for
Traced = list[tuple[str, int]]  # characters, each with its offset in the written text


@dataclass(frozen=True)
class RepeatedText:
    variables: Variables

    @cached_property
    def mark(self) -> re.Pattern[str]:
        return re.compile(rf"<({'|'.join(self.variables)})(?:\.(\w+))?>")

    @cached_property
    def loop(self) -> re.Pattern[str]:
        return re.compile(rf"(?<!\s)(?:\s+for\s+<(?:{'|'.join(self.variables)})>)+\s*(?=[)\]])")

    def first_unbound(self, text: str, binding: Binding) -> str:
        return next((match[1] for match in self.mark.finditer(text) if match[1] not in binding), "")

    def placed(self, place: Place, binding: Binding) -> Place:
        names = ", ".join(f"{variable} = {name}" for variable, name in binding.items())
        return Place(place.source, place.line, place.column, place.length, names) if names else place

    def listed_field(self, stated: Scalar, binding: Binding) -> Sequence | None:
        """A field that is a list, such as a range, takes the place of the whole value."""
        fields = self._fields(stated, binding) if self.mark.fullmatch(stated.text) else []
        return fields[0] if fields and isinstance(fields[0], Sequence) else None

    def has_two_languages(self, stated: Scalar, binding: Binding) -> bool:
        return any(isinstance(field, Mapping) for field in self._fields(stated, binding))

    def filled(self, stated: Scalar, binding: Binding, language: str) -> Scalar:
        has_mark = self.mark.search(stated.text)
        if not binding and not has_mark:
            return stated
        place = self.placed(stated.place, binding)
        if not has_mark:
            return Scalar(stated.text, place, stated.is_plain, stated, tuple(range(len(stated.text))))
        traced = self._written_out(stated, 0, len(stated.text), binding, language)
        return Scalar(_text(traced), place, stated.is_plain, stated, tuple(offset for _, offset in traced))

    def _fields(self, stated: Scalar, binding: Binding) -> list[Node]:
        marks = (match for match in self.mark.finditer(stated.text) if match[2] and match[1] in binding)
        return [self._field(stated, match, binding) for match in marks]

    def _field(self, stated: Scalar, match: re.Match[str], binding: Binding) -> Node:
        name = binding[match[1]]
        fields = self.variables[match[1]][name].entries
        if match[2] not in fields:
            place = self.placed(stated.place_of(*match.span()), binding)
            raise Error(f"`{name}` has no field `{match[2]}`", place, suggest(match[2], fields, "Its fields are"))
        return fields[match[2]]

    def _written_out(self, stated: Scalar, start: int, end: int, binding: Binding, language: str) -> Traced:
        """The last comprehension over names is the outermost or stands apart, so it goes first."""
        loops = list(self.loop.finditer(stated.text, start, end))
        if not loops:
            return self._replaced(stated, start, end, binding, language)
        loop = loops[-1]
        opening = _opening_bracket(stated, start, loop)
        bindings = [binding]
        for variable in (match[1] for match in self.mark.finditer(loop[0])):
            bindings = [bound | {variable: name} for bound in bindings for name in self.variables[variable]]
            _require_short(len(bindings), stated)
        items: Traced = []
        for bound in bindings:
            items += _traced(", ", loop.start()) if items else []
            items += self._written_out(stated, opening + 1, loop.start(), bound, language)
            _require_short(len(items), stated)
        if stated.text[opening] == "(":
            items = [("[", opening), *items, ("]", loop.end())]
        before = self._written_out(stated, start, opening + 1, binding, language)
        return before + items + self._replaced(stated, loop.end(), end, binding, language)

    def _replaced(self, stated: Scalar, start: int, end: int, binding: Binding, language: str) -> Traced:
        traced: Traced = []
        for match in self.mark.finditer(stated.text, start, end):
            traced += zip(stated.text[start : match.start()], range(start, match.start()), strict=True)
            traced += _traced(self._value(stated, match, binding, language), match.start())
            _require_short(len(traced), stated)
            start = match.end()
        return traced + list(zip(stated.text[start:end], range(start, end), strict=True))

    def _value(self, stated: Scalar, match: re.Match[str], binding: Binding, language: str) -> str:
        if match[1] not in binding:
            hint = f"Put `<{match[1]}>` in the entry's name, or end a comprehension with `for <{match[1]}>`."
            raise Error(f"`{match[0]}` stands for nothing here", stated.place_of(*match.span()), hint)
        if not match[2]:
            return binding[match[1]]
        field = self._field(stated, match, binding)
        if isinstance(field, Sequence):
            raise Error(f"`{match[0]}` is a list, so it must stand alone", stated.place_of(*match.span()))
        return words(field).say(language)


def _text(traced: Traced) -> str:
    return "".join(character for character, _ in traced)


def _traced(text: str, offset: int) -> Traced:
    return [(character, offset) for character in text]


def _opening_bracket(stated: Scalar, start: int, loop: re.Match[str]) -> int:
    depth = 0
    for offset in range(loop.start() - 1, start - 1, -1):
        depth += (stated.text[offset] in ")]") - (stated.text[offset] in "([")
        if depth < 0:
            return offset
    raise Error("this comprehension has no opening bracket", stated.place_of(*loop.span()))


def _require_short(length: int, stated: Scalar) -> None:
    if length > MOST_CHARACTERS:
        raise Error(f"written out, this passes the limit of {MOST_CHARACTERS} characters", stated.place)
