"""A document as one Markdown file, with its figures inside."""

from __future__ import annotations

import base64
import re
from collections.abc import Collection, Iterable, Iterator

from normcalc.sheets.document import Banner, Document, Heading, Marked, Paragraph, Picture, Rich, Step, Table, separated
from normcalc.sheets.drawing import draw
from normcalc.sheets.markdown.inline import anchor, is_fragile, literal, rich
from normcalc.sheets.markdown.latex import latex
from normcalc.sheets.maths.line_breaks import lines
from normcalc.sheets.maths.notation import Gap, Maths
from normcalc.sheets.phrases import PHRASES

# In widths of a digit: what fits the text column of most viewers.
_LINE_WIDTH = 76
_SIGNATURE_LINE = "_" * 24


def write(document: Document) -> bytes:
    anchors = set(document.anchors)
    parts = [*_letterhead(document), *_title_block(document)]
    figures: list[str] = []
    for block in document.blocks:
        match block:
            case Heading():
                parts.append(f"{'#' * (block.level + 1)} {literal(block.text)}")
            case Paragraph():
                text = _paragraph(block.text, anchors)
                parts.append(f"> {text}" if block.style == "note" else text)
            case Banner():
                verdict = separated([(Marked(block.text, "strong"),), block.detail], " — ")
                parts.append(f"> {_paragraph(verdict, anchors)}")
            case Table():
                parts += [_paragraph(block.caption, anchors), _table(block, anchors)]
            case Step():
                parts += _step(block, anchors)
            case Picture():
                # PNG, since viewers refuse SVG in a data address. The data stand last, out of a reader's way.
                label = f"figure-{len(figures) + 1}"
                figures.append(_definition(label, draw(block.plot, document.language, "png")))
                parts += [f"![{literal(block.description)}][{label}]", _paragraph(block.caption, anchors)]
    if document.office and document.office.logo:
        figures.append(_definition("logo", document.office.logo.png))
    parts += ["---", _paragraph((document.footer,), anchors), *figures]
    return ("\n\n".join(filter(None, parts)) + "\n").encode()


def _definition(label: str, png: bytes) -> str:
    return f"[{label}]: data:image/png;base64,{base64.b64encode(png).decode()}"


def _letterhead(document: Document) -> Iterator[str]:
    if office := document.office:
        if office.logo:
            yield f"![{PHRASES['Logo'].say(document.language)}][logo]"
        name: Rich = (Marked(office.name, "strong"),) if office.name else ()
        yield _paragraph(separated([name, (office.address,) if office.address else ()]), ())


def _title_block(document: Document) -> Iterator[str]:
    yield f"# {literal(document.title)}"
    yield _paragraph((document.subtitle,), ())
    signatures = [(label, f"{name} {_SIGNATURE_LINE}".lstrip()) for label, name in document.signatures]
    yield "\n".join(
        f"- {rich((Marked(f'{label}:', 'strong'), ' ', text), ())}" for label, text in (*document.facts, *signatures)
    )


def _paragraph(text: Rich, anchors: Collection[str]) -> str:
    """A line that starts like a list or a rule is neither."""
    return re.sub(r"\A([0-9]+(?=[.)](?:\s|\Z))|(?=[-+]))", r"\1\\", rich(text, anchors))


def _table(table: Table, anchors: Collection[str]) -> str:
    def line(cells: Iterable[str], name: str = "") -> str:
        return f"| {anchor(name)}{' | '.join(cells)} |"

    names = table.anchors or ("",) * len(table.rows)
    header = line(rich(text, anchors) for text in table.header)
    rule = line("---:" if align == "r" else ":---" for align in table.align)
    rows = [line((rich(text, anchors) for text in row), name) for row, name in zip(table.rows, names, strict=True)]
    return "\n".join([header, rule, *rows])


def _step(step: Step, anchors: Collection[str]) -> Iterator[str]:
    title = tuple(
        Marked(part, "strong") if isinstance(part, str) and len(step.title) == 1 else part for part in step.title
    )
    if step.is_short:
        heading = separated([title, () if step.equation == Gap() else (step.equation,)], ": ")
        yield anchor(step.anchor) + _paragraph(separated([heading, step.support], " — "), anchors)
    else:
        yield anchor(step.anchor) + _paragraph(separated([title, step.support], " — "), anchors)
        yield _display(step.equation)
    yield "\n".join(f"- {_paragraph(remark, anchors)}" for remark in step.remarks)


def _display(equation: Maths) -> str:
    first, *rest = (latex(line).strip() for line in lines(equation, _LINE_WIDTH))
    source = first
    if rest:
        rows = " \\cr\n".join([f"& {first}", *(rf"& \quad {{}} {line}" for line in rest)])
        source = f"\\begin{{aligned}}\n{rows}\n\\end{{aligned}}"
    return f"```math\n{source}\n```" if is_fragile(source) else f"$$\n{source}\n$$"
