"""The `normcalc` command."""

from __future__ import annotations

import atexit
import gc
import io
import sys
from typing import Any

import click

from normcalc.cli import auditor, editor, engineer, options, study_commands
from normcalc.text.errors import Error


class _Group(click.Group):
    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        # Spares the last search for garbage among all of sympy's and pandas's objects.
        atexit.register(gc.freeze)
        return super().__call__(*args, **kwargs)

    def invoke(self, ctx: click.Context) -> Any:
        for stream in (sys.stdout, sys.stderr):
            # Windows would otherwise write a redirected record or table in its local code page.
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(encoding="utf-8", errors="replace")
        try:
            return super().invoke(ctx)
        except Error as error:
            click.echo(str(error), err=True)
            ctx.exit(options.UNUSABLE)
        except KeyboardInterrupt:
            click.echo("Interrupted.", err=True)
            ctx.exit(130)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)


@click.group(cls=_Group, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(package_name="normcalc")
@options.library
def main(libraries: tuple[str, ...]) -> None:
    """Run engineering norms that are kept as data.

    TARGET is a pack (id or id@edition), a pack file or a case file.
    Exit status: 0 done; 1 a check, test or verification failed; 2 the input or pack is unusable.
    """


for _command in (*engineer.COMMANDS, *study_commands.COMMANDS, *auditor.COMMANDS, *editor.COMMANDS):
    main.add_command(_command)
