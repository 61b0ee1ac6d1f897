"""A batch from one DataFrame to another."""

from __future__ import annotations

import warnings
from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from normcalc.cases.case import Case
from normcalc.cases.typed_values import as_typed, list_text
from normcalc.evaluation.state.program import Program
from normcalc.studies.batches.added_columns import Block, added_headings
from normcalc.studies.batches.batch import block_rows, named_files
from normcalc.studies.batches.block_results import compute_block
from normcalc.studies.batches.column_report import Usage, closing_remarks, default_remarks
from normcalc.studies.batches.inputs.crossing import Crossing, distinct_headings
from normcalc.studies.batches.inputs.input_columns import wanted_columns
from normcalc.studies.batches.jobs import about, plan_job
from normcalc.studies.batches.row_details import not_checked_remarks
from normcalc.studies.batches.workers import in_order, thread_count
from normcalc.tabular.data_frames import frame_summaries
from normcalc.text.errors import Error
from normcalc.text.progress import Advance, progress


def batch_frame(
    program: Program,
    case: Case,
    frame: pd.DataFrame,
    only: Iterable[str] | None,
    limit: str,
    step: str,
    crossing: Crossing,
    keep: Iterable[str],
    threads: int | None,
) -> pd.DataFrame:
    if not isinstance(frame, pd.DataFrame):
        raise Error("the cases must be a pandas DataFrame")
    keep = [keep] if isinstance(keep, str) else list(keep)
    if crossing.names:
        crossed = dict(zip(crossing.names, crossing.columns(len(frame)), strict=True))
        frame = frame.take(crossing.sources(len(frame)))
        frame = pd.concat([frame, pa.table(crossed).to_pandas().set_axis(frame.index)], axis=1)
    headings = [str(heading).strip() for heading in frame.columns]
    job = plan_job(program.model, case, headings, only=only, limit=limit, step=step, keep=keep)
    job = replace(job, crossed=crossing.names)
    for remark in job.remarks:
        if "passed through" in remark:
            warnings.warn(remark, stacklevel=3)
    cells = [_cells(frame.iloc[:, column.position]) for column in job.columns]
    files, added = named_files(program, job, cells, Path()), added_headings(program.model, job)
    summaries = frame_summaries(frame, wanted_columns(program.model, (), [*keep, *crossing.names]))
    numbers = {heading: np.empty(len(frame)) for heading, is_number in added.items() if is_number}
    size = block_rows(program.model, job)

    def work(start: int, advance: Advance) -> Block:
        rows = slice(start, min(start + size, len(frame)))
        into = {heading: column[rows] for heading, column in numbers.items()}
        broken = {row - start: reason for row, reason in summaries.items() if rows.start <= row < rows.stop}
        own = [array[rows] for array in cells]
        return compute_block(program, job, rows.stop - start, own, broken, files, into, advance)

    threads = thread_count(threads) if len(frame) > size else 1
    with progress("Computing", len(frame), "rows") as advance:
        blocks = list(in_order(partial(work, advance=advance), range(0, len(frame), size), threads))
    if blocks and blocks[0].lacking:
        raise blocks[0].lacking
    usage = Usage()
    for block in blocks:
        usage.add(block.usage)
    for remark in default_remarks(program.model, job, usage):
        warnings.warn(remark, stacklevel=3)
    columns = [numbers[heading] if is_number else _categories(blocks, heading) for heading, is_number in added.items()]
    results = pd.DataFrame(dict(zip(distinct_headings(added, headings), columns, strict=True)), frame.index, copy=False)
    output = pd.concat([frame, results], axis=1)
    not_checked = not_checked_remarks({title: None for block in blocks for title in block.not_checked})
    remarks = " ".join([*job.remarks, *closing_remarks(program.model, job, headings, usage), *not_checked])
    output.attrs = {**frame.attrs, "normcalc": about(program.model, case) | {"remarks": remarks}}
    return output


def _cells(series: pd.Series[Any]) -> Any:
    if isinstance(series.dtype, np.dtype) and (series.dtype.kind in "iu" or series.dtype == np.float64):
        return series.to_numpy(np.float64)
    if series.dtype != object or pd.api.types.infer_dtype(series, skipna=True) == "string":
        try:
            return pa.array(series, from_pandas=True)
        except pa.ArrowException:
            pass
    # Numbers beside words, lists and pint quantities all have a typed form.
    typed = (None if empty else as_typed(cell) for cell, empty in zip(series, series.isna(), strict=True))
    return pa.array([None if cell is None else list_text(cell) for cell in typed], pa.string())


def _categories(blocks: list[Block], heading: str) -> Any:
    texts = {"": 0}
    parts = []
    for column in (block.text(heading) for block in blocks):
        codes = [texts.setdefault(text, len(texts)) for text in column.texts]
        same = codes == list(range(len(codes)))
        parts.append(
            (column.codes if same else np.array(codes)[column.codes]).astype(np.int8 if len(texts) < 127 else np.int32)
        )
    return pd.Categorical.from_codes(
        np.concatenate(parts) if parts else np.zeros(0, int), pd.Index(list(texts)), validate=False
    )
