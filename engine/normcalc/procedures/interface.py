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
