"""A batch from an uploaded spreadsheet. Nothing is kept between requests, so the page sends the file with each."""

from __future__ import annotations

import tempfile
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from normcalc.packs.model import Model
from normcalc.sheets.html.writer import article
from normcalc.sheets.report.batch_outputs import along_line, save_batch
from normcalc.sheets.report.outcome_table import outcome_table, result_columns, typed_cell
from normcalc.sheets.report.report_document import report_opening
from normcalc.sheets.report.report_words import TROUBLES, Wording
from normcalc.studies.batches.batch import Batch
from normcalc.studies.batches.file_batches import run_batch, running_batch
from normcalc.studies.batches.inputs.crossing import read_crossing
from normcalc.studies.batches.inputs.input_columns import match_columns, read_renamings
from normcalc.studies.batches.inputs.near_misses import likely_inputs
from normcalc.studies.batches.single_rows import case_of_row
from normcalc.studies.reports.report import build_report, fits_a_report
from normcalc.tabular.headings import name_and_unit
from normcalc.tabular.row_stream import ReadOptions
from normcalc.tabular.sources import TEXT_SUFFIXES, WORKBOOK_SUFFIXES
from normcalc.text.errors import Error
from normcalc.text.numbers import brief
from normcalc.units.unit import units_in_force
from normcalc.web.offered_packs import Download, Json, Workbench, case_json, case_with_letterhead, uploaded

MOST_SHOWN = 500

_READ = (*TEXT_SUFFIXES, *WORKBOOK_SUFFIXES, ".parquet")
_SAMPLED_ROWS = 20
_WRITTEN = (".csv", ".xlsx", ".parquet", ".pdf", ".html", ".docx")
_WORST_FIRST = ("fail", "", "not_assessed", "pass")


@contextmanager
def _uploaded_batch(workbench: Workbench, request: Json) -> Iterator[Batch]:
    """`columns` and `keep` are typed, with `;` between their parts; `renamed` and `kept` are chosen from lists."""
    case, name = case_with_letterhead(request), request["file"]["name"]
    if (suffix := Path(name).suffix.lower()) not in _READ:
        raise Error(f"a batch is read from {', '.join(_READ)}")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        path = Path(folder, f"cases{suffix}")
        path.write_bytes(uploaded(request["file"]))
        renamings = [*filter(str.strip, request.get("columns", "").split(";")), *request.get("renamed", ())]
        yield Batch(
            workbench.program(case),
            case,
            path,
            ReadOptions(decimal=request["decimal"] or None, sheet=request["sheet"] or None),
            keep=[*map(str.strip, request.get("keep", "").split(";")), *request.get("kept", ())],
            renamed=read_renamings(renamings),
            name=name,
            language=request.get("lang", "en"),
        )


@contextmanager
def _batch(workbench: Workbench, request: Json) -> Iterator[tuple[Batch, list[int]]]:
    """With the positions of the columns that place a row on the line."""
    with _uploaded_batch(workbench, request) as stated:
        model, cross = stated.program.model, request["cross"]
        crossing = read_crossing(
            model, {cross: request["crossed"]} if request.get("crossed") else filter(None, [cross])
        )
        batch = replace(stated, limit=request["limit"], step=request.get("step", ""), crossing=crossing)
        batch, ends = along_line(batch, request.get("along", ""))
        # An empty cell must not quietly take whatever stands in the form.
        headings = [*batch.as_read(batch.opened().headings), *crossing.names]
        read, _ = match_columns(model, headings, batch.case.inputs, batch.keep)
        yield replace(batch, case=batch.case.with_inputs(dict.fromkeys(column.key for column in read))), ends


def columns(workbench: Workbench, request: Json) -> Json:
    """Each heading with a first cell, the input that it is read as unless the user says otherwise, and likely ones."""
    with _uploaded_batch(workbench, request) as batch, units_in_force(batch.program.model.units):
        model, rows = batch.program.model, batch.opened()
        block = next(rows.blocks())
        cases = [row for row in range(min(_SAMPLED_ROWS, len(block.table))) if row not in block.errors]
        inputs = [_input_of(model, heading) for heading in rows.headings]
        found = [
            {
                "heading": heading,
                "name": name_and_unit(heading)[0],
                "has_unit": name_and_unit(heading)[1] is not None,
                "sample": next(filter(None, (typed_cell(cells[row].as_py()) for row in cases)), ""),
                "input": key,
                "likely": [] if key else [item.name for item in likely_inputs(model, heading, inputs)],
            }
            for heading, cells, key in zip(rows.headings, block.table.columns, inputs, strict=True)
        ]
    return {"columns": found}


def _input_of(model: Model, heading: str) -> str:
    with suppress(Error):
        for column in match_columns(model, [heading], ())[0]:
            return column.key
    return ""


def report(workbench: Workbench, request: Json) -> Json:
    """The opening of the report and its table; or `results`, if the batch is too long for a report."""
    remarks: list[str] = []
    with _batch(workbench, request) as (stated, ends):
        batch = replace(stated, is_detailed=True)
        if not fits_a_report(batch):
            return _worst_rows(stated, workbench, request)
        with running_batch(batch, [], remarks.append) as computed:
            wording = Wording(build_report(batch, computed, ends), request["lang"])
    return {
        "html": article(report_opening(wording)),
        "table": _outcomes(wording),
        "counts": computed.counts - Counter(error=len(wording.other_rows) * len(wording.variants)),
        "remarks": _said(batch, remarks, workbench, request),
    }


def _outcomes(wording: Wording) -> Json:
    """Each cell that states an outcome has the number of its case. Rows with no place on a line go worst first."""
    table, count = outcome_table(wording), len(wording.variants)
    stated = [*table.labels, *(column for group in table.groups for column in group)]
    openers = [stated.index(group[0]) for group in table.groups]
    stated += result_columns(wording) if count == 1 else []
    rows = [
        [{"text": cell.text, "style": cell.style} for cell in cells]
        for cells in zip(*(c.cells for c in stated), strict=True)
    ]
    for row, cells in zip(wording.rows, rows, strict=True):
        for variant, position in enumerate(openers):
            cells[position]["case"] = str((row - 1) * count + variant + 1)

    def badness(number: int) -> int:
        outcomes = set(map(wording.outcome, wording.results(wording.rows[number])))
        return next((rank for rank, trouble in enumerate(TROUBLES) if trouble in outcomes), len(TROUBLES))

    order = range(len(rows)) if wording.data["line"] else sorted(range(len(rows)), key=badness)
    return {
        "caption": table.caption,
        "headings": [column.heading for column in stated],
        "rows": [rows[n] for n in order],
    }


def _said(batch: Batch, remarks: list[str], workbench: Workbench, request: Json) -> list[str]:
    cautions = (caution.say(request["lang"]) for caution in batch.program.model.cautions)
    return [*cautions, *map(workbench.translator(request), remarks)]


def results(workbench: Workbench, request: Json) -> Json:
    with _batch(workbench, request) as (batch, _):
        return _worst_rows(batch, workbench, request)


def _worst_rows(batch: Batch, workbench: Workbench, request: Json) -> Json:
    shown: dict[str, list[Json]] = {verdict: [] for verdict in _WORST_FIRST}
    headings: list[str] = []
    remarks: list[str] = []
    passed = 0

    def note(table: Any) -> None:
        nonlocal passed
        headings[:] = table.column_names
        verdicts = np.array(table.column(len(headings) - 5).to_pylist())
        for verdict, rows in shown.items():
            for row in np.flatnonzero(verdicts == verdict)[: MOST_SHOWN - len(rows)].tolist():
                texts = [_brief_cell(column[row].as_py()) for column in table.columns]
                rows.append({"number": passed + row + 1, "verdict": verdict or "error", "cells": texts})
        passed += len(table)

    stated = batch.opened().headings
    own, crossed = len(stated), len(batch.crossing.names)
    read = match_columns(batch.program.model, batch.as_read(stated), batch.case.inputs, batch.keep)[0]
    labels = [n for n in range(own) if n not in {column.position for column in read}][:3] + [own] * crossed
    counts = run_batch(batch, batch.path.with_name("results.parquet"), remarks.append, on_block=note)
    rows = [row for rows in shown.values() for row in rows][:MOST_SHOWN]
    return {
        "headings": headings,
        "own": own + crossed,
        "labels": labels,
        "rows": rows,
        "counts": counts,
        "remarks": _said(batch, remarks, workbench, request),
    }


def _brief_cell(cell: object) -> str:
    return brief(cell, 4) if isinstance(cell, float) else typed_cell(cell)


def download(workbench: Workbench, request: Json) -> Download:
    if request["format"] not in _WRITTEN:
        raise Error("unknown format")
    with _batch(workbench, request) as (batch, _):
        output = batch.path.with_name(f"results{request['format']}")
        save_batch(batch, [output], lambda remark: None, request.get("along", ""), batch.language)
        return Download(output.name, output.read_bytes())


def row_case(workbench: Workbench, request: Json) -> Json:
    with _batch(workbench, request) as (batch, _):
        row, which = divmod(int(request["row"]) - 1, len(batch.crossing.combinations))
        crossed = dict(zip(batch.crossing.names, batch.crossing.combinations[which], strict=True))
        return case_json(case_of_row(batch, row + 1).with_inputs(crossed))
