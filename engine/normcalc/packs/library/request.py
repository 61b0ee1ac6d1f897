"""What a user asks to load: a pack by its id or its file, among some libraries, in some editions."""

from __future__ import annotations

import datetime
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from normcalc.packs.library.folders import PACK_SUFFIXES, Folder, include, installed_libraries, library_root
from normcalc.text.files import is_file, read_source
from normcalc.text.places import Source


@dataclass(frozen=True)
class Request:
    """`target` is `id`, `id@edition`, or a pack's file, whose library is then among `libraries`."""

    target: str | Source
    libraries: list[Folder]
    editions: dict[str, str]
    date: datetime.date | None


def is_path(target: str | os.PathLike[str]) -> bool:
    name = os.fspath(target)
    return not isinstance(target, str) or name.endswith((*PACK_SUFFIXES, ".json")) or "/" in name or os.sep in name


def request_for(
    target: str | os.PathLike[str],
    libraries: Iterable[str | os.PathLike[str]] = (),
    editions: Mapping[str, str] | None = None,
    date: datetime.date | None = None,
) -> Request:
    folders = installed_libraries(libraries)
    named = _pack_file(Path(target), folders) if is_path(target) else str(target)
    return Request(named, folders, dict(editions or {}), date)


def _pack_file(path: Path, folders: list[Folder]) -> Source:
    if not is_file(path):
        # For its refusal, which says why.
        read_source(path)
    home = include(folders, library_root(path))
    return read_source(path, path.resolve().relative_to(home.root).as_posix(), home.label)
