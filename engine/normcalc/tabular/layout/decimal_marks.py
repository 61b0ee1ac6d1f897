"""Telling the decimal mark of a table from its cells."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from normcalc.tabular.layout.wanted import Wanted
from normcalc.text.numbers import EITHER_MARK, decimal_mark, split_number

_GROUPED_BY_POINTS = re.compile(r"[+-]?[1-9][0-9]{0,2}\.[0-9]{3}")
_DIGITS_ALIKE = bytes.maketrans(b"23456789", b"11111111")


def decimal_of(
    headings: Sequence[str], columns: Sequence[Sequence[str]], wanted: Wanted, delimiter: str = ""
) -> str | None:
    """The mark that the columns of values prove, or else that the delimiter and the other columns agree on.

    None means a point, but that `1,500` is in doubt. A comma, or `EITHER_MARK`, puts `1.500` in doubt.
    """
    are_read = [wanted.reads(heading) for heading in headings]
    marks = _proved_marks(column for column, is_read in zip(columns, are_read, strict=True) if is_read)
    if marks:
        return marks.pop() if len(marks) == 1 else EITHER_MARK
    # In a user's own column `1.2` may be a clause and `1,2` a pair of tracks.
    others = _proved_marks(column for column, is_read in zip(columns, are_read, strict=True) if not is_read)
    if delimiter == ",":
        return "." if others == {"."} else None
    # Spreadsheets turn to semicolons where the comma is taken.
    if delimiter == ";" or "," in others:
        return EITHER_MARK if "." in others else ","
    return None


def may_group_by_points(cells: Iterable[str]) -> bool:
    return any(_GROUPED_BY_POINTS.fullmatch(split_number(cell)[0]) for cell in set(cells) if "." in cell)


def _proved_marks(columns: Iterable[Iterable[str]]) -> set[str]:
    # Numbers come in few shapes, and only the shape matters.
    text = "\0".join("\0".join(column) for column in columns).encode().translate(_DIGITS_ALIKE).decode()
    shapes = (shape for shape in set(text.split("\0")) if "." in shape or "," in shape)
    return {mark for shape in shapes if (mark := decimal_mark([shape]))}
