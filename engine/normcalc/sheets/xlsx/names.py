"""Names for cells and worksheets that a spreadsheet accepts."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

# An address in either notation, the start of one in R1C1, or a constant.
_FORBIDDEN = re.compile(r"[a-z]{1,3}[0-9]+|r|c|rc|(r|c|rc)[0-9].*|true|false|_xl.*", re.IGNORECASE)
# Names of the workbook's own cells have a space, which no name in a pack has.
VERDICT = "verdict "

_MOST_NAME = 200
_MOST_SHEET_NAME = 27


@dataclass
class Names:
    """Of two names that differ only in case, the one that is asked for first stays as it is."""

    cells: dict[str, str] = field(default_factory=dict)
    _taken: set[str] = field(default_factory=set)
    _sheets: set[str] = field(default_factory=lambda: {"history"})

    def cell(self, key: str) -> str:
        if key not in self.cells:
            name = re.sub(r"\W", "_", key.strip().replace(".", "__"))[:_MOST_NAME]
            while _FORBIDDEN.fullmatch(name) or name[0].isdigit() or name.casefold() in self._taken:
                name = f"_{name}"
            self._taken.add(name.casefold())
            self.cells[key] = name
        return self.cells[key]

    def sheet(self, wanted: str) -> str:
        name = stem = re.sub(r"[^\w .-]", "_", wanted)[:_MOST_SHEET_NAME]
        number = 1
        while name.casefold() in self._sheets:
            number += 1
            name = f"{stem} {number}"
        self._sheets.add(name.casefold())
        return name


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def address(sheet: str, row: int, column: int, height: int = 1, width: int = 1) -> str:
    """Rows and columns count from 0."""
    end = f":${column_letters(column + width - 1)}${row + height}" if height * width > 1 else ""
    return f"'{sheet}'!${column_letters(column)}${row + 1}{end}"
