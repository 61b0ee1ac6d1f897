"""A check as a step, with its numbers and verdict."""

from __future__ import annotations

from normcalc.expressions import tree
from normcalc.packs.model import Item
from normcalc.sheets.content.citations import support_of
from normcalc.sheets.content.first_page import check_numbers, check_title
from normcalc.sheets.content.working.step_remarks import move_remarks
from normcalc.sheets.content.working.step_writer import StepWriter, step_with
from normcalc.sheets.document import (
    Marked,
    Rich,
    Step,
    separated,
)
from normcalc.sheets.maths.notation import (
    Sign,
    joined,
)
from normcalc.sheets.maths.numerals import utilisation_text


def check_step(item: Item, writer: StepWriter) -> Step:
    record, setter, rule = writer.record, writer.setter.within(item), item.rules[0]
    entry, working = record.data["checks"][item.name], record.workings.get((record.run.frame, item.key))
    # Where the sides are sums or products, their terms come before their values.
    is_compound = any(isinstance(node, tree.Binary) for node in tree.walk(rule.formula))
    stages = [setter.set(stage) for stage in (working.stages[:-1] if working and is_compound else ())]
    verdict: Rich = (Marked(setter.say(entry["verdict"]), entry["verdict"]),)
    if entry["utilisation"] is not None:
        used = utilisation_text(entry["utilisation"], entry["verdict"] != "pass", setter.language)
        verdict = (f"{setter.say('Utilisation').lower()} {used}, ", *verdict)
    numbers = separated([check_numbers(record, item, setter), verdict], "; ")
    remarks = (*move_remarks((record.run.frame, item.key), setter), numbers, setter.rich(rule.evidence.note))
    equation = joined([setter.set(rule.formula), *stages], Sign(":", "relation"))
    support = [support_of(rule.evidence, rule.edition, setter), writer.rows.cite(entry.get("rows", []), setter)]
    return step_with(f"c-{item.name}", (check_title(item, setter),), equation, separated(support, "; "), remarks)
