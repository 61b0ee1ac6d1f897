"""Files as text, and places in them."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass, field
from functools import cached_property


@dataclass(frozen=True)
class Source:
    """The text of a file. `path` and `library` are the same on every machine; `shown` is for messages."""

    path: str
    text: str = field(repr=False)
    library: str = ""
    shown: str = field(default="", compare=False)

    @cached_property
    def lines(self) -> list[str]:
        return self.text.split("\n")

    @cached_property
    def digest(self) -> str:
        return hashlib.sha256(self.text.encode()).hexdigest()


@dataclass(frozen=True)
class Place:
    """A stretch of one line. Lines and columns count from 1."""

    source: Source
    line: int = 1
    column: int = 1
    length: int = 1
    repeated_for: str = ""  # `x = P`, where the line is written once for several names

    def __str__(self) -> str:
        return f"{self.source.shown or self.source.path}:{self.line}:{self.column}"

    @property
    def line_text(self) -> str:
        lines = self.source.lines
        return lines[self.line - 1] if self.line <= len(lines) else ""
