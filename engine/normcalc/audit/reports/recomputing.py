"""Computing a saved report again from the rows and norms inside it, and holding the two side by side."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from normcalc.audit.replay import Data, mismatches, stored_case
from normcalc.evaluation.run import prepare
from normcalc.packs.model import Model
from normcalc.studies.reports.report import Report, report_again
from normcalc.text.errors import Error

_MOST_SHIFTS = 6


def recomputed(model: Model, data: Data) -> Report:
    return report_again(prepare(model), stored_case(data), data)


def report_disagreements(stored: Data, again: Report, is_strict: bool) -> Iterator[str]:
    """Unless `is_strict`, what another release may word differently or may have added passes."""
    fresh = again.data
    if len(stored["results"]) != len(fresh["results"]):
        yield f"it has {len(stored['results'])} results, but its rows give {len(fresh['results'])}"
        return
    for position, pair in enumerate(zip(stored["results"], fresh["results"], strict=True)):
        if _is_identical(*pair):
            continue
        was, due = pair if is_strict else map(_unworded, pair)
        if mismatch := next(mismatches(was, due, is_strict), None):
            yield f"{_case_name(fresh, position)}: {mismatch}"
    same = {"results", *(key for key in fresh if _is_identical(stored.get(key), fresh[key]))}
    # The norms tell their own notes from the engine's.
    same.discard("norms")
    was, due = ({key: data[key] for key in data if key not in same} for data in (stored, fresh))
    yield from mismatches(was, due, is_strict)


def shifts_under(model: Model, data: Data, opening: str) -> str:
    """What other norms would change in a report's limits and verdicts."""
    try:
        today = recomputed(model, data).data
    except Error as error:
        return f"{opening} the batch is refused: {error.message}"
    pairs = zip(map(_upshot, data["results"]), map(_upshot, today["results"]), strict=False)
    shifts = [f"{_case_name(today, at)}: {old} -> {new}" for at, (old, new) in enumerate(pairs) if old != new]
    if not shifts:
        return f"{opening} every limit and verdict stays."
    more = "; ..." if len(shifts) > _MOST_SHIFTS else "."
    return f"{opening} {len(shifts)} of {len(today['results'])} would change: {'; '.join(shifts[:_MOST_SHIFTS])}{more}"


def _is_identical(stored: Any, fresh: Any) -> bool:
    """Far quicker than a search for differences. As texts, true and 1 differ."""
    return repr(stored) == repr(fresh)


def _unworded(result: Data) -> dict[str, Any]:
    return {**result, "error": "error" in result, "unassessed": list(result.get("unassessed", ()))}


def _upshot(result: Data) -> str:
    if "error" in result:
        return "refused"
    value = result.get("limit", {}).get("value")
    if value is None:
        return str(result["verdict"])
    return str(value).removesuffix(".0") + ("" if result["verdict"] == "pass" else f" ({result['verdict']})")


def _case_name(data: Data, position: int) -> str:
    combinations = data["report"]["combinations"]
    row, variant = divmod(position, len(combinations))
    return ", ".join([f"row {row + 1}", *combinations[variant]])
