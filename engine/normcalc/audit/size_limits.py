"""How large a record or a sheet may be. Each limit is tested before the work that it bounds."""

from __future__ import annotations

from normcalc.text.errors import Error

MOST_FILE_BYTES = 200_000_000
# A PDF is packed: these bound all its parts, any one of them such as the record, and its drawing operators.
MOST_UNPACKED_BYTES = 200_000_000
MOST_PART_BYTES = 75_000_000
MOST_DRAWING_BYTES = 50_000_000
MOST_PAGES = 5_000


def too_large(what: str, most: int) -> Error:
    return Error(f"{what} is larger than the limit of {most // 1_000_000} MB")
