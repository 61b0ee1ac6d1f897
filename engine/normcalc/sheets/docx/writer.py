"""A document as a DOCX file."""

from __future__ import annotations

import io
import itertools
import re
import zipfile
from collections.abc import Iterator
from importlib import resources
from typing import Any

import docx
from docx.oxml.ns import nsdecls
from docx.oxml.parser import parse_xml
from docx.shared import Inches, Mm

from normcalc.sheets.document import Banner, Document, Heading, Paragraph, Picture, Step, Table, plain_text
from normcalc.sheets.docx.blocks import banner, data_table, steps_table, title_block
from normcalc.sheets.docx.inline import Inline
from normcalc.sheets.docx.markup import field, paragraph, run, storable
from normcalc.sheets.drawing import WIDTH_INCHES, draw
from normcalc.sheets.phrases import PHRASES

_LOCALES = {"en": "en-GB", "uk": "uk-UA"}
_PARAGRAPH_STYLES = {"note": "Note", "small": "SmallPrint"}
_PAGE_FIELDS = {"{page}": "PAGE", "{pages}": "NUMPAGES"}
_LONGEST_PROPERTY = 255
# What python-docx's template brings along and a sheet does not use.
_UNUSED_PARTS = ("thumbnail", "extended-properties", "stylesWithEffects", "customXml", "numbering", "webSettings")


def write(document: Document) -> bytes:
    file = _blank(document)
    inline = Inline.of(document.blocks)
    _append(file, title_block(document))
    for are_steps, group in itertools.groupby(document.blocks, lambda block: isinstance(block, Step)):
        if are_steps:
            _append(file, steps_table((block for block in group if isinstance(block, Step)), inline))
            continue
        for block in group:
            match block:
                case Heading():
                    _append(file, paragraph(run(block.text), f"Heading{min(block.level, 3)}"))
                case Paragraph():
                    if block.style == "small":
                        # Small print belongs to what stands before it; the body ends with the page setup.
                        file.element.body[-2].get_or_add_pPr().keepNext_val = True
                    _append(file, paragraph(inline.rich(block.text), _PARAGRAPH_STYLES.get(block.style, "Normal")))
                case Banner():
                    _append(file, banner(block, inline))
                case Table():
                    _append(file, data_table(block, inline))
                case Picture():
                    _add_picture(file, block, document.language)
                    _append(file, paragraph(inline.rich(block.caption), "Caption"))
    return _saved(file)


def _blank(document: Document) -> Any:
    file: Any = docx.Document()
    for relationships in (file.part.package.rels, file.part.rels):
        for key in [key for key, related in relationships.items() if related.reltype.endswith(_UNUSED_PARTS)]:
            del relationships[key]
    locale = _LOCALES[document.language]
    for element, name in ((file.styles.element, "styles.xml"), (file.settings.element, "settings.xml")):
        text = resources.files(__package__).joinpath(name).read_text("utf-8")
        element[:] = parse_xml(text.replace("{locale}", locale))
    properties = file.core_properties
    del properties._element[:]  # The template's author and dates; there is no public way to remove a date.
    properties.title, properties.language = storable(document.title)[:_LONGEST_PROPERTY], locale
    page = file.sections[0]
    page.page_width, page.page_height, page.footer_distance = Mm(210), Mm(297), Mm(9)
    page.left_margin, page.right_margin, page.top_margin, page.bottom_margin = Mm(20), Mm(14), Mm(15), Mm(17)
    page.footer.paragraphs[0]._element.getparent()[:] = _parsed(paragraph("".join(_footer(document)), "Footer"))
    return file


def _footer(document: Document) -> Iterator[str]:
    yield run(document.footer) + "<w:r><w:tab/></w:r>"
    for part in re.split(r"(\{\w+\})", PHRASES["Page {page} of {pages}"].say(document.language)):
        yield field(_PAGE_FIELDS[part]) if part in _PAGE_FIELDS else run(part)


def _parsed(markup: str) -> list[Any]:
    return list(parse_xml(f"<w:body {nsdecls('w', 'm')}>{markup}</w:body>"))


def _append(file: Any, markup: str) -> None:
    page_setup = file.element.body[-1]
    for element in _parsed(markup):
        page_setup.addprevious(element)


def _add_picture(file: Any, picture: Picture, language: str) -> None:
    image = io.BytesIO(draw(picture.plot, language, "png"))
    shape = file.add_paragraph(style="Figure").add_run().add_picture(image, Inches(WIDTH_INCHES))
    shape._inline.docPr.set("descr", storable(plain_text(picture.caption)))


def _saved(file: Any) -> bytes:
    """python-docx stamps each entry with the time of day, so the archive is packed again without it."""
    stamped, plain = io.BytesIO(), io.BytesIO()
    file.save(stamped)
    with zipfile.ZipFile(stamped) as source, zipfile.ZipFile(plain, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            target.writestr(entry, source.read(name), zipfile.ZIP_DEFLATED)
    return plain.getvalue()
