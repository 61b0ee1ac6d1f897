"""Running text as Markdown, in which nothing that a case or a pack says can become markup."""

from __future__ import annotations

import itertools
import re
from collections.abc import Collection
from html import escape
from urllib.parse import quote

from normcalc.sheets.document import Marked, Rich, storable
from normcalc.sheets.markdown.latex import latex
from normcalc.sheets.maths.line_breaks import lines
from normcalc.sheets.maths.notation import Digits, Fenced, Gap, Maths, Row, Scripts, Sign, Symbol, Word, as_text

# In widths of a digit. Not every viewer breaks a formula within a line of text.
_LONGEST_FORMULA = 44
_EMPHASIS = {"weak": ("*", "em")} | dict.fromkeys(
    ("strong", "given", "pass", "fail", "warn", "not_assessed"), ("**", "strong")
)
# An underscore within a word is plain text. A last `!` would make a picture of a link that follows.
_MARKUP = re.compile(r"[\\`*\[\]|$#~^]|(?<![^\W_])_|_(?![^\W_])|!\Z")


def literal(text: str) -> str:
    text = re.sub(r"&(?=[#\w]|\Z)", "&amp;", storable(text)).replace("<", "&lt;").replace(">", "&gt;")
    return re.sub("\r\n|[\r\n\x85\u2028\u2029]", "<br>", _MARKUP.sub(r"\\\g<0>", text))


def anchor(name: str) -> str:
    return f'<a id="{escape(name)}"></a>' if name else ""


def is_fragile(source: str) -> bool:
    """Whether LaTeX needs GitHub's backticks round it: between bare dollars `\\%` may lose its backslash."""
    return bool(re.search(r"\\[#$%&_]", source))


def rich(text: Rich, anchors: Collection[str]) -> str:
    """`anchors` are the places that can be linked to."""
    parts = _merged(text)
    written = []
    for before, part, after in zip((" ", *parts), parts, (*parts[1:], " "), strict=False):
        # Stars and dollars count as markup only at the edges of words.
        is_free_before = isinstance(before, str) and before[-1] in " ("
        is_free_after = isinstance(after, str) and after[0] in " ,;:.)"
        if isinstance(part, str):
            written.append(literal(part))
        elif isinstance(part, Marked):
            marked = _marked(part, is_free_before and is_free_after)
            written.append(f"[{marked}](#{quote(part.link)})" if part.link in anchors else marked)
        else:
            cut = lines(part, _LONGEST_FORMULA)
            written += ["" if is_free_before else " ", " ".join(map(formula, cut)), "" if is_free_after else " "]
    return "".join(written).strip()


def formula(maths: Maths) -> str:
    source = latex(maths).strip()
    if not source:
        return ""
    return f"$`{source}`$" if is_fragile(source) else f"${source}$"


def _merged(text: Rich) -> list[str | Marked | Maths]:
    """Plain neighbours become one string, so that no markup can form where they meet."""
    parts: list[str | Marked | Maths] = []
    for is_text, group in itertools.groupby(filter(None, map(_simplified, text)), lambda part: isinstance(part, str)):
        neighbours = list(group)
        parts += ["".join(map(str, neighbours))] if is_text else neighbours
    return parts


def _simplified(part: str | Marked | Maths) -> str | Marked | Maths:
    if isinstance(part, Marked):
        return part if part.text.strip() and (part.link or part.style in ("code", *_EMPHASIS)) else part.text
    if isinstance(part, Symbol) and len(part.base) > 3 and not (part.subscript or part.tag):
        return part.base
    return as_text(part) if not isinstance(part, str) and _is_plain(part) else part


def _is_plain(maths: Maths) -> bool:
    """Numbers and units read better as text, and can be searched for and copied."""
    match maths:
        case Row():
            return all(map(_is_plain, maths.parts))
        case Fenced():
            return _is_plain(maths.body)
        case Scripts(base=Digits() | Word(), below=None, above=Digits() as power):
            return power.text.lstrip("−").isdecimal()
    return isinstance(maths, Digits | Word | Sign | Gap)


def _marked(part: Marked, is_free: bool) -> str:
    text = literal(part.text)
    is_simple = is_free and part.text == part.text.strip() and part.text.isprintable()
    if part.style == "code":
        return f"`{part.text}`" if is_simple and not re.search("[`|$]", part.text) else f"<code>{text}</code>"
    if part.style not in _EMPHASIS:
        return text
    stars, tag = _EMPHASIS[part.style]
    return f"{stars}{text}{stars}" if is_simple else f"<{tag}>{text}</{tag}>"
