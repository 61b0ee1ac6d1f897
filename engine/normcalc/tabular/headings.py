"""The heading of a column: its name and its unit."""

from __future__ import annotations

import re

_BRACKETED = re.compile(r"(.*?)\s*\[(.*)\]", re.DOTALL)


def split_heading(heading: str) -> tuple[str, str | None]:
    """`U [MPa]` as its name and the text of its unit."""
    match = _BRACKETED.fullmatch(heading.strip())
    return (match[1], match[2]) if match else (heading.strip(), None)
