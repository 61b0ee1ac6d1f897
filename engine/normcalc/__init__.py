"""normcalc runs engineering norms that are kept as data. Only the names in `__all__` are public."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from normcalc.api.inputs import Input
    from normcalc.api.limit import Limit
    from normcalc.api.pack import Pack, load
    from normcalc.api.result import Result
    from normcalc.procedures.interface import Parameter, Procedure
    from normcalc.text.errors import Error

__all__ = ["Error", "Input", "Limit", "Pack", "Parameter", "Procedure", "Result", "load"]

# Imported on first use, so that the command line starts without NumPy.
_HOMES = {
    "Error": "text.errors",
    "Input": "api.inputs",
    "Limit": "api.limit",
    "Pack": "api.pack",
    "Parameter": "procedures.interface",
    "Procedure": "procedures.interface",
    "Result": "api.result",
    "load": "api.pack",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'normcalc' has no attribute {name!r}")
    return getattr(import_module(f"normcalc.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return list(__all__)
