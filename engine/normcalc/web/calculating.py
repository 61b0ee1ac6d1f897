"""Calculate and trace: sheets, limits, case files and saved records."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import replace
from typing import Any

import yaml

from normcalc.audit.record_files import open_saved
from normcalc.audit.verifying import verify
from normcalc.cases.case import Case, read_case, understand
from normcalc.cases.typed_values import typed_text
from normcalc.evaluation.run import run_case
from normcalc.packs.library.request import is_path
from normcalc.record.record import Record, build_record
from normcalc.sheets.content.calculation import sheet_document
from normcalc.sheets.document import FULL
from normcalc.sheets.formats import SHEET_SUFFIXES, sheet_bytes
from normcalc.sheets.html.writer import article
from normcalc.sheets.report.report_document import report_document
from normcalc.studies.limits.search import find_limit
from normcalc.studies.reports.report import Report
from normcalc.tabular.sources import table_source
from normcalc.text.errors import Error
from normcalc.text.files import read_source
from normcalc.text.translation import Translator
from normcalc.web.offered_packs import (
    Download,
    Json,
    Shelf,
    case_from,
    case_json,
    case_with_letterhead,
    installed_name,
    uploaded,
)


def sheet(shelf: Shelf, request: Json) -> Json:
    return _shown(_record(shelf, request), request["lang"], bool(request.get("figures")), request.get("detail", FULL))


def download(shelf: Shelf, request: Json) -> Download:
    if request["format"] not in SHEET_SUFFIXES:
        raise Error("unknown format")
    record = _record(shelf, request)
    data = sheet_bytes(record, request["format"], request["lang"], request.get("detail", FULL))
    return Download(record.run.model.id + request["format"], data)


def _record(shelf: Shelf, request: Json) -> Record:
    case = case_with_letterhead(request)
    program = shelf.program(case)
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


def example(shelf: Shelf, request: Json) -> Json:
    path = shelf.examples()[request["name"]]
    case = read_case(read_source(path), path.parent)
    case = replace(case, pack=installed_name(case.pack, path.parent))
    return case_json(replace(case, files=understand(shelf.program(case).model, case).files))


def open_case(shelf: Shelf, request: Json) -> Json:
    """The case file, and the tables that were chosen along with it."""
    sources = [table_source(uploaded(file), file["name"]) for file in request["files"]]
    cases = [source for source in sources if is_path(source.path)]
    if len(cases) != 1:
        raise Error("choose one case file (.yaml or .json), together with any tables that it names")
    case = read_case(cases[0])
    named = {text.partition("#")[0] for text in case.inputs.values() if isinstance(text, str)}
    files = {name: source for name in named for source in sources if re.split(r"[\\/]", name)[-1] == source.path}
    shelf.program(case)
    return case_json(replace(case, files=files))


def save_case(shelf: Shelf, request: Json) -> Download:
    """One file: tables that were uploaded are written into it."""
    case = case_from(request["case"])
    model, inputs = shelf.program(case).model, dict(case.inputs)
    for name, typed in case.inputs.items():
        if isinstance(typed, str) and typed.partition("#")[0] in case.files:
            with suppress(Error):
                read = understand(model, Case({name: typed}, files=case.files))
                ((key, value),), (source,) = read.values.items(), read.files.values()
                inputs[name] = source.text if model.items[key].columns else typed_text(model.items[key], value)
    block: dict[str, Any] = {
        key: {"en": w.en, "uk": w.uk} if w.en and w.uk else str(w) for key, w in case.title_block.items()
    }
    stated = {
        "format": 1,
        "pack": case.pack,
        **({"editions": list(case.editions)} if case.editions else {}),
        **block,
        "inputs": inputs,
    }
    return Download(
        f"{model.id}-case.yaml", yaml.safe_dump(stated, allow_unicode=True, sort_keys=False, width=120).encode()
    )


def verify_upload(shelf: Shelf, request: Json) -> Json:
    saved = open_saved(uploaded(request["file"]), request["file"]["name"])
    found = verify(saved, shelf.libraries)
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
