"""Where the labels of a stepped line stand. Lengths are in points, from the lower left corner of its panel."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from typing import NamedTuple

LABEL_SIZE = 7.0
_LETTER_WIDTH, _LABEL_HEIGHT, _MARGIN = 3.6, 13.0, 2.8


class Box(NamedTuple):
    left: float
    right: float
    bottom: float
    top: float


class Level(NamedTuple):
    """One step, and the number of letters in its label."""

    start: float
    stop: float
    height: float
    letters: int


def label_boxes(levels: Sequence[Level], room: float, is_lowest_strictest: bool) -> dict[int, Box]:
    """By the number of the step. The strictest come first, each where it meets no line and no other label."""
    if len(levels) * _LETTER_WIDTH > room:
        return {}
    taken = [Box(level.start, level.stop, level.height, level.height) for level in levels]
    for before, after in itertools.pairwise(levels):
        if before.stop == after.start:
            taken.append(Box(after.start, after.start, *sorted([before.height, after.height])))
    outward = 1 if is_lowest_strictest else -1
    boxes = {}
    for number, level in sorted(enumerate(levels), key=lambda pair: outward * pair[1].height):
        stricter = [other for other in levels if outward * other.height < outward * level.height]
        for box in _places(level, room):
            middle = (box.left + box.right) / 2
            # A label over a stricter step would be read as that one's.
            misleads = any(other.start < middle < other.stop for other in stricter)
            if not misleads and not any(_meet(box, other) for other in taken):
                taken.append(box)
                boxes[number] = box
                break
    return boxes


def _places(level: Level, room: float) -> Iterator[Box]:
    """The best first: above or below its middle, then from either end."""
    width = _LETTER_WIDTH * level.letters + _MARGIN
    for left in ((level.start + level.stop - width) / 2, level.start, level.stop - width):
        inside = min(max(left, 0), room - width)
        for bottom in (level.height + _MARGIN / 4, level.height - _MARGIN / 4 - _LABEL_HEIGHT):
            if bottom >= 0:
                yield Box(inside, inside + width, bottom, bottom + _LABEL_HEIGHT)


def _meet(one: Box, other: Box) -> bool:
    return one.left < other.right and other.left < one.right and one.bottom < other.top and other.bottom < one.top
