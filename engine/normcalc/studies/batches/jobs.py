"""A batch as a piece of work that can travel: the pack's text, what is common, and how to read the columns."""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

from normcalc.cases.case import Case, understand
from normcalc.cases.degrees import degrees_as_difference
from normcalc.evaluation.run import prepare, targets_of
from normcalc.evaluation.state.program import Program
from normcalc.packs.library.loading import load_stored
from normcalc.packs.model import Model
from normcalc.record.record import norms_digest, versions
from normcalc.studies.batches.inputs.input_columns import RENAMING_HINT, InputColumn, match_columns
from normcalc.studies.limits.scans import read_limit_scan
from normcalc.text.errors import Error
from normcalc.text.places import Source
from normcalc.units.unit import units_in_force


@dataclass(frozen=True)
class PortablePack:
    files: tuple[Source, ...]
    main: Source
    editions: tuple[tuple[str, str], ...]

    @staticmethod
    def of(model: Model) -> PortablePack:
        return PortablePack(tuple(model.files.values()), model.source, tuple(model.editions.items()))


@lru_cache(maxsize=4)
def unpacked(pack: PortablePack) -> Program:
    return prepare(load_stored(pack.files, pack.main, dict(pack.editions)))


@dataclass(frozen=True)
class Job:
    """`common` holds the values that all rows share, as `read_value` gives them.

    `crossed` are the inputs whose columns were added by crossing. With `is_detailed`, blocks keep what a report needs.
    """

    common: dict[str, object]
    columns: tuple[InputColumn, ...]
    targets: tuple[str, ...]
    results: tuple[str, ...]
    limit: str = ""
    step: str = ""
    decimal: str | None = None
    remarks: tuple[str, ...] = field(default=(), compare=False)
    crossed: tuple[str, ...] = ()
    is_detailed: bool = False


def plan_job(
    model: Model,
    case: Case,
    headings: Sequence[str],
    *,
    only: Iterable[str] | None = None,
    limit: str = "",
    step: str = "",
    keep: Iterable[str] = (),
    decimal: str | None = None,
) -> Job:
    single, step = plan_single(model, case, only), step.strip()
    with units_in_force(model.units):
        columns, remarks = match_columns(
            model, headings, single.common, [keep] if isinstance(keep, str) else list(keep)
        )
    if not columns:
        inputs = ", ".join(item.name for item in model.inputs())
        raise Error(
            f"no column is an input of `{model.id}`",
            hint=f"Its inputs are {inputs}. Head a column as `name [unit]`. {RENAMING_HINT}",
        )
    differences = (degrees_as_difference(model.items[column.key], [headings[column.position]]) for column in columns)
    remarks = [*remarks, *map(str, filter(None, differences))]
    if step and not limit:
        raise Error("a step rounds a limit, and no limit is asked for", hint="Name the input with --limit.")
    if limit and read_limit_scan(model, limit, step).options:
        raise Error(f"`{limit}` is a choice, so it has no limit", hint="Cross the rows with its values instead.")
    return replace(
        single,
        columns=tuple(columns),
        limit=limit,
        step=step,
        decimal=decimal,
        remarks=(*single.remarks, *remarks),
    )


def plan_single(model: Model, case: Case, only: Iterable[str] | None = None) -> Job:
    targets = targets_of(model, only)
    results = (
        targets if only is not None else model.results or [key for key in targets if model.items[key].role != "check"]
    )
    shown = tuple(key for key in results if model.kinds[key].family != "group")
    understood = understand(model, case)
    return Job(
        understood.values,
        (),
        targets,
        shown,
        remarks=tuple(map(str, (*understood.unread, *understood.differences.values()))),
    )


def about(model: Model, case: Case) -> dict[str, str]:
    """What an output file says of its origin."""
    editions = ", ".join(f"{pack}@{edition}" for pack, edition in sorted(model.editions.items()))
    identity = {"pack": model.id, "edition": model.edition, "editions": editions, "digest": norms_digest(model)}
    return identity | {"normcalc": versions()["normcalc"], "common": json.dumps(case.inputs, ensure_ascii=False)}
