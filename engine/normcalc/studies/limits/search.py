"""The limit of one input in one case: the value up to which no deciding check fails."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from normcalc.cases.case import Case, understand
from normcalc.cases.typed_values import typed_text
from normcalc.evaluation.checks import BROKEN, LEFT_OUT, UNASSESSED
from normcalc.evaluation.run import Run, given_values, run_case
from normcalc.evaluation.state.program import Program
from normcalc.evaluation.values import Array, Rows
from normcalc.record.record import Record, build_record
from normcalc.studies.limits.boundaries import (
    REFUSED,
    Boundaries,
    deciding_cell,
    fallback_point,
    refine,
    scanned,
)
from normcalc.studies.limits.check_grid import ALL_CHECKS, Cases, Probed
from normcalc.studies.limits.multiples import MOST_RETRIES, failing_points, safe_multiples
from normcalc.studies.limits.scans import Scan, read_limit_scan
from normcalc.text.errors import Error
from normcalc.text.numbers import shortest

Entry = dict[str, Any]


def cases_of(program: Program, case: Case) -> Cases:
    return Cases(program, *given_values(program, understand(program.model, case)))


def without(program: Program, case: Case, key: str) -> Case:
    return case.with_inputs({name: None for name in case.inputs if program.model.synonyms.get(name, name) == key})


def find_limit(program: Program, case: Case, vary: str, step: str = "") -> Record:
    """The record of the case at its limit, with what the search found under `limit`."""
    scan = read_limit_scan(program.model, vary, step)
    search = _Search(program, without(program, case, scan.item.key), scan)
    found, typed = search.among_choices() if scan.options else search.along_range()
    study = {"vary": vary, "name": scan.item.name, "unit": scan.item.unit.pint_text} | found
    if scan.step:
        study["step"] = step
    return build_record(search.run_at(typed), study)


@dataclass
class _Search:
    program: Program
    case: Case
    scan: Scan

    def __post_init__(self) -> None:
        self.cases = cases_of(self.program, self.case)
        self.probed: Probed = scanned(self.cases, self.scan, np.zeros(1, np.intp))
        if self.probed.refused.all():
            self.run_at(self.scan.typed(len(self.scan.points) // 2))

    def run_at(self, typed: str) -> Run:
        return run_case(self.program, self.case.with_inputs({self.scan.item.name: typed}))

    def refusal_at(self, position: int) -> str:
        try:
            self.run_at(self.scan.typed(position))
        except Error as error:
            return error.message
        return "the method does not apply"

    def shown(self, amount: float) -> float | str:
        item = self.scan.item
        return item.unit.as_typed(float(amount)) if math.isfinite(amount) else typed_text(item, float(amount))

    def among_choices(self) -> tuple[Entry, str]:
        probed, options = self.probed, {}
        for position, option in enumerate(self.scan.options):
            states = dict(zip(self.cases.checks, probed.states[:, position], strict=True))
            broken = [check for check, state in states.items() if state == BROKEN]
            named = {
                "failing": [check.name for check in broken if check.severity == "fail"],
                "warnings": [check.name for check in broken if check.severity == "warn"],
                "not_assessed": [check.name for check, state in states.items() if state == UNASSESSED],
            }
            used = float(probed.highest_utilisation[position])
            entry = {"passes": not named["failing"], "utilisation": used if math.isfinite(used) else None, **named}
            options[option] = (
                {"passes": False, "refused": self.refusal_at(position)} if probed.refused[position] else entry
            )
        passing = [option for option, entry in options.items() if entry["passes"]]
        shown = passing[0] if passing else self.scan.options[int(np.argmin(probed.refused))]
        return {
            "finding": "choices" if passing else "none",
            "value": None,
            "passing": passing,
            "choices": options,
        }, shown

    def boundaries(self) -> tuple[Rows, Rows, Boundaries]:
        """The check, or ALL_CHECKS, and the cell of the scan for each boundary, and where it lies."""
        passes = self.probed.passes
        lines, cells = np.nonzero(passes[:, :-1] != passes[:, 1:])
        kinds, rows = np.where(lines == len(self.cases.checks), ALL_CHECKS, lines), np.zeros(len(lines), np.intp)
        if not len(lines):
            return kinds, cells, Boundaries(*np.zeros((5, 0)))
        return kinds, cells, refine(self.cases, self.scan, rows, kinds, cells, passes[lines, cells])

    def add_surprises(self, cells: Rows, edges: Boundaries) -> bool:
        """Add to the scan each side of a boundary at which a check is not as at either end of that cell."""
        points, cells = np.concatenate([edges.exact, edges.beyond]), np.tile(cells, 2)
        passes = self.cases.probe(np.zeros(len(points), np.intp), {self.scan.item.key: points}).passes
        is_new = ((passes != self.probed.passes[:, cells]) & (passes != self.probed.passes[:, cells + 1])).any(axis=0)
        if is_new.any():
            self.scan_also(points[is_new])
        return bool(is_new.any())

    def scan_also(self, points: Array) -> None:
        self.scan = self.scan.with_points(points)
        self.probed = scanned(self.cases, self.scan, np.zeros(1, np.intp))

    def along_range(self, retries: int = MOST_RETRIES) -> tuple[Entry, str]:
        kinds, cells, edges = self.boundaries()
        if self.add_surprises(cells, edges):
            kinds, cells, edges = self.boundaries()
        probed, points = self.probed, self.scan.points

        def line_entry(line: int) -> Entry:
            return self.line(
                probed.passes[line], {int(cells[n]): n for n in np.flatnonzero(kinds == line).tolist()}, edges
            )

        overall = line_entry(ALL_CHECKS)
        shown_at = points[fallback_point(probed.strain[None], probed.passes[[ALL_CHECKS]], probed.refused[None])]
        if overall["finding"] == "all":
            overall["value"] = self.shown(shown_at[0])
        safe, exact, beyond, is_upper = shown_at, shown_at, shown_at, shown_at == points[-1]
        if overall["finding"] in ("highest", "lowest"):
            cell = deciding_cell(probed.passes[[ALL_CHECKS]], probed.refused[None])
            edge = (kinds == ALL_CHECKS) & (cells == cell)
            safe, exact, beyond = edges.safe[edge], edges.exact[edge], edges.beyond[edge]
            shown_at, is_upper = safe, probed.passes[ALL_CHECKS, cell]
        if self.scan.step:
            overall["unrounded"] = overall["value"]
        if self.scan.step and isinstance(overall["value"], float):
            row = np.zeros(1, np.intp)
            multiple = safe_multiples(self.cases, self.scan, row, safe, exact, is_upper)
            if multiple.is_surprise[0] and retries:
                self.scan_also(np.concatenate([multiple.point, safe]))
                return self.along_range(retries - 1)
            if multiple.passes[0]:
                shown_at, overall["value"] = multiple.point, self.shown(multiple.point[0])
            else:
                shown_at = failing_points(self.cases, self.scan, row, multiple.point, is_upper, beyond)
                overall |= {"finding": "none", "value": None}
                self.require_applicable(shown_at, overall["unrounded"])
        ends = [self.shown(points[0]), self.shown(points[-1])]
        found = overall | {"scanned": ends, "checks": self.check_entries(line_entry), "scan": self.curves()}
        if not isinstance(found["value"], float):
            return found, typed_text(self.scan.item, float(shown_at[0]))
        # Stored records hold the value spelt in just this way.
        return found, f"{found['value']!r} {self.scan.item.unit.text}".strip().replace(".0 ", " ")

    def require_applicable(self, point: Array, unrounded: float) -> None:
        item = self.scan.item
        if self.cases.probe(np.zeros(1, np.intp), {item.key: point}).refused[0]:
            limit = f"{shortest(unrounded)} {item.unit.text}".strip()
            message = f"no multiple of the step passes, and the method ends at {item.name} = {limit}"
            raise Error(message, hint="Take a finer step.")

    def check_entries(self, line_entry: Callable[[int], Entry]) -> Entry:
        """What each check allows, whatever the others do."""
        probed, entries = self.probed, {}
        valid = ~probed.refused
        for line, check in enumerate(self.cases.checks):
            if (probed.states[line, valid] != LEFT_OUT).any():
                unassessed = probed.states[line, valid] == UNASSESSED
                is_open = bool(unassessed.all() or (unassessed & probed.passes[ALL_CHECKS, valid]).any())
                own = {"finding": "not_assessed", "value": None} if unassessed.all() else line_entry(line)
                entries[check.name] = {"severity": check.severity, "not_assessed": is_open, **own}
        return entries

    def curves(self) -> Entry:
        finite = np.isfinite(self.scan.points)
        utilisations = {
            check.name: [used if math.isfinite(used) else None for used in curve[finite].tolist()]
            for check, curve in zip(self.cases.checks, self.probed.utilisations, strict=True)
            if np.isfinite(curve).any()
        }
        points = list(map(self.shown, self.scan.points[finite]))
        return {"points": points, "is_endless": self.scan.is_endless, "utilisation": utilisations}

    def line(self, passes: Any, edge_at: dict[int, int], edges: Boundaries) -> Entry:
        """What one check, or all of them, allow."""
        points = self.scan.points
        ends = [edges.safe[edge] for edge in edge_at.values()]
        if passes[0]:
            ends.insert(0, points[0])
        if passes[-1]:
            ends.append(points[-1])
        passing = [[self.shown(low), self.shown(high)] for low, high in zip(ends[0::2], ends[1::2], strict=True)]
        entry: Entry = {"finding": "all" if passes[0] else "none", "value": None, "governing": None}
        cell = int(deciding_cell(passes[None], self.probed.refused[None])[0])
        if cell >= 0:
            edge = edge_at[cell]
            entry = {"finding": "highest" if passes[cell] else "lowest", "value": self.shown(edges.safe[edge])}
            entry |= {"exact": self.shown(edges.exact[edge]), "governing": None}
            if edges.cause[edge] != REFUSED:
                entry["governing"] = self.cases.checks[edges.cause[edge]].name
            else:
                entry["refused"] = self.refusal_at(cell + int(passes[cell]))
        return entry | {"passing": passing, "has_gaps": len(passing) > 1}
