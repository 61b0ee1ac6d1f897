"""Asking for the checks of many cases at many values of their inputs."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from normcalc.evaluation.checks import BROKEN, UNASSESSED
from normcalc.evaluation.run import Outcome, evaluate_rows
from normcalc.evaluation.state.program import Program
from normcalc.evaluation.values import Array, Mask, Rows, Value, taken
from normcalc.packs.model import Item, Model
from normcalc.packs.proving.graph import reach
from normcalc.text.progress import progress

BLOCK_ROWS = 65_536
MOST_VISITS = 500_000
# The last line of `Probed.passes`.
ALL_CHECKS = -1
# Of the sum of all utilisations, in a strain.
SIDE_WEIGHT = 1e-6

Passes = Callable[[Array], Mask]
Outcomes = list[tuple[Rows, Outcome]]


@dataclass(frozen=True)
class Probed:
    """`states` and `utilisations` have a line for each check of the pack."""

    states: Array
    refused: Mask
    utilisations: Array
    deciding: Mask

    @cached_property
    def passes(self) -> Mask:
        """A line for each check, where it is met; and a last one, where no deciding check fails. No refused point."""
        none_fails = (self.states[self.deciding] != BROKEN).all(axis=0)
        return np.vstack([self.states < UNASSESSED, none_fails]) & ~self.refused

    @property
    def is_unassessed(self) -> Mask:
        """Where a deciding check lacks its data."""
        lacks: Mask = (self.states[self.deciding] == UNASSESSED).any(axis=0)
        return lacks

    @property
    def highest_utilisation(self) -> Array:
        highest: Array = np.fmax.reduce(self.utilisations[self.deciding], axis=0, initial=-np.inf)
        return highest

    @property
    def strain(self) -> Array:
        """The highest utilisation, with the others to tell points apart where it does not change."""
        strain: Array = self.highest_utilisation + SIDE_WEIGHT * np.nansum(self.utilisations, axis=0)
        return strain


def _rows_at_once(model: Model, tried: Iterable[str]) -> int:
    """A procedure takes a noticeable time for every row that changes it, and its long lists take memory in all."""
    if not model.procedures:
        return BLOCK_ROWS
    return 8 if any(model.items[key].role == "procedure" for key in reach(model.readers, tried)) else 256


@dataclass(frozen=True)
class Cases:
    """`size` cases of one pack that give the same names."""

    program: Program
    given: Mapping[str, Value]
    labels: dict[float, str]
    size: int = 1

    @cached_property
    def checks(self) -> list[Item]:
        return self.program.model.with_role("check")

    @cached_property
    def deciding(self) -> Mask:
        return np.array([check.severity == "fail" for check in self.checks], bool)

    def probe(self, rows: Rows, tried: Mapping[str, Array], with_utilisation: bool = False) -> Probed:
        """Whole runs of the cases `rows`, which may repeat, each with its own value for the names in `tried`."""
        shape, model = (len(self.checks), len(rows)), self.program.model
        states, refused = np.zeros(shape, np.int8), np.zeros(len(rows), bool)
        utilisations = np.full((shape[0], shape[1] * with_utilisation), np.nan)
        step = _rows_at_once(model, tried)
        with progress("Scanning", len(rows), "runs") as advance:
            for start in range(0, len(rows), step):
                part = np.arange(start, min(start + step, len(rows)))
                given = {key: taken(value, rows[part]) for key, value in self.given.items() if key not in tried}
                given |= {key: Value(values[part]) for key, values in tried.items()}
                for some, outcome in evaluate_rows(self.program, given, self.labels, len(part), model.targets):
                    at = slice(start, start + len(part)) if some is None else part[some]
                    refused[at] = outcome.refused
                    for line, check in enumerate(self.checks):
                        states[line, at] = outcome.state(check)
                        if with_utilisation:
                            utilisations[line, at] = np.where(outcome.refused, np.nan, outcome.utilisation(check))
                advance(len(part))
        return Probed(states, refused, utilisations, self.deciding)

    def passing(self, rows: Rows, key: str) -> Passes:
        """Whether no deciding check fails, for lines of values of `key`, each with one value for each of `rows`."""

        def passes(points: Array) -> Mask:
            probed = self.probe(np.tile(rows, len(points)), {key: points.ravel()})
            return np.reshape(probed.passes[ALL_CHECKS], points.shape)

        return passes

    def visits(self, points: Array) -> Iterator[tuple[Rows, Rows]]:
        """What a scan must look at, some cases at a time: rows, and positions in `points`. Here it is all of them."""
        step = max(1, MOST_VISITS // len(points))
        for start in range(0, self.size, step):
            rows = np.arange(start, min(start + step, self.size))
            yield np.repeat(rows, len(points)), np.tile(np.arange(len(points)), len(rows))

    def outcomes(self, tried: Mapping[str, Array], targets: Sequence[str] | None = None) -> Outcomes:
        """A run of every case, in groups. `tried` has a value for each case."""
        given = {**self.given, **{key: Value(values) for key, values in tried.items()}}
        groups = evaluate_rows(self.program, given, self.labels, self.size, targets or self.program.model.targets)
        return [(np.arange(self.size) if rows is None else rows, outcome) for rows, outcome in groups]

    def only(self, rows: Rows) -> Cases:
        given = {key: taken(value, rows) for key, value in self.given.items()}
        return Cases(self.program, given, self.labels, len(rows))
