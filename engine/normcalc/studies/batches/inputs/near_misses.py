"""A column that was meant as an input must not leave that input to its default or its table unnoticed."""

from __future__ import annotations

import re
from collections.abc import Collection
from difflib import SequenceMatcher

from normcalc.packs.model import Item, Model
from normcalc.tabular.headings import folded, name_and_unit
from normcalc.text.errors import Error, quoted
from normcalc.units.unit import is_unit, read_unit


def keep_hint(heading: str) -> str:
    return f'Say what it is with --column "NAME={heading}", or pass it through with --keep "{heading}".'


def near_misses(model: Model, heading: str, supplied: Collection[str]) -> list[str]:
    """Remarks on a column that is not read. One that all but bears the name of a value is refused."""
    name = name_and_unit(heading)[0]
    for item in model.with_role("input", "quantity"):
        if item.name not in supplied and _is_misspelt(name, item):
            raise Error(f"the column {quoted(heading)} nearly matches `{item.name}`", hint=keep_hint(heading))
    return [
        f"The column {quoted(heading)} is passed through, and not read as `{item.name}`."
        for item in likely_inputs(model, heading, supplied)
    ]


def likely_inputs(model: Model, heading: str, supplied: Collection[str]) -> list[Item]:
    """Of those that nothing supplies: by the words of the heading, or else the one optional input in its unit."""
    name, unit = name_and_unit(heading)
    lacking = [item for item in model.with_role("input") if item.name not in supplied]
    if named := [item for item in lacking if _is_spoken_of(name, item)]:
        return named
    if not (unit and is_unit(unit)):
        return []
    # Nothing else would tell of it: a default is listed, and a required input is asked for.
    dimension = read_unit(unit).dimension
    optional = [item for item in lacking if item.is_optional and item.unit.powers and item.unit.dimension == dimension]
    is_telling = dimension != read_unit("m").dimension
    return optional if len(optional) == 1 and is_telling else []


def _is_misspelt(name: str, item: Item) -> bool:
    typed, own = "".join(_words(name)), "".join(_words(item.name))
    if len(own) <= 3:
        return typed == own
    least_likeness = 0.75 if item.role == "input" else 0.88
    return sorted(own) == sorted(typed) or SequenceMatcher(None, own, typed).ratio() >= least_likeness


def _is_spoken_of(name: str, item: Item) -> bool:
    """The heading holds the input's name, or each of its long words stands in a title, perhaps with another ending."""
    words = _words(name.partition(",")[0])
    if "".join(_words(item.name)) in _words(name):
        return True
    long_words = [word for word in words if len(word) > 3]
    titles = [_words(title) for title in (item.title.en, item.title.uk)]
    if len(words) == 1:
        return any(word in title for word in long_words for title in titles)
    stems = [{word[:3] for word in title} for title in titles]
    return bool(long_words) and any({word[:3] for word in words} <= own for own in stems)


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", folded(text))
