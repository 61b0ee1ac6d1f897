"""Cutting a long equation into pieces between which a line may break."""

from __future__ import annotations

import math
from collections.abc import Iterator

from normcalc.sheets.maths.notation import (
    Digits,
    Fenced,
    Fraction,
    Gap,
    Grid,
    Large,
    Maths,
    Radical,
    Row,
    Scripts,
    Sign,
    Symbol,
    Word,
    joined,
    row,
)

# In widths of a digit: what fits between the margins of an A4 page, with room for the estimate to be wrong.
LINE_WIDTH = 88.0

_SIGN_WIDTHS = {"relation": 2.6, "sum": 2.4, "product": 1.5, "comma": 1.0, "tight": 1.0}
# Told by its identity from the semicolon between arguments.
_END_OF_GRID_ROW = Sign(";", "comma")


def width(maths: Maths | None) -> float:
    match maths:
        case None:
            return 0
        case Symbol():
            return 1.15 * len(maths.base) + 0.75 * max(len(maths.subscript), len(maths.tag) + 2 * bool(maths.tag))
        case Digits():
            return len(maths.text)
        case Word():
            return 1.15 * len(maths.text)
        case Sign():
            return _SIGN_WIDTHS[maths.role] + len(maths.text) - 1
        case Gap():
            return 0.4
        case Row():
            return sum(map(width, maths.parts))
        case Fraction():
            return max(width(maths.above), width(maths.below)) + 0.6
        case Scripts():
            return width(maths.base) + 0.75 * max(width(maths.above), width(maths.below))
        case Radical() | Fenced():
            return width(maths.body) + 2
        case Large():
            return max(3, 0.75 * width(maths.below), 0.75 * width(maths.above)) + width(maths.body) + 2
        case Grid():
            return sum(max(map(width, column)) + 2 for column in zip(*maths.rows, strict=True))


def pieces(maths: Maths, limit: float = LINE_WIDTH) -> list[Maths]:
    """Each piece fits a line, and each but the first starts with its sign or follows a comma.

    A break falls at `=` if it can, else at `+`, else at `·`; a bracket, root or fraction is opened up only if it is
    too wide on its own.
    """
    return list(_cut(maths, limit, ("relation", "comma", "sum", "product")))


def sides(maths: Maths, limit: float = LINE_WIDTH) -> list[list[Maths]]:
    """The pieces of each side of the equation."""
    return [
        pieces(row(*side), limit) for side in _runs(maths.parts if isinstance(maths, Row) else (maths,), "relation")
    ]


def lines(maths: Maths, limit: float = LINE_WIDTH) -> list[Maths]:
    """The pieces, gathered into lines, for a format that does not wrap them by itself."""
    gathered: list[Maths] = []
    for cut in sides(maths, limit):
        for position, piece in enumerate(cut):
            used = width(gathered[-1]) if gathered else math.inf
            # The start of a long side, left at the end of a line, would read as the whole of it.
            starts_anew = position == 0 and len(cut) > 1 and used > limit / 4
            if starts_anew or used + width(piece) > limit or _ends_a_grid_row(gathered[-1]):
                gathered.append(piece)
            else:
                gathered[-1] = row(gathered[-1], piece)
    return gathered


def _ends_a_grid_row(line: Maths) -> bool:
    return isinstance(line, Row) and line.parts[-1] is _END_OF_GRID_ROW


def _cut(maths: Maths, limit: float, roles: tuple[str, ...]) -> Iterator[Maths]:
    parts = maths.parts if isinstance(maths, Row) else (maths,)
    if width(maths) <= limit and roles[:1] != ("relation",):
        yield maths
    elif roles:
        for run in _runs(parts, roles[0]):
            yield from _cut(row(*run), limit, roles[1:])
    elif closed := [part for part in parts if _opened(part) is not part]:
        widest = max(closed, key=width)
        opened = row(*(_opened(part) if part is widest else part for part in parts))
        yield from _cut(opened, limit, ("comma", "relation", "sum", "product"))
    else:
        yield maths


def _runs(parts: tuple[Maths, ...], role: str) -> Iterator[list[Maths]]:
    run: list[Maths] = []
    for part in parts:
        # The `= 3` of a closing `, i = 3` would read as the result on a line of its own.
        follows_subscript = run[-4:-1] == [Gap()] * 3
        is_break = isinstance(part, Sign) and part.role == role and not follows_subscript
        if is_break and role != "comma" and run:
            yield run
            run = []
        run.append(part)
        if is_break and role == "comma":
            yield run
            run = []
    if run:
        yield run


def _opened(maths: Maths) -> Maths:
    match maths:
        case Fenced():
            return row(Sign(maths.opening), maths.body, Sign(maths.closing))
        case Radical():
            return row(Sign("("), maths.body, Scripts(Sign(")"), above=row(Digits("1"), Sign("/"), Digits("2"))))
        case Fraction():
            return row(Fenced(maths.above), Sign("/", "product"), Fenced(maths.below))
        case Scripts(base=Fenced() as base):
            return row(Sign(base.opening), base.body, Scripts(Sign(base.closing), maths.below, maths.above))
        case Large() if maths.body != Gap():
            return row(Large(maths.sign, Gap(), maths.below, maths.above), maths.body)
        case Grid():
            rows = joined([joined(list(cells), Sign(",", "comma")) for cells in maths.rows], _END_OF_GRID_ROW)
            return Fenced(rows) if maths.is_matrix else Fenced(rows, "{", "}")
    return maths
