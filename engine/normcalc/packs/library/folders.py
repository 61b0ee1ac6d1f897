"""Libraries: folders of packs and tables, or the same files held in a record."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import Protocol

from normcalc.text.errors import Error, quoted, suggest
from normcalc.text.files import read_bytes, read_source
from normcalc.text.installation import shipped_root
from normcalc.text.places import Source

SHIPPED = "normcalc"
PACK_SUFFIXES = (".yaml", ".yml")


class Library(Protocol):
    @property
    def label(self) -> str: ...

    @property
    def pack_sources(self) -> list[Source]: ...

    def read(self, folder: str, name: str) -> Source:
        """The file `name`, relative to a folder of the library."""
        ...


@dataclass(frozen=True)
class Folder:
    """Without formulas/ its packs lie directly in it, and without tables/ so do its tables."""

    root: Path
    label: str
    unreadable: list[Error] = field(default_factory=list, compare=False)
    unreadable_packs: dict[str, Error] = field(default_factory=dict, compare=False)  # by the id that each seems to have
    files_read: dict[tuple[str, str], Source] = field(default_factory=dict, compare=False)  # by `read`

    @property
    def was_listed(self) -> bool:
        return "pack_sources" in vars(self)

    @cached_property
    def pack_sources(self) -> list[Source]:
        formulas = self.root / "formulas"
        paths = formulas.rglob("*") if formulas.is_dir() else self.root.glob("*")
        sources = []
        for path in sorted(paths):
            if path.suffix in PACK_SUFFIXES and not path.name.startswith("."):
                try:
                    sources.append(self._source("", path.relative_to(self.root).as_posix()))
                except Error as error:
                    self._note_unreadable(path, error)
        return [source for source in sources if not _is_list(source)]

    def read(self, folder: str, name: str) -> Source:
        """Once, so that all who ask see the same text even if the file is being edited."""
        if (folder, name) not in self.files_read:
            self.files_read[folder, name] = self._source(folder, name)
        return self.files_read[folder, name]

    def _note_unreadable(self, path: Path, error: Error) -> None:
        self.unreadable.append(error)
        if self._holds(path):
            with suppress(Error):
                self.unreadable_packs.setdefault(seeming_id(read_bytes(path).decode("latin-1")), error)

    def _holds(self, path: Path) -> bool:
        return Path(os.path.realpath(path)).is_relative_to(self.root)

    def _source(self, folder: str, name: str) -> Source:
        relative = _inside(folder, name)
        path = self.root / relative
        if folder == "tables" and not (self.root / folder).is_dir():
            path = self.root / _inside("", name)
        if not self._holds(path):
            raise Error(f"the file {quoted(name)} lies outside its library")
        if not os.path.exists(path):  # noqa: PTH110
            base = self.root / folder
            near = [other.relative_to(base).as_posix() for other in base.rglob("*.csv")] if folder else []
            raise Error(f"no such file: {quoted(relative)} in {self.root}", hint=suggest(name, near))
        return read_source(path, relative, self.label)


@dataclass(frozen=True)
class Stored:
    label: str
    sources: tuple[Source, ...]

    @property
    def pack_sources(self) -> list[Source]:
        return [source for source in self.sources if not re.match(r"tables/|.*\.svg$", source.path, re.IGNORECASE)]

    def read(self, folder: str, name: str) -> Source:
        relative = _inside(folder, name)
        for source in self.sources:
            if source.path == relative:
                return source
        raise Error(f"the file {quoted(relative)} is not among those stored")


def seeming_id(text: str) -> str:
    """Of a file that is no sound YAML. It may be an edition, which must not be passed over."""
    found = re.search(r"""^id *: *["']?([\w-]+)""", text, re.MULTILINE)
    return found[1] if found else ""


def stored_libraries(sources: Iterable[Source]) -> list[Library]:
    files = list(sources)
    labels = dict.fromkeys(source.library for source in files)
    return [Stored(label, tuple(source for source in files if source.library == label)) for label in labels]


def library_root(pack_file: Path) -> Path:
    folders = pack_file.resolve().parents
    return next((folder.parent for folder in folders if folder.name == "formulas"), folders[0])


def installed_libraries(extra: Iterable[str | os.PathLike[str]] = ()) -> list[Folder]:
    """The shipped library, then the user's. Labels name no path, so a record is the same on every machine."""
    libraries = [Folder(shipped_root(), SHIPPED)]
    for name in [*extra, *filter(None, os.environ.get("NORMCALC_LIBRARY", "").split(os.pathsep))]:
        if not os.path.isdir(Path(name) / "formulas"):  # noqa: PTH112
            raise Error(f"{name} is not a library: it has no folder formulas/")
        include(libraries, Path(name))
    return libraries


def include(libraries: list[Folder], root: Path) -> Folder:
    for library in libraries:
        if library.root == root.resolve():
            return library
    libraries.append(Folder(root.resolve(), "user" if len(libraries) == 1 else f"user-{len(libraries)}"))
    return libraries[-1]


def _is_list(source: Source) -> bool:
    """A file of examples is a YAML list, which no pack is."""
    first = re.search(r"^(?!#|---).*\S.*", source.text, re.MULTILINE)
    return bool(first and first[0].startswith("- "))


def _inside(folder: str, name: str) -> str:
    path = PurePosixPath(name.replace("\\", "/"))
    if path.is_absolute() or PureWindowsPath(name).drive or ".." in path.parts or not name.isprintable():
        raise Error(
            f"the path {quoted(name)} leaves its library", hint="Write it relative to the folder, without `..`."
        )
    return (PurePosixPath(folder) / path).as_posix()
