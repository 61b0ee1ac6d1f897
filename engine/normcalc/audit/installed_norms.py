"""Question 3: are the norms inside a record those that are installed and in force?"""

from __future__ import annotations

import datetime
from collections.abc import Callable
from contextlib import suppress

from normcalc.audit.findings import MOST_LISTED, Finding, shortened
from normcalc.audit.replay import Data, run_again
from normcalc.editing.diff.changes import changes_between
from normcalc.packs.library.edition_names import includes, read_date
from normcalc.packs.library.loading import load_model
from normcalc.packs.model import Model
from normcalc.record.explaining import value_text
from normcalc.record.record import norms_digest
from normcalc.text.errors import Error

Shifts = Callable[[Model, Data, str], str]


def check_norms(data: Data, embedded: Model | None, libraries: list[str], shifts: Shifts | None = None) -> Finding:
    """`shifts` says what other norms would change, if `data` is not the record of one case."""
    shifts = shifts or _shifts_in_case
    pack = data["pack"]
    label = f"{pack['id']}@{pack['edition']}"
    try:
        installed = load_model(label, libraries, pack["editions"])
    except Error as error:
        hints = [] if libraries else ["Name its library with --library."]
        hints.append("To read the norms inside it: `normcalc show FILE -o norm.html`.")
        return Finding(None, f"{label} cannot be compared with an installed pack: {error.message}", hints)
    others = [shifts(model, data, opening) for model, opening in _others_in_force(installed, data, libraries)]
    if embedded is None or norms_digest(installed) != norms_digest(embedded):
        summary = f"the embedded norms differ from those installed, in {_files_that_differ(embedded, installed)}"
        changes = _changes(embedded, installed) if embedded else []
        return Finding(False, summary, [*changes, shifts(installed, data, "With the installed norms"), *others])
    summary = f"the embedded norms are those installed ({label})"
    return Finding(False, f"{summary}, but another edition is in force", others) if others else Finding(True, summary)


def _files_that_differ(embedded: Model | None, installed: Model) -> str:
    ours = {(file.path, file.digest) for file in installed.files.values()}
    theirs = {(file.path, file.digest) for file in embedded.files.values()} if embedded else set()
    return ", ".join(sorted({path for path, _ in ours ^ theirs}))


def _changes(embedded: Model, installed: Model) -> list[str]:
    """The gravest first, since a long list is cut."""
    changes = sorted(changes_between(embedded, installed), key=lambda change: -change.gravity)
    lines = shortened([change.text for change in changes], "changes")
    if len(changes) > MOST_LISTED:
        lines.append(f"To list them all: `normcalc diff FILE {installed.label}`.")
    return lines or ["Only wording or layout differs."]


def _others_in_force(installed: Model, data: Data, libraries: list[str]) -> list[tuple[Model, str]]:
    """The editions that the case's date or today's would choose in place of those run, and a sentence's opening."""
    days = {"Today": datetime.date.today()}
    with suppress(Error):
        days = {"On the date of the case": read_date(str(data["case"].get("date")))} | days
    others: dict[str, tuple[Model, str]] = {}
    for when, day in days.items():
        with suppress(Error):
            in_force = load_model(installed.id, libraries, date=day)
            is_run = all(includes(installed.editions.get(name, ""), own) for name, own in in_force.editions.items())
            if not is_run and in_force.editions != load_model(installed.id, libraries).editions:
                editions = ", ".join(f"{name}@{edition}" for name, edition in in_force.editions.items())
                others.setdefault(editions, (in_force, f"{when} {editions} is in force. With it"))
    return list(others.values())


def _shifts_in_case(model: Model, data: Data, opening: str) -> str:
    try:
        today = run_again(model, data).data
    except Error as error:
        return f"{opening} the case is refused: {error.message}"
    if "limit" in data:
        was, now = _limit_text(data["limit"]), _limit_text(today["limit"])
        if was != now:
            return f"{opening} the limit would change from {was} to {now}."
        opening = f"{opening} the limit stays {was}, and"
    shifts = []
    for name in (name for name in data["results"] if name in data["values"] and name in today["values"]):
        old, new = value_text(data["values"][name]), value_text(today["values"][name])
        if old != new:
            shifts.append(f"{name} {old} -> {new}")
    verdict = f"stays {today['verdict']}"
    if today["verdict"] != data["verdict"]:
        verdict = f"would change from {data['verdict']} to {today['verdict']}"
    return f"{opening} the verdict {verdict}" + (f": {'; '.join(shifts)}." if shifts else ".")


def _limit_text(limit: Data) -> str:
    if limit["finding"] == "choices":
        return ", ".join(limit["passing"])
    return "none" if limit["value"] is None else value_text(limit, 12)
