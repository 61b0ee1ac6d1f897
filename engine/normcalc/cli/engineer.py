"""The commands for one calculation: list, show, run and explain."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from normcalc.cli import options


@click.command("list")
@options.library
def list_packs(libraries: tuple[str, ...]) -> None:
    """List the packs and their editions."""
    from normcalc.cli.describing import pack_list

    click.echo(pack_list(options.libraries_in_force(libraries)))


@click.command()
@click.argument("pack")
@click.option("--template", is_flag=True, help="Print a commented case file, ready to fill in.")
@click.option("--edition", "editions", multiple=True, metavar="ID@EDITION", help="Choose a used pack's edition.")
@options.outputs("the norm as a document: .html, .pdf, .docx or .md")
@options.lang
@options.library
def show(pack: str, template: bool, outputs: tuple[Path, ...], lang: str, **chosen: Any) -> None:
    """Show a pack's inputs, results and checks."""
    from normcalc.cli.describing import case_template, pack_summary
    from normcalc.text.files import write_whole

    model = options.opened(pack, (), **chosen)[0].model
    if not outputs:
        click.echo(case_template(model, pack, lang) if template else pack_summary(model, lang))
    elif template:
        for path in outputs:
            write_whole(path, f"{case_template(model, pack, lang)}\n".encode())
    else:
        from normcalc.sheets.norm import norm_document
        from normcalc.sheets.saving import save_documents

        save_documents(norm_document(model, lang), outputs)


@click.command()
@options.target
@options.only
@options.as_json
@options.outputs("the sheet or record: .html, .pdf, .docx, .xlsx, .md or .json")
@options.lang
def run(only: tuple[str, ...], as_json: bool, outputs: tuple[Path, ...], lang: str, **target: Any) -> None:
    """Compute one case, and write its sheet."""
    from normcalc.cli.summary import report
    from normcalc.evaluation.run import run_case
    from normcalc.record.record import build_record

    program, case = options.opened(**target)
    record = build_record(run_case(program, case, options.names_in(only)))
    report(record, as_json, outputs, lang)
    options.finish(record.data["verdict"] == "fail")


@click.command()
@options.target
@click.argument("name")
@click.option("--forward", is_flag=True, help="Show what depends on NAME, which may be a table row: file.csv:line.")
def explain(name: str, forward: bool, **target: Any) -> None:
    """Trace a value or check down to inputs and table rows. TARGET may also be a saved record or sheet."""
    from normcalc.evaluation.run import run_case
    from normcalc.record import explaining
    from normcalc.record.record import build_record

    program, case = options.opened(**target)
    data = build_record(run_case(program, case, None if forward else [name])).data
    click.echo((explaining.explain_forward if forward else explaining.explain)(data, name))


COMMANDS = (list_packs, show, run, explain)
