"""A long batch counts every row once, and says how long the rest will take."""

import io
import re
import subprocess
import sys
import time

import numpy as np
import pandas as pd
import pytest

import normcalc
from normcalc.text.progress import Watch, progress, watched
from support import ROOT, write_pack

ROOT_OF_X = "quantities: {y: {solve: y*y == x + a, between: [0, 9]}}\nchecks: {c: {expr: y <= 2}}"


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.mark.parametrize(
    ("limit", "body", "least_steps"),
    [("", "checks: {c: {expr: x <= a}}", 1), ("x", "checks: {c: {expr: x <= a}}", 1), ("x", ROOT_OF_X, 4)],
)
def test_every_row_is_counted_once(tmp_path, monkeypatch, limit, body, least_steps):
    monkeypatch.setattr("normcalc.studies.limits.taped_cases._UNTAPED_ROWS", 3)
    pack = normcalc.load(write_pack(tmp_path, "inputs: {x: {range: [0, 10], default: 1}, a: {}}\n" + body))
    cells = [*np.linspace(1, 3, 9), 1, 1, "none"]
    watch, steps = Watch(), []
    watch.step = lambda done=0: steps.append(done)
    with watched(watch):
        pack.batch(pd.DataFrame({"a": cells}), limit=limit)
    assert sum(steps) == len(cells)
    assert np.count_nonzero(steps) > least_steps


def test_the_time_left_follows_from_the_speed_so_far():
    watch = Watch(done=25, total=100, started=time.monotonic() - 600)
    assert watch.seconds_left == pytest.approx(1800, abs=30)


def test_a_terminal_has_one_bar_with_the_time_left(monkeypatch):
    monkeypatch.setattr(sys, "stderr", terminal := Terminal())
    with progress("Computing", 4, "rows") as advance, progress("Scanning", 4) as inner:
        time.sleep(1.1)
        inner(1)
        advance(1)
    assert re.search(r"Computing: +25%.*<\d\d:\d\d", terminal.getvalue())
    assert "Scanning" not in terminal.getvalue()


@pytest.mark.slow
def test_the_command_starts_without_pandas(tmp_path):
    arguments = ["batch", ROOT / "examples/batch/line.yaml", ROOT / "examples/line.csv", "--cross", "vehicle=VL80"]
    command = [
        sys.executable,
        "-X",
        "importtime",
        "-m",
        "normcalc",
        *arguments,
        "--limit",
        "V",
        "-o",
        tmp_path / "a.csv",
    ]
    imported = subprocess.run(command, capture_output=True, text=True).stderr
    assert (tmp_path / "a.csv").exists()
    assert "pyarrow.lib" in imported
    assert "pandas.core" not in imported
