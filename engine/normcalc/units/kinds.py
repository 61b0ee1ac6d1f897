"""The kinds of value that a formula can have."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass, replace
from functools import lru_cache

from normcalc.units.dimension import PURE, Dimension
from normcalc.units.unit import Unit, read_unit


@dataclass(frozen=True)
class Kind:
    """`rank` is 0 for one value, 1 for a list, 2 for a list of lists."""

    family: str = "number"  # number, truth, choice or group (a table, or the results of a procedure)
    dimension: Dimension = PURE
    is_temperature: bool = False
    rank: int = 0
    choices: tuple[str, ...] | None = None  # None is free text
    fits_any_unit: bool = False  # a bare 0 or inf
    is_prose: bool = False  # a result in words, which no formula may read

    @property
    def item(self) -> Kind:
        return replace(self, rank=self.rank - 1)

    @property
    def single(self) -> Kind:
        return replace(self, rank=0) if self.rank else self

    def listed(self, rank: int = 1) -> Kind:
        return replace(self, rank=self.rank + rank) if rank else self

    @property
    def si_unit(self) -> Unit:
        return read_unit("degC" if self.is_temperature else self.dimension.si_text)

    def __str__(self) -> str:
        number = "a temperature" if self.is_temperature else str(self.dimension)
        single = {"number": number, "truth": "a yes/no value", "choice": "a choice", "group": "a table"}[self.family]
        single = "a result in words" if self.is_prose else single
        return single if not self.rank else f"a list{' of lists' * (self.rank - 1)} (each {single})"


NUMBER = Kind()
TRUTH = Kind("truth")
GROUP = Kind("group")
PROSE = Kind("choice", is_prose=True)


def kind_of(unit: Unit, rank: int = 0) -> Kind:
    return Kind("number", unit.dimension, unit.is_temperature, rank)


@lru_cache(maxsize=4096)
def code_of(label: str) -> float:
    """A choice as a number, so that the evaluator handles it like any other. The same in every process."""
    return float(int.from_bytes(hashlib.blake2b(label.encode(errors="replace"), digest_size=6).digest()))
