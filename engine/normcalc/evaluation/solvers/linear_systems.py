"""`linsolve`, for all rows at once."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from normcalc.evaluation.lists.list_functions import refused
from normcalc.evaluation.state.scope import Scope
from normcalc.evaluation.values import ALL, NAN, Value, faulty, list_of, resting_on
from normcalc.expressions import tree

MOST_CONDITION = 1e12


def solve_linear(node: tree.Call, arguments: Sequence[Value], scope: Scope) -> Value:
    matrix, right = arguments
    whole = resting_on(NAN, arguments)
    if not faulty(whole.faults).all():
        whole = resting_on(NAN, [whole, *matrix.data])
    if faulty(whole.faults).all():
        return whole
    size, widths = len(matrix.data), {len(line.data) for line in matrix.data}
    if widths != {size}:
        shape = f"{size} rows of {' or '.join(map(str, sorted(widths))) or 0}"
        return refused(node, whole, ALL, f"the matrix is not square: it has {shape}", scope)
    if len(right.data) != size:
        message = f"the lists differ in length: the matrix has {size} rows, and the right side {len(right.data)}"
        return refused(node, whole, ALL, message, scope)
    cells = [cell for line in matrix.data for cell in line.data]
    whole = resting_on(NAN, [whole, *cells, *right.data])
    coefficients = np.stack(np.broadcast_arrays(*(cell.data for cell in cells)), axis=-1).reshape(-1, size, size)
    terms = np.stack(np.broadcast_arrays(*(term.data for term in right.data)), axis=-1)
    # One bad row would stop LAPACK for all, so it is given a harmless matrix.
    is_finite = np.isfinite(coefficients).all(axis=(1, 2))
    coefficients = np.where(is_finite[:, None, None], coefficients, np.eye(size))
    is_sound = is_finite & (np.linalg.cond(coefficients) <= MOST_CONDITION)
    solution = np.linalg.solve(np.where(is_sound[:, None, None], coefficients, np.eye(size)), terms[..., None])
    message = f"the equations do not fix the unknowns: the matrix has a condition number over {MOST_CONDITION:g}"
    return list_of(map(Value, solution[..., 0].T), refused(node, whole, ~is_sound, message, scope))
