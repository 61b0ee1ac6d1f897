"""A PDF sheet that has been read back."""

from __future__ import annotations

import re
from collections.abc import Iterator

from normcalc.audit.pdf.annotations import additions
from normcalc.audit.pdf.differences import differences
from normcalc.audit.pdf.files import opened
from normcalc.audit.pdf.marks import read_pages
from normcalc.audit.pdf.rows import rows_of
from normcalc.audit.statements.rows import Cell, Row
from normcalc.sheets.document import Document
from normcalc.sheets.pdf.writer import DETAIL_KEYWORD, write


class PdfSheet:
    def __init__(self, data: bytes) -> None:
        with opened(data) as reader:
            self._pages = read_pages(reader)
            self._additions = list(additions(reader))
            self.language = str(reader.root_object.get("/Lang", ""))[:2]
            keywords = str(reader.metadata and reader.metadata.keywords)
        self.detail = "".join(re.findall(f"{DETAIL_KEYWORD}([a-z]+)", keywords)[:1])
        self._additions += [f"page {page.number} has {extra} added" for page in self._pages for extra in page.extras]

    def differences_from(self, document: Document) -> list[str]:
        with opened(write(document)) as reader:
            expected = read_pages(reader)
        return list(dict.fromkeys([*differences(self._pages, expected), *self._additions]))

    def rows(self) -> list[Row]:
        return rows_of(self._pages)

    def disguises(self, cells: list[Cell]) -> Iterator[str]:
        yield from self._additions
