"""Running typst on files in memory, with its own fonts only."""

from __future__ import annotations

import tempfile
from functools import cache
from typing import Any


def compiled(files: dict[str, bytes], **options: object) -> bytes:
    """`files` has `main.typ`. A fault is a `typst.TypstError`, which is a `RuntimeError`."""
    import typst

    # typst may read whatever lies under its root, which is otherwise the working directory.
    with tempfile.TemporaryDirectory() as empty:
        # The package's type stubs leave out the mapping of files that its manual describes.
        data: bytes = typst.compile(files, root=empty, font_paths=_fonts(), **options)  # type: ignore[call-overload]
    return data


@cache
def _fonts() -> Any:
    import typst

    return typst.Fonts(include_system_fonts=False)
