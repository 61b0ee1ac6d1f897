"""The calculation sheet of one record."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from normcalc.expressions import tree
from normcalc.packs.model import Item, Model, check_key
from normcalc.packs.proving.graph import names_read, reach
from normcalc.record.plots import Plot, Trace, plots_of
from normcalc.record.record import Record
from normcalc.sheets.content.appendices import errata_blocks, source_blocks, table_blocks
from normcalc.sheets.content.check_section import check_blocks
from normcalc.sheets.content.citations import UsedRows, support_of
from normcalc.sheets.content.first_page import check_title, evidence_blocks, result_blocks, verdict_blocks
from normcalc.sheets.content.input_section import input_blocks
from normcalc.sheets.content.limit_section import limit_blocks, limit_plots
from normcalc.sheets.content.listings import list_tables, listing_blocks, listings_of, scenario_tables, tables_holding
from normcalc.sheets.content.step_writer import StepWriter, asks_what_is_given, is_long_list
from normcalc.sheets.content.title_block import blank_sheet
from normcalc.sheets.document import (
    DETAILS,
    FULL,
    Block,
    Document,
    Heading,
    Marked,
    Picture,
    Rich,
    Step,
)
from normcalc.sheets.maths.notation import EQUALS, Fenced, joined, row
from normcalc.sheets.maths.symbols import symbol_of
from normcalc.sheets.maths.typesetting import Typesetter
from normcalc.text.errors import Error, quoted
from normcalc.text.words import LANGUAGES, Words


def require_language(language: str) -> None:
    if language not in LANGUAGES:
        raise Error(f"unknown language {quoted(language)}", hint=f"The languages are {', '.join(LANGUAGES)}.")


def require_detail(detail: str) -> None:
    if detail not in DETAILS:
        raise Error(f"unknown detail {quoted(detail)}", hint=f"A sheet may be {', '.join(DETAILS)}.")


def sheet_document(record: Record, language: str, with_figures: bool = True, detail: str = FULL) -> Document:
    """Every result and verdict is taken from the record's data, so that a page can be held against a stored record."""
    require_language(language)
    require_detail(detail)
    data, model = record.data, record.run.model
    hidden = {name for name, entry in data["values"].items() if entry["origin"] == "alias"}
    # What is absent for want of an optional input would only bury what was computed.
    shown = (
        {name for name, entry in data["values"].items() if "reason" not in entry}
        - hidden
        - _bookkeeping(model, data["values"])
    )
    functions = _functions_called(record)
    setter = Typesetter(model, language, {*shown, *(f"{name}()" for name in functions)}, hidden)
    listings = listings_of(record)
    writer = StepWriter(record, setter, UsedRows(), tables_holding(listings, record))
    blocks = [
        *verdict_blocks(record, setter),
        *(limit_blocks(data["limit"], setter) if "limit" in data else ()),
        *result_blocks(record, setter),
        *evidence_blocks(record, setter),
        *input_blocks(record, setter),
        Heading(setter.say("Calculation")),
        *function_blocks(functions, setter),
        *_steps(writer),
        *scenario_tables(data["scenarios"], setter, writer.rows),
        *check_blocks(writer),
        *listing_blocks(listings, record, setter),
        *figure_blocks(_plots(record, setter) if with_figures else [], setter),
    ]
    blocks += [Heading(setter.say("Table rows used"))] if writer.rows.tables else []
    blocks += [
        block for table, used in writer.rows.tables.items() for block in table_blocks(table, used, writer.rows, setter)
    ]
    blocks += errata_blocks(record.errata, setter)
    digests = [(file["path"], file["sha256"]) for file in (*data["norms"], *data["case"]["files"])]
    blocks += source_blocks(model, digests, data["versions"], setter)
    return replace(blank_sheet(record, setter, detail), blocks=tuple(blocks))


def _bookkeeping(model: Model, values: dict[str, Any]) -> set[str]:
    """Steps that tell a reader nothing: those that only ask what is given, or only copy a procedure's result."""
    formulas = {
        name: model.items[name].rules[0].formula for name, entry in values.items() if entry["origin"] == "formula"
    }
    copied = {formula.name for formula in formulas.values() if isinstance(formula, tree.Name)}
    asking = {name for name, formula in formulas.items() if asks_what_is_given(formula)}
    return asking | {name for name in copied if values.get(name, {}).get("origin") == "field"}


def _functions_called(record: Record) -> list[str]:
    model = record.run.model
    entries = [entry for part in (record.data, *record.data["scenarios"]) for entry in part["values"].values()]
    places = {
        model.functions[name].place
        for entry in (*entries, *record.data["checks"].values())
        for name in entry.get("functions", ())
    }
    return [name for name in distinct_functions(model) if model.functions[name].place in places]


def distinct_functions(model: Model) -> list[str]:
    return list({function.place: name for name, function in reversed(model.functions.items())}.values())[::-1]


def function_blocks(names: list[str], setter: Typesetter) -> Iterator[Block]:
    if names:
        yield Heading(setter.say("Functions"), 2)
    for name in names:
        function = setter.model.functions[name]
        own = replace(setter, part=name.rpartition(".")[0])
        head = row(
            replace(own.function(name), link=""), Fenced(joined(list(map(symbol_of, function.parameters)), own.comma))
        )
        remarks = (own.rich(function.evidence.note),) if function.evidence.note else ()
        support = support_of(function.evidence, function.edition, own)
        yield Step(f"f-{name}", own.rich(function.title), row(head, EQUALS, own.set(function.body)), support, remarks)


def sections_of(model: Model, items: list[Item]) -> list[list[Item]]:
    """In the author's order, with each section of a used pack before the first of the pack's own that needs it."""
    groups: dict[tuple[str, str], list[Item]] = {}
    for item in items:
        groups.setdefault((item.part, item.section), []).append(item)
    position = {section: number for number, section in enumerate(model.sections)}
    own = sorted((key for key in groups if "." not in key[1]), key=lambda key: position.get(key[1], -1))
    parts = ["", *model.parts]
    used = sorted(
        (key for key in groups if "." in key[1]), key=lambda key: (parts.index(key[0]), position.get(key[1], -1))
    )
    order: list[tuple[str, str]] = []
    for key in own:
        needed = reach(model.reads, names_read(model, (formula for item in groups[key] for formula in item.formulas())))
        order += [other for other in used if any(item.key in needed for item in groups[other])] + [key]
    return [groups[key] for key in dict.fromkeys([*order, *used])]


def section_heading(item: Item, setter: Typesetter) -> Iterator[Block]:
    titles = (setter.model.parts.get(item.part), setter.model.sections.get(item.section))
    if any(titles):
        yield Heading(": ".join(title.say(setter.language) for title in titles if title), 2)


def _steps(writer: StepWriter) -> Iterator[Block]:
    record, setter = writer.record, writer.setter
    values, model = record.data["values"], setter.model
    shown = [model.items[name] for name in model.items if name in values and name not in setter.hidden]
    shown = [item for item in shown if item.role != "input" and not _is_input_column(item, values[item.name], model)]
    for items in sections_of(model, shown):
        items = [item for item in items if item.name in setter.shown or item.name in model.results]
        if any("reason" not in values[item.name] for item in items):
            yield from section_heading(items[0], setter)
            yield from _without_repeats(map(writer.step, items))
            long = [
                item for item in items if is_long_list(values[item.name]["value"]) and item.name not in writer.listed
            ]
            yield from list_tables([(item, values[item.name]["value"]) for item in long], setter.within(items[0]))


def _without_repeats(steps: Iterable[Step]) -> Iterator[Step]:
    """A note that steps share is printed under the first of them."""
    before: tuple[Rich, ...] = ()
    for step in steps:
        yield replace(step, remarks=tuple(remark for remark in step.remarks if remark not in before))
        before = step.remarks


def _is_input_column(item: Item, entry: Any, model: Model) -> bool:
    return (
        item.role == "field"
        and entry["origin"] != "given"
        and model.items[item.name.rpartition(".")[0]].role == "input"
    )


def _plots(record: Record, setter: Typesetter) -> list[Plot]:
    search = limit_plots(record.data["limit"], setter) if "limit" in record.data else []
    return search + [_with_bars(plot, record, setter) for plot in plots_of(record)]


def _with_bars(plot: Plot, record: Record, setter: Typesetter) -> Plot:
    if plot.kind != "utilisation":
        return plot
    checks = [(name, entry) for name, entry in record.data["checks"].items() if entry["utilisation"] is not None]
    titles = [Words(check_title(setter.model.items[check_key(name)], setter)) for name, _ in checks]
    return replace(
        plot,
        traces=tuple(
            Trace(title, entry["verdict"], (entry["utilisation"],), ())
            for title, (_, entry) in zip(titles, checks, strict=True)
        ),
    )


def figure_blocks(plots: list[Plot], setter: Typesetter, first: int = 1) -> Iterator[Block]:
    if plots:
        yield Heading(setter.say("Figures"))
    for number, plot in enumerate(plots, first):
        traces = tuple(
            replace(
                trace, labels=tuple(_label(label, setter) for label in trace.labels), name=_label(trace.name, setter)
            )
            for trace in plot.traces
        )
        problem = (Marked(f" {setter.say('not drawn')} {plot.problem}", "warn"),) if plot.problem else ()
        caption = (
            Marked(f"{setter.say('Figure {number}', number=number)}. ", "strong"),
            *setter.rich(plot.title),
            *problem,
        )
        yield Picture(replace(plot, traces=traces), caption)


def _label(label: Any, setter: Typesetter) -> Any:
    return setter.choice(label) if isinstance(label, str) else label
