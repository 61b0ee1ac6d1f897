"""The short account of a run on the terminal."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import click

from normcalc.record.explaining import value_text
from normcalc.record.open_points import defaults_used, settling_inputs
from normcalc.record.record import Record, used_editions
from normcalc.tables.evidence import STATUSES

_COLOURS = {"pass": "green", "fail": "red", "warn": "yellow", "not_assessed": "yellow"}
_MOST_NAMES = 12
_LINE_LENGTH = 100


def report(record: Record, as_json: bool, outputs: Sequence[Path], lang: str, detail: str, lead: str = "") -> None:
    if outputs:
        from normcalc.sheets.formats import save_sheets

        save_sheets(record, outputs, lang, detail)
    click.echo(record.to_json() if as_json else lead + "\n".join(_summary(record)) + "\n", nl=False)
    for path in outputs:
        click.echo(f"Wrote {path}", err=True)


def aligned(rows: Sequence[Sequence[str]], indent: str = "  ") -> list[str]:
    """Columns of text. One long cell does not widen its column for the other rows."""
    widths = [
        max((n for cell in column if (n := len(click.unstyle(cell))) <= 44), default=0)
        for column in zip(*rows, strict=True)
    ]
    padded = (
        [cell + " " * (width - len(click.unstyle(cell))) for cell, width in zip(row, widths, strict=True)]
        for row in rows
    )
    return [(indent + "  ".join(row)).rstrip() for row in padded]


def verdict_text(verdict: str) -> str:
    return click.style(verdict.replace("_", " ").upper(), fg=_COLOURS[verdict], bold=True)


def utilisation_text(used: float | None, verdict: str) -> str:
    """A broken check never shows as 1.00."""
    if used is None:
        return ""
    places = next((places for places in range(2, 16) if verdict == "pass" or round(used, places) != 1), 2)
    return f"{used:.{places}f}"


def _summary(record: Record) -> Iterator[str]:
    data = record.data
    pack, values = data["pack"], data["values"]
    used = used_editions(data)
    yield f"{pack['title'] or pack['id']} ({pack['id']}@{pack['edition']}{f', using {used}' if used else ''})"
    yield from _verdict(record)
    checks = [
        [name, verdict_text(check["verdict"]), utilisation_text(check["utilisation"], check["verdict"]), _remark(check)]
        for name, check in data["checks"].items()
    ]
    results = [[name, *_result(values[name])] for name in data["results"]]
    idle = () if data["only"] else data["unused"]
    given = [
        [name, value_text(entry)] for name, entry in values.items() if entry["origin"] == "given" and name not in idle
    ]
    evidence = [[status, _some(names)] for status in reversed(STATUSES) if (names := _resting_on(data, status))]
    sections = {
        "Checks, with utilisation": aligned(checks),
        "Results": aligned(results),
        **dict(_listings(record)),
        "Given in place of a formula or table": aligned(given),
        "Given but not used": [f"  {_some(idle)}"] if idle else [],
        "Unused in the input files": [f"  {remark}" for remark in data.get("unread", ())],
        "Checks left out": _wrapped(data["left_out"]),
        "Defaults used": _wrapped(_default(name, plain, values) for name, plain in defaults_used(record).items()),
        "Weak evidence": aligned(evidence),
        "Notes": [f"  {note}" for note in data["notes"]],
    }
    for heading, lines in sections.items():
        yield from ("", heading, *lines) if lines else ()


def _verdict(record: Record) -> Iterator[str]:
    data, model = record.data, record.run.model
    said = (
        click.style("Calculation", bold=True) if model.is_calculation else f"Verdict: {verdict_text(data['verdict'])}"
    )
    governing = f", governed by {data['governing']}" if data["governing"] else ""
    yield said + (" (only some results were asked for)" if data["only"] else governing)
    if wanted := [model.items[name] for name in settling_inputs(record)]:
        named = [f"{item.name} ({item.title})" if item.title else item.name for item in wanted]
        yield f"For a verdict, give: {'; '.join(named)}"
    if data["not_checked"]:
        yield f"Not checked here: {'; '.join(data['not_checked'])}"


def _default(name: str, plain: Any, values: Mapping[str, Any]) -> str:
    stated = f"{name} = {value_text({**values[name], 'value': plain})}"
    return stated if values[name]["origin"] == "default" else f"{stated} (where a row gives none)"


def _wrapped(parts: Iterable[str]) -> list[str]:
    """All of them, with no part cut by the end of a line."""
    lines: list[str] = []
    for part in parts:
        if lines and len(lines[-1]) + len(part) < _LINE_LENGTH:
            lines[-1] += f", {part}"
        else:
            lines.append(f"  {part}")
    return [*(f"{line}," for line in lines[:-1]), *lines[-1:]]


def _listings(record: Record) -> Iterator[tuple[str, list[str]]]:
    values = record.data["values"]
    for name, listing in record.run.model.listings.items():
        columns = {key: plain for key in listing.columns if isinstance(plain := values.get(key, {}).get("value"), list)}
        is_flat = not any(isinstance(cell, list) for plain in columns.values() for cell in plain)
        if is_flat and len(lengths := set(map(len, columns.values()))) == 1 and 0 < lengths.pop() <= _MOST_NAMES:
            headings = [f"{key} [{values[key]['unit']}]".removesuffix(" []") for key in columns]
            cells = [
                ["-" if cell is None else value_text({"value": cell, "unit": ""}, 5) for cell in plain]
                for plain in columns.values()
            ]
            yield str(listing.title) or name, aligned([headings, *zip(*cells, strict=True)])


def _result(entry: Mapping[str, Any]) -> tuple[str, str]:
    return "absent" if "reason" in entry else value_text(entry, 5), _remark(entry)


def _remark(check: Mapping[str, Any]) -> str:
    return ": ".join(filter(None, [check.get("title"), check.get("reason"), check.get("remedy")]))


def _resting_on(data: Mapping[str, Any], status: str) -> list[str]:
    return list(
        {name: None for ground in data["evidence"].values() if ground["status"] == status for name in ground["used_in"]}
    )


def _some(names: Sequence[str]) -> str:
    return ", ".join(names[:_MOST_NAMES]) + (
        f" and {len(names) - _MOST_NAMES} more" if len(names) > _MOST_NAMES else ""
    )
