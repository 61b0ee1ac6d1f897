"""A frame holds the values of one pack over a set of rows, and computes each when it is first asked for."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field
from typing import Any

from normcalc.evaluation.kernels import Repeats
from normcalc.evaluation.state.program import POSITION, Program
from normcalc.evaluation.state.traces import Step
from normcalc.evaluation.values import Rows, Value, at_row, taken
from normcalc.expressions import tree
from normcalc.text.errors import first_few
from normcalc.text.words import Words

_MOST_DEPTH = 12
_MOST_SHOWN = 6


@dataclass
class Shared:
    """What all the frames of one evaluation have in common."""

    labels: dict[float, str]
    translations: dict[str, Words] = field(default_factory=dict)  # of the results in words, by their English
    steps: int = 0
    afterwards: list[Callable[[], None]] = field(default_factory=list)

    def finish(self) -> None:
        """Do what had to wait until every value had its place."""
        while self.afterwards:
            self.afterwards.pop()()


class _Deferred(Exception):
    """Unwinds a long chain of formulas, so that its depth is not limited by Python's stack."""

    def __init__(self, frame: Frame, key: str) -> None:
        super().__init__()
        self.frame, self.key = frame, key


@dataclass(eq=False)
class Frame:
    """A frame with a `parent` tries other values for some names: it recomputes only what is `fresh`."""

    program: Program
    shared: Shared
    size: int
    given: Mapping[str, Value]
    steps: dict[str, Step] | None = None
    parent: Frame | None = None
    rows: Rows | None = None
    fresh: frozenset[str] = frozenset()
    family: str = ""  # within an entry with `each`, what the rows are the rows of
    values: dict[str, Value] = field(default_factory=dict)
    memo: dict[Hashable, Any] = field(default_factory=dict)
    repeats: Repeats = field(default_factory=Repeats)
    _depth: int = 0

    def value(self, key: str) -> Value:
        if key not in self.values:
            if self.parent and key not in self.fresh:
                self.values[key] = taken(self.parent.value(key), self.rows)
            elif self._depth > _MOST_DEPTH:
                raise _Deferred(self, key)
            elif self._depth:
                self._compute(key)
            else:
                self._compute_deep(key)
        return self.values[key]

    def supplied(self, key: str) -> Value | None:
        if key in self.given or self.parent is None or self._begins(key):
            return self.given.get(key)
        value = self.parent.supplied(key)
        return value and taken(value, self.rows)

    def is_given(self, key: str) -> bool:
        if key in self.given or (self.parent and self.parent.is_given(key)):
            return True
        item = self.program.model.items[key]
        source = item.rules[0].formula if item.role in ("alias", "field") else None
        source = source.group if isinstance(source, tree.Field) else source
        return isinstance(source, tree.Name) and self.is_given(source.name)

    def child(self, given: Mapping[str, Value], rows: Rows | None = None, traced: bool = False) -> Frame:
        size = self.size if rows is None else len(rows)
        return Frame(
            self.program,
            self.shared,
            size,
            given,
            {} if traced else None,
            self,
            rows,
            self._affected(given),
            self.family,
        )

    def owner(self, key: str) -> Frame:
        """The frame in which this value is computed."""
        return self.parent.owner(key) if self.parent and key not in self.fresh else self

    def show(self, key: str, value: Value, row: int) -> str:
        """A value for a message, in its declared unit."""
        item, kind = self.program.model.items[key], self.program.model.kinds[key]
        if isinstance(value.data, tuple):
            items = [self.show(key, each, row) for each in value.data[: _MOST_SHOWN + 1]]
            return f"[{first_few(items, _MOST_SHOWN)}]"
        if isinstance(value.data, dict):
            return "a table"
        number = float(at_row(value.data, row))
        if kind.family != "number":
            return ("yes" if number else "no") if kind.family == "truth" else self.shared.labels.get(number, "?")
        return next((word for word, named in item.named.items() if named.amount == number), item.unit.show(number, 10))

    def _affected(self, given: Mapping[str, Value]) -> frozenset[str]:
        if not given:
            return frozenset()
        key = tuple(given)
        if key not in self.memo:
            model, reached, pending = self.program.model, set(given), list(given)
            while pending:
                for reader in self.program.readers[pending.pop()]:
                    # A given value stays what it is, though its validity may change.
                    if reader not in reached and (model.items[reader].requires or not self._has(reader)):
                        reached.add(reader)
                        pending.append(reader)
            self.memo[key] = frozenset(reached)
        affected: frozenset[str] = self.memo[key]
        return affected

    def _has(self, key: str) -> bool:
        return key in self.given or (self.parent is not None and not self._begins(key) and self.parent._has(key))

    def _begins(self, key: str) -> bool:
        """A frame of rows takes no row's value from the rows of an entry further out."""
        return POSITION in self.given and tree.is_by_row(key)

    def _compute(self, key: str) -> None:
        self._depth += 1
        try:
            self.values[key] = self.program.compute(self, self.program.model.items[key])
        finally:
            self._depth -= 1

    def _compute_deep(self, key: str) -> None:
        pending = [key]
        while pending:
            try:
                self._compute(pending[-1])
                pending.pop()
            except _Deferred as deferred:
                if deferred.frame is not self:
                    raise
                pending.append(deferred.key)
