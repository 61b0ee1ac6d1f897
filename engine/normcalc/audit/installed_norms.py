"""Question 3: are the norms inside a record those that are installed and in force?"""

from __future__ import annotations

import datetime
from collections.abc import Callable
from contextlib import suppress

from normcalc.audit.findings import Finding, shortened
from normcalc.audit.replay import Data, run_again
from normcalc.editing.diff.changes import changes_between
from normcalc.packs.library.edition_names import includes, read_date
from normcalc.packs.library.loading import load_model
from normcalc.packs.model import Model
from normcalc.record.explaining import value_text
from normcalc.record.record import norms_digest
from normcalc.text.errors import Error


def check_norms(
    data: Data, embedded: Model | None, libraries: list[str], shifts: Callable[[Model, Data, str], str] | None = None
) -> Finding:
    """`shifts` says what other norms would change, if `data` is not the record of one case."""
    shifts = shifts or _today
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
        files = ", ".join(sorted({path for path, _ in ours ^ theirs}))
        finding = Finding(
            False,
            f"the embedded norms differ from those installed, in {files}",
            shortened(changes, "changes") or ["Only wording or layout differs."],
        )
        finding.details.append(shifts(installed, data, "With the installed norms"))
    dated = {"Today": datetime.date.today()}
    with suppress(Error):
        dated = {"On the date of the case": read_date(str(data["case"].get("date")))} | dated
    others: dict[str, str] = {}
    for when, day in dated.items():
        with suppress(Error):
            in_force = load_model(pack["id"], libraries, date=day)
            is_run = all(includes(installed.editions.get(name, ""), own) for name, own in in_force.editions.items())
            if not is_run and in_force.editions != load_model(pack["id"], libraries).editions:
                editions = ", ".join(f"{name}@{edition}" for name, edition in in_force.editions.items())
                others.setdefault(editions, shifts(in_force, data, f"{when} {editions} is in force. With it"))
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
