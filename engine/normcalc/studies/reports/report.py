"""The record of a whole batch: what was asked, the rows, what came of each, and the norms."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from normcalc.cases.case import Case, understand
from normcalc.evaluation.checks import VERDICTS
from normcalc.evaluation.state.program import Program
from normcalc.packs.model import Item, Model
from normcalc.record.record import case_entry, norm_entries, pack_entry, record_json, versions
from normcalc.record.steps import Entry
from normcalc.studies.batches.added_columns import Block, heading_of
from normcalc.studies.batches.batch import Batch
from normcalc.studies.batches.file_batches import Computed, running_batch
from normcalc.studies.batches.jobs import Job
from normcalc.studies.batches.row_details import Details, RowDetail
from normcalc.studies.limits.scans import read_scan
from normcalc.studies.reports.line import line_entry
from normcalc.studies.reports.stored_rows import stored_batch, table_entry
from normcalc.text.errors import Error, quoted
from normcalc.text.installation import FORMAT
from normcalc.text.places import Source
from normcalc.text.words import Words
from normcalc.units.unit import units_in_force

# Rows of the file times the values that they are crossed with.
MOST_ROWS = 50_000


@dataclass(frozen=True, eq=False)
class Report:
    """`data` is what is saved. Its `results` has an entry for each row with each crossed value, row after row."""

    data: Entry
    program: Program
    case: Case

    @property
    def model(self) -> Model:
        return self.program.model

    @cached_property
    def batch(self) -> Batch:
        return stored_batch(self.program, self.case, self.data)

    @cached_property
    def varied(self) -> Item | None:
        return _varied(self.model, self.data["report"]["limit"])

    def to_json(self) -> str:
        return record_json(self.data)


def fits_a_report(batch: Batch) -> bool:
    """It reads no further than it must."""
    count = 0
    for block in batch.opened().blocks():
        count += len(block.table) * len(batch.crossing.combinations)
        if count > MOST_ROWS:
            return False
    return True


def build_report(batch: Batch, computed: Computed, along: Sequence[int] = ()) -> Report:
    """`along` has the positions of the two columns that place each row on a line."""
    model, job, usage = batch.program.model, computed.job, computed.usage
    case = replace(batch.case, files=_files(batch, computed), folders={})
    table, varied = table_entry(batch, computed), _varied(model, job.limit)
    whole = Details([])
    for block in computed.blocks:
        assert block.details
        whole.rows += block.details.rows
        whole.add_grounds(block.details.grounds)
    given = dict.fromkeys([*(column.key for column in job.columns), *job.common])
    data = {
        "format": FORMAT,
        "report": {
            "limit": job.limit,
            "step": job.step,
            "only": None if batch.only is None else list(batch.only),
            "cross": list(batch.crossing.names),
            "combinations": [list(values) for values in batch.crossing.combinations],
            "along": list(along),
        },
        "pack": pack_entry(model),
        "case": case_entry(case, case.files),
        "table": table,
        "line": _line(model, table, along),
        "results": [entry for block in computed.blocks for entry in _results(block, job, model, varied)],
        "not_checked": _with_results(whole.rows, lambda detail: detail.not_checked),
        "notes": _with_results(whole.rows, lambda detail: detail.notes),
        "evidence": {
            name: {
                "status": ground.evidence.status,
                "source": ground.evidence.source.entry(),
                "note": ground.evidence.note.entry(),
                "used_in": sorted(ground.names),
            }
            for name, ground in sorted(whole.grounds.items())
        },
        "defaults": {key: usage.defaulted[key] for key in model.items if usage.defaulted[key]},
        "unused": [key for key in given if key not in usage.needed],
        "versions": dict(versions()),
        "norms": norm_entries(model),
    }
    return Report(data, batch.program, case)


def report_again(program: Program, case: Case, stored: Mapping[str, Any]) -> Report:
    """From the rows of a stored report, and what it was asked; none of its results is read."""
    batch = replace(stored_batch(program, case, stored), is_detailed=True)
    if not fits_a_report(batch):
        raise Error(f"a report holds at most {MOST_ROWS} rows")
    with running_batch(batch, [], lambda remark: None) as computed:
        again = build_report(batch, computed)
    table, along = stored["table"], stored["report"]["along"]
    line = _line(program.model, table, along)
    asked = again.data["report"] | {"along": along}
    return replace(again, data=again.data | {"report": asked, "table": table, "line": line})


def _line(model: Model, table: Mapping[str, Any], along: Sequence[int]) -> Entry | None:
    with units_in_force(model.units):
        ends = [table["columns"][position] for position in along]
        return line_entry(ends, table["decimal"], table["broken"]) if ends else None


def _varied(model: Model, limit: str) -> Item | None:
    return read_scan(model, limit).item if limit else None


def _files(batch: Batch, computed: Computed) -> dict[str, Source]:
    """Those that the common values name, and those that cells do."""
    files = understand(batch.program.model, batch.case).files
    for name, file in computed.files.items():
        if isinstance(file, Source) and files.setdefault(name, file).text != file.text:
            raise Error(f"two different files are called {quoted(name)}", hint="Rename one of them.")
    return dict(sorted(files.items()))


def _with_results(details: Sequence[RowDetail], texts: Callable[[RowDetail], Iterable[Words]]) -> list[Entry]:
    """Each text, with the positions of the results that it is said of."""
    positions: dict[Words, list[int]] = {}
    for position, detail in enumerate(details):
        for text in texts(detail):
            positions.setdefault(text, []).append(position)
    return [{"text": text.entry(), "results": listed} for text, listed in positions.items()]


def _results(block: Block, job: Job, model: Model, varied: Item | None) -> Iterator[Entry]:
    assert block.details
    columns = {heading: block.plain(heading) for heading in block.columns}
    shown = {heading_of(model.items[key]): model.items[key] for key in job.results if not model.kinds[key].rank}
    limit = heading_of(varied, " limit") if varied else ""
    unrounded = heading_of(varied, " limit unrounded") if varied else ""
    for row, detail in enumerate(block.details.rows):
        cells = {heading: column[row] for heading, column in columns.items()}
        if cells["error"]:
            yield {"error": cells["error"]}
            continue
        entry = {
            "verdict": cells["verdict"],
            "governing": cells["governing"],
            "utilisation": _number(cells["utilisation"]),
            "failing": list(detail.failing),
            "warnings": list(detail.warnings),
            "unassessed": {name: reason.entry() for name, reason in detail.unassessed.items()},
            "values": {item.key: _value(cells[heading], item, block.details) for heading, item in shown.items()},
        }
        if varied:
            entry["limit"] = _limit(cells, detail, varied, cells[limit], cells.get(unrounded, cells[limit]))
            # Such a row is computed at a value that nobody asked for.
            if entry["limit"]["finding"] == "none" and detail.stated is None:
                entry["warnings"] = []
        yield entry


def _limit(cells: Mapping[str, Any], detail: RowDetail, varied: Item, value: Any, unrounded: Any) -> Entry:
    stated = None if detail.stated is None else varied.unit.as_typed(detail.stated)
    return {
        "finding": cells["limit kind"].replace(",", " ").split()[0],
        "value": _number(value, varied),
        "unrounded": _number(unrounded, varied),
        "governing": cells["limit governing"],
        "is_partial": detail.is_partial,
        "verdict": VERDICTS[detail.verdict_at_limit],
        "stated": _number(stated, varied),
    }


def _value(cell: Any, item: Item, details: Details) -> Any:
    return details.translations[cell].entry() if cell in details.translations else _number(cell, item)


def _number(cell: Any, item: Item | None = None) -> Any:
    """JSON has no infinity, so a named one goes by its name."""
    if not isinstance(cell, float) or math.isfinite(cell):
        return cell
    if item is None or math.isnan(cell):
        return None
    return next((word for word, named in item.named.items() if named.amount == cell), str(cell))
