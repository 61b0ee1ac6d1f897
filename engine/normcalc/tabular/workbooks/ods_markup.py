"""The markup of an OpenDocument spreadsheet, read from its XML. Each cell carries the text that it shows."""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Iterator
from decimal import Decimal
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from normcalc.tabular.workbooks.cell_looks import Markup, Run, text_of_runs
from normcalc.tabular.workbooks.number_formats import unit_around
from normcalc.tabular.workbooks.worksheet_tables import Shown
from normcalc.tabular.workbooks.xml_parts import attributes, elements
from normcalc.text.cell_faults import UNCALCULATED, doubtful
from normcalc.text.errors import quoted
from normcalc.text.numbers import shortest

_MOST_COLUMNS = 16_384
_CHAINAGE = re.compile(r"[0-9]+\+[0-9]{2,3}(?:[.,][0-9]+)?")
_SHOWN = re.compile(r"([^0-9]*?)([.,]?[0-9](?:[0-9.,'’\s]*[0-9])?)([eE][+-]?[0-9]+)?(.*)", re.DOTALL)


class OdsBook:
    def __init__(self, archive: ZipFile, most_cells: int) -> None:
        """calamine loads all the worksheets of this format at once, so all are measured first."""
        self._fonts: dict[str, Run] = {}
        self._sheets: dict[str, Markup] = {}
        markup, row, styles = Markup(most_cells), 0, list[str]()
        with archive.open("content.xml") as stream:
            for element in elements(stream, "style", "table-column", "table-row", "table"):
                tag, stated = element.tag.rpartition("}")[2], attributes(element)
                is_hidden = stated.get("visibility", "visible") != "visible"
                if tag == "style":
                    self._fonts[stated.get("name", "")] = _font(element)
                elif tag == "table-column":
                    count = min(int(stated.get("number-columns-repeated", 1)), _MOST_COLUMNS - len(styles))
                    markup.hidden_columns.update(range(len(styles), len(styles) + count) if is_hidden else ())
                    styles += [stated.get("default-cell-style-name", "")] * count
                elif tag == "table-row":
                    rows = range(row, row + int(stated.get("number-rows-repeated", 1)))
                    self._note_row(markup, element, rows, styles)
                    markup.hidden_rows.update(rows if is_hidden and markup.height > row else ())
                    row = rows.stop
                else:
                    self._sheets[stated.get("name", "")] = markup
                    markup, row, styles = Markup(markup.most_cells - markup.height * markup.width), 0, []

    def markup(self, sheet: str, most_cells: int) -> Markup:
        return self._sheets[sheet]

    def _note_row(self, markup: Markup, element: Element, rows: range, styles: list[str]) -> None:
        column = 0
        for cell in element:
            stated = attributes(cell)
            columns = range(column, column + int(stated.get("number-columns-repeated", 1)))
            column = columns.stop
            if not len(cell) and not stated.keys() & {"formula", "value-type"}:
                continue
            markup.reach(rows[-1], columns[-1])
            down, across = (int(stated.get(f"number-{way}-spanned", 1)) - 1 for way in ("rows", "columns"))
            if down or across:
                markup.merged.append(((rows[0], columns[0]), (rows[0] + down, columns[0] + across)))
            style = stated.get("style-name") or "".join(styles[columns[0] : columns[0] + 1])
            if (value := self._value(cell, stated, self._fonts.get(style, Run("")))) is not None:
                markup.values.update(dict.fromkeys(itertools.product(rows, columns), value))

    def _value(self, cell: Element, stated: dict[str, str], font: Run) -> object:
        """None where calamine reads the cell as it shows."""
        kinds = {kind for name, kind in cell.items() if name.endswith("}value-type")}
        runs = [run for line in cell.iterfind("{*}p") for run in (*self._runs(line, font), Run("\n"))][:-1]
        text = "".join(run.text for run in runs)
        if "error" in kinds or ("formula" in stated and not (kinds or runs)):
            return text or UNCALCULATED
        has_comment = "string" in kinds and cell.find("{*}annotation") is not None
        if has_comment or any(run.is_struck or run.level for run in runs):
            return text_of_runs(runs)
        if "percentage" in kinds:
            return Shown(float(Decimal(stated["value"]).scaleb(2)), "%", float(stated["value"]))
        return _as_shown(float(stated["value"]), text) if "float" in kinds and text != stated["value"] else None

    def _runs(self, element: Element, font: Run) -> Iterator[Run]:
        yield font._replace(text=" " if element.tag.endswith("}s") else element.text or "")
        for child in element:
            yield from self._runs(child, self._fonts.get(attributes(child).get("style-name", ""), font))
            yield font._replace(text=child.tail or "")


def _font(style: Element) -> Run:
    stated = {key: value for each in style.iterfind("{*}text-properties") for key, value in attributes(each).items()}
    position = stated.get("text-position", "0").split()[0]
    level = 0 if position.rstrip("%") == "0" else 1
    if position.startswith(("sub", "-")):
        level = -1
    lines = {stated.get(f"text-line-through-{aspect}") for aspect in ("style", "type")} - {None}
    return Run("", bool(lines) and "none" not in lines, level)


def _as_shown(value: float, text: str) -> object:
    if _CHAINAGE.fullmatch(text):
        return text
    match = _SHOWN.fullmatch(text)
    # A column that is too narrow shows ###, and a format may show zero as a dash or a number as a fraction.
    if not match or "/" in match[4][:1]:
        return None
    before, digits, exponent, after = match.groups(default="")
    if value and not any(_is_rounded(abs(value), digits, mark, exponent) for mark in ".,"):
        return doubtful(f"the number format shows {shortest(value)} as {quoted(text)}")
    unit = unit_around(before, after)
    return Shown(value, unit, value) if unit else None


def _is_rounded(size: float, digits: str, mark: str, exponent: str) -> bool:
    whole, _, decimals = (re.sub("[^0-9]", "", part) for part in digits.partition(mark))
    step = float(f"1{exponent}") * 10.0 ** -len(decimals)
    return math.isclose(float(f"0{whole}.{decimals}{exponent}"), size, rel_tol=1e-14, abs_tol=0.51 * step)
