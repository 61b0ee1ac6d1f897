"""Each check's probability of failing, from a seeded sample of independent inputs."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from normcalc.cases.case import Case, find_given_name
from normcalc.cases.typed_values import typed_text
from normcalc.evaluation.checks import BROKEN, LEFT_OUT, UNASSESSED
from normcalc.evaluation.run import run_case
from normcalc.evaluation.state.program import Program
from normcalc.evaluation.values import Array
from normcalc.packs.model import Item, Model
from normcalc.studies.limits.check_grid import ALL_CHECKS
from normcalc.studies.limits.search import cases_of
from normcalc.text.errors import Error, located, quoted, suggest
from normcalc.units.typed import read_quantity
from normcalc.units.unit import read_unit

CONFIDENCE = 0.95

_PARAMETERS = {"normal": 2, "lognormal": 2, "uniform": 2, "triangular": 3}
_DISTRIBUTION = re.compile(r"(?P<law>\w+)\s*\((?P<values>.*?)\)(?P<unit>[^()]*(?:\([^()]*\))?)")


@dataclass(frozen=True)
class Distribution:
    item: Item
    kind: str
    numbers: tuple[float, ...]

    @property
    def mean(self) -> float:
        return self.numbers[0] if self.kind.endswith("normal") else sum(self.numbers) / len(self.numbers)

    def sample(self, generator: np.random.Generator, count: int) -> Array:
        if self.kind == "lognormal":
            variance = math.log1p((self.numbers[1] / self.numbers[0]) ** 2)
            return generator.lognormal(math.log(self.numbers[0]) - variance / 2, math.sqrt(variance), count)
        drawn: Array = getattr(generator, self.kind)(*self.numbers, count)
        return drawn


def read_distribution(model: Model, name: str, text: str) -> Distribution:
    """`normal(80 km/h, 5 km/h)` or `normal(80, 5) km/h`."""
    item = model.items[find_given_name(model, name)]
    kind = model.kinds[item.key]
    with located(None, name):
        match = _DISTRIBUTION.fullmatch(text.strip())
        if not match or match["law"] not in _PARAMETERS:
            hint = suggest(text.partition("(")[0], _PARAMETERS, "There are")
            raise Error(f"{quoted(text)} is not a distribution", hint=hint)
        if kind.family != "number" or kind.rank or item.choices or item.is_integer:
            raise Error("only a continuous number can have a distribution")
        law, parts = match["law"], match["values"].split(";" if ";" in match["values"] else ",")
        implied = read_unit(match["unit"]) if match["unit"].strip() else None
        if len(parts) != _PARAMETERS[law]:
            raise Error(f"`{law}` takes {_PARAMETERS[law]} values")
        units = [item.unit, item.unit.difference] if law.endswith("normal") else [item.unit] * len(parts)
        numbers = tuple(read_quantity(part, unit, implied=implied) for part, unit in zip(parts, units, strict=True))
        _require_possible(law, numbers, item)
    return Distribution(item, law, numbers)


def _require_possible(law: str, numbers: tuple[float, ...], item: Item) -> None:
    if law.endswith("normal"):
        mean, deviation = numbers
        lacks_logarithm = law == "lognormal" and (mean <= 0 or item.unit.is_temperature)
        if deviation <= 0 or lacks_logarithm:
            raise Error("the deviation must be positive, and so must the mean of a lognormal")
    elif list(numbers) != sorted(numbers) or numbers[0] == numbers[-1]:
        raise Error("the values must rise")


def with_means(model: Model, case: Case, stated: Mapping[str, str]) -> Case:
    """An input that has only a distribution stands at its mean."""
    spread = [read_distribution(model, name, text) for name, text in stated.items() if name not in case.inputs]
    return case.with_inputs({each.item.name: typed_text(each.item, each.mean) for each in spread})


def failure_chances(program: Program, case: Case, stated: Mapping[str, str], count: int, seed: int) -> dict[str, Any]:
    """A sample outside a range or table is refused, never clipped. It counts against the whole, not against a check."""
    run_case(program, case)
    generator, cases = np.random.default_rng(seed), cases_of(program, case)
    spread = [read_distribution(program.model, name, stated[name]) for name in sorted(stated)]
    probed = cases.probe(np.zeros(count, np.intp), {each.item.key: each.sample(generator, count) for each in spread})
    checks = {}
    for check, states in zip(cases.checks, probed.states[:, ~probed.refused], strict=True):
        if (states != LEFT_OUT).any():
            unassessed = int((states == UNASSESSED).sum())
            chance = _chance(int((states == BROKEN).sum()), len(states) - unassessed)
            checks[check.name] = chance | {"severity": check.severity, "not_assessed": unassessed}
    return {
        "samples": count,
        "seed": seed,
        "confidence": CONFIDENCE,
        "distributions": dict(stated),
        "checks": checks,
        "refused": _chance(int(probed.refused.sum()), count),
        "overall": _chance(int((~probed.passes[ALL_CHECKS]).sum()), count),
    }


def _chance(hits: int, count: int) -> dict[str, Any]:
    """With the Clopper-Pearson interval, which stays honest when there are few failures or none."""
    from scipy.special import betaincinv

    tail = (1 - CONFIDENCE) / 2
    low = float(betaincinv(hits, count - hits + 1, tail)) if hits else 0.0
    high = float(betaincinv(hits + 1, count - hits, 1 - tail)) if hits < count else 1.0
    return {"probability": hits / count if count else None, "interval": [low, high], "failures": hits, "of": count}
