"""The columns that a batch adds to a block of rows."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from normcalc.evaluation.values import Array, Rows
from normcalc.packs.model import Item, Model
from normcalc.studies.batches.column_report import Usage
from normcalc.studies.batches.jobs import Job
from normcalc.studies.batches.row_details import Details
from normcalc.studies.limits.scans import read_scan
from normcalc.text.errors import Error
from normcalc.text.words import Words

Where = slice | Rows


@dataclass
class TextColumn:
    """Each row's position in `texts`, of which the first is empty."""

    codes: Array
    texts: dict[str, int] = field(default_factory=lambda: {"": 0})

    def put(self, where: Where | int, text: str) -> None:
        self.codes[where] = self.texts.setdefault(text, len(self.texts))

    def put_coded(self, where: Where, codes: Array, texts: Sequence[str]) -> None:
        self.codes[where] = np.array([self.texts.setdefault(text, len(self.texts)) for text in texts], np.int32)[codes]

    def count(self, text: str) -> int:
        return int(np.count_nonzero(self.codes == self.texts[text])) if text in self.texts else 0


@dataclass
class Block:
    """The added columns by their headings. `lacking` is a fault of the whole batch, for which every row was refused."""

    columns: dict[str, Array | TextColumn]
    lacking: Error | None = None
    usage: Usage = field(default_factory=Usage)
    not_checked: dict[Words, None] = field(default_factory=dict)
    details: Details | None = None

    def numbers(self, heading: str) -> Array:
        column = self.columns[heading]
        assert isinstance(column, np.ndarray)
        return column

    def text(self, heading: str) -> TextColumn:
        column = self.columns[heading]
        assert isinstance(column, TextColumn)
        return column

    def plain(self, heading: str) -> list[Any]:
        column = self.columns[heading]
        if isinstance(column, np.ndarray):
            return list(column.tolist())
        texts = list(column.texts)
        return [texts[code] for code in column.codes.tolist()]


def heading_of(item: Item, suffix: str = "") -> str:
    name = item.key + suffix
    return f"{name} [{item.unit.pint_text}]" if item.unit.powers else name


def added_headings(model: Model, job: Job) -> dict[str, bool]:
    """Each added column, and whether it holds numbers."""
    kinds = model.kinds
    headings = {
        heading_of(model.items[key]): kinds[key].family == "number" and not kinds[key].rank for key in job.results
    }
    if job.limit:
        varied = read_scan(model, job.limit).item
        headings[heading_of(varied, " limit")] = True
        if job.step:
            headings[heading_of(varied, " limit unrounded")] = True
        headings |= {"limit kind": False, "limit governing": False}
    return headings | {"verdict": False, "governing": False, "utilisation": True, "evidence": False, "error": False}
