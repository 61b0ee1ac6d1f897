"""A whole line by the command: beside the same call in memory, with its report, and ten times as long."""

from __future__ import annotations

import tempfile
from pathlib import Path

import numpy as np
import pandas as pd

import normcalc
from limits import TRACK, VEHICLES, sections
from measuring import NORMCALC, medians, process, report_time, seconds, settings, time_and_peak

SECTIONS = 2000
COMMON = TRACK | {"ballast": "crushed_stone"}
CLIMATE = {"t_max": "60 degC", "t_min": "-33 degC"}
LIMITS = ("--cross", "vehicle", "--limit", "V")


def speed_line(count: int) -> pd.DataFrame:
    """Welded on concrete and jointed on timber, with half of the sections straight."""
    line, random = sections(count), np.random.default_rng(1)
    is_welded, is_curve = line["sleeper"] == "concrete", random.random(count) < 0.5
    ends = np.cumsum(random.uniform(0.05, 0.5, count + 1)).round(2)
    return line.assign(
        **{
            "from [km]": ends[:-1],
            "to [km]": ends[1:],
            "R [m]": np.where(is_curve, line["R [m]"].astype(str), "straight"),
            "cant [mm]": random.integers(0, 120, count) * is_curve,
            "track": np.where(is_welded, "welded", "jointed"),
            "t_fasten [degC]": np.where(is_welded, random.integers(25, 35, count), np.nan),
        }
    )


def by_command(folder: Path) -> None:
    line, pack = sections(SECTIONS), normcalc.load("track-strength")
    line.to_csv(folder / "line.csv", index=False)
    line[:1].assign(vehicle="wagon-4").to_csv(folder / "one.csv", index=False)
    command = (NORMCALC, "batch", "track-strength", *settings(COMMON))
    whole, in_memory, one_row = medians(
        process(*command, folder / "line.csv", *LIMITS, "-o", folder / "limits.csv"),
        lambda: pack.batch(line, COMMON, limit="V", cross=["vehicle"]),
        process(*command, folder / "one.csv", "--limit", "V", "-o", folder / "limit.csv"),
    )
    expected = pack.batch(line, COMMON, limit="V", cross=["vehicle"])["V limit [km/h]"]
    np.testing.assert_array_equal(pd.read_csv(folder / "limits.csv")["V limit [km/h]"], expected)
    what = "That line by the command, CSV to CSV, beside the call and a command on one row"
    report_time(what, whole, in_memory + one_row, "at most 1.6, goal 1.1")


def growth(folder: Path, what: str, shorter: int, output: str, *options: str) -> None:
    common = {name: value for name, value in COMMON.items() if name != "track"} | CLIMATE
    arguments = ["batch", "track-speed", folder / "speeds.csv", *settings(common), *LIMITS, "--step", "5 km/h"]
    measured = []
    for count in (shorter, 10 * shorter):
        speed_line(count).to_csv(folder / "speeds.csv", index=False)
        measured.append(time_and_peak(*arguments, *options, "-o", folder / output))
    (short, least), (long, most) = measured
    print(f"| {what} | {seconds(short)}, {least:.0f} MB | |")
    ratios = f"{long / short:.1f} times the time ({seconds(long)}), {most / least:.1f} times the memory ({most:.0f} MB)"
    print(f"| The same for ten times the line | {ratios} | at most 10 |")


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        by_command(folder)
        growth(folder, "`track-speed` for 2,000 sections by 18 vehicles, CSV to CSV", SECTIONS, "speeds-out.csv")
        limits = pd.read_csv(folder / "speeds-out.csv")
        assert len(limits) == 10 * SECTIONS * VEHICLES and limits["error"].isna().all()
        growth(folder, "A tenth of that line, as a PDF report", SECTIONS // 10, "report.pdf", "--along", "from..to")


if __name__ == "__main__":
    main()
