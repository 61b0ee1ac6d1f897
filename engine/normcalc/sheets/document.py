"""The one document model that every format is written from. All text in it is plain text, and must stay so."""

from __future__ import annotations

import datetime
import re
from dataclasses import dataclass

from normcalc.record.plots import Plot
from normcalc.sheets.maths.notation import Maths, as_text

SUMMARY, CALCULATION, FULL = DETAILS = ("summary", "calculation", "full")
# XML cannot hold these at all, not even as references.
_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
WIDTH_INCHES = 6.3  # of a figure
# The same in every format, so that a label which fits its place in one fits it in all.
SERIF = "Libertinus Serif, Times New Roman, Liberation Serif, serif"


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
    """`style` is empty, `note` (set off with a bar), `small`, or `opening` (kept with what follows)."""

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

    def without_empty_columns(self) -> Table:
        kept = [at for at in range(len(self.header)) if any(cells[at] for cells in self.rows)]
        header, *rows = (tuple(cells[at] for at in kept) for cells in (self.header, *self.rows))
        return Table(header, tuple(rows), "".join(self.align[at] for at in kept), self.caption, self.anchors)


@dataclass(frozen=True)
class Step:
    """One value. A short step fits title, equation and `support` (source and status) on one line.

    Where words say it all, the equation is a `Gap`.
    """

    anchor: str
    title: Rich
    equation: Maths
    support: Rich = ()
    remarks: tuple[Rich, ...] = ()
    is_short: bool = False


@dataclass(frozen=True)
class Sketch:
    """An SVG drawing with the values filled in. `size` is in inches, and `labels` are the texts that it shows."""

    svg: str
    size: tuple[float, float]
    labels: tuple[str, ...] = ()


@dataclass(frozen=True)
class Picture:
    """Draw it with `drawing.draw`, and show it at `scale` times its own size."""

    plot: Plot | Sketch
    caption: Rich
    scale: float = 1.0

    @property
    def description(self) -> str:
        """For a reader who cannot see it."""
        labels = self.plot.labels if isinstance(self.plot, Sketch) else ()
        return "; ".join([plain_text(self.caption), *labels])


@dataclass(frozen=True)
class Logo:
    """`size` is in inches."""

    png: bytes
    size: tuple[float, float]


@dataclass(frozen=True)
class Office:
    """What stands above the title."""

    name: str = ""
    address: str = ""
    logo: Logo | None = None


Block = Heading | Paragraph | Banner | Table | Step | Picture


@dataclass(frozen=True)
class Document:
    """`facts` and `signatures` make the title block; a signature has a line to sign on, after its label and name.

    `footer` and `running_head` stand on every page. `reference` is the document's number and revision.
    `record` is the JSON text that an HTML or PDF sheet carries inside.
    """

    language: str
    title: str
    subtitle: str
    facts: tuple[tuple[str, str], ...]
    signatures: tuple[tuple[str, str], ...]
    blocks: tuple[Block, ...]
    footer: str
    record: str = ""
    detail: str = FULL
    office: Office | None = None
    reference: str = ""
    date: datetime.date | None = None
    is_dense: bool = False  # set in smaller type

    @property
    def running_head(self) -> str:
        parts = (self.office.name if self.office else "", self.title)
        return " · ".join(shortened(part, most) for part, most in zip(parts, (50, 90), strict=True) if part)

    @property
    def anchors(self) -> list[str]:
        """The places that can be linked to."""
        return list(dict.fromkeys(anchor for block in self.blocks for anchor in anchors_of(block) if anchor))


def anchors_of(block: Block) -> tuple[str, ...]:
    if isinstance(block, Step):
        return (block.anchor,)
    return block.anchors if isinstance(block, Table) else ()


def shortened(text: str, most: int) -> str:
    """On one line, of at most so many letters."""
    line = " ".join(text.split())
    return line if len(line) <= most else f"{line[: most - 1]}…"


def storable(text: str) -> str:
    """A control character becomes its visible sign."""
    return _FORBIDDEN.sub(lambda found: chr(0x2400 + ord(found[0])) if found[0] < " " else "\ufffd", text)


def plain_text(text: Rich) -> str:
    return "".join(
        part if isinstance(part, str) else part.text if isinstance(part, Marked) else as_text(part) for part in text
    )


def separated(parts: list[Rich], separator: str = ", ") -> Rich:
    return tuple(piece for part in parts if part for piece in (separator, *part))[1:]
