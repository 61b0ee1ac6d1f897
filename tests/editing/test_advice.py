"""Advice on what a pack covers. It never stops the pack from running."""

import pytest

import normcalc
from support import cli, write_pack

PACK = """
not_checked: [{title: Deflection, when: not given(limit)}]
inputs:
  V: {unit: km/h, range: [0, 120]}
  limit: {optional: true, default: 9}
tables:
  t: {keys: {V: band}, data: "V [km/h];k\\n[0, 60);1\\n[60, 120];2"}
quantities:
  k: {lookup: t}
  f: {expr: 1 + V/100, empirical: {V: km/h}, range: [1, 3]}
checks:
  c: {expr: k*f <= limit, applies_if: given(limit)}
"""
ADVICE = ("stops short", "no range", "is left out", "no `not_checked`")


def advice(library, body):
    path = write_pack(library, body)
    assert normcalc.load(path).run({"V": "50 km/h", "limit": 2}).verdict == "pass"
    outcome = cli("check", path)
    assert outcome.exit_code == 0, outcome.output
    return [line for line in outcome.stderr.splitlines() if any(words in line for words in ADVICE)]


def test_a_sound_pack_gets_none(tmp_path):
    assert advice(tmp_path, PACK) == []


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("range: [0, 120]", "range: [0, 160]", "stops short of the range of `V`"),
        ("[60, 120];2", "[60, 120);2", "below 120 km/h"),
        (", range: [1, 3]", "", "empirical factor `f` has no range"),
        (", range: [0, 120]", "", "`V` goes into the empirical formula of `f`, and has no range"),
        (", when: not given(limit)", "", "`c` is left out when the optional `limit` is missing"),
        ("not_checked: [{title: Deflection, when: not given(limit)}]", "", "no `not_checked`"),
    ],
)
def test_advice(tmp_path, old, new, words):
    assert any(words in line for line in advice(tmp_path, PACK.replace(old, new)))


def test_a_status_for_the_whole_of_a_base_pack_has_no_effect(tmp_path):
    path = write_pack(tmp_path, f"status: printed\n{PACK}")
    assert "the pack's own `status` has no effect" in cli("check", path).stderr


def test_a_column_that_looks_as_if_it_gave_a_quantity(tmp_path):
    body = PACK.replace(r"k\n[0, 60);1\n[60, 120];2", r"k;f\n[0, 60);1;3\n[60, 120];2;3")
    assert "the column `f` of the table `t` is not read" in cli("check", write_pack(tmp_path, body)).stderr
