"""The verdict of a sheet: its checks, what it does not cover, and what would settle it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from normcalc.expressions import tree
from normcalc.packs.model import Item, check_key
from normcalc.record.open_points import deciding_checks_left_out, settling_inputs
from normcalc.record.record import Record
from normcalc.sheets.content.working.conditions import compared_numbers, without_idle_truths
from normcalc.sheets.content.working.worked import Worked
from normcalc.sheets.document import Banner, Block, Marked, Paragraph, Rich, Table, plain_text, separated
from normcalc.sheets.maths.line_breaks import width
from normcalc.sheets.maths.notation import Maths, has_limits
from normcalc.sheets.maths.numerals import utilisation_text
from normcalc.sheets.maths.typesetting import Typesetter
from normcalc.tables.evidence import STATUSES

_WIDEST_CONDITION, _WIDEST_NUMBERS = 30, 36
_MOST_NAMED = 8
_GRAVITY = {"fail": 4, "not_assessed": 3, "warn": 2, "pass": 1, "left_out": 0}


def check_numbers(record: Record, item: Item, setter: Typesetter) -> Rich:
    """The two sides of a check, or why it was not assessed."""
    worked = Worked.of(item, record)
    where = (f"{worked.row_text(setter)}: ",) if worked.has_other_rows else ()
    if (working := worked.working) is None:
        return (*where, *setter.rich(worked.reason))
    numbers = without_idle_truths((working.formula, *working.stages)[-1])
    holds = record.data["checks"][item.name]["verdict"] == "pass"
    if isinstance(numbers, tree.Truth | tree.Call):
        return (worked.row_text(setter),) if where and not holds else ()
    return (*where, compared_numbers(numbers, holds, setter))


def verdict_mark(verdict: str, setter: Typesetter) -> Marked:
    return Marked(setter.say(verdict), "muted" if verdict == "left_out" else verdict)


def utilisation_cell(used: float | None, verdict: str, setter: Typesetter) -> Rich:
    return () if used is None else (utilisation_text(used, verdict in ("fail", "warn"), setter.language),)


def verdict_blocks(
    record: Record, setter: Typesetter, with_conditions: bool = True, most_checks: int | None = None
) -> Iterator[Block]:
    """Of more than `most_checks`, the gravest are listed and the others counted."""
    data = record.data
    checks = {name: (setter.model.items[check_key(name)], entry) for name, entry in data["checks"].items()}
    verdict = "calculation" if setter.model.is_calculation else data["verdict"]
    findings = " ".join(_findings(data, checks, setter))
    yield Banner(verdict, setter.say(f"verdict {verdict}"), separated([_wanted(record, setter), (findings,)], " "))
    if record.not_checked:
        yield _listing("not checked", [setter.rich(title) for title in record.not_checked], setter, "note")
    omitted = sorted(checks, key=lambda name: _urgency(data["checks"][name]), reverse=True)[
        most_checks or len(checks) :
    ]
    if checks:
        keys = ("Check", *(["Condition"] if with_conditions else []), "Values", "Utilisation", "Verdict")
        rows = tuple(
            _check_row(record, *checks[name], setter, with_conditions) for name in checks if name not in omitted
        )
        yield Table(setter.headings(*keys), rows, "lllrl"[-len(keys) :]).without_empty_columns()
    if omitted:
        unmet = sum(data["checks"][name]["verdict"] != "pass" for name in omitted)
        yield Paragraph((setter.say("more checks", count=len(omitted), unmet=unmet),), "note")
    if above := [name for name in _above_the_governing(data) if name not in omitted]:
        yield _listing("above governing", [(setter.check_title(name),) for name in above], setter, "small")
    if left_out := deciding_checks_left_out(record):
        yield _listing("checks left out", [(setter.check_title(item.name),) for item in left_out], setter, "small")


def gravity(verdict: str, used: float | None) -> tuple[int, float]:
    """Rounded, so that every processor finds the same order."""
    return _GRAVITY[verdict], round(used or 0.0, 6)


def _above_the_governing(data: Mapping[str, Any]) -> list[str]:
    """The checks that are met and used more than the governing one. They only warn, which their rows do not show."""
    if data["verdict"] != "pass" or not data["governing"]:
        return []
    met = {name: entry for name, entry in data["checks"].items() if entry["verdict"] == "pass"}
    used = {name: gravity("pass", entry["utilisation"]) for name, entry in met.items()}
    return [name for name in met if used[name] > used[data["governing"]]]


def _urgency(entry: Any) -> tuple[int, bool, float]:
    rank, used = gravity(entry["verdict"], entry["utilisation"])
    return rank, entry["severity"] == "fail", used


def _listing(label: str, parts: list[Rich], setter: Typesetter, style: str) -> Paragraph:
    text = separated(parts, "; ")
    stop = () if plain_text(text).endswith(".") else (".",)
    return Paragraph((Marked(setter.say(label), "strong"), " ", *text, *stop), style)


def _check_row(record: Record, item: Item, entry: Any, setter: Typesetter, with_condition: bool) -> tuple[Rich, ...]:
    own = replace(setter.within(item), is_flat=True)
    used = utilisation_cell(entry["utilisation"], entry["verdict"], setter)
    cells = [(own.set(item.rules[0].formula),)] if with_condition else []
    fitting = [
        *(_fitting(cell, _WIDEST_CONDITION) for cell in cells),
        _fitting(check_numbers(record, item, own), _WIDEST_NUMBERS),
    ]
    title = Marked(setter.check_title(item.name), link=f"c-{item.name}" if item.key in setter.shown else "")
    return ((title,), *fitting, used, (verdict_mark(entry["verdict"], setter),))


def _fitting(cell: Rich, room: float) -> Rich:
    """Nothing, if it would squeeze the titles. The working has it all."""
    formulas = [part for part in cell if isinstance(part, Maths)]
    return cell if all(width(formula) < room and not has_limits(formula) for formula in formulas) else ()


def _wanted(record: Record, setter: Typesetter) -> Rich:
    """What to give for a verdict, by the names that a case knows."""
    named = [
        separated([setter.rich(setter.model.items[name].title), (Marked(name, "code"),)], " ")
        for name in settling_inputs(record)
    ]
    return (Marked(setter.say("to settle"), "strong"), " ", *separated(named, "; "), ".") if named else ()


def remedy_blocks(record: Record, setter: Typesetter) -> Iterator[Block]:
    for name, entry in record.data["checks"].items():
        item = setter.model.items[check_key(name)]
        if entry["verdict"] in ("fail", "warn") and item.remedy:
            yield Paragraph((Marked(f"{setter.check_title(item.name)}. ", "strong"), *setter.rich(item.remedy)), "note")


def note_blocks(record: Record, setter: Typesetter) -> Iterator[Block]:
    yield from remedy_blocks(record, setter)
    yield from (Paragraph(setter.rich(note.text), "note") for note in record.notes.values())


def _findings(data: Mapping[str, Any], checks: Mapping[str, tuple[Item, Any]], setter: Typesetter) -> Iterator[str]:
    def titles(verdict: str, severity: str) -> str:
        found = [
            item for item, entry in checks.values() if (entry["verdict"], entry["severity"]) == (verdict, severity)
        ]
        return plain_text(setter.some([(setter.check_title(item.name),) for item in found], "; ", _MOST_NAMED))

    if data["only"]:
        yield setter.say("only some")
    if setter.model.is_calculation:
        yield setter.say("about calculation")
    elif data["verdict"] == "pass" or titles(data["verdict"], "fail"):
        yield setter.say(f"about {data['verdict']}", checks=titles(data["verdict"], "fail"))
    elif not data["only"]:
        yield setter.say("no checks")
    if data["governing"] and data["verdict"] == "pass":
        yield setter.say("governs", check=setter.check_title(data["governing"]))
    if titles("warn", "warn"):
        yield setter.say("warnings", checks=titles("warn", "warn"))
    statuses = [status for _, entry in checks.values() if entry["severity"] == "fail" for status in entry["rests_on"]]
    if statuses:
        yield setter.say("rests on", status=setter.say(max(statuses, key=STATUSES.index)))
