"""The cells of an input column, as numbers for the evaluator."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from normcalc.cases.single_values import FileLog, is_dash_for_empty
from normcalc.cases.typed_values import Reading, as_typed, read_value
from normcalc.evaluation.values import Array, Mask
from normcalc.packs.model import Item, Model
from normcalc.studies.batches.inputs.input_columns import InputColumn
from normcalc.text.errors import Error, quoted
from normcalc.text.numbers import EITHER_MARK
from normcalc.text.places import Source
from normcalc.units.kinds import code_of
from normcalc.units.unit import NO_UNIT, Unit

_PLAIN_NUMBER = r"^[+-]?[0-9]+(\.[0-9]+)?([eE][+-]?[0-9]{1,2})?$"


@dataclass
class Cells:
    """For a list or a table, `values` are positions in `wholes`."""

    values: Array
    blank: Mask | None = None
    errors: dict[int, str] = field(default_factory=dict)
    wholes: list[Any] | None = None


@dataclass(frozen=True)
class CellReader:
    model: Model
    decimal: str | None
    read_file: Callable[[str], Source]
    labels: dict[float, str]
    log: FileLog = field(default_factory=FileLog)

    @np.errstate(over="ignore", invalid="ignore")
    def read(self, column: InputColumn, cells: Any) -> Cells:
        """`cells` is a NumPy array of floats, with NaN for an empty cell, or any Arrow array."""
        item, kind = self.model.items[column.key], self.model.kinds[column.key]
        unit = bare_unit(item, column) if kind.family == "number" and not kind.rank else None
        if isinstance(cells, np.ndarray) and unit is None:
            cells = pa.array(cells, from_pandas=True)
        elif isinstance(cells, pa.ChunkedArray):
            cells = cells.combine_chunks()
        if unit is None:
            return self.by_distinct_text(column, cells)
        if not isinstance(cells, np.ndarray) and (pa.types.is_floating(cells.type) or pa.types.is_integer(cells.type)):
            cells = _floats(cells)
        if isinstance(cells, np.ndarray):
            return Cells(unit.to_si(cells), np.isnan(cells) if np.isnan(cells.sum()) else None)
        is_text = pa.types.is_string(cells.type) or pa.types.is_large_string(cells.type)
        return self.numbers_from_text(column, cells, unit) if is_text else self.by_distinct_text(column, cells)

    def numbers_from_text(self, column: InputColumn, cells: Any, unit: Unit) -> Cells:
        text = cells
        if self.decimal in (",", EITHER_MARK):
            # A point in such a file may group digits, so its cell is left to the careful reader.
            text = pc.replace_substring(text, ".", "?")
        if self.decimal == ",":
            text = pc.replace_substring(text, ",", ".")
        try:
            numbers = _floats(text)
            if np.isfinite(numbers).all():
                return Cells(unit.to_si(numbers))
        except pa.ArrowInvalid:
            pass
        is_plain = pc.fill_null(pc.match_substring_regex(text, _PLAIN_NUMBER), False)
        others = np.flatnonzero(~is_plain.to_numpy(zero_copy_only=False))
        values = np.array(unit.to_si(_floats(pc.if_else(is_plain, text, None))))
        rest = self.by_distinct_text(column, cells.take(others))
        values[others] = rest.values
        blank = np.zeros(len(values), bool)
        blank[others] = False if rest.blank is None else rest.blank
        return Cells(
            values, blank if blank.any() else None, {int(others[row]): why for row, why in rest.errors.items()}
        )

    def by_distinct_text(self, column: InputColumn, cells: Any) -> Cells:
        item, kind = self.model.items[column.key], self.model.kinds[column.key]
        if pa.types.is_nested(cells.type) or pa.types.is_null(cells.type):
            distinct, positions = cells.to_pylist(), np.arange(len(cells))
        else:
            encoded = cells if pa.types.is_dictionary(cells.type) else pc.dictionary_encode(cells)
            distinct = [*encoded.dictionary.to_pylist(), None]
            positions = pc.fill_null(encoded.indices.cast(pa.int64()), len(distinct) - 1).to_numpy()
        values, is_blank = np.full(len(distinct), np.nan), np.zeros(len(distinct), bool)
        wholes: list[Any] = [None] * len(distinct)
        reasons = {}
        for position, cell in enumerate(distinct):
            is_blank[position] = is_blank_under(self.model, column, cell)
            if is_blank[position]:
                continue
            decimal = self.decimal if isinstance(cell, str) else "."
            reading = Reading(column.unit, decimal, self.read_file, self.model, self.log)
            try:
                plain = wholes[position] = read_value(item, kind, as_typed(cell), reading)
            except Error as error:
                reasons[position] = f"{item.name}: {error.message}. {_hint(error, column, self.decimal)}".strip()
                continue
            if isinstance(plain, str):
                values[position] = code_of(plain)
                self.labels[code_of(plain)] = plain
            else:
                values[position] = position if isinstance(plain, list | dict) else plain
        bad = np.flatnonzero(np.isin(positions, list(reasons))).tolist() if reasons else []
        blank = is_blank[positions]
        is_whole = kind.rank or kind.family == "group"
        return Cells(
            values[positions],
            blank if blank.any() else None,
            {row: reasons[positions[row]] for row in bad},
            wholes if is_whole else None,
        )


def is_empty(cell: Any) -> bool:
    return cell is None or (isinstance(cell, float) and cell != cell) or (isinstance(cell, str) and not cell.strip())


def is_blank_under(model: Model, column: InputColumn, cell: Any) -> bool:
    """A dash means that there is nothing, so it must not bring in a common value."""
    if is_empty(cell):
        return True
    return not column.has_common and is_dash_for_empty(model.items[column.key], model.kinds[column.key], cell)


def bare_unit(item: Item, column: InputColumn) -> Unit | None:
    """The unit of a bare number in this column, if it has one."""
    if column.unit:
        return column.unit
    if not item.unit.powers:
        return NO_UNIT
    return item.unit if item.takes_bare_number else None


def _floats(cells: Any) -> Array:
    if pa.types.is_float32(cells.type):
        cells = cells.cast(pa.string())
    numbers: Array = cells.cast(pa.float64(), safe=False).to_numpy(zero_copy_only=False)
    return numbers


def _hint(error: Error, column: InputColumn, decimal: str | None) -> str:
    if "is ambiguous: it may mean" in error.message and decimal in (None, EITHER_MARK):
        return "Name the file's decimal mark with --decimal."
    if "needs a unit" in error.message:
        return f"Put it in the cell, or in the heading: {quoted(f'{column.key} [unit]')}."
    return error.hint
