"""Computing one block of a batch."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from normcalc.evaluation.checks import BROKEN, LEFT_OUT, VERDICTS
from normcalc.evaluation.conversion import to_plain, to_value
from normcalc.evaluation.refusals import refusal
from normcalc.evaluation.run import Outcome, evaluate_rows
from normcalc.evaluation.state.program import Program
from normcalc.evaluation.values import MISSING, Array, Rows, Value, faulty, for_each_distinct, weaker
from normcalc.packs.model import Item
from normcalc.studies.batches.added_columns import Block, TextColumn, Where, added_headings, heading_of
from normcalc.studies.batches.column_report import overridden_choice
from normcalc.studies.batches.inputs.input_cells import CellReader, Cells
from normcalc.studies.batches.jobs import Job
from normcalc.studies.batches.row_details import Details, RowDetail, not_checked_in
from normcalc.studies.limits.check_grid import Cases, Outcomes
from normcalc.studies.limits.row_limits import ALL, FINDINGS, NONE, row_limits
from normcalc.studies.limits.scans import read_limit_scan
from normcalc.tables.evidence import STATUSES
from normcalc.text.errors import Error, quoted
from normcalc.text.places import Source
from normcalc.text.progress import Advance, unseen
from normcalc.units.unit import units_in_force


def compute_block(
    program: Program,
    job: Job,
    size: int,
    cells: Sequence[Any],
    broken: Mapping[int, str] | None = None,
    files: Mapping[str, Source | Error] | None = None,
    into: Mapping[str, Array] | None = None,
    advance: Advance = unseen,
) -> Block:
    """`cells` has one array for each of the job's columns. `broken` rows are not computed; `into` takes the numbers."""
    labels = dict(program.labels)
    reader = CellReader(program.model, job.decimal, file_reader(files or {}), labels)
    with units_in_force(program.model.units):
        read = {column.key: reader.read(column, array) for column, array in zip(job.columns, cells, strict=True)}
    block = Block({}, details=Details([RowDetail() for _ in range(size)]) if job.is_detailed else None)
    for heading, is_number in added_headings(program.model, job).items():
        if is_number:
            block.columns[heading] = into[heading] if into else np.empty(size)
        else:
            block.columns[heading] = TextColumn(np.zeros(size, np.int32))
    errors = _cell_errors(read.values())
    errors |= _without_inputs([cells for key, cells in read.items() if key not in job.crossed]) | dict(broken or {})
    block.usage.unread = reader.log.unread
    advance(len(errors))
    obstacles: list[Error | None] = []
    common = {key: to_value(plain, key, labels) for key, plain in job.common.items()}
    for rows in _groups(read, size, list(errors)):
        given = common | dict(_given(read, rows, labels))
        cases = Cases(program, given, labels, size if rows is None else len(rows))
        if job.limit:
            outcomes: Iterable[tuple[Rows | None, Outcome]] = _with_limit(cases, job, block, rows, advance)
        else:
            outcomes = evaluate_rows(program, given, labels, cases.size, job.targets)
        for some, outcome in outcomes:
            where = some if rows is None else rows if some is None else rows[some]
            _fill(block, job, outcome, slice(None) if where is None else where)
            errors |= _refusals(outcome, np.arange(size) if where is None and outcome.faults else where)
            if overridden := overridden_choice(outcome, job):
                errors |= dict.fromkeys(range(size) if where is None else where.tolist(), overridden.message)
            obstacles.append(overridden or _lacking(outcome, job))
            block.usage.note(outcome)
            block.not_checked |= dict.fromkeys(title for title, _ in not_checked_in(outcome))
            if block.details:
                block.details.note(outcome, np.arange(size) if where is None else where)
            if not job.limit:
                advance(outcome.frame.size)
    if obstacles and all(obstacles):
        block.lacking = obstacles[0]
    if errors:
        _clear(block, np.array(list(errors)))
        for row, reason in errors.items():
            block.text("error").put(row, reason)
    return block


def file_reader(files: Mapping[str, Source | Error]) -> Callable[[str], Source]:
    def read_file(name: str) -> Source:
        found = files.get(name) or Error(f"the file {quoted(name)} was not supplied with the cases")
        if isinstance(found, Error):
            raise found
        return found

    return read_file


def _cell_errors(read: Iterable[Cells]) -> dict[int, str]:
    reasons: dict[int, list[str]] = {}
    for cells in read:
        for row, reason in cells.errors.items():
            reasons.setdefault(row, []).append(reason)
    return {row: "; ".join(own) for row, own in reasons.items()}


def _without_inputs(read: list[Cells]) -> dict[int, str]:
    """A footnote or a subheading must not get the verdict of the common values."""
    blanks = [cells.blank for cells in read if cells.blank is not None]
    rows = np.flatnonzero(np.all(blanks, axis=0)).tolist() if len(blanks) == len(read) > 1 else []
    return dict.fromkeys(rows, "every input cell of this row is empty")


def _groups(read: Mapping[str, Cells], size: int, bad: list[int]) -> list[Rows | None]:
    """Rows that give the same names, and the same lists, are evaluated together."""
    marks = [cells.blank for cells in read.values() if cells.blank is not None]
    marks += [np.nan_to_num(cells.values, nan=-1) for cells in read.values() if cells.wholes]
    if not marks and not bad:
        return [None] if size else []
    keys = np.zeros(size, np.intp)
    for mark in marks:
        keys = np.unique(keys * (int(mark.max()) + 2) + mark.astype(np.intp) + 1, return_inverse=True)[1]
    keys[bad] = -1
    order = np.argsort(keys, kind="stable")[len(bad) :]
    return list(np.split(order, np.flatnonzero(np.diff(keys[order])) + 1)) if len(order) else []


def _given(read: Mapping[str, Cells], rows: Rows | None, labels: dict[float, str]) -> Iterator[tuple[str, Value]]:
    first = 0 if rows is None else rows[0]
    for key, cells in read.items():
        if cells.blank is not None and cells.blank[first]:
            continue
        if cells.wholes:
            yield key, to_value(cells.wholes[int(cells.values[first])], key, labels)
            continue
        values = cells.values if rows is None else cells.values[rows]
        # What is the same in all rows is then computed once.
        is_constant = values[0] == values[-1] and (values == values[0]).all()
        yield key, Value(values[:1] if is_constant else values)


def _with_limit(cases: Cases, job: Job, block: Block, own: Rows | None, advance: Advance) -> Outcomes:
    """Rows that do not give the varied input are computed at their limit."""
    scan = read_limit_scan(cases.program.model, job.limit, job.step)
    found, at_limit = row_limits(cases, scan, advance)
    where = slice(None) if own is None else own
    limits = {" limit": np.where(found.finding == NONE, np.nan, found.point)}
    if job.step:
        limits[" limit unrounded"] = found.unrounded
    for suffix, points in limits.items():
        block.numbers(heading_of(scan.item, suffix))[where] = for_each_distinct(scan.item.unit.as_typed, points)
    kinds = [*FINDINGS[:2], "all pass", "none passes", *(f"{finding}, with gaps" for finding in FINDINGS[:2])]
    block.text("limit kind").put_coded(where, found.finding + len(FINDINGS) * found.has_gaps, kinds)
    causes = [*(check.name for check in cases.checks), "", "refused"]
    block.text("limit governing").put_coded(where, np.where(found.finding < ALL, found.cause, -2), causes)
    has_own = scan.item.key in cases.given or scan.item.default is not None or scan.item.role != "input"
    if has_own or job.targets != cases.program.model.targets:
        shown = cases.outcomes({} if has_own else {scan.item.key: found.point}, job.targets)
    else:
        shown = at_limit
    if block.details:
        rows = np.arange(len(block.details.rows))[where]
        block.details.note_limits(at_limit, found, rows)
        if has_own:
            block.details.note_stated(cases, scan.item.key, rows)
        # Every check is asked at the limit, whichever results the rows themselves are asked for.
        for some, outcome in at_limit if shown is not at_limit else ():
            block.details.note(outcome, rows[some])
    return shown


def _fill(block: Block, job: Job, outcome: Outcome, where: Where) -> None:
    frame, model = outcome.frame, outcome.frame.program.model
    for key in job.results:
        item, value = model.items[key], frame.value(key)
        column = block.columns[heading_of(item)]
        if not isinstance(column, TextColumn):
            numbers = item.unit.from_si(value.data)
            column[where] = np.where(faulty(value.faults), np.nan, numbers) if value.faults else numbers
        elif item.role == "check":
            words = VERDICTS | {LEFT_OUT: ""} | ({BROKEN: "warn"} if item.severity == "warn" else {})
            column.put_coded(where, outcome.state(item), [words[state] for state in sorted(words)])
        else:
            column.put_coded(where, *_as_text(outcome, item, value))
    block.text("verdict").put_coded(where, outcome.verdict(), [VERDICTS.get(state, "") for state in range(BROKEN + 1)])
    position, used = outcome.governing()
    block.text("governing").put_coded(where, position, [*(check.name for check in outcome.checks), ""])
    block.numbers("utilisation")[where] = used
    weakness: Any = 0
    for value in map(frame.value, job.targets):
        weakness = weaker(weakness, value.weakness * ~faulty(value.faults) if value.faults else value.weakness)
    block.text("evidence").put_coded(where, np.atleast_1d(weakness), STATUSES)


def _as_text(outcome: Outcome, item: Item, value: Value) -> tuple[Array, list[str]]:
    frame, kind = outcome.frame, outcome.frame.program.model.kinds[item.key]
    rows = codes = np.arange(frame.size)
    if not isinstance(value.data, tuple):
        _, rows, codes = np.unique(
            np.where(faulty(value.faults), -1, value.data), return_index=True, return_inverse=True
        )
    plain = (to_plain(value, kind, frame.shared.labels, item.unit.from_si, row) for row in rows.tolist())
    words = {None: "", True: "yes", False: "no"}
    return codes, [
        json.dumps(each, ensure_ascii=False) if isinstance(each, list) else words.get(each, each) for each in plain
    ]


def _refusals(outcome: Outcome, rows: Rows | None) -> dict[int, str]:
    if rows is None or not outcome.faults:
        return {}
    model, faults = outcome.frame.program.model, list(outcome.faults.values())
    refused = np.flatnonzero(np.broadcast_to(outcome.refused, len(rows))).tolist()
    return {int(rows[row]): refusal(model, faults, row).message for row in refused}


def _lacking(outcome: Outcome, job: Job) -> Error | None:
    has_column = {column.key for column in job.columns}
    faults = [f for f in outcome.faults.values() if f.kind == MISSING and f.rows.all() and f.subject not in has_column]
    return refusal(outcome.frame.program.model, faults, 0) if faults else None


def _clear(block: Block, rows: Rows) -> None:
    for column in block.columns.values():
        if isinstance(column, TextColumn):
            column.codes[rows] = 0
        else:
            column[rows] = np.nan
