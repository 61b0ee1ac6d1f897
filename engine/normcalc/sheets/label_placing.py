"""Finding room for the labels of a drawing. All lengths are in points on the page."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from normcalc.evaluation.values import Array

FONT_SIZE = 6.5

# Sizes are estimated, not measured, so that no font library decides which labels are kept.
_LETTER, _HEIGHT, _GAP = 0.64 * FONT_SIZE, FONT_SIZE, 2.0
_CELL = 1.5
_MOST_LABELS = 600
_MOST_INKED = 0.06  # the share of a label that lines may cover
_LEAST_KEPT = 0.3
_AROUND = ((-1, 1), (1, 1), (0, 1), (0, -1), (1, -1), (-1, -1), (1, 0), (-1, 0))


@dataclass(frozen=True)
class Label:
    text: str
    centre: Array
    along: Array  # the unit vector in which it reads

    @property
    def angle(self) -> float:
        return math.degrees(math.atan2(self.along[1], self.along[0]))


class Room:
    """Which cells of the page hold a line, and which a label."""

    def __init__(self, width: float, height: float) -> None:
        self._inked = np.zeros((math.ceil(width / _CELL), math.ceil(height / _CELL)), bool)
        self._written = np.zeros_like(self._inked)

    def draw_line(self, points: Array) -> None:
        """A point that is NaN parts two lines."""
        starts, steps = points[:-1], np.diff(points, axis=0)
        is_drawn = np.isfinite(steps).all(axis=1)
        starts, steps = starts[is_drawn], steps[is_drawn]
        counts = (abs(steps).sum(axis=1) / _CELL + 2.3).astype(int)
        segment = np.repeat(np.arange(len(counts)), counts)
        shares = (np.arange(len(segment)) - (counts.cumsum() - counts)[segment]) / (counts[segment] - 1)
        cells = _cells(starts[segment] + shares[:, None] * steps[segment])
        self._inked[tuple(cells.clip(0, np.array(self._inked.shape) - 1).T)] = True

    def place(self, texts: Sequence[str], anchors: Sequence[Array]) -> list[Label]:
        """Each text beside its point or along its line. Where few of them find room, none is kept."""
        wanted = [(text, anchor) for text, anchor in zip(texts, anchors, strict=False) if text]
        if len(wanted) > _MOST_LABELS:
            return []
        before, placed = self._written.copy(), []
        for text, anchor in wanted:
            costs = [(self._cost(label), label) for label in _candidates(text, anchor)]
            cost, label = min(costs, key=lambda pair: pair[0], default=(math.inf, None))
            if label and cost <= _MOST_INKED:
                self._written[tuple(_covered(label).T)] = True
                placed.append(label)
        if len(placed) < _LEAST_KEPT * len(wanted):
            self._written, placed = before, []
        return placed

    def _cost(self, label: Label) -> float:
        cells = _covered(label)
        if (cells < 0).any() or (cells >= self._inked.shape).any() or self._written[tuple(cells.T)].any():
            return math.inf
        return float(self._inked[tuple(cells.T)].mean())


def _candidates(text: str, anchor: Array) -> Iterator[Label]:
    half = np.array([len(text) * _LETTER, _HEIGHT]) / 2
    if len(anchor) == 1:
        for direction in _AROUND:
            yield Label(text, anchor[0] + direction * (half + _GAP + 1), np.array([1, 0]))
        return
    span = anchor[-1] - anchor[0]
    length = math.hypot(*span)
    if length < 2 * half[0] + 3 * _GAP:
        return
    along = span / length * (1 if span[0] > 1e-6 or (span[0] > -1e-6 and span[1] > 0) else -1)
    aside = np.array([-along[1], along[0]]) * (half[1] + _GAP + 0.5)
    slack = min(length / 5, length / 2 - half[0] - _GAP)
    for shift in (0, -slack, slack):
        for side in (1, -1):
            yield Label(text, anchor[0] + span / 2 + shift * along + side * aside, along)


def _covered(label: Label) -> Array:
    half = len(label.text) * _LETTER / 2 + 0.5
    ahead, aside = np.meshgrid(np.arange(-half, half + 0.4), np.arange(-_HEIGHT / 2, _HEIGHT / 2 + 0.1))
    across = np.array([-label.along[1], label.along[0]])
    return _cells(label.centre + ahead.reshape(-1, 1) * label.along + aside.reshape(-1, 1) * across)


def _cells(points: Array) -> Array:
    # The offset keeps round coordinates off the edges of cells, where rounding would decide.
    cells: Array = np.floor(points / _CELL + 0.0137).astype(int)
    return cells
