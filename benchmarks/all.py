"""Every benchmark, each in a process of its own, as the rows of one Markdown table."""

import subprocess
import sys
from pathlib import Path

if __name__ == "__main__":
    print("| What | Measured (ours, baseline) | Target |\n|---|---|---|", flush=True)
    for name in ("commands", "engine", "sheets", "batches", "limits", "line", "shell", "truss"):
        subprocess.run([sys.executable, Path(__file__).with_name(f"{name}.py")], check=True)
