"""What `diff` compares, and on which cases."""

from __future__ import annotations

import os
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import click

from normcalc.api.targets import is_saved_record, open_target
from normcalc.audit.record_files import Saved, open_saved_file
from normcalc.audit.replay import stored_case
from normcalc.cases.case import Case, read_case, read_settings
from normcalc.cli import options
from normcalc.cli.saved_reports import embedded_norms
from normcalc.editing.diff.review import Packs, library_packs
from normcalc.evaluation.run import prepare
from normcalc.evaluation.state.program import Program
from normcalc.packs.library.request import is_path
from normcalc.packs.model import Model
from normcalc.studies.batches.batch import Batch, lone_row
from normcalc.studies.batches.inputs.crossing import read_crossing
from normcalc.studies.batches.inputs.input_columns import read_renamings
from normcalc.studies.reports.stored_rows import stored_batch
from normcalc.text.files import read_source


@dataclass(frozen=True)
class Side:
    """`cases` are those that came with the packs, in a case file or a saved record."""

    packs: Packs
    cases: Case | Saved | None = None


def read_side(target: str, libraries: tuple[str, ...], editions: tuple[str, ...] = ()) -> Side:
    if os.path.isdir(target):  # noqa: PTH112
        return Side(library_packs(target, libraries, editions))
    if is_saved_record(target):
        saved = open_saved_file(Path(target))
        return Side(embedded_norms(saved.record, editions), saved)
    model, case = open_target(target, libraries, editions)
    return Side(model, case if case.pack else None)


def batch_maker(
    brought: Case | Saved | None, cases: Path | None, limit: str, step: str, cross: tuple[str, ...], **stated: Any
) -> Callable[[Model], Batch] | None:
    """What makes the batch for a pack. Beside a file of rows, a case that was `brought` has what they share."""
    settings = read_settings(stated.pop("settings"))
    if cases and is_saved_record(cases):
        brought, cases = open_saved_file(cases), None
    elif cases and is_path(cases.name):
        brought, cases = read_case(read_source(cases), cases.parent), None
    if cases is None:
        options.refuse_reading_options(dict(stated), "needs a file of rows, named with --cases")
    if not (brought or cases or cross):
        if settings or limit or step:
            raise click.UsageError("--set, --limit and --step need cases to run. Name them with --cases.")
        return None

    def batch_for(model: Model) -> Batch:
        batch = _batch_of(prepare(model), brought)
        if cases:
            how, renamed = options.read_options(dict(stated)), read_renamings(stated["columns"])
            batch = replace(batch, path=cases, folder=cases.parent, name="", rows=None, only=None, files={})
            batch = replace(batch, options=how, keep=stated["keep"], renamed=renamed)
        if cross:
            batch = replace(batch, crossing=read_crossing(model, cross))
        if limit or step:
            batch = replace(batch, limit=limit or batch.limit, step=step)
        return replace(batch, case=batch.case.with_inputs(settings, Path()))

    return batch_for


def _batch_of(program: Program, brought: Case | Saved | None) -> Batch:
    if not isinstance(brought, Saved):
        return Batch(program, brought or Case(), Path(), rows=lone_row())
    data = brought.record
    if brought.is_report:
        return stored_batch(program, stored_case(data), data)
    asked = data.get("limit", {})
    limit = "" if "choices" in asked else asked.get("vary", "")
    return Batch(program, stored_case(data), Path(), rows=lone_row(), limit=limit, step=asked.get("step", ""))
