"""Telling where the values of a batch came from, since a column that was not understood leaves no other trace."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from normcalc.cases.typed_values import typed_text
from normcalc.evaluation.run import Outcome
from normcalc.packs.model import Model
from normcalc.studies.batches.jobs import Job
from normcalc.text.errors import Error, quoted
from normcalc.text.words import Words


@dataclass
class Usage:
    """The given names that some row needed, how often each default stood in, and what named tables leave unread."""

    needed: set[str] = field(default_factory=set)
    defaulted: Counter[str] = field(default_factory=Counter)
    unread: dict[Words, None] = field(default_factory=dict)
    has_rows: bool = False

    def note(self, outcome: Outcome) -> None:
        frame, self.has_rows = outcome.frame, True
        self.needed |= outcome.needed.intersection(frame.given)
        for key in outcome.needed.difference(frame.given):
            if frame.program.model.items[key].default is not None:
                self.defaulted[key] += frame.size

    def add(self, other: Usage) -> None:
        self.needed |= other.needed
        self.defaulted.update(other.defaulted)
        self.unread |= other.unread
        self.has_rows |= other.has_rows


def overridden_choice(outcome: Outcome, job: Job) -> Error | None:
    """A row must not bear the name of one choice and the numbers of another."""
    model, has_column = outcome.frame.program.model, {column.key for column in job.columns}
    for key in sorted(has_column.intersection(outcome.frame.given) - outcome.needed):
        instead = [name for name in model.readers[key] if name in job.common and name in outcome.needed]
        if instead and model.kinds[key].family == "choice":
            message = f"`{key}` has no effect, since what it selects is given for all rows: {', '.join(instead)}"
            return Error(message, hint=f"Leave out either those values or `{key}`.")
    return None


def default_remarks(model: Model, job: Job, usage: Usage) -> Iterator[str]:
    for column in job.columns:
        if count := usage.defaulted[column.key]:
            default = typed_text(model.items[column.key], model.items[column.key].default)
            yield f"`{column.key}` is empty in {count} row{'s' * (count > 1)}, where its default of {default} is used."


def closing_remarks(model: Model, job: Job, headings: Sequence[str], usage: Usage) -> Iterator[str]:
    def shown(key: str, value: object) -> str:
        text = "a table" if isinstance(value, dict) else typed_text(model.items[key], value)
        return f"{key} = {text if len(text) < 40 else text[:36] + ' ...'}"

    positions, keys = {column.position for column in job.columns}, [column.key for column in job.columns]
    defaults = {key: item.default for key, item in model.items.items() if usage.defaulted[key] and key not in keys}
    common = {key: value for key, value in job.common.items() if key not in keys and key in usage.needed}
    unread = [heading for position, heading in enumerate(headings) if position not in positions]
    # Where every row is refused as it is read, no value has had its chance.
    idle = [key for key in {**dict.fromkeys(keys), **job.common} if key not in usage.needed and usage.has_rows]
    lists = {
        "Columns not read, only passed through": [quoted(heading) for heading in unread if heading],
        "Given, but used by no row": idle,
        "The same in all rows": [shown(*pair) for pair in common.items()],
        "By default in all rows": [shown(*pair) for pair in defaults.items()],
    }
    yield from (f"{heading}: {', '.join(entries)}." for heading, entries in lists.items() if entries)
    yield from default_remarks(model, job, usage)
    yield from map(str, usage.unread)
