"""A saved sheet or report on the command line, as the source of its norms or of one row's case."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from normcalc.audit.replay import Data, damaged_files, replaying, stored_model
from normcalc.audit.reports.row_cases import case_in_report
from normcalc.cases.case import Case, read_settings
from normcalc.cases.letterhead import office_letterhead
from normcalc.cli import options
from normcalc.cli.messages import note_pack, remark
from normcalc.evaluation.run import prepare
from normcalc.evaluation.state.program import Program
from normcalc.packs.model import Model
from normcalc.text.errors import Error
from normcalc.units.unit import units_in_force


def embedded_norms(record: Data, editions: tuple[str, ...]) -> Model:
    if editions:
        raise click.UsageError("A sheet or report brings its own editions, so --edition does not apply.")
    _require_intact(record)
    with replaying(record):
        return stored_model(record)


def _require_intact(record: Data) -> None:
    if damaged := next(damaged_files(record), None):
        raise Error(f"the record is damaged: {damaged}")


def opened_report_row(report: Data, cases: Path | None, row: int | None, **stated: Any) -> tuple[Program, Case]:
    """A report as the target brings its own norms. As --cases, its row is computed by the target's."""
    options.refuse_reading_options(stated, "does not apply to a report, whose rows were read already")
    _require_intact(report)
    settings = read_settings(stated["settings"])
    if cases:
        program, common = options.opened(stated["target"], (), stated["editions"], stated["libraries"])
        if program.model.id != report["pack"]["id"]:
            raise Error(f"{cases} is a report of `{report['pack']['id']}`, not of `{program.model.id}`")
        if common.inputs:
            remark(f"The inputs are those inside {cases}, not those of {stated['target']}.")
    elif stated["editions"]:
        raise click.UsageError("A report brings its own editions. For others, name the pack and add --cases REPORT.")
    else:
        program = prepare(stored_model(report))
        note_pack(program.model)
        remark(f"Computed by the norms inside {stated['target']}.")
    click.get_current_context().with_resource(units_in_force(program.model.units))
    case = case_in_report(program, report, row, settings)
    if stated.get("letterhead"):
        case = replace(case, letterhead=office_letterhead(stated["letterhead"]))
    return program, case
