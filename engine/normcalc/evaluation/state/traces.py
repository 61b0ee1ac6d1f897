"""How each value of a single case came about, for its record."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from normcalc.expressions import tree
from normcalc.expressions.tree import Node

if TYPE_CHECKING:
    from normcalc.evaluation.state.frame import Frame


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
