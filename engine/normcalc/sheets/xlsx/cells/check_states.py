"""The state and the utilisation of a check, as terms. A check with `each` sums up those of its rows."""

from __future__ import annotations

from normcalc.evaluation.checks import BROKEN, LEFT_OUT, PASSED, UNASSESSED
from normcalc.expressions import tree
from normcalc.packs.model import Item
from normcalc.packs.proving.inference import Inference
from normcalc.sheets.xlsx.cells.scenario import Scenario
from normcalc.sheets.xlsx.formulas import terms
from normcalc.sheets.xlsx.formulas.live_values import single
from normcalc.sheets.xlsx.formulas.operators import binary
from normcalc.sheets.xlsx.formulas.terms import Term, literal, relation, when

_NO_RATIO = -1e300


def state_of(check: Item, source: Scenario) -> Term:
    working, holds = source.working, single(source.value(check.key))
    state = when(working.is_sound(holds.states), when(holds.term, PASSED, BROKEN), UNASSESSED)
    return working.held(when(source.applies(check), state, LEFT_OUT))


def utilisation_of(check: Item, source: Scenario) -> Term:
    """Empty where the check has no ratio of demand to capacity."""
    if not _has_ratio(check, source):
        return literal("")
    is_sound = source.working.is_sound(source.value(check.key).states)
    is_meant, ratio = _greatest(check, source) if check.each else _ratio(check, source)
    return terms.or_else(when(terms.both(is_sound, is_meant), ratio, ""), "")


def _has_ratio(check: Item, source: Scenario) -> bool:
    formula = check.rules[0].formula
    if not isinstance(formula, tree.Compare) or formula.operators not in (("<",), ("<=",), (">",), (">=",)):
        return check.utilisation is not None
    return check.utilisation is not None or not Inference(source.model).kind(formula.operands[0]).is_temperature


def _ratio(check: Item, source: Scenario) -> tuple[Term, Term]:
    """Whether the ratio means anything, and the ratio."""
    formula, working = check.rules[0].formula, source.working
    is_meant = terms.TRUE
    if check.utilisation:
        ratio = single(source.formula(check, check.utilisation))
    else:
        assert isinstance(formula, tree.Compare)
        sides = [single(source.formula(check, side)) for side in formula.operands]
        demand, capacity = sides if "<" in formula.operators[0] else sides[::-1]
        ratio, is_meant = binary("/", demand, capacity, working), relation(capacity.term, ">", 0)
        if ">" in formula.operators[0]:
            is_meant = terms.both(is_meant, relation(demand.term, ">", 0))
    return terms.both(working.is_sound(ratio.states), is_meant), ratio.in_scale()


def _row_states(check: Item, source: Scenario) -> list[Term]:
    """A place that holds no row is left out."""
    rows, shape = source.rows(check.family)
    one_row = source.model.items[check.key + tree.THIS_ROW]
    states = [when(filled, state_of(one_row, row), LEFT_OUT) for row, filled in zip(rows, shape.filled, strict=True)]
    return list(map(source.working.held, states))


def _greatest(check: Item, source: Scenario) -> tuple[Term, Term]:
    """Where a row is broken, only such rows count."""
    working, one_row = source.working, source.model.items[check.key + tree.THIS_ROW]
    deciding = working.held(when(single(source.value(check.key)).term, PASSED, BROKEN))
    ratios = []
    for row, state in zip(source.rows(check.family)[0], _row_states(check, source), strict=True):
        is_meant, ratio = _ratio(one_row, row)
        ratios.append(when(terms.both(relation(state, "=", deciding), is_meant), ratio, _NO_RATIO))
    greatest = working.held(working.extreme("MAX", ratios or [literal(_NO_RATIO)]))
    return relation(greatest, ">", _NO_RATIO), greatest
