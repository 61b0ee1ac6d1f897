"""Conditions as a sheet states them: the way that they came out, with their numbers."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from dataclasses import replace

from normcalc.expressions import printing, tree
from normcalc.expressions.tree import Node
from normcalc.record.record import Record
from normcalc.record.substitution import Decision, Working
from normcalc.sheets.document import Rich, separated
from normcalc.sheets.maths.notation import Maths, Sign, joined
from normcalc.sheets.maths.typesetting import Typesetter
from normcalc.text.shown_numbers import RESULT_DIGITS, number_text

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def asks_what_is_given(formula: Node) -> bool:
    if isinstance(formula, tree.Logic):
        return all(map(asks_what_is_given, formula.operands))
    return isinstance(formula, tree.Given | tree.Present)


def as_it_is(test: Node, holds: bool) -> Node | None:
    """The true statement: the test, or its opposite if it has a plain one."""
    if holds:
        return test
    if isinstance(test, tree.Compare) and len(test.operators) == 1:
        return replace(test, operators=(_OPPOSITE[test.operators[0]],))
    return test.operands[0] if isinstance(test, tree.Logic) and test.operator == "not" else None


def without_idle_truths(numbers: Node) -> Node:
    """`yes and 3 < 4` is `3 < 4`, and `yes or 5 < 4` is `yes`."""
    if not isinstance(numbers, tree.Logic):
        return numbers
    operands = tuple(map(without_idle_truths, numbers.operands))
    truths = [operand.holds for operand in operands if isinstance(operand, tree.Truth)]
    if numbers.operator == "not":
        return tree.Truth(not truths[0]) if truths else replace(numbers, operands=operands)
    deciding = numbers.operator == "or"
    others = tuple(operand for operand in operands if not isinstance(operand, tree.Truth))
    if deciding in truths or not others:
        return tree.Truth(deciding if deciding in truths else not deciding)
    return others[0] if len(others) == 1 else replace(numbers, operands=others)


def compared_numbers(numbers: Node, holds: bool, setter: Typesetter) -> Maths:
    """Each comparison the way that it came out, so that no false one is printed."""
    setter = replace(setter, digits=digits_apart(numbers))
    comparisons = list(_comparisons(numbers))
    if len(comparisons) == 1 or not any(map(_is_plainly_false, comparisons)):
        return setter.set(as_it_is(numbers, holds) or numbers)
    true = [as_it_is(each, not _is_plainly_false(each)) or each for each in comparisons]
    return joined(list(map(setter.set, true)), Sign(";", "comma"))


def _comparisons(numbers: Node) -> Iterator[Node]:
    """`1 < 2 < 3` is two."""
    if isinstance(numbers, tree.Logic):
        for operand in numbers.operands:
            yield from _comparisons(operand)
    elif isinstance(numbers, tree.Compare):
        for sign, sides in zip(numbers.operators, itertools.pairwise(numbers.operands), strict=True):
            yield tree.Compare((sign,), sides)
    else:
        yield numbers


def _is_plainly_false(comparison: Node) -> bool:
    match comparison:
        case tree.Compare((sign,), (tree.Number() as left, tree.Number() as right)):
            a, b = (side.unit.to_si(side.amount) for side in (left, right))
            order = "=" if math.isclose(a, b, rel_tol=1e-12) else "<" if a < b else ">"
            return order == "=" if sign == "!=" else order not in sign
    return False


def digits_apart(numbers: Node) -> int:
    """As many digits as it takes for sides that differ to print differently."""
    pairs = [
        (left.unit.to_si(left.amount), right.unit.to_si(right.amount), left.unit)
        for node in tree.walk(numbers)
        if isinstance(node, tree.Compare)
        for left, right in zip(node.operands, node.operands[1:], strict=False)
        if isinstance(left, tree.Number) and isinstance(right, tree.Number) and not (left.label or right.label)
    ]
    apart = [(unit.from_si(a), unit.from_si(b)) for a, b, unit in pairs if 4e-15 * abs(b) < abs(a - b) < 0.1 * abs(b)]

    def is_enough(digits: int) -> bool:
        shown = [(a < b, float(number_text(a, digits)), float(number_text(b, digits))) for a, b in apart]
        return all(a < b if is_less else a > b for is_less, a, b in shown)

    return next(filter(is_enough, range(RESULT_DIGITS, 17)), 17)


def decision_remarks(working: Working, record: Record, setter: Typesetter) -> Iterator[Rich]:
    """Why this case or branch of a formula was taken."""
    stated = [_stated(each, setter) for each in working.decisions if _is_worth_stating(each, record)]
    if stated:
        yield (f"{setter.say('because')} ", *separated(stated, "; "))


def _is_worth_stating(decision: Decision, record: Record) -> bool:
    """What the case gives shows in the formula that was used."""
    test = decision.test
    if decision.holds and isinstance(test, tree.Given):
        return True
    if isinstance(test, tree.Name) and not decision.holds:
        working = record.workings.get((record.run.frame, test.name))
        test = working.formula if working else test
    return not asks_what_is_given(test)


def _stated(decision: Decision, setter: Typesetter) -> Rich:
    test = as_it_is(decision.test, decision.holds)
    denial = () if test else (f"{setter.say('not so')} ",)
    words: Rich = (*denial, setter.set(test) if test else setter.set(decision.test, printing.NOT))
    if isinstance(test, tree.Compare) and test.operators == ("==",):
        return words
    numbers = without_idle_truths(decision.numbers)
    if not any(isinstance(node, tree.Number) and not (node.text or node.label) for node in tree.walk(numbers)):
        return words
    return (*words, " (", compared_numbers(numbers, decision.holds, setter), ")")
