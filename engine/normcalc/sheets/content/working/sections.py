"""The body of a sheet, section by section: prose, steps, tables of results and figures."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from statistics import mode
from typing import Any

from normcalc.evaluation.filled_text import worded
from normcalc.expressions import tree
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item, Model, check_key
from normcalc.record.record import Record
from normcalc.sheets.content.citations import UsedRows
from normcalc.sheets.content.figures import Figures
from normcalc.sheets.content.front.input_section import input_blocks, stated_inputs
from normcalc.sheets.content.outline import (
    distinct_functions,
    function_blocks,
    prose_blocks,
    section_heading,
    sections_of,
)
from normcalc.sheets.content.working.candidates import candidate_blocks
from normcalc.sheets.content.working.check_section import check_step, row_check_blocks
from normcalc.sheets.content.working.conditions import asks_what_is_given
from normcalc.sheets.content.working.list_tables import is_blank
from normcalc.sheets.content.working.repeated_steps import scenario_tables
from normcalc.sheets.content.working.result_tables import ResultTables, on_sheet
from normcalc.sheets.content.working.step_writer import StepWriter
from normcalc.sheets.content.working.worked import Worked
from normcalc.sheets.document import Block, Heading, Marked, Paragraph, Rich, Step, plain_text
from normcalc.sheets.maths.glossary import glossary_of
from normcalc.sheets.maths.typesetting import Typesetter
from normcalc.text.words import Words


class Sections:
    """A section's prose and figures stand with its steps; if it has none, with its inputs or else its checks."""

    def __init__(self, record: Record, setter: Typesetter, rows: UsedRows, figures: Figures) -> None:
        self._record, self._setter, self._figures = record, setter, figures
        self._steps = _steps_by_section(record, setter)
        self._writer = StepWriter(record, setter, rows, ResultTables(record, self._steps))
        self._placed = {items[0].section for items in self._steps}
        self._said: set[str] = set()

    def inputs(self) -> Iterator[Block]:
        stated = stated_inputs(self._record)
        if stated:
            yield Heading(self._setter.say("Inputs"))
        for item in self._unplaced(stated):
            yield from self._titled_prose(item)
            yield from self._figures.of_section(item.section)
        yield from input_blocks(self._record, self._setter)

    def working(self) -> Iterator[Block]:
        writer, setter = self._writer, self._setter
        if self._steps:
            yield Heading(setter.say("Calculation"))
        functions = functions_called(self._record)
        yield from function_blocks(functions, setter)
        if functions and self._steps and not list(section_heading(self._steps[0][0], setter)):
            yield Heading(setter.say("Quantities"), 2)
        for number, items in enumerate(self._steps):
            yield from section_heading(items[0], setter)
            yield from self._prose(items[0])
            yield from self._figures.opening(items[0].section) if items[0].section else ()
            stepped = [item for item in items if not _has_no_step(item, self._record)]
            yield from _rows_worked(stepped, self._record, setter)
            for item, step in zip(stepped, _without_repeats(map(writer.step, stepped)), strict=True):
                yield step
                yield from candidate_blocks(item, self._record.data["values"][item.name], setter)
            yield from writer.tables.blocks(number, setter.within(items[0]))
            yield from self._figures.of_section(items[0].section)
        if not self._steps:
            yield from writer.tables.blocks(0, setter)
        yield from scenario_tables(_scenarios_shown(self._record), setter, writer.rows)

    def checks(self) -> Iterator[Block]:
        checks = [self._setter.model.items[check_key(name)] for name in self._record.data["checks"]]
        if checks:
            yield Heading(self._setter.say("Checks"))
        unplaced = self._unplaced(checks)
        for item in unplaced:
            yield from self._titled_prose(item)
        yield from (check_step(item, self._writer) for item in checks)
        yield from row_check_blocks(checks, self._record, self._setter)
        for item in unplaced:
            yield from self._figures.of_section(item.section)
        yield from self._figures.taken(lambda plot: plot.kind == "utilisation")

    def _unplaced(self, items: list[Item]) -> list[Item]:
        """One item of each of their sections that has no place yet."""
        firsts = {item.section: item for item in items if item.section not in self._placed}
        self._placed.update(firsts)
        return list(firsts.values())

    def _prose(self, item: Item) -> Iterator[Paragraph]:
        def value_of(name: Node) -> Rich:
            return (worded(tree.Wording((0,), (), (name,)), self._record.run.frame, self._setter.language),)

        # A pack that is used twice says each thing once.
        for paragraph in prose_blocks(item.section, self._setter.within(item), value_of):
            if (text := plain_text(paragraph.text)) not in self._said:
                self._said.add(text)
                yield paragraph

    def _titled_prose(self, item: Item) -> Iterator[Block]:
        """For a section that has no heading of its own."""
        title = self._setter.model.sections.get(item.section, Words()).say(self._setter.language)
        for paragraph in self._prose(item):
            yield replace(paragraph, text=(Marked(f"{title}. ", "strong"), *paragraph.text)) if title else paragraph
            title = ""


def shown_names(record: Record) -> set[str]:
    """What has a step or a row of its own, and so can be linked to."""
    model, values = record.run.model, record.data["values"]
    # What is absent for want of an optional input would only bury what was computed.
    valued = {name for name, entry in values.items() if _has_value(entry) and entry["origin"] != "alias"}
    functions = {f"{name}()" for name in functions_called(record)}
    idle = (
        _bookkeeping(model, values)
        | _of_other_rows(record)
        | {name for name in valued if _has_no_step(model.items[name], record)}
    )
    return (valued - idle) | functions | set(map(check_key, record.data["checks"]))


def _steps_by_section(record: Record, setter: Typesetter) -> list[list[Item]]:
    values, model = record.data["values"], setter.model
    reached = [item for key, item in model.items.items() if key in values and key not in setter.hidden]
    computed = [
        item for item in reached if item.role != "input" and not _is_input_column(item, values[item.name], model)
    ]
    results = {*model.results, *(item.name for item in computed if _has_no_step(item, record))}
    sections = [
        [item for item in items if item.name in setter.shown or item.name in results]
        for items in sections_of(model, computed)
    ]
    return [items for items in sections if any(_has_value(values[item.name]) for item in items)]


def _has_value(entry: Any) -> bool:
    return "reason" not in entry and not (isinstance(entry["value"], list) and is_blank(entry["value"]))


def _has_no_step(item: Item, record: Record) -> bool:
    """It can only stand in a table of results, as a column of the norm's table does."""
    return on_sheet(item, record) == "nothing" or any(isinstance(rule.formula, tree.Column) for rule in item.rules)


def _of_other_rows(record: Record) -> set[str]:
    """In a used pack that runs for each row, what has no value in the governing one."""
    glossary, by_part = glossary_of(record.run.model), dict[str, list[Worked]]()
    for name in record.data["values"]:
        item = record.run.model.items[name]
        if glossary.is_of_one_row(item) and (worked := Worked.of(item, record)).row is not None:
            by_part.setdefault(item.part, []).append(worked)
    others = set()
    for entries in by_part.values():
        governing = mode(worked.row for worked in entries)
        others |= {worked.item.name for worked in entries if worked.row != governing or worked.working is None}
    return others


def _rows_worked(items: list[Item], record: Record, setter: Typesetter) -> Iterator[Block]:
    """Which row the numbers of a section's steps are those of."""
    rows = dict.fromkeys(Worked.of(item, record).row_text(setter) for item in items if item.each)
    if named := "; ".join(filter(None, rows)):
        is_governing = any(map(setter.glossary.is_of_one_row, items))
        yield Paragraph(
            (Marked(setter.say("governing row" if is_governing else "worked for", row=named), "muted"),), "opening"
        )


def _scenarios_shown(record: Record) -> list[Any]:
    """Not those that led to no value, nor the candidates of a pick, which have a table of their own."""
    picks: set[int] = set()
    fruitless: set[int] = set()
    fruitful: set[int] = set()
    for entry in (*record.data["values"].values(), *record.data["checks"].values()):
        numbers = picks if "candidates" in entry else fruitful if "verdict" in entry or _has_value(entry) else fruitless
        numbers.update(each["scenario"] for each in entry.get("scenarios", ()))
    idle = picks | (fruitless - fruitful)
    return [scenario for number, scenario in enumerate(record.data["scenarios"]) if number not in idle]


def _bookkeeping(model: Model, values: dict[str, Any]) -> set[str]:
    """Steps that tell a reader nothing: those that only ask what is given, or only copy a procedure's result."""
    formulas = {
        name: model.items[name].rules[0].formula for name, entry in values.items() if entry["origin"] == "formula"
    }
    copied = {tree.whole_name(formula.name) for formula in formulas.values() if isinstance(formula, tree.Name)}
    asking = {name for name, formula in formulas.items() if asks_what_is_given(formula)}
    return asking | {name for name in copied if values.get(name, {}).get("origin") == "field"}


def functions_called(record: Record) -> list[str]:
    model = record.run.model
    entries = [entry for part in (record.data, *record.data["scenarios"]) for entry in part["values"].values()]
    called = [name for entry in (*entries, *record.data["checks"].values()) for name in entry.get("functions", ())]
    return distinct_functions(model, called)


def _without_repeats(steps: Iterable[Step]) -> Iterator[Step]:
    """A note that steps share is printed under the first of them."""
    before: tuple[Rich, ...] = ()
    for step in steps:
        yield replace(step, remarks=tuple(remark for remark in step.remarks if remark not in before))
        before = step.remarks


def _is_input_column(item: Item, entry: Any, model: Model) -> bool:
    group = model.items.get(item.name.rpartition(".")[0])
    return item.role == "field" and entry["origin"] != "given" and group is not None and group.role == "input"
