"""Whether two formulas are the same, differ, or cannot be told apart.

"Rewritten" needs a proof by sympy. "Changed" needs values at which the two differ, or a proof. sympy may never
return, so it works in a process of its own, with a time limit.
"""

from __future__ import annotations

import itertools
import math
import multiprocessing
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from normcalc.evaluation.formulas import evaluate
from normcalc.evaluation.frame import POSITION, Frame, Program, Scope, Shared
from normcalc.evaluation.values import Array, Mask, Split, Value, faulty
from normcalc.expressions import tree
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item, Model
from normcalc.packs.proving.graph import keys_read, names_read, nodes_reached, reach
from normcalc.text.errors import Error
from normcalc.units.kinds import Kind, code_of

REWRITTEN, CHANGED, UNDECIDED = "rewritten only", "changed", "could not decide"
OTHER_DOMAIN = "changed only in where it has a value"
PROOF_SECONDS = 5
_START_SECONDS = 60
_SAMPLES = 2000


class Prover:
    """The process is started when it is first needed, and again after it has been stopped for taking too long."""

    def __init__(self) -> None:
        self._pool: Any = None

    def __enter__(self) -> Prover:
        return self

    def __exit__(self, *_: object) -> None:
        if self._pool:
            self._pool.terminate()
            self._pool = None

    def are_equal(self, old: Node, new: Node, signs: Mapping[str, str], try_hard: bool) -> bool | None:
        try:
            if self._pool is None:
                self._pool = multiprocessing.get_context("spawn").Pool(1)
                self._pool.apply_async(_proved, (tree.Pi(), tree.Pi(), {}, False)).get(_START_SECONDS)
            answer: bool | None = self._pool.apply_async(_proved, (old, new, signs, try_hard)).get(PROOF_SECONDS)
        except multiprocessing.TimeoutError:
            self.__exit__()
            return None
        return answer


def _proved(old: Node, new: Node, signs: Mapping[str, str], try_hard: bool) -> bool | None:
    import sympy

    from normcalc.expressions.symbolic import to_sympy

    def equal(first: Any, second: Any) -> bool | None:
        if first == second:
            return True
        if isinstance(first, sympy.Expr) and isinstance(second, sympy.Expr):
            difference = first - second
            if sympy.expand(difference) == 0 or (try_hard and sympy.simplify(difference) == 0):
                return True
            if difference.is_rational_function() and not difference.atoms(sympy.Function):
                return bool(sympy.cancel(difference) == 0)
        elif first.is_Relational and second.is_Relational:
            first, second = (side.reversed if ">" in side.rel_op else side for side in (first, second))
            ratio = sympy.cancel((first.lhs - first.rhs) / (second.lhs - second.rhs))
            return (first.rel_op == second.rel_op and ratio.is_positive) or None
        is_alike = first.func == second.func and len(first.args) == len(second.args) > 0
        return (is_alike and all(map(equal, first.args, second.args))) or None

    try:
        return equal(
            *(to_sympy(side, lambda name: sympy.Symbol(name, **{signs.get(name, "real"): True})) for side in (old, new))
        )
    except Exception:  # sympy has no single way of giving up
        return None


@dataclass(frozen=True)
class Side:
    program: Program
    formula: Node

    @property
    def model(self) -> Model:
        return self.program.model


def compare_formulas(old: Side, new: Side, subject: str, prover: Prover, parameters: Iterable[str] = ()) -> str:
    from normcalc.packs.sympy_definitions import inlined

    if any(isinstance(node, tree.Wording) for side in (old, new) for node in tree.walk(side.formula)):
        return CHANGED
    common = set(old.model.items) & set(new.model.items)
    # One row's item is a value of its own, whatever gives the list.
    common |= old.program.row_keys | new.program.row_keys
    trees = [_with_own_names_written_out(side.model, inlined(side.model, side.formula), common) for side in (old, new)]
    sampled = _sampled(old, new, subject, common, tuple(parameters))
    differs = bool(sampled) and _apart(*sampled)
    nodes = [node for side in trees for node in tree.walk(side)]
    # A variable that shares the name of an input, or a value under `at`, need not keep to that input's range.
    unbound = {node.name for node in nodes if isinstance(node, tree.Local)}
    unbound |= {name for node in nodes if isinstance(node, tree.At) for name in node.names}
    signs = {
        name: _sign(new.model.items[name])
        for name in common - unbound - old.program.row_keys - new.program.row_keys
        if _sign(new.model.items[name]) == _sign(old.model.items[name])
    }
    if all(isinstance(side, tree.Root) for side in trees):
        trees = [
            tree.ListOf((tree.Call("abs", (tree.Binary("-", s.left, s.right),)), s.low, s.high))
            for s in trees
            if isinstance(s, tree.Root)
        ]
    proved = prover.are_equal(trees[0], trees[1], signs, not differs)
    if not proved:
        return CHANGED if differs or proved is False else UNDECIDED
    # sympy takes a list for a number, and cancels a name whose absence would have spread.
    read = [{node.name for node in tree.walk(side) if isinstance(node, tree.Name)} & common for side in trees]
    if differs or any(_is_more_than_a_number(new.model, name) for name in read[0] ^ read[1]):
        return UNDECIDED
    return OTHER_DOMAIN if sampled and (_refused(sampled[0]) != _refused(sampled[1])).any() else REWRITTEN


def _is_more_than_a_number(model: Model, name: str) -> bool:
    if tree.whole_name(name) not in model.items:
        return True
    sources = map(model.items.__getitem__, reach(model.reads, [tree.whole_name(name)]))
    return bool(model.kinds[name].rank) or any(item.is_optional or item.applies_if for item in sources)


def _refused(value: Value) -> Mask:
    return faulty({key: fault for key, fault in value.faults.items() if not fault.is_overflow})


def _sign(item: Item) -> str:
    band = None if any((named.amount or 0) <= 0 for named in item.named.values()) else item.bounds
    return (
        "real" if band is None or band.low < 0 else "nonnegative" if band.low == 0 and band.includes_low else "positive"
    )


def _with_own_names_written_out(model: Model, node: Node, common: set[str], depth: int = 0) -> Node:
    """A formula that was only split into steps is the same formula."""
    from normcalc.packs.sympy_definitions import inlined

    if isinstance(node, tree.Name) and node.name not in common and not node.stripped and depth < 4:
        rules = model.items[node.name].rules
        if len(rules) == 1 and not (rules[0].when or rules[0].is_empirical or isinstance(rules[0].formula, tree.Root)):
            return _with_own_names_written_out(model, inlined(model, rules[0].formula), common, depth + 1)
    return tree.with_children(node, lambda child: _with_own_names_written_out(model, child, common, depth))


def _sampled(old: Side, new: Side, subject: str, common: set[str], parameters: tuple[str, ...]) -> list[Value]:
    """Both formulas at the same random values; nothing if they cannot be tried."""
    nodes = [node for side in (old, new) for node in nodes_reached(side.model, [side.formula])]
    if any(isinstance(node, tree.Invoke) for node in nodes):
        return []
    by_row = {
        key: side.model for side in (old, new) for key in keys_read(side.model, [side.formula]) if tree.is_by_row(key)
    }
    if by_row and any(isinstance(node, tree.Root | tree.At) for node in nodes):
        return []
    generator = np.random.default_rng(0)
    size = 100 if any(isinstance(node, tree.Root | tree.Integral | tree.Extreme) for node in nodes) else _SAMPLES
    constants = sorted(
        {node.unit.to_si(node.amount) for node in nodes if isinstance(node, tree.Number) and math.isfinite(node.amount)}
    )
    # Thresholds, and the stretches between them, are where two conditions part.
    special = np.array([0.0, 1.0, *constants, *((a + b) / 2 for a, b in itertools.pairwise(constants))])
    local = {name: Value(_numbers(None, special, size, generator)) for name in parameters}
    given: dict[str, Value] = {}
    for side in (old, new):
        computed = (set(side.model.items) - common) | reach(
            side.model.readers, [subject] * (subject in side.model.items)
        )
        through = {name: side.model.reads[name] for name in computed}
        for name in sorted(reach(through, names_read(side.model, [side.formula]))):
            if name not in given and (name not in computed or side.model.items[name].role == "input"):
                given[name] = _sample(side.model.items[name], side.model.kinds[name], special, size, generator)
    try:
        with np.errstate(all="ignore"):
            frames = [Frame(side.program, Shared(dict(side.program.labels)), size, given) for side in (old, new)]
            in_row = {
                key: _sample(m.items[key], m.kinds[key], special, size, generator) for key, m in sorted(by_row.items())
            }
            for frame in frames:
                frame.values |= in_row | {POSITION: Value(np.arange(size) % 2)}
            values = [
                evaluate(side.formula, Scope(frame, subject, None, local))
                for side, frame in zip((old, new), frames, strict=True)
            ]
            return values if type(values[0].data) is type(values[1].data) else []
    except (Split, Error, AttributeError, TypeError, ValueError):
        # The two sides disagree on what kind of value a name is, so one cannot take the other's samples.
        return []


def _sample(item: Item, kind: Kind, special: Array, size: int, generator: np.random.Generator) -> Value:
    if kind.family == "group":
        return Value({})
    if kind.rank:
        return Value(tuple(_sample(item, kind.item, special, size, generator) for _ in range(3)))
    if kind.family != "number":
        return Value(
            generator.choice(
                [True, False] if kind.family == "truth" else list(map(code_of, kind.choices or ("",))), size
            )
        )
    if item.choices:
        return Value(generator.choice([choice.amount or 0.0 for choice in item.choices.values()], size))
    return Value(_numbers(item, special, size, generator))


def _numbers(item: Item | None, special: Array, size: int, generator: np.random.Generator) -> Array:
    free = (
        10 ** generator.uniform(-1.5, 2.5, size)
        * generator.choice([1, 1, 1, -1], size)
        * (float(item.unit.factor) if item else 1)
    )
    numbers = np.where(generator.random(size) < 0.25, generator.choice(special, size), free)
    if item and (band := item.bounds):
        inside = (
            generator.uniform(band.low, band.high, size)
            if math.isfinite(band.high - band.low)
            else band.low + np.abs(free)
            if math.isfinite(band.low)
            else band.high - np.abs(free)
        )
        numbers = np.where((numbers > band.low) & (numbers < band.high), numbers, inside)
    return np.rint(numbers) if item and item.is_integer else numbers


def _apart(first: Value, second: Value) -> bool:
    live = ~(faulty(first.faults) | faulty(second.faults))
    if isinstance(first.data, tuple) or isinstance(second.data, tuple):
        return bool(live.any()) and (
            type(first.data) is not type(second.data)
            or len(first.data) != len(second.data)
            or any(map(_apart, first.data, second.data))
        )
    a, b = first.data.astype(float), second.data.astype(float)
    live = live & np.isfinite(a) & np.isfinite(b)
    a, b = np.where(live, a, 0), np.where(live, b, 0)
    apart = np.abs(a - b) > 1e-7 * np.maximum(np.abs(a), np.abs(b))
    # Zero beside the rounding of terms that cancel is no difference.
    typical = (
        np.median(np.broadcast_to(np.abs(a), apart.shape)[np.broadcast_to(live, apart.shape)]) if live.any() else 0
    )
    return bool((apart & (np.abs(a - b) > 1e-9 * typical)).any())
