"""What a pack declares for its sheet: results, figures, listings, notes, and what it does not check."""

from __future__ import annotations

from pathlib import PurePosixPath

from normcalc.packs.library.catalogue import Catalogue
from normcalc.packs.model import Axis, Figure, Listing, Model, Note, Series, Sketch
from normcalc.packs.reading.entries import most_rows, unit_of
from normcalc.packs.reading.entry_formulas import at_scalar, in_unit, optional_formula
from normcalc.packs.reading.resolver import Resolver
from normcalc.packs.reading.sketches import read_sketch
from normcalc.text.errors import Error, located, quoted, suggest
from normcalc.text.words import Words
from normcalc.text.yaml_reading.yaml_fields import flag, said, scalars, words
from normcalc.text.yaml_reading.yaml_nodes import Mapping, Node
from normcalc.units.unit import NO_UNIT

_PLOT_STYLES = ("line", "dashed", "points", "stems", "bars", "fill", "rule", "band")
_DRAWING_STYLES = ("line", "dashed", "thick", "thin", "points", "rings", "labels", "names")


def listed_names(entry: Mapping, key: str, resolver: Resolver) -> tuple[str, ...]:
    return tuple(resolver.name(name.text, at_scalar(name)) for name in scalars(entry, key))


def read_note(entry: Mapping, resolver: Resolver) -> Note:
    when = optional_formula(entry, "when", resolver)
    return Note(said(entry, "text"), when, listed_names(entry, "about", resolver), said(entry, "source"))


def read_unchecked(stated: Node, resolver: Resolver) -> Note:
    if isinstance(stated, Mapping) and ("title" in stated or "when" in stated):
        note = Note(said(stated, "title"), optional_formula(stated, "when", resolver))
    else:
        note = Note(words(stated))
    if not note.text:
        raise Error("what is not checked needs a title", stated.place)
    return note


def section_heading(stated: Node) -> Words:
    """A section is its heading, or a mapping with `title` and `text`."""
    return said(stated, "title") if isinstance(stated, Mapping) and "title" in stated else words(stated)


def require_section(entry: Mapping, model: Model) -> None:
    if "section" in entry and (section := entry.text("section")) not in model.sections:
        raise Error(f"unknown section {quoted(section)}", entry.keys["section"], suggest(section, model.sections))


def read_listing(entry: Mapping, resolver: Resolver) -> Listing:
    columns, labels = (listed_names(entry, key, resolver) for key in ("columns", "labels"))
    return Listing(said(entry, "title"), columns, labels[0] if labels else "", most_rows(entry))


def read_figure(entry: Mapping, resolver: Resolver, catalogue: Catalogue) -> Figure:
    require_section(entry, resolver.model)
    sketch, kind = _sketch(entry, resolver, catalogue), entry.text("kind", "plot")
    return Figure(
        said(entry, "title"),
        "sketch" if sketch else kind,
        optional_formula(entry, "when", resolver),
        _axis(entry.mapping("x"), resolver),
        _axis(entry.mapping("y"), resolver),
        tuple(_series(series, kind, resolver) for series in entry.items("series") if isinstance(series, Mapping)),
        flag(entry, "to_scale"),
        entry.text("section"),
        sketch,
        flag(entry, "preview"),
    )


def _sketch(entry: Mapping, resolver: Resolver, catalogue: Catalogue) -> Sketch | None:
    file = entry.scalar("sketch")
    if file is None:
        return None
    if "series" in entry:
        raise Error("a figure has a `sketch` or `series`, not both", entry.keys["sketch"])
    beside = file.place.source
    with located(file.place):
        source = catalogue.library(beside).read(str(PurePosixPath(beside.path).parent), file.text)
    resolver.model.files[source.library, source.path] = source
    return read_sketch(source, resolver)


def _axis(entry: Mapping, resolver: Resolver) -> Axis:
    unit = unit_of(entry)
    ends = tuple(in_unit(end, unit, resolver) for end in scalars(entry, "range"))
    return Axis(said(entry, "title"), unit, flag(entry, "log"), flag(entry, "hidden"), ends)


def _series(entry: Mapping, kind: str, resolver: Resolver) -> Series:
    over, style = entry.mapping("over"), entry.text("style", "line")
    if style not in (styles := _DRAWING_STYLES if kind == "drawing" else _PLOT_STYLES):
        raise Error(f"a {kind} has no style `{style}`", entry.keys["style"], f"Its styles are {', '.join(styles)}.")
    variable = next(iter(over.entries), "")
    inner = resolver.with_locals(variable)
    x, y = (optional_formula(entry, axis, inner) for axis in "xy")
    if (x is None) + (y is None) != (style in ("rule", "band")):
        raise Error("a rule or a band takes `x` or `y`; every other series takes both", entry.place)
    ends = tuple(in_unit(end, NO_UNIT, resolver) for end in scalars(over, variable))
    labels, when = (optional_formula(entry, key, resolver) for key in ("labels", "when"))
    return Series(said(entry, "title"), style, entry.place, x, y, labels, when, variable, ends)
