"""The stepped diagram of the limit, or of the utilisation, along the line."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from normcalc.packs.model import Axis
from normcalc.record.plots import Plot, Trace
from normcalc.sheets.maths.numerals import utilisation_text
from normcalc.sheets.report.outcome_table import evenly_parted, line_unit
from normcalc.sheets.report.report_words import Result, Wording
from normcalc.text.words import Words

_MOST_PANELS = 3
# Of more variants than this, those that step alike share a panel, as far as its title holds their names.
_MOST_APART = 4
_LONGEST_TITLE = 80
# So many stretches can be labelled across a page. A longer line is drawn again in parts, up to so many panels in all.
_STRETCHES_ACROSS = 45
_MOST_PANELS_IN_PARTS = 100
# Parts of more stretches than this would have no labels either.
_MOST_STRETCHES_ACROSS = 100


class _Step(NamedTuple):
    title: str
    style: str
    height: float | None = None
    label: str = ""


def whole_line(wording: Wording, most_panels: int = _MOST_PANELS) -> list[Plot]:
    """One panel for each variant, a few to a figure."""
    varied, spans = wording.report.varied, _spans(wording)
    if varied is None and wording.is_calculation:
        return []
    panels = [list(_panel(wording, position)) for position in range(len(wording.variants))]
    if len(panels) > _MOST_APART:
        panels = list(_shared(panels))
    heights = [trace.y[0] for panel in panels for trace in panel if trace.y]
    if varied is None:
        heights.append(1.0)
    x = Axis(Words(", ".join(filter(None, [wording.say("position"), line_unit(wording)]))))
    y = Axis(varied.title or Words(varied.name), varied.unit) if varied else Axis(Words(wording.say("Utilisation")))
    title = Words(wording.say("limit along" if varied else "utilisation along"))
    x_ends = (spans[0][0], max(stop for _, stop in spans))
    y_ends = (min(0.0, *heights), max(0.0, *heights)) if heights else (0.0, 1.0)
    figures = evenly_parted(panels, most_panels)
    return [
        Plot(title, "steps", x, y, tuple(trace for panel in figure for trace in panel), x_ends, y_ends)
        for figure in figures
    ]


def line_in_parts(wording: Wording, whole: list[Plot]) -> list[Plot]:
    spans = _spans(wording)
    count = min(math.ceil(len(spans) / _STRETCHES_ACROSS), _MOST_PANELS_IN_PARTS // len(wording.variants))
    if count < 2 or len(spans) > count * _MOST_STRETCHES_ACROSS or not whole:
        return []
    starts = [spans[part * len(spans) // count][0] for part in range(count)]
    cuts = list(dict.fromkeys([*starts, whole[0].x_ends[1]]))
    return [_part(wording, plot, start, stop) for start, stop in itertools.pairwise(cuts) for plot in whole]


def _part(wording: Wording, plot: Plot, start: float, stop: float) -> Plot:
    traces = tuple(
        replace(trace, x=(max(trace.x[0], start), min(trace.x[1], stop)))
        for trace in plot.traces
        if trace.x[0] < stop and trace.x[1] > start
    )
    title = Words(f"{wording.span((start, stop))} {line_unit(wording)}".strip())
    return replace(plot, title=title, traces=traces, x_ends=(start, stop))


def _spans(wording: Wording) -> list[tuple[float, float]]:
    return sorted((min(span), max(span)) for span in wording.data["line"]["spans"] if span)


def _panel(wording: Wording, position: int) -> Iterator[Trace]:
    """Neighbours that come out the same make one step."""
    line, variant = wording.data["line"], wording.variants[position]
    results = wording.data["results"][position :: len(wording.variants)]
    placed = [
        (sorted(span), _step(wording, result)) for span, result in zip(line["spans"], results, strict=True) if span
    ]
    joined: list[tuple[list[float], _Step]] = []
    for span, step in sorted(placed, key=lambda pair: pair[0]):
        if joined and joined[-1][0][1] == span[0] and joined[-1][1] == step:
            joined[-1][0][1] = span[1]
        else:
            joined.append((span, step))
    letters = wording.letters
    tints = {title: float(number) for number, title in enumerate(letters)}
    for span, (title, style, height, label) in joined:
        if height is None:
            yield Trace(Words(title), style, tuple(span), (), (), variant)
        else:
            yield Trace(Words(title), style, tuple(span), (height,), (label, letters[title], tints[title]), variant)
    for kind in ("gap", "overlap"):
        yield from (Trace(Words(wording.say(kind)), kind, tuple(e["span"]), (), (), variant) for e in line[f"{kind}s"])


def _step(wording: Wording, result: Result) -> _Step:
    """With a height where the table prints a number, and otherwise as a mark of its trouble."""
    outcome, limit = wording.outcome(result), result.get("limit")
    if limit and isinstance(limit["value"], int | float) and limit["verdict"] != "not_assessed":
        style = "floor" if wording.findings == {"lowest"} else "level"
        return _Step(wording.governing(result), style, limit["value"], wording.limit(limit["value"]))
    if not limit and outcome in ("pass", "fail") and result["utilisation"] is not None:
        label = utilisation_text(result["utilisation"], outcome == "fail", wording.language)
        return _Step(wording.governing(result), "utilisation", result["utilisation"], label)
    return _Step(wording.say(outcome), outcome)


def _shared(panels: list[list[Trace]]) -> Iterator[list[Trace]]:
    alike: dict[tuple[object, ...], list[list[Trace]]] = {}
    for panel in panels:
        alike.setdefault(tuple((trace.title.en, trace.style, trace.x, trace.y) for trace in panel), []).append(panel)
    for first, *others in alike.values():
        titles = [str(first[0].name)]
        for name in (str(panel[0].name) for panel in others):
            if len(titles[-1]) + len(name) < _LONGEST_TITLE:
                titles[-1] += f", {name}"
            else:
                titles.append(name)
        yield from ([replace(trace, name=title) for trace in first] if others else first for title in titles)
