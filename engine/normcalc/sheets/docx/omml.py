"""Mathematics as Office Math, the native equations of Word.

LibreOffice turns each equation into the text of its own formula language and parses that. Only runs marked as normal
text are quoted on the way, so everything but single letters, plain numbers and known operators is set as normal text.
"""

from __future__ import annotations

import itertools
import re

from normcalc.sheets.docx.wordml import escaped, setting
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

_FONT = '<w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>'
_OPERATORS = {sign: sign for sign in "=<>≤≥≠∈⇒+−"} | {"·": "⋅"}
# A quotation mark would end LibreOffice's quotation, and a backslash would escape its end.
_QUOTABLE = str.maketrans({'"': "″", "\\": "\\\u200b", "\n": " ", "\r": " ", "\t": " "})


def inline(maths: Maths) -> str:
    return f"<m:oMath>{_element(maths)}</m:oMath>"


def display(maths: Maths) -> str:
    return f'<m:oMathPara><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>{inline(maths)}</m:oMathPara>'


def is_slanted(symbol: Symbol) -> bool:
    """Words and Greek capitals stand upright."""
    return len(symbol.base) <= 3 and not "Α" <= symbol.base <= "Ω"


def _token(text: str) -> str:
    return f"<m:r><w:rPr>{_FONT}</w:rPr><m:t>{escaped(text)}</m:t></m:r>"


def _text(text: str, is_italic: bool = False) -> str:
    if len(parts := re.split("([{}])", text)) > 1:
        # Within a quotation LibreOffice would print a backslash before a brace.
        return "".join(_token(part) if part in ("{", "}") else _text(part, is_italic) for part in parts if part)
    content = f'<m:t xml:space="preserve">{escaped(text.translate(_QUOTABLE))}</m:t>'
    return f"<m:r><m:rPr><m:nor/></m:rPr><w:rPr>{_FONT}{setting('i', is_italic)}</w:rPr>{content}</m:r>"


def _node(tag: str, properties: dict[str, str] | None = None, **arguments: str) -> str:
    """Properties and arguments must come in the order of the schema: Word refuses the file otherwise."""
    stated = "".join(f'<m:{name} m:val="{escaped(value)}"/>' for name, value in (properties or {}).items())
    inner = "".join(f"<m:{name}>{content}</m:{name}>" for name, content in arguments.items())
    head = f"<m:{tag}Pr>{stated}</m:{tag}Pr>" if stated else ""
    return f"<m:{tag}>{head}{inner}</m:{tag}>"


def _centred(element: str) -> str:
    """LibreOffice sets flush left what starts with normal text, unless something invisible comes first."""
    starts_with_text = element.partition("<m:r>")[2].startswith("<m:rPr><m:nor/>")
    return _token("\u200c") + element if starts_with_text else element


def _scripted(base: str, below: str, above: str) -> str:
    if below and above:
        return _node("sSubSup", e=base, sub=below, sup=above)
    return _node("sSub", e=base, sub=below) if below else _node("sSup", e=base, sup=above) if above else base


def _symbol(symbol: Symbol, exponent: str = "") -> str:
    letters = symbol.base.removesuffix("\u0304")
    base = _token(letters) if re.fullmatch("[A-Za-zα-ω]", letters) else _text(letters, is_slanted(symbol))
    if letters != symbol.base:
        base = _node("acc", {"chr": "\u0305"}, e=base)
    above = _text(f"({symbol.tag})") if symbol.tag else exponent
    return _scripted(base, symbol.subscript and _text(symbol.subscript), above)


def _wording(maths: Maths) -> str | None:
    """The text of a part that is set as normal text."""
    match maths:
        case Digits() if re.fullmatch(r"[0-9]+([.,][0-9]+)?", maths.text):
            return None
        case Sign() if maths.text in _OPERATORS and (maths.role != "tight" or maths.text == "−"):
            return None
        case Digits() | Word():
            return maths.text
        case Sign():
            return {"tight": "{}", "comma": "{} "}.get(maths.role, " {} ").format(maths.text)
        case Gap():
            return "\u2009"
    return None


def _row(parts: tuple[Maths, ...]) -> str:
    # A continued line starts with an operator, which needs something on its left.
    is_bare = not parts or (isinstance(parts[0], Sign) and parts[0].role != "tight")
    elements = [_text("")] if is_bare else []
    # A number is one run with its unit, or LibreOffice would widen the gap between them.
    worded = [
        (part, part.text if isinstance(part, Digits) and after == Gap() else _wording(part))
        for part, after in zip(parts, (*parts[1:], None), strict=False)
    ]
    for is_text, group in itertools.groupby(worded, lambda pair: pair[1] is not None):
        if is_text:
            elements.append(_text("".join(text or "" for _, text in group)))
        else:
            elements += [_element(part) for part, _ in group]
    return "".join(elements)


def _large(large: Large) -> str:
    below, above, body = _element(large.below), _element(large.above), _element(large.body)
    if large.sign in ("∑", "∏", "∫"):
        properties = {
            "chr": large.sign,
            "limLoc": "subSup" if large.sign == "∫" else "undOvr",
            "subHide": "0" if below else "1",
            "supHide": "0" if above else "1",
        }
        return _node("nary", properties, sub=below, sup=above, e=body)
    name = _text(large.sign)
    name = _node("limLow", e=name, lim=below) if below else name
    name = _node("limUpp", e=name, lim=above) if above else name
    return _node("func", fName=name, e=body)


def _grid(grid: Grid) -> str:
    count, side = len(grid.rows[0]), "right" if grid.is_matrix else "left"
    columns = f'<m:mcs><m:mc><m:mcPr><m:count m:val="{count}"/><m:mcJc m:val="{side}"/></m:mcPr></m:mc></m:mcs>'
    rows = ""
    for first, *rest in grid.rows:
        cells = [_element(first), *(_text(" ") + _element(cell) for cell in rest)]
        rows += f"<m:mr>{''.join(f'<m:e>{cell}</m:e>' for cell in cells)}</m:mr>"
    fences = {"begChr": "(", "endChr": ")"} if grid.is_matrix else {"begChr": "{", "endChr": ""}
    return _node("d", fences, e=f"<m:m><m:mPr>{columns}</m:mPr>{rows}</m:m>")


def _element(maths: Maths | None) -> str:
    match maths:
        case None:
            return ""
        case Symbol():
            return _symbol(maths)
        case Digits() | Word() | Sign() | Gap() if (text := _wording(maths)) is not None:
            return _text(text)
        case Digits() | Sign():
            return _token(_OPERATORS.get(maths.text, maths.text))
        case Row():
            return _row(maths.parts)
        case Fraction():
            return _node("f", num=_centred(_element(maths.above)), den=_centred(_element(maths.below)))
        case Scripts(base=Symbol(tag="") as symbol, below=None, above=Digits()):
            return _symbol(symbol, _element(maths.above))
        case Scripts():
            return _scripted(_element(maths.base), _element(maths.below), _element(maths.above))
        case Radical():
            return _node("rad", {"degHide": "1"}, deg="", e=_element(maths.body))
        case Fenced():
            return _node("d", {"begChr": maths.opening, "endChr": maths.closing}, e=_element(maths.body))
        case Large():
            return _large(maths)
        case Grid():
            return _grid(maths)
    raise TypeError(maths)
