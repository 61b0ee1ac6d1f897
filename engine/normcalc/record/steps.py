"""The entries of a record: one for each value and each check."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from normcalc.evaluation.checks import BROKEN, row_states, row_utilisations, state_word
from normcalc.evaluation.conversion import to_plain
from normcalc.evaluation.rows.frames import rows_of
from normcalc.evaluation.run import Run
from normcalc.evaluation.state.frame import Frame
from normcalc.evaluation.state.traces import Step
from normcalc.evaluation.values import Value
from normcalc.expressions import tree
from normcalc.expressions.printing import to_text
from normcalc.packs.model import Item, PackFunction, Rule
from normcalc.record.provenance import Provenance, Spot, parts_of, step_of
from normcalc.record.substitution import Working, work
from normcalc.record.worked_rows import Candidate, WorkedRow, candidates_of, worked_row
from normcalc.tables.evidence import STATUSES, Evidence
from normcalc.text.numbers import brief
from normcalc.text.words import Words

MOST_SCENARIOS = 200

_ORIGINS = {
    tree.Lookup: "lookup",
    tree.Root: "root",
    tree.Invoke: "procedure",
    tree.Field: "field",
    tree.Column: "field",
    tree.Wording: "text",
}

Entry = dict[str, Any]


def plain_value(frame: Frame, item: Item, value: Value, is_typed: bool = False) -> Any:
    """In the declared unit. JSON has no infinity, so a named one goes by its name."""

    def convert(amount: float) -> float | str:
        if not math.isfinite(amount):
            return next((word for word, named in item.named.items() if named.amount == amount), str(amount))
        return item.unit.as_typed(amount) if is_typed else item.unit.from_si(amount)

    return to_plain(value, frame.program.model.kinds[item.key], frame.shared.labels, convert)


def reason_for(value: Value, row: int = 0) -> Words:
    """Why a value is absent."""
    reasons = dict.fromkeys(fault.describe(row) for fault in value.faults.values())
    return Words(*("; ".join(reason.say(language).rstrip(".") for reason in reasons) for language in ("en", "uk")))


def evidence_entry(evidence: Evidence) -> Entry:
    stated = {"status": evidence.status, "source": str(evidence.source), "note": str(evidence.note)}
    return {key: text for key, text in stated.items() if text}


@dataclass
class Recorder:
    run: Run
    provenance: Provenance
    workings: dict[Spot, Working] = field(default_factory=dict)
    scenarios: dict[Frame, int] = field(default_factory=dict)
    worked_rows: dict[Spot, WorkedRow] = field(default_factory=dict)

    def value(self, spot: Spot) -> Entry:
        frame, key = spot
        item, step, value = frame.program.model.items[key], step_of(spot), frame.value(key)
        origin, is_typed = step.origin, True
        if origin == "computed":
            formula = item.rules[min(step.rules, default=0)].formula
            origin = "alias" if item.role == "alias" else _ORIGINS.get(type(formula), "formula")
            is_typed = origin not in ("formula", "root") or isinstance(formula, tree.Number)
        entry: Entry = {
            "value": plain_value(frame, item, value, is_typed),
            "unit": item.unit.pint_text,
            "origin": origin,
        }
        if item.title:
            entry["title"] = str(item.title)
        if origin in ("input", "given") and frame is self.run.frame:
            entry["typed"] = self.run.understood.typed[key]
        if origin == "default":
            entry |= evidence_entry(item.evidence)
        if origin == "procedure" and not value.faults:
            entry["procedure"] = self.procedure(frame, item, value)
        return entry | self.derivation(spot, item, step, value)

    def check(self, item: Item) -> Entry:
        frame, outcome = self.run.frame, self.run.outcome
        state, used = int(outcome.state(item)[0]), float(outcome.utilisation(item)[0])
        entry: Entry = {
            "verdict": state_word(state, item),
            "severity": item.severity,
            "utilisation": _finite(used),
        }
        if item.title:
            entry["title"] = str(item.title)
        if item.remedy and state == BROKEN:
            entry["remedy"] = str(item.remedy)
        return entry | self.derivation((frame, item.key), item, step_of((frame, item.key)), frame.value(item.key))

    def derivation(self, spot: Spot, item: Item, step: Step, value: Value) -> Entry:
        frame, entry = spot[0], dict[str, Any]()
        if value.faults:
            entry["reason"] = str(reason_for(value))
        worked, one = spot, item
        if item.each and step.origin == "computed" and (row := worked_row(frame, item)):
            self.worked_rows[spot] = row
            worked, one = (row.frame, row.item.key), row.item
            entry["each"] = self.each(frame, item, step, row)
        if solver := step_of(worked).solver:
            entry["solver"] = self.solver(item, solver)
        if rules := step_of(worked).rules:
            number = min(rules)
            entry |= _rule(item.rules[number])
            if not worked[0].value(worked[1]).faults and item.role != "alias":
                self.workings[spot] = work(worked[0], one, number)
                entry |= _working(self.workings[spot])
        parts = list(parts_of(frame, step))
        functions = frame.program.model.functions
        lists = {
            "uses": list(step.reads),
            "functions": {name: _function(functions[name]) for _, part in parts for name in part.functions},
            "rows": self.rows(parts),
            "moved": self.moved(parts),
            "scenarios": self.tried(parts[1:]),
            "candidates": [self.candidate(each) for each in candidates_of(step)[:MOST_SCENARIOS]],
            "untested": [to_text(test) for test in step.untested],
            "rests_on": self.rests_on(spot),
        }
        return entry | {key: listed for key, listed in lists.items() if listed or key == "rests_on"}

    def each(self, frame: Frame, item: Item, step: Step, row: WorkedRow) -> Entry:
        entry: Entry = {"of": item.family, "row": row.number, "name": rows_of(frame, item.family).name(row.number)}
        if len(step.rules) > 1:
            entry["formulas"] = [to_text(item.rules[number].formula) for number in sorted(step.rules)]
        if item.is_check:
            entry["verdicts"] = [state_word(state, item) for state in row_states(frame, item)[:, 0].tolist()]
            entry["utilisations"] = list(map(_finite, row_utilisations(frame, item)[:, 0].tolist()))
        return entry

    def candidate(self, candidate: Candidate) -> Entry:
        return {
            "with": tried_values(candidate.frame),
            "governing": tree.whole_name(candidate.governing.name),
            "verdict": state_word(candidate.state, candidate.governing),
            "utilisation": _finite(candidate.utilisation),
        }

    def rows(self, parts: list[tuple[Frame, Step]]) -> list[Entry]:
        rows: dict[tuple[str, int, str], Entry] = {}
        for lookup in (lookup for _, part in parts for lookup in part.found):
            table = self.run.model.tables[lookup.table]
            for number, weight in lookup.rows:
                row = table.table.rows[number]
                place = {"file": row.source.path, "line": row.line, "table": lookup.table, "column": lookup.column}
                cells = {name: row.cells[name] for name in (*(key.name for key in table.table.keys), lookup.column)}
                stated = {"cells": cells, "weight": weight, **evidence_entry(table.table.evidence[number])}
                rows.setdefault(
                    (lookup.table, number, lookup.column), place | stated | {"edition": table.editions[number]}
                )
        return list(rows.values())

    def moved(self, parts: list[tuple[Frame, Step]]) -> list[Entry]:
        moves = {(lookup.table, move): None for _, part in parts for lookup in part.found for move in lookup.moves}
        entries = []
        for table, move in moves:
            unit = self.run.model.tables[table].table.columns[move.key].unit
            asked, taken = (unit.show(amount, 8) for amount in (move.asked, move.taken))
            entries.append({"table": table, "key": move.key, "asked": asked, "taken": taken, "held": move.is_held})
        return entries

    def tried(self, parts: list[tuple[Frame, Step]]) -> list[Entry]:
        """What was read under `at`, by the number of its scenario in the record."""
        tried = []
        for frame, part in parts:
            if frame.size == 1 and (frame in self.scenarios or len(self.scenarios) < MOST_SCENARIOS):
                tried.append(
                    {"scenario": self.scenarios.setdefault(frame, len(self.scenarios)), "uses": list(part.reads)}
                )
        return tried

    def rests_on(self, spot: Spot) -> dict[str, list[str]]:
        grounds, names = self.provenance.grounds, self.provenance.under(spot)
        by_status = {status: [name for name in names if grounds[name].evidence.status == status] for status in STATUSES}
        return {status: listed for status, listed in reversed(by_status.items()) if listed}

    def solver(self, item: Item, solver: Mapping[str, Any]) -> Entry:
        residual, scale = solver["left"] - solver["right"], max(abs(solver["left"]), abs(solver["right"]))
        entry: Entry = {"system": solver["system"]} if "system" in solver else {}
        return entry | {
            "bracket": [item.unit.as_typed(end) for end in solver["bracket"]],
            "iterations": solver["iterations"],
            "residual": residual,
            "relative_residual": abs(residual) / scale if solver["left"] and solver["right"] else None,
        }

    def procedure(self, frame: Frame, item: Item, value: Value) -> Entry:
        call = item.rules[0].formula
        assert isinstance(call, tree.Invoke)
        procedure, items = frame.program.model.procedures[call.procedure], frame.program.model.items
        diagnostics = {
            name: plain_value(frame, items[f"{item.name}.{name}"], value.data[name]) for name in procedure.diagnostics
        }
        return {
            "name": call.procedure,
            "version": procedure.version,
            "method": procedure.method,
            "diagnostics": diagnostics,
        }


def tried_values(frame: Frame) -> Entry:
    items = frame.program.model.items
    return {name: plain_value(frame, items[name], value, is_typed=True) for name, value in frame.given.items()}


def _finite(amount: float) -> float | None:
    return amount if math.isfinite(amount) else None


def empirical_units(rule: Rule) -> dict[str, str]:
    names = (node for node in tree.walk(rule.formula) if isinstance(node, tree.Name))
    return {tree.whole_name(node.name): node.stripped.text for node in names if node.stripped}


def _rule(rule: Rule) -> Entry:
    entry = {"formula": to_text(rule.formula), **evidence_entry(rule.evidence)}
    if rule.edition:
        entry["edition"] = rule.edition
    if rule.is_empirical:
        entry["empirical"] = empirical_units(rule)
    return entry


def _working(working: Working) -> Entry:
    entry: Entry = {}
    if working.decisions:
        entry["branch"] = [{"if": to_text(decision.test), "holds": decision.holds} for decision in working.decisions]
    if working.stages:
        entry["working"] = [to_text(stage, lambda amount: brief(amount, 12)) for stage in working.stages]
    return entry


def _function(function: PackFunction) -> Entry:
    formula = f"{function.name}({', '.join(function.parameters)}) = {to_text(function.body)}"
    return {"formula": formula, **evidence_entry(function.evidence)}
