"""The source and status that stand beside a step, and the numbering of the tables that steps refer to."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from normcalc.packs.model import PackTable
from normcalc.sheets.document import Marked, Rich, separated
from normcalc.sheets.maths.typesetting import Typesetter
from normcalc.tables.evidence import FIRST_WEAK, STATUSES, Evidence


def status_mark(status: str, setter: Typesetter) -> Rich:
    return (Marked(setter.say(status), "weak" if STATUSES.index(status) >= FIRST_WEAK else "muted"),) if status else ()


def edition_mark(edition: str, setter: Typesetter) -> Rich:
    """Where a pack has amendments, each step says which edition it is from."""
    pack, _, name = edition.partition("@")
    is_amended = any(other.startswith(f"{pack}@") and other != edition for other in setter.glossary.editions)
    return (
        (
            Marked(
                f"{setter.say('edition')} {name}",
                "strong" if name in setter.model.editions.get(pack, "").split("+") else "",
            ),
        )
        if is_amended
        else ()
    )


def cited(*parts: Rich) -> Rich:
    """The sources of a step. Where several end in the same status, only the last says it."""
    stated = [part for part in dict.fromkeys(parts) if part]
    lasts = [part[-1] for part in stated]
    return separated([part[:-2] if part[-1] in lasts[at + 1 :] else part for at, part in enumerate(stated)], "; ")


def support_of(evidence: Evidence, edition: str, setter: Typesetter) -> Rich:
    return separated(
        [setter.rich(evidence.source), edition_mark(edition, setter), status_mark(evidence.status, setter)]
    )


@dataclass
class UsedRows:
    """The table rows that a sheet has referred to. A pack that is used twice has each table once.

    Where they are not printed, a step names the table by its title.
    """

    tables: dict[PackTable, dict[int, set[str]]] = field(default_factory=dict)
    are_printed: bool = True

    def number(self, table: PackTable) -> int:
        self.tables.setdefault(table, {})
        return list(self.tables).index(table) + 1

    def anchor(self, table: PackTable, row: int) -> str:
        return f"t-{self.number(table)}-{row}"

    def cite(self, rows: Sequence[Mapping[str, Any]], setter: Typesetter) -> Rich:
        """`rows` are as the record has them."""
        by_table: dict[PackTable, list[int]] = {}
        for stated in rows:
            table = setter.model.tables[stated["table"]]
            row = row_number(table, stated)
            self.tables.setdefault(table, {}).setdefault(row, set()).add(stated["column"])
            by_table.setdefault(table, []).append(row)
        parts: list[Rich] = []
        for table, numbers in by_table.items():
            lines = sorted({table.table.rows[row].line for row in numbers})
            listed = ", ".join(map(str, lines)) if len(lines) < 5 else f"{lines[0]} … {lines[-1]}"
            title = table.title.say(setter.language) or table.name.replace("_", " ")
            name = self.number(table) if self.are_printed else setter.say("quoted", text=title)
            text = setter.say("table rows" if len(lines) > 1 else "table row", number=name, lines=listed)
            status = max((table.table.evidence[row].status for row in numbers), key=STATUSES.index)
            parts += [
                (Marked(text, link=self.anchor(table, numbers[0]) if self.are_printed else ""),),
                edition_mark(table.editions[max(numbers)], setter),
            ]
            parts.append(status_mark(status, setter))
        return separated(parts)


def row_number(table: PackTable, stated: Mapping[str, Any]) -> int:
    for number, row in enumerate(table.table.rows):
        if (row.source.path, row.line) == (stated["file"], stated["line"]) and stated[
            "cells"
        ].items() <= row.cells.items():
            return number
    raise LookupError(stated)
