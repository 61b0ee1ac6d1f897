"""Limits and sensitivities on the terminal."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from normcalc.cli.messages import say
from normcalc.cli.summaries.run_summary import aligned
from normcalc.record.explaining import value_text
from normcalc.record.record import Record
from normcalc.sheets.content.limit_section import findings, limit_blocks, strictest_first
from normcalc.sheets.document import Heading, Table, plain_text
from normcalc.sheets.maths.typesetting import Typesetter
from normcalc.text.numbers import brief


def limit_report(record: Record, language: str) -> str:
    limit, lines = record.data["limit"], []
    setter = Typesetter(record.run.model, language)
    for block in limit_blocks(limit, setter):
        if isinstance(block, Table):
            names = strictest_first(limit) if "checks" in limit else limit["choices"]
            lines += aligned([[name, *map(plain_text, row[1:])] for name, row in zip(names, block.rows, strict=True)])
        elif isinstance(block, Heading):
            lines.append(block.text)
        else:
            lines += [*map(plain_text, findings(limit, setter)), "", say("Each check is met for")]
    if "choices" in limit:
        lines.append(f"{say('Values that pass')}: {', '.join(limit['passing']) or say('none')}")
    at = value_text(record.data["values"][limit["name"]], 12)
    return "\n".join([*lines, "", f"{say('At')} {limit['name']} = {at}:", ""]).replace("\u00a0", "")


def sensitivity_report(found: Mapping[str, Any]) -> str:
    rows = [
        [say("input"), say("value"), say("derivative"), say("elasticity"), say("step"), say("effect"), say("check")]
    ]
    for entry in found["inputs"]:
        if entry["derivative"] is None:
            rows.append([entry["name"], value_text(entry), "", "", "", "", say(entry["remark"])])
            continue
        elasticity = "" if entry["elasticity"] is None else f"{entry['elasticity']:+.3f}"
        derivative = f"{brief(entry['derivative'], 4)} {entry['derivative_unit']}"
        effect = value_text(
            {"value": entry["effect"], "unit": found["unit"].replace("degC", "K").replace("delta_", "")}, 3
        )
        rows.append(
            [entry["name"], value_text(entry), derivative, elasticity, entry["step"], effect, say(entry["remark"])]
        )
    lines = [f"{found['name']} = {value_text(found)}", "", *aligned(rows, "")]
    if sampling := found.get("sampling"):
        chances = {
            **sampling["checks"],
            say("refused"): sampling["refused"],
            say("any deciding check, or refused"): sampling["overall"],
        }
        table = [
            [
                name,
                "-" if chance["probability"] is None else brief(chance["probability"], 3),
                f" {say('to')} ".join(brief(end, 3) for end in chance["interval"]),
                say(_unassessed(chance)),
            ]
            for name, chance in chances.items()
        ]
        heading = (
            f"Probability of failing, with its 95 % interval ({sampling['samples']} samples, seed {sampling['seed']})"
        )
        lines += ["", say(heading), *aligned(table)]
    return "\n".join(lines)


def _unassessed(chance: Mapping[str, Any]) -> str:
    return f"not assessed in {chance['not_assessed']} samples" if chance.get("not_assessed") else ""
