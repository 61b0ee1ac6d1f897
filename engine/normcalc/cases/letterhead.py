"""An office's letterhead: stated once, in a file, and carried by every record that the office makes."""

from __future__ import annotations

import base64
import io
import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from normcalc.text.errors import Error, located
from normcalc.text.files import read_bytes, read_source
from normcalc.text.words import Words
from normcalc.text.yaml_reading.schemas import validated
from normcalc.text.yaml_reading.yaml_fields import said
from normcalc.text.yaml_reading.yaml_nodes import read_yaml

VARIABLE = "NORMCALC_LETTERHEAD"

_WORDED = ("name", "address", "number", "revision")
_MOST_LOGO_BYTES = 2_000_000
_MOST_LOGO_PIXELS = 25_000_000


@dataclass(frozen=True)
class Letterhead:
    """`words` has any of `name`, `address`, `number` and `revision`. `logo` is a PNG, JPEG or SVG file."""

    words: dict[str, Words] = field(default_factory=dict)
    logo: bytes = b""

    def entry(self) -> dict[str, Any]:
        """As the record holds it."""
        stated = {key: words.entry() for key, words in self.words.items()}
        return stated | ({"logo": base64.b64encode(self.logo).decode()} if self.logo else {})

    @staticmethod
    def stored(entry: Mapping[str, Any]) -> Letterhead:
        words = {key: Words.stored(entry[key]) for key in _WORDED if key in entry}
        try:
            logo = base64.b64decode(entry.get("logo", ""), validate=True)
        except ValueError:
            raise Error("the logo in the record is damaged") from None
        return Letterhead(words, logo)


def office_letterhead(path: str | os.PathLike[str] | None = None) -> Letterhead | None:
    """The one in that file, or else in the file that the environment names."""
    if not (chosen := path or os.environ.get(VARIABLE)):
        return None
    root = validated(read_yaml(read_source(Path(chosen))), "letterhead")
    logo = b""
    if root.text("logo"):
        with located(root.entries["logo"].place):
            logo = read_bytes(Path(chosen).parent / root.text("logo"), _MOST_LOGO_BYTES)
            require_logo(logo)
    return Letterhead({key: said(root, key) for key in _WORDED if said(root, key)}, logo)


def require_logo(logo: bytes) -> None:
    if len(logo) > _MOST_LOGO_BYTES:
        raise Error(f"the logo is larger than {_MOST_LOGO_BYTES // 1_000_000} MB")
    if not is_svg(logo):
        opened_logo(logo)


def is_svg(logo: bytes) -> bool:
    return logo.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<") and b"<svg" in logo


def opened_logo(logo: bytes) -> Any:
    """A PNG or JPEG file as a picture of Pillow's, the right way up."""
    from PIL import Image, ImageOps

    try:
        picture = Image.open(io.BytesIO(logo), formats=("PNG", "JPEG"))
        if picture.width * picture.height > _MOST_LOGO_PIXELS:
            raise Image.DecompressionBombError
        return ImageOps.exif_transpose(picture).convert("RGBA")
    except Image.DecompressionBombError:
        raise Error("the logo has too many pixels", hint="A width of 1000 is plenty.") from None
    except (OSError, SyntaxError, ValueError):
        raise Error("the logo is not a whole PNG, JPEG or SVG file") from None
