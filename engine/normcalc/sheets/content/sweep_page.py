"""A sweep as a table, a plot, or a page with both."""

from __future__ import annotations

import json
import math
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from normcalc.packs.model import Axis
from normcalc.record.plots import Plot, Trace
from normcalc.sheets.content.figures import figure_blocks
from normcalc.sheets.content.utilisation_curves import utilisation_traces
from normcalc.sheets.content.working.list_tables import heading_of as symbol_heading
from normcalc.sheets.document import Block, Document, Heading, Paragraph, Rich, Table
from normcalc.sheets.drawing import draw
from normcalc.sheets.formats import DOCUMENT_SUFFIXES, save_documents, suffix_of
from normcalc.sheets.maths.numerals import number
from normcalc.sheets.maths.typesetting import Typesetter
from normcalc.sheets.phrases import PHRASES
from normcalc.studies.batches.added_columns import heading_of
from normcalc.studies.limits.check_grid import ALL_CHECKS
from normcalc.studies.limits.scans import Scan
from normcalc.studies.sweeps import Sweep
from normcalc.tabular.row_writers import row_writer
from normcalc.text.errors import Error
from normcalc.text.safe_writing import write_whole
from normcalc.text.words import Words

_TABLES, _PICTURES = (".csv", ".xlsx", ".parquet"), (".png", ".svg")
_MOST_ROWS, _MOST_RESULTS, _MOST_LINES = 450, 5, 8


def save_sweep(sweep: Sweep, paths: Sequence[Path], language: str) -> None:
    """The table goes to standard output unless a file is to hold it."""
    suffixes = {path: suffix_of(path, (*_TABLES, *_PICTURES, *DOCUMENT_SUFFIXES)) for path in paths}
    setter = Typesetter(sweep.model, language)
    plots = _check_plots(sweep, setter) + _result_plots(sweep, setter) if paths else []
    for path, suffix in suffixes.items():
        if suffix in _PICTURES:
            if not plots:
                raise Error("there is nothing to plot: no input varies along a number, or no result is one")
            write_whole(path, draw(plots[0], language, suffix[1:]))
        elif suffix in DOCUMENT_SUFFIXES:
            save_documents(_document(sweep, plots, setter), [path])
    tables: list[Path | None] = [path for path, suffix in suffixes.items() if suffix in _TABLES]
    for table in tables or [None]:
        with row_writer(table, sweep.about, ".") as writer:
            writer.append(writer.encode(sweep.table))


def sweep_document(sweep: Sweep, language: str) -> Document:
    setter = Typesetter(sweep.model, language)
    return _document(sweep, _check_plots(sweep, setter) + _result_plots(sweep, setter), setter)


def _axis(scan: Scan) -> Axis:
    return Axis(scan.item.title or Words(scan.item.name), scan.item.unit)


def _shown(scan: Scan, amounts: Any) -> tuple[float, ...]:
    return tuple(scan.item.unit.from_si(np.asarray(amounts, float)).tolist())


def _lines(sweep: Sweep, values: Any, setter: Typesetter) -> tuple[Scan, list[Trace]] | None:
    """Against the first input that is a number, with a line for some values of the other."""
    along = next((scan for scan in sweep.scans if not scan.options), None)
    if along is None:
        return None
    grid = np.moveaxis(np.reshape(values, [len(scan.points) for scan in sweep.scans]), sweep.scans.index(along), -1)
    other = next((scan for scan in sweep.scans if scan is not along), None)
    if other is None:
        return along, [Trace(Words(), "line", _shown(along, along.points), tuple(grid.tolist()))]
    step = 1 if other.options else math.ceil(len(grid) / _MOST_LINES)
    names = [
        setter.choice(other.typed(n), other.item) if other.options else f"{other.item.name} = {other.typed(n)}"
        for n in range(len(grid))
    ]
    return along, [
        Trace(Words(), "line", _shown(along, along.points), tuple(grid[n].tolist()), (), names[n])
        for n in range(0, len(grid), step)
    ]


def _check_plots(sweep: Sweep, setter: Typesetter) -> list[Plot]:
    probed, scans = sweep.probed, sweep.scans
    if probed is None:
        return []
    passes = probed.passes[ALL_CHECKS]
    if len(scans) == 2 and not any(scan.options for scan in scans):
        x, y = (grid.ravel() for grid in np.meshgrid(*(scan.points for scan in scans), indexing="ij"))
        marks = {
            "no check fails": ("points", passes),
            "a check fails": ("crosses", ~passes & ~probed.refused),
            "refused": ("rings", probed.refused),
        }
        traces = [
            Trace(PHRASES[key], style, _shown(scans[0], x[at]), _shown(scans[1], y[at]))
            for key, (style, at) in marks.items()
            if at.any()
        ]
        if len(sweep.boundary[0]):
            traces.append(Trace(PHRASES["boundary"], "line", *_joined(scans, sweep.boundary)))
        return [Plot(PHRASES["pass map"], "plot", _axis(scans[0]), _axis(scans[1]), tuple(traces))]
    highest = np.where(np.isfinite(probed.highest_utilisation), probed.highest_utilisation, np.nan)
    drawn = _lines(sweep, highest, setter)
    if drawn is None:
        return []
    along, traces = drawn
    if len(scans) == 1:
        checks = zip(sweep.model.with_role("check"), probed.utilisations, strict=True)
        curves = {check: used.tolist() for check, used in checks if np.isfinite(used).any()}
        limits = sorted(sweep.boundary[0])
        ends = [along.points[0], *limits] if passes[0] else limits
        if passes[-1]:
            ends = [*ends, along.points[-1]]
        traces = utilisation_traces(traces[0].x, curves, _shown(along, ends), _shown(along, limits), setter)
    else:
        traces.append(Trace(PHRASES["Limit"], "rule", (), (1.0,)))
    return [Plot(PHRASES["utilisation against"], "plot", _axis(along), Axis(PHRASES["Utilisation"]), tuple(traces))]


def _joined(scans: tuple[Scan, ...], boundary: tuple[Any, ...]) -> tuple[tuple[float, ...], tuple[float, ...]]:
    """The boundary's points, joined where they lie on the sides of one cell of the grid."""
    points = np.column_stack(boundary)
    cells = (points - [scan.points[0] for scan in scans]) / [np.diff(scan.points).max() for scan in scans]
    path = []
    for first, cell in enumerate(cells):
        is_near = (np.ceil(np.maximum(cells, cell) - 1e-6) - np.floor(np.minimum(cells, cell) + 1e-6) <= 1).all(axis=1)
        path += [
            end
            for other in np.flatnonzero(is_near[first:])
            for end in (points[first], points[first + other], [np.nan] * 2)
        ]
    return _shown(scans[0], np.array(path)[:, 0]), _shown(scans[1], np.array(path)[:, 1])


def _numbers(sweep: Sweep) -> list[str]:
    """The results to show: where there are too many, those that come nearest to their bounds."""
    columns, items = sweep.block.columns, sweep.model.items
    numbers = [key for key in sweep.job.results if isinstance(columns[heading_of(items[key])], np.ndarray)]
    margins = {key: np.fmin.reduce(bound, initial=np.inf) for key, bound in sweep.bounds.items()}
    kept = sorted(numbers, key=lambda key: margins.get(key, np.inf))[:_MOST_RESULTS]
    return [key for key in numbers if key in kept]


def _result_plots(sweep: Sweep, setter: Typesetter) -> list[Plot]:
    plots = []
    for item in map(sweep.model.items.__getitem__, _numbers(sweep)):
        values = sweep.block.columns[heading_of(item)]
        if drawn := _lines(sweep, values, setter):
            along, traces = drawn
            if item.key in sweep.bounds and (bounds := _lines(sweep, values * sweep.bounds[item.key], setter)):
                traces += [replace(bound, title=PHRASES["Limit"], style="dashed") for bound in bounds[1]]
            y = Axis(Words(f"`{item.name}`"), item.unit)
            plots.append(Plot(item.title or Words(item.name), "plot", _axis(along), y, tuple(traces)))
    return plots


def _document(sweep: Sweep, plots: list[Plot], setter: Typesetter) -> Document:
    model, language = sweep.model, setter.language
    items = [*(scan.item for scan in sweep.scans), *map(model.items.__getitem__, _numbers(sweep))]
    columns = [sweep.table.column(n).to_pylist() for n in range(len(sweep.scans))]
    columns += [np.asarray(sweep.block.columns[heading_of(item)]).tolist() for item in items[len(sweep.scans) :]]

    def cell(value: Any) -> Rich:
        return (
            setter.choice(value) if isinstance(value, str) else "" if math.isnan(value) else number(value, language),
        )

    outcomes = zip(sweep.table.column("verdict").to_pylist(), sweep.table.column("error").to_pylist(), strict=True)
    verdicts = [(error or setter.say(verdict),) for verdict, error in outcomes]
    rows = tuple((*(cell(column[n]) for column in columns), verdicts[n]) for n in range(min(len(verdicts), _MOST_ROWS)))
    header = (*(symbol_heading(item, setter.symbol(item.name), setter) for item in items), (setter.say("Verdict"),))
    blocks: list[Block] = [
        *figure_blocks(plots, setter),
        Heading(setter.say("Values")),
        Table(header, rows, "r" * len(items) + "l"),
    ]
    if len(verdicts) > _MOST_ROWS:
        blocks.append(Paragraph((setter.say("first rows", shown=_MOST_ROWS, count=len(verdicts)),), "small"))
    common = "; ".join(f"{name} = {typed}" for name, typed in json.loads(sweep.about["common"]).items())
    facts = ((setter.say("Method"), model.label), (setter.say("Inputs"), common))
    footer = f"{model.label} · {sweep.about['digest'][:12]}"
    return Document(
        language, model.title.say(language) or model.id, setter.say("Sweep"), facts, (), tuple(blocks), footer
    )
