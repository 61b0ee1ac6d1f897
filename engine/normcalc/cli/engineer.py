"""The commands for one calculation: example, list, show, run and serve."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

import click

from normcalc.cli import options
from normcalc.cli.messages import say
from normcalc.text.collector import collector_paused


@click.command()
@click.argument("name", required=False)
@options.lang
@options.library
def example(name: str | None, lang: str, libraries: tuple[str, ...]) -> None:
    """List the example cases, or copy one into this folder.

    NAME.yaml comes with the tables that it names. No file is overwritten.
    """
    import shlex
    import subprocess

    from normcalc.api.example_cases import find_example, write_new
    from normcalc.cli.summaries.pack_descriptions import example_list

    libraries = options.libraries_in_force(libraries)
    if name is None:
        click.echo(example_list(libraries, lang))
        click.echo("\n" + say("`normcalc example NAME` copies one into this folder."))
        return
    chosen = find_example(name, libraries)
    command = ["normcalc", *chosen.arguments()]
    for library in libraries:
        command += ["--library", library]
    files = chosen.files()
    written = write_new(files)
    for path in files:
        click.echo(say(f"Wrote {path}" if path in written else f"{path} is already here, and is the same"))
    click.echo(say("Try next:"))
    click.echo("  " + (subprocess.list2cmdline(command) if os.name == "nt" else shlex.join(command)))


@click.command("list")
@options.library
def list_packs(libraries: tuple[str, ...]) -> None:
    """List the packs and their editions."""
    from normcalc.cli.summaries.pack_descriptions import pack_list

    click.echo(pack_list(options.libraries_in_force(libraries)))


@click.command()
@click.argument("pack")
@click.option("--template", is_flag=True, help="Print a commented case file, ready to fill in.")
@click.option("--edition", "editions", multiple=True, metavar="ID@EDITION", help="Choose a used pack's edition.")
@options.outputs("the norm as a document: .html, .pdf, .docx or .md")
@options.lang
@options.library
def show(pack: str, template: bool, outputs: tuple[Path, ...], lang: str, **chosen: Any) -> None:
    """Show a pack's inputs, results and checks. A sheet or report stands for the norms inside it."""
    from normcalc.api.targets import is_saved_record
    from normcalc.cli.summaries.pack_descriptions import case_template, pack_summary, require_blank
    from normcalc.text.safe_writing import write_whole

    model = options.shown_model(pack, **chosen)
    pack = model.id if is_saved_record(pack) else pack
    if not outputs:
        click.echo(case_template(model, pack, lang) if template else pack_summary(model, lang))
    elif template:
        for path in outputs:
            require_blank(path)
        for path in outputs:
            write_whole(path, f"{case_template(model, pack, lang)}\n".encode())
    else:
        from normcalc.sheets.content.norm import norm_document
        from normcalc.sheets.formats import save_documents

        save_documents(norm_document(model, lang), outputs)


@click.command()
@options.target
@options.only
@options.as_json
@options.outputs("the sheet or record: .html, .pdf, .docx, .xlsx, .md or .json")
@options.lang
@options.detail
@options.letterhead
@options.row
@collector_paused()
def run(only: tuple[str, ...], as_json: bool, outputs: tuple[Path, ...], lang: str, detail: str, **target: Any) -> None:
    """Compute one case, and write its sheet."""
    from normcalc.cli.summaries.run_summary import report
    from normcalc.evaluation.run import run_case
    from normcalc.record.record import build_record

    record = build_record(run_case(*options.opened_row(**target), options.names_in(only)))
    report(record, as_json, outputs, lang, detail)
    options.finish(record.data["verdict"] == "fail")


@click.command()
@click.option("--port", type=click.IntRange(0, 65535), default=8765, show_default=True, help="0 takes any free port.")
@click.option("--no-browser", is_flag=True, help="Do not open the page.")
@options.library
def serve(port: int, no_browser: bool, libraries: tuple[str, ...]) -> None:
    """Start the workbench, a page in the browser on this machine."""
    import threading
    import webbrowser

    from normcalc.web import app

    def announce(address: str) -> None:
        click.echo(f"The workbench is at {address} (Ctrl+C stops it)")
        if not no_browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

    app.serve(port, options.libraries_in_force(libraries), announce)


COMMANDS = (example, list_packs, show, run, serve)
