"""The named cells of a quantity, which show its value or the reason why it has none."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from normcalc.packs.model import Item
from normcalc.sheets.xlsx.cells.given_cells import cell_of
from normcalc.sheets.xlsx.formulas import terms
from normcalc.sheets.xlsx.formulas.intermediates import Working
from normcalc.sheets.xlsx.formulas.live_values import Listed, Single, Value, listed, single
from normcalc.sheets.xlsx.formulas.terms import Term, relation, when


def agrees(value: Value, plain: Any, is_lacking: bool) -> bool:
    """Whether the formulas give what the engine has."""
    if is_lacking or any(state.value for state in value.states):
        return is_lacking and any(state.value for state in value.states)
    if isinstance(value, Listed):
        items = [item for item, filled in zip(value.items, value.filled, strict=True) if filled.value]
        return len(items) == len(plain) and all(agrees(a, b, b is None) for a, b in zip(items, plain, strict=True))
    if not isinstance(value, Single):
        return True
    if value.term.family != "number":
        return bool(value.term.value == plain)
    amount = value.term.value
    if not isinstance(amount, float):
        return False
    return abs(amount) >= terms.BEYOND if isinstance(plain, str) else math.isclose(amount, plain, abs_tol=1e-11)


def named_cells(
    item: Item, name: str, written: Value, tested: Value, plain: Any, reason: Callable[[Term], Term], working: Working
) -> tuple[Any, Value]:
    """The formulas, in lists as the value has them; and the value as other formulas read it, from those cells.

    `written` has the formulas in full, `tested` their states, and `plain` the engine's values, if it has any.
    """

    def place(full: Value, value: Value, true: Any, at: tuple[int, ...], guard: Callable[[Term], Term]) -> Any:
        state = working.state(value.states)

        def guarded(term: Term, is_first: bool = True) -> Term:
            return guard(when(relation(state, "=", 0), term, reason(state) if is_first else ""))

        if isinstance(value, Listed):
            pairs = []
            for number, (each, filled) in enumerate(zip(value.items, value.filled, strict=True)):

                def inner(term: Term, filled: Term = filled, number: int = number) -> Term:
                    return guarded(when(filled, term, ""), number == 0)

                own = true[number] if true and number < len(true) else None
                pairs.append(place(listed(full).items[number], each, own, (*at, number), inner))
            return [cell for cell, _ in pairs], replace(value, items=tuple(read for _, read in pairs))
        term, sound = single(full).term, single(value)
        endless = {word: named.amount for word, named in item.named.items() if math.isinf(named.amount or 0)}
        for word, amount in endless.items():
            term = when(relation(sound.term, "=", amount or 0), word, term)
        cell = guarded(term)
        cell = replace(cell, value=true) if true is not None else cell
        traits = sound.term.traits & ~terms.UNBOUNDED
        read = terms.reference(cell_of(name, at), cell.value, sound.term.family, traits)
        return cell, sound if endless else replace(sound, term=read)

    cells, value = place(written, tested, plain, (), lambda term: term)
    return cells, value
