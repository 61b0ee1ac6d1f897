"""What a procedure declares, and how one is found by name."""

from __future__ import annotations

import importlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from normcalc.text.errors import Error, quoted, suggest

ENTRY_POINT_GROUP = "normcalc.procedures"

# name: "module:attribute", imported only when a pack names it
BUILT_IN = {
    "cantilever-iteration": "normcalc.procedures.cantilever:CANTILEVER",
    "oscillator": "normcalc.procedures.oscillator:OSCILLATOR",
    "ring-modes": "normcalc.procedures.rings.declarations:RING_MODES",
    "ring-response": "normcalc.procedures.rings.declarations:RING_RESPONSE",
    "frame-model": "normcalc.procedures.frames.declarations:MODEL",
    "frame-statics": "normcalc.procedures.frames.declarations:STATICS",
    "frame-supports": "normcalc.procedures.frames.declarations:SUPPORTS",
    "frame-scheme": "normcalc.procedures.frames.declarations:SCHEME",
    "frame-deflections": "normcalc.procedures.frames.declarations:DEFLECTIONS",
    "frame-buckling": "normcalc.procedures.frames.declarations:BUCKLING",
    "frame-stability": "normcalc.procedures.frames.declarations:STABILITY",
    "frame-forces": "normcalc.procedures.frames.declarations:FORCES",
    "frame-restraint": "normcalc.procedures.frames.declarations:RESTRAINT",
    "frame-drawing": "normcalc.procedures.frames.declarations:DRAWING",
    "frame-mode": "normcalc.procedures.frames.declarations:MODE",
}


@dataclass(frozen=True)
class Parameter:
    """An argument or result. `rank` is 1 for a list and 2 for a list of lists.

    `type` is `number` (in `unit`), `boolean` or `text` (one of `choices`, if there are any). An argument with
    `columns` is a table, passed as a dictionary of lists. An `optional` argument that is absent is passed as None.
    """

    unit: str = ""
    rank: int = 0
    type: str = "number"
    choices: tuple[str, ...] = ()
    columns: Mapping[str, Parameter] = field(default_factory=dict)
    optional: bool = False
    title: str = ""
    title_uk: str = ""


@dataclass(frozen=True)
class Procedure:
    """`run` takes the arguments by name and returns every result by name, with None for one that is absent.

    It refuses a case by raising `normcalc.Error`. The results named in `diagnostics`, such as the size of the mesh
    and the change under a finer one, are recorded with every call, and not compared when a record is verified.
    """

    version: str
    method: str
    arguments: Mapping[str, Parameter]
    results: Mapping[str, Parameter]
    run: Callable[..., Mapping[str, Any]]
    diagnostics: tuple[str, ...] = ()
    method_uk: str = ""


def result(title: str, title_uk: str, unit: str = "", rank: int = 0, **more: Any) -> Parameter:
    return Parameter(unit, rank, title=title, title_uk=title_uk, **more)


def on_one_thread(routine: Callable[[], dict[str, Any]]) -> dict[str, Any]:
    """For matrices too small for BLAS threads, which make the solution two or three times slower."""
    from threadpoolctl import threadpool_limits

    with threadpool_limits(1, "blas"):
        return routine()


def find_procedure(name: str) -> Procedure:
    if name in BUILT_IN:
        module, _, attribute = BUILT_IN[name].partition(":")
        found = getattr(importlib.import_module(module), attribute)
    else:
        found = _installed(name)
    if not isinstance(found, Procedure):
        raise Error(f"the entry point {quoted(name)} is not a normcalc.Procedure")
    return found


def _installed(name: str) -> object:
    from importlib.metadata import entry_points

    points = entry_points(group=ENTRY_POINT_GROUP)
    matching = [point for point in points if point.name == name]
    if not matching:
        raise Error(f"unknown procedure {quoted(name)}", hint=suggest(name, [*BUILT_IN, *points.names], "Installed"))
    if len({point.value for point in matching}) > 1:
        raise Error(f"the procedure {quoted(name)} is offered by both {matching[0].value} and {matching[1].value}")
    try:
        return matching[0].load()
    except Exception as error:
        raise Error(f"the procedure {quoted(name)} does not load: {error}") from error
