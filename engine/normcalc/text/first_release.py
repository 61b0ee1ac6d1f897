"""Reading as normcalc 1.0.0 did, so that what was stored with it replays even where it rests on a misreading."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from typing import TypeVar

from normcalc.text.errors import Error

FIRST_RELEASE = "1.0.0"

Read = TypeVar("Read")

_MISREADINGS: ContextVar[list[Error] | None] = ContextVar("misreadings", default=None)


@contextmanager
def reading_as_first_release() -> Iterator[list[Error]]:
    """Gives a list that fills with what a new run would refuse, or would read otherwise."""
    misreadings: list[Error] = []
    token = _MISREADINGS.set(misreadings)
    try:
        yield misreadings
    finally:
        _MISREADINGS.reset(token)


def is_first_release() -> bool:
    return _MISREADINGS.get() is not None


def refuse_since_first_release(error: Error) -> None:
    """Raise the error; but in a replay only note it, for the caller to go on as 1.0.0 did."""
    misreadings = _MISREADINGS.get()
    if misreadings is None:
        raise error
    misreadings.append(error)


def as_read_or_misread(read: Callable[[], Read], slips: list[Error]) -> Read:
    """What `read` gives; or, if it refuses only what 1.0.0 let pass, the old reading, and a slip."""
    try:
        return read()
    except Error as refusal:
        if not is_first_release():
            with suppress(Error), reading_as_first_release() as misreadings:
                misread = read()
                if misreadings:
                    slips += refusal.each()
                    return misread
        raise
