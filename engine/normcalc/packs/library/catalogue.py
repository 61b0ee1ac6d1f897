"""Finding the file of a pack or edition among the libraries."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from normcalc.packs.library.edition_names import includes, joined, read_date
from normcalc.packs.library.folders import Library, seeming_id
from normcalc.packs.library.repetition import written_out
from normcalc.text.collector import collector_paused
from normcalc.text.errors import Error, located, quoted, suggest, together
from normcalc.text.places import Source
from normcalc.text.yaml_reading.schemas import schema_errors
from normcalc.text.yaml_reading.yaml_nodes import Mapping, read_yaml, top_level_text

# Entries of these are named, so an edition amends them one by one, and a fault in one spares the others.
COLLECTIONS = (
    *("uses", "inputs", "tables", "functions", "procedures", "quantities", "checks"),
    *("figures", "listings", "notes", "errata", "sections"),
)
MOST_AMENDMENTS = 50
_OWN_PACKS = "For a pack of your own, name its library with --library."


@dataclass(frozen=True, eq=False)
class PackFile:
    """With editions `beside` it, which are laid over the same base first, it stands for them all: `p@2027+NA`."""

    source: Source
    root: Mapping
    beside: tuple[PackFile, ...] = ()

    @property
    def id(self) -> str:
        return self.root.text("id")

    @property
    def edition(self) -> str:
        return "+".join(file.root.text("edition", "1") for file in (*self.beside, self))

    @property
    def alone(self) -> PackFile:
        return replace(self, beside=()) if self.beside else self

    @property
    def is_amendment(self) -> bool:
        """Of its own pack: a file may also start a new pack from another."""
        return self.root.text("amends").partition("@")[0] == self.id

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
                found.setdefault(top_level_text(source, "id") or seeming_id(source.text), []).append(source)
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
        for library in self.libraries:
            if error := getattr(library, "unreadable_packs", {}).get(pack):
                raise error
        files = [self.open(source) for source in self.sources_by_id[pack]]
        at_home = [file for file in files if file.source.library == self.home]
        if len(at_home) < len(files) and any("amends" not in file.root for file in at_home):
            self.shadowed.add(pack)
            return at_home
        return files

    def find(self, label: str) -> PackFile:
        """The editions that are named, else those chosen for the run, else the one in force on its date."""
        pack, _, edition = label.partition("@")
        chosen = self.editions.get(pack, "")
        if not edition or includes(chosen, edition):
            edition = chosen
        if edition:
            return self.completed(self.named(pack, edition))
        if dated := self.in_force(pack):
            return dated
        base = self.named(pack, "")
        if self.date and base.holds_from:
            raise Error(f"no edition of `{pack}` holds on {self.date}: the first holds from {base.holds_from}")
        return base

    def in_force(self, pack: str) -> PackFile | None:
        """The dated edition that holds on the date of the run. With no date, the latest is noted as passed over."""
        dated = [(day, file) for file in self.files(pack) if (day := file.holds_from)]
        if begun := [(day, file) for day, file in dated if self.date and day <= self.date]:
            latest = _only([file for day, file in begun if day == max(day for day, _ in begun)], pack)
            return self.named(pack, latest.edition)
        if not self.date and (others := {day: file for day, file in dated if file.is_amendment}):
            self.passed_over[pack] = others[max(others)]
        return None

    def completed(self, file: PackFile) -> PackFile:
        """Undated amendments, such as a national annex, do not hide the dated one that is in force."""
        named = [*file.beside, file.alone]
        if not all(each.is_amendment and not each.holds_from for each in named):
            return file
        dated = self.in_force(file.id)
        if (later := self.passed_over.get(file.id)) and later.source in (each.source for each in self.lineage(file)):
            del self.passed_over[file.id]
        return self.together([dated, *named]) if dated and dated.is_amendment else file

    def named(self, pack: str, edition: str) -> PackFile:
        """Without an edition, the one that amends no other."""
        files = self.files(pack)
        if edition:
            matching = [file for file in files if file.edition == edition]
        else:
            matching = [file for file in files if not file.is_amendment]
        if not matching and "+" in edition.strip("+"):
            return self.together([self.named(pack, part) for part in joined(edition).split("+")])
        if not matching:
            hint = suggest(edition, [file.edition for file in files], "Its editions are")
            raise Error(f"the pack `{pack}` has no edition {quoted(edition) if edition else 'to amend'}", hint=hint)
        return _only(matching, pack)

    def together(self, files: list[PackFile]) -> PackFile:
        """However they were named, each comes after what it builds on, and the dated one first."""
        labels = " and ".join(file.label for file in files)
        lines = {file: self.lineage(file) for file in files}
        if not all(file.is_amendment for file in files) or len({line[0].source for line in lines.values()}) > 1:
            raise Error(
                f"{labels} cannot hold together: only amendments of one base can", hint="Name only one of them."
            )
        dated = [[file.label for file in line[1:] if file.holds_from] for line in lines.values()]
        longest = max(dated, key=len)
        if sum(bool(file.holds_from) for file in files) > 1 or not all(set(own) <= set(longest) for own in dated):
            raise Error(
                f"{labels} cannot hold together: they rest on two dated editions", hint="Name only one of those."
            )
        under = {each.source for line in lines.values() for each in line[:-1]}
        *beside, last = sorted(files, key=lambda f: (f.source not in under, not f.holds_from, len(lines[f]), f.edition))
        return replace(last, beside=tuple(beside))

    def lineage(self, file: PackFile, later: tuple[Source, ...] = ()) -> list[PackFile]:
        """The files that make up an edition, from its base on."""
        earlier = [each for other in file.beside for each in self.lineage(other, later)]
        if amends := file.root.scalar("amends"):
            with located(amends.place):
                pack, _, edition = amends.text.partition("@")
                base = self.named(pack, edition)
                if base.source in (file.source, *later) or len(later) >= MOST_AMENDMENTS:
                    raise Error(f"the editions of `{pack}` amend each other in a cycle")
                if base.label == file.alone.label:
                    raise Error("an amendment needs an `edition` of its own")
                if not edition:
                    _require_no_earlier(file, self.files(pack))
            earlier += self.lineage(base, (file.source, *later))
        return [*{each.source: each.alone for each in earlier}.values(), file]


def _require_no_earlier(file: PackFile, editions: list[PackFile]) -> None:
    """Amending the base would undo, from this edition's date, an amendment that is then in force."""
    day = file.holds_from
    earlier = {e.holds_from: e for e in editions if day and "amends" in e.root and e.holds_from and e.holds_from < day}
    if earlier:
        latest = earlier[max(earlier)]
        base = next((each.label for each in editions if "amends" not in each.root), f"{file.id}@1")
        raise Error(
            f"this would undo {latest.label}, which holds from {latest.holds_from}",
            hint=f"Write `amends: {latest.label}` to build on it, or `amends: {base}` to replace it.",
        )


def _only(files: list[PackFile], pack: str) -> PackFile:
    if len(files) > 1:
        where = " and ".join(file.source.shown or file.source.path for file in files)
        hint = "Give one of them another `id`, or make it an edition with `amends` and its own `edition` and date."
        raise Error(f"the pack `{pack}` is defined more than once: in {where}", files[-1].root.keys["id"], hint)
    return files[0]
