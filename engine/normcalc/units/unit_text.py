"""The text of a unit as names with their powers: `кН·м/рад`, `kgf/cm2`."""

from __future__ import annotations

import re
from collections.abc import Collection
from fractions import Fraction
from functools import cache

from normcalc.text.errors import Error, quoted
from normcalc.text.words import LOOKALIKES
from normcalc.units.known_units import AMBIGUOUS, LEFT_TO_PACKS, SPELLINGS

MOST_CHARACTERS = 80

Powers = list[tuple[str, Fraction]]
Tokens = list[str | Fraction]  # those still to be read, the next one last

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_PHRASES = (
    (r"^(шт\.?|pcs)? ?/", "1/"),
    (r"\b(млн|млрд)\.? ?т", r"\1 т"),
    (r" брутто\b", ""),
    (r" (на|за|в|у) рік$", "/рік"),
)
_TOKEN = re.compile(
    r"\s*(?:(?P<power>(?:\^|\*\*)\s*(?:-?[0-9]+(?:\.[0-9]+)?|\(-?[0-9]+(?:/[1-9][0-9]*)?\)))"
    r"|(?P<name>млн т|млрд т|фунт-сила|(?:Δ?[°º][CСF]?|[^\W\d]+|[%‰℃℉])\.?)(?P<glued>-?[0-9]+)?"
    r"|(?P<sign>[*·⋅∙•×/()1]|(?<=[\w.])[-‐‑–−](?=[^\W\d])))"
)
_FORCE_TIMES_LENGTH = re.compile("(N|kN|MN|kgf|tf|Н|кН|МН|кгс|тс)(m|cm|mm|м|см|мм)")


def written_powers(text: str, own: Collection[str]) -> tuple[Powers, bool]:
    """In the order written, and whether the word `год` is among them. `own` are the units that a pack defines."""
    if len(text) > MOST_CHARACTERS:
        raise Error(f"{quoted(text)} is not a unit")
    spelled = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda match: "^" + match[0].translate(_SUPERSCRIPTS), text)
    for phrase, plain in _PHRASES:
        spelled = re.sub(phrase, plain, spelled)
    tokens = _tokens(spelled, text)
    may_hold_year = "год" in tokens
    written = _product(tokens, text, own)
    if tokens:
        raise Error(f"{quoted(text)} is not a unit")
    return written, may_hold_year


def _tokens(spelled: str, text: str) -> Tokens:
    tokens: Tokens = []
    position = 0
    while position < len(spelled):
        match = _TOKEN.match(spelled, position)
        if not match:
            raise Error(f"{quoted(text)} is not a unit")
        position = match.end()
        if match["power"]:
            tokens.append(Fraction(match["power"].strip("^*() \t\n")))
        elif match["name"]:
            name = match["name"].rstrip(".")
            glued = _FORCE_TIMES_LENGTH.fullmatch(name)
            tokens += glued.groups() if glued else [name]
            tokens += [Fraction(match["glued"])] if match["glued"] else []
        else:
            tokens.append(match["sign"] if match["sign"] in "/()1" else "*")
    return tokens[::-1]


def _product(tokens: Tokens, text: str, own: Collection[str]) -> Powers:
    powers, divided = _factor(tokens, text, own), False
    while tokens and tokens[-1] != ")":
        sign = tokens.pop() if tokens[-1] in ("*", "/") else "*"
        if divided and sign == "*":
            raise Error(f"the unit {quoted(text)} is ambiguous", hint="Put the whole divisor in brackets, or last.")
        divided = sign == "/"
        powers += [(name, -power if divided else power) for name, power in _factor(tokens, text, own)]
    return powers


def _factor(tokens: Tokens, text: str, own: Collection[str]) -> Powers:
    token = tokens.pop() if tokens else ")"
    if token == "(":
        powers = _product(tokens, text, own)
        if not tokens:
            raise Error(f"the unit {quoted(text)} lacks a closing bracket")
        tokens.pop()
    elif token == "1" and tokens and tokens[-1] == "/":
        powers = []
    elif isinstance(token, Fraction) or token in ("*", "/", ")", "1"):
        raise Error(f"{quoted(text)} is not a unit")
    elif token in own:
        powers = [(token, Fraction(1))]
    elif token in AMBIGUOUS:
        raise Error(f"the unit {quoted(token)} is ambiguous", hint=AMBIGUOUS[token])
    elif token in SPELLINGS:
        powers = [(SPELLINGS[token], Fraction(1))]
    else:
        raise Error(f"unknown unit {quoted(token)}", hint=_spelling_hint(token))
    if tokens and isinstance(exponent := tokens[-1], Fraction):
        tokens.pop()
        return [(name, power * exponent) for name, power in powers]
    return powers


def _spelling_hint(word: str) -> str:
    """Only the same word in other letters: a unit whose name is merely alike is of another size."""
    if word in LEFT_TO_PACKS:
        return f"Write `{LEFT_TO_PACKS[word]}`, or define it in the pack: `units: {{{word}: {LEFT_TO_PACKS[word]}}}`."
    has_prefix = word[0] in "mMмМ" and word[1:] in SPELLINGS
    if len(word) == 1 or has_prefix:
        return ""
    folded = word.casefold().translate(LOOKALIKES)
    forms = {folded, folded.removesuffix("s")} if len(word) > 4 else {folded}
    alike: dict[str, str] = {}
    for form in sorted(forms):
        alike |= _spellings_by_look().get(form, {})
    if len(alike) != 1:
        return ""
    name, spelling = alike.popitem()
    if word.isascii() and not spelling.isascii():
        spelling = name
    if spelling.isascii() and not word.isascii():
        return f"Did you mean `{spelling}`, in Latin letters?"
    return f"Did you mean `{spelling}`?"


@cache
def _spellings_by_look() -> dict[str, dict[str, str]]:
    """For each word without its case and alphabet: the units that it could mean, each with one spelling."""
    alike: dict[str, dict[str, str]] = {}
    for spelling, name in SPELLINGS.items():
        alike.setdefault(spelling.casefold().translate(LOOKALIKES), {})[name] = spelling
    return alike
