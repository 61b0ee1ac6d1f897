"""What calamine leaves out of a worksheet, read from the workbook's XML.

It gives an error cell and a formula that was never calculated as empty, and 5% as a bare 0.05.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import IO
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZipFile

UNCALCULATED = "#UNCALCULATED!"

_BUILT_IN_PERCENTAGES = ("9", "10")
_FORMAT_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')


@dataclass
class Markup:
    """Cells are (row, column) from 0. `height` and `width` reach the last cell that holds something."""

    faults: dict[tuple[int, int], str] = field(default_factory=dict)
    percentages: set[tuple[int, int]] = field(default_factory=set)
    merged: list[tuple[tuple[int, int], tuple[int, int]]] = field(default_factory=list)
    height: int = 0
    width: int = 0

    def reach(self, row: int, column: int) -> None:
        self.height, self.width = max(self.height, row + 1), max(self.width, column + 1)


def xlsx_markup(archive: ZipFile, sheet: str) -> Markup:
    book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    percent_styles = _percent_styles(archive)
    markup, row, zero_formulas, calculated = Markup(), -1, [], False
    with archive.open(_sheet_part(archive, book, sheet)) as stream:
        for element in _elements(stream, "row"):
            row, column, space = int(element.get("r", row + 2)) - 1, -1, element.tag.removesuffix("row")
            for cell in element:
                column = _column_index(address) if (address := cell.get("r")) else column + 1
                if not len(cell):
                    continue
                markup.reach(row, column)
                value, kind = cell.findtext(f"{space}v"), cell.get("t")
                if kind == "e":
                    markup.faults[row, column] = value or "#ERROR!"
                elif cell.get("s", "0") in percent_styles:
                    markup.percentages.add((row, column))
                if cell.find(f"{space}f") is None:
                    continue
                if not value and kind not in ("str", "inlineStr"):
                    markup.faults[row, column] = UNCALCULATED
                elif value == "0":
                    zero_formulas.append((row, column))
                else:
                    calculated = True
    # Programs that cannot calculate save a zero for every formula, and ask the spreadsheet to do it on opening.
    if not calculated and any(asked.get("fullCalcOnLoad") in ("1", "true") for asked in book.iterfind("{*}calcPr")):
        markup.faults.update(dict.fromkeys(zero_formulas, UNCALCULATED))
    return markup


def ods_markup(archive: ZipFile, sheet: str) -> Markup:
    markup, row = Markup(), 0
    with archive.open("content.xml") as stream:
        for element in _elements(stream, "table-row", "table"):
            if element.tag.endswith("}table"):
                if _attributes(element).get("name") == sheet:
                    break
                markup, row = Markup(), 0
                continue
            rows, column = range(row, row + int(_attributes(element).get("number-rows-repeated", 1))), 0
            for cell in element:
                _note_ods_cell(markup, cell, rows, column)
                column += int(_attributes(cell).get("number-columns-repeated", 1))
            row = rows.stop
    return markup


def _note_ods_cell(markup: Markup, cell: Element, rows: range, column: int) -> None:
    attributes = _attributes(cell)
    if not len(cell) and not attributes.keys() & {"formula", "value-type"}:
        return
    columns = range(column, column + int(attributes.get("number-columns-repeated", 1)))
    markup.reach(rows[-1], columns[-1])
    if spanned := int(attributes.get("number-rows-spanned", 1)) - 1:
        markup.merged.append(((rows[0], column), (rows[0] + spanned, column)))
    kinds = {kind for name, kind in cell.items() if name.endswith("}value-type")}
    places = ((row, column) for row in rows for column in columns)
    if "error" in kinds or not (kinds or len(cell)):
        markup.faults.update(dict.fromkeys(places, "".join(cell.itertext()) or UNCALCULATED))
    elif "percentage" in kinds:
        markup.percentages.update(places)


def _elements(stream: IO[bytes], *tags: str) -> Iterator[Element]:
    endings = tuple(f"}}{tag}" for tag in tags)
    for _, element in ElementTree.iterparse(stream):
        if element.tag.endswith(endings):
            yield element
            element.clear()


def _attributes(element: Element) -> dict[str, str]:
    return {name.rpartition("}")[2]: value for name, value in element.items()}


def _sheet_part(archive: ZipFile, book: Element, sheet: str) -> str:
    links = {entry.get("name"): _attributes(entry)["id"] for entry in book.iterfind("{*}sheets/{*}sheet")}
    relations = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    target = {relation.get("Id"): relation.attrib["Target"] for relation in relations}[links[sheet]]
    return target[1:] if target.startswith("/") else f"xl/{target}"


def _percent_styles(archive: ZipFile) -> set[str]:
    if "xl/styles.xml" not in archive.namelist():
        return set()
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    formats = {
        entry.get("numFmtId")
        for entry in styles.iterfind("{*}numFmts/{*}numFmt")
        if "%" in _FORMAT_LITERALS.sub("", entry.get("formatCode", ""))
    }.union(_BUILT_IN_PERCENTAGES)
    used = enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
    return {str(index) for index, style in used if style.get("numFmtId") in formats}


def _column_index(address: str) -> int:
    number = 0
    for letter in address.rstrip("0123456789"):
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1
