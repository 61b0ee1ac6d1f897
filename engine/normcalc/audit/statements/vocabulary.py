"""The words in which sheets state an outcome, in English and in Ukrainian.

Stored sheets keep the words of their release. So a new wording is added here, and none is ever taken away.
"""

from __future__ import annotations

import re

from normcalc.audit.statements.rows import squeezed
from normcalc.text.words import LANGUAGES, Words

Vocabulary = dict[str, list[Words]]

VERDICTS: Vocabulary = {
    "pass": [Words("PASS", "ВИКОНАНО")],
    "fail": [Words("FAIL", "НЕ ВИКОНАНО")],
    "not_assessed": [Words("NOT ASSESSED", "НЕ ОЦІНЕНО")],
}
CALCULATION = [Words("Calculation", "Розрахунок"), Words("CALCULATION", "РОЗРАХУНОК")]
OUTCOMES: Vocabulary = {
    "pass": [Words("passes", "виконано")],
    "fail": [Words("FAILS", "НЕ ВИКОНАНО")],
    "warn": [Words("warning", "застереження")],
    "not_assessed": [Words("not assessed", "не оцінено")],
    "refused": [Words("refused", "відхилено")],
}
TRUTHS: Vocabulary = {"yes": [Words("yes", "так")], "no": [Words("no", "ні")]}
LIMITS: Vocabulary = {
    "highest": [
        Words("The highest value at which no check fails:", "Найбільше значення, за якого перевірки виконано:")
    ],
    "lowest": [Words("The lowest value at which no check fails:", "Найменше значення, за якого перевірки виконано:")],
    "all": [Words("No check fails anywhere in the range.", "У всьому діапазоні жодну перевірку не порушено.")],
    "none": [Words("No value in the range passes.", "Жодне значення з діапазону не задовольняє перевірки.")],
}
# How a summary counts what it has no room for.
OMITTED: Vocabulary = {
    "checks": [
        Words(
            "Checks that only the full sheet lists: {count}; not met or not assessed among them: {unmet}.",
            "Перевірок, наведених лише в повному розрахунку: {count}; з них не виконано або не оцінено: {unmet}.",
        )
    ],
    "results": [
        Words(
            "Results that only the full sheet lists: {count}.",
            "Результатів, наведених лише в повному розрахунку: {count}.",
        )
    ],
}
RANGES: Vocabulary = {
    "all": [Words("whole range", "увесь діапазон")],
    "none": [Words("no value", "жодного значення")],
    "not_assessed": OUTCOMES["not_assessed"],
}


def meanings(vocabulary: Vocabulary, language: str) -> dict[str, str]:
    """What each wording means, by its text without spaces."""
    return {squeezed(words.say(language)): meaning for meaning, listed in vocabulary.items() for words in listed}


def names_a_verdict(text: str) -> bool:
    wordings = [words.say(language) for listed in VERDICTS.values() for words in listed for language in LANGUAGES]
    return any(re.search(rf"\b{wording}\b", text) for wording in wordings)
