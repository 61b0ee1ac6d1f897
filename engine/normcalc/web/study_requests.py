"""How a case answers to its inputs: a sweep, and their ranking."""

from __future__ import annotations

from normcalc.sheets.content.sweep_page import sweep_document
from normcalc.sheets.html.writer import article
from normcalc.studies.sensitivity import AGREES, rank_inputs
from normcalc.studies.sweeps import run_sweep
from normcalc.web.forms import unit_text
from normcalc.web.offered_packs import Json, Workbench, case_from

_POINTS = {1: 41, 2: 21}


def sweep(workbench: Workbench, request: Json) -> Json:
    case, varied = case_from(request["case"]), request["varied"]
    found = run_sweep(workbench.program(case), case, varied, _POINTS[len(varied)], None)
    return {"html": article(sweep_document(found, request["lang"]))}


def ranking(workbench: Workbench, request: Json) -> Json:
    case, say = case_from(request["case"]), workbench.translator(request)
    program = workbench.program(case)
    ranked = rank_inputs(program, case, request["result"])
    unit = program.model.items[ranked["name"]].unit
    inputs = [
        {
            "name": entry["name"],
            "step": entry["step"],
            "effect": entry["effect"],
            "remark": say(entry["remark"]) if entry["remark"] != AGREES else "",
        }
        for entry in ranked["inputs"]
    ]
    return {
        "value": ranked["value"],
        "unit": unit_text(unit, request["lang"]),
        "effect_unit": unit_text(unit.difference, request["lang"]),
        "inputs": inputs,
    }
