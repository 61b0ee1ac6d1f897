"""How the time to write a sheet grows with its length."""

from __future__ import annotations

import statistics
import tempfile
import time
from pathlib import Path

import normcalc
from measuring import report_time

SHORT, LONG = 200, 2000
FORMATS = {"html": "HTML", "pdf": "PDF", "docx": "Word", "md": "Markdown"}


def chain(folder: Path, length: int, letter: str) -> normcalc.Result:
    lines = ["format: 1", "id: chain", "inputs:", f"  {letter}_0: {{unit: m, default: {ord(letter)}}}", "quantities:"]
    for n in range(1, length + 1):
        formula = f"{letter}_{n - 1}*(1 + 1/{n + 1}) + {n}[mm]"
        lines += [f"  {letter}_{n}:", f"    title: Step {n} of {letter}", f"    expr: {formula}", "    unit: m"]
    path = folder / f"chain-{letter}.yaml"
    path.write_text("\n".join(lines))
    result = normcalc.load(path).run()
    assert len(result.record["values"]) == length + 1
    return result


def seconds_to_write(result: normcalc.Result, path: Path) -> float:
    start = time.process_time()
    result.save(path)
    return time.process_time() - start


def main() -> None:
    """typst remembers what it has laid out, so each chain has symbols and numbers of its own."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        first = chain(folder, 10, "a")
        pairs = [(chain(folder, LONG, long), chain(folder, SHORT, short)) for long, short in ("bc", "df", "gh")]
        for suffix, label in FORMATS.items():
            path = folder / f"sheet.{suffix}"
            first.save(path)
            times = [[seconds_to_write(result, path) for result in pair] for pair in pairs]
            long, short = map(statistics.median, zip(*times, strict=True))
            report_time(
                f"{label} sheet of a chain of {LONG:,} formulas, beside one of {SHORT}", long, short, "under 15"
            )


if __name__ == "__main__":
    main()
