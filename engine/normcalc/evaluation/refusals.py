"""Turning the faults of one row into the error that a user reads."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping

from normcalc.evaluation.values import ALL, ERROR, MISSING, Fault, at_row
from normcalc.packs.model import Item, Model
from normcalc.text.errors import Error, first_few, together
from normcalc.text.places import Place
from normcalc.text.words import Words

_MOST_MARKS = 6


class PackFault(Fault):
    """One that no case could get round, so it alone points at the pack."""

    @staticmethod
    def of(error: Error, subject: str) -> PackFault:
        return PackFault(ERROR, subject, ALL, lambda row: Words(error.message), lambda: error.place, error.hint)


def refusal(model: Model, faults: Iterable[Fault], row: int, places: Mapping[str, Place] | None = None) -> Error:
    """`places` says where the case gives each value. Without them, as in a batch, the error has no place."""
    present = [fault for fault in faults if at_row(fault.rows, row)]
    same_cause: dict[str, list[Fault]] = {}
    for fault in present:
        if fault.kind == ERROR:
            same_cause.setdefault(str(fault.describe(row)), []).append(fault)
    errors = [_error(model, message, group, places) for message, group in same_cause.items()]
    missing = [fault for fault in present if fault.kind == MISSING]
    return together([*errors, _missing(model, missing)] if missing else errors)


def _error(model: Model, message: str, faults: list[Fault], places: Mapping[str, Place] | None) -> Error:
    first = faults[0]
    subject = first.subject
    while (item := model.items.get(subject)) and item.role == "alias" and subject not in (places or {}):
        subject = subject.partition(".")[2]
    instead = list(dict.fromkeys(f"`{fault.instead}`" for fault in faults if fault.instead))
    hint = f"{first.hint.rstrip('.')}. Give {', '.join(instead)} in the case.".lstrip(". ") if instead else first.hint
    marks = _marks(model, subject, message, places or {})
    if isinstance(first, PackFault) and places is not None and (written := first.place()):
        marks = [written]
    subjects = ", ".join(dict.fromkeys([subject, *(fault.subject for fault in faults[1:] if fault.instead)]))
    return Error(
        f"{subjects}: {message}", marks[0] if marks else None, hint, marks=[(m, "") for m in marks], subject=subject
    )


def _marks(model: Model, subject: str, message: str, places: Mapping[str, Place]) -> list[Place]:
    """Where the case gives the subject; else the values that the message names, or the nearest that they rest on."""

    def given(names: Iterable[str]) -> list[Place]:
        found = (places.get(name) or places.get(name.partition(".")[0]) for name in names)
        return sorted(set(filter(None, found)), key=lambda place: (place.line, place.column))

    if own := given([subject]):
        return own
    level = {name for name in re.findall(r"(?<![\w.])([\w.]+) = ", message) if name in model.items} or {subject}
    seen = set(level)
    while level and not given(level):
        level = {read for name in level for read in model.reads.get(name, ())} - seen
        seen |= level
    return given(level)[:_MOST_MARKS]


def _missing(model: Model, faults: list[Fault]) -> Error:
    lacking = {fault.subject for fault in faults}
    names = [name for name in model.items if name in lacking]
    lines = []
    for name in names:
        ways = [fault.instead for fault in faults if fault.subject == name]
        instead = f"; or give {', '.join(dict.fromkeys(ways))} instead" if all(ways) else ""
        lines.append(f"  {name}: {_wanted(model.items[name])}{instead}. {model.items[name].help}".rstrip(". "))
    error = Error(f"missing input{'s' * (len(names) > 1)}: {', '.join(names)}", hint="\n".join(lines), subject=names[0])
    error.missing = tuple(names)
    return error


def _wanted(item: Item) -> str:
    parts = [first_few(list(item.choices), 8), item.unit.text, *(f"or {word}" for word in item.named)]
    form = " ".join(filter(None, parts))
    if not form and item.declared is not None and item.declared.family == "truth":
        form = "yes or no"
    return f"{item.title} ({form})".strip() if form else str(item.title) or str(item.declared)
