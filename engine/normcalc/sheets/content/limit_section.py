"""What a search for a limit found, in words, as a table and as a plot."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import Any

from normcalc.packs.model import Axis, Item, check_key
from normcalc.record.plots import Plot, Trace
from normcalc.sheets.content.front.verdict import utilisation_cell, verdict_mark
from normcalc.sheets.content.utilisation_curves import utilisation_traces
from normcalc.sheets.document import Block, Heading, Marked, Paragraph, Rich, Table, separated
from normcalc.sheets.maths.notation import as_text
from normcalc.sheets.maths.typesetting import Typesetter
from normcalc.sheets.phrases import PHRASES
from normcalc.studies.limits.scans import step_size
from normcalc.text.translation import Translator
from normcalc.text.words import Words

Limit = Mapping[str, Any]

_HIGHEST_DRAWN = 2.0


def limit_blocks(limit: Limit, setter: Typesetter) -> Iterator[Block]:
    item = setter.model.items[limit["name"]]
    yield Heading(f"{setter.say('Limit')}: {item.title.say(setter.language) or item.name}")
    if "choices" in limit:
        tried = tuple(
            ((setter.choice(option, item),), *_outcome(entry, setter)) for option, entry in limit["choices"].items()
        )
        yield Table(setter.headings("Value", "Verdict", "Utilisation", "Notes"), tried, "llrl")
        return
    yield Paragraph(separated(list(findings(limit, setter)), " "), "note")
    rows = tuple(
        (
            (setter.check_title(name),),
            allowed(entry, item, setter),
            (setter.say("only warns") if entry["severity"] == "warn" else "",),
        )
        for name, entry in strictest_first(limit).items()
    )
    if rows:
        yield Table(setter.headings("Check", "Met for", "Notes"), rows, "lll")


def strictest_first(limit: Limit) -> dict[str, Limit]:
    """The deciding checks in the order in which they stop being met, then those that only warn."""
    outward = -1 if limit["finding"] == "lowest" else 1

    def slack(name: str) -> tuple[bool, float]:
        entry = limit["checks"][name]
        if isinstance(entry["value"], int | float):
            return entry["severity"] == "warn", outward * entry["value"]
        return entry["severity"] == "warn", math.inf if entry["finding"] == "all" else -math.inf

    return {name: limit["checks"][name] for name in sorted(limit["checks"], key=slack)}


def findings(limit: Limit, setter: Typesetter) -> Iterator[Rich]:
    item, finding = setter.model.items[limit["name"]], limit["finding"]
    if finding in ("highest", "lowest"):
        yield (
            Marked(setter.say(f"limit {finding}"), "strong"),
            " ",
            setter.symbol(item.name),
            " = ",
            setter.value(item, limit["value"], 12),
            ".",
        )
        by = limit["governing"] and setter.say("governs", check=setter.check_title(limit["governing"]))
        yield (by or setter.say("limit refused", reason=_refusal(limit, setter).rstrip(".")),)
    elif finding == "all" or limit.get("unrounded") is None:
        yield (Marked(setter.say(f"limit {finding}"), "strong"),)
    if limit.get("unrounded") is not None:
        yield _rounding(limit, item, setter)
    if limit["has_gaps"] or (finding in ("highest", "lowest") and not set(limit["passing"][0]) & set(limit["scanned"])):
        yield (
            setter.say("limit gaps" if limit["has_gaps"] else "limit between"),
            " ",
            *_stretches(limit["passing"], item, setter),
            ".",
        )
    yield (setter.say("scanned"), " ", *_stretches([limit["scanned"]], item, setter), ".")
    if not item.is_integer:
        yield (setter.say("narrow gaps", count=len(limit["scan"]["points"])),)
    if unassessed := [setter.check_title(name) for name, entry in limit["checks"].items() if entry["not_assessed"]]:
        yield (setter.say("limit unassessed", checks="; ".join(unassessed)),)
    if not any(entry["severity"] == "fail" for entry in limit["checks"].values()):
        yield (setter.say("no checks"),)


def _rounding(limit: Limit, item: Item, setter: Typesetter) -> Rich:
    step, unrounded = step_text(limit["step"], item, setter), setter.value(item, limit["unrounded"], 12)
    if limit["value"] is None:
        return Marked(setter.say("limit no multiple", step=step), "strong"), " ", unrounded, "."
    rounding = (setter.say("limit step", step=step), " ", unrounded, ".")
    if limit["finding"] == "all":
        return setter.symbol(item.name), " = ", setter.value(item, limit["value"], 12), ". ", *rounding
    return rounding


def step_text(typed: str, item: Item, setter: Typesetter) -> str:
    """A step in the unit of its limit, and in the language of the page."""
    return as_text(setter.value(item, step_size(setter.model, item, typed), 12))


def allowed(entry: Limit, item: Item, setter: Typesetter) -> Rich:
    if entry["finding"] in ("all", "none", "not_assessed"):
        return (setter.say({"all": "whole range", "none": "no value"}.get(entry["finding"], "not_assessed")),)
    return _stretches(entry["passing"], item, setter)


def _stretches(stretches: list[list[Any]], item: Item, setter: Typesetter) -> Rich:
    return separated(
        [
            (setter.value(item, short_end(low), 12, False), " … ", setter.value(item, short_end(high), 12))
            for low, high in stretches
        ],
        "; ",
    )


def short_end(end: float | str) -> float | str:
    """An open end of a range was scanned from just inside it."""
    return end if isinstance(end, str) else float(f"{end:.6g}")


def _outcome(entry: Limit, setter: Typesetter) -> tuple[Rich, Rich, Rich]:
    if "refused" in entry:
        return (Marked(setter.say("refused"), "not_assessed"),), (), (_refusal(entry, setter),)
    verdict = "pass" if entry["passes"] else "fail"
    keys = {"failing": "about fail", "warnings": "warnings", "not_assessed": "limit unassessed"}
    remarks = [
        setter.say(phrase, checks="; ".join(setter.check_title(name) for name in entry[key]))
        for key, phrase in keys.items()
        if entry[key]
    ]
    return (
        (verdict_mark(verdict, setter),),
        utilisation_cell(entry["utilisation"], verdict, setter),
        (" ".join(remarks),),
    )


def limit_plots(limit: Limit, setter: Typesetter) -> list[Plot]:
    item = setter.model.items[limit["name"]]
    if "choices" in limit:
        rated = {option: entry for option, entry in limit["choices"].items() if entry.get("utilisation") is not None}
        bars = [
            Trace(Words(setter.choice(o, item)), "pass" if e["passes"] else "fail", (e["utilisation"],), ())
            for o, e in rated.items()
        ]
        return [Plot(PHRASES["utilisation against"], "utilisation", traces=tuple(bars))] if bars else []
    scan, value = limit["scan"], limit["value"]
    points = tuple(scan["points"])
    curves = {
        setter.model.items[check_key(name)]: [math.nan if used is None else used for used in curve]
        for name, curve in scan["utilisation"].items()
    }
    if not curves:
        return []
    is_log = scan["is_endless"] and points[0] >= 0
    ends = (next(point for point in points if point > 0 or not is_log), points[-1])
    if is_log and isinstance(value, float) and value > 0:
        ends = (max(ends[0], value / 30), min(ends[1], value * 30))
    passing = tuple(
        ends[side] if isinstance(end, str) else min(max(end, ends[0]), ends[1])
        for pair in limit["passing"]
        for side, end in enumerate(pair)
    )
    is_bounded = limit["finding"] in ("highest", "lowest") and isinstance(value, int | float)
    traces = utilisation_traces(points, curves, passing, [float(value)] if is_bounded else [], setter)
    highest = max(used for curve in curves.values() for used in curve if math.isfinite(used))
    x = Axis(item.title or Words(item.name), item.unit, is_log)
    y_ends = (0.0, max(1.1, min(1.05 * highest, _HIGHEST_DRAWN)))
    return [Plot(PHRASES["utilisation against"], "plot", x, Axis(PHRASES["Utilisation"]), tuple(traces), ends, y_ends)]


def _refusal(entry: Mapping[str, Any], setter: Typesetter) -> str:
    return Translator(setter.language, setter.model.texts())(entry["refused"])
