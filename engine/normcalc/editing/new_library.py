"""A new library with one small working pack."""

from __future__ import annotations

import re
from importlib import resources
from pathlib import Path

from normcalc.packs.library.catalogue import Catalogue
from normcalc.packs.library.folders import installed_libraries
from normcalc.text.errors import Error, quoted
from normcalc.text.installation import shipped_root


def create_library(folder: Path) -> list[Path]:
    """The pack is named after the folder. Nothing that exists is written over."""
    name = folder.name
    if not re.fullmatch(r"[^\W\d_][\w-]{0,60}", name) or name in ("null", "true", "false"):
        raise Error(f"{quoted(name)} cannot name a pack", hint="Use a letter, then letters, digits and hyphens.")
    if name in Catalogue(installed_libraries()).sources_by_id:
        raise Error(
            f"there is already a pack `{name}`", hint="Choose another name; an edition inside can still amend it."
        )
    starter = resources.files(__package__).joinpath("starter")
    names = {
        "pack.yaml": f"formulas/{name}.yaml",
        "grades.csv": "tables/grades.csv",
        "case.yaml": f"examples/{name}.yaml",
    }
    files = {
        path: starter.joinpath(source).read_text("utf-8").replace("PACK_ID", name) for source, path in names.items()
    }
    files |= {
        path: (shipped_root() / path).read_text("utf-8")
        for path in ("schemas/pack.schema.json", "schemas/case.schema.json")
    }
    try:
        if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
            raise Error(f"{folder} already exists, and is not an empty folder")
        for path, text in files.items():
            (folder / path).parent.mkdir(parents=True, exist_ok=True)
            (folder / path).write_bytes(text.encode())
    except OSError as error:
        raise Error(f"cannot create {folder}: {error.strerror}") from None
    return [folder / path for path in files]
