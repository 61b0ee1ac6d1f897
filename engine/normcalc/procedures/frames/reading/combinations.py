"""From the tables of loads and combinations to the loads of each combination."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from normcalc.procedures.frames.reading.table_rows import Columns, Rows
from normcalc.procedures.frames.structure import OUT_OF_PLANE, Array, Structure
from normcalc.text.errors import Error, quoted, suggest

GRAVITY = 9.81
MOST_PAIRS = 1_000_000
COMPONENTS = ("Fx", "Fy", "Fz", "Mx", "My", "Mz")


@dataclass(frozen=True, eq=False)
class Combination:
    name: str
    kinds: tuple[str, ...]
    nodal: Array  # by node and freedom
    weight: Array  # by member, downwards, for each metre


@dataclass(frozen=True)
class Loading:
    combinations: dict[str, Combination]
    unused_cases: list[str]

    def named(self, name: str | None) -> Combination:
        """The first, if none is named."""
        if name is None:
            return next(iter(self.combinations.values()))
        if name not in self.combinations:
            hint = suggest(name, self.combinations, "The combinations are")
            raise Error(f"unknown combination {quoted(name)}: it is not in `combinations`", hint=hint)
        return self.combinations[name]

    def of_kind(self, kind: str) -> list[Combination]:
        return [combination for combination in self.combinations.values() if kind in combination.kinds]


def read_loading(
    structure: Structure, loads: Columns | None, combinations: Columns | None, self_weight: str | None, density: float
) -> Loading:
    load_rows = Rows("loads", "node", loads or {"node": []})
    case_of_row = load_rows.cells("case", "main")
    cases = list(dict.fromkeys(case_of_row if self_weight is None else [*case_of_row, self_weight]))
    if not cases:
        raise Error("there is no load at all", hint="Give `loads`, or name the case of the weight in `self_weight`.")
    numbers = {case: number for number, case in enumerate(cases)}
    by_case = _loads_by_case(structure, load_rows, [numbers[case] for case in case_of_row], len(cases))
    stated, members = _factors(combinations, cases), len(structure.members)
    if members * len(stated) > MOST_PAIRS:
        message = f"{members} members in {len(stated)} combinations pass the limit of {MOST_PAIRS} pairs"
        raise Error(message, hint="Check the combinations in several runs.")
    weight = density * GRAVITY * structure.A
    combined, used = {}, set[str]()
    for name, (kinds, factors) in stated.items():
        own_loads = by_case[[numbers[case] for case in factors]]
        nodal = (own_loads.T @ np.array(list(factors.values()))).reshape(-1, 6)
        weight_factor = 0 if self_weight is None else factors.get(self_weight, 0)
        combined[name] = Combination(name, kinds, nodal, weight_factor * weight)
        used.update(factors)
    if not any(each.nodal.any() or each.weight.any() for each in combined.values()):
        raise Error("there is no load at all: the `loads` of every combination come to 0")
    return Loading(combined, [case for case in cases if case not in used])


def _loads_by_case(structure: Structure, loads: Rows, case_of_row: list[int], cases: int) -> sparse.csr_array:
    """A column for each freedom. Rows of the table that meet add up."""
    freedoms = 6 * loads.positions("node", structure.nodes, "node")[:, None] + np.arange(6)
    places = (np.repeat(case_of_row, 6), freedoms.ravel())
    return sparse.csr_array((_components(loads, structure.is_plane).ravel(), places), (cases, structure.is_held.size))


def _components(loads: Rows, is_plane: bool) -> Array:
    components = loads.numbers(*COMPONENTS, default=0)
    for name, amounts in zip(np.array(COMPONENTS)[OUT_OF_PLANE], components[OUT_OF_PLANE], strict=True):
        hint = "It lies in x-z, with z up. Give `y` in `nodes` for a model in space."
        loads.refuse((amounts != 0) & is_plane, f"`{name}` must be 0 in a plane model", hint)
    return components.T


def _factors(combinations: Columns | None, cases: list[str]) -> dict[str, tuple[tuple[str, ...], dict[str, float]]]:
    """For each combination, its kinds and the factor of each of its cases."""
    if combinations is None:
        return {"all": (("ultimate", "service"), dict.fromkeys(cases, 1.0))}
    rows = Rows("combinations", "combination", combinations)
    rows.positions("case", cases, "case", "A case is named in `loads` or by `self_weight`.")
    pairs = list(zip(rows.cells("combination"), rows.cells("case"), strict=True))
    rows.refuse_repeats(pairs, "case")
    found: dict[str, tuple[tuple[str, ...], dict[str, float]]] = {}
    stated = zip(pairs, rows.cells("kind", "ultimate"), rows.cells("factor"), strict=True)
    for row, ((name, case), kind, factor) in enumerate(stated):
        kinds, factors = found.setdefault(name, ((kind,), {}))
        if kind not in kinds:
            hint = "An empty `kind` means `ultimate`."
            raise rows.fault(row, f"it has two kinds, `{kinds[0]}` above and `{kind}` here", hint)
        factors[case] = factor
    return found
