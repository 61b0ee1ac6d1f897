"""The three questions that `verify` answers about a saved record or sheet."""

from __future__ import annotations

import datetime
import itertools
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field, replace

from normcalc.audit import html_pages
from normcalc.audit.record_files import Saved
from normcalc.audit.replay import Data, damaged_files, disagreements, run_again, stored_model
from normcalc.editing.diff.changes import changes_between
from normcalc.packs.library.catalogue import read_date
from normcalc.packs.library.loading import load_model
from normcalc.packs.model import Model
from normcalc.record.explaining import value_text
from normcalc.record.record import Record, norms_digest
from normcalc.sheets.content.calculation import sheet_document
from normcalc.sheets.formats import document_bytes
from normcalc.text.errors import Error
from normcalc.text.files import decode
from normcalc.text.words import LANGUAGES

_MOST_LISTED = 12


@dataclass(frozen=True)
class Finding:
    """`holds` is None where the question does not arise or cannot be answered."""

    holds: bool | None
    summary: str
    details: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Verification:
    values: Finding
    page: Finding
    norms: Finding

    @property
    def has_failed(self) -> bool:
        return self.values.holds is False or self.page.holds is False

    @property
    def conclusion(self) -> str:
        if self.has_failed:
            return "NOT VERIFIED"
        caveat = {True: "", False: ", but only by its own norms, which DIFFER", None: ", but only by its own norms"}
        return f"Verified{caveat[self.norms.holds]}. This shows consistency, not who made the file."

    def answers(self) -> list[tuple[str, str, Finding]]:
        """Each question, with its answer in a word."""
        words = {True: "OK", False: "FAILED", None: "not checked"}
        norms = (words | {False: "DIFFER"})[self.norms.holds]
        return [
            ("1. Values", words[self.values.holds], self.values),
            ("2. Page", words[self.page.holds], self.page),
            ("3. Norms", norms, self.norms),
        ]


def verify(saved: Saved, libraries: Iterable[str] = ()) -> Verification:
    data, model, again = saved.record, None, None
    problems, cautions = list(damaged_files(data)), []
    try:
        model = stored_model(data)
        again = run_again(model, data)
        made_by = data["versions"].get("normcalc")
        is_own = made_by == again.data["versions"]["normcalc"]
        problems += itertools.islice(disagreements(data, again, is_own), _MOST_LISTED)
        if not is_own and (worded := next(disagreements(data, again, True), None)):
            cautions.append(
                f"It claims to come from normcalc {made_by}, so its wording is not held against it: {worded}"
            )
    except Error as error:
        problems.append(f"the case cannot be computed from the embedded norms: {error.message}")
    counts = f"{len(data['values'])} values, {len(data['checks'])} checks and the verdict follow from the inputs"
    values = Finding(False, problems[0], problems[1:]) if problems else Finding(True, counts, cautions)
    return Verification(values, _page(saved, again), _norms(data, model, list(libraries)))


def _page(saved: Saved, again: Record | None) -> Finding:
    if saved.form == "json":
        return Finding(None, "a record has no page")
    if again is None:
        return Finding(False, "the page cannot be rebuilt, since its record cannot be computed")
    record, attempts = replace(again, data=saved.record), []
    text = decode(saved.data, "the sheet") if saved.form == "html" else ""
    for language in [each for each in LANGUAGES if f'<html lang="{each}"' in text] or LANGUAGES:
        try:
            document = sheet_document(record, language)
        except (LookupError, TypeError, ValueError, AttributeError, ArithmeticError, StopIteration, RuntimeError):
            return Finding(False, "the page cannot be rebuilt, since its record does not fit its own calculation")
        if saved.form == "html":
            attempts.append(html_pages.page_differences(text, document_bytes(document, ".html").decode()))
        else:
            from normcalc.audit.pdf.pages import page_differences

            attempts.append((page_differences(saved.data, document), []))
        if not attempts[-1][0]:
            return Finding(True, "the page shows what its record says", attempts[-1][1])
    differences, remarks = min(attempts, key=lambda attempt: len(attempt[0]))
    return Finding(False, differences[0], differences[1:_MOST_LISTED] + remarks)


def _norms(data: Data, embedded: Model | None, libraries: list[str]) -> Finding:
    pack = data["pack"]
    label = f"{pack['id']}@{pack['edition']}"
    try:
        installed = load_model(label, libraries, pack["editions"])
    except Error as error:
        return Finding(
            None,
            f"{label} cannot be compared with an installed pack: {error.message}",
            [] if libraries else ["Name its library with --library."],
        )
    ours, theirs = (
        {(file.path, file.digest) for file in model.files.values()} if model else set()
        for model in (installed, embedded)
    )
    if embedded and norms_digest(installed) == norms_digest(embedded):
        finding = Finding(True, f"the embedded norms are those installed ({label})")
    else:
        changes = [change.text for change in changes_between(embedded, installed)] if embedded else []
        listed = changes[:_MOST_LISTED] + [f"and {len(changes) - _MOST_LISTED} more changes"] * (
            len(changes) > _MOST_LISTED
        )
        files = ", ".join(sorted({path for path, _ in ours ^ theirs}))
        finding = Finding(
            False,
            f"the embedded norms differ from those installed, in {files}",
            listed or ["Only wording or layout differs."],
        )
        finding.details.append(_today(installed, data, "With the installed norms"))
    dated = {"Today": datetime.date.today()}
    with suppress(Error):
        dated = {"On the date of the case": read_date(str(data["case"].get("date")))} | dated
    others: dict[str, str] = {}
    for when, day in dated.items():
        with suppress(Error):
            in_force = load_model(pack["id"], libraries, date=day)
            if in_force.editions not in (load_model(pack["id"], libraries).editions, installed.editions):
                editions = ", ".join(f"{name}@{edition}" for name, edition in in_force.editions.items())
                others.setdefault(editions, _today(in_force, data, f"{when} {editions} is in force. With it"))
    if others and finding.holds:
        finding = Finding(False, f"{finding.summary}, but another edition is in force")
    finding.details.extend(others.values())
    return finding


def _today(model: Model, data: Data, opening: str) -> str:
    try:
        today = run_again(model, {key: value for key, value in data.items() if key != "limit"}).data
    except Error as error:
        return f"{opening} the case is refused: {error.message}"
    shifts = [
        f"{name} {value_text(old)} -> {value_text(new)}"
        for name in data["results"]
        if (old := data["values"].get(name))
        and (new := today["values"].get(name))
        and value_text(old) != value_text(new)
    ]
    verdict = (
        f"would change from {data['verdict']} to {today['verdict']}"
        if today["verdict"] != data["verdict"]
        else f"stays {today['verdict']}"
    )
    return f"{opening} the verdict {verdict}" + (f": {'; '.join(shifts)}." if shifts else ".")
