"""A document as typst code, which calls the functions of sheet.typ."""

from __future__ import annotations

import itertools
from collections.abc import Iterator

from normcalc.sheets.document import Banner, Document, Heading, Paragraph, Picture, Step, Table, anchors_of, shortened
from normcalc.sheets.drawing import shown_size
from normcalc.sheets.maths.line_breaks import width
from normcalc.sheets.maths.notation import is_tall
from normcalc.sheets.pdf.inline import Inline
from normcalc.sheets.pdf.literals import array, boolean, one_line, prose, sequence, string
from normcalc.sheets.pdf.tables import extent, table_code
from normcalc.sheets.phrases import PHRASES

LOGO_NAME = "logo.svg"
# Prints nothing. The writer may put a notice in its place.
NOTICE_PLACE = "none"

# In widths of a digit. A longer step may be taller than a page, so it must be free to break.
_LONGEST_WHOLE_STEP = 900
_WIDEST_SHORT_EQUATION = 32
_LONGEST_FOOTER = 160


def figure_name(position: int) -> str:
    return f"figure-{position}.svg"


def page_number(page: object, pages: object, language: str) -> str:
    return PHRASES["Page {page} of {pages}"].say(language).format(page=page, pages=pages)


def document_code(document: Document) -> str:
    margins = (document.running_head, document.reference, shortened(document.footer, _LONGEST_FOOTER))
    numbering = page_number("{page}", "{pages}", document.language)
    size = "8.3pt" if document.is_dense else "10pt"
    page = [one_line(document.title), string(document.language), *map(prose, margins), string(numbering), size]
    facts, signatures = (
        array(array(map(prose, pair)) for pair in pairs) for pairs in (document.facts, document.signatures)
    )
    lines = [
        f"show: sheet.with({','.join(page)})",
        *_letterhead(document),
        f"title-block({prose(document.subtitle)},{prose(document.title)},{facts},{signatures})",
        NOTICE_PLACE,
        *_blocks(document),
    ]
    return "".join(f"#{line}\n" for line in lines)


def _letterhead(document: Document) -> Iterator[str]:
    if office := document.office:
        logo = _image(LOGO_NAME, office.logo.size, PHRASES["Logo"].say(document.language)) if office.logo else "none"
        yield f"letterhead({logo},{prose(office.name)},{prose(office.address)})"


def _image(name: str, size: tuple[float, float], description: str) -> str:
    return f"image({string(name)},width:{size[0]:.3f}in,height:{size[1]:.3f}in,alt:{one_line(description)})"


def _blocks(document: Document) -> Iterator[str]:
    blocks = document.blocks
    inline = Inline({anchor: f"<a{number}>" for number, anchor in enumerate(document.anchors)})
    # typst refuses a link to a label that stands twice, so only the first block with an anchor gets it.
    unplaced = {anchor: f"[#metadata(none){label}]" for anchor, label in inline.labels.items()}
    for position, (block, following) in enumerate(itertools.zip_longest(blocks, blocks[1:])):
        targets = [unplaced.pop(anchor, "none") for anchor in anchors_of(block)]
        match block:
            case Heading():
                yield f"heading(level:{block.level},{prose(block.text)})"
            case Paragraph():
                yield f"paragraph({string(block.style)},{inline.rich(block.text)})"
            case Banner():
                yield f"banner({string(block.verdict)},{prose(block.text)},{inline.rich(block.detail)})"
            case Table():
                has_footnote = isinstance(following, Paragraph) and following.style == "small"
                yield from table_code(block, targets, inline, has_footnote)
            case Step():
                yield _step(block, targets[0], inline)
            case Picture():
                image = _image(figure_name(position), shown_size(block), block.description)
                yield f"picture({image},{inline.rich(block.caption)})"


def _step(step: Step, target: str, inline: Inline) -> str:
    size = sum(map(extent, (step.title, (step.equation,), step.support, *step.remarks))) + 50 * len(step.remarks)
    is_short = step.is_short and width(step.equation) <= _WIDEST_SHORT_EQUATION and not is_tall(step.equation)
    parts = [
        sequence([target, inline.rich(step.title)]),
        inline.rich((step.equation,)) if is_short else inline.display(step.equation),
        inline.rich(step.support),
        array(map(inline.rich, step.remarks)),
    ]
    return f"step({','.join(parts)},short:{boolean(is_short)},whole:{boolean(size < _LONGEST_WHOLE_STEP)})"
