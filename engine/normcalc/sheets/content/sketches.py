"""A pack's sketch, made ready for a page."""

from __future__ import annotations

import re
from contextlib import suppress
from xml.dom import minidom

from normcalc.sheets.document import SERIF, WIDTH_INCHES, Sketch

_UNITS_PER_INCH = 96
_MOST_INCHES_HIGH = 3.6
_LEAST_INCHES = 0.2
_NUMBER = re.compile(r"[-+]?[0-9]*\.?[0-9]+(?:[eE][-+]?[0-9]+)?")
_PIXELS = {"mm": 96 / 25.4, "cm": 96 / 2.54, "in": 96.0, "pt": 96 / 72}


def sketch_of(svg: str) -> Sketch:
    """`svg` was written by the reader of packs, which lets nothing through but shapes and text."""
    root = minidom.parseString(svg).documentElement
    assert root is not None
    box = [float(number) for number in _NUMBER.findall(root.getAttribute("viewBox"))][2:]
    if len(box) != 2 or not all(0 < side < 1e9 for side in box):
        box = [_pixels(root.getAttribute(side)) for side in ("width", "height")]
        root.setAttribute("viewBox", f"0 0 {box[0]:g} {box[1]:g}")
    # A drawing in metres or in tenths of a pixel is as wide as a usual one.
    across = box[0] / _UNITS_PER_INCH if box[0] > 2 * _UNITS_PER_INCH else 4.0
    scale = min(min(across, WIDTH_INCHES) / box[0], _MOST_INCHES_HIGH / box[1])
    width, height = (max(_LEAST_INCHES, round(side * scale, 3)) for side in box)
    for element in root.getElementsByTagName("*"):
        if element.hasAttribute("font-family"):
            element.removeAttribute("font-family")
    for name, value in {"width": f"{width}in", "height": f"{height}in", "font-family": SERIF}.items():
        root.setAttribute(name, value)
    labels = (" ".join(_text_of(text).split()) for text in root.getElementsByTagName("text"))
    return Sketch(root.toxml(), (width, height), tuple(filter(None, labels)))


def _pixels(length: str) -> float:
    with suppress(IndexError):
        pixels = float(_NUMBER.findall(length)[0]) * _PIXELS.get(length.strip()[-2:], 1.0)
        if 0 < pixels < 1e9:
            return pixels
    return 300.0


def _text_of(node: minidom.Node) -> str:
    return node.data if isinstance(node, minidom.Text) else "".join(map(_text_of, node.childNodes))
