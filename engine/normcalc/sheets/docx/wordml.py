"""The smallest pieces of WordprocessingML."""

from __future__ import annotations

import re
from html import escape

from normcalc.sheets.document import storable


def escaped(text: str) -> str:
    return escape(storable(text))


def _tagged(tag: str, content: str) -> str:
    """Nothing, if it would be empty."""
    return f"<w:{tag}>{content}</w:{tag}>" if content else ""


def setting(tag: str, value: object) -> str:
    """Nothing for a value that is false or empty, and the bare tag for true."""
    if value is True:
        return f"<w:{tag}/>"
    return f'<w:{tag} w:val="{value}"/>' if value else ""


def run(text: str, style: str = "", properties: str = "") -> str:
    lines = re.split("\r\n|\r|\n", text.replace("\t", " "))
    content = "<w:br/>".join(f'<w:t xml:space="preserve">{escaped(line)}</w:t>' for line in lines)
    return _tagged("r", _tagged("rPr", setting("rStyle", style) + properties) + content) if text else ""


def paragraph(content: str, style: str, keep_with_next: bool = False, is_right: bool = False) -> str:
    properties = setting("pStyle", style) + setting("keepNext", keep_with_next) + setting("jc", is_right and "right")
    return _tagged("p", _tagged("pPr", properties) + content)


def field(instruction: str) -> str:
    return f'<w:fldSimple w:instr="{instruction}">{run("1")}</w:fldSimple>'


def border(side: str, eighths: int = 0, colour: str = "15181C") -> str:
    """The width is in eighths of a point; 0 takes a border away."""
    return f'<w:{side} w:val="{"single" if eighths else "nil"}" w:sz="{eighths}" w:space="0" w:color="{colour}"/>'


def cell(content: str, width: int, span: int = 1, borders: str = "", fill: str = "", align: str = "") -> str:
    properties = [
        f'<w:tcW w:w="{width}" w:type="dxa"/>',
        setting("gridSpan", span) if span > 1 else "",
        _tagged("tcBorders", borders),
        f'<w:shd w:val="clear" w:color="auto" w:fill="{fill}"/>' if fill else "",
        setting("vAlign", align),
    ]
    return _tagged("tc", _tagged("tcPr", "".join(properties)) + content)


def table_row(cells: list[str], is_header: bool = False, may_split: bool = False) -> str:
    properties = setting("cantSplit", not may_split) + setting("tblHeader", is_header)
    return _tagged("tr", _tagged("trPr", properties) + "".join(cells))


def table(rows: list[str], widths: list[int], style: str) -> str:
    """Widths are in twentieths of a point. The paragraph after it stops Word from joining it to the next table."""
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    return (
        f'<w:tbl><w:tblPr><w:tblStyle w:val="{style}"/><w:tblW w:w="{sum(widths)}" w:type="dxa"/>'
        f'<w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>{grid}</w:tblGrid>{"".join(rows)}</w:tbl>'
    ) + paragraph("", "AfterTable")
