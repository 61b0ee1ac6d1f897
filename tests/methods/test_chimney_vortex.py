"""Both approaches of EN 1991-1-4, Annex E, against amplitudes measured on real chimneys.

The measurements are those of `lupi_chimneys.csv` in https://github.com/EricS98/VIV-Time-Domain-Simulation-Tool (MIT),
which cites Lupi, Niemann and Höffer (2017, 2018). The papers were not seen. `Sc` was computed for this table.
"""

import re
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import normcalc
from support import ROOT

pytestmark = pytest.mark.slow

MEASURED = pd.read_csv(Path(__file__).with_name("chimney-vortex-measured.csv"), index_col="name")
COUNT = 50


def sections_of(chimney):
    """A uniform cantilever that sways in the shape (z/H)^2."""
    height = chimney["H [m]"] / COUNT
    mass = chimney["m_e [kg/m]"] * height
    middles = (np.arange(COUNT) + 0.5) / COUNT
    rows = [f"[{x * chimney['H [m]']} m, {height} m, {chimney['b [m]']} m, {mass} kg, {x**2}]" for x in middles]
    return f"[{', '.join(rows)}]"


@pytest.fixture(scope="module")
def wind():
    return normcalc.load("chimney-wind")


@pytest.fixture(scope="module")
def found(wind):
    """Amplitudes over the diameter, for the chimneys of constant diameter."""
    uniform = MEASURED[MEASURED["shape"] == "constant"]
    cases = uniform[["delta_s"]].assign(
        sections=uniform.apply(sections_of, axis=1), **{"T [s]": 1 / uniform["n_1 [Hz]"]}
    )
    results = wind.batch(cases, only=["y_max", "y_max_2", "Sc"])
    amplitudes = pd.DataFrame({"first": results["y_max [m]"], "second": results["y_max_2 [m]"]})
    amplitudes = amplitudes.div(uniform["b [m]"], axis=0)
    measured = uniform[["y_b_measured", "y_b_measured_rare"]].max(axis=1)
    return amplitudes.assign(larger=amplitudes.max(axis=1), measured=measured, Sc=results["Sc"])


@pytest.mark.parametrize(
    ("name", "first", "second"),
    [("Pirna", 0.301, 0.5279), ("Himmelev", 0.050, 0.01547), ("Skjern", 0.0935, 0.2853), ("RWTH 2", 0.0495, 0.01480)],
)
def test_amplitudes_meet_an_independent_calculation(found, name, first, second):
    assert found.loc[name, "first"] == pytest.approx(first, abs=5e-4)
    assert found.loc[name, "second"] == pytest.approx(second, rel=5e-4)


def test_scruton_numbers_are_those_of_the_table(found):
    assert found["Sc"].to_numpy() == pytest.approx(MEASURED.loc[found.index, "Sc"].to_numpy(), abs=0.006)


@pytest.mark.parametrize(
    ("column", "row"), [("first", "Approach 1"), ("second", "Approach 2"), ("larger", "The larger of the two")]
)
def test_the_page_states_how_each_approach_compares(found, column, row):
    page = (ROOT / "docs" / "packs" / "chimney-wind.md").read_text("utf-8")
    too_low, *spread = map(float, re.search(rf"^\| {row}[^|]*\|(.+)\|$", page, re.MULTILINE)[1].split("|"))
    ratios = found[column] / found["measured"]
    assert len(ratios) == 24
    assert (ratios < 1).sum() == too_low
    assert [float(f"{figure:.2g}") for figure in (ratios.min(), ratios.median(), ratios.max())] == spread


def test_only_the_second_approach_covers_the_rare_events(found):
    rare = found[MEASURED.loc[found.index, "y_b_measured_rare"].notna()]
    shortfall = rare["measured"] / rare["first"]
    assert (len(rare), round(shortfall.min(), 1), round(shortfall.max(), 1)) == (4, 2.3, 4.4)
    assert (rare["second"] > rare["measured"]).all()


def test_of_the_measured_chimneys_only_that_with_a_damper_is_warned_of_its_damping(wind):
    most = MEASURED["delta_s"].nlargest(2)
    found = [wind.run({"delta_s": value}, only=["own_damping"]).checks["own_damping"]["verdict"] for value in most]
    assert (len(MEASURED), most.index[0], found) == (30, "Pirna (damper)", ["warn", "pass"])
