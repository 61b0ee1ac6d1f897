"""Typeset mathematics, in a form that every writer can set in its own way. All text in it is plain text."""

from __future__ import annotations

from dataclasses import dataclass

_SPACES = {"relation": (0.28, 0.28), "sum": (0.22, 0.22), "product": (0.17, 0.17), "comma": (0, 0.25), "tight": (0, 0)}


@dataclass(frozen=True)
class Symbol:
    """`link` is the anchor of the step that defines it. `tag` names the used pack or table that it belongs to."""

    base: str
    subscript: str = ""
    tag: str = ""
    link: str = ""


@dataclass(frozen=True)
class Digits:
    """A number as it is to be printed, with its decimal mark and grouping."""

    text: str
    link: str = ""


@dataclass(frozen=True)
class Word:
    """Upright text: a unit, a choice, the name of a function."""

    text: str


@dataclass(frozen=True)
class Sign:
    """`role` is `relation`, `sum` or `product`, which have space on both sides and allow a line break;
    `comma`, which has space after it; or `tight`, which has none."""

    text: str
    role: str = "tight"


@dataclass(frozen=True)
class Gap:
    """The thin space before a unit."""


@dataclass(frozen=True)
class Row:
    parts: tuple[Maths, ...]


@dataclass(frozen=True)
class Fraction:
    above: Maths
    below: Maths


@dataclass(frozen=True)
class Scripts:
    base: Maths
    below: Maths | None = None
    above: Maths | None = None


@dataclass(frozen=True)
class Radical:
    body: Maths


@dataclass(frozen=True)
class Fenced:
    """Brackets that grow with their body."""

    body: Maths
    opening: str = "("
    closing: str = ")"


@dataclass(frozen=True)
class Large:
    """`∑`, `∏`, `∫`, or a word such as `max`, with its limits, before its `body`."""

    sign: str
    body: Maths
    below: Maths | None = None
    above: Maths | None = None


@dataclass(frozen=True)
class Grid:
    """Rows behind a brace, such as values with their conditions, or equations; or a matrix, in round brackets."""

    rows: tuple[tuple[Maths, ...], ...]
    is_matrix: bool = False


Maths = Symbol | Digits | Word | Sign | Gap | Row | Fraction | Scripts | Radical | Fenced | Large | Grid

EQUALS = Sign("=", "relation")
DOTS = Sign("…")


def row(*parts: Maths) -> Maths:
    flat = [inner for part in parts for inner in (part.parts if isinstance(part, Row) else (part,))]
    return flat[0] if len(flat) == 1 else Row(tuple(flat))


def joined(parts: list[Maths], sign: Maths) -> Maths:
    return row(*[each for part in parts for each in (sign, part)][1:])


def spaced(first: Maths, second: Maths) -> Maths:
    """With the space between two words."""
    return row(first, Gap(), Gap(), second)


def as_text(maths: Maths) -> str:
    """One line of plain text, for a caption, a spreadsheet cell or a screen reader."""
    match maths:
        case Symbol():
            name = f"{maths.base}_{maths.subscript}" if maths.subscript else maths.base
            return f"{name} ({maths.tag})" if maths.tag else name
        case Digits() | Word():
            return maths.text
        case Sign():
            return {"tight": "{}", "comma": "{} ", "product": "{}"}.get(maths.role, " {} ").format(maths.text)
        case Gap():
            return " "
        case Row():
            return "".join(map(as_text, maths.parts))
        case Fraction():
            return f"{_grouped(maths.above)}/{_grouped(maths.below)}"
        case Scripts():
            above = _raised(maths.above) if maths.above else ""
            return as_text(maths.base) + (f"_{_grouped(maths.below)}" if maths.below else "") + above
        case Radical():
            return f"√({as_text(maths.body)})"
        case Fenced():
            return maths.opening + as_text(maths.body) + maths.closing
        case Large():
            return f"{as_text(Scripts(Word(maths.sign), maths.below, maths.above))} {as_text(maths.body)}"
        case Grid():
            rows = "; ".join(", ".join(map(as_text, cells)) for cells in maths.rows)
            return f"({rows})" if maths.is_matrix else f"{{{rows}}}"


def _grouped(maths: Maths) -> str:
    return f"({as_text(maths)})" if isinstance(maths, Row | Fraction) else as_text(maths)


def _raised(exponent: Maths) -> str:
    text = as_text(exponent)
    is_whole = text.lstrip("−").isdecimal()
    return text.translate(str.maketrans("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")) if is_whole else f"^{_grouped(exponent)}"


def parts_of(maths: Maths) -> list[Maths]:
    if isinstance(maths, Row):
        return list(maths.parts)
    if isinstance(maths, Grid):
        return [part for cells in maths.rows for part in cells]
    return [part for part in vars(maths).values() if isinstance(part, Maths)]


def is_tall(maths: Maths) -> bool:
    """Whether the brackets round it must grow."""
    if isinstance(maths, Scripts):
        return is_tall(maths.base)
    return isinstance(maths, Fraction | Large | Grid | Radical) or any(map(is_tall, parts_of(maths)))


def has_limits(maths: Maths) -> bool:
    return isinstance(maths, Large) or any(map(has_limits, parts_of(maths)))


def spaces_round(sign: Sign) -> tuple[float, float]:
    """Before it and after it, in ems."""
    return (0.5, 0.5) if sign.text.isalpha() else _SPACES[sign.role]
