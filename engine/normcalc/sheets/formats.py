"""Choosing a writer by the file's extension, and writing files whole."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from importlib import import_module
from pathlib import Path

from normcalc.record.record import Record
from normcalc.sheets.content.calculation import require_detail, require_language, sheet_document
from normcalc.sheets.document import FULL, Document
from normcalc.text.collector import collector_paused
from normcalc.text.errors import Error, quoted
from normcalc.text.safe_writing import require_writable, write_whole

# Each module has `write(document) -> bytes`, and is imported only when it is wanted.
_WRITERS = {
    ".html": "html.writer",
    ".htm": "html.writer",
    ".pdf": "pdf.writer",
    ".docx": "docx.writer",
    ".md": "markdown.writer",
}
DOCUMENT_SUFFIXES = tuple(_WRITERS)
SHEET_SUFFIXES = (*_WRITERS, ".xlsx", ".json")


def document_bytes(document: Document, suffix: str) -> bytes:
    data: bytes = import_module(f"normcalc.sheets.{_WRITERS[suffix]}").write(document)
    return data


def sheet_bytes(record: Record, suffix: str, language: str, detail: str = FULL) -> bytes:
    require_language(language)
    require_detail(detail)
    if suffix == ".json":
        return record.to_json().encode()
    if suffix != ".xlsx":
        return document_bytes(sheet_document(record, language, detail=detail), suffix)
    from normcalc.sheets.xlsx.writer import write

    # The cells of a workbook need all the working, so it has one length.
    return write(sheet_document(record, language), record)


@collector_paused()
def save_sheets(record: Record, paths: Sequence[Path], language: str, detail: str = FULL) -> None:
    _save(paths, SHEET_SUFFIXES, lambda suffix: sheet_bytes(record, suffix, language, detail))


def save_documents(document: Document, paths: Sequence[Path]) -> None:
    _save(paths, DOCUMENT_SUFFIXES, lambda suffix: document_bytes(document, suffix))


def _save(paths: Sequence[Path], known: Sequence[str], make: Callable[[str], bytes]) -> None:
    """All are made before any is written, so a refusal leaves every file as it was."""
    suffixes = [suffix_of(path, known) for path in paths]
    for path in paths:
        require_writable(path)
    for path, data in zip(paths, list(map(make, suffixes)), strict=True):
        write_whole(path, data)


def suffix_of(path: Path, known: Sequence[str]) -> str:
    if path.suffix.lower() not in known:
        raise Error(f"cannot tell the format of {quoted(path.name)}", hint=f"Its extension may be {', '.join(known)}.")
    return path.suffix.lower()
