"""The answers of `verify`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from normcalc.record.record import Record
from normcalc.sheets.document import FULL
from normcalc.studies.reports.report import Report

MOST_LISTED = 12


@dataclass(frozen=True)
class Finding:
    """`holds` is None where the question does not arise or cannot be answered, or `is_partial`: only some of it can."""

    holds: bool | None
    summary: str
    details: list[str] = field(default_factory=list)
    is_partial: bool = False

    def word(self, failure: str = "FAILED") -> str:
        if self.holds is None:
            return "partly checked" if self.is_partial else "not checked"
        return "OK" if self.holds else failure


@dataclass(frozen=True)
class Verification:
    """`record` is the one computed again, if the values hold. `language` and `detail` are those of the page."""

    values: Finding
    page: Finding
    norms: Finding
    record: Record | Report | None = None
    language: str = "en"
    detail: str = FULL

    @property
    def has_failed(self) -> bool:
        return self.values.holds is False or self.page.holds is False

    @property
    def conclusion(self) -> str:
        if self.has_failed:
            return "NOT VERIFIED"
        caveats = []
        if not self.norms.holds:
            caveats.append("only by its own norms" + (", which DIFFER" if self.norms.holds is False else ""))
        if self.page.is_partial:
            caveats.append("its page only in part")
        but = f", but {', and '.join(caveats)}" if caveats else ""
        return f"Verified{but}. This shows consistency, not who made the file."

    def answers(self) -> list[tuple[str, str, Finding]]:
        """Each question, with its answer in a word."""
        return [
            ("1. Values", self.values.word(), self.values),
            ("2. Page", self.page.word(), self.page),
            ("3. Norms", self.norms.word("DIFFER"), self.norms),
        ]


def failure(problems: Sequence[str]) -> Finding:
    first, *rest = shortened(problems, "differences")
    return Finding(False, first, rest)


def shortened(lines: Sequence[str], noun: str) -> list[str]:
    if len(lines) <= MOST_LISTED:
        return list(lines)
    return [*lines[:MOST_LISTED], f"and {len(lines) - MOST_LISTED} more {noun}"]
