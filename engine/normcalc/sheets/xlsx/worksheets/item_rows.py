"""The rows of inputs and quantities, and the columns of their lists."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from normcalc.packs.model import Item
from normcalc.sheets.xlsx.cells.book import Book
from normcalc.sheets.xlsx.cells.given_cells import named_word
from normcalc.sheets.xlsx.formulas import terms
from normcalc.sheets.xlsx.formulas.live_values import Listed, length
from normcalc.sheets.xlsx.formulas.terms import Term, literal, relation, when
from normcalc.sheets.xlsx.names import VERDICT
from normcalc.sheets.xlsx.worksheets.page import BAD, FAINT, Cell, Page
from normcalc.sheets.xlsx.worksheets.row_wording import Wording
from normcalc.text.errors import Error

WIDTHS = (29, 17, 16, 10, 31, 18)
VALUE = 2

_MOST_INLINE = 6
_LIST_ROW = 4
_MOST_COLUMNS = 16_384


@dataclass
class Rows:
    """A short list runs down beside its title. A long one, a list of lists or a table's column goes on `lists`."""

    book: Book
    wording: Wording
    lists: Page | None
    _columns: list[int] = field(default_factory=list)

    def entry(self, page: Page, item: Item) -> None:
        book, words = self.book, self.wording
        entry, state = book.shared.entries[item.key], self._state(item)
        remarks = words.permitted(item)
        if entry.content is None and book.model.kinds[item.key].family != "group" and not entry.is_column:
            remarks = f"{remarks}\n{words.say('no cells')}".strip()
        title = self._title(item) if isinstance(entry.content, str) else None
        understood: Term | str = title or ""
        if item.role != "input":
            understood = "" if entry.is_column else _joined(title, words.say("given"))
        elif item.default is not None and item.key not in book.run.frame.given:
            status = f", {words.say(item.evidence.status)}" if item.evidence.status else ""
            understood = when(
                relation(entry.changes, "=", 0), _joined(title, words.say("default") + status), understood
            )
        said = when(relation(state, "=", 0), understood, book.reason(state))
        self._add(page, item, entry.content, (Cell(remarks, "muted"), Cell(said, "muted")), is_entry=True)

    def quantity(self, page: Page, item: Item) -> None:
        remarks = (Cell(self.wording.definition(item)), self.wording.support(item))
        self._add(page, item, self.book.cells.get(item.key), remarks, is_entry=False)

    def summary(self, item: Item) -> Term:
        """One cell that stands for the value."""
        value, state = self.book.value(item.key), self._state(item)
        if isinstance(value, Listed):
            shown = terms.concatenated(self.wording.say("count"), length(value, self.book.working))
        elif (cell := self.book.cells.get(item.key)) is not None:
            return terms.reference(self.book.shared.names.cell(item.key), cell.value)
        elif (entry := self.book.shared.entries.get(item.key)) and entry.content is not None:
            shown = terms.reference(self.book.shared.names.cell(item.key), entry.content)
        else:
            shown = literal("")
        return when(relation(state, "=", 0), shown, self.book.reason(state))

    def flag_messages(self, page: Page, area: tuple[int, int, int, int]) -> None:
        """A value that is lacking is alarming only if it voids the verdict: else nothing needs it."""
        reasons, verdict = self.book.reasons, self.book.shared.names.cell(VERDICT)
        is_void = f"EXACT({verdict},{literal(self.wording.say('void')).text})"
        is_message = f"IF(ISTEXT({{0}}),SUMPRODUCT(1*EXACT({{0}},{reasons.text}))>0)"
        if area[2] >= area[0]:
            page.mark(area, f"AND({is_void},{is_message},NOT(EXACT({{0}},INDEX({reasons.text},1))))", BAD)
            page.mark(area, is_message, FAINT)

    def format_values(self, page: Page, item: Item, area: tuple[int, int, int, int]) -> None:
        """Numbers with their declared digits, and truths as words: LibreOffice would show TRUE as 1."""
        page.show_digits(area, item.digits)
        if self.book.model.kinds[item.key].family == "truth":
            yes, no = map(self.wording.say, ("yes", "no"))
            page.mark(area, "NOT(ISTEXT({0}))", {"num_format": f'"{yes}";"{yes}";"{no}"'})

    def finish(self) -> None:
        if page := self.lists:
            page.set_widths([5, *[16] * len(self._columns)])
            page.sheet.set_row(1, 36)
            page.sheet.set_row(2, 26)
            page.put(_LIST_ROW - 1, 0, self.wording.say("No."), "header")
            for number in range(max(self._columns, default=0)):
                page.put(_LIST_ROW + number, 0, number + 1, "muted ruled")
            page.sheet.freeze_panes(_LIST_ROW, 1)
            page.sheet.repeat_rows(1, _LIST_ROW - 1)
            page.sheet.repeat_columns(0)
            self.flag_messages(page, (_LIST_ROW, 1, _LIST_ROW, len(self._columns)))

    def _state(self, item: Item) -> Term:
        self.book.working.subject = item.key
        return self.book.working.state(self.book.value(item.key).states)

    def _title(self, item: Item) -> Term | None:
        """The title of the choice that is in the cell."""
        titles = [self.wording.text(choice.title) or label for label, choice in item.choices.items()]
        if titles == list(item.choices) or self.book.model.kinds[item.key].family != "choice":
            return None
        working, cell = self.book.working, self.book.shared.entries[item.key].content
        name = terms.reference(self.book.shared.names.cell(item.key), cell, "choice")
        matches = terms.same_text(working.listed(list(item.choices)), name)
        position = terms.total(terms.operation(matches, "*", working.listed(range(1, len(titles) + 1))))
        return terms.or_else(terms.item_at(working.listed(titles), position), "")

    def _add(self, page: Page, item: Item, content: Any, remarks: tuple[Cell, Cell], is_entry: bool) -> None:
        content = content if content != [] else None
        words, name, first = self.wording, self.book.shared.names.cell(item.key), page.row
        is_placed = content is not None and not is_apart(item, content)
        shown = (content if isinstance(content, list) else [content]) if is_placed else [self.summary(item)]
        style = self._style(item, is_entry and is_placed)
        if content is not None and not is_placed:
            seen = words.say("see", sheet=self.book.sheets["Lists"])
            remarks = (Cell(f"{remarks[0].content}\n{seen}".strip(), remarks[0].style), remarks[1])
            self._add_columns(item, content, is_entry)
        unit = Cell(words.unit(item.unit), "apart")
        for number, part in enumerate(shown):
            rule = "ruled" if number >= len(shown) - 1 else ""
            if number:
                page.add(["", "", Cell(part, style), "", "", ""], rule)
            else:
                page.add([words.text(item.title), words.name(item), Cell(part, style), unit, *remarks], rule)
        if is_placed or content is None:
            page.define(name, first, VALUE, page.row - first)
        if is_placed and is_entry:
            self._offer(page, item, (first, VALUE, page.row - 1, VALUE))
        elif is_placed:
            self.format_values(page, item, (first, VALUE, page.row - 1, VALUE))

    def _add_columns(self, item: Item, content: list[Any], is_entry: bool) -> None:
        page, words, start = self.lists, self.wording, len(self._columns) + 1
        assert page is not None
        is_nested = any(isinstance(part, list) for part in content)
        columns = content if is_nested else [content]
        if start + len(columns) > _MOST_COLUMNS:
            raise Error(f"{item.name}: the lists need more than the {_MOST_COLUMNS} columns of a worksheet")
        for number, cells in enumerate(columns):
            self._columns.append(len(cells))
            page.put(1, start + number, "" if number else words.text(item.title), "muted right")
            name = f"{words.name(item)} {number + 1}" if is_nested else words.name(item)
            page.put(2, start + number, name, "strong right")
            page.put(3, start + number, words.unit(item.unit), "header right")
            for row, cell in enumerate(cells, _LIST_ROW):
                page.put(row, start + number, cell, f"ruled {self._style(item, is_entry)}")
        height = max(1, *map(len, columns))
        page.define(self.book.shared.names.cell(item.key), _LIST_ROW, start, height, len(columns))
        area = (_LIST_ROW, start, _LIST_ROW + height - 1, start + len(columns) - 1)
        if is_entry:
            self._offer(page, item, area)
        else:
            self.format_values(page, item, area)
            page.round_off(area)

    def _style(self, item: Item, is_entry: bool) -> str:
        is_text = self.book.model.kinds[item.key].family == "choice"
        entry = "right entry text" if is_text else "right entry"
        return entry if is_entry else "right"

    def _offer(self, page: Page, item: Item, area: tuple[int, int, int, int]) -> None:
        """A drop-down list. The formulas test the cell again, for a value may be pasted past it."""
        kind, language = self.book.model.kinds[item.key], self.book.language
        options: list[float | str] = [
            label if choice.amount is None else item.unit.as_typed(choice.amount)
            for label, choice in item.choices.items()
        ]
        options += [named_word(item, label, language) for label in item.named]
        options += [self.wording.say(word) for word in ("yes", "no") if kind.family == "truth"]
        if options:
            source = self.book.working.listed(options).text
            is_closed = bool(item.choices) or kind.family == "truth"
            page.sheet.data_validation(*area, {"validate": "list", "source": f"={source}", "show_error": is_closed})


def _joined(title: Term | None, text: str) -> Term | str:
    return terms.concatenated(title, f"; {text}") if title else text


def is_apart(item: Item, content: Any) -> bool:
    if not isinstance(content, list) or not content:
        return False
    return item.role == "field" or len(content) > _MOST_INLINE or any(isinstance(part, list) for part in content)
