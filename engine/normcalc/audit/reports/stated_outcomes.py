"""Holding the page of a report from other versions against its record, by what a reader sees in its tables.

A table of outcomes is known by the heading of its governing checks, or where letters stand for those, by the variants
that head it. Each of its lines is known by its first cell.
"""

from __future__ import annotations

import itertools
import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from normcalc.audit.statements.printed_numbers import is_rounding, is_utilisation, number_pattern, read_number
from normcalc.audit.statements.rows import Cell, Prose, Row, key_of, shown, squeezed
from normcalc.audit.statements.stated_verdict import uncovered_differences
from normcalc.audit.statements.vocabulary import CALCULATION, OUTCOMES, VERDICTS, meanings
from normcalc.sheets.report.attention import standing
from normcalc.sheets.report.outcome_table import Column, TableCell, case_labels, outcome_table, result_columns
from normcalc.sheets.report.report_words import Wording
from normcalc.studies.reports.report import Report
from normcalc.text.words import LANGUAGES, Words

# Stored reports keep the words of their release. So a new wording is added here, and none is ever taken away.
_STANDINGS = VERDICTS | {
    "limits": [Words("LIMITS FOUND", "МЕЖІ ЗНАЙДЕНО")],
    "attention": [Words("NEEDS ATTENTION", "ПОТРЕБУЄ УВАГИ")],
    "calculated": CALCULATION,
}
_GOVERNED_BY = [Words("governed by", "визначає")]
_LETTERS = [Words("What governs each limit:", "Що визначає кожну межу:")]
_UTILISATION = [Words("Utilisation", "Використання")]
_LIMIT_DIGITS = 12
_POWER = re.compile("⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")


def compare_report(rows: list[Row], report: Report) -> tuple[list[Cell], list[str]]:
    """The cells that were found to be right, and what differs, in the language that fits the page best."""
    upright = [row for row in rows if row and not any(map(_is_turned, row))]
    pages = [_Page(upright, Wording(report, language)) for language in LANGUAGES]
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
        outcomes = self._outcomes() if has_outcomes else ()
        return [*self._standing(), *self._uncovered(), *self._caption(), *outcomes, *self._results()]

    def _uncovered(self) -> Iterator[str]:
        titles = [Words.stored(entry["text"]) for entry in self.wording.data["not_checked"]]
        return uncovered_differences(self._head, titles, self.wording.language, self.relied_on)

    @cached_property
    def _head(self) -> Prose:
        """As far as the heading of the first table of outcomes, which may be long."""
        headings = (at for at, row in enumerate(self.rows) if any(map(self._is_governed_by, row)))
        return Prose(self.rows[: next(headings, len(self.rows)) + 1])

    def _is_governed_by(self, cell: Cell) -> bool:
        return cell.key.casefold() in self._governed_by

    @cached_property
    def _governed_by(self) -> set[str]:
        return {key_of(words.say(self.wording.language)).casefold() for words in _GOVERNED_BY}

    def _caption(self) -> Iterator[str]:
        """The limits are bare numbers, under a caption that has their title and unit."""
        varied = self.wording.report.varied
        if varied is None:
            return
        caption = ", ".join(filter(None, [self.wording.title(varied), self.wording.unit(varied)]))
        stated = self._head.find(caption)
        if stated is None:
            yield f"the page does not say that its limits are of `{caption}`"
        else:
            self.relied_on.append(stated)

    def _standing(self) -> Iterator[str]:
        words, due = meanings(_STANDINGS, self.wording.language), standing(self.wording)
        title = key_of(self.wording.report.case.title_block.get("title", Words()).say(self.wording.language))
        stated = [row[0] for row in self.rows if squeezed(row[0].text) in words and row[0].key != title]
        self.relied_on += stated[:1]
        if not stated or words[squeezed(stated[0].text)] != due:
            yield f"the page does not open with its record's verdict, `{due}`"

    def _outcomes(self) -> Iterator[str]:
        table = outcome_table(self.wording)
        lines = _lines_by_name(table.labels[0])
        found: dict[str, list[Row]] = {}
        named = 0
        for headings, rows in self._tables(lines):
            for row in rows:
                found.setdefault(_name(row), []).append(row)
            if len(table.groups) > 1:
                # A table that starts again from its first line is of the next variants.
                named += len(headings) if _name(rows[0]) == next(iter(lines)) else 0
                yield from self._variants(headings, self.wording.variants[max(0, named - len(headings)) : named])
        columns = [column for group in table.groups for column in group]
        for name, own in lines.items():
            labels = [column.cells[own[0]].text for column in table.labels if column.cells[own[0]].text]
            due = [column.cells[line] for line in own for column in columns if column.cells[line].states]
            yield from self._line(found.get(name, []), labels, due)

    def _line(self, rows: list[Row], labels: list[str], due: list[TableCell]) -> Iterator[str]:
        """`rows` are those of one line, in each part of the table."""
        is_labelled = all(_texts(row[: len(labels)]) == squeezed("".join(labels)) for row in rows)
        stated = [cell for row in rows for cell in row[len(labels) :] if self._is_statement(cell)]
        if rows and is_labelled and len(stated) == len(due) and all(map(self._agrees, stated, due)):
            self.relied_on += [*(row[0] for row in rows), *stated]
        else:
            page = shown(*(cell for row in rows for cell in row)) if rows else "nothing"
            record = " | ".join([*labels, *(cell.text for cell in due)])
            yield f"in the table the page shows {page}, but the record gives `{record}`"

    def _tables(self, names: Collection[str]) -> Iterator[tuple[list[str], list[Row]]]:
        """Each run of lines, after what its heading says before each column of governing checks."""
        above: list[Cell] = []
        runs = itertools.groupby(enumerate(self.rows), lambda pair: len(pair[1]) > 1 and _name(pair[1]) in names)
        for is_lines, run in runs:
            positions, rows = map(list, zip(*run, strict=True))
            if not is_lines:
                above = [cell for row in rows for cell in row]
                continue
            *headings, rest = "".join("|" if self._is_governed_by(cell) else cell.key for cell in above).split("|")
            if self._has_letters:
                headings, rest = self._variants_ending(rest), ""
            if headings and not rest:
                self._in_outcome_tables.update(positions)
                yield headings, rows

    @cached_property
    def _has_letters(self) -> bool:
        openings = tuple(key_of(words.say(self.wording.language)) for words in _LETTERS)
        return any(row[0].key.startswith(openings) for row in self.rows if len(row) == 1)

    def _variants_ending(self, heading: str) -> list[str]:
        """The variants that a heading ends with, where no column of governing checks parts them."""
        keys, found = sorted(filter(None, map(key_of, self.wording.variants)), key=len, reverse=True), list[str]()
        while last := next((key for key in keys if heading.endswith(key)), ""):
            found.insert(0, last)
            heading = heading.removesuffix(last)
        return found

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
                others.setdefault(_name(row), []).extend(row[1:])
        # A table too wide for the page comes in parts, so the order is held only within each column.
        for name, lines in _lines_by_name(case_labels(self.wording)[0]).items():
            for column in columns:
                remaining = iter(others.get(name, ()))
                for due in (column.cells[line] for line in lines if column.cells[line].states):
                    if stated := next((cell for cell in remaining if self._agrees(cell, due)), None):
                        self.relied_on.append(stated)
                    else:
                        yield f"for `{name}` the page does not state `{column.heading}` as {due.text}"

    def _number(self, cell: Cell) -> re.Match[str] | None:
        text = _POWER.sub(lambda power: f"^{{{squeezed(power[0])}}}", " ".join(cell.text.split()))
        letter = r"(?: [A-Z][0-9]*(?: \(!\))?(?:;.*)?)?" if self._has_letters else ""
        return re.fullmatch(rf"([≤≥]?) ?({number_pattern(self.wording.language)}){letter}", text)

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


def _lines_by_name(first: Column) -> dict[str, list[int]]:
    lines: dict[str, list[int]] = {}
    for line, cell in enumerate(first.cells):
        lines.setdefault(squeezed(cell.text), []).append(line)
    return lines


def _is_turned(cell: Cell) -> bool:
    """As the title of the diagram's axis is."""
    return any(glyph and abs(glyph.axes[1]) > abs(glyph.axes[0]) for glyph in cell.marks)


def _name(row: Row) -> str:
    return squeezed(row[0].text)


def _texts(cells: Row) -> str:
    return squeezed("".join(cell.text for cell in cells))
