"""Plain text as typst code. It is only ever written inside a string, where typst reads no markup."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable

# A longer word may be broken anywhere, if it does not fit a line.
LONGEST_WORD = 24

_LONG_WORD = re.compile(f"([^ \n]{{{LONGEST_WORD + 1},}})")
_LINE_END = re.compile("\r\n?|[\u2028\u2029]")
_HARMLESS = str.maketrans("\t", " ", "\u00ad\u200b\u200c\u200d\u2060\ufeff")


def visible(text: str) -> str:
    """A control character shows as a replacement mark: some of them would reorder the digits around them."""
    if text.isprintable():
        return text
    return "".join(
        "\ufffd" if character != "\n" and unicodedata.category(character) in ("Cc", "Cf", "Cs") else character
        for character in _LINE_END.sub("\n", text).translate(_HARMLESS)
    )


def string(text: str) -> str:
    return '"' + visible(text).replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


def one_line(text: str) -> str:
    return string(visible(text).replace("\n", " "))


def prose(text: str) -> str:
    """Text that wraps within any width."""
    parts = _LONG_WORD.split(visible(text))
    return sequence(f"long({string(part)})" if index % 2 else string(part) for index, part in enumerate(parts) if part)


def sequence(parts: Iterable[str]) -> str:
    listed = list(parts)
    return listed[0] if len(listed) == 1 else "{" + ";".join(listed or ['""']) + "}"


def array(parts: Iterable[str]) -> str:
    return "(" + "".join(f"{part}," for part in parts) + ")"


def boolean(holds: bool) -> str:
    return "true" if holds else "false"
