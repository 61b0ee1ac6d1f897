"""A look-up as a step of a calculation: its value, its evidence and its refusals."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import reduce

import numpy as np

from normcalc.evaluation.conversion import absent
from normcalc.evaluation.state.scope import Scope
from normcalc.evaluation.state.traces import Found, Move, Step
from normcalc.evaluation.tapes.bounds import confined
from normcalc.evaluation.tapes.varying import Recording, Untraceable, Varying
from normcalc.evaluation.values import (
    ABSENT,
    ERROR,
    MISSING,
    NAN,
    Array,
    Fault,
    Faults,
    Mask,
    Split,
    Value,
    at_row,
    compared,
    faulty,
    list_of,
    merged,
    resting_on,
    weaker,
)
from normcalc.expressions import tree
from normcalc.packs.model import PackTable
from normcalc.tables.finder import TOLERANCE, Position
from normcalc.text.words import Words

_MOST_REMEMBERED = 10_000


def look_up(node: tree.Lookup, keys: Sequence[Value], scope: Scope) -> Value:
    """Keys that are the same in all rows mostly return in the next run or block, so their answer is kept."""
    if any(key.faults or len(key.data) > 1 or type(key.weakness) is not int for key in keys):
        return _searched(node, keys, scope)
    answers, question = scope.frame.program.answers, (id(node), *((key.data.item(), key.weakness) for key in keys))
    if (answer := answers.get(question)) is None:
        step = Step()
        value = _searched(node, keys, replace(scope, step=step))
        # The node is kept, so that its id cannot pass to another.
        answer = (value, step.found, node)
        if len(answers) > _MOST_REMEMBERED:
            answers.clear()
        if not value.faults:
            answers[question] = answer
    if scope.step is not None:
        scope.step.found += answer[1]
    return answer[0]


def _searched(node: tree.Lookup, keys: Sequence[Value], scope: Scope) -> Value:
    frame = scope.frame
    entry = frame.program.model.tables[node.table]
    whole = resting_on(NAN, keys)
    if whole.faults:
        whole.faults = dict(_with_way_round(key, fault, scope.subject) for key, fault in whole.faults.items())
        if faulty(whole.faults).all():
            return whole
    if varying := [key.data for key in keys if isinstance(key.data, Varying)]:
        return _recorded(node, keys, whole, varying[0].recording, scope)
    # The columns of one table share their search. The keys are kept with it, so that their ids stay theirs.
    search = (id(entry), *(id(key.data) for key in keys))
    if search not in frame.memo:
        position = entry.finder.find([key.data for key in keys])
        frame.memo[search] = (position, _weakness(entry, position), keys)
    position, weakness, _ = frame.memo[search]
    column = entry.table.columns[node.column]
    live = ~(position.missed | faulty(whole.faults)) if whole.faults else ~position.missed
    if not entry.table.many:
        nearby = column.values[entry.finder.groups[position.group[0]].rows].ravel()
        is_level = len(position.group) == 1 and (nearby == nearby[0]).all()
        data = nearby[:1] if is_level else position.read(column.values)
        value, used = Value(data, whole.faults, weaker(whole.weakness, weakness)), position.used() if scope.step else []
    elif live.any():
        used = [(rows, np.ones(1)) for rows in _listed_rows(entry, position, live)]
        value = list_of((Value(column.values[rows], {}, _row_weakness(entry, rows)) for rows, _ in used), whole)
    else:
        value, used = whole, []
    if scope.step is not None and live.any():
        scope.step.found.append(_found(node, entry, keys, used, live))
    missed = position.missed
    if np.isnan(column.values).any():
        for item in value.data if isinstance(value.data, tuple) else (value,):
            missed = missed | np.isnan(item.data)
    if missed.any() and (missed := missed & ~faulty(whole.faults)).any():
        value = Value(value.data, merged(value.faults, _miss(node, keys, position, missed, scope)), value.weakness)
    return value


def _recorded(node: tree.Lookup, keys: Sequence[Value], whole: Value, recording: Recording, scope: Scope) -> Value:
    """On a tape a look-up is one operation, which may miss anywhere and has only the bounds of its column."""
    entry = scope.frame.program.model.tables[node.table]
    if entry.table.many:
        raise Untraceable
    column = entry.table.columns[node.column].values

    def read(*arrays: Array) -> Array:
        arrays = np.broadcast_arrays(*arrays)
        position = entry.finder.find([array.ravel() for array in arrays])
        found = np.where(position.missed, np.nan, position.read(column))
        return found.reshape(arrays[0].shape)

    data = recording.applied(read, *(key.data for key in keys))
    missed = np.isnan(data) & ~faulty(whole.faults)
    fault = Fault(ABSENT if node.optional else ERROR, scope.subject, missed, lambda row: Words())
    # With no bounds at all, every later operation would have to be tested for a fault at every point.
    least, most = np.fmin.reduce(column), np.fmax.reduce(column)
    data = recording.applied(confined, data, least - TOLERANCE * abs(least), most + TOLERANCE * abs(most))
    return Value(data, merged(whole.faults, {(scope.subject, id(node)): fault}))


def _with_way_round(key: object, fault: Fault, subject: str) -> tuple[object, Fault]:
    if fault.kind != MISSING or fault.instead:
        return key, fault
    return (key, subject), replace(fault, instead=subject)


def _row_weakness(entry: PackTable, rows: Array) -> object:
    levels = np.array([evidence.weakness for evidence in entry.table.evidence], np.int8)
    return int(levels[rows[0]]) if len(rows) == 1 or levels.min() == levels.max() else levels[rows]


def _weakness(entry: PackTable, position: Position) -> object:
    levels = np.array([evidence.weakness for evidence in entry.table.evidence], np.int8)
    if len(position.group) == 1:
        nearby = levels[entry.finder.groups[position.group[0]].rows]
        if nearby.min() == nearby.max():
            return int(nearby.max())
    weakest = reduce(np.maximum, (levels.take(rows) * (weight > 0) for rows, weight in position.used()))
    return int(weakest[0]) if weakest.min() == weakest.max() else weakest


def _listed_rows(entry: PackTable, position: Position, live: Mask) -> list[Array]:
    groups = entry.finder.groups
    numbers, live = np.broadcast_arrays(position.group, live)
    lengths = np.array([len(group.rows) for group in groups])[numbers]
    length = int(lengths[np.argmax(live)])
    if (lengths[live] != length).any():
        raise Split(np.where(live, lengths, length))
    return list(np.array([np.resize(group.rows, length) for group in groups])[position.group].T)


def _found(
    node: tree.Lookup, entry: PackTable, keys: Sequence[Value], used: list[tuple[Array, Array]], live: Mask
) -> Found:
    weights: dict[int, float] = {}
    for corner in used:
        rows, weight, is_live = np.broadcast_arrays(*corner, live)
        weights |= dict(
            zip(rows[is_live & (weight > 0)].tolist(), weight[is_live & (weight > 0)].tolist(), strict=True)
        )
    is_single = all(len(key.data) == 1 for key in keys)
    asked = tuple(float(key.data[0]) for key in keys if is_single)
    return Found(node.table, node.column, asked, tuple(weights.items()), _moves(entry, keys, used, live))


def _moves(entry: PackTable, keys: Sequence[Value], used: list[tuple[Array, Array]], live: Mask) -> tuple[Move, ...]:
    moves: dict[Move, None] = {}
    for key, value in zip(entry.table.keys, keys, strict=True):
        if not (key.takes_next or key.clamp):
            continue
        around = [entry.table.columns[key.name].values.take(rows, mode="clip") for rows, _ in used]
        taken = np.clip(value.data, reduce(np.minimum, around), reduce(np.maximum, around))
        asked, taken, is_live = np.broadcast_arrays(value.data, taken, live)
        is_moved = is_live & compared("!=", asked, taken, TOLERANCE)
        for before, after in zip(asked[is_moved].tolist(), taken[is_moved].tolist(), strict=True):
            is_held = key.match != ("next_larger" if after > before else "next_smaller")
            moves[Move(key.name, before, after, is_held)] = None
    return tuple(moves)


def _miss(node: tree.Lookup, keys: Sequence[Value], position: Position, rows: Mask, scope: Scope) -> Faults:
    entry, frame = scope.frame.program.model.tables[node.table], scope.frame
    table, file = entry.table, entry.label

    def shown(number: int, row: int) -> str:
        name, formula, column = table.keys[number].name, node.keys[number], table.columns[table.keys[number].name]
        if isinstance(formula, tree.Name):
            return f"{name} = {frame.show(formula.name, keys[number], row)}"
        amount = float(at_row(keys[number].data, row))
        return f"{name} = {frame.shared.labels.get(amount) or column.unit.show(amount, 10)}"

    def describe(row: int) -> Words:
        asked = ", ".join(shown(number, row) for number in range(len(keys)))
        if not at_row(position.missed, row):
            return Words(
                f"the table {file} has no `{node.column}` for {asked}",
                f"у таблиці {file} немає `{node.column}` для {asked}",
            )
        group = entry.finder.groups[at_row(position.group, row)]
        extents = []
        for key in entry.finder.linear if entry.finder.has_group([key.data for key in keys], row) else ():
            column = table.columns[key.name]
            ends = column.values[group.rows]
            extents.append(f"{key.name}: {column.unit.show(ends.min())} … {column.unit.show(ends.max())}")
        if extents:
            extent = "; ".join(extents)
            return Words(
                f"{asked} is outside the table {file} ({extent})", f"{asked} поза межами таблиці {file} ({extent})"
            )
        return Words(f"the table {file} has no row for {asked}", f"у таблиці {file} немає рядка для {asked}")

    kind = ABSENT if node.optional else ERROR
    fault = Fault(kind, scope.subject, rows, describe, lambda: node.place, str(entry.partial), scope.subject)
    return {(scope.subject, id(node)): fault}


def whole_column(node: tree.Column, scope: Scope) -> Value:
    """An empty cell is absent."""
    entry = scope.frame.program.model.tables[node.table]
    numbers = entry.table.columns[node.column].values
    if scope.step is not None:
        scope.step.found.append(Found(node.table, node.column, (), tuple((row, 1.0) for row in range(len(numbers)))))
    items = []
    for number, row, evidence in zip(numbers, entry.table.rows, entry.table.evidence, strict=True):
        reason = Words(
            f"line {row.line} of the table {entry.label} has no `{node.column}`",
            f"рядок {row.line} таблиці {entry.label} не має `{node.column}`",
        )
        items.append(
            absent(scope.subject, reason) if np.isnan(number) else Value(np.array([number]), {}, evidence.weakness)
        )
    return list_of(items)
