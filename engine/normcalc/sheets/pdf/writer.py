"""A document as a PDF, with its record attached."""

from __future__ import annotations

import hashlib
import tempfile
from concurrent.futures import ThreadPoolExecutor
from importlib import metadata, resources

import typst

from normcalc.sheets.document import Document, Picture
from normcalc.sheets.drawing import draw
from normcalc.sheets.pdf.blocks import document_code, figure_name
from normcalc.text.errors import Error

RECORD_NAME = "record.json"
LAYOUT_KEYWORD = "normcalc-layout-"

_BLANK_FIGURE = b'<svg xmlns="http://www.w3.org/2000/svg" width="9" height="3"/>'
_ATTACHMENT = f'#pdf.attach("{RECORD_NAME}", relationship: "source", mime-type: "application/json")\n'


def write(document: Document) -> bytes:
    template = resources.files(__package__).joinpath("sheet.typ").read_text("utf-8")
    code = template + document_code(document)
    plots = {
        figure_name(position): block.plot
        for position, block in enumerate(document.blocks)
        if isinstance(block, Picture)
    }
    files = {}
    code = f'#set document(keywords: "{_layout_keyword(code)}")\n{code}'
    if document.record:
        code += _ATTACHMENT
        files[RECORD_NAME] = document.record.encode()
    files["main.typ"] = code.encode()
    # typst remembers what it has laid out, so it can set the text while the figures are drawn.
    with ThreadPoolExecutor(1) as pool:
        if plots:
            pool.submit(_compiled, files | dict.fromkeys(plots, _BLANK_FIGURE))
        figures = {name: draw(plot, document.language) for name, plot in plots.items()}
    return _compiled(files | figures)


def _layout_keyword(code: str) -> str:
    """Two files with the same keyword have every mark in the same place."""
    made_from = f"{metadata.version('typst')} {metadata.version('matplotlib')} {code}"
    return LAYOUT_KEYWORD + hashlib.sha256(made_from.encode()).hexdigest()[:16]


def _compiled(files: dict[str, bytes]) -> bytes:
    fonts = typst.Fonts(include_system_fonts=False)
    # typst may read whatever lies under its root, which is otherwise the working directory.
    with tempfile.TemporaryDirectory() as empty:
        try:
            # The package's type stubs leave out the mapping of files that its manual describes.
            data: bytes = typst.compile(files, root=empty, font_paths=fonts, pdf_tags=False)  # type: ignore[call-overload]
        except typst.TypstError as error:
            raise Error(f"cannot typeset the PDF: {error.message}", hint="Another format may still work.") from error
    return data
