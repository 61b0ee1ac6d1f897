"""Holding the page of a report from other versions against its record, by what a reader sees in its tables.

A table of outcomes is known by the heading of its governing checks, and each of its lines by its first cell.
"""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from normcalc.audit.statements.numbers import is_rounding, is_utilisation, number_pattern, read_number
from normcalc.audit.statements.rows import Cell, Row, key_of, shown, squeezed
from normcalc.audit.statements.vocabulary import CALCULATION, OUTCOMES, VERDICTS, meanings
from normcalc.sheets.report.attention import standing
from normcalc.sheets.report.outcome_table import Column, TableCell, case_labels, outcome_table, result_columns
from normcalc.sheets.report.wording import Wording
from normcalc.studies.reports.report import Report
from normcalc.text.words import LANGUAGES, Words

# Stored reports keep the words of their release. So a new wording is added here, and none is ever taken away.
_STANDINGS = VERDICTS | {
    "limits": [Words("LIMITS FOUND", "МЕЖІ ЗНАЙДЕНО")],
    "attention": [Words("NEEDS ATTENTION", "ПОТРЕБУЄ УВАГИ")],
    "calculated": CALCULATION,
}
_GOVERNED_BY = [Words("governed by", "визначає")]
_UTILISATION = [Words("Utilisation", "Використання")]
_LIMIT_DIGITS = 12
# The headings of a table may be read as a row for each of their lines.
_MOST_HEADING_ROWS = 40


def compare_report(rows: list[Row], report: Report) -> tuple[list[Cell], list[str]]:
    """The cells that were found to be right, and what differs, in the language that fits the page best."""
    pages = [_Page([row for row in rows if row], Wording(report, language)) for language in LANGUAGES]
    return min(((page.relied_on, page.differences()) for page in pages), key=lambda reading: len(reading[1]))


@dataclass
class _Page:
    """`relied_on` gathers the cells that were found to be right."""

    rows: list[Row]
    wording: Wording
    relied_on: list[Cell] = field(default_factory=list)
    _in_outcome_tables: set[int] = field(default_factory=set)

    def differences(self) -> list[str]:
        has_outcomes = self.wording.report.varied or not self.wording.is_calculation
        return [*self._standing(), *(self._outcomes() if has_outcomes else ()), *self._results()]

    def _standing(self) -> Iterator[str]:
        words, due = meanings(_STANDINGS, self.wording.language), standing(self.wording)
        title = key_of(self.wording.report.case.title_block.get("title", Words()).say(self.wording.language))
        stated = [row[0] for row in self.rows if squeezed(row[0].text) in words and row[0].key != title]
        self.relied_on += stated[:1]
        if not stated or words[squeezed(stated[0].text)] != due:
            yield f"the page does not open with its record's verdict, `{due}`"

    def _outcomes(self) -> Iterator[str]:
        table = outcome_table(self.wording)
        keys = [key_of(cell.text) for cell in table.labels[0].cells]
        lines: dict[str, list[Row]] = {}
        named = 0
        for heading, rows in self._tables(set(keys)):
            for row in rows:
                lines.setdefault(row[0].key, []).append(row)
            if len(table.groups) > 1:
                named += len(heading) if rows[0][0].key == keys[0] else 0
                yield from self._variants(heading, self.wording.variants[max(0, named - len(heading)) : named])
        for line, key in enumerate(keys):
            due = [column.cells[line] for group in table.groups for column in group if column.cells[line].states]
            labels = [column.cells[line].text for column in table.labels]
            found = lines.get(key, [])
            stated = [cell for row in found for cell in self._after_labels(row, labels) if self._is_statement(cell)]
            is_labelled = bool(found) and len(found[0]) - len(self._after_labels(found[0], labels)) == _count(labels)
            if is_labelled and len(stated) == len(due) and all(map(self._agrees, stated, due)):
                self.relied_on += [*(row[0] for row in found), *stated]
            else:
                page = shown(*(cell for row in found for cell in row)) if found else "nothing"
                record = " | ".join(filter(None, [*labels, *(cell.text for cell in due)]))
                yield f"in the table the page shows {page}, but the record gives `{record}`"

    def _tables(self, keys: set[str]) -> Iterator[tuple[list[str], list[Row]]]:
        """Each run of lines, after what its heading says before each column of governing checks."""
        governed = "|".join(key_of(words.say(self.wording.language)) for words in _GOVERNED_BY)
        start = after = 0
        while start < len(self.rows):
            stop = start
            while stop < len(self.rows) and len(self.rows[stop]) > 1 and self.rows[stop][0].key in keys:
                stop += 1
            if stop > start:
                above = self.rows[max(after, start - _MOST_HEADING_ROWS) : start]
                *heading, rest = re.split(governed, "".join(cell.key for row in above for cell in row))
                if heading and not rest:
                    self._in_outcome_tables.update(range(start, stop))
                    yield heading, self.rows[start:stop]
                after = stop
            start = stop + 1

    def _variants(self, heading: list[str], variants: Sequence[str]) -> Iterator[str]:
        endings = ["", *(key_of(words.say(self.wording.language)) for words in _UTILISATION)]
        if len(heading) != len(variants):
            yield "a table has more columns than the record has crossed values"
        for stated, variant in zip(heading, variants, strict=False):
            if not stated.endswith(tuple(key_of(variant) + ending for ending in endings)):
                yield f"the column of `{variant}` has another heading"

    def _results(self) -> Iterator[str]:
        columns: list[Column] = result_columns(self.wording)
        others: dict[str, list[Cell]] = {}
        for position, row in enumerate(self.rows):
            if position not in self._in_outcome_tables:
                others.setdefault(row[0].key, []).extend(row[1:])
        labels = case_labels(self.wording)[0].cells
        for label, lines in itertools.groupby(range(len(labels)), lambda line: labels[line].text):
            own = list(lines)
            # A table too wide for the page comes in parts, so the order is held within each column.
            cells = others.get(key_of(label), [])
            for column in columns:
                remaining = iter(cells)
                for due in (column.cells[line] for line in own if column.cells[line].states):
                    if stated := next((cell for cell in remaining if self._agrees(cell, due)), None):
                        self.relied_on.append(stated)
                    else:
                        yield f"for `{label}` the page does not state `{column.heading}` as {due.text}"

    def _after_labels(self, row: Row, labels: Sequence[str]) -> Row:
        for label in filter(None, labels):
            if row and squeezed(row[0].text) == squeezed(label):
                row = row[1:]
        return row

    def _number(self, cell: Cell) -> re.Match[str] | None:
        text = " ".join(cell.text.split())
        return re.fullmatch(rf"([≤≥]?) ?({number_pattern(self.wording.language)})", text)

    def _is_statement(self, cell: Cell) -> bool:
        return bool(self._number(cell)) or squeezed(cell.text) in meanings(OUTCOMES, self.wording.language)

    def _agrees(self, cell: Cell, due: TableCell) -> bool:
        if due.states in OUTCOMES:
            return meanings(OUTCOMES, self.wording.language).get(squeezed(cell.text)) == due.states
        found = self._number(cell)
        if due.number is None or found is None:
            return due.number is None and squeezed(cell.text) == squeezed(due.text)
        printed = read_number(found[2])
        if due.states == "utilisation":
            return is_utilisation(printed, due.number)
        if due.states == "limit":
            sign = due.text[0] if due.text[0] in "≤≥" else ""
            return found[1] == sign and is_rounding(printed, due.number, _LIMIT_DIGITS)
        return squeezed(cell.text) == squeezed(due.text) or is_rounding(printed, due.number)


def _count(labels: Sequence[str]) -> int:
    return len(list(filter(None, labels)))
