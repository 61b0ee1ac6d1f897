"""A table of the model, with refusals that name the table and the row."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from normcalc.procedures.frames.structure import Array
from normcalc.text.errors import Error, quoted, suggest

Columns = Mapping[str, Sequence[Any] | None]


@dataclass(frozen=True)
class Rows:
    """`key` is the column that names a row. A column that is left out is None, and so is an empty cell."""

    table: str
    key: str
    columns: Columns

    def __len__(self) -> int:
        return len(self.columns[self.key] or ())

    def cells(self, column: str, default: Any = None) -> list[Any]:
        stated = self.columns.get(column) or [None] * len(self)
        return [default if cell is None else cell for cell in stated]

    def numbers(self, *columns: str, default: float = np.nan) -> Array:
        """By column and row."""
        return np.array([self.cells(column, default) for column in columns], float)

    def fault(self, row: int, problem: str, hint: str = "") -> Error:
        name = quoted(self.cells(self.key)[row])
        return Error(f"`{self.table}`, row {row + 1} ({self.key} {name}): {problem}", hint=hint)

    def refuse(self, is_wrong: Array, problem: str, hint: str = "") -> None:
        if is_wrong.any():
            raise self.fault(int(np.argmax(is_wrong)), problem, hint)

    def refuse_repeats(self, keys: Sequence[Any], what: str) -> None:
        first: dict[Any, int] = {}
        for row, key in enumerate(keys):
            if first.setdefault(key, row) != row:
                raise self.fault(row, f"the {what} is repeated from row {first[key] + 1}")

    def positions(self, column: str, names: Sequence[str], what: str, hint: str = "") -> Array:
        """Where each cell of the column stands among `names`."""
        known = {name: position for position, name in enumerate(names)}
        cells = self.cells(column)
        for row, cell in enumerate(cells):
            if cell not in known:
                hints = filter(None, [suggest(cell, names, f"The {what}s are"), hint])
                raise self.fault(row, f"unknown {what} {quoted(cell)}", " ".join(hints))
        return np.array([known[cell] for cell in cells], np.intp)
