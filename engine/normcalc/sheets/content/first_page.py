"""The first page of a sheet: the verdict, the main results, and what the reader should distrust."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from normcalc.expressions import tree
from normcalc.packs.model import Item, check_key
from normcalc.record.record import Record
from normcalc.record.steps import reason_for
from normcalc.sheets.content.citations import status_mark
from normcalc.sheets.content.step_writer import compared_numbers, is_long_list
from normcalc.sheets.document import Banner, Block, Heading, Marked, Paragraph, Rich, Table, separated
from normcalc.sheets.maths.line_breaks import width
from normcalc.sheets.maths.notation import EQUALS, row
from normcalc.sheets.maths.numerals import utilisation_text
from normcalc.sheets.maths.typesetting import Typesetter
from normcalc.tables.evidence import STATUSES

_MOST_CELL_WIDTH = 36


def check_title(item: Item, setter: Typesetter) -> str:
    title = item.title.say(setter.language).replace("`", "") or item.name
    return f"{title} ({setter.model.parts[item.part].say(setter.language)})" if item.part else title


def check_numbers(record: Record, item: Item, setter: Typesetter) -> Rich:
    """The two sides of a check, or why it was not assessed."""
    frame = record.run.frame
    working = record.workings.get((frame, item.key))
    if working is None:
        return setter.rich(reason_for(frame.value(item.key)))
    numbers = (working.formula, *working.stages)[-1]
    holds = record.data["checks"][item.name]["verdict"] == "pass"
    return () if isinstance(numbers, tree.Truth | tree.Call) else (compared_numbers(numbers, holds, setter),)


def verdict_blocks(record: Record, setter: Typesetter) -> Iterator[Block]:
    data = record.data
    checks = {name: (setter.model.items[check_key(name)], entry) for name, entry in data["checks"].items()}
    yield Banner(
        data["verdict"], setter.say(f"verdict {data['verdict']}"), (" ".join(_findings(data, checks, setter)),)
    )
    rows = []
    for name, (item, entry) in checks.items():
        is_broken, own = entry["verdict"] in ("fail", "warn"), setter.within(item)
        used = (
            "" if entry["utilisation"] is None else utilisation_text(entry["utilisation"], is_broken, setter.language)
        )
        cells = [(own.set(item.rules[0].formula),), check_numbers(record, item, own)]
        fitting = [
            cell if all(isinstance(p, str | Marked) or width(p) < _MOST_CELL_WIDTH for p in cell) else ()
            for cell in cells
        ]
        verdict = Marked(setter.say(entry["verdict"]), entry["verdict"])
        rows.append(((Marked(check_title(item, setter), link=f"c-{name}"),), *fitting, (used,), (verdict,)))
    if rows:
        header = tuple((setter.say(key),) for key in ("Check", "Condition", "Values", "Utilisation", "Verdict"))
        yield Table(header, tuple(rows), "lllrl")
    for item, entry in checks.values():
        if entry["verdict"] in ("fail", "warn") and item.remedy:
            yield Paragraph((Marked(f"{check_title(item, setter)}. ", "strong"), *setter.rich(item.remedy)), "note")
    yield from (Paragraph(setter.rich(note.text), "note") for note in record.notes.values())


def _findings(data: Mapping[str, Any], checks: Mapping[str, tuple[Item, Any]], setter: Typesetter) -> Iterator[str]:
    def titles(verdict: str, severity: str) -> str:
        found = (
            item for item, entry in checks.values() if (entry["verdict"], entry["severity"]) == (verdict, severity)
        )
        return "; ".join(check_title(item, setter) for item in found)

    if data["only"]:
        yield setter.say("only some")
    if data["verdict"] == "pass" or titles(data["verdict"], "fail"):
        yield setter.say(f"about {data['verdict']}", checks=titles(data["verdict"], "fail"))
    elif not data["only"]:
        yield setter.say("no checks")
    if data["governing"] and data["verdict"] == "pass":
        yield setter.say("governs", check=check_title(checks[data["governing"]][0], setter))
    if titles("warn", "warn"):
        yield setter.say("warnings", checks=titles("warn", "warn"))
    statuses = [status for _, entry in checks.values() if entry["severity"] == "fail" for status in entry["rests_on"]]
    if statuses:
        yield setter.say("rests on", status=setter.say(max(statuses, key=STATUSES.index)))


def result_blocks(record: Record, setter: Typesetter) -> Iterator[Block]:
    rows: list[tuple[Rich, ...]] = []
    for name in record.data["results"] if setter.model.results or record.data["only"] else ():
        item, entry = setter.model.items[name], record.data["values"][name]
        if entry["value"] is not None:
            plain = setter.say("several", count=len(entry["value"])) if is_long_list(entry["value"]) else entry["value"]
            mark = (
                (Marked(setter.say("given"), "given"),)
                if entry["origin"] == "given"
                else status_mark(next(iter(entry["rests_on"]), ""), setter)
            )
            rows.append(
                (
                    setter.rich(item.title),
                    (setter.symbol(name),),
                    setter.cell(item, plain, link=setter.link(name)),
                    mark,
                )
            )
    if rows:
        yield Heading(setter.say("Main results"))
        yield Table(
            tuple((setter.say(key),) for key in ("Quantity", "Symbol", "Value", "Weakest evidence")),
            tuple(rows),
            "llll",
        )


def evidence_blocks(record: Record, setter: Typesetter) -> Iterator[Block]:
    data, items = record.data, setter.model.items
    groups: dict[tuple[str, Rich], dict[str, None]] = {}
    for ground in record.provenance.grounds.values():
        reason = separated([setter.rich(ground.evidence.source), setter.rich(ground.evidence.note)], ". ")
        groups.setdefault((ground.evidence.status, reason), {}).update(ground.names)
    rows = []
    for (status, reason), names in sorted(groups.items(), key=lambda group: -STATUSES.index(group[0][0])):
        named: list[Rich] = [
            (setter.symbol(n) if n in items else check_title(items[check_key(n)], setter),) for n in list(names)[:60]
        ]
        rows.append((status_mark(status, setter), (*separated(named), ", …" * (len(names) > 60)), reason))
    given: list[Rich] = [
        (setter.symbol(name),)
        if is_long_list(entry["value"])
        else (row(setter.symbol(name), EQUALS, setter.value(items[name], entry["value"], 12)),)
        for name, entry in data["values"].items()
        if entry["origin"] == "given"
    ]
    if given:
        rows.insert(
            0, ((Marked(setter.say("given"), "given"),), separated(given, "; "), (setter.say("given instead"),))
        )
    if rows:
        yield Heading(setter.say("Weak evidence and given values"))
        yield Table(
            tuple((setter.say(key),) for key in ("Status", "Quantities", "Source and reason")), tuple(rows), "lll"
        )
    if data["unused"] and not data["only"]:
        yield Paragraph(
            (f"{setter.say('unused')} ", *separated([(setter.symbol(name),) for name in data["unused"]])), "note"
        )
