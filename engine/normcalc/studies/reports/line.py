"""Rows as stretches of one line: where each lies, and where they leave gaps or overlap."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any

from normcalc.record.steps import Entry
from normcalc.studies.reports.stored_rows import broken_rows, plain_columns
from normcalc.tabular.headings import CHAINAGE_UNITS, name_and_unit, position_of
from normcalc.tabular.layout.odd_rows import NO_CASE
from normcalc.tabular.row_stream import RowFile
from normcalc.text.errors import Error, located, quoted
from normcalc.text.numbers import decimal_mark, read_number, shortest, split_number
from normcalc.units.typed import read_quantity
from normcalc.units.unit import is_unit, read_unit

Span = tuple[float, float]

_DIGITS = 12
_MOST_SAID = 10
_CHAINAGE = re.compile(
    r"(?:km|км|(?P<picket>пк))? ?(?P<whole>[0-9]{1,6}) ?(?:km|км)?"
    r" ?\+ ?(?P<within>[0-9]{2,3})(?:[.,](?P<fraction>[0-9]+))?",
    re.IGNORECASE,
)


def end_columns(stated: str, headings: Sequence[str]) -> list[int]:
    """The positions of the two columns that `FROM..TO` names, with or without their units."""
    first, dots, last = (part.strip() for part in stated.partition(".."))
    if not (first and dots and last):
        raise Error(f"--along {quoted(stated)} does not name two columns", hint="For example: --along from..to")
    with located(None, "--along"):
        positions = [position_of(name, headings) for name in (first, last)]
    if positions[0] == positions[1]:
        raise Error("--along needs two different columns")
    return positions


def line_remarks(rows: RowFile, positions: Sequence[int]) -> Iterator[str]:
    """For the closing lines of a batch."""
    ends = [
        {"heading": rows.headings[at], "cells": cells}
        for at, cells in zip(positions, plain_columns(rows, positions), strict=True)
    ]
    broken = broken_rows(rows)
    line = line_entry(ends, rows.decimal, broken)
    for kind in ("gaps", "overlaps"):
        places = [
            f"{' to '.join(map(shortest, entry['span']))} {line['unit']}".strip()
            + f" (rows {entry['rows'][0]} and {entry['rows'][1]})"
            for entry in line[kind]
        ]
        if places:
            yield f"{kind.capitalize()} along the line: {_some(places)}."
    cases = _case_rows(len(line["spans"]), broken)
    if unplaced := [str(row) for row in cases if line["spans"][row - 1] is None]:
        yield f"Rows whose ends are not two different numbers: {_some(unplaced)}."
    if line["reversed"]:
        yield f"Rows whose ends run against the others': {_some(list(map(str, line['reversed'])))}."


def _some(entries: Sequence[str]) -> str:
    more = f" and {len(entries) - _MOST_SAID} more" if len(entries) > _MOST_SAID else ""
    return ", ".join(entries[:_MOST_SAID]) + more


def _case_rows(count: int, broken: Mapping[str, str]) -> list[int]:
    return [row for row in range(1, count + 1) if broken.get(str(row)) not in NO_CASE]


def line_entry(ends: Sequence[Mapping[str, Any]], decimal: str | None, broken: Mapping[str, str]) -> Entry:
    """`ends` are the two columns, each with its `heading` and `cells`. Rows count from 1, also in `broken`.

    A row that runs against most of the others is placed, and named under `reversed`.
    """
    texts = [cell for column in ends for cell in column["cells"] if isinstance(cell, str)]
    units = [name_and_unit(column["heading"])[1] or "" for column in ends]
    units = ["km" if unit in CHAINAGE_UNITS else unit for unit in units]
    unit = next(filter(None, [*units, *map(_unit_in, texts)]), "")
    decimal = decimal or decimal_mark(texts)
    starts, stops = (
        [_place(cell, own or unit, unit, decimal) for cell in column["cells"]]
        for column, own in zip(ends, units, strict=True)
    )
    spans = {row: (starts[row - 1], stops[row - 1]) for row in _case_rows(len(starts), broken)}
    placed = {
        row: (start, stop)
        for row, (start, stop) in spans.items()
        if start is not None and stop is not None and start != stop
    }
    if not placed:
        headings = " and ".join(quoted(column["heading"]) for column in ends)
        raise Error(f"--along: no row has two different numbers under {headings}", hint="Write 12.3 or 12+300.")
    falling = [row for row, (start, stop) in placed.items() if start > stop]
    rising = [row for row, (start, stop) in placed.items() if start < stop]
    breaks = list(_breaks({row: (min(span), max(span)) for row, span in placed.items()}))
    return {
        "unit": unit,
        "spans": [list(placed[row]) if row in placed else None for row in range(1, len(starts) + 1)],
        "reversed": min(falling, rising, key=len),
        "gaps": [entry for is_gap, entry in breaks if is_gap],
        "overlaps": [entry for is_gap, entry in breaks if not is_gap],
    }


def _unit_in(cell: str) -> str:
    if chainage := _CHAINAGE.fullmatch(cell.strip()):
        return "km" if len(chainage["within"]) == 3 or chainage["picket"] else ""
    number, rest = split_number(cell)
    with suppress(Error):
        return rest if number and read_unit(rest).powers else ""
    return ""


def _place(cell: Any, own_unit: str, unit: str, decimal: str | None) -> float | None:
    """In `unit`, which may be one that only its user knows. None if the cell holds no place."""
    if not isinstance(cell, str | float):
        return None
    if isinstance(cell, str) and (chainage := _CHAINAGE.fullmatch(cell.strip())):
        return _chainage(chainage, own_unit, unit)
    number, rest = split_number(cell) if isinstance(cell, str) else (repr(cell), "")
    with suppress(Error):
        amount = read_number(number, decimal if isinstance(cell, str) else ".")
        if (rest or own_unit) != unit:
            due = read_unit(unit)
            amount = due.from_si(read_quantity(f"{amount!r} {rest or own_unit}", due))
        return float(f"{amount:.{_DIGITS}g}") if math.isfinite(amount) else None
    return None


def _chainage(match: re.Match[str], own_unit: str, unit: str) -> float | None:
    """`12+300` is kilometres and metres, and `ПК 123+45` hundreds of metres. `12+30` is a station of 100 m or ft."""
    amount = f"{match['whole']}{match['within']}.{match['fraction'] or 0}"
    column_unit = read_unit(own_unit) if is_unit(own_unit) else None
    is_of_stations = column_unit in (read_unit("m"), read_unit("ft"))
    if len(match["within"]) == 3 or match["picket"]:
        is_doubtful = column_unit == read_unit("ft") or (match["picket"] and len(match["within"]) == 3)
        return None if is_doubtful else _place(f"{amount} m", own_unit, unit, ".")
    return _place(amount, own_unit, unit, ".") if is_of_stations or not unit else None


def _breaks(spans: Mapping[int, Span]) -> Iterator[tuple[bool, Entry]]:
    """Each gap or overlap, after whether it is a gap."""
    first, *others = sorted(spans, key=spans.__getitem__)
    furthest = first
    for row in others:
        reached, (start, stop) = spans[furthest][1], spans[row]
        if start > reached:
            yield True, {"span": [reached, start], "rows": [furthest, row]}
        elif start < reached:
            yield False, {"span": [start, min(stop, reached)], "rows": [furthest, row]}
        if stop > reached:
            furthest = row
