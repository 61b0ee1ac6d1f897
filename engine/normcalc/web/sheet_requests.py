"""Calculate and trace: sheets, limits and saved records."""

from __future__ import annotations

from normcalc.audit.record_files import open_saved
from normcalc.audit.verifying import verify
from normcalc.evaluation.run import run_case
from normcalc.record.record import Record, build_record
from normcalc.sheets.content.calculation import sheet_document
from normcalc.sheets.document import FULL
from normcalc.sheets.formats import SHEET_SUFFIXES, sheet_bytes
from normcalc.sheets.html.writer import article
from normcalc.sheets.report.report_document import report_document
from normcalc.studies.limits.search import find_limit
from normcalc.studies.reports.report import Report
from normcalc.text.errors import Error
from normcalc.text.translation import Translator
from normcalc.web.offered_packs import (
    Download,
    Json,
    Workbench,
    case_with_letterhead,
    uploaded,
)


def sheet(workbench: Workbench, request: Json) -> Json:
    return _shown(
        _record(workbench, request), request["lang"], bool(request.get("figures")), request.get("detail", FULL)
    )


def download(workbench: Workbench, request: Json) -> Download:
    if request["format"] not in SHEET_SUFFIXES:
        raise Error("unknown format")
    record = _record(workbench, request)
    data = sheet_bytes(record, request["format"], request["lang"], request.get("detail", FULL))
    return Download(record.run.model.id + request["format"], data)


def _record(workbench: Workbench, request: Json) -> Record:
    case = case_with_letterhead(request)
    program = workbench.program(case)
    if request.get("vary"):
        return find_limit(program, case, request["vary"], request.get("step", ""))
    return build_record(run_case(program, case))


def _shown(record: Record, language: str, with_figures: bool, detail: str = FULL) -> Json:
    data = {key: value for key, value in record.data.items() if key not in ("norms", "case")}
    cautions = [caution.say(language) for caution in record.run.model.cautions]
    return {
        "html": article(sheet_document(record, language, with_figures, detail)),
        "record": data,
        "is_calculation": record.run.model.is_calculation,
        "cautions": cautions,
    }


def verify_upload(workbench: Workbench, request: Json) -> Json:
    saved = open_saved(uploaded(request["file"]), request["file"]["name"])
    found = verify(saved, workbench.libraries)
    say = Translator(request["lang"])
    answers = [
        {"question": question, "answer": answer, "lines": list(map(say, (f.summary, *f.details)))}
        for question, answer, f in found.answers()
    ]
    if found.has_failed or found.record is None:
        return {"verified": False, "answers": answers}
    verified = {"verified": True, "partly": found.page.is_partial, "answers": answers}
    if isinstance(found.record, Report):
        return verified | {"html": article(report_document(found.record, request["lang"]))}
    return {**verified, **_shown(found.record, request["lang"], with_figures=True)}
