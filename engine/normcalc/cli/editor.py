"""The commands for the editor of norms."""

from __future__ import annotations

import click

from normcalc.cli import options


@click.command()
@click.argument("path", required=False)
@options.library
def test(path: str | None, libraries: tuple[str, ...]) -> None:
    """Run the examples of a library, a pack file or a pack, and name what no example reaches."""
    from normcalc.editing.selection import select
    from normcalc.editing.testing import test_packs

    passed = failed = 0
    for tested in test_packs(select(path, options.libraries_in_force(libraries))):
        for failure in tested.failures:
            click.echo(f"{failure}\n", err=True)
        for gap in tested.unreached:
            click.echo(f"{gap.place}: {gap.message}")
        reach = (
            f"{len(tested.unreached)} formulas, branches or checks not reached"
            if tested.unreached
            else "everything reached"
        )
        click.echo(
            f"{tested.label}: {tested.examples - tested.failed} of {tested.examples} examples pass ({tested.values} values); {reach}"
        )
        passed, failed = passed + tested.examples - tested.failed, failed + tested.failed
    click.echo(f"{passed} passed, {failed} failed")
    options.finish(bool(failed))


COMMANDS = (test,)
