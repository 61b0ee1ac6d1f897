"""Rows of totals and means: their labels, and whether their numbers follow from the rows above."""

from __future__ import annotations

import re
import statistics
from collections.abc import Callable, Sequence
from decimal import Decimal

from normcalc.text.errors import Error
from normcalc.text.numbers import read_number, shortest, split_number

# Under the name of its group, a subtotal has its label further to the right.
LABEL_COLUMNS = 3
TOTALS = "this is a row of totals"

Statistic = Callable[[Sequence[float]], float]

# Arrow matches these too, so they keep to what RE2 knows.
_NOUNS = (
    "values?|loads?|mass|weight|length|thickness|speed|row|значення|значение|навантаження|нагрузка|маса|масса"
    "|довжина|длина|товщина|толщина|швидкість|скорость|арифметичне|арифметическое"
)
_TAIL = rf"(?: (?:{_NOUNS}))?(?:[\s.:=*]*$|\s*[:,(\[]| (?:of|for|per|over|all|по|за|для|з|из) )"
_TOTAL = (
    rf"(?:(?:sub|grand|overall)[ -]?)?totals?{_TAIL}|(?:sums?|σ|∑|сум+а|підсумок|итог|(?:загальна|общая) сум+а){_TAIL}"
    r"|(?:разом|[ву]сього|загалом|итого|всего|общий итог)(?:$|[\s:,.])"
)
_MEAN = (
    r"(?:(?:arithmetic |overall )?means?|averages?|avg|середн[єяі]|средн(?:ее|яя|ие)|[ву] середньому|в среднем"
    rf"|серед\.|средн?\.|(?:сер|ср)\. ?знач(?:ення|ение)?|срзнач){_TAIL}"
)
_MEDIAN = rf"(?:median|медіана|медиана){_TAIL}"
_DEVIATION = rf"(?:std?\.? ?dev|std|standard deviation|скв|ско|стандартне відхилення|стандартное отклонение){_TAIL}"
SUMMARY_LABEL = rf"^(?:{_TOTAL}|{_MEAN}|{_MEDIAN}|{_DEVIATION})"
# The Latin letters that those can start with.
SUMMARY_INITIALS = b"agmostAGMOST"

_STATISTICS: dict[str, tuple[Statistic, ...]] = {
    _TOTAL: (sum,),
    _MEAN: (statistics.fmean,),
    _MEDIAN: (statistics.median,),
    _DEVIATION: (statistics.stdev, statistics.pstdev),
    # These may as well name a case, so only their numbers can tell.
    rf"(?:min|minimum|мін|мінімум|мин|минимум){_TAIL}": (min,),
    rf"(?:max|maximum|макс|максимум){_TAIL}": (max,),
}
_ANY_LABEL = re.compile("|".join(_STATISTICS), re.IGNORECASE)


def is_summary_label(label: str) -> bool:
    return bool(re.match(SUMMARY_LABEL, label, re.IGNORECASE))


def is_total_label(label: str) -> bool:
    return bool(re.match(_TOTAL, label, re.IGNORECASE))


def summary_fault(label: str) -> str:
    return TOTALS if is_total_label(label) else "this is a row of means or other statistics"


def statistics_of(label: str) -> tuple[Statistic, ...]:
    """What a row under this label would hold."""
    if not _ANY_LABEL.match(label):
        return ()
    return next(named for words, named in _STATISTICS.items() if re.match(words, label, re.IGNORECASE))


def follows(cell: str, above: Sequence[str], statistic: Statistic, decimal: str | None) -> bool:
    """Whether the cell is that statistic of the cells above, to the digits that it shows."""
    try:
        stated, *numbers = (read_number(split_number(each)[0], decimal) for each in (cell, *filter(None, above)))
        last_digit = 10.0 ** min(0, int(Decimal(shortest(stated)).as_tuple().exponent))
        return len(above) > 1 and abs(statistic(numbers) - stated) <= last_digit / 2 + 1e-12 * abs(stated)
    except (Error, OverflowError, ValueError):
        return False
