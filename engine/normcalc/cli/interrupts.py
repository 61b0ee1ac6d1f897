"""How a command ends when it is stopped, or cannot write."""

from __future__ import annotations

import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import NoReturn

import click


class _Stopped(KeyboardInterrupt):
    """Its argument is the signal's number."""


@contextmanager
def signals_as_interrupts() -> Iterator[None]:
    """SIGTERM and a closed terminal then clean up as Ctrl+C does. One that is ignored, as under nohup, stays so."""

    def stop(number: int, frame: object) -> NoReturn:
        raise _Stopped(number)

    is_main = threading.current_thread() is threading.main_thread()
    known = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if is_main and hasattr(signal, name)]
    numbers = [number for number in known if signal.getsignal(number) == signal.SIG_DFL]
    for number in numbers:
        signal.signal(number, stop)
    try:
        yield
    finally:
        for number in numbers:
            signal.signal(number, signal.SIG_DFL)


def status_of(interrupt: KeyboardInterrupt) -> int:
    """As a shell reports a command that the signal has ended."""
    return 128 + int(interrupt.args[0] if isinstance(interrupt, _Stopped) else signal.SIGINT)


def report_system_error(error: OSError) -> None:
    """Such as a full disk under standard output, or under the temporary files."""
    with suppress(OSError):
        what = f"cannot use {error.filename}" if error.filename else "cannot write the output"
        click.echo(f"{what}: {error.strerror or error}", err=True)
    for stream in (sys.stdout, sys.stderr):
        try:
            stream.flush()
        except OSError:
            # Python would try again as it exits, and fail with another status.
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
