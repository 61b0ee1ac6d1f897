"""A model as plain JSON data, and back.

`atoms` are its texts and numbers. Each of its `rows` builds one thing from atoms and earlier rows, which it names by
position: atoms from the end of the list, rows from its start. Only the kinds of thing listed here can be built.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import fields, is_dataclass
from fractions import Fraction
from typing import Any

import numpy as np

from normcalc.expressions import tree
from normcalc.packs import model as pack_model
from normcalc.packs.model import Items, Kinds, Model
from normcalc.procedures.interface import BUILT_IN, Procedure, find_procedure
from normcalc.tables import finder, table
from normcalc.text.yaml_reading import yaml_nodes
from normcalc.units.dimension import Dimension

_ATOMS = (str, int, float, bool, type(None))
_NUMBER_TYPES = ("float64", "int64", "int32")
# The classes that these modules name, which are those that a model is made of.
_CLASSES: list[Any] = [
    *dict.fromkeys(
        value
        for module in (pack_model, tree, table, finder, yaml_nodes)
        for value in vars(module).values()
        if isinstance(value, type) and is_dataclass(value) and value is not Procedure
    ),
    Dimension,
]
_FIELDS = {kind: tuple(field.name for field in fields(kind)) for kind in _CLASSES}


class Unstorable(Exception):
    """The model holds something that is not data, such as another package's procedure."""


def flattened(model: Model) -> dict[str, list[Any]]:
    writer = _Writer(model)
    writer.position_of(model)
    return {"atoms": writer.atoms, "rows": writer.rows}


def restored(flat: dict[str, list[Any]]) -> Model:
    rows = flat["rows"]
    built: list[Any] = [None] * len(rows) + flat["atoms"][::-1]
    at = built.__getitem__
    for position, (kind, *parts) in enumerate(rows):
        built[position] = _BUILDERS[kind](map(at, parts))
    model = built[len(rows) - 1]
    if not isinstance(model, Model):
        raise TypeError("not a model")
    return model


Builder = Callable[[Iterable[Any]], Any]


def _instance(kind: Any) -> Builder:
    names = _FIELDS[kind]

    def build(parts: Iterable[Any]) -> Any:
        # Three times as quick as the constructor of a frozen dataclass.
        made = object.__new__(kind)
        made.__dict__.update(zip(names, parts))  # noqa: B905
        return made

    return build


def _dictionary(kind: type[dict[Any, Any]]) -> Builder:
    def build(parts: Iterable[Any]) -> Any:
        made, in_turn = kind(), iter(parts)
        made.update(zip(in_turn, in_turn, strict=True))
        return made

    return build


def _finder(parts: Iterable[Any]) -> finder.Finder:
    made = object.__new__(finder.Finder)
    made.__dict__.update(*parts)
    return made


def _array(parts: Iterable[Any]) -> Any:
    number_type, shape, *numbers = parts
    return np.array(numbers, _NUMBER_TYPES[number_type]).reshape(shape)


def _procedure(parts: Iterable[Any]) -> Procedure:
    (name,) = parts
    if name not in BUILT_IN:
        raise KeyError(name)
    return find_procedure(name)


_BUILDER_OF: dict[type, Builder] = {
    **{kind: kind for kind in (tuple, list, set, frozenset)},
    **{kind: _dictionary(kind) for kind in (dict, Items, Kinds)},
    **{kind: _instance(kind) for kind in _CLASSES},
    Fraction: lambda parts: Fraction(*parts),
    np.float64: lambda parts: np.float64(*parts),
    np.ndarray: _array,
    finder.Finder: _finder,
    Procedure: _procedure,
}
_BUILDERS = list(_BUILDER_OF.values())
_NUMBER_OF = {kind: number for number, kind in enumerate(_BUILDER_OF)}


class _Writer:
    def __init__(self, model: Model) -> None:
        self.atoms: list[Any] = []
        self.rows: list[tuple[int, ...]] = []
        self.procedures = {id(each): name for name, each in model.procedures.items() if name in BUILT_IN}
        self.by_identity: dict[int, int] = {}
        self.by_value: dict[Any, int] = {}
        self.kept: list[Any] = []  # so that no identity is used twice

    def position_of(self, value: Any) -> int:
        position = self.by_identity.get(id(value))
        if position is None:
            position = self.by_identity[id(value)] = self.atom(value) if type(value) in _ATOMS else self.row(value)
            self.kept.append(value)
        return position

    def atom(self, value: Any) -> int:
        # 1, 1.0 and True are equal, and so are 0.0 and -0.0.
        key = value if type(value) is str else (repr(value),)
        if key not in self.by_value:
            self.atoms.append(value)
            self.by_value[key] = -len(self.atoms)
        return self.by_value[key]

    def row(self, value: Any) -> int:
        if type(value) not in _NUMBER_OF:
            raise Unstorable(type(value))
        self.rows.append((_NUMBER_OF[type(value)], *map(self.position_of, self.parts_of(value))))
        return len(self.rows) - 1

    def parts_of(self, value: Any) -> Iterable[Any]:
        if names := _FIELDS.get(type(value)):
            return [getattr(value, name) for name in names]
        match value:
            case tuple() | list() | set() | frozenset():
                return value
            case dict():
                return [part for pair in value.items() for part in pair]
            case Fraction():
                return value.numerator, value.denominator
            case np.float64():
                return (float(value),)
            case np.ndarray() if value.dtype.name in _NUMBER_TYPES:
                return _NUMBER_TYPES.index(value.dtype.name), value.shape, *value.ravel().tolist()
            case finder.Finder():
                return (vars(value),)
            case Procedure() if id(value) in self.procedures:
                return (self.procedures[id(value)],)
        raise Unstorable(type(value))
