"""Which columns of a table of cases are inputs, and which are the user's own."""

from __future__ import annotations

import difflib
import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from normcalc.packs.cases import find_given_name
from normcalc.packs.model import Model
from normcalc.packs.typed_values import LOOKALIKES
from normcalc.tables.grid import split_heading
from normcalc.text.errors import Error, collected, located, quoted, together
from normcalc.units.typed import require_convertible
from normcalc.units.unit import Unit, read_unit

_OTHER_UNIT_FORMS = re.compile(r"(.+?)\s*(?:\((.+)\)|,\s*(.+))")


@dataclass(frozen=True)
class InputColumn:
    position: int
    heading: str
    key: str
    unit: Unit | None


def known_headings(model: Model) -> list[str]:
    """What may head a column, for finding the header under a title."""
    return [
        *model.names(),
        *(title for item in model.with_role("input") for title in (item.title.en, item.title.uk) if title),
    ]


def match_columns(
    model: Model, headings: Sequence[str], common: Collection[str], kept: Collection[str] = ()
) -> tuple[list[InputColumn], list[str]]:
    """The input columns, and remarks for the user. `kept` are headings to pass through whatever they look like."""
    columns: dict[str, InputColumn] = {}
    others, remarks, errors = [], [], list[Error]()
    for position, heading in enumerate(headings):
        name, unit_text = _split(heading)
        if not name or {heading, name} & set(kept):
            continue
        with collected(errors), located(None, f"column {quoted(heading)}"):
            if (key := _key(model, name, heading)) is None:
                others.append((heading, name))
                continue
            if key != model.synonyms.get(name, name) and model.items[key].role != "input" and unit_text is None:
                # A column `a` of the user's own must not replace the formula of `A`.
                raise Error(f"it nearly matches `{key}`", hint=_keep_hint(heading))
            if key in columns:
                raise Error(f"it gives `{key}`, as does {quoted(columns[key].heading)}", hint=_keep_hint(heading))
            unit = None if unit_text is None else read_unit(unit_text)
            if unit is not None and model.kinds[key].family == "number":
                require_convertible(unit, model.items[key].unit, "its unit")
            columns[key] = InputColumn(position, heading, key, unit)
            if model.synonyms.get(name, name) != key:
                remarks.append(f"The column {quoted(heading)} is read as `{key}`.")
    replaced = [column for key, column in columns.items() if model.items[key].role != "input"]
    results = [column.heading for column in replaced if column.key in (model.results or model.targets)]
    if results and {"verdict", "error"} <= set(headings):
        hint = (
            f"They would be taken as given values. Remove them, or pass each through with --keep {quoted(results[0])}."
        )
        errors.append(
            Error(
                f"the columns {', '.join(results)} look like the results of an earlier batch",
                hint=hint.replace("`", '"'),
            )
        )
    for heading, name in others:
        with collected(errors):
            remarks += _near_misses(model, heading, name, {*columns, *common})
    if errors:
        raise together(errors)
    if replaced:
        remarks.append(f"Given in place of their formulas or tables: {', '.join(column.key for column in replaced)}.")
    if both := [key for key in columns if key in common]:
        remarks.append(f"The cells of {', '.join(both)} go before the common value, which fills only the empty ones.")
    return list(columns.values()), remarks


def _split(heading: str) -> tuple[str, str | None]:
    """`V [km/h]`, `V (km/h)` or `V, km/h`."""
    name, unit = split_heading(heading)
    if unit is None and (match := _OTHER_UNIT_FORMS.fullmatch(name)):
        try:
            read_unit(match[2] or match[3])
        except Error:
            return name, None
        return match[1], match[2] or match[3]
    return name, unit


def _keep_hint(heading: str) -> str:
    return f'Rename the column, or pass it through as your own with --keep "{heading}".'


def _folded(name: str) -> str:
    return " ".join(name.casefold().translate(LOOKALIKES).split())


def _key(model: Model, name: str, heading: str) -> str | None:
    names = model.names()
    if name in names or name in model.synonyms:
        return find_given_name(model, name)
    if parts := [other for other in names if other.endswith(f".{name}")]:
        raise Error(f"each used pack has its own `{name}`: {', '.join(parts)}", hint=_keep_hint(heading))
    alike = [other for other in names if _folded(other) == _folded(name)]
    if len(alike) > 1:
        raise Error(f"it may mean {' or '.join(f'`{other}`' for other in alike)}", hint=_keep_hint(heading))
    titled = [
        item.name for item in model.with_role("input") if _folded(name) in map(_folded, (item.title.en, item.title.uk))
    ]
    return alike[0] if alike else titled[0] if len(titled) == 1 else None


def _near_misses(model: Model, heading: str, name: str, supplied: Collection[str]) -> list[str]:
    """A column that was meant as an input must not leave that input to its default or its table unnoticed."""
    squeezed, words = re.sub(r"[\W_]", "", _folded(name)), re.split(r"[\W_]+", _folded(name))
    remarks = []
    for item in model.with_role("input", "quantity"):
        if item.name in supplied:
            continue
        own, is_input = re.sub(r"[\W_]", "", _folded(item.name)), item.role == "input"
        likeness = difflib.SequenceMatcher(None, own, squeezed).ratio()
        is_typo = len(own) > 3 and (likeness >= (0.75 if is_input else 0.88) or sorted(own) == sorted(squeezed))
        if own == squeezed or is_typo:
            raise Error(f"the column {quoted(heading)} nearly matches `{item.name}`", hint=_keep_hint(heading))
        titles = {word for title in (item.title.en, item.title.uk) for word in _folded(title).split() if len(word) > 3}
        if is_input and (own in words or (len(words) == 1 and words[0] in titles)):
            remarks.append(f"The column {quoted(heading)} is passed through, and not read as `{item.name}`.")
    return remarks
