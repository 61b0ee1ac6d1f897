"""The text of an HTML page as rows of cells."""

from __future__ import annotations

from dataclasses import dataclass, field

from normcalc.audit.html.tokens import TEXT, Token
from normcalc.audit.statements.rows import Cell, Row

_BLOCKS = ("p", "div", "h1", "h2", "h3", "h4", "h5", "h6", "li", "dt", "caption", "figcaption", "header", "section")
_CELLS = ("td", "th", "dd", "strong")
_UNSEEN = ("head", "title", "script", "style")
_SPACED = ("mn", "mi", "mtext", "mo", "mspace", "br")
# What opens each child of an element of MathML.
_SCRIPTS = {"msub": ("", "_{"), "msup": ("", "^{"), "msubsup": ("", "_{", "^{"), "mfrac": ("^{", "_{")}


@dataclass
class _Element:
    tag: str
    closing: str = ""
    children: int = 0


@dataclass
class _Reader:
    rows: list[list[str]] = field(default_factory=lambda: [[""]])
    open: list[_Element] = field(default_factory=lambda: [_Element("")])
    depth_of_tables: int = 0

    def read(self, token: Token) -> None:
        if token.tag == TEXT:
            self._write("" if self.open[-1].tag in _UNSEEN else token.text)
        elif token.tag.startswith("/"):
            self._leave()
        elif not token.tag.startswith("#"):
            self._enter(token.tag)
            if token.is_void:
                self._leave()

    def _enter(self, tag: str) -> None:
        parent = self.open[-1]
        openings = _SCRIPTS.get(parent.tag, ())
        opening = openings[parent.children] if parent.children < len(openings) else ""
        parent.children += 1
        if opening:
            self.rows[-1][-1] = self.rows[-1][-1].rstrip() + opening
        self.open.append(_Element(tag, "} " if opening else ""))
        self.depth_of_tables += tag == "tr"
        self._part(tag)

    def _leave(self) -> None:
        if len(self.open) > 1:
            element = self.open.pop()
            self.depth_of_tables -= element.tag == "tr"
            self._write(element.closing or (" " if element.tag in _SPACED else ""))
            self._part(element.tag)

    def _part(self, tag: str) -> None:
        if tag == "tr" or (tag in _BLOCKS and not self.depth_of_tables):
            self.rows.append([""])
        elif tag in _CELLS and (tag != "strong" or not self.depth_of_tables):
            self.rows[-1].append("")
        elif tag in _BLOCKS:
            self._write(" ")

    def _write(self, text: str) -> None:
        self.rows[-1][-1] += text


def rows_of(tokens: list[Token]) -> list[Row]:
    """Without empty cells, which a reader does not see either."""
    reader = _Reader()
    for token in tokens:
        reader.read(token)
    rows = (tuple(Cell(" ".join(text.split())) for text in texts if text.strip()) for texts in reader.rows)
    return [row for row in rows if row]
