"""Sweeps, derivatives and chances of failing, against closed forms."""

import io
import json
import math
from statistics import NormalDist

import pandas as pd
import pytest

from normcalc.api.targets import open_target
from normcalc.evaluation.run import prepare
from normcalc.sheets.content import sweep_page
from normcalc.studies.sweeps import run_sweep
from support import ROOT, cli, write_pack

pytestmark = pytest.mark.slow

BODY = """
inputs:
  a: {unit: m, range: [0, 10], default: 3}
  b: {unit: cm, range: [0, 1000], default: 400}
  c: {default: 1.5}
tables:
  factors: {file: factors.csv, keys: {c: linear}}
quantities:
  k: {lookup: factors}
  r:
    solve: r*r == a*a + b*b
    between: [0, "100[m]"]
    unit: m
  area:
    expr: integral(k*s*s/1[m], s, 0[m], r)
    unit: m^2
checks:
  inside: {expr: "r <= 6[m]"}
  short: {expr: "a <= 4[m]", severity: warn}
results: [r, area]
"""


@pytest.fixture
def pack(tmp_path):
    return write_pack(tmp_path, BODY, factors="c,k\n1,2\n2,6\n3,7\n")


def test_a_sweep_tabulates_the_grid(pack):
    outcome = cli("sweep", pack, "--vary", "a=0..8 m", "--vary", "b=0..8 m", "--points", 5)
    table = pd.read_csv(io.StringIO(outcome.stdout)).query("`a [m]` + `b [cm]` > 0")
    assert len(table) == 24
    assert list(table["r [m]"]) == pytest.approx(list(map(math.hypot, table["a [m]"], table["b [cm]"] / 100)))
    assert list(table["verdict"] == "pass") == list(table["r [m]"] <= 6 + 1e-12)


def test_the_boundary_of_a_sweep_lies_just_inside_the_circle(pack):
    model, case = open_target(pack, (), (), "", None)
    boundary = run_sweep(prepare(model), case, ["a=1..8 m", "b=1..8 m"], 8, None).boundary
    radii = list(map(math.hypot, *boundary))
    assert len(radii) == 10
    assert all(5.999 < radius <= 6 for radius in radii)


@pytest.mark.parametrize("varied", [["V=20..160 km/h"], ["V=20..160 km/h", "h=0.2..0.7 m"], ["vehicle", "V"]])
def test_a_sweep_is_written_as_table_plot_and_page(tmp_path, varied):
    outputs = [tmp_path / name for name in ("s.csv", "s.png", "s.html")]
    arguments = [part for each in varied for part in ("--vary", each)] + [p for path in outputs for p in ("-o", path)]
    assert cli("sweep", ROOT / "examples" / "track-strength.yaml", "--points", 6, *arguments).exit_code == 0
    assert set(pd.read_csv(outputs[0])["verdict"]) == {"pass", "fail"}
    assert outputs[1].read_bytes().startswith(b"\x89PNG")
    assert "<figure" in outputs[2].read_text("utf-8")


def test_derivatives_through_a_root_an_integral_and_a_table(pack):
    found = json.loads(cli("sensitivity", pack, "area", "--json").stdout)["inputs"]
    # area = k r^3 / 3 with r = 5, k = 4 and dk/dc = 4
    assert {entry["name"]: entry["derivative"] for entry in found} == pytest.approx({"a": 60, "b": 0.8, "c": 500 / 3})
    assert [entry["name"] for entry in found] == ["b", "c", "a"]
    assert all(entry["finite_difference"] == pytest.approx(entry["derivative"], rel=1e-5) for entry in found)


def test_a_kink_is_named(pack):
    assert "a kink or step here: 166.7 below, 41.67 above" in cli("sensitivity", pack, "area", "--set", "c=2").stdout


def sampled(pack, distribution, *more):
    outcome = cli("sensitivity", pack, "r", "--distribution", distribution, "--samples", 2000, "--json", *more)
    return json.loads(outcome.stdout)["sampling"]


@pytest.mark.parametrize(
    ("distribution", "beyond"),
    [
        ("a=normal(3.5, 0.5) m", lambda x: 1 - NormalDist(3.5, 0.5).cdf(x)),
        ("a=uniform(100 cm, 5 m)", lambda x: (5 - x) / 4),
        ("a=triangular(2, 3, 6) m", lambda x: (6 - x) ** 2 / 12),
        ("a=lognormal(3, 0.75) m", lambda x: 1 - NormalDist(1.068300, 0.246221).cdf(math.log(x))),
    ],
)
def test_the_interval_holds_the_true_chance_of_failing(pack, distribution, beyond):
    samples = [sampled(pack, distribution, "--seed", seed)["checks"] for seed in range(20)]
    for name, edge in (("inside", math.sqrt(20)), ("short", 4)):
        intervals = [checks[name]["interval"] for checks in samples]
        # Twenty 95 % intervals miss more than three times in under 2 % of trials.
        assert sum(low < beyond(edge) < high for low, high in intervals) >= 17
        assert max(high - low for low, high in intervals) < 0.045


def test_a_seed_repeats_its_sample_and_refused_samples_are_counted(pack):
    first, again, other = (sampled(pack, "a=uniform(-1, 3) m", "--seed", seed) for seed in (5, 5, 6))
    assert first == again
    assert first["refused"] != other["refused"]
    assert first["overall"]["probability"] == pytest.approx(0.25, abs=0.03)
    assert first["checks"]["inside"]["interval"][1] == pytest.approx(3.689 / first["checks"]["inside"]["of"], rel=0.01)


def test_a_sweep_draws_the_governing_result_with_its_bound_and_marks_the_limit(tmp_path, monkeypatch):
    drawn = []
    monkeypatch.setattr(sweep_page, "figure_blocks", lambda plots, setter: drawn.extend(plots) or ())
    cli("sweep", ROOT / "examples" / "track-strength.yaml", "--vary", "V=20..160 km/h", "-o", tmp_path / "s.md")
    assert [trace.x for trace in drawn[0].traces if trace.style == "rule" and trace.x] == [pytest.approx((118.9,))]
    subgrade = next(plot for plot in drawn if str(plot.title) == "Stress on the subgrade")
    assert subgrade.traces[-1].y == pytest.approx([0.08] * 21)  # Table 6.5
