"""Running a batch into all the files that were asked for: tables, reports and the diagram."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path

from normcalc.studies.batches.batch import Batch
from normcalc.studies.batches.file_batches import running_batch
from normcalc.studies.reports.line import end_columns, line_remarks
from normcalc.studies.reports.report import MOST_ROWS, build_report, fits_a_report
from normcalc.studies.reports.stored_rows import rows_without_cases
from normcalc.tabular.headings import name_and_unit
from normcalc.text.errors import Error
from normcalc.text.safe_writing import replacing
from normcalc.units.unit import units_in_force

TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".parquet")


def save_batch(
    batch: Batch, outputs: Sequence[Path], remark: Callable[[str], None], along: str = "", language: str = "en"
) -> Counter[str]:
    """How many rows have each verdict, or an `error`. With no `outputs`, the table goes to standard output.

    All files are made before any takes its name, so a refusal leaves each as it was.
    """
    tables = [path for path in outputs if path.suffix.lower() in TABLE_SUFFIXES]
    reports = [path for path in outputs if path not in tables]
    has_workbook = any(path.suffix.lower() == ".xlsx" for path in tables)
    if reports or has_workbook:
        # A batch of tables alone starts sooner without all that writes documents.
        from normcalc.sheets.report import report_files
    for path in reports:
        report_files.require_report_format(path, bool(along))
    batch, ends = along_line(batch, along)
    batch = replace(batch, is_detailed=bool(reports or has_workbook) and fits_a_report(batch))
    if reports and not batch.is_detailed:
        raise Error(
            f"a report holds at most {MOST_ROWS} rows, counted after --cross, and this batch has more",
            hint="Write a table instead: .csv, .xlsx or .parquet. Or split the file.",
        )
    with units_in_force(batch.program.model.units):
        closing = list(line_remarks(batch.opened(), ends)) if along else []
    if has_workbook and not batch.is_detailed:
        closing.append(f"The workbook has no readable sheet, which holds at most {MOST_ROWS} rows.")
    with ExitStack() as files:
        scratches = [files.enter_context(replacing(path)) for path in reports]
        with running_batch(batch, tables if outputs else [None], remark) as computed:
            if batch.is_detailed:
                report = build_report(batch, computed, ends)
                if others := rows_without_cases(report.data["table"]):
                    closing.append(f"Rows that are not cases, but count as errors below: {len(others)}.")
                report_files.add_readable_sheets(computed.writers, report, language)
                made = report_files.report_files(report, reports, language)
                for path, scratch, data in zip(reports, scratches, made, strict=True):
                    _write(path, scratch, data)
    for text in closing:
        remark(text)
    return computed.counts


def along_line(batch: Batch, along: str) -> tuple[Batch, list[int]]:
    """The batch with its file opened once for all that follows, and the positions of the columns `FROM..TO`."""
    rows = batch.opened()
    ends = end_columns(along, rows.headings) if along else []
    headings, model = batch.as_read(rows.headings), batch.program.model
    # The columns of the line are the user's own, however like an input they look, unless they are named as one.
    own = [headings[position] for position in ends if name_and_unit(headings[position])[0] not in model.names()]
    return replace(batch, rows=rows, keep=[*batch.keep, *own]), ends


def _write(path: Path, scratch: Path, data: bytes) -> None:
    """A failure here would otherwise be laid to whichever file was opened last."""
    try:
        scratch.write_bytes(data)
    except OSError as error:
        raise Error(f"cannot write {path}: {error.strerror or error}") from None
