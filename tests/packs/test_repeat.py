import pytest

import normcalc
from support import write_pack

PACK = """
repeat:
  x:
    P: {title: {en: Load, uk: Навантаження}, unit: kN, range: [0, 100]}
    s: {title: Stress, unit: MPa, range: [0, 9]}
  k: [1, 2]
inputs:
  <x>_<k>: {title: "<x.title> <k>", unit: <x.unit>, range: <x.range>}
quantities:
  <x>_most: {unit: <x.unit>, expr: max(<x>_<k> for <k>)}
  <x>_share: {expr: "<x>_1/sum([<x>_<k> for <k>])"}
  total: {expr: "sum(<x>_<k>/<x>_most for <x> for <k>)"}
results: [<x>_most, total]
"""
CASE = {"P_1": "10 kN", "P_2": "30 kN", "s_1": "4 MPa", "s_2": "1 MPa"}


def test_entries_are_written_out_name_by_name(tmp_path):
    pack = normcalc.load(write_pack(tmp_path, PACK))
    model = pack._program.model
    assert list(model.items)[4:] == ["P_most", "P_share", "s_most", "s_share", "total"]
    assert (model.items["P_2"].title.uk, model.items["s_1"].title.en) == ("Навантаження 2", "Stress 1")
    assert model.results == ("P_most", "s_most", "total")
    result = pack.run(CASE)
    assert [float(result[name]) for name in ("s_share", "total")] == pytest.approx([0.8, 4 / 3 + 5 / 4])
    with pytest.raises(normcalc.Error, match="at most 9 MPa"):
        pack.run(CASE | {"s_1": "10 MPa"})


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("<x.title> <k>", "<x.titel>", r":9:21: `P` has no field `titel`"),
        ("total: {", "total: {title: <x>, ", r":13:18: `<x>` stands for nothing here"),
        ("total:", "P_most:", r":13:3: the name `P_most` comes out twice"),
        ("<x>_1/sum", "<x>_1/<x>_3/sum", r":12:28: unknown name `s_3` \(for x = s\)"),
    ],
)
def test_a_fault_points_at_the_written_line(tmp_path, old, new, words):
    with pytest.raises(normcalc.Error, match=words):
        normcalc.load(write_pack(tmp_path, PACK.replace(old, new)))


@pytest.mark.parametrize(
    ("formula", "part", "expected"),
    [
        ("<x.part>^2", "-2", 4),
        ("<x.part>[m]^2/1[m^2]", "-2", 4),
        ("10 - <x.part>", "a + 1", 6),
        ("12/<x.part>", "2*a", 2),
        ("2^<x.part>", "a - 1", 4),
        ("sum(<x.part>^2 for <x>)", "-a", 9),
        ("2*<x.part>", "1 if a > 5 else 4", 8),
        ("1 if <x.part> and a > 5 else 0", "a > 1 or a > 2", 0),
        ("<x.part><x.part>", "-a", -6),
        ("10 <x.part>*2", "- a", 4),
        ("10<x.part> + 1", "*a", 31),
        ("max(<x.part>)", "a, 7", 7),
        ("1e<x.part>", "-1", 0.1),
    ],
)
def test_a_part_that_is_a_formula_is_kept_whole(tmp_path, formula, part, expected):
    body = f"repeat: {{x: {{one: {{part: '{part}'}}}}}}\nquantities:\n  a: {{expr: 3}}\n  y_<x>: {{expr: '{formula}'}}"
    assert float(normcalc.load(write_pack(tmp_path, body)).run()["y_one"]) == pytest.approx(expected)


def test_a_name_that_is_a_negative_number_is_kept_whole(tmp_path):
    body = "repeat: {k: [-2, 3]}\nquantities: {y: {expr: sum(<k>^2 for <k>)}}"
    assert float(normcalc.load(write_pack(tmp_path, body)).run()["y"]) == 13
