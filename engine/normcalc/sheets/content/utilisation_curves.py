"""The utilisation of each check along a varied input, as a limit and a sweep draw it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from normcalc.packs.model import Item
from normcalc.record.plots import Trace
from normcalc.sheets.maths.typesetting import Typesetter
from normcalc.sheets.phrases import PHRASES
from normcalc.text.words import Words

# More lines than this cannot be told apart by colour.
_MOST_NAMED = 6


def utilisation_traces(
    points: tuple[float, ...],
    curves: Mapping[Item, Sequence[float]],
    passing: tuple[float, ...],
    limits: Sequence[float],
    setter: Typesetter,
) -> list[Trace]:
    """`passing` has the two ends of each stretch where no check fails, and `limits` the ends that are to be marked."""
    near = int(np.argmin(np.abs(np.subtract(points, limits[0])))) if limits else None

    def weight(check: Item) -> tuple[bool, float]:
        used = np.nan_to_num(curves[check], nan=-np.inf)
        return check.severity == "fail", float(used.max() if near is None else used[near])

    named = sorted(curves, key=weight, reverse=True)[:_MOST_NAMED]
    traces = [Trace(PHRASES["no check fails"], "band", passing, ())]
    for check in named:
        style = "line" if check.severity == "fail" else "dashed"
        traces.append(Trace(Words(setter.check_title(check.name)), style, points, tuple(curves[check])))
    traces.append(Trace(PHRASES["Limit"], "rule", tuple(limits), (), tuple(limits)))
    for check in curves:
        if check not in named:
            traces.append(Trace(PHRASES["other checks"], "edges", points, tuple(curves[check])))
    return [*traces, Trace(PHRASES["Limit"], "rule", (), (1.0,))]
