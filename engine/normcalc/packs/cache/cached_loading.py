"""Taking a proved pack from the cache, as long as every file that it was made from is unchanged."""

from __future__ import annotations

import json
from contextlib import suppress
from pathlib import Path
from typing import Any

from normcalc.packs.cache.entry_files import cache_folder, entry_path, is_writable, read_entry, write_entry
from normcalc.packs.cache.flat_models import Unstorable, flattened, restored
from normcalc.packs.library.folders import Folder
from normcalc.packs.library.request import Request
from normcalc.packs.model import Model
from normcalc.text.collector import collector_paused
from normcalc.text.errors import Error
from normcalc.text.files import shown_path
from normcalc.text.places import Source

# More would not fit into an entry, and finding that out would slow every run.
MOST_CELLS = 100_000

Stamp = list[str]


@collector_paused()
def cached_model(request: Request) -> Model:
    """The same as `load_requested` gives. A pack with a fault is never kept, so it is always refused afresh."""
    folder = cache_folder()
    path = folder and entry_path(folder, _key(request))
    if path and (kept := _kept(path, request.libraries)):
        return kept
    # Only now, since importing the reader and the prover is a part of what the cache saves.
    from normcalc.packs.library.loading import load_requested

    model = load_requested(request)
    if path and _count_of_cells(model) <= MOST_CELLS and is_writable(path.parent):
        _keep(path, request.libraries, model)
    return model


def _key(request: Request) -> str:
    libraries = [(library.root, shown_path(library.root)) for library in request.libraries]
    target = _stamp(request.target) if isinstance(request.target, Source) else request.target
    return repr((target, libraries, list(request.editions.items()), request.date))


def _kept(path: Path, libraries: list[Folder]) -> Model | None:
    content = read_entry(path)
    if content is None:
        return None
    with suppress(Error, ValueError, TypeError, LookupError, ArithmeticError, RecursionError):
        entry = json.loads(content)
        if _is_current(entry, libraries):
            return restored(entry["model"])
    return None


def _is_current(entry: dict[str, Any], libraries: list[Folder]) -> bool:
    """Reads what loading would read and no more, since a file that was read may not be overwritten."""
    for library, packs in zip(libraries, entry["packs"], strict=True):
        if packs is not None and packs != _pack_stamps(library):
            return False
    for library, files in zip(libraries, entry["files"], strict=True):
        if any(_stamp(library.read(folder, name)) != stamp for folder, name, stamp in files):
            return False
    return True


def _keep(path: Path, libraries: list[Folder], model: Model) -> None:
    with suppress(Unstorable, ValueError, RecursionError):
        entry = {
            "packs": [_pack_stamps(library) if library.was_listed else None for library in libraries],
            "files": [[(*asked, _stamp(source)) for asked, source in each.files_read.items()] for each in libraries],
            "model": flattened(model),
        }
        write_entry(path, json.dumps(entry, separators=(",", ":"), check_circular=False).encode())


def _count_of_cells(model: Model) -> int:
    tables = {entry.table for entry in model.tables.values()}
    return sum(len(table.rows) * len(table.header.cells) for table in tables)


def _pack_stamps(library: Folder) -> list[Stamp]:
    """Of all its packs: a new file may be an edition that comes into force, or a second pack of the same id."""
    stamps = [_stamp(source) for source in library.pack_sources]
    return [*stamps, [error.message for error in library.unreadable], list(library.unreadable_packs)]


def _stamp(source: Source) -> Stamp:
    return [source.library, source.path, source.shown, source.digest]
