"""Which steps a run rests on, and the weak evidence under each."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from normcalc.evaluation.run import Run
from normcalc.evaluation.state.frame import Frame
from normcalc.evaluation.state.traces import Step
from normcalc.evaluation.values import faulty
from normcalc.expressions.tree import whole_name
from normcalc.tables.evidence import Evidence
from normcalc.tabular.grid import Row

UNSTATED = "formulas with no stated status"

Spot = tuple[Frame, str]


@dataclass
class Ground:
    """One piece of weak evidence, with the quantities that take it in directly."""

    evidence: Evidence
    names: dict[str, None] = field(default_factory=dict)
    row: Row | None = None
    table: str = ""


@dataclass(frozen=True)
class Provenance:
    spots: list[Spot]  # each after what it reads
    grounds: dict[str, Ground]
    _masks: dict[Spot, int]

    def under(self, spot: Spot) -> list[str]:
        """The ids of the grounds that a value rests on."""
        mask = self._masks.get(spot, 0)
        return [name for position, name in enumerate(self.grounds) if mask >> position & 1]


def row_id(row: Row) -> str:
    return f"{row.source.path}:{row.line}"


def step_of(spot: Spot) -> Step:
    frame, key = spot
    return (frame.steps or {}).get(key) or Step()


def parts_of(frame: Frame, step: Step) -> Iterator[tuple[Frame, Step]]:
    """A step, and the parts of its formula that ran inside `at`."""
    yield frame, step
    for _, inner, part in step.scenarios:
        yield from parts_of(inner, part)


def trace(run: Run) -> Provenance:
    edges: dict[Spot, list[Spot]] = {}
    order: list[Spot] = []
    pending = [((run.frame, key), False) for key in reversed(run.outcome.targets)]
    while pending:
        spot, is_finished = pending.pop()
        if is_finished:
            order.append(spot)
        elif spot not in edges:
            step = step_of(spot)
            edges[spot] = [(frame.owner(name), name) for frame, part in parts_of(spot[0], step) for name in part.reads]
            tested = [(spot[0].owner(name), name) for name in step.tested_with]
            pending += [(spot, True), *((other, False) for other in reversed(edges[spot] + tested))]
    grounds: dict[str, Ground] = {}
    own = {spot: list(_note_grounds(spot, grounds)) for spot in order}
    bits = {name: 1 << position for position, name in enumerate(grounds)}
    masks = {spot: sum({bits[name] for name in own[spot]}) for spot in order}
    is_settled = False
    # A root's equation leads back to it, so one pass may not be enough.
    while not is_settled:
        is_settled = True
        for spot in order:
            before = masks[spot]
            for other in edges[spot]:
                masks[spot] |= masks[other]
            is_settled &= masks[spot] == before
    return Provenance(order, grounds, masks)


def _note_grounds(spot: Spot, grounds: dict[str, Ground]) -> Iterator[str]:
    frame, key = spot
    model, step = frame.program.model, step_of(spot)
    item, whole = model.items[key], whole_name(key)
    if faulty(frame.value(key).faults).all():
        return
    found = [(item.key, Ground(item.evidence))] if step.origin == "default" else []
    for number in sorted(step.rules):
        evidence = item.rules[number].evidence
        name = whole if len(item.rules) == 1 else f"{whole}, case {number + 1}"
        found.append((UNSTATED if evidence == Evidence("unverified") else name, Ground(evidence)))
    for _, part in parts_of(frame, step):
        found += [(f"{name}()", Ground(model.functions[name].evidence)) for name in part.functions]
        for lookup in part.found:
            table = model.tables[lookup.table].table
            for number, _ in lookup.rows:
                row = table.rows[number]
                found.append((row_id(row), Ground(table.evidence[number], row=row, table=lookup.table)))
    for name, ground in found:
        if ground.evidence.is_weak:
            grounds.setdefault(name, ground).names[whole_name(item.name)] = None
            yield name
