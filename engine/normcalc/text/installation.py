"""What this installation holds: its data files, its libraries, and the newest format that it reads."""

from __future__ import annotations

import os
import re
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path

FORMAT = 1


def shipped_root() -> Path:
    """Inside the package when installed from a wheel; the top of the checkout otherwise."""
    package = Path(__file__).resolve().parents[1]
    return package / "library" if (package / "library" / "schemas").is_dir() else package.parents[1]


def installed_version(name: str) -> str:
    """Told by the name of its `.dist-info` folder where that can be done, which is a tenth of a run quicker."""
    for folder in sys.path:
        found = [entry for entry in _metadata_folders(folder) if entry.startswith((f"{name}-", f"{name}."))]
        if len(found) == 1 and (match := re.fullmatch(rf"{name}-([0-9.]+)\.dist-info", found[0])):
            return match[1]
        if found:
            break
    from importlib import metadata

    try:
        return metadata.version(name)
    except metadata.PackageNotFoundError:
        return "unknown"


@cache
def _metadata_folders(folder: str) -> list[str]:
    with suppress(OSError):
        return [entry.lower() for entry in os.listdir(folder or ".") if entry.endswith("-info")]  # noqa: PTH208
    return []
