"""Limits of the speed in batches, beside twelve halvings over handwritten.py; and a whole line by the command."""

from __future__ import annotations

import itertools

import numpy as np
import pandas as pd

import handwritten
import normcalc
from batches import COMMON, cases
from measuring import medians, report_time

TRACK = {"track": "welded", "heat_treated": "yes", "tonnage_spent": "no"}
TRAFFIC = 30
# What the norm allows a wagon on that track, in MPa.
ALLOWED = {"sigma_foot": 280, "sigma_head": 350, "sigma_ballast": 0.3, "sigma_subgrade": 0.08}
HALVINGS, TOP_SPEED = 12, 200
VEHICLES = 18


def halved(rows: pd.DataFrame) -> np.ndarray:
    """The highest speed that passes, in km/h; 0 if none does."""
    low, high = np.zeros(len(rows)), np.full(len(rows), float(TOP_SPEED))
    for _ in range(HALVINGS):
        middle = (low + high) / 2
        found = handwritten.stresses(rows.assign(**{"V [km/h]": middle}))
        passes = np.all([found[f"{name} [MPa]"].to_numpy() <= most for name, most in ALLOWED.items()], axis=0)
        low, high = np.where(passes, middle, low), np.where(passes, high, middle)
    return low


def assert_same_limits(ours: pd.DataFrame, theirs: np.ndarray) -> None:
    """Ours are rounded down to four digits, and theirs to a halving."""
    np.testing.assert_allclose(ours["V limit [km/h]"].fillna(0), theirs, rtol=0, atol=0.1)


def sections(count: int) -> pd.DataFrame:
    """No two are alike."""
    random = np.random.default_rng(0)
    kinds = list(itertools.product(["R50", "R65", "R75"], ["concrete", "timber"], [1840, 2000]))
    line = pd.DataFrame(kinds, columns=["rail", "sleeper", "density [1/km]"]).take(
        random.integers(len(kinds), size=count)
    )
    return line.reset_index(drop=True).assign(
        **{
            "traffic [Mt/year]": random.choice([5, 15, TRAFFIC, 60, 90], count),
            "wear [mm]": random.uniform(0, 6, count).round(1),
            "R [m]": random.uniform(300, 3000, count).round(),
            "h [m]": random.uniform(0.35, 0.7, count).round(3),
        }
    )


def one_vehicle(pack: normcalc.Pack) -> None:
    rows = cases()[:30_000].drop(columns="V [km/h]")
    common = COMMON | TRACK | {"traffic": f"{TRAFFIC} Mt/year"}
    assert_same_limits(pack.batch(rows, common, limit="V"), halved(rows))
    ours, theirs = medians(lambda: pack.batch(rows, common, limit="V"), lambda: halved(rows))
    report_time("30,000 limits of `V` for one vehicle, beside twelve halvings", ours, theirs, "at most 5, goal 1")


def mixed_line(pack: normcalc.Pack) -> None:
    line, common = sections(2000), TRACK | {"ballast": "crushed_stone"}
    found = pack.batch(line, common, limit="V", cross=["vehicle"])
    covered = found.query("vehicle == 'wagon-4' and rail == 'R65' and sleeper == 'concrete'")
    covered = covered[(covered["density [1/km]"] == 1840) & (covered["traffic [Mt/year]"] == TRAFFIC)]
    assert len(found) == VEHICLES * len(line) and len(covered) > 10
    assert_same_limits(covered, halved(covered.assign(**{"P_st [kN]": 110.0, "U [MPa]": 100.0})))
    as_many = cases()[: len(found)].copy()
    ours, theirs = medians(lambda: pack.batch(line, common, limit="V", cross=["vehicle"]), lambda: halved(as_many))
    report_time("2,000 mixed sections by 18 vehicles, beside the same", ours, theirs, "at most 15, goal 2")


def main() -> None:
    pack = normcalc.load("track-strength")
    one_vehicle(pack)
    mixed_line(pack)


if __name__ == "__main__":
    main()
