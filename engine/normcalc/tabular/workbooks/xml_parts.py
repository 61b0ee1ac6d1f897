"""Walking the XML inside a workbook without holding it all."""

from __future__ import annotations

from collections.abc import Iterator
from typing import IO
from xml.etree import ElementTree
from xml.etree.ElementTree import Element


def elements(stream: IO[bytes], *tags: str) -> Iterator[Element]:
    endings = tuple(f"}}{tag}" for tag in tags)
    for _, element in ElementTree.iterparse(stream):
        if element.tag.endswith(endings):
            yield element
            element.clear()


def attributes(element: Element) -> dict[str, str]:
    """Without their namespaces."""
    return {name.rpartition("}")[2]: value for name, value in element.items()}
