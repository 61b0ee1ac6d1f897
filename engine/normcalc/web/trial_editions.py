"""Trying an amendment: the page's edits as an edition file, loaded over the pack from memory."""

from __future__ import annotations

from typing import Any

import yaml

from normcalc.cases.case import Case
from normcalc.evaluation.run import prepare, run_case
from normcalc.evaluation.state.program import Program
from normcalc.expressions.printing import to_text
from normcalc.packs.library.loading import load_stored
from normcalc.packs.model import Item, Model
from normcalc.record.explaining import value_text
from normcalc.record.record import build_record
from normcalc.tables.table import cells_of
from normcalc.text.errors import Error
from normcalc.text.places import Source
from normcalc.web.offered_packs import Download, Json, Workbench, case_from


def compare(workbench: Workbench, request: Json) -> Json:
    case = case_from(request["case"])
    program = workbench.program(case)
    text, amended = _amended(program.model, request)
    (old, old_error), (new, new_error) = _outcome(program, case), _outcome(prepare(amended), case)
    names = dict.fromkeys([*new, *old])
    main = {"verdict", *program.model.results}
    rows = [
        [name, old.get(name, ""), new.get(name, "")]
        for name in names
        if name in main or name.startswith("check ") or old.get(name) != new.get(name)
    ]
    return {"edition": text, "rows": rows, "old_error": old_error, "new_error": new_error}


def edition_file(workbench: Workbench, request: Json) -> Download:
    text, amended = _amended(workbench.program(case_from(request["case"])).model, request)
    return Download(f"{amended.id}-edition.yaml", text.encode())


def _outcome(program: Program, case: Case) -> tuple[dict[str, str], str]:
    try:
        data = build_record(run_case(program, case)).data
    except Error as error:
        return {}, error.message
    checks = {
        f"check {name}": entry["verdict"].replace("_", " ")
        + ("" if entry["utilisation"] is None else f", {entry['utilisation']:.3f}")
        for name, entry in data["checks"].items()
    }
    values = {name: value_text(data["values"][name]) for name in (*data["results"], *data["values"])}
    return {"verdict": data["verdict"].replace("_", " "), **checks, **values}, ""


def _amended(model: Model, request: Json) -> tuple[str, Model]:
    edition: dict[str, Any] = {
        "format": 1,
        "id": model.id,
        "edition": request["name"].strip() or "draft",
        "amends": model.label,
    }
    if request["source"].strip():
        edition["source"] = request["source"]
    edition["status"] = "unverified"
    for name, cells in request["cells"].items():
        edition.setdefault("tables", {})[name] = {"rows": _rows(model, name, cells)}
    for key, cases in request["formulas"].items():
        item = model.items[key]
        edition.setdefault("checks" if item.role == "check" else "quantities", {})[item.name] = _definition(item, cases)
    text = yaml.safe_dump(edition, allow_unicode=True, sort_keys=False, width=10_000)
    scratch = Source("formulas/edition.yaml", text, "scratch", "edition")
    used = {pack: name for pack, name in model.editions.items() if pack != model.id}
    return text, load_stored([*model.files.values(), scratch], scratch, used)


def _definition(item: Item, cases: list[Json]) -> dict[str, Any]:
    rules = []
    for case, rule in zip(cases, item.rules, strict=True):
        stated: dict[str, Any] = {"when": case["when"]} if case["when"].strip() else {}
        stated["expr"] = case["expr"]
        pairs = (pair.partition(":") for pair in case["empirical"].split(",") if pair.strip())
        if units := {name.strip(): unit.strip() for name, _, unit in pairs}:
            stated["empirical"] = units
        # A case that was left alone keeps its good name.
        if len(cases) > 1 and case["expr"] == to_text(rule.formula) and rule.evidence.status:
            stated |= {
                "source": {"en": rule.evidence.source.en, "uk": rule.evidence.source.uk},
                "status": rule.evidence.status,
            }
        rules.append(stated)
    return {"cases": rules} if len(rules) > 1 or "when" in rules[0] else rules[0]


def _rows(model: Model, name: str, edits: Json) -> list[dict[str, str]]:
    """`edits` has the new cells of each row, by its position. The rows of one list are replaced together."""
    table = model.tables[name].table
    rows = [cells_of(table, row) for row in range(len(table.rows))]
    keys = [{key.name: cells[key.name] for key in table.keys} for cells in rows]
    if not table.many:
        return [keys[int(row)] | cells for row, cells in edits.items()]
    touched = [keys[int(row)] for row in edits]
    return [cells | edits.get(str(row), {}) for row, cells in enumerate(rows) if keys[row] in touched]
