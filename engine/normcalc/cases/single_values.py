"""One typed value, read as a number, a choice or a yes or no; and the text of a list, split into such values."""

from __future__ import annotations

import itertools
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any

from normcalc.packs.choices import match_choice
from normcalc.packs.model import Choice, Item, Model
from normcalc.tabular.layout.unused import Unused, unused_remark
from normcalc.text.cell_faults import UNCALCULATED, cell_fault, is_doubtful
from normcalc.text.errors import Error, quoted, suggest
from normcalc.text.first_release import is_first_release, refuse_since_first_release
from normcalc.text.numbers import read_truth, split_number
from normcalc.text.places import Source
from normcalc.text.words import Words
from normcalc.units.kinds import Kind
from normcalc.units.typed import read_quantity
from normcalc.units.unit import Unit

_DASHES = ("-", "–", "—", "−")

# After a whole number, a comma may be decimal or may group digits.
_COMMA_IN_NUMBER = re.compile(r"(?<![0-9.])[0-9]+,[0-9]")


def _no_files(name: str) -> Source:
    raise Error(f"the file {quoted(name)} was not supplied with the case")


@dataclass
class FileLog:
    """What each table left unread, by its subject, file and worksheet; and which worksheets and columns were read."""

    unused: dict[tuple[str, str, str], Unused] = field(default_factory=dict)
    columns: set[tuple[str, str, str]] = field(default_factory=set)  # file, worksheet and heading
    worksheets: dict[str, set[str]] = field(default_factory=dict)

    @property
    def unread(self) -> dict[Words, None]:
        """What another input reads is not unread, and what none reads is named once."""
        named = {(file, quoted(name)) for file, names in self.worksheets.items() for name in names}
        columns_named = set(self.columns)
        remarks = []
        for (subject, file, worksheet), unused in self.unused.items():
            others = [name for name in unused.get("worksheets", ()) if (file, name) not in named]
            named.update((file, str(name)) for name in others)
            columns = [name for name in unused["columns"] if (file, worksheet, name) not in columns_named]
            columns_named.update((file, worksheet, str(name)) for name in columns)
            remarks.append(unused_remark(subject, {**unused, "worksheets": others, "columns": columns}))
        return dict.fromkeys(filter(None, remarks))


@dataclass(frozen=True)
class Reading:
    """What surrounds a value: the unit of its column, the decimal mark of its file, other files, and the pack."""

    implied: Unit | None = None
    decimal: str | None = None
    read_file: Callable[[str], Source] = _no_files
    model: Model | None = None
    log: FileLog | None = None


def read_single(item: Item, kind: Kind, typed: Any, reading: Reading) -> Any:
    """A number in SI, a label or a bool."""
    if not isinstance(typed, str):
        raise Error("an item is empty" if typed is None else f"one value is due, not several: it is {kind}")
    # `#N/A` may be meant as text.
    if (is_doubtful(typed) or typed == UNCALCULATED) and not is_first_release() and (fault := cell_fault(typed)):
        raise fault
    if kind.family == "truth":
        truth = {"1": True, "0": False}.get(typed.strip(), read_truth(typed))
        if truth is None:
            raise Error(f"{quoted(typed)} is neither yes nor no")
        return truth
    if kind.family == "choice":
        options = item.choices or dict.fromkeys(kind.choices or (), Choice())
        label = match_choice(typed, options) if options else typed.strip()
        if label is None:
            language = language_of([typed])
            known = [label if language == "en" else choice.title.uk or label for label, choice in options.items()]
            raise Error(f"unknown choice {quoted(typed)}", hint=suggest(typed.strip(), known, "The choices are"))
        return label
    if item.named and (word := match_choice(typed, item.named)):
        return item.named[word].amount
    if typed.strip() in _DASHES and not item.named:
        raise Error(f"{quoted(typed)} may mean zero or no value", hint="Write the number, or leave it empty.")
    if item.named and not split_number(typed)[0]:
        raise Error(f"{quoted(typed)} is not a number", hint=suggest(typed.strip(), item.named, "It may also be"))
    implied = reading.implied or (item.unit if item.takes_bare_number else None)
    return read_quantity(typed, item.unit, implied=implied, decimal=reading.decimal)


def language_of(texts: Iterable[str]) -> str:
    """In which to offer the user the right words."""
    return "uk" if re.search("[а-яА-Я]", " ".join(texts)) else "en"


def is_dash_for_empty(item: Item, kind: Kind, cell: Any) -> bool:
    """A dash means that there is nothing, so it must not bring in a default other than zero. In a name it is text."""
    if not isinstance(cell, str) or cell.strip() not in _DASHES:
        return False
    words = {*item.choices, *(kind.choices or ()), *item.named}
    if cell.strip() in words or (kind.family == "choice" and not words):
        return False
    return kind.family == "choice" or not item.default


def split_list(text: str) -> tuple[list[str], str]:
    """`[0, 1.85] m` as its items and their common unit. With semicolons between them, commas are decimal."""
    text = text.strip()
    if not text.startswith("["):
        return text.split(";"), ""
    body, closed, unit = text[1:].rpartition("]")
    if not closed:
        raise Error(f"the list {quoted(text)} lacks its closing bracket")
    outer = re.sub(r"\[[^\[\]]*\]", lambda inner: "_" * len(inner[0]), body)
    separator = _separator(outer)
    if separator != ";" and _COMMA_IN_NUMBER.search(outer):
        hint = "Write [1, 5] for two values, or [1.5] for one. With decimal commas, write [0; 1,85]."
        ambiguous = Error(f"the commas in {quoted(text)} are ambiguous", hint=hint)
        if "." not in outer:
            raise ambiguous
        if ", " in outer:
            refuse_since_first_release(ambiguous)
    cuts = [-len(separator), *(cut.start() for cut in re.finditer(separator, outer)), len(body)]
    items = [body[start + len(separator) : end] for start, end in itertools.pairwise(cuts)]
    return items if body.strip() else [], unit.strip()


def _separator(items: str) -> str:
    if ";" in items:
        return ";"
    return ", " if ", " in items and "." not in items else ","
