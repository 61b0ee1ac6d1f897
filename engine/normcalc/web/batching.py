"""A batch from an uploaded spreadsheet. Nothing is kept between requests, so the page sends the file with each."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from normcalc.sheets.report.saving import save_batch
from normcalc.studies.batches.batch import Batch
from normcalc.studies.batches.crossing import read_crossing
from normcalc.studies.batches.file_batches import run_batch
from normcalc.studies.batches.input_columns import match_columns, read_renamings
from normcalc.studies.batches.single_rows import case_of_row
from normcalc.tabular.reading import ReadOptions
from normcalc.text.errors import Error
from normcalc.text.numbers import brief
from normcalc.web.offered_packs import Download, Json, Shelf, case_from, case_json, uploaded

MOST_SHOWN = 500

_READ = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods", ".parquet")
_WRITTEN = (".csv", ".xlsx", ".parquet")
_WORST_FIRST = ("fail", "", "not_assessed", "pass")


@contextmanager
def _batch(shelf: Shelf, request: Json) -> Iterator[Batch]:
    case, suffix = case_from(request["case"]), Path(request["file"]["name"]).suffix.lower()
    if suffix not in _READ:
        raise Error(f"a batch is read from {', '.join(_READ)}")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        path = Path(folder, f"cases{suffix}")
        path.write_bytes(uploaded(request["file"]))
        options = ReadOptions(decimal=request["decimal"] or None, sheet=request["sheet"] or None)
        keep = [heading.strip() for heading in request["keep"].split(";")]
        renamed = read_renamings(filter(str.strip, request["columns"].split(";")))
        program, name = shelf.program(case), request["file"]["name"]
        crossing = read_crossing(program.model, filter(None, [request["cross"]]))
        batch = Batch(program, case, path, options, None, request["limit"], keep, crossing, renamed=renamed, name=name)
        batch = replace(batch, language=request.get("lang", "en"))
        # An empty cell must not quietly take whatever stands in the form.
        columns, _ = match_columns(
            program.model, [*batch.as_read(batch.opened().headings), *crossing.names], case.inputs, keep
        )
        yield replace(batch, case=case.with_inputs(dict.fromkeys(column.key for column in columns)))


def results(shelf: Shelf, request: Json) -> Json:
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
                cells = (column[row].as_py() for column in table.columns)
                texts = [
                    brief(cell, 5) if isinstance(cell, float) else "" if cell is None else str(cell) for cell in cells
                ]
                rows.append({"number": passed + row + 1, "verdict": verdict or "error", "cells": texts})
        passed += len(table)

    with _batch(shelf, request) as batch:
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
        "remarks": [
            *(caution.say(request["lang"]) for caution in batch.program.model.cautions),
            *map(shelf.translator(request), remarks),
        ],
    }


def download(shelf: Shelf, request: Json) -> Download:
    if request["format"] not in _WRITTEN:
        raise Error("unknown format")
    with _batch(shelf, request) as batch:
        output = batch.path.with_name(f"results{request['format']}")
        save_batch(batch, [output], lambda remark: None, language=request.get("lang", "en"))
        return Download(output.name, output.read_bytes())


def row_case(shelf: Shelf, request: Json) -> Json:
    with _batch(shelf, request) as batch:
        row, which = divmod(int(request["row"]) - 1, len(batch.crossing.combinations))
        crossed = dict(zip(batch.crossing.names, batch.crossing.combinations[which], strict=True))
        return case_json(case_of_row(batch, row + 1).with_inputs(crossed))
