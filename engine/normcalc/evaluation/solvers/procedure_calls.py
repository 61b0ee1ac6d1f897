"""Calling a procedure, one row at a time, with its arguments and results in the units it declares."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from normcalc.evaluation.conversion import to_plain, to_value
from normcalc.evaluation.frame import Scope
from normcalc.evaluation.values import ALL, NAN, Split, Value, at_row, faulty, merged, resting_on
from normcalc.expressions import tree
from normcalc.procedures.interface import Parameter, Procedure
from normcalc.text.errors import Error
from normcalc.text.words import Words
from normcalc.units.kinds import Kind
from normcalc.units.unit import read_unit

_MOST_REMEMBERED = 32
_FAMILIES = {"number": "number", "boolean": "truth", "text": "choice"}


def call_procedure(node: tree.Invoke, arguments: Sequence[Value], scope: Scope) -> Value:
    program, labels = scope.frame.program, scope.frame.shared.labels
    procedure = program.model.procedures[node.procedure]
    stated = dict(zip(node.keywords, arguments, strict=True))
    whole = resting_on(NAN, [_binding(value, procedure.arguments[name]) for name, value in stated.items()])
    if faulty(whole.faults).all():
        return whole
    columns = [array for value in arguments for array in _varying(value)]
    if columns and (keys := np.unique(np.stack(columns), axis=1, return_inverse=True)[1]).any():
        raise Split(keys.ravel())
    row = int(np.argmin(faulty(whole.faults)))
    passed = {
        name: _argument(stated.get(name), parameter, labels, row) for name, parameter in procedure.arguments.items()
    }
    # A scan or a sweep asks again and again for a result that does not depend on what it varies.
    call = (node.procedure, repr(passed))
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


def _binding(value: Value, parameter: Parameter) -> Value:
    """The faults of an argument that stop the call."""
    if isinstance(value.data, dict):
        parts = [_binding(value.data[name], cell) for name, cell in parameter.columns.items() if name in value.data]
    else:
        parts = [_binding(item, parameter) for item in value.data] if isinstance(value.data, tuple) else []
    own = {key: fault for key, fault in value.faults.items() if fault.refuses or not parameter.optional}
    return resting_on(NAN, [Value(NAN, own, value.weakness), *parts])


def _varying(value: Value) -> list[Any]:
    masks = [fault.rows for fault in value.faults.values() if len(fault.rows) > 1]
    if isinstance(value.data, np.ndarray):
        return [np.nan_to_num(value.data.astype(float)), *masks] if len(value.data) > 1 else masks
    parts = value.data.values() if isinstance(value.data, dict) else value.data
    return [*masks, *(array for part in parts for array in _varying(part))]


def _argument(value: Value | None, parameter: Parameter, labels: dict[float, str], row: int) -> Any:
    if value is None or at_row(faulty(value.faults), row):
        return None
    if parameter.columns:
        return {name: _argument(value.data.get(name), cell, labels, row) for name, cell in parameter.columns.items()}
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
    if rank:
        return [_result(item, parameter, rank - 1, name) for item in result]
    if parameter.type != "number":
        return bool(result) if parameter.type == "boolean" else str(result)
    if not math.isfinite(result):
        raise Error(f"the procedure's result `{name}` is not a finite number")
    return read_unit(parameter.unit).to_si(float(result))
