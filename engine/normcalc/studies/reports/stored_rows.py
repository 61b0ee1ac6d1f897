"""The rows of a batch as a report carries them, and the batch that they make again."""

from __future__ import annotations

import hashlib
import json
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pyarrow as pa

from normcalc.cases.case import Case, understand
from normcalc.cases.typed_values import as_typed
from normcalc.evaluation.state.program import Program
from normcalc.record.steps import Entry
from normcalc.studies.batches.batch import Batch, rows_in_memory
from normcalc.studies.batches.block_results import file_reader
from normcalc.studies.batches.file_batches import Computed
from normcalc.studies.batches.inputs.crossing import Crossing
from normcalc.studies.batches.inputs.input_cells import CellReader
from normcalc.studies.batches.inputs.input_columns import InputColumn
from normcalc.tabular.cells import arrays_of, as_text, is_text
from normcalc.tabular.layout.odd_rows import NO_CASE
from normcalc.tabular.layout.summary_rows import TOTALS
from normcalc.tabular.layout.unused import unused_remark
from normcalc.tabular.row_stream import RowBlock, RowFile
from normcalc.text.errors import Error
from normcalc.text.words import Words
from normcalc.units.unit import units_in_force


@dataclass(frozen=True)
class Unread:
    """A cell that could not be read."""

    cell: Any


def table_entry(batch: Batch, computed: Computed) -> Entry:
    """Each column says what it was read as, so that no later rule for matching headings can read it otherwise."""
    rows = batch.opened()
    inputs = {column.position: column for column in computed.job.columns}
    cells = plain_columns(rows, range(len(rows.headings)))
    columns = [
        {"heading": heading, "read_as": _heading(inputs.get(position)), "cells": cells[position]}
        for position, heading in enumerate(rows.headings)
    ]
    return {
        "name": batch.name or batch.path.name,
        "count": sum(len(block.table) for block in rows.blocks()),
        "decimal": rows.decimal,
        "columns": columns,
        "broken": broken_rows(rows),
        "unread_files": {
            name: file.message for name, file in sorted(computed.files.items()) if isinstance(file, Error)
        },
        "remarks": [remark.entry() for remark in _remarks(batch, rows, computed)],
    }


def broken_rows(rows: RowFile) -> dict[str, str]:
    """The reason for each, by its number from 1."""
    broken: dict[str, str] = {}
    count = 0
    for block in rows.blocks():
        broken |= {str(count + row + 1): reason for row, reason in block.errors.items()}
        count += len(block.table)
    return broken


def rows_without_cases(table: Mapping[str, Any]) -> dict[int, str]:
    """With the reason for each. A row labelled as a total that gives most inputs may be a case, so it stays one."""
    read = [column["cells"] for column in table["columns"] if column["read_as"]]

    def gives_most(row: int) -> bool:
        return 2 * sum(cells[row - 1] not in (None, "") for cells in read) > len(read)

    marked = {int(row): reason for row, reason in table["broken"].items() if reason in NO_CASE}
    return {row: marked[row] for row in sorted(marked) if marked[row] != TOTALS or not gives_most(row)}


def plain_columns(rows: RowFile, positions: Sequence[int]) -> list[list[Any]]:
    columns: list[list[Any]] = [[] for _ in positions]
    for block in rows.blocks():
        for cells, array in zip(columns, arrays_of(block.table.select(positions)), strict=True):
            cells += _plain_cells(array)
    return columns


def _remarks(batch: Batch, rows: RowFile, computed: Computed) -> list[Words]:
    """What the batch said of its files, in both languages where it has them."""
    skipped = unused_remark(batch.name or batch.path.name, rows.unused)
    common = understand(batch.program.model, batch.case)
    translated = {str(words): words for words in (skipped, *common.unread, *common.differences.values())}
    return [*(translated.get(remark, Words(remark)) for remark in computed.job.remarks), *computed.usage.unread]


def stored_batch(program: Program, case: Case, data: Mapping[str, Any]) -> Batch:
    """The batch that a report is of. `case` is the report's own, with every file that a cell names."""
    table, asked = data["table"], data["report"]
    columns, count = table["columns"], table["count"]
    is_crossed_whole = all(len(values) == len(asked["cross"]) for values in asked["combinations"])
    if not is_crossed_whole or len(asked["along"]) == 1 or max(asked["along"], default=-1) >= len(columns):
        raise Error("the report is damaged: what it was asked does not fit its rows")
    if any(len(column["cells"]) != count for column in columns) or any(int(row) > count for row in table["broken"]):
        raise Error(f"the report is damaged: it does not have the {count} rows that it claims")
    try:
        arrays = [_array(column["cells"]) for column in columns]
        # The counter keeps the number of rows of a table that has no columns.
        whole = pa.Table.from_arrays([pa.nulls(count), *arrays], [""] * (len(arrays) + 1)).remove_column(0)
    except (pa.ArrowException, OverflowError) as error:
        raise Error(f"the rows of the report are damaged: {error}") from None
    headings = [column["read_as"] or column["heading"] for column in columns]
    whole = whole.rename_columns(headings) if headings else whole
    block = RowBlock(whole, {int(row) - 1: reason for row, reason in table["broken"].items()})
    return Batch(
        program,
        case,
        Path(),
        only=asked["only"],
        limit=asked["limit"],
        step=asked["step"],
        keep=[column["heading"] for column in columns if not column["read_as"]],
        crossing=Crossing(tuple(asked["cross"]), tuple(map(tuple, asked["combinations"]))),
        name=table["name"],
        rows=rows_in_memory(headings, [block], table["decimal"]),
        files=case.files | {name: Error(message) for name, message in table["unread_files"].items()},
    )


def read_columns(batch: Batch) -> dict[str, list[Any]]:
    """The cells of each input column of a stored batch, as `read_value` gives them; None where one is empty."""
    rows, model = batch.opened(), batch.program.model
    table, labels = next(rows.blocks()).table, dict(batch.program.labels)
    reader = CellReader(model, rows.decimal, file_reader(batch.files), labels)
    columns = {}
    for column in (column for column in batch.job(rows).columns if column.position < len(rows.headings)):
        array, family = table.column(column.position), model.kinds[column.key].family
        with units_in_force(model.units):
            cells = reader.read(column, array)
        values: list[Any] = []
        for row, amount in enumerate(cells.values.tolist()):
            if cells.blank is not None and cells.blank[row]:
                values.append(None)
            elif row in cells.errors:
                values.append(Unread(array[row].as_py()))
            elif cells.wholes:
                values.append(cells.wholes[int(amount)])
            else:
                values.append(labels[amount] if family == "choice" else bool(amount) if family == "truth" else amount)
        columns[column.key] = values
    return columns


def rows_digest(table: Mapping[str, Any]) -> str:
    """The same for the same cells, however their file was saved."""
    columns = [[column["heading"], column["read_as"], column["cells"]] for column in table["columns"]]
    return hashlib.sha256(json.dumps(columns, ensure_ascii=False).encode()).hexdigest()


def _heading(column: InputColumn | None) -> str | None:
    if column is None:
        return None
    return column.key if column.unit is None else f"{column.key} [{column.unit.text or '-'}]"


def _plain_cells(array: Any) -> list[Any]:
    """As JSON holds them. It has no infinity, so a column of numbers spells that out."""
    if pa.types.is_dictionary(array.type):
        array = array.dictionary_decode()
    if pa.types.is_floating(array.type):
        numbers = array.cast(pa.string()).cast(pa.float64()).to_pylist()
        return [_plain_number(number) for number in numbers]
    if is_text(array.type) or pa.types.is_boolean(array.type):
        return list(array.to_pylist())
    if pa.types.is_nested(array.type):
        return [as_typed(cell) for cell in array.to_pylist()]
    return list(as_text(array).to_pylist())


def _plain_number(number: float | None) -> float | Entry | None:
    if number is None or math.isnan(number):
        return None
    return number if math.isfinite(number) else {"number": str(number)}


def _array(cells: list[Any]) -> Any:
    return pa.array([float(cell["number"]) if _is_spelt(cell) else cell for cell in cells])


def _is_spelt(cell: Any) -> bool:
    return cell in ({"number": "inf"}, {"number": "-inf"})
