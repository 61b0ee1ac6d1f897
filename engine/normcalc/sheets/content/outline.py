"""What a sheet and the text of a norm have in common: the order of sections, their prose, and the functions."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from normcalc.expressions.tree import Node
from normcalc.packs.model import Item, Model
from normcalc.packs.proving.graph import names_read, reach
from normcalc.sheets.content.citations import support_of
from normcalc.sheets.document import Block, Heading, Paragraph, Rich, Step, plain_text
from normcalc.sheets.maths.glossary import glossary_of
from normcalc.sheets.maths.notation import EQUALS, Fenced, joined, row
from normcalc.sheets.maths.symbols import symbol_of
from normcalc.sheets.maths.typesetting import Typesetter
from normcalc.text.words import Words

_Section = tuple[str, str]  # the used pack, and its section


def distinct_functions(model: Model, called: Iterable[str]) -> list[str]:
    """In the author's order. A pack that is used twice has each function once."""
    places = {model.functions[name].place for name in called}
    firsts = glossary_of(model).functions
    return [
        name
        for name, function in model.functions.items()
        if function.place in places and firsts[function.place] == name
    ]


def function_blocks(names: list[str], setter: Typesetter) -> Iterator[Block]:
    if names:
        yield Heading(setter.say("Functions"), 2)
    for name in names:
        function = setter.model.functions[name]
        own = replace(setter, part=name.rpartition(".")[0])
        head = row(
            replace(own.function(name), link=""), Fenced(joined(list(map(symbol_of, function.parameters)), own.comma))
        )
        remarks = (own.rich(function.evidence.note),) if function.evidence.note else ()
        support = support_of(function.evidence, function.edition, own)
        yield Step(f"f-{name}", own.rich(function.title), row(head, EQUALS, own.set(function.body)), support, remarks)


def sections_of(model: Model, items: list[Item]) -> list[list[Item]]:
    """In the author's order, with each section of a used pack before the first that needs it."""
    groups: dict[_Section, list[Item]] = {}
    for item in items:
        groups.setdefault((item.part, item.section), []).append(item)
    position = {section: number for number, section in enumerate(model.sections)}
    own = sorted((key for key in groups if "." not in key[1]), key=lambda key: position.get(key[1], -1))
    parts = ["", *model.parts]
    used = sorted(
        (key for key in groups if "." in key[1]), key=lambda key: (parts.index(key[0]), position.get(key[1], -1))
    )
    needs: dict[_Section, list[_Section]] = {}
    for key, members in groups.items():
        formulas = [formula for item in members for formula in item.formulas()]
        needed = reach(model.reads, names_read(model, formulas)) if used else set()
        needs[key] = [other for other in used if any(item.key in needed for item in groups[other])]
    order: dict[_Section, None] = {}
    begun: set[_Section] = set()

    def place(key: _Section) -> None:
        begun.add(key)
        for other in needs[key]:
            # Sections that need each other keep the author's order.
            if other not in begun and key not in needs[other]:
                place(other)
        order[key] = None

    for key in (*own, *used):
        if key not in begun:
            place(key)
    return [groups[key] for key in order]


def section_heading(item: Item, setter: Typesetter) -> Iterator[Block]:
    titles = (setter.model.parts.get(item.part), setter.model.sections.get(item.section))
    if any(titles):
        yield Heading(": ".join(title.say(setter.language) for title in titles if title), 2)


def prose_blocks(section: str, setter: Typesetter, filled: Callable[[Node], Rich]) -> Iterator[Paragraph]:
    """The text of a section. `filled` gives what stands for a name in it."""
    if (wording := setter.model.section_texts.get(section)) is None:
        return
    paragraphs: list[Rich] = [()]
    for piece in wording.pieces(setter.language):
        if isinstance(piece, int):
            paragraphs[-1] += filled(wording.values[piece])
            continue
        first, *more = (setter.rich(Words(text.replace("\n", " "))) for text in re.split(r"\n\s*\n", piece))
        paragraphs[-1] += first
        paragraphs += more
    yield from (Paragraph(text, "opening") for text in paragraphs if plain_text(text).strip())
