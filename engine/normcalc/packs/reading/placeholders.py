"""Text in which `{name}` stands for a value."""

from __future__ import annotations

import re
from collections.abc import Iterator

from normcalc.expressions import tree
from normcalc.expressions.tree import Node, Span
from normcalc.packs.reading.resolver import Resolver
from normcalc.text.errors import Error
from normcalc.text.words import LANGUAGES
from normcalc.text.yaml_reading import yaml_nodes
from normcalc.text.yaml_reading.yaml_nodes import Mapping, Scalar

_PIECE = re.compile(r"\{\{|\}\}|\{\s*(?P<name>[^{}\s]+)\s*\}|(?P<stray>[{}])|[^{}]+")


def read_wording(stated: yaml_nodes.Node, resolver: Resolver) -> tree.Wording:
    texts = [stated.scalar(language) for language in LANGUAGES] if isinstance(stated, Mapping) else [stated, None]
    written = [text for text in texts if isinstance(text, Scalar)]
    if not written:
        raise Error("the text is empty", stated.place)
    values: list[Node] = []
    en, uk = (tuple(pieces_of(text, resolver, values)) if isinstance(text, Scalar) else () for text in texts)
    return tree.Wording(en, uk, tuple(values), span=Span(written[0], 0, len(written[0].text)))


def pieces_of(stated: Scalar, resolver: Resolver, values: list[Node]) -> Iterator[str | int]:
    """Each name that is new is added to `values`."""
    for match in _PIECE.finditer(stated.text):
        span = Span(stated, *match.span())
        if match["stray"]:
            hint = "A value is written as `{name}`, and a brace itself twice."
            raise Error("this brace holds no name", Node(span=span).place, hint)
        if not match["name"]:
            yield match[0][0] if match[0] in ("{{", "}}") else match[0]
            continue
        value = resolver.reference(match["name"], Node(span=span))
        if resolver.model.items[value.name].columns:
            raise Error(f"`{match['name']}` is a whole table", value.place, "Name one of its columns.")
        if value not in values:
            values.append(value)
        yield values.index(value)
