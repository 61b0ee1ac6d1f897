"""Finding the file of a pack or edition among the libraries."""

from __future__ import annotations

import datetime
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from normcalc.packs.library.folders import Library
from normcalc.packs.library.repetition import written_out
from normcalc.text.collector import collector_paused
from normcalc.text.errors import Error, located, quoted, suggest, together
from normcalc.text.places import Source
from normcalc.text.schemas import schema_errors
from normcalc.text.yaml_nodes import Mapping, read_yaml, top_level_text

# Entries of these are named, so an edition amends them one by one, and a fault in one spares the others.
COLLECTIONS = (
    *("uses", "inputs", "tables", "functions", "procedures", "quantities", "checks"),
    *("figures", "listings", "notes", "errata", "sections"),
)
_OWN_PACKS = "For a pack of your own, name its library with --library."


@dataclass(frozen=True, eq=False)
class PackFile:
    source: Source
    root: Mapping

    @property
    def id(self) -> str:
        return self.root.text("id")

    @property
    def edition(self) -> str:
        return self.root.text("edition", "1")

    @property
    def label(self) -> str:
        return f"{self.id}@{self.edition}"

    @property
    def holds_from(self) -> datetime.date | None:
        stated = self.root.scalar("from")
        with located(stated.place if stated else None):
            return read_date(stated.text) if stated else None

    @cached_property
    def faults(self) -> list[tuple[tuple[str | int, ...], Error]]:
        return schema_errors(self.root, "pack")


def read_date(text: str) -> datetime.date:
    day_first = re.fullmatch(r"([0-9]{2})\.([0-9]{2})\.([0-9]{4})", text.strip())
    try:
        return datetime.date.fromisoformat("-".join(day_first.groups()[::-1]) if day_first else text.strip())
    except ValueError:
        raise Error(f"{quoted(text)} is not a date", hint="Write it as 2025-01-31.") from None


def read_editions(labels: Iterable[str]) -> dict[str, str]:
    editions: dict[str, str] = {}
    for label in labels:
        pack, _, edition = label.partition("@")
        if not edition:
            raise Error(f"{quoted(label)} names no edition", hint="Write it as id@edition.")
        editions[pack] = edition
    return editions


@dataclass
class Catalogue:
    """`home` is the library that the user named by a path: the packs that it defines come from it."""

    libraries: Sequence[Library]
    editions: dict[str, str] = field(default_factory=dict)
    date: datetime.date | None = None
    home: str = ""
    shadowed: set[str] = field(default_factory=set)
    passed_over: dict[str, PackFile] = field(default_factory=dict)  # the latest amendment that a date could choose
    _files: dict[Source, PackFile] = field(default_factory=dict)

    @cached_property
    def sources_by_id(self) -> dict[str, list[Source]]:
        found: dict[str, list[Source]] = {}
        for library in self.libraries:
            for source in library.pack_sources:
                found.setdefault(top_level_text(source, "id"), []).append(source)
        found.pop("", None)
        return found

    def library(self, source: Source) -> Library:
        return next(library for library in self.libraries if library.label == source.library)

    def open(self, source: Source) -> PackFile:
        if source not in self._files:
            with collector_paused():
                root = read_yaml(source)
            if not isinstance(root, Mapping):
                raise together(error for _, error in schema_errors(root, "pack"))
            self._files[source] = PackFile(source, written_out(root, COLLECTIONS))
        return self._files[source]

    def files(self, pack: str) -> list[PackFile]:
        if pack not in self.sources_by_id:
            unreadable = [str(error) for library in self.libraries for error in getattr(library, "unreadable", [])]
            hint = "\n".join([suggest(pack, self.sources_by_id, "The packs are"), _OWN_PACKS, *unreadable[:3]])
            raise Error(f"unknown pack {quoted(pack)}", hint=hint)
        files = [self.open(source) for source in self.sources_by_id[pack]]
        at_home = [file for file in files if file.source.library == self.home]
        if len(at_home) < len(files) and any("amends" not in file.root for file in at_home):
            self.shadowed.add(pack)
            return at_home
        return files

    def find(self, label: str) -> PackFile:
        """The edition that is named, else the one chosen for the run, else the one in force on its date."""
        pack, _, edition = label.partition("@")
        if edition := edition or self.editions.get(pack, ""):
            return self.named(pack, edition)
        dated = [(day, file) for file in self.files(pack) if (day := file.holds_from)]
        if begun := [(day, file) for day, file in dated if self.date and day <= self.date]:
            latest = _only([file for day, file in begun if day == max(day for day, _ in begun)], pack)
            return self.named(pack, latest.edition)
        base = self.named(pack, "")
        if self.date and base.holds_from:
            raise Error(f"no edition of `{pack}` holds on {self.date}: the first holds from {base.holds_from}")
        if not self.date and (others := {day: file for day, file in dated if file is not base}):
            self.passed_over[pack] = others[max(others)]
        return base

    def named(self, pack: str, edition: str) -> PackFile:
        """Without an edition, the one that amends no other."""
        files = self.files(pack)
        if edition:
            matching = [file for file in files if file.edition == edition]
        else:
            matching = [file for file in files if file.root.text("amends").partition("@")[0] != pack]
        if not matching:
            hint = suggest(edition, [file.edition for file in files], "Its editions are")
            raise Error(f"the pack `{pack}` has no edition {quoted(edition) if edition else 'to amend'}", hint=hint)
        return _only(matching, pack)


def _only(files: list[PackFile], pack: str) -> PackFile:
    if len(files) > 1:
        where = " and ".join(file.source.shown or file.source.path for file in files)
        hint = "Give one of them another `id`, or make it an edition with `amends` and its own `edition` and date."
        raise Error(f"the pack `{pack}` is defined more than once: in {where}", files[-1].root.keys["id"], hint)
    return files[0]
