"""Writing a file whole or not at all, and never over one that was read."""

from __future__ import annotations

import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path

from normcalc.text.errors import Error

# Files by device and number, which no spelling of a path and no link changes; each with the name it was read by.
Reads = dict[tuple[int, int], Path]

_READS: ContextVar[Reads | None] = ContextVar("files read", default=None)


@contextmanager
def guarding(reads: Reads | None = None) -> Iterator[Reads]:
    """Within the block, every file that is read joins `reads`, and none of those can be written."""
    reads = {} if reads is None else reads
    token = _READS.set(reads)
    try:
        yield reads
    finally:
        _READS.reset(token)


def note_read(path: Path) -> None:
    if (reads := _READS.get()) is not None:
        reads.setdefault(_identity(path), path)


def require_writable(path: Path) -> None:
    try:
        target = path.resolve()
        if not target.parent.is_dir():
            raise Error(f"cannot write {path}: the folder {path.parent} does not exist")
        if not target.exists():
            return
        if not target.is_file():
            raise Error(f"cannot write {path}: it is not a plain file")
        read_as = (_READS.get() or {}).get(_identity(target))
    except (OSError, RuntimeError, ValueError) as error:
        raise Error(f"cannot write {path}: {getattr(error, 'strerror', error)}") from None
    if read_as:
        which = "it is" if read_as == path else f"it is the file {read_as}, which is"
        raise Error(f"cannot write {path}: {which} read as an input, and would be lost", hint="Choose another name.")


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A scratch file beside `path` that takes its name only when the block ends well."""
    require_writable(path)
    target = path.resolve()
    scratch = target.with_name(f".{target.name[:80]}.{os.urandom(4).hex()}.part")
    try:
        old = target.stat() if target.exists() else None
        # What replaces a private file is private from its first byte.
        scratch.touch(0o600 if old else 0o666, exist_ok=False)
        yield scratch
        # A batch reads some of its files only while it writes.
        require_writable(path)
        with scratch.open("r+b") as file:
            os.fsync(file.fileno())
        if old:
            _inherit(scratch, old)
        scratch.replace(target)
        _sync_folder(target.parent)
    except OSError as error:
        raise Error(f"cannot write {path}: {error.strerror or error}") from None
    finally:
        with suppress(OSError):
            scratch.unlink()


def write_whole(path: Path, data: bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(data)


def _identity(path: Path) -> tuple[int, int]:
    status = path.stat()
    # Some network drives number no files.
    return status.st_dev, status.st_ino or hash(os.path.normcase(path.resolve()))


def _inherit(scratch: Path, old: os.stat_result) -> None:
    # Only root may give a file away, and Windows has no such owners.
    for owner in (old.st_uid, -1) if hasattr(os, "chown") else ():
        with suppress(OSError):
            os.chown(scratch, owner, old.st_gid)
    with suppress(PermissionError):
        scratch.chmod(stat.S_IMODE(old.st_mode))


def _sync_folder(folder: Path) -> None:
    """So that the new name is on the disk too. Not every system can."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
