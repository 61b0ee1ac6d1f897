"""What a spreadsheet leaves in a cell in place of a value: an error, a date, a formula that was never calculated."""

from __future__ import annotations

import re

from normcalc.text.errors import Error, quoted

UNCALCULATED = "#UNCALCULATED!"

_DOUBTFUL = "#DOUBTFUL! "
_SPREADSHEET_ERROR = re.compile(r"#(?:[A-ZА-ЯІЇЄ/0_]+[!?]|N/A|Н/Д)|Err:[0-9]+")
_MONTH = (
    "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|січ|лют|бер|кві|тра|чер|лип|сер|вер|жов|лис|гру"
    r"|янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек)[^\W\d]{0,6}\.?"
)
_DATE = re.compile(
    r"(?:[0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]{1,2}([./-])[0-9]{1,2}\1(?:[0-9]{2}){1,2})(?:[ T][0-9:.]+.*)?"
    rf"|[0-9]{{1,2}}[ ./-]{_MONTH}(?:[ ./-][0-9]{{2,4}})?|{_MONTH}[ ./-][0-9]{{1,4}}"
    r"|(?:[0-9]+ days?, )?[0-9]{1,2}:[0-9]{2}:[0-9]{2}",
    re.IGNORECASE,
)


def doubtful(reason: str) -> str:
    """The text of a cell that shows one thing and holds another. It is refused wherever it is read as a value."""
    return _DOUBTFUL + reason


def is_doubtful(text: str) -> bool:
    return text.startswith(_DOUBTFUL)


def cell_fault(text: str) -> Error | None:
    if is_doubtful(text):
        return Error(text.removeprefix(_DOUBTFUL)[:200], hint="Make the cell show the plain value that is meant.")
    if text == UNCALCULATED:
        return Error("the cell's formula was never calculated", hint="Recalculate the workbook, and save it.")
    if _SPREADSHEET_ERROR.fullmatch(text):
        return Error(f"the cell holds the error {quoted(text)}")
    return None


def spoilt_number(text: str) -> Error | None:
    """Why a cell holds no number, if a spreadsheet is the likely cause."""
    if _DATE.fullmatch(text):
        hint = "A spreadsheet may have made it of a number such as 1.5. Format the cell as a number, and type it again."
        return Error(f"{quoted(text)} is a date or a time of day, not a number", hint=hint)
    return cell_fault(text)
