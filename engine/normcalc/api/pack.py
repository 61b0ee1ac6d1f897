"""A loaded pack."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

from normcalc.api.inputs import Input, described
from normcalc.api.limit import Limit
from normcalc.api.pack_html import pack_html
from normcalc.api.result import Result
from normcalc.api.targets import PathName, open_target
from normcalc.cases.case import Case, find_name
from normcalc.cases.typed_values import as_typed
from normcalc.evaluation.run import prepare, run_case
from normcalc.packs.model import Model
from normcalc.text.errors import Error
from normcalc.text.safe_writing import Reads, guarding
from normcalc.units.unit import units_in_force

if TYPE_CHECKING:
    import pandas as pd


class Pack:
    """One engineering method, proved and ready to run. Get one from `normcalc.load`."""

    def __init__(self, model: Model, case: Case, reads: Reads | None = None) -> None:
        self._reads = reads or {}
        self._program = prepare(model)
        self._case = case

    @property
    def id(self) -> str:
        return self._program.model.id

    @property
    def edition(self) -> str:
        return self._program.model.edition

    @property
    def inputs(self) -> dict[str, Input]:
        """What a case may give, by name: each with its title, unit, range, choices and default."""
        model = self._program.model
        return {item.name: described(item.name, item, model.kinds[item.key]) for item in model.inputs()}

    def run(self, inputs: Mapping[str, Any] | None = None, only: Iterable[str] | None = None) -> Result:
        """Compute one case. Values are text, such as `"80 km/h"`, or pint quantities. `only` names what to compute."""
        with self._reading() as reads:
            return Result(run_case(self._program, self._with(inputs), only), reads=reads)

    def limit(self, inputs: Mapping[str, Any] | None, vary: str, *, step: Any = None) -> Limit:
        """The value of `vary`, written `NAME` or `NAME=FROM..TO`, up to which no check fails.

        With a `step`, such as `"5 km/h"`, it is the nearest multiple on the safe side.
        """
        from normcalc.studies.limits.search import find_limit

        with self._reading() as reads:
            return Limit(find_limit(self._program, self._with(inputs), vary, _step_text(step)), reads)

    def batch(
        self,
        frame: pd.DataFrame,
        inputs: Mapping[str, Any] | None = None,
        only: Iterable[str] | None = None,
        *,
        limit: str = "",
        step: Any = None,
        cross: Iterable[str] | Mapping[str, Sequence[Any] | None] = (),
        keep: Iterable[str] = (),
        threads: int | None = None,
    ) -> pd.DataFrame:
        """The frame with each row's results added. Headings are like `V [km/h]`."""
        from normcalc.studies.batches.frame_batches import batch_frame
        from normcalc.studies.batches.inputs.crossing import read_crossing

        with self._reading():
            crossing, case = read_crossing(self._program.model, cross), self._with(inputs)
            return batch_frame(self._program, case, frame, only, limit, _step_text(step), crossing, keep, threads)

    def expression(self, name: str) -> Any:
        """The formula of a quantity or check as a sympy expression, with its symbols and constants in SI."""
        from normcalc.packs.sympy_definitions import item_expression

        model = self._program.model
        return item_expression(model, model.items[find_name(model, name, with_checks=True)])

    @contextmanager
    def _reading(self) -> Iterator[Reads]:
        """The pack's own units hold, and the files that are read are noted so that no result is saved over them."""
        with units_in_force(self._program.model.units), guarding(dict(self._reads)) as reads:
            yield reads

    def _with(self, inputs: Mapping[str, Any] | None) -> Case:
        if inputs is not None and not hasattr(inputs, "items"):
            raise Error("the inputs must be a mapping from names to values")
        model = self._program.model
        for name, value in (inputs or {}).items():
            # To pint it is a temperature and nothing else, whereas typed degrees may be a difference.
            is_fahrenheit = str(getattr(value, "units", "")) == "degree_Fahrenheit"
            if is_fahrenheit and not model.items[find_name(model, name)].unit.is_temperature:
                raise Error(f"{name}: degF is a temperature, and `{name}` is not", hint="Use delta_degF or K.")
        return self._case.with_inputs({} if inputs is None else dict(inputs), Path())

    def __repr__(self) -> str:
        return f"<Pack {self._program.model.label}>"

    def _repr_html_(self) -> str:
        return pack_html(self._program.model)


def _step_text(step: Any) -> str:
    return "" if step is None else str(as_typed(step))


def load(
    target: PathName,
    *,
    library: PathName | Iterable[PathName] = (),
    editions: Iterable[str] = (),
    date: object = None,
    letterhead: PathName | None = None,
) -> Pack:
    """Load a pack by `id`, `id@edition` or its file. A case file brings its inputs along.

    `library` adds folders of packs. `editions` names those of used packs, and `date` chooses those in force then.
    `letterhead` is the file of the office's letterhead, in place of the one that `NORMCALC_LETTERHEAD` names.
    """
    libraries = [library] if isinstance(library, str | os.PathLike) else library
    named = [editions] if isinstance(editions, str) else editions
    with guarding() as reads:
        model, case = open_target(target, libraries, named, str(date or ""), letterhead)
    for caution in model.cautions:
        warnings.warn(str(caution), stacklevel=2)
    return Pack(model, case, reads)
