"""Sums and extremes for each different key."""

import pandas as pd
import pytest

import normcalc
from support import write_pack

BODY = """
    inputs:
      rows: {type: table, columns: {name: {type: text}, F: {unit: kN, optional: true}}}
      k: {default: 1}
    repeat: {f: [sum, min, max]}
    quantities:
      <f>_F: {unit: kN, expr: "<f>_by(k*rows.F, rows.name)"}
      low: {expr: "argmin_by(k*rows.F, rows.name)"}
      high: {expr: "argmax_by(k*rows.F, rows.name)"}
      first_high: {expr: "high[0]"}
      signs: {expr: "len(sum_by(rows.F, rows.F > k*1[kN]))"}
    results: [first_high, signs]
"""
ROWS = "name,F [kN]\nb,5\na,-2\nb,7\na,-2.0000001\nb,7.0000001\n"


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    return normcalc.load(write_pack(tmp_path_factory.mktemp("by-key"), BODY))


def test_groups_come_in_the_order_of_their_keys_and_the_first_of_a_tie_is_taken(pack):
    result = pack.run({"rows": ROWS})
    expected = {"sum_F": [19, -4], "min_F": [5, -2], "max_F": [7, -2], "low": [0, 1], "high": [2, 1]}
    for name, items in expected.items():
        assert result[name].magnitude == pytest.approx(items), name


def test_an_absent_item_makes_only_its_group_absent(pack):
    assert pack.run({"rows": ROWS + "a,\n"}).record["values"]["min_F"]["value"] == [5, None]


def test_the_cases_of_a_batch_may_differ_in_values_and_keys(pack):
    batch = pack.batch(pd.DataFrame({"k": [1, -1, 9]}), {"rows": ROWS})
    assert (list(batch["first_high"]), list(batch["signs"])) == ([2, 0, 2], [2, 2, 1])


def test_the_unit_is_proved(tmp_path):
    with pytest.raises(normcalc.Error, match="sum_F"):
        normcalc.load(write_pack(tmp_path, BODY.replace("<f>_F: {unit: kN", "<f>_F: {unit: m")))
