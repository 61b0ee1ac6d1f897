"""A used pack answers as it does alone, in a case that gives what the using pack sets."""

import pytest

import normcalc
from normcalc.cases.case import Case
from normcalc.evaluation.run import prepare, run_case
from normcalc.packs.library.loading import load_model
from normcalc.record.record import build_record
from normcalc.text.first_release import reading_as_first_release
from support import write_pack

POST = """
inputs:
  N: {unit: kN, default: 10}
  e: {unit: m, optional: true}
quantities:
  is_eccentric: {expr: given(e)}
  M:
    unit: kN*m
    cases: [{when: given(e), expr: N*e}, {expr: '0[kN*m]'}]
checks:
  axial: {expr: 'N <= 20[kN]'}
  direct: {applies_if: given(e), expr: 'N*e <= 1[kN*m]'}
  indirect: {applies_if: is_eccentric, expr: 'e <= 0.1[m]'}
  by_value: {expr: 'M <= 1[kN*m]'}
not_checked: [{title: Bending, when: not given(e)}]
"""
OFFSET = "inputs: {offset: {unit: m, optional: true}}\n"
USES = {
    "with": OFFSET + "uses: {p: {pack: post, with: {e: offset}}}",
    "formula": OFFSET + "uses: {p: {pack: post, with: {e: 2*offset/2}}}",
    "computed": OFFSET + "uses: {p: {pack: post}}\nquantities: {e: {unit: m, expr: offset}}",
    "shared": OFFSET + "uses: {p: {pack: post, share: all}}\nquantities: {e: {unit: m, expr: offset}}",
    "nested": OFFSET + "uses: {p: {pack: middle, with: {e: offset}}}",
}


def outer(library, body):
    write_pack(library, POST, "post")
    write_pack(library, "uses: {q: {pack: post}}", "middle")
    return write_pack(library, body, "outer")


def outcome(record):
    checks = {name.rpartition(".")[2]: check["verdict"] for name, check in record["checks"].items()}
    return record["verdict"], checks, record["not_checked"]


ALONE = ("pass", {"axial": "pass", "by_value": "pass"}, ["Bending"])
ECCENTRIC = ("fail", {"axial": "pass", "direct": "fail", "indirect": "fail", "by_value": "fail"}, [])


@pytest.mark.parametrize("way", USES)
def test_what_is_set_is_given_where_it_has_a_value(tmp_path, way):
    pack = normcalc.load(outer(tmp_path, USES[way]))
    assert outcome(pack.run().record) == ALONE
    result = pack.run({"offset": "0.5 m"})
    assert outcome(result.record) == ECCENTRIC
    for suffix in ("md", "xlsx"):
        result.save(tmp_path / f"sheet.{suffix}")


@pytest.mark.parametrize(
    "body",
    ["uses: {p: {pack: post, with: {e: '0.5[m]'}}}", "inputs: {e: {unit: m, default: 0.5}}\nuses: {p: {pack: post}}"],
)
def test_a_constant_and_a_first_default_are_given(tmp_path, body):
    assert outcome(normcalc.load(outer(tmp_path, body)).run().record) == ECCENTRIC


def test_row_by_row(tmp_path):
    body = """
    inputs: {posts: {type: table, columns: {n: {}, e: {unit: m, optional: true}}}}
    uses: {p: {pack: post, each: posts, with: {e: posts.e}}}
    results: [p.M]
    """
    result = normcalc.load(outer(tmp_path, body)).run({"posts": [{"n": 1}, {"n": 2, "e": "0.5 m"}]})
    assert list(result["p.M"].m_as("kN*m")) == [0, 5]
    assert outcome(result.record)[:2] == ECCENTRIC[:2]


def test_a_quantity_is_given_only_when_its_condition_holds(tmp_path):
    either_way = """
    quantities:
      r: {unit: m, cases: [{when: given(d), expr: d/2}, {expr: '1[m]'}]}
      d: {unit: m, expr: 2*r}
    """
    write_pack(tmp_path, either_way, "circle")
    body = """
    inputs: {wide: {type: boolean}}
    uses: {c: {pack: circle, with: {d: {expr: '6[m]', when: wide}}}}
    quantities: {overridden: {expr: given(c.d)}}
    results: [c.r, overridden]
    """
    pack = normcalc.load(write_pack(tmp_path, body))
    assert [pack.run({"wide": wide})["c.r"].m_as("m") for wide in (True, False)] == [3, 1]
    assert pack.run({"wide": True})["overridden"] is False


def test_an_own_entry_that_stands_for_a_used_quantity_is_given(tmp_path):
    write_pack(tmp_path, "quantities: {k: {expr: 1}, asked: {expr: given(k)}}", "part")
    body = "uses: {p: {pack: part, with: {k: k}}}\nquantities: {k: {expr: 2}}\nresults: [p.asked]"
    assert normcalc.load(write_pack(tmp_path, body)).run()["p.asked"] is True


def test_a_record_of_the_first_release_replays_as_it_was_with_a_caution(tmp_path):
    with reading_as_first_release() as misreadings:
        program = prepare(load_model(outer(tmp_path, USES["with"])))
        record = build_record(run_case(program, Case(inputs={"offset": "0.5 m"}), None))
    assert outcome(record.data) == ALONE
    assert "may have been left out" in str(misreadings[0])
