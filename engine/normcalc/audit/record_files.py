"""Getting the record out of a JSON, HTML or PDF file."""

from __future__ import annotations

import json
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NoReturn

from normcalc.audit.html import tokens
from normcalc.audit.size_limits import MOST_FILE_BYTES, too_large
from normcalc.text.errors import Error, quoted
from normcalc.text.files import MOST_BYTES, decode, encoding_of, read_bytes
from normcalc.text.installation import FORMAT
from normcalc.text.yaml_reading.schemas import validator


@dataclass(frozen=True)
class Saved:
    """`form` is `json`, `html` or `pdf`."""

    record: dict[str, Any]
    form: str
    data: bytes

    @property
    def is_report(self) -> bool:
        """Whether `record` is that of a whole batch."""
        return "report" in self.record


def open_saved_file(path: Path) -> Saved:
    return open_saved(read_bytes(path, MOST_FILE_BYTES), str(path))


def open_saved(data: bytes, name: str) -> Saved:
    if data.startswith(b"PK"):
        raise Error(f"{name} carries no record", hint="Only HTML and PDF sheets do.")
    text = "" if data.startswith(b"%PDF-") else decode(data, name)
    is_html = text.lstrip().startswith("<")
    # One file can hold a true sheet for this reader, and a false one for a browser that goes by its name or bytes.
    if name.lower().endswith((".html", ".htm")) and not is_html:
        raise Error(f"{name} is not an HTML page, though its name says so")
    if is_html and encoding_of(data, name) in ("utf-16-le", "utf-16-be", "utf-32"):
        raise Error(f"{name} is in an encoding that a browser reads otherwise", hint="Save it as UTF-8.")
    if is_html:
        return Saved(_record(tokens.embedded_record(text, name), name), "html", data)
    if data.startswith(b"%PDF-"):
        from normcalc.audit.pdf.pdf_file import embedded_record

        return Saved(_record(embedded_record(data), name), "pdf", data)
    if not text.lstrip().startswith("{"):
        raise Error(f"{name} is neither a record nor an HTML or PDF sheet")
    return Saved(_record(text, name), "json", data)


def _record(text: str, name: str) -> dict[str, Any]:
    try:
        record = json.loads(text, object_pairs_hook=_unique, parse_constant=_no_number, parse_int=_whole)
        json.dumps(record, ensure_ascii=False, allow_nan=False).encode()
    except (ValueError, RecursionError) as error:
        raise Error(f"the record in {name} is damaged or truncated: {error}") from None
    if not isinstance(record, dict) or "format" not in record:
        raise Error(f"{name} holds no normcalc record")
    if isinstance(record["format"], int) and record["format"] > FORMAT:
        raise Error(
            f"the record has format {record['format']}, and this normcalc reads up to {FORMAT}",
            hint="Install a newer normcalc.",
        )
    for fault in _schema_faults(record):
        raise Error(f"the record in {name} is damaged at {fault.json_path}: {fault.message[:160]}")
    for file in record["norms"]:
        if len(file["text"]) > MOST_BYTES:
            raise too_large(f"the text of {quoted(file['path'])} in {name}", MOST_BYTES)
    return record


def _schema_faults(record: dict[str, Any]) -> Iterator[Any]:
    whole = validator("record")
    if "report" not in record:
        yield from whole.iter_errors(record)
        return
    # Of the many thousand results, one of each make is enough.
    results = record.get("results")
    if isinstance(results, list) and all(isinstance(result, dict) for result in results):
        record = record | {"results": list({_make_of(result): result for result in results}.values())}
    yield from validator("report").iter_errors(record)
    shared = {key: whole.schema["properties"][key] for key in ("pack", "case", "versions", "norms")}
    yield from whole.evolve(schema={"properties": shared}).iter_errors(record)


def _make_of(result: dict[str, Any]) -> tuple[object, ...]:
    """All that the schema asks of it."""
    return (repr(result.get("verdict")), *result, *map(type, result.values()))


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Of two values under one key, a person would read the first and a program the last."""
    if len(entries := dict(pairs)) < len(pairs):
        raise ValueError("a key appears twice")
    return entries


def _no_number(text: str) -> NoReturn:
    raise ValueError(f"{text} is not a number")


def _whole(text: str) -> int | float:
    return int(text) if len(text) < 18 else float(text)
