"""The markup of an Excel 97-2003 workbook, which xlrd reads."""

from __future__ import annotations

import io
from typing import Any

import xlrd

from normcalc.tabular.workbooks.cell_looks import Markup, Run, text_of_runs
from normcalc.tabular.workbooks.number_formats import is_plain_format
from normcalc.text.cell_faults import doubtful

_LEVELS = {1: 1, 2: -1}


class XlsBook:
    def __init__(self, data: bytes) -> None:
        try:
            self._book = xlrd.open_workbook(
                file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
            )
        except Exception as error:  # It has no one exception for a damaged file.
            raise ValueError(str(error)) from None

    def markup(self, name: str, most_cells: int) -> Markup:
        markup, sheet = Markup(most_cells), self._book.sheet_by_name(name)
        markup.hidden_rows.update(row for row, about in sheet.rowinfo_map.items() if about.hidden)
        markup.hidden_columns.update(column for column, about in sheet.colinfo_map.items() if about.hidden)
        markup.merged += [((top, left), (bottom - 1, right - 1)) for top, bottom, left, right in sheet.merged_cells]
        for row in range(sheet.nrows):
            for column, cell in enumerate(sheet.row(row)):
                if cell.ctype not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                    markup.reach(row, column)
                    self._note(markup, (row, column), cell, sheet.rich_text_runlist_map.get((row, column)))
        return markup

    def _note(self, markup: Markup, position: tuple[int, int], cell: Any, starts: list[tuple[int, int]] | None) -> None:
        style = self._book.xf_list[cell.xf_index]
        stated = self._book.format_map.get(style.format_key)
        if cell.ctype == xlrd.XL_CELL_ERROR:
            markup.values[position] = xlrd.error_text_from_code.get(cell.value, "#ERROR!")
        elif cell.value == "":
            markup.values[position] = doubtful(
                "in this old format a formula without a result cannot be told from an empty one"
            )
        elif starts:
            starts = [(0, style.font_index), *starts]
            ends = [*(start for start, _ in starts[1:]), len(cell.value)]
            runs = [self._run(cell.value[start:end], font) for (start, font), end in zip(starts, ends, strict=True)]
            markup.values[position] = text_of_runs([run for run in runs if run.text])
        elif self._book.font_list[style.font_index].struck_out:
            markup.struck.add(position)
        elif stated and not is_plain_format(stated.format_str or ""):
            markup.formats[position] = stated.format_str

    def _run(self, text: str, font_index: int) -> Run:
        font = self._book.font_list[font_index]
        return Run(text, bool(font.struck_out), _LEVELS.get(font.escapement, 0))
