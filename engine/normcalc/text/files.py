"""Reading files as people save them."""

from __future__ import annotations

import codecs
import os
import re
from pathlib import Path

from normcalc.text.errors import Error
from normcalc.text.places import Source
from normcalc.text.safe_writing import note_read

MOST_BYTES = 8_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CYRILLIC_IN_LATIN_WORD = re.compile(r"[a-z][а-яёіїєґ]|[а-яёіїєґ][a-hj-z]|[А-Я][a-z]{2}")


def encoding_of(data: bytes, name: str) -> str:
    """The encoding of a file, from its first bytes or all of them: what it marks, else UTF-8, else Windows-1251."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:4096]
    if b"\0" in start:
        even, odd = start[0::2].count(0), start[1::2].count(0)
        if max(even, odd) < len(start) // 16 or min(even, odd) > max(even, odd) // 8:
            raise Error(f"{name} is not a text file")
        return "utf-16-le" if odd > even else "utf-16-be"
    try:
        codecs.getincrementaldecoder("utf-8")().decode(data)
    except UnicodeDecodeError:
        # Western code pages decode as Windows-1251 too, but leave Cyrillic letters inside Latin words.
        text = data.decode("cp1251", "replace")
        if "\ufffd" in text or _CYRILLIC_IN_LATIN_WORD.search(text) or re.search("[РС][°-ї][РС][°-ї]", text):
            raise Error(f"{name} is neither UTF-8, UTF-16 nor Windows-1251", hint="Save it as UTF-8.") from None
        return "cp1251"
    return "utf-8"


def decode(data: bytes, name: str) -> str:
    """The text of a file, with plain line ends."""
    encoding = encoding_of(data, name)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        raise Error(f"{name} is damaged: byte {error.start} is not {encoding}", hint="Save it as UTF-8.") from None
    if "\r" in text:
        text = re.sub(r"\r+\n|\r", "\n", text)
    return text.lstrip("\ufeff").rstrip("\x1a")


def read_bytes(path: Path, most: int = MOST_BYTES) -> bytes:
    try:
        if not path.is_file():
            raise Error(f"cannot read {path}: {'it is not a file' if path.exists() else 'no such file'}")
        if path.stat().st_size > most:
            raise Error(f"{path} is larger than the limit of {most // 1_000_000} MB")
        note_read(path)
        return path.read_bytes()
    except (OSError, ValueError) as error:
        raise Error(f"cannot read {path}: {getattr(error, 'strerror', error)}") from None


def read_source(path: Path, name: str = "", library: str = "") -> Source:
    return Source(name or path.name, decode(read_bytes(path), str(path)), library, shown_path(path))


def is_file(name: str | Path) -> bool:
    """Like `Path.is_file`, but text that no file could be called is simply not one."""
    return os.path.isfile(name)  # noqa: PTH113


def shown_path(path: Path) -> str:
    try:
        return str(path.absolute().relative_to(Path.cwd()))
    except ValueError:
        return str(path)
