"""A text file of any size and encoding as pieces of UTF-8 with plain line ends."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator
from pathlib import Path

from normcalc.text.errors import Error, quoted
from normcalc.text.files import encoding_of

MOST_LINE_BYTES = 1 << 24

_HINT = "Name its encoding with --encoding, or save it as UTF-8."


def text_pieces(path: Path, encoding: str | None, size: int) -> Iterator[bytes]:
    """Pieces of about `size` bytes, each of whole lines."""
    rest = b""
    for data in _as_utf8(path, encoding, size):
        data = rest + data
        # A last carriage return may be half of a line end.
        end = data.rfind(b"\n") + 1 or data.rstrip(b"\r").rfind(b"\r") + 1
        if end:
            yield _plain_line_ends(data[:end])
        rest = data[end:]
        if len(rest) > MOST_LINE_BYTES:
            raise Error(f"{path} has a line longer than the limit of {MOST_LINE_BYTES >> 20} MB")
    if rest := rest.rstrip(b"\x1a"):
        yield _plain_line_ends(rest + b"\n")


def _plain_line_ends(data: bytes) -> bytes:
    if b"\r" not in data:
        return data
    if data.count(b"\r") == data.count(b"\r\n"):
        return data.replace(b"\r", b"")
    return re.sub(rb"\r\r?\n|\r", b"\n", data)


def _as_utf8(path: Path, stated: str | None, size: int) -> Iterator[bytes]:
    decoder, encoding, position = None, stated, 0
    try:
        with path.open("rb") as file:
            while data := file.read(size):
                # Plain ASCII leaves the encoding open: the first letter that tells it may come late.
                if decoder is None and (stated or not data.isascii() or b"\0" in data):
                    data += file.read(4096)
                    encoding = _encoding(data if file.peek(1) else data + b"\n", stated, path, position)
                    decoder = codecs.getincrementaldecoder(encoding)()
                text = data if decoder is None else decoder.decode(data).replace("\ufeff", "").encode()
                if b"\0" in text:
                    raise Error(f"{path} is damaged or is not {encoding} text: it holds zero bytes", hint=_HINT)
                position += len(data)
                yield text
            if decoder:
                yield decoder.decode(b"", final=True).encode()
    except UnicodeError as error:
        byte = position + getattr(error, "start", 0)
        raise Error(f"{path} is damaged or is not {encoding} text, near byte {byte}", hint=_HINT) from None
    except OSError as error:
        raise Error(f"cannot read {path}: {error.strerror}") from None


def _encoding(data: bytes, stated: str | None, path: Path, position: int) -> str:
    if stated is None:
        try:
            # Only the start of a file can mark it as UTF-16.
            return encoding_of(b" " * 4096 + data if position else data, str(path))
        except Error as error:
            raise Error(error.message, hint=_HINT) from None
    try:
        "a".encode(stated)
    except (LookupError, ValueError):
        hint = "Examples: utf-8, utf-16, cp1251, cp1252, koi8-u."
        raise Error(f"--encoding: {quoted(stated)} is not a known encoding", hint=hint) from None
    if data.startswith(codecs.BOM_UTF8) and not codecs.lookup(stated).name.startswith("utf-8"):
        raise Error(f"{path} is marked as UTF-8, not {stated}", hint="Leave --encoding out.")
    return stated
