"""The calculation sheet of one record, at each of its lengths."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from normcalc.record.plots import plots_of
from normcalc.record.record import Record
from normcalc.sheets.content.appendices import errata_blocks, source_blocks, table_blocks, unit_blocks
from normcalc.sheets.content.citations import UsedRows
from normcalc.sheets.content.figures import figures_of
from normcalc.sheets.content.front.main_results import evidence_blocks, result_blocks
from normcalc.sheets.content.front.summary import summary_of
from normcalc.sheets.content.front.title_block import blank_sheet
from normcalc.sheets.content.front.verdict import note_blocks, verdict_blocks
from normcalc.sheets.content.limit_section import limit_blocks, limit_plots
from normcalc.sheets.content.working.sections import Sections, shown_names
from normcalc.sheets.document import DETAILS, FULL, SUMMARY, Block, Document, Heading, Paragraph
from normcalc.sheets.maths.typesetting import Typesetter
from normcalc.text.errors import Error, quoted
from normcalc.text.words import LANGUAGES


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
    aliases = {name for name, entry in data["values"].items() if entry["origin"] == "alias"}
    setter = Typesetter(model, language, hidden=aliases, texts=record.run.frame.shared.translations)
    blank = blank_sheet(record, setter, detail)
    plots = plots_of(record) if with_figures else []
    if detail == SUMMARY:
        return summary_of(blank, record, setter, plots)
    searched = limit_plots(data["limit"], setter) if with_figures and "limit" in data else []
    setter = replace(setter, shown=shown_names(record))
    figures, rows = figures_of(plots, record, setter), UsedRows(are_printed=detail == FULL)
    sections = Sections(record, setter, rows, figures)
    blocks = [
        *([Paragraph(setter.rich(model.description))] if model.description else []),
        *verdict_blocks(record, setter),
        *note_blocks(record, setter),
        *(limit_blocks(data["limit"], setter) if "limit" in data else ()),
        *figures.numbered(searched),
        *result_blocks(record, setter),
        *figures.opening(),
        *evidence_blocks(record, setter),
        *sections.inputs(),
        *(() if detail == FULL else unit_blocks(setter)),
        *sections.working(),
        *sections.checks(),
        *figures.rest(),
        *(_appendices(record, rows, setter) if detail == FULL else ()),
    ]
    return replace(blank, blocks=tuple(blocks))


def _appendices(record: Record, rows: UsedRows, setter: Typesetter) -> Iterator[Block]:
    data = record.data
    if rows.tables:
        yield Heading(setter.say("Table rows used"))
    for table, used in rows.tables.items():
        yield from table_blocks(table, used, rows, setter)
    yield from errata_blocks(record.errata, setter)
    digests = [(file["path"], file["sha256"]) for file in (*data["norms"], *data["case"]["files"])]
    yield from source_blocks(setter.model, digests, data["versions"], setter)
