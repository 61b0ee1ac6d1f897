"""An HTML sheet that has been read back."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

from normcalc.audit.html.differences import differences
from normcalc.audit.html.disguises import disguises
from normcalc.audit.html.rows import rows_of
from normcalc.audit.html.tokens import Token, tokens_of
from normcalc.audit.statements.rows import Cell, Row
from normcalc.sheets.document import Document
from normcalc.sheets.html.writer import write
from normcalc.text.files import decode

# A page states its language and its length within so many letters.
_HEAD = 2000


class HtmlSheet:
    def __init__(self, data: bytes) -> None:
        self._data, self._text = data, decode(data, "the sheet")
        claims = next((token.attributes for token in tokens_of(self._text[:_HEAD]) if token.tag == "html"), {})
        self.language, self.detail = claims.get("lang", ""), claims.get("data-detail", "")
        self.remarks: list[str] = []
        self.doubts: list[str] = []

    def differences_from(self, document: Document) -> list[str]:
        rebuilt = write(document)
        return [] if rebuilt == self._data else list(differences(self._tokens, tokens_of(rebuilt.decode())))

    @cached_property
    def _tokens(self) -> list[Token]:
        return tokens_of(self._text)

    def rows(self) -> list[Row]:
        return rows_of(self._tokens)

    def disguises(self, cells: list[Cell]) -> Iterator[str]:
        return disguises(self._tokens)
