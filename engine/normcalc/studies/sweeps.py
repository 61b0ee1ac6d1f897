"""A grid of runs over one or two inputs."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pyarrow as pa

from normcalc.cases.case import Case
from normcalc.evaluation.state.program import Program
from normcalc.evaluation.values import Array, Value
from normcalc.expressions import tree
from normcalc.packs.model import Model
from normcalc.studies.batches.added_columns import Block, heading_of
from normcalc.studies.batches.block_results import compute_block
from normcalc.studies.batches.file_batches import with_results
from normcalc.studies.batches.jobs import Job, about, plan_job
from normcalc.studies.limits.boundaries import refine
from normcalc.studies.limits.check_grid import ALL_CHECKS, Cases, Probed
from normcalc.studies.limits.scans import Scan, read_scan
from normcalc.studies.limits.search import cases_of, without
from normcalc.text.errors import Error


@dataclass(frozen=True)
class Sweep:
    """The last input runs fastest. `boundary` has, in SI, the points at which passing turns to failing.

    `bounds` has, for each result that a check bounds, that bound over the result at every point.
    """

    model: Model
    scans: tuple[Scan, ...]
    job: Job
    block: Block
    table: Any
    about: dict[str, str]
    probed: Probed | None = None
    boundary: tuple[Array, ...] = ()
    bounds: dict[str, Array] = field(default_factory=dict)


def run_sweep(program: Program, case: Case, varied: Sequence[str], points: int, only: Iterable[str] | None) -> Sweep:
    model = program.model
    scans = tuple(read_scan(model, stated, points) for stated in varied)
    if len(scans) > 2 or len({scan.item for scan in scans}) < len(scans):
        raise Error("a sweep varies one input, or two different ones")
    for scan in scans:
        case = without(program, case, scan.item.key)
    positions = [grid.ravel() for grid in np.indices([len(scan.points) for scan in scans])]
    headings = [scan.item.name if scan.options else heading_of(scan.item) for scan in scans]
    columns = [
        pa.array(scan.options or list(map(scan.item.unit.as_typed, scan.points.tolist()))).take(at)
        for scan, at in zip(scans, positions, strict=True)
    ]
    job = plan_job(model, case, headings, only=only)
    block = compute_block(program, job, len(positions[0]), columns)
    if block.lacking or not block.text("error").count(""):
        raise block.lacking or Error(f"every point is refused, the first so: {list(block.text('error').texts)[1]}")
    table = with_results(pa.Table.from_arrays(columns, headings), block)
    sweep = Sweep(model, scans, job, block, table, about(model, case))
    bounded = {key: found for key, found in _bounded(model).items() if key in job.results}
    if not model.with_role("check") or (only is not None and not bounded):
        return sweep
    cases = cases_of(program, case)
    tried = {scan.item.key: scan.points[at] for scan, at in zip(scans, positions, strict=True)}
    probed = cases.probe(np.zeros(len(table), np.intp), tried, with_utilisation=True)
    with np.errstate(divide="ignore"):
        bounds = {key: 1 / probed.utilisations[lines].max(axis=0) for key, lines in bounded.items()}
    if only is not None:
        return replace(sweep, bounds=bounds)
    return replace(sweep, probed=probed, boundary=_boundary(cases, scans, probed), bounds=bounds)


def _bounded(model: Model) -> dict[str, list[int]]:
    """For each name, the positions of the checks that are written `name <= bound`."""
    found: dict[str, list[int]] = {}
    for position, check in enumerate(model.with_role("check")):
        match check.rules[0].formula:
            case tree.Compare(operators=("<=",) | ("<",), operands=(tree.Name(name=name), _)) if not check.utilisation:
                found.setdefault(name, []).append(position)
    return found


def _boundary(cases: Cases, scans: tuple[Scan, ...], probed: Probed) -> tuple[Array, ...]:
    grid = probed.passes[ALL_CHECKS].reshape([len(scan.points) for scan in scans])
    found: list[list[Array]] = [[np.empty(0)] for _ in scans]
    for axis, scan in enumerate(scans):
        passes = np.atleast_2d(np.moveaxis(grid, axis, -1))
        rows, cells = np.nonzero(passes[:, :-1] != passes[:, 1:])
        if len(rows) and not scan.options:
            others = {other.item.key: Value(other.points) for other in scans if other is not scan}
            lines = Cases(cases.program, {**cases.given, **others}, cases.labels, math.prod(passes.shape[:-1]))
            safe = refine(lines, scan, rows, np.full(len(rows), ALL_CHECKS), cells, passes[rows, cells]).safe
            for coordinates, each in zip(found, scans, strict=True):
                coordinates.append(safe if each is scan else each.points[rows])
    return tuple(np.concatenate(coordinates) for coordinates in found)
