"""The cells of a workbook as text, which a record keeps and replays without the file.

Each worksheet starts with a line `#worksheet {...}` with its name and what is hidden. Then each line is a row, with
tabs between its cells: text in quotes, a number bare and with any unit that it shows, and `<` under a merged cell.
"""

from __future__ import annotations

import json
import re
from collections.abc import Collection, Iterable, Iterator
from typing import Any

from normcalc.tabular.workbooks.worksheet_tables import Covered, Shown, Worksheet, cell_text
from normcalc.text.errors import Error
from normcalc.text.numbers import shortest
from normcalc.text.places import Source

_MARK = "#worksheet {"
_STARTS = re.compile(rf"^(?={re.escape(_MARK)})", re.MULTILINE)


def is_workbook_text(text: str) -> bool:
    return text.startswith(_MARK)


def workbook_text(sheets: Iterable[Worksheet]) -> str:
    return "".join(f"{line}\n" for sheet in sheets for line in _lines(sheet))


def worksheets_in(book: Source) -> dict[Worksheet, Source]:
    """Each with a text of its own, in which the lines have the numbers of its rows."""
    sheets = {}
    for about, text in _parts(book.text):
        try:
            lines = {number: line.split("\t") for number, line in enumerate(text.split("\n"), 1) if line.strip('<"\t')}
            width = max(map(len, lines.values()), default=0)
            if width * len(lines) > 4 * len(book.text) + 1_000_000:
                raise Error(f"{book.path} has a stray cell far from its table")
            rows = {number: [*map(_cell, cells), *[""] * (width - len(cells))] for number, cells in lines.items()}
            stated = _about(about, book)
            hidden = ({int(each) for each in stated.get(key, ())} for key in ("hidden_rows", "hidden_columns"))
            sheet = Worksheet(stated["name"], rows, bool(stated.get("hidden")), *hidden)
        except (ValueError, LookupError, TypeError):
            raise _damaged(book) from None
        part = f"#{sheet.name}" if sheet.name else ""
        sheets[sheet] = Source(book.path + part, text, shown=(book.shown or book.path) + part)
    return sheets


def worksheet_names(source: Source) -> list[str]:
    """None for CSV text."""
    return [_about(about, source)["name"] for about, _ in _parts(source.text)] if is_workbook_text(source.text) else []


def with_only(book: Source, names: Collection[str]) -> Source:
    """The other worksheets keep just their names: a record is handed in, and they are no part of it."""
    if not is_workbook_text(book.text):
        return book
    parts = []
    for about, text in _parts(book.text):
        parts.append(f"#worksheet {about}\n{text if _about(about, book)['name'] in names else ''}")
    return Source(book.path, "".join(parts), shown=book.shown)


def _about(text: str, book: Source) -> dict[str, Any]:
    try:
        stated = json.loads(text)
        return {**stated, "name": str(stated["name"])}
    except (ValueError, LookupError, RecursionError):
        raise _damaged(book) from None


def _damaged(book: Source) -> Error:
    return Error(f"the text that was kept of the workbook {book.path} is damaged")


def _parts(text: str) -> Iterator[tuple[str, str]]:
    for part in _STARTS.split(text)[1:]:
        about, _, rows = part.partition("\n")
        yield about.partition(" ")[2], rows


def _lines(sheet: Worksheet) -> Iterator[str]:
    hidden = {
        "hidden": sheet.is_hidden,
        "hidden_rows": sorted(sheet.hidden_rows.intersection(sheet.rows)),
        "hidden_columns": sorted(sheet.hidden_columns),
    }
    about = {"name": sheet.name} | {key: value for key, value in hidden.items() if value}
    yield f"#worksheet {json.dumps(about, ensure_ascii=False)}"
    for number in range(1, max(sheet.rows, default=0) + 1):
        yield "\t".join(map(_written, sheet.rows.get(number, ()))).rstrip("\t")


def _written(cell: Any) -> str:
    if cell is Covered.CELL:
        return str(Covered.CELL.value)
    if isinstance(cell, Shown):
        return f"{shortest(cell.amount)} {' '.join(cell.unit.split())}"
    if isinstance(cell, int | float) and not isinstance(cell, bool):
        return shortest(cell)
    text = " ".join(cell_text(cell).split())
    return f'"{text}"' if text else ""


def _cell(text: str) -> Any:
    if text.startswith('"') or not text:
        return text[1:-1]
    if text == Covered.CELL.value:
        return Covered.CELL
    number, _, unit = text.partition(" ")
    return Shown(float(number), unit, float(number)) if unit else float(number)
