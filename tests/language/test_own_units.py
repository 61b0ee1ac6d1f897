"""Units that a pack defines."""

import re

import pandas as pd
import pytest

import normcalc
from support import cli, write_pack

PACK = """
units: {tsf: 2000 lbf/ft^2, ESAL: 1, MESAL: 1e6 ESAL}
inputs: {q: {unit: tsf, range: [0, 9]}, N: {unit: ESAL, default: 2 MESAL}}
tables:
  t: {keys: {q: linear}, data: "q [tsf],k\\n0,0\\n9,9"}
quantities:
  k: {lookup: t}
  p: {unit: ksf, expr: "q + 1[tsf]"}
checks:
  c: {expr: "q <= N/1[MESAL]*1[tsf]"}
results: [k, p, q]
"""


@pytest.fixture
def path(tmp_path):
    return write_pack(tmp_path, PACK)


def test_in_the_pack_its_tables_cases_and_batches(path):
    pack = normcalc.load(path)
    result = pack.run({"q": "3 ksf"})
    assert (float(result["k"]), result["q"].m_as("lbf/ft^2")) == pytest.approx((1.5, 3000))
    assert result.record["units"]["tsf"] == "2000 lbf/ft^2"
    table = pack.batch(pd.DataFrame({"q [tsf]": [1, 3], "N": ["2 MESAL", "4e6 ESAL"]}))
    assert list(table["p [ksf]"]) == pytest.approx([4, 8])
    assert pack.limit({}, "q=0..5 tsf", step="0.3 tsf").value.m_as("lbf/ft^2") == pytest.approx(3600)


def test_from_file_to_a_report_that_verifies(path, tmp_path):
    cases, report, sheet = tmp_path / "cases.csv", tmp_path / "report.html", tmp_path / "sheet.html"
    cases.write_text("q [tsf],N\n1,2 MESAL\n1.5,3 MESAL\n")
    assert cli("batch", path, cases, "--limit", "q", "--step", "0.5 tsf", "-o", report).exit_code == 0
    assert cli("run", report, "--row", 2, "-o", sheet).exit_code == 0
    assert "tsf=2000lbf/ft" in re.sub(r"<[^>]*>|\s", "", sheet.read_text("utf-8"))
    for saved in (report, sheet):
        assert "2. Page: OK" in cli("verify", saved).stdout


def test_in_packs_that_use_it_and_in_no_other(path, tmp_path):
    outer = "uses: {d: {pack: demo, with: {q: s}}}\ninputs: {s: {unit: tsf}}\n"
    assert normcalc.load(write_pack(tmp_path, outer, "outer")).run({"s": "3 tsf"}).verdict == "fail"
    with pytest.raises(normcalc.Error, match="`tsf` has two values"):
        normcalc.load(write_pack(tmp_path, outer + "units: {tsf: 2240 lbf/ft^2}", "outer"))
    with pytest.raises(normcalc.Error, match="unknown unit `tsf`"):
        normcalc.load(write_pack(tmp_path, "inputs: {s: {unit: tsf}}", "outer"))


@pytest.mark.parametrize(
    ("units", "words"),
    [("psf: 1 Pa", "built-in"), ("warm: 20 degC", "temperature"), ("x: -2 m", "positive"), ("x: 2 y", "unknown unit")],
)
def test_refused(tmp_path, units, words):
    with pytest.raises(normcalc.Error, match=rf"demo.yaml:3:9: .*{words}"):
        normcalc.load(write_pack(tmp_path, f"units: {{{units}}}"))


def test_an_electrical_pack_defines_its_letters_and_is_proved_like_any_other(tmp_path):
    body = "inputs: {I: {unit: A}, R: {unit: ohm}}\nquantities: {U: {unit: V, expr: I*R}, P: {unit: kW, expr: U*I}}"
    with pytest.raises(normcalc.Error, match=r"units: \{A: ampere\}"):
        normcalc.load(write_pack(tmp_path, body))
    body = f"units: {{A: ampere, V: volt}}\n{body}"
    result = normcalc.load(write_pack(tmp_path, body)).run({"I": "20 A", "R": "11 Ом"}, only=["U", "P"])
    assert (result["U"].m_as("V"), result["P"].m_as("W")) == pytest.approx((220, 4400))
    with pytest.raises(normcalc.Error, match="a voltage"):
        normcalc.load(write_pack(tmp_path, body.replace("I*R", "I/R")))
