"""How an HTML page differs from the one that was expected. Markup and style count too: they can hide or add text."""

from __future__ import annotations

import itertools
from collections.abc import Iterator

from normcalc.audit.html.figure_comparison import same_drawing
from normcalc.audit.html.tokens import STYLE, TEXT, Token
from normcalc.text.errors import quoted


def differences(found: list[Token], expected: list[Token]) -> Iterator[str]:
    marks = ([token for token in tokens if not token.is_blank] for tokens in (found, expected))
    row: list[str] | None = None  # the texts so far in a row of a table
    for token, due in itertools.zip_longest(*marks, fillvalue=Token("end")):
        text, due_text = token.text.strip(" "), due.text.strip(" ")
        if due.tag in ("tr", "/tr"):
            row = [] if due.tag == "tr" else None
        if (token.tag, text, token.attributes) == (due.tag, due_text, due.attributes):
            if row is not None and due.tag == TEXT:
                row.append(text)
            continue
        if token.tag == due.tag == "img":
            if not _is_same_figure(token.attributes, due.attributes):
                yield f"the figure {quoted(due.attributes.get('alt'))} is not the one that the record gives"
        elif token.tag == due.tag == TEXT:
            yield f"{_place(due, row)} the page shows {quoted(text)}, but the record gives {quoted(due_text)}"
        elif token.tag == due.tag == STYLE:
            yield "the page's style was changed, which can hide or add text"
        else:
            shown = f": it has {quoted(text)}" if token.tag == TEXT else ""
            yield f"{_place(due, row)} the page is not built as the record gives it{shown}"
            return


def _is_same_figure(found: dict[str, str], due: dict[str, str]) -> bool:
    return found | {"src": ""} == due | {"src": ""} and same_drawing(found.get("src", ""), due["src"])


def _place(token: Token, row: list[str] | None) -> str:
    if row and not token.anchor:
        return f"in the row {quoted(' '.join(row[:2]))}"
    if token.anchor[:2] in ("v-", "c-"):
        return f"at {quoted(token.anchor[2:])}"
    return "in the tables" if token.anchor else "on the first page"
