"""The head of a sheet: the office, the title, the facts of the case, and the lines to sign on."""

from __future__ import annotations

import datetime
from contextlib import suppress
from dataclasses import replace
from typing import Any

from normcalc.cases.case import Case
from normcalc.packs.library.edition_names import read_date
from normcalc.record.record import Record, used_editions
from normcalc.sheets.document import FULL, SUMMARY, Document, Office, shortened
from normcalc.sheets.maths.typesetting import Typesetter
from normcalc.sheets.svg_pictures import logo_of
from normcalc.text.errors import Error

_LONGEST_REFERENCE = 50
_LONGEST_IN_A_SUMMARY = 600


def blank_sheet(record: Record, setter: Typesetter, detail: str) -> Document:
    """The sheet with no blocks yet."""
    facts = {"Uses": _editions_reached(record)}
    if "limit" in record.data:
        varied = setter.model.items[record.data["limit"]["name"]]
        facts["At the limit of"] = varied.title.say(setter.language) or varied.name
    subtitle = setter.say("Summary of a calculation" if detail == SUMMARY else "Calculation sheet")
    return replace(
        blank_document(record.data, record.run.case, setter, subtitle, facts, detail), record=record.to_json()
    )


def _editions_reached(record: Record) -> str:
    """A pack may use another for some cases only."""
    items = record.run.model.items
    valued = [items[name] for name, entry in record.data["values"].items() if entry["value"] is not None]
    reached = {rule.edition.partition("@")[0] for item in valued for rule in item.rules}
    return ", ".join(used for used in used_editions(record.data).split(", ") if used.partition("@")[0] in reached)


def blank_document(
    data: dict[str, Any], case: Case, setter: Typesetter, subtitle: str, own_facts: dict[str, str], detail: str = FULL
) -> Document:
    """`data` is the record of a sheet or of a report. `own_facts` go by the phrases that label them."""
    model, language = setter.model, setter.language
    worded = (case.letterhead.words if case.letterhead else {}) | case.title_block
    stated = {key: words.say(language) for key, words in worded.items()}
    if detail == SUMMARY:
        stated = {key: shortened(text, _LONGEST_IN_A_SUMMARY) for key, text in stated.items()}
    method = model.title.say(language) or model.id
    facts = {key: stated.get(key, "") for key in ("project", "object", "number", "revision", "date")}
    facts |= {"Method": f"{method} ({model.label})", "Uses": used_editions(data)}
    facts |= {**own_facts, "note": stated.get("note", "")}
    revision = stated.get("revision") and setter.say("rev", revision=stated["revision"])
    return Document(
        language,
        title=stated.get("title", method),
        subtitle=subtitle,
        facts=tuple((setter.say(key), text) for key, text in facts.items() if text),
        signatures=tuple((setter.say(key), stated.get(key, "")) for key in ("calculated_by", "checked_by")),
        blocks=(),
        footer=f"{model.label} · {data['pack']['digest'][:12]}",
        detail=detail,
        office=office_of(case, language),
        reference=shortened(", ".join(filter(None, [stated.get("number"), revision])), _LONGEST_REFERENCE),
        date=date_of(case),
    )


def office_of(case: Case, language: str) -> Office | None:
    if case.letterhead is None:
        return None
    stated = {key: words.say(language) for key, words in case.letterhead.words.items()}
    logo = logo_of(case.letterhead.logo) if case.letterhead.logo else None
    office = Office(stated.get("name", ""), stated.get("address", ""), logo)
    return None if office == Office() else office


def date_of(case: Case) -> datetime.date | None:
    with suppress(Error):
        return read_date(str(case.title_block.get("date", "")))
    return None
