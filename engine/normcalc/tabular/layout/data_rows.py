"""The rows of a table that is read whole, sorted into data and what is passed over. A doubtful row is refused."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from normcalc.tabular.layout.header import SEARCHED_ROWS, is_comment
from normcalc.tabular.layout.odd_rows import DOUBTFUL_NUMBERING, NOTE, RowRules, count_fault
from normcalc.tabular.layout.summary_rows import (
    LABEL_COLUMNS,
    Statistic,
    follows,
    is_summary_label,
    is_total_label,
    statistics_of,
    summary_fault,
)
from normcalc.text.cell_faults import cell_fault, is_doubtful
from normcalc.text.errors import Error, located, quoted
from normcalc.text.numbers import is_number, split_number
from normcalc.text.places import Place, Source

# More than any table has: beyond it, adding up again and again would take long.
_MOST_SUMMARIES = 200


class Line(NamedTuple):
    """`cells` are as many as the file has."""

    number: int
    cells: list[str]
    open_quote: bool = False


@dataclass
class DataRows:
    source: Source
    rules: RowRules
    delimiter: str
    decimal: str | None
    data: list[Line] = field(default_factory=list)
    passed: dict[str, list[int]] = field(default_factory=dict)
    _since_summary: int = 0

    def sort(self, lines: Sequence[Line]) -> None:
        footnotes = _footnotes(lines)
        rows = [line for line in lines if not self._is_prose(line) and line.number not in footnotes]
        self.passed["comment"] = sorted({line.number for line in lines} - {line.number for line in rows})
        numbering = self.rules.numbering([line.cells for line in rows[:SEARCHED_ROWS]])
        needed = self._needed(rows)
        for line in rows:
            try:
                if numbering == "doubtful":
                    raise Error(DOUBTFUL_NUMBERING)
                is_numbering = numbering == "numbering" and line.cells == rows[0].cells
                kind = "numbering" if is_numbering else self._kind(line, needed, line is rows[-1])
            except Error:
                text = Place(self.source, line.number).line_text
                with located(Place(self.source, line.number, 1, len(text))):
                    raise
            if kind:
                self.passed.setdefault(kind, []).append(line.number)
            else:
                width = len(self.rules.header.headings)
                self.data.append(line._replace(cells=[*line.cells, *[""] * width][:width]))

    def _is_prose(self, line: Line) -> bool:
        return is_comment(line.cells) or self.rules.is_note(line.cells)

    def _needed(self, rows: Sequence[Line]) -> int:
        """How many cells a row must have. A norm's table has no column of numbers that is not its own."""
        values, wanted = list(self.rules.read), self.rules.wanted
        for index, heading in enumerate(self.rules.header.headings if wanted.is_norm else ()):
            cells = [line.cells[index] for line in rows[:SEARCHED_ROWS] if index < len(line.cells)]
            if heading and not wanted.keeps(heading) and cells and all(map(is_number, filter(None, cells))):
                values.append(index)
        return max(values, default=-1) + 1

    def _kind(self, line: Line, needed: int, is_last: bool) -> str:
        """Empty for data."""
        cells, headings = line.cells, self.rules.header.headings
        if line.open_quote:
            raise Error("broken CSV: a quote is not closed")
        if self.rules.repeats_header(cells):
            return "header"
        if self._is_summary(cells, is_last):
            self._since_summary = len(self.data)
            return "summary"
        named = max(index for index, heading in enumerate(headings) if heading) + 1
        if any(cells[named:]):
            hint = "A cell that holds a comma, such as a band or a decimal comma, needs quotes."
            raise Error("this row has more cells than the header", hint=hint if self.delimiter == "," else "")
        if fault := count_fault(min(len(cells), named), headings, needed, self.delimiter):
            raise Error(fault)
        # A row is often struck out by its label alone.
        if is_doubtful(cells[0]) and (struck := cell_fault(cells[0])):
            raise struck
        return ""

    def _is_summary(self, cells: Sequence[str], is_last: bool) -> bool:
        width = len(self.rules.header.headings)
        words = [index for index, cell in enumerate(cells[:width]) if cell[:1].isalpha() or cell == "∑"]
        if not words:
            is_unlabelled = is_last and not cells[0] and all(line.cells[0] for line in self.data)
            return is_unlabelled and not self.rules.wanted.is_norm and self._sums_up(cells, [sum])
        later = [index for index in words[1:] if index < LABEL_COLUMNS and is_total_label(cells[index])]
        return any(self._labels_summary(cells, index) for index in (words[0], *later))

    def _labels_summary(self, cells: Sequence[str], at: int) -> bool:
        wanted, heading, label = self.rules.wanted, self.rules.header.headings[at], cells[at]
        if not (statistics := statistics_of(label)) or wanted.is_label(label) or wanted.keeps(heading):
            return False
        if not is_summary_label(label):
            return not wanted.is_norm and self._sums_up(cells, statistics)
        if self._sums_up(cells, statistics, is_labelled=True):
            return True
        is_first = not any(cells[:at])
        has_values = any(cells[index] for index in self.rules.read if at != index < len(cells))
        # It sums only columns of the user's own.
        if is_total_label(label) and not has_values and not wanted.is_norm and any(cells[at + 1 :]):
            return True
        # A norm may well have a row for `average` workmanship, or for the `total` load.
        if wanted.is_norm and (not is_first or wanted.count_in([heading])):
            return False
        if not is_first and at not in self.rules.read and not (at < LABEL_COLUMNS and is_total_label(label)):
            return False
        message = f"{quoted(label)}: {summary_fault(label)}, but its numbers do not follow from the rows above"
        raise Error(message, hint="Delete it, or start it with `# `. If it is data, give it another label.")

    def _sums_up(self, cells: Sequence[str], statistics: Sequence[Statistic], is_labelled: bool = False) -> bool:
        numbered = [index for index in self.rules.read if index < len(cells) and split_number(cells[index])[0]]
        if not numbered or len(self.passed.get("summary", ())) > _MOST_SUMMARIES:
            return False
        for rows in (self.data, self.data[self._since_summary :]):
            columns = {index: [line.cells[index] for line in rows] for index in numbered}
            # Equal numbers prove nothing: each is the greatest and the least of them.
            is_telling = is_labelled or any(set(column) != {cells[index]} for index, column in columns.items())
            for statistic in statistics if is_telling else ():
                if all(follows(cells[index], column, statistic, self.decimal) for index, column in columns.items()):
                    return True
        return False


def _footnotes(lines: Sequence[Line]) -> set[int]:
    """The lines of prose that close a table: under an empty line, or from one that starts like a note."""
    start = len(lines)
    while start > 1 and not any(lines[start - 1].cells[1:]) and not split_number(lines[start - 1].cells[0])[0]:
        start -= 1
    for at in range(start, len(lines)):
        text = lines[at].cells[0]
        is_apart = lines[at].number > lines[at - 1].number + 1 and len(text.split()) > 2
        if is_apart or text.startswith("*") or re.match(NOTE, text, re.IGNORECASE):
            return {line.number for line in lines[at:]}
    return set()
