"""A case's table file as text, which is what its record keeps. A workbook is written out cell by cell."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

from normcalc.tabular.workbooks.workbook_text import workbook_text
from normcalc.text.errors import Error
from normcalc.text.files import MOST_BYTES, decode, read_bytes, shown_path
from normcalc.text.places import Source

TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
ZIP, COMPOUND_FILE, PARQUET = b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"PAR1"

_SUFFIXES = "|".join(re.escape(suffix) for suffix in (*TEXT_SUFFIXES, *WORKBOOK_SUFFIXES, ".parquet"))
_NAMED_FILE = re.compile(rf"([^\n]+?(?:{_SUFFIXES}))(?:#(.+))?", re.IGNORECASE)


def named_file(text: object) -> tuple[str, str] | None:
    """`loads.xlsx#part` as the file and the part; None if the text names no table file."""
    match = _NAMED_FILE.fullmatch(text.strip()) if isinstance(text, str) else None
    return (match[1], match[2] or "") if match else None


def read_table_source(path: Path, name: str) -> Source:
    return replace(table_source(read_bytes(path), name), shown=shown_path(path))


def table_source(data: bytes, name: str) -> Source:
    """The format is told by the content, so a workbook's text may keep the name of its file."""
    if data.startswith((ZIP, COMPOUND_FILE)):
        from normcalc.tabular.workbooks.worksheets import CASE_LIMITS, worksheets

        sheets = worksheets(data, name, CASE_LIMITS)
    elif data.startswith(PARQUET) and (data.endswith(PARQUET) or name.lower().endswith(".parquet")):
        from normcalc.tabular.parquet import parquet_worksheet

        sheets = [parquet_worksheet(data, name)]
    else:
        return Source(name, decode(data, name))
    text = workbook_text(sheets)
    if len(text) > MOST_BYTES:
        raise Error(f"the cells of {name} pass the limit of {MOST_BYTES // 1_000_000} MB of text")
    return Source(name, text)
