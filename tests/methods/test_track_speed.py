"""The permissible speed, against an independent script and against the packs that it is made of."""

import csv
from pathlib import Path

import pytest

import normcalc

with Path(__file__).with_name("track-speed-limits.csv").open(encoding="utf-8") as file:
    LIMITS = list(csv.DictReader(file))
CHECK_OF = {
    "curve": "curve",
    "design speed": "design_speed",
    "fastening range": "fastening_range",
    "buckling": "buckling",
    "summer head": "summer.rail_head",
}


@pytest.fixture(scope="module")
def speed():
    return normcalc.load("track-speed")


def inputs_of(row):
    return dict(pair.split("=") for pair in row["inputs"].split("; "))


@pytest.mark.parametrize("row", LIMITS, ids=lambda row: row["case"])
def test_the_limit_is_that_of_an_independent_script(speed, row):
    found = speed.limit(inputs_of(row), "V").result.record["limit"]
    expected, check = row["limit of V [km/h]"], CHECK_OF[row["governing condition"]]
    if expected == "none":
        assert (found["finding"], found["checks"][check]["finding"]) == ("none", "none")
    else:
        assert 0 <= float(expected) - found["value"] < 0.1
        assert found["governing"] == check
