"""What can make the text of an HTML page look other than it reads, where no page can be built to compare it with.

No browser is at hand to ask. So a page may have only such markup and style as are known to show text as it stands.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from normcalc.audit.html.styles import Declaration, declarations, released, style_disguises
from normcalc.audit.html.tokens import ODDITY, STYLE, TEXT, Token, tokens_of
from normcalc.sheets.document import Document
from normcalc.sheets.html.writer import RECORD_ID, write
from normcalc.text.errors import quoted

_INLINE = {"span", "a", "strong", "em", "b", "i", "code", "br", "wbr", "math", "img", TEXT}
_HEADINGS = {"h1", "h2", "h3", "h4", "h5", "h6"}
_BLOCKS = {"article", "header", "footer", "section", "div", "p", "dl", "ul", "table", "figure", "hr", *_HEADINGS}
_SCRIPTED = {"msub": 2, "msup": 2, "msubsup": 3, "munder": 2, "mover": 2, "munderover": 3, "mfrac": 2}
_MATHS = {"mrow", "mi", "mn", "mo", "mtext", "mspace", "msqrt", "mtable", *_SCRIPTED}
# What each element may hold. A browser moves or hides anything else.
_CONTENTS: dict[str, set[str]] = {
    "": {"html"},
    "html": {"head", "body"},
    "head": {"meta", "title", "style"},
    "body": _BLOCKS | {"script", "style"},
    **dict.fromkeys(("article", "header", "footer", "section", "div"), _BLOCKS | _INLINE),
    **dict.fromkeys(("p", "dt", "dd", "li", "caption", "figcaption", "td", "th", *_HEADINGS), _INLINE),
    **dict.fromkeys(("span", "a", "strong", "em", "b", "i", "code"), _INLINE - {"img"}),
    "dl": {"dt", "dd"},
    "ul": {"li"},
    "figure": {"img", "figcaption"},
    "table": {"caption", "thead", "tbody"},
    **{part: {"tr"} for part in ("thead", "tbody")},
    "tr": {"td", "th"},
    **dict.fromkeys(("math", "mrow", "msqrt", "mtd", *_SCRIPTED), _MATHS),
    "mtable": {"mtr"},
    "mtr": {"mtd"},
    "mi": {TEXT, "a"},
    **{leaf: {TEXT} for leaf in ("mn", "mo", "mtext", "title")},
}
_CONTENTS |= {cell: _INLINE - {"img"} for cell in ("td", "th")}
_ATTRIBUTES = {
    r"id|class|lang|alt|scope|role|style|name|content|aria-[a-z]+|data-[a-z-]+": r"(?s).*",
    r"displaystyle|stretchy|accent|movablelimits|form|mathvariant": r"[a-z]+",
    r"lspace|rspace|width": r"[0-9]+|[0-9](\.[0-9]+)?em",
    r"href": r"(?s)#.*",
    r"src": r"(?s)data:image/.*",
    r"charset": r"(?i)utf-8",
    r"http-equiv": r"Content-Security-Policy",
    r"type": r"application/json",
}


def disguises(tokens: list[Token]) -> Iterator[str]:
    yield from _markup_disguises(tokens)
    yield from _style_disguises(tokens)


def style_of(tokens: list[Token]) -> list[Declaration]:
    sheets = [each for token in tokens if token.tag == STYLE for each in declarations(token.text)]
    styled = [token for token in tokens if "style" in token.attributes]
    inline = [each for token in styled for each in declarations(token.attributes["style"], token.tag)]
    return sheets + inline


def _style_disguises(tokens: list[Token]) -> Iterator[str]:
    todays = style_of(tokens_of(write(Document("en", "", "", (), (), (), "")).decode()))
    # What a variable holds is up to the page, so a rule that reads one is judged anew.
    trusted = {each for each in (*released(), *todays) if "var(" not in each.value}
    return style_disguises(style_of(tokens), trusted)


def _markup_disguises(tokens: list[Token]) -> Iterator[str]:
    """The first only, since one fault of nesting brings others."""
    open_elements = [Token("")]
    children = [0]
    for token in (token for token in tokens if not token.is_blank and token.tag != STYLE):
        if token.tag.startswith("/"):
            element, count = open_elements.pop(), children.pop()
            is_whole = token.tag == f"/{element.tag}" and _SCRIPTED.get(element.tag, count) == count
            fault = "" if is_whole and open_elements else f"a misplaced {quoted(f'<{token.tag}>')}"
        else:
            fault = _fault_of(token, open_elements)
            children[-1] += 1
            if token.tag != TEXT and not token.is_void:
                open_elements.append(token)
                children.append(0)
        if fault:
            yield f"the page has {fault}, which can hide, add or move text"
            return


def _fault_of(token: Token, open_elements: list[Token]) -> str:
    parent = open_elements[-1].tag
    if token.tag == ODDITY:
        return "markup that browsers may read in another way"
    if token.tag not in _CONTENTS.get(parent, ()):
        return f"{quoted(token.text if token.tag == TEXT else f'<{token.tag}>')} inside {quoted(f'<{parent}>')}"
    if token.tag == "script" and token.attributes != {"type": "application/json", "id": RECORD_ID}:
        return "a script"
    for name, value in token.attributes.items():
        if not any(re.fullmatch(names, name) and re.fullmatch(values, value) for names, values in _ATTRIBUTES.items()):
            return f"the attribute {quoted(name)}"
    # A class that makes type a little smaller would, within itself, make it vanish.
    own = set(token.attributes.get("class", "").split())
    if own and any(own.intersection(each.attributes.get("class", "").split()) for each in open_elements):
        return f"the class {quoted(token.attributes['class'])} within itself"
    return ""
