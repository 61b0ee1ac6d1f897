"""The three questions that `verify` answers about a saved record or sheet."""

from __future__ import annotations

import itertools
from collections.abc import Iterable

from normcalc.audit.findings import MOST_LISTED, Finding, Verification, failure
from normcalc.audit.installed_norms import check_norms
from normcalc.audit.page_comparison import check_page, other_versions, read_sheet
from normcalc.audit.record_files import Saved
from normcalc.audit.replay import Data, damaged_files, disagreements, replaying, run_again, stored_model
from normcalc.audit.reports.recomputing import recomputed, report_disagreements, shifts_under
from normcalc.record.record import Record
from normcalc.sheets.document import DETAILS, FULL
from normcalc.studies.reports.report import Report
from normcalc.text.errors import Error
from normcalc.text.words import LANGUAGES


def verify(saved: Saved, libraries: Iterable[str] = ()) -> Verification:
    data, model = saved.record, None
    again: Record | Report | None = None
    sheet = None if saved.form == "json" else read_sheet(saved)
    try:
        with replaying(data) as misreadings:
            model = stored_model(data)
            again = recomputed(model, data) if saved.is_report else run_again(model, data)
        values = _check_report_values(data, again) if isinstance(again, Report) else _check_values(data, again)
        values.details.extend(dict.fromkeys(map(_caution, misreadings)))
        if misreadings:
            # A new sheet must not pass a misreading off as this release's: it is replayed, and cautioned, like the old.
            again.data["versions"] = data["versions"]
    except Error as error:
        values = failure(
            [*damaged_files(data), f"the case cannot be computed from the embedded norms: {error.message}"]
        )
    if sheet is None:
        page = Finding(None, "a record has no page")
    elif again is None:
        page = Finding(False, "the page cannot be rebuilt, since its record cannot be computed")
    else:
        page = check_page(sheet, saved, again)
    norms = check_norms(data, model, list(libraries), shifts_under if saved.is_report else None)
    language = sheet.language if sheet and sheet.language in LANGUAGES else "en"
    detail = sheet.detail if sheet and sheet.detail in DETAILS else FULL
    return Verification(values, page, norms, again if values.holds else None, language, detail)


def _caution(misreading: Error) -> str:
    where = f"{misreading.place.source.path}, line {misreading.place.line}: " if misreading.place else ""
    return f"Caution: it was replayed as its release read it, and a new run may differ. {where}{misreading.message}."


def _check_report_values(data: Data, again: Report) -> Finding:
    is_strict = "normcalc" not in other_versions(data["versions"])
    problems = [*damaged_files(data), *itertools.islice(report_disagreements(data, again, is_strict), MOST_LISTED)]
    what = "limits and verdicts" if again.varied else "verdicts and results"
    follows = Finding(True, f"the {what} of all {len(data['results'])} cases follow from the rows")
    return failure(problems) if problems else follows


def _check_values(data: Data, again: Record) -> Finding:
    """Question 1: do the values and the verdict follow from the inputs?"""
    release = other_versions(data["versions"]).get("normcalc")
    problems = [*damaged_files(data), *itertools.islice(disagreements(data, again, release is None), MOST_LISTED)]
    if problems:
        return failure(problems)
    counts = f"{len(data['values'])} values, {len(data['checks'])} checks and the verdict follow from the inputs"
    worded = None if release is None else next(disagreements(data, again, True), None)
    caution = f"It claims to come from normcalc {release}, so its wording is not held against it: {worded}"
    cautions = [caution] if worded else []
    if data["only"]:
        cautions.append(f"Only some results were asked for, so the verdict covers no more: {', '.join(data['only'])}")
    return Finding(True, counts, cautions)
