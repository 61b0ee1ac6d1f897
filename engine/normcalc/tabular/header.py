"""Finding the header among the first rows of a file, and the decimal mark below it."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Mapping, Sequence

from normcalc.tabular.headings import split_heading
from normcalc.text.errors import Error, quoted
from normcalc.text.numbers import decimal_mark, is_number, split_number
from normcalc.units.unit import read_unit

SEARCHED_ROWS = 60

# The rows that are not empty, by their numbers in the file.
Top = Mapping[int, Sequence[str]]

_NAME_AND_UNIT = re.compile(r"([\w.]+)\s*(?:\((.+)\)|,(.+))")
_DIGITS_ALIKE = bytes.maketrans(b"23456789", b"11111111")


def known_names(cells: Iterable[str], names: Collection[str]) -> int:
    """How many of `names` the cells mention as headings would, whatever their letter case."""
    return len({_name(cell).casefold() for cell in cells if cell} & {name.casefold() for name in names})


def likeliest_header(top: Top, names: Collection[str]) -> int:
    """The first row that has the most names; where none has any, the first that is about as wide as the rest."""
    known = {number: known_names(cells, names) for number, cells in top.items()}
    if any(known.values()):
        return max(top, key=lambda number: (known[number], not any(map(is_number, top[number])), -number))
    widths = {number: sum(map(bool, cells)) for number, cells in top.items()}
    usual = sorted(widths.values())[len(widths) // 2]
    return next(number for number, width in widths.items() if 2 * width > usual)


def check_title(top: Top, header: int, names: Collection[str], where: str) -> None:
    """Refuse to pass over what stands above the header, if it looks like data."""
    width = sum(map(bool, top[header]))
    for number, cells in top.items():
        if number >= header:
            return
        filled = [cell for cell in cells if cell]
        sets_input = len(filled) > 1 and _name(filled[0].rstrip(":= ")) in names
        numbers = sum(map(is_number, filled))
        counts_columns = filled == [str(count) for count in range(1, width + 1)]
        if sets_input or (len(filled) >= width and 2 * numbers >= len(filled) and not counts_columns):
            raise Error(
                f"{where}: the header seems to be row {header}, but row {number} above it looks like data: "
                f"{quoted(', '.join(filled))}",
                hint="Nothing above the header is read. Name its row with --header-row; give common values with --set.",
            )


def with_units(
    headings: Sequence[str], below: Sequence[Sequence[str]], names: Collection[str], where: str
) -> list[str] | None:
    """The headings joined to a row of units under them, or None if the first row `below` is not one.

    Taken for a case, that row would fail alone while all the others were read in the wrong units.
    """
    if not below or any(map(is_number, below[0])):
        return None
    units = {
        index: cell[1:-1].strip() if cell[0] + cell[-1] in ("[]", "()") else cell
        for index, cell in enumerate(below[0][: len(headings)])
        # A heading that is merged over both rows stands in the second too.
        if cell.strip("-–—")
        and cell != headings[index]
        and any(is_number(row[index]) for row in below[1:] if index < len(row))
    }
    if not any(known_names([headings[index]], names) and _is_unit(unit) for index, unit in units.items()):
        return None
    joined = list(headings)
    for index, unit in units.items():
        name, stated = split_heading(headings[index])
        if stated not in (None, unit):
            message = f"{where}: the column {quoted(headings[index])} has another unit under it, {quoted(unit)}"
            raise Error(message, hint="Keep one of the two.")
        joined[index] = f"{name} [{unit}]"
    return joined


def decimal_of(
    headings: Sequence[str], columns: Sequence[Sequence[str]], names: Collection[str], delimiter: str = ""
) -> str | None:
    """The decimal mark that the inputs' columns prove, or else that the delimiter and the other columns agree on."""
    named = [bool(known_names([heading], names)) for heading in headings]
    marks = _proved_marks(column for column, known in zip(columns, named, strict=True) if known)
    if marks:
        return marks.pop() if len(marks) == 1 else None
    # In a user's own column `1.2` may be a clause and `1,2` a pair of tracks.
    others = _proved_marks(column for column, known in zip(columns, named, strict=True) if not known)
    if delimiter == ",":
        return "." if others == {"."} else None
    # Spreadsheets turn to semicolons where the comma is taken.
    return "," if others == {","} or (delimiter == ";" and not others) else None


def _proved_marks(columns: Iterable[Iterable[str]]) -> set[str]:
    # Numbers come in few shapes, and only the shape matters.
    text = "\0".join("\0".join(column) for column in columns).encode().translate(_DIGITS_ALIKE).decode()
    shapes = (shape for shape in set(text.split("\0")) if "." in shape or "," in shape)
    return {mark for shape in shapes if (mark := decimal_mark([shape]))}


def _name(heading: str) -> str:
    match = _NAME_AND_UNIT.fullmatch(heading)
    return match[1] if match and (match[2] or _is_unit(match[3])) else split_heading(heading)[0]


def _is_unit(text: str) -> bool:
    if split_number(text)[0] and not text.strip().startswith("1/"):
        return False
    try:
        read_unit(text.strip())
    except Error:
        return False
    return True
