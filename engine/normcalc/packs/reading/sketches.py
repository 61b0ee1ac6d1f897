"""Reading a sketch. It comes from a stranger, so it is written anew from the parts of SVG that only draw."""

from __future__ import annotations

import re
from html import escape
from xml.parsers import expat

from normcalc.expressions import tree
from normcalc.packs.model import Sketch
from normcalc.packs.reading.placeholders import pieces_of
from normcalc.packs.reading.resolver import Resolver
from normcalc.text.errors import Error, quoted
from normcalc.text.places import Place, Source
from normcalc.text.yaml_reading.yaml_nodes import Scalar

MOST_CHARACTERS = 1_000_000
MOST_DEPTH = 40
MOST_COPIES = 500

_SVG = "http://www.w3.org/2000/svg"
_XLINK = "http://www.w3.org/1999/xlink"
_XML = "http://www.w3.org/XML/1998/namespace"
_HTML = "http://www.w3.org/1999/xhtml"
_DRAWING = (
    *("svg", "g", "defs", "symbol", "use", "marker", "pattern", "clipPath", "linearGradient", "radialGradient", "stop"),
    *("rect", "circle", "ellipse", "line", "polyline", "polygon", "path", "text", "tspan"),
)
_REMARKS = ("title", "desc", "metadata")
_ACTIVE = ("script", "image", "foreignObject", "iframe", "a")
_ONLY = "A sketch may hold only shapes, paths, markers, patterns and text."
# Whatever is written as a call, other than these, might fetch something.
_HARMLESS_CALL = re.compile(
    r"""url\(\s*(["']?)#[\w.:-]+\1\s*\)|\b(rgba?|hsla?|matrix|translate|scale|rotate|skew[XY])\s*\([^()]*\)"""
)


def read_sketch(source: Source, resolver: Resolver) -> Sketch:
    if len(source.text) > MOST_CHARACTERS:
        raise Error(f"the sketch passes the limit of {MOST_CHARACTERS} characters", Place(source))
    reader = _Reader(source, resolver)
    try:
        reader.parser.Parse(source.text, True)
    except expat.ExpatError as error:
        place = Place(source, error.lineno, error.offset + 1)
        raise Error(f"the sketch is broken XML: {expat.ErrorString(error.code)}", place) from None
    return Sketch(source, tree.Wording(tuple(reader.pieces), (), tuple(reader.values)))


class _Reader:
    def __init__(self, source: Source, resolver: Resolver) -> None:
        self.source, self.resolver = source, resolver
        self.pieces: list[str | int] = []
        self.values: list[tree.Node] = []
        self.open: list[str] = []  # empty for an element that is passed over
        self.text, self.text_place = "", Place(source)
        self.copies = 0
        self.parser = parser = expat.ParserCreate(namespace_separator=" ")
        parser.StartElementHandler, parser.EndElementHandler = self.start, self.end
        parser.CharacterDataHandler = self.characters
        parser.EntityDeclHandler = lambda *_: self.refuse("an entity")
        parser.SkippedEntityHandler = lambda *_: self.refuse("an entity")
        parser.ProcessingInstructionHandler = lambda target, _: self.refuse(f"the instruction {quoted(target)}")

    @property
    def place(self) -> Place:
        return Place(self.source, self.parser.CurrentLineNumber, self.parser.CurrentColumnNumber + 1)

    def refuse(self, what: str, hint: str = _ONLY) -> None:
        raise Error(f"the sketch holds {what}", self.place, hint)

    def start(self, name: str, attributes: dict[str, str]) -> None:
        self.write_text()
        namespace, _, tag = name.rpartition(" ")
        if not self.open and (tag != "svg" or namespace not in ("", _SVG)):
            raise Error("the sketch is not an SVG file", self.place)
        if len(self.open) >= MOST_DEPTH:
            self.refuse(f"more than {MOST_DEPTH} levels of elements")
        # Drawing programs leave their own settings in the file, under namespaces of their own.
        is_passed_over = tag in _REMARKS or namespace not in ("", _SVG, _HTML) or "" in self.open
        if tag in _ACTIVE or not (is_passed_over or tag in _DRAWING):
            hint = "Give each shape its style in attributes." if tag == "style" else _ONLY
            self.refuse(f"the element {quoted(tag)}", hint)
        if is_passed_over:
            self.open.append("")
            return
        self.copies += tag == "use"
        if self.copies > MOST_COPIES:
            self.refuse(f"more than {MOST_COPIES} elements `use`")
        kept = dict(filter(None, (self.attribute(key, value) for key, value in attributes.items())))
        if not self.open:
            if "viewBox" not in kept and not {"width", "height"} <= set(kept):
                raise Error("the sketch states no size", self.place, "Give `svg` a `viewBox`.")
            kept = {"xmlns": _SVG} | kept
        self.open.append(tag)
        written = "".join(f' {key}="{escape(value)}"' for key, value in kept.items())
        self.pieces.append(f"<{tag}{written}>")

    def attribute(self, name: str, value: str) -> tuple[str, str] | None:
        namespace, _, key = name.rpartition(" ")
        if key.lower().startswith("on"):
            self.refuse(f"the event {quoted(key)}")
        if namespace == _XML and key == "space":
            return "xml:space", value
        if namespace not in ("", _XLINK) or key.startswith(("data-", "aria-")):
            return None
        is_link = not value.startswith("#") if key == "href" else re.search(r"[(\\@]", _HARMLESS_CALL.sub("", value))
        if is_link:
            self.refuse(f"a link out of the file, {quoted(value)}")
        return key, value

    def characters(self, text: str) -> None:
        if "text" in self.open and self.open[-1]:
            self.text_place = self.text_place if self.text else self.place
            self.text += text

    def write_text(self) -> None:
        pieces = pieces_of(Scalar(self.text, self.text_place), self.resolver, self.values)
        self.pieces += [escape(piece, quote=False) if isinstance(piece, str) else piece for piece in pieces]
        self.text = ""

    def end(self, name: str) -> None:
        self.write_text()
        if tag := self.open.pop():
            self.pieces.append(f"</{tag}>")
