"""The auditor's commands: explain and verify."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from normcalc.cli import options
from normcalc.cli.messages import note_language, remark, say


@click.command()
@options.target
@click.argument("name")
@click.option("--forward", is_flag=True, help="Show what depends on NAME, which may be a table row: file.csv:line.")
@options.row
def explain(name: str, forward: bool, **target: Any) -> None:
    """Trace a value or check down to inputs and table rows. TARGET may be a saved record, sheet or report."""
    from normcalc.record import explaining

    data = _record_to_explain(name, forward, **target)
    click.echo((explaining.explain_forward if forward else explaining.explain)(data, name))


def _record_to_explain(name: str, forward: bool, **target: Any) -> dict[str, Any]:
    from normcalc.api.targets import is_saved_record
    from normcalc.evaluation.run import run_case
    from normcalc.record.explaining import is_table_row
    from normcalc.record.record import build_record
    from normcalc.studies.limits.search import find_limit

    report = options.saved_report(target["target"], target["cases"])
    if report is None and is_saved_record(target["target"]):
        if any(target[option] for option in ("settings", "editions", "cases", "row")):
            raise click.UsageError("A saved record is explained as it is, without --set, --edition or --row.")
        from normcalc.audit.record_files import open_saved_file

        return open_saved_file(Path(target["target"])).record
    program, case = options.opened_row(**target)
    if report is None:
        return build_record(run_case(program, case, None if forward or is_table_row(name) else [name])).data
    asked = report["report"]
    if asked["limit"] and not _sets(target["settings"], asked["limit"]):
        return find_limit(program, case, asked["limit"], asked["step"]).data
    return build_record(run_case(program, case, asked["only"])).data


def _sets(settings: tuple[str, ...], varied: str) -> bool:
    from normcalc.cases.case import read_settings

    return bool(read_settings(settings).get(varied.partition("=")[0].strip()))


@click.command()
@click.argument("file", type=Path)
@options.library
@options.outputs("a new sheet from the verified record: .html, .pdf, .docx, .xlsx, .md or .json")
@click.option(
    "--lang",
    type=click.Choice(["en", "uk"]),
    callback=note_language,
    help="The language of the answer, and of the new sheet if not that of FILE.",
)
@click.option(
    "--detail",
    type=click.Choice(["summary", "calculation", "full"]),
    help="The length of the new sheet, if not that of FILE.",
)
def verify(
    file: Path, libraries: tuple[str, ...], outputs: tuple[Path, ...], lang: str | None, detail: str | None
) -> None:
    """Recompute a saved record, or an HTML or PDF sheet or report, from the norms inside it."""
    from normcalc.audit import verifying
    from normcalc.audit.record_files import open_saved_file
    from normcalc.sheets.formats import save_sheets
    from normcalc.sheets.report.report_files import save_report
    from normcalc.studies.reports.report import Report

    found = verifying.verify(open_saved_file(file), options.libraries_in_force(libraries))
    for question, answer, finding in found.answers():
        click.echo(f"{say(question)}: {say(answer)}: {say(finding.summary)}")
        for line in finding.details:
            click.echo(f"   {say(line)}")
    click.echo(say(found.conclusion))
    if outputs and found.record is None:
        remark("No new sheet was written, since the values do not hold.")
    elif outputs and found.record:
        if not isinstance(found.record, Report):
            save_sheets(found.record, outputs, lang or found.language, detail or found.detail)
        elif detail:
            raise click.UsageError("A report has one length, so --detail does not apply.")
        else:
            save_report(found.record, outputs, lang or found.language)
        click.echo("\n".join(f"{say('Wrote')} {path}" for path in outputs), err=True)
    options.finish(found.has_failed)


COMMANDS = (explain, verify)
