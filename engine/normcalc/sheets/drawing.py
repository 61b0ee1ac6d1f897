"""Drawing a plot with matplotlib, the same for every format."""

from __future__ import annotations

import io
import math
import re
import textwrap
import threading
import warnings
from collections.abc import Iterable
from typing import Any

import numpy as np

from normcalc.packs.model import Axis
from normcalc.record.plots import Plot, Trace
from normcalc.sheets.document import WIDTH_INCHES, Picture, Sketch
from normcalc.sheets.maths.notation import as_text
from normcalc.sheets.maths.numerals import number, unit_text, utilisation_text
from normcalc.sheets.maths.symbols import symbol_of
from normcalc.sheets.phrases import PHRASES
from normcalc.sheets.report.step_drawing import steps_height, steps_svg
from normcalc.sheets.scale_drawing import draw_to_scale, drawing_height
from normcalc.sheets.svg_pictures import own_svg_as_png, svg_as_png
from normcalc.text.shown_numbers import decimal_text
from normcalc.text.words import Words

_COLOURS = ("#1f4e79", "#b5541c", "#2e7d4f", "#7a3e8e", "#8a6d00", "#00767e", "#a31f3d", "#555555")
_DASHES = ("-", (0, (6, 1.5)), (0, (4, 1.2, 1, 1.2)), (0, (1, 1.2)))
_VERDICT_COLOURS = {"pass": "#5b8db8", "fail": "#b3261e", "warn": "#d79b00"}
_STYLE = {
    "font.family": "DejaVu Sans",
    "font.size": 8,
    "text.parse_math": False,
    "svg.hashsalt": "normcalc",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.linewidth": 0.6,
    "axes.axisbelow": True,
    "grid.color": "#e2e2e2",
    "grid.linewidth": 0.5,
    "lines.linewidth": 1.3,
    "lines.markersize": 4.5,
    "legend.frameon": False,
}
# matplotlib's settings are shared by the whole process.
_ONE_AT_A_TIME = threading.Lock()


def size_of(plot: Plot | Sketch) -> tuple[float, float]:
    """Width and height in inches."""
    if isinstance(plot, Sketch):
        return plot.size
    if plot.kind == "utilisation":
        return WIDTH_INCHES, 0.65 + 0.24 * len(plot.traces)
    if plot.kind == "steps":
        return WIDTH_INCHES, steps_height(plot)
    if plot.kind == "drawing":
        return WIDTH_INCHES, drawing_height(plot, 72 * WIDTH_INCHES) / 72
    if plot.kind == "graph":
        return WIDTH_INCHES, min(8.4, 1 + 0.36 * plot.y_ends[1])
    entries = {(trace.title, trace.name) for trace in plot.traces if trace.title or trace.name}
    names = [f"{title.say(language)} {name or ''}" for title, name in entries for language in ("en", "uk")]
    rows = math.ceil(len(entries) / _legend_columns(names)) if entries else 0
    return WIDTH_INCHES, (3.4 if plot.is_to_scale else 2.5) + 0.16 * rows


def shown_size(picture: Picture) -> tuple[float, float]:
    across, down = size_of(picture.plot)
    return picture.scale * across, picture.scale * down


def draw(plot: Plot | Sketch, language: str, file_format: str = "svg") -> bytes:
    """As `svg` or `png`. The same plot gives the same bytes."""
    if isinstance(plot, Sketch):
        return plot.svg.encode() if file_format == "svg" else svg_as_png(plot.svg.encode(), plot.size)
    if plot.kind == "steps":
        svg = steps_svg(plot, _axis_title(plot.x, language), _axis_title(plot.y, language), language).encode()
        return svg if file_format == "svg" else own_svg_as_png(svg, size_of(plot))
    import matplotlib
    from matplotlib.figure import Figure

    style: Any = {**matplotlib.rcParamsDefault, **_STYLE}
    del style["backend"]
    with _ONE_AT_A_TIME, matplotlib.rc_context(style), warnings.catch_warnings():
        # A glyph that the font lacks, or a label too long for the layout, spoils no number.
        warnings.simplefilter("ignore")
        figure = Figure(figsize=size_of(plot), layout=None if plot.kind == "drawing" else "constrained")
        if plot.kind == "drawing":
            draw_to_scale(figure, plot, lambda trace: _entry(trace, language), lambda label: _label(label, language))
        else:
            (_bars if plot.kind == "utilisation" else _curves)(figure.add_subplot(), plot, language)
        output = io.BytesIO()
        metadata = dict.fromkeys(("Date", "Creator", "Format", "Type")) if file_format == "svg" else {"Software": None}
        figure.savefig(output, format=file_format, dpi=200, metadata=metadata)
    return output.getvalue()


def _legend_columns(names: Iterable[str]) -> int:
    return max(1, min(4, 95 // (max(map(len, names)) + 8)))


def _text(words: Words, language: str) -> str:
    return re.sub(r"`(\w+)`", lambda name: as_text(symbol_of(name[1])), words.say(language)).replace("`", "")


def _label(label: str | float | None, language: str) -> str:
    return as_text(number(label, language)) if isinstance(label, float) else str(label or "")


def _entry(trace: Trace, language: str) -> str:
    """In a drawing, the label of a line follows its title in the legend."""
    return " ".join([_text(trace.title, language), *(_label(label, language) for label in trace.labels)]).strip()


def _bars(axes: Any, plot: Plot, language: str) -> None:
    used = [trace.x[0] for trace in plot.traces]
    bars = axes.barh(range(len(used)), used, 0.6, color=[_VERDICT_COLOURS[trace.style] for trace in plot.traces])
    labels = [
        utilisation_text(trace.x[0], trace.style != "pass", language)
        + ("" if trace.style == "pass" else f"  {PHRASES[trace.style].say(language)}")
        for trace in plot.traces
    ]
    axes.bar_label(bars, labels, padding=3, bbox={"facecolor": "white", "edgecolor": "none", "pad": 0.5})
    axes.set_yticks(range(len(used)), [_text(trace.title, language) for trace in plot.traces])
    axes.invert_yaxis()
    axes.axvline(1, color="black", linewidth=0.9, zorder=1.5)
    axes.set_xlim(min(0, *used), max(1.1, 1.3 * max(used)))
    _scale(axes.xaxis, Axis(PHRASES["Utilisation"]), language)


def _curves(axes: Any, plot: Plot, language: str) -> None:
    legend: dict[str, Any] = {}
    colours: dict[object, int] = {}
    for position, trace in enumerate(plot.traces):
        if all(map(math.isnan, trace.x or trace.y)) or all(map(math.isnan, trace.y or trace.x)):
            continue
        name = " ".join(filter(None, [_text(trace.title, language), _label(trace.name, language)]))
        number_of_colour = colours.setdefault(name or (trace.style if trace.name == "" else position), len(colours))
        artist = _trace(
            axes, trace, _COLOURS[number_of_colour % len(_COLOURS)], 0 if trace.name in (None, "") else number_of_colour
        )
        if name and artist is not None:
            legend.setdefault(name, artist)
        for label, x, y in zip(
            () if trace.style == "nodes" else trace.labels,
            trace.x or (0.01,) * len(trace.y),
            trace.y or (0.9,) * len(trace.x),
            strict=False,
        ):
            where = ("data" if trace.x else "axes fraction", "data" if trace.y else "axes fraction")
            axes.annotate(_label(label, language), (x, y), (3, 3), xycoords=where, textcoords="offset points")
    axes.set(xscale="log" if plot.x.is_log else "linear", yscale="log" if plot.y.is_log else "linear")
    for limit, ends in ((axes.set_xlim, plot.x_ends), (axes.set_ylim, plot.y_ends)):
        if ends:
            limit(*ends)
    if plot.is_to_scale:
        axes.set_aspect(
            float(plot.y.unit.factor / plot.x.unit.factor),
            adjustable="box" if plot.x_ends or plot.y_ends else "datalim",
        )
    for side, scale, axis in (("bottom", axes.xaxis, plot.x), ("left", axes.yaxis, plot.y)):
        _scale(scale, axis, language)
        axes.spines[side].set_visible(not axis.is_hidden)
    if not (plot.x.is_log or plot.x.is_hidden) and all(x % 1 == 0 for trace in plot.traces for x in trace.x):
        axes.locator_params("x", integer=True)
    low, high = sorted(axes.get_ylim())
    if low < 0 < high and not plot.y.is_hidden:
        axes.axhline(0, color="#777777", linewidth=0.6, zorder=1)
    if legend:
        columns = _legend_columns(legend)
        axes.figure.legend(legend.values(), [f" {name}" for name in legend], loc="outside lower center", ncols=columns)


def _trace(axes: Any, trace: Trace, colour: str, variant: int) -> Any:
    x, y = np.array(trace.x), np.array(trace.y)
    across = x[np.isfinite(x)] if trace.x else y[np.isfinite(y)]
    match trace.style:
        case "rule":
            rules = [
                (axes.axvline if trace.x else axes.axhline)(at, color=colour, linestyle="--", linewidth=1)
                for at in across
            ]
            return next(iter(rules), None)
        case "band":
            span = axes.axvspan if trace.x else axes.axhspan
            spans = [
                span(low, high, color=colour, alpha=0.14, linewidth=0)
                for low, high in zip(across[0::2], across[1::2], strict=False)
            ]
            return next(iter(spans), None)
        case "edges":
            return axes.plot(x, y, color="#9aa3ad", linewidth=0.45)[0]
        case "nodes":
            box = {"boxstyle": "round,pad=0.25", "facecolor": "white", "edgecolor": colour, "linewidth": 0.8}
            for label, *point in zip(trace.labels, x, y, strict=True):
                axes.text(*point, label, fontsize=5.5, ha="center", va="center", bbox=box)
            return axes.plot([], [], "s", color=colour, fillstyle="none")[0]
        case "crosses" | "rings":
            return axes.plot(x, y, "x" if trace.style == "crosses" else "o", color=colour, fillstyle="none")[0]
        case "bars":
            return axes.bar(x, y, 0.7 * (np.diff(np.unique(across)).min() if len(set(across)) > 1 else 1), color=colour)
        case "fill":
            return axes.fill(x, y, facecolor=f"{colour}55", edgecolor=colour, linewidth=0.7)[0]
        case "stems" | "points":
            if trace.style == "stems":
                axes.vlines(x, 0, y, color=colour, linewidth=1.3)
            return axes.plot(x, y, "o", color=colour, zorder=4)[0]
    return axes.plot(
        x, y, color=colour, linestyle="--" if trace.style == "dashed" else _DASHES[variant % len(_DASHES)]
    )[0]


def _axis_title(axis: Axis, language: str) -> str:
    return ", ".join(filter(None, [_text(axis.title, language), unit_text(axis.unit, language)]))


def _scale(scale: Any, axis: Axis, language: str) -> None:
    from matplotlib import ticker

    scale.set_label_text(textwrap.fill(_axis_title(axis, language), 30 if scale.axis_name == "y" else 90))
    if axis.is_hidden:
        scale.set_ticks([])
        scale.set_label_text("")
        return
    scale.set_major_formatter(ticker.FuncFormatter(lambda at, _: _tick(at, scale, language)))
    scale.set_minor_formatter(ticker.NullFormatter())
    low, high = sorted(scale.get_view_interval())
    if axis.is_log and high < 100 * low:
        scale.set_major_locator(ticker.LogLocator(subs=(1, 2, 5)))
    scale.grid(True)


def _tick(at: float, scale: Any, language: str) -> str:
    is_zero = scale.get_scale() == "linear" and abs(at) < 1e-9 * np.ptp(scale.get_view_interval())
    return decimal_text("0", language) if is_zero else as_text(number(float(f"{at:.8g}"), language, 8))
