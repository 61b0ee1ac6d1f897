"""Writing rows in the format that an extension names, whole or not at all."""

from __future__ import annotations

import itertools
import json
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, ExitStack, closing, contextmanager
from pathlib import Path
from typing import Any, Protocol

import pyarrow as pa

from normcalc.tabular.delimited.csv_writer import CsvWriter
from normcalc.text.errors import Error
from normcalc.text.safe_writing import replacing

_DELIMITERS = {".csv": ",", ".tsv": "\t"}


class RowWriter(Protocol):
    def encode(self, table: pa.Table) -> Any:
        """The costly part of writing. It changes nothing, so several threads may do it at once."""

    def append(self, encoded: Any) -> None:
        """Write what `encode` gave. The first table's headings become the header."""


def row_writer(path: Path | None, about: dict[str, str], decimal: str | None) -> AbstractContextManager[RowWriter]:
    """Without a path, CSV on standard output. `decimal` is the mark of the numbers that the tables hold as text."""
    if path is None:
        return _standard_output(decimal)
    suffix = path.suffix.lower()
    if suffix in _DELIMITERS:
        return _csv(path, about, decimal)
    if suffix == ".xlsx":
        return _workbook(path, about, decimal)
    if suffix == ".parquet":
        return _parquet(path, about, decimal)
    raise Error(f"cannot tell the format of {path} from its extension", hint="Use .csv, .tsv, .xlsx or .parquet.")


def require_room(path: Path | None, row_counts: Iterable[int]) -> None:
    """Refuse more rows than the format holds before any is computed. The counts are added up only for a workbook."""
    if path and path.suffix.lower() == ".xlsx":
        from normcalc.tabular.workbooks.workbook_writer import require_rows

        for count in itertools.accumulate(row_counts):
            require_rows(count)


@contextmanager
def _standard_output(decimal: str | None) -> Iterator[RowWriter]:
    try:
        sys.stdout.flush()
        yield CsvWriter(_print, ",", decimal)
    except BrokenPipeError:
        # The reader has all it wants. Python flushes once more as it exits, and would complain.
        with Path(os.devnull).open("wb") as nowhere:
            os.dup2(nowhere.fileno(), sys.stdout.fileno())


def _print(data: pa.Buffer) -> None:
    try:
        rest = memoryview(data)
        while rest:
            # Unbuffered, as under `python -u`, a write may take only a part.
            rest = rest[sys.stdout.buffer.write(rest) :]
        sys.stdout.buffer.flush()
    except BrokenPipeError:
        raise
    except OSError as error:
        raise Error(f"cannot write to standard output: {error.strerror}") from None


@contextmanager
def _csv(path: Path, about: dict[str, str], decimal: str | None) -> Iterator[RowWriter]:
    # The description takes its name last, so that a failure never leaves a new one beside old rows.
    with ExitStack() as afterwards, replacing(path) as scratch, scratch.open("wb") as file:
        yield CsvWriter(file.write, _DELIMITERS[path.suffix.lower()], decimal)
        file.flush()
        description = afterwards.enter_context(replacing(path.with_name(f"{path.name}.json")))
        description.write_text(json.dumps(about, ensure_ascii=False, indent=2) + "\n", encoding="utf-8")


@contextmanager
def _workbook(path: Path, about: dict[str, str], decimal: str | None) -> Iterator[RowWriter]:
    from tempfile import TemporaryDirectory

    from normcalc.tabular.workbooks.workbook_writer import WorkbookWriter

    with (
        replacing(path) as scratch,
        scratch.open("wb") as file,
        TemporaryDirectory(prefix="normcalc-") as folder,
        closing(WorkbookWriter(file, folder, about, decimal)) as writer,
    ):
        yield writer
        writer.finish()


@contextmanager
def _parquet(path: Path, about: dict[str, str], decimal: str | None) -> Iterator[RowWriter]:
    from normcalc.tabular.parquet import ParquetWriter

    with replacing(path) as scratch, scratch.open("wb") as file, closing(ParquetWriter(file, about, decimal)) as writer:
        yield writer
        writer.finish()
