"""The exception that users of normcalc meet, and how it is worded."""

from __future__ import annotations

import difflib
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

from normcalc.text.places import Place
from normcalc.text.words import LOOKALIKES

QUOTED_WIDTH = 140
MOST_LISTED = 24


class Error(Exception):
    """An input, pack or file that cannot be used. The text names the cause and, where there is one, the place."""

    def __init__(
        self,
        message: str,
        place: Place | None = None,
        hint: str = "",
        *,
        marks: Sequence[tuple[Place, str]] = (),
        subject: str = "",
    ) -> None:
        super().__init__(message)
        self.message = message
        self.place = place
        self.hint = hint
        self.marks = tuple(marks)
        self.subject = subject
        self.parts: tuple[Error, ...] = ()
        self.missing: tuple[str, ...] = ()

    def each(self) -> tuple[Error, ...]:
        """The separate faults, where several were found together."""
        return self.parts or (self,)

    def __str__(self) -> str:
        if self.parts:
            return "\n\n".join(map(str, self.parts))
        lines = [f"{self.place}: {self.message}" if self.place else self.message]
        if self.place and self.place.repeated_for:
            lines[0] += f" (for {self.place.repeated_for})"
        if self.place:
            lines += _quote(self.marks or [(self.place, "")])
        return "\n".join([*lines, self.hint] if self.hint else lines)


class AlreadyReported(Exception):
    """What is being read rests on something that has its own error."""


def together(errors: Iterable[Error]) -> Error:
    """One error that reports several, each once."""
    parts = tuple({str(part): part for error in errors for part in error.each()}.values())
    if len(parts) == 1:
        return parts[0]
    joined = Error("; ".join(part.message for part in parts))
    joined.parts = parts
    return joined


@contextmanager
def collected(errors: list[Error]) -> Iterator[None]:
    """Note an error and go on, so that one pass finds every fault."""
    try:
        yield
    except Error as error:
        errors.extend(error.each())


@contextmanager
def located(place: Place | None, subject: str = "") -> Iterator[None]:
    """Give a place, and the name it concerns, to an error that was raised without them."""
    try:
        yield
    except Error as error:
        for part in error.each():
            part.place = part.place or place
            if subject and not part.subject:
                part.subject = subject
                part.message = f"{subject}: {part.message}"
        raise


def suggest(word: str, known: Iterable[str], listing: str = "") -> str:
    """The likely spelling of `word`; else, under the heading `listing`, all that is known."""
    options = list(known)
    folded = word[:80].casefold()
    close = [option for option in options if folded in (option.casefold(), option.rpartition(".")[2].casefold())]
    if not close and (alike := [option for option in options if folded.translate(LOOKALIKES) == option.casefold()]):
        return f"Did you mean {' or '.join(f'`{option}`' for option in alike[:3])}, in Latin letters?"
    close = close or difflib.get_close_matches(word[:80], options, n=3, cutoff=0.6)
    hints = [f"Did you mean {' or '.join(f'`{option}`' for option in close[:3])}?"] if close else []
    if listing and options:
        hints.append(f"{listing}: {first_few(options, MOST_LISTED)}.")
    return " ".join(hints)


def quoted(text: object) -> str:
    """User's text for a message: short, and on one line."""
    shown = "".join(character if character.isprintable() else " " for character in str(text)[:61])
    # People type a backtick for an apostrophe, and it would end the quotation.
    shown = shown.replace("`", "'")
    return f"`{shown}`" if len(shown) <= 60 else f"`{shown[:57]}...`"


def first_few(texts: Sequence[str], most: int) -> str:
    return ", ".join([*texts[:most], "..."] if len(texts) > most else texts)


def _quote(marks: Sequence[tuple[Place, str]]) -> list[str]:
    lines: list[str] = []
    previous = None
    for place, label in marks:
        start = max(0, place.column - QUOTED_WIDTH + 40)
        text = "".join(c if c.isprintable() else " " for c in place.line_text[start : start + QUOTED_WIDTH])
        if (place.line, start) != previous:
            lines.append(f"{place.line:>5} | {text}")
        previous = (place.line, start)
        indent = place.column - 1 - start
        underline = "^" * max(1, min(place.length, len(text) - indent))
        lines.append(f"      | {' ' * indent}{underline} {label}".rstrip())
    return lines
