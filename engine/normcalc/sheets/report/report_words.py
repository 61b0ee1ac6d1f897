"""A report in one language: how it names its rows, its crossed values, its checks and its outcomes."""

from __future__ import annotations

import itertools
import string
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

from normcalc.cases.typed_values import Reading, read_value
from normcalc.packs.model import Item
from normcalc.sheets.document import Rich, plain_text
from normcalc.sheets.maths.numerals import unit_text
from normcalc.sheets.maths.typesetting import Typesetter
from normcalc.sheets.report.phrases import REPORT_PHRASES
from normcalc.studies.reports.report import Report
from normcalc.studies.reports.stored_rows import rows_without_cases
from normcalc.text.shown_numbers import decimal_text
from normcalc.text.translation import Translator
from normcalc.text.words import Words
from normcalc.units.unit import units_in_force

Result = Mapping[str, Any]

# The outcomes that a reader must see first, the worst ahead.
TROUBLES = ("fail", "refused", "not_assessed", "partial")
STYLES = {"fail": "fail", "refused": "fail", "not_assessed": "not_assessed", "partial": "warn", "pass": "pass"}
TYPED_DIGITS = 12

_MOST_RUNS = 12


@dataclass(frozen=True)
class Wording:
    """Rows count from 1, as `--row` does. A variant is one combination of the crossed values."""

    report: Report
    language: str

    @cached_property
    def setter(self) -> Typesetter:
        return Typesetter(self.report.model, self.language)

    @cached_property
    def message(self) -> Translator:
        """For refusals and remarks, which the record keeps in English."""
        return Translator(self.language, self.report.model.texts())

    @property
    def data(self) -> Mapping[str, Any]:
        return self.report.data

    def say(self, key: str, **values: object) -> str:
        if key in REPORT_PHRASES:
            return REPORT_PHRASES[key].say(self.language).format(**values)
        return self.setter.say(key, **values)

    def headings(self, *keys: str) -> tuple[Rich, ...]:
        return tuple((self.say(key),) for key in keys)

    def stored(self, entry: Any) -> str:
        """A text that the record holds, perhaps in two languages."""
        return plain_text(self.setter.rich(Words.stored(entry)))

    def title(self, item: Item) -> str:
        return plain_text(self.setter.rich(item.title)) or item.name

    def check(self, name: str) -> str:
        return self._check_titles[name]

    def checks(self, names: Iterable[str]) -> str:
        return "; ".join(map(self.check, names))

    def unit(self, item: Item) -> str:
        return unit_text(item.unit, self.language)

    def value(self, item: Item, plain: Any, has_unit: bool = True) -> str:
        """With all its digits, as befits what was typed or was rounded already."""
        return plain_text(self.setter.cell(item, plain, TYPED_DIGITS, has_unit))

    def understood(self, item: Item, read: Any, has_unit: bool = True) -> str:
        """A value as `read_value` gives it."""
        if isinstance(read, dict):
            return self.say("a table")
        return self.value(item, _in_own_unit(item, read), has_unit)

    def outcome(self, result: Result) -> str:
        """One of TROUBLES; else `pass`, or `calculated` where no verdict was asked for."""
        if "error" in result:
            return "refused"
        limit = result.get("limit")
        if result["verdict"] == "fail" or (limit and limit["finding"] == "none"):
            return "fail"
        if not limit and self.is_calculation:
            return "calculated"
        if result["unassessed"] or (limit or result)["verdict"] != "pass":
            return "not_assessed"
        return "partial" if limit and limit["is_partial"] else "pass"

    def governing(self, result: Result) -> str:
        """What sets a case's limit; where it has none, the check that is used most."""
        limit = result.get("limit")
        if limit is None or limit["finding"] == "none":
            name = result["governing"] or next(iter(result["failing"]), "")
            return self.check(name) if name else "—"
        if limit["finding"] == "all":
            return self.say("range end")
        return self.say("method end") if limit["governing"] == "refused" else self.check(limit["governing"])

    @cached_property
    def letters(self) -> dict[str, str]:
        """A letter for each thing that governs, so that the diagram reads without colour. The commonest has A."""
        counts = Counter(self.governing(result) for result in self.data["results"] if "error" not in result)
        return {title: _letter(number) for number, (title, _) in enumerate(counts.most_common())}

    @cached_property
    def findings(self) -> set[str]:
        """Which ways the limits of the report run."""
        return {result["limit"]["finding"] for result in self.data["results"] if "limit" in result} - {"all", "none"}

    @cached_property
    def limit(self) -> Callable[[float | str], str]:
        """A value of the varied input, without its unit. A line has few different ones."""
        varied = self.report.varied
        assert varied
        return cache(lambda plain: self.value(varied, plain, False))

    @cached_property
    def is_calculation(self) -> bool:
        return self.report.model.is_calculation or self.data["report"]["only"] is not None

    @cached_property
    def variants(self) -> list[str]:
        """Their titles. A batch that crosses nothing has one, with none."""
        return self.crossed_values(is_titled=True)

    def crossed_values(self, is_titled: bool) -> list[str]:
        """If `is_titled`, a value that does not speak for itself has the title of its input before it."""
        asked, model = self.data["report"], self.report.model

        def shown(name: str, typed: str) -> str:
            item, kind = model.items[name], model.kinds[name]
            value = self.understood(item, read_value(item, kind, typed, Reading()))
            return f"{self.title(item)}: {value}" if is_titled and kind.family != "choice" else value

        with units_in_force(model.units):
            return ["; ".join(map(shown, asked["cross"], values)) for values in asked["combinations"]]

    @cached_property
    def other_rows(self) -> dict[int, str]:
        """Totals, notes and the like, each with its reason. In a file of nothing else they are refused cases."""
        others = rows_without_cases(self.data["table"])
        return others if len(others) < self.data["table"]["count"] else {}

    @cached_property
    def rows(self) -> list[int]:
        """Those that are cases."""
        return [row for row in range(1, self.data["table"]["count"] + 1) if row not in self.other_rows]

    @cached_property
    def all_results(self) -> list[Result]:
        return [result for row in self.rows for result in self.results(row)]

    def of_rows(self, cells: Sequence[Any]) -> list[Any]:
        """Of a column of the file, the cells of `rows`."""
        return [cells[row - 1] for row in self.rows]

    @property
    def has_file(self) -> bool:
        return bool(self.data["table"]["columns"])

    def results(self, row: int) -> Sequence[Result]:
        count = len(self.variants)
        results: Sequence[Result] = self.data["results"][(row - 1) * count : row * count]
        return results

    def where(self, positions: Iterable[int]) -> str:
        """Which cases these positions among the results are; nothing if they are all that were computed."""
        listed, results = set(positions), self.data["results"]
        if all(position in listed or "error" in result for position, result in enumerate(results)):
            return ""
        count = len(self.variants)
        rows: dict[int, list[int]] = {}
        for position in sorted(listed):
            rows.setdefault(position % count, []).append(position // count + 1)
        if not self.has_file:
            return "; ".join(self.variants[variant] for variant in sorted(rows))
        alike: dict[tuple[int, ...], list[str]] = {}
        for variant in sorted(rows):
            alike.setdefault(tuple(rows[variant]), []).append(self.variants[variant])
        return "; ".join(
            self.in_rows(own) if len(names) == count else f"{', '.join(names)}: {self.in_rows(own)}"
            for own, names in alike.items()
        )

    def in_rows(self, rows: Sequence[int]) -> str:
        runs = runs_of(rows)
        if len(runs) > _MOST_RUNS:
            return self.say("in many rows", count=len(rows))
        return self.say("in rows" if len(rows) > 1 else "in row", rows=", ".join(runs))

    def span(self, ends: Sequence[float]) -> str:
        return " – ".join(map(self.place, ends))

    def place(self, end: float) -> str:
        return decimal_text(f"{end:.{self._span_places}f}", self.language)

    @cached_property
    def _span_places(self) -> int:
        ends = [end for span in self.data["line"]["spans"] if span for end in span]
        return next((places for places in range(9) if all(round(end, places) == end for end in ends)), 9)

    @cached_property
    def _check_titles(self) -> dict[str, str]:
        return {check.name: self.setter.check_title(check.name) for check in self.report.model.with_role("check")}


def runs_of(rows: Sequence[int]) -> list[str]:
    """`1–3`, `7` for the rising numbers 1, 2, 3, 7."""
    runs = []
    for _, run in itertools.groupby(enumerate(rows), lambda pair: pair[1] - pair[0]):
        first, *rest = (row for _, row in run)
        runs.append(f"{first}–{rest[-1]}" if rest else str(first))
    return runs


def _letter(number: int) -> str:
    round_, position = divmod(number, len(string.ascii_uppercase))
    return f"{string.ascii_uppercase[position]}{round_ or ''}"


def _in_own_unit(item: Item, read: Any) -> Any:
    if isinstance(read, list):
        return [_in_own_unit(item, each) for each in read]
    if not isinstance(read, float):
        return read
    named = (word for word, choice in item.named.items() if choice.amount == read)
    return next(named, None) or float(f"{item.unit.from_si(read):.{TYPED_DIGITS}g}")
