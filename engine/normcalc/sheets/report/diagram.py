"""The stepped diagram of the limit, or of the utilisation, along the line."""

from __future__ import annotations

import itertools
import math
import string
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from normcalc.packs.model import Axis
from normcalc.record.plots import Plot, Trace
from normcalc.sheets.maths.numerals import utilisation_text
from normcalc.sheets.report.outcome_table import evenly_parted, governing, limit_findings, line_unit
from normcalc.sheets.report.report_words import Result, Wording
from normcalc.text.words import Words

_MOST_PANELS = 3
# Of more variants than this, those that step alike share a panel, as far as its title holds their names.
_MOST_APART = 4
_LONGEST_TITLE = 80
# So many stretches can be labelled across a page. A longer line is drawn again in parts, up to so many panels in all.
_STRETCHES_ACROSS = 45
_MOST_PANELS_IN_PARTS = 100


def whole_line(wording: Wording, most_panels: int = _MOST_PANELS) -> list[Plot]:
    """One panel for each variant, a few to a figure."""
    varied, spans = wording.report.varied, _spans(wording)
    if varied is None and wording.is_calculation:
        return []
    panels = _lettered([list(_panel(wording, position)) for position in range(len(wording.variants))])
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
    if count < 2 or not whole:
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
    style = "floor" if limit_findings(wording) == {"lowest"} else "level"
    steps = [
        replace(_step(wording, result, style), x=(min(span), max(span)), name=variant)
        for span, result in zip(line["spans"], results, strict=True)
        if span
    ]
    steps.sort(key=lambda step: step.x)
    current = steps[0]
    for step in steps[1:]:
        if step.x[0] == current.x[1] and replace(step, x=current.x) == current:
            current = replace(current, x=(current.x[0], step.x[1]))
        else:
            yield current
            current = step
    yield current
    for kind in ("gap", "overlap"):
        yield from (Trace(Words(wording.say(kind)), kind, tuple(e["span"]), (), (), variant) for e in line[f"{kind}s"])


def _step(wording: Wording, result: Result, style: str) -> Trace:
    """With a height where the table prints a number, and otherwise as a mark of its trouble."""
    outcome, varied, limit = wording.outcome(result), wording.report.varied, result.get("limit")
    if varied and limit and isinstance(limit["value"], int | float) and limit["verdict"] != "not_assessed":
        label = wording.value(varied, limit["value"], False)
        return Trace(Words(governing(wording, result)), style, (), (limit["value"],), (label,))
    if not varied and outcome in ("pass", "fail") and result["utilisation"] is not None:
        label = utilisation_text(result["utilisation"], outcome == "fail", wording.language)
        return Trace(Words(governing(wording, result)), "utilisation", (), (result["utilisation"],), (label,))
    return Trace(Words(wording.say(outcome)), outcome, (), ())


def _shared(panels: list[list[Trace]]) -> Iterator[list[Trace]]:
    titles: dict[tuple[Trace, ...], list[str]] = {}
    for panel in panels:
        name, own = str(panel[0].name), titles.setdefault(tuple(replace(trace, name="") for trace in panel), [])
        if own and len(own[-1]) + len(name) < _LONGEST_TITLE:
            own[-1] += f", {name}"
        else:
            own.append(name)
    for traces, own in titles.items():
        yield from ([replace(trace, name=title) for trace in traces] for title in own)


def _lettered(panels: list[list[Trace]]) -> list[list[Trace]]:
    """A letter for each thing that governs, so that the diagram reads without colour. The commonest has A."""
    counts = Counter(trace.title for panel in panels for trace in panel if trace.y)
    marks = {title: (_letter(number), float(number)) for number, (title, _) in enumerate(counts.most_common())}
    return [
        [replace(trace, labels=(*trace.labels, *marks[trace.title])) if trace.y else trace for trace in panel]
        for panel in panels
    ]


def _letter(number: int) -> str:
    round_, position = divmod(number, len(string.ascii_uppercase))
    return f"{string.ascii_uppercase[position]}{round_ or ''}"
