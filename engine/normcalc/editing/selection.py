"""The packs that a command of the editor is about: a library, a file, one pack, or all that are installed."""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from normcalc.packs.library.catalogue import Catalogue, PackFile
from normcalc.packs.library.folders import include, installed_libraries, library_root
from normcalc.packs.library.loading import Loader
from normcalc.packs.library.request import is_path
from normcalc.text.errors import Error
from normcalc.text.files import read_source
from normcalc.text.places import Source
from normcalc.text.yaml_reading.yaml_nodes import top_level_text


@dataclass(frozen=True)
class Selection:
    loader: Loader
    sources: list[Source]
    unreadable: list[Error]
    is_library: bool
    beside: tuple[PackFile, ...] = ()  # the other editions of one that is named as `p@2027+NA`

    def open(self, source: Source) -> PackFile:
        file = self.loader.catalogue.open(source)
        return replace(file, beside=self.beside) if self.beside else file


def select(target: str | None, libraries: Iterable[str] = ()) -> Selection:
    folders = installed_libraries(libraries)
    catalogue = Catalogue(folders)
    if target is None:
        sources = [source for folder in folders for source in folder.pack_sources]
        return Selection(Loader(catalogue), sources, [error for folder in folders for error in folder.unreadable], True)
    path = Path(target)
    is_folder = os.path.isdir(path)  # noqa: PTH112
    if not is_folder and not is_path(target):
        file = catalogue.find(target)
        return Selection(Loader(catalogue), [file.source], [], False, file.beside)
    if not is_folder and top_level_text(read_source(path), "pack"):
        raise Error(f"{target} is a case, not a pack", hint="Name a pack, its file or its library.")
    root = path if (path / "formulas").is_dir() else library_root(path / "pack.yaml" if is_folder else path)
    home = include(folders, root)
    catalogue.home = home.label
    if not is_folder:
        source = read_source(path, path.resolve().relative_to(home.root).as_posix(), home.label)
        return Selection(Loader(catalogue), [source], [], False)
    inside = [source for source in home.pack_sources if (home.root / source.path).is_relative_to(path.resolve())]
    sources = [source for source in inside if source.path.startswith("formulas/") or not top_level_text(source, "pack")]
    if not sources and not home.unreadable:
        raise Error(f"there is no pack in {target}", hint="A library is a folder with formulas/ and tables/.")
    return Selection(Loader(catalogue), sources, home.unreadable, True)
