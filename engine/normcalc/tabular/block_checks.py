"""Marking the rows of a batch that are not cases. The first byte of each cell spares most rows a closer look."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import partial

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from normcalc.tabular.cells import arrays_of, as_text, is_text
from normcalc.tabular.layout.header import SEARCHED_ROWS, Header, is_comment
from normcalc.tabular.layout.odd_rows import (
    COMMENT,
    DOUBTFUL_NUMBERING,
    NOTE_LABEL,
    NUMBERING,
    REPEATED_HEADER,
    RowRules,
)
from normcalc.tabular.layout.summary_rows import (
    LABEL_COLUMNS,
    SUMMARY_INITIALS,
    SUMMARY_LABEL,
    is_total_label,
    summary_fault,
)
from normcalc.tabular.layout.wanted import Wanted
from normcalc.tabular.row_stream import RowBlock
from normcalc.text.cell_faults import cell_fault, is_doubtful

Mask = NDArray[np.bool_]

_EMPTY, _HASH, _SLASH, _ZERO, _NINE, _FIRST_LETTER = b"\0#/09A"
_MAY_START_SUMMARY = np.array([byte in SUMMARY_INITIALS or byte > 127 for byte in range(256)])


def checked(blocks: Iterable[RowBlock], rules: RowRules) -> Iterator[RowBlock]:
    """Such a row keeps its place, with an error. A second header that differs from the first ends the reading."""
    for number, block in enumerate(blocks):
        if not len(block.table) or not block.table.num_columns:
            yield block
            continue
        cells = _Cells(block.table)
        wordy = _without_numbers(cells, rules)
        errors = block.errors | {row: summary_fault(label) for row, label in _summary_labels(cells, rules).items()}
        errors |= _notes(cells, wordy, rules) | _headers(cells, wordy, rules) | _set_aside(cells)
        if number == 0:
            errors |= _numbering(cells, rules)
        yield RowBlock(block.table, errors)


def summary_labels(table: pa.Table, wanted: Wanted) -> dict[int, str]:
    """By row, in a table that has no title, notes or second header."""
    return _summary_labels(_Cells(table), RowRules(Header(table.column_names, 0, 0), wanted, ""))


class _Cells:
    def __init__(self, table: pa.Table) -> None:
        self.columns, self.size = arrays_of(table), len(table)
        self._first_bytes: dict[int, NDArray[np.uint8]] = {}

    def row(self, row: int) -> list[str]:
        return [as_text(column.slice(row, 1))[0].as_py() or "" for column in self.columns]

    def first_bytes(self, index: int) -> NDArray[np.uint8]:
        """0 for an empty cell. A cell that is no text counts as a digit."""
        if index not in self._first_bytes:
            self._first_bytes[index] = _first_bytes(self.columns[index])
        return self._first_bytes[index]

    def where(self, index: int, among: Mask, test: Callable[[str], object], pattern: str = "") -> dict[int, str]:
        """Those cells that match `pattern` and pass `test`, which sees each text once."""
        if not among.any():
            return {}
        rows, texts = np.flatnonzero(among), self.columns[index]
        texts = (texts if among.all() else texts.take(rows)).cast(pa.string())
        if pattern:
            matches = pc.indices_nonzero(pc.match_substring_regex(texts, pattern, ignore_case=True)).to_numpy()
            rows, texts = rows[matches], texts.take(matches)
        passing = pa.array([text for text in pc.unique(texts).to_pylist() if test(text)], pa.string())
        found = pc.indices_nonzero(pc.is_in(texts, passing)).to_numpy()
        return dict(zip(rows[found].tolist(), texts.take(found).to_pylist(), strict=True))


def _first_bytes(column: pa.Array) -> NDArray[np.uint8]:
    first = np.full(len(column), _ZERO, np.uint8)
    if is_text(column.type):
        column = column.cast(pa.string())
        _, offsets, data = column.buffers()
        if data is None or not data.size:
            return np.zeros(len(column), np.uint8)
        bounds = np.frombuffer(offsets, np.int32, len(column) + 1, 4 * column.offset)
        first = np.frombuffer(data, np.uint8).take(bounds[:-1], mode="clip")
        first[bounds[:-1] == bounds[1:]] = _EMPTY
    if column.null_count:
        first[column.is_null().to_numpy(zero_copy_only=False)] = _EMPTY
    return first


def _summary_labels(cells: _Cells, rules: RowRules) -> dict[int, str]:
    """A line of sums may hold values that pass for a case. `average` labels one only as the first word in it."""
    rows: dict[int, str] = {}
    unlabelled = np.ones(cells.size, bool)
    for index, heading in enumerate(rules.header.headings):
        if index >= LABEL_COLUMNS and not unlabelled.any():
            break
        first = cells.first_bytes(index)
        if index == 0 or not rules.wanted.keeps(heading):
            likely = _MAY_START_SUMMARY[first]
            rows |= cells.where(index, likely & unlabelled, lambda text: not rules.wanted.is_label(text), SUMMARY_LABEL)
            if index < LABEL_COLUMNS and index not in rules.read:
                rows |= cells.where(index, likely & ~unlabelled, is_total_label, SUMMARY_LABEL)
        unlabelled &= first < _FIRST_LETTER
    return rows


def _numbering(cells: _Cells, rules: RowRules) -> dict[int, str]:
    if not rules.numbers_columns(cells.row(0)):
        return {}
    kind = rules.numbering([cells.row(row) for row in range(min(SEARCHED_ROWS, cells.size))])
    return {} if kind == "data" else {0: NUMBERING if kind == "numbering" else DOUBTFUL_NUMBERING}


def _without_numbers(cells: _Cells, rules: RowRules) -> Mask:
    """The rows in which no value starts with a digit."""
    wordy = np.ones(cells.size, bool)
    for index in rules.read:
        first = cells.first_bytes(index)
        wordy &= (first < _ZERO) | (first > _NINE)
        if not wordy.any():
            break
    return wordy


def _notes(cells: _Cells, wordy: Mask, rules: RowRules) -> dict[int, str]:
    suspects: dict[int, str] = {}
    for index in range(len(cells.columns)) if wordy.any() else ():
        first = cells.first_bytes(index)
        suspects |= cells.where(index, wordy & (first != _EMPTY) & (first != _ZERO), bool, NOTE_LABEL)
    return {row: COMMENT for row in sorted(suspects) if rules.is_note(cells.row(row))}


def _headers(cells: _Cells, wordy: Mask, rules: RowRules) -> dict[int, str]:
    suspects: dict[int, str] = {}
    for index in rules.read if wordy.any() else ():
        among = wordy & (cells.first_bytes(index) != _EMPTY)
        suspects |= cells.where(index, among, partial(rules.is_heading, index))
    return {row: REPEATED_HEADER for row in sorted(suspects) if rules.repeats_header(cells.row(row))}


def _set_aside(cells: _Cells) -> dict[int, str]:
    """Comments, and rows whose label is struck out."""
    first = cells.first_bytes(0)
    marked = cells.where(0, (first == _HASH) | (first == _SLASH), lambda text: is_comment([text]) or is_doubtful(text))
    faults = {row: cell_fault(text) for row, text in marked.items()}
    return {row: fault.message if fault else COMMENT for row, fault in faults.items()}
