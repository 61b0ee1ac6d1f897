"""A table as typst code. typst alone would squeeze a column below its longest word, so it is told what to measure."""

from __future__ import annotations

import heapq
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from statistics import fmean

from normcalc.sheets.document import Marked, Rich, Table
from normcalc.sheets.maths.line_breaks import width
from normcalc.sheets.pdf.inline import Inline, unbreakable
from normcalc.sheets.pdf.literals import array, boolean, sequence, string

# In widths of a digit: a table that needs more than this would have to be set too small to read.
_WIDEST = 135.0
_COLUMN_GAP = 2.0
_MEASURED = 5
_LONGEST_KEPT_ON_A_LINE = 60.0
_ROWS_KEPT_TOGETHER = 6
_LONGEST_KEPT_TOGETHER = 400.0


def extent(text: Rich) -> float:
    """Roughly its width on one line, in widths of a digit. A line end counts as a full line."""
    total = 0.0
    for part in text:
        if isinstance(part, str | Marked):
            letters = part if isinstance(part, str) else part.text
            total += len(letters) + 0.4 * sum(map(str.isupper, letters)) + 100 * letters.count("\n")
        else:
            total += width(part)
    return total


def table_code(table: Table, targets: list[str], inline: Inline, keeps_next: bool) -> Iterator[str]:
    """`targets` has, for each row, the code that anchors it. A table too wide for the page is set in several parts."""
    header = [tuple(replace(p, style="") if isinstance(p, Marked) else p for p in cell) for cell in table.header]
    columns = list(zip(header, *table.rows, strict=True))
    words = [_widest((word,) for cell in column for word in unbreakable(cell)) for column in columns]
    is_light = all(extent(cell) < _LONGEST_KEPT_TOGETHER for column in columns for cell in column)
    is_whole = is_light and len(table.rows) <= _ROWS_KEPT_TOGETHER
    unlinked = Inline({})
    for number, part in enumerate(_parts([max(map(extent, found), default=0) + _COLUMN_GAP for found in words])):
        cells = [[inline.rich(cells[index]) for index in part] for cells in table.rows]
        for row, target in zip(cells, targets if number == 0 else (), strict=False):
            row[0] = sequence([target, row[0]])
        arguments = {
            "caption": inline.rich(table.caption) if table.caption else "none",
            "sides": string("".join(table.align[index] for index in part)),
            "words": array(array(map(unlinked.rich, words[index])) for index in part),
            "longest": array(array(map(unlinked.rich, _widest(_usual(columns[index])))) for index in part),
            "header": array(inline.rich(header[index]) for index in part),
            "cells": array(cell for row in cells for cell in row),
            "whole": boolean(is_whole),
            "whole-rows": boolean(is_light),
            "sticky": boolean(is_whole and keeps_next),
        }
        yield f"listing({','.join(f'{name}:{code}' for name, code in arguments.items())})"


def _usual(column: Sequence[Rich]) -> list[Rich]:
    """Without the few long cells, which may wrap rather than squeeze the other columns."""
    if len(column) <= _ROWS_KEPT_TOGETHER:
        return list(column)
    extents = list(map(extent, column))
    most = max(_LONGEST_KEPT_ON_A_LINE, 1.5 * fmean(extents))
    return [cell for cell, size in zip(column, extents, strict=True) if size <= most]


def _widest(texts: Iterable[Rich]) -> list[Rich]:
    return heapq.nlargest(_MEASURED, dict.fromkeys(texts), key=extent)


def _parts(widths: list[float]) -> list[list[int]]:
    """The columns of each part. Each repeats the first column, which tells the rows apart."""
    parts = [[0]] if widths else []
    for index in range(1, len(widths)):
        if len(parts[-1]) > 1 and sum(widths[column] for column in (*parts[-1], index)) > _WIDEST:
            parts.append([0])
        parts[-1].append(index)
    return parts
