import pytest

import normcalc
from support import WAGON, write_pack

SEASONS = """
    uses:
      summer: {pack: track-strength, with: {season: "'summer'"}, share: [P_st, U_summer, U_winter], checks: [ballast]}
      winter: {pack: track-strength, with: {season: "'winter'"}, share: [P_st, U_summer, U_winter], checks: []}
    inputs:
      fleet: {type: list, choices: [wagon-4, VL80], optional: true}
    quantities:
      ratio: {expr: winter.k/summer.k, status: derived}
      loads:
        expr: "[at(summer.P_dyn, vehicle=each) for each in fleet]"
        unit: kN
      V_160:
        solve: at(summer.P_dyn, V=V_160) == 162.0177[kN]
        between: [20, 200]
        unit: km/h
"""


@pytest.fixture
def seasons(tmp_path):
    return normcalc.load(write_pack(tmp_path, SEASONS))


def test_a_pack_used_twice(seasons):
    result = seasons.run(WAGON)
    assert result["ratio"].magnitude == pytest.approx(1.5**0.25)
    assert result["summer.k"].m_as("1/m") == pytest.approx(1.387943, rel=1e-6)
    assert list(result.checks) == ["summer.ballast"]
    assert result.record["values"]["ratio"]["rests_on"]["estimate"] == ["U_winter"]
    assert "rail-sections.csv:6" in result.explain("ratio")


def test_a_root_through_a_used_pack(seasons):
    assert seasons.run(WAGON | {"V": "10 km/h"})["V_160"].m_as("km/h") == pytest.approx(80, rel=1e-5)


def test_a_used_pack_over_a_list(seasons, strength):
    result = seasons.run(WAGON | {"vehicle": None, "fleet": ["VL80", "wagon-4"]}, ["loads"])
    alone = strength.run(WAGON | {"vehicle": "VL80"})["P_dyn"].magnitude
    assert list(result["loads"].magnitude) == [alone, pytest.approx(162.0177, rel=1e-6)]
    assert [scenario["with"] for scenario in result.record["scenarios"]] == [
        {"vehicle": "VL80"},
        {"vehicle": "wagon-4"},
    ]
    assert "vehicles.csv:7" in result.explain("loads")


def test_names_of_used_packs_can_be_given(seasons):
    assert seasons.run(WAGON | {"winter.U": "1600 MPa"})["ratio"].magnitude == pytest.approx(2)
    slow = seasons.run(WAGON | {"winter.V": "0 km/h"}, ["winter.z_max", "summer.z_max"])
    assert (slow["winter.z_max"].magnitude, slow["summer.z_max"].magnitude) == pytest.approx((10, 20.24))


@pytest.mark.parametrize(("name", "words"), [("U", "summer.U, winter.U"), ("winter.U_summer", "Give it as `U_summer`")])
def test_a_name_that_would_mislead_is_refused(seasons, name, words):
    with pytest.raises(normcalc.Error, match=words):
        seasons.run(WAGON | {name: "100 MPa"})


def test_sharing_everything_with_one_quantity_replaced(tmp_path):
    body = """
        uses:
          base: {pack: track-strength, share: all, with: {P_st: P_st}, checks: []}
        inputs: {P0: {unit: kN}}
        quantities:
          P_st: {expr: P0/2, unit: kN}
    """
    result = normcalc.load(write_pack(tmp_path, body)).run(WAGON | {"P0": "200 kN"}, ["P_mean"])
    assert result["P_mean"].magnitude == pytest.approx(100 + 0.75 * 40.48)


def test_a_quantity_that_differs_between_uses_cannot_be_shared(tmp_path):
    with pytest.raises(normcalc.Error, match="`U` of `track-strength` cannot be shared"):
        normcalc.load(write_pack(tmp_path, SEASONS.replace("share: [P_st", "share: [U, P_st")))


def test_packs_that_use_each_other(tmp_path):
    write_pack(tmp_path, "uses: {b: {pack: demo}}", "other")
    with pytest.raises(normcalc.Error, match="cycle: demo -> other -> demo"):
        normcalc.load(write_pack(tmp_path, "uses: {a: {pack: other}}"))


def test_a_withheld_input_is_not_offered_and_stays_absent(tmp_path):
    write_pack(
        tmp_path, "inputs: {a: {}, b: {optional: true}}\nquantities:\n  y:\n    expr: b if given(b) else a", "inner"
    )
    outer = "uses:\n  inner: {pack: inner, share: all, without: [NAME]}\nquantities:\n  z: {expr: 2*y}"
    path = write_pack(tmp_path, outer.replace("NAME", "b"))
    assert normcalc.load(path).run({"a": 3})["z"].magnitude == 6
    assert [item.name for item in normcalc.load(path)._program.model.inputs()] == ["a"]
    with pytest.raises(normcalc.Error, match="has no `a` among its optional inputs"):
        normcalc.load(write_pack(tmp_path, outer.replace("NAME", "a")))
