"""Trying two formulas at the same random values."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass

import numpy as np

from normcalc.evaluation.formulas import evaluate
from normcalc.evaluation.state.frame import Frame, Shared
from normcalc.evaluation.state.program import POSITION, Program
from normcalc.evaluation.state.scope import Scope
from normcalc.evaluation.values import Array, Split, Value, faulty
from normcalc.expressions import tree
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item, Model
from normcalc.packs.proving.graph import keys_read, names_read, nodes_reached, reach
from normcalc.text.errors import Error
from normcalc.units.kinds import Kind, code_of

_SAMPLES = 2000
_SAMPLES_OF_A_SOLVER = 100


@dataclass(frozen=True)
class Side:
    program: Program
    formula: Node

    @property
    def model(self) -> Model:
        return self.program.model


def sampled_values(old: Side, new: Side, subject: str, common: set[str], parameters: tuple[str, ...]) -> list[Value]:
    """Both formulas at the same random values; nothing if they cannot be tried."""
    nodes = [node for side in (old, new) for node in nodes_reached(side.model, [side.formula])]
    if any(isinstance(node, tree.Invoke) for node in nodes):
        return []
    by_row = {
        key: side.model for side in (old, new) for key in keys_read(side.model, [side.formula]) if tree.is_by_row(key)
    }
    if by_row and any(isinstance(node, tree.Root | tree.At) for node in nodes):
        return []
    generator = np.random.default_rng(0)
    has_solver = any(isinstance(node, tree.Root | tree.Integral | tree.Extreme) for node in nodes)
    size, special = _SAMPLES_OF_A_SOLVER if has_solver else _SAMPLES, _thresholds(nodes)
    local = {name: Value(_numbers(None, special, size, generator)) for name in parameters}
    given: dict[str, Value] = {}
    for side in (old, new):
        computed = set(side.model.items) - common
        if subject in side.model.items:
            computed |= reach(side.model.readers, [subject])
        through = {name: side.model.reads[name] for name in computed}
        for name in sorted(reach(through, names_read(side.model, [side.formula]))):
            if name not in given and (name not in computed or side.model.items[name].role == "input"):
                given[name] = _sample(side.model.items[name], side.model.kinds[name], special, size, generator)
    try:
        with np.errstate(all="ignore"):
            frames = [Frame(side.program, Shared(dict(side.program.labels)), size, given) for side in (old, new)]
            in_row = {
                key: _sample(m.items[key], m.kinds[key], special, size, generator) for key, m in sorted(by_row.items())
            }
            for frame in frames:
                frame.values |= in_row | {POSITION: Value(np.arange(size) % 2)}
            values = [
                evaluate(side.formula, Scope(frame, subject, None, local))
                for side, frame in zip((old, new), frames, strict=True)
            ]
            return values if type(values[0].data) is type(values[1].data) else []
    except (Split, Error, AttributeError, TypeError, ValueError):
        # The two sides disagree on what kind of value a name is, so one cannot take the other's samples.
        return []


def _thresholds(nodes: list[Node]) -> Array:
    """The constants, and the stretches between them, are where two conditions part."""
    numbers = [node for node in nodes if isinstance(node, tree.Number) and math.isfinite(node.amount)]
    constants = sorted({number.unit.to_si(number.amount) for number in numbers})
    return np.array([0.0, 1.0, *constants, *((a + b) / 2 for a, b in itertools.pairwise(constants))])


def _sample(item: Item, kind: Kind, special: Array, size: int, generator: np.random.Generator) -> Value:
    if kind.family == "group":
        return Value({})
    if kind.rank:
        return Value(tuple(_sample(item, kind.item, special, size, generator) for _ in range(3)))
    if kind.family == "truth":
        return Value(generator.choice([True, False], size))
    if kind.family != "number":
        return Value(generator.choice(list(map(code_of, kind.choices or ("",))), size))
    if item.choices:
        return Value(generator.choice([choice.amount or 0.0 for choice in item.choices.values()], size))
    return Value(_numbers(item, special, size, generator))


def _numbers(item: Item | None, special: Array, size: int, generator: np.random.Generator) -> Array:
    free = (
        10 ** generator.uniform(-1.5, 2.5, size)
        * generator.choice([1, 1, 1, -1], size)
        * (float(item.unit.factor) if item else 1)
    )
    numbers = np.where(generator.random(size) < 0.25, generator.choice(special, size), free)
    if item and (band := item.bounds):
        if math.isfinite(band.high - band.low):
            inside = generator.uniform(band.low, band.high, size)
        else:
            inside = band.low + np.abs(free) if math.isfinite(band.low) else band.high - np.abs(free)
        numbers = np.where((numbers > band.low) & (numbers < band.high), numbers, inside)
    return np.rint(numbers) if item and item.is_integer else numbers


def are_apart(first: Value, second: Value) -> bool:
    live = ~(faulty(first.faults) | faulty(second.faults))
    if isinstance(first.data, tuple) or isinstance(second.data, tuple):
        return bool(live.any()) and (
            type(first.data) is not type(second.data)
            or len(first.data) != len(second.data)
            or any(map(are_apart, first.data, second.data))
        )
    a, b = first.data.astype(float), second.data.astype(float)
    live = live & np.isfinite(a) & np.isfinite(b)
    a, b = np.where(live, a, 0), np.where(live, b, 0)
    apart = np.abs(a - b) > 1e-7 * np.maximum(np.abs(a), np.abs(b))
    # Zero beside the rounding of terms that cancel is no difference.
    typical = np.median(np.abs(a[live])) if live.any() else 0
    return bool((apart & (np.abs(a - b) > 1e-9 * typical)).any())
