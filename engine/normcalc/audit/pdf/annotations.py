"""What a viewer shows or runs besides the content of the pages: signatures, notes, forms and scripts."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from normcalc.audit.pdf.differences import text_of
from normcalc.audit.pdf.marks import Box, Page, box_of, points_of
from normcalc.audit.pdf.painting import read_form
from normcalc.audit.pdf.resources import entry_of
from normcalc.text.errors import quoted

# With this flag a field keeps its size on the screen, and so can grow over the page.
_NO_ZOOM = 8
_SEE_THROUGH = 0.7
_THICKEST_FRAME = 5


@dataclass(frozen=True)
class Signature:
    """The field of a digital signature. `text` is what its face says. Unless `is_opaque`, the page shows through."""

    page: int
    box: Box
    is_signed: bool
    text: str
    is_opaque: bool

    @property
    def is_visible(self) -> bool:
        return _has_area(self.box)

    def __str__(self) -> str:
        kind = "digital signature" if self.is_signed else "signature field with no signature in it"
        if not self.is_visible:
            return f"The file has an invisible {kind}."
        return f"Page {self.page} has a visible {kind}" + (f", which reads {quoted(self.text)}." if self.text else ".")


def signatures(reader: Any) -> Iterator[Signature]:
    for number, note in _annotations(reader):
        if _is_signature(note):
            faces = [read_form(form, reader.root_object) for form in _forms(entry_of(note, "/AP"))]
            text = " ".join(dict.fromkeys(text_of(face.glyphs) for face in faces))
            is_signed = {"/ByteRange", "/Contents"} <= set(_inherited(note, "/V"))
            is_opaque = any(map(_can_hide, faces)) or "/BG" in entry_of(note, "/MK")
            yield Signature(number, _box(note), is_signed, " ".join(text.split()), is_opaque)


def additions(reader: Any) -> Iterator[str]:
    """All but signatures, and links within the sheet."""
    root = reader.root_object
    opening = entry_of(root, "/OpenAction")
    has_script = "/JavaScript" in entry_of(root, "/Names") or (isinstance(opening, dict) and not _stays_inside(opening))
    has_trigger = any("/AA" in part for part in (root, *reader.pages, *(note for _, note in _annotations(reader))))
    if has_script or has_trigger or "/XFA" in entry_of(root, "/AcroForm") or "/Collection" in root:
        yield "the PDF has a script, form or portfolio added, which can change what is shown"
    for number, note in _annotations(reader):
        if not (_is_signature(note) or _is_unseen(note)):
            kind = quoted(str(note.get("/Subtype")).lstrip("/"))
            words = f": {quoted(note['/Contents'])}" if "/Contents" in note else ""
            yield f"page {number} has an annotation added ({kind}){words}"


def _annotations(reader: Any) -> Iterator[tuple[int, Any]]:
    for number, page in enumerate(reader.pages, 1):
        yield from ((number, reference.get_object()) for reference in entry_of(page, "/Annots"))


def _is_signature(note: Any) -> bool:
    is_field = note.get("/Subtype") == "/Widget" and _inherited(note, "/FT") == "/Sig"
    return is_field and "/A" not in note and not int(entry_of(note, "/F") or 0) & _NO_ZOOM


def _is_unseen(note: Any) -> bool:
    if not _stays_inside(entry_of(note, "/A")):
        return False
    if note.get("/Subtype") == "/Widget":
        return not _has_area(_box(note))
    border = entry_of(note, "/BS").get("/W", 1) if "/BS" in note else (entry_of(note, "/Border") or (0, 0, 1))[2]
    return bool(note.get("/Subtype") == "/Link" and "/AP" not in note and border == 0)


def _stays_inside(action: Any) -> bool:
    return bool(action.get("/S", "/GoTo") == "/GoTo") and "/Next" not in action


def _inherited(note: Any, key: str) -> Any:
    return entry_of(note, key) or entry_of(entry_of(note, "/Parent"), key)


def _box(note: Any) -> Box:
    return box_of(points_of(note["/Rect"]))


def _has_area(box: Box) -> bool:
    return box[0] < box[2] and box[1] < box[3]


def _forms(appearances: Any) -> Iterator[Any]:
    """A field may have a face for each of its states."""
    for key in appearances:
        face = appearances[key]
        yield from [face] if "/BBox" in face else (face[state] for state in face)


def _can_hide(face: Page) -> bool:
    broad = (shape for shape in face.shapes if shape.thickness is None or shape.thickness > _THICKEST_FRAME)
    return bool(face.extras) or any(shape.opacity > _SEE_THROUGH for shape in broad)
