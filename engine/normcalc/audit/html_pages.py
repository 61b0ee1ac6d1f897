"""The record inside an HTML sheet, and whether the page shows what it should."""

from __future__ import annotations

import itertools
from dataclasses import dataclass
from html.parser import HTMLParser

from normcalc.audit.drawings import same_drawing
from normcalc.sheets.html.writer import RECORD_ID
from normcalc.text.errors import Error, quoted


@dataclass(frozen=True)
class _Token:
    """A tag with its attributes, or text."""

    tag: str
    content: object
    anchor: str


class _Page(HTMLParser):
    def __init__(self, text: str) -> None:
        super().__init__()
        self.tokens: list[_Token] = []
        self.records: list[str] = []
        self.anchor = self.open_tag = ""
        self.is_in_record = False
        try:
            self.feed(text)
            self.close()
        except AssertionError:
            raise Error("the sheet is damaged: it is not HTML") from None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        stated = dict(reversed(attrs))
        self.anchor, self.open_tag = stated.get("id") or self.anchor, tag
        self.is_in_record = tag == "script" and stated.get("id") == RECORD_ID
        self.records += [""] * self.is_in_record
        self.tokens.append(_Token(tag, stated, self.anchor))

    def handle_endtag(self, tag: str) -> None:
        self.is_in_record = False
        self.tokens.append(_Token(f"/{tag}", None, self.anchor))

    def handle_data(self, data: str) -> None:
        if self.is_in_record:
            self.records[-1] += data
        elif data.strip():
            self.tokens.append(
                _Token("style text" if self.open_tag == "style" else "text", " ".join(data.split()), self.anchor)
            )

    def handle_comment(self, data: str) -> None:
        # Browsers and Python end an odd comment in different places, so none may hide markup.
        if "<" in data or ">" in data:
            self.tokens.append(_Token("comment", data, self.anchor))

    unknown_decl = handle_pi = handle_comment


def embedded_in_html(text: str, name: str) -> str:
    page = _Page(text)
    if len(page.records) != 1 or not page.records[0] or page.is_in_record:
        problem = (
            "more than one record"
            if len(page.records) > 1
            else "no whole record: it is truncated, or not a normcalc sheet"
        )
        raise Error(f"{name} carries {problem}")
    return page.records[0]


def page_differences(text: str, rebuilt: str) -> tuple[list[str], list[str]]:
    """What differs, and what could not be compared. Markup and style count too, since they can hide or add text."""
    differences: list[str] = []
    remarks: dict[str, None] = {}
    for found, due in itertools.zip_longest(
        _Page(text).tokens, _Page(rebuilt).tokens, fillvalue=_Token("end", None, "")
    ):
        if (found.tag, found.content) == (due.tag, due.content):
            continue
        where = (
            f"at {quoted(due.anchor.partition('-')[2])}"
            if due.anchor[:2] in ("v-", "c-")
            else "in the tables"
            if due.anchor
            else "on the first page"
        )
        if found.tag == due.tag == "img" and isinstance(found.content, dict) and isinstance(due.content, dict):
            changed = {key for key in found.content | due.content if found.content.get(key) != due.content.get(key)}
            if "data-drawn-by" in changed and changed <= {"data-drawn-by", "src"}:
                remarks["The figures were drawn by another version of matplotlib, and were not compared."] = None
            elif changed != {"src"} or not same_drawing(found.content.get("src") or "", due.content["src"]):
                differences.append(f"the figure {quoted(due.content.get('alt'))} is not the one that the record gives")
        elif found.tag == due.tag == "text":
            differences.append(
                f"{where} the page shows {quoted(found.content)}, but the record gives {quoted(due.content)}"
            )
        elif found.tag == due.tag == "style text":
            differences.append("the page's style was changed, which can hide or add text")
        else:
            shown = f": it has {quoted(found.content)}" if found.tag == "text" else ""
            differences.append(f"{where} the page is not built as the record gives it{shown}")
            break
    return differences, list(remarks)
