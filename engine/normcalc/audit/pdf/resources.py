"""The fonts, colour spaces and pictures that the pages of one PDF share, each read once."""

from __future__ import annotations

import hashlib
import io
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from PIL import Image, ImageCms
from pypdf.generic import ContentStream, StreamObject

from normcalc.audit.pdf.glyphs import Font
from normcalc.audit.pdf.marks import Colour
from normcalc.audit.size_limits import MOST_DRAWING_BYTES, too_large

_DEVICES = {"/DeviceGray": ("/DefaultGray", 1), "/DeviceRGB": ("/DefaultRGB", 3)}
# A program that saves a PDF again may change these, and nothing that is seen.
_PACKING = ("/Length", "/Filter", "/DecodeParms", "/Type", "/StructParent", "/StructParents")
# Drawing even an empty form takes as long as this many bytes of a page.
_LEAST_FORM_BYTES = 1000


@dataclass(frozen=True)
class ColourSpace:
    """Colours go through `profile`, if there is one. `effect` is the digest of a space of any other kind."""

    profile: bytes = b""
    effect: str = ""

    def seen(self, parts: Colour) -> Colour:
        """In sRGB."""
        if self.profile and len(parts) in (1, 3):
            return _converted(self.profile, parts)
        return parts * 3 if len(parts) == 1 else parts


@dataclass
class Resources:
    root: Any
    _fonts: dict[int, Font] = field(default_factory=dict)
    _digests: dict[int, tuple[Any, str]] = field(default_factory=dict)
    _operations: dict[int, Any] = field(default_factory=dict)
    _drawn_bytes: int = 0

    def font(self, entry: Any) -> Font:
        if id(entry) not in self._fonts:
            self._fonts[id(entry)] = Font(entry)
        return self._fonts[id(entry)]

    def count(self, size: int) -> None:
        self._drawn_bytes += size
        if self._drawn_bytes > MOST_DRAWING_BYTES:
            raise too_large("what the pages of the PDF draw", MOST_DRAWING_BYTES)

    def operations(self, form: Any) -> Any:
        """A form counts each time it is drawn, since forms within forms multiply."""
        self.count(max(len(form.get_data()), _LEAST_FORM_BYTES))
        if id(form) not in self._operations:
            self._operations[id(form)] = ContentStream(form, None).operations
        return self._operations[id(form)]

    def colour_space(self, name: str, named: Any) -> ColourSpace:
        """`named` has the colour spaces of the page."""
        default, channels = _DEVICES.get(name, (name, 0))
        if default not in named:
            intents = (intent.get_object() for intent in entry_of(self.root, "/OutputIntents"))
            profiles = [each for intent in intents if (each := entry_of(intent, "/DestOutputProfile"))]
            profile = next((each.get_data() for each in profiles if each.get("/N") == channels), b"")
            return ColourSpace(profile, "" if channels else name)
        space = named[default]
        if space[0] == "/ICCBased":
            return ColourSpace(space[1].get_object().get_data())
        return ColourSpace(effect="" if str(space) in _DEVICES else self.digest(space))

    def digest(self, entry: Any) -> str:
        """Of an object with all that it refers to, wherever in a file they stand."""
        entry = entry.get_object()
        if isinstance(entry, int | float):
            return f"{round(float(entry), 3) + 0.0}"
        if not isinstance(entry, dict | list):
            return str(entry)
        if id(entry) not in self._digests:
            self._digests[id(entry)] = entry, "itself"
            if isinstance(entry, list):
                parts = [self.digest(item) for item in entry]
            else:
                parts = [f"{key} {self.digest(entry[key])}" for key in sorted(entry) if key not in _PACKING]
            data = entry.get_data() if isinstance(entry, StreamObject) else b""
            self._digests[id(entry)] = entry, hashlib.sha256(repr(parts).encode() + data).hexdigest()
        return self._digests[id(entry)][1]


def entry_of(dictionary: Any, key: str) -> Any:
    """Empty if it is missing. Unlike `get`, an index follows a reference."""
    return dictionary[key] if key in dictionary else {}  # noqa: SIM401


@lru_cache(maxsize=1000)
def _converted(profile: bytes, parts: Colour) -> Colour:
    levels = tuple(round(255 * min(max(part, 0), 1)) for part in parts)
    pixel = Image.new("RGB" if len(parts) == 3 else "L", (1, 1), levels)
    seen = ImageCms.profileToProfile(pixel, io.BytesIO(profile), ImageCms.createProfile("sRGB"), outputMode="RGB")
    return tuple(level / 255 for level in seen.tobytes()) if seen else parts
