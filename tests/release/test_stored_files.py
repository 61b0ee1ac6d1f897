"""What users stored with format 1 opens in every release. These fixtures are never edited or made anew."""

import math

import pytest

import normcalc
from support import ROOT, cli

STORED = ROOT / "tests" / "fixtures" / "format-1"


def test_the_pack_its_tables_edition_and_case():
    result = normcalc.load(STORED / "library" / "case.yaml", library=STORED / "library").run()
    stress = 1.15 * 50e3 / (math.pi * 10**2)
    assert result["sigma"].m_as("MPa") == pytest.approx(stress)
    assert result["d_least"].m_as("mm") == pytest.approx(20 * math.sqrt(stress / 220))
    assert result["stretch"].m_as("mm") == pytest.approx(stress / 2e5 * 2000 * math.log(2))
    assert result["moved"].m_as("mm") == pytest.approx(math.cos(0.6))
    assert (result.verdict, result.checks["stiffness"]["verdict"]) == ("pass", "not_assessed")


@pytest.mark.parametrize("name", ["record.json", "sheet.html", "sheet.pdf", "track-strength.json"])
def test_records_and_sheets_verify_and_explain(name):
    outcome = cli("verify", STORED / name)
    assert outcome.exit_code == 0, outcome.output
    assert ("2. Page: partly checked" in outcome.stdout) == name.startswith("sheet")
    assert ".csv:" in cli("explain", STORED / name, "k").stdout
