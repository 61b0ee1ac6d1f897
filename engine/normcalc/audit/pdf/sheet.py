"""A PDF sheet that has been read back."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cached_property

from normcalc.audit.pdf.annotations import Signature, additions, signatures
from normcalc.audit.pdf.differences import differences, text_of
from normcalc.audit.pdf.disguises import disguises, glyphs_of
from normcalc.audit.pdf.marks import Glyph, Page, overlap, widened
from normcalc.audit.pdf.page_sources import changed_pages
from normcalc.audit.pdf.painting import read_pages
from normcalc.audit.pdf.pdf_file import opened
from normcalc.audit.pdf.rows import rows_of
from normcalc.audit.statements.rows import Cell, Row, shown
from normcalc.audit.statements.vocabulary import names_a_verdict
from normcalc.sheets.document import Document
from normcalc.sheets.pdf.writer import DETAIL_KEYWORD, write
from normcalc.text.errors import quoted

# A mark this near to a number, in points, could be read as part of it.
_SIGNATURE_MARGIN = 3


class PdfSheet:
    def __init__(self, data: bytes) -> None:
        self._data = data
        with opened(data) as reader:
            self._additions = list(additions(reader))
            self._signatures = list(signatures(reader))
            signed = read_pages(reader, [signature.page for signature in self._signatures if signature.is_visible])
            self._signed_pages = {page.number: page for page in signed}
            self.language = str(reader.root_object.get("/Lang", ""))[:2]
            keywords = str(reader.metadata and reader.metadata.keywords)
        self.detail = "".join(re.findall(f"{DETAIL_KEYWORD}([a-z]+)", keywords)[:1])
        self.remarks = [str(signature) for signature in self._signatures]
        if any(signature.is_signed for signature in self._signatures):
            self.remarks.append("Who signed, and whether the signature is valid, is for a PDF viewer to tell.")
        self.doubts = [doubt for signature in self._signatures for doubt in self._doubts(signature)]

    def differences_from(self, document: Document) -> list[str]:
        rebuilt = write(document)
        if rebuilt == self._data:
            return []
        with opened(self._data) as reader, opened(rebuilt) as model:
            changed = changed_pages(reader, model)
            pages, expected = read_pages(reader, changed), read_pages(model, changed)
            count, due = len(reader.pages), len(model.pages)
        found = list(differences(pages, expected))
        if count != due:
            found.append(f"the file has {count} pages, where the record gives {due}")
        return list(dict.fromkeys([*found, *self._additions, *_extras(pages)]))

    @cached_property
    def _pages(self) -> list[Page]:
        with opened(self._data) as reader:
            return read_pages(reader)

    def rows(self) -> list[Row]:
        return rows_of(self._pages)

    def disguises(self, cells: list[Cell]) -> Iterator[str]:
        yield from self._additions
        yield from _extras(self._pages)
        yield from disguises(self._pages, cells)
        for signature in (each for each in self._signatures if each.is_opaque):
            under = set(_under(signature, self._pages[signature.page - 1]))
            for cell in (cell for cell in cells if under.intersection(glyphs_of(cell))):
                yield f"page {signature.page}: {shown(cell)} is hidden by a signature field"

    def _doubts(self, signature: Signature) -> Iterator[str]:
        """A signature may show anything in its field. That is beyond doubt only where it takes nothing's place."""
        if not signature.is_visible:
            return
        place = f"the signature field on page {signature.page}"
        page = self._signed_pages[signature.page]
        if under := _under(signature, page):
            yield f"{place} lies over {quoted(text_of(under))}"
        elif any(overlap(shape.box, signature.box) and max(map(len, shape.paths)) > 6 for shape in page.shapes):
            yield f"{place} lies over a figure"
        elif names_a_verdict(signature.text) or (not signature.is_signed and (signature.text or signature.is_opaque)):
            yield f"{place} shows something other than a signature"


def _under(signature: Signature, page: Page) -> list[Glyph]:
    box = widened(signature.box, _SIGNATURE_MARGIN, _SIGNATURE_MARGIN / 2)
    return [glyph for glyph in page.glyphs if overlap(glyph.core, box)]


def _extras(pages: list[Page]) -> list[str]:
    return [f"page {page.number} has {extra} added" for page in pages for extra in page.extras]
