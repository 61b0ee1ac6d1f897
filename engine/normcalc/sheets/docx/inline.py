"""Running text: its styles, links and bookmarks, and the mathematics within it."""

from __future__ import annotations

import re
from dataclasses import dataclass

from normcalc.sheets.document import Document, Marked, Rich
from normcalc.sheets.docx import omml
from normcalc.sheets.docx.wordml import run, setting
from normcalc.sheets.maths.line_breaks import pieces
from normcalc.sheets.maths.notation import Digits, Fenced, Gap, Maths, Row, Scripts, Sign, Symbol, Word

PIECE_WIDTH = 24

_STYLES = {
    "code": "Code",
    "strong": "Strong",
    "muted": "Muted",
    "weak": "WeakEvidence",
    "given": "Given",
    "pass": "Passed",
    "fail": "Failed",
    "warn": "Warning",
    "not_assessed": "Warning",
}
_SPACED = {"relation": " {}\u00a0", "sum": " {}\u00a0", "product": "{}", "comma": "{} ", "tight": "{}"}
_LONGEST_BOOKMARK = 40
# Within a table LibreOffice ignores the font of a character style, so the runs repeat it.
_CODE = '<w:rFonts w:ascii="Consolas" w:hAnsi="Consolas"/><w:sz w:val="15"/>'
_MATHS = '<w:rFonts w:ascii="Cambria" w:hAnsi="Cambria"/>'


def is_flat(maths: Maths | None, is_script: bool = False) -> bool:
    """Whether letters, subscripts and superscripts are enough to set it."""
    match maths:
        case None | Digits() | Word() | Sign() | Gap():
            return True
        case Symbol():
            return "\u0304" not in maths.base and not (is_script and (maths.subscript or maths.tag))
        case Row():
            return all(is_flat(part, is_script) for part in maths.parts)
        case Fenced():
            return is_flat(maths.body, is_script)
        case Scripts() if not is_script:
            return is_flat(maths.base) and is_flat(maths.below, True) and is_flat(maths.above, True)
    return False


@dataclass(frozen=True)
class Inline:
    """`anchors` numbers the places that can be linked to."""

    anchors: dict[str, int]

    @staticmethod
    def of(document: Document) -> Inline:
        return Inline({anchor: number for number, anchor in enumerate(document.anchors)})

    def bookmark(self, anchor: str) -> str:
        if anchor not in self.anchors:
            return ""
        number = self.anchors[anchor]
        return f'<w:bookmarkStart w:id="{number}" w:name="{self._name(anchor)}"/><w:bookmarkEnd w:id="{number}"/>'

    def rich(self, text: Rich) -> str:
        return "".join(map(self._part, text))

    def _name(self, anchor: str) -> str:
        # Word ignores case in a bookmark's name and cuts a long one, so a number tells `Q` from `q`.
        suffix = f"_{self.anchors[anchor]}"
        return re.sub("[^A-Za-z0-9]", "_", anchor)[: _LONGEST_BOOKMARK - len(suffix)] + suffix

    def _linked(self, runs: str, anchor: str) -> str:
        return f'<w:hyperlink w:anchor="{self._name(anchor)}">{runs}</w:hyperlink>' if anchor in self.anchors else runs

    def _part(self, part: str | Marked | Maths) -> str:
        if isinstance(part, str):
            return run(part)
        if isinstance(part, Marked):
            style = _STYLES.get(part.style, "Hyperlink" if part.link in self.anchors else "")
            return self._linked(run(part.text, style, _CODE if style == "Code" else ""), part.link)
        if is_flat(part):
            # Unlike an equation, text wraps in a narrow cell, takes the size of its line and can be a link.
            return self._flat(part)
        return run("\u200b").join(omml.inline(piece) for piece in pieces(part, PIECE_WIDTH))

    def _flat(self, maths: Maths | None, position: str = "") -> str:
        def letters(text: str, position: str = position, is_italic: bool = False) -> str:
            return run(text, "Maths", _MATHS + setting("i", is_italic) + setting("vertAlign", position))

        match maths:
            case Symbol():
                base = letters(maths.base, is_italic=omml.is_slanted(maths))
                scripts = letters(maths.subscript, "subscript") + letters(maths.tag and f"({maths.tag})", "superscript")
                return self._linked(base + scripts, maths.link)
            case Digits():
                return self._linked(letters(maths.text), maths.link)
            case Word():
                return letters(maths.text)
            case Sign():
                return letters(_SPACED[maths.role].format(maths.text))
            case Gap():
                return letters("\u00a0")
            case Row():
                return "".join(self._flat(part, position) for part in maths.parts)
            case Fenced():
                return letters(maths.opening) + self._flat(maths.body, position) + letters(maths.closing)
            case Scripts():
                return (
                    self._flat(maths.base)
                    + self._flat(maths.below, "subscript")
                    + self._flat(maths.above, "superscript")
                )
        return ""
