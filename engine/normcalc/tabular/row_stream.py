"""What every format of a file of rows is read into."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

import pyarrow as pa

from normcalc.tabular.layout.unused import Unused

BLOCK_ROWS = 65_536


@dataclass(frozen=True)
class ReadOptions:
    """What a user states where the file cannot tell. `header_row` counts the file's lines or rows from 1."""

    encoding: str | None = None
    delimiter: str | None = None
    decimal: str | None = None
    header_row: int | None = None
    sheet: str | None = None


@dataclass(frozen=True)
class RowBlock:
    """`errors` gives the reason for each row of this block, counted from 0, that is broken as a row."""

    table: pa.Table
    errors: dict[int, str] = field(default_factory=dict)


@dataclass(frozen=True)
class RowFile:
    """`row_count` may be an estimate. `blocks()` starts afresh at each call; a file of no rows gives an empty block."""

    headings: tuple[str, ...]
    decimal: str | None
    row_count: int | None
    blocks: Callable[[], Iterator[RowBlock]]
    unused: Unused = field(default_factory=dict)
