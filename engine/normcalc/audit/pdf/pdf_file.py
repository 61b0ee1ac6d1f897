"""Opening a PDF strictly, and the record inside it."""

from __future__ import annotations

import io
import logging
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from pypdf import PdfReader
from pypdf.errors import DependencyError
from pypdf.generic import IndirectObject, StreamObject

from normcalc.audit.size_limits import MOST_PAGES, MOST_PART_BYTES, MOST_UNPACKED_BYTES, too_large
from normcalc.sheets.pdf.writer import RECORD_NAME
from normcalc.text.errors import Error, quoted

_ENCRYPTED = "the PDF is encrypted, so it cannot be checked"
_LONGEST_PLAIN_OBJECT = 1000
_ORIGINAL = "Use the file as normcalc wrote it."

# Without a handler, pypdf's hundreds of remarks on a damaged file would bury our one message.
logging.getLogger("pypdf").addHandler(logging.NullHandler())


def embedded_record(data: bytes) -> str:
    """This is the first that is read of a file, so it also refuses one that is damaged or too large."""
    with opened(data) as reader:
        _require_whole_streams(reader, data)
        if len(reader.pages) > MOST_PAGES:
            raise Error(f"the PDF has more than the limit of {MOST_PAGES:,} pages")
        files = [file for file in reader.attachment_list if RECORD_NAME in (file.name, file.alternative_name)]
        if not files:
            hint = "Only a calculation sheet has one, and printing to a new PDF drops it."
            raise Error("the PDF carries no normcalc record", hint=hint)
        if len({file.content for file in files}) > 1:
            raise Error("the PDF carries several different records", hint=_ORIGINAL)
        record: bytes = files[0].content
        return record.decode()


@contextmanager
def opened(data: bytes) -> Iterator[Any]:
    if b"%%EOF" not in data[-1024:]:
        raise Error("the PDF is cut short: its end is missing", hint=_ORIGINAL)
    try:
        # A lenient reader might mend the file in one way, and the auditor's viewer in another.
        reader = PdfReader(io.BytesIO(data), strict=True)
        if reader.is_encrypted:
            raise Error(_ENCRYPTED, hint=_ORIGINAL)
        yield reader
    except Error:
        raise
    except DependencyError as error:
        raise Error(_ENCRYPTED, hint=_ORIGINAL) from error
    except Exception as error:
        # On damaged data pypdf and fontTools raise errors of every kind.
        raise Error(f"the PDF is damaged: {quoted(str(error) or type(error).__name__)}", hint=_ORIGINAL) from error


def _require_whole_streams(reader: Any, data: bytes) -> None:
    """pypdf would go on with whatever it can salvage from a stream that fails its checksum."""
    total = 0
    for generation, numbers in list(reader.xref.items()):
        for number, offset in list(numbers.items()):
            if _is_plainly_no_stream(data, offset):
                continue
            stream = reader.get_object(IndirectObject(number, generation, reader))
            total += _unpacked_size(stream) if isinstance(stream, StreamObject) else 0
            if total > MOST_UNPACKED_BYTES:
                raise too_large("once unpacked, the PDF", MOST_UNPACKED_BYTES)


def _is_plainly_no_stream(data: bytes, offset: int) -> bool:
    """Each cell of a table is an object, and parsing them all would take longer than the rest of the check."""
    text, end, _ = data[offset : offset + _LONGEST_PLAIN_OBJECT].partition(b"endobj")
    ends_there = bool(end) and text[-1:].isspace() and text.count(b"(") == text.count(b")")
    return ends_there and not any(mark in text for mark in (b"stream", b"%", b"\\"))


def _unpacked_size(stream: Any) -> int:
    if stream.get("/Filter") not in ("/FlateDecode", ["/FlateDecode"]):
        return len(stream.get_data())
    packed, unpacker, size = StreamObject.get_data(stream), zlib.decompressobj(), 0
    # In pieces, so that a small file cannot fill the memory.
    while not unpacker.eof:
        piece = unpacker.decompress(packed, 1 << 20)
        packed, size = unpacker.unconsumed_tail, size + len(piece)
        if size > MOST_PART_BYTES:
            raise too_large("once unpacked, a part of the PDF", MOST_PART_BYTES)
        if not (piece or unpacker.eof):
            raise ValueError("a stream is incomplete")
    return size
