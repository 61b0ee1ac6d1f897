"""A plot of the kind `steps` as SVG: panels one above the other, each a quantity that steps along a line.

A trace is one stretch of the panel that its `name` gives. One with a height has three `labels`: its value, the letter
of what governs it, and the number of that one's colour. One without is hatched by its style. A long line has a hundred
panels with thousands of labels, for which matplotlib would take a minute.
"""

from __future__ import annotations

import math
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass
from html import escape

from normcalc.record.plots import Plot, Trace
from normcalc.sheets.document import SERIF, WIDTH_INCHES, shortened, storable
from normcalc.sheets.maths.notation import as_text
from normcalc.sheets.maths.numerals import number
from normcalc.sheets.report.step_labels import LABEL_SIZE, Level, label_boxes

# Light enough to write on, and none of them red, which is kept for failure.
_TINTS = ("#bcd4ea", "#f6d3a5", "#bfe0c6", "#dcc7e8", "#f1e9a0", "#a9dedd", "#d9c7b4", "#c9ccf2", "#d9e8a8", "#d5d9de")
_RED = "#b3261e"
# The colour of each trouble, and its lines within a square of 4.
_HATCHES = {
    "fail": (_RED, "M0 0L4 4M0 4L4 0"),
    "refused": (_RED, "M0 4L4 0"),
    "not_assessed": ("#a37b00", "M0 0L4 4"),
    "gap": ("#565d66", "M1.5 2h1"),
    "overlap": ("#565d66", "M2 0v4"),
}
_INK, _GREY, _GRID = "#15181c", "#9aa3ad", "#e2e2e2"
# In points.
_LEFT, _ACROSS, _HIGH = 44, 398, 84
_ABOVE, _BELOW, _AXIS_TITLE, _LEGEND_LINE = 14, 14, 16, 12
_SIZE = 8.5
_LETTERS_ACROSS = 120
_LONGEST_ENTRY = 95
_MOST_STEPS_IN_BOLD, _MOST_STEPS_OUTLINED = 200, 500


def steps_height(plot: Plot) -> float:
    """In inches."""
    entries = _legend(plot)
    lines = math.ceil(len(entries) / _legend_columns(entries))
    return (len(_panels(plot)) * (_ABOVE + _HIGH + _BELOW) + _AXIS_TITLE + _LEGEND_LINE * (lines + 0.5)) / 72


def steps_svg(plot: Plot, x_title: str, y_title: str, language: str) -> str:
    low, high = plot.y_ends
    y_ends = (low, high + 0.26 * ((high - low) or 1))
    parts = list(_patterns(plot))
    bottom = -_BELOW
    for name, traces in _panels(plot).items():
        bottom += _BELOW + _ABOVE + _HIGH
        panel = _Panel(plot.x_ends, y_ends, bottom)
        parts += [*panel.axes(name, y_title, language), *panel.stretches(traces), *panel.labels(traces)]
    bottom += _BELOW + _AXIS_TITLE
    parts += [_text(x_title, _LEFT + _ACROSS / 2, bottom - 7), *_key(_legend(plot), bottom)]
    width, height = 72 * WIDTH_INCHES, 72 * steps_height(plot)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:g}pt" height="{height:g}pt" '
        f'viewBox="0 0 {width:g} {height:g}" font-family="{SERIF}" font-size="{_SIZE}" fill="{_INK}">'
        f'<rect width="{width:g}" height="{height:g}" fill="#fff"/>{"".join(parts)}</svg>'
    )


@dataclass(frozen=True)
class _Panel:
    x_ends: tuple[float, ...]
    y_ends: tuple[float, ...]
    bottom: float

    def x(self, place: float) -> float:
        return round(_LEFT + _ACROSS * (place - self.x_ends[0]) / (self.x_ends[1] - self.x_ends[0]), 2)

    def y(self, height: float) -> float:
        return round(self.bottom - _HIGH * (height - self.y_ends[0]) / (self.y_ends[1] - self.y_ends[0]), 2)

    def axes(self, name: str, y_title: str, language: str) -> Iterator[str]:
        top = self.bottom - _HIGH
        xs = {self.x(tick): as_text(number(tick, language, 8)) for tick in _ticks(self.x_ends, 11)}
        ys = {self.y(tick): as_text(number(tick, language, 8)) for tick in _ticks(self.y_ends, 5)}
        yield _line("".join([*(f"M{x} {top}v{_HIGH}" for x in xs), *(f"M{_LEFT} {y}h{_ACROSS}" for y in ys)]), _GRID)
        ticks = "".join([*(f"M{x} {self.bottom}v3" for x in xs), *(f"M{_LEFT} {y}h-3" for y in ys)])
        yield _line(f"M{_LEFT} {top}v{_HIGH}h{_ACROSS}{ticks}", _INK)
        yield from (_text(text, x, self.bottom + 11) for x, text in xs.items())
        yield from (_text(text, _LEFT - 5, y + 2.5, "end") for y, text in ys.items())
        yield _text(shortened(name, _LONGEST_ENTRY), _LEFT, top - 4, "start", ' font-weight="bold"')
        lines = textwrap.wrap(y_title, 24, max_lines=2, placeholder="…")
        for before, line in enumerate(reversed(lines)):
            yield _text(line, -(top + _HIGH / 2), 17 - 9 * before, style=' transform="rotate(-90)"')

    def stretches(self, traces: list[Trace]) -> Iterator[str]:
        """One path for all of a kind, since a line may have thousands."""
        areas: dict[str, list[str]] = {}
        outline, reached = [], None
        for trace in traces:
            start, stop = map(self.x, trace.x)
            base, top = map(self.y, reversed(self.y_ends) if trace.style == "floor" else self.y_ends)
            if trace.y:
                top = self.y(trace.y[0])
                outline.append(f"V{top}H{stop}" if reached == trace.x[0] else f"M{start} {top}H{stop}")
                reached = trace.x[1]
            areas.setdefault(_look(trace), []).append(f"M{start} {base}V{top}H{stop}V{base}Z")
        yield from (f'<path d="{"".join(paths)}" {look}/>' for look, paths in areas.items())
        if 0 < len(outline) <= _MOST_STEPS_OUTLINED:
            yield _line("".join(outline), _INK, 1.1 if len(outline) < _MOST_STEPS_IN_BOLD else 0.3)
        if any(trace.style == "utilisation" for trace in traces):
            yield _line(f"M{_LEFT} {self.y(1)}h{_ACROSS}", _RED, 0.9, ' stroke-dasharray="3 2"')

    def labels(self, traces: list[Trace]) -> Iterator[str]:
        """The value stands next to its line, and the letter beyond it."""
        steps = [trace for trace in traces if trace.y]
        levels = [self._level(step) for step in steps]
        small = f' font-size="{LABEL_SIZE}"'
        for at, box in label_boxes(levels, _ACROSS, all(step.style == "level" for step in steps)).items():
            value, letter, _ = steps[at].labels
            lower, upper = (value, letter) if box.top > levels[at].height else (letter, value)
            x, y = _LEFT + (box.left + box.right) / 2, self.bottom - box.bottom - 1
            yield _text(str(upper), x, y - 6.2, style=small) + _text(str(lower), x, y, style=small)

    def _level(self, step: Trace) -> Level:
        start, stop = (self.x(end) - _LEFT for end in step.x)
        return Level(start, stop, self.bottom - self.y(step.y[0]), len(str(step.labels[0])))


def _panels(plot: Plot) -> dict[str, list[Trace]]:
    panels: dict[str, list[Trace]] = {}
    for trace in plot.traces:
        panels.setdefault(str(trace.name), []).append(trace)
    return panels


def _ticks(ends: tuple[float, ...], most: int) -> list[float]:
    """At multiples of 1, 2 or 5 times a power of ten."""
    least = (ends[1] - ends[0]) / most
    power = 10.0 ** math.floor(math.log10(least))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= least)
    counts = range(math.ceil(ends[0] / step - 1e-9), math.floor(ends[1] / step + 1e-9) + 1)
    return [float(f"{count * step:.8g}") for count in counts]


def _legend(plot: Plot) -> dict[str, Trace]:
    kinds = {(trace.title, trace.style): trace for trace in plot.traces}
    ordered = sorted(kinds.values(), key=lambda trace: trace.labels[2] if trace.y else math.inf)
    named = {f"{trace.labels[1]} – {trace.title}" if trace.y else str(trace.title): trace for trace in ordered}
    return {name[:_LONGEST_ENTRY]: trace for name, trace in named.items()}


def _legend_columns(entries: dict[str, Trace]) -> int:
    return max(1, min(len(entries), _LETTERS_ACROSS // (max(map(len, entries)) + 12)))


def _key(entries: dict[str, Trace], top: float) -> Iterator[str]:
    columns = _legend_columns(entries)
    for position, (name, trace) in enumerate(entries.items()):
        column, line = divmod(position, math.ceil(len(entries) / columns))
        x, y = _LEFT + column * _ACROSS // columns, top + _LEGEND_LINE * line + 3
        yield f'<path d="M{x} {y}h15v7h-15Z" {_look(trace)}/>{_text(name, x + 19, y + 6.3, "start")}'


def _patterns(plot: Plot) -> Iterator[str]:
    for style in sorted({trace.style for trace in plot.traces}.intersection(_HATCHES)):
        colour, lines = _HATCHES[style]
        square = 'width="4" height="4" patternUnits="userSpaceOnUse"'
        yield f'<pattern id="{style}" {square}>{_line(lines, colour)}</pattern>'


def _look(trace: Trace) -> str:
    if trace.y:
        return f'fill="{_TINTS[int(trace.labels[2]) % len(_TINTS)]}"'
    if trace.style in _HATCHES:
        return f'fill="url(#{trace.style})" stroke="{_HATCHES[trace.style][0]}" stroke-width="0.6"'
    return f'fill="none" stroke="{_GREY}" stroke-width="0.6"'


def _line(path: str, colour: str, width: float = 0.6, style: str = "") -> str:
    return f'<path d="{path}" fill="none" stroke="{colour}" stroke-width="{width}"{style}/>'


def _text(text: str, x: float, y: float, anchor: str = "middle", style: str = "") -> str:
    return f'<text x="{x:.2f}" y="{y:.2f}" text-anchor="{anchor}"{style}>{escape(storable(text))}</text>'
