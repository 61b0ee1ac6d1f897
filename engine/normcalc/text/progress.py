"""The progress of long work: a bar on a terminal, after a second; or a `Watch` that another thread reads."""

from __future__ import annotations

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

Advance = Callable[[int], object]


class Cancelled(BaseException):
    """No `Exception`, so that it is never taken for the fault of one row."""


@dataclass
class Watch:
    """`done` and `total` count the outermost piece of work. Setting `is_cancelled` ends it at its next step."""

    done: int = 0
    total: int | None = None
    is_counting: bool = False
    is_cancelled: bool = False
    started: float = 0.0

    @property
    def seconds_left(self) -> float | None:
        if not (self.total and self.done):
            return None
        return (time.monotonic() - self.started) * max(0, self.total - self.done) / self.done

    def step(self, done: int = 0) -> None:
        if self.is_cancelled:
            raise Cancelled
        self.done += done


_WATCH: ContextVar[Watch | None] = ContextVar("watch", default=None)
_HAS_BAR = ContextVar("has bar", default=False)


@contextmanager
def watched(watch: Watch) -> Iterator[None]:
    token = _WATCH.set(watch)
    try:
        yield
    finally:
        _WATCH.reset(token)


@contextmanager
def progress(label: str, total: int | None, unit: str = "steps") -> Iterator[Advance]:
    """Yields the function to call with each amount of work done. Only the outermost piece of work is shown."""
    if watch := _WATCH.get():
        with _counted(watch, total) as advance:
            yield advance
    elif sys.stderr and sys.stderr.isatty() and not _HAS_BAR.get():
        with _bar(label, total, unit) as advance:
            yield advance
    else:
        yield unseen


def unseen(done: int) -> None:
    """Progress that nobody follows."""


@contextmanager
def _bar(label: str, total: int | None, unit: str) -> Iterator[Advance]:
    from tqdm import tqdm

    token = _HAS_BAR.set(True)
    try:
        # The time left is from the average speed, since threads finish their pieces in bursts.
        with tqdm(desc=label, total=total, unit=f" {unit}", delay=1, leave=False, smoothing=0) as bar:
            yield bar.update
    finally:
        _HAS_BAR.reset(token)


@contextmanager
def _counted(watch: Watch, total: int | None) -> Iterator[Advance]:
    watch.step()
    if watch.is_counting:
        yield lambda done: watch.step()
        return
    watch.done, watch.total, watch.is_counting = 0, total, True
    watch.started = time.monotonic()
    try:
        yield watch.step
    finally:
        watch.total, watch.is_counting = None, False
