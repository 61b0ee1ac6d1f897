"""The numbers of a pack's figures. Drawing them is the sheets' job."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any
from xml.sax.saxutils import escape

import numpy as np

from normcalc.evaluation.conversion import to_plain
from normcalc.evaluation.filled_text import worded
from normcalc.evaluation.formulas import evaluate
from normcalc.evaluation.state.frame import Frame
from normcalc.evaluation.state.scope import Scope
from normcalc.evaluation.values import ERROR, NAN, Array, Value, faulty, merged, resting_on
from normcalc.packs.model import Axis, Figure, Series, Sketch
from normcalc.packs.proving.inference import Inference
from normcalc.record.note_conditions import holds
from normcalc.record.record import Record
from normcalc.text.errors import Error
from normcalc.text.words import LANGUAGES, Words

SAMPLES = 241


@dataclass(frozen=True)
class Trace:
    """One line or set of marks, in the units of the axes. NaN is a gap. A rule or band has only `x` or only `y`."""

    title: Words
    style: str
    x: tuple[float, ...]
    y: tuple[float, ...]
    labels: tuple[str | float, ...] = ()  # of the points
    name: str | float | None = None  # of this line among the several of its series


@dataclass(frozen=True)
class Plot:
    """`kind` is `plot`, `sketch`, or `utilisation`, which is drawn from the record's checks."""

    title: Words
    kind: str = "plot"
    x: Axis = Axis()
    y: Axis = Axis()
    traces: tuple[Trace, ...] = ()
    x_ends: tuple[float, ...] = ()
    y_ends: tuple[float, ...] = ()
    is_to_scale: bool = False
    problem: str = ""  # why a part of it could not be drawn
    section: str = ""
    svg: Words = Words()  # of a sketch, with the values in it


def plots_of(record: Record) -> list[Plot]:
    """A run of some results alone has no figures: they would show values that are not in its record."""
    frame = record.run.frame
    figures = record.run.model.figures.values() if record.run.only is None else ()
    with np.errstate(all="ignore"):
        plots = [_plot(figure, frame) for figure in figures if not figure.is_preview and holds(figure.when, frame)]
    if all(check["utilisation"] is None for check in record.data["checks"].values()):
        plots = [plot for plot in plots if plot.kind != "utilisation"]
    return [plot for plot in plots if plot.kind == "utilisation" or plot.traces or plot.problem or plot.svg]


def previews_of(frame: Frame) -> list[Plot]:
    """As much as can be drawn of a case that may be far from whole."""
    figures = [figure for figure in frame.program.model.figures.values() if figure.is_preview]
    with np.errstate(all="ignore"):
        plots = [_plot(figure, frame) for figure in figures if holds(figure.when, frame)]
    return [plot for plot in plots if plot.svg or any(np.isfinite(trace.x).any() for trace in plot.traces)]


def _plot(figure: Figure, frame: Frame) -> Plot:
    scope, traces, problem = Scope(frame, "figure"), list[Trace](), ""
    for series in figure.series:
        try:
            traces += _traces(series, figure, scope) if holds(series.when, frame) else ()
        except Error as error:
            problem = error.message
    return Plot(
        figure.title,
        figure.kind,
        figure.x,
        figure.y,
        tuple(traces),
        _ends(figure.x, scope),
        _ends(figure.y, scope),
        figure.is_to_scale,
        problem,
        figure.section,
        _sketched(figure.sketch, frame) if figure.sketch else Words(),
    )


def _ends(axis: Axis, scope: Scope) -> tuple[float, ...]:
    ends = tuple(axis.unit.from_si(float(evaluate(end, scope).data[0])) for end in axis.ends)
    return ends if all(map(math.isfinite, ends)) else ()


def _sketched(sketch: Sketch, frame: Frame) -> Words:
    def as_text(value: str) -> str:
        return escape("".join(character if character.isprintable() else " " for character in value))

    return Words(*(worded(sketch.wording, frame, language, as_text) for language in LANGUAGES))


def _traces(series: Series, figure: Figure, scope: Scope) -> Iterator[Trace]:
    if series.variable:
        ends = [evaluate(end, scope) for end in series.ends]
        with scope.sampled(np.zeros(SAMPLES, np.intp)) as sampled:
            along = resting_on(np.linspace(ends[0].data[0], ends[1].data[0], SAMPLES), ends)
            inner = sampled.with_locals({series.variable: along})
            values = [evaluate(formula, inner) if formula else None for formula in (series.x, series.y)]
    else:
        values = [evaluate(formula, scope) if formula else None for formula in (series.x, series.y)]
    faults = resting_on(NAN, filter(None, values)).faults
    if faulty(faults, ERROR).all():
        raise Error(next(f"{fault.subject}: {fault.describe(0)}" for fault in faults.values() if fault.kind == ERROR))
    if faulty(faults).all():
        return
    xs, ys = (_lines(value, bool(series.variable)) for value in values)
    labels = _labels(series, scope)
    is_several = any(_is_several(value, bool(series.variable)) for value in values)
    for number in range(max(len(xs), len(ys))):
        x, y = (lines[min(number, len(lines) - 1)] if lines else np.empty(0) for lines in (xs, ys))
        if len(x) and len(y):
            if len(x) != len(y) and min(len(x), len(y)) > 1:
                raise Error(f"a series has {len(x)} values of x and {len(y)} of y")
            x, y = np.broadcast_arrays(x, y)
        trace = Trace(
            series.title,
            series.style,
            tuple(figure.x.unit.from_si(x).tolist()),
            tuple(figure.y.unit.from_si(y).tolist()),
        )
        if is_several:
            yield replace(trace, name=labels[number] if number < len(labels) else "")
        else:
            yield replace(trace, labels=labels)


def _is_several(value: Value | None, is_sampled: bool) -> bool:
    if value is None or not isinstance(value.data, tuple):
        return False
    return is_sampled or any(isinstance(item.data, tuple) for item in value.data)


def _lines(value: Value | None, is_sampled: bool) -> list[Array]:
    if value is None:
        return []
    if _is_several(value, is_sampled):
        return [_points(Value(item.data, merged(value.faults, item.faults))) for item in value.data]
    return [_points(value)]


def _points(value: Value) -> Array:
    if isinstance(value.data, tuple):
        return np.array([_points(item)[0] for item in value.data], float)
    return np.where(faulty(value.faults) | ~np.isfinite(value.data), np.nan, value.data)


def _labels(series: Series, scope: Scope) -> tuple[str | float, ...]:
    if series.labels is None:
        return ()
    model = scope.frame.program.model
    item = model.items.get(getattr(series.labels, "name", ""))
    kind, convert = Inference(model).kind(series.labels), item.unit.from_si if item else float
    plain: Any = to_plain(evaluate(series.labels, scope), kind, scope.frame.shared.labels, convert)
    return tuple("" if label is None else label for label in (plain if isinstance(plain, list) else [plain]))
