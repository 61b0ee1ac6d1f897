"""A case while it is being typed: the inputs that it leaves unused, its tables cell by cell, and its preview."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from normcalc.cases.case import Case, Understood, understand
from normcalc.cases.grid_cells import may_be_missing, read_cells
from normcalc.cases.single_values import Reading
from normcalc.cases.table_inputs import columns_of, grid_of, headings_of
from normcalc.evaluation.run import given_values
from normcalc.evaluation.state.frame import Frame, Shared
from normcalc.evaluation.state.program import Program
from normcalc.evaluation.validity import range_text, within
from normcalc.packs.model import Item, Model
from normcalc.record.plots import previews_of
from normcalc.sheets.content.figures import picture_of
from normcalc.sheets.maths.typesetting import Typesetter
from normcalc.tabular.grid import Grid, Row
from normcalc.text.errors import Error, quoted
from normcalc.text.numbers import EITHER_MARK
from normcalc.text.places import Source
from normcalc.units.unit import units_in_force
from normcalc.web.forms import field_json, picture_json, unit_text
from normcalc.web.offered_packs import Json, Workbench, case_from
from normcalc.web.relevance import Relevance, is_choice

MOST_ROWS_SHOWN = 200


def unused(workbench: Workbench, request: Json) -> Json:
    case = case_from(request["case"])
    program = workbench.program(case)
    model = program.model
    choices = [item for item in model.inputs() if is_choice(model, item)]
    with units_in_force(model.units):
        used = Relevance(_frame(program, case, choices)).used()
    return {"unused": [item.name for item in model.with_role("input", "quantity") if item.key not in used]}


def preview(workbench: Workbench, request: Json) -> Json:
    case = case_from(request["case"])
    program = workbench.program(case)
    setter = Typesetter(program.model, request["lang"])
    with units_in_force(program.model.units):
        plots = previews_of(_frame(program, case, program.model.inputs()))
    return {"pictures": [picture_json(picture_of(plot, setter), request["lang"]) for plot in plots]}


def table(workbench: Workbench, request: Json) -> Json:
    """The pack's columns, then the user's own, with the fault of each cell. A long table gives only its length."""
    case = case_from(request["case"])
    model, say = workbench.program(case).model, workbench.translator(request)
    item = model.items[request["name"]]
    with units_in_force(model.units):
        grid = _grid(item, case) if case.inputs.get(item.name) else Grid(Row(Source("", ""), 1, {}), {}, (), None)
        if len(grid.rows) > MOST_ROWS_SHOWN:
            return {"count": len(grid.rows)}
        columns = dict(_columns(item, grid, model, request["lang"]))
        rows = [
            {
                "line": row.line,
                "cells": [row.cells.get(name, "") for name in columns],
                "faults": {list(columns).index(name): say(why) for name, why in _faults(item, grid, row)},
            }
            for row in grid.rows
        ]
    # The delimiter tells the reader which decimal mark a doubtful number has.
    delimiter = ";" if grid.decimal in (",", EITHER_MARK) else "\t"
    return {"columns": list(columns.values()), "rows": rows, "delimiter": delimiter}


def _frame(program: Program, case: Case, inputs: list[Item]) -> Frame:
    """With those of the inputs that can be read, and of a table the rows that can."""
    values: dict[str, Any] = {}
    for item in (item for item in inputs if item.name in case.inputs):
        with suppress(Error):
            if item.columns:
                grid = _grid(item, case)
                if sound := tuple(row for row in grid.rows if not any(_faults(item, grid, row))):
                    values[item.key] = columns_of(item, replace(grid, rows=sound))
            else:
                alone = replace(case, inputs={item.name: case.inputs[item.name]})
                values |= understand(program.model, alone).values
    given, labels = given_values(program, Understood(values, {}, {}))
    return Frame(program, Shared(labels), 1, given, {})


def _grid(item: Item, case: Case) -> Grid:
    def read_file(file: str) -> Source:
        if file not in case.files:
            raise Error(f"the file {quoted(file)} was not supplied with the case")
        return case.files[file]

    return grid_of(item, case.inputs[item.name], Reading(read_file=read_file))[0]


def _names(name: str, column: Item, grid: Grid) -> list[str]:
    """A column of lists always has room for one item more."""
    stated = headings_of(name, column, grid)
    return [*stated, f"{name}_{len(stated) + 1}"] if column.declared and column.declared.rank else [name]


def _columns(item: Item, grid: Grid, model: Model, language: str) -> Iterator[tuple[str, Json]]:
    own = dict.fromkeys(grid.units)
    for key, column in item.columns.items():
        assert column.declared
        for position, name in enumerate(_names(key, column, grid)):
            unit = grid.units.get(name) or column.unit
            # Bare numbers under a heading with no unit are refused, and an edit elsewhere must not give them one.
            has_unit = bool(unit.text) and (name not in grid.units or grid.units[name] is not None)
            own.pop(name, None)
            shown = field_json(column, column.declared.single, model, language) | {
                "name": name,
                "heading": f"{name} [{unit.text}]" if has_unit else name,
                "unit_shown": unit_text(unit, language) if has_unit else "",
                "is_written": name in grid.units or not (position or may_be_missing(column)),
            }
            yield name, shown
    for name in own:
        heading = grid.header.cells[name] if grid.header.source.text else name
        yield name, {"name": heading, "heading": heading, "is_written": True, "is_own": True}


def _faults(item: Item, grid: Grid, row: Row) -> Iterator[tuple[str, str]]:
    alone = replace(grid, rows=(row,))
    for key, column in item.columns.items():
        assert column.declared
        for name in headings_of(key, column, grid) or _names(key, column, grid):
            try:
                (value,) = read_cells(column, column.declared.single, alone, alone.rows, name)
            except Error as error:
                yield name, error.message.partition(f"column `{name}`: ")[2]
            else:
                if column.bounds and isinstance(value, float) and not within(column.bounds, np.array([value]))[0]:
                    yield name, f"it must be {range_text(column.bounds, column.unit)}"
