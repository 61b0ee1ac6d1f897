"""Finding the header among the first rows of a table. It may take several rows: groups, names, units."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import zip_longest

from normcalc.tabular.headings import name_and_unit, visible
from normcalc.tabular.layout.wanted import Wanted
from normcalc.text.errors import Error, quoted
from normcalc.text.numbers import is_number, split_number
from normcalc.units.unit import is_unit

SEARCHED_ROWS = 60

# The rows that are not empty, by their numbers in the file.
Top = Mapping[int, Sequence[str]]


@dataclass(frozen=True)
class Header:
    """`line` is the row of the names and `last` its last. It was made of `rows`, and `title` stands above."""

    headings: list[str]
    line: int
    last: int
    rows: tuple[Sequence[str], ...] = ()
    title: tuple[int, ...] = ()


def is_comment(cells: Sequence[str]) -> bool:
    """`#3` is a label, and `#` alone a heading."""
    return bool(cells) and cells[0].startswith(("# ", "#\t", "## ", "// "))


def likeliest_header(top: Top, wanted: Wanted) -> int:
    """The first row that has the most names; where none has any, the first that is about as wide as the rest."""
    top = {number: cells for number, cells in top.items() if not is_comment(cells)} or top
    known = {number: wanted.count_in(cells) for number, cells in top.items()}
    if most := max(known.values()):
        fitting = [number for number in top if known[number] == most]
        # A title may be a name too, alone in its row.
        return min(fitting, key=lambda number: (any(map(is_number, top[number])), _filled(top[number]) == 1, number))
    usual = sorted(map(_filled, top.values()))[len(top) // 2]
    return next(number for number, cells in top.items() if 2 * _filled(cells) > usual)


def read_header(top: Top, line: int, wanted: Wanted, where: str) -> Header:
    """The names in `line`, joined with a second level of names and a row of units."""
    above = [number for number in top if number < line and not is_comment(top[number])]
    below = [number for number in top if number > line and not is_comment(top[number])]
    headings, taken = list(top[line]), [line]

    def beneath(skipped: int) -> list[Sequence[str]]:
        return [top[number] for number in below[skipped:]]

    if above and (joined := _with_upper_level(top[above[-1]], headings, beneath(0), wanted, where)):
        headings, taken = joined, [above.pop(), line]
    for join in (_with_lower_level, _with_units):
        if below and (joined := join(headings, top[below[0]], beneath(1), wanted, where)):
            headings, taken = joined, [*taken, below.pop(0)]
    for number in above:
        _refuse_data_as_title(top[number], number, headings, line, wanted, where)
    title = tuple(number for number in top if number < taken[-1] and number not in taken)
    return Header(headings, line, taken[-1], tuple(top[number] for number in taken), title)


def unit_in(cell: str) -> str:
    """A cell of a row of units, without its brackets."""
    return visible(cell[1:-1] if cell[:1] + cell[-1:] in ("[]", "()") and is_unit(cell[1:-1]) else cell)


def _filled(cells: Sequence[str]) -> int:
    return sum(map(bool, cells))


def _has_numbers(index: int, rows: Sequence[Sequence[str]]) -> bool:
    return any(split_number(row[index].lstrip("[("))[0] for row in rows if index < len(row))


def _with_upper_level(
    upper: Sequence[str], headings: list[str], rows: Sequence[Sequence[str]], wanted: Wanted, where: str
) -> list[str] | None:
    """A heading that has no group above it stands in the upper row alone."""
    if any(map(is_number, upper)):
        return None
    pairs = list(zip_longest(upper, headings, fillvalue=""))
    used = {index for row in rows for index, cell in enumerate(row) if cell}
    alone = [index for index, (high, low) in enumerate(pairs) if high and not low and index in used]
    if any(wanted.reads(upper[index]) or _filled(upper) > 1 for index in alone):
        return [high if index in alone else low for index, (high, low) in enumerate(pairs)]
    is_of_units = all(is_unit(unit_in(cell)) for cell in upper if cell.strip("-–—"))
    return _with_units(headings, upper, rows, wanted, where) if is_of_units else None


def _with_lower_level(
    headings: list[str], lower: Sequence[str], rows: Sequence[Sequence[str]], wanted: Wanted, where: str
) -> list[str] | None:
    """Names under the heading of their group, or under nothing."""
    if any(split_number(cell)[0] for cell in lower):
        return None
    pairs = list(zip_longest(headings, lower, fillvalue=""))
    if any(wanted.count_in([high]) and low not in ("", high) and not is_unit(unit_in(low)) for high, low in pairs):
        return None
    names = {
        index
        for index, (high, low) in enumerate(pairs)
        if low != high and wanted.reads(low) and not wanted.count_in([high]) and _has_numbers(index, rows)
    }
    if all(is_unit(unit_in(lower[index])) for index in names):
        return None

    def joined(index: int, high: str, low: str) -> str:
        if index not in names and high and is_unit(unit_in(low)):
            return _with_unit(high, unit_in(low), where)
        return low or high

    return [joined(index, *pair) for index, pair in enumerate(pairs)]


def _with_units(
    headings: list[str], row: Sequence[str], rows: Sequence[Sequence[str]], wanted: Wanted, where: str
) -> list[str] | None:
    """Taken for a case, a row of units would fail alone while all the others were read in the wrong units."""
    if any(map(is_number, row)):
        return None
    if not "".join(row).strip("-–—[]()"):
        return headings
    units = {
        index: unit_in(cell)
        for index, cell in enumerate(row[: len(headings)])
        # A heading that is merged over both rows stands in the second too.
        if cell.strip("-–—[]()") and cell != headings[index] and headings[index] and _has_numbers(index, rows)
    }
    if not any(wanted.reads(headings[index]) and is_unit(unit) for index, unit in units.items()):
        return None
    return [_with_unit(heading, units[n], where) if n in units else heading for n, heading in enumerate(headings)]


def _with_unit(heading: str, unit: str, where: str) -> str:
    name, stated = name_and_unit(heading)
    if stated not in (None, unit):
        raise Error(
            f"{where}: the column {quoted(heading)} has another unit, {quoted(unit)}", hint="Keep one of the two."
        )
    return f"{name} [{unit.strip('[]')}]"


def _refuse_data_as_title(
    cells: Sequence[str], number: int, headings: list[str], line: int, wanted: Wanted, where: str
) -> None:
    filled, width = [cell for cell in cells if cell], _filled(headings)
    sets_input = len(filled) > 1 and name_and_unit(filled[0].rstrip(":= "))[0] in wanted.names
    is_full = len(filled) >= width and 2 * sum(map(is_number, filled)) >= len(filled)
    counts_columns = filled == [str(count) for count in range(1, width + 1)]
    if sets_input or (is_full and not counts_columns):
        raise Error(
            f"{where}: the header seems to be row {line}, but row {number} above it looks like data: "
            f"{quoted(', '.join(filled))}",
            hint="Nothing above the header is read. Start that row with `# `, or in a batch give --header-row.",
        )
