"""Opening a file of rows in the format that its extension names."""

from __future__ import annotations

from collections.abc import Collection
from pathlib import Path

from normcalc.tabular.model import ReadOptions, RowBlock, RowFile
from normcalc.text.errors import Error, quoted

__all__ = ["ReadOptions", "RowBlock", "RowFile", "open_rows"]

_TEXT = (".csv", ".tsv", ".txt")
_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
_SIGNATURES = {b"PK\x03\x04": "an .xlsx or .ods workbook", b"\xd0\xcf\x11\xe0": "an .xls workbook", b"PAR1": ".parquet"}


def open_rows(path: Path, names: Collection[str], options: ReadOptions) -> RowFile:
    """`names` are what a heading may be called; they tell the header from a title above it."""
    suffix, signature = path.suffix.lower(), _signature(path)
    _check(options, path)
    if suffix in _TEXT:
        from normcalc.tabular.delimited.csv_reader import open_csv

        if signature in _SIGNATURES:
            raise Error(f"{path} is not text: it seems to be {_SIGNATURES[signature]}", hint="Correct its extension.")
        return open_csv(path, names, options)
    if suffix in _WORKBOOKS:
        from normcalc.tabular.workbooks.workbook_reader import open_workbook

        return open_workbook(path, names, options)
    if suffix == ".parquet":
        from normcalc.tabular.parquet import open_parquet

        return open_parquet(path, names, options)
    known = ", ".join((*_TEXT, *_WORKBOOKS))
    raise Error(f"cannot tell the format of {path} from its extension", hint=f"Use {known} or .parquet.")


def _signature(path: Path) -> bytes:
    try:
        if not path.is_file():
            raise Error(f"cannot read {path}: {'it is not a file' if path.exists() else 'no such file'}")
        with path.open("rb") as file:
            signature = file.read(4)
    except OSError as error:
        raise Error(f"cannot read {path}: {error.strerror}") from None
    if not signature:
        raise Error(f"{path} is empty")
    return signature


def _check(options: ReadOptions, path: Path) -> None:
    if options.decimal not in (None, ".", ","):
        raise Error(f"--decimal is `.` or `,`, not {quoted(options.decimal)}")
    if options.header_row is not None and options.header_row < 1:
        raise Error("--header-row counts from 1")
    for option, value, suffixes in (
        ("--encoding", options.encoding, _TEXT),
        ("--delimiter", options.delimiter, _TEXT),
        ("--header-row", options.header_row, _TEXT + _WORKBOOKS),
        ("--sheet", options.sheet, _WORKBOOKS),
    ):
        if value is not None and path.suffix.lower() not in suffixes:
            raise Error(f"{option} does not apply to {path}", hint=f"It is for {', '.join(suffixes)} files.")
