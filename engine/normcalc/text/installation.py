"""What this installation holds: its data files, and the newest format that it reads."""

from __future__ import annotations

from pathlib import Path

FORMAT = 1


def shipped_root() -> Path:
    """Inside the package when installed from a wheel; the top of the checkout otherwise."""
    package = Path(__file__).resolve().parents[1]
    return package / "library" if (package / "library" / "schemas").is_dir() else package.parents[1]
