"""The markup of an .xlsx workbook, read from its XML."""

from __future__ import annotations

import copy
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from normcalc.tabular.workbooks.cell_looks import Markup, Position, Run, TooLarge, text_of_runs
from normcalc.tabular.workbooks.number_formats import is_plain_format
from normcalc.tabular.workbooks.xml_parts import attributes, elements
from normcalc.text.cell_faults import UNCALCULATED

# The other built-in formats show a plain number or a date.
_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}
_LEVELS = {"superscript": 1, "subscript": -1}
_YES = ("1", "true")
# One long text in many cells is small in the file, but calamine copies it into each.
_MOST_CHARACTERS_A_CELL = 25


class XlsxBook:
    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        self._book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
        # Programs that cannot calculate save a zero for a formula, and ask the spreadsheet to do it on opening.
        self._is_stale = any(asked.get("fullCalcOnLoad") in _YES for asked in self._book.iterfind("{*}calcPr"))
        self._formats: dict[str, str] = {}
        self._struck: set[str] = set()
        self._rich: dict[int, Element] = {}
        self._lengths: list[int] = []
        if "xl/styles.xml" in archive.namelist():
            self._read_styles(ElementTree.fromstring(archive.read("xl/styles.xml")))
        if "xl/sharedStrings.xml" in archive.namelist():
            self._read_strings()

    def markup(self, sheet: str, most_cells: int) -> Markup:
        markup, row, characters = Markup(most_cells), -1, 0
        with self._archive.open(self._sheet_part(sheet)) as stream:
            for element in elements(stream, "row", "col"):
                is_hidden = element.get("hidden") in _YES
                if element.tag.endswith("col"):
                    columns = range(int(element.attrib["min"]) - 1, min(int(element.attrib["max"]), 16_384))
                    markup.hidden_columns.update(columns if is_hidden else ())
                    continue
                row, column, space = int(element.get("r", row + 2)) - 1, -1, element.tag.removesuffix("row")
                if is_hidden:
                    markup.hidden_rows.add(row)
                for cell in element:
                    column = _column_index(address) if (address := cell.get("r")) else column + 1
                    if len(cell):
                        markup.reach(row, column)
                        characters += self._note(markup, (row, column), cell, space)
                if characters > _MOST_CHARACTERS_A_CELL * markup.most_cells:
                    raise TooLarge
        return markup

    def _note(self, markup: Markup, position: Position, cell: Element, space: str) -> int:
        """Gives the length of the cell's shared text."""
        value, kind, style = cell.findtext(f"{space}v"), cell.get("t"), cell.get("s", "0")
        shared = int(value) if kind == "s" and value else None
        rich = cell.find(f"{space}is") if shared is None else self._rich.get(shared)
        if kind == "e":
            markup.values[position] = value or "#ERROR!"
        elif cell.find(f"{space}f") is not None and self._is_placeholder(value, kind):
            markup.values[position] = UNCALCULATED
        elif rich is not None and rich.find(f"{space}r") is not None:
            markup.values[position] = text_of_runs([_run(run, style in self._struck) for run in rich.iterfind("{*}r")])
        elif style in self._struck:
            markup.struck.add(position)
        elif style in self._formats:
            markup.formats[position] = self._formats[style]
        return 0 if shared is None else self._lengths[shared]

    def _is_placeholder(self, value: str | None, kind: str | None) -> bool:
        if not value:
            return kind not in ("str", "inlineStr")
        return self._is_stale and value in ("0", "0.0") and kind != "b"

    def _read_styles(self, styles: Element) -> None:
        stated = {each.get("numFmtId"): each.get("formatCode", "") for each in styles.iterfind("{*}numFmts/{*}numFmt")}
        fonts = enumerate(styles.iterfind("{*}fonts/{*}font"))
        struck_fonts = {str(number) for number, font in fonts if _is_struck(font)}
        for number, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf")):
            key = style.get("numFmtId", "0")
            code = stated.get(key) or _BUILT_IN_FORMATS.get(key, "")
            if not is_plain_format(code):
                self._formats[str(number)] = code
            if style.get("fontId", "0") in struck_fonts:
                self._struck.add(str(number))

    def _read_strings(self) -> None:
        with self._archive.open("xl/sharedStrings.xml") as stream:
            for number, string in enumerate(elements(stream, "si")):
                self._lengths.append(sum(map(len, string.itertext())))
                if len(string) and string[-1].tag != string.tag.removesuffix("si") + "t":
                    self._rich[number] = copy.copy(string)

    def _sheet_part(self, sheet: str) -> str:
        links = {entry.get("name"): attributes(entry)["id"] for entry in self._book.iterfind("{*}sheets/{*}sheet")}
        relations = ElementTree.fromstring(self._archive.read("xl/_rels/workbook.xml.rels"))
        target = {relation.get("Id"): relation.attrib["Target"] for relation in relations}[links[sheet]]
        return target[1:] if target.startswith("/") else f"xl/{target}"


def _is_struck(font: Element) -> bool:
    return any(strike.get("val", "1") in _YES for strike in font.iterfind("{*}strike"))


def _run(run: Element, is_cell_struck: bool) -> Run:
    """A run without a font of its own has the cell's."""
    text, font = run.findtext("{*}t") or "", run.find("{*}rPr")
    if font is None:
        return Run(text, is_cell_struck)
    levels = [_LEVELS.get(align.get("val", ""), 0) for align in font.iterfind("{*}vertAlign")]
    return Run(text, _is_struck(font), sum(levels))


def _column_index(address: str) -> int:
    number = 0
    for letter in address.rstrip("0123456789"):
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1
