r"""Mathematics as LaTeX that both KaTeX and MathJax accept.

Some viewers read Markdown inside a formula before they typeset it. So commands are spelled with letters wherever LaTeX
allows: `\thinspace`, `\cr`, `\lbrace` and `\lt` come through where `\,`, `\\`, `\{` and `<` do not.
"""

from __future__ import annotations

import re
import unicodedata

from normcalc.sheets.maths.notation import (
    Digits,
    Fenced,
    Fraction,
    Gap,
    Grid,
    Large,
    Maths,
    Radical,
    Row,
    Scripts,
    Sign,
    Symbol,
    Word,
)
from normcalc.sheets.maths.symbols import GREEK

_NAMED = {
    "<": "lt", ">": "gt", "≤": "le", "≥": "ge", "≠": "ne", "∈": "in", "⇒": "Rightarrow", "·": "cdot", "×": "times",
    "∞": "infty", "∑": "sum", "∏": "prod", "∫": "int", "∀": "forall", "∃": "exists", "…": "ldots", "±": "pm",
    "[": "lbrack", "]": "rbrack", "{": "lbrace", "}": "rbrace", "|": "vert",
    "⌊": "lfloor", "⌋": "rfloor", "⌈": "lceil", "⌉": "rceil",
    "\\": "backslash", "*": "ast", "~": "sim", "ε": "varepsilon", "φ": "varphi", "µ": "mu",
}  # fmt: skip
# LaTeX has no commands for the Greek letters that look Latin.
_LOOKALIKES = dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True))
# MathJax knows no commands inside `\text`, so these characters are set between stretches of text.
_COMMANDS = (
    {letter: f"\\{name} " for name, letter in GREEK.items()}
    | {letter: f"\\mathrm{{{latin}}}" for letter, latin in _LOOKALIKES.items()}
    | {character: f"\\{name} " for character, name in _NAMED.items()}
    | {character: f"\\{character}" for character in "#$%&_"}
    | {"−": "-", "°": r"{}^{\circ}", "²": "{}^{2}", "³": "{}^{3}", "^": r"\hat{}", "`": r"\grave{}"}
)
_COMMANDED = re.compile(f"([{re.escape(''.join(_COMMANDS))}])")


def latex(maths: Maths | None) -> str:
    match maths:
        case None:
            return ""
        case Symbol():
            return _symbol(maths)
        case Digits():
            return maths.text.replace(",", "{,}").replace("\u00a0", r"\thinspace ").replace("−", "-")
        case Word():
            return _text(maths.text)
        case Sign():
            return _sign(maths)
        case Gap():
            return r"\thinspace "
        case Row():
            return "".join(map(latex, maths.parts))
        case Fraction():
            return rf"\frac{{{latex(maths.above)}}}{{{latex(maths.below)}}}"
        case Scripts(base=Symbol(tag="") as symbol, below=None, above=Digits()):
            return _symbol(symbol, latex(maths.above))
        case Scripts():
            return _scripted(f"{{{latex(maths.base)}}}", latex(maths.below), latex(maths.above))
        case Radical():
            return rf"\sqrt{{{latex(maths.body)}}}"
        case Fenced():
            return _fenced(maths)
        case Large():
            sign = (
                _COMMANDS[maths.sign] if maths.sign in ("∑", "∏", "∫") else rf"\mathop{{{_text(maths.sign)}}}\limits "
            )
            return f"{_scripted(sign, latex(maths.below), latex(maths.above))} {latex(maths.body)}"
        case Grid():
            rows = r" \cr ".join(" & ".join(map(latex, cells)) for cells in maths.rows)
            kind = "pmatrix" if maths.is_matrix else "cases"
            return rf"\begin{{{kind}}} {rows} \end{{{kind}}}"


def _text(text: str, command: str = "text") -> str:
    # KaTeX refuses control characters, and accents that have no letter to sit on.
    composed = unicodedata.normalize("NFC", re.sub(r"\s", " ", text))
    text = "".join("\ufffd" if unicodedata.category(each)[0] in "CM" else each for each in composed)
    # TeX would join a pair of these into one dash or quotation mark.
    stretches = (each for part in _COMMANDED.split(text) for each in re.split("(?<=[-'])(?=[-'])", part))
    return "".join(
        f"{{{_COMMANDS[part].strip()}}}" if part in _COMMANDS else f"\\{command}{{{part}}}"
        for part in stretches
        if part
    )


def _scripted(base: str, below: str, above: str) -> str:
    # With spaces round it, an underscore after a brace cannot start Markdown's emphasis.
    underscore = "_" if base[-1:].isalnum() else " _ "
    lowered = f"{base}{underscore}{{{below}}}" if below else base
    return f"{lowered}^{{{above}}}" if above else lowered


def _symbol(symbol: Symbol, exponent: str = "") -> str:
    letters = symbol.base.removesuffix("\u0304")
    if re.fullmatch("[A-Za-z]", letters):
        base = letters
    elif letters in GREEK.values():
        base = _COMMANDS[letters].strip()
    else:
        base = f"{{{_text(letters, 'textit')}}}" if len(letters) <= 3 else _text(letters)
    if letters != symbol.base:
        base = rf"\bar{{{base}}}"
    below = symbol.subscript if re.fullmatch("[0-9]*", symbol.subscript) else _text(symbol.subscript)
    scripted = _scripted(base, below, _text(f"({symbol.tag})") if symbol.tag else exponent)
    return f"{scripted} " if re.fullmatch(r"\\\w+", scripted) else scripted


def _fenced(fenced: Fenced) -> str:
    opening, closing = (_COMMANDS.get(end, end) for end in (fenced.opening, fenced.closing))
    body = latex(fenced.body)
    if fenced.opening == "|" or re.search(r"\\(frac|sqrt|sum|prod|int|mathop|begin)\b", body):
        return rf"\left{opening}{body}\right{closing}"
    return opening + body + closing


def _sign(sign: Sign) -> str:
    if sign.text[:1].isalpha():
        return _text(f" {sign.text} ")
    command = _COMMANDS.get(sign.text, sign.text).strip()
    if sign.role == "tight":
        return f"{{{command}}}" if command.startswith("\\") else command
    return rf"{command}\thinspace " if sign.role == "comma" else f" {command} "
