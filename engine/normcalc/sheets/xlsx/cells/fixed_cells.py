"""Values that a workbook cannot compute, each with a residual that tells when it has gone stale."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from normcalc.evaluation import values as engine
from normcalc.evaluation.formulas import evaluate
from normcalc.evaluation.state.frame import Frame
from normcalc.evaluation.state.scope import Scope
from normcalc.expressions import tree
from normcalc.packs.model import Item
from normcalc.sheets.xlsx.cells.scenario import Scenario
from normcalc.sheets.xlsx.formulas import terms
from normcalc.sheets.xlsx.formulas.intermediates import ABSENCE, MISSING, NO_VALUE, STALE, States, distinct
from normcalc.sheets.xlsx.formulas.live_values import Group, Single, Value, full, nothing, single
from normcalc.sheets.xlsx.formulas.operators import binary, compare
from normcalc.sheets.xlsx.formulas.terms import Term, literal, reference, relation
from normcalc.units.kinds import Kind
from normcalc.units.unit import Unit

# A root is stale once the true one has moved by about this share.
_ROOT_TOLERANCE = 1e-10


@dataclass(frozen=True)
class Fixed:
    """`why` is `root`, `procedure` or `formula`. Only a root has an `equation`, and a `cell` for a better value.

    The residual of a root is left minus right, in SI. Any other counts the changed inputs that it may depend on.
    """

    item: Item
    why: str
    residual: Term
    tolerance: float
    state: Term
    cell: Term | None = None
    equation: tree.Root | None = None


def constant_value(value: engine.Value, kind: Kind, unit: Unit, frame: Frame) -> Value:
    if value.faults:
        kinds = {fault.kind for fault in value.faults.values()}
        state = literal(NO_VALUE) if engine.ERROR in kinds else literal(MISSING) if engine.MISSING in kinds else ABSENCE
        return nothing(kind, state)
    if isinstance(value.data, dict):
        return Group({})
    if isinstance(value.data, tuple):
        return full([constant_value(item, kind.item, unit, frame) for item in value.data])
    amount = float(value.data[0])
    if kind.family == "number":
        return Single.measured(literal(unit.from_si(amount)), (), unit)
    return Single(literal(bool(amount) if kind.family == "truth" else frame.shared.labels[amount]))


def fixed_root(item: Item, node: tree.Root, book: Scenario, frame: Frame) -> tuple[Single, Fixed]:
    """The equation is repeated in cells of its own, for it may reach the root through other quantities."""
    working, unit = book.working, item.unit
    found = frame.values.get(item.key)
    if found is None or found.faults or len(item.rules) > 1:
        found = evaluate(node, Scope(frame, item.name))
    low, high = (single(book.formula(item, end)) for end in (node.low, node.high))
    amount = terms.BLANK if found.faults else item.unit.from_si(float(found.data[0]))
    earlier = next(
        at for at, rule in enumerate(r for r in item.rules if isinstance(r.formula, tree.Root)) if rule.formula is node
    )
    cell = reference(book.shared.names.cell(f"root{earlier + 1 if earlier else ''} {item.key}"), amount)
    # Without a root the equation is tried at an end of the bracket, to learn whether its values are absent.
    root = Single.measured(terms.when(terms.is_number(cell), cell, low.in_unit(unit)), (), unit)
    root = replace(root, term=working.held(root.term))
    trial = book.trying({item.key: root}, is_tested=False)
    left, right = (single(trial.formula(item, side)) for side in (node.left, node.right))
    difference = binary("-", left, right, working)
    residual = working.held(difference.in_scale())
    tolerance = 0.0 if found.faults else _tolerance(node, float(found.data[0]), frame)
    inside = compare(("<=", "<="), (low, root, high), working)
    is_fresh = terms.both(terms.is_number(cell), relation(terms.magnitude(residual), "<=", tolerance))
    stale = working.unless(terms.or_else(terms.both(inside.term, is_fresh), False), STALE)
    states: States = working.after(distinct((*inside.states, *difference.states)), stale)
    state = working.state(states)
    fixed = Fixed(item, "root", residual.loose or residual, tolerance, state, cell, node)
    return Single.measured(cell, (state,), unit), fixed


def _tolerance(node: tree.Root, root: float, frame: Frame) -> float:
    """The residual that a small step from the root leaves, and room for the rounding of the two sides."""
    scope = Scope(frame, node.unknown)
    low, high = (float(evaluate(end, scope).data[0]) for end in (node.low, node.high))
    step = _ROOT_TOLERANCE * (abs(root) or high - low)
    points = np.array([root, root + step if root + step < high else root - step])
    with scope.sampled(np.zeros(2, np.intp), {node.unknown: engine.Value(points)}) as trial:
        left, right = (np.broadcast_to(evaluate(side, trial).data, 2) for side in (node.left, node.right))
    return float(f"{2 * np.nanmax(np.abs(left - right)) + 1e-13 * abs(left[0]):.2g}")
