"""The results of each routine, from an analysis. `declarations.py` gives their units."""

from __future__ import annotations

from typing import Any

import numpy as np

from normcalc.procedures.frames.analysis import Analysis
from normcalc.procedures.frames.reading.combinations import Combination
from normcalc.procedures.frames.reading.table_rows import Rows
from normcalc.procedures.frames.restraint import end_flexibility
from normcalc.procedures.frames.statics import State
from normcalc.procedures.frames.stiffness import Mechanism
from normcalc.procedures.frames.structure import FREEDOMS, Array, magnitude
from normcalc.text.errors import Error

MOST_ROWS = 100_000

Results = dict[str, Any]

_REACTIONS = tuple(f"reaction_{name}" for name in ("x", "y", "z", "mx", "my", "mz"))


def model(analysis: Analysis, combination: str | None) -> Results:
    structure = analysis.structure
    return {
        "is_plane": structure.is_plane,
        "l": structure.lengths,
        "A": structure.A,
        "I": _present(structure.inertia, structure.inertia > 0),
        "has_ultimate": bool(analysis.loading.of_kind("ultimate")),
        "has_service": bool(analysis.loading.of_kind("service")),
        "shown": analysis.loading.named(combination).name,
        "unused_cases": analysis.loading.unused_cases or None,
    }


def statics(analysis: Analysis, combination: str | None) -> Results:
    state = analysis.state(analysis.loading.named(combination))
    return {
        **dict(zip(FREEDOMS, state.displacements.T, strict=True)),
        **dict(zip(_REACTIONS, state.reactions.T, strict=True)),
        **_deflection(state),
        "N": state.N,
        "M_start": state.moments[:, 0],
        "M_end": state.moments[:, -1],
        "M_max": state.moments.max(axis=1),
        "T": state.T,
        "V_max": state.V_max,
    }


def supports(analysis: Analysis, combination: str | None) -> Results:
    structure, state = analysis.structure, analysis.state(analysis.loading.named(combination))
    supported = np.flatnonzero(structure.is_supported.any(axis=1))
    reactions = dict(zip(_REACTIONS, state.reactions[supported].T, strict=True))
    if structure.is_plane:
        reactions |= dict.fromkeys(("reaction_y", "reaction_mx", "reaction_mz"))
    return {
        "node": [structure.nodes[node] for node in supported],
        **reactions,
        "axis": ["x", "y", "z"],
        "load_sum": _resultant(state.applied),
        "reaction_sum": _resultant(state.reactions),
    }


def scheme(analysis: Analysis, combination: str | None) -> Results:
    try:
        state = analysis.state(analysis.loading.named(combination))
    except Mechanism:
        return {"stands": False, **dict.fromkeys(("N", "M_max", "vertical", "horizontal"))}
    return {"stands": True, "N": state.N, "M_max": state.moments.max(axis=1), **_deflection(state)}


def deflections(analysis: Analysis) -> Results:
    service = analysis.loading.of_kind("service")
    found = [{"combination": each.name, **_deflection(analysis.state(each))} for each in service]
    return {name: [each[name] for each in found] for name in ("combination", "vertical", "horizontal")}


def buckling(analysis: Analysis, combination: str | None) -> Results:
    return {"alpha_cr": analysis.buckling_factor(analysis.loading.named(combination))}


def stability(analysis: Analysis, combination: str | None, examined: str) -> Results:
    chosen = _examined(analysis, combination, examined)
    return {
        "combination": [each.name for each in chosen],
        "tilt": [_greatest_tilt(analysis, each) for each in chosen],
        "alpha_cr": [analysis.buckling_factor(each) for each in chosen],
        "alpha_D": [analysis.buckling_factor(each, chords_only=True) for each in chosen],
    }


def forces(analysis: Analysis, combination: str | None, examined: str) -> Results:
    """A row for each member in each combination, member by member."""
    structure, chosen = analysis.structure, _examined(analysis, combination, examined)
    members = Rows("members", "member", analysis.members)
    if len(members) * len(chosen) > MOST_ROWS:
        message = f"{len(members)} members in {len(chosen)} ultimate combinations pass the limit of {MOST_ROWS} pairs"
        raise Error(message, hint="Check the combinations in several runs.")
    states = [analysis.state(each) for each in chosen]
    by_member = {name: members.cells(name) for name in ("member", "D", "t", "mu", "mu_out")} | {
        "role": structure.roles.tolist(),
        "l": structure.lengths.tolist(),
        "A": structure.A.tolist(),
        "I": _present(structure.inertia, structure.inertia > 0),
    }
    return {name: [cell for cell in cells for _ in chosen] for name, cells in by_member.items()} | {
        "label": [f"{member}, {each.name}" for member in structure.members for each in chosen],
        "combination": [each.name for each in chosen] * len(members),
        "k": list(range(len(chosen))) * len(members),
        "N": _joined([state.N for state in states]),
        "N_abs": _joined([state.N_abs for state in states]),
        "M_max": _joined([state.moments.max(axis=1) for state in states]),
        "T": _joined([state.T for state in states]),
    }


def restraint(analysis: Analysis, is_strut: list[bool]) -> Results:
    structure = analysis.structure
    if len(is_strut) % len(structure.members):
        raise Error(f"`is_strut` needs an item for each of the {len(structure.members)} members in each combination")
    by_combination = np.array(is_strut, bool).reshape(len(structure.members), -1).T
    start, end = np.stack([end_flexibility(structure, struts) for struts in by_combination], axis=1).reshape(-1, 2).T
    return {"c_start": _present(start, np.isfinite(start)), "c_end": _present(end, np.isfinite(end))}


def _examined(analysis: Analysis, combination: str | None, examined: str) -> list[Combination]:
    return [analysis.loading.named(combination)] if examined == "shown" else analysis.loading.of_kind(examined)


def _deflection(state: State) -> Results:
    shifts = state.displacements
    return {"vertical": abs(shifts[:, 2]).max(), "horizontal": magnitude(shifts[:, :2]).max()}


def _greatest_tilt(analysis: Analysis, combination: Combination) -> float:
    structure = analysis.structure
    start, end = analysis.state(combination).displacements[structure.ends.T, :3]
    return float((magnitude(np.cross(structure.along, end - start)) / structure.lengths).max())


def _resultant(by_node: Array) -> Array:
    """Terms that cancel leave 0, not their rounding."""
    total = by_node[:, :3].sum(axis=0)
    return np.where(abs(total) > 1e-9 * abs(by_node[:, :3]).sum(), total, 0)


def _joined(parts: list[Array]) -> list[float]:
    return [amount for of_member in zip(*(part.tolist() for part in parts), strict=True) for amount in of_member]


def _present(amounts: Array, applies: Array) -> list[float | None]:
    return [amount if is_kept else None for amount, is_kept in zip(amounts.tolist(), applies, strict=True)]
