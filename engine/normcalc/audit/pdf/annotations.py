"""What a viewer shows or runs besides the content of the pages."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from normcalc.text.errors import quoted


def additions(reader: Any) -> Iterator[str]:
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
