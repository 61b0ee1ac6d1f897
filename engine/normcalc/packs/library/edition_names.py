"""How an edition is asked for: by a date, as `id@edition`, or several together as `2027+NA`."""

from __future__ import annotations

import datetime
import re
from collections.abc import Iterable

from normcalc.text.errors import Error, quoted


def read_date(text: str) -> datetime.date:
    day_first = re.fullmatch(r"([0-9]{2})\.([0-9]{2})\.([0-9]{4})", text.strip())
    try:
        return datetime.date.fromisoformat("-".join(day_first.groups()[::-1]) if day_first else text.strip())
    except ValueError:
        raise Error(f"{quoted(text)} is not a date", hint="Write it as 2025-01-31.") from None


def read_editions(labels: Iterable[str]) -> dict[str, str]:
    editions: dict[str, str] = {}
    for label in labels:
        pack, _, edition = label.partition("@")
        if not edition:
            raise Error(f"{quoted(label)} names no edition", hint="Write it as id@edition.")
        editions[pack] = joined(editions.get(pack, ""), edition)
    return editions


def joined(*editions: str) -> str:
    return "+".join(dict.fromkeys(part for edition in editions for part in edition.split("+") if part))


def includes(editions: str, named: str) -> bool:
    return set(named.split("+")) <= set(editions.split("+"))
