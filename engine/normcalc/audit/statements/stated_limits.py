"""What a page states of a limit: the value found, where each check is met, or the outcome of each choice."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import Any

from normcalc.audit.statements.compared_page import Page
from normcalc.audit.statements.printed_numbers import is_rounding, read_number
from normcalc.audit.statements.rows import Cell, Row, key_of, run_together, shown, squeezed
from normcalc.audit.statements.stated_checks import described, outcome_agrees
from normcalc.audit.statements.stated_values import is_unit
from normcalc.audit.statements.vocabulary import LIMITS, RANGES, meanings

Limit = Mapping[str, Any]

# The ends of a stretch are printed to six digits, and the limit itself whole.
_END_DIGITS = 6
_LIMIT_DIGITS = 12


def limit_differences(page: Page) -> Iterator[str]:
    limit = page.data.get("limit")
    if limit is None:
        for _, sentence in _sentences(page):
            yield f"the page states a limit, {shown(_gist(sentence))}, that its record has not"
    elif "choices" in limit:
        yield from _choice_differences(page, limit)
    else:
        yield from _sentence_differences(page, limit)
        yield from _range_differences(page, limit)


def _choice_differences(page: Page, limit: Limit) -> Iterator[str]:
    for label, entry in limit["choices"].items():
        outcome = "refused" if "refused" in entry else "pass" if entry["passes"] else "fail"
        title = key_of(page.setter.choice(label, page.model.items[limit["name"]]))
        rows = [page.rows[at] for at in page.positions(title) if page.states_outcome(page.rows[at])]
        if not rows:
            yield f"the page does not state the outcome of the choice `{label}`"
        elif not outcome_agrees(page, rows[0], outcome, entry.get("utilisation")):
            due = described(outcome, entry.get("utilisation"))
            yield f"for the choice `{label}` the page shows {shown(*rows[0][1:])}, but the record gives {due}"


def _sentences(page: Page) -> list[tuple[str, Cell]]:
    """Each passage that opens with the finding of a search, and that finding."""
    openings = meanings(LIMITS, page.language)
    return [
        (finding, run_together(page.passage(at)))
        for at, row in enumerate(page.rows)
        for opening, finding in openings.items()
        if squeezed(row[0].text).startswith(opening)
    ]


def _sentence_differences(page: Page, limit: Limit) -> Iterator[str]:
    sentences = _sentences(page)
    due = f"the finding `{limit['finding']}`"
    if limit["finding"] in ("highest", "lowest"):
        due = f"the {limit['finding']} value {limit['value']} {limit['unit']}".strip()
    if not sentences:
        yield f"the page does not state the limit; the record gives {due}"
    for finding, sentence in sentences:
        if finding != limit["finding"] or not _value_agrees(page, limit, sentence):
            yield f"of the limit the page says {shown(_gist(sentence))}, but the record gives {due}"
        elif not _stretches_agree(page, limit, sentence):
            yield "the range that was scanned for the limit, or the values that pass, are not those of the record"


def _gist(sentence: Cell) -> Cell:
    first_sentence = re.split(r"\.\s", sentence.text)[0]
    return Cell(re.sub(r"(?s)(?<=^.{12}).*:", " …", first_sentence))


def _value_agrees(page: Page, limit: Limit, sentence: Cell) -> bool:
    if limit["finding"] not in ("highest", "lowest"):
        page.relied_on.append(sentence.part(0, sentence.text.index(".")))
        return True
    found = re.search(rf"=\s?({_end_pattern(page)})(.*?)\.(?:\s|$)", sentence.text, re.DOTALL)
    if found is None:
        return False
    page.relied_on.append(sentence.part(0, found.end(2)))
    has_unit = isinstance(limit["value"], str) or is_unit(page, page.model.items[limit["name"]], found[2])
    return has_unit and _is_end(page, found[1], limit["value"], _LIMIT_DIGITS)


def _stretches_agree(page: Page, limit: Limit, sentence: Cell) -> bool:
    """The passing stretches are named where they have gaps or two inner ends, and then the range that was scanned."""
    whole = [*limit["passing"], limit["scanned"]]
    return _has_stretches(page, sentence, whole) or (
        not limit["has_gaps"] and _has_stretches(page, sentence, whole[-1:])
    )


def _has_stretches(page: Page, cell: Cell, stretches: list[list[Any]]) -> bool:
    due = [end for stretch in stretches for end in stretch]
    end = _end_pattern(page)
    found = list(re.finditer(rf"({end})\s*…\s*({end})", cell.text))
    page.relied_on += [cell.part(*each.span()) for each in found]
    printed = [end for each in found for end in each.groups()]
    return len(printed) == len(due) and all(
        _is_end(page, *pair, _END_DIGITS) for pair in zip(printed, due, strict=True)
    )


def _end_pattern(page: Page) -> str:
    """An infinite end goes by its name."""
    names = [_name(page, end) for end in page.data["limit"]["scanned"] if isinstance(end, str)]
    return "|".join([page.number.pattern, *(r"\s*".join(map(re.escape, name.split())) for name in names)])


def _name(page: Page, end: str) -> str:
    return page.setter.choice(end, page.model.items[page.data["limit"]["name"]])


def _is_end(page: Page, text: str, end: float | str, digits: int) -> bool:
    if isinstance(end, str):
        return squeezed(text) in (squeezed(_name(page, end)), end.replace("-", "−").replace("inf", "∞"))
    return bool(page.number.fullmatch(text)) and is_rounding(read_number(text), end, digits)


def _range_differences(page: Page, limit: Limit) -> Iterator[str]:
    """Checks of one title have their rows in the order of the record."""
    words = meanings(RANGES, page.language)
    taken: set[int] = set()
    for name, entry in limit["checks"].items():
        rows = {at: page.rows[at] for at in page.positions(page.check_title(name)) if at not in taken}
        at = next((at for at, row in rows.items() if _states_a_range(page, row, words)), None)
        if at is None:
            yield f"the page does not state for which values the check `{name}` is met"
            continue
        taken.add(at)
        title, cell = rows[at][:2]
        page.relied_on += [title, cell]
        if entry["finding"] in RANGES:
            agrees = words.get(squeezed(cell.text)) == entry["finding"]
        else:
            agrees = _has_stretches(page, cell, entry["passing"])
        if not agrees:
            due = "; ".join(f"{low} … {high}" for low, high in entry["passing"]) or "no value"
            yield f"the page says that the check `{name}` is met for {shown(cell)}, but the record gives {due}"


def _states_a_range(page: Page, row: Row, words: dict[str, str]) -> bool:
    """Unlike the check's row in the table of checks, which ends in its outcome."""
    return len(row) > 1 and ("…" in row[1].text or squeezed(row[1].text) in words) and not page.states_outcome(row[1:])
