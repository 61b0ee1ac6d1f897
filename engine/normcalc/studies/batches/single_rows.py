"""One row of a batch file as a case of its own."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import pyarrow as pa

from normcalc.cases.case import Case
from normcalc.cases.typed_values import as_typed
from normcalc.studies.batches.batch import Batch
from normcalc.studies.batches.inputs.input_cells import is_blank_under, is_empty
from normcalc.studies.batches.inputs.input_columns import InputColumn, match_columns
from normcalc.tabular.layout.unused import unused_remark
from normcalc.text.errors import Error, quoted
from normcalc.text.numbers import read_number, shortest, split_number
from normcalc.text.words import Words
from normcalc.units.unit import is_unit


def case_of_row(batch: Batch, number: int, remark: Callable[[str], None] = lambda text: None) -> Case:
    """The case of one row, counted from 1 under the header and past empty rows."""
    rows, passed = batch.opened(), 0
    columns, _ = match_columns(batch.program.model, batch.as_read(rows.headings), batch.case.inputs, batch.keep)
    if unused := unused_remark(batch.name or batch.path.name, rows.unused):
        remark(str(unused))
    for block in rows.blocks():
        if 0 <= (row := number - 1 - passed) < len(block.table):
            if row in block.errors:
                raise Error(f"row {number}: {block.errors[row]}")
            cells = {
                n: column[row] for n, column in enumerate(block.table.columns) if not is_empty(column[row].as_py())
            }
            read = {column: cells.pop(column.position) for column in columns if column.position in cells}
            typed = {
                column.key: _typed(batch, column, cell, rows.decimal)
                for column, cell in read.items()
                if not is_blank_under(batch.program.model, column, cell.as_py())
            }
            for name in (name for name in typed if batch.case.inputs.get(name, typed[name]) != typed[name]):
                remark(f"The row's {name} = {typed[name]} goes before the common {batch.case.inputs[name]}.")
            if cells:
                remark(f"Columns not read: {', '.join(quoted(rows.headings[n]) for n in cells)}.")
            own = [f"{rows.headings[n]}: {as_typed(cell.as_py())}" for n, cell in cells.items()]
            return _titled(batch.case.with_inputs(typed, batch.folder), batch.name or batch.path.name, number, own)
        passed += len(block.table)
    raise Error(f"there is no row {number}: {batch.name or batch.path.name} has {passed}")


def _titled(case: Case, file: str, number: int, own: list[str]) -> Case:
    """The sheet says which row it is of, in the user's own columns."""
    stated = case.title_block.get("object", Words())
    en, uk = (
        "; ".join(filter(None, [stated.say(language), f"{file}, {word} {number}", *own]))
        for language, word in (("en", "row"), ("uk", "рядок"))
    )
    return replace(case, title_block=case.title_block | {"object": Words(en, uk)})


def _typed(batch: Batch, column: InputColumn, cell: Any, decimal: str | None) -> Any:
    """The cell as a case file would have it: with its column's unit, and with nothing left to the file's habits."""
    typed = as_typed(cell.cast(pa.string()).as_py() if pa.types.is_float32(cell.type) else cell.as_py())
    unit, kind = column.unit.text if column.unit else "", batch.program.model.kinds[column.key]
    if kind.family != "number":
        return typed
    if isinstance(typed, list):
        return [f"{item} {unit}".strip() for item in typed] if kind.rank == 1 else typed
    number, rest = split_number(typed)
    if kind.rank:
        is_bare_list = number and not rest.strip("0123456789.,; -")
        text = f"[{typed}]" if is_bare_list else typed.strip()
        return f"{text} {unit}".strip() if text.endswith("]") else text
    if number and rest and not is_unit(rest):
        # Typed in parts, such as `5'-6"`. A bare fraction takes the unit of its column.
        return f"{typed} {unit}".strip() if typed[-1].isdigit() else typed
    if number and isinstance(cell.as_py(), str) and decimal:
        number = shortest(read_number(number, decimal))
    return f"{number} {rest or unit}".strip() if number else typed
