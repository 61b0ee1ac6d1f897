"""A name as a symbol: `sigma_foot` is σ with the subscript foot."""

from __future__ import annotations

import re

from normcalc.sheets.maths.notation import Symbol

_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu "
    "nu xi omicron pi rho sigma tau upsilon phi chi psi omega"
)
_SMALL = dict(zip(_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True)) | {"eps": "ε"}
GREEK = _SMALL | {name.capitalize(): letter.upper() for name, letter in _SMALL.items()}


def symbol_of(name: str, tag: str = "", link: str = "") -> Symbol:
    first, *rest = name.split("_")
    if numbered := re.fullmatch(r"(\D+)([0-9]+)", first):
        first, rest = numbered[1], [numbered[2], *rest]
    if first not in GREEK and len(first) > 3:
        return Symbol(name, "", tag, link)
    base = GREEK.get(first, first)
    if "bar" in rest and len(base) == 1:
        base, rest = f"{base}\u0304", [part for part in rest if part != "bar"]
    return Symbol(base, ",".join(GREEK.get(part, part) for part in rest if part), tag, link)
