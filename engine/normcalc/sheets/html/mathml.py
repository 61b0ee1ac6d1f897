"""Mathematics as MathML Core."""

from __future__ import annotations

from html import escape

from markupsafe import Markup

from normcalc.sheets.maths.line_breaks import LINE_WIDTH, sides, width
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
    is_tall,
    spaces_round,
)

_KEPT_WHOLE = 26


def mathml(maths: Maths, is_display: bool = False) -> Markup:
    """Browsers do not break a formula, so each piece is a formula of its own and the line breaks between them."""
    style = ' displaystyle="true"' if is_display else ""
    is_whole = not is_display and width(maths) < _KEPT_WHOLE
    parts = []
    for position, cut in enumerate([[maths]] if is_whole else sides(maths, LINE_WIDTH / (1 if is_display else 2))):
        if position:
            parts.append("<br>" if position > 1 and len(cut) > 1 and is_display else "<wbr>")
        parts.append("<wbr>".join(f"<math{style}>{_element(piece)}</math>" for piece in cut))
    return Markup("".join(parts))


def _linked(element: str, link: str) -> str:
    # MathML has no links of its own, but a token may hold HTML, and that may hold MathML again.
    return f'<mi><a href="#{escape(link)}"><math>{element}</math></a></mi>' if link else element


def _scripted(base: str, below: str, above: str, tags: tuple[str, str, str] = ("msub", "msup", "msubsup")) -> str:
    if not (below or above):
        return base
    tag = tags[2] if below and above else tags[0] if below else tags[1]
    return f"<{tag}>{base}{below}{above}</{tag}>"


def _symbol(symbol: Symbol, exponent: str = "") -> str:
    letters = symbol.base.removesuffix("\u0304")
    upright = ' mathvariant="normal"' if "Α" <= letters <= "Ω" else ""
    base = f"<mi{upright}>{escape(letters)}</mi>"
    if letters != symbol.base:
        base = f'<mover accent="true">{base}<mo stretchy="false">¯</mo></mover>'
    below = symbol.subscript and f"<mtext>{escape(symbol.subscript)}</mtext>"
    above = f"<mtext>({escape(symbol.tag)})</mtext>" if symbol.tag else exponent
    return _linked(_scripted(base, below, above), symbol.link)


def _fence(text: str, grows: bool, form: str) -> str:
    return f'<mo form="{form}" stretchy="{str(grows).lower()}" lspace="0" rspace="0">{escape(text)}</mo>'


def _element(maths: Maths | None) -> str:
    match maths:
        case None:
            return ""
        case Symbol():
            return _symbol(maths)
        case Digits():
            return _linked(f"<mn>{escape(maths.text)}</mn>", maths.link)
        case Word():
            return f'<mi mathvariant="normal">{escape(maths.text)}</mi>'
        case Sign():
            before, after = spaces_round(maths)
            return f'<mo stretchy="false" lspace="{before}em" rspace="{after}em">{escape(maths.text)}</mo>'
        case Gap():
            return '<mspace width="0.2em"></mspace>'
        case Row():
            return f"<mrow>{''.join(map(_element, maths.parts))}</mrow>"
        case Fraction():
            return f"<mfrac>{_element(maths.above)}{_element(maths.below)}</mfrac>"
        case Scripts(base=Symbol(tag="") as symbol, below=None, above=Digits()):
            return _symbol(symbol, _element(maths.above))
        case Scripts():
            return _scripted(_element(maths.base), _element(maths.below), _element(maths.above))
        case Radical():
            return f"<msqrt>{_element(maths.body)}</msqrt>"
        case Fenced():
            grows = is_tall(maths.body)
            opening, closing = _fence(maths.opening, grows, "prefix"), _fence(maths.closing, grows, "postfix")
            return f"<mrow>{opening}{_element(maths.body)}{closing}</mrow>"
        case Large():
            tags = ("msub", "msup", "msubsup") if maths.sign == "∫" else ("munder", "mover", "munderover")
            sign = f'<mo movablelimits="false" lspace="0" rspace="0.17em">{escape(maths.sign)}</mo>'
            limits = _scripted(sign, _element(maths.below), _element(maths.above), tags)
            return f"<mrow>{limits}{_element(maths.body)}</mrow>"
        case Grid():
            lines = ["".join(f"<mtd>{_element(cell)}</mtd>" for cell in cells) for cells in maths.rows]
            rows = "".join(f"<mtr>{line}</mtr>" for line in lines)
            if maths.is_matrix:
                opening, closing = _fence("(", True, "prefix"), _fence(")", True, "postfix")
                return f'<mrow class="matrix">{opening}<mtable>{rows}</mtable>{closing}</mrow>'
            return f"<mrow>{_fence('{', True, 'prefix')}<mtable>{rows}</mtable></mrow>"
