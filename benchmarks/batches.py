"""A million rows of `track-strength` beside handwritten.py, and ten million from file to file."""

from __future__ import annotations

import sys
import tempfile
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.csv

import handwritten
import normcalc
from measuring import NORMCALC, medians, process, report_speed, report_time, settings, time_and_peak

COMMON = {"vehicle": "wagon-4", "rail": "R65", "sleeper": "concrete", "density": "1840 1/km"}
COMMON |= {"ballast": "crushed_stone"}
RESULTS = ["P_dyn", "sigma_foot", "sigma_head", "sigma_sleeper", "sigma_ballast", "sigma_subgrade"]
RANGES = {
    "V [km/h]": (20, 120),
    "wear [mm]": (0, 9),
    "R [m]": (300, 3000),
    "h [m]": (0.25, 0.7),
    "P_st [kN]": (80, 130),
    "U [MPa]": (25, 150),
}
MILLION = 1_000_000


def cases(seed: int = 0) -> pd.DataFrame:
    random = np.random.default_rng(seed)
    return pd.DataFrame({heading: random.uniform(*ends, MILLION).round(4) for heading, ends in RANGES.items()})


def write_cases(path: Path, millions: int) -> None:
    with path.open("wb") as file:
        for seed in range(millions):
            pyarrow.csv.write_csv(pa.table(cases(seed)), file, pyarrow.csv.WriteOptions(include_header=not seed))


def assert_equal(ours: pd.DataFrame, theirs: pd.DataFrame) -> None:
    np.testing.assert_allclose(ours[theirs.columns], theirs, rtol=1e-9, equal_nan=False)


def sines(threads: int) -> Callable[[], object]:
    blocks = [np.linspace(0, 3, 100_000)] * 200

    def run() -> None:
        with ThreadPoolExecutor(threads) as pool:
            list(pool.map(lambda block: np.sin(block).size, blocks))

    return run


def in_memory() -> None:
    pack, frame = normcalc.load("track-strength"), cases()
    assert_equal(pack.batch(frame, COMMON, RESULTS), handwritten.stresses(frame))
    ours, alone, theirs = medians(
        lambda: pack.batch(frame, COMMON, RESULTS, threads=2),
        lambda: pack.batch(frame, COMMON, RESULTS, threads=1),
        lambda: handwritten.stresses(frame),
        rounds=31,
    )
    report_speed(
        "A million rows in memory, one thread, beside hand-written NumPy", alone, theirs, "at least 1.2, goal 2"
    )
    report_speed("The same on two threads", ours, theirs, "at least 2, goal 4")
    report_speed("What the machine allows: bare sines on two threads, beside one", *medians(sines(2), sines(1)))


def from_file_to_file(folder: Path) -> None:
    source, ours_out, theirs_out = folder / "cases.csv", folder / "ours.csv", folder / "theirs.csv"
    arguments = ["batch", "track-strength", source, *settings(COMMON), "--only", ",".join(RESULTS), "-o", ours_out]
    write_cases(source, 1)
    ours, alone, theirs = medians(
        process(NORMCALC, *arguments),
        process(NORMCALC, *arguments, "--threads", 1),
        process(sys.executable, handwritten.__file__, source, theirs_out),
        rounds=5,
    )
    assert_equal(pd.read_csv(ours_out), pd.read_csv(theirs_out))
    report_speed("A million rows, CSV to CSV, whole processes, beside pandas", ours, theirs, "at least 8, goal 15")
    report_speed("The same on one thread", alone, theirs)
    measured = []
    for millions in (5, 10):
        write_cases(source, millions)
        measured.append(time_and_peak(*arguments))
        with ours_out.open("rb") as file:
            assert sum(1 for _ in file) == millions * MILLION + 1
    (short, least), (long, most) = measured
    report_time("Ten million rows, CSV to CSV, beside five million", long, short, "at most 2")
    print(f"| The same, peak memory | {most:.0f} MB ({least:.0f} MB for five) | under 1000 MB |")


def main() -> None:
    in_memory()
    with tempfile.TemporaryDirectory() as folder:
        from_file_to_file(Path(folder))


if __name__ == "__main__":
    main()
