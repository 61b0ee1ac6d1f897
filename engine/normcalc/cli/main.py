"""The `normcalc` command."""

from __future__ import annotations

import atexit
import gc
import io
import sys
from typing import Any

import click

from normcalc.cli import auditor, editor, engineer, options, study_commands
from normcalc.cli.interrupts import report_system_error, signals_as_interrupts, status_of
from normcalc.cli.messages import say, translator
from normcalc.text.errors import Error
from normcalc.text.safe_writing import guarding


class _Group(click.Group):
    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        # Spares the last search for garbage among all of sympy's and pandas's objects.
        atexit.register(gc.freeze)
        return super().__call__(*args, **kwargs)

    def main(self, *args: Any, **kwargs: Any) -> Any:
        for stream in (sys.stdout, sys.stderr):
            # Windows would otherwise write a redirected record or table in its local code page.
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(encoding="utf-8", errors="replace")
        try:
            with guarding(), signals_as_interrupts():
                try:
                    return super().main(*args, **kwargs)
                finally:
                    sys.stdout.flush()
        except OSError as error:
            report_system_error(error)
            sys.exit(options.UNUSABLE)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except Error as error:
            click.echo(str(translator().error(error)), err=True)
            ctx.exit(options.UNUSABLE)
        except click.UsageError as error:
            if type(error) is not click.UsageError:
                raise
            raise click.UsageError(say(error.message), error.ctx) from None
        except KeyboardInterrupt as interrupt:
            click.echo(say("Interrupted."), err=True)
            ctx.exit(status_of(interrupt))

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)


@click.group(cls=_Group, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(package_name="normcalc")
@options.library
def main(libraries: tuple[str, ...]) -> None:
    """Run engineering norms that are kept as data.

    To begin, `normcalc example` lists ready cases, and `normcalc example NAME` copies one here.

    TARGET is a pack (id or id@edition), a pack file or a case file.
    Exit status: 0 done; 1 a check, test or verification failed; 2 the input or pack is unusable.
    """


for _command in (*engineer.COMMANDS, *study_commands.COMMANDS, *auditor.COMMANDS, *editor.COMMANDS):
    main.add_command(_command)
