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
# A PDF has no letters beyond Latin, Greek and Cyrillic.
_NO_PART_OF_A_KEY = re.compile(r"[^=0-9A-Za-z\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u024f\u0386-\u052f]")


@dataclass(frozen=True, eq=False)
class Cell:
    """A subscript is written `_{foot}`, and a power `^{2}`.

    In a PDF, `marks` has the glyph of each character, and `indent` is how far to the right the cell begins.
    """

    text: str
    marks: tuple[Any, ...] = ()
    indent: int = 0

    @cached_property
    def key(self) -> str:
        return key_of(self.text)

    def part(self, start: int, end: int) -> Cell:
        return Cell(self.text[start:end], self.marks[start:end])


Row = tuple[Cell, ...]


def key_of(text: str) -> str:
    """What tells one title or symbol from another, however it is set: its letters, digits and signs of equality."""
    return _NO_PART_OF_A_KEY.sub("", unicodedata.normalize("NFKC", _TAG.sub("", text)))


def squeezed(text: str) -> str:
    return "".join(unicodedata.normalize("NFKC", text).split())


def run_together(rows: Iterable[Row]) -> Cell:
    """One cell, with a line for each of theirs."""
    cells = [cell for row in rows for cell in row]
    marks = tuple(mark for cell in cells if cell.marks for mark in (*cell.marks, None))
    return Cell("".join(f"{cell.text}\n" for cell in cells), marks)


class Prose:
    """The running text of some rows, in which words are sought by their letters alone."""

    def __init__(self, rows: Iterable[Row]) -> None:
        self._whole = run_together(rows)
        self._places = [at for at, sign in enumerate(self._whole.text) for _ in key_of(sign)]
        self._letters = "".join(map(key_of, self._whole.text))

    def find(self, words: str) -> Cell | None:
        key = key_of(words)
        start = self._letters.find(key)
        if start < 0:
            return None
        return self._whole.part(self._places[start], self._places[start + len(key) - 1] + 1) if key else Cell("")


def shown(*cells: Cell) -> str:
    """For a message."""
    text = " | ".join(" ".join(cell.text.split()) for cell in cells)
    return quoted(unicodedata.normalize("NFKC", re.sub("[{}]", "", text)))
