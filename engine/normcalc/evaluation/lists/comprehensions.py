"""Comprehensions: as whole lists, filtered row by row, or only as far as their first item."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from normcalc.evaluation.arithmetic import unequal_lists
from normcalc.evaluation.lists.list_functions import NEUTRAL, apply_list_function, refused, same_in_all_rows
from normcalc.evaluation.state.scope import Evaluate, Scope
from normcalc.evaluation.values import (
    ALL,
    NAN,
    NONE,
    Value,
    blended,
    chosen,
    faulty,
    list_of,
    merged,
    only_in,
    resting_on,
    truth,
    weaker,
    weakness_in,
)
from normcalc.expressions import tree
from normcalc.expressions.printing import to_text
from normcalc.expressions.tree import Node
from normcalc.text.errors import quoted

# Whether each row keeps an item, and how to get it.
Candidate = tuple[Value, Callable[[], Value]]


def turns(node: tree.Each, scope: Scope, evaluate: Evaluate) -> tuple[Value, Iterator[Scope]]:
    """The faults of a comprehension's lists, and a scope for each of its turns."""
    sequences = [evaluate(sequence, scope) for sequence in node.sequences]
    whole = resting_on(NAN, sequences)
    if whole.faults and faulty(whole.faults).all():
        return whole, iter(())
    if len(lengths := {len(sequence.data) for sequence in sequences}) > 1:
        return unequal_lists(node, lengths, whole, scope), iter(())
    items = zip(*(sequence.data for sequence in sequences), strict=True)
    return whole, (scope.with_locals(dict(zip(node.variables, each, strict=True))) for each in items)


def comprehended(node: tree.Each, scope: Scope, evaluate: Evaluate) -> Value:
    whole, scopes = turns(node, scope, evaluate)
    items: list[Value] = []
    for inner in scopes:
        if node.condition:
            kept = evaluate(node.condition, inner)
            whole = resting_on(NAN, (whole, kept))
            live = ~faulty(whole.faults)
            if not live.any() or not same_in_all_rows(Value(truth(kept)), live):
                continue
        value = evaluate(node.body, inner)
        if node.is_flat:
            whole = resting_on(NAN, (whole, value))
            items += value.data if isinstance(value.data, tuple) else ()
        else:
            items.append(value)
    return whole if whole.faults and faulty(whole.faults).all() else list_of(items, whole)


def filtered(node: tree.Call, each: tree.Each, condition: Node, scope: Scope, evaluate: Evaluate) -> Value:
    """Rows may keep different items without being evaluated apart."""
    whole, scopes = turns(each, scope, evaluate)
    items, is_empty = [], ALL
    for inner in scopes:
        kept = evaluate(condition, inner)
        is_empty = is_empty & ~truth(kept)
        if kept.faults or truth(kept).any():
            items.append(
                chosen(kept, partial(evaluate, each.body, inner), lambda: Value(np.array([NEUTRAL[node.function]])))
            )
    value = apply_list_function(node, [list_of(items, whole)], scope)
    if node.function not in ("min", "max"):
        return value
    return refused(node, value, is_empty, f"{quoted(to_text(node))} needs at least 1 value, and has 0", scope)


def first(node: tree.Call, scope: Scope, evaluate: Evaluate) -> Value:
    """Each row stops at its own first item. A fault before that is the row's fault: no candidate is skipped."""
    found, searching, has_found, tests = Value(NAN), ALL, NONE, Value(NAN)
    for kept, item in _candidates(node.arguments[0], Value(ALL), scope, evaluate):
        weakness = kept.weakness if searching.all() else weakness_in(searching, kept.weakness, 0)
        tests = Value(NAN, merged(tests.faults, only_in(kept.faults, searching)), weaker(tests.weakness, weakness))
        searching = searching & ~faulty(kept.faults)
        if (takes := searching & truth(kept)).any():
            found = blended(takes, item(), found) if has_found.any() else item()
            searching, has_found = searching & ~takes, has_found | takes
        if not searching.any():
            break
    if searching.any() and len(node.arguments) > 1:
        otherwise = evaluate(node.arguments[1], scope)
        found = blended(searching, otherwise, found) if has_found.any() else otherwise
        searching, has_found = NONE, has_found | searching
    value = resting_on(found.data, (tests, Value(NAN, only_in(found.faults, has_found), found.weakness)))
    return refused(node, value, searching, f"there is no item for {quoted(to_text(node))} to take", scope)


def _candidates(node: Node, reached: Value, scope: Scope, evaluate: Evaluate) -> Iterator[Candidate]:
    """`reached` says which rows the outer filters keep. The faults of a list come as a candidate that none keeps."""
    if not isinstance(node, tree.Each):
        listed = evaluate(node, scope)
        yield resting_on(NONE, [listed]), partial(Value, NAN)
        if isinstance(listed.data, tuple) and listed.data:
            yield reached, lambda: listed.data[0]
        return
    whole, scopes = turns(node, scope, evaluate)
    yield Value(NONE, only_in(whole.faults, truth(reached)), whole.weakness), partial(Value, NAN)
    for inner in scopes:
        kept = (
            chosen(reached, partial(evaluate, node.condition, inner), partial(Value, NONE))
            if node.condition
            else reached
        )
        if not node.is_flat:
            yield kept, partial(evaluate, node.body, inner)
            continue
        yield resting_on(NONE, [kept]), partial(Value, NAN)
        if (is_kept := truth(kept) & ~faulty(kept.faults)).any():
            yield from _candidates(node.body, Value(is_kept), inner, evaluate)
