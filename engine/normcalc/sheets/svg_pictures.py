"""Pictures that come as files: an SVG drawing as pixels, and a logo."""

from __future__ import annotations

import io
from functools import lru_cache

from normcalc.cases.letterhead import is_svg, opened_logo
from normcalc.sheets.document import Logo
from normcalc.sheets.svg_process import DOTS_PER_INCH, drawn_apart
from normcalc.sheets.typst_runs import compiled

_LOGO_INCHES = (2.0, 0.55)


def svg_as_png(svg: bytes, size: tuple[float, float], has_ground: bool = True) -> bytes:
    """As large as fits `size`, in inches."""
    return drawn_apart(_page(size, has_ground), svg, "png")


def own_svg_as_png(svg: bytes, size: tuple[float, float]) -> bytes:
    """What the engine has drawn itself needs no process of its own."""
    return compiled({"main.typ": _page(size, True).encode(), "drawing.svg": svg}, format="png", ppi=DOTS_PER_INCH)


@lru_cache(maxsize=16)
def require_drawable(svg: str, size: tuple[float, float]) -> None:
    """To be asked before a drawing goes into a PDF, which is typeset in this process."""
    drawn_apart(_page(size, has_ground=False), svg.encode(), "pdf")


def _page(size: tuple[float, float], has_ground: bool) -> str:
    return f"""
        #set page(width: {size[0]}in, height: {size[1]}in, margin: 0pt, fill: {"white" if has_ground else "none"})
        #image("drawing.svg", width: 100%, height: 100%, fit: "contain")
    """


@lru_cache(maxsize=4)
def logo_of(file: bytes) -> Logo:
    """Only its pixels reach a sheet, whatever else the file holds."""
    picture = opened_logo(svg_as_png(file, _LOGO_INCHES, has_ground=False) if is_svg(file) else file)
    picture = picture.crop(picture.getbbox())
    scale = min(most / pixels for most, pixels in zip(_LOGO_INCHES, picture.size, strict=True))
    size = (round(picture.width * scale, 3), round(picture.height * scale, 3))
    picture.thumbnail([round(2 * DOTS_PER_INCH * inches) for inches in _LOGO_INCHES])
    picture.info.clear()
    output = io.BytesIO()
    picture.save(output, "PNG")
    return Logo(output.getvalue(), size)
