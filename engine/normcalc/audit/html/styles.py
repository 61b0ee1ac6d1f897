"""Whether the style of a page could hide, add or move text. Only what is known to be harmless passes."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from importlib import resources
from typing import Any

import tinycss2
from tinycss2.color3 import RGBA, parse_color

from normcalc.audit.colours import is_dark, is_light
from normcalc.text.errors import quoted

_SPACE = r"(0|auto|[0-4]?(\.[0-9]+)?r?em|[0-3]?[0-9](\.[0-9]+)?(pt|px|mm))"
_LINE = r"(0|none|solid|dashed|dotted|double|#\w+|[0-3]?(\.[0-9]+)?(pt|px))"
# A size below 1em is not harmless: elements within elements would shrink a word to nothing.
_TYPE_SIZE = r"(inherit|1(\.[0-9]+)?em|2em|([7-9]|[12][0-9])(\.[0-9]+)?(pt|px))"
_FAMILY = r'(serif|sans-serif|monospace|math|system-ui|"?(Arial|Georgia|Helvetica|Times New Roman|Verdana)"?)'
_HARMLESS = {
    r"(margin|padding)(-\w+)*|(row-|column-)?gap|border-radius|scroll-margin": rf"{_SPACE}( {_SPACE})*",
    r"border(-top|-right|-bottom|-left)?(-color|-style|-width)?": rf"{_LINE}( {_LINE})*",
    r"font-size": _TYPE_SIZE,
    r"font-family": rf"({_FAMILY},? ?)+",
    r"font": rf"{_TYPE_SIZE} ({_FAMILY},? ?)+",
    r"line-height": r"1(\.[0-9]+)?",
    r"letter-spacing": r"0(\.[01][0-9]*em)?",
    r"(max-)?width": r"auto|100%|[3-9][0-9]em",
    r"font-(weight|style|variant-numeric)|(text|vertical)-align|align-items|white-space": r"[a-z-]+|[1-9]00",
    r"math-style|break-\w+|overflow-wrap|hyphens|border-collapse|box-sizing|print-color-adjust": r"[a-z-]+",
    r"text-decoration": r"none|underline",
}
_VARIABLE = re.compile(r"var\((--[\w-]+)\)")
_ADDRESS = re.compile(r"url\((data:[^)]*)\)")


@dataclass(frozen=True)
class Declaration:
    """`place` is its selector, after the at-rules that hold it. An embedded file stands as its digest."""

    place: str
    name: str
    value: str

    def __str__(self) -> str:
        return f"{self.place} {{ {self.name}: {self.value} }}"


def declarations(style: str, place: str = "") -> Iterator[Declaration]:
    return _declarations(tinycss2.parse_blocks_contents(style, skip_comments=True, skip_whitespace=True), place)


def released() -> set[Declaration]:
    return set(declarations(resources.files(__package__).joinpath("released.css").read_text("utf-8")))


def doubtful(found: list[Declaration], trusted: set[Declaration]) -> list[Declaration]:
    variables: dict[str, list[str]] = {}
    for each in (each for each in found if each.name.startswith("--")):
        variables.setdefault(each.name, []).append(each.value)
    return [each for each in found if each not in trusted and not _is_harmless(each, variables)]


def style_disguises(found: list[Declaration], trusted: set[Declaration]) -> Iterator[str]:
    for each in doubtful(found, trusted):
        yield f"the page's style has {quoted(f'{each.name}: {each.value}')}, which can hide, add or move text"


def _declarations(nodes: Iterable[Any], place: str) -> Iterator[Declaration]:
    for node in nodes:
        if node.type == "declaration":
            yield Declaration(place, node.name if node.name[:2] == "--" else node.lower_name, _text(node.value))
        elif node.type == "error":
            yield Declaration(place, "a fault", node.message)
        else:
            keyword = f"@{node.lower_at_keyword} " if node.type == "at-rule" else ""
            inner = f"{place} {keyword}{_text(node.prelude)}".strip()
            if node.content is None:
                yield Declaration(place, "a rule", inner)
            else:
                yield from _declarations(tinycss2.parse_blocks_contents(node.content, True, True), inner)


def _text(tokens: list[Any]) -> str:
    text = " ".join(tinycss2.serialize(tokens).split())
    return _ADDRESS.sub(lambda address: f"url({hashlib.sha256(address[1].encode()).hexdigest()})", text)


def _is_harmless(declaration: Declaration, variables: dict[str, list[str]]) -> bool:
    name, value = declaration.name, declaration.value
    if used := _VARIABLE.search(value):
        # Which of its values applies depends on the element, so every one must do.
        meanings = [each for each in variables.get(used[1], ["unset"]) if "var(" not in each] or ["unset"]
        resolved = (Declaration(declaration.place, name, value.replace(used[0], each)) for each in meanings)
        return not name.startswith("--") and all(_is_harmless(each, variables) for each in resolved)
    colour = parse_color(value)
    is_solid = isinstance(colour, RGBA) and colour.alpha == 1
    if name.startswith("--"):
        return is_solid
    if name == "color":
        return value == "inherit" or (is_solid and is_dark(colour[:3]))
    if name in ("background", "background-color"):
        return is_solid and is_light(colour[:3])
    if declaration.place.startswith("@page") and name in ("size", "content"):
        return "url" not in value
    if declaration.place.startswith("@font-face"):
        return False
    return any(re.fullmatch(names, name) and re.fullmatch(values, value) for names, values in _HARMLESS.items())
