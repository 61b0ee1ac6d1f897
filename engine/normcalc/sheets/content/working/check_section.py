"""A check as a step, with its numbers and verdict; and checks for each row as a table."""

from __future__ import annotations

from collections.abc import Iterator

from normcalc.expressions import tree
from normcalc.packs.model import Item
from normcalc.record.record import Record
from normcalc.sheets.content.citations import cited, support_of
from normcalc.sheets.content.front.verdict import check_numbers, gravity, utilisation_cell, verdict_mark
from normcalc.sheets.content.working.list_tables import MOST_ROWS, Column, column_tables, row_columns
from normcalc.sheets.content.working.step_remarks import move_remarks, start_remarks
from normcalc.sheets.content.working.step_writer import StepWriter, step_with
from normcalc.sheets.document import Block, Marked, Paragraph, Rich, Step, separated
from normcalc.sheets.maths.notation import Sign, joined
from normcalc.sheets.maths.numerals import utilisation_text
from normcalc.sheets.maths.typesetting import Typesetter

_MOST_ABREAST = 4
_MOST_WITH_IDLE_ROWS = 20

Outcome = tuple[str, float | None]


def check_step(item: Item, writer: StepWriter) -> Step:
    record, setter, rule = writer.record, writer.setter.within(item), item.rules[0]
    entry, working = record.data["checks"][item.name], record.workings.get((record.run.frame, item.key))
    # Where the sides are sums or products, their terms come before their values.
    is_compound = any(isinstance(node, tree.Binary) for node in tree.walk(rule.formula))
    stages = [setter.set(stage) for stage in (working.stages[:-1] if working and is_compound else ())]
    verdict: Rich = (verdict_mark(entry["verdict"], setter),)
    if entry["utilisation"] is not None:
        used = utilisation_text(entry["utilisation"], entry["verdict"] != "pass", setter.language)
        verdict = (f"{setter.say('Utilisation').lower()} {used}, ", *verdict)
    numbers = separated([check_numbers(record, item, setter), verdict], "; ")
    remarks = [*start_remarks(item.formulas(), setter), *move_remarks((record.run.frame, item.key), setter)]
    if item.applies_if and "left_out" in entry.get("each", {}).get("verdicts", ()):
        remarks.append((f"{setter.say('Applies if')} ", setter.set(item.applies_if.test)))
    remarks += [numbers, setter.rich(rule.evidence.note)]
    equation = joined([setter.set(rule.formula), *stages], Sign(":", "relation"))
    support = [support_of(rule.evidence, rule.edition, setter), writer.rows.cite(entry.get("rows", []), setter)]
    return step_with(f"c-{item.name}", (setter.check_title(item.name),), equation, cited(*support), remarks)


def row_check_blocks(checks: list[Item], record: Record, setter: Typesetter) -> Iterator[Block]:
    """A table for the checks over the same rows. Of very many rows it has the worst."""
    families: dict[str, list[Item]] = {}
    for check in checks:
        verdicts = record.data["checks"][check.name].get("each", {}).get("verdicts", ())
        if len(verdicts) > 1 and check.on_sheet == "all":
            families.setdefault(check.family, []).append(check)
    for family, members in families.items():
        stated = [record.data["checks"][check.name]["each"] for check in members]
        by_check = [list(zip(each["verdicts"], each["utilisations"], strict=True)) for each in stated]
        outcomes = list(zip(*by_check, strict=True))
        worst = [max(map(_gravity, found)) for found in outcomes]
        checked = [number for number, found in enumerate(outcomes) if any(each != "left_out" for each, _ in found)]
        if len(outcomes) <= _MOST_WITH_IDLE_ROWS:
            checked = list(range(len(outcomes)))
        shown = sorted(sorted(checked, key=worst.__getitem__, reverse=True)[:MOST_ROWS])
        columns = _outcome_columns(members, [outcomes[number] for number in shown], setter)
        numbers, *names = row_columns(record, family, shown, setter)
        yield from column_tables(numbers, [*names, *columns], (Marked(setter.say("Checks row by row"), "strong"),))
        if len(shown) < len(checked):
            yield Paragraph((setter.say("worst rows", shown=len(shown), count=len(checked)),), "small")
        if len(checked) < len(outcomes):
            yield Paragraph((setter.say("rows left out", count=len(outcomes) - len(checked)),), "small")


def _gravity(outcome: Outcome) -> tuple[int, float]:
    return gravity(*outcome)


def _outcome_columns(checks: list[Item], rows: list[tuple[Outcome, ...]], setter: Typesetter) -> list[Column]:
    """One for each check, or if there are many, the governing one of each row."""

    def cell(outcome: Outcome) -> Rich:
        verdict, used = outcome
        return separated([utilisation_cell(used, verdict, setter), (verdict_mark(verdict, setter),)], " ")

    titles: list[Rich] = [(setter.check_title(check.name),) for check in checks]
    if len(checks) <= _MOST_ABREAST:
        return [Column(title, [cell(found[at]) for found in rows]) for at, title in enumerate(titles)]
    governing = [found.index(max(found, key=_gravity)) for found in rows]
    return [
        Column((setter.say("Governing check"),), [titles[at] for at in governing], "l"),
        Column((setter.say("Utilisation"),), [cell(found[at]) for at, found in zip(governing, rows, strict=True)]),
    ]
