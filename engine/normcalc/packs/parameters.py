"""A procedure's argument or result as an entry of a pack."""

from __future__ import annotations

from normcalc.packs.model import Item
from normcalc.procedures.interface import Parameter
from normcalc.text.errors import Error
from normcalc.text.places import Place
from normcalc.text.words import Words
from normcalc.units.kinds import GROUP, TRUTH, Kind, kind_of
from normcalc.units.unit import read_unit


def parameter_item(name: str, parameter: Parameter, place: Place) -> Item:
    unit = read_unit(parameter.unit)
    kinds = {"number": kind_of(unit), "boolean": TRUTH, "text": Kind("choice", choices=parameter.choices or None)}
    if parameter.type not in kinds:
        raise Error(f"the procedure declares `{name}` with the unknown type `{parameter.type}`", place)
    return Item(
        name,
        "field",
        place,
        Words(parameter.title, parameter.title_uk),
        unit=unit,
        declared=GROUP if parameter.columns else kinds[parameter.type].listed(parameter.rank),
        columns={column: parameter_item(column, cell, place) for column, cell in parameter.columns.items()},
        is_optional=parameter.optional,
    )
