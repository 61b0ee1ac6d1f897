"""The limit of an input."""

from __future__ import annotations

from typing import Any

from normcalc.api.result import Result, quantity
from normcalc.record.record import Record
from normcalc.text.safe_writing import Reads


class Limit:
    """What `Pack.limit` found. `result` is the run at the limit, and `result.record["limit"]` has every detail.

    `finding` is `highest`, `lowest`, `all` (every value passes), `none` or `choices`. `value` is rounded to the safe
    side; where all values pass it is the less favourable end of the range. `passing` holds the stretches, or the
    choices, at which no check fails, and `checks` each check's own limit, or None if it has none.
    With a step, `value` is a multiple of it, and `unrounded` is what `value` would be without one.
    """

    def __init__(self, record: Record, reads: Reads | None = None) -> None:
        found = record.data["limit"]
        unit = record.run.model.items[found["name"]].unit

        def measured(amount: Any) -> Any:
            return quantity(amount, unit) if isinstance(amount, float) else amount

        self.finding: str = found["finding"]
        self.value: Any = measured(found["value"])
        self.unrounded: Any = measured(found.get("unrounded", found["value"]))
        self.governing: str | None = found.get("governing")
        self.passing: list[Any] = [
            each if isinstance(each, str) else tuple(map(measured, each)) for each in found["passing"]
        ]
        self.checks: dict[str, Any] = {
            name: measured(entry["value"]) for name, entry in found.get("checks", {}).items()
        }
        self.result = Result(record.run, record, reads)

    def __repr__(self) -> str:
        return f"<Limit: {self.finding} {self.passing if self.value is None else self.value}>"
