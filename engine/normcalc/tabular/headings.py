"""The heading of a column: its name and its unit."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from itertools import product

from normcalc.text.errors import Error, quoted, suggest
from normcalc.text.words import LOOKALIKES
from normcalc.units.unit import is_unit

_BRACKETED = re.compile(r"([^\[]*)\[(.*)\]", re.DOTALL)
_OTHER_UNIT_FORMS = re.compile(r"(.+?) ?(?:\((.+)\)|, ?(.+))")
CHAINAGE_UNITS = ("km+m", "км+м")
_NO_UNIT = ("-", "1")
_LONGEST = 400


def split_heading(heading: str) -> tuple[str, str | None]:
    """`U [MPa]` as its name and the text of its unit."""
    match = _BRACKETED.fullmatch(heading.strip())
    return (match[1].rstrip(), match[2]) if match else (heading.strip(), None)


def name_and_unit(heading: str) -> tuple[str, str | None]:
    """`V [km/h]`, `V (km/h)` or `V, km/h`, as a reader sees it."""
    if len(heading) > _LONGEST:
        return heading, None
    name, unit = split_heading(visible(heading))
    if unit and "]" in unit:
        # Several headings, under a delimiter that is not the file's.
        return heading, None
    if unit is None and (match := _OTHER_UNIT_FORMS.fullmatch(name)):
        # The name may hold a comma or brackets of its own: `Speed (design), km/h`.
        for start, end in (match[1], match[2] or match[3]), name.rpartition(",")[::2]:
            if start and (is_unit(end) or end.strip() in (*_NO_UNIT, *CHAINAGE_UNITS)):
                return start.strip(), end.strip()
    return name, unit and unit.replace("–", "-").replace("—", "-")


def position_of(name: str, headings: Sequence[str]) -> int:
    """The column that a user means by its heading; with or without its unit, and failing that in any letter case."""
    whole = [visible(heading) for heading in headings]
    names = [name_and_unit(heading)[0] for heading in headings]
    for spell, spellings in product((visible, str.casefold), (whole, names)):
        fitting = [position for position, own in enumerate(spellings) if spell(own) == spell(name)]
        if len(fitting) > 1:
            raise Error(f"several columns are headed {quoted(name)}")
        if fitting:
            return fitting[0]
    raise Error(f"no column is headed {quoted(name)}", hint=suggest(name, filter(None, names), "The columns are"))


def visible(text: str) -> str:
    """Without characters that show nothing, and with single plain spaces."""
    if not text.isascii():
        text = "".join(c for c in unicodedata.normalize("NFC", text) if unicodedata.category(c) != "Cf")
    return " ".join(text.split())


@lru_cache(maxsize=8192)
def folded(name: str) -> str:
    """The same for names that differ only in letter case, in letters that look alike, or in spaces for `_`."""
    return "_".join(name.casefold().translate(LOOKALIKES).split())
