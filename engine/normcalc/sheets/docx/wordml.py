"""The smallest pieces of WordprocessingML."""

from __future__ import annotations

import re
from html import escape

# XML cannot hold these at all, not even as references.
_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def storable(text: str) -> str:
    """A control character becomes its visible sign."""
    return _FORBIDDEN.sub(lambda found: chr(0x2400 + ord(found[0])) if found[0] < " " else "\ufffd", text)


def escaped(text: str) -> str:
    return escape(storable(text))


def run(text: str, style: str = "", properties: str = "") -> str:
    properties = f'<w:rStyle w:val="{style}"/>' * bool(style) + properties
    lines = re.split("\r\n|\r|\n", text.replace("\t", " "))
    content = "<w:br/>".join(f'<w:t xml:space="preserve">{escaped(line)}</w:t>' for line in lines)
    return f"<w:r>{f'<w:rPr>{properties}</w:rPr>' * bool(properties)}{content}</w:r>" if text else ""


def paragraph(content: str, style: str, keep_with_next: bool = False, is_right: bool = False) -> str:
    properties = "<w:keepNext/>" * keep_with_next + '<w:jc w:val="right"/>' * is_right
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{content}</w:p>'


def field(instruction: str) -> str:
    return f'<w:fldSimple w:instr="{instruction}">{run("1")}</w:fldSimple>'


def border(side: str, eighths: int = 0, colour: str = "15181C") -> str:
    """The width is in eighths of a point; 0 takes a border away."""
    return f'<w:{side} w:val="{"single" if eighths else "nil"}" w:sz="{eighths}" w:space="0" w:color="{colour}"/>'


def cell(content: str, width: int, span: int = 1, borders: str = "", fill: str = "", align: str = "") -> str:
    properties = (
        f'<w:tcW w:w="{width}" w:type="dxa"/>'
        + f'<w:gridSpan w:val="{span}"/>' * (span > 1)
        + f"<w:tcBorders>{borders}</w:tcBorders>" * bool(borders)
        + f'<w:shd w:val="clear" w:color="auto" w:fill="{fill}"/>' * bool(fill)
        + f'<w:vAlign w:val="{align}"/>' * bool(align)
    )
    return f"<w:tc><w:tcPr>{properties}</w:tcPr>{content}</w:tc>"


def table_row(cells: list[str], is_header: bool = False, may_split: bool = False) -> str:
    properties = "<w:cantSplit/>" * (not may_split) + "<w:tblHeader/>" * is_header
    return f"<w:tr>{f'<w:trPr>{properties}</w:trPr>' * bool(properties)}{''.join(cells)}</w:tr>"


def table(rows: list[str], widths: list[int], style: str) -> str:
    """Widths are in twentieths of a point. The paragraph after it stops Word from joining it to the next table."""
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    return (
        f'<w:tbl><w:tblPr><w:tblStyle w:val="{style}"/><w:tblW w:w="{sum(widths)}" w:type="dxa"/>'
        f'<w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>{grid}</w:tblGrid>{"".join(rows)}</w:tbl>'
    ) + paragraph("", "AfterTable")
