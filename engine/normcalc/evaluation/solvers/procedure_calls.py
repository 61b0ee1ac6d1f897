"""Calling a procedure, one row at a time, with its arguments and results in the units it declares."""

from __future__ import annotations

import copy
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from normcalc.evaluation.conversion import to_plain, to_value
from normcalc.evaluation.state.frame import Frame
from normcalc.evaluation.state.scope import Scope
from normcalc.evaluation.values import ALL, NAN, Split, Value, at_row, distinct, faulty, merged, resting_on
from normcalc.expressions import tree
from normcalc.procedures.interface import Parameter, Procedure
from normcalc.text.errors import Error
from normcalc.text.words import Words
from normcalc.units.kinds import Kind
from normcalc.units.unit import read_unit

_MOST_REMEMBERED = 32
_FAMILIES = {"number": "number", "boolean": "truth", "text": "choice"}


@dataclass(eq=False)
class _Argument:
    value: Value
    parameter: Parameter
    labels: dict[float, str]
    _by_row: dict[int, tuple[Any, str]] = field(default_factory=dict)

    @cached_property
    def binding(self) -> Value:
        return _binding(self.value, self.parameter)

    @cached_property
    def varying(self) -> list[Any]:
        return _varying(self.value)

    def in_row(self, row: int) -> tuple[Any, str]:
        """The plain value, and a text that tells it from any other."""
        if row not in self._by_row:
            plain = _plain(self.value, self.parameter, self.labels, row)
            self._by_row[row] = (plain, repr(plain))
        return self._by_row[row]


def call_procedure(node: tree.Invoke, arguments: Sequence[Value], scope: Scope) -> Value:
    program, labels = scope.frame.program, scope.frame.shared.labels
    procedure = program.model.procedures[node.procedure]
    stated = {
        name: _argument(value, procedure.arguments[name], scope.frame)
        for name, value in zip(node.keywords, arguments, strict=True)
    }
    whole = resting_on(NAN, [argument.binding for argument in stated.values()])
    if faulty(whole.faults).all():
        return whole
    columns = [array for argument in stated.values() for array in argument.varying]
    if columns and (keys := np.unique(np.stack(columns), axis=1, return_inverse=True)[1]).any():
        raise Split(keys.ravel())
    row = int(np.argmin(faulty(whole.faults)))
    passed = dict.fromkeys(procedure.arguments) | {name: _copied(each.in_row(row)[0]) for name, each in stated.items()}
    # A scan or a sweep asks again and again for a result that does not depend on what it varies.
    call = (node.procedure, *((name, each.in_row(row)[1]) for name, each in stated.items()))
    results = program.procedure_results.get(call)
    if results is None:
        results = _run(procedure, passed, node.procedure)
        if len(program.procedure_results) >= _MOST_REMEMBERED:
            program.procedure_results.clear()
        program.procedure_results[call] = results
    if isinstance(results, Error):
        return Value(NAN, merged(whole.faults, scope.fault(node, ALL, lambda row: results.message, hint=results.hint)))
    reason = Words(
        f"`{node.procedure}` gives none for this case", f"`{node.procedure}` не дає значення для цього випадку"
    )
    return resting_on(to_value(results, scope.subject, labels, reason).data, [whole])


def _argument(value: Value, parameter: Parameter, frame: Frame) -> _Argument:
    """A long table is prepared once, however many procedures take it."""
    argument = _Argument(value, parameter, frame.shared.labels)
    if not parameter.columns:
        return argument
    while frame.parent and frame.rows is None:
        frame = frame.parent
    known: _Argument = frame.memo.setdefault(("argument", id(value), id(parameter)), argument)
    return known


def _copied(plain: Any) -> Any:
    """A procedure may change the table that it is given."""
    return {name: copy.copy(cells) for name, cells in plain.items()} if isinstance(plain, dict) else plain


def _binding(value: Value, parameter: Parameter) -> Value:
    """The faults of an argument that stop the call."""
    if isinstance(value.data, dict):
        parts = [_binding(value.data[name], cell) for name, cell in parameter.columns.items() if name in value.data]
    elif isinstance(value.data, tuple):
        items = distinct(value.data).values()
        parts = [_binding(item, parameter) if item.faults or type(item.data) is tuple else item for item in items]
    else:
        parts = []
    own = {key: fault for key, fault in value.faults.items() if fault.refuses or not parameter.optional}
    return resting_on(NAN, [Value(NAN, own, value.weakness), *parts])


def _varying(value: Value) -> list[Any]:
    masks = [fault.rows for fault in value.faults.values() if len(fault.rows) > 1]
    if isinstance(value.data, np.ndarray):
        return [np.nan_to_num(value.data.astype(float)), *masks] if len(value.data) > 1 else masks
    parts = (value.data if isinstance(value.data, dict) else distinct(value.data)).values()
    unsure = [part for part in parts if part.faults or type(part.data) is not np.ndarray or len(part.data) > 1]
    return [*masks, *(array for part in unsure for array in _varying(part))]


def _plain(value: Value | None, parameter: Parameter, labels: dict[float, str], row: int) -> Any:
    if value is None or at_row(faulty(value.faults), row):
        return None
    if parameter.columns:
        return {name: _plain(value.data.get(name), cell, labels, row) for name, cell in parameter.columns.items()}
    return to_plain(value, Kind(_FAMILIES[parameter.type]), labels, read_unit(parameter.unit).from_si, row)


def _run(procedure: Procedure, arguments: Mapping[str, Any], name: str) -> dict[str, Any] | Error:
    try:
        results = procedure.run(**arguments)
        return {
            key: _result(results[key], parameter, parameter.rank, key) for key, parameter in procedure.results.items()
        }
    except Error as error:
        return error
    except Exception as error:
        return Error(f"the procedure `{name}` failed: {type(error).__name__}: {error}")


def _result(result: Any, parameter: Parameter, rank: int, name: str) -> Any:
    if result is None:
        return None
    if rank == 1 and parameter.type == "number":
        return _numbers(list(result), parameter, name)
    if rank:
        return [_result(item, parameter, rank - 1, name) for item in result]
    if parameter.type != "number":
        return bool(result) if parameter.type == "boolean" else str(result)
    return _numbers([result], parameter, name)[0]


def _numbers(results: list[Any], parameter: Parameter, name: str) -> list[float | None]:
    amounts = np.array([float(result) for result in results if result is not None])
    if not np.isfinite(amounts).all():
        raise Error(f"the procedure's result `{name}` is not a finite number")
    in_si = iter(read_unit(parameter.unit).to_si(amounts).tolist())
    return [None if result is None else next(in_si) for result in results]
