"""Holding the statements of a page against its record, with no knowledge of how its release laid it out."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from normcalc.audit.statements.compared_page import Page
from normcalc.audit.statements.rows import Prose, Row
from normcalc.audit.statements.stated_checks import check_differences
from normcalc.audit.statements.stated_limits import limit_differences
from normcalc.audit.statements.stated_quantities import quantity_differences
from normcalc.audit.statements.stated_verdict import uncovered_differences, verdict_differences
from normcalc.record.record import Record
from normcalc.text.words import LANGUAGES


def compare_statements(rows: list[Row], record: Record, stored: Mapping[str, Any]) -> tuple[Page, list[str]]:
    """The page as read in the language that fits it best, and what differs."""
    pages = [Page(rows, record, stored, language) for language in LANGUAGES]
    readings = [(page, list(dict.fromkeys(_differences(page)))) for page in pages]
    return min(readings, key=lambda reading: (len(reading[1]), -len(reading[0].relied_on)))


def what_was_compared(page: Page) -> str:
    counts = [f"{count} {noun if count > 1 else noun[:-1]}" for noun, count in page.compared.items() if count]
    return ", ".join(["the verdict", *(["the limit"] if "limit" in page.data else []), *counts])


def _differences(page: Page) -> Iterator[str]:
    yield from verdict_differences(page)
    yield from check_differences(page)
    if page.record.not_checked:
        yield from uncovered_differences(Prose(page.rows), page.record.not_checked, page.language, page.relied_on)
    yield from limit_differences(page)
    yield from quantity_differences(page)
