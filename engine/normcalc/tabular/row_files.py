"""Opening a file of rows in the format that its extension names."""

from __future__ import annotations

from pathlib import Path

from normcalc.tabular.layout.wanted import Wanted
from normcalc.tabular.row_stream import ReadOptions, RowFile
from normcalc.tabular.sources import COMPOUND_FILE, PARQUET, TEXT_SUFFIXES, WORKBOOK_SUFFIXES, ZIP
from normcalc.text.errors import Error, quoted
from normcalc.text.safe_writing import note_read

_SIGNATURES = {ZIP: "an .xlsx or .ods workbook", COMPOUND_FILE: "an .xls workbook", PARQUET: ".parquet"}


def open_rows(path: Path, wanted: Wanted, options: ReadOptions) -> RowFile:
    suffix, signature = path.suffix.lower(), _signature(path)
    _check(options, path)
    if suffix in TEXT_SUFFIXES:
        from normcalc.tabular.delimited.csv_reader import open_csv

        if signature in _SIGNATURES:
            raise Error(f"{path} is not text: it seems to be {_SIGNATURES[signature]}", hint="Correct its extension.")
        return open_csv(path, wanted, options)
    if suffix in WORKBOOK_SUFFIXES:
        from normcalc.tabular.workbooks.workbook_reader import open_workbook

        return open_workbook(path, wanted, options)
    if suffix == ".parquet":
        from normcalc.tabular.parquet import open_parquet

        return open_parquet(path, wanted, options)
    known = ", ".join((*TEXT_SUFFIXES, *WORKBOOK_SUFFIXES))
    raise Error(f"cannot tell the format of {path} from its extension", hint=f"Use {known} or .parquet.")


def _signature(path: Path) -> bytes:
    try:
        if not path.is_file():
            raise Error(f"cannot read {path}: {'it is not a file' if path.exists() else 'no such file'}")
        note_read(path)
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
        ("--encoding", options.encoding, TEXT_SUFFIXES),
        ("--delimiter", options.delimiter, TEXT_SUFFIXES),
        ("--header-row", options.header_row, TEXT_SUFFIXES + WORKBOOK_SUFFIXES),
        ("--sheet", options.sheet, WORKBOOK_SUFFIXES),
    ):
        if value is not None and path.suffix.lower() not in suffixes:
            raise Error(f"{option} does not apply to {path}", hint=f"It is for {', '.join(suffixes)} files.")
