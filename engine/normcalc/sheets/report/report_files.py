"""A report in the format that an extension names."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path

from normcalc.record.plots import Plot
from normcalc.sheets.drawing import draw
from normcalc.sheets.formats import DOCUMENT_SUFFIXES, document_bytes, suffix_of
from normcalc.sheets.report.diagram import whole_line
from normcalc.sheets.report.report_document import report_document
from normcalc.sheets.report.report_words import Wording
from normcalc.sheets.report.worksheet import add_report_sheet
from normcalc.studies.reports.report import Report
from normcalc.tabular.row_writers import RowWriter
from normcalc.tabular.workbooks.workbook_writer import WorkbookWriter
from normcalc.text.errors import Error
from normcalc.text.safe_writing import write_whole

PICTURE_SUFFIXES = (".png", ".svg")
REPORT_SUFFIXES = (*DOCUMENT_SUFFIXES, ".json", *PICTURE_SUFFIXES)

_MOST_PANELS_IN_A_PICTURE = 24


def save_report(report: Report, paths: Sequence[Path], language: str) -> None:
    for path, data in zip(paths, list(report_files(report, paths, language)), strict=True):
        write_whole(path, data)


def require_report_format(path: Path, has_line: bool) -> None:
    if path.suffix.lower() not in REPORT_SUFFIXES:
        hint = "Use .csv, .tsv, .xlsx or .parquet for a table, and .pdf, .html or .docx for a report."
        raise Error(f"cannot tell the format of {path} from its extension", hint=hint)
    if path.suffix.lower() in PICTURE_SUFFIXES and not has_line:
        raise Error(f"{path} would hold the diagram along the line", hint="Name its two columns with --along.")


def report_files(report: Report, paths: Sequence[Path], language: str) -> Iterator[bytes]:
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


def add_readable_sheets(writers: Sequence[RowWriter], report: Report, language: str) -> None:
    for writer in writers:
        if isinstance(writer, WorkbookWriter):
            writer.more_sheets = partial(add_report_sheet, writer, Wording(report, language))
