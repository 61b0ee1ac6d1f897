"""The expression tree. It keeps the author's order, and every node knows where it was written."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace

from normcalc.text.places import Place
from normcalc.text.yaml_reading.yaml_nodes import Scalar
from normcalc.units.unit import NO_UNIT, Unit

# In an entry written for one row, `z[i]` names this row's item of the list `z`, and `z[i-1]` that of the row before.
THIS_ROW, ROW_BEFORE = "[i]", "[i-1]"


def whole_name(name: str) -> str:
    return name.partition("[")[0]


def is_by_row(name: str) -> bool:
    return name[-1:] == "]"


@dataclass(frozen=True)
class Span:
    origin: Scalar
    start: int
    end: int


@dataclass(frozen=True)
class Node:
    span: Span | None = field(default=None, compare=False, repr=False, kw_only=True)

    @property
    def place(self) -> Place | None:
        return self.span.origin.place_of(self.span.start, self.span.end) if self.span else None


@dataclass(frozen=True)
class Number(Node):
    """`amount` is in `unit`. `text` is the author's spelling; a value put in for a symbol has its `name` instead."""

    amount: float
    unit: Unit = NO_UNIT
    text: str = field(default="", compare=False)
    name: str = field(default="", compare=False)
    label: str = field(default="", compare=False)  # a named value, such as `straight`


@dataclass(frozen=True)
class Pi(Node):
    pass


@dataclass(frozen=True)
class Text(Node):
    text: str


@dataclass(frozen=True)
class Truth(Node):
    holds: bool


@dataclass(frozen=True)
class Name(Node):
    """An input or quantity. In an empirical formula it stands for its bare number in the unit `stripped`."""

    name: str
    stripped: Unit | None = None


@dataclass(frozen=True)
class Local(Node):
    """A function's parameter, or the variable of a comprehension, integral or curve."""

    name: str


@dataclass(frozen=True)
class Negative(Node):
    operand: Node


@dataclass(frozen=True)
class Binary(Node):
    operator: str  # + - * / **
    left: Node
    right: Node


@dataclass(frozen=True)
class Compare(Node):
    operators: tuple[str, ...]  # < <= > >= == !=
    operands: tuple[Node, ...]


@dataclass(frozen=True)
class Logic(Node):
    operator: str  # and, or, not
    operands: tuple[Node, ...]


@dataclass(frozen=True)
class Branch(Node):
    condition: Node
    then: Node
    otherwise: Node


@dataclass(frozen=True)
class Call(Node):
    """A built-in function. Straight from the parser it is any call, and the last arguments may have `keywords`."""

    function: str
    arguments: tuple[Node, ...]
    keywords: tuple[str, ...] = ()


@dataclass(frozen=True)
class Apply(Node):
    """A function of the pack."""

    function: str
    arguments: tuple[Node, ...]


@dataclass(frozen=True)
class ListOf(Node):
    items: tuple[Node, ...]


@dataclass(frozen=True)
class Index(Node):
    sequence: Node
    position: Node


@dataclass(frozen=True)
class Slice(Node):
    sequence: Node
    start: Node | None
    stop: Node | None


@dataclass(frozen=True)
class Each(Node):
    """`body for variables in sequences if condition`; several sequences are walked side by side.

    With a further `for` it `is_flat`: its body is that inner comprehension, whose items join this list.
    """

    body: Node
    variables: tuple[str, ...]
    sequences: tuple[Node, ...]
    condition: Node | None = None
    is_flat: bool = False


@dataclass(frozen=True)
class Integral(Node):
    """`points` are the limits, with any break points between them; a list stands for its items."""

    body: Node
    variable: str
    points: tuple[Node, ...]


@dataclass(frozen=True)
class Extreme(Node):
    """`function` is maximum, minimum, argmaximum or argminimum. `points` are as those of an integral."""

    function: str
    body: Node
    variable: str
    points: tuple[Node, ...]


@dataclass(frozen=True)
class Column(Node):
    """The whole column of a table."""

    table: str
    column: str


@dataclass(frozen=True)
class Previous(Node):
    """`value` names an item of the row before. In the first row it is `start`."""

    value: Name
    start: Node


@dataclass(frozen=True)
class Passes(Node):
    """Whether no check is broken. Each is named by its key."""

    checks: tuple[Name, ...]


@dataclass(frozen=True)
class Lookup(Node):
    """`keys` follow the order of the table's keys."""

    table: str
    column: str
    keys: tuple[Node, ...]
    optional: bool = False


@dataclass(frozen=True)
class At(Node):
    """What `body` would be if the quantities `names` had `values`."""

    body: Node
    names: tuple[str, ...]
    values: tuple[Node, ...]


@dataclass(frozen=True)
class Given(Node):
    """Whether the case gives this name."""

    name: str


@dataclass(frozen=True)
class Present(Node):
    """Whether the operand has a value, rather than being absent."""

    operand: Node


@dataclass(frozen=True)
class Root(Node):
    """The one value of `unknown` between `low` and `high` at which `left` equals `right`."""

    unknown: str
    left: Node
    right: Node
    low: Node
    high: Node


@dataclass(frozen=True)
class Invoke(Node):
    """A call of a procedure."""

    procedure: str
    keywords: tuple[str, ...]
    arguments: tuple[Node, ...]


@dataclass(frozen=True)
class Field(Node):
    """A column of a table input, or one result of a procedure."""

    group: Node
    part: str


@dataclass(frozen=True)
class Wording(Node):
    """Text with values in it. In each language's pieces, a number is a position in `values`."""

    en: tuple[str | int, ...]
    uk: tuple[str | int, ...]
    values: tuple[Node, ...]

    def pieces(self, language: str) -> tuple[str | int, ...]:
        return (self.uk or self.en) if language == "uk" else (self.en or self.uk)


# Most nodes are these, and need not be searched for children.
_LEAVES = (Name, Number, Local, Text)


def negated(node: Node, span: Span | None) -> Node:
    """The sign of `-12[degF]` belongs to its number, since that scale's zero is not that of SI."""
    if isinstance(node, Number) and node.unit.zero:
        text = node.text[1:] if node.text.startswith("-") else f"-{node.text}"
        return replace(node, amount=-node.amount, text=text, span=span)
    return Negative(node, span=span)


def loops_of(each: Each) -> list[Each]:
    """One for each `for`, from the outside in. The body of the last gives the items."""
    return [each, *loops_of(each.body)] if each.is_flat and isinstance(each.body, Each) else [each]


def children(node: Node) -> Iterator[Node]:
    return iter(_listed_children(node))


def _listed_children(node: Node) -> list[Node]:
    found: list[Node] = []
    for value in vars(node).values():
        if isinstance(value, Node):
            found.append(value)
        elif _is_nodes(value):
            found += value
    return found


def walk(node: Node) -> Iterator[Node]:
    """Every node, in reading order."""
    pending = [node]
    while pending:
        current = pending.pop()
        yield current
        if not isinstance(current, _LEAVES):
            pending += reversed(_listed_children(current))


def with_children(node: Node, change: Callable[[Node], Node]) -> Node:
    """The same node with each child changed."""
    if isinstance(node, _LEAVES):
        return node
    parts = vars(node).copy()
    for key, value in parts.items():
        if isinstance(value, Node):
            parts[key] = change(value)
        elif _is_nodes(value):
            parts[key] = tuple(map(change, value))
    return type(node)(**parts)


def _is_nodes(value: object) -> bool:
    return type(value) is tuple and bool(value) and isinstance(value[0], Node)
