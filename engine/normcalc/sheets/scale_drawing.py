"""A figure of the kind `drawing`: to scale, with no axes, and as tall as its shape asks."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from normcalc.evaluation.values import Array
from normcalc.record.plots import Plot, Trace
from normcalc.sheets.label_placing import FONT_SIZE, Room

# In points.
_MARGIN, _MOST_HEIGHT, _LEGEND_ROW = 20, 320, 12.5
_LEGEND_COLUMNS = 4

_RED, _BLUE, _GREY = "#a8401a", "#1f4e79", "#6b7480"
_LINES: dict[str, dict[str, Any]] = {
    "line": {"color": _BLUE, "linewidth": 1.1},
    "thick": {"color": _RED, "linewidth": 2.6, "solid_capstyle": "round"},
    "thin": {"color": "black", "linewidth": 0.6},
    "dashed": {"color": _GREY, "linewidth": 0.7, "linestyle": (0, (4, 2))},
}
_MARKS = {"points": "black", "rings": "white"}
_TEXTS: dict[str, dict[str, Any]] = {"labels": {"color": "black"}, "names": {"color": "#4a525c", "style": "italic"}}
# From this many points on, lines are drawn finer, or they would merge.
_CROWD = 1500


def drawing_height(plot: Plot, width: float) -> float:
    return _layout(plot, width)[2] + _legend_height(plot)


def draw_to_scale(figure: Any, plot: Plot, entry: Callable[[Trace], str], label: Callable[[Any], str]) -> None:
    """`entry` words a series for the legend, and `label` one of its labels."""
    width, whole_height = figure.get_size_inches() * 72
    scale, origin, height = _layout(plot, width)
    axes = figure.add_axes((0, 1 - height / whole_height, 1, height / whole_height), xlim=(0, width), ylim=(0, height))
    axes.set_axis_off()
    room, legend = Room(width, height), {}
    on_page = [(trace, origin + scale * _points(trace, plot)) for trace in plot.traces if trace.x]
    fineness = 0.4 if max((len(trace.x) for trace in plot.traces if trace.style in _TEXTS), default=0) > _CROWD else 1
    for trace, points in on_page:
        if trace.style in _LINES:
            style = _LINES[trace.style] | {"linewidth": fineness * _LINES[trace.style]["linewidth"]}
            legend[entry(trace)] = axes.plot(*points.T, **style)[0]
            room.draw_line(points)
        elif trace.style in _MARKS:
            style = {"markerfacecolor": _MARKS[trace.style], "markeredgewidth": 0.6 * fineness, "zorder": 3}
            legend[entry(trace)] = axes.plot(*points.T, "ko", markersize=3.6 * fineness, **style)[0]
    for trace, points in on_page:
        if trace.style in _TEXTS:
            for placed in room.place([label(each) for each in trace.labels], _anchors(points)):
                place = {"rotation": round(placed.angle, 3), "rotation_mode": "anchor", "ha": "center", "va": "center"}
                axes.text(*placed.centre, placed.text, fontsize=FONT_SIZE, **place, **_TEXTS[trace.style])
    legend.pop("", None)
    if legend:
        names = [f" {name}" for name in legend]
        figure.legend(
            legend.values(), names, loc="lower center", ncols=_LEGEND_COLUMNS, borderaxespad=0, columnspacing=1
        )


def _points(trace: Trace, plot: Plot) -> Array:
    return np.column_stack([trace.x, np.array(trace.y) * float(plot.y.unit.factor / plot.x.unit.factor)])


def _layout(plot: Plot, width: float) -> tuple[float, Array, float]:
    """The scale, where the origin falls, and the height without the legend."""
    points = np.concatenate([np.empty((0, 2)), *(_points(trace, plot) for trace in plot.traces)])
    points = points[np.isfinite(points).all(axis=1)]
    low, high = (points.min(axis=0), points.max(axis=0)) if len(points) else np.zeros((2, 2))
    scale = 1 / (float(((high - low) / [width - 2 * _MARGIN, _MOST_HEIGHT]).max()) or 1)
    # Whole points, so that the last digits of a coordinate never change the page's layout.
    height = int(scale * (high - low)[1] + 2 * _MARGIN + 0.37)
    return scale, np.array([width, height]) / 2 - scale * (low + high) / 2, height


def _legend_height(plot: Plot) -> float:
    entries = {trace.title for trace in plot.traces if trace.x and trace.title and trace.style not in _TEXTS}
    return _LEGEND_ROW * -(-len(entries) // _LEGEND_COLUMNS)


def _anchors(points: Array) -> list[Array]:
    """The lines between the gaps; or, with no gap, the points."""
    gaps = np.flatnonzero(np.isnan(points).any(axis=1))
    if not len(gaps):
        return list(points[:, None])
    starts, ends = [0, *(gaps + 1)], [*gaps, len(points)]
    return [points[start:end] for start, end in zip(starts, ends, strict=True) if start < end]
