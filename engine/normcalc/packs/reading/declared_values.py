"""What an entry declares about its value, before any formula is read."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

from normcalc.cases.typed_values import Reading, read_value
from normcalc.expressions import tree
from normcalc.packs.library.editions import CHOICES_EXTENDED, CHOICES_TITLED
from normcalc.packs.model import Choice, Item, Rule
from normcalc.packs.reading.entries import amount, bounds, evidence, most_rows, require_name, unit_of
from normcalc.text.errors import Error, located
from normcalc.text.numbers import is_number, read_number, shortest
from normcalc.text.places import Place
from normcalc.text.yaml_reading.yaml_fields import flag, said, scalars
from normcalc.text.yaml_reading.yaml_nodes import Mapping, Scalar, raw
from normcalc.units.kinds import GROUP, TRUTH, Kind, kind_of
from normcalc.units.typed import require_convertible
from normcalc.units.unit import Unit


@dataclass(frozen=True)
class Offer:
    """The choices of a table's column or of another entry, with the unit of those that are numbers."""

    choices: dict[str, Choice]
    unit: Unit


def declare(name: str, role: str, entry: Mapping, place: Place, offer_of: Callable[[Scalar], Offer]) -> Item:
    require_name(name, place)
    unit = unit_of(entry)
    item = Item(
        name,
        role,
        place,
        title=said(entry, "title"),
        symbol=entry.text("symbol"),
        help=said(entry, "help"),
        unit=unit,
        choices=choices_stated(entry, offer_of),
        named={word: _named(entry.mapping("named"), word, unit) for word in entry.mapping("named").entries},
        bounds=bounds(entry, unit),
        digits=int(float(entry.text("digits"))) if "digits" in entry else None,
        is_integer=entry.text("type") == "integer",
        is_required=flag(entry, "required"),
        is_on_request=flag(entry, "on_request"),
        on_sheet=entry.text("sheet", "all"),
        most_rows=most_rows(entry),
        takes_bare_number=flag(entry, "bare"),
    )
    if role not in ("input", "field"):
        return item
    columns = {column: declare(column, "field", cell, at, offer_of) for column, cell, at in entry.mappings("columns")}
    if bool(columns) != (entry.text("type") == "table"):
        raise Error("`type: table` and `columns` go together", place)
    kind = _kind(entry.text("type"), item)
    item = replace(
        item, declared=kind, columns=columns, is_optional=flag(entry, "optional"), evidence=evidence(entry, "")
    )
    if "default" not in entry:
        return item
    with located(entry.entries["default"].place):
        return replace(item, default=read_value(item, kind, raw(entry.entries["default"]), Reading(implied=unit)))


def fields_of(group: Item) -> list[Item]:
    """`segments.z0` for each column of a table input, or each result of a procedure."""
    return [
        replace(
            column,
            name=f"{group.name}.{name}",
            declared=column.declared.listed(group.role == "input") if column.declared else None,
            rules=(Rule(tree.Field(tree.Name(group.name), name)),),
            default=None,
            section=group.section,
            on_sheet="all" if group.on_sheet == "all" else "nothing",
        )
        for name, column in group.columns.items()
    ]


def _kind(stated: str, item: Item) -> Kind:
    rank = {"list": 1, "matrix": 2}.get(stated, 0)
    if stated in ("table", "boolean"):
        return GROUP if stated == "table" else TRUTH
    if stated == "text" or any(choice.amount is None for choice in item.choices.values()):
        return Kind("choice", rank=rank, choices=tuple(item.choices) or None)
    return kind_of(item.unit, rank)


def choices_stated(entry: Mapping, offer_of: Callable[[Scalar], Offer]) -> dict[str, Choice]:
    unit = unit_of(entry)

    def taken(key: str) -> dict[str, Choice]:
        source = entry.scalar(key)
        return _in_unit(offer_of(source), unit, source) if source else {}

    if entry.scalar("choices"):
        return taken("choices")
    written, titled = _written_choices(entry, unit), taken(CHOICES_TITLED)
    written = {label: titled.get(label, choice) if not choice.title else choice for label, choice in written.items()}
    return taken(CHOICES_EXTENDED) | written


def _in_unit(offer: Offer, unit: Unit, source: Scalar) -> dict[str, Choice]:
    with located(source.place):
        require_convertible(offer.unit, unit, f"`{source.text}`")
    if offer.unit == unit:
        return offer.choices
    return {shortest(unit.as_typed(choice.amount or 0.0)): choice for choice in offer.choices.values()}


def _written_choices(entry: Mapping, unit: Unit) -> dict[str, Choice]:
    """Choices that are all numbers are the permitted values of a number."""
    stated = entry.mapping("choices")
    listed = scalars(entry, "choices")
    labels = [label.text for label in listed] or list(stated.entries)
    are_numbers = all(map(is_number, labels)) and entry.text("type") != "text"
    if labels and unit.powers and not are_numbers:
        raise Error("choices with a unit must be numbers", entry.keys["choices"], "Give a number a name with `named`.")
    with located(entry.keys.get("choices")):
        return {
            label: _choice(stated.mapping(label), unit.to_si(read_number(label)) if are_numbers else None)
            for label in labels
        }


def _named(stated: Mapping, word: str, unit: Unit) -> Choice:
    value = stated.scalar(word) or stated.mapping(word).scalar("value")
    assert value is not None
    return _choice(stated.mapping(word), amount(value, unit))


def _choice(entry: Mapping, number: float | None) -> Choice:
    return Choice(said(entry, "title"), tuple(alias.text for alias in scalars(entry, "aliases")), number)
