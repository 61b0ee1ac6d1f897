"""The folder of the cache. Whatever is wrong with it or with a file in it, the only effect is that nothing is found."""

from __future__ import annotations

import hashlib
import os
import re
import sys
from contextlib import suppress
from pathlib import Path

import numpy as np
import yaml

from normcalc.text.installation import shipped_root

VARIABLE = "NORMCALC_CACHE"
MOST_ENTRIES = 200
MOST_BYTES = 64_000_000
MOST_ENTRY_BYTES = 16_000_000

_OFF = ("off", "no", "false", "0")
# The user may name a folder that holds other things, and those are never removed.
_OWN_FILE = re.compile(r"[0-9a-f]{64}\.proved(\.\w+\.part)?")


def cache_folder() -> Path | None:
    """None where the cache is switched off, or the user has no home."""
    if named := os.environ.get(VARIABLE, "").strip():
        return None if named.lower() in _OFF else Path(os.path.expanduser(named))  # noqa: PTH111
    usual = "~/Library/Caches" if sys.platform == "darwin" else "~/.cache"
    stated = os.environ.get("LOCALAPPDATA" if os.name == "nt" else "XDG_CACHE_HOME")
    parent = Path(os.path.expanduser(stated or usual))  # noqa: PTH111
    return parent / "normcalc" if parent.is_absolute() else None


def entry_path(folder: Path, key: str) -> Path:
    return folder / f"{hashlib.sha256(ascii(key).encode()).hexdigest()}.proved"


def read_entry(path: Path) -> bytes | None:
    """What this user's engine, as it is now, wrote under this name."""
    with suppress(OSError):
        if not path.is_file():
            return None
        with path.open("rb") as file:
            if not _is_private(os.fstat(file.fileno())):
                return None
            checksum, _, content = file.read(2 * MOST_ENTRY_BYTES).partition(b"\n")
        if checksum == _checksum(path, content):
            with suppress(OSError):
                os.utime(path)
            return content
    return None


def is_writable(folder: Path) -> bool:
    with suppress(OSError):
        folder.mkdir(0o700, parents=True, exist_ok=True)
        return os.access(folder, os.W_OK)
    return False


def write_entry(path: Path, content: bytes) -> None:
    """Under another name first, so that a process beside this one finds a whole file or none."""
    if len(content) > MOST_ENTRY_BYTES:
        return
    scratch = path.with_name(f"{path.name}.{os.urandom(8).hex()}.part")
    with suppress(OSError):
        try:
            scratch.touch(0o600, exist_ok=False)
            scratch.write_bytes(_checksum(path, content) + b"\n" + content)
            scratch.replace(path)
        finally:
            scratch.unlink(missing_ok=True)
        _remove_least_used(path.parent)


def _remove_least_used(folder: Path) -> None:
    own = {path: path.lstat() for path in folder.iterdir() if _OWN_FILE.fullmatch(path.name)}
    size = 0
    for count, path in enumerate(sorted(own, key=lambda path: -own[path].st_mtime_ns), 1):
        size += own[path].st_size
        if count > MOST_ENTRIES or size > MOST_BYTES:
            with suppress(OSError):
                path.unlink()


def _is_private(status: os.stat_result) -> bool:
    """Anyone can make a checksum, so a file counts only if nobody else could have written it."""
    return not hasattr(os, "geteuid") or (status.st_uid == os.geteuid() and not status.st_mode & 0o022)


def _checksum(path: Path, content: bytes) -> bytes:
    return hashlib.sha256(_ENGINE + path.name.encode() + content).hexdigest().encode()


def _engine_stamp() -> bytes:
    """Changes with any file of the engine. Its version would not do: a checkout is edited without raising that."""
    stamps: list[object] = [sys.version, np.__version__, yaml.__version__]
    pending = [str(Path(__file__).parents[2]), str(shipped_root() / "schemas")]
    while pending:
        with suppress(OSError):
            for entry in sorted(os.scandir(pending.pop()), key=lambda entry: entry.name):
                if entry.name.endswith((".py", ".json")):
                    status = entry.stat()
                    stamps.append((entry.name, status.st_size, status.st_mtime_ns, status.st_ctime_ns))
                elif entry.name != "__pycache__" and entry.is_dir():
                    pending.append(entry.path)
    return ascii(stamps).encode()


# Taken on import, so that it tells of the code that runs even if the files are edited afterwards.
_ENGINE = _engine_stamp()
