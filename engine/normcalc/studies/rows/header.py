"""Finding the header among the first rows of a file, and the decimal mark below it."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Mapping, Sequence

from normcalc.tables.grid import split_heading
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


def with_units(headings: Sequence[str], below: Sequence[Sequence[str]]) -> list[str] | None:
    """The headings joined to a row of units under them, or None if the first row `below` is not one."""
    if len(below) < 2 or any(below[0][len(headings) :]):
        return None
    units = {index: cell.strip("[]() ") for index, cell in enumerate(below[0]) if cell.strip("-–—")}
    if not units or any(split_number(unit)[0] and not unit.startswith("1/") for unit in units.values()):
        return None
    for index, unit in units.items():
        cells = [row[index] for row in below[1:] if index < len(row) and row[index]]
        if "[" in headings[index] or (cells and not any(map(is_number, cells))) or not _is_unit(unit):
            return None
    return [f"{heading} [{units[index]}]" if index in units else heading for index, heading in enumerate(headings)]


def proved_marks(columns: Iterable[Iterable[str]]) -> set[str]:
    """The decimal marks for which some cell can be read in no other way."""
    # Numbers come in few shapes, and only the shape matters.
    text = "\0".join("\0".join(column) for column in columns).encode().translate(_DIGITS_ALIKE).decode()
    return {
        mark for shape in set(text.split("\0")) if ("." in shape or "," in shape) and (mark := decimal_mark([shape]))
    }


def decimal_of(
    headings: Sequence[str], columns: Sequence[Sequence[str]], names: Collection[str], delimiter: str = ""
) -> str | None:
    """The inputs' columns are believed first: in a user's own, `1.2` may be a clause and `1,2` a pair of tracks."""
    named = [bool(known_names([heading], names)) for heading in headings]
    marks = proved_marks(column for column, known in zip(columns, named, strict=True) if known)
    if not marks:
        marks = proved_marks(column for column, known in zip(columns, named, strict=True) if not known)
        if delimiter == ";":
            # Spreadsheets turn to semicolons where the comma is taken.
            marks.add(",")
        elif delimiter == "," and "," in marks:
            return None
    return marks.pop() if len(marks) == 1 else None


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
