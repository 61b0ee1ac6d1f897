"""A document as one HTML page, with its font, figures and record inside."""

from __future__ import annotations

import base64
import itertools
from functools import cache
from importlib import resources

import jinja2
from markupsafe import Markup, escape

from normcalc.sheets.document import Document, Marked, Picture, Rich
from normcalc.sheets.drawing import draw, shown_size
from normcalc.sheets.html.mathml import mathml
from normcalc.sheets.maths.notation import Maths
from normcalc.sheets.phrases import PHRASES

RECORD_ID = "normcalc-record"
FONT = "maths.woff2"

_LONGEST_BRIEF = 12


def write(document: Document) -> bytes:
    font = base64.b64encode(resource(FONT)).decode()
    # As JSON escapes, these characters can neither close the script nor open a comment.
    record = document.record.replace("<", "\\u003c").replace(">", "\\u003e").replace("&", "\\u0026")
    page = _environment().get_template("page.html")
    style = resource("sheet.css").decode()
    numbering = _css_numbering(document.language)
    return page.render(
        document=document, font=font, style=style, numbering=numbering, record=record, record_id=RECORD_ID
    ).encode()


def article(document: Document) -> str:
    """The sheet without the page round it."""
    return _environment().get_template("article.html").render(document=document)


def resource(name: str) -> bytes:
    return resources.files(__package__).joinpath(name).read_bytes()


def rich(text: Rich) -> Markup:
    parts: list[Markup] = []
    for before, part in itertools.pairwise(("", *text)):
        if (
            isinstance(part, str)
            and part[:1] in tuple(",;:.)")
            and isinstance(before, Maths)
            and "<wbr>" not in parts[-1]
        ):
            # A browser would break the line between a formula and the comma after it.
            parts[-1] = Markup('<span class="tied">{}{}</span>{}').format(parts[-1], part[0], part[1:])
        else:
            parts.append(
                escape(part) if isinstance(part, str) else _marked(part) if isinstance(part, Marked) else mathml(part)
            )
    return Markup("").join(parts)


def _marked(part: Marked) -> Markup:
    inner = Markup('<span class="{}">{}</span>').format(part.style, part.text) if part.style else escape(part.text)
    return Markup('<a href="#{}">{}</a>').format(part.link, inner) if part.link else inner


def _is_brief(cell: Rich) -> bool:
    """A browser would break even a short name, to give a long heading more room."""
    return len(cell) == 1 and isinstance(cell[0], str) and " " in cell[0] and len(cell[0]) <= _LONGEST_BRIEF


def image_url(picture: Picture, language: str) -> str:
    return "data:image/svg+xml;base64," + base64.b64encode(draw(picture.plot, language)).decode()


def _png(data: bytes) -> str:
    return "data:image/png;base64," + base64.b64encode(data).decode()


def _css_text(text: str) -> Markup:
    return Markup("".join(character if character.isalnum() else f"\\{ord(character):06x}" for character in text))


def _css_numbering(language: str) -> Markup:
    phrase = PHRASES["Page {page} of {pages}"].say(language)
    return Markup('"{}"'.format(phrase.format(page='" counter(page) "', pages='" counter(pages) "')))


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FunctionLoader(lambda name: resource(name).decode()),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals["phrases"] = PHRASES
    environment.tests["brief"] = _is_brief
    environment.filters |= {
        "rich": rich,
        "css": _css_text,
        "png": _png,
        "mathml": mathml,
        "image": image_url,
        "size": shown_size,
        "kind": lambda block: type(block).__name__,
    }
    return environment
