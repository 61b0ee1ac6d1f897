"""A frame holds the values of one pack over a set of rows, and computes each when it is first asked for."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from normcalc.evaluation.kernels import Kernel, Repeats, compile_kernel
from normcalc.evaluation.values import ERROR, Fault, Faults, Mask, Rows, Split, Value, at_row, taken
from normcalc.expressions import tree
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item, Model
from normcalc.packs.proving.graph import keys_read, nodes_reached
from normcalc.text.errors import Error, first_few
from normcalc.text.numbers import brief
from normcalc.text.words import Words
from normcalc.units.kinds import code_of

MOST_STEPS = 2_000_000
_MOST_DEPTH = 12
_MOST_SHOWN = 6
# Under this key a frame of rows is given the number of its row.
POSITION = "[position]"


class Program:
    """A model with what is worked out once for all its runs."""

    def __init__(self, model: Model, compute: Callable[[Frame, Item], Value]) -> None:
        self.model = model
        self.compute = compute
        self.memo: dict[Hashable, Any] = {}
        self.answers: dict[Hashable, tuple[Value, list[Found], Node]] = {}
        self.procedure_results: dict[Hashable, Any] = {}
        self.readers = _readers_with_rows(model)
        self.row_keys = frozenset(filter(tree.is_by_row, self.readers))
        self._kernels: dict[int, tuple[Node, Kernel]] = {}
        formulas = [formula for item in model.items.values() for formula in item.all_formulas()]
        formulas += [series.labels for figure in model.figures.values() for series in figure.series if series.labels]
        kinds = [
            *model.kinds.values(),
            *(c.kind for table in model.tables.values() for c in table.table.columns.values()),
        ]
        labels = {node.text for node in nodes_reached(model, formulas) if isinstance(node, tree.Text)}
        self.labels = {code_of(label): label for label in labels.union(*(kind.choices or () for kind in kinds))}

    def kernel(self, node: Node) -> Kernel:
        known = self._kernels.get(id(node))
        if known is None:
            # The node is kept, so that its id cannot pass to another.
            known = self._kernels[id(node)] = (node, compile_kernel(node))
        return known[1]


def _readers_with_rows(model: Model) -> dict[str, list[str]]:
    """Who reads what, with the items of single rows: they read what their formulas name, and their own lists."""
    readers = {key: list(names) for key, names in model.readers.items()}
    readers[POSITION] = []
    notes = (*model.notes.values(), *model.errata.values(), *model.not_checked)
    keys = keys_read(model, (note.when for note in notes if note.when and note.family))
    for item in (item for item in model.items.values() if item.each):
        reads = keys_read(model, item.all_formulas(), with_given=True)
        keys |= {item.key + tree.THIS_ROW, *reads}
        for key in reads:
            readers.setdefault(key, []).append(item.key + tree.THIS_ROW)
    for key in filter(tree.is_by_row, keys):
        readers.setdefault(key, [])
        readers[tree.whole_name(key)].append(key)
    return readers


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


@dataclass(frozen=True)
class Move:
    """A key that was moved to the next row, or held at an end of the table. The amounts are in SI."""

    key: str
    asked: float
    taken: float
    is_held: bool


@dataclass(frozen=True)
class Found:
    """The rows, with their weights, that one look-up used for the keys."""

    table: str
    column: str
    keys: tuple[float, ...]
    rows: tuple[tuple[int, float], ...]
    moves: tuple[Move, ...] = ()


@dataclass
class Step:
    """How one value came about. `origin` is `input`, `default`, `given`, `omitted` or `computed`."""

    origin: str = "computed"
    rules: set[int] = field(default_factory=set)
    reads: dict[str, None] = field(default_factory=dict)
    tested_with: dict[str, None] = field(default_factory=dict)  # read only by conditions of validity
    functions: dict[str, None] = field(default_factory=dict)
    branches: dict[int, Node] = field(default_factory=dict)  # the arms taken, by id
    found: list[Found] = field(default_factory=list)
    scenarios: list[tuple[tree.At, Frame, Step]] = field(default_factory=list)
    solver: dict[str, Any] = field(default_factory=dict)
    untested: list[Node] = field(default_factory=list)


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
