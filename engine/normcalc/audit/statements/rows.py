"""A page as its reader sees it: rows of cells. A paragraph or a heading is a row of one cell."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from normcalc.text.errors import quoted

# The name of a used pack stands over its symbols, in brackets.
_TAG = re.compile(r"\^\{\s*\([^{}]*\}")
_SCRIPT = re.compile(r"[_^]\{[^{}]*\}")


@dataclass(frozen=True, eq=False)
class Cell:
    """A subscript is written `_{foot}`, and a power `^{2}`. In a PDF, `marks` has the glyph of each character."""

    text: str
    marks: tuple[Any, ...] = ()

    @cached_property
    def key(self) -> str:
        return key_of(self.text)

    def part(self, start: int, end: int) -> Cell:
        return Cell(self.text[start:end], self.marks[start:end])


Row = tuple[Cell, ...]


def key_of(text: str) -> str:
    """What tells one title or symbol from another, however it is set: its letters, digits and signs of equality."""
    plain = unicodedata.normalize("NFKC", _TAG.sub("", text))
    return "".join(letter for letter in plain if letter.isalnum() or letter == "=")


def squeezed(text: str) -> str:
    return "".join(unicodedata.normalize("NFKC", text).split())


def without_scripts(text: str) -> str:
    return _SCRIPT.sub("", text)


def run_together(rows: Iterable[Row]) -> Cell:
    """One cell, with a line for each of theirs."""
    cells = [cell for row in rows for cell in row]
    marks = tuple(mark for cell in cells if cell.marks for mark in (*cell.marks, None))
    return Cell("".join(f"{cell.text}\n" for cell in cells), marks)


def shown(*cells: Cell) -> str:
    """For a message."""
    text = " | ".join(" ".join(cell.text.split()) for cell in cells)
    return quoted(unicodedata.normalize("NFKC", re.sub("[{}]", "", text)))
