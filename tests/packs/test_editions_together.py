"""An annex and the dated amendment in force hold together."""

import json

import pandas as pd
import pytest

import normcalc
from support import cli, write_pack

BASE = """
tables:
  t: {keys: {k: exact}, data: "k,y\\n1,10\\n2,20"}
quantities: {a: {expr: 1}, b: {expr: 1}, c: {expr: "t.y(1) + t.y(2)"}}
results: [a, b, c]
"""


def amend(library, edition, body, amends="p"):
    return write_pack(library, f"format: 1\nid: p\nedition: {edition}\namends: {amends}\n{body}", edition)


@pytest.fixture
def library(tmp_path):
    write_pack(tmp_path, BASE, "p")
    amend(tmp_path, "2027", "from: 2027-01-01\nquantities: {a: {expr: 2}}\ntables: {t: {rows: [{k: 1, y: 11}]}}")
    amend(tmp_path, "NA", "quantities: {b: {expr: 3}}\ntables: {t: {rows: [{k: 2, y: 22}]}}")
    return tmp_path


def results(pack):
    result = pack.run()
    return pack.edition, *(float(result[name]) for name in "abc")


@pytest.mark.parametrize(
    ("target", "options"),
    [
        ("p", {"editions": ["p@NA"], "date": "2028-01-01"}),
        ("p", {"editions": ["p@2027", "p@NA"]}),
        ("p", {"editions": ["p@NA", "p@2027"]}),
        ("p@NA", {"date": "2028-01-01"}),
        ("p@NA", {"editions": ["p@2027"]}),
        ("p@2027+NA", {}),
        ("formulas/NA.yaml", {"date": "2028-01-01"}),
    ],
)
def test_both_hold(library, monkeypatch, target, options):
    monkeypatch.chdir(library)
    assert results(normcalc.load(target, library=library, **options)) == ("2027+NA", 2, 3, 33)


def test_before_the_date_and_without_one(library):
    assert results(normcalc.load("p@NA", library=library, date="2026-01-01")) == ("NA", 1, 3, 32)
    with pytest.warns(UserWarning, match="p@2027 holds from"):
        assert results(normcalc.load("p@NA", library=library)) == ("NA", 1, 3, 32)


def test_the_record_names_both_and_replays(library):
    case, record = library / "case.yaml", library / "record.json"
    case.write_text("pack: p\ndate: 2028-01-01\neditions: [p@1]\n")
    assert cli("run", case, "--library", library, "--edition", "p@NA", "-o", record).exit_code == 0
    data = json.loads(record.read_text())
    assert (data["pack"]["edition"], data["values"]["b"]["edition"]) == ("2027+NA", "p@NA")
    assert cli("verify", record, "--library", library).stdout.count("OK") == 2


def test_in_a_used_pack_and_a_batch(library):
    write_pack(library, "uses: {p: {pack: p}}\ninputs: {x: {}}\nquantities: {y: {expr: x*p.a*p.b}}", "outer")
    pack = normcalc.load("outer", library=library, editions=["p@NA"], date="2028-01-01")
    assert list(pack.batch(pd.DataFrame({"x": [1, 2]}))["y"]) == [6, 12]


@pytest.mark.parametrize(
    ("body", "named", "words"),
    [
        ("quantities: {a: {expr: 5}}", "2027", "p@2027 and p@X both change `a` under `quantities`"),
        ("tables: {t: {rows: [{k: 1, y: 5}]}}", "2027", "p@2027 and p@X both change the row k = 1 of `t`"),
        ("tables: {t: {remove_rows: [{k: 1}]}}", "2027", "both change the row k = 1"),
        ("from: 2020-01-01", "2027", "two dated editions"),
        ("title: X", "1", "only amendments of one base"),
    ],
)
def test_refused(library, body, named, words):
    amend(library, "X", body, "p@1")
    amend(library, "2027", "from: 2027-01-01\nquantities: {a: {expr: 2}}\ntables: {t: {rows: [{k: 1, y: 11}]}}", "p@1")
    with pytest.raises(normcalc.Error, match=words):
        normcalc.load("p", library=library, editions=["p@X", f"p@{named}"])


def test_building_on_the_other_settles_a_clash(library):
    amend(library, "X", "quantities: {a: {expr: 5}}", "p@2027")
    assert results(normcalc.load("p@X", library=library, date="2028-01-01")) == ("2027+X", 5, 1, 31)
