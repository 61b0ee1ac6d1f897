"""One row of a saved report as a case of its own, for its full sheet."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from normcalc.audit.replay import Data, stored_case
from normcalc.cases.case import Case
from normcalc.evaluation.state.program import Program
from normcalc.studies.batches.single_rows import case_of_row
from normcalc.studies.limits.scans import read_scan
from normcalc.studies.limits.search import find_limit
from normcalc.studies.reports.stored_rows import stored_batch
from normcalc.text.errors import Error


def case_in_report(program: Program, data: Data, row: int | None, settings: Mapping[str, str]) -> Case:
    """`settings` choose among the crossed values, and go before whatever else the report gives.

    A row that was computed at its limit is at that limit here too.
    """
    asked, case = data["report"], stored_case(data)
    if row is None and data["table"]["count"] > 1:
        raise Error(f"the report has {data['table']['count']} rows", hint="Name one with --row N.")
    if data["table"]["columns"]:
        case = case_of_row(stored_batch(program, case, data), row or 1)
    elif row not in (None, 1):
        raise Error(f"there is no row {row}: the report has no file of cases")
    crossed = {}
    for position, name in enumerate(asked["cross"]):
        values = list(dict.fromkeys(combination[position] for combination in asked["combinations"]))
        if len(values) > 1 and name not in settings:
            hint = f'Choose one, as in --set "{name}={values[0]}".'
            raise Error(f"each row of the report is crossed with {name} = {', '.join(values)}", hint=hint)
        crossed[name] = values[0]
    # A table that is named now is not the report's of the same name.
    case = replace(case, files={name: file for name, file in case.files.items() if name not in settings.values()})
    case = case.with_inputs(crossed).with_inputs(settings, Path())
    varied = read_scan(program.model, asked["limit"]).item if asked["limit"] else None
    given = {program.model.synonyms.get(name, name) for name in case.inputs}
    if varied and varied.role == "input" and varied.default is None and varied.key not in given:
        return find_limit(program, case, asked["limit"], asked["step"]).run.case
    return case
