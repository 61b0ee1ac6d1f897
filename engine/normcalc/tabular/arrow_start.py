"""Starting pyarrow without pandas, which it would import only to know its objects: a third of a second."""

from __future__ import annotations

import sys

import pyarrow as pa


class _NoPandas:
    @staticmethod
    def find_spec(name: str, *_: object) -> None:
        if name == "pandas":
            raise ModuleNotFoundError(name)


def start_without_pandas() -> None:
    """For a command, which hands it no DataFrame. pyarrow still imports pandas when it is asked for one."""
    sys.meta_path.insert(0, _NoPandas)
    try:
        pa.array([0])
    finally:
        sys.meta_path.remove(_NoPandas)
