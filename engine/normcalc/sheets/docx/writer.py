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
from docx.oxml.ns import nsdecls, qn
from docx.oxml.parser import parse_xml
from docx.shared import Inches, Mm
from docx.text.paragraph import Paragraph as TextParagraph

from normcalc.sheets.document import Banner, Document, Heading, Office, Paragraph, Picture, Step, Table, storable
from normcalc.sheets.docx.blocks import banner, data_table, letterhead, steps_table, title_block
from normcalc.sheets.docx.column_widths import TYPE_SIZES, type_scale
from normcalc.sheets.docx.inline import Inline
from normcalc.sheets.docx.wordml import field, paragraph, run
from normcalc.sheets.drawing import draw, shown_size
from normcalc.sheets.phrases import PHRASES

_LOCALES = {"en": "en-GB", "uk": "uk-UA"}
_PARAGRAPH_STYLES = {"note": "Note", "small": "SmallPrint"}
_PAGE_FIELDS = {"{page}": "PAGE", "{pages}": "NUMPAGES"}
_LONGEST_PROPERTY = 255
_TAB = "<w:r><w:tab/></w:r>"
# Moving an element into the file takes lxml a time that grows with the square of its size.
_MOST_STEPS_IN_A_TABLE = 50
# What python-docx's template brings along and a sheet does not use.
_UNUSED_PARTS = ("thumbnail", "extended-properties", "stylesWithEffects", "customXml", "numbering", "webSettings")


def write(document: Document) -> bytes:
    file = _blank(document)
    body, inline = _Body(file), Inline.of(document)
    if document.office:
        _add_letterhead(body, document.office, document.language)
    body.add(title_block(document))
    for are_steps, group in itertools.groupby(document.blocks, lambda block: isinstance(block, Step)):
        if are_steps:
            steps = [block for block in group if isinstance(block, Step)]
            for start in range(0, len(steps), _MOST_STEPS_IN_A_TABLE):
                body.add(steps_table(steps[start : start + _MOST_STEPS_IN_A_TABLE], inline))
            continue
        for block in group:
            match block:
                case Heading():
                    body.add(paragraph(run(block.text), f"Heading{min(block.level, 3)}"))
                case Paragraph():
                    if block.style == "small":
                        # Small print belongs to what stands before it.
                        body.last.get_or_add_pPr().keepNext_val = True
                    style = _PARAGRAPH_STYLES.get(block.style, "Normal")
                    body.add(paragraph(inline.rich(block.text), style, keep_with_next=block.style == "opening"))
                case Banner():
                    body.add(banner(block, inline))
                case Table():
                    body.add(data_table(block, inline, type_scale(document)))
                case Picture():
                    body.add(paragraph("", "Figure"))
                    png = draw(block.plot, document.language, "png")
                    body.add_picture(body.last, png, shown_size(block)[0], block.description)
                    body.add(paragraph(inline.rich(block.caption), "Caption"))
    return _saved(file)


class _Body:
    """The text of the file, which ends with the page setup."""

    def __init__(self, file: Any) -> None:
        self._file, self._page_setup = file, file.element.body[-1]

    @property
    def last(self) -> Any:
        return self._page_setup.getprevious()

    def add(self, markup: str) -> None:
        for element in _parsed(markup):
            self._page_setup.addprevious(element)

    def add_picture(self, holder: Any, png: bytes, inches: float, description: str) -> None:
        shape = TextParagraph(holder, self._file).add_run().add_picture(io.BytesIO(png), Inches(inches))
        shape._inline.docPr.set("descr", storable(description))


def _add_letterhead(body: _Body, office: Office, language: str) -> None:
    body.add(letterhead(office))
    if office.logo:
        holder = next(body.last.getprevious().iter(qn("w:p")))
        body.add_picture(holder, office.logo.png, office.logo.size[0], PHRASES["Logo"].say(language))


def _blank(document: Document) -> Any:
    file: Any = docx.Document()
    for relationships in (file.part.package.rels, file.part.rels):
        for key in [key for key, related in relationships.items() if related.reltype.endswith(_UNUSED_PARTS)]:
            del relationships[key]
    locale, (size, padding) = _LOCALES[document.language], TYPE_SIZES[document.is_dense]
    for element, name in ((file.styles.element, "styles.xml"), (file.settings.element, "settings.xml")):
        text = resources.files(__package__).joinpath(name).read_text("utf-8")
        element[:] = parse_xml(text.format(locale=locale, size=size, padding=padding))
    properties = file.core_properties
    del properties._element[:]  # The template's author and dates; there is no public way to remove a date.
    properties.title, properties.language = storable(document.title)[:_LONGEST_PROPERTY], locale
    page = file.sections[0]
    page.page_width, page.page_height, page.footer_distance = Mm(210), Mm(297), Mm(9)
    page.left_margin, page.right_margin, page.top_margin, page.bottom_margin = Mm(20), Mm(14), Mm(17), Mm(17)
    page.header_distance, page.different_first_page_header_footer = Mm(9), True
    head = run(document.running_head) + _TAB + run(document.reference)
    foot = "".join(_footer(document))
    # The first page has the title and the number in its title block.
    margins = [(page.header, head), (page.first_page_header, ""), (page.footer, foot), (page.first_page_footer, foot)]
    for margin, content in margins:
        margin.paragraphs[0]._element.getparent()[:] = _parsed(paragraph(content, "Footer"))
    return file


def _footer(document: Document) -> Iterator[str]:
    yield run(document.footer) + _TAB
    for part in re.split(r"(\{\w+\})", PHRASES["Page {page} of {pages}"].say(document.language)):
        yield field(_PAGE_FIELDS[part]) if part in _PAGE_FIELDS else run(part)


def _parsed(markup: str) -> list[Any]:
    return list(parse_xml(f"<w:body {nsdecls('w', 'm')}>{markup}</w:body>"))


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
