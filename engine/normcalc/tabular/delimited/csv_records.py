"""Splitting CSV text into cells, line by line."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

# A quote that is still open after this much text was not meant to open a cell.
MOST_CELL_LENGTH = 1 << 17


class Record(NamedTuple):
    """`end` is where the next record starts in the text."""

    cells: list[str]
    end: int
    open_quote: bool = False


def records(text: str, delimiter: str, final: bool = True) -> Iterator[Record]:
    """The records of whole lines of text. Unless the text is `final`, stops at one that more text may complete."""
    mark = re.escape(delimiter)
    space = rf"[^\S\n{mark}]*+"
    # Quoted; or bare, which includes `"Kyiv" station`.
    cell = re.compile(
        rf'(?:{space}"((?:[^"]++|"")*+)"{space}|({space}(?:"[^"\n{mark}]*+"(?!")|(?!"))[^\n{mark}]*+))([\n{mark}])'
    )
    unfinished = re.compile(rf'{space}"(?:[^"]++|"")*+\Z')
    start = 0
    while start < len(text):
        end = text.index("\n", start) + 1
        line = text[start:end]
        if '"' not in line:
            yield Record([part.strip() for part in line.split(delimiter)], end)
            start = end
            continue
        cells, position = [], start
        while match := cell.match(text, position):
            cells.append((match[2] if match[1] is None else match[1].replace('""', '"')).strip())
            position = match.end()
            if match[3] == "\n":
                yield Record(cells, position)
                start = position
                break
        else:
            if not final and len(text) - position < MOST_CELL_LENGTH and unfinished.match(text, position):
                return
            yield Record([part.strip() for part in line.split(delimiter)], end, open_quote=True)
            start = end
