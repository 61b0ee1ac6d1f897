"""Repeating every row of a batch for each of a list of values."""

from __future__ import annotations

import itertools
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from normcalc.cases.case import find_given_name
from normcalc.cases.typed_values import Reading, as_typed, read_value, split_list, typed_text
from normcalc.evaluation.values import Rows
from normcalc.packs.model import Model
from normcalc.studies.limits.scans import read_scan
from normcalc.text.errors import Error, located
from normcalc.units.unit import units_in_force


@dataclass(frozen=True)
class Crossing:
    """`combinations` has one value, as typed, for each of `names`."""

    names: tuple[str, ...] = ()
    combinations: tuple[tuple[str, ...], ...] = ((),)

    def sources(self, size: int) -> Rows:
        """The row that each crossed row comes from."""
        return np.repeat(np.arange(size), len(self.combinations))

    def columns(self, size: int) -> list[Any]:
        import pyarrow as pa

        return [
            pa.array(values).take(np.tile(np.arange(len(values)), size))
            for values in zip(*self.combinations, strict=True)
        ]


def read_crossing(model: Model, stated: Iterable[str] | Mapping[str, Sequence[Any] | None]) -> Crossing:
    """`NAME` for every choice, or `NAME=A,B,C`; or a mapping from each name to its values, or to None for all."""
    if not isinstance(stated, Mapping):
        stated = _by_name([stated] if isinstance(stated, str) else stated)
    lists = {}
    for name, values in stated.items():
        item = model.items[find_given_name(model, name)]
        # One text is one value, and not a list of its letters.
        values = [values] if isinstance(values, str) else values
        with located(None, name), units_in_force(model.units):
            if values is None and not (item.choices or model.kinds[item.key].family != "number"):
                raise Error(
                    "it is no choice, so its values must be listed",
                    hint=f'For example: "{name}=[1, 2] {item.unit.text}".',
                )
            read = [read_value(item, model.kinds[item.key], as_typed(value), Reading()) for value in values or ()]
        lists[item.name] = [typed_text(item, value) for value in read] or list(read_scan(model, name).options)
    return Crossing(tuple(lists), tuple(itertools.product(*lists.values())))


def _by_name(settings: Iterable[str]) -> dict[str, list[str] | None]:
    """A name that is stated twice has the values of both."""
    stated: dict[str, list[str] | None] = {}
    for setting in settings:
        name, _, text = setting.partition("=")
        earlier, listed = stated.get(name.strip(), []), _listed(text)
        stated[name.strip()] = None if earlier is None or listed is None else [*earlier, *listed]
    return stated


def _listed(text: str) -> list[str] | None:
    if not text.strip():
        return None
    items, unit = split_list(text) if text.lstrip().startswith("[") or ";" in text else (text.split(","), "")
    return [f"{item.strip()} {unit}".strip() for item in items]


def distinct_headings(added: Iterable[str], own: Collection[str]) -> list[str]:
    """An added column never takes the heading of one of the user's."""
    headings = []
    for heading in added:
        while heading in own:
            name, bracket, unit = heading.partition(" [")
            heading = f"{name} (result){bracket}{unit}"
        headings.append(heading)
    return headings
