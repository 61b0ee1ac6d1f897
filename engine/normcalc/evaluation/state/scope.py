"""The place at which a formula is evaluated."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from normcalc.evaluation.state.frame import Frame
from normcalc.evaluation.state.traces import Step
from normcalc.evaluation.values import ERROR, Fault, Faults, Mask, Rows, Split, Value, at_row, taken
from normcalc.expressions import tree
from normcalc.expressions.tree import Node
from normcalc.text.errors import Error
from normcalc.text.numbers import brief
from normcalc.text.words import Words

MOST_STEPS = 2_000_000


@dataclass(slots=True)
class Scope:
    """Where a formula is being evaluated: for which item, and with which local names."""

    frame: Frame
    subject: str
    step: Step | None = None
    local: Mapping[str, Value] = field(default_factory=dict)
    own: Value | None = None  # the subject's value, while its validity is tested

    def count_step(self) -> None:
        self.frame.shared.steps += 1
        if self.frame.shared.steps > MOST_STEPS:
            subject = tree.whole_name(self.subject)
            raise Error(f"{subject}: the calculation passes the limit of {MOST_STEPS} loop steps and calls")

    def with_locals(self, values: Mapping[str, Value]) -> Scope:
        self.count_step()
        return Scope(self.frame, self.subject, self.step, {**self.local, **values}, self.own)

    @contextmanager
    def sampled(self, rows: Rows | None, given: Mapping[str, Value] | None = None) -> Iterator[Scope]:
        """The same scope over `rows`, which may repeat, so that many points of each row are evaluated at once."""
        local = {name: taken(value, rows) for name, value in self.local.items()}
        frame = self.frame.child(given or {}, rows)
        frame.values |= given or {}
        try:
            yield Scope(frame, self.subject, self.step, local, self.own and taken(self.own, rows))
        except Split as split:
            if rows is None:
                raise
            keys = np.zeros(self.frame.size, split.keys.dtype)
            keys[rows] = split.keys
            if (keys[rows] != split.keys).any():
                raise Error(f"{self.subject}: the length of a list changes along the variable") from None
            raise Split(keys) from None

    def fault(self, node: Node, rows: Mask, describe: Callable[[int], str], **details: Any) -> Faults:
        """An error at `node` in `rows`; none if there are no such rows."""
        if not rows.any():
            return {}
        fault = Fault(ERROR, self.subject, rows, lambda row: Words(describe(row)), lambda: node.place, **details)
        return {(self.subject, id(node), fault.is_overflow): fault}

    def listed(self, values: Mapping[Node, Value], row: int) -> str:
        """`M = 120 kN*m, M_R = 100 kN*m`, for the names among `values`."""
        shown = {}
        for node, value in values.items():
            if isinstance(node, tree.Name):
                shown[tree.whole_name(node.name)] = self.frame.show(node.name, value, row)
            elif isinstance(node, tree.Local) and isinstance(value.data, np.ndarray):
                shown[node.name] = brief(float(at_row(value.data, row)))
        return ", ".join(f"{name} = {text}" for name, text in shown.items())


Evaluate = Callable[[Node, Scope], Value]
