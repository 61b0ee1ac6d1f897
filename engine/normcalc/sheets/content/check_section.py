"""The checks of a sheet, each as a step with its numbers and verdict."""

from __future__ import annotations

from collections.abc import Iterator

from normcalc.expressions import tree
from normcalc.packs.model import check_key
from normcalc.sheets.content.citations import support_of
from normcalc.sheets.content.first_page import check_numbers, check_title
from normcalc.sheets.content.step_writer import SHORT_WIDTH, StepWriter
from normcalc.sheets.document import (
    Block,
    Heading,
    Marked,
    Rich,
    Step,
    separated,
)
from normcalc.sheets.maths.line_breaks import width
from normcalc.sheets.maths.notation import Sign, joined
from normcalc.sheets.maths.numerals import utilisation_text


def check_blocks(writer: StepWriter) -> Iterator[Block]:
    record, data = writer.record, writer.record.data
    if data["checks"]:
        yield Heading(writer.setter.say("Checks"), 2)
    for name, entry in data["checks"].items():
        item = writer.setter.model.items[check_key(name)]
        setter, rule = writer.setter.within(item), item.rules[0]
        working = record.workings.get((record.run.frame, item.key))
        # Where the sides are sums or products, their terms come before their values.
        is_compound = any(isinstance(node, tree.Binary) for node in tree.walk(rule.formula))
        stages = [setter.set(stage) for stage in (working.stages[:-1] if working and is_compound else ())]
        verdict: Rich = (Marked(setter.say(entry["verdict"]), entry["verdict"]),)
        if entry["utilisation"] is not None:
            used = utilisation_text(entry["utilisation"], entry["verdict"] != "pass", setter.language)
            verdict = (f"{setter.say('Utilisation').lower()} {used}, ", *verdict)
        remarks = (separated([check_numbers(record, item, setter), verdict], "; "), setter.rich(rule.evidence.note))
        equation = joined([setter.set(rule.formula), *stages], Sign(":", "relation"))
        support = separated(
            [support_of(rule.evidence, rule.edition, setter), writer.rows.cite(entry.get("rows", []), setter)], "; "
        )
        yield Step(
            f"c-{name}",
            (check_title(item, setter),),
            equation,
            support,
            tuple(filter(None, remarks)),
            width(equation) < SHORT_WIDTH,
        )
