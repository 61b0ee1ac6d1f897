"""Question 2: does the page show what its record says?

Only a page that is the same as one built now is OK. Nothing that a file claims about itself can lead there: its
language and length only say which page to build, and other versions only lead to a weaker answer.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Protocol

from normcalc.audit.findings import Finding, failure
from normcalc.audit.record_files import Saved
from normcalc.audit.reports.stated_outcomes import compare_report
from normcalc.audit.statements.comparison import compare_statements, what_was_compared
from normcalc.audit.statements.rows import Cell, Row
from normcalc.record.record import Record, versions
from normcalc.sheets.content.calculation import sheet_document
from normcalc.sheets.document import DETAILS, Document
from normcalc.sheets.report.report_document import report_document
from normcalc.studies.reports.report import Report
from normcalc.text.errors import Error, quoted
from normcalc.text.words import LANGUAGES

_NOT_COMPARED = (
    "Not compared: the title block, the notes and other wording, the evidence, the other steps, the figures, "
    "and the tables at the end."
)
_NOT_COMPARED_IN_A_REPORT = (
    "Not compared: the title block, the governing checks, the warnings, gaps and other reasons, the diagram, "
    "the inputs and the evidence."
)
_WAY_OUT = "For a page that is beyond doubt, write a new one from the record: `normcalc verify FILE -o FRESH.pdf`."
# What building or reading a page raises, if the record has entries that its calculation has not.
_MISFITS = (LookupError, TypeError, ValueError, AttributeError, ArithmeticError, StopIteration, RuntimeError)


class Sheet(Protocol):
    """An HTML or PDF file that has been read back. `language` and `detail` are what it claims, or empty.

    `remarks` tell of its signatures, and `doubts` of those that may show something in place of the page.
    """

    language: str
    detail: str
    remarks: list[str]
    doubts: list[str]

    def differences_from(self, document: Document) -> list[str]:
        """Empty if it is the same, mark for mark, as `document` written now."""

    def rows(self) -> list[Row]:
        """Its text, as a reader sees it."""

    def disguises(self, cells: list[Cell]) -> Iterator[str]:
        """Whatever could make these cells of its rows look other than they read."""


def read_sheet(saved: Saved) -> Sheet:
    if saved.form == "html":
        from normcalc.audit.html.sheet import HtmlSheet

        return HtmlSheet(saved.data)
    from normcalc.audit.pdf.sheet import PdfSheet

    return PdfSheet(saved.data)


def other_versions(named: Mapping[str, str]) -> dict[str, str]:
    """Those that a record names and that are not installed. A name that it leaves out or makes up is no excuse."""
    return {name: named[name] for name, installed in versions().items() if named.get(name, installed) != installed}


def check_page(sheet: Sheet, stored: Saved, again: Record | Report) -> Finding:
    try:
        finding = _compared(sheet, stored, again)
    except (Error, *_MISFITS):
        sheet.rows()  # If it is the file that cannot be read, this says so.
        return Finding(False, "the page cannot be checked, since its record does not fit its own calculation")
    return replace(finding, details=[*finding.details, *sheet.remarks])


def _compared(sheet: Sheet, stored: Saved, again: Record | Report) -> Finding:
    others = other_versions(stored.record["versions"])
    # The record of another release is held less strictly, so a page built from it would prove too little.
    if "normcalc" not in others:
        differences = _differences_from_rebuilt(sheet, replace(again, data=stored.record))
        if differences and not others:
            return failure(differences)
        if not differences:
            return _same_but_for_doubts(sheet, stored, again)
    what, problems = _statement_problems(sheet, stored, again)
    if problems:
        return failure(problems)
    named = ", ".join(f"{name} {quoted(version)} (here {versions()[name]})" for name, version in others.items())
    summary = f"the page cannot be built again here, since its record names other versions: {named}"
    compared = f"Compared, and the same as in the record: {what}."
    not_compared = _NOT_COMPARED_IN_A_REPORT if stored.is_report else _NOT_COMPARED
    doubts = [f"Beware: {doubt}." for doubt in sheet.doubts]
    return Finding(None, summary, [compared, not_compared, *doubts, _WAY_OUT], is_partial=True)


def _same_but_for_doubts(sheet: Sheet, stored: Saved, again: Record | Report) -> Finding:
    if not sheet.doubts:
        return Finding(True, "the page shows what its record says")
    _, problems = _statement_problems(sheet, stored, again)
    if problems:
        return failure(problems)
    summary = f"the page shows what its record says, but {'; '.join(sheet.doubts)}"
    return Finding(None, summary, [_WAY_OUT], is_partial=True)


def _differences_from_rebuilt(sheet: Sheet, record: Record | Report) -> list[str]:
    attempts = []
    languages = [sheet.language] if sheet.language in LANGUAGES else LANGUAGES
    if isinstance(record, Report):
        return min((sheet.differences_from(report_document(record, language)) for language in languages), key=len)
    details = [sheet.detail] if sheet.detail in DETAILS else DETAILS[::-1]
    for language, detail in itertools.product(languages, details):
        attempts.append(sheet.differences_from(sheet_document(record, language, detail=detail)))
        if not attempts[-1]:
            break
    return min(attempts, key=len)


def _statement_problems(sheet: Sheet, stored: Saved, again: Record | Report) -> tuple[str, list[str]]:
    """What was compared, and what is wrong."""
    if isinstance(again, Report):
        relied_on, differences = compare_report(sheet.rows(), again)
        what = f"the verdict, and the limits, verdicts, utilisations and results of {len(again.data['results'])} cases"
    else:
        page, differences = compare_statements(sheet.rows(), again, stored.record)
        relied_on, what = page.relied_on, what_was_compared(page)
    return what, list(dict.fromkeys([*differences, *sheet.disguises(relied_on)]))
