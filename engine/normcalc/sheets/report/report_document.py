"""A report as a document, from its title block to its digests."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace

from normcalc.packs.model import check_key
from normcalc.record.plots import Plot
from normcalc.sheets.content.appendices import edition_blocks
from normcalc.sheets.content.calculation import require_language
from normcalc.sheets.content.citations import status_mark
from normcalc.sheets.content.front.title_block import blank_document
from normcalc.sheets.content.limit_section import short_end, step_text
from normcalc.sheets.document import Block, Document, Heading, Marked, Paragraph, Picture, Table, plain_text
from normcalc.sheets.report.attention import attention_blocks, banner, not_checked_blocks, said_of
from normcalc.sheets.report.diagram import line_in_parts, whole_line
from normcalc.sheets.report.input_tables import input_blocks
from normcalc.sheets.report.outcome_table import WARNING_MARK, as_block, case_labels, outcome_table, result_columns
from normcalc.sheets.report.report_words import Wording
from normcalc.studies.limits.scans import read_limit_scan
from normcalc.studies.reports.report import Report
from normcalc.studies.reports.stored_rows import rows_digest
from normcalc.tables.evidence import STATUSES

_MOST_NAMES = 50


def report_document(report: Report, language: str) -> Document:
    """Every outcome is taken from the report's data, so that a page can be held against a stored record."""
    require_language(language)
    wording = Wording(report, language)
    diagrams = whole_line(wording) if report.data["line"] else []
    parts = line_in_parts(wording, diagrams) if diagrams else []
    blocks = (
        *_opening(wording, diagrams),
        *([Paragraph((wording.say("in parts"),), "small")] if parts else []),
        *_outcome_blocks(wording),
        *remark_blocks(wording),
        *input_blocks(wording),
        *_evidence_blocks(wording),
        *_digest_blocks(wording),
        *_figures(wording, "The diagram in parts", parts, len(diagrams) + 1),
    )
    return replace(title_page(wording), blocks=blocks, record=report.to_json())


def report_opening(wording: Wording) -> Document:
    """What stands before the table of outcomes, with the warnings that its marks refer to."""
    diagrams = whole_line(wording) if wording.data["line"] else []
    return replace(title_page(wording), blocks=(*_opening(wording, diagrams), *remark_blocks(wording)))


def _opening(wording: Wording, diagrams: list[Plot]) -> Iterator[Block]:
    yield banner(wording)
    yield from not_checked_blocks(wording)
    yield from attention_blocks(wording)
    yield from _figures(wording, "Diagram", diagrams, 1)


def title_page(wording: Wording) -> Document:
    """The report with no blocks yet."""
    report = wording.report
    kind = "limits" if report.varied else "results" if wording.is_calculation else "checks"
    facts = {"File of cases": report.data["table"]["name"]}
    return blank_document(report.data, report.case, wording.setter, wording.say(f"Schedule of {kind}"), facts)


def about_limits(wording: Wording) -> Iterator[Paragraph]:
    varied, step = wording.report.varied, wording.data["report"]["step"]
    if varied is None:
        return
    findings = set(wording.findings)
    sentences = [
        wording.say(f"each {findings.pop()}" if len(findings) == 1 else "each either" if findings else "each end")
    ]
    if step:
        sentences.append(wording.say("stepped", step=step_text(step, varied, wording.setter)))
    scan = read_limit_scan(wording.report.model, wording.data["report"]["limit"], step)
    first, last = (short_end(varied.unit.as_typed(end)) for end in scan.points[[0, -1]])
    ends = f"{wording.value(varied, first, False)} … {wording.value(varied, last)}"
    sentences.append(f"{wording.say('scanned')} {ends}.")
    if not varied.is_integer:
        sentences.append(wording.say("narrow gaps", count=len(scan.points)))
    yield Paragraph((" ".join(sentences),))


def remark_blocks(wording: Wording) -> Iterator[Block]:
    warned: dict[str, list[int]] = {}
    for position, result in enumerate(wording.data["results"]):
        for name in result.get("warnings", ()):
            warned.setdefault(name, []).append(position)
    if warned or wording.data["notes"]:
        yield Heading(wording.say("Warnings (!) and notes" if warned else "Notes"))
    for name, positions in warned.items():
        title = said_of(wording, {"text": wording.check(name), "results": positions})
        remedy = wording.setter.rich(wording.report.model.items[check_key(name)].remedy)
        yield Paragraph((Marked(WARNING_MARK, "warn"), " ", *title, ". ", *remedy), "note")
    for entry in wording.data["notes"]:
        yield Paragraph((*said_of(wording, entry), "."), "note")


def _outcome_blocks(wording: Wording) -> Iterator[Block]:
    if wording.report.varied or not wording.is_calculation:
        table = outcome_table(wording, may_use_letters=True)
        yield Heading(wording.say("Limits" if wording.report.varied else "Verdicts"))
        yield from about_limits(wording)
        for part in table.parts():
            if table.key:
                yield Paragraph((table.key,), "opening")
            yield as_block(part, table.caption)
    if results := result_columns(wording):
        yield Heading(wording.say("Results"))
        yield as_block([*case_labels(wording), *results])


def _figures(wording: Wording, heading: str, plots: list[Plot], first: int) -> Iterator[Block]:
    if plots:
        yield Heading(wording.say(heading))
    for number, plot in enumerate(plots, first):
        yield Picture(plot, (Marked(f"{wording.say('Figure {number}', number=number)}. ", "strong"), str(plot.title)))


def _evidence_blocks(wording: Wording) -> Iterator[Block]:
    names: dict[str, list[str]] = {}
    for ground in wording.data["evidence"].values():
        names.setdefault(ground["status"], []).extend(ground["used_in"])
    rows = tuple(
        (status_mark(status, wording.setter), (_titles(wording, names[status]),))
        for status in reversed(STATUSES)
        if status in names
    )
    if rows:
        yield Heading(wording.say("Weak evidence"))
        yield Table(wording.headings("Status", "Quantities"), rows, "ll")
        yield Paragraph((wording.say("row sources"),), "small")


def _titles(wording: Wording, names: Iterable[str]) -> str:
    items = wording.report.model.items
    titles = list(dict.fromkeys(wording.title(items.get(name) or items[check_key(name)]) for name in names))
    return plain_text(wording.setter.some([(title,) for title in titles], "; ", _MOST_NAMES))


def _digest_blocks(wording: Wording) -> Iterator[Block]:
    data = wording.data
    yield Heading(wording.say("Editions and digests"))
    digests = [(wording.say("digest"), data["pack"]["digest"])]
    if wording.has_file:
        digests.append((wording.say("rows digest"), rows_digest(data["table"])))
    digests += [(file["path"], file["sha256"]) for file in data["case"]["files"]]
    named = [((name,), digest) for name, digest in digests]
    yield from edition_blocks(data["pack"]["editions"], data["versions"], named, wording.setter)
    crossed = "".join(f" --set {name}=…" for name in data["report"]["cross"])
    row = " --row N" if wording.has_file else ""
    command = f"normcalc {'limit' if wording.report.varied else 'run'} REPORT.pdf{row}{crossed} -o sheet.pdf"
    yield Paragraph((f"{wording.say('row sheets')} ", Marked(command, "code")), "small")
