"""No row of a batch is touched by another's fault, length or values."""

import numpy as np
import pandas as pd
import pytest

import normcalc
from support import write_pack

BODY = """
inputs:
  x: {}
  n: {type: integer, default: 2}
  a: {default: 1}
tables:
  level: {file: level.csv, keys: {x: linear}}
functions:
  bent(t): {expr: sin(t)/sqrt(9 - t)}
quantities:
  c: {lookup: level}
  r: {solve: r*r == a, between: [0, 10]}
  tried:
    expr: at(r, a=c)
  first: {expr: bent(x)}
  second: {expr: bent(x) + bent(x*1) + sin(x/2)}
  long:
    expr: sum(i for i in range(n))
checks:
  ok:
    expr: n*x <= 5
    utilisation: max((i + 1)*x/5 for i in range(n))
"""


@pytest.fixture
def pack(tmp_path):
    return normcalc.load(write_pack(tmp_path, BODY, level="x,c\n0,2\n10,2\n"))


@pytest.mark.parametrize("xs", [[5, 50], [50, 5]])
def test_a_root_of_a_value_that_only_some_rows_have(pack, xs):
    rows = pack.batch(pd.DataFrame({"x": xs}, xs), only=["tried"])
    assert rows["tried"][5] == pytest.approx(2**0.5)
    assert "outside the table" in rows["error"][50]


def test_shared_terms_give_each_row_its_own_value_or_fault(pack):
    x = np.linspace(0, 8, 5000)
    assert pack.batch(pd.DataFrame({"x": x}), only=["first", "second"])["second"].to_numpy() == pytest.approx(
        2 * np.sin(x) / np.sqrt(9 - x) + np.sin(x / 2)
    )
    x[7] = 9.5
    assert list(np.flatnonzero(pack.batch(pd.DataFrame({"x": x}), only=["second"])["error"] != "")) == [7]


def test_a_utilisation_over_lists_of_different_lengths(pack):
    assert list(pack.batch(pd.DataFrame({"n": [2, 3]}), {"x": 1}, ["ok"])["utilisation"]) == pytest.approx([0.4, 0.6])


def test_a_row_that_passes_a_limit_of_the_engine_fails_alone(pack, monkeypatch):
    monkeypatch.setattr("normcalc.evaluation.state.scope.MOST_STEPS", 100)
    rows = pack.batch(pd.DataFrame({"n": [2, 500, 3]}), only=["long"])
    assert list(rows["long"][[0, 2]]) == [1, 3]
    assert "limit of 100" in rows["error"][1]
