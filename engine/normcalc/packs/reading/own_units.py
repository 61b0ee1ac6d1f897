"""The units that a pack defines, with those of the packs that it uses."""

from __future__ import annotations

import re
from collections.abc import Iterable
from fractions import Fraction

from normcalc.packs.model import Model
from normcalc.text.errors import Error, located, quoted
from normcalc.text.numbers import read_number, split_number
from normcalc.text.places import Place
from normcalc.text.yaml_reading.yaml_nodes import Mapping
from normcalc.units.known_units import AMBIGUOUS, SPELLINGS
from normcalc.units.unit import Unit, read_unit, units_in_force


def read_units(model: Model, root: Mapping, used: Iterable[tuple[Model, Place]]) -> None:
    for other, place in used:
        for name, unit in other.units.items():
            _add(model, name, unit, other.unit_definitions[name], place)
    stated = root.mapping("units")
    for name, place in ((name, stated.keys[name]) for name in stated.entries):
        with located(place), units_in_force(model.units):
            _add(model, name, _defined(name, stated.text(name)), stated.text(name), place)


def _add(model: Model, name: str, unit: Unit, definition: str, place: Place) -> None:
    if model.units.setdefault(name, unit) != unit:
        raise Error(f"the unit `{name}` has two values: {model.unit_definitions[name]} and {definition}", place)
    model.unit_definitions.setdefault(name, definition)


def _defined(name: str, definition: str) -> Unit:
    if not re.fullmatch(r"[^\W\d]{1,30}", name):
        raise Error(f"{quoted(name)} cannot name a unit", hint="A unit's name has only letters and `_`.")
    if name in SPELLINGS or name in AMBIGUOUS or name == "dimensionless":
        raise Error(f"`{name}` is a built-in unit")
    number, rest = split_number(definition)
    multiple = read_number(number) if number else 1.0
    unit = read_unit(f"1{rest}" if rest.startswith("/") else rest.removeprefix("*"))
    if unit.is_temperature:
        raise Error(f"`{name}` cannot be a temperature", hint="A difference of temperatures is in K.")
    if not definition.strip() or not 1e-50 < multiple * unit.factor < 1e50:
        raise Error(f"`{name}` must be a positive number times known units", hint="For example: 2000 lbf/ft^2")
    return Unit(((name, Fraction(1)),), Fraction(repr(multiple)) * unit.factor, unit.dimension, unit.angle)
