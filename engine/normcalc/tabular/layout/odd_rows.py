"""Rows under the header that are not data: another header, the numbers of the columns, a row cut short."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from normcalc.tabular.headings import folded, name_and_unit
from normcalc.tabular.layout.header import Header, unit_in
from normcalc.tabular.layout.summary_rows import TOTALS
from normcalc.tabular.layout.wanted import Wanted
from normcalc.text.errors import Error, quoted
from normcalc.text.numbers import split_number
from normcalc.units.unit import is_unit, read_unit

Cells = Sequence[str]

DOUBTFUL_NUMBERING = "this row seems to number the columns; if it is data, move it down a row"
NUMBERING = "this row holds the numbers of the columns"
REPEATED_HEADER = "this row repeats the header"
COMMENT = "this row is a comment"
# A row with one of these errors is no faulty case, but no case at all. Stored reports hold these very words.
NO_CASE = (NUMBERING, REPEATED_HEADER, COMMENT, TOTALS)

# Arrow matches these too, so they keep to what RE2 knows.
NOTE = r"(?:notes?|sources?|примітк[аи]|джерел[оа]|примечани[ея]|источники?) ?[0-9]?[:.]"
_SIGNATURE = (
    r"(?:(?:prepared|compiled|checked|approved) by|signature|начальник|керівник|головний інженер|главный инженер"
    r"|скла(?:в|ла)|викона(?:в|ла|вець)|перевіри(?:в|ла)|составила?|исполнитель|проверила?|підпис|подпись)(?:$|[\s:_])"
)
NOTE_LABEL = rf"^(?:{NOTE}|{_SIGNATURE}|\* )"

# Printed tables give letters to their columns of text.
_COLUMN_LETTERS = ("A", "B", "А", "Б", "В")


@dataclass(frozen=True)
class RowRules:
    header: Header
    wanted: Wanted
    where: str

    @cached_property
    def read(self) -> list[int]:
        """The positions of the columns of values."""
        return [index for index, heading in enumerate(self.header.headings) if self.wanted.reads(heading)]

    def is_heading(self, index: int, cell: str) -> bool:
        """Whether a cell in a column of values might belong to a second header."""
        return self._has_unit(index, cell) or folded(name_and_unit(cell)[0]) in self._names

    def repeats_header(self, cells: Cells) -> bool:
        """A header that differs is refused: the rows under it would be read in the units and order of the first."""
        if _trimmed(cells) in self._header_rows:
            return True
        values = {index: cells[index] for index in self.read if index < len(cells) and cells[index]}
        if any(cell.isdecimal() and cell.isascii() for cell in values.values()):
            return False
        if any(split_number(cell)[0] for cell in values.values()):
            return False
        names = self._names.intersection(folded(name_and_unit(cell)[0]) for cell in cells)
        has_names = len(names) >= min(2, len(self._names)) and any(self.is_heading(*pair) for pair in values.items())
        if not has_names and not any(self._has_unit(*pair) for pair in values.items()):
            return False
        if all(self._agrees(*pair) for pair in values.items()):
            return True
        raise Error(
            f"{self.where}: a second header, {quoted(', '.join(filter(None, cells)))}, differs from the first",
            hint="Put the rows under it in a file of their own, or in the units and order of the first header.",
        )

    def is_note(self, cells: Cells) -> bool:
        """A note or a signature, with no number or choice that could make it data. A norm may have any key."""
        filled = [cell for cell in cells if cell]
        if self.wanted.is_norm or not filled or not re.match(NOTE_LABEL, filled[0], re.IGNORECASE):
            return False
        values = [cells[index] for index in self.read if index < len(cells) and cells[index]]
        return not any(split_number(cell)[0] or self.wanted.is_label(cell) for cell in values)

    def numbers_columns(self, cells: Cells) -> bool:
        """Whether the row reads 1, 2, 3."""
        counted = [re.sub(r"^\(|\)$|\.$", "", cell) for cell in _trimmed(cells) if cell]
        if len(counted) < max(2, sum(map(bool, self.header.headings))):
            return False
        letters = sum(cell in _COLUMN_LETTERS for cell in counted[:2]) if len(counted) > 3 else 0
        return counted[letters:] == [str(count) for count in range(1, len(counted) - letters + 1)]

    def numbering(self, rows: Sequence[Cells]) -> str:
        """What the first of `rows` is: `numbering`, `doubtful` or `data`. Nodes and members are numbered too."""
        if len(rows) < 2 or not self.numbers_columns(rows[0]):
            return "data"
        columns = {
            cell: [row[index] for row in rows[1:] if index < len(row) and row[index]]
            for index, cell in enumerate(rows[0])
            if cell
        }
        first = next(iter(columns.values()))
        if first[:1] == ["2"] and "1" in columns:
            return "data"
        if "1" not in columns and "2" not in columns:
            return "numbering"
        numbered = {int(cell): column for cell, column in columns.items() if cell.isdigit() and column}
        is_over_text = any(not any(map(_size, column)) and column[0][0].isalpha() for column in numbered.values())
        spread = 5 if len(columns) > 2 else 20
        is_unlike = any(_is_unlike(number, column, spread) for number, column in numbered.items())
        counts_again = first[:2] in (["1"], ["1", "2"])
        if is_over_text or (counts_again and is_unlike):
            return "numbering"
        return "doubtful" if is_unlike or (len(columns) > 2 and first[:3] == ["1", "2", "3"]) else "data"

    @cached_property
    def _names(self) -> set[str]:
        return {folded(name_and_unit(heading)[0]) for heading in self.header.headings} - {""}

    @cached_property
    def _header_rows(self) -> list[list[str]]:
        return [_trimmed(row) for row in self.header.rows]

    def _has_unit(self, index: int, cell: str) -> bool:
        """Whether the cell is a heading with a unit, or a unit that its column might be in."""
        (name, unit), own = name_and_unit(cell), name_and_unit(self.header.headings[index])[1] or ""
        if name and unit and is_unit(unit):
            return bool(own or self.wanted.count_in([cell]))
        bare = unit_in(cell)
        return is_unit(own) and is_unit(bare) and read_unit(bare).dimension == read_unit(own).dimension

    def _agrees(self, index: int, cell: str) -> bool:
        (name, unit), (own_name, own_unit) = name_and_unit(cell), name_and_unit(self.header.headings[index])
        if folded(name) != folded(own_name):
            unit = unit_in(cell)
        elif unit is None or unit == own_unit:
            return True
        return is_unit(unit) and is_unit(own_unit or "") and read_unit(unit) == read_unit(own_unit or "")


def count_fault(cells: int, headings: Cells, needed: int, delimiter: str) -> str:
    """Why a row with so many cells cannot be read, if it cannot. `needed` reaches the last column of values."""
    if cells > len(headings):
        hint = "; a decimal comma needs quotes" if delimiter == "," else ""
        return f"this row has {cells} cells, but the header has {len(headings)}{hint}"
    if cells < needed:
        return (
            f"this row has fewer cells than the header, and the column {quoted(headings[needed - 1])} gets none; "
            "an empty cell needs its delimiter"
        )
    return ""


def _trimmed(cells: Cells) -> list[str]:
    last = max((index for index, cell in enumerate(cells) if cell), default=-1)
    return list(cells[: last + 1])


def _size(cell: str) -> float:
    match = re.match(r"[0-9]+(?:\.[0-9]+)?", re.sub("[ +-]", "", split_number(cell)[0]).replace(",", "."))
    return float(match[0]) if match else 0.0


def _is_unlike(number: int, column: Cells, spread: float) -> bool:
    sizes = [size for size in map(_size, column) if size]
    return bool(sizes) and not min(sizes) / spread <= number <= max(sizes) * spread
