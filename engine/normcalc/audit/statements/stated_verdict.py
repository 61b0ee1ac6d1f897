"""The verdict that a page states, and what it says that the verdict does not cover."""

from __future__ import annotations

import itertools
import unicodedata
from collections.abc import Iterator, Sequence

from normcalc.audit.statements.compared_page import Page
from normcalc.audit.statements.rows import Cell, Prose, key_of, shown, squeezed
from normcalc.audit.statements.vocabulary import CALCULATION, VERDICTS, meanings
from normcalc.text.errors import quoted
from normcalc.text.words import LANGUAGES, Words

# Cyrillic and Greek capitals that cannot be told from Latin ones.
_LOOK_ALIKES = str.maketrans("АВЕІКМНОРЅТΑΒΕΙΚΜΗΟΡΤΝl0", "ABEIKMHOPSTABEIKMHOPTNIO")


def verdict_differences(page: Page) -> Iterator[str]:
    """The verdict stands alone before the first check, and no other verdict stands anywhere, in any language."""
    due, users_words = page.data["verdict"], _users_words(page)
    words = {_looks(text): verdict for each in LANGUAGES for text, verdict in meanings(VERDICTS, each).items()}
    for first, *_ in page.rows:
        if words.get(_looks(first.text), due) != due and first.key not in users_words:
            yield f"the page states the verdict {shown(first)}, but the record gives {due}"
            return
    accepted = {text for text, verdict in meanings(VERDICTS, page.language).items() if verdict == due}
    if not any(entry["severity"] == "fail" for entry in page.data["checks"].values()):
        accepted |= {squeezed(each.say(page.language)) for each in CALCULATION}
    opening = itertools.takewhile(lambda row: not page.states_outcome(row), page.rows)
    stated = [row[0] for row in opening if squeezed(row[0].text) in accepted]
    page.relied_on += stated
    if not stated:
        yield f"the page does not state its record's verdict, {due}"


def uncovered_differences(text: Prose, titles: Sequence[Words], language: str, found: list[Cell]) -> Iterator[str]:
    """Each thing that the norm does not check must be named. `found` gains the words that name it."""
    for title in titles:
        # The symbols in a title are set in more ways than can be foreseen, so its longest run of words stands for it.
        words = max(title.say(language).split("`")[::2], key=lambda run: len(key_of(run)))
        stated = text.find(words)
        if stated is None:
            yield f"the page does not say that {quoted(title)} is not checked"
        else:
            found.append(stated)


def _looks(text: str) -> str:
    return "".join(sign for sign in squeezed(text) if unicodedata.category(sign) != "Cf").translate(_LOOK_ALIKES)


def _users_words(page: Page) -> set[str]:
    """A case may be called PASS, and so may a choice."""
    items = page.model.items.values()
    texts = [words.say(page.language) for words in page.record.run.case.title_block.values()]
    texts += [page.setter.choice(label, item) for item in items for label in item.choices]
    return set(map(key_of, texts))
