"""What a user names as a target: a pack's id, a pack file or a case file."""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from normcalc.cases.case import Case, read_case
from normcalc.cases.letterhead import office_letterhead
from normcalc.packs.cache.cached_loading import cached_model
from normcalc.packs.library.edition_names import read_date, read_editions
from normcalc.packs.library.request import is_path, request_for
from normcalc.packs.model import Model
from normcalc.text.errors import Error, located
from normcalc.text.files import is_file, read_bytes, read_source
from normcalc.text.yaml_reading.yaml_nodes import top_level_text

PathName = str | os.PathLike[str]


def is_saved_record(target: PathName) -> bool:
    path = Path(target)
    if path.suffix.lower() != ".json":
        return path.suffix.lower() in (".html", ".htm", ".pdf")
    # A case has no verdict.
    return b'"verdict"' in read_bytes(path, 200_000_000).replace(b"\0", b"")


def open_target(
    target: PathName,
    libraries: Iterable[PathName] = (),
    editions: Iterable[str] = (),
    date: str = "",
    letterhead: PathName | None = None,
) -> tuple[Model, Case]:
    case, pack = Case(), target
    if is_path(target) or (is_file(str(target)) and "." in str(target)):
        pack = path = Path(target)
        if is_saved_record(path):
            raise Error(
                f"{path} is a record or sheet, not a case", hint="`normcalc verify` and `normcalc explain` read it."
            )
        source = read_source(path)
        if top_level_text(source, "pack") or not any(top_level_text(source, key) for key in ("id", "format")):
            case = read_case(source, path.parent)
            pack = path.parent / case.pack if is_path(case.pack) else case.pack
    return model_for(case, pack, libraries, editions, date), replace(case, letterhead=office_letterhead(letterhead))


def model_for(
    case: Case, pack: PathName, libraries: Iterable[PathName] = (), editions: Iterable[str] = (), date: str = ""
) -> Model:
    """The editions named here go before those of the case, and those before its date."""
    with located(case.places.get("case date")):
        day = read_date(stated) if (stated := date or str(case.title_block.get("date", ""))) else None
    with located(case.places.get("case pack")):
        return cached_model(request_for(pack, libraries, read_editions(case.editions) | read_editions(editions), day))
