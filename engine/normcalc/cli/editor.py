"""The commands for the editor of norms."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from normcalc.cli import options


@click.command()
@click.argument("name", type=Path)
def new(name: Path) -> None:
    """Create a library with a small working pack, table and example."""
    from normcalc.editing.new_library import create_library

    click.echo("\n".join(f"Wrote {path}" for path in create_library(name)))
    click.echo(f"Next: normcalc run {name / 'examples' / name.name}.yaml, normcalc check {name}, normcalc test {name}")


@click.command()
@click.argument("path", required=False)
@click.option("--strict", is_flag=True, help="Fail on warnings too.")
@options.library
def check(path: str | None, strict: bool, libraries: tuple[str, ...]) -> None:
    """Report every fault of a library, a pack file or a pack, without any inputs."""
    from normcalc.editing.library_faults import check_packs
    from normcalc.editing.selection import select

    selection = select(path, options.libraries_in_force(libraries))
    found = check_packs(selection)
    for error in found.errors:
        click.echo(f"{error}\n", err=True)
    for warning in found.warnings:
        click.echo(f"{warning.place}: warning: {warning.message}. {warning.hint}".strip(), err=True)
    for note in found.notes:
        click.echo(f"{note.place}: note: {note.message}.", err=True)
    counts = {"pack": len(selection.sources), "error": len(found.errors), "warning": len(found.warnings)}
    click.echo(", ".join(f"1 {noun}" if count == 1 else f"{count} {noun}s" for noun, count in counts.items()))
    options.finish(bool(found.errors or (strict and found.warnings)))


@click.command()
@click.argument("old")
@click.argument("new")
@click.option("--cases", type=Path, metavar="FILE", help="Run both sides on this batch file, case file or report.")
@click.option("--set", "settings", multiple=True, metavar="NAME=VALUE", help="A value common to those cases.")
@click.option("--limit", default="", metavar="NAME[=FROM..TO]", help="Name the cases in which this limit changes.")
@options.step
@options.cross
@click.option("--edition", "editions", multiple=True, metavar="ID@EDITION", help="Choose an edition for NEW.")
@options.reading
@options.outputs("a page for review: .html, .pdf, .docx or .md")
@options.library
def diff(
    old: str, new: str, editions: tuple[str, ...], outputs: tuple[Path, ...], libraries: tuple[str, ...], **asked: Any
) -> None:
    """List what changed in meaning between two libraries, packs or editions.

    A case file, a sheet or a report stands for its norms, and its cases are run on both sides.
    """
    from normcalc.cli.compared_sides import batch_maker, read_side
    from normcalc.cli.summaries.review_summary import review_report
    from normcalc.editing.diff.review import review
    from normcalc.editing.diff.review_document import review_document
    from normcalc.sheets.formats import save_documents

    libraries = options.libraries_in_force(libraries)
    before, after = read_side(old, libraries), read_side(new, libraries, editions)
    if before.cases and after.cases and old != new:
        click.echo(f"Only the norms of {new} are compared, not its inputs.", err=True)
    pairs = review(before.packs, after.packs, batch_maker(before.cases or after.cases, **asked))
    if outputs:
        save_documents(review_document(Path(old).name, Path(new).name, pairs), outputs)
    click.echo(review_report(pairs))


@click.command()
@click.argument("path", required=False)
@options.library
def test(path: str | None, libraries: tuple[str, ...]) -> None:
    """Run the examples of a library, a pack file or a pack, and name what no example reaches."""
    from normcalc.editing.example_runs import test_packs
    from normcalc.editing.selection import select

    passed = failed = 0
    for tested in test_packs(select(path, options.libraries_in_force(libraries))):
        for failure in tested.failures:
            click.echo(f"{failure}\n", err=True)
        for gap in tested.unreached:
            click.echo(f"{gap.place}: {gap.message}")
        click.echo(f"{tested.label}: {tested.summary}")
        passed, failed = passed + tested.examples - tested.failed, failed + tested.failed
    click.echo(f"{passed} passed, {failed} failed")
    options.finish(bool(failed))


COMMANDS = (new, check, test, diff)
