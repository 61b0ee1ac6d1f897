"""The first worksheet: the title block, the verdict, the main results and the inputs."""

from __future__ import annotations

from normcalc.packs.model import Item, Note
from normcalc.packs.proving.graph import names_read
from normcalc.record.record import Record
from normcalc.sheets.document import Document
from normcalc.sheets.xlsx.cells.verdict_cells import Verdict
from normcalc.sheets.xlsx.formulas import terms
from normcalc.sheets.xlsx.formulas.intermediates import NotLive
from normcalc.sheets.xlsx.formulas.live_values import single
from normcalc.sheets.xlsx.formulas.terms import Term, literal, relation, when
from normcalc.sheets.xlsx.formulas.translator import Scope, translate
from normcalc.sheets.xlsx.names import VERDICT
from normcalc.sheets.xlsx.worksheets.item_rows import VALUE, Rows
from normcalc.sheets.xlsx.worksheets.page import BAD, FAINT, Cell, Page
from normcalc.text.words import Words

_MOST_LISTED = 30_000
_WARNING = {"font_color": "#9A4A00", "bold": True}
_BANNERS = {
    "verdict pass": {"font_color": "#1E6B3A", "bg_color": "#E6F4EA"},
    "verdict calculation": {"font_color": "#1F4E79", "bg_color": "#E8F0F8"},
    "verdict not_assessed": {"font_color": "#6B5200", "bg_color": "#FFF4D6"},
}


def write_summary(page: Page, document: Document, record: Record, verdict: Verdict, rows: Rows) -> None:
    page.line(document.subtitle, "muted")
    page.line(document.title, "title")
    for label, text in document.facts:
        page.add([Cell(label, "muted"), Cell(text, span=5)])
    for label, name in document.signatures:
        page.add([Cell(label, "muted signed"), Cell(name, "signed", span=5)], least_height=20)
    page.row += 1
    _banner(page, verdict, rows)
    _not_checked(page, record, rows)
    _checks(page, verdict, rows)
    _results(page, record, rows)
    _entries(page, rows)
    _notes(page, record, rows)
    page.heading(rows.wording.say("How the workbook works"))
    page.line(rows.wording.say("use"), "muted")
    page.line(rows.wording.say("naming", verdict=rows.book.shared.names.cell(VERDICT)), "muted")


def _header(page: Page, rows: Rows, title: str, *keys: str) -> None:
    page.heading(rows.wording.say(title))
    page.add(header_cells(rows, *keys), "header")


def header_cells(rows: Rows, *keys: str) -> list[Cell]:
    styles = {VALUE: "right", VALUE + 1: "apart"}
    return [Cell(rows.wording.say(key) if key else "", styles.get(at, "")) for at, key in enumerate(keys)]


def _is(word: str) -> str:
    return f"EXACT({{0}},{literal(word).text})"


def _banner(page: Page, verdict: Verdict, rows: Rows) -> None:
    book, say, area = rows.book, rows.wording.say, (page.row, 0, page.row, 0)
    cell = Cell(verdict.word, "banner", book.shared.names.cell(VERDICT))
    page.add([cell, Cell(verdict.detail, "middle apart", span=5)], least_height=30)
    for key, look in _BANNERS.items():
        page.mark(area, _is(say(key)), look)
    page.mark(area, "TRUE", {"font_color": "#B3261E", "bg_color": "#FCE8E6"})
    book.working.subject = "verdict"
    changes = book.changes(set(book.shared.entries))
    page.mark((page.row, 0, page.row, 0), f"NOT({_is(say('unchanged'))})", _WARNING)
    page.line(when(relation(changes, "=", 0), say("unchanged"), say("changed")), "muted")


def _not_checked(page: Page, record: Record, rows: Rows) -> None:
    """An item with a condition follows the inputs. What cannot be ruled out is listed."""
    book, words = rows.book, rows.wording
    tests: dict[str, Term] = {}
    for note in book.model.not_checked:
        text, is_listed = words.text(note.text), _may_apply(note, record, rows)
        tests[text] = book.working.held(when(tests[text], True, is_listed)) if text in tests else is_listed
    if tests:
        parts = [when(test, f"; {text}", "") for text, test in tests.items()]
        joined = book.working.folded(lambda some: terms.concatenated(*some), parts)
        listed = terms.call("MID", [joined, literal(3), literal(_MOST_LISTED)], joined.value[2:], "choice")
        page.line(terms.concatenated(f"{words.say('not checked')} ", listed))


def _may_apply(note: Note, record: Record, rows: Rows) -> Term:
    book, condition = rows.book, note.when
    book.working.subject = ""
    is_live = condition and not note.family and names_read(book.model, [condition]) <= {item.key for item in book.items}
    test = book.attempt(lambda: single(translate(condition, Scope(book)))) if condition and is_live else None
    if test is None:
        return literal(note.text in record.not_checked)
    is_known = book.working.is_sound(test.states)
    return book.working.held(terms.or_else(when(is_known, test.term, True), True))


def _checks(page: Page, verdict: Verdict, rows: Rows) -> None:
    if not verdict.checks:
        return
    words, names = rows.wording, rows.book.shared.names
    _header(page, rows, "Checks", "Check", "Verdict", "Utilisation", "", "Condition", "Source and status")
    first = page.row
    for check in verdict.checks:
        item = check.item
        remedy = f"{words.say('if not met')} {words.text(item.remedy)}" if item.remedy else ""
        lines = [words.definition(item), words.say("only warns") if item.severity == "warn" else ""]
        cells = [
            Cell(words.setter.check_title(item.name)),
            Cell(check.verdict, "strong", names.cell(item.key)),
            Cell(check.utilisation, "right ratio", names.cell(f"utilisation {item.name}")),
            Cell(),
            Cell("\n".join(filter(None, lines))),
            words.support(item),
        ]
        page.add(cells, "" if remedy else "ruled")
        if remedy:
            page.add([Cell(remedy, "muted", span=6)], "ruled")
    area = (first, 1, page.row - 1, 1)
    for key, look in (("fail", BAD), ("void check", BAD), ("warn", _WARNING), ("left out", FAINT)):
        page.mark(area, _is(words.say(key)), look)
    # A broken check must not show as 1.000.
    is_close = "IF(ISNUMBER({0}),AND({0}>1,{0}<1.001))"
    page.mark((first, VALUE, page.row - 1, VALUE), is_close, {"num_format": "0.000000000000"})


def _results(page: Page, record: Record, rows: Rows) -> None:
    book, words = rows.book, rows.wording
    keys = book.model.results if book.run.only is None else record.data["results"]
    if not keys:
        return
    _header(page, rows, "Main results", "Quantity", "Name", "Value", "Unit", "", "")
    first = page.row
    for item in (book.model.items[key] for key in keys):
        value, unit = Cell(rows.summary(item), "right strong"), Cell(words.unit(item.unit), "apart")
        page.add([words.text(item.title), item.name, value, unit, "", ""], "ruled")
        rows.format_values(page, item, (page.row - 1, VALUE, page.row - 1, VALUE))
    area = (first, VALUE, page.row - 1, VALUE)
    rows.flag_messages(page, area)
    page.round_off(area)


def _entries(page: Page, rows: Rows) -> None:
    book, words = rows.book, rows.wording
    groups: dict[str, list[Item]] = {"Inputs": [], "Given in the case": []}
    for item in book.items:
        entry = book.shared.entries.get(item.key)
        if entry and not entry.is_column:
            columns = [book.model.items[f"{item.name}.{name}"] for name in item.columns]
            listed = [item, *(column for column in columns if column.key in book.shared.entries)]
            groups["Inputs" if item.role == "input" else "Given in the case"] += listed
    for title, items in groups.items():
        if items:
            _header(page, rows, title, "Quantity", "Name", "Value", "Unit", "Permitted", "As understood")
            first, section = page.row, ""
            for item in items:
                heading = words.text(book.model.sections.get(item.section, Words()))
                if heading and heading != section and title == "Inputs":
                    page.line(section := heading, "strong ruled")
                rows.entry(page, item)
            rows.flag_messages(page, (first, VALUE, page.row - 1, 5))


def _notes(page: Page, record: Record, rows: Rows) -> None:
    book, words = rows.book, rows.wording
    shown = {item.key for item in book.items}
    notes: dict[str, Term] = {}
    for key, note in book.model.notes.items():
        reads = names_read(book.model, [note.when], with_given=True) if note.when else set()
        is_about = not note.about or shown.intersection(note.about)
        applies = _applies(note, rows) if note.when and is_about and reads <= shown else None
        if applies or key in record.notes:
            text = words.text(note.text)
            applies = applies or terms.TRUE
            notes[text] = when(notes[text], True, applies) if text in notes else applies
    if notes:
        page.heading(words.say("Notes"))
    for text, applies in notes.items():
        area = (page.row, 0, page.row, 5)
        page.mark(area, _is(words.say("does not apply")).replace("{0}", f"$F${page.row + 1}"), FAINT)
        said = when(applies, words.say("applies"), words.say("does not apply"))
        page.add([Cell(text, span=5), Cell(said, "strong")], "ruled")


def _applies(note: Note, rows: Rows) -> Term | None:
    """Whether its condition holds, and one of the values that it is about is there. None if that cannot be live."""
    book, working = rows.book, rows.book.working
    assert note.when is not None
    working.subject = ""
    try:
        test = single(translate(note.when, Scope(book)))
    except NotLive:
        return None
    about = [working.state(book.value(item.key).states) for item in book.items if item.key in note.about]
    least = working.extreme("MIN", about or [terms.ZERO])
    is_sound = working.is_sound([least, *test.states])
    return working.held(terms.or_else(terms.both(is_sound, test.term), False))
