"""The main table of a report: rows down, crossed values across, and in each cell what came of that case."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import TypeVar

from normcalc.packs.model import Item
from normcalc.sheets.document import Marked, Rich, Table, plain_text, shortened
from normcalc.sheets.maths.notation import as_text
from normcalc.sheets.maths.numerals import unit_maths, utilisation_text
from normcalc.sheets.report.report_words import STYLES, Result, Wording
from normcalc.text.errors import Error
from normcalc.text.numbers import shortest
from normcalc.text.shown_numbers import RESULT_DIGITS
from normcalc.text.words import Words
from normcalc.units.unit import read_unit, units_in_force

WARNING_MARK = "(!)"
MOST_RESULTS_BESIDE_VERDICTS = 1000

Part = TypeVar("Part")

_MOST_LABELS = 2
_LONGEST_LABEL = 120
# How many columns of outcomes fit across a page beside the labels.
_MOST_ACROSS = 6
# Of more limits than this, what governs is told by a letter.
_MOST_IN_WORDS = 1000


@dataclass(frozen=True)
class TableCell:
    """`number` is what a worksheet holds in place of the text.

    `verify` holds a page to each cell that `states` something: a `limit`, a `utilisation`, a `result` or an outcome.
    """

    text: str
    style: str = ""
    number: float | None = None
    states: str = ""

    @property
    def rich(self) -> Rich:
        return (Marked(self.text, self.style) if self.style else self.text,)


@dataclass(frozen=True)
class Column:
    heading: str
    cells: Sequence[TableCell]
    align: str = "l"


@dataclass(frozen=True)
class OutcomeTable:
    """`labels` tell the rows apart. `groups` has the columns of each variant.

    With a `key`, a variant has one column, where a letter after each limit tells what governs it.
    """

    caption: str
    labels: list[Column]
    groups: list[list[Column]]
    key: str = ""

    def parts(self) -> Iterator[list[Column]]:
        """As many variants side by side as a page holds, each time with the labels."""
        for groups in evenly_parted(self.groups, _MOST_ACROSS // len(self.groups[0])):
            yield [*self.labels, *(column for group in groups for column in group)]


def evenly_parted(items: Sequence[Part], most: int) -> Iterator[Sequence[Part]]:
    """Four items, at most three together, go two and two."""
    size = math.ceil(len(items) / math.ceil(len(items) / most))
    return (items[start : start + size] for start in range(0, len(items), size))


def as_block(columns: Sequence[Column], caption: str = "") -> Table:
    rows = tuple(zip(*([cell.rich for cell in column.cells] for column in columns), strict=True))
    header = tuple((column.heading,) for column in columns)
    align = "".join(column.align for column in columns)
    return Table(header, rows, align, (Marked(caption, "strong"),) if caption else ())


def outcome_table(wording: Wording, may_use_letters: bool = False) -> OutcomeTable:
    varied = wording.report.varied
    caption = ", ".join(filter(None, [wording.title(varied), wording.unit(varied)])) if varied else ""
    if not wording.has_file or len(wording.variants) == 1:
        name = wording.variants[0] if wording.has_file else ""
        caption = ". ".join(filter(None, [caption, name]))
        return OutcomeTable(caption, case_labels(wording), [_columns(wording, wording.all_results)])
    results, count = wording.all_results, len(wording.variants)
    by_variant = [(variant, results[position::count]) for position, variant in enumerate(wording.variants)]
    if may_use_letters and varied and count > _MOST_ACROSS // 2 and len(results) > _MOST_IN_WORDS:
        groups = [[Column(variant, [_lettered(wording, each) for each in own], "r")] for variant, own in by_variant]
        key = "; ".join(f"{letter}\u00a0–\u00a0{title}" for title, letter in wording.letters.items())
        return OutcomeTable(caption, row_labels(wording), groups, wording.say("letters", letters=key))
    groups = [_columns(wording, own, variant) for variant, own in by_variant]
    return OutcomeTable(caption, row_labels(wording), groups)


def row_labels(wording: Wording) -> list[Column]:
    """The number of each row, the first of the user's own columns, and its place on the line."""
    numbers = [TableCell(str(row), "muted", row) for row in wording.rows]
    labels = [Column(wording.say("No."), numbers, "r")]
    along, line = wording.data["report"]["along"], wording.data["line"]
    own = [
        Column(column["heading"], list(map(_label, wording.of_rows(column["cells"]))))
        for position, column in enumerate(wording.data["table"]["columns"])
        if not column["read_as"] and position not in along and any(map(typed_cell, wording.of_rows(column["cells"])))
    ]
    is_crowded = line and len(wording.variants) > 2
    labels += own[: 1 if is_crowded else _MOST_LABELS]
    for side, word in enumerate(("From", "To") if line else ()):
        spans = wording.of_rows(line["spans"])
        ends = [TableCell(wording.place(span[side]), "", span[side]) if span else TableCell("?") for span in spans]
        labels.append(Column(", ".join(filter(None, [wording.say(word), line_unit(wording)])), ends, "r"))
    return labels


def _label(cell: object) -> TableCell:
    return TableCell(shortened(typed_cell(cell), _LONGEST_LABEL))


def case_labels(wording: Wording) -> list[Column]:
    """For a table that has a line for each row with each variant."""
    count, model = len(wording.variants), wording.report.model
    labels = [
        Column(column.heading, [cell for cell in column.cells for _ in range(count)], column.align)
        for column in row_labels(wording)
    ]
    if count == 1 and wording.has_file:
        return labels
    heading = "; ".join(wording.title(model.items[name]) for name in wording.data["report"]["cross"])
    crossed = Column(heading, list(map(TableCell, wording.crossed_values(is_titled=False))) * len(wording.rows))
    return [*labels, crossed] if wording.has_file else [crossed]


def line_unit(wording: Wording) -> str:
    unit: str = wording.data["line"]["unit"]
    with suppress(Error), units_in_force(wording.report.model.units):
        return unit and as_text(unit_maths(read_unit(unit), wording.language))
    return unit


def typed_cell(cell: object) -> str:
    if isinstance(cell, float):
        return shortest(cell)
    return "" if cell is None else str(cell).strip()


def _columns(wording: Wording, results: Sequence[Result], variant: str = "") -> list[Column]:
    heading = wording.say("governed by")
    reasons = Column(heading if variant else heading.capitalize(), [_reason(wording, result) for result in results])
    if wording.report.varied is None:
        verdicts = Column(variant or wording.say("Verdict"), [_verdict(wording, result) for result in results])
        if wording.is_calculation:
            return [verdicts]
        used = Column(wording.say("Utilisation"), [_utilisation(wording, result) for result in results], "r")
        return [verdicts, used, reasons]
    is_signed = "lowest" in wording.findings
    limits = [_limit(wording, result, "value", is_signed) for result in results]
    columns = [Column(variant or wording.say("Limit"), limits, "r")]
    if wording.data["report"]["step"] and not variant:
        unrounded = [_limit(wording, result, "unrounded", is_signed) for result in results]
        columns.append(Column(wording.say("Unrounded"), unrounded, "r"))
    return [*columns, reasons]


def _verdict(wording: Wording, result: Result) -> TableCell:
    outcome = wording.outcome(result)
    return TableCell(wording.say(outcome).replace(" ", "\u00a0"), STYLES.get(outcome, ""), states=outcome)


def _utilisation(wording: Wording, result: Result) -> TableCell:
    used = result.get("utilisation")
    if used is None:
        return TableCell("—")
    return TableCell(utilisation_text(used, result["verdict"] == "fail", wording.language), "", used, "utilisation")


def _limit(wording: Wording, result: Result, key: str, is_signed: bool) -> TableCell:
    """A limit that leaves a check out is not printed where it could be taken for an answer."""
    varied, limit = wording.report.varied, result.get("limit")
    if not (varied and limit) or limit[key] is None or limit["verdict"] == "not_assessed":
        return _verdict(wording, result) if key == "value" else TableCell("—")
    sign = {"highest": "≤\u00a0", "lowest": "≥\u00a0"}.get(limit["finding"], "") if is_signed else ""
    number = None if isinstance(limit[key], str) else limit[key]
    return TableCell(sign + wording.limit(limit[key]), "strong" if key == "value" else "muted", number, "limit")


def _lettered(wording: Wording, result: Result) -> TableCell:
    limit = _limit(wording, result, "value", "lowest" in wording.findings)
    if limit.states != "limit":
        return limit
    reason = _reason(wording, result, wording.letters[wording.governing(result)])
    return TableCell(f"{limit.text}\u00a0{reason.text}", reason.style, limit.number, limit.states)


def _reason(wording: Wording, result: Result, letter: str = "") -> TableCell:
    outcome, varied = wording.outcome(result), wording.report.varied
    if outcome == "refused" or (outcome == "not_assessed" and not result["unassessed"]):
        return TableCell(wording.say("see attention"), "muted")
    if outcome == "not_assessed":
        return TableCell(wording.checks(result["unassessed"]), STYLES[outcome])
    text = (letter or wording.governing(result)) + (f"\u00a0{WARNING_MARK}" if result["warnings"] else "")
    if outcome == "partial":
        return TableCell(f"{text}; {wording.say(outcome)}", STYLES[outcome])
    if outcome == "fail" and varied and result["limit"]["finding"] != "none":
        stated = wording.value(varied, result["limit"]["stated"])
        return TableCell(f"{text}; {wording.say('fails at', value=stated)}", STYLES[outcome])
    return TableCell(text)


def result_columns(wording: Wording) -> list[Column]:
    """The pack's main results, for `case_labels`. A report of limits has them only if they were asked for, and a
    long schedule of verdicts leaves them to the table formats.
    """
    results, model = wording.all_results, wording.report.model
    if wording.report.varied and wording.data["report"]["only"] is None:
        return []
    if len(results) > MOST_RESULTS_BESIDE_VERDICTS and not wording.is_calculation:
        return []
    computed = [result["values"] for result in results if "values" in result]
    keys = [key for key in next(iter(computed), ()) if any(values[key] not in (None, "") for values in computed)]
    return [
        Column(
            ", ".join(filter(None, [wording.title(model.items[key]), wording.unit(model.items[key])])),
            [_result(wording, model.items[key], result) for result in results],
            "r" if model.kinds[key].family == "number" else "l",
        )
        for key in keys
    ]


def _result(wording: Wording, item: Item, result: Result) -> TableCell:
    if "error" in result:
        return _verdict(wording, result)
    plain = result["values"][item.key]
    if plain in (None, ""):
        return TableCell("—")
    if isinstance(plain, dict):
        return TableCell(Words.stored(plain).say(wording.language), states="result")
    if item.role == "check" or wording.report.model.kinds[item.key].family == "truth":
        return TableCell(wording.say(plain), plain if item.role == "check" else "", states="result")
    text = plain_text(wording.setter.cell(item, plain, item.digits or RESULT_DIGITS, False))
    return TableCell(text, number=None if isinstance(plain, str) else plain, states="result")
