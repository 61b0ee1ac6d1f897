"""The checks that a page states."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

from normcalc.audit.statements.compared_page import Page, grouped
from normcalc.audit.statements.printed_numbers import is_rounding, is_utilisation, read_number
from normcalc.audit.statements.rows import Cell, Row, run_together, shown
from normcalc.audit.statements.vocabulary import OUTCOMES
from normcalc.expressions import tree
from normcalc.packs.model import check_key

_RELATION = "[<>≤≥=≠]"
_NOISE = 1e-9


def check_differences(page: Page) -> Iterator[str]:
    namesakes = grouped(page.data["checks"], page.check_title)
    listed: list[int] = []
    missing: list[str] = []
    for title, names in namesakes.items():
        positions = [at for at in page.positions(title) if page.states_outcome(page.rows[at])]
        listed += positions[: len(names)]
        missing += names[len(positions) :]
        yield from _listed_differences(page, names, [page.rows[at] for at in positions])
        yield from _worked_differences(page, names, [at for at in page.positions(title) if at not in positions])
    unmet = sum(page.data["checks"][name]["verdict"] != "pass" for name in missing)
    if missing and not page.counts_omitted("checks", count=len(missing), unmet=unmet):
        yield from (f"the page does not state the outcome of the check `{name}`" for name in missing)
    for row in _whole_tables(page, listed):
        if row[0].key not in namesakes:
            yield f"the page lists {shown(*row)}, which is no check of its record"


def outcome_agrees(page: Page, row: Row, outcome: str, utilisation: float | None) -> bool:
    """Whether a row states this outcome and this utilisation, and no other."""
    outcomes = [cell for cell in row[1:] if page.outcome(cell)]
    # A whole number further from the outcome may be a piece of a formula.
    beside = [cell for cell, following in itertools.pairwise(row) if following in outcomes]
    numbers = [cell for cell in row[1:] if page.number.fullmatch(cell.text)]
    numbers = [cell for cell in numbers if cell in beside or not cell.text.isdecimal()]
    page.relied_on += [row[0], *outcomes, *numbers]
    if [page.outcome(cell) for cell in outcomes] != [outcome] or len(numbers) != (utilisation is not None):
        return False
    return all(is_utilisation(read_number(cell.text), utilisation) for cell in numbers)


def described(outcome: str, utilisation: float | None) -> str:
    return outcome if utilisation is None else f"{outcome} at a utilisation of {utilisation:.4g}"


def _whole_tables(page: Page, positions: list[int]) -> list[Row]:
    """Those rows, and their neighbours as far as these state an outcome too."""
    reached, waiting = set(positions), list(positions)
    while waiting:
        at = waiting.pop()
        for near in {max(at - 1, 0), min(at + 1, len(page.rows) - 1)} - reached:
            if page.states_outcome(page.rows[near]):
                reached.add(near)
                waiting.append(near)
    return [page.rows[at] for at in sorted(reached)]


def _listed_differences(page: Page, names: list[str], rows: list[Row]) -> Iterator[str]:
    """Checks of one title, and the rows that give that title an outcome."""
    for name, row in zip(names, rows, strict=False):
        if not _row_agrees(page, name, row):
            yield _difference(page, name, *row[1:])
        page.compared["checks"] += 1
    for row in rows[len(names) :]:
        # The table of a limit says "not assessed" of a check that is so anywhere in the range.
        is_decided = any(page.outcome(cell) not in (None, "not_assessed") for cell in row[1:])
        if is_decided and not any(_row_agrees(page, name, row) for name in names):
            yield _difference(page, names[0], *row[1:])


def _row_agrees(page: Page, name: str, row: Row) -> bool:
    entry = page.data["checks"][name]
    sides_agree = all(_sides_agree(page, name, cell) for cell in row[1:])
    return outcome_agrees(page, row, entry["verdict"], entry["utilisation"]) and sides_agree


def _worked_differences(page: Page, names: list[str], starts: list[int]) -> Iterator[str]:
    """Under its working a check says again: `83.50 MPa ≤ 280 MPa; utilisation 0.30, passes`."""
    words = "|".join(r"\s".join(each.say(page.language).split()) for listed in OUTCOMES.values() for each in listed)
    utilisation = rf"(?:[^\W\d]| )*(?P<used>{page.number.pattern}), "
    sentence = re.compile(rf"(?m)^(?:(?P<sides>.*); ?)?(?:{utilisation}|(?<=; ))(?P<outcome>{words})$")
    for start in starts:
        passage = run_together(page.passage(start))
        found = sentence.search(passage.text)
        if found is None:
            continue
        sides, used, outcome = (passage.part(*found.span(group)) for group in ("sides", "used", "outcome"))
        if not any(_row_agrees(page, name, (page.rows[start][0], sides, used, outcome)) for name in names):
            yield _difference(page, names[0], passage.part(*found.span()))


def _sides_agree(page: Page, name: str, cell: Cell) -> bool:
    """A cell such as `83.50 MPa ≤ 280 MPa` must have numbers of the check's working, in their order."""
    working = page.record.workings.get((page.record.run.frame, check_key(name)))
    if working is None or not (page.number.match(cell.text) and re.search(_RELATION, cell.text)):
        return True
    sides = list(re.finditer(rf"(?:^|(?<={_RELATION}) ?)({page.number.pattern})", cell.text))
    printed = [read_number(side[1]) for side in sides]
    for stage in (working.formula, *working.stages):
        nodes = list(tree.walk(stage))
        if any(isinstance(node, tree.Text) or (isinstance(node, tree.Number) and node.label) for node in nodes):
            return True  # The title of a choice may begin with any number.
        if _are_among(printed, [amount for amount in map(_amount, nodes) if amount is not None]):
            page.relied_on += [cell.part(*side.span(1)) for side in sides]
            return True
    return False


def _amount(node: tree.Node) -> float | None:
    if isinstance(node, tree.Negative) and isinstance(node.operand, tree.Number):
        return -node.operand.amount
    return node.amount if isinstance(node, tree.Number) else None


def _are_among(printed: list[Decimal], amounts: list[float]) -> bool:
    # These amounts were computed here, and the page on another processor.
    noise = _NOISE * max((abs(amount) for amount in amounts if abs(amount) != float("inf")), default=0)
    remaining = iter(amounts)
    return all(any(is_rounding(number, amount, noise=noise) for amount in remaining) for number in printed)


def _difference(page: Page, name: str, *cells: Cell) -> str:
    entry: Mapping[str, Any] = page.data["checks"][name]
    numbers = "".join(f" ({working})" for working in entry.get("working", [])[-1:])
    stated = [cell for cell in cells if page.number.match(cell.text) or page.outcome(cell)] or cells
    due = described(entry["verdict"], entry["utilisation"])
    return f"for the check `{name}` the page shows {shown(*stated)}, but the record gives {due}{numbers}"
