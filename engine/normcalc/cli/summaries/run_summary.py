"""The short account of a run on the terminal."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import click

from normcalc.cli.messages import language, say
from normcalc.record.explaining import value_text
from normcalc.record.open_points import defaults_used, settling_inputs
from normcalc.record.record import Record, used_editions
from normcalc.tables.evidence import STATUSES

_COLOURS = {"pass": "green", "fail": "red", "warn": "yellow", "not_assessed": "yellow"}
_MOST_NAMES = 12
_LINE_LENGTH = 100
_WIDEST_COLUMN = 44


def report(record: Record, as_json: bool, outputs: Sequence[Path], lang: str, detail: str, lead: str = "") -> None:
    if outputs:
        from normcalc.sheets.formats import save_sheets

        save_sheets(record, outputs, lang, detail)
    click.echo(record.to_json() if as_json else lead + "\n".join(_summary(record)) + "\n", nl=False)
    for path in outputs:
        click.echo(f"{say('Wrote')} {path}", err=True)


def aligned(rows: Sequence[Sequence[str]], indent: str = "  ") -> list[str]:
    """Columns of text. One long cell does not widen its column for the other rows."""
    widths = [_width(column) for column in zip(*rows, strict=True)]
    padded = (
        [cell + " " * (width - len(click.unstyle(cell))) for cell, width in zip(row, widths, strict=True)]
        for row in rows
    )
    return [(indent + "  ".join(row)).rstrip() for row in padded]


def _width(column: Iterable[str]) -> int:
    lengths = (len(click.unstyle(cell)) for cell in column)
    return max((length for length in lengths if length <= _WIDEST_COLUMN), default=0)


def verdict_text(verdict: str) -> str:
    words = {"pass": say("PASS"), "fail": say("FAIL"), "warn": say("WARN"), "not_assessed": say("NOT ASSESSED")}
    return click.style(words[verdict], fg=_COLOURS[verdict], bold=True)


def utilisation_text(used: float | None, verdict: str) -> str:
    """A broken check never shows as 1.00."""
    if used is None:
        return ""
    places = next((places for places in range(2, 16) if verdict == "pass" or round(used, places) != 1), 2)
    return f"{used:.{places}f}"


def _summary(record: Record) -> Iterator[str]:
    data = record.data
    pack, values = data["pack"], data["values"]
    using = f", {say('using')} {used}" if (used := used_editions(data)) else ""
    yield f"{say(pack['title']) or pack['id']} ({pack['id']}@{pack['edition']}{using})"
    yield from _verdict(record)
    checks = [
        [name, verdict_text(check["verdict"]), utilisation_text(check["utilisation"], check["verdict"]), _remark(check)]
        for name, check in data["checks"].items()
    ]
    results = [[name, *_result(record, name)] for name in data["results"]]
    idle = () if data["only"] else data["unused"]
    given = [[name, _value(entry)] for name, entry in values.items() if entry["origin"] == "given" and name not in idle]
    statuses = _status_words()
    resting = {status: _resting_on(data, status) for status in reversed(STATUSES)}
    evidence = [[statuses[status], _some(names)] for status, names in resting.items() if names]
    sections = {
        "Checks, with utilisation": aligned(checks),
        say("Results"): aligned(results),
        **dict(_listings(record)),
        "Given in place of a formula or table": aligned(given),
        "Given but not used": [f"  {_some(idle)}"] if idle else [],
        "Unused in the input files": [f"  {remark.say(language())}" for remark in record.run.understood.unread],
        "Checks left out": _wrapped(data["left_out"]),
        "Defaults used": _wrapped(_default(name, plain, values) for name, plain in defaults_used(record).items()),
        "Weak evidence": aligned(evidence),
        say("Notes"): [f"  {note.text.say(language())}" for note in record.notes.values()],
    }
    for heading, lines in sections.items():
        yield from ("", say(heading), *lines) if lines else ()


def _verdict(record: Record) -> Iterator[str]:
    data, model = record.data, record.run.model
    said = f"{say('Verdict')}: {verdict_text(data['verdict'])}"
    if model.is_calculation:
        said = click.style(say("Calculation"), bold=True)
    governing = f", {say('governed by')} {data['governing']}" if data["governing"] else ""
    yield said + (f" ({say('only some results were asked for')})" if data["only"] else governing)
    if wanted := [model.items[name] for name in settling_inputs(record)]:
        named = [f"{item.name} ({item.title.say(language())})" if item.title else item.name for item in wanted]
        yield f"{say('For a verdict, give')}: {'; '.join(named)}"
    if data["not_checked"]:
        yield f"{say('Not checked here')}: {'; '.join(title.say(language()) for title in record.not_checked)}"


def _default(name: str, plain: Any, values: Mapping[str, Any]) -> str:
    stated = f"{name} = {_value({**values[name], 'value': plain})}"
    return stated if values[name]["origin"] == "default" else f"{stated} ({say('where a row gives none')})"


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
        stated = {key: values[key]["value"] for key in listing.columns if key in values}
        columns = {key: plain for key, plain in stated.items() if isinstance(plain, list)}
        is_flat = not any(isinstance(cell, list) for plain in columns.values() for cell in plain)
        lengths = set(map(len, columns.values()))
        if is_flat and len(lengths) == 1 and 0 < lengths.pop() <= _MOST_NAMES:
            headings = [f"{key} [{values[key]['unit']}]".removesuffix(" []") for key in columns]
            cells = [
                ["-" if cell is None else value_text({"value": cell, "unit": ""}, 5) for cell in plain]
                for plain in columns.values()
            ]
            yield listing.title.say(language()) or name, aligned([headings, *zip(*cells, strict=True)])


def _result(record: Record, name: str) -> tuple[str, str]:
    entry = record.data["values"][name]
    if "reason" in entry:
        return say("absent"), _remark(entry)
    in_words = record.run.frame.shared.translations.get(entry["value"]) if isinstance(entry["value"], str) else None
    return in_words.say(language()) if in_words else _value(entry, 5), _remark(entry)


def _value(entry: Mapping[str, Any], digits: int = 6) -> str:
    if isinstance(entry["value"], bool):
        return say("yes") if entry["value"] else say("no")
    return value_text(entry, digits).replace(" in all]", f" {say('in all')}]")


def _status_words() -> dict[str, str]:
    if language() == "en":
        return {status: status for status in STATUSES}
    from normcalc.sheets.phrases import PHRASES

    return {status: PHRASES[status].say(language()) for status in STATUSES}


def _remark(check: Mapping[str, Any]) -> str:
    return ": ".join(say(check[key]) for key in ("title", "reason", "remedy") if check.get(key))


def _resting_on(data: Mapping[str, Any], status: str) -> list[str]:
    return list(
        {name: None for ground in data["evidence"].values() if ground["status"] == status for name in ground["used_in"]}
    )


def _some(names: Sequence[str]) -> str:
    more = say(f" and {len(names) - _MOST_NAMES} more") if len(names) > _MOST_NAMES else ""
    return ", ".join(names[:_MOST_NAMES]) + more
