"""Drawing a plot of the kind `steps`: panels one above the other, each a quantity that steps along a line.

A trace is one stretch of the panel that its `name` gives. One with a height has three `labels`: its value, the letter
of what governs it, and the number of that one's colour. One without is hatched by its style.
"""

from __future__ import annotations

import itertools
import math
import textwrap
from collections.abc import Callable, Iterator
from typing import Any

from normcalc.packs.model import Axis
from normcalc.record.plots import Plot, Trace

# Light enough to write on, and none of them red, which is kept for failure.
_TINTS = ("#bcd4ea", "#f6d3a5", "#bfe0c6", "#dcc7e8", "#f1e9a0", "#a9dedd", "#d9c7b4", "#c9ccf2", "#d9e8a8", "#d5d9de")
_HATCHES = {
    "fail": ("#b3261e", "xxxx"),
    "refused": ("#b3261e", "////"),
    "not_assessed": ("#a37b00", "\\\\\\\\"),
    "gap": ("#565d66", "...."),
    "overlap": ("#565d66", "||||"),
}
_PLAIN_HATCH = ("#9aa3ad", "")
_INK = "#15181c"
# In inches.
_PANEL, _PANEL_TITLE, _AXIS, _LEGEND_LINE = 1.15, 0.36, 0.25, 0.17
_PANEL_WIDTH, _LETTER_WIDTH, _LABEL_HEIGHT, _LABEL_MARGIN = 5.7, 0.056, 0.17, 0.04
_SIDE_MARGIN = 0.08
_LETTERS_ACROSS = 120
_LONGEST_ENTRY = 95

Box = tuple[float, float, float, float]


def steps_height(plot: Plot) -> float:
    entries = _legend(plot)
    lines = math.ceil(len(entries) / _legend_columns(entries))
    return len(_panels(plot)) * (_PANEL + _PANEL_TITLE) + _AXIS + _LEGEND_LINE * (lines + 0.5)


def draw_steps(figure: Any, plot: Plot, scale: Callable[[Any, Axis], None]) -> None:
    """`scale` gives an axis its title and its numbers."""
    from matplotlib.patches import Patch

    panels = _panels(plot)
    low, high = plot.y_ends
    ends = (low, high + 0.26 * ((high - low) or 1))
    all_axes = figure.subplots(len(panels), squeeze=False)[:, 0]
    for axes, (name, traces) in zip(all_axes, panels.items(), strict=True):
        axes.set(xlim=plot.x_ends, ylim=ends)
        # A fixed height spares matplotlib the search for one.
        axes.set_title(textwrap.shorten(name, _LONGEST_ENTRY), loc="left", y=1, fontsize=8, fontweight="bold", pad=3)
        _stretches(axes, traces, ends)
        _labels(axes, [trace for trace in traces if trace.y], plot.x_ends, ends)
        scale(axes.xaxis, plot.x if axes is all_axes[-1] else Axis())
        scale(axes.yaxis, plot.y)
        axes.yaxis.set_label_text(textwrap.fill(axes.get_ylabel(), 20), fontsize=7.5)
        axes.locator_params("y", nbins=5)
        axes.locator_params("x", steps=(1, 2, 5, 10), nbins=12)
    figure.get_layout_engine().set(w_pad=_SIDE_MARGIN)
    entries = _legend(plot)
    patches = [Patch(**_look(trace)) for trace in entries.values()]
    figure.legend(patches, entries, loc="outside lower center", ncols=_legend_columns(entries), fontsize=7.5)


def _panels(plot: Plot) -> dict[str, list[Trace]]:
    panels: dict[str, list[Trace]] = {}
    for trace in plot.traces:
        panels.setdefault(str(trace.name), []).append(trace)
    return panels


def _legend(plot: Plot) -> dict[str, Trace]:
    ordered = sorted(plot.traces, key=lambda trace: trace.labels[2] if trace.y else math.inf)
    named = {f"{trace.labels[1]}  {trace.title}" if trace.y else f" {trace.title}": trace for trace in ordered}
    return {name[:_LONGEST_ENTRY]: trace for name, trace in named.items()}


def _legend_columns(entries: dict[str, Trace]) -> int:
    return max(1, min(len(entries), _LETTERS_ACROSS // (max(map(len, entries)) + 9)))


def _look(trace: Trace) -> dict[str, Any]:
    if trace.y:
        return {"facecolor": _TINTS[int(trace.labels[2]) % len(_TINTS)], "linewidth": 0}
    colour, hatch = _HATCHES.get(trace.style, _PLAIN_HATCH)
    return {"facecolor": "none", "edgecolor": colour, "hatch": hatch, "linewidth": 0.6}


def _stretches(axes: Any, traces: list[Trace], ends: tuple[float, float]) -> None:
    """One path for all of a kind, since a line may have thousands."""
    outlines: dict[tuple[object, ...], tuple[Trace, list[Any]]] = {}
    xs: list[float] = []
    ys: list[float] = []
    for trace in traces:
        start, stop = trace.x
        base, top = (ends[1] if trace.style == "floor" else ends[0], trace.y[0]) if trace.y else ends
        corners = [(start, base), (stop, base), (stop, top), (start, top)]
        outlines.setdefault((trace.style, trace.title), (trace, []))[1].append(corners)
        if trace.y:
            is_joined = bool(xs) and xs[-1] == start
            xs += [start, stop] if is_joined else [math.nan, start, stop]
            ys += [top, top] if is_joined else [math.nan, top, top]
    for trace, corners in outlines.values():
        axes.add_artist(_patch(corners, trace))
    axes.plot(xs, ys, color=_INK, linewidth=1.1 if len(traces) < 200 else 0.2, solid_joinstyle="miter")
    if any(trace.style == "utilisation" for trace in traces):
        axes.axhline(1, color=_HATCHES["fail"][0], linestyle="--", linewidth=0.9)


def _patch(outlines: list[Any], trace: Trace) -> Any:
    import numpy as np
    from matplotlib.patches import PathPatch
    from matplotlib.path import Path

    return PathPatch(Path.make_compound_path_from_polys(np.array(outlines)), **_look(trace))


def _labels(axes: Any, steps: list[Trace], x_ends: tuple[float, ...], y_ends: tuple[float, float]) -> None:
    """The strictest steps are labelled first, each where its label meets no line and no other label."""
    if len(steps) * _LETTER_WIDTH > _PANEL_WIDTH:
        return
    per_x, per_y = _PANEL_WIDTH / (x_ends[1] - x_ends[0]), _PANEL / (y_ends[1] - y_ends[0])
    levels = [
        ((step.x[0] - x_ends[0]) * per_x, (step.x[1] - x_ends[0]) * per_x, (step.y[0] - y_ends[0]) * per_y)
        for step in steps
    ]
    taken: list[Box] = [(start, stop, height, height) for start, stop, height in levels]
    for (_, stop, height), (start, _, following) in itertools.pairwise(levels):
        if start == stop:
            taken.append((stop, stop, min(height, following), max(height, following)))
    outward = 1 if all(step.style == "level" for step in steps) else -1
    for step, level in sorted(zip(steps, levels, strict=True), key=lambda pair: outward * pair[1][2]):
        stricter = [other for other in levels if outward * other[2] < outward * level[2]]
        for box in _places(*level, _LETTER_WIDTH * len(str(step.labels[0])) + _LABEL_MARGIN):
            middle = (box[0] + box[1]) / 2
            # A label over a stricter step would be read as that one's.
            misleads = any(start < middle < stop for start, stop, _ in stricter)
            if not misleads and not any(_meet(box, other) for other in taken):
                taken.append(box)
                _label(axes, step, x_ends[0] + middle / per_x, box[3] > level[2])
                break


def _places(start: float, stop: float, height: float, width: float) -> Iterator[Box]:
    """Where a step's label may stand, the best first: above or below its middle, then from either end."""
    for left in ((start + stop - width) / 2, start, stop - width):
        inside = min(max(left, 0), _PANEL_WIDTH - width)
        for bottom in (height + _LABEL_MARGIN / 4, height - _LABEL_MARGIN / 4 - _LABEL_HEIGHT):
            if bottom >= 0:
                yield inside, inside + width, bottom, bottom + _LABEL_HEIGHT


def _meet(one: Box, other: Box) -> bool:
    return one[0] < other[1] and other[0] < one[1] and one[2] < other[3] and other[2] < one[3]


def _label(axes: Any, step: Trace, x: float, is_above: bool) -> None:
    value, letter, _ = step.labels
    axes.annotate(
        f"{letter}\n{value}" if is_above else f"{value}\n{letter}",
        (x, step.y[0]),
        (0, 1 if is_above else -2),
        textcoords="offset points",
        ha="center",
        va="bottom" if is_above else "top",
        fontsize=6.3,
        linespacing=1,
        color=_INK,
        in_layout=False,
    )
