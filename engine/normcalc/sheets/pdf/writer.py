"""A document as a tagged PDF/A-3 file, with its record as the associated file."""

from __future__ import annotations

import base64
import datetime
import re
from concurrent.futures import ThreadPoolExecutor
from importlib import resources

import typst

from normcalc.record.plots import Plot
from normcalc.sheets.document import Document, Logo, Picture, Sketch
from normcalc.sheets.drawing import draw
from normcalc.sheets.pdf.blocks import LOGO_NAME, NOTICE_PLACE, document_code, figure_name
from normcalc.sheets.pdf.literals import prose
from normcalc.sheets.phrases import PHRASES
from normcalc.sheets.svg_pictures import require_drawable
from normcalc.sheets.typst_runs import compiled
from normcalc.text.errors import Error

RECORD_NAME = "record.json"
DETAIL_KEYWORD = "normcalc-detail-"
# PDF/A needs a date, and the same case must give the same bytes.
NO_DATE = datetime.date(1980, 1, 1)

_BLANK_FIGURE = b'<svg xmlns="http://www.w3.org/2000/svg" width="9" height="3"/>'
_ATTACHMENT = (
    f'#pdf.attach("{RECORD_NAME}", relationship: "source", mime-type: "application/json", '
    'description: "The record of the calculation")\n'
)
_UNSHOWN = re.compile('(?:the text|codepoint) `"(.+?)"`')
_ESCAPE = re.compile(r"\\u\{([0-9a-f]+)\}")


def write(document: Document) -> bytes:
    template = resources.files(__package__).joinpath("sheet.typ").read_text("utf-8")
    code = template + document_code(document)
    plots = {
        figure_name(position): block.plot
        for position, block in enumerate(document.blocks)
        if isinstance(block, Picture)
    }
    files = {}
    day = document.date or NO_DATE
    keywords = f'"{DETAIL_KEYWORD}{document.detail}"'
    date = f"datetime(year: {day.year}, month: {day.month}, day: {day.day})"
    code = f"#set document(keywords: {keywords}, date: {date})\n{code}"
    if document.record:
        code += _ATTACHMENT
        files[RECORD_NAME] = document.record.encode()
    if document.office and document.office.logo:
        files[LOGO_NAME] = _wrapped(document.office.logo)
    files["main.typ"] = code.encode()
    # typst remembers what it has laid out, so it can set the text while matplotlib draws.
    with ThreadPoolExecutor(1) as pool:
        if any(isinstance(plot, Plot) and plot.kind != "steps" for plot in plots.values()):
            pool.submit(compiled, files | dict.fromkeys(plots, _BLANK_FIGURE), pdf_tags=False)
        for plot in plots.values():
            if isinstance(plot, Sketch):
                require_drawable(plot.svg, plot.size)
        figures = {name: draw(plot, document.language) for name, plot in plots.items()}
    return _archival(files | figures, document.language)


def _wrapped(logo: Logo) -> bytes:
    """From memory typst takes only text, so the pixels go inside an SVG file."""
    size = 'width="{:.1f}" height="{:.1f}"'.format(*(100 * inches for inches in logo.size))
    image = f'<image {size} href="data:image/png;base64,{base64.b64encode(logo.png).decode()}"/>'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{image}</svg>'.encode()


def _archival(files: dict[str, bytes], language: str) -> bytes:
    """PDF/A forbids a letter that no font has, so each is shown as a replacement mark, and the page says so."""
    while True:
        try:
            return compiled(files, pdf_standards=["a-3a"])
        except typst.TypstError as error:
            named = _ESCAPE.sub(lambda code: chr(int(code[1], 16)), "".join(_UNSHOWN.findall(error.diagnostic)))
            marks = {ord(letter): "\ufffd" for letter in named if not letter.isascii()}
            shown = [name for name in files if name.endswith((".typ", ".svg"))]
            mended = {name: files[name].decode().translate(marks).encode() for name in shown}
            if mended.items() <= files.items():
                hint = "Another format may still work."
                raise Error(f"cannot typeset the PDF: {error.message}", hint=hint) from error
            notice = f'#paragraph("note",{prose(PHRASES["lacking letters"].say(language))})\n'
            mended["main.typ"] = mended["main.typ"].replace(f"\n#{NOTICE_PLACE}\n".encode(), f"\n{notice}".encode(), 1)
            files = files | mended
