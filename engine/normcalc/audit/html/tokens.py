"""An HTML sheet as a sequence of tags and texts, and the record inside it."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser

from normcalc.sheets.html.writer import RECORD_ID
from normcalc.text.errors import Error

TEXT, STYLE, ODDITY = "#text", "#style", "#oddity"
# Any other blank takes room on the page, or spoils a rule of its style.
_BLANKS = re.compile(r"[ \t\n\r\f]+")
# Python takes `</ td>` for an end tag, and a browser for a comment.
_ODD_END_TAG = re.compile(r"</(?![A-Za-z][A-Za-z0-9]*>).{0,20}")
_VOID = ("meta", "br", "wbr", "img", "hr", "col")


@dataclass(frozen=True)
class Token:
    """`tag` is `td`, `/td`, TEXT, STYLE, or ODDITY for what a browser may read otherwise. `anchor` is the last id."""

    tag: str
    text: str = ""
    attributes: dict[str, str] = field(default_factory=dict)
    anchor: str = ""

    @property
    def is_blank(self) -> bool:
        return self.tag == TEXT and self.text == " "

    @property
    def is_void(self) -> bool:
        return self.tag in _VOID


def tokens_of(text: str) -> list[Token]:
    """Without the text of the record."""
    return _Parser(text).tokens


def embedded_record(text: str, name: str) -> str:
    page = _Parser(text)
    if len(page.records) > 1:
        raise Error(f"{name} carries more than one record")
    if not any(page.records) or page.is_in_record:
        raise Error(f"{name} carries no whole record: it is truncated, or not a normcalc sheet")
    return page.records[0]


class _Parser(HTMLParser):
    def __init__(self, text: str) -> None:
        super().__init__()
        self.tokens: list[Token] = []
        self.records: list[str] = []
        self.anchor = self.open_tag = ""
        self.is_in_record = False
        try:
            self.feed(text)
            self.close()
        except AssertionError:
            raise Error("the sheet is damaged: it is not HTML") from None
        if found := _ODD_END_TAG.search(text):
            self.tokens.append(Token(ODDITY, found[0], anchor=self.anchor))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        # Of two values of one attribute, a browser takes the first.
        stated = {name: value or "" for name, value in reversed(attrs)}
        self.anchor, self.open_tag = stated.get("id") or self.anchor, tag
        self.is_in_record = tag == "script" and stated.get("id") == RECORD_ID
        if self.is_in_record:
            self.records.append("")
        self.tokens.append(Token(tag, "", stated, self.anchor))

    def handle_startendtag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        # A browser leaves `<td/>` open.
        self.handle_starttag(tag, attrs)

    def handle_endtag(self, tag: str) -> None:
        self.is_in_record, self.open_tag = False, ""
        self.tokens.append(Token(f"/{tag}", anchor=self.anchor))

    def handle_data(self, data: str) -> None:
        # Browsers and Python end a script or a style in different places, so neither may hold what looks like its end.
        if self.open_tag in ("script", "style") and re.search("(?i)</(script|style)|<!--", data):
            self.tokens.append(Token(ODDITY, data, anchor=self.anchor))
        if self.is_in_record:
            self.records[-1] += data
        elif self.open_tag == "style":
            self.tokens.append(Token(STYLE, re.sub(r"[ \t]+", " ", data), anchor=self.anchor))
        else:
            self.tokens.append(Token(TEXT, _BLANKS.sub(" ", data), anchor=self.anchor))

    def handle_comment(self, data: str) -> None:
        # The same holds for an odd comment.
        if "<" in data or ">" in data:
            self.tokens.append(Token(ODDITY, data, anchor=self.anchor))

    unknown_decl = handle_pi = handle_comment
