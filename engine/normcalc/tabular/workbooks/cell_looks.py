"""What calamine leaves out of a worksheet.

It gives an error cell and a formula that was never calculated as empty, 5% as a bare 0.05, and 10⁵ as 105.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from normcalc.text.cell_faults import doubtful
from normcalc.text.errors import quoted
from normcalc.units.unit_words import superscript

Position = tuple[int, int]


class TooLarge(Exception):
    """A worksheet spans more cells than the limit."""


@dataclass
class Markup:
    """Cells are (row, column) from 0. `height` and `width` reach the last cell that holds something.

    `values` stand in for what calamine gives. `formats` has only those that may show more than the number.
    """

    most_cells: int
    values: dict[Position, object] = field(default_factory=dict)
    formats: dict[Position, str] = field(default_factory=dict)
    struck: set[Position] = field(default_factory=set)
    merged: list[tuple[Position, Position]] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    height: int = 0
    width: int = 0

    def reach(self, row: int, column: int) -> None:
        if row >= self.height or column >= self.width:
            self.height, self.width = max(self.height, row + 1), max(self.width, column + 1)
            # calamine holds the whole rectangle in memory, empty cells too.
            if self.height * self.width > self.most_cells:
                raise TooLarge


class Run(NamedTuple):
    """A stretch of a cell's text in one font. `level` is 1 if it is raised, and -1 if lowered."""

    text: str
    is_struck: bool = False
    level: int = 0


def struck_out(text: str) -> str:
    return doubtful(f"{quoted(text)} is struck out")


def text_of_runs(runs: Sequence[Run]) -> str:
    """What a reader takes from the cell: without what is struck out, and with raised digits kept apart."""
    kept = [run for run in runs if not run.is_struck]
    if not any(run.text.strip() for run in kept):
        whole = "".join(run.text for run in runs).strip()
        return struck_out(whole) if whole else ""
    text = ""
    for run, following in zip(runs, [*runs[1:], Run("")], strict=True):
        if run.is_struck:
            # What is left of `1̶5̶0` on either side is not one number.
            text += " | " if text[-1:].isdigit() and following.text[:1].isdigit() else ""
        elif run.level > 0 and text:
            text += _raised(run.text, following.text)
        else:
            text += f"_{run.text}" if run.level < 0 and text[-1:].isdigit() else run.text
    return text


def _raised(text: str, following: str) -> str:
    if text.strip() in ("o", "о", "°") or (text.strip() == "0" and following.lstrip()[:1] in ("C", "С", "F")):
        return "°"
    digits = text.replace("−", "-").replace("–", "-")
    return superscript(digits) if re.fullmatch(r"-?[0-9]*\s*", digits) else f"^({text})"
