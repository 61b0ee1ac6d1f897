"""Whether two figures are the same but for the rounding of another processor."""

from __future__ import annotations

import base64
import re

_PREFIX = "data:image/svg+xml;base64,"
_COORDINATE = re.compile(r"(?<=[ \"(\n])(-?[0-9]+(?:\.[0-9]+)?)(?=[ \")\n])")
# matplotlib names clip paths and markers by a hash of their coordinates.
_HASHED_NAME = re.compile(r"\b[a-z][0-9a-f]{10}\b")
_MOST_SHIFT = 1e-4  # in points


def same_drawing(found: str, due: str) -> bool:
    """Both are data URIs."""
    try:
        ours, theirs = _parts(due), _parts(found)
    except ValueError:
        return False
    return ours[0::2] == theirs[0::2] and all(
        abs(float(a) - float(b)) <= _MOST_SHIFT for a, b in zip(ours[1::2], theirs[1::2], strict=True)
    )


def _parts(address: str) -> list[str]:
    if not address.startswith(_PREFIX):
        raise ValueError(address[:40])
    svg, names = base64.b64decode(address.removeprefix(_PREFIX), validate=True).decode(), dict[str, str]()
    return _COORDINATE.split(_HASHED_NAME.sub(lambda name: names.setdefault(name[0], f"\0n{len(names)}"), svg))
