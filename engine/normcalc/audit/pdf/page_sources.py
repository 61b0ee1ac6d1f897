"""Which pages of two PDFs are made of the same objects, and so need not be painted to be compared."""

from __future__ import annotations

import hashlib
from typing import Any

from pypdf.generic import IndirectObject, StreamObject

# Annotations are examined apart, and the others paint nothing.
_NOT_PAINTED = ("/Annots", "/Parent", "/StructParents", "/Tabs")
_PACKING = ("/Length", "/Filter", "/DecodeParms")
_DEEPEST = 40


def changed_pages(reader: Any, model: Any) -> list[int]:
    """The numbers, from 1, of the pages that both have, but from other content, resources or boxes."""
    pairs = zip(_digests(reader), _digests(model), strict=False)
    return [number for number, (one, other) in enumerate(pairs, 1) if one != other]


def _digests(reader: Any) -> list[bytes]:
    known: dict[tuple[int, int], bytes] = {}

    def digest(part: Any, depth: int) -> bytes:
        if depth > _DEEPEST:
            return b"in a circle"
        if isinstance(part, IndirectObject):
            if (key := (part.idnum, part.generation)) not in known:
                known[key] = b"in a circle"
                known[key] = digest(part.get_object(), depth + 1)
            return known[key]
        if isinstance(part, dict):
            is_stream = isinstance(part, StreamObject)
            keys = sorted(key for key in part if not (is_stream and key in _PACKING))
            pieces = [b"dict", *(digest([key, dict.get(part, key)], depth + 1) for key in keys)]
            pieces.append(part.get_data() if isinstance(part, StreamObject) else b"")
        elif isinstance(part, list):
            pieces = [b"list", *(digest(item, depth + 1) for item in part)]
        else:
            pieces = [type(part).__name__.encode(), repr(part).encode(errors="replace")]
        return hashlib.sha256(b"".join(hashlib.sha256(piece).digest() for piece in pieces)).digest()

    shared = [dict.get(reader.root_object, key) for key in ("/OCProperties", "/OutputIntents")]
    painted = ({key: dict.get(page, key) for key in page if key not in _NOT_PAINTED} for page in reader.pages)
    return [digest([page, shared], 0) for page in painted]
