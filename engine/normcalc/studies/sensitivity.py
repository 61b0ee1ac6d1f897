"""Ranking the inputs of a case by their effect on one result."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from normcalc.cases.case import Case, find_name
from normcalc.evaluation.run import run_case
from normcalc.evaluation.state.frame import Frame
from normcalc.evaluation.state.program import Program
from normcalc.evaluation.values import Value
from normcalc.packs.model import Item
from normcalc.record.provenance import step_of, trace
from normcalc.record.steps import reason_for
from normcalc.studies.derivatives import Differentiator, Tangent
from normcalc.text.errors import Error
from normcalc.units.dimension import powers_text

AGREES = "agrees with differences"

_STEP = 1e-5
_AGREEMENT, _ONE_SIDED_AGREEMENT = 1e-4, 1.6e-3
_KINK = 0.01


@dataclass(frozen=True)
class _Nudge:
    """The same case with one input a little lower and a little higher."""

    item: Item
    amount: float
    step: float
    sides: tuple[Frame, Frame]

    def slopes(self, centre: Value, below: Value, above: Value) -> list[float]:
        """On each side where the value exists: an input at the end of its range has only one."""
        sides = ((below, -self.step), (above, self.step))
        return [
            float(side.data[0] - centre.data[0]) / step for side, step in sides if not (side.faults or centre.faults)
        ]


def rank_inputs(program: Program, case: Case, name: str) -> dict[str, Any]:
    model = program.model
    key = find_name(model, name)
    if model.kinds[key].family != "number" or model.kinds[key].rank:
        raise Error(f"`{name}` is {model.kinds[key]}, and only a single number has a derivative")
    run = run_case(program, case, [key])
    frame, result = run.frame, run.frame.value(key)
    if result.faults:
        raise Error(f"`{name}` has no value in this case: {reason_for(result)}")
    reached = [spot[1] for spot in trace(run).spots if spot[0] is frame]
    nudges = [_nudge(frame, model.items[other]) for other in reached if _is_continuous_input(frame, other)]

    def by_differences(other: str) -> Tangent:
        sides = [[side.value(other) for side in nudge.sides] for nudge in nudges]
        return _differences(nudges, frame.value(other), sides)

    seeds = {nudge.item.key: seed for nudge, seed in zip(nudges, np.eye(len(nudges)), strict=True)}
    differentiator = Differentiator(frame, len(nudges), seeds, by_differences)
    with np.errstate(all="ignore"):
        for other in reached:
            differentiator.of(other)
        item = model.items[key]
        entries = [
            _entry(nudge, slope, item, result)
            for nudge, slope in zip(nudges, differentiator.of(key).tolist(), strict=True)
        ]
    entries.sort(key=lambda entry: -abs(entry["effect"] or 0))
    return {
        "name": key,
        "value": item.unit.from_si(float(result.data[0])),
        "unit": item.unit.pint_text,
        "inputs": entries,
    }


def _is_continuous_input(frame: Frame, key: str) -> bool:
    item, kind = frame.program.model.items[key], frame.program.model.kinds[key]
    is_number = kind.family == "number" and not (kind.rank or item.choices or item.is_integer)
    return (
        is_number
        and step_of((frame, key)).origin in ("input", "default", "given")
        and math.isfinite(frame.value(key).data[0])
    )


def _nudge(frame: Frame, item: Item) -> _Nudge:
    amount = float(frame.value(item.key).data[0])
    one_per_cent = 1.0 if item.unit.is_temperature else _one_step(item, amount)[0]
    step = _STEP * 100 * one_per_cent
    below, above = (frame.child({item.key: Value(np.array([amount + sign * step]))}) for sign in (-1, 1))
    return _Nudge(item, amount, step, (below, above))


def _one_step(item: Item, amount: float) -> tuple[float, str]:
    """What the effects are compared for. A temperature has no natural zero, and zero has no per cent."""
    if item.unit.is_temperature:
        return item.unit.difference.to_si(1.0), f"+1 {item.unit.difference.text}"
    if amount:
        return 0.01 * abs(amount), "+1 %"
    width = item.bounds.high - item.bounds.low if item.bounds else math.inf
    step = 0.01 * (width if 0 < width < math.inf else float(item.unit.factor))
    return step, f"+{item.unit.show(step)}"


def _differences(nudges: list[_Nudge], centre: Value, sides: list[list[Value]]) -> Tangent:
    if isinstance(centre.data, tuple):

        def item_of(side: Value, position: int) -> Value:
            is_alike = isinstance(side.data, tuple) and len(side.data) == len(centre.data)
            if not is_alike and not side.faults:
                raise Error("a list changes its length at this very point, so there is no derivative")
            return side if side.faults else side.data[position]

        return tuple(
            _differences(nudges, item, [[item_of(s, n) for s in pair] for pair in sides])
            for n, item in enumerate(centre.data)
        )
    return np.array([np.mean(nudge.slopes(centre, *pair) or [0.0]) for nudge, pair in zip(nudges, sides, strict=True)])


def _remark(slope: float, sides: list[float], noise: float, per_unit: float) -> str:
    """How the derivative compares with the differences on either side."""
    if not sides:
        return "no derivative: the result has no value on either side"
    if abs(sides[0] - sides[-1]) > _KINK * max(map(abs, sides)) + 1e3 * noise:
        return f"a kink or step here: {sides[0] * per_unit:.4g} below, {sides[1] * per_unit:.4g} above"
    checked = float(np.mean(sides))
    tolerance = _AGREEMENT if len(sides) == 2 else _ONE_SIDED_AGREEMENT
    if abs(slope - checked) <= tolerance * abs(checked) + noise:
        return AGREES
    return f"differences give {checked * per_unit:.4g}"


def _entry(nudge: _Nudge, slope: float, item: Item, result: Value) -> dict[str, Any]:
    own, value = nudge.item, float(result.data[0])
    sides = nudge.slopes(result, *(side.value(item.key) for side in nudge.sides))
    per_unit = float(own.unit.factor / item.unit.factor)
    remark = _remark(slope, sides, 1e-12 * abs(value) / nudge.step, per_unit)
    step, step_text = _one_step(own, nudge.amount)
    has_ratio = value and nudge.amount and not (own.unit.is_temperature or item.unit.is_temperature)
    powers = (*item.unit.difference.powers, *((name, -power) for name, power in own.unit.difference.powers))
    return {
        "name": own.name,
        "value": own.unit.as_typed(nudge.amount),
        "unit": own.unit.pint_text,
        "derivative": slope * per_unit if sides else None,
        "derivative_unit": powers_text(powers).replace("delta_degC", "K") if own.unit != item.unit else "",
        "finite_difference": float(np.mean(sides)) * per_unit if sides else None,
        "elasticity": slope * nudge.amount / value if has_ratio and sides else None,
        "step": step_text,
        "effect": item.unit.difference.from_si(slope * step) if sides else None,
        "remark": remark,
    }
