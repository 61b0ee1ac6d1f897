"""The one document model that every format is written from. All text in it is plain text, and must stay so."""

from __future__ import annotations

from dataclasses import dataclass

from normcalc.record.plots import Plot
from normcalc.sheets.maths.notation import Maths, as_text


@dataclass(frozen=True)
class Marked:
    """`style` is `code`, `strong`, `muted`, `weak` (evidence), `given`, or the verdict of a check."""

    text: str
    style: str = ""
    link: str = ""


Rich = tuple[str | Marked | Maths, ...]


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 1


@dataclass(frozen=True)
class Paragraph:
    """`style` is empty, `note` (set off with a bar) or `small`."""

    text: Rich
    style: str = ""


@dataclass(frozen=True)
class Banner:
    """The verdict, in a box. `text` says it in words, so that colour is never needed."""

    verdict: str
    text: str
    detail: Rich = ()


@dataclass(frozen=True)
class Table:
    """`align` has a letter for each column, `l` or `r`. `anchors`, if any, has one for each row."""

    header: tuple[Rich, ...]
    rows: tuple[tuple[Rich, ...], ...]
    align: str
    caption: Rich = ()
    anchors: tuple[str, ...] = ()


@dataclass(frozen=True)
class Step:
    """One value. A short step fits title, equation and `support` (source and status) on one line."""

    anchor: str
    title: Rich
    equation: Maths
    support: Rich = ()
    remarks: tuple[Rich, ...] = ()
    is_short: bool = False


@dataclass(frozen=True)
class Picture:
    """Draw it with `drawing.draw`."""

    plot: Plot
    caption: Rich


Block = Heading | Paragraph | Banner | Table | Step | Picture


@dataclass(frozen=True)
class Document:
    """`facts` and `signatures` make the title block; a signature has a line to sign on, after its label and name.

    `footer` stands on every page. `record` is the JSON text that an HTML or PDF sheet carries inside.
    """

    language: str
    title: str
    subtitle: str
    facts: tuple[tuple[str, str], ...]
    signatures: tuple[tuple[str, str], ...]
    blocks: tuple[Block, ...]
    footer: str
    record: str = ""


def plain_text(text: Rich) -> str:
    return "".join(
        part if isinstance(part, str) else part.text if isinstance(part, Marked) else as_text(part) for part in text
    )


def separated(parts: list[Rich], separator: str = ", ") -> Rich:
    return tuple(piece for part in parts if part for piece in (separator, *part))[1:]
