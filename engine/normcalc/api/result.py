"""The result of one run."""

from __future__ import annotations

import copy
import os
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Any

from normcalc.cases.case import find_name
from normcalc.evaluation.checks import VERDICTS
from normcalc.evaluation.conversion import to_plain
from normcalc.evaluation.run import Run
from normcalc.packs.model import check_key
from normcalc.record.explaining import explain, explain_forward
from normcalc.record.record import Record, build_record
from normcalc.text.errors import Error
from normcalc.text.safe_writing import Reads, guarding
from normcalc.units.typed import for_pint
from normcalc.units.unit import Unit


def quantity(magnitude: Any, unit: Unit) -> Any:
    """A quantity of pint's application registry, so that it mixes with the caller's own."""
    import pint

    return pint.get_application_registry().Quantity(*for_pint(magnitude, unit))  # type: ignore[no-untyped-call]


class Result:
    """One computed case. `result["name"]` is a pint quantity, a choice, a bool, or None if the value is absent.

    A table or a procedure is a dictionary of those of its parts that the run read.
    """

    def __init__(self, run: Run, record: Record | None = None, reads: Reads | None = None) -> None:
        self._reads = reads or {}
        self._run = run
        if record:
            self._record = record

    @cached_property
    def _record(self) -> Record:
        return build_record(self._run)

    @property
    def verdict(self) -> str:
        """`pass`, `fail` or `not_assessed`."""
        return VERDICTS[int(self._run.outcome.verdict()[0])]

    @property
    def checks(self) -> dict[str, dict[str, Any]]:
        """Each check's entry in the record, with its `verdict` and `utilisation`."""
        checks: dict[str, dict[str, Any]] = copy.deepcopy(self._record.data["checks"])
        return checks

    @property
    def record(self) -> dict[str, Any]:
        """The record, as `--json` prints it."""
        return copy.deepcopy(self._record.data)

    def __getitem__(self, name: str) -> Any:
        frame, model = self._run.frame, self._run.model
        if name not in model.items and check_key(name) in model.items:
            raise Error(f"`{name}` is a check", hint=f'Read it as `result.checks["{name}"]`.')
        key = find_name(model, name)
        if key not in frame.values or any(fault.refuses for fault in frame.values[key].faults.values()):
            raise Error(f"this run did not compute `{name}`", hint="Ask for it with `only=[...]`.")
        item, kind = model.items[key], model.kinds[key]
        if kind.family == "group":
            parts = {part: self[f"{key}.{part}"] for part in item.columns if f"{key}.{part}" in frame.values}
            return None if frame.values[key].faults else parts
        convert = item.unit.as_typed if key in frame.given or item.role == "input" else item.unit.from_si
        plain = to_plain(frame.values[key], kind, frame.shared.labels, convert)
        if plain is None or kind.family != "number":
            return plain
        return _listed(plain, item.unit) if kind.rank else quantity(plain, item.unit)

    def __contains__(self, name: object) -> bool:
        return name in self._record.data["values"] or name in self._record.data["synonyms"]

    def __iter__(self) -> Iterator[str]:
        return iter(list[str](self._record.data["values"]))

    def explain(self, name: str, *, forward: bool = False) -> str:
        """The tree from a value or check down to inputs and table rows; or, `forward`, what depends on it."""
        return (explain_forward if forward else explain)(self._record.data, name)

    def save(self, path: str | os.PathLike[str], lang: str = "en", detail: str = "full") -> None:
        """Write the sheet or the record. The extension chooses the format: html, pdf, docx, xlsx, md or json.

        `detail` is the length of a document: `summary`, `calculation` or `full`.
        """
        from normcalc.sheets.formats import save_sheets

        with guarding(self._reads):
            save_sheets(self._record, [Path(path)], lang, detail)

    def __repr__(self) -> str:
        return f"<Result of {self._run.model.label}: {self.verdict}>"

    def _repr_html_(self) -> str:
        import html

        from normcalc.sheets.formats import sheet_bytes

        # A frame keeps the sheet's style apart from the notebook's.
        page = html.escape(sheet_bytes(self._record, ".html", "en").decode())
        return f'<iframe srcdoc="{page}" sandbox style="width: 100%; height: 48em; border: 0"></iframe>'


def _listed(plain: list[Any], unit: Unit) -> Any:
    """One quantity round an array; a plain list of them where items are absent or differ in length."""
    rows = [item for item in plain if isinstance(item, list)]
    cells = [cell for row in rows for cell in row] or plain
    if None in plain or None in cells or len({len(row) for row in rows}) > 1:
        return [_item(item, unit) for item in plain]
    return quantity(plain, unit)


def _item(plain: Any, unit: Unit) -> Any:
    if plain is None:
        return None
    return _listed(plain, unit) if isinstance(plain, list) else quantity(plain, unit)
