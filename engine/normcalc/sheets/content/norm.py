"""The norm itself as a document, with no case."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from xml.sax.saxutils import escape

from normcalc.expressions import tree
from normcalc.packs.model import Item, Model, Rule
from normcalc.packs.proving.coupling import system_of
from normcalc.record.plots import Plot
from normcalc.record.record import norms_digest
from normcalc.sheets.content.appendices import errata_blocks, source_blocks, whole_table_blocks
from normcalc.sheets.content.calculation import require_language
from normcalc.sheets.content.citations import UsedRows, support_of
from normcalc.sheets.content.dependency_graph import dependency_plot
from normcalc.sheets.content.figures import Figures
from normcalc.sheets.content.outline import (
    distinct_functions,
    function_blocks,
    prose_blocks,
    section_heading,
    sections_of,
)
from normcalc.sheets.content.working.candidates import pick_remark
from normcalc.sheets.content.working.equation_systems import matrix_equation
from normcalc.sheets.content.working.step_remarks import (
    arguments_remark,
    empirical_remark,
    method_remark,
    start_remarks,
)
from normcalc.sheets.content.working.step_writer import step_with, with_loops
from normcalc.sheets.document import Block, Document, Heading, Marked, Paragraph, Rich, Step, Table, separated
from normcalc.sheets.maths.notation import EQUALS, Fenced, Gap, Grid, Maths, as_text, joined, row
from normcalc.sheets.maths.numerals import unit_maths
from normcalc.sheets.maths.typesetting import Typesetter, anchor_of
from normcalc.text.words import Words


def norm_document(model: Model, language: str) -> Document:
    require_language(language)
    aliases = {item.name for item in model.with_role("alias")}
    functions, rows = distinct_functions(model, model.functions), UsedRows()
    # The results of a procedure are named under it, and have no steps.
    results = {item.name for item in model.with_role("field") if not _is_input(item, model)}
    idle = {item.name for item in model.items.values() if _is_input(item, model) and item.name not in model.needed}
    shown = {*model.names(), *(f"{name}()" for name in functions)} - aliases - results - idle
    setter = Typesetter(model, language, shown, aliases)
    blocks: list[Block] = [Paragraph(setter.rich(model.description))] if model.description else []
    figures = Figures([*blank_sketches(setter), dependency_plot(model, setter)], setter)
    blocks += [*_not_checked(setter), *figures.opening()]
    blocks += [
        Heading(setter.say("Inputs")),
        _symbols([item for item in model.items.values() if _is_input(item, model) and item.name not in idle], setter),
    ]
    blocks += [Heading(setter.say("Formulas")), *function_blocks(functions, setter)]
    for items in sections_of(model, model.with_role("quantity", "procedure")):
        blocks += [
            *section_heading(items[0], setter),
            *_prose(items[0], setter),
            *figures.of_section(items[0].section),
            *(step for item in items for step in _steps(item, setter.within(item), rows)),
        ]
    checks = [step for item in model.with_role("check") for step in _steps(item, setter.within(item), rows)]
    blocks += [Heading(setter.say("Checks")), *checks] if checks else []
    notes = [Paragraph(setter.rich(text), "note") for text in dict.fromkeys(note.text for note in model.notes.values())]
    blocks += [Heading(setter.say("Notes")), *notes] if notes else []
    blocks += figures.rest()
    blocks += [Heading(setter.say("Tables"))] if model.tables else []
    for table in sorted(dict.fromkeys(model.tables.values()), key=rows.number):
        blocks += whole_table_blocks(table, rows, setter)
        blocks += [Paragraph(setter.rich(table.partial), "small")] if table.partial else []
    blocks += errata_blocks(dict({note.text: (key, note) for key, note in model.errata.items()}.values()), setter)
    blocks += source_blocks(model, [(source.path, source.digest) for source in model.files.values()], {}, setter)
    facts, footer = ((setter.say("Method"), model.label),), f"{model.label} · {norms_digest(model)[:12]}"
    return Document(
        language,
        model.title.say(language) or model.id,
        setter.say("Text of the norm"),
        facts,
        (),
        tuple(blocks),
        footer,
    )


def _not_checked(setter: Typesetter) -> Iterator[Block]:
    titles = [
        (*setter.rich(note.text), *((f" ({setter.say('if')} ", setter.set(note.when), ")") if note.when else ()))
        for note in setter.model.not_checked
    ]
    if titles:
        listed = separated(list(dict.fromkeys(titles)), "; ")
        yield Paragraph((Marked(setter.say("not checked"), "strong"), " ", *listed), "note")


def _prose(item: Item, setter: Typesetter) -> Iterator[Block]:
    own = setter.within(item)
    return prose_blocks(item.section, own, lambda name: (own.set(name),))


def blank_sketches(setter: Typesetter) -> Iterator[Plot]:
    """With symbols in the places of values, or dots where the drawing names them already."""
    for figure in setter.model.figures.values():
        if figure.sketch:
            wording = figure.sketch.wording
            symbols = [escape(as_text(setter.set(name))) for name in wording.values]
            svg = ""
            for piece in wording.pieces(setter.language):
                svg += piece if isinstance(piece, str) else "…" if svg.rstrip().endswith("=") else symbols[piece]
            yield Plot(figure.title, "sketch", section=figure.section, svg=Words(svg))


def _is_input(item: Item, model: Model) -> bool:
    group = model.items.get(item.name.rpartition(".")[0]) if item.role == "field" else item
    return group is not None and group.role == "input"


def _symbols(items: list[Item], setter: Typesetter) -> Table:
    def default(item: Item) -> Rich:
        if item.default is None:
            return (setter.say("optional"),) if item.is_optional else ()
        return (
            setter.value(
                item, item.unit.as_typed(item.default) if isinstance(item.default, float) else item.default, 12
            ),
        )

    rows = tuple(
        (
            setter.rich(item.title),
            (replace(setter.symbol(item.name), link=""),),
            _unit(item, setter),
            _valid(item, setter),
            default(item),
        )
        for item in items
    )
    header = setter.headings("Quantity", "Symbol", "Unit", "Valid", "Default")
    return Table(header, rows, "lllll", anchors=tuple(anchor_of(item.name) for item in items))


def _unit(item: Item, setter: Typesetter) -> Rich:
    return (unit_maths(item.unit, setter.language),) if item.unit.powers else ()


def _valid(item: Item, setter: Typesetter) -> Rich:
    parts: list[Rich] = [(setter.choice(label, item),) for label in (*item.choices, *item.named)]
    if band := item.bounds:
        ends = joined(
            [setter.value(item, item.unit.as_typed(end), 12, False) for end in (band.low, band.high)], setter.comma
        )
        closed = [
            includes and math.isfinite(end)
            for includes, end in ((band.includes_low, band.low), (band.includes_high, band.high))
        ]
        parts.insert(0, (Fenced(ends, "[" if closed[0] else "(", "]" if closed[1] else ")"),))
    return separated(parts + [(setter.set(condition.test),) for condition in item.requires])


def _steps(item: Item, setter: Typesetter, rows: UsedRows) -> Iterator[Step]:
    is_check = item.role == "check"
    title: Rich = (
        (setter.check_title(item.name),) if is_check else separated([setter.rich(item.title), _unit(item, setter)])
    )
    anchor = f"c-{item.name}" if is_check else anchor_of(item.name)
    for number, rule in enumerate(item.rules):
        equation = _equation(item, rule, setter)
        tables = dict.fromkeys(
            setter.model.tables[node.table] for node in tree.walk(rule.formula) if isinstance(node, tree.Lookup)
        )
        cited: list[Rich] = [
            (Marked(setter.say("Table {number}", number=rows.number(table)), link=rows.anchor(table, 0)),)
            for table in tables
        ]
        support = separated([support_of(rule.evidence, rule.edition, setter), *cited], "; ")
        yield step_with(
            f"{anchor}-{number}" if number else anchor, title, equation, support, _remarks(item, rule, setter)
        )


def _equation(item: Item, rule: Rule, setter: Typesetter) -> Maths:
    formula = rule.formula
    if isinstance(formula, tree.Root):
        roots = [formula if other is item else other.rules[0].formula for other in _system(item, setter.model)]
        return Grid(tuple((setter.set(root),) for root in roots)) if len(roots) > 1 else setter.set(formula)
    if isinstance(formula, tree.Invoke):
        return Gap()
    if item.is_check:
        return setter.set(formula)
    symbol, side, loops = setter.defined(item, formula)
    if isinstance(formula, tree.Call) and formula.function == "linsolve":
        return matrix_equation(formula, symbol, setter)
    return symbol if pick_remark(formula, setter) else with_loops(row(symbol, EQUALS, side), loops, setter)


def _system(item: Item, model: Model) -> list[Item]:
    """The unknowns that are found with it in every case, and itself."""
    names = system_of(item.name, model.coupled) if item.name in model.coupled else {item.name}
    unknowns = [model.items[name] for name in model.coupled if name in names]
    return [other for other in unknowns if other is item or len(other.rules) == 1]


def _remarks(item: Item, rule: Rule, setter: Typesetter) -> Iterator[Rich]:
    yield pick_remark(rule.formula, setter)
    if rule.when or len(item.rules) > 1:
        yield (f"{setter.say('if')} ", setter.set(rule.when)) if rule.when else (setter.say("otherwise"),)
    if isinstance(rule.formula, tree.Root):
        ends = (setter.set(rule.formula.low), f" {setter.say('and')} ", setter.set(rule.formula.high))
        yield (setter.symbol(item.name), f": {setter.say('root').lower()} ", *ends)
    if isinstance(rule.formula, tree.Invoke):
        yield arguments_remark(rule.formula, setter)
        yield method_remark(rule.formula.procedure, setter)
        for result in setter.model.with_role("field"):
            if result.name.rpartition(".")[0] == item.name and result.name in setter.model.needed:
                meaning = separated([setter.rich(result.title), _unit(result, setter)])
                yield separated([(replace(setter.symbol(result.name), link=""),), meaning], ": ")
    if item.each:
        yield (
            setter.say(
                "for each", rows=setter.title_of(item.family) if item.family in setter.model.items else item.family
            ),
        )
    yield from start_remarks([rule.formula, *filter(None, [rule.when])], setter)
    if others := sorted(setter.model.coupled.get(item.name, frozenset()) - {item.name}):
        yield (f"{setter.say('found with')} ", *separated([(setter.symbol(name),) for name in others]))
    if item.applies_if:
        yield (f"{setter.say('Applies if')} ", setter.set(item.applies_if.test))
    if item.requires:
        yield (f"{setter.say('Valid')}: ", *separated([(setter.set(condition.test),) for condition in item.requires]))
    if rule.is_empirical:
        yield empirical_remark(item, rule, setter)
    if item.role == "check" and item.severity == "warn":
        yield (setter.say("only warns"),)
    yield from (setter.rich(words) for words in (rule.evidence.note, item.remedy) if words)
