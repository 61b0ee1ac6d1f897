"""One model with one scheme of joints. Each part is solved when it is first asked for, and once for all routines."""

from __future__ import annotations

from functools import cached_property
from typing import Any

from normcalc.procedures.frames.buckling import Buckling
from normcalc.procedures.frames.reading.combinations import Combination, read_loading
from normcalc.procedures.frames.reading.model_tables import read_structure
from normcalc.procedures.frames.reading.table_rows import Columns
from normcalc.procedures.frames.statics import State, solve_statics
from normcalc.procedures.frames.stiffness import Stiffness

# The joints as given, and the three schemes.
_MOST_KEPT = 4
_KEPT: list[tuple[dict[str, Any], Analysis]] = []


class Analysis:
    def __init__(
        self,
        nodes: Columns,
        members: Columns,
        supports: Columns,
        E: float,
        G: float,
        density: float,
        joints: str,
        loads: Columns | None = None,
        combinations: Columns | None = None,
        self_weight: str | None = None,
    ) -> None:
        self.members = members
        self.structure = read_structure(nodes, members, supports, E, G).with_joints(joints)
        self.loading = read_loading(self.structure, loads, combinations, self_weight, density)
        self._states: dict[str, State] = {}
        self._factors: dict[tuple[str, bool], float | None] = {}

    @cached_property
    def stiffness(self) -> Stiffness:
        return Stiffness(self.structure)

    def state(self, combination: Combination) -> State:
        if combination.name not in self._states:
            self._states[combination.name] = solve_statics(self.stiffness, combination)
        return self._states[combination.name]

    def buckling(self, combination: Combination) -> Buckling:
        return Buckling(self.stiffness, self.state(combination).N)

    def buckling_factor(self, combination: Combination, chords_only: bool = False) -> float | None:
        key = (combination.name, chords_only)
        if key not in self._factors:
            buckling = self.buckling(combination)
            self._factors[key] = buckling.alpha_D() if chords_only else buckling.alpha_cr()
        return self._factors[key]


def analysis_of(model: dict[str, Any]) -> Analysis:
    known = next((analysis for kept, analysis in _KEPT if kept == model), None)
    if known is None:
        known = Analysis(**model)
    others = [pair for pair in _KEPT if pair[1] is not known]
    _KEPT[:] = [(model, known), *others[: _MOST_KEPT - 1]]
    return known
