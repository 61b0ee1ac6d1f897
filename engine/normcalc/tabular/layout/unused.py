"""Naming what a file holds besides the values that are read from it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from normcalc.text.words import Words

_MOST_NAMED = 20
_KINDS = {
    "worksheets": Words("worksheets not read", "не прочитано аркуші"),
    "columns": Words("columns not read", "не прочитано стовпці"),
    "title": Words("lines above the header not read", "не прочитано рядки над заголовком"),
    "header": Words("repeated headers not read, in lines", "не прочитано повтори заголовка в рядках"),
    "numbering": Words("numbers of the columns not read, in lines", "не прочитано номери стовпців у рядках"),
    "summary": Words("totals or means not read, in lines", "не прочитано підсумки чи середні в рядках"),
    "comment": Words("comments not read, in lines", "не прочитано коментарі в рядках"),
    "empty": Words("no value in lines", "немає значення в рядках"),
    "hidden rows": Words("hidden but read, rows", "приховано, але прочитано рядки"),
    "hidden columns": Words("hidden but read, columns", "приховано, але прочитано стовпці"),
    "renamed": Words("columns read under another name", "стовпці прочитано під іншою назвою"),
}

# For each of those kinds, the lines or names.
Unused = Mapping[str, Iterable[object]]


def unused_remark(subject: str, unused: Unused) -> Words:
    """Empty if all of the file is read."""
    listed = {kind: _some([str(entry) for entry in unused.get(kind, ())]) for kind in _KINDS}

    def said(language: str) -> str:
        parts = [f"{_KINDS[kind].say(language)}: {entries}" for kind, entries in listed.items() if entries]
        return f"{subject}: {'; '.join(parts)}." if parts else ""

    return Words(said("en"), said("uk"))


def _some(entries: list[str]) -> str:
    more = f" … (+{len(entries) - _MOST_NAMED})" if len(entries) > _MOST_NAMED else ""
    return ", ".join(entries[:_MOST_NAMED]) + more
