"""The checks and the verdict, as formulas."""

from __future__ import annotations

import math
from dataclasses import dataclass

from normcalc.evaluation.checks import BROKEN, LEFT_OUT, PASSED, UNASSESSED
from normcalc.packs.model import Item
from normcalc.sheets.phrases import PHRASES
from normcalc.sheets.xlsx.cells.book import Book
from normcalc.sheets.xlsx.cells.check_states import state_of, utilisation_of
from normcalc.sheets.xlsx.formulas import terms
from normcalc.sheets.xlsx.formulas.intermediates import ABSENT, MISSING
from normcalc.sheets.xlsx.formulas.terms import Term, literal, operation, relation, when
from normcalc.sheets.xlsx.workbook_phrases import say


@dataclass(frozen=True)
class CheckCells:
    item: Item
    verdict: Term
    utilisation: Term


@dataclass(frozen=True)
class Verdict:
    """Where the engine would refuse the case, `word` says that there is no verdict, and `detail` why."""

    word: Term
    detail: Term
    checks: list[CheckCells]


def verdict_of(book: Book) -> Verdict:
    working, language, outcome = book.working, book.language, book.run.outcome
    working.subject = "verdict"
    needed = [state for key in outcome.targets for state in working.above(ABSENT, book.value(key).states)]
    # What is given must be valid even where nothing asks for it.
    entered: list[Term] = []
    for key, entry in book.shared.entries.items():
        states = book.value(key).states
        is_default = book.model.items[key].default is not None
        entered += working.only_if(entry.is_given, states) if is_default else states
    refusal = working.state([*needed, *working.above(MISSING, tuple(entered))])
    is_void = relation(refusal, ">", 0)
    checks, deciding = [], []
    for item in outcome.checks:
        working.subject = item.key
        state, utilisation = _outcome_of(item, book)
        words = [PHRASES[key].say(language) for key in ("pass", "not_assessed", item.severity)]
        word = terms.choose(
            operation(state, "+", 1), [*map(literal, [words[0], say("left out", language), *words[1:]])]
        )
        used = when(is_void, "", utilisation)
        checks.append(CheckCells(item, when(is_void, say("void check", language), word), used))
        if item.severity == "fail":
            deciding.append(state)
    working.subject = "verdict"
    if any(item.severity == "fail" and item not in outcome.checks for item in book.model.with_role("check")):
        deciding.append(literal(UNASSESSED))
    worst = working.held(working.extreme("MAX", deciding or [literal(LEFT_OUT)]))
    passes = working.summed([when(relation(state, "=", PASSED), 1, 0) for state in deciding])
    has_passed = working.held(terms.both(relation(worst, "<=", LEFT_OUT), relation(passes, ">", 0)))

    def one_of(passed: str, failed: str, unassessed: Term | str) -> Term:
        return when(relation(worst, "=", BROKEN), failed, when(has_passed, passed, unassessed))

    word = one_of(*(PHRASES[f"verdict {key}"].say(language) for key in ("pass", "fail", "not_assessed")))
    lacking = say("about not_assessed", language) if book.run.only is None else PHRASES["only some"].say(language)
    unassessed = when(relation(worst, "=", UNASSESSED), lacking, PHRASES["no checks"].say(language))
    detail = one_of(PHRASES["about pass"].say(language), say("about fail", language), unassessed)
    if book.model.is_calculation:
        word, detail = (literal(PHRASES[f"{key} calculation"].say(language)) for key in ("verdict", "about"))
    why = terms.concatenated(say("about void", language), book.reason(refusal))
    return Verdict(when(is_void, say("void", language), word), when(is_void, why, detail), checks)


def _outcome_of(check: Item, book: Book) -> tuple[Term, Term]:
    """The state and the utilisation. Of rows that are not live they are the run's, which a change makes stale."""

    def live() -> tuple[Term, Term]:
        return state_of(check, book), utilisation_of(check, book)

    if not check.each:
        return live()
    if (check.key, id(None)) not in book.fixed and (found := book.attempt(live)):
        return found
    used = float(book.run.outcome.utilisation(check)[0])
    return literal(int(book.run.outcome.state(check)[0])), literal(used if math.isfinite(used) else "")
