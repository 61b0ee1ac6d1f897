"""The record inside a PDF sheet, and whether the pages show what it says.

The sheet is typeset again from its record, and what the two files paint is compared. The text must always be the same.
Where the file states the layout that this installation gives, or states none, so must the place and look of every mark.
"""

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

from normcalc.audit.pdf.differences import disguises, layout_differences, text_differences
from normcalc.audit.pdf.marks import read_pages
from normcalc.sheets.document import Document
from normcalc.sheets.pdf.writer import LAYOUT_KEYWORD, RECORD_NAME, write
from normcalc.text.errors import Error, quoted

_ENCRYPTED = "the PDF is encrypted, so it cannot be checked"
_ORIGINAL = "Use the file as normcalc wrote it."

# Without a handler, pypdf's hundreds of remarks on a damaged file would bury our one message.
logging.getLogger("pypdf").addHandler(logging.NullHandler())


def embedded_record(data: bytes) -> str:
    with _opened(data) as reader:
        files = [file for file in reader.attachment_list if RECORD_NAME in (file.name, file.alternative_name)]
        if not files:
            hint = "Only a calculation sheet has one, and printing to a new PDF drops it."
            raise Error("the PDF carries no normcalc record", hint=hint)
        if len({file.content for file in files}) > 1:
            raise Error("the PDF carries several different records", hint=_ORIGINAL)
        record: bytes = files[0].content
        return record.decode()


def page_differences(data: bytes, document: Document) -> list[str]:
    """Empty when the pages show exactly what `document` says."""
    with _opened(data) as reader:
        found, layout, additions = read_pages(reader), _layout(reader), list(_additions(reader))
    with _opened(write(document)) as reader:
        expected, own_layout = read_pages(reader), _layout(reader)
    additions += [f"page {page.number} has {extra} added" for page in found for extra in page.extras]
    differences = list(text_differences(found, expected, document.language))
    if not differences:
        differences += (layout_differences if layout in ("", own_layout) else disguises)(found, expected)
    return list(dict.fromkeys([*differences, *additions]))


@contextmanager
def _opened(data: bytes) -> Iterator[Any]:
    if b"%PDF-" not in data[:1024]:
        raise Error("the file is not a PDF")
    if b"%%EOF" not in data[-1024:]:
        raise Error("the PDF is cut short: its end is missing", hint=_ORIGINAL)
    try:
        # A lenient reader might mend the file in one way, and the auditor's viewer in another.
        reader = PdfReader(io.BytesIO(data), strict=True)
        if reader.is_encrypted:
            raise Error(_ENCRYPTED, hint=_ORIGINAL)
        _require_whole_streams(reader)
        yield reader
    except Error:
        raise
    except DependencyError as error:
        raise Error(_ENCRYPTED, hint=_ORIGINAL) from error
    except Exception as error:
        # On damaged data pypdf and fontTools raise errors of every kind.
        raise Error(f"the PDF is damaged: {quoted(str(error) or type(error).__name__)}", hint=_ORIGINAL) from error


def _require_whole_streams(reader: Any) -> None:
    """pypdf would go on with whatever it can salvage from a stream that fails its checksum."""
    for generation, numbers in list(reader.xref.items()):
        for number in list(numbers):
            stream = reader.get_object(IndirectObject(number, generation, reader))
            if isinstance(stream, StreamObject) and stream.get("/Filter") in ("/FlateDecode", ["/FlateDecode"]):
                packed, unpacker = StreamObject.get_data(stream), zlib.decompressobj()
                # In pieces, so that a small file cannot fill the memory.
                while unpacker.decompress(packed, 1 << 20) and not unpacker.eof:
                    packed = unpacker.unconsumed_tail
                if not unpacker.eof:
                    raise ValueError(f"object {number} is incomplete")


def _layout(reader: Any) -> str:
    keywords = str(reader.metadata and reader.metadata.keywords).replace(",", " ").replace(";", " ").split()
    return next((word for word in keywords if word.startswith(LAYOUT_KEYWORD)), "")


def _additions(reader: Any) -> Iterator[str]:
    """What a viewer shows or runs besides the content of the pages."""
    root = reader.root_object
    has_script = "/JavaScript" in _entry(root, "/Names") or "/JS" in _entry(root, "/OpenAction")
    has_trigger = any("/AA" in part for part in (root, *reader.pages))
    if has_script or has_trigger or "/XFA" in _entry(root, "/AcroForm") or "/Collection" in root:
        yield "the PDF has a script, form or portfolio added, which can change what is shown"
    for number, page in enumerate(reader.pages, 1):
        for note in (reference.get_object() for reference in _entry(page, "/Annots")):
            if not _is_unseen(note):
                kind = quoted(str(note.get("/Subtype")).lstrip("/"))
                words = f": {quoted(note['/Contents'])}" if "/Contents" in note else ""
                yield f"page {number} has an annotation added ({kind}){words}"


def _is_unseen(note: Any) -> bool:
    """A link within the sheet, or a digital signature that takes no room on the page."""
    if note.get("/Subtype") == "/Widget":
        left, bottom, right, top = note["/Rect"]
        return bool(left == right and bottom == top)
    border = _entry(note, "/BS").get("/W", 1) if "/BS" in note else (_entry(note, "/Border") or (0, 0, 1))[2]
    is_inward = _entry(note, "/A").get("/S", "/GoTo") == "/GoTo"
    return bool(note.get("/Subtype") == "/Link" and "/AP" not in note and border == 0 and is_inward)


def _entry(dictionary: Any, key: str) -> Any:
    # Unlike `get`, an index follows a reference.
    return dictionary[key] if key in dictionary else {}  # noqa: SIM401
