"""Running a batch into all the files that were asked for: tables, reports and the diagram."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from pathlib import Path

from normcalc.record.plots import Plot
from normcalc.sheets.drawing import draw
from normcalc.sheets.formats import DOCUMENT_SUFFIXES, document_bytes, suffix_of
from normcalc.sheets.report.attention import line_troubles
from normcalc.sheets.report.diagram import whole_line
from normcalc.sheets.report.pages import report_document
from normcalc.sheets.report.wording import Wording
from normcalc.sheets.report.worksheet import add_report_sheet
from normcalc.studies.batches.batch import Batch
from normcalc.studies.batches.file_batches import running_batch
from normcalc.studies.reports.line import end_columns
from normcalc.studies.reports.report import MOST_ROWS, Report, build_report, fits_a_report
from normcalc.tabular.headings import name_and_unit
from normcalc.tabular.workbooks.workbook_writer import WorkbookWriter
from normcalc.tabular.writing import RowWriter
from normcalc.text.errors import Error
from normcalc.text.files import replacing, write_whole

TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".parquet")
PICTURE_SUFFIXES = (".png", ".svg")
REPORT_SUFFIXES = (*DOCUMENT_SUFFIXES, ".json", *PICTURE_SUFFIXES)

_MOST_BREAKS_SAID = 10
_MOST_PANELS_IN_A_PICTURE = 24


def save_batch(
    batch: Batch, outputs: Sequence[Path], remark: Callable[[str], None], along: str = "", language: str = "en"
) -> Counter[str]:
    """How many rows have each verdict, or an `error`. With no `outputs`, the table goes to standard output.

    All files are made before any takes its name, so a refusal leaves each as it was.
    """
    _check(outputs, along)
    tables = [path for path in outputs if path.suffix.lower() in TABLE_SUFFIXES]
    reports = [path for path in outputs if path not in tables]
    has_workbook = any(path.suffix.lower() == ".xlsx" for path in tables)
    is_detailed = bool(reports or along or has_workbook) and fits_a_report(batch)
    if (reports or along) and not is_detailed:
        raise Error(
            f"a report holds at most {MOST_ROWS} rows, counted after --cross, and this batch has more",
            hint="Write .csv, .xlsx or .parquet instead, with no --along; or split the file.",
        )
    ends = end_columns(along, batch.opened().headings) if along else []
    batch = replace(batch, is_detailed=is_detailed, keep=[*batch.keep, *_own_headings(batch, ends)])
    with ExitStack() as files:
        scratches = [files.enter_context(replacing(path)) for path in reports]
        with running_batch(batch, tables if outputs else [None], remark) as computed:
            if is_detailed:
                report = build_report(batch, computed, ends)
                _add_readable_sheets(computed.writers, report, language)
                made = _report_files(report, reports, language)
                for path, scratch, data in zip(reports, scratches, made, strict=True):
                    _write(path, scratch, data)
    if along:
        for text in _line_remarks(report):
            remark(text)
    if has_workbook and not is_detailed:
        remark(f"The workbook has no readable sheet, which holds at most {MOST_ROWS} rows.")
    return computed.counts


def save_report(report: Report, paths: Sequence[Path], language: str) -> None:
    for path, data in zip(paths, list(_report_files(report, paths, language)), strict=True):
        write_whole(path, data)


def _check(outputs: Sequence[Path], along: str) -> None:
    for path in outputs:
        if path.suffix.lower() not in (*TABLE_SUFFIXES, *REPORT_SUFFIXES):
            hint = "Use .csv, .tsv, .xlsx or .parquet for a table, and .pdf, .html or .docx for a report."
            raise Error(f"cannot tell the format of {path} from its extension", hint=hint)
        if path.suffix.lower() in PICTURE_SUFFIXES and not along:
            raise Error(f"{path} would hold the diagram along the line", hint="Name its two columns with --along.")


def _own_headings(batch: Batch, positions: Sequence[int]) -> list[str]:
    """The columns of the line are the user's own, however like an input they look, unless they are named as one."""
    headings = batch.as_read(batch.opened().headings) if positions else []
    names = batch.program.model.names()
    return [headings[position] for position in positions if name_and_unit(headings[position])[0] not in names]


def _report_files(report: Report, paths: Sequence[Path], language: str) -> Iterator[bytes]:
    suffixes = [suffix_of(path, REPORT_SUFFIXES) for path in paths]
    document = report_document(report, language) if set(suffixes) & set(DOCUMENT_SUFFIXES) else None
    for suffix in suffixes:
        if document and suffix in DOCUMENT_SUFFIXES:
            yield document_bytes(document, suffix)
        elif suffix == ".json":
            yield report.to_json().encode()
        else:
            yield draw(_one_picture(Wording(report, language)), language, suffix[1:])


def _one_picture(wording: Wording) -> Plot:
    plots = whole_line(wording, _MOST_PANELS_IN_A_PICTURE) if wording.data["line"] else []
    if not plots:
        raise Error("there is no diagram to draw: it needs --along, and a limit or verdicts")
    if len(plots) > 1:
        raise Error(f"a picture holds at most {_MOST_PANELS_IN_A_PICTURE} panels", hint="A report holds them all.")
    return plots[0]


def _write(path: Path, scratch: Path, data: bytes) -> None:
    """A failure here would otherwise be laid to whichever file was opened last."""
    try:
        scratch.write_bytes(data)
    except OSError as error:
        raise Error(f"cannot write {path}: {error.strerror or error}") from None


def _add_readable_sheets(writers: Sequence[RowWriter], report: Report, language: str) -> None:
    for writer in writers:
        if isinstance(writer, WorkbookWriter):
            writer.more_sheets = partial(add_report_sheet, writer, Wording(report, language))


def _line_remarks(report: Report) -> Iterator[str]:
    troubles = list(line_troubles(Wording(report, "en")))
    for trouble, rows in troubles[:_MOST_BREAKS_SAID]:
        which = f"rows {rows[0]} and {rows[1]}" if len(rows) > 1 else f"row {rows[0]}"
        yield f"Along the line, {which}: {trouble.kind}. {trouble.reason}"
    if len(troubles) > _MOST_BREAKS_SAID:
        yield f"Along the line, {len(troubles) - _MOST_BREAKS_SAID} more are out of order. A report names them all."
