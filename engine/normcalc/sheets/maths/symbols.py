"""A name as a symbol: `sigma_foot` is σ with the subscript foot."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from normcalc.sheets.maths.notation import Digits, Maths, Row, Scripts, Sign, Symbol, Word, joined, row

_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu "
    "nu xi omicron pi rho sigma tau upsilon phi chi psi omega"
)
_SMALL = dict(zip(_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True)) | {"eps": "ε"}
LETTERS = "ijkmlpqrs"  # for subscripts
GREEK = _SMALL | {name.capitalize(): letter.upper() for name, letter in _SMALL.items()}


def symbol_of(name: str, tag: str = "", link: str = "") -> Symbol:
    first, *rest = name.split("_")
    if numbered := re.fullmatch(r"(\D+)([0-9]+)", first):
        first, rest = numbered[1], [numbered[2], *rest]
    if first not in GREEK and len(first) > 3:
        return Symbol(" ".join(GREEK.get(word, word) for word in name.split("_")), "", tag, link)
    base = GREEK.get(first, first)
    if "bar" in rest and len(base) == 1:
        base, rest = f"{base}\u0304", [part for part in rest if part != "bar"]
    return Symbol(base, ",".join(GREEK.get(part, part) for part in rest if part), tag, link)


def own_index(name: str) -> str:
    """The `j` of `z_j`: a letter that the author has put in a list's name to stand for any item."""
    stem, _, last = name.rpartition("_")
    return last if stem and last in ("i", "j") else ""


def stem_of(name: str) -> str:
    return name.rpartition("_")[0] if own_index(name) else name


def is_word(name: str) -> bool:
    """Whether it is spelled out, and so is in the language of the pack's author."""
    return len(symbol_of(name).base) > 3


def with_subscripts(base: Maths, positions: Sequence[Maths]) -> Maths:
    """The positions follow any subscript that a symbol has of its own."""
    if not positions:
        return base
    below = [_tight(position) for position in positions]
    if not isinstance(base, Symbol):
        return Scripts(base, joined(below, Sign(",")))
    if all(isinstance(position, Digits) for position in below):
        numbers = [position.text for position in below if isinstance(position, Digits)]
        return replace(base, subscript=",".join(filter(None, [base.subscript, *numbers])))
    own: list[Maths] = [Word(base.subscript)] if base.subscript else []
    tag = Word(f"({base.tag})") if base.tag else None
    return Scripts(replace(base, subscript="", tag=""), joined([*own, *below], Sign(",")), tag)


def _tight(maths: Maths) -> Maths:
    if not isinstance(maths, Row):
        return maths
    return row(*(Sign(part.text) if isinstance(part, Sign) and part.role == "sum" else part for part in maths.parts))
