"""Telling which choice a typed word means."""

from __future__ import annotations

import re
from collections.abc import Mapping

from normcalc.packs.model import Choice
from normcalc.text.words import LOOKALIKES

# `Р65` may be meant by the look of its Cyrillic letter or by its sound.
_SOUNDALIKES = str.maketrans("абвдеіклмнопрстуф", "abvdeiklmnoprstuf")


def match_choice(text: str, options: Mapping[str, Choice]) -> str | None:
    """Letter case, spacing and script are forgiven as long as only one choice fits."""
    if text.strip() in options:
        return text.strip()
    for table in ({}, _SOUNDALIKES, LOOKALIKES):
        wanted = _folded(text, table)
        fitting = [
            label
            for label, choice in options.items()
            if wanted
            and any(_folded(s, table) == wanted for s in (label, *choice.aliases, choice.title.en, choice.title.uk))
        ]
        if fitting:
            return fitting[0] if len(fitting) == 1 else None
    return None


def _folded(text: str, table: dict[int, int]) -> str:
    return re.sub(r"(?<![0-9])[\s_-]+|[\s_-]+(?![0-9])", "", text.strip().casefold()).translate(table)
