"""Which columns of a table of cases are inputs, and which are the user's own."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass

from normcalc.cases.case import find_given_name
from normcalc.cases.grid_cells import labels_of
from normcalc.packs.model import Model
from normcalc.studies.batches.inputs.near_misses import keep_hint, near_misses
from normcalc.tabular.headings import folded, name_and_unit, position_of, visible
from normcalc.tabular.layout.wanted import Wanted
from normcalc.text.errors import Error, collected, located, quoted, together
from normcalc.units.typed import unit_for
from normcalc.units.unit import Unit, read_unit

RENAMING_HINT = 'To read a column under another name, add --column "NAME=HEADING".'


@dataclass(frozen=True)
class InputColumn:
    """With `has_common`, a value that all rows share fills its empty cells."""

    position: int
    heading: str
    key: str
    unit: Unit | None
    has_common: bool = False


def wanted_columns(model: Model, own: Iterable[str], kept: Collection[str]) -> Wanted:
    """`own` are the user's headings that are read under other names."""
    inputs = list(model.with_role("input"))
    titles = {title: item.name for item in inputs for title in (item.title.en, item.title.uk) if title}
    return Wanted({*model.names(), *own}, titles, kept=[name for name in kept if name], labels=labels_of(inputs))


def match_columns(
    model: Model, headings: Sequence[str], common: Collection[str], kept: Collection[str] = ()
) -> tuple[list[InputColumn], list[str]]:
    """The input columns, and remarks for the user. `kept` are headings to pass through whatever they look like."""
    columns: dict[str, InputColumn] = {}
    others, remarks, errors = [], [], list[Error]()
    for position, heading in enumerate(headings):
        name, unit_text = name_and_unit(heading)
        if not name or {heading, name} & set(kept):
            continue
        with collected(errors), located(None, f"column {quoted(heading)}"):
            if (key := _key(model, name, heading)) is None:
                others.append(heading)
                continue
            if key != model.synonyms.get(name, name) and model.items[key].role != "input" and unit_text is None:
                # A column `a` of the user's own must not replace the formula of `A`.
                raise Error(f"it nearly matches `{key}`", hint=keep_hint(heading))
            if key in columns:
                raise Error(f"it gives `{key}`, as does {quoted(columns[key].heading)}", hint=keep_hint(heading))
            unit = None if unit_text is None else read_unit(unit_text)
            if unit is not None and model.kinds[key].family == "number":
                unit = unit_for(unit, model.items[key].unit, "its unit")
            columns[key] = InputColumn(position, heading, key, unit, key in common)
            if model.synonyms.get(name, name) != key:
                remarks.append(f"The column {quoted(heading)} is read as `{key}`.")
    replaced = [column for key, column in columns.items() if model.items[key].role != "input"]
    with collected(errors):
        _refuse_earlier_results(model, replaced, headings)
    for heading in others:
        with collected(errors):
            remarks += near_misses(model, heading, {*columns, *common})
    if errors:
        raise together(errors)
    if replaced:
        remarks.append(f"Given in place of their formulas or tables: {', '.join(column.key for column in replaced)}.")
    if both := [key for key in columns if key in common]:
        remarks.append(f"The cells of {', '.join(both)} go before the common value, which fills only the empty ones.")
    return list(columns.values()), remarks


def _refuse_earlier_results(model: Model, replaced: Iterable[InputColumn], headings: Collection[str]) -> None:
    results = [column.heading for column in replaced if column.key in (model.results or model.targets)]
    if results and {"verdict", "error"} <= set(headings):
        hint = f'They would be taken as given values. Remove them, or pass each through with --keep "{results[0]}".'
        raise Error(f"the columns {', '.join(results)} look like the results of an earlier batch", hint=hint)


def read_renamings(stated: Iterable[str]) -> dict[str, str]:
    """`NAME=HEADING` pairs, by heading."""
    pairs = [each.partition("=") for each in stated]
    if not all(name.strip() and heading.strip() for name, _, heading in pairs):
        raise Error("a column is named as NAME=HEADING", hint='For example: "V=Speed, km/h" or "h [cm]=Depth".')
    renamed: dict[str, str] = {}
    for name, _, heading in pairs:
        if renamed.setdefault(visible(heading), name.strip()) != name.strip():
            raise Error(f"the column {quoted(heading)} is named twice", hint="A column gives one input. Copy it.")
    return renamed


def renamed_headings(headings: Sequence[str], renamed: Mapping[str, str]) -> list[str]:
    """A new name without a unit keeps that of the old heading."""
    read = list(headings)
    for old, new in renamed.items():
        position = position_of(old, headings)
        unit = name_and_unit(headings[position])[1]
        read[position] = f"{new} [{unit}]" if unit and name_and_unit(new)[1] is None else new
    return read


def _key(model: Model, name: str, heading: str) -> str | None:
    names = model.names()
    if name in names or name in model.synonyms:
        return find_given_name(model, name)
    if parts := [other for other in names if other.endswith(f".{name}")]:
        raise Error(f"each used pack has its own `{name}`: {', '.join(parts)}", hint=keep_hint(heading))
    alike = [other for other in names if folded(other) == folded(name)]
    if len(alike) > 1:
        raise Error(f"it may mean {' or '.join(f'`{other}`' for other in alike)}", hint=keep_hint(heading))
    if alike:
        return alike[0]
    titled = [
        item.name for item in model.with_role("input") if folded(name) in map(folded, (item.title.en, item.title.uk))
    ]
    return titled[0] if len(titled) == 1 else None
