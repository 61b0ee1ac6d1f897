"""What a pack declares for its sheet: results, figures, listings, notes and errata."""

from __future__ import annotations

from normcalc.packs.model import Axis, Figure, Listing, Note, Series
from normcalc.packs.reading.definitions import at_scalar, in_unit, optional_formula
from normcalc.packs.reading.entries import unit_of
from normcalc.packs.reading.resolver import Resolver
from normcalc.text.errors import Error
from normcalc.text.yaml_fields import flag, said, scalars
from normcalc.text.yaml_nodes import Mapping
from normcalc.units.unit import NO_UNIT


def listed_names(entry: Mapping, key: str, resolver: Resolver) -> tuple[str, ...]:
    return tuple(resolver.name(name.text, at_scalar(name)) for name in scalars(entry, key))


def read_note(entry: Mapping, resolver: Resolver) -> Note:
    when = optional_formula(entry, "when", resolver)
    return Note(said(entry, "text"), when, listed_names(entry, "about", resolver), said(entry, "source"))


def read_listing(entry: Mapping, resolver: Resolver) -> Listing:
    return Listing(
        said(entry, "title"), listed_names(entry, "columns", resolver), *listed_names(entry, "labels", resolver)
    )


def read_figure(entry: Mapping, resolver: Resolver) -> Figure:
    return Figure(
        said(entry, "title"),
        entry.text("kind", "plot"),
        optional_formula(entry, "when", resolver),
        _axis(entry.mapping("x"), resolver),
        _axis(entry.mapping("y"), resolver),
        tuple(_series(series, resolver) for series in entry.items("series") if isinstance(series, Mapping)),
        flag(entry, "to_scale"),
    )


def _axis(entry: Mapping, resolver: Resolver) -> Axis:
    unit = unit_of(entry)
    ends = tuple(in_unit(end, unit, resolver) for end in scalars(entry, "range"))
    return Axis(said(entry, "title"), unit, flag(entry, "log"), flag(entry, "hidden"), ends)


def _series(entry: Mapping, resolver: Resolver) -> Series:
    over, style = entry.mapping("over"), entry.text("style", "line")
    variable = next(iter(over.entries), "")
    inner = resolver.with_locals(variable)
    x, y = (optional_formula(entry, axis, inner) for axis in "xy")
    if (x is None) + (y is None) != (style in ("rule", "band")):
        raise Error("a rule or a band takes `x` or `y`; every other series takes both", entry.place)
    ends = tuple(in_unit(end, NO_UNIT, resolver) for end in scalars(over, variable))
    labels, when = (optional_formula(entry, key, resolver) for key in ("labels", "when"))
    return Series(said(entry, "title"), style, entry.place, x, y, labels, when, variable, ends)
