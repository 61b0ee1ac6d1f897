"""Pictures that come as files: an SVG drawing as pixels, and a logo."""

from __future__ import annotations

import io
from functools import lru_cache

from normcalc.cases.letterhead import is_svg, opened_logo
from normcalc.sheets.document import Logo
from normcalc.sheets.typst_runs import compiled
from normcalc.text.errors import Error

_DOTS_PER_INCH = 250
_LOGO_INCHES = (2.0, 0.55)


def svg_as_png(svg: bytes, size: tuple[float, float], has_ground: bool = True) -> bytes:
    """As large as fits `size`, in inches."""
    code = f"""
        #set page(width: {size[0]}in, height: {size[1]}in, margin: 0pt, fill: {"white" if has_ground else "none"})
        #image("drawing.svg", width: 100%, height: 100%, fit: "contain")
    """
    try:
        return compiled({"main.typ": code.encode(), "drawing.svg": svg}, format="png", ppi=_DOTS_PER_INCH)
    except RuntimeError as error:
        raise Error(f"cannot draw an SVG picture: {error}") from error


@lru_cache(maxsize=4)
def logo_of(file: bytes) -> Logo:
    """Only its pixels reach a sheet, whatever else the file holds."""
    picture = opened_logo(svg_as_png(file, _LOGO_INCHES, has_ground=False) if is_svg(file) else file)
    picture = picture.crop(picture.getbbox())
    scale = min(most / pixels for most, pixels in zip(_LOGO_INCHES, picture.size, strict=True))
    size = (round(picture.width * scale, 3), round(picture.height * scale, 3))
    picture.thumbnail([round(2 * _DOTS_PER_INCH * inches) for inches in _LOGO_INCHES])
    picture.info.clear()
    output = io.BytesIO()
    picture.save(output, "PNG")
    return Logo(output.getvalue(), size)
